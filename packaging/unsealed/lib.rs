//! The library with Rust's runtime, from which `packaging/seal` makes the static library.
//!
//! It is a crate of its own so that `cargo build` leaves no archive: this one also has Rust's `sqrt`
//! and `fma`, which a C program would get in place of its own library's.

extern crate apnum;

/// `seal` puts this in the place of Rust's writer of backtraces, which is a quarter of a small program.
#[unsafe(no_mangle)]
pub fn apnum_no_backtrace(_: &(), out: &mut std::fmt::Formatter) -> std::fmt::Result {
    out.write_str("This build of apnum has no backtraces.\n")
}
