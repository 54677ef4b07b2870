//! Arbitrary-precision integers and decimal fixed point, which return an error where other
//! libraries end the process.
//!
//! The main interface is the C one, in `include/apnum.h`. Rust callers get the same operations on
//! [`Int`] and [`Fixed`], with the destination first so that its storage is reused. They have the
//! usual operators too, which panic where these methods return an error.
//!
//! ```
//! use apnum::{Fixed, Precision, Rounding};
//!
//! let (price, rate): (Fixed, Fixed) = ("19.99".parse()?, "0.0825".parse()?);
//! let mut tax = Fixed::new();
//! tax.set_product(&price, &rate, Precision::Places(2, Rounding::HalfEven))?;
//! assert_eq!(tax.to_string(), "1.65");
//! # Ok::<(), apnum::Error>(())
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(
    test,
    allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)
)]

#[cfg(not(all(target_endian = "little", target_has_atomic = "64")))]
compile_error!("apnum needs a little-endian processor with 64-bit atomics");

/// Runs the Rust example of the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

mod error;
#[allow(unsafe_code)]
mod ffi;
mod fixed;
#[allow(unsafe_code)]
mod host;
mod int;
#[allow(unsafe_code)]
mod kernel;
mod math;
mod nat;
mod operators;
mod rounding;
#[cfg(test)]
mod testing;
mod text;
mod thresholds;

pub use error::Error;
pub use fixed::{Fixed, Precision};
pub use host::progress::with_progress;
pub use host::threads::set_count as set_threads;
pub use int::Int;
pub use math::{Constant, Function};
pub use rounding::Rounding;
pub use text::{ParseError, Style, Syntax, Text};
