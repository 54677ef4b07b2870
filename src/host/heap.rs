//! Small blocks, and values that live in one.

use core::ptr::NonNull;

use super::{allocator, pool};
use crate::error::Result;

/// A block of `size > 0` uninitialised bytes, for [`allocator::release`] to take back.
#[inline]
pub fn allocate(size: usize) -> Result<NonNull<u8>> {
    match allocator::allocate(size) {
        Some(block) => Ok(block),
        None => pool::release_and_retry(size, allocator::allocate),
    }
}

/// Moves `value` into a block of its own.
#[inline]
pub fn place<T>(value: T) -> Result<NonNull<T>> {
    const { assert!(size_of::<T>() > 0 && align_of::<T>() <= allocator::ALIGN) };
    let block = allocate(size_of::<T>())?.cast::<T>();
    // SAFETY: the block is fresh, and large and aligned enough for a `T`.
    unsafe { block.write(value) };
    Ok(block)
}

/// # Safety
/// `block` came from [`place`], and is not used again.
#[inline]
pub unsafe fn discard<T>(block: NonNull<T>) {
    // SAFETY: the block holds a live `T` that nobody else refers to.
    unsafe {
        block.drop_in_place();
        allocator::release(block.cast(), size_of::<T>());
    }
}
