//! The series of the functions at a ratio of two words, for binary splitting.

use core::f64::consts::LOG2_E;

use super::ball::Ball;
use super::splitting::{Series, Weight, exact, factorial_terms};
use crate::error::Result;
use crate::nat::{Nat, slices, small};

/// The time of a series. A sum that is as long as its precision counts 1, and the final division a half.
///
/// Each term adds so many bits to the denominators and to the numerators, and so many to the precision.
fn cost(denominator_bits: f64, numerator_bits: f64, gained_bits: f64) -> f64 {
    (denominator_bits + numerator_bits / 2.0) / gained_bits + 0.5
}

/// On the scale of [`cost`].
pub const PI_COST: f64 = 3.3;
pub const LEAST_COST: f64 = 1.5;

fn log2(x: u128) -> f64 {
    (x as f64).log2()
}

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

    fn denominator_bits(self) -> f64 {
        log2(3 * self.run) + 2.0 * log2(self.combination(1, 1))
    }

    /// Term `k + 1` is below `2k·2^(−k·gain)`.
    fn gain(self) -> f64 {
        self.denominator_bits() + log2(9) - 2.0 - 3.0 * log2(self.rise)
    }

    pub fn cost(self, bits: i64) -> f64 {
        // Two factors grow with the index, and common factors take some of that back.
        let index_bits = 1.7 * (bits as f64 / self.gain()).max(1.0).log2();
        cost(
            self.denominator_bits() + index_bits + 2.0,
            3.0 * log2(self.rise) + index_bits,
            self.gain(),
        )
    }

    /// The arc over `√(S·Q)`, to `bits` significant bits.
    pub fn sum(self, bits: i64) -> Result<Ball> {
        let product = |a: u128, b: u128| Nat::from_quad(small::product(a, b));
        let constant =
            product(self.combination(1, 1), self.combination(1, 1)).times(&Nat::small(self.run))?;
        let twos = slices::trailing_zeros(&constant);
        let (odd, eight) = (Nat::shifted(&constant, -(twos as i64))?, 8 >> twos.min(3));
        let slope = product(2 * self.combination(3, 4), self.combination(3, 1));
        let offset = product(self.run, self.combination(3, 5));
        let factors = |k: u64| {
            let k = u128::from(k);
            (eight * if k == 1 { 1 } else { (k - 1) * (2 * k - 3) }, 3 * (6 * k - 5) * (6 * k - 1))
        };
        let x = Nat::power(&Nat::small(self.rise), 3)?;
        let series = Series {
            y: &odd,
            weight: Some(Weight { slope: &slope, offset: &offset }),
            has_common_factor: true,
            ..Series::plain(self.circular, &x, twos.saturating_sub(3), factors)
        };
        let (sum, denominator) =
            series.fraction(((bits + 64) as f64 / self.gain()) as u64 + 2, bits + 8)?;
        sum.div(&denominator.mul(&exact(x))?)?.shifted(-3)?.with_precision(bits)
    }
}

/// The arc whose tangent is `r / q`, as in [`ArcSeries`], to `bits` bits after the point.
pub fn arc(r: u64, q: u64, circular: bool, bits: i64) -> Result<Ball> {
    ArcSeries::of_tangent(r, q, circular)
        .sum(bits + 4)?
        .mul(&Ball::exact(u128::from(r) * u128::from(q)))
}

/// The terms after which the rest of the series of `e^(r/q)` is below `2^-bits`.
fn exp_terms(r: u64, q: u64, bits: i64) -> u64 {
    factorial_terms(bits, log2(q.into()) - log2(r.into()) - 1e-9)
}

/// For [`exp`] and for [`sin_or_cos`].
pub fn exp_cost(r: u64, q: u64, bits: i64) -> f64 {
    let terms = exp_terms(r, q, bits) as f64;
    cost(terms.log2() - LOG2_E + log2(q.into()), log2(r.into()), bits as f64 / terms)
}

/// `e^(±r/q)`, to `bits` significant bits.
pub fn exp(r: u64, q: u64, negative: bool, bits: i64) -> Result<Ball> {
    let odd = u128::from(q >> q.trailing_zeros());
    let x = [r];
    let series =
        Series::plain(false, &x, q.trailing_zeros().into(), |k: u64| (1, u128::from(k) * odd));
    let (excess, denominator) = series.fraction(exp_terms(r, q, bits + 4), bits + 8)?;
    let numerator = excess.add(&denominator)?;
    if negative { denominator.div(&numerator) } else { numerator.div(&denominator) }?
        .with_precision(bits + 1)
}

/// `sin(r/q)` or `cos(r/q)`, to `bits` bits after the point.
pub fn sin_or_cos(r: u64, q: u64, is_sine: bool, bits: i64) -> Result<Ball> {
    // The sine is this series times its argument, which is below 2^64.
    let (bits, odd) = (bits + 68, u128::from(q >> q.trailing_zeros()));
    let factors = |k: u64| {
        let last = u128::from(2 * k + u64::from(is_sine));
        (1, (last - 1) * last)
    };
    let (x, y) = (Nat::small(u128::from(r).pow(2)), Nat::small(odd * odd));
    let series =
        Series { y: &y, ..Series::plain(true, &x, 2 * u64::from(q.trailing_zeros()), factors) };
    let value =
        Ball::exact(1).sub(&series.sum(exp_terms(r, q, bits) / 2 + 1, bits)?.cut(bits - 2)?)?;
    if is_sine { value.mul(&Ball::exact(r))?.div(&Ball::exact(q)) } else { Ok(value) }
}
