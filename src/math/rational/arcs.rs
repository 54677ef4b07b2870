//! The cheapest way to sum the arc of a rational tangent, circular or hyperbolic.
//!
//! A series is fast if its tangent is small and has a short numerator. So a multiple of the arc of some `1/n` or
//! `2/n` is taken off, and the same is done to what is left, for as long as that saves time.

use super::Ratio;
use crate::error::Result;
use crate::math::arc_series::{self, ArcSeries, Cost, LEAST_COST, MOST_ARCS};
use crate::math::ball::Ball;

/// A sum of multiples of arcs.
#[derive(Clone, Copy)]
pub struct Plan {
    parts: [(i64, Ratio); MOST_ARCS],
    len: usize,
    cost: Cost,
}

impl Plan {
    const EMPTY: Self =
        Self { parts: [(0, Ratio { above: 0, below: 1 }); _], len: 0, cost: Cost::NOTHING };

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
    /// The largest multiple that is tried. The search then takes a hundredth of the time, or less.
    pub fn reach(self) -> u32 {
        let doublings = self.bits.ilog2().saturating_sub(13);
        doublings.max(doublings * doublings / 4).clamp(1, 16)
    }

    /// That of the arcs of some `1/n`.
    pub fn cost_of_reciprocals(self, all: &[u64]) -> f64 {
        let with = |plan: Plan, &below: &u64| self.extended(plan, 1, Ratio { above: 1, below });
        all.iter().fold(Plan::EMPTY, with).cost()
    }

    fn extended(self, mut plan: Plan, count: i64, tangent: Ratio) -> Plan {
        let series = ArcSeries::of_tangent(tangent.above, tangent.below, self.circular);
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

    fn completed(self, start: Plan, z: Direction, mut budget: f64) -> Option<Plan> {
        if z.run <= 0 || z.rise == 0 {
            return (z.run > 0 && start.cost() < budget).then_some(start);
        }
        if start.len == MOST_ARCS || start.cost() + LEAST_COST >= budget {
            return None;
        }
        let (sign, tangent) = (z.rise.signum(), Ratio::new(z.rise.unsigned_abs(), z.run as u128)?);
        let mut best = None;
        if 2 * tangent.above <= tangent.below {
            best = Some(self.extended(start, sign as i64, tangent))
                .filter(|plan| plan.cost() < budget);
        }
        budget = best.map_or(budget, |best| best.cost());
        if tangent.above == 1 && tangent.below > 1 || start.cost() + 2.0 * LEAST_COST >= budget {
            return best;
        }
        let z = Direction { run: tangent.below.into(), rise: sign * i128::from(tangent.above) };
        for (count, part) in self.steps(tangent) {
            budget = best.map_or(budget, |best| best.cost());
            let start = self.extended(start, sign as i64 * i64::from(count), part);
            if start.cost() >= budget {
                continue;
            }
            let back = Direction { run: part.below.into(), rise: -sign * i128::from(part.above) };
            let rest = self.turned(z, back, count);
            best = rest.and_then(|rest| self.completed(start, rest, budget)).or(best);
        }
        best
    }

    /// Each count and tangent of which so many arcs come just over or just under that of `whole`.
    fn steps(self, whole: Ratio) -> impl Iterator<Item = (u32, Ratio)> {
        let whole = whole.above as f64 / whole.below as f64;
        let arc = if self.circular { whole.atan() } else { whole.atanh() };
        let kinds = if self.reach() < 6 { 2 } else { 3 };
        (1..=self.reach()).flat_map(move |count| {
            let share = arc / f64::from(count);
            let n = (if self.circular { share.tan() } else { share.tanh() }).recip() as u64;
            let fits = (1..Ratio::LARGEST / 2).contains(&n);
            let tangents = fits.then(|| [(1, n), (1, n + 1), (2, 2 * n + 1)]).into_iter().flatten();
            tangents
                .take(kinds)
                .filter(|&(above, below)| below >= 2 * above)
                .map(move |(above, below)| (count, Ratio { above, below }))
        })
    }

    /// To as many bits after the point as were asked for.
    pub fn sum(self, plan: &Plan) -> Result<Ball> {
        let bits = self.bits + 12;
        let mut sum = Ball::exact(0).cut(bits)?;
        let tangents = plan.parts.map(|(_, tangent)| (tangent.above, tangent.below));
        arc_series::arcs(&tangents[..plan.len], self.circular, bits, |i, arc| {
            sum = sum.add(&arc.mul(&Ball::exact(plan.parts[i].0))?)?;
            Ok(())
        })?;
        Ok(sum)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, trials};

    /// Plans for millions of digits, summed to a few hundred, beside the one series of the whole tangent.
    #[test]
    fn a_plan_sums_to_its_arc() {
        let (mut random, mut longest) = (Random::new(58), 0);
        for circular in trials(150).flat_map(|_| [true, false]) {
            let run = 2 + random.size(1 << 20) as u64;
            let rise = 1 + random.below(run as usize / 2) as u64;
            let sign = random.pick(&[1, -1]);
            let z = Direction { run: run.into(), rise: sign * i128::from(rise) };
            let plan = Arcs { circular, bits: 1 << 22 }.plan(z, 30.0).unwrap();
            longest = longest.max(plan.len);
            let found = Arcs { circular, bits: 1000 }.sum(&plan).unwrap();
            let whole = arc_series::arc(rise, run, circular, 1000).unwrap().negated_if(sign < 0);
            let difference = found.sub(&whole).unwrap();
            assert!(difference.size().max(difference.error) < -990.0, "{rise}/{run} {circular}");
        }
        assert!(longest >= 3);
    }
}
