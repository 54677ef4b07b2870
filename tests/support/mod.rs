//! Builds C and C++ programs against the shared library that cargo has just made, and runs them.

// Each test crate uses its own part of this.
#![allow(dead_code)]

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub fn library_dir() -> PathBuf {
    env::current_exe().unwrap().parent().unwrap().to_owned()
}

pub fn scratch_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// The C or C++ compiler for `standard`, with warnings as errors. `CC` and `CXX` choose it.
pub fn compiler(standard: &str) -> Command {
    let target = env!("APNUM_TARGET");
    let mut build = cc::Build::new();
    build
        .cargo_metadata(false)
        .target(target)
        .host(target)
        .opt_level(1)
        .debug(true)
        .cpp(standard.contains("++"));
    let mut command = build.get_compiler().to_command();
    command.current_dir(ROOT).arg(format!("-std={standard}"));
    command.args([
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-gdwarf-4",
        "-pthread",
        "-Iinclude",
    ]);
    command
}

pub fn link(compiler: &mut Command, name: &str) -> PathBuf {
    let (program, library) = (scratch_path(name), library_dir().display().to_string());
    // `-Wl,` would split the path at its commas.
    compiler.args(["-L", &library, "-Xlinker", "-rpath", "-Xlinker", &library]);
    succeed(compiler.args(["-lapnum", "-lm", "-o"]).arg(&program));
    program
}

/// Adds libgmp, which is built on first use. It goes after a program's sources.
pub fn with_gmp(compiler: &mut Command) -> &mut Command {
    let folder = library_dir().parent().unwrap().to_owned();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(ROOT).args(["build", "--locked", "-p", "apnum-gmp", "--target-dir"]);
    succeed(cargo.arg(folder.parent().unwrap()));
    compiler.args(["-Iinclude/apnum/gmp", "-DAPNUM_GMP_WITH_APNUM"]);
    if compiler.get_args().any(|argument| argument.to_string_lossy().starts_with("-std=c++")) {
        compiler.arg("src/gmp/c/streams.cpp");
    }
    compiler.arg(folder.with_file_name("debug").join("libapnum_gmp.a")).arg("-ldl")
}

/// Builds one source file, as C99 or as C++11.
pub fn build(source: &str) -> PathBuf {
    let standard = if source.ends_with(".c") { "c99" } else { "c++11" };
    link(compiler(standard).arg(source), &source.replace(['/', '.'], "-"))
}

/// Runs from the project's root, under the command in `APNUM_TEST_RUNNER` if there is one.
pub fn command(program: &Path) -> Command {
    let runner = env::var("APNUM_TEST_RUNNER").unwrap_or_default();
    let mut words = runner.split_whitespace().map(Path::new).chain([program]);
    let mut command = Command::new(words.next().unwrap());
    // Cargo's search path may hold an older copy of the library.
    command.args(words).current_dir(ROOT).env_remove("LD_LIBRARY_PATH");
    command
}

/// The exit code, standard output and standard error.
pub fn outcome(command: &mut Command) -> (Option<i32>, String, String) {
    let Output { status, stdout, stderr } =
        command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    (
        status.code(),
        String::from_utf8_lossy(&stdout).into(),
        String::from_utf8_lossy(&stderr).into(),
    )
}

/// The standard output of a command that must succeed.
pub fn succeed(command: &mut Command) -> String {
    let (code, stdout, stderr) = outcome(command);
    assert_eq!(code, Some(0), "{command:?}\n{stdout}{stderr}");
    stdout
}
