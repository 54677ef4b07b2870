//! `ap_int`: arithmetic.

use super::boundary::{assign, assign_or_update, assign_several, commuted, write_optional};
use super::constants::*;
use crate::{Int, Rounding};

/// `r = -x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_neg(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_with_sign(x, !x.negative)) }
}

/// `r = |x|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_abs(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_with_sign(x, false)) }
}

/// `r = a + b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_or_update(r, commuted(r, a, b), Int::set_sum, |r, b| r.add_with_sign(b, b.negative))
    }
}

/// `r = a - b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_or_update(r, [a, b], Int::set_difference, |r, b| r.add_with_sign(b, !b.negative))
    }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign_or_update(r, commuted(r, a, b), Int::set_product, Int::mul_assign) }
}

/// `q = a / b`, toward zero as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(q, [a, b], |q, [a, b]| q.set_quotient(a, b, Rounding::Down)) }
}

/// `r = a % b`, with the sign of `a` as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_rem(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [a, b], |r, [a, b]| r.set_remainder(a, b, Rounding::Down)) }
}

/// `r` = `a` modulo `m`, so that `0 <= r < |m|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mod(r: *mut Int, a: *const Int, m: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [a, m], |r, [a, m]| r.set_modulo(a, m)) }
}

/// `q = a / b`, rounded as asked, and `r = a - q * b`.
///
/// Either of `q` and `r` may be NULL. They must not be one handle.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div_rem(
    q: *mut Int,
    r: *mut Int,
    a: *const Int,
    b: *const Int,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_several([q, r], [a, b], |[q, r], [a, b]| {
            Int::div_rem(q, r, a.signed(), b.signed(), mode(rounding)?)
        })
    }
}

/// `r = a + b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_int_add(r, a, &Int::from(b)) }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_int_mul(r, a, &Int::from(b)) }
}

/// `q = a / b` and `*rem = a % b`, as in C. Either of `q` and `rem` may be NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div_i64(
    q: *mut Int,
    rem: *mut i64,
    a: *const Int,
    b: i64,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_several([q], [a], |[q], [a]| {
            Int::div_rem_i64(q, a, b).map(|value| write_optional(rem, value))
        })
    }
}
