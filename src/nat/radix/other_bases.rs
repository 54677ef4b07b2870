//! The bases that are neither 10 nor a power of two: a limb's worth of digits at a time, and in
//! halves when they are many.
//!
//! A number is halved at a multiple of 64 digits. The twos in that power of the base then move
//! whole limbs, and only the power of its odd part has to be multiplied or divided by.

use super::letters::{DIGITS, value_of};
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::kernel::Divisor1;
use crate::kernel::word::{split, wide_mul};
use crate::kernel::{self, Source};
use crate::nat::{Nat, div, mul, slices};
use crate::thresholds::Threshold;

/// The room that printing needs beyond [`most_digits`], as binary bases write eight digits at once.
pub const SPARE_DIGITS: usize = 7;

pub const HIGHEST: u32 = 256;

/// What stands for a digit.
#[derive(Clone, Copy, PartialEq)]
pub enum Alphabet {
    /// Figures and letters, up to base 36. Those that are written are in lower case.
    Ascii,
    Values,
}

impl Alphabet {
    #[inline]
    fn read(self, digit: u8) -> u64 {
        if self == Self::Ascii { value_of(digit) } else { digit.into() }
    }

    #[inline]
    fn write(self, value: u64) -> u8 {
        if self == Self::Ascii { DIGITS[value as usize] } else { value as u8 }
    }
}

#[derive(Clone, Copy)]
struct Base {
    value: u64,
    alphabet: Alphabet,
    /// The digits that always fit a limb, and their power of the base.
    per_limb: usize,
    limb_base: Divisor1,
    /// The digits of a bit, times 2^63 and rounded up.
    per_bit: u64,
}

static BASES: [Base; HIGHEST as usize + 1] = {
    let mut bases = [Base::new(2); _];
    let mut value = 3;
    while value <= HIGHEST as usize {
        bases[value] = Base::new(value as u64);
        value += 1;
    }
    bases
};

impl Base {
    const fn new(value: u64) -> Self {
        // Each squaring of the mantissa gives a bit of its logarithm.
        let (mut log2, mut mantissa) =
            (value.ilog2() as u128, (value as u128) << (63 - value.ilog2()));
        while log2 < 1 << 60 {
            mantissa = (mantissa * mantissa) >> 63;
            let bit = mantissa >> 64;
            (log2, mantissa) = (2 * log2 + bit, mantissa >> bit);
        }
        let fraction_bits = 60 - value.ilog2().ilog2();
        let per_limb = u64::MAX.ilog(value);
        Self {
            value,
            alphabet: Alphabet::Ascii,
            per_limb: per_limb as usize,
            limb_base: Divisor1::constant(value.pow(per_limb)),
            per_bit: (1u128 << (63 + fraction_bits)).div_ceil(log2) as u64,
        }
    }

    fn leaf_digits(self) -> usize {
        (Threshold::HalvedRadix.get() * self.per_limb).next_multiple_of(64)
    }

    fn is_leaf(self, digits: usize) -> bool {
        digits <= self.leaf_digits() * 3 / 2
    }

    /// `out` has a limb for each [`Self::per_limb`] digits, or more.
    fn parse_leaf(self, out: &mut [u64], digits: &[u8]) {
        let (head, mut rest) = digits.split_at(digits.len() % self.per_limb);
        let read = |chunk: &[u8]| {
            chunk.iter().fold(0, |limb, &digit| limb * self.value + self.alphabet.read(digit))
        };
        let mut len = 1;
        out[0] = read(head);
        while let Some(chunk) = rest.split_off(..self.per_limb) {
            let above =
                kernel::mul_limb_assign(&mut out[..len], self.limb_base.value(), read(chunk));
            if above != 0 {
                out[len] = above;
                len += 1;
            }
        }
        slices::clear(&mut out[len..]);
    }

    /// Writes the digits of `x`, which it uses up, at the end of `out`, and returns where they start.
    /// They may have leading zeros, as far as `out` has room.
    fn print_leaf(self, out: &mut [u8], x: &mut [u64]) -> usize {
        let (mut len, mut start) = (slices::trimmed(x).len(), out.len());
        while len > 0 {
            let limb = div::limb::div_rem(&mut x[..len], Source::Out(len), self.limb_base);
            len -= usize::from(x[len - 1] == 0);
            // As a fraction that is just too large, the limb gives its digits from the top.
            let mut fraction = self.limb_base.step(limb << self.limb_base.shift, 0).0 + 1;
            let count = self.per_limb.min(start);
            if count < self.per_limb {
                fraction = fraction.wrapping_mul(self.value.pow((self.per_limb - count) as u32));
            }
            start -= count;
            for digit in &mut out[start..][..count] {
                let value;
                (value, fraction) = split(wide_mul(fraction, self.value));
                *digit = self.alphabet.write(value);
            }
        }
        start
    }
}

/// The digits of a number of `bits` bits, or up to two more. It serves every base.
#[inline]
pub fn most_digits(bits: u64, base: u32) -> usize {
    (wide_mul(bits, BASES[base as usize].per_bit) >> 63) as usize + 1
}

