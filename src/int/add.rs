//! Sums and differences.

use core::hint::select_unpredictable;

use super::{Argument, Int, Operand, Signed, Term, Written};
use crate::error::Result;
use crate::host::INLINE_LIMBS;
use crate::kernel;
use crate::kernel::word::{rarely, split};
use crate::nat::slices;

impl Int {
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
    pub(crate) fn assign_sum<const SUB: bool>(&mut self, a: Operand, b: Operand) -> Result {
        let (x, y) = (a.get(self), b.get(self));
        // The usual sum is compiled twice. The copy that knows all limbs to be on the heap starts
        // to load them sooner, which saves a tenth when they are not in the nearest cache.
        let are_long = x.len().min(y.len()) > INLINE_LIMBS;
        if matches!((a, b), (Operand::Other(_), Operand::Other(_))) && are_long {
            return self.binary(
                a,
                b,
                #[inline(always)]
                move |sum, a, b| {
                    assert!([a, b].iter().all(|x| x.get(sum).len() > INLINE_LIMBS));
                    sum.write_usual_sum::<SUB>(a, b)
                },
            );
        }
        let Some(sizes) = Self::short_pair(x, y) else {
            return self.binary(
                a,
                b,
                #[inline(always)]
                |sum, a, b| sum.write_usual_sum::<SUB>(a, b),
            );
        };
        self.put_short_sum(sizes, x.negative, y.negative != SUB);
        Ok(())
    }

    /// Most sums have like lengths and their room. They save no registers for the others, which go on by a jump.
    #[inline(always)]
    fn write_usual_sum<const SUB: bool>(&mut self, a: Operand, b: Operand) -> Result {
        let (x, y) = (a.term(self), b.term(self).negated_if(SUB));
        let is_done = if x.len() < y.len() {
            rarely();
            self.try_one_chain(y, x)
        } else {
            self.try_one_chain(x, y)
        };
        if is_done {
            return Ok(());
        }
        rarely();
        self.binary(
            a,
            b,
            #[inline(always)]
            |sum, a, b| sum.write_sum(a, b, SUB),
        )
    }

    /// Whether it could write the sum so. If not, nothing has changed.
    #[inline(always)]
    fn try_one_chain(&mut self, long: Term, short: Term) -> bool {
        if !kernel::is_one_chain(long.len(), short.len()) || !self.has_room(long.len() + 1) {
            rarely();
            return false;
        }
        self.write_in_room(
            long.len() + 1,
            #[inline(always)]
            move |out| ordered_sum(out, long, short),
        );
        true
    }

    #[inline]
    pub(crate) fn put_short_sum(
        &mut self,
        (a, b): (u128, u128),
        a_negative: bool,
        b_negative: bool,
    ) {
        if a_negative != b_negative {
            return self.put_small(a_negative != (a < b), a.abs_diff(b));
        }
        match a.overflowing_add(b) {
            (sum, false) => self.put_small(a_negative, sum),
            (sum, true) => self.put_quad(a_negative, [split(sum).1, split(sum).0, 1, 0]),
        }
    }

    /// `a + b`, for a machine integer.
    #[inline(always)]
    pub(crate) fn assign_sum_i64(&mut self, a: Operand, b: i64) -> Result {
        let x = a.get(self);
        if let Some((size, _)) = Self::short_pair(x, x) {
            self.put_short_sum((size, b.unsigned_abs().into()), x.negative, b < 0);
            return Ok(());
        }
        self.unary(
            a,
            #[inline(always)]
            move |sum, a| sum.write_sum_i64(a, b),
        )
    }

    /// Only the lowest limb changes, unless that carries.
    #[inline(always)]
    fn write_sum_i64(&mut self, a: Operand, b: i64) -> Result {
        #[cold]
        fn carrying(sum: &mut Int, a: Operand, b: i64) -> Result {
            sum.assign_sum::<false>(a, Operand::Other(&b.into()))
        }
        let x = a.get(self);
        let (len, limb) = (x.len(), x.magnitude.low_pair() as u64);
        let step = select_unpredictable(x.negative, -i128::from(b), b.into());
        let low = u64::try_from(i128::from(limb) + step).ok();
        let (Some(low), 2..) = (low, len) else { return carrying(self, a, b) };
        self.write(
            [a],
            len,
            len <= kernel::CALL_FREE_COPY_LIMBS,
            #[inline(always)]
            move |out, [a]| {
                kernel::copy_from(out, a.limbs, 0);
                out[0] = low;
                Written { len: a.len(), negative: a.negative }
            },
        )
    }

    /// `a ± b`, whatever their signs and lengths, and wherever they are.
    #[inline(always)]
    pub(crate) fn write_sum<'a, A: Argument<'a>>(&mut self, a: A, b: A, subtract: bool) -> Result {
        if a.term(self).len() < b.term(self).len() {
            rarely();
            return self.write_ordered_sum(b, a, subtract, subtract);
        }
        self.write_ordered_sum(a, b, subtract, false)
    }

    /// `a ± b`, negated if asked, for an `a` that is no shorter.
    #[inline(always)]
    fn write_ordered_sum<'a, A: Argument<'a>>(
        &mut self,
        a: A,
        b: A,
        subtract: bool,
        negate: bool,
    ) -> Result {
        let (long, short) = (a.term(self).len(), b.term(self).len());
        self.write(
            [a, b],
            long + 1,
            kernel::is_call_free_sum(long, short),
            #[inline(always)]
            move |out, [a, b]| {
                ordered_sum(out, a.negated_if(negate), b.negated_if(subtract != negate))
            },
        )
    }

    /// `self += b`, whatever the size limit.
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

/// `out = a + b`, for an `a` that is no shorter, and an `out` that is one limb longer still.
#[inline(always)]
fn ordered_sum(out: &mut [u64], a: Term, b: Term) -> Written {
    let (len, mut negative) = (a.len(), a.negative);
    if a.negative == b.negative {
        // It counts only after a carry. Written first, it takes no register from the sum.
        out[len] = 1;
        let carry = kernel::uneven_sum::<false>(out, a.limbs, b.limbs);
        return Written { len: len + usize::from(carry), negative };
    }
    if slices::compare(a.limbs.limbs(out), b.limbs.limbs(out)).is_ge() {
        kernel::uneven_sum::<true>(out, a.limbs, b.limbs);
    } else {
        kernel::uneven_sum::<true>(out, b.limbs, a.limbs);
        negative = !negative;
    }
    Written { len: slices::trimmed(&out[..len]).len(), negative }
}
