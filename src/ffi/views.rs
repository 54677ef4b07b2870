//! What a wrapper needs to make its values cheap: views of short ones, and recycled handles.

use core::mem::MaybeUninit;

use super::constants::ap_status;
use super::handles::{Handle, recycled, shrink};
use crate::kernel::word::join;
use crate::nat::Nat;
use crate::{Fixed, Int};

/// Room for a view. Its contents are private.
#[repr(C)]
pub struct ap_view {
    pub opaque: [u64; 12],
}

/// An operand of the value `high * 2^64 + low`, which lives in `room` and takes no memory.
///
/// It lasts while `room` is left alone and in place, and is only to be read, never written or freed.
/// The size limit does not apply to it. It is NULL if `room` is.
#[unsafe(no_mangle)]
pub extern "C" fn ap_int_view(
    room: Option<&mut MaybeUninit<ap_view>>,
    high: i64,
    low: u64,
) -> *const Int {
    place(room, integer(high, low))
}

/// As `ap_int_view`, for that coefficient at `scale`. It is NULL unless `scale` is from 0 to 1000.
#[unsafe(no_mangle)]
pub extern "C" fn ap_fixed_view(
    room: Option<&mut MaybeUninit<ap_view>>,
    high: i64,
    low: u64,
    scale: i64,
) -> *const Fixed {
    let room = room.filter(|_| (0..=1000).contains(&scale));
    place(room, Fixed::at_scale(integer(high, low), scale.clamp(0, 1000)))
}

/// The bytes of memory that `x` holds, in use or not; 0 for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn ap_int_footprint(x: Option<&Int>) -> usize {
    x.map_or(0, Handle::footprint)
}

/// As `ap_int_footprint`.
#[unsafe(no_mangle)]
pub extern "C" fn ap_fixed_footprint(x: Option<&Fixed>) -> usize {
    x.map_or(0, Handle::footprint)
}

/// As `ap_int_new`, for a destination: its value is arbitrary, and it may have the storage of a handle
/// that was freed. If the result is to last, call `ap_int_shrink` on it.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn ap_int_recycled() -> *mut Int {
    recycled()
}

/// As `ap_int_recycled`.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn ap_fixed_recycled() -> *mut Fixed {
    recycled()
}

/// Gives back the storage that `x` does not need, if that is more than half of its footprint.
#[unsafe(no_mangle)]
pub extern "C" fn ap_int_shrink(x: Option<&mut Int>) -> ap_status {
    shrink(x)
}

/// As `ap_int_shrink`, and returns the rank of `x`, by which a wrapper can compare most values without a call.
///
/// A lower rank means a lower value. It has the sign of `x`, and its size over 2^47 is the bit length, or 65535
/// if that is less. It is 0 for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn ap_int_settle(x: Option<&mut Int>) -> i64 {
    x.map_or(0, |x| {
        let rank = x.rank();
        x.magnitude.shrink();
        rank
    })
}

/// As `ap_int_shrink`.
#[unsafe(no_mangle)]
pub extern "C" fn ap_fixed_shrink(x: Option<&mut Fixed>) -> ap_status {
    shrink(x)
}

fn integer(high: i64, low: u64) -> Int {
    let size = (join(high as u64, low) as i128).unsigned_abs();
    Int { magnitude: Nat::small(size), negative: high < 0 }
}

/// The value has no storage, so it need never be dropped.
fn place<T>(room: Option<&mut MaybeUninit<ap_view>>, value: T) -> *const T {
    const { assert!(size_of::<T>() <= size_of::<ap_view>() && align_of::<T>() <= align_of::<ap_view>()) };
    room.map_or(core::ptr::null(), |room| {
        let start = room.as_mut_ptr().cast::<T>();
        // SAFETY: the room is writable, and large and aligned enough.
        unsafe { start.write(value) };
        start
    })
}
