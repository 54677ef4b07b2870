//! Many digits of a function of a short argument, which is what people type.
//!
//! Such an argument is a ratio of words, at which binary splitting sums a series far faster than the general
//! way can. Each function here gives `None` unless it expects to win, and otherwise a ball of `bits` bits
//! after the point.

mod arcs;
mod arcsine;
mod log;

use core::f64::consts::{FRAC_PI_4, LOG2_10};

use arcs::{Arcs, Direction};
pub use arcsine::asin_or_acos;
pub use log::ln;

use super::ball::Ball;
use super::constants::Constant;
use super::factored::Factored;
use super::series::{self, PI_COST};
use crate::error::Result;
use crate::fixed::Fixed;
use crate::nat::{gcd, slices};
use crate::thresholds::Threshold;

/// What the general way costs, on the scale of [`series`]. Measured from 10^3 to 10^6 digits.
fn general_cost(bits: i64) -> f64 {
    1.45 * ((bits as f64).log2() - 9.3)
}

/// A ratio in lowest terms.
#[derive(Clone, Copy)]
pub struct Ratio {
    pub above: u64,
    pub below: u64,
}

impl Ratio {
    /// Both parts are below this, which leaves room for their squares.
    const LARGEST: u64 = 1 << 59;

    fn new(above: u128, below: u128) -> Option<Self> {
        let common = gcd::word::gcd(above, below);
        let (above, below) = (above / common, below / common);
        (above.max(below) < Self::LARGEST.into())
            .then_some(Self { above: above as u64, below: below as u64 })
    }

    fn of_factored(x: &Factored) -> Option<Self> {
        let [above, below] = x.fraction();
        Self::new(above?.into(), below?.into())
    }

    /// `|x|`, if it is short and so many bits are wanted that it matters.
    pub fn of(x: &Fixed, bits: i64) -> Result<Option<Self>> {
        if x.is_zero() {
            return Ok(
                (bits >= Threshold::ShortArgument.bits()).then_some(Self { above: 0, below: 1 })
            );
        }
        Ok(factored(x, bits)?.as_ref().and_then(Self::of_factored))
    }

    fn wide(self) -> (u128, u128) {
        (self.above.into(), self.below.into())
    }
}

/// `x`, which is not zero, if it may be short but for trailing zeros.
fn factored(x: &Fixed, bits: i64) -> Result<Option<Factored>> {
    let is_short = || {
        let most_zeros = slices::trailing_zeros(x.limbs()) as f64;
        slices::bit_length(x.limbs()) as f64 <= 128.0 + most_zeros * LOG2_10
    };
    (bits >= Threshold::ShortArgument.bits() && is_short()).then(|| Factored::new(x)).transpose()
}

fn pi_cost(bits: i64) -> f64 {
    if Constant::Pi.is_at_hand(bits + 64) { 0.0 } else { PI_COST }
}

fn quarter_pis(count: i64, bits: i64) -> Result<Ball> {
    if count == 0 {
        return Ok(Ball::exact(0));
    }
    Constant::Pi.ball(bits + 4)?.mul(&Ball::exact(count))?.shifted(-2)
}

/// The angle of the point `(x, y)`, which is not the origin.
///
/// Some multiple of it may lie near a multiple of π/4, and leave a small arc.
pub fn angle(y: &Fixed, x: &Fixed, bits: i64) -> Result<Option<Ball>> {
    let Some((rise, run)) = Ratio::of(y, bits)?.zip(Ratio::of(x, bits)?) else { return Ok(None) };
    let (across, along) = (rise.wide().0 * run.wide().1, run.wide().0 * rise.wide().1);
    let Some(Ratio { above, below }) = Ratio::new(across, along) else { return Ok(None) };
    let sign = if x.is_negative() { -1 } else { 1 };
    let z = Direction { run: sign * i128::from(below), rise: above.into() };
    let in_quarters = (z.rise as f64).atan2(z.run as f64) / FRAC_PI_4;
    let pi_cost = pi_cost(bits);
    let arcs = Arcs { circular: true, bits };
    let (mut budget, mut best) =
        (general_cost(bits) + if in_quarters > 1.0 { pi_cost } else { 0.0 }, None);
    let mut consider = |multiple: u32, quarters: u32| {
        let pi_cost = if quarters == 0 { 0.0 } else { pi_cost };
        let rest = arcs.turned(z, z, multiple - 1);
        let rest = rest.and_then(|z| arcs.turned(z, Direction { run: 1, rise: -1 }, quarters));
        if let Some(plan) = rest.and_then(|rest| arcs.plan(rest, budget - pi_cost)) {
            (budget, best) = (plan.cost() + pi_cost, Some((multiple, quarters, plan)));
        }
    };
    consider(1, 0);
    for multiple in 1..=arcs.reach() {
        let quarters = (f64::from(multiple) * in_quarters).round() as u32;
        if quarters > 0 {
            consider(multiple, quarters);
        }
    }
    let Some((multiple, quarters, plan)) = best else { return Ok(None) };
    let sum = quarter_pis(quarters.into(), bits + 8)?.add(&arcs.sum(&plan)?)?;
    let angle = if multiple == 1 { sum } else { sum.div(&Ball::exact(multiple))? };
    Ok(Some(angle.negated_if(y.is_negative())))
}

/// `e^±|x|`, to `bits` significant bits.
pub fn exp(x: &Fixed, negative: bool, bits: i64) -> Result<Option<Ball>> {
    for_exponential(x, bits)?.map(|x| series::exp(x.above, x.below, negative, bits)).transpose()
}

pub fn sin_or_cos(x: &Fixed, is_sine: bool, bits: i64) -> Result<Option<Ball>> {
    let Some(size) = for_exponential(x, bits)? else { return Ok(None) };
    Ok(Some(
        series::sin_or_cos(size.above, size.below, is_sine, bits)?
            .negated_if(is_sine && x.is_negative()),
    ))
}

/// `|x|`, which is not zero, if the series of the exponential repays.
fn for_exponential(x: &Fixed, bits: i64) -> Result<Option<Ratio>> {
    let repays = |x: &Ratio| {
        x.above / x.below < bits as u64
            && series::exp_cost(x.above, x.below, bits) < general_cost(bits)
    };
    Ok(Ratio::of(x, bits)?.filter(repays))
}
