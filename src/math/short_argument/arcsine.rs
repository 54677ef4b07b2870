//! The arcsine and arccosine of a short argument. A small multiple of the angle may lie near a right angle.

use core::f64::consts::FRAC_PI_2;
use core::iter::successors;

use super::{Ratio, general_cost, pi_cost, quarter_pis};
use crate::error::Result;
use crate::fixed::Fixed;
use crate::math::arc_series::{ArcSeries, Cost, Tangent};
use crate::math::ball::Ball;
use crate::nat::gcd;

/// A multiple of the angle whose cosine is a [`Ratio`], as some right angles and a small arc.
struct Turn {
    multiple: i64,
    right_angles: i64,
    /// That of the small arc.
    squared_tangent: Tangent,
    is_short_of_them: bool,
}

impl Turn {
    /// The first multiples, while their cosines are short. These follow Chebyshev's recurrence, and so do their
    /// sines over the first one.
    fn all(cosine: Ratio) -> impl Iterator<Item = Self> {
        let (r, q) = (i128::from(cosine.above), i128::from(cosine.below));
        let in_right_angles = (r as f64 / q as f64).acos() / FRAC_PI_2;
        let next = move |[earlier, last]: [i128; 2]| [last, 2 * r * last - q * q * earlier];
        let states = successors(Some((q, [1, r], [0, 1])), move |&(below, cosines, sines)| {
            (below * q < Ratio::LARGEST.into()).then(|| (below * q, next(cosines), next(sines)))
        });
        (1..=4).zip(states).filter_map(move |(multiple, (below, [_, cosine], [_, sine]))| {
            let right_angles = (multiple as f64 * in_right_angles).round() as i64;
            let common = gcd::word::gcd(cosine.unsigned_abs(), below as u128);
            let (whole, square) =
                ((below as u128 / common).pow(2), (cosine.unsigned_abs() / common).pow(2));
            let rise = if right_angles % 2 == 1 { square } else { whole - square };
            let is_short_of_them = [-sine, cosine, sine, -cosine][right_angles as usize % 4] > 0;
            let squared_tangent = (rise, whole - rise);
            (2 * rise <= whole).then_some(Self {
                multiple,
                right_angles,
                squared_tangent,
                is_short_of_them,
            })
        })
    }
}

/// For `|x| ≤ 1`.
pub fn asin_or_acos(x: &Fixed, is_sine: bool, bits: i64) -> Result<Option<Ball>> {
    let Some(size) = Ratio::of(x, bits)? else { return Ok(None) };
    let sign = if x.is_negative() { -1 } else { 1 };
    // The two angles of any number make a right angle, and the arcsine is odd.
    let right_angles = |turn: &Turn| {
        let of_sine = sign * (turn.multiple - turn.right_angles);
        if is_sine { of_sine } else { turn.multiple - of_sine }
    };
    let pi_cost = |turn: &Turn| if right_angles(turn) == 0 { 0.0 } else { pi_cost(bits) };
    let series = |turn: &Turn| {
        (turn.squared_tangent.0 != 0)
            .then(|| ArcSeries::of_squared_tangent(turn.squared_tangent, true))
    };
    let cost = |turn: &Turn| {
        pi_cost(turn) + series(turn).map_or(0.0, |series| Cost::NOTHING.with(series, bits).total)
    };
    // The general way needs a root and a quotient more, and π where the angle itself does.
    let budget =
        general_cost(bits) + 1.0 + Turn::all(size).next().map_or(0.0, |turn| pi_cost(&turn));
    let best = Turn::all(size).min_by(|a, b| cost(a).total_cmp(&cost(b)));
    let Some(turn) = best.filter(|turn| cost(turn) < budget) else { return Ok(None) };
    let arc = match series(&turn) {
        None => Ball::exact(0).cut(bits + 8)?,
        Some(series) => {
            let (rise, run) = turn.squared_tangent;
            let square = Ball::exact(rise).mul(&Ball::exact(run))?;
            series.sum(bits + 8)?.mul(&square.with_precision(bits + 8)?.sqrt()?)?
        }
    };
    let arc = arc.negated_if(turn.is_short_of_them ^ is_sine ^ x.is_negative());
    let sum = quarter_pis(2 * right_angles(&turn), bits + 8)?.add(&arc)?;
    sum.div(&Ball::exact(turn.multiple)).map(Some)
}
