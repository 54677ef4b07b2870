//! The inner loops, behind a safe face.
//!
//! Every loop has a portable form. The face checks lengths, asks [`cpu`] which form this
//! processor runs, and calls it.

pub mod cpu;
pub mod digits;
mod divisor;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod float_control;
pub mod hints;
mod limbs;
pub mod ntt;
mod reciprocal;
mod shift;
pub mod word;

pub use divisor::{Divisor1, Divisor2};
pub use limbs::*;
pub use reciprocal::Reciprocal;
pub use shift::Shift;
