//! Functions about the library as a whole.

use core::ffi::{c_char, c_void};

use super::boundary::{guard, required};
use super::constants::*;
use super::{gmp, handles};
use crate::host::allocator::{self, Allocator};
use crate::host::{self, limits, progress, threads};
use crate::kernel::cpu;
use crate::{math, nat};

/// The version of the library that is loaded, as "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn ap_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// A short English description of a status. It is static, and never NULL even for an unknown code.
#[unsafe(no_mangle)]
pub extern "C" fn ap_status_message(status: ap_status) -> *const c_char {
    match status {
        AP_OK => c"success",
        AP_ERR_DIVISION_BY_ZERO => c"division by zero",
        AP_ERR_INVALID_DIGIT => c"the text is not a number",
        AP_ERR_DOMAIN => c"the argument is outside the function's domain",
        AP_ERR_INEXACT => c"the result is not exact",
        AP_ERR_OVERFLOW => c"the value does not fit the machine type",
        AP_ERR_TOO_LARGE => c"the number is too large",
        AP_ERR_OUT_OF_MEMORY => c"out of memory",
        AP_ERR_NULL_POINTER => c"a required pointer is NULL",
        AP_ERR_INVALID_ARGUMENT => c"invalid argument",
        AP_ERR_BUFFER_TOO_SMALL => c"the buffer is too small",
        AP_ERR_CANCELLED => c"cancelled",
        AP_ERR_INTERNAL => c"internal error in apnum",
        _ => c"unknown status",
    }
    .as_ptr()
}

/// The kernels in use: "avx512", "avx2", "neon" or "portable".
///
/// It is the best that the processor runs, unless the environment variable `APNUM_CPU` names a
/// lower one. The variable is read once. Results are the same on every path.
#[unsafe(no_mangle)]
pub extern "C" fn ap_cpu_path() -> *const c_char {
    cpu::path().family().as_ptr()
}

/// Lets one large operation use up to `count` threads. The default is 1.
///
/// 0 means one for each core that the process may use, within its container's CPU quota. The threads
/// end with the call, and calls that run at the same time share the allowance.
#[unsafe(no_mangle)]
pub extern "C" fn ap_set_threads(count: u32) -> ap_status {
    threads::set_count(count);
    gmp::set_threads(threads::count());
    AP_OK
}

/// The number of threads that one operation may use.
#[unsafe(no_mangle)]
pub extern "C" fn ap_threads() -> u32 {
    threads::count()
}

/// Sets the most digits, and the largest scale, that a result may have: 1 to 10^10.
///
/// The default is 10^9. Anything larger gives `AP_ERR_TOO_LARGE` before time or memory is spent on
/// it. A handle that is already larger can still be compared, printed and freed.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn ap_set_max_digits(digits: u64) -> ap_status {
    guard(|| Ok(limits::set_max_digits(digits).map(|()| gmp::set_max_digits(digits))?))
}

/// The most digits that a result may have.
#[unsafe(no_mangle)]
pub extern "C" fn ap_max_digits() -> u64 {
    limits::max_digits()
}

/// Makes every handle, string, table and block of working space come from `alloc` and go back
/// through `release`, with the size and alignment that it was made with.
///
/// It must come before the library's first allocation; later it gives `AP_ERR_INVALID_ARGUMENT`.
/// `alloc` may return NULL. Both must be thread-safe, and must not throw or `longjmp`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_set_allocator(
    alloc: Option<
        unsafe extern "C" fn(size: usize, align: usize, user: *mut c_void) -> *mut c_void,
    >,
    release: Option<
        unsafe extern "C" fn(block: *mut c_void, size: usize, align: usize, user: *mut c_void),
    >,
    user: *mut c_void,
) -> ap_status {
    // SAFETY: the caller vouches for its callbacks.
    unsafe {
        guard(|| {
            Ok(allocator::set(Allocator {
                allocate: required(alloc)?,
                release: required(release)?,
                user,
            })?)
        })
    }
}

/// 1 if the application has set an allocator, and otherwise 0. After this call it is too late to.
#[unsafe(no_mangle)]
pub extern "C" fn ap_has_allocator() -> i32 {
    allocator::is_custom().into()
}

/// Sets the calling thread's progress callback, or removes it if `report` is NULL.
///
/// During a long call, `report` runs on that thread some thirty times a second, with an estimate of
/// the fraction done that never falls. Returning other than 0 ends the call with `AP_ERR_CANCELLED`.
/// It may use handles that the running call does not, and must not throw or `longjmp`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_set_progress(
    report: Option<unsafe extern "C" fn(fraction: f64, user: *mut c_void) -> i32>,
    user: *mut c_void,
) -> ap_status {
    // SAFETY: the caller vouches for its callbacks.
    unsafe { guard(|| Ok(progress::set_callback(report, user)?)) }
}

/// Gives what `ap_set_progress` last set on the calling thread, or NULLs, so that it can be put back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_get_progress(
    report: *mut Option<unsafe extern "C" fn(fraction: f64, user: *mut c_void) -> i32>,
    user: *mut *mut c_void,
) -> ap_status {
    if report.is_null() || user.is_null() {
        return AP_ERR_NULL_POINTER;
    }
    let callback = progress::callback();
    // SAFETY: neither is NULL, so both are writable.
    unsafe { (report.write(callback.0), user.write(callback.1)) };
    AP_OK
}

/// Frees the tables, powers, constants and spare memory that are kept to speed up later calls.
///
/// It is safe at any time, even from a callback or while other threads compute.
#[unsafe(no_mangle)]
pub extern "C" fn ap_release_caches() {
    guard(|| {
        handles::release_spares();
        math::release_caches();
        nat::release_caches();
        host::release_spare_blocks();
        gmp::release_caches();
        Ok(())
    });
}

/// `AP_SCALE_EXACT`, for languages that cannot read the header's constants.
#[unsafe(no_mangle)]
pub extern "C" fn ap_scale_exact() -> i64 {
    AP_SCALE_EXACT
}

/// `AP_SCALE_DIGITS + n`, likewise. An `n` beyond any limit gives a scale that every function refuses.
#[unsafe(no_mangle)]
pub extern "C" fn ap_scale_digits(n: u64) -> i64 {
    AP_SCALE_DIGITS + n.min(1 << 61) as i64
}
