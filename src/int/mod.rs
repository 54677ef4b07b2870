//! Integers: a sign and a magnitude.

mod add;
pub(crate) mod bits;
mod div;
pub(crate) mod float;
mod hash;
mod mul;
mod number_theory;
mod power;
mod random;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;

use crate::error::{Error, Result};
use crate::host::limits;
use crate::nat::small::Quad;
use crate::nat::{Nat, decimal, slices};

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

/// A borrowed integer, whose sign can be flipped for free.
#[derive(Clone, Copy)]
pub(crate) struct Signed<'a> {
    /// Trimmed.
    pub limbs: &'a [u64],
    /// Means nothing for zero.
    pub negative: bool,
}

impl Int {
    /// Zero.
    #[inline(always)]
    pub const fn new() -> Self {
        Self { magnitude: Nat::ZERO, negative: false }
    }

    #[inline(always)]
    pub(crate) fn from_parts(negative: bool, magnitude: Nat) -> Self {
        Self { negative: negative && !magnitude.is_zero(), magnitude }
    }

    /// `None` under a size limit so low that four limbs need checking.
    #[inline(always)]
    pub(crate) fn from_quad(negative: bool, limbs: Quad) -> Option<Self> {
        limits::surely_allows(limbs.len())
            .then(|| Self::from_parts(negative, Nat::from_quad(limbs)))
    }

    #[inline(always)]
    pub(crate) fn signed(&self) -> Signed<'_> {
        Signed { limbs: &self.magnitude, negative: self.negative }
    }

    #[inline(always)]
    pub(crate) fn is_zero(&self) -> bool {
        self.magnitude.is_zero()
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        Ok(Self { magnitude: Nat::copy_of(&self.magnitude)?, negative: self.negative })
    }

    /// -1, 0 or 1.
    #[inline(always)]
    pub(crate) fn sign(&self) -> i32 {
        if self.negative { -1 } else { i32::from(!self.is_zero()) }
    }

    #[inline(always)]
    pub(crate) fn set_sign(&mut self, negative: bool) {
        self.negative = negative & !self.is_zero();
    }

    /// Takes the value of `other`, keeping its own storage where `other` has none.
    #[inline(always)]
    pub(crate) fn take(&mut self, other: Self) {
        self.negative = other.negative;
        self.magnitude.take(other.magnitude);
    }

    /// As [`Self::take`], if `other` is within the size limit.
    #[inline(always)]
    pub(crate) fn accept(&mut self, other: Self) -> Result {
        check_size(&other.magnitude)?;
        self.take(other);
        Ok(())
    }

    /// Runs `compute` on `self` if a result of `most_limbs` is within the size limit. Otherwise it
    /// runs on a spare, whose value is taken if it passes.
    #[inline(always)]
    pub(crate) fn bounded(
        &mut self,
        most_limbs: usize,
        compute: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        #[cold]
        fn near_limit(target: &mut Int, compute: impl FnOnce(&mut Int) -> Result) -> Result {
            let mut spare = Int::new();
            compute(&mut spare)?;
            target.accept(spare)
        }
        if limits::surely_allows(most_limbs) { compute(self) } else { near_limit(self, compute) }
    }

    #[inline(always)]
    pub(crate) fn set_signed(&mut self, value: Signed) -> Result {
        check_size(value.limbs)?;
        self.magnitude.set(value.limbs)?;
        self.set_sign(value.negative);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn set_small(&mut self, negative: bool, magnitude: u128) -> Result {
        if !limits::surely_allows(2) {
            limits::check_digits(u64::from(magnitude.checked_ilog10().unwrap_or(0)) + 1)?;
        }
        self.magnitude.set_small(magnitude);
        self.negative = negative & (magnitude != 0);
        Ok(())
    }

    /// A copy of `x`, with its sign as given.
    #[inline(always)]
    pub(crate) fn set_with_sign(&mut self, x: &Self, negative: bool) -> Result {
        self.set_signed(Signed { limbs: &x.magnitude, negative })
    }

    /// The value as a machine integer, or [`Error::Overflow`].
    #[inline]
    pub fn to_i64(&self) -> Result<i64> {
        let magnitude = i128::from(self.magnitude.to_u64().ok_or(Error::Overflow)?);
        i64::try_from(if self.negative { -magnitude } else { magnitude })
            .map_err(|_| Error::Overflow)
    }

    /// The value as a machine integer, or [`Error::Overflow`].
    pub fn to_u64(&self) -> Result<u64> {
        self.magnitude.to_u64().filter(|_| !self.negative).ok_or(Error::Overflow)
    }
}

/// Refuses a trimmed magnitude of more digits than the limit.
#[inline(always)]
pub(crate) fn check_size(limbs: &[u64]) -> Result {
    #[cold]
    fn count(limbs: &[u64]) -> Result {
        let most = decimal::most_digits(slices::bit_length(limbs));
        // Only at the very edge is the exact count worth its cost.
        limits::check_digits(if most == limits::max_digits() + 1 {
            decimal::digit_count(limbs)?
        } else {
            most
        })
    }
    if limits::surely_allows(limbs.len()) { Ok(()) } else { count(limbs) }
}

impl Default for Int {
    #[inline(always)]
    fn default() -> Self {
        Self::new()
    }
}

impl From<i64> for Int {
    #[inline(always)]
    fn from(value: i64) -> Self {
        Self { magnitude: Nat::small(value.unsigned_abs().into()), negative: value < 0 }
    }
}

impl PartialOrd for Int {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Int {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.magnitude.cmp(&other.magnitude),
            (true, true) => other.magnitude.cmp(&self.magnitude),
            (left, right) => right.cmp(&left),
        }
    }
}
