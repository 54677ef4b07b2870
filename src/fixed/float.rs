//! Doubles, in both directions.

use std::io::Write;

use super::{Fixed, Precision};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::int::float::{Binary, NORMAL_UNITS, nearest, nearest_normal};
use crate::int::{Int, Storage};
use crate::kernel::word::{split, wide_mul};
use crate::nat::div::Tail;
use crate::nat::{Nat, decimal, slices};
use crate::rounding::Rounding;

impl Fixed {
    /// Every digit of `value`. `odd·2^-k` is `odd·5^k` at scale `k`.
    pub(crate) fn set_f64_exact(&mut self, value: f64) -> Result {
        let Binary { negative, odd, exponent } = Binary::of(value)?;
        let scale = (-exponent).max(0);
        let magnitude =
            Nat::shifted(&Nat::power(&[5], scale as u64)?.times(&[odd])?, exponent.max(0))?;
        self.set_scaled(Int::from_parts(negative, magnitude).value(), scale)
    }

    /// The shortest decimal that reads back as `value`. Of several, the nearest, and then the even.
    pub(crate) fn set_f64_shortest(&mut self, value: f64) -> Result {
        let binary = Binary::of(value)?;
        let (digits, scale) = shortest_digits(value);
        if binary.exponent == -scale - 1 && digits % 2 == 1 {
            // The value may lie midway, where the standard library rounds up.
            let (mut exact, mut even) = (Self::new(), Self::new());
            exact.set_f64_exact(value)?;
            even.set_rounded(&exact, Precision::Places(scale, Rounding::HalfEven))?;
            if even.to_f64().map(f64::to_bits) == Ok(value.to_bits()) {
                return self.set_trimmed(&even);
            }
        }
        self.set_scaled(Int::from_parts(binary.negative, Nat::small(digits.into())).value(), scale)
    }

    /// The nearest double, with ties to even, or [`Error::Overflow`].
    #[inline]
    pub fn to_f64(&self) -> Result<f64> {
        self.to_f64_by_top_bits().map_or_else(|| self.to_f64_by_division(), Ok)
    }

    /// Both factors are cut by about a unit at most, so the value is from 1 below to 4 above the top
    /// of their product. That settles all but one in 200.
    #[inline(always)]
    fn to_f64_by_top_bits(&self) -> Option<f64> {
        let (reciprocal, reciprocal_unit) =
            decimal::top_bits_of_reciprocal(u64::try_from(-self.exponent).ok()?)
                .filter(|_| !self.is_zero())?;
        let (top, unit) = slices::top_bits(self.limbs());
        let (product, unit) = (split(wide_mul(top, reciprocal)).0, unit + reciprocal_unit + 64);
        let unused = 1 - (product >> 63);
        let (top, unit) = (product << unused, unit - unused as i64);
        let may_be_half = (0x400 - 8..=0x400 + 2).contains(&(top % 0x800));
        (!may_be_half && NORMAL_UNITS.contains(&unit))
            .then(|| nearest_normal(self.is_negative(), top, unit))
    }

    #[inline(never)]
    fn to_f64_by_division(&self) -> Result<f64> {
        let _watch = progress::watch(self.limbs().len())?;
        let size = self.log2_bound();
        if self.is_zero() || size < -1080.0 {
            return Ok(0.0);
        }
        if size > 1030.0 {
            return Err(Error::Overflow);
        }
        let (shift, mut room) = ((60.0 - size).max(0.0) as i64, Scratch::new());
        if self.exponent > 0 {
            let whole = decimal::scale_up(&mut room, self.limbs(), self.exponent as u64)?;
            return nearest(self.is_negative(), whole, 0, false);
        }
        let (kept, tail) = decimal::scale_down(
            &mut room,
            &Nat::shifted(self.limbs(), shift)?,
            -self.exponent as u64,
        )?;
        nearest(self.is_negative(), slices::trimmed(kept), -shift, tail != Tail::Zero)
    }
}

/// The shortest decimal that reads back as the double. An infinity or a NaN is [`Error::Domain`].
impl TryFrom<f64> for Fixed {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        let mut shortest = Self::new();
        shortest.set_f64_shortest(value).map(|()| shortest)
    }
}

/// The standard library's shortest digits for a finite value, and their scale. It does not allocate.
fn shortest_digits(value: f64) -> (u64, i64) {
    let mut text = [b' '; 32];
    write!(&mut text[..], "{:e}", value.abs()).expect("a double takes at most 24 characters");
    let (mantissa, exponent) = str::from_utf8(&text)
        .ok()
        .and_then(|text| text.trim_end().split_once('e'))
        .expect("it has an exponent");
    let digits = mantissa
        .bytes()
        .filter(u8::is_ascii_digit)
        .fold(0, |digits, digit| 10 * digits + u64::from(digit - b'0'));
    (
        digits,
        mantissa.len().saturating_sub(2) as i64
            - exponent.parse::<i64>().expect("the exponent is a number"),
    )
}
