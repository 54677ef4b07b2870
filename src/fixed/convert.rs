//! Conversions from and to integers.

use core::f64::consts::LOG2_10;

use super::{Fixed, Precision};
use crate::error::{Error, Result};
use crate::int::Int;
use crate::int::convert::for_machine_integers;
use crate::rounding::Rounding;

impl Fixed {
    /// The value, rounded to an integer.
    pub fn to_int(&self, rounding: Rounding) -> Result<Int> {
        let mut whole = Int::new();
        whole.set_from_fixed(self, rounding).map(|()| whole)
    }

    /// The coefficient of the rounded value. An exact one is at the smallest scale that holds it.
    pub(crate) fn to_i64(&self, precision: Precision) -> Result<i64> {
        let mut rounded = Self::new();
        let scale = match precision {
            Precision::Places(scale, _) => precision.check().map(|()| scale)?,
            Precision::Exact => rounded.set_trimmed(self).map(|()| rounded.scale)?,
            // The caller could not know the coefficient's scale.
            Precision::Digits(..) => return Err(Error::InvalidArgument),
        };
        // What is plainly too long is not worked out.
        let is_too_long =
            |x: &Self, scale: i64| x.log2_bound() + scale as f64 * LOG2_10 > 66.0 && !x.is_zero();
        if is_too_long(self, scale) {
            return Err(Error::Overflow);
        }
        if precision != Precision::Exact {
            rounded.set_rounded(self, precision)?;
        }
        match rounded.zeros() {
            0 => rounded.digits.to_i64(),
            _ if is_too_long(&rounded, rounded.scale) => Err(Error::Overflow),
            _ => rounded.coefficient()?.to_i64(),
        }
    }
}

impl From<Int> for Fixed {
    #[inline]
    fn from(coefficient: Int) -> Self {
        Self::at_scale(coefficient, 0)
    }
}

/// A fraction is [`Error::Inexact`].
impl TryFrom<&Fixed> for Int {
    type Error = Error;

    fn try_from(value: &Fixed) -> Result<Self> {
        value.to_int(Rounding::Unnecessary)
    }
}

/// A fraction is [`Error::Inexact`].
impl TryFrom<Fixed> for Int {
    type Error = Error;

    fn try_from(value: Fixed) -> Result<Self> {
        if value.exponent == 0 { Ok(value.digits) } else { Self::try_from(&value) }
    }
}

macro_rules! conversions {
    ($($machine:ty)*) => {$(
        impl From<$machine> for Fixed {
            #[inline]
            fn from(value: $machine) -> Self {
                Int::from(value).into()
            }
        }

        /// A fraction is [`Error::Inexact`].
        impl TryFrom<&Fixed> for $machine {
            type Error = Error;

            fn try_from(value: &Fixed) -> Result<Self> {
                // What is plainly too long is not worked out.
                if value.log2_bound() > 130.0 {
                    return Err(Error::Overflow);
                }
                Int::try_from(value)?.try_into()
            }
        }

        /// A fraction is [`Error::Inexact`].
        impl TryFrom<Fixed> for $machine {
            type Error = Error;

            fn try_from(value: Fixed) -> Result<Self> {
                Self::try_from(&value)
            }
        }
    )*};
}

for_machine_integers!(conversions);
