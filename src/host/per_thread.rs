//! The few values that each thread has for itself.
//!
//! They are pthread keys, because the first use of a `thread_local!` can abort.

use core::ffi::c_void;
use core::ptr::NonNull;
use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

use crate::error::{Error, Result};

#[derive(Clone, Copy)]
pub enum Slot {
    /// The progress callback.
    Report,
    /// Its argument.
    User,
    /// The call that is being watched.
    Call,
}

const ALL: [Slot; 3] = [Slot::Report, Slot::User, Slot::Call];
const KEY_BITS: u32 = 20;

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
        let slots = Self::existing().or_else(Self::create).ok_or(Error::OutOfMemory)?;
        for slot in ALL {
            let value = slots.get(slot);
            if !slots.set(slot, NonNull::dangling().as_ptr()) || !slots.set(slot, value) {
                return Err(Error::OutOfMemory);
            }
        }
        Ok(slots)
    }

    fn create() -> Option<Self> {
        let mut keys = [0; ALL.len()];
        // SAFETY: each call writes one key.
        let made = keys
            .iter_mut()
            .map(|key| unsafe { libc::pthread_key_create(key, None) })
            .take_while(|&status| status == 0)
            .count();
        let packed = keys.iter().rfold(1, |packed, &key| packed << KEY_BITS | key as u64);
        if made < keys.len() || KEYS.compare_exchange(0, packed, AcqRel, Acquire).is_err() {
            for &key in &keys[..made] {
                // SAFETY: the key was never published.
                unsafe { libc::pthread_key_delete(key) };
            }
        }
        Self::existing()
    }

    fn key(self, slot: Slot) -> libc::pthread_key_t {
        (self.0 >> (KEY_BITS * slot as u32) & ((1 << KEY_BITS) - 1)) as _
    }

    pub fn get(self, slot: Slot) -> *mut c_void {
        // SAFETY: the key exists.
        unsafe { libc::pthread_getspecific(self.key(slot)) }
    }

    /// Tells whether it worked. The first write on a thread may need memory.
    pub fn set(self, slot: Slot, value: *mut c_void) -> bool {
        // SAFETY: the key exists.
        unsafe { libc::pthread_setspecific(self.key(slot), value) == 0 }
    }
}
