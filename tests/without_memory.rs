//! Rust's comparisons when memory has run out. The allocator is the whole process's, so this stands alone.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use std::ffi::c_void;
use std::panic::catch_unwind;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use apnum::{Error, Fixed};

static HAS_RUN_OUT: AtomicBool = AtomicBool::new(false);

extern "C" fn allocate(size: usize, _: usize, _: *mut c_void) -> *mut c_void {
    // SAFETY: `malloc` accepts any size.
    if HAS_RUN_OUT.load(Relaxed) { std::ptr::null_mut() } else { unsafe { libc::malloc(size) } }
}

unsafe extern "C" fn release(block: *mut c_void, _: usize, _: usize, _: *mut c_void) {
    // SAFETY: the block came from `allocate`.
    unsafe { libc::free(block) }
}

unsafe extern "C" {
    fn ap_set_allocator(
        allocate: extern "C" fn(usize, usize, *mut c_void) -> *mut c_void,
        release: unsafe extern "C" fn(*mut c_void, usize, usize, *mut c_void),
        user: *mut c_void,
    ) -> i32;
}

#[test]
fn a_comparison_is_right_or_panics() {
    // SAFETY: both functions are thread-safe, and behave as an allocator does.
    assert_eq!(unsafe { ap_set_allocator(allocate, release, std::ptr::null_mut()) }, 0);
    let zeros = "0".repeat(50_000);
    let [one, padded, above] = ["1".into(), format!("1.{zeros}"), format!("1.{zeros}1")]
        .map(|text| text.parse::<Fixed>().unwrap());
    HAS_RUN_OUT.store(true, Relaxed);
    assert_eq!(one.compare(&above), Err(Error::OutOfMemory));
    assert!(one == padded && one <= padded && one != above);
    assert!(catch_unwind(|| one < above).is_err());
}
