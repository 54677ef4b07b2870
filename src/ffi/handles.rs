//! Making and freeing handles.

use core::ptr::{self, NonNull};

use super::constants::*;
use crate::fixed::Term;
use crate::host::Spares;
use crate::int::{Operand, Storage};
use crate::nat::Nat;
use crate::{Fixed, Int};

static SPARE_INTS: Spares<Int> = Spares::new(close_spares, forget_other_threads);
static SPARE_FIXEDS: Spares<Fixed> = Spares::new(close_spares, forget_other_threads);

extern "C" fn close_spares() {
    SPARE_INTS.close();
    SPARE_FIXEDS.close();
}

extern "C" fn forget_other_threads() {
    SPARE_INTS.forget_other_threads();
    SPARE_FIXEDS.forget_other_threads();
}

pub fn release_spares() {
    SPARE_INTS.release();
    SPARE_FIXEDS.release();
}

/// What a handle points to.
pub trait Handle: Default + 'static {
    /// How an operation that works in place gets it.
    type Operand<'a>;

    /// If it is the destination, the operand borrows nothing.
    fn operand(&self, is_destination: bool) -> Self::Operand<'_>;
    fn spares() -> &'static Spares<Self>;
    /// The part that has the storage.
    fn integer(&self) -> &Int;
    fn integer_mut(&mut self) -> &mut Int;
    /// The same value, given a copy of its limbs.
    fn with_size(&self, size: Nat) -> Self;
    /// Makes it as a new one is, but for its storage.
    fn clear(&mut self);

    /// The bytes that it holds, in use or not.
    #[inline]
    fn footprint(&self) -> usize {
        size_of::<Self>() + 8 * self.integer().magnitude.heap_limbs()
    }
}

impl Handle for Int {
    type Operand<'a> = Operand<'a>;

    #[inline]
    fn operand(&self, is_destination: bool) -> Operand<'_> {
        if is_destination { Operand::destination(self) } else { self.into() }
    }

    fn spares() -> &'static Spares<Self> {
        &SPARE_INTS
    }

    fn integer(&self) -> &Int {
        self
    }

    fn integer_mut(&mut self) -> &mut Int {
        self
    }

    fn with_size(&self, size: Nat) -> Self {
        Self { magnitude: size, negative: self.negative }
    }

    fn clear(&mut self) {
        self.commit(0, false);
    }
}

impl Handle for Fixed {
    type Operand<'a> = Term<'a>;

    #[inline]
    fn operand(&self, is_destination: bool) -> Term<'_> {
        Term {
            digits: self.digits.operand(is_destination),
            exponent: self.exponent,
            scale: self.scale,
        }
    }

    fn spares() -> &'static Spares<Self> {
        &SPARE_FIXEDS
    }

    fn integer(&self) -> &Int {
        &self.digits
    }

    fn integer_mut(&mut self) -> &mut Int {
        &mut self.digits
    }

    fn with_size(&self, size: Nat) -> Self {
        Self { digits: self.digits.with_size(size), ..*self }
    }

    fn clear(&mut self) {
        self.digits.clear();
        (self.exponent, self.scale) = (0, 0);
    }
}

/// A handle of any value and with any storage, or NULL.
#[inline]
pub fn recycled<T: Handle>() -> *mut T {
    T::spares().take().map_or(ptr::null_mut(), NonNull::as_ptr)
}

/// A handle that holds zero, or NULL.
#[inline]
pub fn new_handle<T: Handle>() -> *mut T {
    let handle = recycled::<T>();
    // SAFETY: it is NULL or live, and nobody else has it.
    if let Some(value) = unsafe { handle.as_mut() } {
        value.clear();
        value.integer_mut().magnitude.shrink();
    }
    handle
}

#[inline]
pub fn shrink<T: Handle>(value: Option<&mut T>) -> ap_status {
    let Some(value) = value else { return AP_ERR_NULL_POINTER };
    value.integer_mut().magnitude.shrink();
    AP_OK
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
    let handle = recycled::<T>();
    let status = if handle.is_null() { AP_ERR_OUT_OF_MEMORY } else { initialise(handle) };
    // SAFETY: `out` is writable, and nobody else has the handle.
    unsafe {
        if status == AP_OK {
            shrink(handle.as_mut());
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
#[inline(always)]
pub unsafe fn destroy<T: Handle>(handle: *mut T) {
    let Some(handle) = NonNull::new(handle) else { return };
    // SAFETY: the handle is live, and every handle comes from `heap::place`.
    unsafe { T::spares().keep(handle, handle.as_ref().footprint()) }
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
