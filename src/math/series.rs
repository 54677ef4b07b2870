//! The series of the functions at a ratio of two words, for binary splitting.

use core::f64::consts::LOG2_E;

use super::ball::Ball;
use super::splitting::{Series, Weight, exact, factorial_terms};
use crate::error::Result;
use crate::nat::{Nat, slices, small};

/// A cost is a time. A sum that is as long as its precision counts about 1.
pub const PI_COST: f64 = 3.3;
/// Of an arc, unless its tangent is so near `1/n` as only luck gives.
pub const LEAST_COST: f64 = 1.7;

fn log2(x: u64) -> f64 {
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

    /// The bits of `S³` and of `Q·(Q − s)²`.
    fn constant_bits(self) -> [f64; 2] {
        let [rise, run, sum] = [self.rise, self.run, self.combination(1, 1)].map(|x| x as f64);
        [3.0 * rise.log2(), (run * sum * sum).log2()]
    }

    /// Term `k + 1` is below `2k·2^(−k·gain)`.
    fn gain([above, below]: [f64; 2]) -> f64 {
        below - above + log2(27) - 2.0
    }

    /// Fitted to measured times, which it misses by about a tenth at most.
    pub fn cost(self, bits: i64) -> f64 {
        let sizes @ [above, below] = self.constant_bits();
        // The factors that grow with the index, and the handling of a term, count as so many bits.
        let index = 3.7 * f64::from(bits.ilog2()) - 16.0;
        // Twos are shifted in, and not multiplied.
        let twos = 3 * self.rise.trailing_zeros()
            + self.run.trailing_zeros()
            + 2 * self.combination(1, 1).trailing_zeros();
        (index + 1.05 * below + above / 2.0 - f64::from(twos) / 3.0) / Self::gain(sizes)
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
        let terms = ((bits + 64) as f64 / Self::gain(self.constant_bits())) as u64 + 2;
        let (sum, denominator) = series.fraction(terms, bits + 8)?;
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
    factorial_terms(bits, log2(q) - log2(r) - 1e-9)
}

/// For [`exp`] and for [`sin_or_cos`].
pub fn exp_cost(r: u64, q: u64, bits: i64) -> f64 {
    let terms = exp_terms(r, q, bits) as f64;
    let bits_per_term = terms.log2() - LOG2_E + log2(q) + log2(r) / 2.0;
    // The final division counts a half.
    terms * bits_per_term / bits as f64 + 0.5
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
