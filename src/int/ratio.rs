//! Fractions, as pairs of integers.
//!
//! Common factors are cancelled before the products are formed, where the numbers are shorter. So a
//! result is in lowest terms if the operands were.

use core::cmp::Ordering;

use super::add::signed_sum;
use super::{Int, Signed, set_several};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::kernel::word::wide_mul;
use crate::nat::{Nat, div, gcd, mul, slices, small};

/// A borrowed fraction, whose denominator is not zero.
#[derive(Clone, Copy)]
pub struct Ratio<'a> {
    negative: bool,
    top: &'a [u64],
    bottom: &'a [u64],
}

/// A numerator and a denominator to be written.
pub type Parts<'a> = [&'a mut Int; 2];

impl<'a> Ratio<'a> {
    #[inline]
    pub fn new(numerator: &'a Int, denominator: &'a Int) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let negative = numerator.negative != denominator.negative && !numerator.is_zero();
        Ok(Self { negative, top: &numerator.magnitude, bottom: &denominator.magnitude })
    }

    #[inline]
    pub fn negated(self) -> Self {
        Self { negative: !self.negative, ..self }
    }

    #[inline]
    pub fn reciprocal(self) -> Result<Self> {
        if self.top.is_empty() {
            return Err(Error::DivisionByZero);
        }
        Ok(Self { top: self.bottom, bottom: self.top, ..self })
    }

    fn len(self) -> usize {
        self.top.len() + self.bottom.len()
    }

    /// For the short cut. A sum of two products of these fits two limbs.
    #[inline]
    fn words(self) -> Option<(u64, u64)> {
        let word = |x: &[u64]| {
            Some(slices::low_pair(x) as u64).filter(|&word| x.len() <= 1 && word >> 63 == 0)
        };
        word(self.top).zip(word(self.bottom))
    }

    pub fn reduce(self, out: Parts) -> Result {
        let (_watch, mut scratch) = (progress::watch(self.len())?, Scratch::new());
        let mut room = Room::new(&mut scratch, self.len() + 2)?;
        let [top, bottom, _] = room.cancelled(self.top, self.bottom)?;
        set_parts(out, self.negative, top, bottom)
    }

    /// With `g` the gcd of the denominators, only a factor of `g` can cancel from the sum.
    pub fn add(self, other: Self, out: Parts) -> Result {
        if let Some(((a, b), (c, d))) = self.words().zip(other.words()) {
            let common = word_gcd(b, d);
            let (left, right) = (wide_mul(a, d / common), wide_mul(c, b / common));
            let top =
                if self.negative == other.negative { left + right } else { left.abs_diff(right) };
            let negative = if left >= right { self.negative } else { other.negative };
            let factor =
                if common == 1 { 1 } else { word_gcd(small::div_rem_limb(top, common).1, common) };
            let (top, bottom) =
                (small::div_rem_limb(top, factor).0, wide_mul(b / common, d / factor));
            return set_small_parts(out, negative, top, bottom);
        }
        let len = self.len() + other.len();
        let (_watch, mut scratch) = (progress::watch(len)?, Scratch::new());
        // Room for the cross products, the sum before and after cancelling, and four steps on the denominators.
        let bottoms = self.bottom.len() + other.bottom.len();
        let sum_len =
            (self.top.len() + other.bottom.len()).max(other.top.len() + self.bottom.len()) + 1;
        let mut room = Room::new(&mut scratch, len + 2 * sum_len + 4 * bottoms + 4)?;
        let [ours, theirs, common] = room.cancelled(self.bottom, other.bottom)?;
        let left = Signed { limbs: room.product(self.top, theirs)?, negative: self.negative };
        let right = Signed { limbs: room.product(other.top, ours)?, negative: other.negative };
        let sum = room.sum(left, right);
        let [top, _, factor] = room.cancelled(sum.limbs, common)?;
        let rest = room.quotient(other.bottom, factor)?;
        set_parts(out, sum.negative, top, room.product(ours, rest)?)
    }

    pub fn multiply(self, other: Self, out: Parts) -> Result {
        let negative = self.negative != other.negative;
        if let Some(((a, b), (c, d))) = self.words().zip(other.words()) {
            let (first, second) = (word_gcd(a, d), word_gcd(c, b));
            let (top, bottom) = (wide_mul(a / first, c / second), wide_mul(b / second, d / first));
            return set_small_parts(out, negative, top, bottom);
        }
        let len = self.len() + other.len();
        let (_watch, mut scratch) = (progress::watch(len)?, Scratch::new());
        let mut room = Room::new(&mut scratch, 2 * len + 4)?;
        let [a, d, _] = room.cancelled(self.top, other.bottom)?;
        let [c, b, _] = room.cancelled(other.top, self.bottom)?;
        for (x, y) in [(a, c), (b, d)] {
            limits::refuse_early(x.len() + y.len(), || slices::log2(x) + slices::log2(y))?;
        }
        set_parts(out, negative, room.product(a, c)?, room.product(b, d)?)
    }

    #[inline]
    pub fn compare(self, other: Self) -> Result<Ordering> {
        let sign = |x: Self| if x.top.is_empty() { 0 } else { 1 - 2 * i32::from(x.negative) };
        if sign(self) != sign(other) || sign(self) == 0 {
            return Ok(sign(self).cmp(&sign(other)));
        }
        // A product has as many bits as its factors together, or one less.
        let bits = |x: &[u64], y: &[u64]| slices::bit_length(x) + slices::bit_length(y);
        let (left, right) = (bits(self.top, other.bottom), bits(other.top, self.bottom));
        let by_size =
            if left.abs_diff(right) > 1 { left.cmp(&right) } else { self.compare_close(other)? };
        Ok(if self.negative { by_size.reverse() } else { by_size })
    }

    /// Compares sizes that are not zero.
    #[inline(never)]
    fn compare_close(self, other: Self) -> Result<Ordering> {
        let log2 = |x: Self| slices::rough_log2(x.top) - slices::rough_log2(x.bottom);
        let (lead, len) = (log2(self) - log2(other), self.len() + other.len());
        if lead.abs() > 4.0 * slices::ROUGH_LOG2_ERROR {
            return Ok(lead.total_cmp(&0.0));
        }
        let (_watch, mut scratch) = (progress::watch(len)?, Scratch::new());
        let mut room = Room::new(&mut scratch, len)?;
        Ok(slices::compare(
            room.product(self.top, other.bottom)?,
            room.product(other.top, self.bottom)?,
        ))
    }
}

