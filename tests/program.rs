//! The `apnum` program, as a shell sees it.

#![cfg(feature = "cli")]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use std::process::Command;

use support::{outcome, succeed};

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
    ] {
        let (found, stdout, stderr) = outcome(&mut apnum(line));
        assert_eq!((found, stdout.as_str(), stderr.is_empty()), (Some(code), "", false), "{line}");
    }
}
