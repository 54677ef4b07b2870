//! Sine, cosine and tangent.

use core::cmp::Ordering;

use super::ball::Ball;
use super::constants::half_pi;
use super::engine::sin_cos;
use super::settle::{Destination, Side};
use super::short_argument;
use crate::error::Result;
use crate::fixed::Fixed;

/// `sin x` and `cos x`, to `bits` bits after the point.
#[inline(always)]
fn sin_cos_of(x: &Fixed, bits: i64) -> Result<[Ball; 2]> {
    let (mut angle, mut quarter_turns) = (Ball::of(x, bits + 3)?.abs(), 0);
    if angle.log2_above() > 0.0 {
        (angle, quarter_turns) = nearest_axis(&angle, bits)?;
    }
    let [sine, cosine] = sin_cos(&angle, bits)?;
    let sine = sine.negated_if(angle.mid.negative);
    let [sine, cosine] =
        if quarter_turns % 2 == 0 { [sine, cosine] } else { [cosine, sine.negated_if(true)] };
    Ok([
        sine.negated_if((quarter_turns >= 2) != x.is_negative()),
        cosine.negated_if(quarter_turns >= 2),
    ])
}

/// The angle from a nearest multiple of π/2, and that multiple modulo 4.
fn nearest_axis(angle: &Ball, bits: i64) -> Result<(Ball, u64)> {
    let size = angle.log2_above() as i64;
    let quarter = half_pi(bits.max(16) + size + 4)?;
    let turns = angle.cut(16)?.div(&quarter)?.nearest_whole()?;
    let low = turns.magnitude.first().map_or(0, |low| low % 4);
    Ok((angle.sub(&quarter.mul(&Ball::exact(turns))?)?, low))
}

/// `sin x` if `is_sine`, and otherwise `cos x`.
fn sin_or_cos(result: Destination, x: &Fixed, is_sine: bool) -> Result {
    let approximate = |bits| match short_argument::sin_or_cos(x, is_sine, bits)? {
        Some(value) => Ok(value),
        None => sin_cos_of(x, bits).map(|[sine, cosine]| if is_sine { sine } else { cosine }),
    };
    // Neither reaches 1.
    let compare =
        |size: &Fixed| Ok(size.compare_size_with_one()?.is_ge().then_some(Ordering::Less));
    result.approximately_or_compared(approximate, compare)
}

pub fn sin(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Below, |result| sin_or_cos(result, x, true))
}

pub fn cos(result: Destination, x: &Fixed) -> Result {
    result.even(x, Side::Below, |result| sin_or_cos(result, x, false))
}

/// Near a pole the quotient's ball is wide, and the precision is raised until it is not.
pub fn tan(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Above, |result| {
        result.approximately(|bits| {
            if let Some(sine) = short_argument::sin_or_cos(x, true, bits + 6)?
                && let Some(cosine) = short_argument::sin_or_cos(x, false, bits + 6)?
            {
                return sine.div(&cosine);
            }
            sin_cos_of(x, bits + 6).and_then(|[sine, cosine]| sine.div(&cosine))
        })
    })
}
