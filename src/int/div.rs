//! Quotients and remainders.

use core::convert::identity;

use super::{Argument, Int, Operand, Signed, Term, Written, allows_short};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::kernel;
use crate::kernel::word::Divisor1;
use crate::nat::div::{self, Tail};
use crate::nat::slices;
use crate::nat::small::{self, Quad};
use crate::rounding::Rounding;

impl Int {
    /// `a / b`, rounded to an integer.
    #[inline(always)]
    pub fn set_quotient(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        match short_division(a, b) {
            Some((x, y)) => self.put_ratio(a.negative != b.negative, x, y, rounding),
            None => self.set_ratio(a.negative != b.negative, &a.magnitude, &b.magnitude, rounding),
        }
    }

    /// The short cut to `±a / b`, rounded.
    #[inline(always)]
    pub(crate) fn put_ratio(&mut self, negative: bool, a: Quad, b: u128, mode: Rounding) -> Result {
        let (kept, rest) = small::div_rem(a, b);
        let up =
            mode != Rounding::Down && mode.goes_up(negative, &kept, Tail::of_small(rest, b))?;
        self.put_quad(negative, small::increment(kept, up));
        Ok(())
    }

    /// `±a / b`, rounded.
    #[inline(never)]
    pub(crate) fn set_ratio(
        &mut self,
        negative: bool,
        a: &[u64],
        b: &[u64],
        mode: Rounding,
    ) -> Result {
        match *b {
            [] => Err(Error::DivisionByZero),
            [limb] => {
                let a = Signed { limbs: a, negative }.into();
                self.write_quotient(a, Divisor1::new(limb), mode).map(drop)
            }
            _ => {
                let _watch = progress::watch(a.len())?;
                let mut room = Scratch::new();
                let (kept, tail) = div::quotient(&mut room, a, b)?;
                self.set_rounded(negative, kept, tail, mode)
            }
        }
    }

    /// `a / divisor`, rounded. Returns what a division of the sizes toward zero leaves.
    #[inline(always)]
    pub(crate) fn write_quotient(
        &mut self,
        a: Term,
        divisor: Divisor1,
        mode: Rounding,
    ) -> Result<u64> {
        if mode == Rounding::Unnecessary
            && div::limb::rem(a.limbs.limbs(&self.magnitude), divisor) != 0
        {
            return Err(Error::Inexact);
        }
        let mut rest = 0;
        let left = &mut rest;
        self.write(
            [a],
            a.len(),
            true,
            #[inline(always)]
            move |out, [a]| {
                *left = div::limb::div_rem(out, a.limbs, divisor);
                if mode != Rounding::Down {
                    // A quotient that lost something is below `a`, so it has room for one more.
                    let tail = Tail::of_small((*left).into(), divisor.value().into());
                    slices::add_limb(out, (mode.goes_up(a.negative, out, tail) == Ok(true)).into());
                }
                Written::trimming(out, a.negative)
            },
        )?;
        Ok(rest)
    }

    /// `a / divisor`, rounded, for a machine integer that is not zero.
    #[inline]
    pub(crate) fn assign_ratio_i64(&mut self, a: Operand, divisor: i64, mode: Rounding) -> Result {
        self.unary(
            a,
            #[inline(always)]
            move |q, a| {
                let a = a.term(q).negated_if(divisor < 0);
                q.write_quotient(a, Divisor1::new(divisor.unsigned_abs()), mode).map(drop)
            },
        )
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
        if rounding != Rounding::Down {
            let up = rounding.goes_up(negative, kept, tail)?;
            slices::add_limb(kept, up.into());
        }
        self.set_signed(Signed { limbs: slices::trimmed(kept), negative })
    }

