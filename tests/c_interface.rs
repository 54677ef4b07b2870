//! The C programs in `c_tests/` and `examples/`, against the real shared library.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use support::{build, command, compiler, outcome, succeed};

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
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/apnum.h"));
    assert!(generated == include_str!("../include/apnum.h"), "run `make header`");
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
