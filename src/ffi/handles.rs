//! Making and freeing handles.

use core::ptr::{self, NonNull};

use super::constants::*;
use crate::host::{Limbs, Spares, heap};
use crate::nat::Nat;
use crate::{Fixed, Int};

/// A spare handle keeps this much storage at most, as it may next hold a short value for long.
const MOST_SPARE_LIMBS: usize = 128;

static SPARE_INTS: Spares<Int> = Spares::new(close_spares);
static SPARE_FIXEDS: Spares<Fixed> = Spares::new(close_spares);

extern "C" fn close_spares() {
    SPARE_INTS.close();
    SPARE_FIXEDS.close();
}

pub fn release_spares() {
    SPARE_INTS.release();
    SPARE_FIXEDS.release();
}

/// What a handle points to.
pub trait Handle: Default + 'static {
    fn spares() -> &'static Spares<Self>;
    /// The part that has the storage.
    fn integer(&self) -> &Int;
    /// The same value, given a copy of its limbs.
    fn with_limbs(&self, limbs: Limbs) -> Self;
    /// Makes it as a new one is, but for its storage.
    fn clear(&mut self);
}

impl Handle for Int {
    fn spares() -> &'static Spares<Self> {
        &SPARE_INTS
    }

    fn integer(&self) -> &Int {
        self
    }

    fn with_limbs(&self, limbs: Limbs) -> Self {
        Self { magnitude: Nat(limbs), negative: self.negative }
    }

    fn clear(&mut self) {
        self.put_small(false, 0);
    }
}

impl Handle for Fixed {
    fn spares() -> &'static Spares<Self> {
        &SPARE_FIXEDS
    }

    fn integer(&self) -> &Int {
        &self.coefficient
    }

    fn with_limbs(&self, limbs: Limbs) -> Self {
        Self { coefficient: self.coefficient.with_limbs(limbs), scale: self.scale }
    }

    fn clear(&mut self) {
        self.coefficient.clear();
        self.scale = 0;
    }
}

/// A handle that holds zero, or NULL.
#[inline]
pub fn new_handle<T: Handle>() -> *mut T {
    T::spares()
        .take()
        .or_else(|| heap::place(T::default()).ok())
        .map_or(ptr::null_mut(), NonNull::as_ptr)
}

/// Writes to `out` a new handle that `initialise` has set, or else NULL.
///
/// # Safety
/// `out` is NULL or writable.
#[inline]
pub unsafe fn create<T: Handle>(
    out: *mut *mut T,
    initialise: impl FnOnce(*mut T) -> ap_status,
) -> ap_status {
    if out.is_null() {
        return AP_ERR_NULL_POINTER;
    }
    let handle = new_handle::<T>();
    let status = if handle.is_null() { AP_ERR_OUT_OF_MEMORY } else { initialise(handle) };
    // SAFETY: `out` is writable, and nobody else has the handle.
    unsafe {
        if status == AP_OK {
            out.write(handle);
        } else {
            out.write(ptr::null_mut());
            destroy(handle);
        }
    }
    status
}

/// # Safety
/// `handle` is NULL or live, and is not used again.
#[inline]
pub unsafe fn destroy<T: Handle>(handle: *mut T) {
    let Some(mut handle) = NonNull::new(handle) else { return };
    // SAFETY: the handle is live, and every handle comes from `heap::place`.
    unsafe {
        let value = handle.as_mut();
        if value.integer().magnitude.capacity() > MOST_SPARE_LIMBS {
            *value = T::default();
        }
        value.clear();
        T::spares().keep(handle);
    }
}

/// # Safety
/// Each pointer is NULL or a live handle.
pub unsafe fn swap<T: Handle>(first: *mut T, second: *mut T) -> ap_status {
    if first.is_null() || second.is_null() {
        return AP_ERR_NULL_POINTER;
    }
    // SAFETY: both are live, and `ptr::swap` allows them to be one.
    unsafe { ptr::swap(first, second) };
    AP_OK
}
