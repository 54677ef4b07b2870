//! Constants, computed by series and kept at the highest precision asked for so far.

use core::array::from_fn;

use super::arc_series::{arcs, hyperbolic_arc};
use super::ball::{Ball, ceil_log2, sum_of_errors};
use super::log::ln_of;
use super::series::exp;
use super::settle::Destination;
use super::splitting::{MOST_SIDE_BY_SIDE_BITS, Series, Weight, factorial_terms};
use crate::error::Result;
use crate::host::cache::Cache;
use crate::host::{Shared, as_len, progress, threads};
use crate::thresholds::Threshold;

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
    /// Euler's constant, 0.57721…
    EulerGamma,
    /// Catalan's constant, 0.91596…
    Catalan,
}

/// The hyperbolic arcs of their reciprocals are half the logarithms of 16/15, 25/24 and 81/80.
pub const SMOOTH_ARCS: [u64; 3] = [31, 49, 161];
/// For each arc, how many of it are in ln 2, ln 3 and ln 5.
const SMOOTH_COUNTS: [[i128; 3]; 3] = [[14, 22, 32], [10, 16, 24], [6, 10, 14]];

/// A constant gets so many bits more than were asked for. They cover what its formula loses, and the next slightly
/// larger request. One that is made of others takes only half, so that theirs will do.
const MARGIN_BITS: i64 = 128;

const LN_10_KEY: u64 = Constant::Catalan as u64 + 1;
const ROOT_OF_PI_KEY: u64 = LN_10_KEY + 1;
const FIRST_SMOOTH_KEY: u64 = ROOT_OF_PI_KEY + 1;
static CACHE: Cache<Ball, { FIRST_SMOOTH_KEY as usize + SMOOTH_ARCS.len() }> =
    Cache::new(256 << 20);

pub fn release() {
    CACHE.clear();
}

