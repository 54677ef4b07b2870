//! Systems on which the library starts no threads, such as WASI.

use core::alloc::{GlobalAlloc, Layout};
use core::cell::Cell;
use core::ffi::{CStr, c_void};
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::alloc::System;

use super::Routine;

/// There is only the heap.
pub fn map(size: usize) -> Option<NonNull<u8>> {
    // SAFETY: a mapping is never empty.
    NonNull::new(unsafe { System.alloc_zeroed(Layout::array::<u64>(size.div_ceil(8)).ok()?) })
}

/// # Safety
/// `start` came from [`map`] with this `size`, and is not used again.
pub unsafe fn unmap(start: NonNull<u8>, size: usize) {
    if let Ok(layout) = Layout::array::<u64>(size.div_ceil(8)) {
        // SAFETY: `map` used this layout.
        unsafe { System.dealloc(start.as_ptr(), layout) }
    }
}

const KEYS: usize = 4;

#[allow(clippy::disallowed_macros)]
mod storage {
    use super::*;

    // With no destructor and no loader, this is plain memory, and using it cannot fail.
    thread_local! {
        pub static VALUES: [Cell<*mut c_void>; KEYS] = const { [const { Cell::new(null_mut()) }; KEYS] };
    }
}

/// An index into a fixed table.
#[derive(Clone, Copy)]
pub struct Key(pub u32);

impl Key {
    /// No destructor can be had.
    pub fn new<R: Routine>() -> Option<Self> {
        let _never_called = R::run;
        None
    }

    pub fn plain() -> Option<Self> {
        static TAKEN: AtomicU32 = AtomicU32::new(0);
        let next = |taken| (taken < KEYS as u32).then_some(taken + 1);
        TAKEN.fetch_update(Relaxed, Relaxed, next).ok().map(Self)
    }

    pub fn get(self) -> *mut c_void {
        storage::VALUES.with(|values| values[self.0 as usize].get())
    }

    /// # Safety
    /// None is needed here.
    pub unsafe fn set(self, value: *mut c_void) -> bool {
        storage::VALUES.with(|values| values[self.0 as usize].set(value));
        true
    }

    /// # Safety
    /// None is needed here.
    pub unsafe fn delete(self) {}
}

pub fn prepare_threads() {}

pub enum Thread {}

impl Thread {
    /// The caller then does the work itself.
    ///
    /// # Safety
    /// None is needed here.
    #[allow(clippy::extra_unused_type_parameters)]
    pub unsafe fn start<R: Routine>(_: *mut c_void, _: usize) -> Option<Self> {
        None
    }

    pub fn join(self) {
        match self {}
    }
}

/// There is nobody to wait for.
pub struct Bell;

impl Bell {
    pub fn new() -> Self {
        Self
    }

    pub fn wait_while(&self, _: impl Fn() -> bool) {}

    pub fn ring(&self) {}
}

pub fn thread_id() -> usize {
    storage::VALUES.with(|values| values.as_ptr().addr())
}

pub fn process_id() -> u32 {
    1
}

pub fn processors() -> u32 {
    1
}

/// Nothing here unwinds a thread from outside.
pub struct Uncancellable;

impl Uncancellable {
    pub fn new() -> Self {
        Self
    }
}

/// There is no loader.
pub extern "C" fn stay_loaded() {}

/// A module's memory goes with it, so nothing is registered.
pub fn at_exit(_: extern "C" fn()) -> bool {
    false
}

/// There is no `fork`.
pub fn at_fork(_: extern "C" fn()) -> bool {
    true
}

/// The only variable chooses a CPU path, and here there is just one.
pub fn variable_is(_: &CStr, _: &CStr) -> bool {
    false
}

pub struct HeldSignals;

impl HeldSignals {
    pub fn new() -> Self {
        Self
    }
}
