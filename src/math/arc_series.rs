//! The series of an arc, circular or hyperbolic, for binary splitting.
//!
//! The factors that grow with the index are the same for every arc. So arcs that need about as many terms are summed
//! together, and the products of those factors are made once.

use super::ball::Ball;
use super::splitting::{Series, Weight, arc_factors, exact, fractions};
use crate::error::Result;
use crate::nat::{Nat, slices, small};

/// The most arcs in one sum.
pub const MOST_ARCS: usize = 4;
/// The least that an arc adds to a [`Cost`], unless its tangent is so near `1/n` as only luck gives.
pub const LEAST_COST: f64 = 1.5;

/// The arc whose tangent is `√(rise / run)`: `atan` up to 1 if `circular`, and otherwise `atanh` up to 1/2.
///
/// With `Q = run`, `S = rise` and `s = −S` or `S`, it is `√(S·Q) / 8S³` times the sum over `k ≥ 1` of
///
/// `±(2·(3Q − 4s)·(3Q − s)·k − Q·(3Q − 5s)) / (k·(2k − 1)) · Π 8S³·j·(2j − 1) / (3Q·(Q − s)²·(6j − 5)·(6j − 1))`
///
/// over `j ≤ k`. This is Zuniga's series for the logarithm, written for the tangent. A term gains over three
/// times as many bits as one of Taylor's.
#[derive(Clone, Copy)]
pub struct ArcSeries {
    pub rise: u128,
    /// Below 2^120.
    pub run: u128,
    pub circular: bool,
}

impl ArcSeries {
    pub fn of_tangent(r: u64, q: u64, circular: bool) -> Self {
        Self { rise: u128::from(r).pow(2), run: u128::from(q).pow(2), circular }
    }

    /// `a·Q − b·s`.
    fn combination(self, a: u128, b: u128) -> u128 {
        let (first, second) = (a * self.run, b * self.rise);
        if self.circular { first + second } else { first - second }
    }

    /// The bits of `S³` and of `Q·(Q − s)²`.
    fn constant_bits(self) -> [f64; 2] {
        let [rise, run, sum] = [self.rise, self.run, self.combination(1, 1)].map(|x| x as f64);
        [3.0 * rise.log2(), (run * sum * sum).log2()]
    }

    /// The arc over `√(S·Q)`, to `bits` significant bits.
    pub fn sum(self, bits: i64) -> Result<Ball> {
        let mut sum = Ball::UNKNOWN;
        sum_together(&[self], bits, |_, found| {
            sum = found;
            Ok(())
        })?;
        Ok(sum)
    }
}

/// Given [`ArcSeries::constant_bits`]. Term `k + 1` is below `2k·2^(−k·gain)`.
fn gain([above, below]: [f64; 2]) -> f64 {
    below - above + 27f64.log2() - 2.0
}

/// Whether an arc is summed with an earlier one, given the [`ArcSeries::constant_bits`] of both. The earlier sets the
/// length of all runs, which would be too many bits if the terms of the later were far longer.
fn follows(leader: [f64; 2], arc: [f64; 2]) -> bool {
    gain(arc) >= gain(leader) && arc[1] <= 3.0 * leader[1] + 90.0
}

/// The time for some [`arcs`], on the scale of [`super::series::PI_COST`].
#[derive(Clone, Copy)]
pub struct Cost {
    pub total: f64,
    leader: Option<[f64; 2]>,
}

impl Cost {
    pub const NOTHING: Self = Self { total: 0.0, leader: None };

    /// With one more arc. Fitted to measured times, which it misses by about a twentieth.
    pub fn with(self, series: ArcSeries, bits: i64) -> Self {
        let sizes @ [above, below] = series.constant_bits();
        let (gain, doublings) = (gain(sizes), f64::from(bits.ilog2()));
        // The factors that grow with the index, and the handling of a term, count as so many bits.
        let (own, shared) = (1.7 * doublings + 4.0, 2.0 * doublings - 20.0);
        let leader = self.leader.filter(|&leader| follows(leader, sizes));
        let index = if leader.is_some() { own } else { own + shared };
        // Twos are shifted in, and not multiplied.
        let twos = 3 * series.rise.trailing_zeros()
            + series.run.trailing_zeros()
            + 2 * series.combination(1, 1).trailing_zeros();
        let constants = 1.1 * below + 0.55 * (above - f64::from(twos));
        Self { total: self.total + (index + constants) / gain, leader: leader.or(Some(sizes)) }
    }
}

