//! `ap_fixed`: arithmetic.

use super::aliasing::{assign, assign_or_update, assign_quickly, commuted};
use super::constants::*;
use crate::error::Result;
use crate::{Fixed, Precision};

/// `r = -x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_neg(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_with_sign(x, !x.is_negative())) }
}

/// `r = |x|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_abs(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_with_sign(x, false)) }
}

/// `r = x`, without trailing zeros after the point.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_trim(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_trimmed(x)) }
}

/// `r = a + b`, exactly, at the larger scale.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_add(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_quickly(
            r,
            [a, b],
            (),
            |a, b, ()| Fixed::small_sum(a, b, b.is_negative()),
            |r, operands, ()| {
                assign_or_update(r, commuted(r, operands), Fixed::set_sum, |r, b| {
                    r.add_with_sign(b, b.is_negative())
                })
            },
        )
    }
}

/// `r = a - b`, exactly, at the larger scale.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_sub(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        assign_quickly(
            r,
            [a, b],
            (),
            |a, b, ()| Fixed::small_sum(a, b, !b.is_negative()),
            |r, operands, ()| {
                assign_or_update(r, operands, Fixed::set_difference, |r, b| {
                    r.add_with_sign(b, !b.is_negative())
                })
            },
        )
    }
}

/// `r` = what is left of `a` after whole multiples of `b`: exact, at the larger scale, and with
/// the sign of `a`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_rem(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [a, b], |r, [a, b]| r.set_remainder(a, b)) }
}

/// `r = a * b`, exactly, at the scale of `a`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_mul_i64(r: *mut Fixed, a: *const Fixed, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [a], |r, [a]| r.set_multiple(a, b)) }
}

/// `r = x * 10^places`, exactly. The scale falls by `places`, but not below 0.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_shift10(
    r: *mut Fixed,
    x: *const Fixed,
    places: i64,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_shifted(x, places)) }
}

/// `r = x`, rounded or padded to `scale` places. `AP_SCALE_EXACT` makes a copy.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_round(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { assign(r, [x], |r, [x]| r.set_rounded(x, precision(scale, rounding)?)) }
}

/// `r = a * b`, rounded. `AP_SCALE_EXACT` gives the sum of the two scales.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_mul(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { rounded(r, [a, b], (scale, rounding), Fixed::small_product, Fixed::set_product) }
}

/// `r = a / b`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_div(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { rounded(r, [a, b], (scale, rounding), Fixed::small_quotient, Fixed::set_quotient) }
}

/// `r = a / b`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_div_i64(
    r: *mut Fixed,
    a: *const Fixed,
    b: i64,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_fixed_div(r, a, &Fixed::from(b), scale, rounding) }
}

/// `r = 1 / x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_reciprocal(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_fixed_div(r, &Fixed::from(1), x, scale, rounding) }
}

/// # Safety
/// Each pointer is NULL or a live handle.
#[inline(always)]
unsafe fn rounded(
    r: *mut Fixed,
    operands: [*const Fixed; 2],
    to: (i64, ap_rounding),
    small: impl FnOnce(&Fixed, &Fixed, Precision) -> Option<Fixed>,
    any: impl FnOnce(&mut Fixed, &Fixed, &Fixed, Precision) -> Result,
) -> ap_status {
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        assign_quickly(
            r,
            operands,
            to,
            #[inline(always)]
            |a, b, (scale, rounding)| small(a, b, precision(scale, rounding).ok()?),
            |r, operands, (scale, rounding)| {
                assign(r, operands, |r, [a, b]| any(r, a, b, precision(scale, rounding)?))
            },
        )
    }
}
