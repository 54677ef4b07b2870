//! Multiplying and dividing by powers of ten.
//!
//! `10^k` is `5^k` shifted, which makes it 30% shorter. Division multiplies by a reciprocal, and
//! looks at the exact remainder only when a guard limb cannot settle the rounding.

mod powers;
mod tables;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;
use core::f64::consts::{LOG2_10, LOG10_2};

use powers::Reciprocal;
pub use powers::{power_of_five, release as release_powers};
use tables::reciprocal_point;
pub use tables::{
    SMALL_DIGITS, TEN_DIVISORS, TENS, limbs_for, normalized_reciprocal, padded_power,
    power as tabled_power, small_power,
};

use super::arrays;
use super::div::{self, Tail};
use super::mul::{self, Factor};
use super::small::{self, Quad};
use super::{Nat, slices};
use crate::error::Result;
use crate::host::{Scratch, as_len, progress};
use crate::kernel::ARRAY_LIMBS;
use crate::kernel::Divisor1;
use crate::kernel::{self, Source};
use crate::thresholds::Threshold;

/// How far [`estimate_scaled_down`] may be off: a product of arrays and its reciprocal together. A
/// window or a quotient is closer.
pub const ESTIMATE_ERROR: u64 = ARRAY_LIMBS as u64 + 3;

/// `x·10^exponent`, trimmed.
#[inline(always)]
pub fn scale_up<'a>(room: &'a mut Scratch, x: &'a [u64], exponent: u64) -> Result<&'a [u64]> {
    if exponent == 0 { Ok(x) } else { scale_up_into(room, x, exponent) }
}

/// As [`scale_up`], but never `x` itself.
#[inline(always)]
pub fn scale_up_into<'a>(room: &'a mut Scratch, x: &[u64], exponent: u64) -> Result<&'a [u64]> {
    if x.is_empty() {
        return Ok(&[]);
    }
    let Some(power) = tables::power(exponent) else { return scale_up_far(room, x, exponent) };
    mul::product(room, x, power)
}

/// The twos go into `x`, which is shorter than the product.
fn scale_up_far<'a>(room: &'a mut Scratch, x: &[u64], exponent: u64) -> Result<&'a [u64]> {
    let (five, zeros) = (power_of_five(exponent)?, as_len(exponent / 64));
    let mut scratch = Scratch::<u64>::new();
    let shifted = scratch.take(x.len() + 1)?;
    shifted[x.len()] = slices::shift_left(&mut shifted[..x.len()], x, (exponent % 64) as u32);
    let shifted = slices::trimmed(shifted);
    let out = room.take(zeros + shifted.len() + five.len())?;
    out[..zeros].fill(0);
    mul::mul(&mut out[zeros..], shifted, &five)?;
    Ok(slices::trimmed(out))
}

/// `x·10^exponent`, if it is a product of two numbers of two limbs.
#[inline]
pub fn small_scaled_up(x: u128, exponent: i64) -> Option<Quad> {
    if let Some(power) = small_power(exponent) {
        return Some(small::product(x, power));
    }
    let part = x.checked_mul(small_power(exponent - SMALL_DIGITS)?)?;
    Some(small::full_product(part, small_power(SMALL_DIGITS)?))
}

/// `x·10^exponent`.
pub fn scaled_up(x: &[u64], exponent: u64) -> Result<Nat> {
    Nat::copy_of(scale_up(&mut Scratch::new(), x, exponent)?)
}

/// `out` = `x / 10^exponent` with `fraction` limbs after the point, to within [`ESTIMATE_ERROR`]
/// and modulo the size of `out`, which holds the true value.
#[inline(always)]
pub fn estimate_scaled_down(out: &mut [u64], x: &[u64], exponent: u64, fraction: usize) -> Result {
    let point = reciprocal_point(exponent);
    match tables::reciprocal(exponent) {
        Some(reciprocal) if x.len() + fraction < point => {
            let len = (x.len() + reciprocal.len()).saturating_sub(point - fraction);
            if !(1..=ARRAY_LIMBS).contains(&len) {
                return mul::window(out, x, reciprocal, point - fraction);
            }
            let mut top = [0; ARRAY_LIMBS];
            arrays::high_product_of_slices(&mut top[..len], x, reciprocal);
            slices::shift_few(out, &top, 0);
            Ok(())
        }
        _ => estimate_scaled_down_far(out, x, exponent, fraction),
    }
}

