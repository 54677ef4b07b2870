//! A quicker way to a thread's own pointer than the system's key, which takes a call.
//!
//! The address of a thread's own data picks a seat. A thread that finds it taken does without.

use core::ptr::{NonNull, null_mut};
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicPtr, AtomicUsize};

use super::stripe;
use super::system::thread_pointer;

const COUNT: usize = 128;
const VACANT: usize = 0;

pub struct Seats<T>([Seat<T>; COUNT]);

/// Only its owner reads or writes the value.
pub struct Seat<T> {
    owner: AtomicUsize,
    value: AtomicPtr<T>,
}

impl<T> Seats<T> {
    pub const fn new() -> Self {
        Self(
            [const { Seat { owner: AtomicUsize::new(VACANT), value: AtomicPtr::new(null_mut()) } };
                _],
        )
    }

    #[inline]
    fn of(&self, thread: usize) -> &Seat<T> {
        &self.0[stripe::of(thread, COUNT)]
    }

    /// The calling thread's value, if it has a seat.
    #[inline]
    pub fn get(&self) -> Option<NonNull<T>> {
        let thread = thread_pointer()?;
        let seat = self.of(thread);
        NonNull::new(seat.value.load(Relaxed)).filter(|_| seat.owner.load(Relaxed) == thread)
    }

    /// The thread must [leave](Seat::leave) the seat before it ends, as a later one may get its address.
    pub fn take(&self, value: NonNull<T>) -> Option<&Seat<T>> {
        let thread = thread_pointer()?;
        let seat = self.of(thread);
        seat.owner.compare_exchange(VACANT, thread, Acquire, Relaxed).ok()?;
        seat.value.store(value.as_ptr(), Relaxed);
        Some(seat)
    }

    /// For a child of `fork`, in which the other threads have ended without leaving.
    pub fn keep_only_own(&self) {
        for seat in self.0.iter().filter(|seat| Some(seat.owner.load(Relaxed)) != thread_pointer())
        {
            seat.leave();
        }
    }
}

impl<T> Seat<T> {
    pub fn leave(&self) {
        self.owner.store(VACANT, Release);
    }
}

#[cfg(all(test, target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn more_threads_than_seats_each_find_their_own_value_or_none() {
        let (seats, seated, barrier) = (Seats::new(), AtomicUsize::new(0), Barrier::new(2 * COUNT));
        std::thread::scope(|scope| {
            for _ in 0..2 * COUNT {
                scope.spawn(|| {
                    let mut value = 0u8;
                    let own = NonNull::from(&mut value);
                    let seat = seats.take(own);
                    barrier.wait();
                    assert_eq!(seats.get(), seat.map(|_| own));
                    seated.fetch_add(seat.map(Seat::leave).is_some().into(), Relaxed);
                    assert_eq!(seats.get(), None);
                });
            }
        });
        assert!((COUNT / 2..=COUNT).contains(&seated.into_inner()));
    }
}
