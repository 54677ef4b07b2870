//! Sums and differences, which are exact at the larger scale.

use super::{Fixed, check_scale};
use crate::error::Result;
use crate::host::{Scratch, apart, limits, progress};
use crate::int::{Argument, Int, Operand, Signed, Term};
use crate::kernel::word::rarely;
use crate::nat::{decimal, slices, small};

impl Fixed {
    /// `a + b`.
    #[inline]
    pub fn set_sum(&mut self, a: &Self, b: &Self) -> Result {
        self.assign_sum::<false>(Operand::Other(a), Operand::Other(b))
    }

    /// `a − b`.
    #[inline]
    pub fn set_difference(&mut self, a: &Self, b: &Self) -> Result {
        self.assign_sum::<true>(Operand::Other(a), Operand::Other(b))
    }

    /// `a + b`, or `a − b` if `SUB`.
    #[inline(always)]
    pub(crate) fn assign_sum<const SUB: bool>(
        &mut self,
        a: Operand<Self>,
        b: Operand<Self>,
    ) -> Result {
        let scale = a.get(self).scale;
        if scale != b.get(self).scale {
            return if scale < b.get(self).scale {
                self.assign_unlike_sum(a, b, [false, SUB])
            } else {
                self.assign_unlike_sum(b, a, [SUB, false])
            };
        }
        if scale != self.scale || limits::check_digits(scale as u64).is_err() {
            rarely();
            return apart(self, a, b, |sum, a, b| {
                sum.set_at_scale(a.get(sum).scale, |sum| {
                    sum.assign_sum::<SUB>(a.coefficient(), b.coefficient())
                })
            });
        }
        self.coefficient.assign_sum::<SUB>(a.coefficient(), b.coefficient())
    }

    /// The sum of two terms, each negated if asked, of which `coarse` has the smaller scale.
    #[inline(always)]
    fn assign_unlike_sum(
        &mut self,
        coarse: Operand<Self>,
        fine: Operand<Self>,
        negate: [bool; 2],
    ) -> Result {
        use Operand::Other;
        // The copy that knows the terms to be elsewhere starts to load them sooner.
        if let (Other(x), Other(y)) = (coarse, fine) {
            return apart(self, x, y, move |sum, x, y| {
                sum.assign_aligned_sum(Other(x), Other(y), negate)
            });
        }
        apart(self, coarse, fine, move |sum, x, y| sum.assign_aligned_sum(x, y, negate))
    }

    /// Appends zeros to the `coarse` term.
    #[inline(always)]
    fn assign_aligned_sum(
        &mut self,
        coarse: Operand<Self>,
        fine: Operand<Self>,
        negate: [bool; 2],
    ) -> Result {
        let (x, y) = (coarse.get(self), fine.get(self));
        let (scale, zeros) = (y.scale, y.scale - x.scale);
        check_scale(scale)?;
        let signs = [x.is_negative() != negate[0], y.is_negative() != negate[1]];
        let addend = Term { negative: signs[1], ..fine.coefficient().term(&self.coefficient) };
        let power = decimal::small_power(zeros);
        if let (Some((x, y)), Some(power)) =
            (Int::short_pair(&x.coefficient, &y.coefficient), power)
            && let Some(x) = x.checked_mul(power)
        {
            self.coefficient.put_short_sum((x, y), signs[0], signs[1]);
        } else if let (Some(x), Some(power)) = (x.coefficient.magnitude.to_u128(), power) {
            let x = small::product(x, power);
            let coarse = Signed { limbs: slices::trimmed(&x), negative: signs[0] };
            self.coefficient.write_sum(addend, coarse.into(), false)?;
        } else if let (Operand::Other(x), Some(power)) =
            (coarse, decimal::tabled_power(zeros as u64))
            && let (limbs, thin @ ([_] | [_, _])) = slices::by_length(x.limbs(), power)
            && limits::surely_allows(limbs.len() + 2)
        {
            let (sum, long) = (&mut self.coefficient, Signed { limbs, negative: signs[0] });
            match *thin {
                [factor] => sum.write_sum_with_product(addend, long, &[factor]),
                _ => sum.write_sum_with_product(addend, long, &thin[..2]),
            }?;
        } else {
            self.write_aligned_sum(coarse.coefficient(), fine.coefficient(), zeros, signs)?;
        }
        self.scale = scale;
        Ok(())
    }

    #[inline(never)]
    fn write_aligned_sum(
        &mut self,
        coarse: Operand,
        fine: Operand,
        zeros: i64,
        signs: [bool; 2],
    ) -> Result {
        let (sum, mut room) = (&mut self.coefficient, Scratch::new());
        let (x, y) = (&coarse.get(sum).magnitude, &fine.get(sum).magnitude);
        let len = x.len() + decimal::limbs_for(zeros as u64);
        if !limits::surely_allows(len) {
            // A term over twice the other leaves at least half of itself.
            let log2 = decimal::log2_scaled(x, zeros);
            if log2 > decimal::log2_scaled(y, 0) + 2.0 {
                limits::check_log2(log2 - 1.0)?;
            }
        }
        let _watch = progress::watch(len)?;
        let limbs = decimal::scale_up_into(&mut room, x, zeros as u64)?;
        let (coarse, fine) = (Signed { limbs, negative: signs[0] }, fine.term(sum));
        sum.write_sum(coarse.into(), Term { negative: signs[1], ..fine }, false)
    }
}
