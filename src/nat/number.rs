//! An owned natural number.

use core::ops::Deref;

use super::slices;
use super::small::Quad;
use crate::error::Result;
use crate::host::Buffer;
use crate::host::cache::Weigh;
use crate::kernel::word::{join, split};

/// Enough for the product of two 38-digit numbers.
const INLINE: usize = 4;

/// Derefs to its trimmed limbs.
///
/// Up to [`INLINE`] limbs live in `inline`, with zeros above them. More live in `heap`, which is
/// kept for reuse while the value is small.
pub struct Nat {
    len: usize,
    inline: Quad,
    heap: Buffer<u64>,
}

impl Deref for Nat {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        if self.len <= INLINE { &self.inline[..self.len] } else { &self.heap[..self.len] }
    }
}

impl Nat {
    pub const ZERO: Self = Self::small(0);

    #[inline(always)]
    pub const fn small(value: u128) -> Self {
        let (high, low) = split(value);
        Self {
            len: (value != 0) as usize + (high != 0) as usize,
            inline: [low, high, 0, 0],
            heap: Buffer::EMPTY,
        }
    }

    pub fn copy_of(limbs: &[u64]) -> Result<Self> {
        let mut copy = Self::ZERO;
        copy.set(limbs)?;
        Ok(copy)
    }

    /// The number whose `len` limbs `fill` writes.
    #[inline(always)]
    pub fn build(len: usize, fill: impl FnOnce(&mut [u64]) -> Result) -> Result<Self> {
        let mut built = Self::ZERO;
        built.overwrite(len, fill)?;
        Ok(built)
    }

    /// The number of limbs, without looking for them.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline(always)]
    pub fn bit_length(&self) -> u64 {
        slices::bit_length(self)
    }

    #[inline(always)]
    pub fn to_u64(&self) -> Option<u64> {
        (self.len <= 1).then_some(self.inline[0])
    }

    #[inline(always)]
    pub fn to_u128(&self) -> Option<u128> {
        (self.len <= 2).then_some(join(self.inline[1], self.inline[0]))
    }

    #[inline(always)]
    pub fn to_quad(&self) -> Option<Quad> {
        (self.len <= INLINE).then_some(self.inline)
    }

    #[inline(always)]
    pub fn from_quad(inline: Quad) -> Self {
        let len = match inline {
            [low, 0, 0, 0] => usize::from(low != 0),
            [_, _, 0, 0] => 2,
            [_, _, _, top] => 3 + usize::from(top != 0),
        };
        Self { len, inline, heap: Buffer::EMPTY }
    }

    #[inline(always)]
    fn set_inline(&mut self, limbs: Quad) {
        self.take(Self::from_quad(limbs));
    }

    #[inline(always)]
    pub fn set_small(&mut self, value: u128) {
        self.take(Self::small(value));
    }

    /// The limbs, if they are too many to be inline.
    #[inline(always)]
    pub fn on_heap(&self) -> Option<&[u64]> {
        if self.len <= INLINE { None } else { self.heap.get(..self.len) }
    }

    /// Storage that is there already for `len` limbs, if they are too many to be inline. Writing
    /// to it loses the value until [`Self::finish`].
    #[inline(always)]
    pub fn room(&mut self, len: usize) -> Option<&mut [u64]> {
        if len <= INLINE { None } else { self.heap.get_mut(..len) }
    }

    /// Takes the value of the `len` limbs that were written to [`Self::room`].
    #[inline(always)]
    pub fn finish(&mut self, len: usize) {
        match self.heap.get(..len) {
            Some([.., top]) if len > INLINE && *top != 0 => self.len = len,
            Some([.., next, _]) if len > INLINE + 1 && *next != 0 => self.len = len - 1,
            _ => self.trim_heap(len),
        }
    }

    /// As [`Self::finish`], for limbs known to be trimmed.
    #[inline(always)]
    pub fn finish_trimmed(&mut self, len: usize) {
        debug_assert!(self.heap[len - 1] != 0);
        if len > INLINE { self.len = len } else { self.trim_heap(len) }
    }

