//! Turning pointers into references, and outcomes into status codes.

use core::panic::AssertUnwindSafe;
use core::ptr::{self, NonNull};

use super::constants::*;
use crate::error::{Error, Result};
use crate::host::heap;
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

/// Runs `operation` on a destination and its operands. If the destination is among them, the
/// result is made aside and moved in, because `&mut` and `&` must never meet.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn assign<T: Handle, const N: usize>(
    destination: *mut T,
    operands: [*const T; N],
    operation: impl FnOnce(&mut T, [&T; N]) -> Result,
) -> ap_status {
    #[inline(never)]
    unsafe fn aside<T: Handle, const N: usize>(
        destination: *mut T,
        operands: [*const T; N],
        operation: impl FnOnce(&mut T, [&T; N]) -> Result,
    ) -> Result {
        let mut result = T::default();
        // SAFETY: the operands are live, and are no longer borrowed when the destination is.
        unsafe {
            operation(&mut result, operands.map(|operand| &*operand))?;
            (*destination).take(result);
        }
        Ok(())
    }

    if destination.is_null() || operands.iter().any(|operand| operand.is_null()) {
        return AP_ERR_NULL_POINTER;
    }
    guard(
        #[inline(always)]
        move || {
            // SAFETY: all are live, and the destination is borrowed only if it is not an operand.
            unsafe {
                if operands.iter().any(|&operand| ptr::eq(operand, destination)) {
                    Ok(aside(destination, operands, operation)?)
                } else {
                    Ok(operation(&mut *destination, operands.map(|operand| &*operand))?)
                }
            }
        },
    )
}

/// As [`assign`], for an operation with an in-place form: `update` serves `r = r op b`.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn assign_or_update<T: Handle>(
    r: *mut T,
    [a, b]: [*const T; 2],
    operation: impl FnOnce(&mut T, &T, &T) -> Result,
    update: impl FnOnce(&mut T, &T) -> Result,
) -> ap_status {
    // SAFETY: all are NULL or live, and `update` gets two different handles.
    unsafe {
        if ptr::eq(r, a) && !ptr::eq(r, b) {
            guard(
                #[inline(always)]
                move || Ok(update(required(r.as_mut())?, required(b.as_ref())?)?),
            )
        } else {
            assign(
                r,
                [a, b],
                #[inline(always)]
                |r, [a, b]| operation(r, a, b),
            )
        }
    }
}

/// The operands of a commutative operation, with the destination first if it is one of them.
#[inline(always)]
pub fn commuted<T>(r: *mut T, a: *const T, b: *const T) -> [*const T; 2] {
    if ptr::eq(r, b) { [b, a] } else { [a, b] }
}

/// As [`assign`], with several destinations that are each optional.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn assign_several<const M: usize, const N: usize>(
    destinations: [*mut Int; M],
    operands: [*const Int; N],
    operation: impl FnOnce([Option<&mut Int>; M], [&Int; N]) -> Result,
) -> ap_status {
    if operands.iter().any(|operand| operand.is_null()) {
        return AP_ERR_NULL_POINTER;
    }
    if (1..M).any(|i| !destinations[i].is_null() && destinations[..i].contains(&destinations[i])) {
        return AP_ERR_INVALID_ARGUMENT;
    }
    guard(
        #[inline(always)]
        move || {
            let mut results = destinations
                .map(|destination| operands.contains(&destination.cast_const()).then(Int::new));
            let mut pairs = results.iter_mut().zip(destinations);
            // SAFETY: all are live and the destinations differ. One that is also an operand is
            // borrowed only after the operands are done with.
            unsafe {
                let targets = core::array::from_fn(|_| {
                    pairs.next().and_then(|(aside, destination)| {
                        if aside.is_some() { aside.as_mut() } else { destination.as_mut() }
                    })
                });
                operation(targets, operands.map(|operand| &*operand))?;
                for (result, destination) in results.into_iter().zip(destinations) {
                    if let Some(result) = result {
                        (*destination).take(result);
                    }
                }
            }
            Ok(())
        },
    )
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

/// The `len` elements at `start`, which may be NULL if there are none.
///
/// # Safety
/// `start` is NULL or readable for `len` elements.
#[inline(always)]
pub unsafe fn input<'a>(start: *const u8, len: usize) -> Outcome<&'a [u8]> {
    if len == 0 {
        return Ok(&[]);
    }
    required(NonNull::new(start.cast_mut()))?;
    if len > isize::MAX as usize {
        return Err(Error::TooLarge.into());
    }
    // SAFETY: `start` is not NULL, so it is readable.
    Ok(unsafe { core::slice::from_raw_parts(start, len) })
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
