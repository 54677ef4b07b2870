//! The owned slice that everything is allocated as.

use core::ops::{Deref, DerefMut};
use core::ptr::NonNull;

use super::length::MOST_LIMBS;
use super::{allocator, copy, heap, pool, progress};
use crate::error::{Error, Result};

/// # Safety
/// Every bit pattern is a value of the type, and it has no padding.
pub unsafe trait Plain: Copy + Send + Sync {
    /// The longest buffer.
    const MOST: usize;
}
// SAFETY: an integer.
unsafe impl Plain for u8 {
    const MOST: usize = isize::MAX as usize;
}
// SAFETY: an integer.
unsafe impl Plain for u64 {
    const MOST: usize = MOST_LIMBS;
}

/// Like `Box<[T]>`, but its allocation can fail.
pub struct Buffer<T: Plain> {
    start: NonNull<T>,
    len: usize,
}

// SAFETY: a buffer is the only owner of its plain elements.
unsafe impl<T: Plain> Send for Buffer<T> {}
// SAFETY: a shared buffer can only be read.
unsafe impl<T: Plain> Sync for Buffer<T> {}

impl<T: Plain> Buffer<T> {
    pub const EMPTY: Self = Self { start: NonNull::dangling(), len: 0 };

    /// `len` elements of unspecified value.
    #[inline]
    pub fn new(len: usize) -> Result<Self> {
        if len > T::MOST {
            return Err(Error::OutOfMemory);
        }
        let start = match len * size_of::<T>() {
            0 => return Ok(Self::EMPTY),
            size @ ..pool::SMALLEST => {
                let block = heap::allocate(size)?;
                // SAFETY: the block is `size` bytes long. Hiding the pointer stops the compiler
                // from merging the two calls into `calloc`, which is slow for small blocks.
                unsafe { core::hint::black_box(block).write_bytes(0, size) };
                block
            }
            // Every long algorithm takes large blocks now and then, so this is a place to cancel.
            size => progress::tick(len).and_then(|()| pool::take(size))?,
        };
        Ok(Self { start: start.cast(), len })
    }

    /// `len` elements, of which the first are those of `source`.
    #[inline]
    pub fn starting_with(source: &[T], len: usize) -> Result<Self> {
        assert!(source.len() <= len);
        if len == 0 || len >= pool::SMALLEST / size_of::<T>() {
            let mut buffer = Self::new(len)?;
            // SAFETY: the buffer is no shorter than `source`.
            unsafe { copy(buffer.as_mut_ptr(), source.as_ptr(), source.len()) };
            return Ok(buffer);
        }
        let start = heap::allocate(len * size_of::<T>())?.cast::<T>();
        // SAFETY: the block is fresh and holds `len` elements, and all of them are written.
        unsafe {
            copy(start.as_ptr(), source.as_ptr(), source.len());
            start.add(source.len()).write_bytes(0, len - source.len());
        }
        Ok(Self { start, len })
    }

    /// Gives up ownership, for [`Self::from_raw`] to take back.
    pub fn into_raw(self) -> NonNull<T> {
        core::mem::ManuallyDrop::new(self).start
    }

    /// # Safety
    /// `start` came from [`Self::into_raw`] on a buffer of `len` elements, and is not used again. Or
    /// else it has so many initialised elements, which outlast a buffer that is never dropped.
    pub unsafe fn from_raw(start: NonNull<T>, len: usize) -> Self {
        Self { start, len }
    }
}

impl<T: Plain> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        // SAFETY: the buffer owns `len` initialised elements.
        unsafe { core::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl<T: Plain> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: the buffer owns `len` initialised elements, and is borrowed uniquely.
        unsafe { core::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

impl<T: Plain> Drop for Buffer<T> {
    #[inline]
    fn drop(&mut self) {
        match self.len * size_of::<T>() {
            0 => {}
            // SAFETY: `new` takes blocks of this size from the heap.
            size @ ..pool::SMALLEST => unsafe { allocator::release(self.start.cast(), size) },
            // SAFETY: `new` takes blocks of this size from the pool.
            size => unsafe { pool::give_back(self.start.cast(), size) },
        }
    }
}
