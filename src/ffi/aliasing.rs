//! Destinations that may also be operands.
//!
//! A `&mut` and a `&` to one handle are undefined behaviour even where they seem to work, so every
//! function that writes a handle while reading others compares the pointers, here or in a lane.

use core::ptr;

use super::boundary::{Handle, guard};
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