    /// `a / b` if that is whole, and otherwise an integer within 1 of it.
    #[inline]
    pub(crate) fn set_exact_quotient(&mut self, a: &Self, b: &Self) -> Result {
        if b.len() < div::ESTIMATE_LIMBS || a.len() < b.len() {
            return self.set_quotient(a, b, Rounding::Down);
        }
        let (_watch, mut room) = (progress::watch(a.len())?, Scratch::new());
        let limbs = div::exact_quotient(&mut room, &a.magnitude, &b.magnitude)?;
        self.set_signed(Signed { limbs, negative: a.negative != b.negative })
    }

    /// `a − q·b`, where `q` is `a / b` rounded to an integer.
    #[inline(always)]
    pub fn set_remainder(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        Self::div_rem(None, Some(self), a, b, rounding)
    }

    /// `a` modulo `m`, from 0 up to `|m|`.
    #[inline]
    pub fn set_modulo(&mut self, a: &Self, m: &Self) -> Result {
        self.set_remainder(a, m, if a.negative { Rounding::Up } else { Rounding::Down })
    }

    /// `q = a / b`, rounded, and `r = a − q·b`. Both change or neither does.
    #[inline(always)]
    pub(crate) fn div_rem(
        q: Option<&mut Self>,
        r: Option<&mut Self>,
        a: &Self,
        b: &Self,
        mode: Rounding,
    ) -> Result {
        let Some((x, y)) = short_division(a, b) else {
            return match (q, r) {
                (Some(q), Some(r)) => Self::write_division(q, r, a, b, mode),
                (Some(q), None) => {
                    q.set_ratio(a.negative != b.negative, &a.magnitude, &b.magnitude, mode)
                }
                (None, Some(r)) if mode == Rounding::Down && a.magnitude < b.magnitude => {
                    r.assign(Operand::Other(a), identity)
                }
                (None, r) => Self::set_division(None, r, a.signed(), b.signed(), mode),
            };
        };
        let (kept, rest) = small::div_rem(x, y);
        let put = |kept, rest, up: bool| {
            if let Some(q) = q {
                q.put_quad(a.negative != b.negative, kept);
            }
            if let Some(r) = r {
                r.put_small(a.negative != up, rest);
            }
        };
        if mode != Rounding::Down {
            let y = b.magnitude.low_pair();
            if mode.goes_up(a.negative != b.negative, &kept, Tail::of_small(rest, y))? {
                put(small::increment(kept, true), y - rest, true);
                return Ok(());
            }
        }
        put(kept, rest, false);
        Ok(())
    }

    /// A division that cannot fail halfway goes straight into both destinations.
    #[inline(never)]
    fn write_division(q: &mut Self, r: &mut Self, a: &Self, b: &Self, mode: Rounding) -> Result {
        let (a, b) = (a.signed(), b.signed());
        let (r_len, q_len) = (b.limbs.len(), (a.limbs.len() + 1).saturating_sub(b.limbs.len()));
        if !div::is_short(q_len, r_len)
            || mode == Rounding::Unnecessary
            || !limits::surely_allows(a.limbs.len())
        {
            return Self::set_division(Some(q), Some(r), a, b, mode);
        }
        q.magnitude.reserve(q_len + 1)?;
        r.magnitude.reserve(r_len)?;
        let negative = a.negative != b.negative;
        q.write_in_room(
            q_len + 1,
            #[inline(always)]
            |quotient| {
                let (quotient, above) = quotient.split_at_mut(q_len);
                let mut up = false;
                r.write_in_room(
                    r_len,
                    #[inline(always)]
                    |remainder| {
                        div::short_div_rem(quotient, remainder, a.limbs, b.limbs);
                        up = rounds_up(remainder, quotient, b.limbs, negative, mode) == Ok(true);
                        Written::trimming(remainder, a.negative != up)
                    },
                );
                if up && slices::add_limb(quotient, 1) {
                    above[0] = 1;
                    return Written { len: q_len + 1, negative };
                }
                Written::trimming(quotient, negative)
            },
        );
        Ok(())
    }

