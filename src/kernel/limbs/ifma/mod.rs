//! The kernels for AVX-512 IFMA, which work in radix 2^52.

pub mod decimal;
mod digits;
pub mod division;
pub mod modular;
mod powers;
mod products;

pub use products::{mul_window, square, suits, suits_square};
