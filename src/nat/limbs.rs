//! The storage of a number: a few limbs in place, or any amount on the heap.
//!
//! The capacity alone tells which, so a value stays where it is however its length changes.

use core::hint::{assert_unchecked, select_unpredictable};
use core::ops::Deref;
use core::ptr::NonNull;

use crate::host::Buffer;

/// Enough for the product of two 38-digit numbers.
pub const INLINE_LIMBS: usize = 4;

/// Derefs to the limbs that are in use. All the others are initialised too.
pub struct Limbs {
    /// At most `capacity`.
    len: usize,
    /// [`INLINE_LIMBS`], or else the greater length of the buffer that `place` owns.
    capacity: usize,
    place: Place,
}

union Place {
    inline: [u64; INLINE_LIMBS],
    heap: *mut u64,
}

// SAFETY: it is the only owner of its limbs.
unsafe impl Send for Limbs {}
// SAFETY: shared limbs can only be read.
unsafe impl Sync for Limbs {}

impl Limbs {
    #[inline]
    pub const fn inline(inline: [u64; INLINE_LIMBS], len: usize) -> Self {
        assert!(len <= INLINE_LIMBS);
        Self { len, capacity: INLINE_LIMBS, place: Place { inline } }
    }

    /// For a buffer of more than [`INLINE_LIMBS`].
    #[inline]
    pub fn in_buffer(buffer: Buffer<u64>, len: usize) -> Self {
        assert!(len <= buffer.len() && buffer.len() > INLINE_LIMBS);
        Self { len, capacity: buffer.len(), place: Place { heap: buffer.into_raw().as_ptr() } }
    }

    #[inline(always)]
    pub fn set_len(&mut self, len: usize) {
        assert!(len <= self.capacity());
        self.len = len;
    }

    #[inline(always)]
    pub fn capacity(&self) -> usize {
        // SAFETY: whatever writes them sees to both.
        unsafe { assert_unchecked(self.capacity >= INLINE_LIMBS && self.len <= self.capacity) };
        self.capacity
    }

    #[inline(always)]
    pub fn is_inline(&self) -> bool {
        self.capacity == INLINE_LIMBS
    }

    /// As many limbs as the capacity.
    #[inline(always)]
    pub fn storage_mut(&mut self) -> &mut [u64] {
        let (capacity, is_inline, place) = (self.capacity(), self.is_inline(), &mut self.place);
        // SAFETY: as in `deref`, and `self` is borrowed uniquely.
        unsafe {
            let heap = place.heap;
            let start = select_unpredictable(is_inline, place.inline.as_mut_ptr(), heap);
            core::slice::from_raw_parts_mut(start, capacity)
        }
    }
}

impl Deref for Limbs {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        // SAFETY: the capacity tells which field is in use, and bounds the length. The other field is
        // initialised too, and is only read as an address.
        unsafe {
            let (inline, heap) = (self.place.inline.as_ptr(), self.place.heap.cast_const());
            core::slice::from_raw_parts(
                select_unpredictable(self.is_inline(), inline, heap),
                self.len,
            )
        }
    }
}

impl Drop for Limbs {
    #[inline]
    fn drop(&mut self) {
        if !self.is_inline() {
            // SAFETY: `in_buffer` took this pointer from a buffer of this length.
            drop(unsafe {
                Buffer::from_raw(NonNull::new_unchecked(self.place.heap), self.capacity)
            });
        }
    }
}
