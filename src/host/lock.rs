//! A lock that gives up.
//!
//! It guards only things that can be done without, such as caches. So a child forked while
//! another thread held it loses some speed, where an ordinary mutex would hang.

use core::cell::UnsafeCell;
use core::sync::atomic::{AtomicBool, Ordering};

const SPINS: u32 = 64;
const YIELDS: u32 = 64;

pub struct TryLock<T> {
    held: AtomicBool,
    value: UnsafeCell<T>,
}

// SAFETY: `held` admits one thread at a time to the value.
unsafe impl<T: Send> Sync for TryLock<T> {}

impl<T> TryLock<T> {
    pub const fn new(value: T) -> Self {
        Self { held: AtomicBool::new(false), value: UnsafeCell::new(value) }
    }

    /// Runs `section`, which should be brief, unless the lock stays taken for too long.
    #[inline]
    pub fn with<R>(&self, section: impl FnOnce(&mut T) -> R) -> Option<R> {
        if self.held.swap(true, Ordering::Acquire) && !self.wait() {
            return None;
        }
        // SAFETY: this thread set `held`, so no other refers to the value.
        let result = section(unsafe { &mut *self.value.get() });
        self.held.store(false, Ordering::Release);
        Some(result)
    }

    #[cold]
    fn wait(&self) -> bool {
        (0..SPINS + YIELDS).any(|attempt| {
            if attempt < SPINS {
                core::hint::spin_loop();
            } else {
                std::thread::yield_now();
            }
            !self.held.load(Ordering::Relaxed) && !self.held.swap(true, Ordering::Acquire)
        })
    }
}
