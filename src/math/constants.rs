//! Constants, computed by series and kept at the highest precision asked for so far.

use super::ball::{Ball, ceil_log2, sum_of_errors};
use super::series::{arc, exp};
use super::settle::Destination;
use super::splitting::{Factors, MOST_SIDE_BY_SIDE_BITS, Series};
use crate::error::Result;
use crate::host::cache::Cache;
use crate::host::{Shared, threads};
use crate::nat::{Nat, small};

/// A mathematical constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Constant {
    /// 3.14159…
    Pi,
    /// 2.71828…
    E,
    /// The golden ratio, 1.61803…
    Phi,
    /// The natural logarithm of 2, 0.69314…
    Ln2,
}

/// From this precision on, the root of a word comes from its inverse.
const NEWTON_ROOT_BITS: i64 = 8000;

const LN_10_KEY: u64 = 4;
static CACHE: Cache<Ball, 5> = Cache::new(256 << 20);

pub fn release() {
    CACHE.clear();
}

pub fn constant(result: Destination, constant: Constant) -> Result {
    result.check_size(if constant == Constant::Ln2 { -0.53 } else { 0.69 })?;
    result.approximately(|bits| constant.ball(bits))
}

impl Constant {
    /// The constant to `bits` bits after the point.
    pub(super) fn ball(self, bits: i64) -> Result<Ball> {
        let compute = match self {
            Self::Pi => pi,
            Self::E => e,
            Self::Phi => phi,
            Self::Ln2 => ln_2,
        };
        cached(self as u64, bits, compute)?.cut(bits)
    }

    /// Whether [`Self::ball`] would only look it up.
    pub(super) fn is_at_hand(self, bits: i64) -> bool {
        known(self as u64, bits).is_some()
    }
}

pub fn half_pi(bits: i64) -> Result<Ball> {
    Constant::Pi.ball(bits)?.shifted(-1)
}

/// `k·ln 2`, to `bits` bits after the point.
pub fn multiple_of_ln_2(k: i64, bits: i64) -> Result<Ball> {
    let bits = bits + ceil_log2(k.unsigned_abs());
    cached(Constant::Ln2 as u64, bits, ln_2)?.cut_times(bits, k)
}

/// `ln 10 = 3·ln 2 + 2·atanh(1/9)`.
pub fn ln_10(bits: i64) -> Result<Ball> {
    cached(LN_10_KEY, bits, |bits| {
        Constant::Ln2.ball(bits)?.mul(&Ball::exact(3))?.add(&arc(1, 9, false, bits)?.shifted(1)?)
    })?
    .cut(bits)
}

#[inline(always)]
fn known(key: u64, bits: i64) -> Option<Shared<Ball>> {
    CACHE.get(key).filter(|known| known.error < -(bits + 1) as f64)
}

#[inline(always)]
fn cached(key: u64, bits: i64, compute: fn(i64) -> Result<Ball>) -> Result<Shared<Ball>> {
    match known(key, bits) {
        Some(known) => Ok(known),
        // The margin covers what the formulas lose, and the next slightly larger request.
        None => CACHE.insert(key, compute(bits.max(256) + 128)?),
    }
}

/// Chudnovsky: `426880·√10005 / π = Σ (−1)^k·(13591409 + 545140134k)·(6k)! / ((3k)!·k!³·640320^3k)`.
///
/// Each ratio is below 2^-47.11, and a weight is below 2^40 times the sum, so the terms left out
/// change it by less than `2^-bits` of itself.
fn pi(bits: i64) -> Result<Ball> {
    // Counting from 1: term `k` is the formula's `k − 1`, and the first ratio is `2^-15`.
    let factors = |k: u64| {
        let k = u128::from(k - 1);
        let weight = Nat::small(13_591_409 + 545_140_134 * k);
        if k == 0 {
            return Ok(Factors { weight, numerator: 1, denominator: Nat::small(1) });
        }
        // 640320³/24 is this times 2^15.
        let denominator = Nat::from_quad(small::product(k * k * k, 333_833_583_375));
        Ok(Factors { weight, numerator: (6 * k - 5) * (2 * k - 1) * (6 * k - 1), denominator })
    };
    let series = Series { alternating: true, x: &[1], shift: 15, factors };
    let (sum, denominator) = series.fraction((bits as f64 / 47.11) as u64 + 3, bits)?;
    let (ratio, root) = threads::join(
        (100_000..MOST_SIDE_BY_SIDE_BITS).contains(&(bits as u64)),
        || denominator.div(&sum),
        || square_root(426_880 * 426_880 * 10_005, bits),
    )?;
    ratio.mul(&root)?.shifted(-15)?.cut(bits - 8)
}

fn e(bits: i64) -> Result<Ball> {
    exp(1, 1, false, bits)
}

fn phi(bits: i64) -> Result<Ball> {
    square_root(5, bits)?.add(&Ball::exact(1))?.shifted(-1)
}

/// To `bits` significant bits.
fn square_root(a: u64, bits: i64) -> Result<Ball> {
    if bits < NEWTON_ROOT_BITS {
        return Ball::exact(a).with_precision(bits)?.sqrt();
    }
    inverse_square_root(a, bits + 4)?.mul(&Ball::exact(a))
}

/// Newton's steps need no division, and their product with a word costs nothing.
///
/// From any `r`, with `δ = 1 − a·r²` small, the result is within `r·δ²` of `r·(1 + δ/2)`.
fn inverse_square_root(a: u64, bits: i64) -> Result<Ball> {
    if bits < NEWTON_ROOT_BITS {
        return square_root(a, bits)?.div(&Ball::exact(a));
    }
    let r = Ball { error: f64::NEG_INFINITY, ..inverse_square_root(a, bits / 2 + 16)? };
    let lack = Ball::exact(1).sub(&r.mul(&r)?.mul(&Ball::exact(a))?)?.cut(bits + 8)?;
    let root = r.add(&r.mul(&lack)?.shifted(-1)?)?;
    let remainder = r.size() + 2.0 * sum_of_errors(lack.size(), lack.error);
    Ok(Ball { error: sum_of_errors(root.error, remainder), ..root })
}

fn ln_2(bits: i64) -> Result<Ball> {
    arc(1, 3, false, bits)?.shifted(1)
}
