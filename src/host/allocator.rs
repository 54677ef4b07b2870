//! Which allocator is in use: the C library's, unless the application has set its own.

use core::cell::UnsafeCell;
use core::ffi::c_void;
use core::ptr::NonNull;
use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};

use super::system::{self, Uncancellable};
use crate::error::{Error, Result};

/// The alignment of every block.
pub const ALIGN: usize = 8;

#[derive(Clone, Copy)]
pub struct Allocator {
    pub allocate: unsafe extern "C" fn(size: usize, align: usize, user: *mut c_void) -> *mut c_void,
    pub release:
        unsafe extern "C" fn(block: *mut c_void, size: usize, align: usize, user: *mut c_void),
    pub user: *mut c_void,
}

// The first allocation makes the choice final in one step, which a `fork` cannot come between.
const UNSET: u64 = 0;
const SET: u64 = 1;
const FINAL_SYSTEM: u64 = 2;
const FINAL_CUSTOM: u64 = 3;
/// This plus a process ID: one of that process's threads is writing the allocator.
const WRITING: u64 = 4;

struct Choice {
    state: AtomicU64,
    custom: UnsafeCell<Option<Allocator>>,
}

// SAFETY: `custom` is written only by the thread that made the state `WRITING`, and read only once
// the state is final.
unsafe impl Sync for Choice {}

static CHOICE: Choice = Choice::new();

impl Choice {
    const fn new() -> Self {
        Self { state: AtomicU64::new(UNSET), custom: UnsafeCell::new(None) }
    }

    /// Moves to the state that `next` gives, told whether an allocator is set. It is false if the
    /// choice is final already.
    fn advance(&self, next: impl Fn(bool) -> u64) -> bool {
        loop {
            // A writer in another process was left behind by `fork`, and its call never happened.
            match self.state.load(Acquire) {
                FINAL_SYSTEM | FINAL_CUSTOM => return false,
                state if state >= WRITING && state == writing_here() => std::thread::yield_now(),
                state => {
                    let next = next(state == SET);
                    if self.state.compare_exchange(state, next, AcqRel, Relaxed).is_ok() {
                        return true;
                    }
                }
            }
        }
    }

    fn set(&self, allocator: Allocator) -> Result {
        if !self.advance(|_| writing_here()) {
            return Err(Error::InvalidArgument);
        }
        // SAFETY: this thread made the state `WRITING`.
        unsafe { self.custom.get().write(Some(allocator)) };
        self.state.store(SET, Release);
        Ok(())
    }

    /// The application's allocator, if it has one. This makes the choice final.
    #[cold]
    fn settle(&self) -> Option<Allocator> {
        self.advance(|is_set| if is_set { FINAL_CUSTOM } else { FINAL_SYSTEM });
        // SAFETY: the state is final, so nothing writes the allocator.
        (self.state.load(Acquire) == FINAL_CUSTOM).then(|| unsafe { *self.custom.get() })?
    }
}

fn writing_here() -> u64 {
    WRITING + u64::from(system::process_id())
}

/// # Safety
/// Both functions are thread-safe, and behave as an allocator does for the rest of the process.
pub unsafe fn set(allocator: Allocator) -> Result {
    CHOICE.set(allocator)
}

#[inline]
fn is_known_to_be_system() -> bool {
    CHOICE.state.load(Relaxed) == FINAL_SYSTEM
}

/// An application with its own allocator sees every block come and go.
#[inline]
pub fn is_custom() -> bool {
    !is_known_to_be_system() && CHOICE.settle().is_some()
}

/// A block of `size > 0` uninitialised bytes.
#[inline]
pub fn allocate(size: usize) -> Option<NonNull<u8>> {
    #[inline(never)]
    fn by_choice(size: usize) -> *mut c_void {
        let _guard = Uncancellable::new();
        // SAFETY: both allocators accept any size.
        unsafe {
            match CHOICE.settle() {
                Some(custom) => (custom.allocate)(size, ALIGN, custom.user),
                None => libc::malloc(size),
            }
        }
    }
    // SAFETY: `malloc` accepts any size.
    let system = |size| unsafe { libc::malloc(size) };
    let block = if is_known_to_be_system() { system(size) } else { by_choice(size) };
    NonNull::new(block.cast())
}

/// A block of `size > 0` zeros. Pages fresh from the system are not touched.
pub fn allocate_zeroed(size: usize) -> Option<NonNull<u8>> {
    if is_custom() {
        // SAFETY: the block is `size` bytes long.
        return allocate(size).inspect(|block| unsafe { block.write_bytes(0, size) });
    }
    // SAFETY: `calloc` accepts any size.
    NonNull::new(unsafe { libc::calloc(size, 1) }.cast())
}

/// # Safety
/// `block` came from this module with this `size`, and is not used again.
#[inline]
pub unsafe fn release(block: NonNull<u8>, size: usize) {
    #[inline(never)]
    unsafe fn by_choice(block: *mut c_void, size: usize) {
        let _guard = Uncancellable::new();
        // SAFETY: the choice was final when the block was made, so this allocator made it.
        unsafe {
            match CHOICE.settle() {
                Some(custom) => (custom.release)(block, size, ALIGN, custom.user),
                None => libc::free(block),
            }
        }
    }
    let block = block.as_ptr().cast();
    // SAFETY: as above.
    unsafe { if is_known_to_be_system() { libc::free(block) } else { by_choice(block, size) } }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allocator(user: usize) -> Allocator {
        extern "C" fn allocate(_: usize, _: usize, user: *mut c_void) -> *mut c_void {
            user
        }
        extern "C" fn release(_: *mut c_void, _: usize, _: usize, _: *mut c_void) {}
        Allocator { allocate, release, user: core::ptr::without_provenance_mut(user) }
    }

    #[test]
    fn the_last_allocator_before_the_first_use_stands() {
        let choice = Choice::new();
        assert_eq!([1, 2].map(|user| choice.set(allocator(user))), [Ok(()); 2]);
        assert_eq!(choice.settle().unwrap().user.addr(), 2);
        assert_eq!(choice.set(allocator(3)), Err(Error::InvalidArgument));
    }

    #[test]
    fn nobody_waits_for_a_writer_in_another_process() {
        let choice = Choice::new();
        choice.set(allocator(1)).unwrap();
        choice.state.store(writing_here() + 1, Relaxed);
        assert!(choice.settle().is_none());
    }
}
