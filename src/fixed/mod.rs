//! Decimal fixed point: an integer coefficient and a count of decimal places.

mod add;
mod compare;
mod convert;
mod div;
mod equality;
mod float;
mod mul;
mod precision;
mod round;
#[cfg(test)]
mod tests;

use core::ops::Neg;

pub use precision::Precision;
pub(crate) use precision::{Target, first_digit, scale_for_digits};

use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::int::{Int, Operand, Signed, allows_short};
use crate::nat::{decimal, slices};
use crate::rounding::Rounding;

/// A decimal number, `coefficient · 10^-scale`.
///
/// A method named `set_…` stores its result in `self`, reusing the storage. If it fails, `self`
/// keeps its value.
#[derive(Default)]
// With the coefficient first, a call passes its pointers on as they are.
#[repr(C)]
pub struct Fixed {
    pub(crate) coefficient: Int,
    /// Never negative, and never above the highest size limit.
    pub(crate) scale: i64,
}

impl Fixed {
    /// Zero, with no decimal places.
    #[inline]
    pub const fn new() -> Self {
        Self { coefficient: Int::new(), scale: 0 }
    }

    /// Whether it is 0, at any scale.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.coefficient.negative
    }

    /// The digits without the point: 1999 for 19.99.
    #[inline]
    pub fn coefficient(&self) -> &Int {
        &self.coefficient
    }

    /// The count of decimal places, which is never negative.
    #[inline]
    pub fn scale(&self) -> i64 {
        self.scale
    }

    /// A copy. It may need memory, so this is not [`Clone`].
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { coefficient: self.coefficient.try_clone()?, scale: self.scale })
    }

    #[inline]
    pub(crate) fn limbs(&self) -> &[u64] {
        &self.coefficient.magnitude
    }

    /// The limbs of the coefficient and of its power of ten, which bound the work of most operations.
    #[inline]
    pub(crate) fn extent(&self) -> usize {
        self.limbs().len() + decimal::limbs_for(self.scale as u64)
    }

    /// The base-2 logarithm of the size; minus infinity for zero.
    pub(crate) fn log2(&self) -> f64 {
        decimal::log2_scaled(self.limbs(), -self.scale)
    }

    /// Lets `compute` set the coefficient, and takes `scale` if that succeeds.
    #[inline(always)]
    pub(crate) fn set_at_scale(
        &mut self,
        scale: i64,
        compute: impl FnOnce(&mut Int) -> Result,
    ) -> Result {
        check_scale(scale)?;
        compute(&mut self.coefficient)?;
        self.scale = scale;
        Ok(())
    }

    /// `x`, with the sign that `negative` makes of its own.
    #[inline]
    pub(crate) fn assign(
        &mut self,
        x: Operand<Self>,
        negative: impl FnOnce(bool) -> bool,
    ) -> Result {
        self.set_at_scale(x.get(self).scale, |copy| copy.assign(x.coefficient(), negative))
    }

    /// `coefficient · 10^-scale`. A negative scale is multiplied out.
    #[inline(always)]
    pub(crate) fn set_scaled(&mut self, coefficient: Signed, scale: i64) -> Result {
        if scale >= 0 {
            return self.set_at_scale(
                scale,
                #[inline(always)]
                |target| target.set_signed(coefficient),
            );
        }
        check_scale(scale)?;
        self.set_padded(coefficient, scale.unsigned_abs(), 0)
    }

    /// `coefficient` with `zeros` appended, at `scale`.
    #[inline]
    fn set_padded(&mut self, coefficient: Signed, zeros: u64, scale: i64) -> Result {
        match decimal::tabled_power(zeros) {
            Some(power) if zeros > 0 => self.set_at_scale(scale, |target| {
                target.set_product_of(coefficient.limbs, power, coefficient.negative)
            }),
            _ => self.set_padded_aside(coefficient, zeros, scale),
        }
    }

    #[inline(never)]
    fn set_padded_aside(&mut self, coefficient: Signed, zeros: u64, scale: i64) -> Result {
        let _watch = progress::watch(coefficient.limbs.len() + decimal::limbs_for(zeros))?;
        check_scale(scale)?;
        let mut room = Scratch::new();
        let limbs = padded(&mut room, coefficient.limbs, zeros)?;
        self.set_at_scale(scale, |target| target.set_signed(Signed { limbs, ..coefficient }))
    }

    /// `x · 10^places`.
    pub(crate) fn set_shifted(&mut self, x: &Self, places: i64) -> Result {
        let scale = x.scale.saturating_sub(places);
        if (-18..0).contains(&scale) && allows_short() {
            return self.set_multiple(x, decimal::TENS[-scale as usize] as i64, 0);
        }
        self.set_scaled(x.coefficient.signed(), if x.is_zero() { scale.max(0) } else { scale })
    }

    /// `x` without trailing zeros after the point.
    pub(crate) fn set_trimmed(&mut self, x: &Self) -> Result {
        let _watch = progress::watch(x.extent())?;
        self.set_smallest_scale(x.coefficient.signed(), x.scale)
    }

    /// `coefficient · 10^-scale`, at the smallest scale that holds it.
    pub(crate) fn set_smallest_scale(&mut self, coefficient: Signed, scale: i64) -> Result {
        let limbs = coefficient.limbs;
        if limbs.is_empty() || scale <= 0 {
            return self.set_scaled(coefficient, if limbs.is_empty() { 0 } else { scale });
        }
        let zeros = decimal::count_fives(limbs, slices::trailing_zeros(limbs).min(scale as u64))?;
        let target = Target { scale: scale - zeros as i64, rounding: Rounding::Down };
        self.set_rescaled(coefficient, scale, target)
    }
}

impl<'a> Operand<'a, Fixed> {
    #[inline]
    fn coefficient(self) -> Operand<'a> {
        match self {
            Self::Destination => Operand::Destination,
            Self::Other(value) => Operand::Other(&value.coefficient),
        }
    }
}

impl Neg for Fixed {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { coefficient: -self.coefficient, ..self }
    }
}

#[inline]
pub(crate) fn check_scale(scale: i64) -> Result {
    limits::check_digits(scale.unsigned_abs())
}

/// Refuses a coefficient of `a·10^zeros / b` if it is past the size limit, without computing it.
pub(crate) fn check_coefficient(a: &[u64], zeros: i64, b: &[u64]) -> Result {
    let is_past = !a.is_empty()
        && !limits::surely_allows(a.len() + decimal::limbs_for(zeros.max(0) as u64))
        && decimal::compare_scaled(a, zeros - limits::max_digits() as i64, b)?.is_ge();
    if is_past { Err(Error::TooLarge) } else { Ok(()) }
}

/// `limbs · 10^zeros`, refused before the work if it is past the size limit.
#[inline]
fn padded<'a>(room: &'a mut Scratch, limbs: &'a [u64], zeros: u64) -> Result<&'a [u64]> {
    check_coefficient(limbs, zeros as i64, &[1])?;
    decimal::scale_up(room, limbs, zeros)
}
