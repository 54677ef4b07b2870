//! A few freed values that each thread keeps for its next new ones.
//!
//! A thread's spares go when it ends, and those of the thread that ends the program go then. An
//! application with its own allocator sees every block come and go, so it gets none.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::ptr::{NonNull, null};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

use super::{allocator, heap};

const PER_THREAD: usize = 8;

const UNOPENED: usize = 0;
const CLOSED: usize = 1;
const FIRST_KEY: usize = 2;

/// Values from [`heap::place`].
pub struct Spares<T> {
    /// [`UNOPENED`], [`CLOSED`], or [`FIRST_KEY`] plus the pthread key of each thread's shelf.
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

impl<T> Spares<T> {
    /// `at_exit` calls [`Self::close`].
    pub const fn new(at_exit: extern "C" fn()) -> Self {
        Self { state: AtomicUsize::new(UNOPENED), at_exit, values: PhantomData }
    }

    #[inline]
    fn key(&self) -> Option<libc::pthread_key_t> {
        Some(self.state.load(Acquire).checked_sub(FIRST_KEY)? as _)
    }

    /// The calling thread's, which no other thread touches.
    #[inline]
    fn shelf(&self) -> Option<NonNull<Shelf<T>>> {
        // SAFETY: the key exists.
        NonNull::new(unsafe { libc::pthread_getspecific(self.key()?) }.cast())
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
        // SAFETY: the key exists, and the shelf is freed only if it was not stored.
        unsafe {
            if libc::pthread_setspecific(key, shelf.as_ptr().cast()) != 0 {
                heap::discard(shelf);
                return None;
            }
        }
        Some(shelf)
    }

    fn open(&self) {
        let mut key = 0;
        // SAFETY: the key's values are shelves, and it is deleted only if it was not published.
        unsafe {
            let is_made = !allocator::is_custom()
                && libc::atexit(self.at_exit) == 0
                && libc::pthread_key_create(&mut key, Some(Self::discard_shelf)) == 0;
            let state = if is_made { FIRST_KEY + key as usize } else { CLOSED };
            if self.state.compare_exchange(UNOPENED, state, AcqRel, Acquire).is_err() && is_made {
                libc::pthread_key_delete(key);
            }
        }
    }

    /// # Safety
    /// It is a shelf that is no longer stored.
    unsafe extern "C" fn discard_shelf(shelf: *mut c_void) {
        if let Some(shelf) = NonNull::new(shelf) {
            // SAFETY: every shelf comes from `heap::place`.
            unsafe { heap::discard(shelf.cast::<Shelf<T>>()) };
        }
    }

    /// Frees the calling thread's spares.
    pub fn release(&self) {
        if let Some((key, shelf)) = self.key().zip(self.shelf()) {
            // SAFETY: the key exists, and writing NULL to it cannot fail.
            unsafe {
                libc::pthread_setspecific(key, null());
                Self::discard_shelf(shelf.as_ptr().cast());
            }
        }
    }

    /// For the end of the program, or the unloading of a plug-in that holds the static library.
    /// After that, a thread that ends must not run this code.
    pub fn close(&self) {
        self.release();
        if let Some(key) = self.state.swap(CLOSED, AcqRel).checked_sub(FIRST_KEY) {
            // SAFETY: the key exists, and is withdrawn. A thread that has just read it finds NULL.
            unsafe { libc::pthread_key_delete(key as _) };
        }
    }
}
