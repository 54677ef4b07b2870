//! Products.

use super::Int;
use crate::error::Result;
use crate::host::{limits, progress};
use crate::kernel::UNROLLED_LIMBS;
use crate::nat::small;

impl Int {
    /// `a·b`, if that needs no allocation and no check.
    #[inline(always)]
    pub(crate) fn try_set_product(&mut self, a: &Self, b: &Self) -> Option<()> {
        limits::surely_allows(a.magnitude.len() + b.magnitude.len()).then_some(())?;
        self.magnitude.try_set_product(&a.magnitude, &b.magnitude)?;
        self.negative = a.negative != b.negative;
        Some(())
    }

    /// As [`Self::try_set_product`], for a `b` of one limb.
    #[inline(always)]
    pub(crate) fn try_set_multiple(&mut self, a: &Self, b: &Self) -> Option<()> {
        limits::surely_allows(a.magnitude.len() + 1).then_some(())?;
        self.magnitude.try_set_multiple(&a.magnitude, &b.magnitude)?;
        self.negative = a.negative != b.negative;
        Some(())
    }

    /// As [`Self::try_set_product`], for operands of one length that has unrolled code.
    #[inline(always)]
    pub(crate) fn try_set_aligned_product(&mut self, a: &Self, b: &Self) -> Option<()> {
        let len = a.magnitude.len();
        (len == b.magnitude.len() && UNROLLED_LIMBS.contains(&len)).then_some(())?;
        self.try_set_product(a, b)
    }

    /// `a·b`, if `b` has one limb and the product fits four.
    #[inline(always)]
    pub(crate) fn small_multiple(a: &Self, b: &Self) -> Option<Self> {
        let multiple = small::checked_multiple(a.magnitude.to_quad()?, b.magnitude.to_u64()?)?;
        Self::from_quad(a.negative != b.negative, multiple)
    }

    /// `a·b`, if both are small.
    #[inline(always)]
    pub(crate) fn small_product(a: &Self, b: &Self) -> Option<Self> {
        Self::from_quad(
            a.negative != b.negative,
            small::product(a.magnitude.to_u128()?, b.magnitude.to_u128()?),
        )
    }

    /// `a·b`.
    pub fn set_product(&mut self, a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.magnitude.len() + b.magnitude.len())?;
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
    #[inline(never)]
    pub(crate) fn mul_assign(&mut self, b: &Self) -> Result {
        let _watch = progress::watch(self.magnitude.len() + b.magnitude.len())?;
        if !limits::surely_allows(self.magnitude.len() + b.magnitude.len()) {
            return self.accept(self.product_near_limit(b)?);
        }
        self.magnitude.mul_assign(&b.magnitude)?;
        self.set_sign(self.negative != b.negative);
        Ok(())
    }

    /// `self·b`, whatever the size limit.
    pub(crate) fn times(&self, b: &Self) -> Result<Self> {
        Ok(Self::from_parts(self.negative != b.negative, self.magnitude.times(&b.magnitude)?))
    }
}
