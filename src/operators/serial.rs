//! serde. A number is written as its decimal text, which every format keeps whole.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Fixed, Int, ParseError, Style};

/// It refuses a double, as nothing tells whether the format has rounded what was written.
struct Reader<T>(PhantomData<T>);

impl<T> Visitor<'_> for Reader<T>
where
    T: FromStr<Err = ParseError> + From<i128> + From<u128>,
{
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a number as a string, which keeps every digit")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_i64<E>(self, value: i64) -> Result<T, E> {
        Ok(i128::from(value).into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<T, E> {
        Ok(u128::from(value).into())
    }

    fn visit_i128<E>(self, value: i128) -> Result<T, E> {
        Ok(value.into())
    }

    fn visit_u128<E>(self, value: u128) -> Result<T, E> {
        Ok(value.into())
    }
}

macro_rules! serial {
    ($($Type:ident($($base:literal)?))*) => {$(
        impl Serialize for $Type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.to_text($($base,)? Style::default()).map_err(serde::ser::Error::custom)?)
            }
        }

        impl<'de> Deserialize<'de> for $Type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                // Asked for any type, CSV would guess that long digits are a double.
                deserializer.deserialize_str(Reader(PhantomData))
            }
        }
    )*};
}

serial!(Int(10) Fixed());
