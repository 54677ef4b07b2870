//! What all threads would write to is kept in several copies, so that each thread mostly has its own.

use super::system;

/// The calling thread's choice among `count`, which is a power of two.
#[inline]
pub fn own(count: usize) -> usize {
    of(system::thread_pointer().unwrap_or_else(system::thread_id), count)
}

#[inline]
pub fn of(thread: usize, count: usize) -> usize {
    ((thread as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - count.ilog2())) as usize
}

/// All of `count`, from the calling thread's own on.
#[inline]
pub fn from_own(count: usize) -> impl Iterator<Item = usize> {
    let own = own(count);
    (0..count).map(move |step| (own + step) % count)
}

/// Keeps a value a cache line away from the next.
#[repr(C)]
pub struct Padded<T>(pub T, [u8; 56]);

impl<T> Padded<T> {
    pub const fn new(value: T) -> Self {
        Self(value, [0; _])
    }
}
