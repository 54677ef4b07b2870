//! Long division, in which every digit is mended twice, whether it needs that or not.

use core::hint::black_box;

use super::{Mask, sum_assign_if};
use crate::kernel;
use crate::kernel::word::{join, split, wide_mul};

/// `(B² − 1) / d − B` for a `d` with its top bit set, a bit at a time.
fn reciprocal(d: u64) -> u64 {
    let (mut quotient, mut rest) = (0, !d);
    for _ in 0..64 {
        let (overflows, doubled) = (rest >> 63, rest << 1 | 1);
        let fits = Mask::of(overflows | u64::from(!doubled.overflowing_sub(d).1));
        (quotient, rest) = (quotient << 1 | fits.bit(), doubled.wrapping_sub(d & fits.0));
    }
    quotient
}

/// `(high·B + low) / d` for `high <= d`, or `B − 1` if that is less. It is Möller and Granlund's step.
fn digit(high: u64, low: u64, d: u64, reciprocal: u64) -> u64 {
    let saturates = Mask::equal(high, d);
    let high = high & !saturates.0;
    let estimate = wide_mul(high, reciprocal).wrapping_add(join(high.wrapping_add(1), low));
    let (digit, fraction) = split(estimate);
    let rest = low.wrapping_sub(digit.wrapping_mul(d));
    let too_high = Mask::of(fraction.overflowing_sub(rest).1);
    let too_low = Mask::of(!rest.wrapping_add(d & too_high.0).overflowing_sub(d).1);
    digit.wrapping_sub(too_high.bit()).wrapping_add(too_low.bit()) | saturates.0
}

pub fn division_scratch(a_len: usize, d_len: usize) -> usize {
    a_len + 1 + d_len
}

/// Leaves `a mod d` in the low limbs of `a`, for a trimmed `d` that is no longer. Returns the top limb of
/// the quotient, and gives `q` as many of the others as it holds.
pub fn divide(q: &mut [u64], a: &mut [u64], d: &[u64], scratch: &mut [u64]) -> u64 {
    let (len, shift) = (d.len(), (d[d.len() - 1] | 1).leading_zeros());
    // The shifts are products, as memcheck cannot vouch for a vector's shift by a secret count.
    let [up, down] = black_box([1u64.wrapping_shl(shift), (1u64 << 63).wrapping_shr(shift)]);
    let (u, normalized) = scratch[..division_scratch(a.len(), len)].split_at_mut(a.len() + 1);
    kernel::mul_limb(normalized, d, up);
    u[a.len()] = kernel::mul_limb(&mut u[..a.len()], a, up);
    let (d, top) = (&*normalized, normalized[len - 1]);
    let (reciprocal, mut highest) = (reciprocal(top), 0);
    for i in (0..=a.len() - len).rev() {
        let (rest, above) = u[i..].split_at_mut(len);
        // It is at most 2 too large, which leaves a limb of -1 or -2 above the rest.
        let mut digit = digit(above[0], rest[len - 1], top, reciprocal);
        let mut sign = above[0].wrapping_sub(kernel::sum_mul_limb::<true>(rest, d, digit));
        for _ in 0..2 {
            let is_negative = Mask::of(sign >> 63);
            sign = sign.wrapping_add(sum_assign_if::<false>(is_negative, rest, d));
            digit = digit.wrapping_sub(is_negative.bit());
        }
        if i == a.len() - len {
            highest = digit;
        } else if let Some(limb) = q.get_mut(i) {
            *limb = digit;
        }
    }
    u[len] = 0;
    for (out, pair) in a[..len].iter_mut().zip(u.windows(2)) {
        *out = (wide_mul(pair[0], down) >> 63) as u64 | pair[1].wrapping_mul(down) << 1;
    }
    highest
}