fn estimate_scaled_down_far(out: &mut [u64], x: &[u64], exponent: u64, fraction: usize) -> Result {
    let point = reciprocal_point(exponent);
    if x.len() + fraction < point {
        // A much shorter quotient does not repay making the reciprocal, unless that is cheap.
        let is_long = 2 * out.len() >= limbs_for(exponent);
        let repays = is_long || limbs_for(exponent) < Threshold::DearReciprocal.get();
        let cached = Reciprocal::cached(exponent).map(Ok);
        if let Some(reciprocal) =
            cached.or_else(|| repays.then(|| Reciprocal::make(exponent))).transpose()?
        {
            let factor = reciprocal.factor();
            return if is_long { factor } else { Factor::plain(factor.limbs) }.window(
                out,
                x,
                point - fraction,
            );
        }
    }
    let mut scratch = Scratch::<u64>::new();
    let quotient = scratch.take(out.len() + 1)?;
    div::estimate(quotient, x, 64 * fraction as i64 - exponent as i64, &power_of_five(exponent)?)?;
    out.copy_from_slice(&quotient[..out.len()]);
    Ok(())
}

/// The trimmed `x` divided by `10^exponent`, with a spare limb above, and what was cut from it.
#[inline(always)]
pub fn scale_down<'a>(
    room: &'a mut Scratch,
    x: &[u64],
    exponent: u64,
) -> Result<(&'a mut [u64], Tail)> {
    if exponent == 0 {
        let q = room.take(x.len() + 1)?;
        slices::copy_padded(q, x);
        return Ok((q, Tail::Zero));
    }
    if let Some(&divisor) = TEN_DIVISORS.get(as_len(exponent)) {
        let q = room.take(x.len() + 1)?;
        q[x.len()] = 0;
        let remainder = div::limb::div_rem(&mut q[..x.len()], Source::Other(x), divisor);
        return Ok((q, Tail::of_small(remainder.into(), TENS[exponent as usize].into())));
    }
    let Some(len) = (x.len() + 2).checked_sub(limbs_for(exponent)).filter(|_| !x.is_empty()) else {
        return Ok((
            room.zeros_on_stack(1),
            if x.is_empty() { Tail::Zero } else { Tail::BelowHalf },
        ));
    };
    let guarded = room.take(len + 2)?;
    guarded[len + 1] = 0;
    estimate_scaled_down(&mut guarded[..len + 1], x, exponent, 1)?;
    let tail = match Tail::of_guard(guarded[0], ESTIMATE_ERROR) {
        Some(tail) => tail,
        None => settle(guarded, len, x, exponent)?,
    };
    Ok((&mut guarded[1..], tail))
}

/// The estimate is almost a multiple of one half. Multiplies that back to see which side `x` is on.
#[inline(never)]
fn settle(guarded: &mut [u64], len: usize, x: &[u64], exponent: u64) -> Result<Tail> {
    slices::add_limb(&mut guarded[..=len], 1 << 62);
    let at_half = guarded[0] >> 63 == 1;
    // So many halves are five times as many tenths.
    let (mut tenths_room, mut room) = (Scratch::<u64>::new(), Scratch::new());
    let tenths = tenths_room.take(len + 1)?;
    tenths[len] = kernel::mul_limb(&mut tenths[..len], &guarded[1..=len], 10);
    slices::add_limb(tenths, if at_half { 5 } else { 0 });
    let side = slices::compare(x, scale_up(&mut room, slices::trimmed(tenths), exponent - 1)?);
    if at_half {
        return Ok(Tail::new(false, side));
    }
    if side.is_lt() {
        slices::sub_limb(&mut guarded[1..], 1);
        return Ok(Tail::AboveHalf);
    }
    Ok(if side.is_eq() { Tail::Zero } else { Tail::BelowHalf })
}

/// `10^-exponent` as [`slices::top_bits`] would give it, if it is in the table.
#[inline]
pub fn top_bits_of_reciprocal(exponent: u64) -> Option<(u64, i64)> {
    let (top, unit) = slices::top_bits(slices::trimmed(tables::reciprocal(exponent)?));
    Some((top, unit - 64 * reciprocal_point(exponent) as i64))
}

/// The digits of a number of `bits` bits, or one more.
#[inline]
pub fn most_digits(bits: u64) -> u64 {
    // log10(2) · 2^64, rounded up.
    ((u128::from(bits) * 0x4d10_4d42_7de7_fbcd) >> 64) as u64 + 1
}

