//! The inverse trigonometric functions, each as the angle of a point.

use super::ball::{Ball, sum_of_errors};
use super::constants::{Constant, half_pi};
use super::settle::{Destination, Side};
use super::{engine, short_argument};
use crate::error::{Error, Result};
use crate::fixed::Fixed;

/// `atan |x|`, for `|x|` not much above 1. A small `x` is within `|x|³` of it.
fn small_angle(x: Ball, bits: i64) -> Result<Ball> {
    if 3.0 * sum_of_errors(x.log2_above(), x.error) < -(bits + 1) as f64 {
        return x.abs().cut(bits);
    }
    engine::atan(&x, bits)
}

/// The angle of `(x, y)`, from -π to π. The signs are given apart, as a ball may blur them.
/// One of the two must be inexact.
fn angle(y: Ball, x: Ball, [y_negative, x_negative]: [bool; 2], bits: i64) -> Result<Ball> {
    let (y, x) = (y.abs(), x.abs());
    let common = y.log2_above().max(x.log2_above()).max(-1e18) as i64;
    let mut angle = if y.to_f64_over(common) <= x.to_f64_over(common) {
        small_angle(y.div(&x)?, bits)?
    } else {
        half_pi(bits + 4)?.sub(&small_angle(x.div(&y)?, bits)?)?
    };
    if x_negative {
        angle = Constant::Pi.ball(bits + 4)?.sub(&angle)?;
    }
    Ok(angle.negated_if(y_negative))
}

pub fn atan(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Below, |result| {
        result.approximately(|bits| {
            if let Some(angle) = short_argument::angle(x, &1.into(), bits)? {
                return Ok(angle);
            }
            let tangent = Ball::of(x, bits + 4 - (x.log2_bound() as i64).max(0))?;
            if tangent.log2_above() <= 0.0 {
                return Ok(small_angle(tangent, bits + 2)?.negated_if(x.is_negative()));
            }
            angle(tangent, Ball::exact(1), [x.is_negative(), false], bits + 2)
        })
    })
}

pub fn atan2(result: Destination, y: &Fixed, x: &Fixed) -> Result {
    let general = |result: Destination| {
        result.approximately(|bits| {
            if let Some(angle) = short_argument::angle(y, x, bits)? {
                return Ok(angle);
            }
            let signs = [y.is_negative(), x.is_negative()];
            angle(
                Ball::relative(y, bits.max(24) + 6)?,
                Ball::relative(x, bits.max(24) + 6)?,
                signs,
                bits + 2,
            )
        })
    };
    match x.digits.sign() {
        0 if y.is_zero() => Err(Error::Domain),
        1 => result.odd_in_ratio((y, x), Side::Below, general),
        _ => general(result),
    }
}

pub fn atan_reciprocal(mut result: Destination, n: i64) -> Result {
    if n == 0 {
        return Err(Error::DivisionByZero);
    }
    result.fit_places_to(|| -2.0 - f64::from(n.unsigned_abs().ilog2()))?;
    result.approximately(|bits| {
        match short_argument::angle(&n.signum().into(), &n.unsigned_abs().into(), bits)? {
            Some(angle) => Ok(angle),
            None if n.unsigned_abs() == 1 => {
                Ok(Constant::Pi.ball(bits)?.shifted(-2)?.negated_if(n < 0))
            }
            None => angle(Ball::exact(1).cut(bits + 6)?, Ball::exact(n), [n < 0, false], bits + 4),
        }
    })
}

/// A sine or a cosine, which gives a point on the unit circle.
struct Coordinate<'a> {
    x: &'a Fixed,
    /// `|x| − 1`, if `x` is so near 1 that forming it from a ball would lose digits.
    excess: Option<Fixed>,
}

impl<'a> Coordinate<'a> {
    fn new(x: &'a Fixed) -> Result<Self> {
        if x.compare_size_with_one()?.is_gt() {
            return Err(Error::Domain);
        }
        let is_near = !x.is_zero() && x.log2() > -1e-4;
        Ok(Self { x, excess: is_near.then(|| x.size_less_one()).transpose()? })
    }

    /// `|x|` and `√(1 − x²)`.
    fn point(&self, bits: i64) -> Result<(Ball, Ball)> {
        let one = Ball::exact(1);
        let Some(excess) = &self.excess else {
            let x = Ball::of(self.x, bits + 32)?;
            let other = one.sub(&x.mul(&x)?)?.sqrt()?;
            return Ok((x, other));
        };
        if excess.is_zero() {
            return Ok((one.cut(bits + 32)?, Ball::exact(0)));
        }
        let excess = Ball::relative(excess, (bits + excess.log2_bound() as i64 / 2).max(0) + 32)?;
        let x = one.add(&excess)?;
        let other = excess.mul(&one.add(&x)?)?.abs().sqrt()?;
        Ok((x, other))
    }
}

pub fn asin(result: Destination, x: &Fixed) -> Result {
    let sine = Coordinate::new(x)?;
    result.odd(x, Side::Above, |result| {
        result.approximately(|bits| {
            if let Some(angle) = short_argument::asin_or_acos(x, true, bits)? {
                return Ok(angle);
            }
            let (sine, cosine) = sine.point(bits)?;
            angle(sine, cosine, [x.is_negative(), false], bits + 4)
        })
    })
}

pub fn acos(mut result: Destination, x: &Fixed) -> Result {
    let cosine = Coordinate::new(x)?;
    if let Some(excess) = cosine.excess.as_ref().filter(|_| !x.is_negative()) {
        if excess.is_zero() {
            return result.exactly_whole(0);
        }
        // The angle is a little over `√(2·(1 − x))`.
        let log2 = excess.log2_bound() / 2.0;
        result.fit_places_to(|| log2 - 1.0)?;
        if result.is_negligible(log2 + 1.0) {
            return result.beside_zero(false);
        }
    }
    result.approximately(|bits| {
        if let Some(angle) = short_argument::asin_or_acos(x, false, bits)? {
            return Ok(angle);
        }
        let (cosine, sine) = cosine.point(bits)?;
        angle(sine, cosine, [false, x.is_negative()], bits + 4)
    })
}
