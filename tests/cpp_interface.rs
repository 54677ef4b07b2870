//! The C++ headers. `APNUM_TEST_CXX` lists the standards to try, and `CXXFLAGS` may add sanitizers.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use std::path::PathBuf;

use apnum::{Constant, Fixed, Precision, Rounding};
use support::{command, compiler, link, succeed, with_gmp};

fn standards() -> Vec<String> {
    std::env::var("APNUM_TEST_CXX").unwrap_or("c++11".into()).split(' ').map(String::from).collect()
}

/// Builds and runs a program under each standard, from sources and flags. Returns the last build.
fn run(name: &str, arguments: &[&str]) -> PathBuf {
    let mut program = PathBuf::new();
    for standard in standards() {
        let mut compiler = compiler(&standard);
        compiler.args(["-O0", "-Wconversion", "-Iinclude/apnum/compat"]).args(arguments);
        program = link(&mut compiler, &format!("{name}-{standard}"));
        succeed(&mut command(&program));
    }
    program
}

/// The second build is as for a compiler without 128-bit integers.
#[test]
fn small_values_agree_with_the_library() {
    run("small_values", &["c_tests/cpp/small_values.cpp"]);
    run("narrow_values", &["c_tests/cpp/small_values.cpp", "-DAPNUM_DETAIL_NARROW"]);
}

#[test]
fn storage_is_recycled_or_accounted_for() {
    succeed(command(&run("storage", &["c_tests/cpp/storage.cpp"])).arg("count"));
}

#[test]
fn significant_digits_roots_and_accounting() {
    run("rounding", &["c_tests/cpp/rounding.cpp"]);
}

#[test]
fn floats() {
    run("floats", &["c_tests/cpp/floats.cpp"]);
}

#[test]
fn rationals_and_number_theory() {
    run("rational", &["c_tests/cpp/rational.cpp"]);
}

#[test]
fn libgmp_stands_beside_the_classes() {
    for standard in standards() {
        let flags = ["-O0", "-Wconversion", "-Wshadow", "c_tests/gmp/beside_apnum.cpp"];
        succeed(&mut command(&link(with_gmp(compiler(&standard).args(flags)), "beside_apnum")));
    }
}

#[test]
fn conversions_round_once() {
    run("conversions", &["c_tests/cpp/conversions.cpp"]);
}

#[test]
fn generic_code_and_locales() {
    run("generic", &["c_tests/cpp/generic.cpp"]);
}

#[test]
fn without_exceptions() {
    run("no_exceptions", &["c_tests/cpp/no_exceptions.cpp", "-fno-exceptions"]);
}

#[test]
fn a_scope_in_a_plugin_gives_the_outer_one_back() {
    let source = "c_tests/cpp/plugin_scope.cpp";
    let flags = ["-DPLUGIN", "-shared", "-fPIC", "-fvisibility=hidden"];
    let plugin = link(compiler("c++11").arg(source).args(flags), "plugin.so");
    run("plugin_scope", &[source, plugin.to_str().unwrap()]);
}

#[test]
fn arguments_mean_what_they_seem_to() {
    run("arguments", &["c_tests/cpp/arguments.cpp"]);
}

#[test]
fn under_fast_math() {
    run("fast_math", &["c_tests/cpp/fast_math.cpp", "-O1", "-ffast-math"]);
}

#[test]
fn value_classes() {
    run("classes", &["c_tests/classes.cpp"]);
}

#[test]
fn drop_in_classes() {
    run("legacy", &["c_tests/legacy.cpp", "c_tests/legacy_other_unit.cpp"]);
    run("more_legacy", &["c_tests/cpp/more_legacy.cpp"]);
    run("old_habits", &["c_tests/cpp/old_habits.cpp"]);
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
