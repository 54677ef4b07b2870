//! Linear operations on limb slices of unequal lengths.

use core::cmp::Ordering;

use super::passes::{self, is_long};
use super::small::Quad;
use crate::error::Result;
use crate::host::{Scratch, as_len};
pub use crate::kernel::sub_from;
use crate::kernel::{self, Source, sum_limb};

/// Without its high zero limbs.
#[inline]
pub fn trimmed(mut x: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = x {
        x = rest;
    }
    x
}

/// The length of [`trimmed`], for a result whose top limb is as likely zero as not.
#[inline]
pub fn trimmed_len(x: &[u64]) -> usize {
    if let [.., next, top] = *x
        && next | top != 0
    {
        return x.len() - usize::from(top == 0);
    }
    kernel::hints::rarely();
    trimmed(x).len()
}

#[inline]
pub fn is_zero(x: &[u64]) -> bool {
    x.iter().all(|&limb| limb == 0)
}

/// For a trimmed slice.
#[inline]
pub fn bit_length(x: &[u64]) -> u64 {
    x.last().map_or(0, |top| 64 * x.len() as u64 - u64::from(top.leading_zeros()))
}

/// The 64 bits from `offset` up.
#[inline]
pub fn bits_at(x: &[u64], offset: u64) -> u64 {
    let limb = |i: u64| x.get(as_len(i)).copied().unwrap_or(0);
    (kernel::word::join(limb(offset / 64 + 1), limb(offset / 64)) >> (offset % 64)) as u64
}

/// The value modulo `B²`.
#[inline]
pub fn low_pair(x: &[u64]) -> u128 {
    kernel::word::join(*x.get(1).unwrap_or(&0), *x.first().unwrap_or(&0))
}

/// The value of a trimmed slice, if it fits.
#[inline]
pub fn to_u128(x: &[u64]) -> Option<u128> {
    (x.len() <= 2).then(|| low_pair(x))
}

/// As [`to_u128`].
#[inline]
pub fn to_quad(x: &[u64]) -> Option<Quad> {
    (x.len() <= 4).then(|| core::array::from_fn(|i| x.get(i).copied().unwrap_or(0)))
}

/// For slices that are trimmed or equally long.
#[inline(always)]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    if a.len() != b.len() {
        return a.len().cmp(&b.len());
    }
    for (a, b) in a.iter().zip(b).rev() {
        if a != b {
            return a.cmp(b);
        }
    }
    Ordering::Equal
}

/// The longer, then the shorter.
#[inline]
pub fn by_length<'a>(a: &'a [u64], b: &'a [u64]) -> (&'a [u64], &'a [u64]) {
    if a.len() >= b.len() { (a, b) } else { (b, a) }
}

/// `out = x`, of one length.
#[inline]
pub fn copy(out: &mut [u64], x: &[u64]) {
    assert!(out.len() == x.len());
    if is_long(x.len()) {
        passes::copy(out, x)
    } else {
        kernel::copy_from(out, Source::Other(x), 0)
    }
}

/// Fills `x` with zeros. Most often it has one limb or none.
#[inline]
pub fn clear(x: &mut [u64]) {
    match x {
        [] => {}
        [only] => *only = 0,
        _ if is_long(x.len()) => passes::clear(x),
        _ => x.fill(0),
    }
}

/// `out = x`, with zeros above.
#[inline]
pub fn copy_padded(out: &mut [u64], x: &[u64]) {
    let (low, high) = out.split_at_mut(x.len());
    copy(low, x);
    clear(high);
}

#[inline(always)]
pub fn add_limb(x: &mut [u64], limb: u64) -> bool {
    sum_limb::<false>(x, limb)
}

#[inline(always)]
pub fn sub_limb(x: &mut [u64], limb: u64) -> bool {
    sum_limb::<true>(x, limb)
}

/// `out = a − b`, where `out` and `a` are equally long and `b` is no longer. Returns the borrow.
#[inline]
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    kernel::uneven_sum::<true>(out, Source::Other(a), Source::Other(b))
}

#[inline]
pub(super) fn sum_assign<const SUB: bool>(x: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = x.split_at_mut(b.len());
    let carry = if is_long(b.len()) {
        passes::sum_assign::<SUB>(low, b)
    } else {
        kernel::sum_assign::<SUB>(low, b)
    };
    sum_limb::<SUB>(high, carry.into())
}

/// `x += b`, where `b` is no longer. Returns the carry.
#[inline]
pub fn add_assign(x: &mut [u64], b: &[u64]) -> bool {
    sum_assign::<false>(x, b)
}

/// `x −= b`, where `b` is no longer. Returns the borrow.
#[inline]
pub fn sub_assign(x: &mut [u64], b: &[u64]) -> bool {
    sum_assign::<true>(x, b)
}

/// `out = |a − b|`, where `out` and `a` are equally long and `b` is no longer. Returns `a < b`.
#[inline]
pub fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let (a_low, a_high) = a.split_at(b.len());
    let less = is_zero(a_high) && compare(a_low, b).is_lt();
    if less {
        kernel::sum::<true>(&mut out[..b.len()], b, a_low);
        out[b.len()..].fill(0);
    } else {
        sub(out, a, b);
    }
    less
}

/// Whether the top bit is set, which is the sign in two's complement.
#[inline]
pub fn is_negative(x: &[u64]) -> bool {
    x.last().is_some_and(|top| top >> 63 == 1)
}

pub fn complement(x: &mut [u64]) {
    if is_long(x.len()) {
        passes::complement(x)
    } else {
        x.iter_mut().for_each(|limb| *limb = !*limb)
    }
}

/// `x = −x` in two's complement.
pub fn negate(x: &mut [u64]) {
    complement(x);
    add_limb(x, 1);
}

