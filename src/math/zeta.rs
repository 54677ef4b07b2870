//! Riemann's zeta function, on the real line.
//!
//! At a negative odd number it is a fraction whose denominator 3 divides. So, as far as anyone knows, it is a
//! decimal only at 0 and at its zeros.

use core::f64::consts::PI;

use super::ball::{Ball, ceil_log2};
use super::bernoulli::{self, least_factor};
use super::constants::Constant;
use super::distance::{Distance, Split};
use super::exp::exp_ball;
use super::gamma::{Estimate, Parts};
use super::log::{ln_ball, ln_of};
use super::settle::{Destination, Side};
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Scaled};
use crate::host::progress::{self, Pace};
use crate::host::{List, Scratch, as_len};
use crate::int::Signed;
use crate::nat::Nat;

pub fn zeta(result: Destination, s: &Fixed) -> Result {
    let at_zero = Scaled::new(true, &[5], -1);
    if s.is_zero() {
        return result.exactly(at_zero);
    }
    // Its slope there is −0.92.
    if result.is_negligible(s.log2_bound() + 1.0) {
        return result
            .beside(&at_zero.to_fixed()?, if s.is_negative() { Side::Below } else { Side::Above });
    }
    if s.is_negative() { by_reflection(result, s) } else { of_positive(result, s) }
}

fn of_positive(mut result: Destination, s: &Fixed) -> Result {
    if s.compare_size_with_one()?.is_eq() {
        return Err(Error::Domain);
    }
    // From 3 on, it is within `2^(1 − s)` of 1.
    if result.is_negligible(1.0 - s.log2().min(900.0).exp2() * (1.0 - 1e-5)) {
        return result.beside_one(false, Side::Above);
    }
    let distance = Distance::of(s)?;
    // Near the pole it is `1 / (s − 1) + γ`.
    if let Some(excess) = &distance.exact {
        let (log2, pole) = (excess.log2_bound(), (&1.into(), excess));
        result.check_size(-log2 - 2.0)?;
        result.fit_places_to(|| -log2 - 2.0)?;
        if result.is_beside_ratio(pole, log2) {
            return result
                .beside_ratio(pole, if excess.is_negative() { Side::Below } else { Side::Above });
        }
    }
    result.approximately(|bits| {
        let significant = precise(bits - distance.log2_bound().min(0.0) as i64 + 40);
        euler_maclaurin(&distance.ball(significant)?, u64::try_from(s).ok(), bits)
    })
}

/// `ζ(−t) = −2·sin(π·t/2)·t·Γ(t)·ζ(1 + t) / (2π)^(1 + t)`.
fn by_reflection(mut result: Destination, s: &Fixed) -> Result {
    let half = Split::of(
        &s.value().times(Scaled::new(false, &[5], -1), &mut Scratch::new())?.to_fixed()?,
    )?;
    if half.offset.is_zero() {
        return result.exactly_whole(0);
    }
    // `t·ζ(1 + t)` is from the larger of 1 and `t` to twice that.
    let (Estimate { log2, doubt }, size) = (Estimate::of_size(s), s.log2().min(900.0));
    let log2 =
        log2 + half.log2_of_sine() + size.max(0.0) + 1.5 - (1.0 + size.exp2()) * (2.0 * PI).log2();
    let (doubt, negative) = (2.0 * doubt + 1.0, !half.has_negative_sine());
    result.check_size(log2 - doubt)?;
    result.fit_places_to(|| log2 - doubt)?;
    if result.is_negligible(log2 + doubt) {
        return result.beside_zero(negative);
    }
    let split = Split::of(s)?;
    let whole = u64::try_from(&split.whole).ok().filter(|_| split.offset.is_zero()).map(|t| t + 1);
    result.approximately(|bits| {
        let bits = (bits + (log2 + doubt) as i64).max(16) + 8;
        let (t, turn) = (
            Ball::relative(s, precise(bits + 40))?.abs(),
            Constant::Pi.ball(bits + 48)?.shifted(1)?,
        );
        let Parts { log, factor } = Parts::of_size(s, &split, bits)?;
        let power = exp_ball(log.sub(&ln_ball(&turn, bits + 44)?.mul(&t)?)?, bits)?;
        let mirrored = euler_maclaurin(&t, whole, bits + size.min(0.0) as i64)?;
        let product = power.mul(&factor)?.mul(&half.sine(bits)?)?.mul(&t)?.mul(&mirrored)?;
        Ok(product.shifted(1)?.div(&turn)?.negated_if(negative))
    })
}

