//! The functions on bare arrays of limbs.
//!
//! Their arguments are pointers and lengths, which the caller vouches for. Nothing here is trimmed,
//! unless the manual asks for that.

mod division;
mod linear;
mod products;
mod secret;
mod text;

use core::slice;

use super::call::Size;

/// # Safety
/// There are so many limbs, and nothing writes them during `'a`. With none, the pointer may be anything.
#[inline(always)]
unsafe fn limbs<'a>(start: *const u64, len: Size) -> &'a [u64] {
    // SAFETY: the caller vouches for them.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start, len as usize) } }
}

/// # Safety
/// As for [`limbs`], and nothing else reads them. They may never have been written, and none is then
/// read before it is.
#[inline(always)]
pub(super) unsafe fn limbs_mut<'a>(start: *mut u64, len: Size) -> &'a mut [u64] {
    // SAFETY: the caller vouches for them.
    if len == 0 { &mut [] } else { unsafe { slice::from_raw_parts_mut(start, len as usize) } }
}

/// For limbs that are written and read through different pointers.
///
/// # Safety
/// There are so many limbs, which are used only as cells during `'a`.
#[inline(always)]
unsafe fn cells<'a>(start: *const u64, len: Size) -> &'a [core::cell::Cell<u64>] {
    // SAFETY: the caller vouches for them, and a cell is laid out as its value.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start.cast(), len as usize) } }
}

#[inline(always)]
fn overlap(a: *const u64, a_len: Size, b: *const u64, b_len: Size) -> bool {
    a < b.wrapping_add(b_len as usize) && b < a.wrapping_add(a_len as usize)
}
