//! Freed values that each thread keeps for its next new ones.
//!
//! A thread's spares go when it ends, and those of the thread that ends the program go then. An
//! application with its own allocator sees every block come and go, so it gets none.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Release};

use super::seats::{Seat, Seats};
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
pub struct Spares<T: 'static> {
    /// [`UNOPENED`], [`CLOSED`], or [`FIRST_KEY`] plus the key of each thread's shelf.
    state: AtomicUsize,
    seats: Seats<Shelf<T>>,
    at_exit: extern "C" fn(),
    in_child: extern "C" fn(),
}

struct Shelf<T: 'static> {
    seat: Option<&'static Seat<Self>>,
    count: usize,
    /// The first `count` are initialised.
    values: [MaybeUninit<NonNull<T>>; MANY],
}

impl<T> Shelf<T> {
    #[inline]
    fn pop(&mut self) -> Option<NonNull<T>> {
        // SAFETY: it is among the first `count`.
        let value = unsafe { self.values.get(self.count.wrapping_sub(1))?.assume_init() };
        self.count -= 1;
        Some(value)
    }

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
        if let Some(seat) = self.seat {
            seat.leave();
        }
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

impl<T: Default> Spares<T> {
    /// `at_exit` calls [`Self::close`], and `in_child` [`Self::forget_other_threads`].
    pub const fn new(at_exit: extern "C" fn(), in_child: extern "C" fn()) -> Self {
        Self { state: AtomicUsize::new(UNOPENED), seats: Seats::new(), at_exit, in_child }
    }

    fn key(&self) -> Option<Key> {
        Some(Key(self.state.load(Acquire).checked_sub(FIRST_KEY)? as u32))
    }

    /// The calling thread's, which no other thread touches.
    fn shelf(&self) -> Option<NonNull<Shelf<T>>> {
        NonNull::new(self.key()?.get().cast())
    }

    /// A spare, or else a new value.
    #[inline(always)]
    pub fn take(&self) -> Option<NonNull<T>> {
        // SAFETY: the shelf is this thread's, and nothing is called while it is borrowed.
        let spare = self.seats.get().and_then(|mut shelf| unsafe { shelf.as_mut() }.pop());
        spare.or_else(|| self.take_by_key())
    }

    #[inline(never)]
    fn take_by_key(&self) -> Option<NonNull<T>> {
        // SAFETY: as in `take`.
        let spare = self.shelf().and_then(|mut shelf| unsafe { shelf.as_mut() }.pop());
        spare.or_else(|| heap::place(T::default()).ok())
    }

    /// Keeps a value that holds so many bytes, or else frees it.
    ///
    /// # Safety
    /// As for [`heap::discard`].
    #[inline(always)]
    pub unsafe fn keep(&'static self, value: NonNull<T>, bytes: usize) {
        // SAFETY: as in `take`; and the caller gives up the value.
        unsafe {
            if !self.seats.get().is_some_and(|mut shelf| shelf.as_mut().offer(value, bytes)) {
                self.keep_by_key(value, bytes);
            }
        }
    }

    /// # Safety
    /// As for [`Self::keep`].
    #[inline(never)]
    unsafe fn keep_by_key(&'static self, value: NonNull<T>, bytes: usize) {
        let shelf = self.shelf().or_else(|| self.new_shelf());
        // SAFETY: as in `keep`.
        unsafe {
            if !shelf.is_some_and(|mut shelf| shelf.as_mut().offer(value, bytes)) {
                heap::discard(value);
            }
        }
    }

    #[cold]
    fn new_shelf(&'static self) -> Option<NonNull<Shelf<T>>> {
        if self.state.load(Acquire) == UNOPENED {
            self.open();
        }
        let key = self.key()?;
        let empty = Shelf { seat: None, count: 0, values: [MaybeUninit::uninit(); _] };
        let mut shelf = heap::place(empty).ok()?;
        // SAFETY: the key's routine takes a shelf, which is freed here only if it was not stored.
        unsafe {
            if !key.set(shelf.as_ptr().cast()) {
                heap::discard(shelf);
                return None;
            }
            shelf.as_mut().seat = self.seats.take(shelf);
        }
        Some(shelf)
    }

    fn open(&self) {
        residence::require();
        let can_close = !allocator::is_custom()
            && system::at_exit(self.at_exit)
            && system::at_fork(self.in_child);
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

    pub fn forget_other_threads(&self) {
        self.seats.keep_only_own();
    }

    /// For the end of the program, where no key's destructor runs.
    pub fn close(&self) {
        self.release();
        self.state.store(CLOSED, Release);
    }
}
