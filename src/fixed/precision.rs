//! Where a result is rounded.

use core::f64::consts::LOG10_2;

use super::check_scale;
use crate::error::{Error, Result};
use crate::host::limits;
use crate::nat::decimal;
use crate::rounding::Rounding;

/// Which digits a result keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Precision {
    /// This many decimal places, trailing zeros included. A negative count rounds to tens, hundreds
    /// and so on.
    Places(i64, Rounding),
    /// Every digit, or [`Error::Inexact`] if they never end.
    Exact,
    /// This many significant digits, from 1 up, trailing zeros included. To 3 digits, 0.012345 is
    /// `0.0123`, 2 is `2.00`, 123456 is `123000`, and zero is `0`.
    Digits(u64, Rounding),
}

/// A count of places from 0 to the size limit, and how to round to it.
#[derive(Clone, Copy)]
pub(crate) struct Places {
    pub scale: i64,
    pub mode: Rounding,
}

impl Precision {
    /// For a value that ends by that scale.
    #[inline]
    pub(super) fn unrounded(scale: i64) -> Self {
        Self::Places(scale, Rounding::Unnecessary)
    }

    /// Refuses a count that makes no sense, or is past the size limit.
    #[inline]
    pub(crate) fn check(self) -> Result {
        match self {
            Self::Places(scale, _) => check_scale(scale),
            Self::Exact => Ok(()),
            Self::Digits(0, _) => Err(Error::InvalidArgument),
            Self::Digits(count, _) => limits::check_digits(count),
        }
    }

    /// The limbs that its count of digits takes.
    #[inline]
    pub(crate) fn extent(self) -> usize {
        match self {
            Self::Places(scale, _) => decimal::limbs_for(scale.unsigned_abs()),
            Self::Exact => 0,
            Self::Digits(count, _) => decimal::limbs_for(count),
        }
    }

    /// Whether a result at `scale` surely stays as it is.
    #[inline]
    pub(super) fn keeps(self, scale: i64) -> bool {
        match self {
            Self::Places(places, _) => places == scale,
            Self::Exact => true,
            Self::Digits(..) => false,
        }
    }

    /// Whether a value may lose digits.
    #[inline]
    pub(crate) fn may_round(self) -> bool {
        match self {
            Self::Places(_, rounding) | Self::Digits(_, rounding) => {
                rounding != Rounding::Unnecessary
            }
            Self::Exact => false,
        }
    }

    /// Its places, if it is a count of them that a result can have as its scale.
    #[inline]
    pub(crate) fn places(self) -> Option<Places> {
        let Self::Places(scale @ 0.., mode) = self else { return None };
        check_scale(scale).is_ok().then_some(Places { scale, mode })
    }
}

/// A scale at which a value of at least `2^log2` has `count` digits, or a few more. It is refused
/// if a value that is near that bound could not be held.
pub(crate) fn scale_for_digits(count: u64, log2: f64) -> Result<i64> {
    /// How many digits the value may have beyond its bound.
    const SLACK: i64 = 3;
    limits::check_log2(log2)?;
    let scale = count as i64 - 1 - first_digit(log2);
    limits::check_digits((scale - SLACK).max(0) as u64).map(|()| scale)
}

/// `floor(log10(2^log2))`, or one less. It saturates far beyond any limit.
pub(crate) fn first_digit(log2: f64) -> i64 {
    const FAR: f64 = 1e12;
    ((log2 * LOG10_2).clamp(-FAR, FAR) + FAR - 1e-3) as i64 - FAR as i64
}

/// Whether a result of so many `digits` is so much longer than operands of `limbs` that it pays to ask first
/// whether it ends sooner.
#[inline]
pub(crate) fn dwarfs(digits: i64, limbs: usize) -> bool {
    decimal::limbs_for(digits.max(0) as u64) / 8 > limbs + 8
}
