//! Division of two or three limbs by one or two, through a precomputed reciprocal.
//!
//! The method is Möller and Granlund's: multiply by the reciprocal, then correct the estimate by
//! at most one in each direction. `B` is 2^64 throughout.

use super::hints::rarely;
use super::word::{divide_wide, join, split, wide_mul};

/// A one-limb divisor, shifted until its top bit is set.
#[derive(Clone, Copy)]
pub struct Divisor1 {
    pub normalized: u64,
    pub shift: u32,
    /// `(B² − 1) / normalized − B`.
    reciprocal: u64,
}

impl Divisor1 {
    #[inline]
    pub fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalized = divisor << shift;
        Self { normalized, shift, reciprocal: divide_wide(!normalized, u64::MAX, normalized).0 }
    }

    /// [`Self::new`], at compile time.
    pub const fn constant(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalized = divisor << shift;
        Self { normalized, shift, reciprocal: (u128::MAX / normalized as u128) as u64 }
    }

    #[inline]
    pub fn value(self) -> u64 {
        self.normalized >> self.shift
    }

    /// `B` modulo the divisor, which the reciprocal gives without a division.
    #[inline]
    pub fn rest_of_base(self) -> u64 {
        let quotient = split(join(1, self.reciprocal) << (self.shift % 64)).0;
        let rest = quotient.wrapping_mul(self.value()).wrapping_neg();
        if rest == self.value() { 0 } else { rest }
    }

    /// The remainder of a value that is below `B` times the divisor.
    #[inline]
    pub fn reduce(self, value: u128) -> u64 {
        let (high, low) = split(value << (self.shift % 64));
        self.step(high, low).1 >> self.shift
    }

    /// The remainder of `x·base^exponent`, where `x` and `base` are below the divisor.
    #[inline]
    pub fn times_power(self, mut x: u64, mut base: u64, mut exponent: u64) -> u64 {
        while exponent > 0 {
            if exponent & 1 == 1 {
                x = self.reduce(wide_mul(x, base));
            }
            (base, exponent) = (self.reduce(wide_mul(base, base)), exponent >> 1);
        }
        x
    }

    /// Quotient and remainder of `high·B + low` by the normalized divisor, which is above `high`.
    #[inline(always)]
    pub fn step(self, high: u64, low: u64) -> (u64, u64) {
        let estimate = wide_mul(high, self.reciprocal).wrapping_add(join(high + 1, low));
        let (quotient, fraction) = split(estimate);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(self.normalized));
        let (quotient, remainder) =
            step_back_if_above(quotient, remainder, fraction, self.normalized);
        if remainder >= self.normalized {
            rarely();
            return (quotient + 1, remainder - self.normalized);
        }
        (quotient, remainder)
    }
}

/// One less and one divisor more, if `remainder > fraction`. Either is as likely, so both
/// are worked out and one is picked.
#[inline]
fn step_back_if_above(
    mut quotient: u64,
    mut remainder: u64,
    fraction: u64,
    divisor: u64,
) -> (u64, u64) {
    let restored = remainder.wrapping_add(divisor);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: no memory is touched.
    unsafe {
        core::arch::asm!(
            "cmp {fraction}, {r}", "cmovb {r}, {restored}", "sbb {q}, 0",
            q = inout(reg) quotient, r = inout(reg) remainder, fraction = in(reg) fraction, restored = in(reg) restored,
            options(pure, nomem, nostack),
        );
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        quotient = quotient.wrapping_sub(u64::from(remainder > fraction));
        remainder = core::hint::select_unpredictable(remainder > fraction, restored, remainder);
    }
    (quotient, remainder)
}

/// A two-limb divisor whose top bit is set.
#[derive(Clone, Copy)]
pub struct Divisor2 {
    pub value: u128,
    /// `(B³ − 1) / value − B`.
    reciprocal: u64,
}

impl Divisor2 {
    #[inline]
    pub fn new(high: u64, low: u64) -> Self {
        // One step of long division of `B³ − 1 − value·B`, whose estimate is at most 2 too high.
        let value = join(high, low);
        let (estimate, rest) = divide_wide(!high, !low, high);
        let (excess, fits) = wide_mul(estimate, low).overflowing_sub(join(rest, u64::MAX));
        let too_high = u64::from(!fits & (excess > 0)) + u64::from(!fits & (excess > value));
        Self { value, reciprocal: estimate - too_high }
    }

    /// Quotient and remainder of `high·B + low`, where `high` is below the divisor.
    #[inline(always)]
    pub fn step(self, high: u128, low: u64) -> (u64, u128) {
        let (top, middle) = split(high);
        let (divisor_high, divisor_low) = split(self.value);
        let (quotient, fraction) = split(wide_mul(top, self.reciprocal).wrapping_add(high));
        let remainder = join(middle.wrapping_sub(quotient.wrapping_mul(divisor_high)), low)
            .wrapping_sub(self.value)
            .wrapping_sub(wide_mul(quotient, divisor_low));
        let too_high = split(remainder).0 >= fraction;
        let quotient = quotient.wrapping_add(u64::from(!too_high));
        let restored = remainder.wrapping_add(self.value);
        let remainder = core::hint::select_unpredictable(too_high, restored, remainder);
        if remainder >= self.value {
            rarely();
            return (quotient + 1, remainder - self.value);
        }
        (quotient, remainder)
    }
}
