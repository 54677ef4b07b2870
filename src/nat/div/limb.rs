//! Division by one limb.
//!
//! Each step waits for the remainder of the last, so a long dividend is cut into runs that are
//! divided side by side. Their starting remainders come from a much faster pass that finds no
//! quotient.

use crate::kernel::word::{Divisor1, join, split, wide_mul};
use crate::nat::slices;

const RUNS: usize = 3;
/// Shorter dividends do not repay the powers that folding needs.
const FOLDING_LIMBS: usize = 24;

/// `q = a / divisor`, of one length. Returns the remainder.
#[inline(always)]
pub fn div_rem(q: &mut [u64], a: &[u64], divisor: Divisor1) -> u64 {
    let above = slices::shift_left(q, a, divisor.shift);
    let remainder = if q.len() < 2 * FOLDING_LIMBS {
        one_run(q, above, divisor)
    } else {
        several_runs(q, above, divisor)
    };
    remainder >> divisor.shift
}

/// `a mod divisor`.
pub fn rem(a: &[u64], divisor: Divisor1) -> u64 {
    let remainder = if a.len() < FOLDING_LIMBS {
        stepwise(a, 0, divisor)
    } else {
        Folder::new(divisor).rem(a, 0)
    };
    // That was modulo a multiple of the divisor.
    let (high, low) = split(u128::from(remainder) << divisor.shift);
    divisor.step(high, low).1 >> divisor.shift
}

#[inline(always)]
fn one_run(x: &mut [u64], mut remainder: u64, divisor: Divisor1) -> u64 {
    for limb in x.iter_mut().rev() {
        (*limb, remainder) = divisor.step(remainder, *limb);
    }
    remainder
}

fn several_runs(x: &mut [u64], above: u64, divisor: Divisor1) -> u64 {
    let len = x.len() / RUNS;
    let (low, rest) = x.split_at_mut(len);
    let (middle, rest) = rest.split_at_mut(len);
    let (high, odd) = rest.split_at_mut(len);
    let folder = Folder::new(divisor);
    let mut high_rest = one_run(odd, above, divisor);
    let mut middle_rest = folder.rem(high, high_rest);
    let mut low_rest = folder.rem(middle, middle_rest);
    for ((low, middle), high) in low.iter_mut().zip(middle).zip(high).rev() {
        (*low, low_rest) = divisor.step(low_rest, *low);
        (*middle, middle_rest) = divisor.step(middle_rest, *middle);
        (*high, high_rest) = divisor.step(high_rest, *high);
    }
    low_rest
}

fn stepwise(x: &[u64], above: u64, divisor: Divisor1) -> u64 {
    x.iter().rfold(above, |remainder, &limb| divisor.step(remainder, limb).1)
}

/// Finds remainders by replacing each power of `B` with its residue.
struct Folder {
    divisor: Divisor1,
    /// `B²` to `B^10`, modulo the normalized divisor.
    powers: [u64; 9],
}

impl Folder {
    fn new(divisor: Divisor1) -> Self {
        let mut power = divisor.step(1, 0).1;
        let powers = core::array::from_fn(|_| {
            power = divisor.step(power, 0).1;
            power
        });
        Self { divisor, powers }
    }

    /// `above·B^x.len() + x`, modulo the normalized divisor.
    fn rem(&self, x: &[u64], above: u64) -> u64 {
        let (odd, blocks) = x.as_rchunks::<8>();
        // Nine products and two limbs sum to less than `10·B²`.
        let mut folded = [above, 0, 0];
        for block in blocks.iter().rev() {
            let (mut sum, mut overflows) = (join(block[1], block[0]), 0);
            for (&limb, &power) in block[2..].iter().chain(&folded).zip(&self.powers) {
                let overflow;
                (sum, overflow) = sum.overflowing_add(wide_mul(limb, power));
                overflows += u64::from(overflow);
            }
            folded = [split(sum).1, split(sum).0, overflows];
        }
        stepwise(odd, stepwise(&folded, 0, self.divisor), self.divisor)
    }
}
