//! The C++ headers. `APNUM_TEST_CXX` lists the standards to try, and `CXXFLAGS` may add sanitizers.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use apnum::{Constant, Fixed, Precision, Rounding};
use support::{command, compiler, link, succeed};

/// Builds and runs a program under each standard.
fn run(name: &str, sources: &[&str]) {
    for standard in std::env::var("APNUM_TEST_CXX").unwrap_or("c++11".into()).split(' ') {
        let mut compiler = compiler(standard);
        compiler.args(["-O0", "-Wconversion", "-Iinclude/apnum/compat"]).args(sources);
        succeed(&mut command(&link(&mut compiler, &format!("{name}-{standard}"))));
    }
}

#[test]
fn value_classes() {
    run("classes", &["c_tests/classes.cpp"]);
}

#[test]
fn drop_in_classes() {
    run("legacy", &["c_tests/legacy.cpp", "c_tests/legacy_other_unit.cpp"]);
}

/// The programs' own repeated cutting loses the last few places of π and e.
#[test]
fn showcase_programs_are_right_in_enough_places() {
    for (name, constant, places) in
        [("pi", Constant::Pi, 99_999), ("e", Constant::E, 99_995), ("phi", Constant::Phi, 100_000)]
    {
        let source = format!("examples/num_{name}.cpp");
        let printed = succeed(&mut command(&link(
            compiler("c++11").args(["-Iinclude/apnum/compat", &source]),
            name,
        )));
        let mut expected = Fixed::new();
        expected.set_constant(constant, Precision::Places(places, Rounding::Down)).unwrap();
        assert!(printed.starts_with(&expected.to_string()), "{name}");
    }
}
