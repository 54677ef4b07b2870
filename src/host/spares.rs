//! Freed values that each thread keeps for its next new ones.
//!
//! A thread's spares go when it ends, and those of the thread that ends the program go then. An
//! application with its own allocator sees every block come and go, so it gets none.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Release};

use super::system::{self, Key, Routine};
use super::{allocator, heap, residence};

// An expression needs a few values of any usual size, and a container needs many short ones.
const FEW: usize = 16;
const BYTES_OF_FEW: usize = 8192;
const MANY: usize = 1024;
const BYTES_OF_MANY: usize = 256;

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
    /// The first `count` are initialised.
    values: [MaybeUninit<NonNull<T>>; MANY],
}

impl<T> Shelf<T> {
    /// Takes a value of so many bytes if there is room for it, and tells whether there was.
    #[inline]
    fn offer(&mut self, value: NonNull<T>, bytes: usize) -> bool {
        let most_bytes = if self.count < FEW { BYTES_OF_FEW } else { BYTES_OF_MANY };
        let has_room = self.count < MANY && bytes <= most_bytes;
        if has_room {
            self.values[self.count].write(value);
            self.count += 1;
        }
        has_room
    }
}

impl<T> Drop for Shelf<T> {
    fn drop(&mut self) {
        for &value in &self.values[..self.count] {
            // SAFETY: `keep` was given it for good.
            unsafe { heap::discard(value.assume_init()) };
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
        // SAFETY: the shelf is this thread's, and nothing is called while it is borrowed. The value
        // is among the first `count`.
        unsafe {
            let shelf = self.shelf()?.as_mut();
            let value = shelf.values.get(shelf.count.wrapping_sub(1))?.assume_init();
            shelf.count -= 1;
            Some(value)
        }
    }

    /// Keeps a value that holds so many bytes, or else frees it.
    ///
    /// # Safety
    /// As for [`heap::discard`].
    #[inline(always)]
    pub unsafe fn keep(&self, value: NonNull<T>, bytes: usize) {
        // SAFETY: as in `take`; and the caller gives up the value.
        unsafe {
            if !self.shelf().is_some_and(|mut shelf| shelf.as_mut().offer(value, bytes)) {
                self.keep_first_or_discard(value, bytes);
            }
        }
    }

    /// # Safety
    /// As for [`Self::keep`].
    #[inline(never)]
    unsafe fn keep_first_or_discard(&self, value: NonNull<T>, bytes: usize) {
        let shelf = if self.shelf().is_none() { self.new_shelf() } else { None };
        // SAFETY: as in `keep`.
        unsafe {
            if !shelf.is_some_and(|mut shelf| shelf.as_mut().offer(value, bytes)) {
                heap::discard(value);
            }
        }
    }

    #[cold]
    #[inline(never)]
    fn new_shelf(&self) -> Option<NonNull<Shelf<T>>> {
        if self.state.load(Acquire) == UNOPENED {
            self.open();
        }
        let key = self.key()?;
        let shelf = heap::place(Shelf { count: 0, values: [MaybeUninit::uninit(); _] }).ok()?;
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
        residence::require();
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

    /// For the end of the program, where no key's destructor runs.
    pub fn close(&self) {
        self.release();
        self.state.store(CLOSED, Release);
    }
}
