//! Functions about the library as a whole.

use core::ffi::c_char;

use super::boundary::guard;
use super::constants::*;
use crate::host::{self, limits, threads};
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

/// The kernels in use: "avx512", "avx2" or "portable".
///
/// It is the best that the processor runs, unless the environment variable `APNUM_CPU` names a
/// lower one. The variable is read once. Results are the same on every path.
#[unsafe(no_mangle)]
pub extern "C" fn ap_cpu_path() -> *const c_char {
    cpu::path().name().as_ptr()
}

/// Lets one large operation use up to `count` threads; 0 means one per core. The default is 1.
///
/// The threads end with the call, and calls that run at the same time share the allowance.
#[unsafe(no_mangle)]
pub extern "C" fn ap_set_threads(count: u32) -> ap_status {
    threads::set_count(count);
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
    guard(|| Ok(limits::set_max_digits(digits)?))
}

/// The most digits that a result may have.
#[unsafe(no_mangle)]
pub extern "C" fn ap_max_digits() -> u64 {
    limits::max_digits()
}

/// Frees the tables, powers, constants and spare memory that are kept to speed up later calls.
///
/// It is safe at any time, even while other threads compute.
#[unsafe(no_mangle)]
pub extern "C" fn ap_release_caches() {
    guard(|| {
        math::release_caches();
        nat::release_caches();
        host::release_spare_blocks();
        Ok(())
    });
}
