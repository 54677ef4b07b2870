//! The inverse trigonometric functions, each as the angle of a point.

use core::cmp::Ordering;

use super::ball::Ball;
use super::constants::{Constant, arc_of_reciprocal, half_pi};
use super::engine;
use super::settle::{Destination, Side};
use crate::error::{Error, Result};
use crate::fixed::Fixed;

/// Below this precision, the general method is faster than binary splitting.
const SPLITTING_BITS: i64 = 1000;

/// The angle of `(x, y)`, from -π to π. The signs are given apart, as a ball may blur them.
/// One of the two must be inexact.
fn angle(y: Ball, x: Ball, [y_negative, x_negative]: [bool; 2], bits: i64) -> Result<Ball> {
    let (y, x) = (y.abs(), x.abs());
    let common = y.size().max(x.size()).max(-1e18) as i64;
    let mut angle = if y.to_f64_over(common) <= x.to_f64_over(common) {
        engine::atan(&y.div(&x)?, bits)?
    } else {
        half_pi(bits + 4)?.sub(&engine::atan(&x.div(&y)?, bits)?)?
    };
    if x_negative {
        angle = Constant::Pi.ball(bits + 4)?.sub(&angle)?;
    }
    Ok(angle.negated_if(y_negative))
}

pub fn atan(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Below, |result| {
        result.approximately(|bits| {
            let tangent = Ball::of(x, bits + 4 - (x.log2_bound() as i64).max(0))?;
            if tangent.size() <= 0.0 {
                return Ok(engine::atan(&tangent, bits + 2)?.negated_if(x.is_negative()));
            }
            angle(tangent, Ball::exact(1), [x.is_negative(), false], bits + 2)
        })
    })
}

pub fn atan2(result: Destination, y: &Fixed, x: &Fixed) -> Result {
    let general = |result: Destination| {
        result.approximately(|bits| {
            let signs = [y.is_negative(), x.is_negative()];
            angle(
                Ball::relative(y, bits.max(24) + 6)?,
                Ball::relative(x, bits.max(24) + 6)?,
                signs,
                bits + 2,
            )
        })
    };
    match x.coefficient.sign() {
        0 if y.is_zero() => Err(Error::Domain),
        1 => result.odd_in_ratio((y, x), Side::Below, general),
        _ => general(result),
    }
}

pub fn atan_reciprocal(mut result: Destination, n: i64) -> Result {
    if n == 0 {
        return Err(Error::DivisionByZero);
    }
    result.expect(|| -2.0 - f64::from(n.unsigned_abs().ilog2()))?;
    result.approximately(|bits| match n.unsigned_abs() {
        1 => Ok(Constant::Pi.ball(bits)?.shifted(-2)?.negated_if(n < 0)),
        size if bits >= SPLITTING_BITS => {
            Ok(arc_of_reciprocal(size, true, bits + 4)?.negated_if(n < 0))
        }
        _ => angle(Ball::exact(1).cut(bits + 6)?, Ball::exact(n), [n < 0, false], bits + 4),
    })
}

/// `x` and `√(1 − x²)`: a point on the unit circle.
fn on_circle(x: &Fixed, to_one: Ordering, bits: i64) -> Result<(Ball, Ball)> {
    let x = Ball::of(x, bits + 32)?;
    let other =
        if to_one.is_eq() { Ball::exact(0) } else { Ball::exact(1).sub(&x.mul(&x)?)?.sqrt()? };
    Ok((x, other))
}

fn within_one(x: &Fixed) -> Result<Ordering> {
    Some(x.compare_size_with_one()?).filter(|order| order.is_le()).ok_or(Error::Domain)
}

pub fn asin(result: Destination, x: &Fixed) -> Result {
    let to_one = within_one(x)?;
    result.odd(x, Side::Above, |result| {
        result.approximately(|bits| {
            on_circle(x, to_one, bits)
                .and_then(|(sine, cosine)| angle(sine, cosine, [x.is_negative(), false], bits + 4))
        })
    })
}

pub fn acos(result: Destination, x: &Fixed) -> Result {
    let to_one = within_one(x)?;
    if to_one.is_eq() && !x.is_negative() {
        return result.exactly_whole(0);
    }
    result.approximately(|bits| {
        on_circle(x, to_one, bits)
            .and_then(|(cosine, sine)| angle(sine, cosine, [false, x.is_negative()], bits + 4))
    })
}
