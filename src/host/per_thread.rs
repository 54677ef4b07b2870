//! The few values that each thread has for itself.
//!
//! They are the system's keys, because the first use of a `thread_local!` can abort.

use core::ffi::c_void;
use core::ptr::NonNull;
use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

use super::system::{KEY_BITS, Key};
use crate::error::{Error, Result};

#[derive(Clone, Copy)]
pub enum Slot {
    /// The progress callback.
    Report,
    /// Its argument.
    User,
    /// The call that is being watched.
    Call,
    /// Its place in a team.
    Worker,
}

const ALL: [Slot; 4] = [Slot::Report, Slot::User, Slot::Call, Slot::Worker];

/// The keys side by side under a set bit, or 0 until some thread needs them.
static KEYS: AtomicU64 = AtomicU64::new(0);

/// Shows that the keys exist. They are never deleted.
#[derive(Clone, Copy)]
pub struct Slots(u64);

impl Slots {
    /// `None` if no thread has used them, so that all are NULL.
    #[inline]
    pub fn existing() -> Option<Self> {
        Some(Self(KEYS.load(Acquire))).filter(|slots| slots.0 != 0)
    }

    /// After this, the calling thread's writes cannot fail.
    pub fn for_writing() -> Result<Self> {
        let slots = Self::create().ok_or(Error::OutOfMemory)?;
        for slot in ALL {
            let value = slots.get(slot);
            if !slots.set(slot, NonNull::dangling().as_ptr()) || !slots.set(slot, value) {
                return Err(Error::OutOfMemory);
            }
        }
        Ok(slots)
    }

    /// Makes the keys, unless they exist.
    pub fn create() -> Option<Self> {
        if let Some(slots) = Self::existing() {
            return Some(slots);
        }
        let keys = ALL.map(|_| Key::plain());
        let packed =
            keys.iter().try_rfold(1, |all, &key| Some(all << KEY_BITS | u64::from(key?.0)));
        if packed.is_none_or(|packed| KEYS.compare_exchange(0, packed, AcqRel, Acquire).is_err()) {
            for key in keys.into_iter().flatten() {
                // SAFETY: the key was never published.
                unsafe { key.delete() };
            }
        }
        Self::existing()
    }

    fn key(self, slot: Slot) -> Key {
        Key((self.0 >> (KEY_BITS * slot as u32)) as u32 & ((1 << KEY_BITS) - 1))
    }

    pub fn get(self, slot: Slot) -> *mut c_void {
        self.key(slot).get()
    }

    /// Tells whether it worked. The first write on a thread may need memory.
    pub fn set(self, slot: Slot, value: *mut c_void) -> bool {
        // SAFETY: a plain key takes any value.
        unsafe { self.key(slot).set(value) }
    }
}
