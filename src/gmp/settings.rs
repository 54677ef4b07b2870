//! The count of threads and the size limit, from the environment and from libapnum.

use core::ffi::CStr;
use core::sync::atomic::Ordering::Relaxed;

use super::spares;
use crate::host::{self, limits, residence, threads};
use crate::nat;

/// `ap_gmp_engine` of `apnum.h`.
#[repr(C)]
struct Engine {
    set_threads: extern "C" fn(count: u32),
    set_max_digits: extern "C" fn(digits: u64),
    release_caches: extern "C" fn(),
}

unsafe extern "C" {
    /// In `c/process.c`. It passes the engine to libapnum, if the program has that.
    safe fn ap_gmp_offer(engine: &'static Engine);
}

extern "C" fn set_threads(count: u32) {
    threads::set_count(count);
}

extern "C" fn set_max_digits(digits: u64) {
    limits::set_max_digits(digits).expect("libapnum has the same range");
}

extern "C" fn release_caches() {
    spares::release();
    nat::release_caches();
    host::release_spare_blocks();
}

fn threads_asked_for() -> Option<u32> {
    // SAFETY: the name is a C string, and so is the value, which is used at once.
    let value = unsafe { CStr::from_ptr(libc::getenv(c"APNUM_THREADS".as_ptr()).as_ref()?) };
    value.to_str().ok()?.trim().parse().ok()
}

extern "C" fn start() {
    set_max_digits(limits::HIGHEST_MAX_DIGITS);
    threads::HOLDS_SIGNALS.store(true, Relaxed);
    if let Some(count) = threads_asked_for() {
        set_threads(count);
    }
    ap_gmp_offer(&Engine { set_threads, set_max_digits, release_caches });
}

#[used]
#[cfg_attr(windows, unsafe(link_section = ".CRT$XCT"))]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(any(windows, target_vendor = "apple")), unsafe(link_section = ".init_array.00200"))]
static ON_LOAD: extern "C" fn() = start;

/// Called by code that every program has, so that a linker takes these from an archive too.
pub fn require() {
    core::hint::black_box(&ON_LOAD);
    residence::require();
}
