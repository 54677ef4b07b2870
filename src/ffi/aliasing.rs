//! Destinations that may also be operands.
//!
//! A `&mut` and a `&` to one handle are undefined behaviour even where they seem to work, so every
//! function that writes a handle while reading others compares the pointers here.

use core::array::from_fn;
use core::mem::ManuallyDrop;
use core::ptr::{self, NonNull};

use super::boundary::{Outcome, guard, required};
use super::constants::*;
use super::handles::Handle;
use crate::error::{Error, Result};
use crate::host::{Buffer, Scratch};
use crate::nat::{Nat, slices};

/// Runs an operation that can work in place, and tells it which operands are the destination.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn in_place<T: Handle, const N: usize>(
    destination: *mut T,
    operands: [*const T; N],
    operation: impl FnOnce(&mut T, [T::Operand<'_>; N]) -> Result,
) -> ap_status {
    guard(|| {
        required(NonNull::new(destination))?;
        all_given(operands)?;
        // SAFETY: all are live, and an operand that is the destination borrows nothing from it.
        unsafe {
            let operands = from_fn(|i| (*operands[i]).operand(ptr::eq(operands[i], destination)));
            Ok(operation(&mut *destination, operands)?)
        }
    })
}

/// Runs any other operation. If the destination is among the operands, it reads a copy.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn out_of_place<T: Handle, const N: usize>(
    destination: *mut T,
    operands: [*const T; N],
    operation: impl FnOnce(&mut T, [&T; N]) -> Result,
) -> ap_status {
    if destination.is_null() {
        return AP_ERR_NULL_POINTER;
    }
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        several_out_of_place([destination], operands, |[result], operands| {
            operation(result.expect("it is not NULL"), operands)
        })
    }
}

/// As [`out_of_place`], with several destinations that are each optional.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn several_out_of_place<T: Handle, const M: usize, const N: usize>(
    destinations: [*mut T; M],
    operands: [*const T; N],
    operation: impl FnOnce([Option<&mut T>; M], [&T; N]) -> Result,
) -> ap_status {
    guard(|| {
        all_given(operands)?;
        let repeats = |i: usize| destinations[..i].contains(&destinations[i]);
        if (1..M).any(|i| repeats(i) && !destinations[i].is_null()) {
            return Err(Error::InvalidArgument.into());
        }
        // SAFETY: the destinations differ, and each operand is another live handle or a copy.
        unsafe {
            let run = |operands: [*const T; N]| {
                operation(destinations.map(|x| x.as_mut()), operands.map(|x| &*x))
            };
            let is_aliased = destinations.iter().any(|x| operands.contains(&x.cast_const()));
            Ok(if is_aliased { with_copies(destinations, operands, run) } else { run(operands) }?)
        }
    })
}

/// Runs `work` on the operands, with a copy in place of each that is among the destinations.
///
/// # Safety
/// The operands are live.
#[inline(never)]
unsafe fn with_copies<T: Handle, const M: usize, const N: usize>(
    destinations: [*mut T; M],
    mut operands: [*const T; N],
    work: impl FnOnce([*const T; N]) -> Result,
) -> Result {
    let mut copies: [StandIn<T>; M] = from_fn(|_| StandIn::new());
    for (destination, copy) in destinations.into_iter().zip(&mut copies) {
        if operands.contains(&destination.cast_const()) {
            // SAFETY: it is an operand, so it is live.
            let copy: *const T = copy.of(unsafe { &*destination })?;
            operands = operands.map(|x| if ptr::eq(x, destination) { copy } else { x });
        }
    }
    work(operands)
}

#[inline(always)]
fn all_given<T, const N: usize>(operands: [*const T; N]) -> Outcome {
    operands
        .into_iter()
        .try_for_each(|operand| required(NonNull::new(operand.cast_mut())).map(drop))
}

/// Room for the copy of an operand, which is on the stack unless it is long.
struct StandIn<T> {
    limbs: Scratch,
    value: Option<ManuallyDrop<T>>,
}

impl<T: Handle> StandIn<T> {
    #[inline(always)]
    fn new() -> Self {
        Self { limbs: Scratch::new(), value: None }
    }

    fn of(&mut self, original: &T) -> Result<&T> {
        let size = match slices::to_quad(&original.integer().magnitude) {
            Some(limbs) => Nat::from_quad(limbs),
            None => {
                let limbs = self.limbs.copy_of(&original.integer().magnitude)?;
                let (len, start) = (limbs.len(), NonNull::from(limbs).cast());
                // SAFETY: the limbs last as long as the value, which is only read and never dropped.
                Nat::in_buffer(unsafe { Buffer::from_raw(start, len) }, len)
            }
        };
        Ok(self.value.insert(ManuallyDrop::new(original.with_size(size))))
    }
}
