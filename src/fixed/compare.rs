//! Comparison by value.

use core::cmp::Ordering;
use core::f64::consts::LOG2_10;

use super::Fixed;
use crate::error::Result;
use crate::int::Int;
use crate::nat::decimal;

impl Fixed {
    /// Compares values, whatever the scales. This may need memory, so there is no [`Ord`].
    #[inline(always)]
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        if self.scale == other.scale {
            return Ok(self.coefficient.cmp(&other.coefficient));
        }
        self.compare_unlike(other)
    }

    #[inline(never)]
    fn compare_unlike(&self, other: &Self) -> Result<Ordering> {
        let by_sign = self.coefficient.sign().cmp(&other.coefficient.sign());
        if by_sign.is_ne() || self.is_zero() {
            return Ok(by_sign);
        }
        let by_size = self.compare_sizes(other)?;
        Ok(if self.is_negative() { by_size.reverse() } else { by_size })
    }

    /// The size is below `2^bound`, and not below half of that, or nearly, unless it is zero.
    #[inline]
    pub(crate) fn log2_bound(&self) -> f64 {
        self.coefficient.magnitude.bit_length() as i64 as f64 - self.scale as f64 * LOG2_10 + 1e-3
    }

    #[inline]
    pub(crate) fn compare_size_with_one(&self) -> Result<Ordering> {
        match self.log2_bound() {
            ..0.0 => Ok(Ordering::Less),
            1.01.. => Ok(Ordering::Greater),
            _ => self.compare_sizes(&1.into()),
        }
    }

    /// `|self| − 1`, exactly and whatever the size limit.
    pub(crate) fn size_less_one(&self) -> Result<Self> {
        let mut distance = decimal::scaled_up(&[1], self.scale as u64)?;
        let is_above = distance.sub_assign(self.limbs())?;
        Ok(Self { coefficient: Int::from_parts(!is_above, distance), scale: self.scale })
    }

    /// Compares absolute values.
    #[inline]
    fn compare_sizes(&self, other: &Self) -> Result<Ordering> {
        decimal::compare_scaled(self.limbs(), other.scale - self.scale, other.limbs())
    }
}
