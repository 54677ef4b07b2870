//! The one door to the allocator: the C library's, unless the application has set its own.

use core::cell::UnsafeCell;
use core::ffi::c_void;
use core::ptr::NonNull;
use core::sync::atomic::{AtomicU8, Ordering};

use super::pool;
use crate::error::{Error, Result};

/// The alignment of every block.
const ALIGN: usize = 8;

#[derive(Clone, Copy)]
pub struct Allocator {
    pub allocate: unsafe extern "C" fn(size: usize, align: usize, user: *mut c_void) -> *mut c_void,
    pub release:
        unsafe extern "C" fn(block: *mut c_void, size: usize, align: usize, user: *mut c_void),
    pub user: *mut c_void,
}

/// Nothing has been allocated yet.
const OPEN: u8 = 0;
/// One thread is writing the choice, or reading it for the first allocation.
const BUSY: u8 = 1;
const SYSTEM: u8 = 2;
const CUSTOM: u8 = 3;

struct Choice {
    state: AtomicU8,
    custom: UnsafeCell<Option<Allocator>>,
}

// SAFETY: `custom` is written only by the thread that made the state `BUSY`, and never again once
// it is `SYSTEM` or `CUSTOM`.
unsafe impl Sync for Choice {}

static CHOICE: Choice = Choice { state: AtomicU8::new(OPEN), custom: UnsafeCell::new(None) };

/// Runs `decide` on the choice and takes the state that it returns, unless the choice is final.
#[cold]
fn while_open(decide: impl FnOnce(&mut Option<Allocator>) -> u8) -> bool {
    loop {
        match CHOICE.state.compare_exchange(OPEN, BUSY, Ordering::Acquire, Ordering::Acquire) {
            Ok(_) => break,
            Err(BUSY) => std::thread::yield_now(),
            Err(_) => return false,
        }
    }
    // SAFETY: this thread made the state `BUSY`.
    CHOICE.state.store(decide(unsafe { &mut *CHOICE.custom.get() }), Ordering::Release);
    true
}

/// # Safety
/// Both functions are thread-safe, and behave as an allocator does for the rest of the process.
pub unsafe fn set_allocator(allocator: Allocator) -> Result {
    let accepted = while_open(|custom| {
        *custom = Some(allocator);
        OPEN
    });
    if accepted { Ok(()) } else { Err(Error::InvalidArgument) }
}

/// The application's allocator, if it has one. This makes the choice final.
#[inline(always)]
fn custom() -> Option<&'static Allocator> {
    #[cold]
    fn settle() -> Option<&'static Allocator> {
        while_open(|custom| if custom.is_some() { CUSTOM } else { SYSTEM });
        // SAFETY: the state is final, so nothing writes the choice.
        unsafe { &*CHOICE.custom.get() }.as_ref()
    }
    if CHOICE.state.load(Ordering::Relaxed) == SYSTEM { None } else { settle() }
}

/// An application with its own allocator sees every block come and go.
pub fn is_custom() -> bool {
    custom().is_some()
}

/// A block of `size > 0` uninitialised bytes.
#[inline]
pub fn allocate(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: both allocators accept any size.
    unsafe {
        match custom() {
            Some(custom) => NonNull::new((custom.allocate)(size, ALIGN, custom.user).cast())
                .ok_or(Error::OutOfMemory),
            None => retrying(|| libc::malloc(size).cast()),
        }
    }
}

/// A large block of zeros. Pages fresh from the system are not touched.
pub fn allocate_zeroed(size: usize) -> Result<NonNull<u8>> {
    if is_custom() {
        // SAFETY: the block is `size` bytes long.
        return allocate(size).inspect(|block| unsafe { block.write_bytes(0, size) });
    }
    // SAFETY: `calloc` accepts any size.
    retrying(|| unsafe { libc::calloc(size, 1) }.cast())
        .inspect(|&block| prefer_huge_pages(block, size))
}

/// # Safety
/// `block` came from this module with this `size`, and is not used again.
#[inline]
pub unsafe fn release(block: NonNull<u8>, size: usize) {
    // SAFETY: the choice was final when the block was made, so this is the allocator that made it.
    unsafe {
        match custom() {
            Some(custom) => (custom.release)(block.as_ptr().cast(), size, ALIGN, custom.user),
            None => libc::free(block.as_ptr().cast()),
        }
    }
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
