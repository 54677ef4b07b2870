//! The one door to the process's allocator.

use core::ptr::NonNull;

use super::pool;
use crate::error::{Error, Result};

/// The alignment of every block.
pub const ALIGN: usize = 16;

/// A block of `size > 0` uninitialised bytes.
#[inline]
pub fn allocate(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: `malloc` accepts any size.
    retrying(|| unsafe { libc::malloc(size) }.cast())
}

/// A large block of zeros. Pages fresh from the system are not touched.
pub fn allocate_zeroed(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: `calloc` accepts any size.
    let block = retrying(|| unsafe { libc::calloc(size, 1) }.cast())?;
    prefer_huge_pages(block, size);
    Ok(block)
}

/// # Safety
/// `block` came from this module with this `size`, and is not used again.
#[inline]
pub unsafe fn release(block: NonNull<u8>, _size: usize) {
    // SAFETY: the block came from `malloc` or `calloc`.
    unsafe { libc::free(block.as_ptr().cast()) }
}

/// Moves `value` into a block of its own.
#[inline]
pub fn place<T>(value: T) -> Result<NonNull<T>> {
    const { assert!(size_of::<T>() > 0 && align_of::<T>() <= ALIGN) };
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
        release(block.cast(), size_of::<T>());
    }
}

/// Spare blocks must never be the reason that memory ran out.
#[inline]
fn retrying(attempt: impl Fn() -> *mut u8) -> Result<NonNull<u8>> {
    NonNull::new(attempt())
        .or_else(|| pool::release().then(&attempt).and_then(NonNull::new))
        .ok_or(Error::OutOfMemory)
}

/// Page faults and TLB misses would otherwise take a third of a large product's time.
#[cfg(target_os = "linux")]
fn prefer_huge_pages(block: NonNull<u8>, size: usize) {
    const HUGE_PAGE: usize = 2 << 20;
    let lead = block.align_offset(HUGE_PAGE);
    let whole_pages = size.saturating_sub(lead) / HUGE_PAGE * HUGE_PAGE;
    if whole_pages > 0 {
        // SAFETY: the range lies inside the block, and the advice changes no contents.
        unsafe { libc::madvise(block.as_ptr().add(lead).cast(), whole_pages, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn prefer_huge_pages(_block: NonNull<u8>, _size: usize) {}
