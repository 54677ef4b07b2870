//! Fractions, as pairs of `ap_int`.

use super::aliasing::several_out_of_place;
use super::boundary::report;
use super::constants::*;
use crate::Int;
use crate::error::Result;
use crate::host::Scratch;
use crate::int::Storage;
use crate::int::ratio::{Ratio, Reduced};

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
    unsafe { set_ratio([num, den], [a_num, a_den], |[n, d], room| ratio(n, d)?.reduce(room)) }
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
    unsafe { combine([num, den], [a_num, a_den, b_num, b_den], |a, b, room| a.add(b, room)) }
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
        combine([num, den], [a_num, a_den, b_num, b_den], |a, b, room| a.add(b.negated(), room))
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
    unsafe { combine([num, den], [a_num, a_den, b_num, b_den], |a, b, room| a.multiply(b, room)) }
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
        combine([num, den], [a_num, a_den, b_num, b_den], |a, b, room| {
            a.multiply(b.reciprocal()?, room)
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
            Ok(ratio(a, b)?.compare(ratio(c, d)?)? as i32)
        })
    }
}

/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
unsafe fn combine(
    destinations: [*mut Int; 2],
    operands: [*const Int; 4],
    operation: impl for<'r> FnOnce(Ratio, Ratio, &'r mut Scratch) -> Result<Reduced<'r>>,
) -> ap_status {
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        set_ratio(destinations, operands, |[a, b, c, d], room| {
            operation(ratio(a, b)?, ratio(c, d)?, room)
        })
    }
}

/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
unsafe fn set_ratio<const N: usize>(
    destinations: [*mut Int; 2],
    operands: [*const Int; N],
    operation: impl for<'r> FnOnce([&Int; N], &'r mut Scratch) -> Result<Reduced<'r>>,
) -> ap_status {
    if destinations.iter().any(|part| part.is_null()) {
        return AP_ERR_NULL_POINTER;
    }
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        several_out_of_place(destinations, operands, |out, operands| {
            operation(operands, &mut Scratch::new())?.store(out.map(Option::unwrap))
        })
    }
}

#[inline(always)]
fn ratio<'a>(numerator: &'a Int, denominator: &'a Int) -> Result<Ratio<'a>> {
    Ratio::new(numerator.value(), denominator.value())
}
