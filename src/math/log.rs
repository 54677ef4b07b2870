//! Logarithms.

use core::cmp::Ordering;

use super::ball::Ball;
use super::constants::{Constant, ln_10, multiple_of_ln_2};
use super::engine::{negated_complement_log, negated_mantissa_log};
use super::factored::Factored;
use super::settle::{Destination, Side};
use super::{boundary, short_argument};
use crate::error::{Error, Result};
use crate::fixed::Fixed;
use crate::nat::Nat;
use crate::thresholds::Threshold;

/// With fewer places, no argument is so near 1 that raising the precision takes long.
const LONG_SCALE: i64 = 100;

/// `ln |x|` to `bits` bits after the point.
pub fn ln_of(x: &Fixed, bits: i64) -> Result<Ball> {
    if let Some(log) = short_argument::ln(x, bits)? {
        return Ok(log);
    }
    ln_ball(&Ball::relative(x, bits + 4)?.abs(), bits)
}

/// `ln x` to `bits` bits after the point, for a positive `x` with a few more significant ones.
#[inline]
pub fn ln_ball(x: &Ball, bits: i64) -> Result<Ball> {
    if !x.is_clear_of_zero() {
        return Ok(Ball::UNKNOWN);
    }
    let twos = x.log2_above() as i64;
    if twos == 1 && bits >= Threshold::LogarithmWithDivision.bits() && x.to_f64_over(0) < 1.5 {
        return negated_complement_log(&x.sub(&Ball::exact(1))?.div(x)?, bits + 2);
    }
    let log = negated_mantissa_log(x, bits + 2)?.negated_if(true);
    if twos == 0 { Ok(log) } else { log.add(&multiple_of_ln_2(twos, bits + 4)?) }
}

fn check_domain(x: &Fixed) -> Result {
    if x.digits.sign() > 0 { Ok(()) } else { Err(Error::Domain) }
}

/// `x − 1`, if `x` is long and so near 1 that the difference is worth having exactly.
fn excess_over_one(x: &Fixed) -> Result<Option<Fixed>> {
    (-x.exponent > LONG_SCALE && x.log2().abs() < 1e-4).then(|| x.size_less_one()).transpose()
}

/// As [`ln_of`]. For a small excess `δ`, the logarithm is within `|δ|³` of `δ − δ²/2`.
fn ln_with_excess(x: &Fixed, excess: Option<&Fixed>, bits: i64) -> Result<Ball> {
    match excess.filter(|excess| 3.0 * excess.log2_bound() < -(bits.max(8) + 2) as f64) {
        Some(excess) => {
            let excess = Ball::of(excess, bits + 4)?;
            excess.sub(&excess.mul(&excess)?.shifted(-1)?)?.cut(bits + 1)
        }
        None => ln_of(x, bits),
    }
}

/// Settles a logarithm that is far below the last place, or else goes on with the excess of `x` over 1.
fn beside_zero_or(
    mut result: Destination,
    x: &Fixed,
    otherwise: impl FnOnce(Destination, Option<&Fixed>) -> Result,
) -> Result {
    let excess = excess_over_one(x)?;
    if let Some(excess) = &excess {
        result.fit_places_to(|| excess.log2_bound() - 3.0)?;
        if result.is_negligible(excess.log2_bound() + 1.0) {
            return result.beside_zero(excess.is_negative());
        }
    }
    otherwise(result, excess.as_ref())
}

pub fn ln(result: Destination, x: &Fixed) -> Result {
    check_domain(x)?;
    if x.compare_size_with_one()?.is_eq() {
        return result.exactly_whole(0);
    }
    beside_zero_or(result, x, |result, excess| {
        // `ln(1 + δ) < δ`, so its size is less than that of the excess above 1, and greater below 1.
        let compare = |size: &Fixed| {
            let Some(excess) = excess else { return Ok(None) };
            let mut bound = size.try_clone()?;
            bound.digits.set_sign(excess.is_negative());
            let order = if excess.is_negative() { Ordering::Greater } else { Ordering::Less };
            Ok(excess.compare(&bound)?.is_le().then_some(order))
        };
        result.approximately_or_compared(|bits| ln_with_excess(x, excess, bits), compare)
    })
}

/// `ln(1 + x)` to `bits` bits after the point. For a small `x` it is within `x²` of that.
pub fn ln_of_one_plus(x: &Ball, bits: i64) -> Result<Ball> {
    if 2.0 * x.log2_reach() < -(bits.max(8) + 2) as f64 {
        return x.cut(bits + 1);
    }
    ln_ball(&x.add(&Ball::exact(1))?, bits)
}

pub fn log1p(result: Destination, x: &Fixed) -> Result {
    if x.is_negative() && x.compare_size_with_one()?.is_ge() {
        return Err(Error::Domain);
    }
    // An exact sum loses nothing near -1, and keeps a short argument short.
    if (-8.0..64.0).contains(&x.log2_bound()) {
        return ln(result, &x.plus_whole(1)?);
    }
    let side = if x.is_negative() { Side::Above } else { Side::Below };
    result.tangent_to((x, &1.into()), 2, side, |result| {
        result.approximately(|bits| {
            ln_of_one_plus(&Ball::of(x, bits.max(16) + 6 - x.log2_bound().max(0.0) as i64)?, bits)
        })
    })
}

/// To the base `2·5^fives`. The logarithm of a decimal is rational only if that is a whole power of the base.
fn log(result: Destination, x: &Fixed, fives: i64, ln_base: fn(i64) -> Result<Ball>) -> Result {
    check_domain(x)?;
    let factored = Factored::new(x)?;
    if *factored.rest == [1] && factored.fives == fives * factored.twos {
        return result.exactly_whole(factored.twos);
    }
    let compare = |size: &Fixed| {
        let [Some(numerator), Some(denominator)] = Factored::new(size)?.fraction() else {
            return Ok(None);
        };
        let exponent = i128::from(denominator) * x.compare_size_with_one()? as i128;
        let base = Factored { rest: Nat::small(1), twos: 1, fives };
        factored.compare_powers(exponent, &base, numerator, boundary::most_limbs(x, size))
    };
    beside_zero_or(result, x, |result, excess| {
        let approximate = |bits| {
            if excess.is_none() && bits >= Threshold::LogarithmWithDivision.bits() {
                // The base goes first, as the constants that it is made of may serve the logarithm too.
                let base = ln_base(bits + x.log2().abs().max(1.0).log2() as i64 + 10)?;
                return ln_of(x, bits + 4)?.div(&base);
            }
            let ln = ln_with_excess(x, excess, bits + 4)?;
            ln.div(&ln_base((bits as f64 + ln.log2_above()).max(0.0) as i64 + 8)?)
        };
        result.approximately_or_compared(approximate, compare)
    })
}

pub fn log2(result: Destination, x: &Fixed) -> Result {
    log(result, x, 0, |bits| Constant::Ln2.ball(bits))
}

pub fn log10(result: Destination, x: &Fixed) -> Result {
    log(result, x, 1, ln_10)
}
