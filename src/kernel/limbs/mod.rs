//! Linear loops and base-case products over little-endian limb slices.
//!
//! `sums`, `bits`, `products`, `silent`, `vectors` and `binary_steps` are the faces. The other files are the loops of each path.

#[cfg(target_arch = "x86_64")]
mod adx;
mod array_division;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod binary_steps;
mod bits;
#[cfg(target_arch = "x86_64")]
mod fma;
#[cfg(target_arch = "x86_64")]
mod ifma;
mod instantiate;
#[cfg(target_arch = "aarch64")]
mod neon;
mod portable;
mod products;
mod rows;
mod schoolbook;
#[allow(dead_code, reason = "only libgmp handles secrets")]
pub mod silent;
mod source;
mod sums;
#[cfg(test)]
mod tests;
pub mod vectors;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use binary_steps::{BinarySteps, binary_steps};
pub use bits::*;
pub use products::*;
pub use source::Source;
pub use sums::*;

/// The longest operand for which [`mul`], [`square`] and [`mul_window`] are at their best.
pub const BASE_CASE_LIMBS: usize = 208;

/// Calls the first kernel whose path is in use and whose condition holds. Otherwise it sees that
/// the path has been chosen for next time, and calls the portable one.
macro_rules! choose {
    ($($least:ident $(if $condition:expr)? => $kernel:expr,)* _ => $portable:expr $(,)?) => {{
        $(
            super::where_it_exists!($least, if $($condition &&)? cpu::reaches(cpu::Path::$least) {
                return $kernel;
            });
        )*
        cpu::path();
        $portable
    }};
}

/// Keeps a statement only on the architecture that has the path.
macro_rules! where_it_exists {
    (Neon, $($statement:tt)*) => {
        #[cfg(target_arch = "aarch64")]
        $($statement)*
    };
    ($path:ident, $($statement:tt)*) => {
        #[cfg(target_arch = "x86_64")]
        $($statement)*
    };
}

use {choose, where_it_exists};
