//! Decimals: digits, an exponent, and a count of places to show.
//!
//! Callers see a coefficient and a scale. Zeros that end the coefficient need not be stored, so time and memory
//! follow the other digits, however far those are from the point.

mod add;
mod compare;
mod convert;
mod div;
mod equality;
mod few_digits;
mod float;
mod mul;
mod precision;
mod round;
mod rounded_sum;
mod scaled;
#[cfg(test)]
mod tests;

use core::ops::Neg;

pub(crate) use add::add;
pub(crate) use mul::mul;
pub use precision::Precision;
pub(crate) use precision::{Places, dwarfs, first_digit, scale_for_digits};
pub(crate) use round::Unrounded;
pub(crate) use rounded_sum::add_rounded;
pub(crate) use scaled::Scaled;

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
    /// The value is `digits · 10^exponent`.
    pub(crate) digits: Int,
    /// At least `-scale`, and just that for zero. What it has more is a count of zeros that are not stored.
    pub(crate) exponent: i64,
    /// Never negative, and never above the highest size limit.
    pub(crate) scale: i64,
}

impl Fixed {
    /// Zero, with no decimal places.
    #[inline]
    pub const fn new() -> Self {
        Self::at_scale(Int::new(), 0)
    }

    #[inline]
    pub(crate) const fn at_scale(coefficient: Int, scale: i64) -> Self {
        Self { digits: coefficient, exponent: -scale, scale }
    }

    /// Whether it is 0, at any scale.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.digits.is_zero()
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.digits.negative
    }

    /// The digits without the point: 1999 for 19.99.
    pub fn coefficient(&self) -> Result<Int> {
        let mut coefficient = Int::new();
        coefficient.set_coefficient(self).map(|()| coefficient)
    }

    /// The count of decimal places, which is never negative.
    #[inline]
    pub fn scale(&self) -> i64 {
        self.scale
    }

    /// `floor(log10 |x|)`: 2 for 123.4. Zero is [`Error::Domain`].
    pub fn exponent(&self) -> Result<i64> {
        if self.is_zero() {
            return Err(Error::Domain);
        }
        Ok(decimal::digit_count(self.limbs())? as i64 - 1 + self.exponent)
    }

    /// A copy, or an error where [`Clone`] would panic for want of memory.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { digits: self.digits.try_clone()?, ..*self })
    }

    #[inline]
    pub(crate) fn limbs(&self) -> &[u64] {
        &self.digits.magnitude
    }

    /// Those at the end of the coefficient that are not stored.
    #[inline]
    pub(crate) fn zeros(&self) -> u64 {
        (self.exponent + self.scale) as u64
    }

    /// The limbs of the digits and of their power of ten, which bound the work of most operations.
    #[inline]
    pub(crate) fn extent(&self) -> usize {
        self.limbs().len() + decimal::limbs_for(self.exponent.unsigned_abs())
    }

    /// The base-2 logarithm of the size; minus infinity for zero.
    pub(crate) fn log2(&self) -> f64 {
        decimal::log2_scaled(self.limbs(), self.exponent)
    }

    /// As [`Scaled::log2_bound`].
    #[inline]
    pub(crate) fn log2_bound(&self) -> f64 {
        self.value().log2_bound()
    }

    #[inline]
    pub(crate) fn value(&self) -> Scaled<'_> {
        Scaled { digits: self.digits.value(), exponent: self.exponent }
    }

    /// Lets `compute` set the whole coefficient, and takes `scale` if that succeeds.
    #[inline(always)]
    pub(crate) fn set_at_scale(
        &mut self,
        scale: i64,
        compute: impl FnOnce(&mut Int) -> Result,
    ) -> Result {
        check_scale(scale)?;
        compute(&mut self.digits)?;
        (self.exponent, self.scale) = (-scale, scale);
        Ok(())
    }

    /// `coefficient · 10^-scale`. A negative scale becomes 0.
    pub(crate) fn set_scaled(&mut self, coefficient: Signed, scale: i64) -> Result {
        check_scale(scale)?;
        self.set_padded(Scaled { digits: coefficient, exponent: -scale }, scale.max(0))
    }

    /// As [`Self::set_unpadded`], but a few zeros are stored, so that values of one scale line up.
    #[inline]
    pub(crate) fn set_padded(&mut self, value: Scaled, scale: i64) -> Result {
        let zeros @ 1..=decimal::SMALL_DIGITS = value.exponent.saturating_add(scale) else {
            return self.set_unpadded(value, scale);
        };
        let mut room = Scratch::new();
        let limbs = decimal::scale_up(&mut room, value.digits.limbs, zeros as u64)?;
        self.set_at_scale(scale, |coefficient| coefficient.set(Signed { limbs, ..value.digits }))
    }

    /// `value`, at a `scale` that holds all of its digits.
    #[inline]
    fn set_unpadded(&mut self, Scaled { digits, exponent }: Scaled, scale: i64) -> Result {
        let exponent = if digits.limbs.is_empty() { -scale } else { exponent };
        check_zeros(digits.limbs, exponent, scale)?;
        self.digits.set(digits)?;
        (self.exponent, self.scale) = (exponent, scale);
        Ok(())
    }

    /// `x · 10^places`, exactly. The scale falls by `places`, but not below 0.
    pub fn set_shifted(&mut self, x: &Self, places: i64) -> Result {
        let scale = x.scale.saturating_sub(places).max(0);
        self.set_padded(Scaled { exponent: x.exponent.saturating_add(places), ..x.value() }, scale)
    }

    /// `x` without trailing zeros after the point.
    pub(crate) fn set_trimmed(&mut self, x: &Self) -> Result {
        let _watch = progress::watch(x.limbs().len())?;
        self.round_from(x.value().into(), Precision::Exact)
    }
}

