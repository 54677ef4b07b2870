//! A reciprocal of two limbs, which gives a digit of a quotient with no correction.
//!
//! Each digit of a long division waits for the remainder before it, so latency is the cost. A guess that has a limb
//! after the point shows when it may be wrong, and that is so seldom that mending it stays off the chain.

use core::hint::select_unpredictable;

use super::hints::rarely;
use super::word::{divide_wide, join, split, wide_mul};

/// `B⁴/d − B²`, where `d` is a normalized divisor with its point below its top two limbs. It is too small by less
/// than 9.
#[derive(Clone, Copy)]
pub struct Reciprocal(u128);

impl Reciprocal {
    /// A guess is too small by less than this: 9 for the reciprocal, 2 for the remainder's lower limbs, and 3 for
    /// the parts of the product that are left out.
    pub const DOUBT: u64 = 14;

    /// For a divisor that starts with these two limbs.
    #[inline(always)]
    pub fn new(top: u128) -> Self {
        let (high, low) = split(top);
        if high == u64::MAX {
            // So near to 1, the reciprocal is as far above as the divisor is below.
            rarely();
            return Self((!low).into());
        }
        // With `x = B + first`, `x·d` falls short of `B³` by `gap·B` and up to `B` more. The gap may be negative.
        let (first, rest) = divide_wide(!high, !low, high);
        let (gap, is_negative) = rest.overflowing_sub(split(wide_mul(first, low)).0);
        // Newton's step adds `gap·x/B`. It leaves up to 5 too little, and the divisor's lower limbs take off up to 4.
        let wrap = select_unpredictable(is_negative, join(1, first), 0);
        let start = join(first, gap).wrapping_sub(wrap).wrapping_sub(4);
        Self(start.wrapping_add(wide_mul(gap, first) >> 64))
    }

    /// `2^255` over the divisor, short by less than 5.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub fn halved(self) -> u128 {
        1 << 127 | self.0 >> 1
    }

    /// The next digit and the limb after it, from the top two limbs of the remainder.
    #[inline(always)]
    pub fn guess(self, high: u64, low: u64) -> (u64, u64) {
        let (first, second) = split(self.0);
        let upper = |a: u64, b: u64| wide_mul(a, b) >> 64;
        split(
            wide_mul(high, first)
                .wrapping_add(join(high, low))
                .wrapping_add(upper(high, second) + upper(low, first)),
        )
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::{Random, trials};

    #[test]
    fn it_keeps_its_bound_whatever_follows_the_top() {
        let (mut random, one) = (Random::new(74), BigUint::from(1u32));
        for _ in trials(100_000) {
            let limbs = random.limbs(2);
            let highs =
                [1 << 63, u64::MAX - 1, u64::MAX, limbs[1], random.next() >> random.below(64)];
            let top = join(random.pick(&highs) | 1 << 63, limbs[0]);
            let found = (&one << 128) + Reciprocal::new(top).0;
            assert!(&found * (&one + top) <= &one << 256, "{top:x} gives too much");
            assert!((found + 9u32) * top > &one << 256, "{top:x} gives too little");
        }
    }
}
