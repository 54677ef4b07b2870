//! The gamma function and its logarithm.

use core::cmp::Ordering;
use core::f64::consts::{LN_2, LOG2_E};

use super::ball::{Ball, ceil_log2};
use super::bernoulli;
use super::constants::{Constant, multiple_of_ln_2, root_of_pi};
use super::distance::Split;
use super::exp::exp_ball;
use super::log::{ln_ball, ln_of};
use super::settle::{Destination, Side};
use super::short_argument::Ratio;
use super::splitting::Series;
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Scaled};
use crate::host::progress::{self, Pace};
use crate::host::{as_len, check_addressable};
use crate::nat::Nat;
use crate::nat::sequences::factorial::{factorial, most_limbs};

/// The factorial of a smaller number costs less than a few of its digits do.
const SHORT_FACTORIAL: u64 = 500;

/// `e^log · factor`, from which both the function and its logarithm follow. Asked for some bits, it has them after
/// the point of `log`, and as significant ones of `factor`.
pub struct Parts {
    pub log: Ball,
    pub factor: Ball,
}

impl Parts {
    /// Of `|Γ(x)|`. For a negative `x` that is `π / |x·sin(π·x)·Γ(|x|)|`.
    fn of(x: &Fixed, split: &Split, bits: i64) -> Result<Self> {
        if !x.is_negative() {
            return Self::of_size(x, split, bits);
        }
        let (Self { log, factor }, bits) = (Self::of_size(x, split, bits + 4)?, bits.max(16) + 8);
        let divisor = factor.mul(&Ball::relative(x, bits)?.abs())?.mul(&split.sine(bits)?)?;
        Ok(Self { log: log.negated_if(true), factor: Constant::Pi.ball(bits)?.div(&divisor)? })
    }

    /// Of `Γ(|x|)`.
    pub fn of_size(x: &Fixed, split: &Split, bits: i64) -> Result<Self> {
        if let Some(parts) = Self::beside_a_zero_of_the_log(split, bits)? {
            return Ok(parts);
        }
        match Ratio::of(x, bits)?.filter(|x| x.above / x.below < bits as u64 / 64) {
            Some(ratio) => Self::by_integral(ratio, bits),
            None => Self::by_stirling(x, bits),
        }
    }

    /// For a small `δ`, `ln Γ(1 + δ)` is within `δ²` of `−γ·δ`, and `ln Γ(2 + δ)` of `(1 − γ)·δ`.
    fn beside_a_zero_of_the_log(
        Split { whole, offset }: &Split,
        bits: i64,
    ) -> Result<Option<Self>> {
        let (Ok(whole @ 0..=2), false) = (u8::try_from(whole), offset.is_zero()) else {
            return Ok(None);
        };
        let Some(step) = Ball::of_negligible_power(offset, 2, bits + 4)? else { return Ok(None) };
        let gamma = Constant::EulerGamma.ball((bits + offset.log2_bound() as i64).max(16) + 4)?;
        let log = Ball::exact(whole / 2)
            .sub(&gamma)?
            .mul(&step)?
            .add(&Ball::up_to(2.0 * offset.log2_bound()))?;
        let (one, bits) = (Ball::exact(1), bits.max(16) + 8);
        let factor =
            if whole == 0 { one.div(&Ball::relative(offset, bits)?)? } else { one.cut(bits)? };
        Ok(Some(Self { log, factor }))
    }

    /// Euler's integral up to `n` is `n^x·e^-n / x` times `Σ n^k / ((x + 1)…(x + k))`, which is above `2^bits`.
    ///
    /// Terms past the `e·n`-th come to less than 1. So, for `n > 2x`, does the rest of the integral.
    fn by_integral(Ratio { above, below }: Ratio, bits: i64) -> Result<Self> {
        let bits = bits + 8;
        let n =
            (0.7 * (bits + (above / below + 1) as i64 * ceil_log2(2 * bits as u64)) as f64) as u64;
        let scaled = Nat::small(u128::from(n) * u128::from(below));
        let factors = |k: u64| (1, u128::from(above) + u128::from(k) * u128::from(below));
        let sum = Series::plain(n * 272 / 100 + 2, false, &scaled, 0).sum(factors, bits)?;
        let log = ln_of(&n.into(), bits + ceil_log2(n))?.times_ratio(above, below)?;
        Ok(Self {
            log: log.sub(&Ball::exact(n))?,
            factor: sum.add(&Ball::up_to(1.6))?.times_ratio(below, above)?,
        })
    }

