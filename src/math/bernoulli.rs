//! Bernoulli numbers, and the sums over them that Stirling's series and that of Euler and Maclaurin are.
//!
//! They are made from the highest down, which is the order in which Horner's rule wants them. So only the lower
//! ones need be kept.

use core::f64::consts::{LOG2_E, PI};

use super::ball::Ball;
use super::constants::Constant;
use super::splitting::exact;
use crate::error::Result;
use crate::host::cache::{Cache, Weigh};
use crate::host::progress::{self, Pace};
use crate::host::{List, as_len};
use crate::int::{Int, Storage};
use crate::nat::sequences::factorial::factorial;
use crate::nat::{Nat, slices};

/// They take 18 MB, and serve 10,000 digits.
const MOST_KEPT: u64 = 4096;
static KEPT: Cache<List<Fraction>, 1> = Cache::new(32 << 20);

/// The bits that a step of [`sum`] may lose, as its error bound counts them.
const LOSS_PER_TERM: f64 = 0.125;

pub fn release() {
    KEPT.clear();
}

struct Fraction {
    numerator: Int,
    denominator: Nat,
}

impl Weigh for List<Fraction> {
    fn bytes(&self) -> usize {
        let of_parts =
            |number: &Fraction| number.numerator.magnitude.bytes() + number.denominator.bytes();
        self.iter().map(of_parts).sum()
    }
}

/// How many terms [`sum`] needs for an error `bits` bits below its first. Term `k + 1` is at most `ratio(k) / 4π²`
/// times the last. If they stop falling first, so does the count.
pub fn terms_for(mut bits: f64, ratio: impl Fn(f64) -> f64) -> u64 {
    let mut terms = 0;
    while bits > 0.0 {
        let gain = -(ratio((terms + 1) as f64) / (4.0 * PI * PI)).log2() - LOSS_PER_TERM;
        if gain <= 0.0 {
            break;
        }
        (terms, bits) = (terms + 1, bits - gain);
    }
    terms
}

/// `c(1) + r(1)·(c(2) + r(2)·(…))` for `c(k) = B(2k) / divisor(k)`, where `times_ratio` multiplies by `r(k)`.
///
/// What follows so many `terms` must be no larger than the next one. That bound is where the ball's error starts,
/// and so each step works only to the precision that it needs.
pub fn sum(
    terms: u64,
    divisor: impl Fn(u64) -> u128,
    times_ratio: impl Fn(u64, &Ball) -> Result<Ball>,
) -> Result<Ball> {
    let (mut sum, mut pace) = (Ball::UNKNOWN, Pace::default());
    let mut step = |k: u64, Fraction { numerator, denominator }: &Fraction| {
        let denominator = denominator.times(&Nat::small(divisor(k)))?;
        sum = if k > terms {
            Ball::up_to(slices::log2(&numerator.magnitude) - slices::log2(&denominator) + 1e-3)
        } else {
            let later = times_ratio(k, &sum)?;
            let bits = 8 - later.error.clamp(-1e18, 1e18) as i64;
            later.add(&Ball::ratio(numerator.value(), &denominator, bits)?)?
        };
        pace.tick(200 + 8 * sum.mid.len())
    };
    let count = (terms + 1).min(MOST_KEPT);
    let suffices = |kept: &List<Fraction>| kept.len() as u64 >= count;
    let kept = match KEPT.get(0).filter(|kept| suffices(kept)) {
        Some(kept) => kept,
        None => KEPT.make_once(0, work_of(count), suffices, || first(count + count / 8 + 16))?,
    };
    descend(terms + 1, count, |k, number| step(k, &number))?;
    (1..=count).rev().try_for_each(|k| step(k, &kept[k as usize - 1]))?;
    Ok(sum)
}

fn work_of(count: u64) -> f64 {
    2.0 * count as f64 * progress::product_work(as_len(bits_for(count) as u64 / 64))
}

fn first(count: u64) -> Result<List<Fraction>> {
    let count = count.min(MOST_KEPT);
    let mut list =
        List::new(count as usize, || Fraction { numerator: Int::new(), denominator: Nat::ZERO })?;
    descend(count, 0, |k, number| {
        list[k as usize - 1] = number;
        Ok(())
    })?;
    Ok(list)
}

