//! The short cut for sums and products to at most 76 significant digits, on arrays.
//!
//! The exact result of operands of `N` limbs has `WIDE = 2N`. The digits that it keeps are estimated with a
//! guard limb, in `GUARDED = N + 1`. Each function gives `None`, and changes nothing, if something does
//! not fit or the rounding is in doubt.

use core::hint::select_unpredictable;

use super::{Fixed, Precision, Term};
use crate::error::Result;
use crate::host::limits;
use crate::int::Storage;
use crate::kernel::ARRAY_LIMBS;
use crate::nat::arrays::{self, high_columns};
use crate::nat::decimal::{self, padded_power};
use crate::nat::div::Tail;
use crate::nat::slices;
use crate::rounding::Rounding;

/// Twice a number of so many digits for each limb still fits, from two limbs up.
const DIGITS_PER_LIMB: u64 = 19;

macro_rules! by_width {
    ($function:ident($r:expr, $a:expr, $b:expr, $precision:expr)) => {
        match $precision {
            Precision::Digits(count @ 1..=38, mode) => {
                $function::<2, 4, 3>($r, $a, $b, count, mode)
            }
            Precision::Digits(count @ 39..=57, mode) => {
                $function::<3, 6, 4>($r, $a, $b, count, mode)
            }
            Precision::Digits(count @ 58..=76, mode) => {
                $function::<4, 8, 5>($r, $a, $b, count, mode)
            }
            _ => None,
        }
    };
}

#[inline(always)]
pub fn sum(r: &mut Fixed, a: Term, b: Term, precision: Precision) -> Option<Result> {
    by_width!(sum_of_arrays(r, a, b, precision))
}

#[inline(always)]
pub fn product(r: &mut Fixed, a: Term, b: Term, precision: Precision) -> Option<Result> {
    by_width!(product_of_arrays(r, a, b, precision))
}

#[inline(always)]
fn array<const N: usize>(limbs: &[u64]) -> Option<[u64; N]> {
    (limbs.len() <= N).then(|| arrays::padded(limbs))
}

#[inline(always)]
fn sum_of_arrays<const N: usize, const WIDE: usize, const GUARDED: usize>(
    r: &mut Fixed,
    a: Term,
    b: Term,
    count: u64,
    mode: Rounding,
) -> Option<Result> {
    let (a, b, gap) = (a.read(r), b.read(r), a.exponent.abs_diff(b.exponent));
    let (coarse, fine) = select_unpredictable(a.exponent > b.exponent, (a, b), (b, a));
    let (x, y) = (array::<N>(coarse.digits.limbs)?, array::<N>(fine.digits.limbs)?);
    let aligned: [u64; WIDE] = match gap {
        ..=DIGITS_PER_LIMB => arrays::product(&x, padded_power::<1>(gap as u32)),
        _ if gap <= DIGITS_PER_LIMB * N as u64 => {
            arrays::product(&x, padded_power::<N>(gap as u32))
        }
        _ => return None,
    };
    let (size, is_reversed) =
        arrays::sum_or_distance(aligned, &y, coarse.digits.negative != fine.digits.negative);
    let (negative, exponent) = (coarse.digits.negative != is_reversed, fine.exponent);
    round::<N, WIDE, GUARDED>(r, negative, &size, exponent, count, mode)
}

#[inline(always)]
fn product_of_arrays<const N: usize, const WIDE: usize, const GUARDED: usize>(
    r: &mut Fixed,
    a: Term,
    b: Term,
    count: u64,
    mode: Rounding,
) -> Option<Result> {
    let (x, y) = (array::<N>(a.digits.read(&r.digits))?, array::<N>(b.digits.read(&r.digits))?);
    let (negative, exponent) = (a.digits.negative != b.digits.negative, a.exponent + b.exponent);
    round::<N, WIDE, GUARDED>(r, negative, &arrays::product(&x, &y), exponent, count, mode)
}

/// `r = ±size·10^exponent`, to `count` digits.
#[inline(always)]
fn round<const N: usize, const WIDE: usize, const GUARDED: usize>(
    r: &mut Fixed,
    negative: bool,
    size: &[u64; WIDE],
    mut exponent: i64,
    count: u64,
    mode: Rounding,
) -> Option<Result> {
    let mut guarded = [0; ARRAY_LIMBS + 2];
    guarded[1..WIDE + 1].copy_from_slice(size);
    let digits = digit_count::<WIDE>(guarded[1..].first_chunk()?)?;
    let (mut kept, mut whole_digits) = (arrays::padded::<N>(size), exponent + digits as i64);
    if digits > count {
        let tail;
        (kept, tail) = scaled_down::<N, GUARDED>(&guarded, digits - count)?;
        if let Err(error) = mode.round(negative, &mut kept, tail) {
            return Some(Err(error));
        }
        exponent = whole_digits - count as i64;
        // From 9.99 to 10.00 is a digit too many.
        if slices::compare(&kept, padded_power::<N>(count as u32)).is_eq() {
            (kept, exponent, whole_digits) = (arrays::padded(&[1]), whole_digits, whole_digits + 1);
        }
    }
    let scale = (count as i64 - whole_digits).max(0);
    if let Err(error) = limits::check_digits(scale.max(whole_digits + scale) as u64) {
        return Some(Err(error));
    }
    // Every integer has that much storage.
    r.digits.storage()[..N].copy_from_slice(&kept);
    r.digits.commit(slices::trimmed_len(&kept), negative);
    (r.exponent, r.scale) = (exponent, scale);
    Some(Ok(()))
}

/// Unless it is zero.
#[inline(always)]
fn digit_count<const WIDE: usize>(x: &[u64; WIDE]) -> Option<u64> {
    let top = x.iter().rposition(|&limb| limb != 0)?;
    let most = decimal::most_digits(64 * top as u64 + u64::from(x[top].ilog2()) + 1);
    let power = padded_power::<WIDE>(most as u32 - 1);
    let is_less =
        if x[top] != power[top] { x[top] < power[top] } else { slices::compare(x, power).is_lt() };
    Some(most - u64::from(is_less))
}

/// `x / 10^dropped`, where `x` starts with a guard limb of zero, for a quotient that leaves a bit of `N` limbs unused.
#[inline(always)]
fn scaled_down<const N: usize, const GUARDED: usize>(
    x: &[u64; ARRAY_LIMBS + 2],
    dropped: u64,
) -> Option<([u64; N], Tail)> {
    /// In units of the guard limb. Each factor is cut by about one, and their product by less than `GUARDED`.
    const ERROR: u64 = 16;
    /// So few digits are either a whole or a half, or further from both than the error.
    const FEW: u64 = 17;
    if dropped > DIGITS_PER_LIMB * N as u64 {
        return None;
    }
    let (fraction, twos) = decimal::normalized_reciprocal::<GUARDED>(dropped as u32);
    let upper_bound = arrays::sum(high_columns(&arrays::bits_from(x, twos), fraction), &[ERROR]);
    let (is_past_half, is_clear) = (upper_bound[0] >> 63, upper_bound[0] << 1 > 2 * ERROR);
    let tail = [Tail::Zero, Tail::BelowHalf, Tail::Half, Tail::AboveHalf]
        [2 * is_past_half as usize + usize::from(is_clear)];
    (is_clear | (dropped <= FEW)).then_some((arrays::padded(&upper_bound[1..]), tail))
}
