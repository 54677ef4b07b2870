//! The `apnum` program, as a shell sees it.

#![cfg(feature = "cli")]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod columns;
mod expressions;
#[path = "../support/mod.rs"]
mod support;

use std::process::{Command, Stdio};

use columns::column;
use support::{outcome, scratch_path, succeed};

fn apnum(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_apnum"));
    command.args(line.split_whitespace());
    command
}

#[test]
fn documented_arithmetic() {
    let rows = include_str!("../../c_tests/documented-cases.tsv")
        .lines()
        .skip(3)
        .map(|row| row.split('\t').collect::<Vec<_>>());
    let arithmetic: Vec<_> =
        rows.filter(|row| ["add", "sub", "mul", "div"].contains(&row[2])).collect();
    assert_eq!(arithmetic.len(), 50);
    for row in arithmetic {
        let (code, stdout, _) = outcome(&mut apnum(&row[1..5].join(" ")));
        let expected = match row[2..] {
            [.., "AP_ERR_DIVISION_BY_ZERO"] => (Some(1), ""),
            // The class cuts this product at 30 places.
            ["mul", "-0.0000000000000001", ..] => (Some(0), "-0.00000000000000000000000000000001"),
            _ => (Some(0), row[5]),
        };
        assert_eq!((code, stdout.trim_end()), expected, "{row:?}");
    }
}

#[test]
fn negative_operands_need_no_separator() {
    assert_eq!(succeed(&mut apnum("float mul -.5 -1e2")), "50.0\n");
    assert_eq!(succeed(&mut apnum("float add -1e-3 -2")), "-2.001\n");
}

#[test]
fn errors_go_to_standard_error_with_their_exit_code() {
    for (line, code) in [
        ("int add 1x 2", 1),
        ("int add 1.5 2", 1),
        ("float div 1 0", 1),
        ("int add 1", 2),
        ("int frob 1 2", 2),
        ("2 + 3", 2),
        ("int add 1 2 --column 1", 2),
        ("1,5 --decimal-comma", 2),
        ("--frob", 2),
        ("int add 1 --frob", 2),
        ("pi -1", 2),
        ("int add 1 2 --scale 2", 2),
        ("int neg @no-such-file", 1),
        ("float ln 0", 1),
        ("int add 1e-1 2", 1),
        ("int sqrt 8 --round unnecessary", 1),
        ("float root 8 1.5", 1),
        ("float sum no-such-file", 1),
        ("int sum 1 2", 2),
        ("int add 1 2 --digits 2", 2),
        ("float add 1 2 --digits 2 --scale 2", 2),
        ("float add 1 2 --digits 0", 2),
        ("float add 1 2 --scale 2.5", 2),
        ("pi 3 --digits 3", 2),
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
        ("float exp 2e9 --digits 3 --output-scientific", "6.40e+868588963"),
        (
            "float mul -1e9999999 1e9999999 --digits 1 --output-scientific --output-accounting",
            "(1e+19999998)",
        ),
        ("float sub 1 1e-9999999 --digits 3", "0.999"),
        ("float fma 1.5 2 -0.25", "2.75"),
        ("float hypot 3 -4", "5.0"),
        ("float gamma 0.5 --digits 5", "1.7724"),
        ("float lgamma 3 --digits 5", "0.69314"),
        ("float erf 1 --digits 5", "0.84270"),
        ("float erfc 1 --digits 5", "0.15729"),
        ("float zeta -1 --digits 3", "-0.0833"),
        ("float round-to-multiple 7.03 0.05", "7.05"),
        ("euler-gamma 4", "0.5772"),
        ("catalan --digits 3", "0.915"),
        ("float cmp 1.50 1.5", "0"),
        ("float add 1.234,5 0,5 --grouped --decimal-comma --output-grouped", "1,235.0"),
        ("int abs -0x10", "16"),
        ("int print zz --input-base 36 --output-base 2", "10100001111"),
        ("int div -7 2 --round floor", "-4"),
        ("int pow -1 99999999999999999999999", "-1"),
        ("int mod-pow 3 -1 7", "5"),
        ("int is-prime 2305843009213693951", "1"),
        ("int add 1e3 2.0", "1002"),
        ("int add 1e3 1 --input-base 16", "484"),
        ("int neg -f --input-base 16", "15"),
        ("int pow 1,000.0 2,000e-3 --grouped", "1000000"),
        ("pi 1e1", "3.1415926535"),
        ("float div 1 3 --scale 2.0", "0.33"),
        ("int sqrt 8", "2"),
        ("int sqrt 8 --round up", "3"),
        ("int root -26 3 --round half-even", "-3"),
        ("int shr -5 1", "-3"),
        ("int shr -5 1 --round down", "-2"),
        ("int shr 3 1e30 --round half-up", "0"),
        ("int shr 3 1e30 --round up", "1"),
        ("float root -3.375 3", "-1.5"),
        ("float div 1 700 --digits 3 --round up", "0.00143"),
        ("float add 9.99 0.006 --digits 3 --round half-up", "10.0"),
        ("e --digits 3", "2.71"),
        ("float add (516.90) 0.1- --accounting --output-accounting --scale 2", "(517.00)"),
        ("int mul 12 100 --output-scientific", "1.200e+3"),
        ("float div 1 8 --output-scientific", "1.25e-1"),
        ("float exp 100 --digits 5 --output-scientific", "2.6881e+43"),
        ("float neg 15 --digits 1 --output-scientific --output-accounting", "(1e+1)"),
    ] {
        assert_eq!(succeed(&mut apnum(line)).trim_end(), printed, "{line}");
    }
}