/// `log10 x`, rounded down, for an `x` that is not zero.
#[inline]
pub fn small_log(x: u128) -> i64 {
    let most = most_digits(u64::from(128 - x.leading_zeros())) as i64 - 1;
    most - i64::from(small_power(most).is_some_and(|power| x < power))
}

/// The exact count of decimal digits of a trimmed `x`; 1 for zero.
#[inline]
pub fn digit_count(x: &[u64]) -> Result<u64> {
    if x.len() <= 2 {
        return Ok(small_log(slices::low_pair(x) | 1) as u64 + 1);
    }
    let most = most_digits(slices::bit_length(x));
    match tables::power(most - 1) {
        Some(power) => Ok(most - u64::from(slices::compare(x, power).is_lt())),
        None => long_digit_count(x),
    }
}

/// Each way costs more than the last, and leaves fewer numbers in doubt.
fn long_digit_count(x: &[u64]) -> Result<u64> {
    let rough = slices::rough_log2(x);
    let [least, most] = [-slices::ROUGH_LOG2_ERROR, slices::ROUGH_LOG2_ERROR]
        .map(|error| ((rough + error) * LOG10_2) as i64);
    if least == most {
        return Ok(least as u64 + 1);
    }
    let log = slices::log2(x) * LOG10_2;
    let nearest = (log + 0.5) as u64;
    if (log - nearest as f64).abs() > log * 1e-14 {
        return Ok(log as u64 + 1);
    }
    let _watch = progress::watch(x.len())?;
    Ok(nearest
        + u64::from(slices::compare(x, scale_up(&mut Scratch::new(), &[1], nearest)?).is_ge()))
}

/// How `x·10^exponent` compares with `y`. Both are trimmed.
pub fn compare_scaled(x: &[u64], exponent: i64, y: &[u64]) -> Result<Ordering> {
    if exponent < 0 {
        return compare_scaled(y, -exponent, x).map(Ordering::reverse);
    }
    if x.len().max(y.len()) <= 2
        && let Some(power) = small_power(exponent)
    {
        let (x, y) = (slices::low_pair(x), slices::low_pair(y));
        return Ok(x.checked_mul(power).map_or(Ordering::Greater, |x| x.cmp(&y)));
    }
    // Logarithms settle all but close calls, whose operands are then as long as the power.
    let lead = slices::rough_log2(x) + exponent as f64 * LOG2_10 - slices::rough_log2(y);
    if lead.abs() > 2.0 * slices::ROUGH_LOG2_ERROR {
        return Ok(lead.total_cmp(&0.0));
    }
    let _watch = progress::watch(x.len() + limbs_for(exponent as u64))?;
    Ok(slices::compare(scale_up(&mut Scratch::new(), x, exponent as u64)?, y))
}

/// The base-2 logarithm of `x·10^exponent`, for a trimmed `x`.
pub fn log2_scaled(x: &[u64], exponent: i64) -> f64 {
    slices::log2(x) + exponent as f64 * LOG2_10
}

/// How many times 5 divides `x`, which is not zero, counting no further than `limit`.
pub fn count_fives(x: &[u64], limit: u64) -> Result<u64> {
    const PER_LIMB: u64 = 27;
    if limit == 0 {
        return Ok(0);
    }
    let mut low = div::limb::rem(x, const { Divisor1::constant(5u64.pow(PER_LIMB as u32)) });
    if low != 0 || limit <= PER_LIMB {
        let mut count = 0;
        while count < limit && low.is_multiple_of(5) {
            (low, count) = (low / 5, count + 1);
        }
        return Ok(count);
    }
    // Either the remainder has the same count, or the quotient has the rest of it.
    let limit = limit.min(slices::bit_length(x) / 2);
    let half = limit / 2;
    match Nat::copy_of(x)?.div_rem(&Nat::power(&[5], half)?)? {
        (quotient, remainder) if remainder.is_zero() => {
            Ok(half + count_fives(&quotient, limit - half)?)
        }
        (_, remainder) => count_fives(&remainder, half),
    }
}

/// `x`, which is not zero, with its factors of 2 and 5 taken out, and the count of each.
pub fn without_twos_and_fives(x: &[u64]) -> Result<(Nat, u64, u64)> {
    let twos = slices::trailing_zeros(x);
    let odd = Nat::shifted(x, -(twos as i64))?;
    let fives = count_fives(&odd, u64::MAX)?;
    Ok((if fives == 0 { odd } else { odd.div_rem(&Nat::power(&[5], fives)?)?.0 }, twos, fives))
}
