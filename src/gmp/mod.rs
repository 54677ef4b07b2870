//! GMP's interface, on GMP's own structs. `packaging/gmp` builds it into a library apart from libapnum.
//!
//! GMP's manual says what each function does, and is not repeated here. Everything rests on one
//! contract with the caller: the arguments are as that manual requires. What needs variable arguments
//! or C's streams is in `c/`, on top of the functions here.

// C's `long` has 64 bits on some systems and 32 on others.
#![allow(clippy::useless_conversion, clippy::unnecessary_cast)]

mod call;
mod failure;
mod memory;
mod mpf;
mod mpn;
mod mpq;
mod mpz;
mod random;
mod settings;
#[deny(unsafe_code)]
mod silent;
mod spares;
