//! The inverse hyperbolic functions, as logarithms.

use core::cmp::Ordering;

use super::ball::Ball;
use super::distance::Distance;
use super::log::{ln_ball, ln_of_one_plus};
use super::settle::{Destination, Side};
use crate::error::{Error, Result};
use crate::fixed::Fixed;

/// `ln(|x| + √(x² + 1))`.
pub fn asinh(result: Destination, x: &Fixed) -> Result {
    result.odd(x, Side::Below, |result| {
        result.approximately(|bits| {
            if let Some(value) = Ball::of_negligible_power(x, 3, bits)? {
                return Ok(value);
            }
            let size = Ball::of(x, bits.max(16) + 8 - x.log2_bound().max(0.0) as i64)?.abs();
            let root = size.mul(&size)?.add(&Ball::exact(1))?.sqrt()?;
            Ok(ln_ball(&size.add(&root)?, bits + 2)?.negated_if(x.is_negative()))
        })
    })
}

/// `ln(1 + δ + √(δ·(δ + 2)))` for `δ = x − 1`. For a small `δ`, it is a little under `√(2δ)`.
pub fn acosh(mut result: Destination, x: &Fixed) -> Result {
    match x.compare(&1.into())? {
        Ordering::Less => return Err(Error::Domain),
        Ordering::Equal => return result.exactly_whole(0),
        Ordering::Greater => {}
    }
    let distance = Distance::of(x)?;
    let log2 = distance.log2_bound().min(0.0) / 2.0;
    result.fit_places_to(|| log2 - 1.0)?;
    if result.is_negligible(log2 + 1.0) {
        return result.beside_zero(false);
    }
    result.approximately(|bits| {
        let significant = (bits + log2 as i64).max(16) + 10;
        let excess = distance.ball(significant)?;
        let root = excess.mul(&excess.cut(significant)?.add(&Ball::exact(2))?)?.sqrt()?;
        ln_of_one_plus(&excess.add(&root)?, bits + 2)
    })
}

/// `ln(1 + 2·|x| / (1 − |x|)) / 2`.
pub fn atanh(result: Destination, x: &Fixed) -> Result {
    if x.compare_size_with_one()?.is_ge() {
        return Err(Error::Domain);
    }
    result.odd(x, Side::Above, |result| {
        let distance = Distance::of(x)?;
        result.approximately(|bits| {
            if let Some(value) = Ball::of_negligible_power(x, 3, bits)? {
                return Ok(value);
            }
            let precise = bits.max(16) + 10;
            let ratio = Ball::of(x, precise)?.div(&distance.ball(precise)?)?.abs();
            Ok(ln_of_one_plus(&ratio.shifted(1)?, bits + 2)?
                .shifted(-1)?
                .negated_if(x.is_negative()))
        })
    })
}