/// Those before the point of `B(2k)`, and enough more to cover the errors that the last steps down multiply.
fn bits_for(k: u64) -> i64 {
    (2.0 * k as f64 * ((k as f64 / PI).log2() - LOG2_E)).max(0.0) as i64 + 96
}

/// Gives `visit` each `B(2k)`, from `k = highest` down to just above `known`.
///
/// Its size is `2·(2k)!·ζ(2k) / (2π)^2k`. Both that factor and the powers that make up ζ follow from those of
/// `k + 1`. Powers past that of `last` come to less than `last^(1 − 2k)`, which is under a twentieth of 1 over the
/// factor.
fn descend(highest: u64, known: u64, mut visit: impl FnMut(u64, Fraction) -> Result) -> Result {
    if highest <= known {
        return Ok(());
    }
    let (bits, last_base) = (bits_for(highest), |k: u64| k / 8 + 4);
    let turn = Constant::Pi.ball(bits + Ball::power_loss(2 * highest))?.shifted(1)?;
    let (square, mut product) = (turn.mul(&turn)?, Nat::ZERO);
    factorial(&mut product, 2 * highest)?;
    let mut factor = exact(product).shifted(1)?.div(&turn.power(2 * highest, bits)?)?;
    let mut powers = List::new(as_len(last_base(highest)) + 1, || Ball::UNKNOWN)?;
    for (base, power) in (2u64..).zip(&mut powers[2..]) {
        let significant = (bits - (2.0 * highest as f64 * (base as f64).log2()) as i64).max(16);
        *power = Ball::exact(1).div(&Ball::exact(base).power(2 * highest, significant)?)?;
    }
    for k in (known + 1..=highest).rev() {
        let last = last_base(k);
        let mut excess = Ball::up_to((1.0 - 2.0 * k as f64) * (last as f64).log2() + 1e-3);
        for base in (2..=last).rev() {
            let power = &mut powers[base as usize];
            excess = excess.add(power)?;
            *power = power.times_ratio(base * base, 1)?;
        }
        progress::tick(as_len(last) * (100 + factor.mid.len()))?;
        visit(k, fraction(k, factor.add(&factor.mul(&excess)?)?.negated_if(k % 2 == 0))?)?;
        factor = factor.mul(&square)?.times_ratio(1, 2 * k)?.times_ratio(1, 2 * k - 1)?;
        factor = factor.with_precision(bits_for(k))?;
    }
    Ok(())
}

/// `B(2k)` from a rough value. By the theorem of von Staudt and Clausen, it is a whole number less `1/p` for each
/// prime `p` for which `p − 1` divides `2k`.
fn fraction(k: u64, rough: Ball) -> Result<Fraction> {
    let (mut numerator, mut denominator) = (Nat::ZERO, Nat::small(1));
    let divisors = (1..=(2 * k).isqrt()).filter(|d| (2 * k).is_multiple_of(*d));
    let pairs = divisors.flat_map(|d| [Some(d), (d * d != 2 * k).then(|| 2 * k / d)]);
    for prime in pairs.flatten().map(|d| d + 1).filter(|&p| least_factor(p) == p) {
        numerator.mul_assign(&[prime])?;
        numerator.add_assign(&denominator)?;
        denominator.mul_assign(&[prime])?;
    }
    let reciprocals = exact(numerator);
    let whole = rough.add(&Ball::ratio(reciprocals.mid.value(), &denominator, 16)?)?;
    assert!(whole.error < -1.5, "a Bernoulli number was made too roughly");
    let denominator = exact(denominator);
    let numerator = Ball::exact(whole.nearest_whole()?).mul(&denominator)?.sub(&reciprocals)?.mid;
    Ok(Fraction { numerator, denominator: denominator.mid.magnitude })
}

/// Of a number from 2 up.
pub fn least_factor(n: u64) -> u64 {
    (2..=n.isqrt()).find(|&d| n.is_multiple_of(d)).unwrap_or(n)
}
