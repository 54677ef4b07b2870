//! The way to apnum's libgmp, which has an engine of its own so that it can be loaded alone.

use core::ptr::{self, null_mut};
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicPtr, AtomicU32, AtomicU64};

/// What libgmp lets this library do to it.
#[repr(C)]
pub struct ap_gmp_engine {
    pub set_threads: extern "C" fn(count: u32),
    pub set_max_digits: extern "C" fn(digits: u64),
    pub release_caches: extern "C" fn(),
}

static ENGINE: AtomicPtr<ap_gmp_engine> = AtomicPtr::new(null_mut());
// What the application has set, or 0. The defaults there are not those here.
static THREADS: AtomicU32 = AtomicU32::new(0);
static MAX_DIGITS: AtomicU64 = AtomicU64::new(0);

/// apnum's libgmp calls this as it is loaded, so that `ap_set_threads`, `ap_set_max_digits` and
/// `ap_release_caches` reach it. A program has no use for it.
#[unsafe(no_mangle)]
pub extern "C" fn ap_gmp_attach(engine: Option<&'static ap_gmp_engine>) {
    let Some(engine) = engine else { return };
    ENGINE.store(ptr::from_ref(engine).cast_mut(), Release);
    if let count @ 1.. = THREADS.load(Relaxed) {
        (engine.set_threads)(count);
    }
    if let digits @ 1.. = MAX_DIGITS.load(Relaxed) {
        (engine.set_max_digits)(digits);
    }
}

fn engine() -> Option<&'static ap_gmp_engine> {
    // SAFETY: it is NULL, or the static of a library that is never unloaded.
    unsafe { ENGINE.load(Acquire).as_ref() }
}

pub(super) fn set_threads(count: u32) {
    THREADS.store(count, Relaxed);
    engine().inspect(|engine| (engine.set_threads)(count));
}

pub(super) fn set_max_digits(digits: u64) {
    MAX_DIGITS.store(digits, Relaxed);
    engine().inspect(|engine| (engine.set_max_digits)(digits));
}

pub(super) fn release_caches() {
    engine().inspect(|engine| (engine.release_caches)());
}
