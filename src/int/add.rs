//! Sums and differences.

use super::{Int, Signed};
use crate::error::Result;
use crate::host::limits;
use crate::kernel::word::split;
use crate::nat::slices;

impl Int {
    /// `a + b`.
    #[inline(always)]
    pub fn set_sum(&mut self, a: &Self, b: &Self) -> Result {
        self.set_sum_with_sign(a, b, b.negative)
    }

    /// `a − b`.
    #[inline(always)]
    pub fn set_difference(&mut self, a: &Self, b: &Self) -> Result {
        self.set_sum_with_sign(a, b, !b.negative)
    }

    /// `a + b`, with the sign of `b` as given.
    #[inline(always)]
    pub(crate) fn set_sum_with_sign(&mut self, a: &Self, b: &Self, b_negative: bool) -> Result {
        if let (Some(x), Some(y)) = (a.magnitude.to_u128(), b.magnitude.to_u128())
            && limits::surely_allows(3)
        {
            self.set_small_sum(a.negative, x, b_negative, y);
            return Ok(());
        }
        self.set_long_sum(a, b, b_negative)
    }

    #[inline(never)]
    fn set_long_sum(&mut self, a: &Self, b: &Self, b_negative: bool) -> Result {
        self.set_signed_sum(a.signed(), Signed { limbs: &b.magnitude, negative: b_negative })
    }

    #[inline(always)]
    pub(crate) fn set_signed_sum(&mut self, a: Signed, b: Signed) -> Result {
        self.bounded(
            a.limbs.len().max(b.limbs.len()) + 1,
            #[inline(always)]
            |sum| sum.set_unbounded_sum(a, b),
        )
    }

    #[inline(always)]
    fn set_small_sum(&mut self, a_negative: bool, a: u128, b_negative: bool, b: u128) {
        let ((high, low), carry, negative) = if a_negative == b_negative {
            let (sum, carry) = a.overflowing_add(b);
            (split(sum), carry, a_negative)
        } else {
            (split(a.abs_diff(b)), false, a_negative != (a < b))
        };
        self.magnitude.set_inline([low, high, carry.into(), 0]);
        self.set_sign(negative);
    }

    #[inline(always)]
    fn set_unbounded_sum<'a>(&mut self, mut a: Signed<'a>, b: Signed<'a>) -> Result {
        if a.negative == b.negative {
            self.magnitude.set_sum(a.limbs, b.limbs)?;
        } else {
            let mut smaller = b.limbs;
            if slices::compare(a.limbs, b.limbs).is_lt() {
                (a, smaller) = (b, a.limbs);
            }
            self.magnitude.set_difference(a.limbs, smaller)?;
        }
        self.set_sign(a.negative);
        Ok(())
    }

    /// `self += b` in place, with the sign of `b` as given.
    #[inline(always)]
    pub(crate) fn add_with_sign(&mut self, b: &Self, b_negative: bool) -> Result {
        if let (Some(x), Some(y)) = (self.magnitude.to_u128(), b.magnitude.to_u128())
            && limits::surely_allows(3)
        {
            self.set_small_sum(self.negative, x, b_negative, y);
            return Ok(());
        }
        self.add_long(b, b_negative)
    }

    #[inline(never)]
    fn add_long(&mut self, b: &Self, b_negative: bool) -> Result {
        if limits::surely_allows(self.magnitude.len().max(b.magnitude.len()) + 1) {
            return self.accumulate(Signed { limbs: &b.magnitude, negative: b_negative });
        }
        let mut sum = Self::new();
        sum.set_long_sum(self, b, b_negative)?;
        self.take(sum);
        Ok(())
    }

    /// `self += b` in place, whatever the size limit.
    #[inline]
    pub(crate) fn accumulate(&mut self, b: Signed) -> Result {
        let flips = if self.negative == b.negative {
            self.magnitude.add_assign(b.limbs).map(|()| false)
        } else {
            self.magnitude.sub_assign(b.limbs)
        }?;
        self.set_sign(self.negative != flips);
        Ok(())
    }
}
