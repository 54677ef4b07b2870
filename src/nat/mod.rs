//! Natural numbers: algorithms on little-endian slices of 64-bit limbs, and [`Nat`] to own one.
//!
//! `B` is 2^64 throughout. A slice is *trimmed* if its top limb is not zero.

mod arithmetic;
pub mod arrays;
pub mod decimal;
pub mod div;
pub mod gcd;
#[allow(unsafe_code)]
mod limbs;
pub mod linear;
pub mod modular;
pub mod mul;
mod number;
mod passes;
pub mod perfect_powers;
pub mod power;
pub mod radix;
pub mod root;
pub mod sequences;
mod sieve;
pub mod slices;
pub mod small;
pub mod square_root;

pub use number::Nat;

/// Frees the tables and powers that speed up later calls.
pub fn release_caches() {
    decimal::release_powers();
    radix::release_ladder();
    mul::transform::release_tables();
}
