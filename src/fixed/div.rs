//! Quotients and remainders.

use super::{Fixed, Precision, Target, check_scale};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::int::{Int, Signed};
use crate::nat::div::{self, Tail};
use crate::nat::{Nat, decimal, modular, slices};
use crate::rounding::Rounding;

impl Fixed {
    /// `a / b`. An exact quotient has the smallest scale that holds it.
    pub fn set_quotient(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let _watch = progress::watch(a.extent() + b.extent() + precision.extent())?;
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        match precision.target()? {
            Some(target) => self.set_rounded_quotient(a, b, target),
            None => self.set_exact_quotient(a, b),
        }
    }

    #[inline(always)]
    fn set_rounded_quotient(&mut self, a: &Self, b: &Self, target: Target) -> Result {
        let (mut dividend, mut divisor) = (a.limbs(), b.limbs());
        let (negative, zeros) =
            (a.is_negative() != b.is_negative(), target.scale + b.scale - a.scale);
        let log2 = || decimal::log2_scaled(a.limbs(), zeros) - slices::log2(b.limbs());
        let (mut scaled, mut room) = (Scratch::new(), Scratch::new());
        if zeros >= 0 {
            if !limits::surely_allows(dividend.len() + decimal::limbs_for(zeros as u64)) {
                limits::check_log2(log2())?;
            }
            progress::expect(3.5, decimal::limbs_for(zeros as u64).midpoint(divisor.len()));
            dividend = decimal::scale_up(&mut scaled, dividend, zeros as u64)?;
        } else if zeros < -100 && log2() < -2.0 {
            let tail = if a.is_zero() { Tail::Zero } else { Tail::BelowHalf };
            return self.set_truncated(negative, &mut [0], tail, target);
        } else {
            divisor = decimal::scale_up(&mut scaled, divisor, zeros.unsigned_abs())?;
        }
        let (kept, tail) = div::quotient(&mut room, dividend, divisor)?;
        self.set_truncated(negative, kept, tail, target)
    }

    /// The expansion ends just if what is left of `b`, without its twos and fives, divides `a`.
    fn set_exact_quotient(&mut self, a: &Self, b: &Self) -> Result {
        let (rest, twos, fives) = decimal::without_twos_and_fives(b.limbs())?;
        let (quotient, remainder) = a.coefficient.magnitude.div_rem(&rest)?;
        if !remainder.is_zero() {
            return Err(Error::Inexact);
        }
        let places = twos.max(fives);
        let magnitude = Nat::shifted(
            &quotient.times(&Nat::power(&[5], places - fives)?)?,
            (places - twos) as i64,
        )?;
        let coefficient = Int::from_parts(a.is_negative() != b.is_negative(), magnitude);
        self.set_smallest_scale(&coefficient, a.scale - b.scale + places as i64)
    }

    /// `a − q·b` for the integer `q` that is `a / b` toward zero, at the larger scale.
    pub fn set_remainder(&mut self, a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.extent() + b.extent())?;
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let scale = a.scale.max(b.scale);
        check_scale(scale)?;
        if a.log2() < b.log2() - 1.0 {
            return self.set_padded(a.coefficient.signed(), (scale - a.scale) as u64, scale);
        }
        let (mut a_room, mut b_room) = (Scratch::new(), Scratch::new());
        let modulus = decimal::scale_up(&mut b_room, b.limbs(), (scale - b.scale) as u64)?;
        let (zeros, reduced) = ((scale - a.scale) as u64, &mut Nat::small(0));
        let limbs = if decimal::limbs_for(zeros) > 16 * modulus.len() {
            // Only the residue of so long a power of ten matters.
            *reduced = modular::power(&Nat::small(10), &[zeros], modulus)?.times(a.limbs())?;
            reduced
        } else {
            decimal::scale_up(&mut a_room, a.limbs(), zeros)?
        };
        let (dividend, divisor) = (
            Signed { limbs, negative: a.is_negative() },
            Signed { limbs: modulus, negative: false },
        );
        self.set_at_scale(scale, |remainder| {
            Int::div_rem(None, Some(remainder), dividend, divisor, Rounding::Down)
        })
    }
}
