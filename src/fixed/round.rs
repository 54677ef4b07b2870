//! The one place that rounds to a scale.

use super::{Fixed, check_scale};
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::int::{Int, Signed};
use crate::nat::decimal;
use crate::nat::div::Tail;
use crate::nat::slices;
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

    /// `None` for [`Self::Exact`].
    #[inline(always)]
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
    pub fn set_rounded(&mut self, x: &Self, precision: Precision) -> Result {
        let _watch = progress::watch(x.extent() + precision.extent())?;
        match precision.target()? {
            Some(target) => self.set_rescaled(x.coefficient.signed(), x.scale, target),
            None => self.set_with_sign(x, x.is_negative()),
        }
    }

    /// `value · 10^-scale`, rounded.
    #[inline(always)]
    pub(crate) fn set_rescaled(&mut self, value: Signed, scale: i64, target: Target) -> Result {
        if target.scale >= scale {
            let new_scale = target.scale.max(0);
            return self.set_padded(value, (new_scale - scale) as u64, new_scale);
        }
        let mut room = Scratch::new();
        let (kept, tail) =
            decimal::scale_down(&mut room, value.limbs, (scale - target.scale) as u64)?;
        self.set_truncated(value.negative, kept, tail, target)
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
        let up = target.rounding.goes_up(negative, kept, tail)?;
        slices::add_limb(kept, up.into());
        self.set_scaled(Signed { limbs: slices::trimmed(kept), negative }, target.scale)
    }
}

impl Int {
    /// `x`, rounded to an integer.
    pub(crate) fn set_from_fixed(&mut self, x: &Fixed, rounding: Rounding) -> Result {
        let _watch = progress::watch(x.extent())?;
        let mut room = Scratch::new();
        let (kept, tail) = decimal::scale_down(&mut room, x.limbs(), x.scale as u64)?;
        self.set_rounded(x.is_negative(), kept, tail, rounding)
    }
}
