//! `ap_int`: arithmetic.

use super::aliasing::{assign, assign_several, update};
use super::boundary::{guard, required, write_optional};
use super::constants::*;
use crate::{Int, Rounding};

/// `r = -x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_neg(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [x],
            #[inline(always)]
            move |r, [x]| r.assign(x, |negative| !negative),
        )
    }
}

/// `r = |x|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_abs(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [x],
            #[inline(always)]
            move |r, [x]| r.assign(x, |_| false),
        )
    }
}

/// `r = a + b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [a, b],
            #[inline(always)]
            move |r, [a, b]| r.assign_sum::<false>(a, b),
        )
    }
}

/// `r = a - b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [a, b],
            #[inline(always)]
            move |r, [a, b]| r.assign_sum::<true>(a, b),
        )
    }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [a, b],
            #[inline(always)]
            move |r, [a, b]| r.assign_product(a, b),
        )
    }
}

/// `r += a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [a, b], |r, [a, b]| r.add_product(a, b, false)) }
}

/// `r -= a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [a, b], |r, [a, b]| r.add_product(a, b, true)) }
}

/// `q = a / b`, toward zero as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign(
            q,
            [a, b],
            #[inline(always)]
            |q, [a, b]| q.set_quotient(a, b, Rounding::Down),
        )
    }
}

/// `r = a % b`, with the sign of `a` as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_rem(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign(
            r,
            [a, b],
            #[inline(always)]
            |r, [a, b]| r.set_remainder(a, b, Rounding::Down),
        )
    }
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
        assign_several(
            [q, r],
            [a, b],
            #[inline(always)]
            move |[q, r], [a, b]| Int::div_rem(q, r, a, b, mode(rounding)?),
        )
    }
}

/// `r = a + b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [a],
            #[inline(always)]
            move |r, [a]| r.assign_sum_i64(a, b),
        )
    }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [a],
            #[inline(always)]
            move |r, [a]| r.assign_product_i64(a, b),
        )
    }
}

/// `r += a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_add_mul_i64(r: *mut Int, a: *const Int, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        update(
            r,
            [a],
            #[inline(always)]
            move |r, [a]| r.add_product_i64(a, b),
        )
    }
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
        let give = |value| write_optional(rem, value);
        if q.is_null() {
            guard(|| Ok(required(a.as_ref())?.rem_i64(b).map(give)?))
        } else {
            update(
                q,
                [a],
                #[inline(always)]
                move |q, [a]| q.assign_quotient_i64(a, b).map(give),
            )
        }
    }
}

/// `r = x^exponent`, where `0^0` is 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_pow(r: *mut Int, x: *const Int, exponent: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], move |r, [x]| r.set_power(x, exponent)) }
}

/// `r` = the square root of `x`, toward zero. A negative `x` gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sqrt(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], move |r, [x]| r.set_root(x, 2)) }
}

/// `r` = the `n`th root of `x`, toward zero. `n` must not be 0, and must be odd for a negative `x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_root(r: *mut Int, x: *const Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], move |r, [x]| r.set_root(x, n)) }
}

/// `q = a / b`, for a `b` that is known to divide `a`, in less time than `ap_int_div` takes.
///
/// Otherwise `q` is only within 1 of the quotient; `AP_ROUND_UNNECESSARY` is the form that checks.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div_exact(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(q, [a, b], |q, [a, b]| q.set_exact_quotient(a, b)) }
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
        assign_several(
            [q, r],
            [x],
            #[inline(always)]
            move |[q, r], [x]| Int::div_rem_pow2(q, r, x, count, mode(rounding)?),
        )
    }
}
