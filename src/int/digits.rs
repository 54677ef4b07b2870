//! Integers as the values of their digits, in any base up to 256.

use super::Int;
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::nat::radix::other_bases::{self, Alphabet};

pub fn check_base(base: u32) -> Result {
    if (2..=other_bases::HIGHEST).contains(&base) { Ok(()) } else { Err(Error::InvalidArgument) }
}

impl Int {
    /// The most significant digit comes first.
    pub(crate) fn set_digit_values(&mut self, digits: &[u8], base: u32) -> Result {
        check_base(base)?;
        if u32::from(digits.iter().copied().fold(0, u8::max)) >= base {
            return Err(Error::InvalidDigit);
        }
        let digits = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
        let most_limbs = digits.len() / 7 + 1;
        limits::refuse_early(most_limbs, || (digits.len() as f64 - 1.0) * f64::from(base).log2())?;
        self.set_with(most_limbs, false, |out| {
            other_bases::parse(out, digits, base, Alphabet::Values)
        })
    }

    /// The count of digits in a base that was checked, or one more.
    #[inline]
    pub(crate) fn most_digits(&self, base: u32) -> usize {
        other_bases::most_digits(self.bit_length(), base)
    }

    /// Those of the absolute value. Zero has one.
    pub(crate) fn digits_in<'a>(
        &self,
        room: &'a mut Scratch<u8, 512>,
        base: u32,
    ) -> Result<&'a [u8]> {
        let _watch = progress::watch(self.len())?;
        let room = room.take(self.most_digits(base))?;
        let start = other_bases::print(room, &self.magnitude, base, Alphabet::Values)?;
        Ok(&room[start..])
    }
}
