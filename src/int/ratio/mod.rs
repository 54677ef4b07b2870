//! Fractions, as pairs of integers.
//!
//! Common factors are cancelled before the products are formed, where the numbers are shorter. So a
//! result is in lowest terms if the operands were. It borrows nothing from them, and may replace them.

mod words;

pub use words::{SmallRatio, WordRatio};

use core::cmp::Ordering;

use super::add::signed_sum;
use super::storage::ShortResult;
use super::{Signed, Storage, set_several};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::nat::{div, gcd, mul, slices};

/// A borrowed fraction, whose denominator is not zero.
#[derive(Clone, Copy)]
pub struct Ratio<'a> {
    negative: bool,
    top: &'a [u64],
    bottom: &'a [u64],
}

/// The result of an operation.
pub enum Reduced<'a> {
    Small(SmallRatio),
    Long(Ratio<'a>),
}

impl Reduced<'_> {
    /// Both change or neither does.
    #[inline(always)]
    pub fn store<S: Storage>(self, [numerator, denominator]: [&mut S; 2]) -> Result {
        match self {
            Self::Small(SmallRatio { top, bottom }) => {
                let top = ShortResult::small(top < 0, top.unsigned_abs());
                top.prepare(numerator)?;
                denominator.set_small(false, bottom)?;
                top.store(numerator);
                Ok(())
            }
            Self::Long(Ratio { negative, top, bottom }) => set_several([
                (Some(numerator), Signed { limbs: top, negative }),
                (Some(denominator), Signed::natural(bottom)),
            ]),
        }
    }
}

impl Ratio<'_> {
    #[inline]
    pub fn new<'a>(top: Signed<'a>, bottom: Signed<'a>) -> Result<Ratio<'a>> {
        if bottom.limbs.is_empty() {
            return Err(Error::DivisionByZero);
        }
        Ok(Ratio {
            negative: top.negative != bottom.negative,
            top: top.limbs,
            bottom: bottom.limbs,
        })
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

    #[inline(always)]
    fn words(self) -> Option<WordRatio> {
        let word = |x: &[u64]| i64::try_from(slices::to_u128(x)?).ok();
        let (size, bottom) = (word(self.top)?, word(self.bottom)? as u64);
        Some(WordRatio { top: if self.negative { -size } else { size }, bottom })
    }

    pub fn reduce(self, scratch: &mut Scratch) -> Result<Reduced<'_>> {
        if let Some(words) = self.words() {
            return Ok(Reduced::Small(words.reduce()));
        }
        let negative = self.negative;
        let _watch = progress::watch(self.len())?;
        let mut arena = Arena::new(scratch, 2 * self.len() + 2)?;
        let [top, bottom, _] = arena.cancelled(self.top, self.bottom)?;
        Ok(Reduced::Long(Ratio { negative, top: arena.keep(top), bottom: arena.keep(bottom) }))
    }

    #[inline(always)]
    pub fn add<'r>(self, other: Ratio, scratch: &'r mut Scratch) -> Result<Reduced<'r>> {
        match self.words().zip(other.words()) {
            Some((a, b)) => Ok(Reduced::Small(a.add(b))),
            None => self.add_long(other, scratch).map(Reduced::Long),
        }
    }

    /// As [`WordRatio::add`].
    fn add_long<'r>(self, other: Ratio, scratch: &'r mut Scratch) -> Result<Ratio<'r>> {
        let len = self.len() + other.len();
        let _watch = progress::watch(len)?;
        // Room for the cross products, the sum before and after cancelling, and four steps on the denominators.
        let bottoms = self.bottom.len() + other.bottom.len();
        let sum_len =
            (self.top.len() + other.bottom.len()).max(other.top.len() + self.bottom.len()) + 1;
        let mut arena = Arena::new(scratch, len + 2 * sum_len + 4 * bottoms + 4)?;
        let [ours, theirs, common] = arena.cancelled(self.bottom, other.bottom)?;
        let left = Signed { limbs: arena.times(self.top, theirs)?, negative: self.negative };
        let right = Signed { limbs: arena.times(other.top, ours)?, negative: other.negative };
        let sum = arena.sum(left, right);
        let factor = arena.gcd(sum.limbs, common)?;
        let (top, rest) =
            (arena.quotient(sum.limbs, factor)?, arena.quotient(other.bottom, factor)?);
        Ok(Ratio { negative: sum.negative, top, bottom: arena.product(ours, rest)? })
    }

    #[inline(always)]
    pub fn multiply<'r>(self, other: Ratio, scratch: &'r mut Scratch) -> Result<Reduced<'r>> {
        match self.words().zip(other.words()) {
            Some((a, b)) => Ok(Reduced::Small(a.multiply(b))),
            None => self.multiply_long(other, scratch).map(Reduced::Long),
        }
    }

    fn multiply_long<'r>(self, other: Ratio, scratch: &'r mut Scratch) -> Result<Ratio<'r>> {
        let len = self.len() + other.len();
        let _watch = progress::watch(len)?;
        let mut arena = Arena::new(scratch, 2 * len + 4)?;
        let [mut a, mut b, mut c, mut d] = [self.top, self.bottom, other.top, other.bottom];
        // Nothing cancels in a square.
        if (a, b) != (c, d) {
            [a, d, _] = arena.cancelled(a, d)?;
            [c, b, _] = arena.cancelled(c, b)?;
        }
        for (x, y) in [(a, c), (b, d)] {
            limits::refuse_early(x.len() + y.len(), || slices::log2(x) + slices::log2(y))?;
        }
        let negative = self.negative != other.negative;
        Ok(Ratio { negative, top: arena.product(a, c)?, bottom: arena.product(b, d)? })
    }

    #[inline]
    pub fn compare(self, other: Ratio) -> Result<Ordering> {
        if let Some((a, b)) = self.words().zip(other.words()) {
            return Ok(a.compare(b));
        }
        let sign = |x: Ratio| if x.top.is_empty() { 0 } else { 1 - 2 * i32::from(x.negative) };
        if sign(self) != sign(other) || sign(self) == 0 {
            return Ok(sign(self).cmp(&sign(other)));
        }
        let by_size = self.compare_long(other)?;
        Ok(if self.negative { by_size.reverse() } else { by_size })
    }

    /// Compares sizes that are not zero.
    #[inline(never)]
    fn compare_long(self, other: Ratio) -> Result<Ordering> {
        // A product has as many bits as its factors together, or one less.
        let bits = |x: &[u64], y: &[u64]| slices::bit_length(x) + slices::bit_length(y);
        let (left, right) = (bits(self.top, other.bottom), bits(other.top, self.bottom));
        if left.abs_diff(right) > 1 {
            return Ok(left.cmp(&right));
        }
        let log2 = |x: Ratio| slices::rough_log2(x.top) - slices::rough_log2(x.bottom);
        let (lead, len) = (log2(self) - log2(other), self.len() + other.len());
        if lead.abs() > 4.0 * slices::ROUGH_LOG2_ERROR {
            return Ok(lead.total_cmp(&0.0));
        }
        let (_watch, mut scratch) = (progress::watch(len)?, Scratch::new());
        let mut arena = Arena::new(&mut scratch, len)?;
        Ok(slices::compare(
            arena.product(self.top, other.bottom)?,
            arena.product(other.top, self.bottom)?,
        ))
    }
}

