//! An owned natural number.

use core::cmp::Ordering;
use core::ops::Deref;

use super::limbs::{INLINE_LIMBS, Limbs};
use super::slices;
use super::small::Quad;
use crate::error::Result;
use crate::host::Buffer;
use crate::host::cache::Weigh;
use crate::kernel::word::split;

/// Derefs to its trimmed limbs.
pub struct Nat(Limbs);

impl Nat {
    pub const ZERO: Self = Self::small(0);

    #[inline]
    pub const fn small(value: u128) -> Self {
        let (high, low) = split(value);
        let len = (value != 0) as usize + (high != 0) as usize;
        Self(Limbs::inline([low, high, 0, 0], len))
    }

    #[inline]
    pub fn from_quad(limbs: Quad) -> Self {
        Self(Limbs::inline(limbs, slices::trimmed(&limbs).len()))
    }

    /// The number in the first `len` limbs of `buffer`, which are trimmed. It is longer than a [`Quad`].
    #[inline]
    pub fn in_buffer(buffer: Buffer<u64>, len: usize) -> Self {
        Self(Limbs::in_buffer(buffer, len))
    }

    pub fn copy_of(limbs: &[u64]) -> Result<Self> {
        let mut copy = Self::ZERO;
        copy.set(limbs).map(|()| copy)
    }

    /// The number whose `len` limbs `fill` writes.
    #[inline]
    pub fn build(len: usize, fill: impl FnOnce(&mut [u64]) -> Result) -> Result<Self> {
        let mut built = Self::ZERO;
        built.set_limbs(len, fill).map(|()| built)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn bit_length(&self) -> u64 {
        slices::bit_length(self)
    }

    /// The value modulo `B²`.
    #[inline]
    pub fn low_pair(&self) -> u128 {
        slices::low_pair(self)
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        (self.len() <= 1).then(|| self.low_pair() as u64)
    }

    #[inline]
    pub fn to_u128(&self) -> Option<u128> {
        slices::to_u128(self)
    }

    /// The limbs that it holds outside itself, in use or not.
    #[inline]
    pub fn heap_limbs(&self) -> usize {
        if self.0.is_inline() { 0 } else { self.0.capacity() }
    }

    /// Makes sure that a later value of `len` limbs needs no allocation.
    #[inline(always)]
    pub fn reserve(&mut self, len: usize) -> Result {
        if len > self.0.capacity() { self.grow(len) } else { Ok(()) }
    }

    /// All of its storage, which starts with the value. [`Self::set_len`] ends a change to it.
    #[inline(always)]
    pub fn storage_mut(&mut self) -> &mut [u64] {
        self.0.storage_mut()
    }

    /// Takes so many limbs of storage, which are trimmed, as the value.
    #[inline]
    pub fn set_len(&mut self, len: usize) {
        self.0.set_len(len);
        debug_assert_eq!(slices::trimmed(self).len(), len);
    }

    #[cold]
    fn grow(&mut self, len: usize) -> Result {
        // A number that grows a limb at a time is moved only now and then. `malloc` has room for an
        // odd count of limbs where it has room for the even one below.
        let held = self.0.capacity();
        let buffer = Buffer::starting_with(self, len.max(held + held / 8 + 2) | 1)?;
        *self = Self::in_buffer(buffer, self.len());
        Ok(())
    }

    /// Moves to storage that fits, if memory allows and that more than halves what a handle holds. A
    /// handle itself takes as much as 7 limbs.
    #[inline]
    pub fn shrink(&mut self) {
        let needed = if self.len() > INLINE_LIMBS { self.len() } else { 0 };
        if self.heap_limbs() > 2 * needed + 7 {
            self.move_to_copy();
        }
    }

    #[cold]
    fn move_to_copy(&mut self) {
        if let Ok(copy) = Self::copy_of(self) {
            *self = copy;
        }
    }

    /// Takes the value whose `len` limbs `fill` writes. If `fill` fails, it must not have written.
    #[inline]
    pub fn set_limbs<T>(
        &mut self,
        len: usize,
        fill: impl FnOnce(&mut [u64]) -> Result<T>,
    ) -> Result<T> {
        self.reserve(len)?;
        let limbs = &mut self.storage_mut()[..len];
        let outcome = fill(limbs)?;
        let len = slices::trimmed_len(limbs);
        self.set_len(len);
        Ok(outcome)
    }

    #[inline]
    pub fn set(&mut self, limbs: &[u64]) -> Result {
        let limbs = slices::trimmed(limbs);
        self.reserve(limbs.len())?;
        slices::copy(&mut self.storage_mut()[..limbs.len()], limbs);
        self.set_len(limbs.len());
        Ok(())
    }

    #[inline]
    pub fn set_small(&mut self, value: u128) {
        let (high, low) = split(value);
        self.0.storage_mut()[..2].copy_from_slice(&[low, high]);
        self.set_len(usize::from(value != 0) + usize::from(high != 0));
    }
}

impl Deref for Nat {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.0
    }
}

impl Weigh for Nat {
    fn bytes(&self) -> usize {
        8 * self.0.capacity()
    }
}

impl PartialEq for Nat {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Nat {}

impl PartialOrd for Nat {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Nat {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        slices::compare(self, other)
    }
}
