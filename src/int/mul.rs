//! Products.

use super::Int;
use crate::error::Result;
use crate::host::limits;
use crate::kernel::word::{split, wide_mul};

impl Int {
    /// `a·b`.
    #[inline(always)]
    pub fn set_product(&mut self, a: &Self, b: &Self) -> Result {
        if let (Some(x), Some(y)) = (a.magnitude.to_u128(), b.magnitude.to_u128())
            && limits::surely_allows(4)
        {
            self.set_small_product(a.negative != b.negative, x, y);
            return Ok(());
        }
        self.set_long_product(a, b)
    }

    #[inline(always)]
    fn set_small_product(&mut self, negative: bool, a: u128, b: u128) {
        let ((a_high, a_low), (b_high, b_low)) = (split(a), split(b));
        if a_high | b_high == 0 {
            self.magnitude.set_small(wide_mul(a_low, b_low));
        } else {
            let (low, high) = a.carrying_mul(b, 0);
            self.magnitude.set_inline([split(low).1, split(low).0, split(high).1, split(high).0]);
        }
        self.set_sign(negative);
    }

    #[inline(never)]
    fn set_long_product(&mut self, a: &Self, b: &Self) -> Result {
        if !limits::surely_allows(a.magnitude.len() + b.magnitude.len()) {
            return self.accept(a.product_near_limit(b)?);
        }
        self.magnitude.set_product(&a.magnitude, &b.magnitude)?;
        self.set_sign(a.negative != b.negative);
        Ok(())
    }

    #[cold]
    fn product_near_limit(&self, b: &Self) -> Result<Self> {
        if !self.is_zero() && !b.is_zero() {
            limits::check_log2(
                (self.magnitude.bit_length() + b.magnitude.bit_length() - 2) as f64,
            )?;
        }
        self.times(b)
    }

    /// `self *= b` in place.
    #[inline(always)]
    pub(crate) fn mul_assign(&mut self, b: &Self) -> Result {
        if !limits::surely_allows((self.magnitude.len() + b.magnitude.len()).max(4)) {
            return self.accept(self.product_near_limit(b)?);
        }
        let negative = self.negative != b.negative;
        if let (Some(x), Some(y)) = (self.magnitude.to_u128(), b.magnitude.to_u128()) {
            self.set_small_product(negative, x, y);
        } else {
            self.magnitude.mul_assign(&b.magnitude)?;
            self.set_sign(negative);
        }
        Ok(())
    }

    /// `self·b`, whatever the size limit.
    pub(crate) fn times(&self, b: &Self) -> Result<Self> {
        Ok(Self::from_parts(self.negative != b.negative, self.magnitude.times(&b.magnitude)?))
    }
}
