//! Powers with any decimal exponent.

use core::cmp::Ordering;
use core::f64::consts::{LN_2, LOG2_10, LOG2_E};

use super::ball::Ball;
use super::boundary;
use super::exp::exp_ball;
use super::factored::Factored;
use super::log::ln_of;
use super::radical::Radical;
use super::settle::{Destination, Side};
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Precision, Scaled, check_scale};
use crate::host::{Scratch, limits};
use crate::nat::{Nat, decimal, power, small};
use crate::rounding::Rounding;
use crate::thresholds::Threshold;

/// No fraction with a denominator of one limb has more places.
const SHORT_EXPONENT_PLACES: i64 = 64;

/// The exponent, if it is whole and the exact power costs less than balls do.
#[inline]
pub fn exact_exponent(x: &Fixed, y: &Fixed) -> Option<i64> {
    let exponent = y.digits.to_i64().ok().filter(|_| y.exponent == 0 && !x.is_zero())?;
    let bits = x.digits.bit_length();
    (1..=64 * Threshold::PowerByBalls.get() as u64)
        .contains(&bits.saturating_mul(exponent.unsigned_abs()))
        .then_some(exponent)
}

/// For an [`exact_exponent`].
#[inline]
pub fn exact_power(result: &mut Fixed, x: &Fixed, exponent: i64, precision: Precision) -> Result {
    // Each half of the power fits two limbs, and so does the power of ten that rounding drops.
    if let (Some(size), Ok(count)) = (x.digits.magnitude.to_u64(), u64::try_from(exponent))
        && u64::from(size.ilog2() + 1) * count.div_ceil(2) <= 128
        && let Some(places) = precision.places()
        && let Some(divisor) = decimal::small_power(-x.exponent * exponent - places.scale)
    {
        let half = power::wrapping_power(size.into(), count / 2);
        let power =
            small::product(half, if count % 2 == 1 { half * u128::from(size) } else { half });
        return result.set_small_ratio(x.is_negative() && count % 2 == 1, power, divisor, places);
    }
    long_power(result, x, exponent, precision)
}

#[inline(never)]
fn long_power(result: &mut Fixed, x: &Fixed, exponent: i64, precision: Precision) -> Result {
    let (count, mut room) = (exponent.unsigned_abs(), Scratch::<u64, 384>::new());
    let limbs = power::power_in(room.take(power::room_for(x.limbs(), count))?, x.limbs(), count)?;
    let (negative, tens) = (x.is_negative() && count % 2 == 1, x.exponent * exponent);
    if exponent < 0 {
        return result.set_ratio(Scaled::unit(negative, tens), limbs, precision);
    }
    Destination::new(result, precision)?.exactly(Scaled::new(negative, limbs, tens))
}

