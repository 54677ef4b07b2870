//! The short cut for fractions whose parts are single words.

use core::cmp::Ordering;

use crate::kernel::word::wide_mul;
use crate::nat::gcd::word::of_limbs as word_gcd;
use crate::nat::small;

/// A fraction whose parts are below 2^63, so that a sum of two products fits two limbs.
#[derive(Clone, Copy)]
pub struct WordRatio {
    pub top: i64,
    /// Not zero.
    pub bottom: u64,
}

/// The result of a short cut.
pub struct SmallRatio {
    pub top: i128,
    pub bottom: u128,
}

impl WordRatio {
    #[inline(always)]
    pub fn reduce(self) -> SmallRatio {
        let (top, bottom) = cancelled_signed(self.top, self.bottom);
        SmallRatio { top: top.into(), bottom: bottom.into() }
    }

    /// With `g` the gcd of the denominators, only a factor of `g` can cancel from the sum.
    #[inline(always)]
    pub fn add(self, other: Self) -> SmallRatio {
        let (ours, theirs, common) = cancelled(self.bottom, other.bottom);
        let (mut top, mut rest) = (times(self.top, theirs) + times(other.top, ours), other.bottom);
        let size = top.unsigned_abs();
        if common != 1
            && let factor @ 2.. = word_gcd(small::div_rem_limb(size, common).1, common)
        {
            (top, rest) =
                (small::div_rem_limb(size, factor).0 as i128 * top.signum(), rest / factor);
        }
        SmallRatio { top, bottom: wide_mul(ours, rest) }
    }

    #[inline(always)]
    pub fn multiply(self, other: Self) -> SmallRatio {
        if self.top == 0 || other.top == 0 {
            return SmallRatio { top: 0, bottom: 1 };
        }
        let (a, d) = cancelled_signed(self.top, other.bottom);
        let (c, b) = cancelled_signed(other.top, self.bottom);
        SmallRatio { top: i128::from(a) * i128::from(c), bottom: wide_mul(b, d) }
    }

    #[inline(always)]
    pub fn compare(self, other: Self) -> Ordering {
        times(self.top, other.bottom).cmp(&times(other.top, self.bottom))
    }
}

#[inline(always)]
fn times(top: i64, bottom: u64) -> i128 {
    i128::from(top) * i128::from(bottom as i64)
}

/// `a` and `b` over their gcd, and that gcd. `b` is not zero.
#[inline(always)]
fn cancelled(a: u64, b: u64) -> (u64, u64, u64) {
    match if a == 1 || b == 1 { 1 } else { word_gcd(a, b) } {
        1 => (a, b, 1),
        common => (a / common, b / common, common),
    }
}

#[inline(always)]
fn cancelled_signed(a: i64, b: u64) -> (i64, u64) {
    let (size, b, _) = cancelled(a.unsigned_abs(), b);
    (if a < 0 { -(size as i64) } else { size as i64 }, b)
}
