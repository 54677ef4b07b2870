//! Comparison by value.

use core::cmp::Ordering;

use super::Fixed;
use crate::error::Result;
use crate::nat::decimal;

impl Fixed {
    /// Compares values, whatever the scales. This may need memory, and without it [`Ord`] panics.
    #[inline(always)]
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        if self.exponent == other.exponent {
            return Ok(self.digits.cmp(&other.digits));
        }
        self.compare_unlike(other)
    }

    #[inline(never)]
    fn compare_unlike(&self, other: &Self) -> Result<Ordering> {
        let by_sign = self.digits.sign().cmp(&other.digits.sign());
        if by_sign.is_ne() || self.is_zero() {
            return Ok(by_sign);
        }
        let by_size = self.compare_sizes(other)?;
        Ok(if self.is_negative() { by_size.reverse() } else { by_size })
    }

    #[inline]
    pub(crate) fn compare_size_with_one(&self) -> Result<Ordering> {
        match self.log2_bound() {
            ..0.0 => Ok(Ordering::Less),
            1.01.. => Ok(Ordering::Greater),
            _ => self.compare_sizes(&1.into()),
        }
    }

    /// Compares absolute values.
    #[inline]
    pub(crate) fn compare_sizes(&self, other: &Self) -> Result<Ordering> {
        decimal::compare_scaled(self.limbs(), self.exponent - other.exponent, other.limbs())
    }
}
