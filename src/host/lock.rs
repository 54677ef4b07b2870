//! A lock for things that can be done without, such as caches.
//!
//! It gives up instead of sleeping. In a child of `fork`, a lock that one of the parent's threads
//! held is taken over, and what it guarded starts afresh.

use core::cell::UnsafeCell;
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::fork::InChild;

const SPINS: u32 = 64;
const YIELDS: u32 = 64;
const FREE: u32 = 0;

/// Differs from that of every ancestor of this process, and from [`FREE`].
static GENERATION: AtomicU32 = AtomicU32::new(1);
static NEXT_GENERATION: InChild = InChild::new({
    extern "C" fn advance() {
        GENERATION.fetch_add(2, Relaxed);
    }
    advance
});

pub trait Empty {
    const EMPTY: Self;
}

pub struct TryLock<T> {
    /// The generation of the holder, or [`FREE`].
    holder: AtomicU32,
    value: UnsafeCell<T>,
}

// SAFETY: `holder` admits one thread at a time to the value.
unsafe impl<T: Send> Sync for TryLock<T> {}

impl<T: Empty> TryLock<T> {
    pub const fn new() -> Self {
        Self { holder: AtomicU32::new(FREE), value: UnsafeCell::new(T::EMPTY) }
    }

    /// Runs `section`, which is brief and makes no callback, unless the lock stays taken for long.
    #[inline]
    pub fn with<R>(&self, section: impl FnOnce(&mut T) -> R) -> Option<R> {
        NEXT_GENERATION.register();
        if !self.take_from(FREE) && !self.wait() {
            return None;
        }
        // SAFETY: this thread is the holder, so no other refers to the value.
        let result = section(unsafe { &mut *self.value.get() });
        self.holder.store(FREE, Release);
        Some(result)
    }

    #[inline]
    fn take_from(&self, holder: u32) -> bool {
        self.holder.compare_exchange(holder, GENERATION.load(Relaxed), Acquire, Relaxed).is_ok()
    }

    #[cold]
    fn wait(&self) -> bool {
        for attempt in 0..SPINS + YIELDS {
            let holder = self.holder.load(Relaxed);
            if holder != GENERATION.load(Relaxed) && self.take_from(holder) {
                if holder != FREE {
                    // SAFETY: this thread is the holder. The old value may be half changed, so it
                    // is not dropped.
                    unsafe { self.value.get().write(T::EMPTY) };
                }
                return true;
            }
            if attempt < SPINS {
                core::hint::spin_loop();
            } else {
                std::thread::yield_now();
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Empty for u8 {
        const EMPTY: Self = 0;
    }

    #[test]
    fn a_child_takes_over_a_held_lock_and_keeps_a_free_one() {
        let (held, free) = (TryLock::<u8>::new(), TryLock::<u8>::new());
        free.with(|value| *value = 7);
        let status = held.with(|value| {
            *value = 9;
            assert_eq!(held.with(|_| ()), None);
            let mut status = -1;
            // SAFETY: the child only takes the locks, and exits.
            unsafe {
                let child = libc::fork();
                if child == 0 {
                    let found = [&held, &free].map(|lock| lock.with(|value| *value));
                    libc::_exit((found != [Some(0), Some(7)]).into());
                }
                libc::waitpid(child, &mut status, 0);
            }
            status
        });
        assert_eq!(status, Some(0));
    }
}
