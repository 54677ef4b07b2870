//! The inner loop of the binary gcd. It is bound by its number of instructions, of which BMI saves some.

use core::hint::select_unpredictable;

use super::choose;
use crate::kernel::cpu;

/// The most twos that one call drops. The entries of its matrix are no larger than 2 to this power.
const MOST_TWOS: u32 = 62;

/// Some steps on two odd numbers `a` and `b`.
pub struct BinarySteps {
    /// With `[p, q, r, s]`, the results times `2^twos` are `p·a − q·b` and `s·b − r·a`.
    pub factors: [u64; 4],
    pub twos: u32,
    /// Whether it is the second result that is the last difference.
    pub is_swapped: bool,
    /// Whether the Jacobi symbol of that difference over the size of the other is `−(a / b)`, if that was asked.
    /// Reciprocity holds throughout, as the two are never both negative.
    pub flips: bool,
}

/// The steps that the `tops` and the `bottoms` of two odd numbers show.
#[inline]
pub fn binary_steps<const SYMBOL: bool>(tops: [u64; 2], bottoms: [u64; 2]) -> BinarySteps {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "bmi1,bmi2")]
    fn with_bmi<const SYMBOL: bool>(
        a_top: u64,
        b_top: u64,
        a_bottom: u64,
        b_bottom: u64,
    ) -> BinarySteps {
        steps::<SYMBOL>([a_top, b_top], [a_bottom, b_bottom])
    }
    choose! {
        // SAFETY: the path has the instructions.
        Avx2Plain => unsafe { with_bmi::<SYMBOL>(tops[0], tops[1], bottoms[0], bottoms[1]) },
        _ => steps::<SYMBOL>(tops, bottoms),
    }
}

#[inline(always)]
fn steps<const SYMBOL: bool>(mut tops: [u64; 2], mut bottoms: [u64; 2]) -> BinarySteps {
    // The symbol's sign is in bit 1.
    let mut flips = 0;
    // One row subtracts `a` and the other `b`, so the row of a difference is their sum.
    let (mut rows, mut spare) = ([[1u64, 0], [0, 1]], MOST_TWOS);
    loop {
        let difference = bottoms[0].wrapping_sub(bottoms[1]);
        let twos = difference.trailing_zeros();
        let Some(left) = spare.checked_sub(twos) else { break };
        let is_less = tops[0] < tops[1];
        let smaller = |[a, b]: [u64; 2]| select_unpredictable(is_less, a, b);
        let size = |[a, b]: [u64; 2]| smaller([b.wrapping_sub(a), a.wrapping_sub(b)]) >> twos;
        if SYMBOL {
            let under = smaller(bottoms);
            flips ^=
                smaller([bottoms[0] & bottoms[1], 0]) ^ u64::from(twos) << 1 & (under ^ under >> 1);
        }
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
    BinarySteps { factors, twos: MOST_TWOS - spare, is_swapped, flips: flips & 2 != 0 }
}
