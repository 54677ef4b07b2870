//! A bounded cache that any number of threads may fill, read and empty.

use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::Relaxed;

use super::claims::{Claim, claim};
use super::lock::{Empty, ReadMostly};
use super::shared::{Lender, Shared};
use crate::error::Result;

/// A value that knows how much memory it holds.
pub trait Weigh {
    fn bytes(&self) -> usize;
}

struct Entry<T> {
    key: u64,
    last_used: AtomicU64,
    value: Lender<T>,
}

struct Entries<T, const SLOTS: usize> {
    slots: [Option<Entry<T>>; SLOTS],
    /// It moves only with a new entry, so that readers seldom write.
    clock: u64,
}

impl<T, const SLOTS: usize> Empty for Entries<T, SLOTS> {
    const EMPTY: Self = Self { slots: [const { None }; SLOTS], clock: 0 };
}

/// Keeps up to `SLOTS` values within a budget of bytes, dropping the least recently used.
pub struct Cache<T, const SLOTS: usize> {
    entries: ReadMostly<Entries<T, SLOTS>>,
    budget: usize,
}

impl<T: Weigh, const SLOTS: usize> Cache<T, SLOTS> {
    pub const fn new(budget: usize) -> Self {
        Self { entries: ReadMostly::new(), budget }
    }

    #[inline]
    pub fn get(&self, key: u64) -> Option<Shared<T>> {
        self.entries.read(|entries| {
            let entry = entries.slots.iter().flatten().find(|entry| entry.key == key)?;
            if entry.last_used.load(Relaxed) != entries.clock {
                entry.last_used.store(entries.clock, Relaxed);
            }
            Some(entry.value.lend())
        })?
    }

    /// The value under `key`. If there is none, `make` gives it, with so much `work` in the units of a tick.
    #[inline]
    pub fn get_or_make(
        &self,
        key: u64,
        work: impl FnOnce() -> f64,
        make: impl FnOnce() -> Result<T>,
    ) -> Result<Shared<T>> {
        self.get(key).map_or_else(|| self.make_once(key, work(), |_| true, make), Ok)
    }

    /// For a value that was missing, or not one that `suits`. Of threads that come together, one makes it.
    #[cold]
    pub fn make_once(
        &self,
        key: u64,
        work: f64,
        suits: impl FnOnce(&T) -> bool,
        make: impl FnOnce() -> Result<T>,
    ) -> Result<Shared<T>> {
        let _claim = self.claim(key, work)?;
        self.get(key).filter(|value| suits(value)).map_or_else(|| self.insert(key, make()?), Ok)
    }

    /// For what [`Self::make_once`] cannot do. The value may be there when this returns.
    pub fn claim(&self, key: u64, work: f64) -> Result<Claim> {
        claim((core::ptr::from_ref(self).addr(), key), work)
    }

    /// Shares `value`, and keeps it under `key` if the budget allows.
    pub fn insert(&self, key: u64, value: T) -> Result<Shared<T>> {
        let value = Lender::new(value)?;
        let (shared, mut incoming) = (value.lend(), Some(value));
        if let Some(room) = self.budget.checked_sub(shared.bytes()) {
            // Evicted values are freed outside the lock.
            while self
                .entries
                .write(|entries| entries.offer(key, &mut incoming, room))
                .flatten()
                .is_some()
            {}
        }
        Ok(shared)
    }

    pub fn clear(&self) {
        self.entries
            .write(|entries| core::mem::replace(&mut entries.slots, [const { None }; SLOTS]));
    }
}

impl<T: Weigh, const SLOTS: usize> Entries<T, SLOTS> {
    /// Stores `incoming`, or else returns an entry that stands in its way.
    fn offer(
        &mut self,
        key: u64,
        incoming: &mut Option<Lender<T>>,
        room: usize,
    ) -> Option<Entry<T>> {
        let held: usize = self.slots.iter().flatten().map(|entry| entry.value.bytes()).sum();
        let replaces = self.slots.iter().flatten().any(|entry| entry.key == key);
        match self.slots.iter_mut().find(|slot| slot.is_none()) {
            Some(free) if held <= room && !replaces => {
                *free = Some(Entry {
                    key,
                    last_used: (self.clock + 1).into(),
                    value: incoming.take()?,
                });
                self.clock += 2;
                None
            }
            _ => {
                let rank = |entry: &Entry<T>| (entry.key != key, entry.last_used.load(Relaxed));
                let taken = self.slots.iter_mut().filter(|slot| slot.is_some());
                taken.min_by_key(|slot| slot.as_ref().map(rank))?.take()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::time::Duration;

    use super::*;

    impl Weigh for usize {
        fn bytes(&self) -> usize {
            *self
        }
    }

    fn keys(cache: &Cache<usize, 3>) -> Vec<u64> {
        (0..10).filter(|&key| cache.get(key).is_some()).collect()
    }

    #[test]
    fn evicts_the_least_recently_used_when_slots_run_out() {
        let cache = Cache::new(100);
        for key in [1, 2, 3, 1, 4] {
            cache.get_or_make(key, || 0.0, || Ok(1)).unwrap();
        }
        assert_eq!(keys(&cache), [1, 3, 4]);
    }

    #[test]
    fn threads_that_want_the_same_value_make_it_once() {
        let (cache, made, barrier) =
            (Cache::<usize, 3>::new(100), AtomicU64::new(0), Barrier::new(8));
        let make = || {
            std::thread::sleep(Duration::from_millis(20));
            Ok(made.fetch_add(1, Relaxed) as usize + 5)
        };
        std::thread::scope(|scope| {
            for _ in 0..8 {
                scope.spawn(|| {
                    barrier.wait();
                    assert_eq!(*cache.get_or_make(1, || 1e10, make).unwrap(), 5);
                });
            }
        });
    }

    #[test]
    fn a_maker_that_waits_for_a_waiter_or_for_itself_is_given_up_on() {
        let cache = Cache::<usize, 3>::new(100);
        let get = |key, work, make: &dyn Fn() -> usize| {
            *cache.get_or_make(key, || work, || Ok(make())).unwrap()
        };
        let on_another_thread =
            || std::thread::scope(|scope| scope.spawn(|| get(1, 1e6, &|| 5)).join().unwrap());
        assert_eq!(get(1, 1e6, &on_another_thread), 5);
        assert_eq!(get(2, 1e15, &|| get(2, 1e15, &|| 6)), 6);
    }

    #[test]
    fn stays_within_its_budget() {
        let cache = Cache::new(100);
        for (key, bytes) in [(1, 40), (2, 40), (3, 40), (4, 101)] {
            assert_eq!(*cache.insert(key, bytes).unwrap(), bytes);
        }
        assert_eq!(keys(&cache), [2, 3]);
    }

    #[test]
    fn a_value_outlives_its_replacement_and_the_cache() {
        let cache = Cache::new(100);
        let first = cache.insert(1, 5).unwrap();
        cache.insert(1, 6).unwrap();
        assert_eq!(*cache.get(1).unwrap(), 6);
        cache.clear();
        assert_eq!((*first, keys(&cache)), (5, vec![]));
    }
}
