//! *Small* numbers have up to two limbs, and their products four. Most calls need no more than this.

use core::hint::select_unpredictable;

use crate::kernel::Divisor2;
use crate::kernel::Shift;
use crate::kernel::hints::rarely;
use crate::kernel::word::{divide_wide, join, pair_product, split, wide_mul};

pub type Quad = [u64; 4];

#[inline]
pub fn widen(value: u128) -> Quad {
    [split(value).1, split(value).0, 0, 0]
}

#[inline]
pub fn product(a: u128, b: u128) -> Quad {
    if split(a | b).0 == 0 {
        return widen(wide_mul(a as u64, b as u64));
    }
    full_product(a, b)
}

#[inline]
pub fn full_product(a: u128, b: u128) -> Quad {
    let (low, high) = pair_product(a, b);
    [split(low).1, split(low).0, split(high).1, split(high).0]
}

/// For a divisor that is not zero.
#[inline]
pub fn div_rem_limb(a: u128, d: u64) -> (u128, u64) {
    let (high, low) = split(a);
    let (upper, rest) = if high < d { (0, high) } else { (high / d, high % d) };
    let (lower, rest) = divide_wide(rest, low, d);
    (join(upper, lower), rest)
}

/// For a divisor that is not zero.
#[inline(always)]
pub fn div_rem(a: Quad, d: u128) -> (Quad, u128) {
    let mut q = [0; 4];
    let (high, low) = split(d);
    if high != 0 {
        let shift = Shift::normalizing(high);
        let divisor = join(shift.up(high, low), shift.up(low, 0));
        let normalized = |i: usize| shift.up(a[i], a[i - 1]);
        let mut rest;
        if a[3] == 0 && join(a[2], a[1]) < d {
            rest = join(normalized(2), normalized(1));
        } else {
            rest = join(normalized(3), normalized(2));
            if join(a[3], a[2]) >= d {
                (q[2], rest) =
                    digit(join(shift.spill(a[3]), normalized(3)), normalized(2), divisor);
            }
            (q[1], rest) = digit(rest, normalized(1), divisor);
        }
        (q[0], rest) = digit(rest, shift.up(a[0], 0), divisor);
        let (above, below) = split(rest);
        return (q, join(shift.down(0, above), shift.down(above, below)));
    }
    if a[2] | a[3] == 0 {
        let (q, remainder) = div_rem_limb(join(a[1], a[0]), low);
        return (widen(q), remainder.into());
    }
    let mut remainder = 0;
    for i in (0..4).rev() {
        (q[i], remainder) = if remainder == 0 && a[i] < low {
            (0, a[i])
        } else {
            divide_wide(remainder, a[i], low)
        };
    }
    (q, remainder.into())
}

/// Quotient and remainder of `high·B + low` by a normalized divisor above `high`. For so few digits,
/// the processor's division takes less time than a reciprocal does.
#[inline(always)]
fn digit(high: u128, low: u64, divisor: u128) -> (u64, u128) {
    #[cold]
    fn by_reciprocal(high: u128, low: u64, divisor: u128) -> (u64, u128) {
        Divisor2::new(split(divisor).0, split(divisor).1).step(high, low)
    }
    let ((top, middle), (divisor_high, divisor_low)) = (split(high), split(divisor));
    if top >= divisor_high {
        return by_reciprocal(high, low, divisor);
    }
    // The estimate is at most 2 too large.
    let (estimate, rest) = divide_wide(top, middle, divisor_high);
    let (rest, too_large) = join(rest, low).overflowing_sub(wide_mul(estimate, divisor_low));
    let (rest, is_mended) = rest.overflowing_add(select_unpredictable(too_large, divisor, 0));
    if too_large != is_mended {
        rarely();
        return (estimate - 2, rest.wrapping_add(divisor));
    }
    (estimate - u64::from(too_large), rest)
}
