//! From text to values. Clean ASCII is recognised directly; all else goes through the grammar.

use core::str::FromStr;

use super::Syntax;
use super::grammar::{Grammar, Numeral};
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Scaled};
use crate::host::{Scratch, limits, progress};
use crate::int::{Int, Storage};
use crate::kernel::digits::count_leading;
use crate::nat::decimal;
use crate::nat::radix::{self, few_digits};

/// The zeros that an exponent may add to the digits written.
const MOST_IMPLIED_ZEROS: i64 = 10_000_000;

/// Why text could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// The text is not a number.
    #[error("the text is not a number from byte {offset} on")]
    InvalidDigit {
        /// The length of the longest start of the text that some number also starts with.
        offset: usize,
    },
    /// The options are invalid, or the number cannot be held.
    #[error(transparent)]
    Other(#[from] Error),
}

impl From<ParseError> for Error {
    fn from(error: ParseError) -> Self {
        match error {
            ParseError::InvalidDigit { .. } => Self::InvalidDigit,
            ParseError::Other(error) => error,
        }
    }
}

type Parsed = core::result::Result<(), ParseError>;

impl Grammar {
    #[inline]
    fn check(self) -> Result {
        let strict_and_more = self.syntax.has(Syntax::STRICT) && self.syntax != Syntax::STRICT;
        let bad_base =
            self.base == 1 || self.base > 36 || self.base != 10 && self.syntax.has(Syntax::GROUPED);
        if strict_and_more || bad_base { Err(Error::InvalidArgument) } else { Ok(()) }
    }

    /// Splits off an ASCII sign, and the line end that `fgets` leaves.
    #[inline]
    fn unsigned(self, text: &[u8]) -> (bool, &[u8]) {
        let text = if self.syntax.has(Syntax::STRICT) { text } else { text.trim_ascii_end() };
        match text {
            [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
            _ => (false, text),
        }
    }

    #[inline(never)]
    fn read_into(self, text: &[u8], store: impl FnOnce(Numeral) -> Result) -> Parsed {
        let mut scratch = Scratch::<u8>::new();
        let numeral = self.read(text, scratch.take(text.len())?)?;
        Ok(store(numeral)?)
    }
}

#[inline]
fn significant(mut digits: &[u8]) -> &[u8] {
    while let [b'0', rest @ ..] = digits {
        digits = rest;
    }
    digits
}

/// The base that a prefix names, if `base` allows it, and what follows. Base 0 has no digits.
#[inline]
fn without_prefix(base: u32, text: &[u8]) -> (u32, &[u8]) {
    match (base, text) {
        (0 | 16, [b'0', b'x' | b'X', digits @ ..]) => (16, digits),
        (0 | 8, [b'0', b'o' | b'O', digits @ ..]) => (8, digits),
        (0 | 2, [b'0', b'b' | b'B', digits @ ..]) => (2, digits),
        _ => (base, text),
    }
}

impl Int {
    /// Reads an integer in a base from 2 to 36. Base 0 is 10 unless there is a `0x`, `0o` or `0b`.
    #[inline(always)]
    pub fn parse(&mut self, text: &[u8], base: u32, syntax: Syntax) -> Parsed {
        let _watch = progress::watch(text.len() / 16)?;
        let grammar = Grammar { base, fixed: false, syntax };
        grammar.check()?;
        let (negative, digits) = grammar.unsigned(text);
        if matches!(base, 0 | 10) && !digits.is_empty() && count_leading(digits) == digits.len() {
            return Ok(self.set_decimal(negative, digits)?);
        }
        let (base, digits) = without_prefix(base, digits);
        if let Some(size) = few_digits::parse(digits, base) {
            return Ok(self.set_small(negative, size)?);
        }
        if !digits.is_empty() && radix::are_digits(digits, base) {
            return Ok(self.set_digits(negative, digits, base)?);
        }
        grammar.read_into(text, |numeral| self.set_numeral(numeral))
    }

    #[inline(always)]
    fn set_decimal(&mut self, negative: bool, digits: &[u8]) -> Result {
        let digits = significant(digits);
        limits::check_digits(digits.len() as u64)?;
        radix::parse(&mut self.magnitude, digits)?;
        self.set_sign(negative);
        Ok(())
    }

    fn set_numeral(&mut self, Numeral { negative, base, digits, .. }: Numeral) -> Result {
        self.set_digits(negative, digits, base)
    }

    #[inline(never)]
    fn set_digits(&mut self, negative: bool, digits: &[u8], base: u32) -> Result {
        if base == 10 {
            return self.set_decimal(negative, digits);
        }
        let digits = significant(digits);
        let most_limbs = digits.len() / 12 + 1;
        limits::refuse_early(most_limbs, || (digits.len() as f64 - 1.0) * f64::from(base).log2())?;
        self.set_with(most_limbs, negative, |out| radix::parse_in(out, digits, base))
    }
}

impl Fixed {
    /// Reads a decimal number, with its scale as written.
    pub fn parse(&mut self, text: &[u8], syntax: Syntax) -> Parsed {
        let _watch = progress::watch(text.len() / 16)?;
        let grammar = Grammar { base: 10, fixed: true, syntax };
        grammar.check()?;
        let (negative, body) = grammar.unsigned(text);
        let (whole, rest) = body.split_at(count_leading(body));
        let fraction = rest.strip_prefix(&[grammar.point() as u8]).unwrap_or(rest);
        let count = whole.len() + fraction.len();
        if count == 0 || count_leading(fraction) < fraction.len() {
            return grammar.read_into(text, |numeral| self.set_numeral(numeral));
        }
        limits::check_digits(significant(whole).len() as u64)?;
        let mut scratch = Scratch::<u8>::new();
        let digits = scratch.take(count)?;
        digits[..whole.len()].copy_from_slice(whole);
        digits[whole.len()..].copy_from_slice(fraction);
        Ok(self.set_written(negative, digits, fraction.len() as i64)?)
    }

    fn set_numeral(&mut self, numeral: Numeral) -> Result {
        let scale = numeral.fraction_digits as i64 - numeral.exponent;
        if (-scale).max(scale - numeral.digits.len() as i64) > MOST_IMPLIED_ZEROS {
            return Err(Error::TooLarge);
        }
        self.set_written(numeral.negative, numeral.digits, scale)
    }

    /// `±digits·10^-scale`. A long run of zeros at the end is only counted.
    #[inline(always)]
    fn set_written(&mut self, negative: bool, digits: &[u8], scale: i64) -> Result {
        if scale >= 0 && !digits.ends_with(&[b'0'; decimal::SMALL_DIGITS as usize + 1]) {
            return self
                .set_at_scale(scale, |coefficient| coefficient.set_decimal(negative, digits));
        }
        let zeros = digits.iter().rev().take_while(|&&digit| digit == b'0').count();
        let mut kept = Int::new();
        kept.set_decimal(negative, &digits[..digits.len() - zeros])?;
        self.set_padded(
            Scaled { digits: kept.value(), exponent: zeros as i64 - scale },
            scale.max(0),
        )
    }
}

impl FromStr for Int {
    type Err = ParseError;

    fn from_str(text: &str) -> core::result::Result<Self, ParseError> {
        let mut value = Self::new();
        value.parse(text.as_bytes(), 10, Syntax::default()).map(|()| value)
    }
}

impl FromStr for Fixed {
    type Err = ParseError;

    fn from_str(text: &str) -> core::result::Result<Self, ParseError> {
        let mut value = Self::new();
        value.parse(text.as_bytes(), Syntax::default()).map(|()| value)
    }
}
