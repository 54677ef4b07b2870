//! Quotients and remainders.

use core::f64::consts::LOG2_10;

use super::{
    Fixed, Places, Precision, Unrounded, check_coefficient, check_scale, scale_for_digits,
};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::int::{self, Signed, Storage};
use crate::nat::div::{self, Tail};
use crate::nat::{Nat, decimal, modular, slices};
use crate::rounding::Rounding;

impl Fixed {
    /// `a / b`. An exact quotient has the smallest scale that holds it.
    pub fn set_quotient(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let (negative, scale) = (a.is_negative() != b.is_negative(), a.scale - b.scale);
        if let (Some(x), Some(y @ 1..)) = (slices::to_u128(a.limbs()), slices::to_u128(b.limbs()))
            && let Some(places) = precision.places()
            && let Some(x) = decimal::small_scaled_up(x, places.scale - scale)
        {
            return self.set_small_ratio(negative, x, y, places);
        }
        if let Some(Places { mode, .. }) = precision.places().filter(|places| places.scale == scale)
        {
            return self
                .set_at_scale(scale, |q| q.set_quotient(&a.coefficient, &b.coefficient, mode));
        }
        self.set_ratio(Signed { limbs: a.limbs(), negative }, b.limbs(), scale, precision)
    }

    /// `a / b · 10^-scale`.
    pub(crate) fn set_ratio(
        &mut self,
        a: Signed,
        b: &[u64],
        scale: i64,
        precision: Precision,
    ) -> Result {
        if b.is_empty() {
            return Err(Error::DivisionByZero);
        }
        let power_len = decimal::limbs_for(scale.unsigned_abs());
        let _watch = progress::watch(a.limbs.len() + b.len() + power_len + precision.extent())?;
        precision.check()?;
        if precision.is_long_and_unrounded(a.limbs.len() + b.len()) {
            // This only fails early, if the expansion does not end.
            finite_quotient(a.limbs, b)?;
        }
        let places = match precision {
            Precision::Places(places, _) => {
                check_coefficient(a.limbs, places - scale, b)?;
                places
            }
            Precision::Exact => return self.set_exact_ratio(a, b, scale),
            Precision::Digits(..) if a.limbs.is_empty() => 0,
            Precision::Digits(count, _) => {
                let bits = slices::bit_length(a.limbs) as i64 - 1 - slices::bit_length(b) as i64;
                scale_for_digits(count, bits as f64 - scale as f64 * LOG2_10)?
            }
        };
        self.set_rounded_ratio(a, b, places - scale, places, precision)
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
            let tail = if dividend.is_empty() { Tail::Zero } else { Tail::BelowHalf };
            return self.round_from(Unrounded::cut(negative, &[], tail, -places), precision);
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
        self.round_from(Unrounded::cut(negative, kept, tail, -places), precision)
    }

    fn set_exact_ratio(&mut self, a: Signed, b: &[u64], scale: i64) -> Result {
        let (quotient, mut twos, fives) = finite_quotient(a.limbs, b)?;
        if quotient.is_zero() {
            return self.set_padded(a, 0, 0);
        }
        let common = twos.min(slices::trailing_zeros(&quotient));
        twos -= common;
        if twos > fives {
            // The coefficient will be odd, so none of these places can be trimmed.
            check_scale((scale + twos as i64).max(0))?;
        }
        let places = twos.max(fives);
        let scaled = quotient.times(&Nat::power(&[5], places - fives)?)?;
        let size = Nat::shifted(&scaled, (places - twos) as i64 - common as i64)?;
        let digits = Signed { limbs: &size, ..a };
        self.round_from(Unrounded::exact(digits, -scale - places as i64), Precision::Exact)
    }

    /// `a − q·b` for the integer `q` that is `a / b` toward zero, at the larger scale.
    pub fn set_remainder(&mut self, a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.extent() + b.extent())?;
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let scale = a.scale.max(b.scale);
        check_scale(scale)?;
        if a.scale == b.scale {
            return self.set_at_scale(scale, |remainder| {
                remainder.set_remainder(&a.coefficient, &b.coefficient, Rounding::Down)
            });
        }
        if a.is_zero() || a.log2_bound() < b.log2_bound() - 2.0 {
            return self.set_padded(a.coefficient.value(), -a.scale, scale);
        }
        let (mut a_room, mut b_room) = (Scratch::new(), Scratch::new());
        let modulus = decimal::scale_up(&mut b_room, b.limbs(), (scale - b.scale) as u64)?;
        let (zeros, reduced) = ((scale - a.scale) as u64, &mut Nat::small(0));
        let limbs = if decimal::limbs_for(zeros) > 16 * modulus.len() {
            // Only the residue of so long a power of ten matters.
            let power =
                Nat::build(modulus.len(), |out| modular::power(out, &[10], &[zeros], modulus))?;
            *reduced = power.times(a.limbs())?;
            reduced
        } else {
            decimal::scale_up(&mut a_room, a.limbs(), zeros)?
        };
        let (dividend, divisor) = (
            Signed { limbs, negative: a.is_negative() },
            Signed { limbs: modulus, negative: false },
        );
        self.set_at_scale(scale, |remainder| {
            int::rem(remainder, dividend.into(), divisor.into(), Rounding::Down)
        })
    }
}

/// `a / b` as an integer over `2^twos·5^fives`. The expansion ends just if what is left of `b`, without
/// those, divides `a`.
fn finite_quotient(a: &[u64], b: &[u64]) -> Result<(Nat, u64, u64)> {
    let (rest, twos, fives) = decimal::without_twos_and_fives(b)?;
    let (quotient, remainder) = Nat::copy_of(a)?.div_rem(&rest)?;
    if remainder.is_zero() { Ok((quotient, twos, fives)) } else { Err(Error::Inexact) }
}
