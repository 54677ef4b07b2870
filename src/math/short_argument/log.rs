//! The logarithm of a short argument: that of some powers of 2, 3 and 5, and twice a small hyperbolic arc.

use core::f64::consts::LOG2_10;

use super::arcs::{Arcs, Direction};
use super::{factored, general_cost};
use crate::error::Result;
use crate::fixed::Fixed;
use crate::math::ball::Ball;
use crate::math::constants::{Constant, SMOOTH_ARCS, has_smooth_arcs, multiple_of_ln_2, smooth_ln};
use crate::thresholds::Threshold;

const PRIMES: [u128; 3] = [2, 3, 5];
const LOG2_3: f64 = 1.584_962_500_721_156;
const LOG2_5: f64 = LOG2_10 - 1.0;

/// Powers of [`PRIMES`].
type Powers = [i64; 3];

/// `rest` times some powers.
struct Argument {
    rest: u128,
    powers: Powers,
}

impl Argument {
    fn new(mut rest: u128, twos: i64, fives: i64) -> Self {
        let mut threes = 0;
        while rest.is_multiple_of(3) {
            (rest, threes) = (rest / 3, threes + 1);
        }
        Self { rest, powers: [twos, threes, fives] }
    }

    /// The direction whose arc is half the logarithm of what is left without `taken`, unless it is too long.
    fn without(&self, taken: Powers) -> Option<Direction> {
        let mut sides = [self.rest, 1];
        for ((prime, power), taken) in PRIMES.into_iter().zip(self.powers).zip(taken) {
            let side = &mut sides[usize::from(power < taken)];
            *side = side.checked_mul(prime.checked_pow(power.abs_diff(taken).try_into().ok()?)?)?;
        }
        let (above, below) = (i128::try_from(sides[0]).ok()?, i128::try_from(sides[1]).ok()?);
        Some(Direction { run: above.checked_add(below)?, rise: above - below })
    }

    /// The powers to take out, with up to `reach` threes and fives more or less than it has, that leave the
    /// fastest series.
    fn nearest_powers(&self, reach: i64) -> Powers {
        let rest_bits = (self.rest as f64).log2();
        let mut best = (f64::INFINITY, self.powers);
        for threes in -reach..=reach {
            for fives in -reach..=reach {
                let odd_bits = [threes as f64 * LOG2_3, fives as f64 * LOG2_5];
                let bits = rest_bits - odd_bits[0] - odd_bits[1];
                let twos = bits.round();
                // The length of what is left, over the leading zeros of its tangent.
                let length = twos.max(0.0) + odd_bits[0].max(0.0) + odd_bits[1].max(0.0);
                let cost = (length + 6.0) / (1.5 - (bits - twos).abs().max(1e-18).log2());
                if cost < best.0 {
                    let [a, b, c] = self.powers;
                    best = (cost, [a + twos as i64, b + threes, c + fives]);
                }
            }
        }
        best.1
    }
}

pub fn ln(x: &Fixed, bits: i64) -> Result<Option<Ball>> {
    let Some(factored) = factored(x, bits)? else { return Ok(None) };
    let Some(rest) = factored.rest.to_u128() else { return Ok(None) };
    let (argument, log2) = (Argument::new(rest, factored.twos, factored.fives), x.log2());
    let arcs = Arcs { circular: false, bits };
    let smooth_cost =
        if has_smooth_arcs(bits) { 0.0 } else { arcs.cost_of_reciprocals(&SMOOTH_ARCS) };
    let ln_2_cost = if Constant::Ln2.is_at_hand(bits + 64) {
        0.0
    } else {
        arcs.cost_of_reciprocals(&[3]).min(smooth_cost)
    };
    let saves_ln_2 = bits >= Threshold::LogarithmWithoutLn2.bits() && !(-1.0..0.58).contains(&log2);
    let (mut budget, mut best) =
        (general_cost(bits) + if saves_ln_2 { ln_2_cost } else { 0.0 }, None);
    let mut consider = |budget: &mut f64, taken: Powers, constant_cost: f64| {
        let left = argument.without(taken);
        if let Some(plan) = left.and_then(|left| arcs.plan(left, *budget - constant_cost)) {
            (*budget, best) = (plan.cost() + constant_cost, Some((taken, plan)));
        }
    };
    if smooth_cost < budget {
        let reach = i64::from(2 * arcs.reach()).min(16);
        consider(&mut budget, argument.nearest_powers(reach), smooth_cost);
    }
    let twos = log2.round() as i64;
    if twos != 0 {
        consider(&mut budget, [twos, 0, 0], ln_2_cost);
    }
    consider(&mut budget, [0; 3], 0.0);
    let Some((taken, plan)) = best else { return Ok(None) };
    let rest = arcs.sum(&plan)?.shifted(1)?;
    Ok(Some(match taken {
        [0, 0, 0] => rest,
        [twos, 0, 0] => rest.add(&multiple_of_ln_2(twos, bits + 4)?)?,
        _ => rest.add(&smooth_ln(taken, bits + 4)?)?,
    }))
}
