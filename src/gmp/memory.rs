//! The memory functions, from which the limbs of every number come, and all that a program is to free.
//!
//! Working space does not come from them. So they are called only on the caller's thread, with no lock
//! held and every variable whole, and may jump or throw.

use core::ffi::c_void;
use core::ptr::NonNull;

use super::call::{Deliver, exports};
use super::spares;
use crate::error::{Error, Result};

type Allocate = unsafe extern "C-unwind" fn(size: usize) -> *mut c_void;
type Resize = unsafe extern "C-unwind" fn(*mut c_void, old_size: usize, size: usize) -> *mut c_void;
type Release = unsafe extern "C-unwind" fn(*mut c_void, size: usize);

#[derive(Clone, Copy)]
struct Functions {
    allocate: Allocate,
    resize: Resize,
    release: Release,
}

const DEFAULTS: Functions =
    Functions { allocate: default_allocate, resize: default_resize, release: default_release };

/// `None` while all three are the defaults.
static mut CUSTOM: Option<Functions> = None;

#[inline(always)]
fn custom() -> Option<Functions> {
    // SAFETY: the manual has a program set them before any other thread uses the library.
    unsafe { CUSTOM }
}

#[inline(never)]
extern "C-unwind" fn default_allocate(size: usize) -> *mut c_void {
    // SAFETY: `malloc` accepts any size.
    granted(unsafe { libc::malloc(size.max(1)) }).map(NonNull::as_ptr).deliver()
}

#[inline(never)]
unsafe extern "C-unwind" fn default_resize(
    block: *mut c_void,
    _: usize,
    size: usize,
) -> *mut c_void {
    // SAFETY: the block came from `malloc`.
    granted(unsafe { libc::realloc(block, size.max(1)) }).map(NonNull::as_ptr).deliver()
}

#[inline(never)]
unsafe extern "C-unwind" fn default_release(block: *mut c_void, _: usize) {
    // SAFETY: the block came from `malloc`.
    unsafe { libc::free(block) }
}

fn granted(block: *mut c_void) -> Result<NonNull<c_void>> {
    NonNull::new(block).ok_or(Error::OutOfMemory)
}

exports!(
    unsafe fn mp_set_memory_functions(
        allocate: Option<Allocate>,
        resize: Option<Resize>,
        release: Option<Release>,
    ) {
        let given = Functions {
            allocate: allocate.unwrap_or(DEFAULTS.allocate),
            resize: resize.unwrap_or(DEFAULTS.resize),
            release: release.unwrap_or(DEFAULTS.release),
        };
        let addresses = |x: Functions| [x.allocate as usize, x.resize as usize, x.release as usize];
        // SAFETY: as in `custom`.
        unsafe { CUSTOM = (addresses(given) != addresses(DEFAULTS)).then_some(given) };
    }

    unsafe fn mp_get_memory_functions(
        allocate: *mut Allocate,
        resize: *mut Resize,
        release: *mut Release,
    ) {
        let functions = custom().unwrap_or(DEFAULTS);
        // SAFETY: each is NULL or writable.
        unsafe {
            NonNull::new(allocate).inspect(|out| out.write(functions.allocate));
            NonNull::new(resize).inspect(|out| out.write(functions.resize));
            NonNull::new(release).inspect(|out| out.write(functions.release));
        }
    }
);

/// A block for the program to free.
pub fn allocate(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: both accept any size.
    let block = unsafe { custom().map_or_else(|| libc::malloc(size), |own| (own.allocate)(size)) };
    granted(block).map(NonNull::cast)
}

/// The most that a struct can count, and that an address can reach.
const MOST_LIMBS: usize = if usize::BITS >= 64 { i32::MAX as usize } else { (1 << 28) - 1 };

/// A block of `len > 0` limbs, if one can be had without a call.
#[inline(always)]
pub fn spare_limbs(len: usize) -> Option<NonNull<u64>> {
    if custom().is_none() { spares::at_hand(len) } else { None }
}

/// A block of `len > 0` limbs.
#[inline(always)]
pub fn allocate_limbs(len: usize) -> Result<NonNull<u64>> {
    match custom() {
        _ if len > MOST_LIMBS => Err(Error::TooLarge),
        None => spares::take(len).ok_or(Error::OutOfMemory),
        // SAFETY: it accepts any size.
        Some(own) => granted(unsafe { (own.allocate)(8 * len) }).map(NonNull::cast),
    }
}

/// Gives a block of `len > 0` limbs that starts as the old one did.
///
/// # Safety
/// As for [`release_limbs`], unless it fails.
pub unsafe fn resize_limbs(
    block: NonNull<u64>,
    old_len: usize,
    len: usize,
) -> Result<NonNull<u64>> {
    let old = block.as_ptr().cast();
    // SAFETY: the caller vouches for the block, and a new one is apart from it.
    let moved = unsafe {
        match custom() {
            _ if len > MOST_LIMBS => return Err(Error::TooLarge),
            Some(own) => (own.resize)(old, 8 * old_len, 8 * len),
            None if spares::suits(old_len) => {
                let moved = allocate_limbs(len)?;
                moved.copy_from_nonoverlapping(block, old_len.min(len));
                release_limbs(block, old_len);
                moved.as_ptr().cast()
            }
            None => libc::realloc(old, 8 * len),
        }
    };
    granted(moved).map(NonNull::cast)
}

/// # Safety
/// The block came from the memory functions with `len > 0` limbs, and is not used again.
#[inline(always)]
pub unsafe fn release_limbs(block: NonNull<u64>, len: usize) {
    // SAFETY: the caller vouches for the block.
    unsafe {
        match custom() {
            None => spares::keep(block, len),
            Some(own) => (own.release)(block.as_ptr().cast(), 8 * len),
        }
    }
}