fn assert_prints(rows: &[(&str, &str)], flags: &str) {
    for (line, printed) in rows {
        let found = outcome(&mut apnum(&format!("{line} {flags}")));
        assert_eq!(found, (Some(0), format!("{printed}\n"), "".into()), "{line}");
    }
}

#[test]
fn a_result_that_always_ends_has_every_digit() {
    let rows = [
        ("float add 1e-40 0", "1.0e-40"),
        ("float sub 1 1e-35", "9.9999999999999999999999999999999999e-1"),
        ("float mul 1e-20 1e-20", "1.0e-40"),
        (
            "float mul 1.00000000000000001 1.00000000000000001",
            "1.0000000000000000200000000000000001e+0",
        ),
        ("float rem 1 3e-40", "1.0e-40"),
        ("float neg 1.00000000000000000000000000000001", "-1.00000000000000000000000000000001e+0"),
        ("float abs -1.00000000000000000000000000000001", "1.00000000000000000000000000000001e+0"),
    ];
    assert_prints(&rows, "--output-scientific");
    for (line, text, printed) in [
        ("float sum", "1e-40\n2e-40\n1\n", format!("1.{:040}", 3)),
        ("float product", "2e-20\n3e-20\n", format!("0.{:040}", 6)),
    ] {
        assert_eq!(column("tiny", line, text.as_bytes()), (Some(0), printed));
    }
}

/// The digits are those of Python's `decimal` and of mpmath.
#[test]
fn a_cut_result_has_30_places_or_20_digits() {
    let rows = [
        ("float div 6.62607015e-34 2", "3.313035075e-34"),
        ("float div 6.62607015e-34 2 --round unnecessary", "3.313035075e-34"),
        ("float exp -100", "3.7200759760208359629e-44"),
        ("float exp -100 --round up", "3.720075976020835963e-44"),
        ("float exp -1e7", "1.5169367808987343575e-4342945"),
        ("float div 1e-9 3", "3.33333333333333333333e-10"),
        ("float div 1e-10 3", "3.3333333333333333333e-11"),
        ("float div -1e-11 3", "-3.3333333333333333333e-12"),
        // At 30 places it would be carried up to 1e-11.
        ("float div 9.99999999999999999986e-12 1 --round half-even", "9.9999999999999999999e-12"),
        ("float reciprocal 7e50", "1.4285714285714285714e-51"),
        ("float sqrt 2e-80", "1.4142135623730950488e-40"),
        ("float root 2e-120 3", "1.2599210498948731647e-40"),
        ("float pow 2 -200", "6.2230152778611417071e-61"),
        ("float sin 3.14159265358979323846264338327950288", "4.1971693993751058209e-36"),
        ("float ln 1.0000000000000000000000000000000000000001", "9.9999999999999999999e-41"),
        ("float atan2 1e-50 1", "9.9999999999999999999e-51"),
    ];
    assert_prints(&rows, "--output-scientific");
    let rows = [
        ("float exp -100", &*format!("0.{:063}", 37200759760208359629_u128)),
        ("float exp -100 --scale 2", "0.00"),
        ("float div 0 7", "0.0"),
        ("float sin 0", "0.0"),
        ("float ln 1", "0.0"),
    ];
    assert_prints(&rows, "");
}

