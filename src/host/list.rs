//! A slice of values that own memory themselves.

use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use super::Buffer;
use crate::error::Result;

/// Like `Box<[T]>`, but its allocation can fail.
pub struct List<T> {
    /// It starts with `len` live values.
    words: Buffer<u64>,
    len: usize,
    values: PhantomData<T>,
}

impl<T> List<T> {
    pub fn new(len: usize, mut initial: impl FnMut() -> T) -> Result<Self> {
        const { assert!(size_of::<T>() > 0 && align_of::<T>() <= align_of::<u64>()) };
        let mut words = Buffer::<u64>::new(len.saturating_mul(size_of::<T>().div_ceil(8)))?;
        for i in 0..len {
            // SAFETY: the words are aligned for a `T`, and have room for `len` of them.
            unsafe { words.as_mut_ptr().cast::<T>().add(i).write(initial()) };
        }
        Ok(Self { words, len, values: PhantomData })
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        // SAFETY: the list owns so many live values.
        unsafe { core::slice::from_raw_parts(self.words.as_ptr().cast(), self.len) }
    }
}

impl<T> DerefMut for List<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: the list owns so many live values, and is borrowed uniquely.
        unsafe { core::slice::from_raw_parts_mut(self.words.as_mut_ptr().cast(), self.len) }
    }
}

impl<T> Drop for List<T> {
    fn drop(&mut self) {
        // SAFETY: the values are live, and are not used again. Their padding is written over, as the words may
        // be lent again as limbs.
        unsafe {
            core::ptr::drop_in_place::<[T]>(&raw mut **self);
            self.words.as_mut_ptr().write_bytes(0, self.words.len());
        }
    }
}
