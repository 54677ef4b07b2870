//! `ap_int`: arithmetic.

use super::aliasing::{
    assign, assign_directly, assign_or_update, assign_quickly, assign_several, commuted,
};
use super::boundary::{take_optional, write_optional};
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
    unsafe { sum::<false>(r, [a, b]) }
}

/// `r = a - b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { sum::<true>(r, [a, b]) }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        let general = |r, operands, ()| {
            assign_or_update(r, commuted(r, operands), Int::set_product, Int::mul_assign)
        };
        assign_directly(
            r,
            [a, b],
            (),
            |a, b, ()| Int::small_product(a, b),
            #[inline(always)]
            |r, a, b| r.try_set_product(a, b),
            general,
        )
    }
}

/// `q = a / b`, toward zero as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_quickly(
            q,
            [a, b],
            (),
            |a, b, ()| Some(Int::small_div_rem(a, b)?.0),
            |q, operands, ()| assign(q, operands, |q, [a, b]| q.set_quotient(a, b, Rounding::Down)),
        )
    }
}

/// `r = a % b`, with the sign of `a` as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_rem(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_quickly(
            r,
            [a, b],
            (),
            |a, b, ()| Some(Int::small_div_rem(a, b)?.1),
            |r, operands, ()| {
                assign(r, operands, |r, [a, b]| r.set_remainder(a, b, Rounding::Down))
            },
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
        if rounding == AP_ROUND_DOWN
            && q != r
            && let Some((a, b)) = a.as_ref().zip(b.as_ref())
            && let Some((quotient, remainder)) = Int::small_div_rem(a, b)
        {
            take_optional(q, quotient);
            take_optional(r, remainder);
            return AP_OK;
        }
        assign_several(
            [q, r],
            [a, b],
            #[inline(always)]
            |[q, r], [a, b]| Int::div_rem(q, r, a.signed(), b.signed(), mode(rounding)?),
        )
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
        if let Some((quotient, remainder)) =
            a.as_ref().and_then(|a| Int::small_div_rem(a, &b.into()))
            && let Ok(remainder) = remainder.to_i64()
        {
            take_optional(q, quotient);
            write_optional(rem, remainder);
            return AP_OK;
        }
        assign_several(
            [q],
            [a],
            #[inline(always)]
            |[q], [a]| Int::div_rem_i64(q, a, b).map(|value| write_optional(rem, value)),
        )
    }
}

/// `r = x^exponent`, where `0^0` is 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_pow(r: *mut Int, x: *const Int, exponent: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_power(x, exponent)) }
}

/// `r` = the square root of `x`, toward zero. A negative `x` gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sqrt(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_root(x, 2)) }
}

/// `r` = the `n`th root of `x`, toward zero. `n` must not be 0, and must be odd for a negative `x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_root(r: *mut Int, x: *const Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_root(x, n)) }
}

/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
unsafe fn sum<const SUB: bool>(r: *mut Int, operands: [*const Int; 2]) -> ap_status {
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        let general = |r, operands, ()| {
            assign_or_update(
                r,
                if SUB { operands } else { commuted(r, operands) },
                |r: &mut Int, a, b| r.set_sum_with_sign(a, b, b.negative != SUB),
                |r, b| r.add_with_sign(b, b.negative != SUB),
            )
        };
        let unaligned = move |r, operands, ()| {
            assign_directly(
                r,
                operands,
                (),
                |a, b, ()| Int::small_sum::<4>(a, b, b.negative != SUB),
                #[inline(always)]
                |r: &mut Int, a, b| r.try_set_sum(a, b, b.negative != SUB),
                general,
            )
        };
        assign_directly(
            r,
            operands,
            (),
            |a, b, ()| Int::small_sum::<2>(a, b, b.negative != SUB),
            #[inline(always)]
            |r, a, b| r.try_set_aligned_sum(a, b, b.negative != SUB),
            unaligned,
        )
    }
}