    #[inline(never)]
    pub(crate) fn set_division(
        q: Option<&mut Self>,
        r: Option<&mut Self>,
        a: Signed,
        b: Signed,
        mode: Rounding,
    ) -> Result {
        let (dividend, divisor) = (a.limbs, b.limbs);
        if divisor.is_empty() {
            return Err(Error::DivisionByZero);
        }
        let _watch = progress::watch(dividend.len())?;
        let skips_quotient = q.is_none() && divisor.len() == 1 && !mode.looks_at_digits();
        let len =
            if skips_quotient { 0 } else { (dividend.len() + 1).saturating_sub(divisor.len()) };
        let mut scratch = Scratch::<u64>::new();
        let (quotient, remainder) = scratch.take(len + 1 + divisor.len())?.split_at_mut(len + 1);
        quotient[len] = 0;
        if skips_quotient {
            remainder[0] = div::limb::rem(dividend, Divisor1::new(divisor[0]));
        } else if len == 0 {
            slices::copy_padded(remainder, dividend);
        } else {
            div::div_rem(&mut quotient[..len], remainder, dividend, divisor)?;
        }
        let negative = a.negative != b.negative;
        let up = rounds_up(remainder, quotient, divisor, negative, mode)?;
        slices::add_limb(quotient, up.into());
        Self::set_several([
            (q, Signed { limbs: slices::trimmed(quotient), negative }),
            (r, Signed { limbs: slices::trimmed(remainder), negative: a.negative != up }),
        ])
    }

    /// `self = a / divisor` toward zero. Returns the remainder, which has the sign of `a`.
    #[inline]
    pub(crate) fn assign_quotient_i64(&mut self, a: Operand, divisor: i64) -> Result<i64> {
        if divisor == 0 {
            return Err(Error::DivisionByZero);
        }
        let (x, negative) = (a.get(self), a.get(self).negative);
        let rest = match Self::short_pair(x, x) {
            Some((size, _)) => {
                let (quotient, rest) = small::div_rem_limb(size, divisor.unsigned_abs());
                self.put_small(negative != (divisor < 0), quotient);
                rest
            }
            None => {
                let mut rest = 0;
                let left = &mut rest;
                self.unary(
                    a,
                    #[inline(always)]
                    move |q, a| {
                        let (a, divisor) =
                            (a.term(q).negated_if(divisor < 0), divisor.unsigned_abs());
                        q.write_quotient(a, Divisor1::new(divisor), Rounding::Down)
                            .map(|rest| *left = rest)
                    },
                )?;
                rest
            }
        };
        Ok(signed_rest(rest, negative))
    }

    /// As [`Self::assign_quotient_i64`], without the quotient.
    #[inline]
    pub(crate) fn rem_i64(&self, divisor: i64) -> Result<i64> {
        let rest = match (divisor.unsigned_abs(), self.magnitude.to_u128()) {
            (0, _) => return Err(Error::DivisionByZero),
            (divisor, Some(size)) => small::div_rem_limb(size, divisor).1,
            (divisor, None) => div::limb::rem_by(&self.magnitude, divisor),
        };
        Ok(signed_rest(rest, self.negative))
    }
}

/// The remainder by a machine integer is below 2^63.
#[inline]
fn signed_rest(rest: u64, negative: bool) -> i64 {
    if negative { -(rest as i64) } else { rest as i64 }
}

/// The sizes for the short cut: up to four limbs, by one or two.
#[inline]
fn short_division(a: &Int, b: &Int) -> Option<(Quad, u128)> {
    let is_short = (1..=2).contains(&b.len()) && allows_short();
    is_short.then(|| Some((a.magnitude.to_quad()?, b.magnitude.low_pair())))?
}

/// Whether the quotient goes up by one. If so, the remainder becomes what it lacks to the divisor.
#[inline(always)]
fn rounds_up(r: &mut [u64], q: &[u64], d: &[u64], negative: bool, mode: Rounding) -> Result<bool> {
    let up = mode != Rounding::Down && mode.goes_up(negative, q, Tail::of_remainder(r, d))?;
    if up {
        kernel::sub_from(r, d);
    }
    Ok(up)
}
