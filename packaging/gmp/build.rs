//! Compiles the parts of libgmp that are in C.

fn main() {
    println!("cargo::rerun-if-changed=../../src/gmp/c");
    println!("cargo::rerun-if-changed=../../include/apnum/gmp/gmp.h");
    let sources = [
        "../../src/gmp/c/files.c",
        "../../src/gmp/c/lists.c",
        "../../src/gmp/c/printf.c",
        "../../src/gmp/c/process.c",
        "../../src/gmp/c/scanf.c",
    ];
    let mut build = cc::Build::new();
    build.files(sources).include("../../include/apnum/gmp").define("_CRT_SECURE_NO_WARNINGS", None);
    // An error handler or a memory function may throw through them.
    build.flag_if_supported("-funwind-tables");
    build.compile("apnum_gmp_c");
}
