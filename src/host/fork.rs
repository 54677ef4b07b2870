//! Mending, in a child of `fork`, what the threads that it did not inherit left half done.

use core::sync::atomic::{AtomicBool, Ordering};

use super::system;

/// A function that runs in each child, while that has only one thread.
pub struct InChild {
    mend: extern "C" fn(),
    registered: AtomicBool,
}

impl InChild {
    /// Threads that race may each register `mend`, so running it twice must do no harm.
    pub const fn new(mend: extern "C" fn()) -> Self {
        Self { mend, registered: AtomicBool::new(false) }
    }

    /// Comes before the work that would need mending. If it fails, the next call tries again.
    #[inline]
    pub fn register(&self) {
        if !self.registered.load(Ordering::Acquire) {
            self.registered.store(system::at_fork(self.mend), Ordering::Release);
        }
    }
}
