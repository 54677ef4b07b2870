//! Destinations that may also be operands.
//!
//! A `&mut` and a `&` to one handle are undefined behaviour even where they seem to work, so every
//! function that writes a handle while reading others compares the pointers here.

use core::array::from_fn;
use core::convert::identity;
use core::mem::ManuallyDrop;
use core::ptr;

use super::boundary::{refusal, status_of};
use super::constants::*;
use super::handles::Handle;
use crate::Int;
use crate::error::Result;
use crate::host::{INLINE_LIMBS, Limbs, Scratch};
use crate::int::Operand;
use crate::kernel::word::rarely;

/// Runs an operation that can work in place, and tells it which operands are the destination.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn update<T, const N: usize>(
    destination: *mut T,
    operands: [*const T; N],
    operation: impl FnOnce(&mut T, [Operand<T>; N]) -> Result,
) -> ap_status {
    if let Some(status) = refusal(destination, operands) {
        return status;
    }
    // SAFETY: all are live, and no operand that is borrowed is the destination.
    status_of(
        #[inline(always)]
        move || unsafe {
            let (result, other) = (&mut *destination, |i: usize| Operand::Other(&*operands[i]));
            let is_written = |i: usize| ptr::eq(operands[i], destination);
            // The operation is compiled for each of the usual patterns, and then asks no more.
            if (1..N).any(is_written) {
                operation(
                    result,
                    from_fn(|i| if is_written(i) { Operand::Destination } else { other(i) }),
                )
            } else if is_written(0) {
                operation(result, from_fn(|i| if i == 0 { Operand::Destination } else { other(i) }))
            } else {
                operation(result, from_fn(other))
            }
        },
    )
}

/// Runs any other operation. If the destination is among the operands, it reads a copy.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn assign<T: Handle, const N: usize>(
    destination: *mut T,
    operands: [*const T; N],
    operation: impl FnOnce(&mut T, [&T; N]) -> Result,
) -> ap_status {
    if let Some(status) = refusal(destination, operands) {
        return status;
    }
    // SAFETY: the destination is live, and is not among the operands that are passed on.
    unsafe {
        apart_from(
            [destination],
            operands,
            #[inline(always)]
            move |[result], operands| operation(&mut *result, operands),
        )
    }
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
    if let Some(status) = refusal(&(), operands) {
        return status;
    }
    let repeats = |i: usize| (0..i).any(|j| destinations[j] == destinations[i]);
    if (1..M).any(|i| repeats(i) && !destinations[i].is_null()) {
        rarely();
        return AP_ERR_INVALID_ARGUMENT;
    }
    // SAFETY: the destinations differ, and none is among the operands that are passed on.
    unsafe {
        apart_from(
            destinations,
            operands,
            #[inline(always)]
            move |results, operands| operation(results.map(|x| x.as_mut()), operands),
        )
    }
}

/// Runs `work` on the operands, with a copy in place of each that is among the destinations.
///
/// # Safety
/// The operands are live.
#[inline(always)]
unsafe fn apart_from<T: Handle, const M: usize, const N: usize>(
    destinations: [*mut T; M],
    operands: [*const T; N],
    work: impl FnOnce([*mut T; M], [&T; N]) -> Result,
) -> ap_status {
    // SAFETY: the operands are live.
    unsafe {
        for destination in destinations {
            if operands.into_iter().any(move |operand| ptr::eq(operand, destination)) {
                rarely();
                // New arrays, or the old ones would be put in memory before the test.
                let (results, operands) = (destinations.map(identity), operands.map(identity));
                return status_of(
                    #[inline(always)]
                    move || with_copies(results, operands, work),
                );
            }
        }
        status_of(
            #[inline(always)]
            move || work(destinations, operands.map(|operand| &*operand)),
        )
    }
}

/// The copies are on the stack unless they are long.
///
/// # Safety
/// The operands are live.
#[inline(never)]
unsafe fn with_copies<T: Handle, const M: usize, const N: usize>(
    destinations: [*mut T; M],
    mut operands: [*const T; N],
    work: impl FnOnce([*mut T; M], [&T; N]) -> Result,
) -> Result {
    let mut rooms: [Scratch; M] = from_fn(|_| Scratch::new());
    let mut copies: [Option<ManuallyDrop<T>>; M] = [const { None }; M];
    for ((destination, room), copy) in destinations.into_iter().zip(&mut rooms).zip(&mut copies) {
        if operands.iter().any(|&operand| ptr::eq(operand, destination)) {
            // SAFETY: it is an operand, so it is live. The view is only read, and ends before `rooms`.
            let copy: &T = copy.insert(unsafe {
                let (original, limbs) = (&*destination, &*(*destination).integer().magnitude);
                let limbs = if limbs.len() <= INLINE_LIMBS { limbs } else { room.copy_of(limbs)? };
                ManuallyDrop::new(original.with_limbs(ManuallyDrop::into_inner(Limbs::view(limbs))))
            });
            operands = operands.map(|x| if ptr::eq(x, destination) { copy } else { x });
        }
    }
    // SAFETY: each is a live handle or a copy.
    work(destinations, operands.map(|operand| unsafe { &*operand }))
}