#[test]
fn round_goes_to_the_nearest_unless_told_otherwise() {
    let rows = [
        ("float round 2.679 --scale 2", "2.68"),
        ("float round 2.679", "3.0"),
        ("float round -2.665 --scale 2", "-2.66"),
        ("float round 2.675 --digits 3", "2.68"),
        ("float round 2.679 --scale 2 --round down", "2.67"),
    ];
    assert_prints(&rows, "");
}

#[test]
fn every_operation_in_the_help_exists() {
    let help = succeed(&mut apnum("--help"));
    let list = help.split_once("Operations:").unwrap().1.split_once("An operand").unwrap().0;
    let (mut kind, mut operands, mut count) = ("", String::new(), 0);
    for line in list.lines() {
        let words: Vec<_> = line.split_whitespace().collect();
        let arity = words.iter().filter(|word| ["A", "B", "C"].contains(word)).count();
        if arity > 0 || words.contains(&"FILE") {
            operands = " 1".repeat(arity);
        }
        for word in words.into_iter().filter(|&word| word.len() > 1 && word != "FILE") {
            if ["int", "float"].contains(&word) {
                kind = word;
            } else {
                let operands = if ["atanh", "zeta"].contains(&word) {
                    " 0"
                } else if word == "previous-prime" {
                    " 3"
                } else {
                    &operands
                };
                succeed(&mut apnum(&format!("{kind} {word}{operands}")));
                count += 1;
            }
        }
    }
    assert_eq!(count, 79);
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
        (b"\t12 34\t\n\t. 5\n".to_vec(), "--wrapped"),
        (utf16("\u{feff}1234.5\r\n", u16::to_le_bytes), ""),
        (utf16("\u{feff}1\u{202f}234,5", u16::to_be_bytes), "--grouped --decimal-comma"),
        (utf16("1234.5", u16::to_le_bytes), "--encoding utf-16le"),
        (b"1\xa0234.5".to_vec(), "--encoding latin1 --grouped"),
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
            "bad:3:1: not a number: unexpected '3'\n  34\n  ^\nIf it is meant as one number, use --wrapped.\n\
             To add up one number a line, use the operation 'sum'.",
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
fn mistakes_are_named() {
    for (line, code, words) in [
        ("pi x", 2, "number of places"),
        ("float", 2, "an operation is missing"),
        ("int add 1 2 -v", 2, "unknown option '-v'"),
        ("int add 1 -v", 2, "unknown option '-v'"),
        ("pi 5 -verbose", 2, "unknown option '-verbose'"),
        ("float neg -inf", 1, "not a number"),
        ("int neg 2.5", 1, "not a whole number: 2.5"),
        ("float root 8 0", 1, "the degree must be"),
        ("float neg (5)", 1, "use --accounting."),
        ("int add 1 2 --round up", 0, "--round has no effect on 'int add'"),
        ("float add 1 2 --round up", 0, "--round has no effect on 'float add' without --scale"),
        ("int sum --wrapped", 0, "--wrapped has no effect on 'sum'"),
        ("float exp -1e12", 1, "too near zero"),
        ("float exp 1e12", 1, "too large"),
        ("float div 1 3 --round unnecessary", 1, "not exact"),
        ("float cmp 1 2 --scale 0", 0, "--scale has no effect"),
        ("pi 3 --decimal-comma", 0, "--decimal-comma has no effect"),
    ] {
        let (found, _, stderr) = outcome(&mut apnum(line));
        assert!(found == Some(code) && stderr.contains(words), "{line}: {stderr}");
    }
    assert_eq!(succeed(&mut apnum("help")), succeed(&mut apnum("--help")));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child =
        apnum("int shl 1 2000000").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
