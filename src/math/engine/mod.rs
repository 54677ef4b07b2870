//! The exponential, the sine and the arc series on `0 ≤ x < 1`, in binary fixed point.
//!
//! This is where the time goes, so it works on bare limbs and its errors are bounded by hand. A
//! *unit* is the last bit of a fraction.

mod fraction;
mod horner;
mod laws;
mod rectangular;
mod reduce;
mod taylor;
#[cfg(test)]
mod tests;

use fraction::with_width;
use laws::{Decay, Law, Rotation};
pub use reduce::release_tables;

use super::ball::{Ball, limbs_for};
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::{Nat, slices};

/// No result here is off by more than `2^ERROR_BITS` units.
const ERROR_BITS: i64 = 8;

#[inline(always)]
fn width_for(bits: i64) -> usize {
    limbs_for(bits + ERROR_BITS).max(2) as usize
}

/// Lets `compute` fill `PARTS` fractions from that of `|x|`, and makes a ball of each. The function
/// must change by no more than twice the change in `x`.
#[inline(always)]
fn apply<const PARTS: usize>(
    x: &Ball,
    bits: i64,
    compute: impl FnOnce(&mut [u64], &[u64]) -> Result,
) -> Result<[Ball; PARTS]> {
    let mut balls = [const { Ball::UNKNOWN }; PARTS];
    if x.size() > 0.0 || x.error > -4.0 {
        return Ok(balls);
    }
    let n = width_for(bits);
    let mut scratch = Scratch::<u64, 64>::new();
    let (fraction, out) = scratch.take((1 + PARTS) * n)?.split_at_mut(n);
    slices::shift_limbs(fraction, &x.mid.magnitude, n as i64 - x.point);
    compute(out, fraction)?;
    for (ball, part) in balls.iter_mut().zip(out.chunks_exact(n)) {
        *ball =
            Ball::truncated(false, Nat::copy_of(part)?, n as i64, x.error + 1.0, ERROR_BITS as f64);
    }
    Ok(balls)
}

/// `1 − f` in place, or one unit less.
#[inline(always)]
fn one_minus(fraction: &mut [u64]) {
    slices::complement(fraction);
}

/// `e^-|x|`, for `|x| < 1`.
pub fn decay(x: &Ball, bits: i64) -> Result<Ball> {
    let [value] =
        apply(x, bits, |out, x| reduce::evaluate::<Decay>(out, x).map(|()| one_minus(out)))?;
    Ok(value)
}

/// `sin |x|` and `cos x`, for `|x| < 1`.
pub fn sin_cos(x: &Ball, bits: i64) -> Result<[Ball; Rotation::PARTS]> {
    apply(x, bits, |out, x| {
        reduce::evaluate::<Rotation>(out, x).map(|()| one_minus(&mut out[x.len()..]))
    })
}

/// `atan x` if `CIRCULAR`, and otherwise `atanh x`, for an `x` as small as a guess leaves it.
pub fn small_arc<const CIRCULAR: bool>(x: &Ball, bits: i64) -> Result<Ball> {
    if x.size() > (4 - guess_bits(bits)) as f64 {
        return Ok(Ball::UNKNOWN);
    }
    let [value] = apply(
        x,
        bits,
        |out, x| with_width!(x.len(), width => taylor::arc::<_, CIRCULAR>(width, out, x)),
    )?;
    Ok(value.negated_if(x.mid.negative))
}

/// The bits to which an inverse function should guess its result, before [`small_arc`] corrects it.
///
/// Where tables reach, a guess on their grid needs no series. Beyond, a good guess keeps the
/// correcting series short.
#[inline(always)]
pub fn guess_bits(bits: i64) -> i64 {
    reduce::table_bits(width_for(bits)).map_or(bits / 8, i64::from)
}
