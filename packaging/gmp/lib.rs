//! apnum's libgmp: GMP's interface on the floors up to `int/`. `assemble` makes the libraries of it.
//!
//! The floors are compiled again here, so that libapnum has none of GMP's symbols, and a program that
//! was built for GMP needs no second library.

// The floors' tests run in the main crate.
#![cfg(not(test))]

#[allow(dead_code, unused_imports, unused_macros, reason = "libapnum uses the rest")]
#[path = "../../src"]
mod floors {
    pub mod error;
    pub mod host;
    pub mod int;
    pub mod kernel;
    pub mod nat;
    pub mod rounding;
    pub mod thresholds;
}

use floors::*;

#[path = "../../src/gmp/mod.rs"]
mod gmp;
