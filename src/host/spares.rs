//! Freed values that each thread keeps for its next new ones.

use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::{ThreadOwned, heap};

// An expression needs a few values of any usual size, and a container needs many short ones.
const FEW: usize = 16;
const BYTES_OF_FEW: usize = 8192;
const MANY: usize = 1024;
const BYTES_OF_MANY: usize = 256;

/// Values from [`heap::place`].
pub type Spares<T> = ThreadOwned<Shelf<T>>;

pub struct Shelf<T> {
    count: usize,
    /// The first `count` are initialised.
    values: [MaybeUninit<NonNull<T>>; MANY],
}

impl<T> Default for Shelf<T> {
    fn default() -> Self {
        Self { count: 0, values: [MaybeUninit::uninit(); _] }
    }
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
        for &value in &self.values[..self.count] {
            // SAFETY: `keep` was given it for good.
            unsafe { heap::discard(value.assume_init()) };
        }
    }
}

impl<T: Default> Spares<T> {
    /// A spare, or else a new value.
    #[inline(always)]
    pub fn take(&self) -> Option<NonNull<T>> {
        // SAFETY: the shelf is this thread's, and nothing is called while it is borrowed.
        let spare = self.at_hand().and_then(|mut shelf| unsafe { shelf.as_mut() }.pop());
        spare.or_else(|| self.take_by_key())
    }

    #[inline(never)]
    fn take_by_key(&self) -> Option<NonNull<T>> {
        // SAFETY: as in `take`.
        let spare = self.get().and_then(|mut shelf| unsafe { shelf.as_mut() }.pop());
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
            if !self.at_hand().is_some_and(|mut shelf| shelf.as_mut().offer(value, bytes)) {
                self.keep_by_key(value, bytes);
            }
        }
    }

    /// # Safety
    /// As for [`Self::keep`].
    #[inline(never)]
    unsafe fn keep_by_key(&'static self, value: NonNull<T>, bytes: usize) {
        let shelf = self.get_or_make();
        // SAFETY: as in `keep`.
        unsafe {
            if !shelf.is_some_and(|mut shelf| shelf.as_mut().offer(value, bytes)) {
                heap::discard(value);
            }
        }
    }
}