pub fn constant(result: Destination, constant: Constant) -> Result {
    let is_above_one = matches!(constant, Constant::Pi | Constant::E | Constant::Phi);
    result.check_size(if is_above_one { 0.69 } else { -0.8 })?;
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
            Self::EulerGamma => euler_gamma,
            Self::Catalan => catalan,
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

pub fn root_of_pi(bits: i64) -> Result<Ball> {
    cached(ROOT_OF_PI_KEY, bits, |bits| Constant::Pi.ball(bits - MARGIN_BITS / 2)?.sqrt())?
        .cut(bits)
}

/// `k·ln 2`, to `bits` bits after the point.
pub fn multiple_of_ln_2(k: i64, bits: i64) -> Result<Ball> {
    let bits = bits + ceil_log2(k.unsigned_abs());
    cached(Constant::Ln2 as u64, bits, ln_2)?.cut_times(bits, k)
}

pub fn ln_10(bits: i64) -> Result<Ball> {
    cached(LN_10_KEY, bits, |bits| {
        let bits = bits - MARGIN_BITS / 2;
        if !Constant::Ln2.is_at_hand(bits) || has_smooth_arcs(bits) {
            return smooth_ln([1, 0, 1], bits);
        }
        let ln_8 = Constant::Ln2.ball(bits)?.mul(&Ball::exact(3))?;
        ln_8.add(&hyperbolic_arc(9, bits)?.shifted(1)?)
    })?
    .cut(bits)
}

/// The logarithm of the product of 2, 3 and 5 to these powers, to `bits` bits after the point.
pub fn smooth_ln(powers: [i64; 3], bits: i64) -> Result<Ball> {
    let counts = SMOOTH_COUNTS.map(|counts| -> i128 {
        powers.into_iter().zip(counts).map(|(a, b)| i128::from(a) * b).sum()
    });
    let largest = counts.into_iter().fold(1, |largest, count| count.unsigned_abs().max(largest));
    let (bits, mut sum) = (bits + i64::from(largest.ilog2()) + 4, Ball::exact(0));
    let key = |i: usize| FIRST_SMOOTH_KEY + i as u64;
    let mut add = |i: usize, arc: Shared<Ball>| {
        sum = sum.add(&arc.cut(bits)?.mul(&Ball::exact(counts[i]))?)?;
        Ok(())
    };
    let at_hand = || from_fn(|i| known(key(i), bits));
    let is_missing = at_hand().iter().any(Option::is_none);
    let _claim = is_missing.then(|| CACHE.claim(key(0), series_work(bits))).transpose()?;
    match at_hand() {
        [Some(a), Some(b), Some(c)] => {
            [a, b, c].into_iter().enumerate().try_for_each(|(i, arc)| add(i, arc))
        }
        _ => arcs(&SMOOTH_ARCS.map(|n| (1, n.into())), false, with_margin(bits), |i, arc| {
            add(i, CACHE.insert(key(i), arc)?)
        }),
    }?;
    Ok(sum)
}

/// Whether [`smooth_ln`] of small powers would only look them up.
pub fn has_smooth_arcs(bits: i64) -> bool {
    (0..3).all(|i| known(FIRST_SMOOTH_KEY + i, bits + 12).is_some())
}

#[inline(always)]
fn known(key: u64, bits: i64) -> Option<Shared<Ball>> {
    CACHE.get(key).filter(|known| reaches(known, bits))
}

fn reaches(ball: &Ball, bits: i64) -> bool {
    ball.error < -(bits + 1) as f64
}

/// Of the dearest constant.
fn series_work(bits: i64) -> f64 {
    let limbs = as_len(with_margin(bits) as u64 / 64);
    f64::from(limbs.ilog2().pow(2)) / 2.0 * progress::product_work(limbs)
}

#[inline(always)]
fn cached(key: u64, bits: i64, compute: impl FnOnce(i64) -> Result<Ball>) -> Result<Shared<Ball>> {
    match known(key, bits) {
        Some(known) => Ok(known),
        None => CACHE.make_once(
            key,
            series_work(bits),
            |ball| reaches(ball, bits),
            || compute(with_margin(bits)),
        ),
    }
}

fn with_margin(bits: i64) -> i64 {
    bits.max(256) + MARGIN_BITS
}

/// Chudnovsky: `426880·√10005 / π = Σ (−1)^k·(13591409 + 545140134k)·(6k)! / ((3k)!·k!³·640320^3k)`.
///
/// Each ratio is below 2^-47.11, and a weight is below 2^40 times the sum, so the terms left out
/// change it by less than `2^-bits` of itself.
fn pi(bits: i64) -> Result<Ball> {
    // 640320³/24 is this times 2^15.
    const ODD: u64 = 333_833_583_375;
    // Counting from 1: term `k` is the formula's `k − 1`, and the first ratio is `2^-15 / ODD`.
    let factors = |k: u64| match u128::from(k - 1) {
        0 => (1, 1),
        k => ((6 * k - 5) * (2 * k - 1) * (6 * k - 1), k * k * k),
    };
    let series = Series {
        y: &[ODD],
        weight: Some(Weight { slope: &[545_140_134], offset: &[545_140_134 - 13_591_409] }),
        ..Series::plain((bits as f64 / 47.11) as u64 + 3, true, &[1], 15)
    };
    let (sum, denominator) = series.fraction(factors, bits)?;
    let (ratio, root) = threads::join(
        (100_000..MOST_SIDE_BY_SIDE_BITS).contains(&(bits as u64)),
        || denominator.div(&sum.mul(&Ball::exact(ODD))?),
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
    if bits < Threshold::RootOfWordByNewton.bits() {
        return Ball::exact(a).with_precision(bits)?.sqrt();
    }
    inverse_square_root(a, bits + 4)?.mul(&Ball::exact(a))
}

/// Newton's steps need no division, and their product with a word costs nothing.
///
/// From any `r`, with `δ = 1 − a·r²` small, the result is within `r·δ²` of `r·(1 + δ/2)`.
fn inverse_square_root(a: u64, bits: i64) -> Result<Ball> {
    if bits < Threshold::RootOfWordByNewton.bits() {
        return square_root(a, bits)?.div(&Ball::exact(a));
    }
    let r = Ball { error: f64::NEG_INFINITY, ..inverse_square_root(a, bits / 2 + 16)? };
    let lack = Ball::exact(1).sub(&r.mul(&r)?.mul(&Ball::exact(a))?)?.cut(bits + 8)?;
    let root = r.add(&r.mul(&lack)?.shifted(-1)?)?;
    let remainder = r.log2_above() + 2.0 * sum_of_errors(lack.log2_above(), lack.error);
    Ok(Ball { error: sum_of_errors(root.error, remainder), ..root })
}

fn ln_2(bits: i64) -> Result<Ball> {
    if has_smooth_arcs(bits - MARGIN_BITS / 2) {
        return smooth_ln([1, 0, 0], bits - MARGIN_BITS / 2);
    }
    hyperbolic_arc(3, bits)?.shifted(1)
}

/// Sweeney: `γ = Σ (−1)^(k−1)·n^k / (k·k!) − ln n − E₁(n)`, where `E₁(n)·n·e^n` is about `Σ (−1)^k·k! / n^k`.
///
/// Each sum is off by less than the first term that it leaves out. For the second, that puts `E₁` within `e^-2n`.
fn euler_gamma(bits: i64) -> Result<Ball> {
    let (n, half) = ((bits as f64 * 0.3466) as u64 + 4, bits / 2 + 8);
    let terms = factorial_terms(bits, -(n as f64).log2());
    let factors = |k: u64| (u128::from(k.max(2) - 1), u128::from(k).pow(2));
    let sum = Series::plain(terms, true, &[n], 0).sum(factors, bits + 8)?;
    let later =
        Series { y: &[n], ..Series::plain(n, true, &[1], 0) }.sum(|k| (k.into(), 1), half)?;
    let power = Constant::E.ball(half + Ball::power_loss(n))?.power(n, half)?;
    let integral = Ball::exact(1).sub(&later)?.div(&power.mul(&Ball::exact(n))?)?;
    sum.sub(&ln_of(&n.into(), bits)?)?.sub(&integral)?.cut(bits - 4)
}

/// Guillera: `2G = Σ (−1)^k·(3k + 2)·Π (j / (2j + 1))³`, over `j` from 1 to `k`. Each ratio is below 1/8.
fn catalan(bits: i64) -> Result<Ball> {
    // Counting from 1, as for π.
    let factors = |k: u64| (u128::from(k.max(2) - 1).pow(3), u128::from(2 * k - 1).pow(3));
    let series = Series {
        weight: Some(Weight { slope: &[3], offset: &[1] }),
        ..Series::plain(bits as u64 / 3 + 16, true, &[1], 0)
    };
    series.sum(factors, bits)?.shifted(-1)?.cut(bits - 4)
}