    #[inline(always)]
    pub fn set(&mut self, limbs: &[u64]) -> Result {
        let limbs = slices::trimmed(limbs);
        if limbs.len() <= INLINE {
            self.inline = core::array::from_fn(|i| limbs.get(i).copied().unwrap_or(0));
        } else {
            self.make_room(limbs.len())?;
            slices::copy(&mut self.heap[..limbs.len()], limbs);
        }
        self.len = limbs.len();
        Ok(())
    }

    /// Takes the value of `other`, and its storage if the value needs any.
    #[inline(always)]
    pub fn take(&mut self, other: Self) {
        if other.len <= INLINE {
            (self.len, self.inline) = (other.len, other.inline);
        } else {
            *self = other;
        }
    }

    /// Makes sure that a later value of `len` limbs needs no allocation.
    #[inline(always)]
    pub fn reserve(&mut self, len: usize) -> Result {
        if len > INLINE && len > self.heap.len() { self.grow(len, true) } else { Ok(()) }
    }

    /// As [`Self::reserve`], but on success the value is lost.
    #[inline(always)]
    fn make_room(&mut self, len: usize) -> Result {
        if len > self.heap.len() { self.grow(len, false) } else { Ok(()) }
    }

    #[inline(never)]
    fn grow(&mut self, len: usize, keep_value: bool) -> Result {
        // A number that grows a limb at a time is moved only now and then.
        let mut heap = Buffer::new(len.max(self.heap.len() + self.heap.len() / 8) | 1)?;
        if keep_value && self.len > INLINE {
            slices::copy(&mut heap[..self.len], self);
        }
        self.heap = heap;
        Ok(())
    }

    /// Takes the value whose `len` limbs `fill` writes. If `fill` fails, it must not have written.
    #[inline(always)]
    pub fn overwrite(&mut self, len: usize, fill: impl FnOnce(&mut [u64]) -> Result) -> Result {
        if len > INLINE && len > self.heap.len() {
            return self.replace(len, fill);
        }
        let mut inline = [0; INLINE];
        fill(if len <= INLINE { &mut inline[..len] } else { &mut self.heap[..len] })?;
        if len <= INLINE {
            self.set_inline(inline)
        } else {
            self.finish(len)
        }
        Ok(())
    }

    /// As [`Self::overwrite`], in fresh storage, so that `fill` may fail at any point.
    #[inline(never)]
    pub fn replace(&mut self, len: usize, fill: impl FnOnce(&mut [u64]) -> Result) -> Result {
        let mut heap = Buffer::new(len | 1)?;
        fill(&mut heap[..len])?;
        self.heap = heap;
        self.trim_heap(len);
        Ok(())
    }

    /// Lets `change` work on the value in place, padded with zeros to `len` limbs.
    #[inline(always)]
    pub fn update<T>(&mut self, len: usize, change: impl FnOnce(&mut [u64]) -> T) -> Result<T> {
        debug_assert!(len >= self.len);
        if len > INLINE {
            self.reserve(len)?;
            if self.len <= INLINE {
                self.heap[..INLINE].copy_from_slice(&self.inline);
            }
            match &mut self.heap[self.len..len] {
                [] => {}
                [top] => *top = 0,
                padding => padding.fill(0),
            }
        }
        let outcome =
            change(if len <= INLINE { &mut self.inline[..len] } else { &mut self.heap[..len] });
        if len <= INLINE {
            self.set_inline(self.inline)
        } else {
            self.finish(len)
        }
        Ok(outcome)
    }

    #[inline(never)]
    fn trim_heap(&mut self, len: usize) {
        let limbs = slices::trimmed(&self.heap[..len]);
        self.len = limbs.len();
        if self.len <= INLINE {
            self.inline = core::array::from_fn(|i| limbs.get(i).copied().unwrap_or(0));
        }
    }
}

impl Weigh for Nat {
    fn bytes(&self) -> usize {
        size_of_val(&*self.heap)
    }
}

impl PartialEq for Nat {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Nat {}

impl PartialOrd for Nat {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Nat {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> core::cmp::Ordering {
        slices::compare(self, other)
    }
}
