//! From 64-bit counts to lengths and indices, where an address may have only 32 bits.
//!
//! No slice of limbs is longer than [`MOST_LIMBS`], so a count of its bits fits a `usize`. A greater
//! count becomes a length that is past every slice and table, that no allocation grants, and that is
//! still far from overflowing in a sum.

use crate::error::{Error, Result};

/// On a 32-bit system this is 256 MiB, or 646 million digits.
pub const MOST_LIMBS: usize = (usize::MAX >> 7) + 1;

/// Every count that is not bounded by some slice in memory goes through this, in place of a cast.
#[inline]
pub const fn as_len(count: u64) -> usize {
    const BEYOND: usize = 2 * MOST_LIMBS;
    if usize::BITS >= 64 || count < BEYOND as u64 { count as usize } else { BEYOND }
}

/// For work that would take long before it asked for so many limbs.
#[inline]
pub fn check_addressable(limbs: u64) -> Result {
    if usize::BITS >= 64 || limbs <= MOST_LIMBS as u64 { Ok(()) } else { Err(Error::OutOfMemory) }
}
