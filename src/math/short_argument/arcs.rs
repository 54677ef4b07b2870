//! The cheapest way to sum the arc of a rational tangent, circular or hyperbolic.
//!
//! A series is fast if its tangent is small and has a short numerator. So a multiple of the arc of some `1/n`,
//! `2/n`, `4/n` or `8/n` is taken off, and the same is done to what is left, for as long as that saves time.

use crate::error::Result;
use crate::math::arc_series::{self, ArcSeries, Cost, MOST_ARCS, Tangent};
use crate::math::ball::Ball;
use crate::nat::gcd;

/// The least that an arc adds to a plan, unless its tangent is so near `1/n` as only luck gives.
const LEAST_COST: f64 = 1.4;
/// A double tells which reciprocals are nearest to a tangent, down to that of this number.
const LARGEST_STEP: f64 = 1e15;

/// A sum of multiples of arcs.
#[derive(Clone, Copy)]
pub struct Plan {
    parts: [(i64, Tangent); MOST_ARCS],
    len: usize,
    cost: Cost,
}

impl Plan {
    const EMPTY: Self = Self { parts: [(0, (0, 1)); _], len: 0, cost: Cost::NOTHING };

    pub fn cost(&self) -> f64 {
        self.cost.total
    }
}

/// A tangent of either sign, `rise / run`.
#[derive(Clone, Copy)]
pub struct Direction {
    pub run: i128,
    pub rise: i128,
}

#[derive(Clone, Copy)]
pub struct Arcs {
    pub circular: bool,
    pub bits: i64,
}

impl Arcs {
    /// The largest multiple that is tried. The search then takes about a hundredth of the time.
    pub fn reach(self) -> u32 {
        let doublings = self.bits.ilog2().saturating_sub(13);
        (3 * doublings).saturating_sub(2).clamp(1, 16)
    }

    /// That of the arcs of some `1/n`.
    pub fn cost_of_reciprocals(self, all: &[u64]) -> f64 {
        let with = |plan: Plan, &below: &u64| self.extended(plan, 1, (1, below.into()));
        all.iter().fold(Plan::EMPTY, with).cost()
    }

    fn extended(self, mut plan: Plan, count: i64, tangent: Tangent) -> Plan {
        let series = ArcSeries::of_tangent(tangent, self.circular);
        plan.parts[plan.len] = (count, tangent);
        Plan { len: plan.len + 1, cost: plan.cost.with(series, self.bits), ..plan }
    }

    /// The direction whose arc is that of `z` and `count` times that of `by`, unless it is too long.
    pub fn turned(self, mut z: Direction, by: Direction, count: u32) -> Option<Direction> {
        for _ in 0..count {
            let (along, across) = (z.run.checked_mul(by.run)?, z.rise.checked_mul(by.rise)?);
            z = Direction {
                run: if self.circular {
                    along.checked_sub(across)
                } else {
                    along.checked_add(across)
                }?,
                rise: z.rise.checked_mul(by.run)?.checked_add(z.run.checked_mul(by.rise)?)?,
            };
        }
        Some(z)
    }

    /// The cheapest plan that was found for the arc of `z`, if it costs less than `budget`.
    pub fn plan(self, z: Direction, budget: f64) -> Option<Plan> {
        self.completed(Plan::EMPTY, z, budget)
    }

    /// What the arc of `z` would cost in up to so many `parts`, with more luck than most have.
    ///
    /// Taking off the nearest `1/n` lengthens a tangent by its leading zeros, and doubles those.
    fn hope(self, z: Direction, parts: usize) -> f64 {
        let run_bits = z.run.ilog2() + 1;
        let mut length = run_bits - (z.run | z.rise).trailing_zeros();
        let mut zeros = run_bits.saturating_sub(z.rise.unsigned_abs().ilog2()).max(1);
        let (mut least, mut spent) = (f64::INFINITY, 0.0);
        for _ in 0..parts {
            least = least.min(spent + Cost::guess(length, zeros, self.bits));
            spent += Cost::guess(zeros, zeros, self.bits);
            length += zeros;
            zeros = length.min(2 * zeros + 3);
        }
        0.85 * least
    }