    /// `ln Γ(z) = (z − ½)·ln z − z + ln √(2π) + Σ B(2k) / (2k·(2k − 1)·z^(2k − 1))`, whose error is below the first
    /// term left out. That needs a large `z`, so a small `x` is raised by `Γ(x + 1) = x·Γ(x)`.
    fn by_stirling(x: &Fixed, bits: i64) -> Result<Self> {
        let (lack, significant) = ((bits / 4 + 8) as f64 - x.log2().exp2(), bits.max(16) + 8);
        // Each step of the product or the series may lose a little.
        let precise = bits + bits.max(0) / 64 + 48;
        let (mut z, mut factor) = (Ball::of(x, precise)?.abs(), root_of_pi(significant)?);
        progress::expect(significant as f64 / 8.0, as_len(significant as u64 / 64));
        if lack > 0.0 {
            let count = (lack as u64).next_multiple_of(4);
            let product = Ball::relative(x, significant)?.abs().mul(&rising(&z, count)?)?;
            (z, factor) = (z.add(&Ball::exact(count + 1))?, factor.div(&product)?);
        }
        let (size, mut series) = (z.log2_above() - 1.0, Ball::up_to(1.0 - z.log2_above()));
        if size < (bits + 4) as f64 {
            let ratio =
                |k: f64| 2.0 * k * (2.0 * k - 1.0) * (-2.0 * z.least_log2().min(400.0)).exp2();
            let terms = bernoulli::terms_for((bits + 4) as f64 - size, ratio);
            let inverse = Ball::exact(1).div(&z)?;
            let (square, divisor) =
                (inverse.mul(&inverse)?, |k: u64| u128::from(2 * k) * u128::from(2 * k - 1));
            series =
                bernoulli::sum(terms, divisor, |_, later| later.mul(&square))?.mul(&inverse)?;
        }
        let ln = ln_ball(&z, (bits + size as i64).max(16) + 6)?;
        let small = multiple_of_ln_2(1, significant)?.shifted(-1)?.add(&series)?;
        Ok(Self { log: z.sub(&Ball::half())?.mul(&ln)?.sub(&z)?.add(&small)?, factor })
    }
}

/// `(x + 1)…(x + count)`, for a multiple of 4. Factors from both ends make `y + j·(count + 1 − j)`, with one
/// `y` for all, and two of those take no product once `y²` is known.
fn rising(x: &Ball, count: u64) -> Result<Ball> {
    let y = x.mul(&x.add(&Ball::exact(count + 1))?)?;
    let (square, mut product, mut pace) = (y.mul(&y)?, Ball::exact(1), Pace::default());
    for j in (1..count / 2).step_by(2) {
        let [a, b] = [j, j + 1].map(|j| u128::from(j) * u128::from(count + 1 - j));
        let four = y.mul(&Ball::exact(a + b))?.add(&square)?.add(&Ball::exact(a * b))?;
        product = product.mul(&four)?;
        pace.tick(200 + 8 * product.mid.len())?;
    }
    Ok(product)
}

/// A base-2 logarithm, and how far it may be off.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub log2: f64,
    pub doubt: f64,
}

impl Estimate {
    /// Of `Γ(|x|)`, by Stirling's formula at `|x| + 1`. From 2^900 on, it stays as large as it is there.
    pub fn of_size(x: &Fixed) -> Self {
        let log2 = x.log2().min(900.0);
        let z = log2.exp2() + 1.0;
        let log2 = ((z - 0.5) * z.ln() - z + 0.96) * LOG2_E - log2;
        Self { log2, doubt: 0.1 + (log2.abs() + z) * 1e-12 * x.limbs().len() as f64 }
    }