/// With those that the sums may lose.
fn precise(bits: i64) -> i64 {
    bits.max(16) + bits.max(0) / 64 + 24
}

/// `ζ(s)` to `bits` bits after the point, for a positive `s = 1 + excess`, which may be known to be `whole`.
///
/// It is `Σ k^-s` below `n`, and `n^-s` times `n / (s − 1) + ½ + Σ B(2k)·s…(s + 2k − 2) / ((2k)!·n^(2k − 1))`. As
/// `x^-s` has derivatives of alternating sign, the error is below the first term left out.
fn euler_maclaurin(excess: &Ball, whole: Option<u64>, bits: i64) -> Result<Ball> {
    let (bits, precise) = (bits.max(16) + 4, precise(bits));
    let s = match whole {
        Some(whole) => Ball::exact(whole),
        None => excess.cut(precise)?.add(&Ball::exact(1))?,
    };
    // A large `s` leaves nothing of the terms from some `n` on, and needs no Bernoulli numbers.
    let size = s.to_f64_over(0).max(1e-300);
    let n = (bits as u64 / 8 + 6).min((((bits + 40) as f64 / size).min(60.0).exp2() + 2.0) as u64);
    progress::expect(n as f64 * if whole.is_some() { 0.5 } else { 8.0 }, as_len(bits as u64 / 64));
    let first = (size / 12.0).log2() - (size + 1.0) * (n as f64).log2();
    let ratio = |k: f64| (size + 2.0 * k - 1.0) * (size + 2.0 * k) / (n as f64 * n as f64);
    let square = s.mul(&s)?;
    let times_ratio = |k: u64, later: &Ball| {
        let last = Ball::exact(u128::from(2 * k) * u128::from(2 * k - 1));
        let pair = s.mul(&Ball::exact(4 * k - 1))?.add(&square)?.add(&last)?;
        later.mul(&pair)?.times_ratio(1, (2 * k + 1) * n)?.times_ratio(1, (2 * k + 2) * n)
    };
    let series =
        bernoulli::sum(bernoulli::terms_for(bits as f64 + first, ratio), |_| 1, times_ratio)?;
    let small = series
        .mul(&s)?
        .times_ratio(1, 2 * n)?
        .cut(precise)?
        .add(&Ball::half())?
        .times_ratio(1, n)?;
    let pole = Ball::exact(1).div(excess)?;
    let falling = power(n, excess, bits + pole.log2_above().max(0.0) as i64 + 4)?;
    falling.mul(&pole.add(&small)?)?.add(&sum_of_powers(&s, whole, n - 1, precise)?)
}

/// `k^-s` to `bits` bits after the point.
fn power(k: u64, s: &Ball, bits: i64) -> Result<Ball> {
    let significant = (bits - (s.to_f64_over(0) * (k as f64).log2()) as i64).max(16);
    let ln = ln_of(&k.into(), (significant + s.log2_reach() as i64).max(16) + 4)?;
    exp_ball(ln.mul(s)?.negated_if(true), significant)?.cut(bits)
}

/// `Σ k^-s` from 1 to `last`. Only a prime takes an exponential, and the even `k` are those of a shorter sum, times 2.
fn sum_of_powers(s: &Ball, whole: Option<u64>, last: u64, bits: i64) -> Result<Ball> {
    let (bits, two) = (bits + ceil_log2(last), power(2, s, bits + ceil_log2(last))?);
    // The odd ones that may be factors of later ones.
    let mut kept =
        List::new(if whole.is_some() { 0 } else { as_len(last / 6) + 1 }, || Ball::UNKNOWN)?;
    let (mut k, mut odd_sum, mut sum) = (3, Ball::exact(1).cut(bits)?, Ball::exact(0));
    let mut pace = Pace::default();
    for halvings in (0..=last.ilog2()).rev() {
        while k <= last >> halvings {
            let term = match (whole, least_factor(k)) {
                (Some(whole), _) => {
                    Ball::ratio(Signed::natural(&[1]), &Nat::power(&[k], whole)?, bits)?
                }
                (None, least) if least == k => power(k, s, bits)?,
                (None, least) => kept[as_len(least / 2)].mul(&kept[as_len(k / least / 2)])?,
            };
            odd_sum = odd_sum.add(&term)?;
            if let Some(place) = kept.get_mut(as_len(k / 2)) {
                *place = term;
            }
            pace.tick(200 + 8 * odd_sum.mid.len())?;
            k += 2;
        }
        sum = sum.mul(&two)?.add(&odd_sum)?;
    }
    Ok(sum)
}
