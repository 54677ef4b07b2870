//! The sizes, in limbs, at which each algorithm takes over. `make tune` measures them again.

use crate::kernel::BASE_CASE_LIMBS;
use crate::kernel::cpu::{Path, path};

pub struct Thresholds {
    /// Karatsuba's product, by the shorter operand.
    pub karatsuba: usize,
    pub karatsuba_square: usize,
    /// The transform, by the mean of the two operands.
    pub transform: usize,
    /// The transform when it saves work: with a spectrum at hand, or a product that may wrap.
    pub thrifty_transform: usize,
    /// Recursive division, by the divisor.
    pub recursive_division: usize,
    /// Division by a reciprocal from Newton's method, by the divisor.
    pub newton_division: usize,
    /// The half-gcd's recursion.
    pub half_gcd: usize,
}

const PORTABLE: Thresholds = Thresholds {
    karatsuba: 24,
    karatsuba_square: 44,
    transform: 1000,
    thrifty_transform: 590,
    recursive_division: 16,
    newton_division: 1300,
    half_gcd: 100,
};

#[cfg(target_arch = "x86_64")]
const AVX2: Thresholds = Thresholds {
    karatsuba: 28,
    karatsuba_square: 50,
    transform: 184,
    thrifty_transform: 116,
    recursive_division: 64,
    newton_division: 300,
    half_gcd: 170,
};

#[cfg(target_arch = "x86_64")]
const AVX2_ADDERS: Thresholds = Thresholds {
    karatsuba: 80,
    karatsuba_square: 136,
    transform: 216,
    thrifty_transform: 128,
    recursive_division: 64,
    newton_division: 290,
    half_gcd: 130,
};

#[cfg(target_arch = "x86_64")]
const AVX512: Thresholds = Thresholds {
    karatsuba: 128,
    karatsuba_square: 208,
    transform: 320,
    thrifty_transform: 192,
    recursive_division: 28,
    newton_division: 450,
    half_gcd: 120,
};

/// Estimated from instruction counts, and not from times.
#[cfg(target_arch = "aarch64")]
const NEON: Thresholds = Thresholds {
    karatsuba: 32,
    karatsuba_square: 56,
    transform: 600,
    thrifty_transform: 350,
    recursive_division: 24,
    newton_division: 800,
    half_gcd: 150,
};

/// No path leaves the base case below this, so tiny products need not look at the table.
pub const SURELY_BASE_CASE: usize = 16;

const _: () = {
    let mut tables = [
        PORTABLE,
        #[cfg(target_arch = "x86_64")]
        AVX2,
        #[cfg(target_arch = "x86_64")]
        AVX2_ADDERS,
        #[cfg(target_arch = "x86_64")]
        AVX512,
        #[cfg(target_arch = "aarch64")]
        NEON,
    ]
    .as_slice();
    while let [table, rest @ ..] = tables {
        assert!(SURELY_BASE_CASE < table.karatsuba && table.karatsuba <= table.karatsuba_square);
        assert!(table.karatsuba_square <= BASE_CASE_LIMBS && table.karatsuba <= table.transform);
        assert!(4 <= table.recursive_division && table.recursive_division <= table.newton_division);
        tables = rest;
    }
};

#[inline(always)]
pub fn thresholds() -> &'static Thresholds {
    match path() {
        Path::Portable => &PORTABLE,
        #[cfg(target_arch = "x86_64")]
        Path::Avx2 | Path::Avx2Adx => &AVX2,
        #[cfg(target_arch = "x86_64")]
        Path::Avx2Adders => &AVX2_ADDERS,
        #[cfg(target_arch = "x86_64")]
        Path::Avx512 => &AVX512,
        #[cfg(target_arch = "aarch64")]
        Path::Neon => &NEON,
    }
}
