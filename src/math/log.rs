//! Logarithms.

use super::ball::Ball;
use super::constants::{Constant, ln_10};
use super::engine::{decay, small_arc};
use super::pow::Factored;
use super::settle::Destination;
use crate::error::{Error, Result};
use crate::fixed::Fixed;

/// `ln x` to `bits` bits after the point, for a positive `x`.
///
/// With `x = m·2^k` and a guess `g` at `−ln m`, it is `k·ln 2 − g + 2·atanh((m − e^-g) / (m + e^-g))`.
pub fn ln_ball(x: Ball, bits: i64) -> Result<Ball> {
    if !x.is_clear_of_zero() {
        return Ok(Ball::UNKNOWN);
    }
    let mut k = x.size() as i64;
    if k == 1 && x.sub(&Ball::exact(1))?.size() < -super::engine::guess_bits(bits) as f64 {
        k = 0;
    }
    let m = x.shifted(-k)?;
    let guess = Ball::guess(
        bits,
        || -m.to_f64_over(0).ln(),
        |bits| Ok(ln_ball(m.cut(bits + 8)?, bits)?.negated_if(true)),
    )?;
    let near = decay(&guess, bits)?;
    let correction = small_arc::<false>(&m.sub(&near)?.div(&m.add(&near)?)?, bits)?;
    let log = correction.add(&correction)?.sub(&guess)?;
    if k == 0 {
        return Ok(log);
    }
    log.add(
        &Constant::Ln2
            .ball(bits + 2 + i64::from(k.unsigned_abs().ilog2()))?
            .mul(&Ball::exact(k))?,
    )
}

#[inline(always)]
pub fn ln_of(x: &Fixed, bits: i64) -> Result<Ball> {
    ln_ball(Ball::relative(x, bits + 4)?.abs(), bits + 2)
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
