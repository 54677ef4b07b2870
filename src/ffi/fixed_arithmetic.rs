//! `ap_fixed`: arithmetic.

use super::aliasing::assign;
use super::constants::*;
use super::lanes::{Handles, with_handles};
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
    unsafe { with_handles(r, [a, b], sum::<false>) }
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
    unsafe { with_handles(r, [a, b], sum::<true>) }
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
    unsafe {
        with_handles(r, [a, b], rounded(scale, rounding, Fixed::small_product, Fixed::set_product))
    }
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
    unsafe {
        with_handles(
            r,
            [a, b],
            rounded(scale, rounding, Fixed::small_quotient, Fixed::set_quotient),
        )
    }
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

#[inline(always)]
fn sum<const SUB: bool>(handles: Handles<Fixed>) -> ap_status {
    handles.in_registers(
        |a, b| Fixed::small_sum(a, b, b.is_negative() != SUB),
        |handles| {
            if SUB { handles } else { handles.commuted() }.assign_or_update(
                if SUB { Fixed::set_difference } else { Fixed::set_sum },
                |r, b| r.add_with_sign(b, b.is_negative() != SUB),
            )
        },
    )
}

/// An operation that rounds, from its form for two-limb coefficients and its general form.
#[inline(always)]
fn rounded(
    scale: i64,
    rounding: ap_rounding,
    small: impl FnOnce(&Fixed, &Fixed, Precision) -> Option<Fixed>,
    any: impl FnOnce(&mut Fixed, &Fixed, &Fixed, Precision) -> Result,
) -> impl FnOnce(Handles<Fixed>) -> ap_status {
    #[inline(always)]
    move |handles| {
        handles.in_registers(
            #[inline(always)]
            move |a, b| small(a, b, precision(scale, rounding).ok()?),
            move |handles| handles.assign(move |r, a, b| any(r, a, b, precision(scale, rounding)?)),
        )
    }
}
