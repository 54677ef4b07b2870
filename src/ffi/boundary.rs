//! Turning pointers into references, and outcomes into status codes.

use core::panic::AssertUnwindSafe;
use core::ptr::{self, NonNull};

use super::constants::*;
use crate::error::{Error, Result};
use crate::host::{heap, progress};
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
    let outcome = std::panic::catch_unwind(AssertUnwindSafe(body));
    progress::finish();
    match outcome {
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
        // SAFETY: the operands are live, and are done with before the destination is borrowed.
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

/// Tries `quick`, which makes a small result from small operands in registers, and otherwise calls
/// `general`. Keeping that out of line spares the quick way its stack frame.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn assign_quickly<T: Handle, Extra: Copy>(
    r: *mut T,
    [a, b]: [*const T; 2],
    extra: Extra,
    quick: impl FnOnce(&T, &T, Extra) -> Option<T>,
    general: impl FnOnce(*mut T, [*const T; 2], Extra) -> ap_status,
) -> ap_status {
    // SAFETY: the pointers are passed on as they came.
    unsafe { assign_directly(r, [a, b], extra, quick, |_, _, _| None, general) }
}

/// As [`assign_quickly`], but before `general` it tries `direct`, which writes a longer result into
/// storage that is there already.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn assign_directly<T: Handle, Extra: Copy>(
    r: *mut T,
    [a, b]: [*const T; 2],
    extra: Extra,
    quick: impl FnOnce(&T, &T, Extra) -> Option<T>,
    direct: impl FnOnce(&mut T, &T, &T) -> Option<()>,
    general: impl FnOnce(*mut T, [*const T; 2], Extra) -> ap_status,
) -> ap_status {
    if r.is_null() || a.is_null() || b.is_null() {
        return AP_ERR_NULL_POINTER;
    }
    // SAFETY: all are live. The destination is borrowed after the operands, or is not one of them.
    let outcome = std::panic::catch_unwind(AssertUnwindSafe(
        #[inline(always)]
        move || unsafe {
            match quick(&*a, &*b, extra) {
                Some(result) => (*r).take(result),
                None if ptr::eq(r, a) || ptr::eq(r, b) => return None,
                None => direct(&mut *r, &*a, &*b)?,
            }
            Some(())
        },
    ));
    match outcome {
        Ok(Some(())) => AP_OK,
        Ok(None) => out_of_line(r, a, b, extra, general),
        Err(_) => AP_ERR_INTERNAL,
    }
}

#[inline(never)]
fn out_of_line<T, Extra>(
    r: *mut T,
    a: *const T,
    b: *const T,
    extra: Extra,
    general: impl FnOnce(*mut T, [*const T; 2], Extra) -> ap_status,
) -> ap_status {
    general(r, [a, b], extra)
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
pub fn commuted<T>(r: *mut T, [a, b]: [*const T; 2]) -> [*const T; 2] {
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
    if (1..M)
        .any(|i| !destinations[i].is_null() && (0..i).any(|j| destinations[j] == destinations[i]))
    {
        return AP_ERR_INVALID_ARGUMENT;
    }
    guard(
        #[inline(always)]
        move || {
            // SAFETY: all are live, the destinations differ, and they are borrowed only if none is an
            // operand.
            unsafe {
                if destinations.iter().any(|&destination| {
                    operands.iter().any(|&operand| ptr::eq(operand, destination))
                }) {
                    Ok(several_aside(destinations, operands, operation)?)
                } else {
                    Ok(operation(
                        destinations.map(|destination| destination.as_mut()),
                        operands.map(|operand| &*operand),
                    )?)
                }
            }
        },
    )
}

/// # Safety
/// The operands are live. The destinations are NULL or live, and differ.
#[inline(never)]
unsafe fn several_aside<const M: usize, const N: usize>(
    destinations: [*mut Int; M],
    operands: [*const Int; N],
    operation: impl FnOnce([Option<&mut Int>; M], [&Int; N]) -> Result,
) -> Result {
    let mut results = destinations.map(|destination| (!destination.is_null()).then(Int::new));
    // SAFETY: the operands are done with before any destination is borrowed.
    unsafe {
        operation(results.each_mut().map(Option::as_mut), operands.map(|operand| &*operand))?;
        for (result, destination) in results.into_iter().zip(destinations) {
            if let Some(result) = result {
                (*destination).take(result);
            }
        }
    }
    Ok(())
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

/// As [`input`], for bytes that are only written.
///
/// # Safety
/// `start` is NULL or writable for `len` bytes.
pub unsafe fn output<'a>(start: *mut u8, len: usize) -> Outcome<&'a mut [u8]> {
    // SAFETY: `input` refuses NULL and impossible lengths, and the caller vouches for the rest.
    unsafe {
        Ok(if input(start, len)?.is_empty() {
            &mut []
        } else {
            core::slice::from_raw_parts_mut(start, len)
        })
    }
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
