//! A word that any thread may change, and that the shortest calls read.

use core::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub struct Setting(AtomicU64);

impl Setting {
    pub const fn new(value: u64) -> Self {
        Self(AtomicU64::new(value))
    }

    pub fn set(&self, value: u64) {
        self.0.store(value, Relaxed);
    }

    /// Sets it, unless it is other than 0 already.
    pub fn set_once(&self, value: u64) {
        let _ = self.0.compare_exchange(0, value, Relaxed, Relaxed);
    }

    /// A relaxed load. In this form, one load may serve all the uses in a call.
    #[cfg(target_arch = "x86_64")]
    #[inline]
    pub fn get(&self) -> u64 {
        let value;
        // SAFETY: an aligned `mov` is atomic.
        unsafe {
            core::arch::asm!(
                "mov {}, [{}]", lateout(reg) value, in(reg) self.0.as_ptr(),
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        value
    }

    #[cfg(not(target_arch = "x86_64"))]
    #[inline]
    pub fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }
}
