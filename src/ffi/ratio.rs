//! Fractions, as pairs of `ap_int`.

use super::aliasing::several_out_of_place;
use super::boundary::report;
use super::constants::*;
use crate::Int;
use crate::error::Result;
use crate::int::ratio::{Parts, Ratio};

/// `num / den = a_num / a_den`, in lowest terms and with a positive `den`.
///
/// In each `ap_ratio_` function, `num` and `den` must not be one handle, and a denominator of 0 gives
/// `AP_ERR_DIVISION_BY_ZERO`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_ratio_reduce(
    num: *mut Int,
    den: *mut Int,
    a_num: *const Int,
    a_den: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { set_ratio([num, den], [a_num, a_den], |out, [n, d]| Ratio::new(n, d)?.reduce(out)) }
}

/// `num / den = a + b`, with a positive `den`. It is in lowest terms if both operands are.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_ratio_add(
    num: *mut Int,
    den: *mut Int,
    a_num: *const Int,
    a_den: *const Int,
    b_num: *const Int,
    b_den: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { combine([num, den], [a_num, a_den, b_num, b_den], |out, a, b| a.add(b, out)) }
}

/// As `ap_ratio_add`, for `a - b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_ratio_sub(
    num: *mut Int,
    den: *mut Int,
    a_num: *const Int,
    a_den: *const Int,
    b_num: *const Int,
    b_den: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        combine([num, den], [a_num, a_den, b_num, b_den], |out, a, b| a.add(b.negated(), out))
    }
}

/// As `ap_ratio_add`, for `a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_ratio_mul(
    num: *mut Int,
    den: *mut Int,
    a_num: *const Int,
    a_den: *const Int,
    b_num: *const Int,
    b_den: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { combine([num, den], [a_num, a_den, b_num, b_den], |out, a, b| a.multiply(b, out)) }
}

/// As `ap_ratio_add`, for `a / b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_ratio_div(
    num: *mut Int,
    den: *mut Int,
    a_num: *const Int,
    a_den: *const Int,
    b_num: *const Int,
    b_den: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        combine([num, den], [a_num, a_den, b_num, b_den], |out, a, b| {
            a.multiply(b.reciprocal()?, out)
        })
    }
}

/// `*out` = -1, 0 or 1 as `a` is less than, equal to or greater than `b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_ratio_cmp(
    a_num: Option<&Int>,
    a_den: Option<&Int>,
    b_num: Option<&Int>,
    b_den: Option<&Int>,
    out: *mut i32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        report([a_num, a_den, b_num, b_den], out, |[a, b, c, d]| {
            Ok(Ratio::new(a, b)?.compare(Ratio::new(c, d)?)? as i32)
        })
    }
}

/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
unsafe fn combine(
    destinations: [*mut Int; 2],
    operands: [*const Int; 4],
    operation: impl FnOnce(Parts, Ratio, Ratio) -> Result,
) -> ap_status {
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        set_ratio(destinations, operands, |out, [a, b, c, d]| {
            operation(out, Ratio::new(a, b)?, Ratio::new(c, d)?)
        })
    }
}

/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
unsafe fn set_ratio<const N: usize>(
    destinations: [*mut Int; 2],
    operands: [*const Int; N],
    operation: impl FnOnce(Parts, [&Int; N]) -> Result,
) -> ap_status {
    if destinations.iter().any(|part| part.is_null()) {
        return AP_ERR_NULL_POINTER;
    }
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        several_out_of_place(destinations, operands, |out, operands| {
            operation(out.map(Option::unwrap), operands)
        })
    }
}
