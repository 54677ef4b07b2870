//! Quotients and remainders.

use core::f64::consts::LOG2_10;

use super::{
    Fixed, Places, Precision, Scaled, Unrounded, check_coefficient, check_scale, dwarfs,
    scale_for_digits,
};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::int::{self, Int, Signed, Storage};
use crate::nat::div::{self, Tail};
use crate::nat::{Nat, decimal, modular, slices};
use crate::rounding::Rounding;

impl Fixed {
    /// `a / b`. An exact quotient has the smallest scale that holds it.
    pub fn set_quotient(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let (negative, exponent) = (a.is_negative() != b.is_negative(), a.exponent - b.exponent);
        if let (Some(x), Some(y @ 1..)) = (slices::to_u128(a.limbs()), slices::to_u128(b.limbs()))
            && let Some(places) = precision.places()
            && let Some(x) = decimal::small_scaled_up(x, places.scale + exponent)
        {
            return self.set_small_ratio(negative, x, y, places);
        }
        if let Some(Places { scale, mode }) =
            precision.places().filter(|places| places.scale == -exponent)
        {
            return self.set_at_scale(scale, |q| q.set_quotient(&a.digits, &b.digits, mode));
        }
        self.set_ratio(Scaled::new(negative, a.limbs(), exponent), b.limbs(), precision)
    }

    /// `a / b`.
    pub(crate) fn set_ratio(&mut self, a: Scaled, b: &[u64], precision: Precision) -> Result {
        if b.is_empty() {
            return Err(Error::DivisionByZero);
        }
        precision.check()?;
        let (Scaled { digits, exponent }, len) = (a, a.digits.limbs.len() + b.len());
        let places = match precision {
            Precision::Places(places, _) => places,
            Precision::Digits(count, _) if !a.is_zero() => {
                let bits =
                    slices::bit_length(digits.limbs) as i64 - 1 - slices::bit_length(b) as i64;
                scale_for_digits(count, bits as f64 + exponent as f64 * LOG2_10)?
            }
            _ => -exponent,
        };
        let zeros = places + exponent;
        let _watch = progress::watch(len + decimal::limbs_for(zeros.max(0) as u64))?;
        if a.is_zero() {
            return self.round_from(a.into(), precision);
        }
        if precision == Precision::Exact || dwarfs(zeros, len) {
            match finite_quotient(digits.limbs, b)? {
                Some(quotient) => return self.set_finite_ratio(a, quotient, precision),
                None if !precision.may_round() => return Err(Error::Inexact),
                None => {}
            }
        }
        if let Precision::Places(..) = precision {
            check_coefficient(digits.limbs, zeros, b)?;
        }
        self.set_rounded_ratio(digits, b, zeros, places, precision)
    }

    /// Rounds `a·10^zeros / b` units of the last of `places`.
    #[inline]
    fn set_rounded_ratio(
        &mut self,
        a: Signed,
        b: &[u64],
        zeros: i64,
        places: i64,
        precision: Precision,
    ) -> Result {
        let (mut dividend, mut divisor, negative) = (a.limbs, b, a.negative);
        let (mut scaled, mut room) = (Scratch::new(), Scratch::new());
        if zeros >= 0 {
            progress::expect(3.5, decimal::limbs_for(zeros as u64).midpoint(divisor.len()));
            dividend = decimal::scale_up(&mut scaled, dividend, zeros as u64)?;
        } else if zeros < -100 && decimal::log2_scaled(dividend, zeros) < slices::log2(b) - 2.0 {
            return self
                .round_from(Unrounded::cut(negative, &[], Tail::BelowHalf, -places), precision);
        } else {
            divisor = decimal::scale_up(&mut scaled, divisor, zeros.unsigned_abs())?;
        }
        if let Some(Places { scale, mode }) = precision.places() {
            let (dividend, divisor) =
                (Signed { limbs: dividend, negative }, Signed::natural(divisor));
            return self
                .set_at_scale(scale, |q| int::div(q, dividend.into(), divisor.into(), mode));
        }
        let (kept, tail) = div::quotient(&mut room, dividend, divisor)?;
        // One that ends far sooner, such as a half, makes a cheaper operand without its zeros.
        if tail == Tail::Zero
            && a.limbs.len() <= 2
            && kept[0].trailing_zeros() >= 16
            && let Some(quotient) = finite_quotient(a.limbs, b)?
        {
            return self.set_finite_ratio(
                Scaled { digits: a, exponent: zeros - places },
                quotient,
                precision,
            );
        }
        self.round_from(Unrounded::cut(negative, kept, tail, -places), precision)
    }

    /// From the [`finite_quotient`] of the digits of `a`, which are not zero.
    fn set_finite_ratio(
        &mut self,
        a: Scaled,
        (quotient, mut twos, fives): (Nat, u64, u64),
        precision: Precision,
    ) -> Result {
        let common = twos.min(slices::trailing_zeros(&quotient));
        twos -= common;
        if twos > fives && precision == Precision::Exact {
            // The coefficient will be odd, so none of these places can be trimmed.
            check_scale((twos as i64 - a.exponent).max(0))?;
        }
        let places = twos.max(fives);
        let scaled = quotient.times(&Nat::power(&[5], places - fives)?)?;
        let size = Nat::shifted(&scaled, (places - twos) as i64 - common as i64)?;
        let value = Scaled::new(a.digits.negative, &size, a.exponent - places as i64);
        self.round_from(value.into(), precision)
    }

    /// `a − q·b` for the integer `q` that is `a / b` toward zero, at the larger scale.
    pub fn set_remainder(&mut self, a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.extent() + b.extent())?;
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let scale = a.scale.max(b.scale);
        check_scale(scale)?;
        if a.exponent == -scale && b.exponent == -scale {
            return self.set_at_scale(scale, |remainder| {
                remainder.set_remainder(&a.digits, &b.digits, Rounding::Down)
            });
        }
        if a.is_zero() || a.log2_bound() < b.log2_bound() - 2.0 {
            return self.set_padded(a.value(), scale);
        }
        let exponent = a.exponent.min(b.exponent);
        let (mut a_room, mut b_room) = (Scratch::new(), Scratch::new());
        let modulus = decimal::scale_up(&mut b_room, b.limbs(), (b.exponent - exponent) as u64)?;
        let (zeros, reduced) = ((a.exponent - exponent) as u64, &mut Nat::small(0));
        let limbs = if decimal::limbs_for(zeros) > 16 * modulus.len() {
            // Only the residue of so long a power of ten matters.
            let power =
                Nat::build(modulus.len(), |out| modular::power(out, &[10], &[zeros], modulus))?;
            *reduced = power.times(a.limbs())?;
            reduced
        } else {
            decimal::scale_up(&mut a_room, a.limbs(), zeros)?
        };
        let (dividend, mut remainder) = (Signed { limbs, negative: a.is_negative() }, Int::new());
        int::rem(&mut remainder, dividend.into(), Signed::natural(modulus).into(), Rounding::Down)?;
        self.set_padded(Scaled { digits: remainder.value(), exponent }, scale)
    }
}

/// `a / b` as an integer over `2^twos·5^fives`, if its expansion ends. It does just if what is left of `b`,
/// without those, divides `a`.
fn finite_quotient(a: &[u64], b: &[u64]) -> Result<Option<(Nat, u64, u64)>> {
    let (rest, twos, fives) = decimal::without_twos_and_fives(b)?;
    let (quotient, remainder) = Nat::copy_of(a)?.div_rem(&rest)?;
    Ok(remainder.is_zero().then_some((quotient, twos, fives)))
}
