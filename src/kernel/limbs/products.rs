//! The face of the base-case products, and of the divisions and reductions that are built like them.

// Only some paths' kernels are unsafe to call.
#![cfg_attr(not(target_arch = "x86_64"), allow(unused_unsafe))]

#[cfg(target_arch = "aarch64")]
use super::neon;
#[cfg(target_arch = "x86_64")]
use super::{adx, avx2, fma, ifma};
use super::{choose, portable};
use crate::kernel::cpu;

/// `out = a·b`, for `a` no shorter than `b`, which is not empty.
#[inline(always)]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx512 if ifma::suits(a, b) => ifma::mul_window(out, a, b, 0),
            Avx2Adx if b.len() <= ARRAY_LIMBS => adx::array_mul(out, a, b),
            Avx2Adders if fma::suits(a, b) => fma::mul_window(out, a, b, 0),
            Avx2Adx => adx::mul(out, a, b),
            Avx2Plain => avx2::mul(out, a, b),
            Neon => neon::mul(out, a, b),
            _ => portable::mul(out, a, b),
        }
    }
}

/// `out = a²`, for `a` not empty.
#[inline(always)]
pub fn square(out: &mut [u64], a: &[u64]) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx if a.len() <= ARRAY_LIMBS => adx::array_mul(out, a, a),
            Avx512 if ifma::suits_square(a) => ifma::square(out, a),
            Avx2Adders if fma::suits_square(a) => fma::square(out, a),
            Avx2Adx => adx::square(out, a),
            Avx2Plain => avx2::square(out, a),
            Neon => neon::square(out, a),
            _ => portable::square(out, a),
        }
    }
}

/// The limbs of `a·b` from `from` up, as many as `out` holds: exact if `from` is 0, and otherwise
/// perhaps one too small (modulo the size of `out`).
///
/// `a` is no shorter than `b`, which is not empty, and at most [`super::BASE_CASE_LIMBS`] long. The
/// window lies within the product's `a.len() + b.len()` limbs.
#[inline(always)]
pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx512 if ifma::suits(a, b) => ifma::mul_window(out, a, b, from),
            Avx2Adders if fma::suits_window(a, b) => fma::mul_window(out, a, b, from),
            Avx2Adx => adx::mul_window(out, a, b, from),
            Avx2Plain => avx2::mul_window(out, a, b, from),
            Neon => neon::mul_window(out, a, b, from),
            _ => portable::mul_window(out, a, b, from),
        }
    }
}

/// The `array_` kernels are compiled once for each length up to this.
pub const ARRAY_LIMBS: usize = 8;

/// `q = a / d` and `r = a mod d`, for a trimmed `d` of two limbs or more.
///
/// `q` holds the quotient, and `a` is as long as `q` and `d` together, or one limb shorter.
#[inline(always)]
pub fn array_div_rem(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx => adx::array_div_rem(q, r, a, d),
            Avx2Plain => avx2::array_div_rem(q, r, a, d),
            Neon => neon::array_div_rem(q, r, a, d),
            _ => portable::array_div_rem(q, r, a, d),
        }
    }
}

/// Adds to `t` the multiple of the odd `m` that clears its low half, given `−1/m` modulo 2^64. The
/// low half is left with no meaning. Returns the carry.
#[inline(always)]
pub fn montgomery_reduce(t: &mut [u64], m: &[u64], negated_inverse: u64) -> bool {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx => adx::montgomery_reduce(t, m, negated_inverse),
            Avx2Plain => avx2::montgomery_reduce(t, m, negated_inverse),
            Neon => neon::montgomery_reduce(t, m, negated_inverse),
            _ => portable::montgomery_reduce(t, m, negated_inverse),
        }
    }
}

/// Squares `x` so many times, then multiplies it by `factor`. Each product is divided by `2^(64·N)`
/// modulo `m`. If there is a factor, it is below `m`, and so is the result.
///
/// `modulus` is an odd `m` of `N <= 8` limbs, and `−1/m` modulo 2^64.
#[inline(always)]
pub fn array_montgomery<const N: usize>(
    x: &mut [u64],
    squarings: u64,
    factor: Option<&[u64]>,
    modulus: (&[u64], u64),
) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx => adx::array_montgomery::<N>(x, squarings, factor, modulus),
            Avx2Plain => avx2::array_montgomery::<N>(x, squarings, factor, modulus),
            Neon => neon::array_montgomery::<N>(x, squarings, factor, modulus),
            _ => portable::array_montgomery::<N>(x, squarings, factor, modulus),
        }
    }
}