/// The numbers that one [`ArcSeries`] has of its own.
struct ArcConstants {
    x: Nat,
    y: Nat,
    twos: u64,
    slope: Nat,
    offset: Nat,
}

impl ArcConstants {
    const NONE: Self =
        Self { x: Nat::ZERO, y: Nat::ZERO, twos: 0, slope: Nat::ZERO, offset: Nat::ZERO };

    fn new(arc: ArcSeries) -> Result<Self> {
        let product = |a: u128, b: u128| Nat::from_quad(small::product(a, b));
        let below =
            product(arc.combination(1, 1), arc.combination(1, 1)).times(&Nat::small(arc.run))?;
        let twos = slices::trailing_zeros(&below);
        Ok(Self {
            x: Nat::power(&Nat::small(arc.rise), 3)?,
            y: Nat::shifted(&below, -(twos as i64))?,
            twos,
            slope: product(2 * arc.combination(3, 4), arc.combination(3, 1)),
            offset: product(arc.run, arc.combination(3, 5)),
        })
    }
}

/// Hands `take` the index and the [`ArcSeries::sum`] of each arc. The first has the least gain.
fn sum_together(
    arcs: &[ArcSeries],
    bits: i64,
    mut take: impl FnMut(usize, Ball) -> Result,
) -> Result {
    let mut constants = [ArcConstants::NONE; MOST_ARCS];
    let mut series = [Series::plain(0, false, &[], 0); MOST_ARCS];
    for ((arc, constants), series) in arcs.iter().zip(&mut constants).zip(&mut series) {
        *constants = ArcConstants::new(*arc)?;
        let ArcConstants { x, y, twos, slope, offset } = &*constants;
        let terms = ((bits + 64) as f64 / gain(arc.constant_bits())) as u64 + 2;
        let weight = Some(Weight { slope, offset });
        *series = Series { y, weight, ..Series::plain(terms, arc.circular, x, *twos) };
    }
    let sums = fractions::<MOST_ARCS>(&series[..arcs.len()], arc_factors, true, bits + 8)?;
    for (i, ((sum, below), constants)) in
        sums.into_iter().zip(constants).take(arcs.len()).enumerate()
    {
        let below = below.mul(&exact(constants.x))?;
        take(i, sum.div(&below)?.shifted(-3)?.with_precision(bits)?)?;
    }
    Ok(())
}

/// Hands `take` the index of each tangent `r / q`, and its arc as in [`ArcSeries`], to `bits` bits after the point.
///
/// There are at most [`MOST_ARCS`]. They share most if they go from the largest down.
pub fn arcs(
    tangents: &[(u64, u64)],
    circular: bool,
    bits: i64,
    mut take: impl FnMut(usize, Ball) -> Result,
) -> Result {
    let mut all = [ArcSeries::of_tangent(1, 2, circular); MOST_ARCS];
    let all = &mut all[..tangents.len()];
    for (series, &(r, q)) in all.iter_mut().zip(tangents) {
        *series = ArcSeries::of_tangent(r, q, circular);
    }
    let mut start = 0;
    while let Some((leader, later)) = all[start..].split_first() {
        let followers =
            later.iter().take_while(|next| follows(leader.constant_bits(), next.constant_bits()));
        let end = start + 1 + followers.count();
        sum_together(&all[start..end], bits + 4, |i, sum| {
            let (r, q) = tangents[start + i];
            take(start + i, sum.mul(&Ball::exact(u128::from(r) * u128::from(q)))?)
        })?;
        start = end;
    }
    Ok(())
}

/// One of [`arcs`].
pub fn arc(r: u64, q: u64, circular: bool, bits: i64) -> Result<Ball> {
    ArcSeries::of_tangent(r, q, circular)
        .sum(bits + 4)?
        .mul(&Ball::exact(u128::from(r) * u128::from(q)))
}
