//! The exponential and the hyperbolic functions.

use core::f64::consts::LOG2_E;

use super::ball::Ball;
use super::constants::multiple_of_ln_2;
use super::engine::decay;
use super::settle::{Destination, Side};
use super::short_argument;
use crate::error::Result;
use crate::fixed::Fixed;
use crate::host::{as_len, progress};
use crate::thresholds::Threshold;

/// `e^x` to `bits` significant bits, for `|x|` below 2^40.
pub fn exp_ball(x: Ball, bits: i64) -> Result<Ball> {
    if x.error > -4.0 {
        return Ok(Ball::UNKNOWN);
    }
    if x.log2_above() <= 0.0 && (x.mid.negative || x.mid.is_zero()) {
        return decay(&x, bits + 2);
    }
    if bits >= Threshold::ExponentialBySquaring.bits() && x.log2_above() <= 8.0 {
        let (halvings, negative) = (x.log2_above().max(0.0) as i64, x.mid.negative);
        let value = decay(&x.shifted(-halvings)?, bits + 64)?.power(1 << halvings, bits + 8)?;
        return if negative { Ok(value) } else { Ball::exact(1).div(&value) };
    }
    // `e^x = 2^k·e^-r`, with `r = k·ln 2 − x` between 0 and 0.71.
    let k = (x.to_f64_over(0) * LOG2_E + 1.01 + 1e13) as i64 - 10_000_000_000_000;
    decay(&multiple_of_ln_2(k, bits + 3)?.sub(&x)?, bits + 1)?.shifted(k)
}

/// `log2(e^|x|)`, to within a part in 10^12 for each limb of `x`; for `|x| < 1`, only an upper bound.
#[inline]
fn growth(x: &Fixed) -> f64 {
    if x.log2_bound() < 0.0 { LOG2_E } else { x.log2().min(1000.0).exp2() * LOG2_E }
}

/// The bits that `e^|x|` has before its point, or an error if that is too many.
#[inline(always)]
fn checked_growth(result: &mut Destination, x: &Fixed) -> Result<i64> {
    let growth = growth(x);
    // The least of the functions here is sinh, which is just under half of a large `e^|x|`.
    let doubt = growth * 1e-12 * x.limbs().len() as f64 + if growth > 8.0 { 1.01 } else { 3.0 };
    result.check_size(growth - doubt)?;
    if growth > 4.0 {
        result.fit_places_to(|| growth - 2.0)?;
    }
    Ok(growth as i64 + 1)
}

/// `e^±|x|`, to `bits` significant bits.
fn exp_of(x: &Fixed, negative: bool, bits: i64) -> Result<Ball> {
    match short_argument::exp(x, negative, bits)? {
        Some(value) => Ok(value),
        None => exp_ball(Ball::of(x, bits + 3)?.abs().negated_if(negative), bits),
    }
}

pub fn exp(mut result: Destination, x: &Fixed) -> Result {
    if x.is_zero() {
        return result.exactly_whole(1);
    }
    if result.is_negligible(x.log2_bound() + 1.0) {
        return result.beside_one(false, if x.is_negative() { Side::Below } else { Side::Above });
    }
    if !x.is_negative() {
        let growth = checked_growth(&mut result, x)?;
        let _watch = progress::watch(as_len(growth as u64 / 64))?;
        return result.approximately(|bits| exp_of(x, false, bits + growth));
    }
    let decline = (growth(x) - LOG2_E).max(0.0);
    result.fit_places_to(|| -decline - 2.0)?;
    if result.is_negligible(-decline * (1.0 - 1e-5)) {
        return result.beside_zero(false);
    }
    result.approximately(|bits| exp_of(x, true, bits - decline as i64))
}

/// `e^x − 1`, which is above `x`, and for a small one by less than `x²`.
pub fn expm1(result: Destination, x: &Fixed) -> Result {
    let negative = x.is_negative();
    let side = if negative { Side::Below } else { Side::Above };
    result.tangent_to((x, &1.into()), 2, side, |mut result| {
        let growth = match negative {
            false => checked_growth(&mut result, x)?,
            true if result.is_negligible(LOG2_E - growth(x) * (1.0 - 1e-5)) => {
                return result.beside_one(true, Side::Below);
            }
            true => 0,
        };
        let _watch = progress::watch(as_len(growth as u64 / 64))?;
        result.approximately(|bits| match Ball::of_negligible_power(x, 2, bits)? {
            Some(value) => Ok(value),
            None => exp_of(x, negative, bits + growth + 2)?.cut(bits + 2)?.sub(&Ball::exact(1)),
        })
    })
}

/// `(e^|x| ± e^-|x|) / 2`.
fn hyperbolic(mut result: Destination, x: &Fixed, is_sine: bool) -> Result {
    let growth = checked_growth(&mut result, x)?;
    let _watch = progress::watch(as_len(growth as u64 / 64))?;
    result.approximately(|bits| {
        let falling = exp_of(x, true, bits + growth + 5)?;
        let sum = Ball::exact(1).div(&falling)?.add(&falling.negated_if(is_sine))?;
        Ok(sum.shifted(-1)?.negated_if(is_sine && x.is_negative()))
    })
}

pub fn sinh(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Above, |result| hyperbolic(result, x, true))
}

pub fn cosh(result: Destination, x: &Fixed) -> Result {
    result.even(x, Side::Above, |result| hyperbolic(result, x, false))
}

/// `(1 − e^-2|x|) / (1 + e^-2|x|)`, which is within `2·e^-2|x|` of 1.
pub fn tanh(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Below, |result| {
        if result.is_negligible(1.0 - 2.0 * (growth(x) * (1.0 - 1e-5) - LOG2_E)) {
            return result.beside_one(x.is_negative(), Side::Below);
        }
        result.approximately(|bits| {
            let root = exp_of(x, true, bits + 9)?;
            let (falling, one) = (root.mul(&root)?, Ball::exact(1));
            Ok(one.sub(&falling)?.div(&one.add(&falling)?)?.negated_if(x.is_negative()))
        })
    })
}
