//! `ap_int`: arithmetic.

use super::aliasing::{assign, assign_several};
use super::boundary::{take_optional, write_optional};
use super::constants::*;
use super::lanes::{Handles, with_handles};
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
    unsafe { with_handles(r, [a, b], sum::<false>) }
}

/// `r = a - b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sub(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { with_handles(r, [a, b], sum::<true>) }
}

/// `r = a * b`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mul(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { with_handles(r, [a, b], product) }
}

/// `q = a / b`, toward zero as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_div(q: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        with_handles(q, [a, b], |handles| {
            handles.in_registers(
                |a, b| Some(Int::small_div_rem(a, b)?.0),
                |handles| handles.assign(|q, a, b| q.set_quotient(a, b, Rounding::Down)),
            )
        })
    }
}

/// `r = a % b`, with the sign of `a` as in C.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_rem(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        with_handles(r, [a, b], |handles| {
            handles.in_registers(
                |a, b| Some(Int::small_div_rem(a, b)?.1),
                |handles| handles.assign(|r, a, b| r.set_remainder(a, b, Rounding::Down)),
            )
        })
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

#[inline(always)]
fn lengths(handles: &Handles<Int>) -> [usize; 2] {
    handles.operands().map(|x| x.magnitude.len())
}

#[inline(always)]
fn sum<const SUB: bool>(handles: Handles<Int>) -> ap_status {
    let general = |handles: Handles<Int>| {
        if SUB { handles } else { handles.commuted() }.assign_or_update(
            |r, a, b| r.set_sum_with_sign(a, b, b.negative != SUB),
            |r, b| r.add_with_sign(b, b.negative != SUB),
        )
    };
    let unaligned = move |handles: Handles<Int>| {
        handles.in_storage(|r, a, b| r.try_set_sum(a, b, b.negative != SUB), general)
    };
    let [a, b] = lengths(&handles);
    match a.max(b) {
        5.. => {
            handles.in_storage(|r, a, b| r.try_set_aligned_sum(a, b, b.negative != SUB), unaligned)
        }
        3.. => handles.apart(move |handles| {
            handles.in_registers(|a, b| Int::small_sum::<4>(a, b, b.negative != SUB), unaligned)
        }),
        _ => handles.in_registers(|a, b| Int::small_sum::<2>(a, b, b.negative != SUB), general),
    }
}

#[inline(always)]
fn product(handles: Handles<Int>) -> ap_status {
    let general = |handles: Handles<Int>| {
        handles.commuted().assign_or_update(Int::set_product, Int::mul_assign)
    };
    let any_shape = move |handles: Handles<Int>| handles.in_storage(Int::try_set_product, general);
    let aligned =
        move |handles: Handles<Int>| handles.in_storage(Int::try_set_aligned_product, any_shape);
    let by_limb = move |handles: Handles<Int>| match lengths(&handles) {
        [0..=4, _] => handles.in_registers(Int::small_multiple, any_shape),
        _ => handles.in_storage(Int::try_set_multiple, any_shape),
    };
    match lengths(&handles) {
        [a, b] if a.max(b) <= 2 => handles.in_registers(Int::small_product, general),
        [a, b] if a == b => handles.apart(aligned),
        [_, 1] => handles.apart(by_limb),
        [1, _] => handles.swapped().apart(by_limb),
        _ => handles.apart(any_shape),
    }
}
