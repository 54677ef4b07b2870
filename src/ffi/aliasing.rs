//! Destinations that may also be operands.
//!
//! A `&mut` and a `&` to one handle are undefined behaviour even where they seem to work, so every
//! function that writes a handle while reading others compares the pointers here.

use core::panic::AssertUnwindSafe;
use core::ptr;

use super::boundary::{Handle, guard, required};
use super::constants::*;
use crate::Int;
use crate::error::Result;

/// Runs `operation` on a destination and its operands. If the destination is among them, the
/// result is made aside and moved in.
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
