//! A value that each thread has for itself, to keep memory in.
//!
//! A thread's value goes when it ends, and that of the thread that ends the program goes then. An
//! application with its own allocator sees every block come and go, so its threads get none.

use core::ffi::c_void;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Release};

use super::seats::{Seat, Seats};
use super::system::{self, Key, Routine};
use super::{allocator, heap, residence};

const UNOPENED: usize = 0;
const CLOSED: usize = 1;
const FIRST_KEY: usize = 2;

/// The pointers that it gives are to the calling thread's value, which no other thread touches.
pub struct ThreadOwned<V: 'static> {
    /// [`UNOPENED`], [`CLOSED`], or [`FIRST_KEY`] plus the key of each thread's value.
    state: AtomicUsize,
    seats: Seats<Held<V>>,
    at_exit: extern "C" fn(),
    in_child: extern "C" fn(),
}

/// It starts with the value, so that one pointer serves for both.
#[repr(C)]
struct Held<V: 'static> {
    value: V,
    seat: Option<&'static Seat<Self>>,
}

impl<V> Drop for Held<V> {
    fn drop(&mut self) {
        if let Some(seat) = self.seat {
            seat.leave();
        }
    }
}

impl<V> Routine for Held<V> {
    /// # Safety
    /// It is a value that is no longer stored.
    unsafe fn run(held: *mut c_void) {
        if let Some(held) = NonNull::new(held) {
            // SAFETY: every one comes from `heap::place`.
            unsafe { heap::discard(held.cast::<Self>()) };
        }
    }
}

impl<V: Default> ThreadOwned<V> {
    /// `at_exit` calls [`Self::close`], and `in_child` [`Self::forget_other_threads`].
    pub const fn new(at_exit: extern "C" fn(), in_child: extern "C" fn()) -> Self {
        Self { state: AtomicUsize::new(UNOPENED), seats: Seats::new(), at_exit, in_child }
    }

    fn key(&self) -> Option<Key> {
        Some(Key(self.state.load(Acquire).checked_sub(FIRST_KEY)? as u32))
    }

    /// The value, if it can be found without a call.
    #[inline(always)]
    pub fn at_hand(&self) -> Option<NonNull<V>> {
        self.seats.get().map(NonNull::cast)
    }

    /// The value, if there is one.
    pub fn get(&self) -> Option<NonNull<V>> {
        NonNull::new(self.key()?.get().cast())
    }

    /// The value, which is made if it can be.
    pub fn get_or_make(&'static self) -> Option<NonNull<V>> {
        self.get().or_else(|| self.make())
    }

    #[cold]
    fn make(&'static self) -> Option<NonNull<V>> {
        if self.state.load(Acquire) == UNOPENED {
            self.open();
        }
        let key = self.key()?;
        let mut held = heap::place(Held { value: V::default(), seat: None }).ok()?;
        // SAFETY: the key's routine takes such a block, which is freed here only if it was not stored.
        unsafe {
            if !key.set(held.as_ptr().cast()) {
                heap::discard(held);
                return None;
            }
            held.as_mut().seat = self.seats.take(held);
        }
        Some(held.cast())
    }

    fn open(&self) {
        residence::require();
        let can_close = !allocator::is_custom()
            && system::at_exit(self.at_exit)
            && system::at_fork(self.in_child);
        let key = can_close.then(Key::new::<Held<V>>).flatten();
        let state = key.map_or(CLOSED, |key| FIRST_KEY + key.0 as usize);
        if self.state.compare_exchange(UNOPENED, state, AcqRel, Acquire).is_err()
            && let Some(key) = key
        {
            // SAFETY: the key was never published.
            unsafe { key.delete() };
        }
    }

    /// Drops the calling thread's value.
    pub fn release(&self) {
        if let Some((key, value)) = self.key().zip(self.get()) {
            // SAFETY: writing NULL cannot fail, and then nothing refers to the value.
            unsafe {
                key.set(null_mut());
                heap::discard(value.cast::<Held<V>>());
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
