//! Arithmetic on fractions of `N` limbs, modulo 1. Every loop is unrolled.

use crate::kernel::word::{join, split};
use crate::kernel::{self, Reciprocal};
use crate::nat::mul::short::MOST_LIMBS;
use crate::nat::small;

#[inline(always)]
pub fn carrying_sum<const N: usize>(mut a: [u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let mut carry = false;
    for i in 0..N {
        (a[i], carry) = a[i].carrying_add(b[i], carry);
    }
    (a, carry)
}

#[inline(always)]
pub fn borrowing_difference<const N: usize>(mut a: [u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let mut borrow = false;
    for i in 0..N {
        (a[i], borrow) = a[i].borrowing_sub(b[i], borrow);
    }
    (a, borrow)
}

#[inline(always)]
pub fn sum<const N: usize>(a: [u64; N], b: &[u64; N]) -> [u64; N] {
    carrying_sum(a, b).0
}

#[inline(always)]
pub fn difference<const N: usize>(a: [u64; N], b: &[u64; N]) -> [u64; N] {
    borrowing_difference(a, b).0
}

/// `1 − x`, less one unit.
#[inline(always)]
pub fn one_minus<const N: usize>(x: [u64; N]) -> [u64; N] {
    x.map(|limb| !limb)
}

/// The fraction and the whole part of `x·factor`, plus `carry` units.
#[inline(always)]
pub fn multiple<const N: usize>(x: &[u64; N], factor: u64, mut carry: u64) -> ([u64; N], u64) {
    let mut out = [0; N];
    for i in 0..N {
        (out[i], carry) = x[i].carrying_mul(factor, carry);
    }
    (out, carry)
}

/// `(whole + x) / 2^shift`, for a shift from 1 to 64.
#[inline(always)]
pub fn shifted_down<const N: usize>(whole: u64, x: &[u64; N], shift: u32) -> [u64; N] {
    let above = |i: usize| x.get(i + 1).copied().unwrap_or(whole);
    core::array::from_fn(|i| split(join(above(i), x[i]) << ((64 - shift) % 64)).0)
}

/// `x·2^shift`, for a shift below 64.
#[inline(always)]
pub fn shifted_up<const N: usize>(x: &[u64; N], shift: u32) -> [u64; N] {
    let below = |i: usize| i.checked_sub(1).map_or(0, |i| x[i]);
    core::array::from_fn(|i| split(join(x[i], below(i)) << (shift % 64)).0)
}

/// `a / b`, rounded down, for a `b` that is above `a` and at least 1/2.
#[inline(always)]
pub fn quotient<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    if N == 2 {
        let (limbs, _) = small::div_rem([0, 0, a[0], a[1]], join(b[1], b[0]));
        return core::array::from_fn(|i| limbs[i]);
    }
    let (mut out, mut remainder, mut dividend) = ([0; N], [0; N], [0; 2 * MOST_LIMBS]);
    dividend[N..2 * N].copy_from_slice(a);
    kernel::short_div_rem(&mut out, &mut remainder, &dividend[..2 * N], b);
    out
}

/// As [`quotient`] for an `a` below 2^-16, but up to 3.01 units too small. So little of the
/// reciprocal's own error reaches the product that no remainder is needed.
#[inline(always)]
pub fn small_quotient<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    if N == 2 {
        let (high, low) = Reciprocal::new(join(b[1], b[0])).guess(a[1], a[0]);
        return core::array::from_fn(|i| [low, high][i]);
    }
    quotient(a, b)
}

/// The top 63 bits, in units of 2^-63.
#[inline(always)]
pub fn top<const N: usize>(x: &[u64; N]) -> f64 {
    (x[N - 1] >> 1) as i64 as f64
}
