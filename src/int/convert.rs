//! Conversions from and to Rust's own numbers.

use super::Int;
use crate::error::{Error, Result};
use crate::nat::Nat;

impl Int {
    /// The value as a machine integer, or [`Error::Overflow`].
    #[inline]
    pub fn to_i64(&self) -> Result<i64> {
        let magnitude = i128::from(self.magnitude.to_u64().ok_or(Error::Overflow)?);
        i64::try_from(if self.negative { -magnitude } else { magnitude })
            .map_err(|_| Error::Overflow)
    }

    /// The value as a machine integer, or [`Error::Overflow`].
    #[inline]
    pub fn to_u64(&self) -> Result<u64> {
        self.magnitude.to_u64().filter(|_| !self.negative).ok_or(Error::Overflow)
    }
}

/// Calls `$define!` with each machine integer type.
macro_rules! for_machine_integers {
    ($define:ident) => {
        $define!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
}

pub(crate) use for_machine_integers;

macro_rules! conversions {
    ($($machine:ty)*) => {$(
        impl From<$machine> for Int {
            #[inline]
            fn from(value: $machine) -> Self {
                let negative = value < <$machine>::default();
                Self { magnitude: Nat::small(value.abs_diff(0) as u128), negative }
            }
        }

        impl TryFrom<&Int> for $machine {
            type Error = Error;

            #[inline]
            fn try_from(value: &Int) -> Result<Self> {
                let size = value.magnitude.to_u128().ok_or(Error::Overflow)?;
                let fitted = match value.negative {
                    true => 0i128.checked_sub_unsigned(size).and_then(|x| Self::try_from(x).ok()),
                    false => Self::try_from(size).ok(),
                };
                fitted.ok_or(Error::Overflow)
            }
        }

        impl TryFrom<Int> for $machine {
            type Error = Error;

            #[inline]
            fn try_from(value: Int) -> Result<Self> {
                Self::try_from(&value)
            }
        }
    )*};
}

for_machine_integers!(conversions);

/// A fraction is [`Error::Inexact`], and an infinity or a NaN is [`Error::Domain`].
impl TryFrom<f64> for Int {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        let mut whole = Self::new();
        whole.set_f64(value)?;
        if value.fract() == 0.0 { Ok(whole) } else { Err(Error::Inexact) }
    }
}
