//! `ap_fixed`: arithmetic.

use super::aliasing::{in_place, out_of_place};
use super::constants::*;
use crate::{Fixed, fixed};

/// `r = -x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_neg(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| fixed::copy(r, x.negated())) }
}

/// `r = |x|`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_abs(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| fixed::copy(r, x.with_sign(false))) }
}

/// `r = x`, without trailing zeros after the point.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_trim(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_trimmed(x)) }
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
    unsafe { in_place(r, [a, b], |r, [a, b]| fixed::add(r, a, b)) }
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
    unsafe { in_place(r, [a, b], |r, [a, b]| fixed::add(r, a, b.negated())) }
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
    unsafe { out_of_place(r, [a, b], |r, [a, b]| r.set_remainder(a, b)) }
}

/// `r = a + b`, exactly, at the scale of `a`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_add_i64(r: *mut Fixed, a: *const Fixed, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_fixed_add(r, a, &Fixed::from(b)) }
}

/// `r = a * b`, exactly, at the scale of `a`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_mul_i64(r: *mut Fixed, a: *const Fixed, b: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_fixed_mul(r, a, &Fixed::from(b), AP_SCALE_EXACT, AP_ROUND_DOWN) }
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
    unsafe { out_of_place(r, [x], |r, [x]| r.set_shifted(x, places)) }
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
    unsafe { out_of_place(r, [x], |r, [x]| r.set_rounded(x, precision(scale, rounding)?)) }
}

/// `r` = the multiple of `step` to which `x` rounds, at the scale of `step`: 7.05 for 7.03 and 0.05,
/// with `AP_ROUND_HALF_UP`. A step that is not above 0 gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_round_to_multiple(
    r: *mut Fixed,
    x: *const Fixed,
    step: *const Fixed,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        out_of_place(r, [x, step], |r, [x, step]| {
            r.set_rounded_to_multiple(x, step, mode(rounding)?)
        })
    }
}

/// `r = a + b`, rounded. `AP_SCALE_EXACT` gives the larger scale.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_add_rounded(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        in_place(r, [a, b], |r, [a, b]| fixed::add_rounded(r, a, b, precision(scale, rounding)?))
    }
}

/// `r = a - b`, rounded. `AP_SCALE_EXACT` gives the larger scale.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_sub_rounded(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        in_place(r, [a, b], |r, [a, b]| {
            fixed::add_rounded(r, a, b.negated(), precision(scale, rounding)?)
        })
    }
}

/// `r = a * b + c`, rounded once. `AP_SCALE_EXACT` gives the scale of the exact product, or that of `c`
/// if it is larger.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_fma(
    r: *mut Fixed,
    a: *const Fixed,
    b: *const Fixed,
    c: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        out_of_place(r, [a, b, c], |r, [a, b, c]| {
            r.set_mul_add(a, b, c, precision(scale, rounding)?)
        })
    }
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
    unsafe { in_place(r, [a, b], |r, [a, b]| fixed::mul(r, a, b, precision(scale, rounding)?)) }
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
        out_of_place(r, [a, b], |r, [a, b]| r.set_quotient(a, b, precision(scale, rounding)?))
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