    /// Of `|Γ(x)|`.
    fn of(x: &Fixed, split: &Split) -> Self {
        let Self { log2, doubt } = Self::of_size(x);
        match x.is_negative() {
            false => Self { log2, doubt },
            true => {
                Self { log2: 1.65 - x.log2() - split.log2_of_sine() - log2, doubt: doubt + 0.4 }
            }
        }
    }
}

/// Refuses a pole.
fn split(x: &Fixed) -> Result<Split> {
    let split = Split::of(x)?;
    if split.offset.is_zero() && x.digits.sign() <= 0 { Err(Error::Domain) } else { Ok(split) }
}

fn factorial_of(n: u64) -> Result<Nat> {
    let mut product = Nat::ZERO;
    check_addressable(most_limbs(n) as u64)?;
    factorial(&mut product, n).map(|()| product)
}

pub fn gamma(mut result: Destination, x: &Fixed) -> Result {
    let split = split(x)?;
    let Estimate { log2, doubt } = Estimate::of(x, &split);
    let negative = x.is_negative() && !split.has_negative_sine();
    result.check_size(log2 - doubt)?;
    result.fit_places_to(|| log2 - doubt)?;
    if result.is_negligible(log2 + doubt) {
        return result.beside_zero(negative);
    }
    // Near 0 it is `(1 − γ·x + …) / x`.
    if result.is_beside_ratio((&1.into(), x), x.log2_bound()) {
        return result
            .beside_ratio((&1.into(), x), if negative { Side::Above } else { Side::Below });
    }
    // `n!` ends in at most `n/4` zeros.
    let nearest = u64::try_from(&split.whole)
        .ok()
        .filter(|_| !x.is_negative())
        .and_then(|n| n.checked_sub(1));
    let nearest =
        nearest.filter(|&n| n < SHORT_FACTORIAL || result.could_be_exact(-(n as i64) / 4));
    if let Some(n) = nearest.filter(|_| split.offset.is_zero()) {
        return result.exactly(Scaled::new(false, &factorial_of(n)?, 0));
    }
    // It falls at 1, and rises at each later whole number.
    let compare = |size: &Fixed| {
        let Some(n) = nearest.filter(|_| split.offset.log2_bound() < -2.0) else { return Ok(None) };
        let side =
            if split.offset.is_negative() == (n == 0) { Ordering::Greater } else { Ordering::Less };
        let order = Scaled::new(false, &factorial_of(n)?, 0).to_fixed()?.compare(size)?;
        Ok((order != side.reverse()).then_some(side))
    };
    let approximate = |bits: i64| {
        let bits = (bits + (log2 + doubt) as i64).max(16) + 4;
        let Parts { log, factor } = Parts::of(x, &split, bits)?;
        Ok(exp_ball(log, bits)?.mul(&factor)?.negated_if(negative))
    };
    result.approximately_or_compared(approximate, compare)
}

pub fn lgamma(mut result: Destination, x: &Fixed) -> Result {
    let split = split(x)?;
    let least_log2 =
        if let (Ok(whole @ 1..=2), false) = (u8::try_from(&split.whole), x.is_negative()) {
            if split.offset.is_zero() {
                return result.exactly_whole(0);
            }
            // It is from a fifth of the offset to just over all of it.
            let log2 = split.offset.log2_bound();
            result.fit_places_to(|| log2 - 3.5)?;
            if result.is_negligible(log2 + 1.0) {
                return result.beside_zero(split.offset.is_negative() == (whole == 2));
            }
            None
        } else if x.log2_bound() > 100.0 && !x.is_negative() {
            Some(x.log2_bound() + x.log2_bound().log2() - 2.0)
        } else {
            let Estimate { log2, doubt } = Estimate::of(x, &split);
            (log2.abs() > doubt + 1.0).then(|| ((log2.abs() - doubt) * LN_2).log2())
        };
    if let Some(log2) = least_log2 {
        result.check_size(log2)?;
        result.fit_places_to(|| log2)?;
    }
    result.approximately(|bits| {
        let Parts { log, factor } = Parts::of(x, &split, bits + 4)?;
        log.add(&ln_ball(&factor, bits.max(16) + 2)?)
    })
}