/// `out` = the value of `digits`, which are all below `base`.
pub fn parse(out: &mut Nat, digits: &[u8], base: u32, alphabet: Alphabet) -> Result {
    let base = Base { alphabet, ..BASES[base as usize] };
    let len = digits.len() / base.per_limb + 1;
    if base.is_leaf(digits.len()) {
        return out.set_limbs(len, |out| {
            base.parse_leaf(out, digits);
            Ok(())
        });
    }
    let powers = Powers::reaching(base, digits.len())?;
    *out = Nat::build(len, |out| powers.parse(out, digits))?;
    Ok(())
}

/// Writes the digits of a trimmed `x` at the end of `room`, and returns where they
/// start. Zero has one digit.
pub fn print(room: &mut [u8], x: &[u64], base: u32, alphabet: Alphabet) -> Result<usize> {
    let (most, zero) = (most_digits(slices::bit_length(x), base), alphabet.write(0));
    let base = Base { alphabet, ..BASES[base as usize] };
    let (start, mut scratch) = (room.len() - most, Scratch::<u64, 64>::new());
    let (out, x) = (&mut room[start..], scratch.copy_of(x)?);
    if base.is_leaf(most) {
        let zeros = base.print_leaf(out, x);
        out[..zeros].iter_mut().take(2).for_each(|digit| *digit = zero);
    } else {
        Powers::reaching(base, most)?.print(out, x)?;
    }
    Ok(start + out[..most - 1].iter().take_while(|&&digit| digit == zero).count())
}

struct Powers {
    base: Base,
    /// The odd part of the base to the power of a leaf's digits, squared again and again.
    squares: [Nat; 28],
}

/// A place to halve at: the base to the power of `digits` is `odd·B^zeros`.
struct Cut<'a> {
    digits: usize,
    odd: &'a [u64],
    zeros: usize,
}

impl Powers {
    fn reaching(base: Base, digits: usize) -> Result<Self> {
        progress::expect(8.0, digits / base.per_limb);
        let (mut squares, odd) =
            ([const { Nat::ZERO }; _], base.value >> base.value.trailing_zeros());
        for i in 0..=Self::level(base, digits) {
            squares[i] = match i {
                0 => Nat::power(&[odd], base.leaf_digits() as u64)?,
                _ => squares[i - 1].squared()?,
            };
        }
        Ok(Self { base, squares })
    }

    /// Of the cut that leaves from a third to two thirds of the digits below it.
    fn level(base: Base, digits: usize) -> usize {
        (2 * digits / (3 * base.leaf_digits())).ilog2() as usize
    }

    fn cut(&self, digits: usize) -> Cut<'_> {
        let level = Self::level(self.base, digits);
        let digits = self.base.leaf_digits() << level;
        let zeros = digits / 64 * self.base.value.trailing_zeros() as usize;
        Cut { digits, odd: &self.squares[level], zeros }
    }

    /// `out` is as for [`Base::parse_leaf`].
    fn parse(&self, out: &mut [u64], digits: &[u8]) -> Result {
        if self.base.is_leaf(digits.len()) {
            self.base.parse_leaf(out, digits);
            return Ok(());
        }
        let cut = self.cut(digits.len());
        let (high_digits, low_digits) = digits.split_at(digits.len() - cut.digits);
        self.parse(out, low_digits)?;
        let (len, mut scratch) =
            (high_digits.len() / self.base.per_limb + 1, Scratch::<u64, 96>::new());
        let (high, product) = scratch.take(2 * len + cut.odd.len())?.split_at_mut(len);
        self.parse(high, high_digits)?;
        mul::mul(product, high, cut.odd)?;
        slices::add_assign(&mut out[cut.zeros..], slices::trimmed(product));
        Ok(())
    }

    /// Fills `out` with the digits of `x`, which it uses up.
    fn print(&self, out: &mut [u8], x: &mut [u64]) -> Result {
        if self.base.is_leaf(out.len()) {
            let zeros = self.base.print_leaf(out, x);
            out[..zeros].fill(self.base.alphabet.write(0));
            return progress::tick(4 * out.len());
        }
        let (cut, len) = (self.cut(out.len()), slices::trimmed(x).len());
        let (high_digits, low_digits) = out.split_at_mut(out.len() - cut.digits);
        let low_len = cut.zeros + cut.odd.len();
        if len < low_len {
            high_digits.fill(self.base.alphabet.write(0));
            return self.print(low_digits, x);
        }
        let mut scratch = Scratch::<u64, 64>::new();
        let (rest, high) = scratch.take(len - cut.zeros + 1)?.split_at_mut(cut.odd.len());
        div::div_rem(high, rest, &x[cut.zeros..len], cut.odd)?;
        slices::copy(&mut x[cut.zeros..low_len], rest);
        self.print(high_digits, high)?;
        self.print(low_digits, &mut x[..low_len])
    }
}
