//! From values to text.

use core::ops::{Deref, RangeInclusive};

use super::Style;
use super::layout::Layout;
use crate::error::{Error, Result};
use crate::fixed::Fixed;
use crate::host::{Buffer, Output, Scratch, progress};
use crate::int::Int;
use crate::nat::decimal;
use crate::nat::radix::{self, few_digits, other_bases};

/// More could not be addressed on a 32-bit system, together with the digits.
const MOST_PLACES: u64 = isize::MAX as u64 / 2;

/// A value of either type, with options that suit it.
#[derive(Clone, Copy)]
pub struct Printable<'a> {
    digits: &'a Int,
    /// To be written after the digits.
    zeros: usize,
    /// Negative only in scientific notation.
    scale: i64,
    base: u32,
    style: Style,
}

impl Printable<'_> {
    /// The scale, as far as it adds to the text's length.
    #[inline]
    fn places(self) -> usize {
        self.scale.clamp(0, MOST_PLACES as i64) as usize
    }

    /// Bounds on the length of the text, found without converting.
    pub fn len_bounds(self) -> RangeInclusive<usize> {
        let bits = self.digits.magnitude.bit_length();
        let most = if self.base == 10 {
            decimal::most_digits(bits) as usize + self.zeros
        } else {
            other_bases::most_digits(bits, self.base)
        };
        let (fewest, places) = (most.saturating_sub(3), self.places());
        let whole = most.saturating_sub(places);
        // A sign, and `0.` or `.0`; or a sign, a point, `0` and an exponent.
        let (shortest, longest) = if self.style.has(Style::SCIENTIFIC) {
            (if self.style.has(Style::TRIM) { 0 } else { fewest }, most + 17)
        } else {
            let shortest = if self.style.has(Style::TRIM) {
                fewest.saturating_sub(places)
            } else {
                fewest.max(places)
            };
            (
                shortest,
                most.max(places) + 3 + if self.style.has(Style::GROUPED) { whole / 3 } else { 0 },
            )
        };
        shortest..=longest + usize::from(self.style.has(Style::ACCOUNTING))
    }

    /// A length that is enough, if `size` bytes are plainly too few for the text and its NUL.
    #[inline]
    pub fn plainly_exceeds(self, size: usize) -> Option<usize> {
        if self.base >= 10 && size > 16 * self.digits.magnitude.len() + self.zeros + self.places() {
            return None;
        }
        let bounds = self.len_bounds();
        (size <= *bounds.start()).then_some(*bounds.end())
    }

    /// Converts the digits, and passes on their layout.
    #[inline(always)]
    pub fn lay_out<T>(self, then: impl FnOnce(Layout) -> T) -> Result<T> {
        let mut scratch = Scratch::<u8, 2048>::new();
        let magnitude = &self.digits.magnitude;
        let _watch = progress::watch(magnitude.len())?;
        let digits = match self.base {
            10 if self.zeros > 0 => self.digits_with_zeros(&mut scratch)?,
            10 => radix::print(scratch.take(radix::printed_len(magnitude))?, magnitude)?,
            base => match magnitude.to_u64().filter(|x| x >> few_digits::PRINTED_BITS == 0) {
                Some(limb) if !self.style.has(Style::UPPER) => {
                    let room = scratch.zeros_on_stack(few_digits::PRINTED_BITS);
                    let start = few_digits::print(room, limb, base);
                    &room[start..]
                }
                _ => self.digits_in_other_base(&mut scratch)?,
            },
        };
        let negative = self.digits.negative;
        if self.scale == 0 && self.style == Style::default() {
            // The usual case, in which the layout comes down to the sign and the digits.
            return Ok(then(Layout::new(negative, digits, 0, Style::default())));
        }
        Ok(then(Layout::new(negative, digits, self.scale, self.style)))
    }

    #[inline(never)]
    fn digits_with_zeros(self, scratch: &mut Scratch<u8, 2048>) -> Result<&[u8]> {
        let (magnitude, mut room) = (&self.digits.magnitude, Scratch::<u8>::new());
        let digits = radix::print(room.take(radix::printed_len(magnitude))?, magnitude)?;
        let all = scratch.take(digits.len() + self.zeros)?;
        all[..digits.len()].copy_from_slice(digits);
        all[digits.len()..].fill(b'0');
        Ok(all)
    }

    #[inline(never)]
    fn digits_in_other_base(self, scratch: &mut Scratch<u8, 2048>) -> Result<&[u8]> {
        let digits = radix::print_in(scratch, &self.digits.magnitude, self.base)?;
        if self.style.has(Style::UPPER) {
            digits.make_ascii_uppercase();
        }
        Ok(digits)
    }

    #[inline(always)]
    pub fn to_text(self) -> Result<Text> {
        self.lay_out(Text::of)?
    }
}

/// A number, written out.
pub struct Text(
    /// The size of the buffer, the text and a NUL, so that it can cross to C as one pointer.
    pub(crate) Buffer<u8>,
);

impl Text {
    pub(crate) const HEADER: usize = size_of::<usize>();

    #[inline(always)]
    pub(super) fn of(layout: Layout) -> Result<Self> {
        let size = Self::HEADER + layout.len() + 1;
        let mut bytes = Buffer::new(size)?;
        bytes[..Self::HEADER].copy_from_slice(&size.to_ne_bytes());
        layout.write(Output::new(&mut bytes[Self::HEADER..]));
        Ok(Self(bytes))
    }

    /// The text, which is ASCII.
    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0[Self::HEADER..self.0.len() - 1])
            .expect("numbers are written in ASCII")
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl Int {
    #[inline]
    pub(crate) fn printable(&self, base: u32, style: Style) -> Result<Printable<'_>> {
        if !(2..=36).contains(&base)
            || style.has(Style::SCIENTIFIC | Style::GENERAL | Style::POINT)
            || base != 10 && style.has(Style::GROUPED)
        {
            return Err(Error::InvalidArgument);
        }
        Ok(Printable { digits: self, zeros: 0, scale: 0, base, style })
    }

    /// Writes the integer in a base from 2 to 36.
    pub fn to_text(&self, base: u32, style: Style) -> Result<Text> {
        self.printable(base, style)?.to_text()
    }
}

impl Fixed {
    #[inline]
    pub(crate) fn printable(&self, mut style: Style) -> Result<Printable<'_>> {
        if style.has(Style::GENERAL) {
            if style.has(Style::SCIENTIFIC) {
                return Err(Error::InvalidArgument);
            }
            if !self.is_zero() && !(-6..=20).contains(&self.exponent()?) {
                style = style | Style::SCIENTIFIC | Style::TRIM;
            }
        }
        // Zeros that would only be trimmed are left out.
        let scale = match (style.has(Style::TRIM), style.has(Style::SCIENTIFIC)) {
            (false, _) => self.scale,
            _ if self.is_zero() => 0,
            (true, false) => (-self.exponent).max(0),
            (true, true) => -self.exponent,
        };
        let zeros = if self.is_zero() { 0 } else { scale + self.exponent };
        let places = if style.has(Style::SCIENTIFIC) { 0 } else { scale };
        if zeros.max(places) as u64 > MOST_PLACES {
            return Err(Error::OutOfMemory);
        }
        Ok(Printable { digits: &self.digits, zeros: zeros as usize, scale, base: 10, style })
    }

    /// Writes the number, with all its places unless the style trims them.
    pub fn to_text(&self, style: Style) -> Result<Text> {
        self.printable(style)?.to_text()
    }
}
