//! The `apnum` program, as a shell sees it.

#![cfg(feature = "cli")]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use std::process::{Command, Stdio};

use support::{outcome, scratch_path, succeed};

fn apnum(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_apnum"));
    command.args(line.split_whitespace());
    command
}

#[test]
fn documented_arithmetic() {
    let rows = include_str!("../c_tests/documented-cases.tsv")
        .lines()
        .skip(3)
        .map(|row| row.split('\t').collect::<Vec<_>>());
    let arithmetic: Vec<_> =
        rows.filter(|row| ["add", "sub", "mul", "div"].contains(&row[2])).collect();
    assert_eq!(arithmetic.len(), 50);
    for row in arithmetic {
        let (code, stdout, _) = outcome(&mut apnum(&row[1..5].join(" ")));
        let expected = if row[5].starts_with("AP_ERR") { (Some(1), "") } else { (Some(0), row[5]) };
        assert_eq!((code, stdout.trim_end()), expected, "{row:?}");
    }
}

#[test]
fn negative_operands_need_no_separator() {
    assert_eq!(succeed(&mut apnum("float mul -.5 -1e2")), "50.0\n");
    assert_eq!(succeed(&mut apnum("float add -1e-31 -2")), "-2.0\n");
}

#[test]
fn errors_go_to_standard_error_with_their_exit_code() {
    for (line, code) in [
        ("int add 1x 2", 1),
        ("int add 1.5 2", 1),
        ("float div 1 0", 1),
        ("int add 1", 2),
        ("int frob 1 2", 2),
        ("", 2),
        ("int add 1 --frob", 2),
        ("pi -1", 2),
        ("int add 1 2 --scale 2", 2),
        ("int neg @no-such-file", 1),
        ("float ln 0", 1),
    ] {
        let (found, stdout, stderr) = outcome(&mut apnum(line));
        assert_eq!((found, stdout.as_str(), stderr.is_empty()), (Some(code), "", false), "{line}");
    }
}

#[test]
fn operations_constants_and_options() {
    for (line, printed) in [
        ("pi 4", "3.1415"),
        ("pi 4 --round half-even --threads 1", "3.1416"),
        ("e 0", "2"),
        ("--round up phi 3", "1.619"),
        ("float sqrt 2 --scale 10", "1.4142135623"),
        ("float add -1 --scale 3 2", "1.000"),
        ("float round -1250 --scale -2 --round half-even", "-1200"),
        ("float abs -1.5", "1.5"),
        ("float cmp 1.50 1.5", "0"),
        ("float add 1.234,5 0,5 --grouped --decimal-comma --output-grouped", "1,235.0"),
        ("int abs -0x10", "16"),
        ("int print zz --input-base 36 --output-base 2", "10100001111"),
        ("int div -7 2 --round floor", "-4"),
        ("int pow -1 99999999999999999999999", "-1"),
        ("int mod-pow 3 -1 7", "5"),
        ("int is-prime 2305843009213693951", "1"),
    ] {
        assert_eq!(succeed(&mut apnum(line)).trim_end(), printed, "{line}");
    }
}

#[test]
fn every_operation_in_the_help_exists() {
    let help = succeed(&mut apnum("--help"));
    let list = help.split_once("Operations:").unwrap().1.split_once("An operand").unwrap().0;
    let (mut kind, mut operands, mut count) = ("", String::new(), 0);
    for line in list.lines() {
        let words: Vec<_> = line.split_whitespace().collect();
        let arity = words.iter().filter(|word| ["A", "B", "C"].contains(word)).count();
        if arity > 0 {
            operands = " 1".repeat(arity);
        }
        for word in words.into_iter().filter(|word| word.len() > 1) {
            if ["int", "float"].contains(&word) {
                kind = word;
            } else {
                succeed(&mut apnum(&format!("{kind} {word}{operands}")));
                count += 1;
            }
        }
    }
    assert_eq!(count, 54);
}

fn from_file(name: &str, bytes: &[u8], flags: &str) -> (Option<i32>, String, String) {
    std::fs::write(scratch_path(name), bytes).unwrap();
    outcome(apnum(&format!("float neg @{name} {flags}")).current_dir(scratch_path("")))
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    for (bytes, flags) in [
        (b"\xef\xbb\xbf\r\n1234.5\r\n\r\n".to_vec(), ""),
        (b"12\\\n34\\\r\n.5\n".to_vec(), ""),
        (b"12\n34.5\n".to_vec(), "--wrapped"),
        (utf16("\u{feff}1234.5\r\n", u16::to_le_bytes), ""),
        (utf16("\u{feff}1\u{202f}234,5", u16::to_be_bytes), "--grouped --decimal-comma"),
        (utf16("1234.5", u16::to_le_bytes), ""),
    ] {
        assert_eq!(
            from_file("saved", &bytes, flags),
            (Some(0), "-1234.5\n".into(), "".into()),
            "{bytes:?}"
        );
        let input = std::fs::File::open(scratch_path("saved")).unwrap();
        assert_eq!(succeed(apnum(&format!("float neg - {flags}")).stdin(input)), "-1234.5\n");
    }
}

#[test]
fn a_bad_number_is_marked_and_its_flag_named() {
    let long = format!("{}x{}", "1".repeat(100), "2".repeat(100));
    let excerpt = format!(
        "bad:1:101: not a number: unexpected 'x'\n  ...{}...\n  {:33}^",
        &long[70..130],
        ""
    );
    for (text, message) in [
        (
            "1\\\n2\r\n34\n",
            "bad:3:1: not a number: unexpected '3'\n  34\n  ^\nIf it is meant as one number, use --wrapped.",
        ),
        (
            "1,234",
            "bad:1:2: not a number: unexpected ','\n  1,234\n   ^\nIf it is meant as one number, use --grouped or --decimal-comma.",
        ),
        ("12\\\n", "bad:1:3: not a number: unexpected '\\\\'\n  12\\\n    ^"),
        ("", "bad:1:1: not a number: it is empty\n  \n  ^"),
        (&long, &excerpt),
    ] {
        assert_eq!(
            from_file("bad", text.as_bytes(), ""),
            (Some(1), "".into(), format!("apnum: {message}\n"))
        );
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child =
        apnum("int shl 1 2000000").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