/// `x += b` modulo `B^x.len() − 1`, for `b` of any length.
pub fn add_wrapping_around(x: &mut [u64], b: &[u64]) {
    for piece in b.chunks(x.len()) {
        let carry = add_assign(x, piece);
        add_limb(x, carry.into());
    }
}

/// `out = a << shift`, of one length, for a shift below 64. Returns the bits shifted out.
#[inline(always)]
pub fn shift_left(out: &mut [u64], a: &[u64], shift: u32) -> u64 {
    match a {
        _ if is_long(a.len()) => passes::shift_left(out, a, shift),
        [low, ..] if shift != 0 => {
            out[0] = low << shift;
            kernel::funnel_shift(&mut out[1..], a, 64 - shift);
            a[a.len() - 1] >> (64 - shift)
        }
        _ => {
            copy(out, a);
            0
        }
    }
}

/// `out = a >> shift`, of one length, for a shift below 64.
#[inline(always)]
pub fn shift_right(out: &mut [u64], a: &[u64], shift: u32) {
    match a {
        _ if is_long(a.len()) => passes::shift_right(out, a, shift),
        [rest @ .., top] if shift != 0 => {
            kernel::funnel_shift(&mut out[..rest.len()], a, shift);
            out[rest.len()] = top >> shift;
        }
        _ => copy(out, a),
    }
}

/// `out` = the limbs of `a·2^shift`, rounded down. The shift may be negative.
pub fn shift(out: &mut [u64], a: &[u64], shift: i64) {
    let (limbs, bits) = (shift.div_euclid(64), shift.rem_euclid(64) as u32);
    let (zeros, out) = out.split_at_mut(limbs.clamp(0, out.len() as i64) as usize);
    let (dropped, a) = a.split_at((-limbs).clamp(0, a.len() as i64) as usize);
    let (middle, above) = out.split_at_mut(out.len().min(a.len()));
    let top = shift_left(middle, &a[..middle.len()], bits);
    clear(zeros);
    clear(above);
    if let Some(next) = above.first_mut() {
        *next = top;
    }
    if let (Some(first), Some(below)) = (out.first_mut(), dropped.last())
        && dropped.len() as i64 == -limbs
    {
        *first |= below.unbounded_shr(64 - bits);
    }
}

/// For a slice that is not zero.
#[inline]
pub fn trailing_zeros(x: &[u64]) -> u64 {
    let limbs = x.iter().take_while(|&&limb| limb == 0).count();
    64 * limbs as u64 + u64::from(x[limbs].trailing_zeros())
}

/// Whether a bit below `index` is set, which lies within `x`.
#[inline]
pub fn any_bit_below(x: &[u64], index: u64) -> bool {
    let limb = (index / 64) as usize;
    x[limb] & ((1 << (index % 64)) - 1) != 0 || !is_zero(&x[..limb])
}

/// A trimmed `x` that is not zero, without its factors of two.
#[inline]
pub fn odd_part<'a>(room: &'a mut Scratch, x: &'a [u64]) -> Result<&'a [u64]> {
    let twos = trailing_zeros(x);
    let x = &x[(twos / 64) as usize..];
    if twos.is_multiple_of(64) {
        return Ok(x);
    }
    let odd = room.take(x.len())?;
    shift_right(odd, x, (twos % 64) as u32);
    Ok(trimmed(odd))
}

/// The base-2 logarithm of a trimmed slice, to about 15 digits.
pub fn log2(x: &[u64]) -> f64 {
    let low = bit_length(x).saturating_sub(64);
    (bits_at(x, low) as f64).log2() + low as f64
}

/// How far [`rough_log2`] may be off, with room for the rounding of a few sums.
pub const ROUGH_LOG2_ERROR: f64 = 0.008;

/// As [`log2`], by a parabola between the powers of two.
#[inline]
pub fn rough_log2(x: &[u64]) -> f64 {
    if x.is_empty() {
        return f64::NEG_INFINITY;
    }
    let (top, exponent) = top_bits(x);
    let mantissa = f64::from((top >> 31) as u32) / (1u64 << 32) as f64;
    (exponent + 63) as f64 + mantissa * (1.3466 - 0.3466 * mantissa)
}

/// The first 64 bits of a trimmed `x` that is not zero, and the power of two that the last is worth.
#[inline]
pub fn top_bits(x: &[u64]) -> (u64, i64) {
    let (high, low) = (x[x.len() - 1], x.get(x.len().wrapping_sub(2)).copied().unwrap_or(0));
    let unused = (high | 1).leading_zeros();
    let top = kernel::word::join(high, low) << (unused % 64) >> 64;
    (top as u64, 64 * (x.len() as i64 - 1) - i64::from(unused))
}

/// As [`shift`], a limb at a time, which is faster for a few.
#[inline]
pub fn shift_few(out: &mut [u64], a: &[u64], shift: i64) {
    let (first, limb) = (-(shift >> 6), |i: i64| a.get(as_len(i as u64)).copied().unwrap_or(0));
    let mut below = limb(first - 1);
    for (i, out) in (first..).zip(out) {
        *out = (kernel::word::join(limb(i), below) << (shift & 63) >> 64) as u64;
        below = limb(i);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rough_logarithm_keeps_its_bound() {
        for high in (1..5000).chain([u64::MAX]) {
            for x in [&[high][..], &[u64::MAX, high], &[5, 0, 1 << 63, high]] {
                let exact = x.iter().rfold(0.0, |sum, &limb| sum * 2f64.powi(64) + limb as f64);
                assert!((rough_log2(x) - exact.log2()).abs() < ROUGH_LOG2_ERROR - 2e-4, "{x:?}");
            }
        }
    }
}
