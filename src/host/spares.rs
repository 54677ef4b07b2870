//! A few freed values that each thread keeps for its next new ones.
//!
//! A thread's spares go when it ends, and those of the thread that ends the program go then. An
//! application with its own allocator sees every block come and go, so it gets none.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

use super::system::{self, Key, Routine};
use super::{allocator, heap};

const PER_THREAD: usize = 8;

const UNOPENED: usize = 0;
const CLOSED: usize = 1;
const FIRST_KEY: usize = 2;

/// Values from [`heap::place`].
pub struct Spares<T> {
    /// [`UNOPENED`], [`CLOSED`], or [`FIRST_KEY`] plus the key of each thread's shelf.
    state: AtomicUsize,
    at_exit: extern "C" fn(),
    values: PhantomData<fn() -> T>,
}

struct Shelf<T> {
    count: usize,
    values: [NonNull<T>; PER_THREAD],
}

impl<T> Drop for Shelf<T> {
    fn drop(&mut self) {
        for &value in &self.values[..self.count] {
            // SAFETY: `keep` was given it for good.
            unsafe { heap::discard(value) };
        }
    }
}

impl<T> Routine for Shelf<T> {
    /// # Safety
    /// It is a shelf that is no longer stored.
    unsafe fn run(shelf: *mut c_void) {
        if let Some(shelf) = NonNull::new(shelf) {
            // SAFETY: every shelf comes from `heap::place`.
            unsafe { heap::discard(shelf.cast::<Self>()) };
        }
    }
}

impl<T> Spares<T> {
    /// `at_exit` calls [`Self::close`].
    pub const fn new(at_exit: extern "C" fn()) -> Self {
        Self { state: AtomicUsize::new(UNOPENED), at_exit, values: PhantomData }
    }

    #[inline]
    fn key(&self) -> Option<Key> {
        Some(Key(self.state.load(Acquire).checked_sub(FIRST_KEY)? as u32))
    }

    /// The calling thread's, which no other thread touches.
    #[inline]
    fn shelf(&self) -> Option<NonNull<Shelf<T>>> {
        NonNull::new(self.key()?.get().cast())
    }

    #[inline]
    pub fn take(&self) -> Option<NonNull<T>> {
        // SAFETY: the shelf is this thread's, and nothing is called while it is borrowed.
        let shelf = unsafe { self.shelf()?.as_mut() };
        let value = *shelf.values.get(shelf.count.wrapping_sub(1))?;
        shelf.count -= 1;
        Some(value)
    }

    /// Keeps the value, or else frees it.
    ///
    /// # Safety
    /// As for [`heap::discard`].
    #[inline]
    pub unsafe fn keep(&self, value: NonNull<T>) {
        // SAFETY: as in `take`; and the caller gives up the value.
        unsafe {
            match self.shelf().or_else(|| self.new_shelf()).map(|mut shelf| shelf.as_mut()) {
                Some(shelf) if shelf.count < PER_THREAD => {
                    shelf.values[shelf.count] = value;
                    shelf.count += 1;
                }
                _ => heap::discard(value),
            }
        }
    }

    #[cold]
    fn new_shelf(&self) -> Option<NonNull<Shelf<T>>> {
        if self.state.load(Acquire) == UNOPENED {
            self.open();
        }
        let key = self.key()?;
        let shelf = heap::place(Shelf { count: 0, values: [NonNull::dangling(); _] }).ok()?;
        // SAFETY: the key's routine takes a shelf, which is freed here only if it was not stored.
        unsafe {
            if !key.set(shelf.as_ptr().cast()) {
                heap::discard(shelf);
                return None;
            }
        }
        Some(shelf)
    }

    fn open(&self) {
        let can_close = !allocator::is_custom() && system::at_exit(self.at_exit);
        let key = can_close.then(Key::new::<Shelf<T>>).flatten();
        let state = key.map_or(CLOSED, |key| FIRST_KEY + key.0 as usize);
        if self.state.compare_exchange(UNOPENED, state, AcqRel, Acquire).is_err()
            && let Some(key) = key
        {
            // SAFETY: the key was never published.
            unsafe { key.delete() };
        }
    }

    /// Frees the calling thread's spares.
    pub fn release(&self) {
        if let Some((key, shelf)) = self.key().zip(self.shelf()) {
            // SAFETY: writing NULL cannot fail, and then nothing refers to the shelf.
            unsafe {
                key.set(null_mut());
                heap::discard(shelf);
            }
        }
    }

    /// For the end of the program, or the unloading of a plug-in that holds the static library.
    /// After that, a thread that ends must not run this code.
    pub fn close(&self) {
        self.release();
        if let Some(key) = self.state.swap(CLOSED, AcqRel).checked_sub(FIRST_KEY) {
            // SAFETY: the key exists, and is withdrawn. A thread that has just read it finds NULL.
            unsafe { Key(key as u32).delete() };
        }
    }
}
