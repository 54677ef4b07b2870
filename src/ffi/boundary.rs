//! Turning pointers into references, and outcomes into status codes.

use core::num::NonZeroI32;
use core::ptr::NonNull;

use super::constants::*;
use crate::error::{Error, Result, contain};
use crate::host::Output;

/// Any status but `AP_OK`. That leaves 0 for success, so an outcome is its own status.
pub struct Failure(NonZeroI32);

pub type Outcome<T = ()> = core::result::Result<T, Failure>;

impl Failure {
    pub const NULL_POINTER: Self = Self::new(AP_ERR_NULL_POINTER);
    pub const BUFFER_TOO_SMALL: Self = Self::new(AP_ERR_BUFFER_TOO_SMALL);

    const fn new(status: ap_status) -> Self {
        Self(NonZeroI32::new(status).expect("no failure is AP_OK"))
    }
}

impl From<Error> for Failure {
    #[inline]
    fn from(error: Error) -> Self {
        Self::new(error as ap_status)
    }
}

/// Runs the body of an exported function. No panic gets past this.
#[inline(always)]
pub fn guard(body: impl FnOnce() -> Outcome) -> ap_status {
    match contain(body) {
        Ok(()) => AP_OK,
        Err(Failure(status)) => status.get(),
    }
}

#[inline(always)]
pub fn required<T>(pointer: Option<T>) -> Outcome<T> {
    pointer.ok_or(Failure::NULL_POINTER)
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
    guard(|| {
        let out = required(NonNull::new(out))?;
        if operands.iter().any(Option::is_none) {
            return Err(Failure::NULL_POINTER);
        }
        let value = query(operands.map(Option::unwrap))?;
        // SAFETY: `out` is not NULL, so it is writable.
        unsafe { out.write(value) };
        Ok(())
    })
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
pub unsafe fn set_optional<V>(out: *mut V, value: V) {
    if !out.is_null() {
        // SAFETY: `out` is not NULL, so it is writable.
        unsafe { out.write(value) }
    }
}
