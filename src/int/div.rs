//! Quotients and remainders.

use super::{Int, Signed, check_size};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::kernel;
use crate::kernel::word::Divisor1;
use crate::nat::div::{self, Tail};
use crate::nat::{Nat, slices, small};
use crate::rounding::Rounding;

impl Int {
    /// `a / b`, rounded to an integer.
    pub fn set_quotient(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        let _watch = progress::watch(a.magnitude.len())?;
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

    /// `a / b` toward zero and its remainder, if both are small and `b` is not zero.
    #[inline(always)]
    pub(crate) fn small_div_rem(a: &Self, b: &Self) -> Option<(Self, Self)> {
        let (q, r) =
            small::div_rem(a.magnitude.to_quad()?, b.magnitude.to_u128().filter(|&d| d != 0)?);
        Some((
            Self::from_quad(a.negative != b.negative, q)?,
            Self::from_parts(a.negative, Nat::small(r)),
        ))
    }

    /// `q = a / b`, rounded, and `r = a − q·b`. Both change or neither does.
    #[inline(always)]
    pub(crate) fn div_rem(
        mut q: Option<&mut Self>,
        mut r: Option<&mut Self>,
        a: Signed,
        b: Signed,
        rounding: Rounding,
    ) -> Result {
        let (len, q_len) = (b.limbs.len(), (a.limbs.len() + 1).saturating_sub(b.limbs.len()));
        if let (Some(q), Some(r), Rounding::Down) = (&mut q, &mut r, rounding)
            && div::is_short(q_len, len)
            && limits::surely_allows(a.limbs.len())
        {
            // A short division cannot fail, so it writes in place.
            q.magnitude.reserve(q_len)?;
            r.magnitude.overwrite(
                len,
                #[inline(always)]
                |remainder| {
                    q.magnitude.overwrite(
                        q_len,
                        #[inline(always)]
                        |quotient| {
                            div::short_div_rem(quotient, remainder, a.limbs, b.limbs);
                            Ok(())
                        },
                    )
                },
            )?;
            q.set_sign(a.negative != b.negative);
            r.set_sign(a.negative);
            return Ok(());
        }
        Self::div_rem_aside(q, r, a, b, rounding)
    }

    fn div_rem_aside(
        q: Option<&mut Self>,
        mut r: Option<&mut Self>,
        a: Signed,
        b: Signed,
        rounding: Rounding,
    ) -> Result {
        let _watch = progress::watch(a.limbs.len())?;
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
    #[inline(always)]
    pub(crate) fn div_rem_i64(q: Option<&mut Self>, a: &Self, divisor: i64) -> Result<i64> {
        if divisor == 0 {
            return Err(Error::DivisionByZero);
        }
        let (limbs, by) = (&*a.magnitude, Divisor1::new(divisor.unsigned_abs()));
        let remainder = match q {
            None => div::limb::rem(limbs, by),
            Some(q) => {
                let remainder = match q.magnitude.room(limbs.len()) {
                    Some(out) if limits::surely_allows(limbs.len()) => {
                        let remainder = div::limb::div_rem(out, limbs, by);
                        q.magnitude.finish(limbs.len());
                        remainder
                    }
                    _ => q.set_quotient_by_limb(limbs, by)?,
                };
                q.set_sign(a.negative != (divisor < 0));
                remainder
            }
        };
        // It is below the divisor's magnitude, so below 2^63.
        Ok(if a.negative { -(remainder as i64) } else { remainder as i64 })
    }

    /// The size of the quotient, in fresh storage. Returns the remainder.
    #[inline(never)]
    fn set_quotient_by_limb(&mut self, limbs: &[u64], by: Divisor1) -> Result<u64> {
        let mut quotient = Self::new();
        let remainder =
            quotient.magnitude.update(limbs.len(), |out| div::limb::div_rem(out, limbs, by))?;
        self.accept(quotient).map(|()| remainder)
    }
}
