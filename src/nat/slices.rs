//! Linear operations on limb slices of unequal lengths.

use core::cmp::Ordering;

use crate::kernel;

/// Without its high zero limbs.
#[inline(always)]
pub fn trimmed(mut x: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = x {
        x = rest;
    }
    x
}

#[inline]
pub fn is_zero(x: &[u64]) -> bool {
    x.iter().all(|&limb| limb == 0)
}

/// For a trimmed slice.
#[inline(always)]
pub fn bit_length(x: &[u64]) -> u64 {
    x.last().map_or(0, |top| 64 * x.len() as u64 - u64::from(top.leading_zeros()))
}

/// The 64 bits from `offset` up.
#[inline(always)]
pub fn bits_at(x: &[u64], offset: u64) -> u64 {
    let limb = |i: u64| x.get(i as usize).copied().unwrap_or(0);
    (kernel::word::join(limb(offset / 64 + 1), limb(offset / 64)) >> (offset % 64)) as u64
}

/// For slices that are trimmed or equally long.
#[inline(always)]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The longer, then the shorter.
#[inline(always)]
pub fn by_length<'a>(a: &'a [u64], b: &'a [u64]) -> (&'a [u64], &'a [u64]) {
    if a.len() >= b.len() { (a, b) } else { (b, a) }
}

/// `out = x`, of one length.
///
/// From a few kilobytes on, glibc copies with `rep movsb`, which on recent AMD processors is ten
/// times slower at some relative alignments. Shorter pieces keep it to vector moves.
#[inline(always)]
pub fn copy(out: &mut [u64], x: &[u64]) {
    const PIECE: usize = 256;
    #[inline(never)]
    fn in_pieces(out: &mut [u64], x: &[u64]) {
        assert_eq!(out.len(), x.len());
        out.chunks_mut(PIECE).zip(x.chunks(PIECE)).for_each(|(out, x)| out.copy_from_slice(x));
    }
    if x.len() <= PIECE { out.copy_from_slice(x) } else { in_pieces(out, x) }
}

/// `out = x`, with zeros above.
#[inline]
pub fn copy_padded(out: &mut [u64], x: &[u64]) {
    let (low, high) = out.split_at_mut(x.len());
    copy(low, x);
    high.fill(0);
}

/// `x = x ± limb`. Returns whether that leaves `x`'s range.
#[inline(always)]
fn sum_limb<const SUB: bool>(x: &mut [u64], mut limb: u64) -> bool {
    for x in x {
        let carry;
        (*x, carry) = if SUB { x.overflowing_sub(limb) } else { x.overflowing_add(limb) };
        if !carry {
            return false;
        }
        limb = 1;
    }
    limb != 0
}

#[inline(always)]
pub fn add_limb(x: &mut [u64], limb: u64) -> bool {
    sum_limb::<false>(x, limb)
}

#[inline(always)]
pub fn sub_limb(x: &mut [u64], limb: u64) -> bool {
    sum_limb::<true>(x, limb)
}

/// `out = a ± b`, where `out` and `a` are equally long and `b` is no longer.
#[inline(always)]
fn sum<const SUB: bool>(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let ((out_low, out_high), (a_low, a_high)) = (out.split_at_mut(b.len()), a.split_at(b.len()));
    let carry = kernel::sum::<SUB>(out_low, a_low, b);
    match (out_high, a_high) {
        ([], _) => carry,
        (out_high, a_high) => {
            copy(out_high, a_high);
            sum_limb::<SUB>(out_high, carry.into())
        }
    }
}

#[inline(always)]
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    sum::<false>(out, a, b)
}

#[inline(always)]
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    sum::<true>(out, a, b)
}

#[inline(always)]
fn sum_assign<const SUB: bool>(x: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = x.split_at_mut(b.len());
    let carry = kernel::sum_assign::<SUB>(low, b);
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
#[inline(always)]
pub fn is_negative(x: &[u64]) -> bool {
    x.last().is_some_and(|top| top >> 63 == 1)
}

pub fn complement(x: &mut [u64]) {
    x.iter_mut().for_each(|limb| *limb = !*limb);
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
    zeros.fill(0);
    above.fill(0);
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

/// The base-2 logarithm of a trimmed slice, to about 15 digits.
pub fn log2(x: &[u64]) -> f64 {
    let low = bit_length(x).saturating_sub(64);
    (bits_at(x, low) as f64).log2() + low as f64
}

/// As [`shift`], but it makes no calls, which suits short slices.
#[inline(always)]
pub fn shift_inline(out: &mut [u64], a: &[u64], shift: i64) {
    let (first, limb) = (-(shift >> 6), |i: i64| a.get(i as usize).copied().unwrap_or(0));
    let mut below = limb(first - 1);
    for (i, out) in (first..).zip(out) {
        *out = (kernel::word::join(limb(i), below) << (shift & 63) >> 64) as u64;
        below = limb(i);
    }
}
