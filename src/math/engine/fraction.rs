//! Arithmetic on fractions of one length, modulo 1.

use crate::error::Result;
use crate::host::Scratch;
use crate::kernel;
use crate::nat::{self, div, slices};

/// `out = a·b`, at most 8 units too small.
#[inline]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    debug_assert!(a.len() == out.len() && b.len() == out.len());
    let (a, b) = (slices::trimmed(a), slices::trimmed(b));
    // Leading zeros in one make low limbs of the other count for nothing. Both lose alike, so a square stays one.
    let low = out
        .len()
        .saturating_sub(a.len().max(b.len()) + 1)
        .min(a.len())
        .min(b.len())
        .min(out.len() / 2);
    nat::mul::high(out, &a[low..], &b[low..], out.len() - 2 * low)
}

/// `out = a / (1 + b)` to within 5 units, for `a` below 1/4.
pub fn over_one_plus(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    // Halving both makes the divisor a fraction.
    let (n, mut scratch) = (out.len(), Scratch::<u64, 32>::new());
    let divisor = scratch.take(n)?;
    slices::shift_right(divisor, b, 1);
    divisor[n - 1] |= 1 << 63;
    let (quotient, above) = out.split_at_mut(n.min(slices::trimmed(a).len() + 1));
    above.fill(0);
    div::estimate(quotient, a, 64 * n as i64 - 1, divisor)?;
    if slices::is_negative(quotient) {
        quotient.fill(0);
    }
    Ok(())
}

#[inline]
pub fn add(x: &mut [u64], a: &[u64]) {
    kernel::sum_assign::<false>(x, a);
}

#[inline]
pub fn subtract(x: &mut [u64], a: &[u64]) {
    kernel::sum_assign::<true>(x, a);
}
