//! The series of the exponential, sine and cosine at a ratio of two words, for binary splitting.

use core::f64::consts::LOG2_E;

use super::ball::Ball;
use super::splitting::{Series, factorial_terms};
use crate::error::Result;
use crate::nat::Nat;

/// A cost is a time. A sum that is as long as its precision counts about 1.
pub const PI_COST: f64 = 3.3;

fn log2(x: u64) -> f64 {
    (x as f64).log2()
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
    let series = Series::plain(exp_terms(r, q, bits + 4), false, &x, q.trailing_zeros().into());
    let (excess, denominator) = series.fraction(|k| (1, u128::from(k) * odd), bits + 8)?;
    let numerator = excess.add(&denominator)?;
    if negative { denominator.div(&numerator) } else { numerator.div(&denominator) }?
        .with_precision(bits + 1)
}

/// `sin(r/q)` or `cos(r/q)`, to `bits` bits after the point.
pub fn sin_or_cos(r: u64, q: u64, is_sine: bool, bits: i64) -> Result<Ball> {
    // The sine is this series times its argument, which is below 2^64.
    let (bits, odd) = (bits + 68, u128::from(q >> q.trailing_zeros()));
    // A short square costs less in the factors than as a power of its own.
    let (short, long) = if odd < 1 << 20 { (odd * odd, 1) } else { (1, odd * odd) };
    let factors = |k: u64| {
        let last = u128::from(2 * k + u64::from(is_sine));
        (1, (last - 1) * last * short)
    };
    let (x, y) = (Nat::small(u128::from(r).pow(2)), Nat::small(long));
    let (terms, shift) = (exp_terms(r, q, bits) / 2 + 1, 2 * u64::from(q.trailing_zeros()));
    let series = Series { y: &y, ..Series::plain(terms, true, &x, shift) };
    let value = Ball::exact(1).sub(&series.sum(factors, bits)?.cut(bits - 2)?)?;
    if is_sine { value.mul(&Ball::exact(r))?.div(&Ball::exact(q)) } else { Ok(value) }
}
