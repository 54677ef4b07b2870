//! The everyday operations that have no operator, as methods that give a new value.

use super::made;
use crate::error::Error;
use crate::fixed::{Fixed, Precision};
use crate::host::Output;
use crate::int::bytes::{self, ByteOrder};
use crate::int::{self, Int, Storage};
use crate::rounding::Rounding;
use crate::text::{ParseError, Syntax};

/// Those that return no `Result` panic where the `set_…` method would give an error.
impl Int {
    /// The absolute value.
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// `self` to a power.
    #[track_caller]
    pub fn pow(&self, exponent: u32) -> Self {
        made(|r: &mut Self| r.set_power(self, exponent.into()))
    }

    /// The square root, rounded down.
    #[track_caller]
    pub fn sqrt(&self) -> Self {
        self.nth_root(2)
    }

    /// The root, toward zero.
    #[track_caller]
    pub fn nth_root(&self, degree: u32) -> Self {
        made(|r: &mut Self| r.set_root(self, degree.into()))
    }

    /// `self^exponent` modulo `m`, from 0 up to `|m|`.
    #[track_caller]
    pub fn modpow(&self, exponent: &Self, m: &Self) -> Self {
        made(|r: &mut Self| r.set_mod_power(self, exponent, m))
    }

    /// The inverse modulo `m`, from 0 up to `|m|`, if there is one.
    #[track_caller]
    pub fn modinv(&self, m: &Self) -> Option<Self> {
        made(|found: &mut Option<Self>| match found.insert(Self::new()).set_mod_inverse(self, m) {
            Err(Error::Domain) => {
                *found = None;
                Ok(())
            }
            other => other,
        })
    }

    /// A bit of its two's complement.
    pub fn bit(&self, index: u64) -> bool {
        int::bit(self.value(), index)
    }

    /// From text in a base from 2 to 36.
    pub fn from_str_radix(text: &str, base: u32) -> Result<Self, ParseError> {
        let mut value = Self::new();
        value.parse(text.as_bytes(), base, Syntax::default()).map(|()| value)
    }

    /// From two's complement, the lowest byte first.
    pub fn from_signed_bytes_le(bytes: &[u8]) -> Self {
        made(|r: &mut Self| bytes::read(r, bytes, ByteOrder { big_endian: false, signed: true }))
    }

    /// From two's complement, the highest byte first.
    pub fn from_signed_bytes_be(bytes: &[u8]) -> Self {
        made(|r: &mut Self| bytes::read(r, bytes, ByteOrder { big_endian: true, signed: true }))
    }
}

#[allow(clippy::disallowed_macros, clippy::disallowed_types, reason = "the caller asks for a Vec")]
impl Int {
    /// Its shortest two's complement, the lowest byte first.
    pub fn to_signed_bytes_le(&self) -> Vec<u8> {
        let order = ByteOrder { big_endian: false, signed: true };
        let mut all =
            vec![0; made(|len| bytes::len(self.value(), order).map(|found| *len = found))];
        bytes::write(self.value(), Output::new(&mut all), order);
        all
    }

    /// Its shortest two's complement, the highest byte first.
    pub fn to_signed_bytes_be(&self) -> Vec<u8> {
        let mut all = self.to_signed_bytes_le();
        all.reverse();
        all
    }
}

/// These panic where the `set_…` method would give an error.
impl Fixed {
    /// `coefficient · 10^-scale`: 1999 and 2 give 19.99.
    #[track_caller]
    pub fn from_coefficient(coefficient: impl Into<Int>, scale: i64) -> Self {
        let coefficient = coefficient.into();
        made(|r: &mut Self| r.set_scaled(coefficient.value(), scale))
    }

    /// The absolute value.
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// With just so many places. A negative count rounds to tens, hundreds and so on.
    #[track_caller]
    pub fn round(&self, places: i64, rounding: Rounding) -> Self {
        made(|r: &mut Self| r.set_rounded(self, Precision::Places(places, rounding)))
    }

    /// Without trailing zeros after the point.
    pub fn trim(&self) -> Self {
        made(|r: &mut Self| r.set_trimmed(self))
    }

    /// `self` to a power, exactly.
    #[track_caller]
    pub fn pow(&self, exponent: u32) -> Self {
        made(|r: &mut Self| r.set_power(self, &exponent.into(), Precision::Exact))
    }
}