    fn completed(self, start: Plan, z: Direction, mut budget: f64) -> Option<Plan> {
        if z.run <= 0 || z.rise == 0 {
            return (z.run > 0 && start.cost() < budget).then_some(start);
        }
        if start.cost() + self.hope(z, MOST_ARCS - start.len) >= budget {
            return None;
        }
        let sign = z.rise.signum();
        let tangent @ (above, below) = lowest_terms(z.rise.unsigned_abs(), z.run as u128);
        let mut best = None;
        if 2 * above <= below {
            best = Some(self.extended(start, sign as i64, tangent))
                .filter(|plan| plan.cost() < budget);
        }
        budget = best.map_or(budget, |best| best.cost());
        if above == 1 && below > 1 || start.cost() + 2.0 * LEAST_COST >= budget {
            return best;
        }
        let z = Direction { run: below as i128, rise: sign * above as i128 };
        for (count, part) in self.steps(tangent) {
            budget = best.map_or(budget, |best| best.cost());
            let start = self.extended(start, sign as i64 * i64::from(count), part);
            if start.cost() >= budget {
                continue;
            }
            let back = Direction { run: part.1 as i128, rise: -sign * part.0 as i128 };
            let rest = self.turned(z, back, count);
            best = rest.and_then(|rest| self.completed(start, rest, budget)).or(best);
        }
        best
    }

    /// Each count and tangent of which so many arcs come just over or just under that of `whole`.
    fn steps(self, (above, below): Tangent) -> impl Iterator<Item = (u32, Tangent)> {
        let (whole, zeros) =
            (above as f64 / below as f64, below.ilog2().saturating_sub(above.ilog2()));
        let arc = if self.circular { whole.atan() } else { whole.atanh() };
        let kinds = match self.reach() {
            ..6 => 2,
            6..12 => 3,
            _ => 5,
        };
        // What is left after more would be too long.
        let most = self.reach().min((127 - below.ilog2()) / zeros.max(1));
        (1..=most).flat_map(move |count| {
            let share = arc / f64::from(count);
            let n = (if self.circular { share.tan() } else { share.tanh() }).recip();
            let nearest_odd = move |above: u32| (above.into(), (f64::from(above) * n) as u64 | 1);
            let tangents: [(u64, u64); _] = [
                (1, n as u64),
                (1, (n + 1.0) as u64),
                nearest_odd(2),
                nearest_odd(4),
                nearest_odd(8),
            ];
            tangents
                .into_iter()
                .take(if n < LARGEST_STEP { kinds } else { 0 })
                .filter(|&(above, below)| below >= 2 * above)
                .map(move |(above, below)| (count, (above.into(), below.into())))
        })
    }

    /// To as many bits after the point as were asked for.
    pub fn sum(self, plan: &Plan) -> Result<Ball> {
        let bits = self.bits + 12;
        let mut sum = Ball::exact(0).cut(bits)?;
        let tangents = plan.parts.map(|(_, tangent)| tangent);
        arc_series::arcs(&tangents[..plan.len], self.circular, bits, |i, arc| {
            sum = sum.add(&arc.mul(&Ball::exact(plan.parts[i].0))?)?;
            Ok(())
        })?;
        Ok(sum)
    }
}

fn lowest_terms(above: u128, below: u128) -> Tangent {
    match gcd::word::gcd(above, below) {
        1 => (above, below),
        common => (above / common, below / common),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, trials};

    /// Plans for millions of digits, summed to a few hundred, beside the one series of the whole tangent.
    #[test]
    fn a_plan_sums_to_its_arc() {
        let (mut random, mut longest, mut widest) = (Random::new(58), 0, 0);
        for circular in trials(150).flat_map(|_| [true, false]) {
            let run = 2 + random.size(1 << 20) as u128;
            let rise = 1 + random.below(run as usize / 2) as u128;
            let sign = random.pick(&[1, -1]);
            let z = Direction { run: run as i128, rise: sign * rise as i128 };
            let plan = Arcs { circular, bits: 1 << 22 }.plan(z, 30.0).unwrap();
            longest = longest.max(plan.len);
            widest = widest.max(plan.parts[plan.len - 1].1.1);
            let found = Arcs { circular, bits: 1000 }.sum(&plan).unwrap();
            let whole = ArcSeries::of_tangent((rise, run), circular).sum(1000).unwrap();
            let whole = whole.mul(&Ball::exact(z.rise * z.run)).unwrap();
            let difference = found.sub(&whole).unwrap();
            assert!(
                difference.log2_above().max(difference.error) < -990.0,
                "{rise}/{run} {circular}"
            );
        }
        assert!(longest >= 3 && widest > u64::MAX.into());
    }
}
