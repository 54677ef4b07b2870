//! `ap_int`: arithmetic.

use super::aliasing::{in_place, out_of_place, several_out_of_place};
use super::boundary::{guard, required, set_optional};
use super::constants::*;
use crate::int::{self, Storage};
use crate::{Int, Rounding};

/// `r = -x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_neg(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::copy(r, x.negated())) }
}

/// `r = |x|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_abs(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::copy(r, x.with_sign(false))) }
}

/// `r = a + b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::add(r, a, b)) }
}

/// `r = a - b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::add(r, a, b.negated())) }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::mul(r, a, b)) }
}

/// `r += a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::add_mul(r, a, b)) }
}

/// `r -= a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::add_mul(r, a, b.negated())) }
}

/// `q = a / b`, toward zero as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(q, [a, b], |q, [a, b]| int::div(q, a, b, Rounding::Down)) }
}

/// `r = a % b`, with the sign of `a` as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_rem(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::rem(r, a, b, Rounding::Down)) }
}

/// `r` = `a` modulo `m`, so that `0 <= r < |m|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mod(r: *mut Int, a: *const Int, m: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, m], |r, [a, m]| int::modulo(r, a, m)) }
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
        several_out_of_place([q, r], [a, b], |results, [a, b]| match results {
            [Some(q), Some(r)] => int::div_rem(q, r, a.value(), b.value(), mode(rounding)?),
            [Some(q), None] => q.set_quotient(a, b, mode(rounding)?),
            [None, r] => r.unwrap_or(&mut Int::new()).set_remainder(a, b, mode(rounding)?),
        })
    }
}

/// `r = a + b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a], |r, [a]| int::add_limb(r, a, b.unsigned_abs(), b < 0)) }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        in_place(r, [a], |r, [a]| {
            int::mul_limb(r, a.with_sign(a.negative != (b < 0)), b.unsigned_abs())
        })
    }
}

/// `r += a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_mul_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a], |r, [a]| int::add_mul(r, a, (&Int::from(b)).into())) }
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
        let give = |value| set_optional(rem, value);
        if q.is_null() {
            guard(|| Ok(int::rem_i64(required(a.as_ref())?.value(), b).map(give)?))
        } else {
            in_place(q, [a], |q, [a]| int::div_i64(q, a, b).map(give))
        }
    }
}

/// `r = x^exponent`, where `0^0` is 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_pow(r: *mut Int, x: *const Int, exponent: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_power(x, exponent)) }
}

/// `r` = the square root of `x`, toward zero. A negative `x` gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sqrt(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_root(x, 2)) }
}

/// `r` = the `n`th root of `x`, toward zero. `n` must not be 0, and must be odd for a negative `x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_root(r: *mut Int, x: *const Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_root(x, n)) }
}

/// `q = a / b`, for a `b` that is known to divide `a`, in less time than `ap_int_div` takes.
///
/// Otherwise `q` is only within 1 of the quotient; `AP_ROUND_UNNECESSARY` is the form that checks.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div_exact(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(q, [a, b], |q, [a, b]| int::div_exact(q, a, b)) }
}

/// As `ap_int_div_rem`, by `2^count`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div_rem_pow2(
    q: *mut Int,
    r: *mut Int,
    x: *const Int,
    count: u64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        several_out_of_place([q, r], [x], |[q, r], [x]| {
            int::div_rem_pow2(q, r, x.value(), count, mode(rounding)?)
        })
    }
}
