//! The library with Rust's runtime, from which `packaging/seal` makes the static library.
//!
//! It is a crate of its own so that `cargo build` leaves no archive: this one also has Rust's `sqrt`
//! and `fma`, which a C program would get in place of its own library's.

extern crate apnum;
