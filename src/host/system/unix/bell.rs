//! Sleeping until another thread rings. The standard library's locks may allocate.

use core::cell::UnsafeCell;

/// It must not move once it has been used.
pub struct Bell(UnsafeCell<libc::pthread_mutex_t>, UnsafeCell<libc::pthread_cond_t>);

impl Bell {
    pub fn new() -> Self {
        Self(libc::PTHREAD_MUTEX_INITIALIZER.into(), libc::PTHREAD_COND_INITIALIZER.into())
    }

    /// Whoever makes `is_waiting` false must then [`ring`](Self::ring).
    pub fn wait_while(&self, is_waiting: impl Fn() -> bool) {
        // SAFETY: both are initialised, and the wait holds the mutex.
        unsafe {
            libc::pthread_mutex_lock(self.0.get());
            while is_waiting() {
                libc::pthread_cond_wait(self.1.get(), self.0.get());
            }
            libc::pthread_mutex_unlock(self.0.get());
        }
    }

    pub fn ring(&self) {
        // SAFETY: both are initialised.
        unsafe {
            libc::pthread_mutex_lock(self.0.get());
            libc::pthread_mutex_unlock(self.0.get());
            libc::pthread_cond_signal(self.1.get());
        }
    }
}

impl Drop for Bell {
    fn drop(&mut self) {
        // SAFETY: nobody else has the bell, so nobody waits.
        unsafe {
            libc::pthread_cond_destroy(self.1.get());
            libc::pthread_mutex_destroy(self.0.get());
        }
    }
}
