//! Long division by up to 8 limbs, with the remainder in registers.
//!
//! Each digit waits for the remainder before it, so latency is the cost. A reciprocal of two limbs
//! makes the first guess at a digit almost always right, which takes every correction off that chain.

use super::rows::Rows;
use crate::kernel::word::{Divisor2, join, rarely, split, wide_mul};

/// `B⁴/d − B²`, where `d` is a normalized divisor with its point below its top two limbs. It is
/// too small by less than 9.
#[derive(Clone, Copy)]
struct Reciprocal(u128);

impl Reciprocal {
    #[inline(always)]
    fn new(high: u64, low: u64) -> Self {
        let Divisor2 { value, reciprocal } = Divisor2::new(high, low);
        // The second limb is what the first leaves of `B³ − 1`, times the first. That loses up to
        // 5, and the divisor's lower limbs take off up to 4.
        let rest = split(!value.wrapping_mul(reciprocal.into()).wrapping_add(value << 64)).0;
        Self(join(reciprocal, rest + split(wide_mul(rest, reciprocal)).0).saturating_sub(4))
    }

    /// The next digit and the limb after it, from the top two limbs of the remainder.
    ///
    /// It is too small by less than [`DOUBT`]: 9 for the reciprocal, 2 for the remainder's lower
    /// limbs, and 3 for the parts of the product that are left out.
    #[inline(always)]
    fn guess(self, high: u64, low: u64) -> (u64, u64) {
        let (first, second) = split(self.0);
        let upper = |a: u64, b: u64| u128::from(split(wide_mul(a, b)).0);
        split(wide_mul(high, first) + join(high, low) + upper(high, second) + upper(low, first))
    }
}

const DOUBT: u64 = 14;

/// `q = a / d`, for a trimmed `d` of two limbs or more. Returns the remainder.
///
/// `q` holds the quotient, and `a` is as long as `q` and `d` together, or one limb shorter.
#[inline(always)]
pub fn div_rem<R: Rows, const N: usize>(
    rows: R,
    q: &mut [u64],
    a: &[u64],
    d: &[u64; N],
) -> [u64; N] {
    let shift = d[N - 1].leading_zeros() % 64;
    let normalized = |limbs: &[u64], i: usize| {
        let below = i.checked_sub(1).map_or(0, |i| limbs[i]);
        split(join(limbs.get(i).copied().unwrap_or(0), below) << shift).0
    };
    let reciprocal = Reciprocal::new(normalized(d, N - 1), normalized(d, N - 2));
    // Modulo `B^N`, adding `digit·(!d + 1)` subtracts that multiple of `d`.
    let (mut complement, mut remainder) = ([0; N], [0; N]);
    let a_top = &a[q.len() - 1..];
    assert!(a_top.len() >= N);
    for i in 0..N {
        complement[i] = !normalized(d, i);
        remainder[i] = normalized(a_top, i + 1);
    }

    for (i, q) in q.iter_mut().enumerate().rev() {
        let (mut digit, fraction) = reciprocal.guess(remainder[N - 1], remainder[N - 2]);
        let mut window = shifted_in(normalized(a, i), remainder);
        let lowest = rows.row(&mut window, &complement, digit, digit);
        remainder = shifted_in(lowest, window);
        if fraction > u64::MAX - DOUBT {
            // The remainder is so close to `d` that the top bit of their difference is its sign.
            rarely();
            let mut window = remainder;
            let less = shifted_in(rows.row(&mut window, &complement, 1, 1), window);
            if less[N - 1] >> 63 == 0 {
                (digit, remainder) = (digit + 1, less);
            }
        }
        *q = digit;
    }
    core::array::from_fn(|i| {
        (join(remainder.get(i + 1).copied().unwrap_or(0), remainder[i]) >> shift) as u64
    })
}

/// `x·B + limb` modulo `B^N`.
#[inline(always)]
fn shifted_in<const N: usize>(limb: u64, x: [u64; N]) -> [u64; N] {
    core::array::from_fn(|i| i.checked_sub(1).map_or(limb, |below| x[below]))
}