/// A decimal operand, which may be the value that the result is about to replace.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub digits: Operand<'a>,
    pub exponent: i64,
    pub scale: i64,
}

impl<'a> Term<'a> {
    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { digits: self.digits.with_sign(negative), ..self }
    }

    #[inline]
    pub fn negated(self) -> Self {
        self.with_sign(!self.digits.negative)
    }

    /// Its value, given the destination.
    #[inline(always)]
    fn read<'b>(self, r: &'b Fixed) -> Scaled<'b>
    where
        'a: 'b,
    {
        Scaled { digits: self.digits.signed(&r.digits), exponent: self.exponent }
    }
}

impl<'a> From<&'a Fixed> for Term<'a> {
    #[inline]
    fn from(x: &'a Fixed) -> Self {
        Self { digits: (&x.digits).into(), exponent: x.exponent, scale: x.scale }
    }
}

/// `r = x`.
#[inline(always)]
pub fn copy(r: &mut Fixed, x: Term) -> Result {
    check_zeros(x.digits.read(&r.digits), x.exponent, x.scale)?;
    int::copy(&mut r.digits, x.digits)?;
    (r.exponent, r.scale) = (x.exponent, x.scale);
    Ok(())
}

impl Neg for Fixed {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { digits: -self.digits, ..self }
    }
}

#[inline]
pub(crate) fn check_scale(scale: i64) -> Result {
    limits::check_digits(scale.unsigned_abs())
}

/// Refuses a scale past the size limit, and digits that their zeros take past it.
#[inline(always)]
fn check_zeros(digits: &[u64], exponent: i64, scale: i64) -> Result {
    check_scale(scale)?;
    if exponent == -scale {
        return Ok(());
    }
    check_scale(exponent)?;
    check_coefficient(digits, exponent + scale, &[1])
}

/// Refuses a coefficient of `a·10^zeros / b` if it is past the size limit, without computing it.
#[inline]
fn check_coefficient(a: &[u64], zeros: i64, b: &[u64]) -> Result {
    let is_past = !a.is_empty()
        && !limits::surely_allows(a.len() + decimal::limbs_for(zeros.max(0) as u64))
        && decimal::compare_scaled(a, zeros - limits::max_digits() as i64, b)?.is_ge();
    if is_past { Err(Error::TooLarge) } else { Ok(()) }
}
