//! Rounding modes, and the one decision that they make.

use crate::error::{Error, Result};
use crate::nat::div::Tail;
use crate::nat::slices;

/// What happens to digits that a result has no room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Toward zero.
    Down,
    /// Away from zero.
    Up,
    /// Toward negative infinity.
    Floor,
    /// Toward positive infinity.
    Ceiling,
    /// To the nearest, and ties away from zero.
    HalfUp,
    /// To the nearest, and ties toward zero.
    HalfDown,
    /// To the nearest, and ties to an even last digit.
    HalfEven,
    /// Toward zero, unless that leaves a last digit of 0 or 5.
    ZeroFiveUp,
    /// Fail with [`Error::Inexact`] instead.
    Unnecessary,
}

impl Rounding {
    /// Whether [`Self::round`] needs the digits that are kept.
    #[inline]
    pub(crate) fn looks_at_digits(self) -> bool {
        matches!(self, Self::HalfEven | Self::ZeroFiveUp)
    }

    /// Rounds a magnitude that was cut to `kept`, losing `tail`, and tells whether it went up by one.
    /// It must have room for that.
    #[inline(always)]
    pub(crate) fn round(self, negative: bool, kept: &mut [u64], tail: Tail) -> Result<bool> {
        if self == Self::Down {
            return Ok(false);
        }
        let up = self.goes_up(negative, kept, tail)?;
        slices::add_limb(kept, up.into());
        Ok(up)
    }

    #[inline(always)]
    fn goes_up(self, negative: bool, kept: &[u64], tail: Tail) -> Result<bool> {
        let lost = tail != Tail::Zero;
        Ok(match self {
            Self::Down => false,
            Self::Up => lost,
            Self::Floor => lost & negative,
            Self::Ceiling => lost & !negative,
            Self::HalfUp => tail >= Tail::Half,
            Self::HalfDown => tail > Tail::Half,
            Self::HalfEven => {
                tail as u64 + kept.first().map_or(0, |low| low & 1) > Tail::Half as u64
            }
            Self::ZeroFiveUp => lost && is_multiple_of_five(kept),
            Self::Unnecessary if lost => return Err(Error::Inexact),
            Self::Unnecessary => false,
        })
    }
}

/// Every power of 2^64 is 1 modulo 5.
fn is_multiple_of_five(limbs: &[u64]) -> bool {
    limbs.iter().map(|limb| limb % 5).sum::<u64>().is_multiple_of(5)
}
