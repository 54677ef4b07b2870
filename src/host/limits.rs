//! The largest result that the application allows.

use super::Setting;
use super::length::MOST_LIMBS;
use crate::error::{Error, Result};

const DEFAULT_MAX_DIGITS: u64 = 1_000_000_000;
/// Leaves the longest transform room for the intermediate values of any operation.
pub const HIGHEST_MAX_DIGITS: u64 = 10_000_000_000;

/// The high bits are the limit in digits, and the low [`COUNT_BITS`] the most limbs that are surely
/// within it. One word keeps the two in step.
static LIMIT: Setting = Setting::new(packed(DEFAULT_MAX_DIGITS));
const COUNT_BITS: u32 = 30;
const _: () = assert!(packed(HIGHEST_MAX_DIGITS) >> COUNT_BITS == HIGHEST_MAX_DIGITS);

/// A limb holds under 19.27 digits. A length that cannot be had is never taken as allowed.
const fn packed(digits: u64) -> u64 {
    let limbs = digits * 100 / 1927;
    (digits << COUNT_BITS) + if limbs < MOST_LIMBS as u64 { limbs } else { MOST_LIMBS as u64 }
}

pub fn set_max_digits(digits: u64) -> Result {
    if !(1..=HIGHEST_MAX_DIGITS).contains(&digits) {
        return Err(Error::InvalidArgument);
    }
    LIMIT.set(packed(digits));
    Ok(())
}

#[inline]
pub fn max_digits() -> u64 {
    LIMIT.get() >> COUNT_BITS
}

/// Whether every number of this many limbs is within the limit.
#[inline]
pub fn surely_allows(limbs: usize) -> bool {
    limbs <= (LIMIT.get() % (1 << COUNT_BITS)) as usize
}

#[inline]
pub fn check_digits(digits: u64) -> Result {
    if digits <= max_digits() { Ok(()) } else { Err(Error::TooLarge) }
}

/// Refuses, before it is computed, a result known to be at least `2^log2`.
#[cold]
pub fn check_log2(log2: f64) -> Result {
    // A little is taken off, so that no rounding error refuses what is allowed.
    check_digits((log2 * core::f64::consts::LOG10_2 * (1.0 - 1e-13) + 1.0) as u64)
}

/// As [`check_log2`], for a result of at most `most_limbs`. The bound is worked out only if that may be too many.
#[inline(always)]
pub fn refuse_early(most_limbs: usize, least_log2: impl FnOnce() -> f64) -> Result {
    if surely_allows(most_limbs) { Ok(()) } else { check_log2(least_log2()) }
}
