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

pub(crate) use add::add;
pub(crate) use mul::mul;
pub use precision::Precision;
pub(crate) use precision::{Places, first_digit, scale_for_digits};
pub(crate) use round::Unrounded;

use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::int::{self, Int, Operand, Signed, Storage};
use crate::nat::decimal;

/// A decimal number, `coefficient · 10^-scale`.
///
/// A method named `set_…` stores its result in `self`, reusing the storage. If it fails, `self`
/// keeps its value.
#[derive(Default)]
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

    #[inline]
    pub(crate) fn unrounded(&self) -> Unrounded<'_> {
        Unrounded::exact(self.coefficient.value(), -self.scale)
    }

    /// `coefficient · 10^-scale`. A negative scale is multiplied out.
    pub(crate) fn set_scaled(&mut self, coefficient: Signed, scale: i64) -> Result {
        check_scale(scale)?;
        self.set_padded(coefficient, -scale, scale.max(0))
    }

    /// `digits · 10^exponent`, at a `scale` that holds all of them.
    #[inline]
    fn set_padded(&mut self, digits: Signed, exponent: i64, scale: i64) -> Result {
        self.set_at_scale(scale, |coefficient| match exponent + scale {
            0 => coefficient.set(digits),
            zeros => {
                check_coefficient(digits.limbs, zeros, &[1])?;
                let _watch =
                    progress::watch(digits.limbs.len() + decimal::limbs_for(zeros as u64))?;
                let mut room = Scratch::new();
                let limbs = decimal::scale_up(&mut room, digits.limbs, zeros as u64)?;
                coefficient.set(Signed { limbs, ..digits })
            }
        })
    }

    /// `x · 10^places`.
    pub(crate) fn set_shifted(&mut self, x: &Self, places: i64) -> Result {
        let scale = x.scale.saturating_sub(places);
        self.set_scaled(x.coefficient.value(), if x.is_zero() { scale.max(0) } else { scale })
    }

    /// `x` without trailing zeros after the point.
    pub(crate) fn set_trimmed(&mut self, x: &Self) -> Result {
        let _watch = progress::watch(x.extent())?;
        self.round_from(x.unrounded(), Precision::Exact)
    }
}

/// A decimal operand, which may be the value that the result is about to replace.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub coefficient: Operand<'a>,
    pub scale: i64,
}

impl Term<'_> {
    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { coefficient: self.coefficient.with_sign(negative), ..self }
    }

    #[inline]
    pub fn negated(self) -> Self {
        self.with_sign(!self.coefficient.negative)
    }
}

impl<'a> From<&'a Fixed> for Term<'a> {
    #[inline]
    fn from(x: &'a Fixed) -> Self {
        Self { coefficient: (&x.coefficient).into(), scale: x.scale }
    }
}

/// `r = x`.
#[inline(always)]
pub fn copy(r: &mut Fixed, x: Term) -> Result {
    r.set_at_scale(x.scale, |coefficient| int::copy(coefficient, x.coefficient))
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
#[inline]
fn check_coefficient(a: &[u64], zeros: i64, b: &[u64]) -> Result {
    let is_past = !a.is_empty()
        && !limits::surely_allows(a.len() + decimal::limbs_for(zeros.max(0) as u64))
        && decimal::compare_scaled(a, zeros - limits::max_digits() as i64, b)?.is_ge();
    if is_past { Err(Error::TooLarge) } else { Ok(()) }
}
