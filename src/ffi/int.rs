//! `ap_int`: life cycle, conversions and comparison.

use core::ffi::c_char;
use core::ptr::null_mut;

use super::aliasing::{in_place, out_of_place};
use super::boundary::{report, required};
use super::constants::*;
use super::handles::{create, destroy, new_handle, swap};
use super::strings;
use crate::int::{self, Storage};
use crate::nat::decimal;
use crate::{Int, Style};

/// A new handle that holds 0, or NULL if memory has run out.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn ap_int_new() -> *mut Int {
    new_handle()
}

/// Frees a handle. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_free(x: *mut Int) {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { destroy(x) }
}

/// Makes a handle from a decimal C string, read as by `ap_int_parse` with no flags.
///
/// On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_from_str(out: *mut *mut Int, text: *const c_char) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { create(out, |r| ap_int_parse(r, text, strings::length(text), 10, 0, null_mut())) }
}

/// Makes a handle that holds `value`. On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_from_i64(out: *mut *mut Int, value: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { create(out, |r| ap_int_set_i64(r, value)) }
}

/// Makes a handle that holds a copy of `x`. On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_clone(out: *mut *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { create(out, |r| ap_int_set(r, x)) }
}

/// `r = x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::copy(r, x)) }
}

/// Exchanges two values without copying digits. They may be one handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_swap(r: *mut Int, s: *mut Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { swap(r, s) }
}

/// `r = value`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set_i64(r: *mut Int, value: i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_small(value < 0, value.unsigned_abs().into())) }
}

/// `r = value`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set_u64(r: *mut Int, value: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_small(false, value.into())) }
}

/// Reads `length` bytes of UTF-8 as an integer: an optional sign, then digits.
///
/// `base` is 2 to 36, or 0 for decimal unless there is a `0x`, `0o` or `0b` prefix. `flags` are
/// `AP_PARSE_` values. White space around the number and single underscores between digits are
/// accepted without one. After `AP_ERR_INVALID_DIGIT`, `*error_offset` is the byte at which the text
/// stopped being the start of a number. `error_offset` may be NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_parse(
    r: *mut Int,
    text: *const c_char,
    length: usize,
    base: u32,
    flags: u32,
    error_offset: *mut usize,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        strings::parse(r.as_mut(), (text, length), flags, error_offset, |r, text, syntax| {
            r.parse(text, base, syntax)
        })
    }
}

/// Makes a decimal string, to be freed with `ap_string_free`. On failure `*out` is NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_to_str(x: Option<&Int>, out: *mut *mut c_char) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { strings::give(out, || Ok(required(x)?.printable(10, Style::default())?.to_text()?)) }
}

/// Writes `x` and a NUL into `buffer`, in a base from 2 to 36 and with `AP_FORMAT_` flags.
///
/// On success `*needed` is the length written plus one. If `size` is too small, the status is
/// `AP_ERR_BUFFER_TOO_SMALL`, nothing is written, and `*needed` is a size that is enough; pass NULL
/// and 0 to ask for it. `needed` may be NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_format(
    x: Option<&Int>,
    base: u32,
    flags: u32,
    buffer: *mut c_char,
    size: usize,
    needed: *mut usize,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        strings::format((buffer, size), needed, || Ok(required(x)?.printable(base, style(flags)?)?))
    }
}

/// `*out = x`, or `AP_ERR_OVERFLOW` if it does not fit.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_to_i64(x: Option<&Int>, out: *mut i64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| x.to_i64()) }
}

/// `*out = x`, or `AP_ERR_OVERFLOW` if it does not fit.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_to_u64(x: Option<&Int>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| x.to_u64()) }
}

/// `*out` = -1, 0 or 1 as `a` is less than, equal to or greater than `b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_cmp(a: Option<&Int>, b: Option<&Int>, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([a, b], out, |[a, b]| Ok(a.compare(b))) }
}

/// As `ap_int_cmp`, with a machine integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_cmp_i64(a: Option<&Int>, b: i64, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([a], out, |[a]| Ok(a.compare(&b.into()))) }
}

/// As `ap_int_cmp`, of `|a|` and `|b|`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_cmp_abs(
    a: Option<&Int>,
    b: Option<&Int>,
    out: *mut i32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([a, b], out, |[a, b]| Ok(a.magnitude.cmp(&b.magnitude) as i32)) }
}

/// `*out` = -1, 0 or 1 as `x` is negative, zero or positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_sign(x: Option<&Int>, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.sign())) }
}

/// `*out` = the exact number of decimal digits of `x`; 1 for zero.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_digits(x: Option<&Int>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| decimal::digit_count(&x.magnitude)) }
}

/// `r` = a uniformly random positive integer of exactly `digits` digits, which must not be 0.
///
/// `*state` may start as any value, and is advanced. Within one release, the same state gives the
/// same number. It is not for secrets.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_random_digits(
    r: *mut Int,
    digits: u64,
    state: Option<&mut u64>,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        state.map_or(AP_ERR_NULL_POINTER, |state| {
            out_of_place(r, [], |r, []| r.set_random(digits, state))
        })
    }
}

/// `r` = a uniformly random integer with `0 <= r < m`. An `m` below 1 gives `AP_ERR_DOMAIN`.
///
/// `*state` is as for `ap_int_random_digits`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_random_below(
    r: *mut Int,
    m: *const Int,
    state: Option<&mut u64>,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        state.map_or(AP_ERR_NULL_POINTER, |state| {
            out_of_place(r, [m], |r, [m]| r.set_random_below(m, state))
        })
    }
}

/// `r` = `value`, toward zero. A NaN or an infinity gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set_f64(r: *mut Int, value: f64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_f64(value)) }
}

/// `*out` = the nearest double, with ties to even, or `AP_ERR_OVERFLOW` if that is infinite.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_to_f64(x: Option<&Int>, out: *mut f64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| x.to_f64()) }
}

/// `*out` = a hash of the value, for hash tables. It may change between releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_hash(x: Option<&Int>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.hash_times_ten_to(0))) }
}
