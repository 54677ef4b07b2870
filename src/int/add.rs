//! Sums and differences.

use super::{Int, Signed};
use crate::error::Result;
use crate::host::limits;
use crate::nat::{Nat, slices, small};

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

    /// `a + b`, with the sign of `b` as given, if both have at most `LIMBS` (2 or 4) and it fits 4.
    #[inline(always)]
    pub(crate) fn small_sum<const LIMBS: usize>(
        a: &Self,
        b: &Self,
        b_negative: bool,
    ) -> Option<Self> {
        let quad = |x: &Nat| if LIMBS == 2 { x.to_u128().map(small::widen) } else { x.to_quad() };
        let (x, y) = (quad(&a.magnitude)?, quad(&b.magnitude)?);
        if a.negative == b_negative {
            return Self::from_quad(a.negative, small::checked_sum(x, y)?);
        }
        let (distance, is_less) = small::distance(x, y);
        Self::from_quad(a.negative != is_less, distance)
    }

    /// As [`Self::try_set_sum`], for the commonest case: one sign and one length.
    #[inline(always)]
    pub(crate) fn try_set_aligned_sum(
        &mut self,
        a: &Self,
        b: &Self,
        b_negative: bool,
    ) -> Option<()> {
        (a.negative == b_negative && limits::surely_allows(a.magnitude.len() + 1)).then_some(())?;
        self.magnitude.try_set_aligned_sum(&a.magnitude, &b.magnitude)?;
        self.negative = b_negative;
        Some(())
    }

    /// `a + b`, with the sign of `b` as given, if that needs no allocation and no check.
    #[inline(always)]
    pub(crate) fn try_set_sum(&mut self, a: &Self, b: &Self, b_negative: bool) -> Option<()> {
        let (x, y) = (&a.magnitude, &b.magnitude);
        limits::surely_allows(x.len() + y.len()).then_some(())?;
        if a.negative == b_negative {
            let (longer, shorter) = if x.len() < y.len() { (y, x) } else { (x, y) };
            self.magnitude.try_set_sum::<false>(longer, shorter)?;
            self.negative = b_negative;
        } else {
            let (larger, smaller, negative) =
                if x < y { (y, x, b_negative) } else { (x, y, a.negative) };
            self.magnitude.try_set_sum::<true>(larger, smaller)?;
            self.set_sign(negative);
        }
        Some(())
    }

    /// `a + b`, with the sign of `b` as given.
    pub(crate) fn set_sum_with_sign(&mut self, a: &Self, b: &Self, b_negative: bool) -> Result {
        self.set_signed_sum(a.signed(), Signed { limbs: &b.magnitude, negative: b_negative })
    }

    pub(crate) fn set_signed_sum<'a>(&mut self, mut a: Signed<'a>, mut b: Signed<'a>) -> Result {
        self.bounded(a.limbs.len().max(b.limbs.len()) + 1, |sum| {
            if a.negative == b.negative {
                sum.magnitude.set_sum(a.limbs, b.limbs)?;
            } else {
                if slices::compare(a.limbs, b.limbs).is_lt() {
                    (a, b) = (b, a);
                }
                sum.magnitude.set_difference(a.limbs, b.limbs)?;
            }
            sum.set_sign(a.negative);
            Ok(())
        })
    }

    /// `self += b` in place, with the sign of `b` as given.
    #[inline(never)]
    pub(crate) fn add_with_sign(&mut self, b: &Self, b_negative: bool) -> Result {
        if limits::surely_allows(self.magnitude.len().max(b.magnitude.len()) + 1) {
            return self.accumulate(Signed { limbs: &b.magnitude, negative: b_negative });
        }
        let mut sum = Self::new();
        sum.set_sum_with_sign(self, b, b_negative)?;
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
