//! Quotients and remainders.

use super::{Int, Signed, check_size};
use crate::error::{Error, Result};
use crate::host::Scratch;
use crate::kernel;
use crate::kernel::word::Divisor1;
use crate::nat::div::{self, Tail};
use crate::nat::slices;
use crate::rounding::Rounding;

impl Int {
    /// `a / b`, rounded to an integer.
    pub fn set_quotient(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let negative = a.negative != b.negative;
        let mut room = Scratch::new();
        let (q, tail) = div::quotient(&mut room, &a.magnitude, &b.magnitude)?;
        self.set_rounded(negative, q, tail, rounding)
    }

    /// Takes a truncated magnitude, which has a spare limb, and rounds it.
    #[inline(always)]
    pub(crate) fn set_rounded(
        &mut self,
        negative: bool,
        kept: &mut [u64],
        tail: Tail,
        rounding: Rounding,
    ) -> Result {
        let up = rounding.goes_up(negative, kept, tail)?;
        slices::add_limb(kept, up.into());
        self.set_signed(Signed { limbs: slices::trimmed(kept), negative })
    }

    /// `a − q·b`, where `q` is `a / b` rounded to an integer.
    pub fn set_remainder(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        if let (Some(divisor @ 1..), Rounding::Down) = (b.magnitude.to_u64(), rounding) {
            return self.set_small(
                a.negative,
                div::limb::rem(&a.magnitude, Divisor1::new(divisor)).into(),
            );
        }
        Self::div_rem(None, Some(self), a.signed(), b.signed(), rounding)
    }

    /// `a` modulo `m`, from 0 up to `|m|`.
    pub fn set_modulo(&mut self, a: &Self, m: &Self) -> Result {
        let rounding = match (a.negative, m.negative) {
            (false, _) => Rounding::Down,
            (true, false) => Rounding::Floor,
            (true, true) => Rounding::Ceiling,
        };
        self.set_remainder(a, m, rounding)
    }

    /// `q = a / b`, rounded, and `r = a − q·b`. Both change or neither does.
    pub(crate) fn div_rem(
        q: Option<&mut Self>,
        r: Option<&mut Self>,
        a: Signed,
        b: Signed,
        rounding: Rounding,
    ) -> Result {
        let (dividend, divisor) = (a.limbs, b.limbs);
        if divisor.is_empty() {
            return Err(Error::DivisionByZero);
        }
        let len = (dividend.len() + 1).saturating_sub(divisor.len());
        let mut scratch = Scratch::<u64>::new();
        let (quotient, remainder) = scratch.take(len + 1 + divisor.len())?.split_at_mut(len + 1);
        quotient[len] = 0;
        if len == 0 {
            slices::copy_padded(remainder, dividend);
        } else {
            div::div_rem(&mut quotient[..len], remainder, dividend, divisor)?;
        }
        let negative = a.negative != b.negative;
        let up = rounding != Rounding::Down
            && rounding.goes_up(negative, quotient, Tail::of_remainder(remainder, divisor))?;
        if up {
            slices::add_limb(quotient, 1);
            kernel::sub_from(remainder, divisor);
        }

        let remainder = Signed { limbs: slices::trimmed(remainder), negative: a.negative != up };
        let mut r = r;
        if let Some(r) = &mut r {
            check_size(remainder.limbs)?;
            r.magnitude.reserve(remainder.limbs.len())?;
        }
        if let Some(q) = q {
            q.set_signed(Signed { limbs: slices::trimmed(quotient), negative })?;
        }
        if let Some(r) = r {
            r.magnitude.set(remainder.limbs)?;
            r.set_sign(remainder.negative);
        }
        Ok(())
    }

    /// `q = a / divisor` toward zero. Returns the remainder, which has the sign of `a`.
    pub(crate) fn div_rem_i64(q: Option<&mut Self>, a: &Self, divisor: i64) -> Result<i64> {
        if divisor == 0 {
            return Err(Error::DivisionByZero);
        }
        let (limbs, by) = (&*a.magnitude, Divisor1::new(divisor.unsigned_abs()));
        let mut remainder = 0;
        match q {
            None => remainder = div::limb::rem(limbs, by),
            Some(q) => q.bounded(limbs.len(), |q| {
                q.magnitude.overwrite(limbs.len(), |out| {
                    remainder = div::limb::div_rem(out, limbs, by);
                    Ok(())
                })?;
                q.set_sign(a.negative != (divisor < 0));
                Ok(())
            })?,
        }
        // It is below the divisor's magnitude, so below 2^63.
        Ok(if a.negative { -(remainder as i64) } else { remainder as i64 })
    }
}
