//! An owned natural number.

use core::ops::Deref;

use super::slices;
use super::small::Quad;
use crate::error::Result;
use crate::host::cache::Weigh;
use crate::host::{Buffer, INLINE_LIMBS, Limbs};
use crate::kernel::word::{join, rarely, split};

/// Derefs to its trimmed limbs.
///
/// The first two limbs of its storage always hold the value modulo `B²`, so a short value is read
/// without a look at its length.
pub struct Nat(pub(crate) Limbs);

impl Deref for Nat {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.0
    }
}

#[inline]
const fn len_of_small(value: u128) -> usize {
    (value != 0) as usize + (split(value).0 != 0) as usize
}

#[inline]
fn len_of_quad(limbs: Quad) -> usize {
    match limbs {
        [low, high, 0, 0] => len_of_small(join(high, low)),
        [.., top] => 3 + usize::from(top != 0),
    }
}

impl Nat {
    pub const ZERO: Self = Self::small(0);

    #[inline]
    pub const fn small(value: u128) -> Self {
        Self(Limbs::inline([split(value).1, split(value).0, 0, 0], len_of_small(value)))
    }

    #[inline]
    pub fn from_quad(limbs: Quad) -> Self {
        Self(Limbs::inline(limbs, len_of_quad(limbs)))
    }

    pub fn copy_of(limbs: &[u64]) -> Result<Self> {
        let mut copy = Self::ZERO;
        copy.set(limbs)?;
        Ok(copy)
    }

    /// The number whose `len` limbs `fill` writes.
    #[inline]
    pub fn build(len: usize, fill: impl FnOnce(&mut [u64]) -> Result) -> Result<Self> {
        let mut built = Self::ZERO;
        built.write(len, fill)?;
        Ok(built)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        self.0.capacity()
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
        join(self.0.storage()[1], self.0.storage()[0])
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        (self.len() <= 1).then(|| self.low_pair() as u64)
    }

    #[inline]
    pub fn to_u128(&self) -> Option<u128> {
        (self.len() <= 2).then(|| self.low_pair())
    }

    #[inline]
    pub fn to_quad(&self) -> Option<Quad> {
        let limb = |i: usize| if i < self.len().max(2) { self.0.storage()[i] } else { 0 };
        (self.len() <= 4).then(|| [limb(0), limb(1), limb(2), limb(3)])
    }

    #[inline]
    pub fn set_small(&mut self, value: u128) {
        self.0.put([split(value).1, split(value).0], len_of_small(value));
    }

    #[inline]
    pub fn set_quad(&mut self, limbs: Quad) {
        self.0.put(limbs, len_of_quad(limbs));
    }

    /// For a value of three limbs or four.
    #[inline]
    pub fn set_long_quad(&mut self, limbs: Quad) {
        debug_assert!(len_of_quad(limbs) >= 3);
        self.0.put(limbs, 3 + usize::from(limbs[3] != 0));
    }

    #[inline]
    pub fn set(&mut self, limbs: &[u64]) -> Result {
        let limbs = slices::trimmed(limbs);
        self.reserve(limbs.len())?;
        self.write_in_room(
            limbs.len(),
            #[inline(always)]
            |out| {
                slices::copy(out, limbs);
                limbs.len()
            },
        );
        Ok(())
    }

    /// A copy of trimmed `limbs` that do not fit inline, with room for a carry.
    #[inline]
    pub fn roomy_copy_of(limbs: &[u64]) -> Result<Self> {
        Ok(Self(Limbs::in_buffer(Buffer::starting_with(limbs, limbs.len() + 2)?, limbs.len())))
    }

    /// Takes the value of `other`, and its storage if that is on the heap.
    #[inline]
    pub fn take(&mut self, other: Self) {
        match <[u64; INLINE_LIMBS]>::try_from(other.0.storage()) {
            Ok(limbs) => self.0.put(limbs, other.len()),
            Err(_) => *self = other,
        }
    }

    /// Makes sure that a later value of `len` limbs needs no allocation.
    #[inline]
    pub fn reserve(&mut self, len: usize) -> Result {
        if len > self.capacity() { self.grow(len) } else { Ok(()) }
    }

    #[inline(never)]
    fn grow(&mut self, len: usize) -> Result {
        // A number that grows a limb at a time is moved only now and then. `malloc` has room for an
        // odd count of limbs where it has room for the even one below.
        let capacity = len.max(self.capacity() + self.capacity() / 8 + 2) | 1;
        let (mut buffer, kept) = (Buffer::new(capacity)?, self.len().max(2));
        slices::copy(&mut buffer[..kept], &self.0.storage()[..kept]);
        self.0 = Limbs::in_buffer(buffer, self.len());
        Ok(())
    }

    /// Moves to storage that fits, if memory allows and that more than halves what a handle holds. A
    /// handle itself takes as much as 7 limbs.
    #[inline]
    pub fn shrink(&mut self) {
        #[cold]
        fn reallocate(x: &mut Nat) {
            if let Ok(copy) = Nat::copy_of(x) {
                *x = copy;
            }
        }
        let needed = if self.len() > INLINE_LIMBS { self.len() } else { 0 };
        if self.capacity() > 2 * needed + 7 {
            reallocate(self);
        }
    }

    /// Lets `fill` write to `room` limbs, which are there already and start with the old value. It
    /// returns the trimmed length of the new one.
    #[inline(always)]
    pub fn write_in_room(&mut self, room: usize, fill: impl FnOnce(&mut [u64]) -> usize) {
        self.0.change(room, fill);
        debug_assert_eq!(slices::trimmed(self).len(), self.len());
        if self.len() < 2 {
            rarely();
            self.set_small(self.first().map_or(0, |&limb| limb.into()));
        }
    }

    /// Takes the value whose `len` limbs `fill` writes. If `fill` fails, it must not have written.
    #[inline]
    pub fn write<T>(
        &mut self,
        len: usize,
        fill: impl FnOnce(&mut [u64]) -> Result<T>,
    ) -> Result<T> {
        self.reserve(len)?;
        let outcome = fill(&mut self.0.storage_mut()[..len])?;
        self.write_in_room(len, |limbs| slices::trimmed_len(limbs));
        Ok(outcome)
    }

    /// Lets `change` work on the value in place, padded with zeros to `len` limbs.
    #[inline]
    pub fn update<T>(&mut self, len: usize, change: impl FnOnce(&mut [u64]) -> T) -> Result<T> {
        let used = self.len();
        self.write(len, |limbs| {
            slices::clear(&mut limbs[used..]);
            Ok(change(limbs))
        })
    }
}

impl Weigh for Nat {
    fn bytes(&self) -> usize {
        size_of_val(self.0.storage())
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
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Nat {
    #[inline]
    fn cmp(&self, other: &Self) -> core::cmp::Ordering {
        slices::compare(self, other)
    }
}
