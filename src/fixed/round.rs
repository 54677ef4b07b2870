//! The one place that rounds to a scale.

use core::f64::consts::LOG2_10;

use super::{Fixed, check_scale};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::int::{Int, Operand, Signed, Term, allows_short};
use crate::kernel::word::Divisor1;
use crate::nat::decimal;
use crate::nat::div::Tail;
use crate::nat::slices;
use crate::nat::small::Quad;
use crate::rounding::Rounding;

/// How many decimal places a result gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Precision {
    /// This many, trailing zeros included. A negative count rounds to tens, hundreds and so on.
    Places(i64, Rounding),
    /// Every digit, or [`Error::Inexact`](crate::Error::Inexact) if they never end.
    Exact,
}

/// A count of places that is within the size limit, and how to round to it.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub scale: i64,
    pub rounding: Rounding,
}

impl Precision {
    /// The limbs of the power of ten that it rounds at.
    #[inline]
    pub(crate) fn extent(self) -> usize {
        match self {
            Self::Places(scale, _) => decimal::limbs_for(scale.unsigned_abs()),
            Self::Exact => 0,
        }
    }

    /// Whether a result at `scale` stays as it is.
    #[inline]
    pub(super) fn keeps(self, scale: i64) -> bool {
        match self {
            Self::Places(places, _) => places == scale,
            Self::Exact => true,
        }
    }

    /// The target, if it and the size limit suit a short cut.
    #[inline]
    pub(crate) fn short_target(self) -> Option<Target> {
        self.target().ok()?.filter(|target| target.scale >= 0 && allows_short())
    }

    /// `None` for [`Self::Exact`].
    #[inline]
    pub(crate) fn target(self) -> Result<Option<Target>> {
        match self {
            Self::Places(scale, rounding) => {
                check_scale(scale).map(|()| Some(Target { scale, rounding }))
            }
            Self::Exact => Ok(None),
        }
    }
}

impl Fixed {
    /// `x`, rounded.
    #[inline(always)]
    pub fn set_rounded(&mut self, x: &Self, precision: Precision) -> Result {
        #[inline(never)]
        fn general(result: &mut Fixed, x: &Fixed, precision: Precision) -> Result {
            let _watch = progress::watch(x.extent() + precision.extent())?;
            match precision.target()? {
                Some(target) => result.set_rescaled(x.coefficient.signed(), x.scale, target),
                None => result.assign(Operand::Other(x), |negative| negative),
            }
        }
        if let Some(size) = x.coefficient.magnitude.to_quad()
            && let Some(target) = precision.short_target()
            && let Some(divisor) = decimal::small_power(x.scale - target.scale)
        {
            return self.put_ratio(x.is_negative(), size, divisor, target);
        }
        if let Some(target) = precision.short_target()
            && let Some(&factor) = decimal::TENS[..19].get((target.scale - x.scale) as usize)
        {
            return self.set_multiple(x, factor as i64, target.scale);
        }
        general(self, x, precision)
    }

    /// The short cut to a coefficient of `±a / b`, rounded.
    #[inline(always)]
    pub(crate) fn put_ratio(&mut self, negative: bool, a: Quad, b: u128, target: Target) -> Result {
        self.coefficient.put_ratio(negative, a, b, target.rounding)?;
        self.scale = target.scale;
        Ok(())
    }

    /// `value · 10^-scale`, rounded.
    #[inline(always)]
    pub(crate) fn set_rescaled(&mut self, value: Signed, scale: i64, target: Target) -> Result {
        if target.scale >= scale {
            let new_scale = target.scale.max(0);
            return self.set_padded(value, (new_scale - scale) as u64, new_scale);
        }
        let dropped = (scale - target.scale) as u64;
        if let (Some(&divisor), 0..) = (decimal::TEN_DIVISORS.get(dropped as usize), target.scale) {
            return self.write_quotient(value.into(), divisor, target);
        }
        let mut room = Scratch::new();
        let (kept, tail) = decimal::scale_down(&mut room, value.limbs, dropped)?;
        self.set_truncated(value.negative, kept, tail, target)
    }

    /// A coefficient of `a / divisor`, rounded, at a scale that is not negative.
    #[inline(never)]
    pub(super) fn write_quotient(&mut self, a: Term, divisor: Divisor1, target: Target) -> Result {
        self.set_at_scale(target.scale, |quotient| {
            quotient.write_quotient(a, divisor, target.rounding).map(drop)
        })
    }

    /// Rounds a magnitude that was cut at the target's scale, and has a spare limb.
    #[inline(always)]
    pub(crate) fn set_truncated(
        &mut self,
        negative: bool,
        kept: &mut [u64],
        tail: Tail,
        target: Target,
    ) -> Result {
        if target.rounding != Rounding::Down {
            let up = target.rounding.goes_up(negative, kept, tail)?;
            slices::add_limb(kept, up.into());
        }
        self.set_scaled(Signed { limbs: slices::trimmed(kept), negative }, target.scale)
    }

    /// The coefficient of the rounded value. An exact one is at the smallest scale that holds it.
    pub(crate) fn to_i64(&self, precision: Precision) -> Result<i64> {
        let mut rounded = Self::new();
        let Some(target) = precision.target()? else {
            return rounded.set_trimmed(self).and_then(|()| rounded.coefficient.to_i64());
        };
        // What is plainly too long is not worked out.
        let log2 = self.log2_bound() + target.scale as f64 * LOG2_10;
        if log2 > 66.0 && !self.is_zero() {
            return Err(Error::Overflow);
        }
        rounded.set_rounded(self, precision)?;
        rounded.coefficient.to_i64()
    }
}

impl Int {
    /// `x`, rounded to an integer.
    pub(crate) fn set_from_fixed(&mut self, x: &Fixed, rounding: Rounding) -> Result {
        if let Some(size) = x.coefficient.magnitude.to_quad().filter(|_| allows_short())
            && let Some(divisor) = decimal::small_power(x.scale)
        {
            return self.put_ratio(x.is_negative(), size, divisor, rounding);
        }
        let _watch = progress::watch(x.extent())?;
        let mut room = Scratch::new();
        let (kept, tail) = decimal::scale_down(&mut room, x.limbs(), x.scale as u64)?;
        self.set_rounded(x.is_negative(), kept, tail, rounding)
    }
}
