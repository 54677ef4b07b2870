//! Arithmetic on up to four limbs, in registers. Most calls need no more than this.

use super::div::Tail;
use crate::kernel::word::{Divisor2, divide_wide, join, split, wide_mul};

pub type Quad = [u64; 4];

#[inline(always)]
pub fn widen(value: u128) -> Quad {
    [split(value).1, split(value).0, 0, 0]
}

#[inline(always)]
fn sum<const SUB: bool>(mut a: Quad, b: Quad) -> (Quad, bool) {
    let mut carry = false;
    for (a, b) in a.iter_mut().zip(b) {
        (*a, carry) = if SUB { a.borrowing_sub(b, carry) } else { a.carrying_add(b, carry) };
    }
    (a, carry)
}

#[inline(always)]
pub fn checked_sum(a: Quad, b: Quad) -> Option<Quad> {
    let (sum, overflows) = sum::<false>(a, b);
    (!overflows).then_some(sum)
}

/// `|a − b|`, and whether `a < b`.
#[inline(always)]
pub fn distance(a: Quad, b: Quad) -> (Quad, bool) {
    let (difference, is_less) = sum::<true>(a, b);
    (if is_less { sum::<true>([0; 4], difference).0 } else { difference }, is_less)
}

#[inline(always)]
pub fn product(a: u128, b: u128) -> Quad {
    if split(a | b).0 == 0 {
        return widen(wide_mul(a as u64, b as u64));
    }
    let (low, high) = a.carrying_mul(b, 0);
    [split(low).1, split(low).0, split(high).1, split(high).0]
}

#[inline(always)]
pub fn checked_multiple(mut a: Quad, factor: u64) -> Option<Quad> {
    let mut carry = 0;
    for limb in &mut a {
        (*limb, carry) = limb.carrying_mul(factor, carry);
    }
    (carry == 0).then_some(a)
}

/// For a divisor that is not zero.
#[inline(always)]
pub fn div_rem(a: Quad, d: u128) -> (Quad, u128) {
    let mut q = [0; 4];
    let (high, low) = split(d);
    if high != 0 {
        let shift = high.leading_zeros() % 64;
        let normalized = |above: u64, below: u64| split(join(above, below) << shift).0;
        let divisor = Divisor2::new(normalized(high, low), low << shift);
        let (top, next) = (normalized(0, a[3]), normalized(a[3], a[2]));
        let mut rest = join(next, normalized(a[2], a[1]));
        if top != 0 || rest >= divisor.value {
            (q[2], rest) = divisor.step(join(top, next), rest as u64);
        }
        (q[1], rest) = divisor.step(rest, normalized(a[1], a[0]));
        (q[0], rest) = divisor.step(rest, a[0] << shift);
        return (q, rest >> shift);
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

/// The quotient, and what was cut from it.
#[inline(always)]
pub fn quotient(a: Quad, d: u128) -> (Quad, Tail) {
    let (q, r) = div_rem(a, d);
    (q, Tail::of_small(r, d))
}

/// `a + 1` if `up`, for a quotient that lost something and so has room.
#[inline(always)]
pub fn increment(a: Quad, up: bool) -> Quad {
    sum::<false>(a, widen(up.into())).0
}
