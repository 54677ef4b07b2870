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

/// A numerator and a denominator, in lowest terms.
pub type Tangent = (u128, u128);

/// The arc whose tangent is `√(S / Q)`: `atan` up to 1 if `circular`, and otherwise `atanh` up to 1/2.
///
/// With `s = −S` or `S`, it is `√(S·Q) / 8S³` times the sum over `k ≥ 1` of
///
/// `±(2·(3Q − 4s)·(3Q − s)·k − Q·(3Q − 5s)) / (k·(2k − 1)) · Π 8S³·j·(2j − 1) / (3Q·(Q − s)²·(6j − 5)·(6j − 1))`
///
/// over `j ≤ k`. This is Zuniga's series for the logarithm, written for the tangent. A term gains over three
/// times as many bits as one of Taylor's.
#[derive(Clone, Copy)]
pub struct ArcSeries {
    /// `S` and `Q` are these to the `power`, which is 1 or 2.
    sides: [u128; 2],
    power: u32,
    circular: bool,
}

impl ArcSeries {
    pub fn of_tangent((r, q): Tangent, circular: bool) -> Self {
        Self { sides: [r, q], power: 2, circular }
    }

    pub fn of_squared_tangent((rise, run): Tangent, circular: bool) -> Self {
        Self { sides: [rise, run], power: 1, circular }
    }

    /// The bits of `S³` and of `Q·(Q − s)²`.
    fn constant_bits(self) -> [f64; 2] {
        let [rise, run] =
            self.sides.map(|x| x as f64).map(|x| if self.power == 2 { x * x } else { x });
        let sum = if self.circular { run + rise } else { run - rise };
        [3.0 * rise.log2(), (run * sum * sum).log2()]
    }

    /// How many factors of 2 those two have.
    fn twos(self) -> u32 {
        let [rise, run] = self.sides.map(|x| x.wrapping_pow(self.power));
        let sum = if self.circular { run.wrapping_add(rise) } else { run.wrapping_sub(rise) };
        let [above, below] = self.sides.map(|x| self.power * x.trailing_zeros());
        3 * above + below + 2 * sum.trailing_zeros()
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
        let sizes = series.constant_bits();
        let leader = self.leader.filter(|&leader| follows(leader, sizes));
        // Making the products of the index counts as so many bits of each term. Twos are shifted in.
        let making = if leader.is_some() { 0.0 } else { 2.0 * f64::from(bits.ilog2()) - 20.0 };
        let cost = Self::of_terms(sizes, making - 0.55 * f64::from(series.twos()), bits);
        Self { total: self.total + cost, leader: leader.or(Some(sizes)) }
    }

    /// Roughly what an arc adds, if the denominator of its tangent has `length` bits, and the numerator `zeros` fewer.
    pub fn guess(length: u32, zeros: u32, bits: i64) -> f64 {
        Self::of_terms([length - zeros, length].map(|side| f64::from(6 * side)), 0.0, bits)
    }

    fn of_terms(sizes @ [above, below]: [f64; 2], extra: f64, bits: i64) -> f64 {
        let index = 1.7 * f64::from(bits.ilog2()) + 7.0;
        (index + below + 0.55 * above + extra) / gain(sizes)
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
        let [rise, run] = arc.sides.map(|side| Nat::power(&Nat::small(side), arc.power.into()));
        let (rise, run) = (rise?, run?);
        // `a·Q − b·s`.
        let combination = |a: u64, b: u64| -> Result<Nat> {
            let (mut sum, second) = (run.times(&[a])?, rise.times(&[b])?);
            if arc.circular {
                sum.add_assign(&second)?
            } else {
                _ = sum.sub_assign(&second)?
            }
            Ok(sum)
        };
        let below = combination(1, 1)?.squared()?.times(&run)?;
        let twos = slices::trailing_zeros(&below);
        Ok(Self {
            x: rise.squared()?.times(&rise)?,
            y: Nat::shifted(&below, -(twos as i64))?,
            twos,
            slope: combination(6, 8)?.times(&combination(3, 1)?)?,
            offset: combination(3, 5)?.times(&run)?,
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
    tangents: &[Tangent],
    circular: bool,
    bits: i64,
    mut take: impl FnMut(usize, Ball) -> Result,
) -> Result {
    let mut all = [ArcSeries::of_tangent((1, 2), circular); MOST_ARCS];
    let all = &mut all[..tangents.len()];
    for (series, &tangent) in all.iter_mut().zip(tangents) {
        *series = ArcSeries::of_tangent(tangent, circular);
    }
    let mut start = 0;
    while let Some((leader, later)) = all[start..].split_first() {
        let followers =
            later.iter().take_while(|next| follows(leader.constant_bits(), next.constant_bits()));
        let end = start + 1 + followers.count();
        sum_together(&all[start..end], bits + 4, |i, sum| {
            let (r, q) = tangents[start + i];
            take(start + i, sum.mul(&exact(Nat::from_quad(small::product(r, q))))?)
        })?;
        start = end;
    }
    Ok(())
}

/// The hyperbolic arc of `1 / n`, to `bits` bits after the point.
pub fn hyperbolic_arc(n: u64, bits: i64) -> Result<Ball> {
    ArcSeries::of_tangent((1, n.into()), false).sum(bits + 4)?.mul(&Ball::exact(n))
}
