//! Short cuts for `r = a op b` on small numbers, where the cost of the call is all that counts.
//!
//! A *lane* serves a few shapes of operand, allocates nothing, and passes on whatever it cannot do.
//! What it passes on to is a function apart, so that a lane saves only the registers that it needs.

use core::panic::AssertUnwindSafe;
use core::ptr::NonNull;

use super::aliasing;
use super::boundary::{Handle, guard};
use super::constants::*;
use crate::error::Result;
use crate::kernel::word::rarely;

/// A live destination and two live operands, any of which may be one handle.
pub struct Handles<T> {
    r: NonNull<T>,
    a: NonNull<T>,
    b: NonNull<T>,
}

/// Runs `body`, unless a pointer is NULL.
///
/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
pub unsafe fn with_handles<T>(
    r: *mut T,
    [a, b]: [*const T; 2],
    body: impl FnOnce(Handles<T>) -> ap_status,
) -> ap_status {
    let live = |pointer: *const T| NonNull::new(pointer.cast_mut());
    if let Some(r) = live(r)
        && let Some(a) = live(a)
        && let Some(b) = live(b)
    {
        return body(Handles { r, a, b });
    }
    rarely();
    AP_ERR_NULL_POINTER
}

impl<T: Handle> Handles<T> {
    #[inline(always)]
    pub fn operands(&self) -> [&T; 2] {
        // SAFETY: both are live, and whatever writes the destination consumes `self`.
        unsafe { [self.a.as_ref(), self.b.as_ref()] }
    }

    #[inline(always)]
    pub fn swapped(self) -> Self {
        Self { r: self.r, a: self.b, b: self.a }
    }

    /// For a commutative operation: with the destination first, if it is an operand.
    #[inline(always)]
    pub fn commuted(self) -> Self {
        if self.r == self.b { self.swapped() } else { self }
    }

    /// A lane whose result is small enough to be made aside.
    #[inline(always)]
    pub fn in_registers(
        self,
        compute: impl FnOnce(&T, &T) -> Option<T>,
        otherwise: impl FnOnce(Self) -> ap_status,
    ) -> ap_status {
        self.lane(
            #[inline(always)]
            |handles| {
                let (mut r, [a, b]) = (handles.r, handles.operands());
                // SAFETY: the destination is live, and is borrowed after the operands.
                compute(a, b).map(|result| unsafe { r.as_mut() }.take(result))
            },
            otherwise,
        )
    }

    /// A lane that writes into storage which the destination has already, unless it gives `None`.
    #[inline(always)]
    pub fn in_storage(
        self,
        compute: impl FnOnce(&mut T, &T, &T) -> Option<()>,
        otherwise: impl FnOnce(Self) -> ap_status,
    ) -> ap_status {
        self.lane(
            #[inline(always)]
            |handles| {
                let (mut r, [a, b]) = (handles.r, handles.operands());
                (r != handles.a && r != handles.b).then_some(())?;
                // SAFETY: the destination is live, and is not an operand.
                compute(unsafe { r.as_mut() }, a, b)
            },
            otherwise,
        )
    }

    /// As [`aliasing::assign`], for what no lane can do.
    #[inline(always)]
    pub fn assign(self, operation: impl FnOnce(&mut T, &T, &T) -> Result) -> ap_status {
        let (r, operands) = (self.r.as_ptr(), [self.a, self.b].map(|x| x.as_ptr().cast_const()));
        // SAFETY: all are live.
        unsafe {
            aliasing::assign(
                r,
                operands,
                #[inline(always)]
                |r, [a, b]| operation(r, a, b),
            )
        }
    }

    /// As [`Self::assign`], for an operation with an in-place form: `update` serves `r = r op b`.
    #[inline(always)]
    pub fn assign_or_update(
        mut self,
        operation: impl FnOnce(&mut T, &T, &T) -> Result,
        update: impl FnOnce(&mut T, &T) -> Result,
    ) -> ap_status {
        if self.r != self.a || self.r == self.b {
            return self.assign(operation);
        }
        // SAFETY: both are live, and they differ.
        guard(
            #[inline(always)]
            move || Ok(unsafe { update(self.r.as_mut(), self.b.as_ref()) }?),
        )
    }

    #[inline(always)]
    fn lane(
        self,
        attempt: impl FnOnce(&Self) -> Option<()>,
        otherwise: impl FnOnce(Self) -> ap_status,
    ) -> ap_status {
        match std::panic::catch_unwind(AssertUnwindSafe(
            #[inline(always)]
            || attempt(&self),
        )) {
            Ok(Some(())) => AP_OK,
            Ok(None) => self.apart(otherwise),
            Err(_) => AP_ERR_INTERNAL,
        }
    }

    /// Runs `body`, which catches its own panics, as a function apart.
    #[inline(always)]
    pub fn apart(self, body: impl FnOnce(Self) -> ap_status) -> ap_status {
        // The C convention promises not to unwind, without which there could be no tail call.
        #[inline(never)]
        extern "C" fn call<T>(
            r: NonNull<T>,
            a: NonNull<T>,
            b: NonNull<T>,
            body: impl FnOnce(Handles<T>) -> ap_status,
        ) -> ap_status {
            body(Handles { r, a, b })
        }
        call(self.r, self.a, self.b, body)
    }
}
