//! Turning pointers into references, and outcomes into status codes.

use core::panic::AssertUnwindSafe;
use core::ptr::{self, NonNull};

use super::constants::*;
use crate::error::{Error, Result};
use crate::host::{Output, heap};
use crate::{Fixed, Int};

/// Any status but `AP_OK`.
pub struct Failure(pub ap_status);

pub type Outcome<T = ()> = core::result::Result<T, Failure>;

impl From<Error> for Failure {
    #[inline(always)]
    fn from(error: Error) -> Self {
        Self(error as ap_status)
    }
}

/// Runs the body of an exported function. No panic gets past this.
#[inline(always)]
pub fn guard(body: impl FnOnce() -> Outcome) -> ap_status {
    match std::panic::catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => AP_OK,
        Ok(Err(Failure(status))) => status,
        Err(_) => AP_ERR_INTERNAL,
    }
}

#[inline(always)]
pub fn required<T>(pointer: Option<T>) -> Outcome<T> {
    pointer.ok_or(Failure(AP_ERR_NULL_POINTER))
}

/// What a handle points to.
pub trait Handle: Default {
    fn take(&mut self, value: Self);
}

impl Handle for Int {
    #[inline(always)]
    fn take(&mut self, value: Self) {
        self.take(value);
    }
}

impl Handle for Fixed {
    #[inline(always)]
    fn take(&mut self, value: Self) {
        self.take(value);
    }
}

/// Writes what `query` finds about the operands to `out`, if it succeeds.
///
/// # Safety
/// `out` is NULL or writable.
#[inline(always)]
pub unsafe fn report<T, V, const N: usize>(
    operands: [Option<&T>; N],
    out: *mut V,
    query: impl FnOnce([&T; N]) -> Result<V>,
) -> ap_status {
    if out.is_null() || operands.iter().any(Option::is_none) {
        return AP_ERR_NULL_POINTER;
    }
    guard(
        #[inline(always)]
        move || {
            let value = query(operands.map(Option::unwrap))?;
            // SAFETY: `out` is not NULL, so it is writable.
            unsafe { out.write(value) };
            Ok(())
        },
    )
}

/// A handle that holds zero, or NULL.
#[inline(always)]
pub fn new_handle<T: Handle>() -> *mut T {
    heap::place(T::default()).map_or(ptr::null_mut(), NonNull::as_ptr)
}

/// Writes to `out` a new handle that `initialise` has set, or else NULL.
///
/// # Safety
/// `out` is NULL or writable.
#[inline(always)]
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
#[inline(always)]
pub unsafe fn destroy<T: Handle>(handle: *mut T) {
    if let Some(handle) = NonNull::new(handle) {
        // SAFETY: every handle comes from `heap::place`.
        unsafe { heap::discard(handle) }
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

/// The start of `len` bytes, which may be NULL if there are none.
#[inline]
fn start_of(start: *const u8, len: usize) -> Outcome<NonNull<u8>> {
    match NonNull::new(start.cast_mut()) {
        None if len == 0 => Ok(NonNull::dangling()),
        Some(_) if len > isize::MAX as usize => Err(Error::TooLarge.into()),
        start => required(start),
    }
}

/// # Safety
/// `start` is NULL or readable for `len` bytes.
#[inline]
pub unsafe fn input<'a>(start: *const u8, len: usize) -> Outcome<&'a [u8]> {
    // SAFETY: the start is not NULL, so it is readable.
    Ok(unsafe { core::slice::from_raw_parts(start_of(start, len)?.as_ptr(), len) })
}

/// # Safety
/// `start` is NULL or writable for `len` bytes.
#[inline]
pub unsafe fn output<'a>(start: *mut u8, len: usize) -> Outcome<Output<'a>> {
    // SAFETY: the start is not NULL, so it is writable.
    Ok(unsafe { Output::from_raw(start_of(start, len)?.as_ptr(), len) })
}

/// # Safety
/// `out` is NULL or writable.
#[inline(always)]
pub unsafe fn write_optional<V>(out: *mut V, value: V) {
    if !out.is_null() {
        // SAFETY: `out` is not NULL, so it is writable.
        unsafe { out.write(value) }
    }
}

/// # Safety
/// `handle` is NULL or live, and is not borrowed.
#[inline(always)]
pub unsafe fn take_optional(handle: *mut Int, value: Int) {
    // SAFETY: the caller vouches for the handle.
    if let Some(handle) = unsafe { handle.as_mut() } {
        handle.take(value);
    }
}
