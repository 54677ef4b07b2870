//! `ap_fixed`: life cycle, conversions and comparison.

use core::ffi::c_char;
use core::ptr::null_mut;

use super::aliasing::{in_place, out_of_place};
use super::boundary::{report, required};
use super::constants::*;
use super::handles::{create, destroy, new_handle, swap};
use super::strings;
use crate::int::Storage;
use crate::{Error, Fixed, Int, Style, fixed};

/// A new handle that holds 0 at scale 0, or NULL if memory has run out.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn ap_fixed_new() -> *mut Fixed {
    new_handle()
}

/// Frees a handle. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_free(x: *mut Fixed) {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { destroy(x) }
}

/// Makes a handle from a decimal C string, read as by `ap_fixed_parse` with no flags.
///
/// On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_from_str(out: *mut *mut Fixed, text: *const c_char) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { create(out, |r| ap_fixed_parse(r, text, strings::length(text), 0, null_mut())) }
}

/// Makes a handle that holds a copy of `x`. On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_clone(out: *mut *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { create(out, |r| ap_fixed_set(r, x)) }
}

/// `r = x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_set(r: *mut Fixed, x: *const Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| fixed::copy(r, x)) }
}

/// Exchanges two values without copying digits. They may be one handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_swap(r: *mut Fixed, s: *mut Fixed) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { swap(r, s) }
}

/// `r = coefficient * 10^-scale`: 1999 and 2 give 19.99, and 5 and -2 give 500.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_set_i64(
    r: *mut Fixed,
    coefficient: i64,
    scale: i64,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_fixed_set_int(r, Some(&coefficient.into()), scale) }
}

/// `r = coefficient * 10^-scale`. `AP_SCALE_EXACT` is not a scale here.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_set_int(
    r: *mut Fixed,
    coefficient: Option<&Int>,
    scale: i64,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        let Some(coefficient) = coefficient else { return AP_ERR_NULL_POINTER };
        out_of_place(r, [], |r, []| match scale {
            AP_SCALE_EXACT => Err(Error::InvalidArgument),
            _ => r.set_scaled(coefficient.value(), scale),
        })
    }
}

/// Reads `length` bytes of UTF-8 as a decimal number, with an optional point and exponent.
///
/// The scale is as written: 2 for `1.50`, 4 for `1.5e-3`, 0 for `1e3`. An exponent that adds more
/// than 10,000,000 zeros gives `AP_ERR_TOO_LARGE`. `flags` and `error_offset` are as for
/// `ap_int_parse`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_parse(
    r: *mut Fixed,
    text: *const c_char,
    length: usize,
    flags: u32,
    error_offset: *mut usize,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { strings::parse(r.as_mut(), (text, length), flags, error_offset, Fixed::parse) }
}

/// Makes a string with every decimal place and no exponent, to be freed with `ap_string_free`.
///
/// On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_to_str(x: Option<&Fixed>, out: *mut *mut c_char) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { strings::give(out, || Ok(required(x)?.to_text(Style::default())?)) }
}

/// Writes `x` and a NUL into `buffer`, with `AP_FORMAT_` flags.
///
/// `size` and `needed` are as for `ap_int_format`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_format(
    x: Option<&Fixed>,
    flags: u32,
    buffer: *mut c_char,
    size: usize,
    needed: *mut usize,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        strings::format((buffer, size), needed, || Ok(required(x)?.printable(style(flags)?)?))
    }
}

/// `out` = `x`, rounded to an integer.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_to_int(
    out: *mut Int,
    x: Option<&Fixed>,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        x.map_or(AP_ERR_NULL_POINTER, |x| {
            out_of_place(out, [], |out, []| out.set_from_fixed(x, mode(rounding)?))
        })
    }
}

/// `*out` = the coefficient of `x` rounded to `scale` places: 1999 for 19.99 at scale 2.
///
/// It gives `AP_ERR_OVERFLOW` if that does not fit. As everywhere, a negative scale rounds to tens
/// and so on at scale 0, and `AP_SCALE_EXACT` takes the smallest scale that holds `x`. The size limit
/// applies to the rounded value. What is both inexact and too long may give either error. A count of
/// significant digits is `AP_ERR_INVALID_ARGUMENT`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_to_i64(
    x: Option<&Fixed>,
    out: *mut i64,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| x.to_i64(precision(scale, rounding)?)) }
}

/// `out` = the digits of `x` without its point: 1999 for 19.99.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_coefficient(out: *mut Int, x: Option<&Fixed>) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        x.map_or(AP_ERR_NULL_POINTER, |x| out_of_place(out, [], |out, []| out.set_coefficient(x)))
    }
}

/// `*out` = the number of decimal places of `x`, which is never negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_scale(x: Option<&Fixed>, out: *mut i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.scale)) }
}

/// `*out = floor(log10 |x|)`: 2 for 123.4, and -3 for 0.001. Zero gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_exponent(x: Option<&Fixed>, out: *mut i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| x.exponent()) }
}

/// `*out` = -1, 0 or 1 as `a` is less than, equal to or greater than `b`. 1.5 equals 1.50.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_cmp(
    a: Option<&Fixed>,
    b: Option<&Fixed>,
    out: *mut i32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([a, b], out, |[a, b]| Ok(a.compare(b)? as i32)) }
}

/// As `ap_fixed_cmp`, with a machine integer.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_cmp_i64(a: Option<&Fixed>, b: i64, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([a], out, |[a]| Ok(a.compare(&b.into())? as i32)) }
}

/// `*out` = -1, 0 or 1 as `x` is negative, zero or positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_sign(x: Option<&Fixed>, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.digits.sign())) }
}

/// `r` = the shortest decimal that reads back as `value`: 0.1 for 0.1.
///
/// A NaN or an infinity gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_set_f64(r: *mut Fixed, value: f64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_f64_shortest(value)) }
}

/// `r` = every digit of `value`: 55 places for 0.1. A NaN or an infinity gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_set_f64_exact(r: *mut Fixed, value: f64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_f64_exact(value)) }
}

/// `*out` = the nearest double, with ties to even, or `AP_ERR_OVERFLOW` if that is infinite.
///
/// What is too small even for a subnormal gives +0.0.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_to_f64(x: Option<&Fixed>, out: *mut f64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| x.to_f64()) }
}

/// `*out` = a hash of the value, the same for 1.5 and 1.50. It may change between releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_hash(x: Option<&Fixed>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.digits.hash_times_ten_to(x.exponent))) }
}
