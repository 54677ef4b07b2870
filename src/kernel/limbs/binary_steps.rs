//! The inner loop of the binary gcd. It is bound by its number of instructions, of which BMI saves some.

use core::hint::select_unpredictable;

use super::choose;
use crate::kernel::cpu;

/// The most twos that one call drops. The entries of its matrix are no larger than 2 to this power.
const MOST_TWOS: u32 = 62;

/// The steps that the `tops` and the `bottoms` of two odd numbers show, and the twos that they drop.
///
/// With factors `[p, q, r, s]`, the results times that power of two are `p·a − q·b` and `s·b − r·a`.
#[inline]
pub fn binary_steps(tops: [u64; 2], bottoms: [u64; 2]) -> ([u64; 4], u32) {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "bmi1,bmi2")]
    fn with_bmi(a_top: u64, b_top: u64, a_bottom: u64, b_bottom: u64) -> ([u64; 4], u32) {
        steps([a_top, b_top], [a_bottom, b_bottom])
    }
    choose! {
        // SAFETY: the path has the instructions.
        Avx2Plain => unsafe { with_bmi(tops[0], tops[1], bottoms[0], bottoms[1]) },
        _ => steps(tops, bottoms),
    }
}

#[inline(always)]
fn steps(mut tops: [u64; 2], mut bottoms: [u64; 2]) -> ([u64; 4], u32) {
    // One row subtracts `a` and the other `b`, so the row of a difference is their sum.
    let (mut rows, mut spare) = ([[1u64, 0], [0, 1]], MOST_TWOS);
    loop {
        let difference = bottoms[0].wrapping_sub(bottoms[1]);
        let twos = difference.trailing_zeros();
        let Some(left) = spare.checked_sub(twos) else { break };
        let is_less = tops[0] < tops[1];
        let smaller = |[a, b]: [u64; 2]| select_unpredictable(is_less, a, b);
        let size = |[a, b]: [u64; 2]| smaller([b.wrapping_sub(a), a.wrapping_sub(b)]) >> twos;
        (tops, bottoms) = ([size(tops), smaller(tops)], [size(bottoms), smaller(bottoms)]);
        let [[p, q], [r, s]] = rows;
        rows = [[p + r, q + s], [smaller([p, r]) << twos, smaller([q, s]) << twos]];
        spare = left;
    }
    let [[p, q], [r, s]] = rows;
    let is_swapped = (p.wrapping_mul(s).wrapping_sub(q.wrapping_mul(r)) as i64) < 0;
    // Chosen a word at a time, they stay in registers.
    let factors = [(r, p), (s, q), (p, r), (q, s)]
        .map(|(swapped, kept)| select_unpredictable(is_swapped, swapped, kept));
    (factors, MOST_TWOS - spare)
}