fn word_gcd(a: u64, b: u64) -> u64 {
    gcd::word::gcd(a.into(), b.into()) as u64
}

/// Hands out the limbs of one operation's intermediate values, which are all trimmed.
struct Room<'a>(&'a mut [u64]);

impl<'a> Room<'a> {
    #[inline]
    fn new(scratch: &'a mut Scratch, len: usize) -> Result<Self> {
        scratch.take(len).map(Self)
    }

    #[inline]
    fn next(&mut self, len: usize) -> &'a mut [u64] {
        self.0.split_off_mut(..len).expect("the operation asked for enough")
    }

    fn keep(&mut self, x: &[u64]) -> &'a [u64] {
        let copy = self.next(x.len());
        slices::copy(copy, x);
        copy
    }

    fn sum(&mut self, a: Signed, b: Signed) -> Signed<'a> {
        let sum = self.next(a.limbs.len().max(b.limbs.len()) + 1);
        let negative = signed_sum(sum, a.into(), b.into());
        Signed { limbs: slices::trimmed(sum), negative }
    }

    fn product(&mut self, a: &'a [u64], b: &'a [u64]) -> Result<&'a [u64]> {
        if let (other, [1]) | ([1], other) = (a, b) {
            return Ok(other);
        }
        let product = self.next(a.len() + b.len());
        mul::mul(product, a, b)?;
        Ok(slices::trimmed(product))
    }

    /// For a multiple of `d`.
    fn quotient(&mut self, a: &'a [u64], d: &[u64]) -> Result<&'a [u64]> {
        if *d == [1] {
            Ok(a)
        } else {
            Ok(self.keep(div::exact_quotient(&mut Scratch::new(), a, d)?))
        }
    }

    /// `a` and `b` over their gcd, and that gcd, in at most two limbs more than they have. `b` is not zero.
    fn cancelled(&mut self, a: &'a [u64], b: &'a [u64]) -> Result<[&'a [u64]; 3]> {
        if *a == [1] || *b == [1] {
            return Ok([a, b, &[1]]);
        }
        let common = gcd::with_gcd(a, b, |divisor| Ok(self.keep(divisor)))?;
        Ok([self.quotient(a, common)?, self.quotient(b, common)?, common])
    }
}

/// Both change or neither does.
fn set_parts(
    [numerator, denominator]: Parts,
    negative: bool,
    top: &[u64],
    bottom: &[u64],
) -> Result {
    set_several([
        (Some(numerator), Signed { limbs: top, negative }),
        (Some(denominator), Signed { limbs: bottom, negative: false }),
    ])
}

#[inline]
fn set_small_parts(out: Parts, negative: bool, top: u128, bottom: u128) -> Result {
    set_parts(out, negative, &Nat::small(top), &Nat::small(bottom))
}
