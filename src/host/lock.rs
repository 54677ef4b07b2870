//! Locks for things that can be done without, such as caches.
//!
//! They give up instead of sleeping. In a child of `fork`, a lock that one of the parent's threads
//! held is taken over, and what that thread may have been changing starts afresh.

use core::cell::UnsafeCell;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicU32};

use super::fork::InChild;
use super::stripe::{self, Padded};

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

/// The generation of its holder, or [`FREE`].
struct Latch(AtomicU32);

/// Opens its latch when it is dropped.
struct Held<'a> {
    latch: &'a Latch,
    /// From a thread that was left behind by `fork`.
    is_taken_over: bool,
}

impl Latch {
    const fn new() -> Self {
        Self(AtomicU32::new(FREE))
    }

    #[inline]
    fn try_take(&self) -> Option<Held<'_>> {
        NEXT_GENERATION.register();
        let (holder, me) = (self.0.load(Relaxed), GENERATION.load(Relaxed));
        let is_taken =
            holder != me && self.0.compare_exchange(holder, me, Acquire, Relaxed).is_ok();
        is_taken.then(|| Held { latch: self, is_taken_over: holder != FREE })
    }
}

impl Drop for Held<'_> {
    #[inline]
    fn drop(&mut self) {
        self.latch.0.store(FREE, Release);
    }
}

/// Repeats `attempt` for a short while.
#[inline]
fn insisting<R>(mut attempt: impl FnMut() -> Option<R>) -> Option<R> {
    (0..SPINS + YIELDS).find_map(|failures| {
        match failures {
            0 => {}
            1..SPINS => core::hint::spin_loop(),
            _ => std::thread::yield_now(),
        }
        attempt()
    })
}

/// Its sections are brief, and make no callback.
pub struct TryLock<T> {
    latch: Latch,
    value: UnsafeCell<T>,
}

// SAFETY: the latch admits one thread at a time to the value.
unsafe impl<T: Send> Sync for TryLock<T> {}

impl<T: Empty> TryLock<T> {
    pub const fn new() -> Self {
        Self { latch: Latch::new(), value: UnsafeCell::new(T::EMPTY) }
    }

    /// Runs `section`, unless the lock stays taken for long.
    #[inline]
    pub fn with<R>(&self, section: impl FnOnce(&mut T) -> R) -> Option<R> {
        insisting(|| self.latch.try_take()).map(|held| self.enter(held, section))
    }

    /// Runs `section`, unless the lock is taken.
    #[inline]
    pub fn if_free<R>(&self, section: impl FnOnce(&mut T) -> R) -> Option<R> {
        self.latch.try_take().map(|held| self.enter(held, section))
    }

    #[inline]
    fn enter<R>(&self, held: Held, section: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: this thread holds the latch. A value that may be half changed is not dropped.
        unsafe {
            if held.is_taken_over {
                self.value.get().write(T::EMPTY);
            }
            section(&mut *self.value.get())
        }
    }
}

const READERS: usize = 16;

/// A lock whose readers neither wait for each other nor write to the same place. A reader takes any one of its
/// latches, and a writer all.
pub struct ReadMostly<T> {
    latches: [Padded<Latch>; READERS],
    /// It stays set in a child of `fork` that a writer left behind.
    is_changing: AtomicBool,
    value: UnsafeCell<T>,
}

// SAFETY: the value is changed only under all the latches, and read only under one.
unsafe impl<T: Send + Sync> Sync for ReadMostly<T> {}

impl<T: Empty> ReadMostly<T> {
    pub const fn new() -> Self {
        Self {
            latches: [const { Padded::new(Latch::new()) }; _],
            is_changing: AtomicBool::new(false),
            value: UnsafeCell::new(T::EMPTY),
        }
    }

    /// Runs `section`, unless a writer stays for long.
    #[inline]
    pub fn read<R>(&self, section: impl FnOnce(&T) -> R) -> Option<R> {
        let _held =
            insisting(|| stripe::from_own(READERS).find_map(|i| self.latches[i].0.try_take()))?;
        // SAFETY: the latch keeps writers out, and none has left the value half changed.
        (!self.is_changing.load(Relaxed)).then(|| section(unsafe { &*self.value.get() }))
    }

    /// Runs `section`, unless another thread stays for long.
    pub fn write<R>(&self, section: impl FnOnce(&mut T) -> R) -> Option<R> {
        let mut held = [const { None }; READERS];
        for (held, latch) in held.iter_mut().zip(&self.latches) {
            *held = Some(insisting(|| latch.0.try_take())?);
        }
        // SAFETY: this thread holds every latch. A value that may be half changed is not dropped.
        let outcome = unsafe {
            if self.is_changing.swap(true, Acquire) {
                self.value.get().write(T::EMPTY);
            }
            section(&mut *self.value.get())
        };
        self.is_changing.store(false, Release);
        Some(outcome)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Empty for u8 {
        const EMPTY: Self = 0;
    }

    fn holds_in_a_child(check: impl FnOnce() -> bool) -> bool {
        let mut status = -1;
        // SAFETY: the child only takes locks, and exits.
        unsafe {
            let child = libc::fork();
            if child == 0 {
                libc::_exit((!check()).into());
            }
            libc::waitpid(child, &mut status, 0);
        }
        status == 0
    }

    #[test]
    fn a_child_takes_over_a_held_lock_and_keeps_a_free_one() {
        let (held, free) = (TryLock::<u8>::new(), TryLock::<u8>::new());
        free.with(|value| *value = 7);
        let verdict = held.with(|value| {
            *value = 9;
            assert_eq!([held.with(|_| ()), held.if_free(|_| ())], [None; 2]);
            holds_in_a_child(|| {
                [&held, &free].map(|lock| lock.with(|value| *value)) == [Some(0), Some(7)]
            })
        });
        assert_eq!(verdict, Some(true));
    }

    #[test]
    fn readers_admit_each_other_and_a_child_distrusts_only_a_writer() {
        let lock = ReadMostly::<u8>::new();
        let (read, write) = (|| lock.read(|value| *value), || lock.write(|value| *value));
        let under_writer = lock.write(|value| {
            *value = 9;
            read().is_none()
                && holds_in_a_child(|| [read(), write(), read()] == [None, Some(0), Some(0)])
        });
        let under_reader = lock.read(|_| {
            [read(), write()] == [Some(9), None] && holds_in_a_child(|| write() == Some(9))
        });
        assert_eq!([under_writer, under_reader], [Some(true); 2]);
    }
}
