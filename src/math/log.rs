//! Logarithms.

use super::ball::Ball;
use super::constants::{Constant, ln_10, multiple_of_ln_2};
use super::engine::{complement_log, mantissa_log};
use super::factored::Factored;
use super::settle::Destination;
use crate::error::{Error, Result};
use crate::fixed::Fixed;

/// From this precision on, a division costs less than a multiple of ln 2 may.
const DIVISION_BITS: i64 = 1000;

/// `ln |x|` to `bits` bits after the point.
pub fn ln_of(x: &Fixed, bits: i64) -> Result<Ball> {
    let x = Ball::relative(x, bits + 4)?.abs();
    if !x.is_clear_of_zero() {
        return Ok(Ball::UNKNOWN);
    }
    let twos = x.size() as i64;
    if twos == 1 && bits >= DIVISION_BITS && x.to_f64_over(0) < 1.5 {
        return complement_log(&x.sub(&Ball::exact(1))?.div(&x)?, bits + 2);
    }
    let log = mantissa_log(&x, bits + 2)?.negated_if(true);
    if twos == 0 { Ok(log) } else { log.add(&multiple_of_ln_2(twos, bits + 4)?) }
}

fn check_domain(x: &Fixed) -> Result {
    if x.coefficient.sign() > 0 { Ok(()) } else { Err(Error::Domain) }
}

pub fn ln(result: Destination, x: &Fixed) -> Result {
    check_domain(x)?;
    if x.compare_size_with_one()?.is_eq() {
        return result.exactly_whole(0);
    }
    result.approximately(|bits| ln_of(x, bits))
}

/// The logarithm of a decimal is rational only if that is a whole power of the base.
fn log(
    result: Destination,
    x: &Fixed,
    is_power: fn(&Factored) -> bool,
    ln_base: fn(i64) -> Result<Ball>,
) -> Result {
    check_domain(x)?;
    let factored = Factored::new(x)?;
    if *factored.rest == [1] && is_power(&factored) {
        return result.exactly_whole(factored.twos);
    }
    result.approximately(|bits| ln_of(x, bits + 4)?.div(&ln_base(bits + 44)?))
}

pub fn log2(result: Destination, x: &Fixed) -> Result {
    log(result, x, |x| x.fives == 0, |bits| Constant::Ln2.ball(bits))
}

pub fn log10(result: Destination, x: &Fixed) -> Result {
    log(result, x, |x| x.fives == x.twos, ln_10)
}
