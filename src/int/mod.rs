//! Integers: a sign and a magnitude.
//!
//! The arithmetic is a set of functions on any [`Storage`], which take each [`Operand`] as the
//! destination itself or as another value. Each has a short cut for small operands. Otherwise it makes
//! room and has `nat` write there, or, if `nat` cannot work in place, copies the result in.
//! [`Int`]'s methods are a face on them.

mod add;
mod bits;
pub(crate) mod bytes;
pub(crate) mod convert;
pub(crate) mod digits;
mod div;
pub(crate) mod float;
mod hash;
mod modular;
mod mul;
mod number_theory;
mod operand;
mod power;
mod random;
pub(crate) mod ratio;
mod sequences;
pub(crate) mod shift;
pub(crate) mod storage;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;
use core::hint::select_unpredictable;
use core::ops::Neg;

pub(crate) use add::{add, add_limb, copy};
pub(crate) use bits::{bit, find_bit, logic, not, set_bit};
pub(crate) use div::*;
pub(crate) use mul::{add_mul, mul, mul_limb};
pub(crate) use operand::{Operand, Signed, both_small};
pub(crate) use shift::{div_rem_pow2, shift_left, shift_right};
pub(crate) use storage::{Storage, check_size, set_several};

use crate::error::Result;
use crate::nat::{Nat, slices};

/// An integer of any size.
///
/// A method named `set_…` stores its result in `self`, reusing the storage. If it fails, `self`
/// keeps its value.
#[derive(PartialEq, Eq)]
pub struct Int {
    pub(crate) magnitude: Nat,
    /// Never set for zero.
    pub(crate) negative: bool,
}

impl Int {
    /// Zero.
    #[inline]
    pub const fn new() -> Self {
        Self { magnitude: Nat::ZERO, negative: false }
    }

    #[inline]
    pub(crate) fn from_parts(negative: bool, magnitude: Nat) -> Self {
        Self { negative: negative && !magnitude.is_zero(), magnitude }
    }

    /// The limbs of the magnitude.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.magnitude.len()
    }

    /// Whether it is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.magnitude.is_zero()
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The bits of the absolute value; 0 for zero.
    #[inline]
    pub fn bit_length(&self) -> u64 {
        self.magnitude.bit_length()
    }

    /// A copy, or an error where [`Clone`] would panic for want of memory.
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { magnitude: Nat::copy_of(&self.magnitude)?, negative: self.negative })
    }

    /// -1, 0 or 1.
    #[inline]
    pub(crate) fn sign(&self) -> i32 {
        if self.negative { -1 } else { i32::from(!self.is_zero()) }
    }

    /// The sign of `self − other`.
    #[inline(always)]
    pub(crate) fn compare(&self, other: &Self) -> i32 {
        if self.len() == other.len() {
            let by_size = self.magnitude.cmp(&other.magnitude) as i32;
            let order = if self.negative == other.negative { by_size } else { 1 };
            return if self.negative { -order } else { order };
        }
        // The sign of the longer one decides.
        let [ours, theirs] = [self, other].map(|x| 2 * i32::from(x.negative));
        select_unpredictable(self.len() > other.len(), 1 - ours, theirs - 1)
    }

    /// A word that never falls as the value rises: the sign, and then the bit length in 16 bits and the 47 bits
    /// after the first. From the longest length on, those are left out.
    #[inline]
    pub(crate) fn rank(&self) -> i64 {
        const MOST_BITS: i64 = 0xffff;
        if self.is_zero() {
            return 0;
        }
        let (top, exponent) = slices::top_bits(&self.magnitude);
        let size = ((exponent + 63).min(MOST_BITS - 1) << 47) as u64 + (top >> 16);
        let size = size.min((MOST_BITS << 47) as u64) as i64;
        if self.negative { -size } else { size }
    }

    /// Of the size; 0 for zero.
    #[inline]
    pub(crate) fn trailing_zeros(&self) -> u64 {
        if self.is_zero() { 0 } else { slices::trailing_zeros(&self.magnitude) }
    }

    #[inline]
    pub(crate) fn set_sign(&mut self, negative: bool) {
        self.negative = negative & !self.is_zero();
    }
}

impl Default for Int {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Neg for Int {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        self.set_sign(!self.negative);
        self
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Int {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other).cmp(&0)
    }
}
