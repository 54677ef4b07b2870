//! The processors that the calling thread may run on.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub use affinity::Cpus;
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub use unknown::Cpus;

fn online() -> u32 {
    // SAFETY: `sysconf` only reads a setting.
    unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.max(1) as u32
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod affinity {
    /// `None` if the system would not say.
    pub struct Cpus(Option<libc::cpu_set_t>);

    const SIZE: usize = size_of::<libc::cpu_set_t>();

    impl Cpus {
        pub fn allowed() -> Self {
            // SAFETY: all zeros is an empty set, and the call is told its size.
            unsafe {
                let mut set = core::mem::zeroed();
                Self((libc::sched_getaffinity(0, SIZE, &mut set) == 0).then_some(set))
            }
        }

        pub fn count(&self) -> u32 {
            // SAFETY: it only counts bits.
            self.0.map_or_else(super::online, |set| unsafe { libc::CPU_COUNT(&set) } as u32)
        }

        /// Keeps a new thread off the caller's processor. Linux often queues it there, where it
        /// waits for milliseconds.
        pub fn start_elsewhere(&self, attributes: &mut libc::pthread_attr_t) {
            // SAFETY: the index is checked to be within the set, and the call is told its size.
            unsafe {
                let here = libc::sched_getcpu() as usize;
                if let Some(mut others) = self.0.filter(|_| self.count() > 1 && here < 8 * SIZE) {
                    libc::CPU_CLR(here, &mut others);
                    libc::pthread_attr_setaffinity_np(attributes, SIZE, &others);
                }
            }
        }

        /// Lets the calling thread run on all of them.
        pub fn allow(&self) {
            if let Some(set) = &self.0 {
                // SAFETY: the call is told the size of the set.
                unsafe { libc::sched_setaffinity(0, SIZE, set) };
            }
        }
    }
}

/// Elsewhere, placing threads is left to the system.
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
mod unknown {
    pub struct Cpus;

    impl Cpus {
        pub fn allowed() -> Self {
            Self
        }

        pub fn count(&self) -> u32 {
            super::online()
        }

        pub fn start_elsewhere(&self, _: &mut libc::pthread_attr_t) {}

        pub fn allow(&self) {}
    }
}
