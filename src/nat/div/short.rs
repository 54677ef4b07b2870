//! Long division by a few limbs, with the remainder in registers and no scratch.

use super::long;
use crate::kernel::word::{join, split};

pub const MOST_LIMBS: usize = 8;
/// Short division cannot be cancelled, so it must not take long.
pub const MOST_QUOTIENT_LIMBS: usize = 1 << 14;

#[inline(always)]
pub fn suits(q_len: usize, d_len: usize) -> bool {
    (2..=MOST_LIMBS).contains(&d_len) && (1..=MOST_QUOTIENT_LIMBS).contains(&q_len)
}

/// `q = a / d`, for a trimmed `d` of two limbs or more. Returns the remainder.
#[inline(always)]
pub fn div_rem<const N: usize>(q: &mut [u64], a: &[u64], d: [u64; N]) -> [u64; N] {
    let shift = d[N - 1].leading_zeros() % 64;
    let normalized = |limbs: &[u64], i: usize| {
        let below = i.checked_sub(1).map_or(0, |i| limbs[i]);
        split(join(limbs.get(i).copied().unwrap_or(0), below) << shift).0
    };
    let (mut divisor, mut remainder) = ([0; N], [0; N]);
    let a_top = &a[q.len() - 1..][..N];
    for i in 0..N {
        (divisor[i], remainder[i]) = (normalized(&d, i), normalized(a_top, i + 1));
    }
    let top = long::top_of(&divisor);
    for (i, q) in q.iter_mut().enumerate().rev() {
        let head = join(remainder[N - 1], remainder[N - 2]);
        for j in (1..N).rev() {
            remainder[j] = remainder[j - 1];
        }
        remainder[0] = normalized(a, i);
        let (digit, head) = long::digit::<true>(head, &mut remainder[..N - 1], &divisor, top);
        (*q, (remainder[N - 1], remainder[N - 2])) = (digit, split(head));
    }
    for i in 0..N {
        remainder[i] =
            (join(remainder.get(i + 1).copied().unwrap_or(0), remainder[i]) >> shift) as u64;
    }
    remainder
}

/// As [`super::div_rem`], for lengths that it [`suits`].
#[inline(always)]
pub fn dispatch(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) {
    #[inline(never)]
    fn fixed<const N: usize>(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) {
        r.copy_from_slice(&div_rem::<N>(q, a, d.try_into().unwrap()));
    }
    type Division = fn(&mut [u64], &mut [u64], &[u64], &[u64]);
    const BY_LENGTH: [Division; MOST_LIMBS - 1] =
        [fixed::<2>, fixed::<3>, fixed::<4>, fixed::<5>, fixed::<6>, fixed::<7>, fixed::<8>];
    BY_LENGTH[d.len() - 2](q, r, a, d);
}
