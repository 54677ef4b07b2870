//! The steps of a number-theoretic transform over primes just under 2^50.
//!
//! Residues travel as opaque words. The structure is written once, against [`Field`]; a CPU path
//! supplies the arithmetic of a vector, and an [`Ending`].

mod batches;
#[cfg(test)]
mod bounds;
mod butterflies;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod doubles;
mod field;
mod garner;
#[cfg(target_arch = "x86_64")]
mod ifma;
mod pack;
mod pointwise;
mod prime;
mod scalar;
mod shape;
mod staggered;

use core::ops::Range;

pub use butterflies::{Roots, quarters};
#[cfg(target_arch = "x86_64")]
use doubles::avx2;
#[cfg(target_arch = "aarch64")]
use doubles::neon;
use field::{Ending, Field};
pub use prime::{PRIMES, Prime};
use shape::with_shape;
pub use shape::{SHAPES, Shape};

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use super::{
    cpu::{Path, path},
    float_control::with_default_rounding,
};

pub const SHORTEST_LOG: usize = batches::BATCH.ilog2() as usize + 1;
/// Slices of residues and of roots are a multiple of this long.
pub const WIDEST: usize = 8;

/// The outcome of a convolution: for each prime, two halves that lack the last layer.
pub struct Residues<'a> {
    pub words: &'a [u64],
    pub log_len: usize,
}

/// The part of a sum of coefficients that has not been written yet.
pub type Carry = [u64; 3];

/// Defines each function once per path, with `F` as that path's field, and a face that picks one.
macro_rules! per_path {
    ($($(#[$doc:meta])* pub fn $name:ident($($arg:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block)*) => {$(
        $(#[$doc])*
        pub fn $name($($arg: $type),*) $(-> $result)? {
            #[cfg(target_arch = "x86_64")]
            {
                #[inline(never)]
                #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
                fn avx512($($arg: $type),*) $(-> $result)? {
                    type F = ifma::Ifma;
                    $body
                }
                #[inline(never)]
                #[target_feature(enable = "avx2,fma,bmi2")]
                fn avx2($($arg: $type),*) $(-> $result)? {
                    type F = doubles::Doubles<avx2::Avx2Plain>;
                    $body
                }
                match path() {
                    // SAFETY: the path has the instructions.
                    Path::Avx512 => return unsafe { avx512($($arg),*) },
                    // SAFETY: the path has the instructions.
                    Path::Avx2Plain | Path::Avx2Adx | Path::Avx2Adders => return with_default_rounding(|| unsafe { avx2($($arg),*) }),
                    Path::Portable => {}
                }
            }
            #[cfg(target_arch = "aarch64")]
            if path() == Path::Neon {
                #[inline(never)]
                fn neon($($arg: $type),*) $(-> $result)? {
                    type F = doubles::Doubles<neon::Neon>;
                    $body
                }
                return with_default_rounding(|| neon($($arg),*));
            }
            type F = scalar::Scalar;
            $body
        }
    )*};
}

/// The field of `$prime`, inside a function of [`per_path`].
macro_rules! field {
    ($prime:expr) => {
        // SAFETY: the function runs only on processors that have the instructions of its `F`.
        unsafe { F::new($prime) }
    };
}

per_path! {
    /// The word that stands for `value` as a root.
    pub fn encode(prime: &Prime, value: u64) -> u64 {
        F::encode(prime, value)
    }

    /// The constants for [`pack`].
    pub fn piece_weights(prime: &Prime) -> [u64; 2] {
        pack::piece_weights::<F>(prime)
    }

    /// The transform ends at polynomials of so many coefficients, and needs that many times fewer roots.
    pub fn block_len() -> usize {
        F::BLOCK
    }

    /// `out = source·factor`, all of them roots.
    pub fn scale_roots(prime: &Prime, out: &mut [u64], source: &[u64], factor: u64) {
        butterflies::scale_roots(field!(prime), out, source, factor);
    }

    /// The sums and the differences of the two sources' coefficients. Either output may be empty.
    pub fn pack(prime: &Prime, shape: Shape, outs: [&mut [u64]; 2], sources: [&[u64]; 2], weights: [u64; 2]) {
        let (f, sources) = (field!(prime), sources.map(bytes));
        with_shape!(shape, COUNT, BYTES => pack::pack::<F, BYTES>(f, outs, sources, weights));
    }

    pub fn forward_radix4(prime: &Prime, rows: [&mut [u64]; 4], roots: [u64; 3]) {
        butterflies::radix4::<F, true>(field!(prime), rows, roots);
    }

    pub fn backward_radix4(prime: &Prime, rows: [&mut [u64]; 4], roots: [u64; 3]) {
        butterflies::radix4::<F, false>(field!(prime), rows, roots);
    }

    pub fn forward_leaf(prime: &Prime, leaf: &mut [u64], roots: Roots) {
        butterflies::leaf::<F, true>(field!(prime), leaf, roots);
    }

    pub fn backward_leaf(prime: &Prime, leaf: &mut [u64], roots: Roots) {
        butterflies::leaf::<F, false>(field!(prime), leaf, roots);
    }

    /// `x = x·y`, or `x²` if there is no `y`.
    pub fn multiply(prime: &Prime, x: &mut [u64], y: Option<&[u64]>, roots: Roots) {
        field!(prime).multiply(x, y, roots);
    }

    /// `out = a·b + c·d`.
    pub fn sum_of_products(prime: &Prime, out: &mut [u64], factors: [&[u64]; 4], roots: Roots) {
        field!(prime).sum_of_products(out, factors, roots);
    }

    /// Sums `coefficients`, drops the first `skip` limbs of the sum, and writes what fits into
    /// `out`. The range starts at a multiple of 8. If it also ends at one, this returns what is
    /// carried past its end.
    pub fn recombine(shape: Shape, out: &mut [u64], residues: &Residues, coefficients: Range<usize>, skip: usize) -> Carry {
        // SAFETY: the function runs only on processors that have the instructions of its `F`.
        unsafe {
            with_shape!(shape, COUNT, BYTES => F::recombine::<COUNT, BYTES>(out, residues, coefficients, skip))
        }
    }
}

fn bytes(limbs: &[u64]) -> &[u8] {
    // SAFETY: limbs are plain bytes.
    unsafe { core::slice::from_raw_parts(limbs.as_ptr().cast(), size_of_val(limbs)) }
}

fn bytes_mut(limbs: &mut [u64]) -> &mut [u8] {
    // SAFETY: limbs are plain bytes, and any bytes are limbs.
    unsafe { core::slice::from_raw_parts_mut(limbs.as_mut_ptr().cast(), size_of_val(limbs)) }
}
