//! Mending, in a child of `fork`, what the threads that it did not inherit left half done.

use core::sync::atomic::{AtomicBool, Ordering};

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
            // SAFETY: `mend` is a safe function, and the C library forgets it if it is unloaded.
            let status = unsafe { libc::pthread_atfork(None, None, Some(self.mend)) };
            self.registered.store(status == 0, Ordering::Release);
        }
    }
}
