//! Shared ownership, so that a cache can be emptied while its entries are in use.
//!
//! The owners are counted in stripes, so threads that borrow the same value do not write to the same place.

use core::ops::Deref;
use core::ptr::NonNull;
use core::sync::atomic::{AtomicUsize, Ordering, fence};

use super::heap;
use super::stripe::{self, Padded};
use crate::error::Result;

const STRIPES: usize = 16;

struct Counted<T> {
    owners: [Padded<AtomicUsize>; STRIPES],
    /// The stripes that still have an owner.
    owned: AtomicUsize,
    value: T,
}

/// The first owner of a value, which has a share in every stripe.
pub struct Lender<T>(NonNull<Counted<T>>);

/// Like `Arc<T>`, but its allocation can fail.
pub struct Shared<T>(NonNull<Counted<T>>, usize);

// SAFETY: the counts are atomic, and any thread may read or drop the value.
unsafe impl<T: Send + Sync> Send for Lender<T> {}
// SAFETY: likewise.
unsafe impl<T: Send + Sync> Sync for Lender<T> {}
// SAFETY: likewise.
unsafe impl<T: Send + Sync> Send for Shared<T> {}
// SAFETY: likewise.
unsafe impl<T: Send + Sync> Sync for Shared<T> {}

impl<T> Lender<T> {
    pub fn new(value: T) -> Result<Self> {
        let owners = [const { Padded::new(AtomicUsize::new(1)) }; _];
        heap::place(Counted { owners, owned: STRIPES.into(), value }).map(Self)
    }

    #[inline]
    pub fn lend(&self) -> Shared<T> {
        let stripe = stripe::own(STRIPES);
        // SAFETY: the block lives as long as any owner does.
        unsafe { self.0.as_ref() }.owners[stripe].0.fetch_add(1, Ordering::Relaxed);
        Shared(self.0, stripe)
    }
}

impl<T> Deref for Lender<T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: the block lives as long as any owner does.
        unsafe { &self.0.as_ref().value }
    }
}

impl<T> Drop for Lender<T> {
    fn drop(&mut self) {
        (0..STRIPES).for_each(|stripe| drop(Shared(self.0, stripe)));
    }
}

impl<T> Shared<T> {
    pub fn new(value: T) -> Result<Self> {
        Ok(Lender::new(value)?.lend())
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: the block lives as long as any owner does.
        unsafe { &self.0.as_ref().value }
    }
}

impl<T> Drop for Shared<T> {
    #[inline]
    fn drop(&mut self) {
        let was_last = |count: &AtomicUsize| {
            count.fetch_sub(1, Ordering::Release) == 1 && {
                fence(Ordering::Acquire);
                true
            }
        };
        let counted = self.0.as_ptr();
        // SAFETY: the block lives until the last owner of the last stripe has gone, and the fences order the
        // others' reads before that.
        unsafe {
            if was_last(&(*counted).owners[self.1].0) && was_last(&(*counted).owned) {
                heap::discard(self.0);
            }
        }
    }
}
