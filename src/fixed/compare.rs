//! Comparison by value.

use core::cmp::Ordering;
use core::f64::consts::LOG2_10;

use super::Fixed;
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::int::Int;
use crate::nat::{decimal, slices};

impl Fixed {
    /// Compares values, whatever the scales. This may need memory, so there is no [`Ord`].
    #[inline]
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        if self.scale == other.scale {
            return Ok(self.coefficient.cmp(&other.coefficient));
        }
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
    fn compare_sizes(&self, other: &Self) -> Result<Ordering> {
        if self.scale > other.scale {
            return other.compare_sizes(self).map(Ordering::reverse);
        }
        let zeros = (other.scale - self.scale) as u64;
        if let (Some(x), Some(y)) =
            (self.coefficient.magnitude.to_u128(), other.coefficient.magnitude.to_u128())
            && let Some(power) = decimal::small_power(zeros as i64)
        {
            return Ok(x.checked_mul(power).map_or(Ordering::Greater, |x| x.cmp(&y)));
        }
        // The lengths settle most cases, and logarithms all but close calls, whose operands are then
        // as long as the power.
        let mut lead = self.log2_bound() - other.log2_bound();
        if lead.abs() > 1.01 && !self.is_zero() && !other.is_zero() {
            return Ok(lead.total_cmp(&0.0));
        }
        if zeros > 100 {
            lead = self.log2() - other.log2();
            if lead.abs() > 0.01 {
                return Ok(lead.total_cmp(&0.0));
            }
        }
        let _watch = progress::watch(self.extent() + other.extent())?;
        Ok(slices::compare(
            decimal::scale_up(&mut Scratch::new(), self.limbs(), zeros)?,
            other.limbs(),
        ))
    }
}
