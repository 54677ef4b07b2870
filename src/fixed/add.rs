//! Sums and differences, which are exact at the larger scale.

use super::{Fixed, check_scale};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int::Signed;
use crate::nat::decimal;

impl Fixed {
    /// `a + b`.
    #[inline(always)]
    pub fn set_sum(&mut self, a: &Self, b: &Self) -> Result {
        self.set_sum_with_sign(a, b, b.is_negative())
    }

    /// `a − b`.
    #[inline(always)]
    pub fn set_difference(&mut self, a: &Self, b: &Self) -> Result {
        self.set_sum_with_sign(a, b, !b.is_negative())
    }

    fn set_sum_with_sign(&mut self, a: &Self, b: &Self, b_negative: bool) -> Result {
        if a.scale != b.scale {
            return self.set_aligned_sum(a, b, b_negative);
        }
        self.set_at_scale(
            a.scale,
            #[inline(always)]
            |sum| sum.set_sum_with_sign(&a.coefficient, &b.coefficient, b_negative),
        )
    }

    #[inline(never)]
    fn set_aligned_sum(&mut self, a: &Self, b: &Self, b_negative: bool) -> Result {
        let _watch = progress::watch(a.extent() + b.extent())?;
        let mut terms = [
            (a.scale, a.coefficient.signed()),
            (b.scale, Signed { limbs: b.limbs(), negative: b_negative }),
        ];
        if a.scale > b.scale {
            terms.reverse();
        }
        let [(coarse_scale, coarse), (scale, fine)] = terms;
        check_scale(scale)?;
        let zeros = scale - coarse_scale;
        if !limits::surely_allows(coarse.limbs.len() + decimal::limbs_for(zeros as u64)) {
            // A term over twice the other leaves at least half of itself.
            let log2 = decimal::log2_scaled(coarse.limbs, zeros);
            if log2 > decimal::log2_scaled(fine.limbs, 0) + 2.0 {
                limits::check_log2(log2 - 1.0)?;
            }
        }
        let mut room = Scratch::new();
        let limbs = decimal::scale_up(&mut room, coarse.limbs, zeros as u64)?;
        self.set_at_scale(scale, |sum| sum.set_signed_sum(Signed { limbs, ..coarse }, fine))
    }

    /// `self += b` in place, with the sign of `b` as given.
    #[inline(always)]
    pub(crate) fn add_with_sign(&mut self, b: &Self, b_negative: bool) -> Result {
        if self.scale == b.scale {
            return self.set_at_scale(
                b.scale,
                #[inline(always)]
                |sum| sum.add_with_sign(&b.coefficient, b_negative),
            );
        }
        let mut sum = Self::new();
        sum.set_aligned_sum(self, b, b_negative)?;
        self.take(sum);
        Ok(())
    }
}
