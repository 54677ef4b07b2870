//! Operations in one pass, which can work in place: each [`Source`] may be the low limbs of `out`.
//!
//! Sources are trimmed, and all of `out` is written unless a function says otherwise.

use super::slices;
use crate::kernel;
pub use crate::kernel::{Source, copy_from, zip};

/// `out = a + b`. It is one limb longer than the longer of them.
#[inline(always)]
pub fn add(out: &mut [u64], a: Source, b: Source) {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    out[a.len()] = kernel::uneven_sum::<false>(out, a, b).into();
}

/// `out = |a − b|`, which is as long as for [`add`]. Returns `a < b`.
#[inline(always)]
pub fn sub(out: &mut [u64], a: Source, b: Source) -> bool {
    let is_less = slices::compare(a.limbs(out), b.limbs(out)).is_lt();
    let (a, b) = if is_less { (b, a) } else { (a, b) };
    kernel::uneven_sum::<true>(out, a, b);
    out[a.len()] = 0;
    is_less
}

/// `out = a ± limb`, which is not negative. It is one limb longer than `a`.
#[inline(always)]
pub fn with_limb(out: &mut [u64], a: Source, limb: u64, subtract: bool) {
    copy_from(out, a, 0);
    out[a.len()] = 0;
    if subtract {
        slices::sub_limb(out, limb)
    } else {
        slices::add_limb(out, limb)
    };
}

/// `out = a·factor`. It is one limb longer than `a`.
#[inline(always)]
pub fn mul_limb(out: &mut [u64], a: Source, factor: u64) {
    out[a.len()] = kernel::mul_limb_from(out, a, factor);
}

/// `x = |x ± a·b|`, a limb of `b` at a time, for an `x` that is as long as both and holds the result. Returns
/// whether that was negative.
#[inline(always)]
pub fn add_mul(x: &mut [u64], a: &[u64], b: &[u64], subtract: bool) -> bool {
    let mut is_negative = false;
    for (i, &factor) in b.iter().enumerate() {
        let (low, high) = x[i..].split_at_mut(a.len());
        is_negative |= if subtract {
            slices::sub_limb(high, kernel::sum_mul_limb::<true>(low, a, factor))
        } else {
            slices::add_limb(high, kernel::sum_mul_limb::<false>(low, a, factor))
        };
    }
    if is_negative {
        slices::negate(x);
    }
    is_negative
}

/// `out = a·2^count`, for an `a` that is not zero. It has one limb more than `a` and the whole limbs
/// of `count` together.
#[inline(always)]
pub fn shift_left(out: &mut [u64], a: Source, count: u64) {
    kernel::shift_up(out, a, count);
}

/// The low limbs of `out` become `a / 2^count`, rounded down. They are as many as `a` has above the
/// whole limbs of `count`, which is at least one.
#[inline(always)]
pub fn shift_right(out: &mut [u64], a: Source, count: u64) {
    kernel::shift_down(out, a, count);
}