pub fn pow(mut result: Destination, x: &Fixed, y: &Fixed) -> Result {
    if y.is_zero() {
        return result.exactly_whole(1);
    }
    if x.is_zero() {
        return if y.is_negative() { Err(Error::DivisionByZero) } else { result.exactly_whole(0) };
    }
    let exponent = Factored::new(y)?;
    if x.is_negative() && exponent.places() > 0 {
        return Err(Error::Domain);
    }
    let (negative, to_one) = (x.is_negative() && exponent.twos == 0, x.compare_size_with_one()?);
    if to_one.is_eq() {
        return result.exactly_whole(if negative { -1 } else { 1 });
    }

    // `log2 |y·ln x|` gives the size of the result. Its logarithms are differences of doubles that
    // are about as large as the coefficients are long.
    let (spread, grows) = (y.log2() + log2_of_ln(x)?, to_one.is_gt() != y.is_negative());
    let growth = spread.min(1000.0).exp2() * LOG2_E * if grows { 1.0 } else { -1.0 };
    let doubt = growth.abs() * 1e-12 * (x.limbs().len() + y.limbs().len()) as f64 + 0.01;
    result.check_size(growth - doubt)?;
    result.fit_places_to(|| growth - doubt)?;

    // Nothing but 1 has a rational root of a degree beyond a limb.
    let ([numerator, degree], factored) = (exponent.fraction(), Factored::new(x)?);
    if let Some(degree) = degree
        && let Some(base) = factored.root(degree)?
        && (!y.is_negative() || *base.rest == [1])
    {
        // A numerator beyond a limb gives too many places, or has given too many digits.
        let numerator = numerator.unwrap_or(u64::MAX);
        let times = |count: i64| {
            (i128::from(count) * i128::from(numerator) * i128::from(y.digits.sign()))
                .clamp(-1 << 62, 1 << 62) as i64
        };
        let mut power =
            Factored { rest: Nat::ZERO, twos: times(base.twos), fives: times(base.fives) };
        let places = power.places();
        if result.wants_every_digit() {
            check_scale(places)?;
            limits::check_log2(growth - doubt + places as f64 * LOG2_10)?;
        }
        if result.could_be_exact(places) {
            power.rest = Nat::power(&base.rest, numerator)?;
            return result.exactly(Scaled::new(negative, &power.coefficient()?, -places));
        }
    }

    if result.is_negligible(growth + doubt) {
        return result.beside_zero(negative);
    }
    if result.is_negligible(spread + 1.0) {
        return result.beside_one(negative, if grows { Side::Above } else { Side::Below });
    }
    let bits_for = |bits: i64| (bits + growth as i64).max(0) + 8;
    let radical = numerator.zip(degree).map(|(numerator, degree)| Radical {
        x,
        factored: &factored,
        numerator,
        degree,
        is_inverse: y.is_negative(),
    });
    result.approximately_or_compared(
        |bits| Ok(approximate(x, y, radical, bits_for(bits))?.negated_if(negative)),
        |size| compare(x, y, size),
    )
}

/// How `|x|^y` compares with `size`, if `y` is a short fraction or leans the same way as a nearby one does.
fn compare(x: &Fixed, y: &Fixed, size: &Fixed) -> Result<Option<Ordering>> {
    let mut short = Fixed::new();
    short.set_rounded(
        y,
        Precision::Places((-y.exponent).clamp(0, SHORT_EXPONENT_PLACES), Rounding::HalfEven),
    )?;
    if short.is_zero() {
        return Ok(None);
    }
    let [Some(numerator), Some(degree)] = Factored::new(&short)?.fraction() else {
        return Ok(None);
    };
    let exponent = i128::from(numerator) * i128::from(y.digits.sign());
    let order = Factored::new(x)?.compare_powers(
        exponent,
        &Factored::new(size)?,
        degree,
        boundary::most_limbs(x, size),
    )?;
    let lean =
        if x.compare_size_with_one()?.is_gt() { y.compare(&short)? } else { short.compare(y)? };
    Ok(order.filter(|order| order.reverse() != lean).map(|order| order.then(lean)))
}

/// `|x|^y` to `bits` significant bits.
fn approximate(x: &Fixed, y: &Fixed, radical: Option<Radical>, bits: i64) -> Result<Ball> {
    if let Some(radical @ Radical { numerator, degree, .. }) = radical {
        if radical.repays(bits) {
            return radical.approximate(bits);
        }
        if degree <= 2 {
            let base = Ball::relative(x, bits + Ball::power_loss(numerator) + 8)?.abs();
            let base = if degree == 2 { base.sqrt()? } else { base };
            let power = base.power(numerator, bits + 4)?;
            return if y.is_negative() { Ball::exact(1).div(&power) } else { Ok(power) };
        }
    }
    // The product is below 2^40, or the result would have been too large or negligible.
    let log = ln_of(x, bits + 8 + y.log2_bound().max(0.0) as i64)?;
    exp_ball(log.mul(&Ball::relative(y, bits + 48)?)?, bits)
}

/// `log2 |ln |x||`, for `|x|` other than 1.
fn log2_of_ln(x: &Fixed) -> Result<f64> {
    let log2 = x.log2();
    if log2.abs() > 0.5 {
        return Ok((log2.abs() * LN_2).log2());
    }
    let distance = x.size_less_one()?;
    let log2_distance = distance.log2();
    let step = log2_distance.max(-60.0).exp2() * f64::from(distance.digits.sign());
    Ok(log2_distance + (step.ln_1p() / step).log2())
}
