//! A bounded cache that any number of threads may fill, read and empty.

use super::Shared;
use super::lock::{Empty, TryLock};
use crate::error::Result;

/// A value that knows how much memory it holds.
pub trait Weigh {
    fn bytes(&self) -> usize;
}

struct Entry<T> {
    key: u64,
    last_used: u64,
    value: Shared<T>,
}

struct Entries<T, const SLOTS: usize> {
    slots: [Option<Entry<T>>; SLOTS],
    clock: u64,
}

impl<T, const SLOTS: usize> Empty for Entries<T, SLOTS> {
    const EMPTY: Self = Self { slots: [const { None }; SLOTS], clock: 0 };
}

/// Keeps up to `SLOTS` values within a budget of bytes, dropping the least recently used.
pub struct Cache<T, const SLOTS: usize> {
    entries: TryLock<Entries<T, SLOTS>>,
    budget: usize,
}

impl<T: Weigh, const SLOTS: usize> Cache<T, SLOTS> {
    pub const fn new(budget: usize) -> Self {
        Self { entries: TryLock::new(), budget }
    }

    #[inline]
    pub fn get(&self, key: u64) -> Option<Shared<T>> {
        self.entries.with(|entries| {
            let entry = entries.slots.iter_mut().flatten().find(|entry| entry.key == key)?;
            entries.clock += 1;
            entry.last_used = entries.clock;
            Some(entry.value.clone())
        })?
    }

    /// No lock is held during `make`, so two threads may both make the same value.
    #[inline]
    pub fn get_or_make(&self, key: u64, make: impl FnOnce() -> Result<T>) -> Result<Shared<T>> {
        match self.get(key) {
            Some(value) => Ok(value),
            None => self.insert(key, make()?),
        }
    }

    /// Shares `value`, and keeps it under `key` if the budget allows.
    pub fn insert(&self, key: u64, value: T) -> Result<Shared<T>> {
        let value = Shared::new(value)?;
        if let Some(room) = self.budget.checked_sub(value.bytes()) {
            // Evicted values are freed outside the lock.
            while self.entries.with(|entries| entries.offer(key, &value, room)).flatten().is_some()
            {
            }
        }
        Ok(value)
    }

    pub fn clear(&self) {
        self.entries
            .with(|entries| core::mem::replace(&mut entries.slots, [const { None }; SLOTS]));
    }
}

impl<T: Weigh, const SLOTS: usize> Entries<T, SLOTS> {
    /// Stores `value`, or else returns an entry that stands in its way.
    fn offer(&mut self, key: u64, value: &Shared<T>, room: usize) -> Option<Entry<T>> {
        let held: usize = self.slots.iter().flatten().map(|entry| entry.value.bytes()).sum();
        let replaces = self.slots.iter().flatten().any(|entry| entry.key == key);
        match self.slots.iter_mut().find(|slot| slot.is_none()) {
            Some(free) if held <= room && !replaces => {
                self.clock += 1;
                *free = Some(Entry { key, last_used: self.clock, value: value.clone() });
                None
            }
            _ => {
                let rank = |entry: &Entry<T>| (entry.key != key, entry.last_used);
                let taken = self.slots.iter_mut().filter(|slot| slot.is_some());
                taken.min_by_key(|slot| slot.as_ref().map(rank))?.take()
            }
        }
    }
}

#[cfg(test)]
mod tests {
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
            cache.get_or_make(key, || Ok(1)).unwrap();
        }
        assert_eq!(keys(&cache), [1, 3, 4]);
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