/// Hands out the limbs of one operation's intermediate values, which are all trimmed.
struct Arena<'a>(&'a mut [u64]);

impl<'a> Arena<'a> {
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

    fn product(&mut self, a: &[u64], b: &[u64]) -> Result<&'a [u64]> {
        let product = self.next(a.len() + b.len());
        mul::mul(product, a, b)?;
        Ok(slices::trimmed(product))
    }

    /// As [`Self::product`], for a result that need not outlast the operands.
    fn times<'b>(&mut self, a: &'b [u64], b: &[u64]) -> Result<&'b [u64]>
    where
        'a: 'b,
    {
        if *b == [1] { Ok(a) } else { self.product(a, b) }
    }

    /// For a multiple of `d`.
    fn quotient<'b>(&mut self, a: &'b [u64], d: &[u64]) -> Result<&'b [u64]>
    where
        'a: 'b,
    {
        if *d == [1] {
            Ok(a)
        } else {
            Ok(self.keep(div::exact_quotient(&mut Scratch::new(), a, d)?))
        }
    }

    fn gcd(&mut self, a: &[u64], b: &[u64]) -> Result<&'a [u64]> {
        if *a == [1] || *b == [1] {
            return Ok(&[1]);
        }
        gcd::with_gcd(a, b, |divisor| Ok(self.keep(divisor)))
    }

    /// `a` and `b` over their gcd, and that gcd, in at most two limbs more than the operands have.
    fn cancelled<'b>(&mut self, a: &'b [u64], b: &'b [u64]) -> Result<[&'b [u64]; 3]>
    where
        'a: 'b,
    {
        let common = self.gcd(a, b)?;
        Ok([self.quotient(a, common)?, self.quotient(b, common)?, common])
    }
}
