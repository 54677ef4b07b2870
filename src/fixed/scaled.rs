//! Borrowed decimal values, and exact arithmetic on them that knows no size limit.

use core::f64::consts::LOG2_10;

use super::Fixed;
use crate::error::Result;
use crate::host::Scratch;
use crate::int::{Int, Signed};
use crate::nat::linear::{self, Source};
use crate::nat::{Nat, decimal, mul, slices};

/// `digits · 10^exponent`.
#[derive(Clone, Copy)]
pub struct Scaled<'a> {
    pub digits: Signed<'a>,
    pub exponent: i64,
}

impl<'a> Scaled<'a> {
    #[inline]
    pub fn new(negative: bool, limbs: &'a [u64], exponent: i64) -> Self {
        Self { digits: Signed { limbs, negative }, exponent }
    }

    /// `±10^exponent`.
    #[inline]
    pub fn unit(negative: bool, exponent: i64) -> Self {
        Self::new(negative, &[1], exponent)
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.digits.limbs.is_empty()
    }

    #[inline]
    pub fn abs(self) -> Self {
        Self::new(false, self.digits.limbs, self.exponent)
    }

    /// The size is below `2^bound`, and not below half of that, or nearly, unless it is zero.
    #[inline]
    pub fn log2_bound(self) -> f64 {
        slices::bit_length(self.digits.limbs) as i64 as f64 + self.exponent as f64 * LOG2_10 + 1e-3
    }

    /// Whether the size is surely below `10^exponent`.
    #[inline]
    pub fn is_below(self, exponent: i64) -> bool {
        self.log2_bound() < exponent as f64 * LOG2_10
    }

    /// The one with the higher bound first, and zero last.
    #[inline]
    pub fn by_size(a: Self, b: Self) -> (Self, Self) {
        let is_in_order = b.is_zero() || !a.is_zero() && a.log2_bound() >= b.log2_bound();
        if is_in_order { (a, b) } else { (b, a) }
    }

    /// A short value that leaves its sum with `larger` between the same multiples of `10^last / 2`. That is
    /// this one itself, unless it lies wholly below those and below the digits of `larger`.
    #[inline]
    pub fn beside(self, larger: Self, last: i64) -> Self {
        let finest = larger.exponent.min(last - 1);
        let is_far = !self.is_zero() && self.is_below(finest);
        if is_far { Self::unit(self.digits.negative, finest - 1) } else { self }
    }

    #[inline]
    pub fn plus<'b>(self, other: Self, room: &'b mut Scratch) -> Result<Scaled<'b>> {
        let is_fine = other.is_zero() || !self.is_zero() && self.exponent < other.exponent;
        let (coarse, fine) = if is_fine { (other, self) } else { (self, other) };
        let (mut padded, gap) = (Scratch::new(), (coarse.exponent - fine.exponent).max(0));
        let x = decimal::scale_up(&mut padded, coarse.digits.limbs, gap as u64)?;
        let (x, y) = (Source::Other(x), Source::Other(fine.digits.limbs));
        let (sum, mut negative) = (room.take(x.len().max(y.len()) + 1)?, coarse.digits.negative);
        if negative == fine.digits.negative {
            linear::add(sum, x, y);
        } else {
            negative ^= linear::sub(sum, x, y);
        }
        Ok(Scaled::new(negative, slices::trimmed(sum), fine.exponent))
    }

    #[inline]
    pub fn times<'b>(self, other: Self, room: &'b mut Scratch) -> Result<Scaled<'b>> {
        let limbs = mul::product(room, self.digits.limbs, other.digits.limbs)?;
        let negative = self.digits.negative != other.digits.negative;
        Ok(Scaled::new(negative, limbs, self.exponent + other.exponent))
    }

    /// A copy, to serve as an operand.
    pub fn to_fixed(self) -> Result<Fixed> {
        let digits = Int::from_parts(self.digits.negative, Nat::copy_of(self.digits.limbs)?);
        let exponent = if self.is_zero() { 0 } else { self.exponent };
        Ok(Fixed { digits, exponent, scale: (-exponent).max(0) })
    }
}

impl Fixed {
    /// `self + n`, which is as long as the digits of `self` are far from the point.
    pub(crate) fn plus_whole(&self, n: i64) -> Result<Self> {
        let whole = Self::from(n);
        self.value().plus(whole.value(), &mut Scratch::new())?.to_fixed()
    }

    /// `|self| − 1`, likewise.
    pub(crate) fn size_less_one(&self) -> Result<Self> {
        self.value().abs().plus(Scaled::unit(true, 0), &mut Scratch::new())?.to_fixed()
    }
}
