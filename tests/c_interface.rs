//! The C programs in `c_tests/` and `examples/`, against the real shared library.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use support::{build, command, compiler, link, outcome, succeed, with_gmp};

macro_rules! c_tests {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            succeed(&mut command(&build(concat!("c_tests/", stringify!($name), ".c"))));
        }
    )*};
}

c_tests!(documented_cases hard_cases main_job statuses);

#[test]
fn libgmp_reports_to_its_handler() {
    let flags = ["-Wconversion", "c_tests/gmp/handler.c"];
    succeed(&mut command(&link(with_gmp(compiler("c99").args(flags)), "gmp_handler")));
}

#[test]
fn counts_beyond_32_bits() {
    succeed(&mut command(&build("c_tests/host/wide_counts.c")));
}

#[test]
fn helpers_have_their_stack_beside_any_thread_local_data() {
    for kilobytes in [1000, 1012, 8180] {
        let mut compiler = compiler("c11");
        compiler.args([&format!("-DKILOBYTES={kilobytes}"), "c_tests/host/thread_local_data.c"]);
        succeed(&mut command(&link(&mut compiler, "thread_local_data")));
    }
}

#[test]
fn the_header_is_clean_in_both_languages() {
    for (language, standard) in [("c", "c99"), ("c++", "c++11")] {
        succeed(compiler(standard).args(["-fsyntax-only", "-x", language, "include/apnum.h"]));
    }
}

#[test]
fn the_calculator_prints_results_and_errors() {
    let calculator = build("examples/calculator.c");
    let run = |words: [&str; 3]| outcome(command(&calculator).args(words));
    assert_eq!(
        run(["99999999999999999999", "x", "-3"]),
        (Some(0), "-299999999999999999997\n".into(), "".into())
    );
    assert_eq!(run(["1", "/", "0"]), (Some(1), "".into(), "error: division by zero\n".into()));
    assert_eq!(
        run(["1x", "+", "0"]),
        (Some(1), "".into(), "error: the text is not a number\n".into())
    );
}

/// The header's constants, types and functions, one to a line.
fn declarations() -> Vec<String> {
    let pieces = include_str!("../include/apnum.h").split("/*");
    let code: String =
        pieces.map(|piece| piece.split_once("*/").map_or(piece, |(_, code)| code)).collect();
    let is_for_generators = |line: &&str| line.starts_with("static") || line.starts_with('%');
    let (directives, rest): (Vec<_>, Vec<_>) =
        (code.lines().filter(|line| !is_for_generators(line)))
            .partition(|line| line.starts_with('#') || line.contains("extern"));
    let constants = directives.into_iter().filter(|line| {
        line.starts_with("#define AP_")
            && !["_VERSION_", "AP_MUST_USE", "AP_API"].iter().any(|name| line.contains(name))
    });
    let rest = rest.join(" ").replace("AP_MUST_USE", "").replace("AP_API", "");
    let statements =
        rest.split(';').map(|statement| statement.split_whitespace().collect::<Vec<_>>().join(" "));
    constants
        .map(String::from)
        .chain(statements.filter(|statement| !statement.is_empty()))
        .collect()
}

/// Lines may be added to `abi.txt`, but never changed or removed: programs rely on each of them.
#[test]
fn the_interface_only_grows() {
    let (present, promised): (_, Vec<_>) =
        (declarations(), include_str!("abi.txt").lines().collect());
    let broken: Vec<_> =
        promised.iter().filter(|&&line| !present.iter().any(|other| other == line)).collect();
    assert!(broken.is_empty(), "changed or gone: {broken:#?}");
    let added: Vec<_> =
        present.into_iter().filter(|line| !promised.contains(&line.as_str())).collect();
    assert!(added.is_empty(), "add to tests/abi.txt:\n{}", added.join("\n"));
}
