//! Quotients and remainders.

use core::f64::consts::LOG2_10;

use super::{Fixed, Precision, Target, check_coefficient, check_scale, scale_for_digits};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::int::{Int, Operand, Signed};
use crate::kernel::word::Divisor1;
use crate::nat::div::{self, Tail};
use crate::nat::{Nat, decimal, modular, slices, small};
use crate::rounding::Rounding;

impl Fixed {
    /// `a / b`. An exact quotient has the smallest scale that holds it.
    #[inline(always)]
    pub fn set_quotient(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        if let Some((x, y @ 1..)) = Int::short_pair(&a.coefficient, &b.coefficient)
            && let Some(target) = precision.short_target()
            && let Some(x) = decimal::short_scaled_up(x, target.scale + b.scale - a.scale)
        {
            let negative = a.is_negative() != b.is_negative();
            return self.put_ratio(negative, x, y, target);
        }
        if let Some(target) = precision.short_target().filter(|to| to.scale + b.scale == a.scale)
            && let Ok(divisor) = b.coefficient.to_i64()
            && divisor != 0
        {
            return self.set_at_scale(target.scale, |quotient| {
                quotient.assign_ratio_i64(Operand::Other(&a.coefficient), divisor, target.rounding)
            });
        }
        if let Precision::Digits(..) = precision
            && let Some(outcome) = self.put_quotient_to_digits(a, b, precision)
        {
            return outcome;
        }
        let dividend = Signed { limbs: a.limbs(), negative: a.is_negative() != b.is_negative() };
        self.set_ratio(dividend, b.limbs(), a.scale - b.scale, precision)
    }

    /// The short cut to significant digits.
    #[inline(never)]
    fn put_quotient_to_digits(&mut self, a: &Self, b: &Self, to: Precision) -> Option<Result> {
        let (x @ 1.., y @ 1..) = Int::short_pair(&a.coefficient, &b.coefficient)? else {
            return None;
        };
        // The first digit of `x / y` is worth `10^lead`, or a tenth of that if `x` starts lower than `y`.
        let lead = decimal::small_log(x) - decimal::small_log(y);
        let power = decimal::small_power(lead.abs())?;
        let starts_lower = if lead >= 0 {
            y.checked_mul(power).is_none_or(|y| x < y)
        } else {
            x.checked_mul(power).is_some_and(|x| x < y)
        };
        let target = to.short_target_for(lead - i64::from(starts_lower) - a.scale + b.scale)?;
        let x = decimal::short_scaled_up(x, target.scale + b.scale - a.scale)?;
        let outcome = self.put_ratio(a.is_negative() != b.is_negative(), x, y, target);
        Some(outcome.map(|()| self.drop_carried_digit(to)))
    }

    /// As [`Self::set_quotient`], by a machine integer. At the scale of `a`, it works in place.
    #[inline(always)]
    pub(crate) fn assign_quotient_i64(
        &mut self,
        a: Operand<Self>,
        b: i64,
        precision: Precision,
    ) -> Result {
        #[inline(never)]
        fn rescaling(
            result: &mut Fixed,
            a: Operand<Fixed>,
            b: i64,
            precision: Precision,
        ) -> Result {
            let Operand::Other(a) = a else {
                let mut room = Scratch::<u64>::new();
                let negative = result.is_negative() != (b < 0);
                let dividend = Signed { limbs: room.copy_of(result.limbs())?, negative };
                return result.set_ratio(
                    dividend,
                    &Int::from(b).magnitude,
                    result.scale,
                    precision,
                );
            };
            result.set_quotient(a, &b.into(), precision)
        }
        let x = a.get(self);
        let Some(target) =
            precision.short_target().filter(|target| target.scale == x.scale && b != 0)
        else {
            return rescaling(self, a, b, precision);
        };
        if let Some(size) = x.coefficient.magnitude.to_u128() {
            let negative = x.is_negative() != (b < 0);
            return self.put_ratio(negative, small::widen(size), b.unsigned_abs().into(), target);
        }
        self.coefficient.assign_ratio_i64(a.coefficient(), b, target.rounding)?;
        self.scale = target.scale;
        Ok(())
    }

    /// `a / b · 10^-scale`.
    #[inline(never)]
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
            decimal_quotient(a.limbs, b)?;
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
            return self.set_cut(negative, (&mut [0], tail), places, precision);
        } else {
            divisor = decimal::scale_up(&mut scaled, divisor, zeros.unsigned_abs())?;
        }
        if let (&[limb], Precision::Places(scale @ 0.., rounding)) = (divisor, precision) {
            let dividend = Signed { limbs: dividend, negative }.into();
            return self.write_quotient(dividend, Divisor1::new(limb), Target { scale, rounding });
        }
        self.set_cut(negative, div::quotient(&mut room, dividend, divisor)?, places, precision)
    }

    fn set_exact_ratio(&mut self, a: Signed, b: &[u64], scale: i64) -> Result {
        let (magnitude, places) = decimal_quotient(a.limbs, b)?;
        self.set_smallest_scale(Signed { limbs: &magnitude, ..a }, scale + places)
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
            return self.set_padded(a.coefficient.signed(), (scale - a.scale) as u64, scale);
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
            Int::set_division(None, Some(remainder), dividend, divisor, Rounding::Down)
        })
    }
}

/// `a / b` as a coefficient and a scale. The expansion ends just if what is left of `b`, without its
/// twos and fives, divides `a`.
fn decimal_quotient(a: &[u64], b: &[u64]) -> Result<(Nat, i64)> {
    let (rest, twos, fives) = decimal::without_twos_and_fives(b)?;
    let (quotient, remainder) = Nat::copy_of(a)?.div_rem(&rest)?;
    if !remainder.is_zero() {
        return Err(Error::Inexact);
    }
    let places = twos.max(fives);
    let scaled = quotient.times(&Nat::power(&[5], places - fives)?)?;
    Ok((Nat::shifted(&scaled, (places - twos) as i64)?, places as i64))
}
