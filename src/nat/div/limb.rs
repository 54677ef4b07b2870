//! Division by one limb.
//!
//! Each step waits for the remainder of the last, so a long dividend is cut into runs that are
//! divided side by side. Their starting remainders come from a much faster pass that finds no
//! quotient.

use crate::kernel::word::{Divisor1, add_product, join, split};
use crate::nat::slices;

const RUNS: usize = 3;
/// Shorter dividends do not repay the powers that folding needs.
const FOLDING_LIMBS: usize = 32;
const SEVERAL_RUNS_LIMBS: usize = 100;

/// `q = a / divisor`, of one length. Returns the remainder.
#[inline(always)]
pub fn div_rem(q: &mut [u64], a: &[u64], divisor: Divisor1) -> u64 {
    if a.len() >= SEVERAL_RUNS_LIMBS {
        return several_runs(q, a, divisor);
    }
    let shifted = |high: u64, low: u64| split(join(high, low) << (divisor.shift % 64)).0;
    let ([lowest, q @ ..], [a @ .., top]) = (q, a) else { return 0 };
    let (mut remainder, mut limb) = (shifted(0, *top), *top);
    for (q, &below) in q.iter_mut().zip(a).rev() {
        (*q, remainder) = divisor.step(remainder, shifted(limb, below));
        limb = below;
    }
    (*lowest, remainder) = divisor.step(remainder, shifted(limb, 0));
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

fn several_runs(x: &mut [u64], a: &[u64], divisor: Divisor1) -> u64 {
    let mut high_rest = slices::shift_left(x, a, divisor.shift);
    let len = x.len() / RUNS;
    let (low, rest) = x.split_at_mut(len);
    let (middle, rest) = rest.split_at_mut(len);
    let (high, odd) = rest.split_at_mut(len);
    let folder = Folder::new(divisor);
    for limb in odd.iter_mut().rev() {
        (*limb, high_rest) = divisor.step(high_rest, *limb);
    }
    let mut middle_rest = folder.rem(high, high_rest);
    let mut low_rest = folder.rem(middle, middle_rest);
    for ((low, middle), high) in low.iter_mut().zip(middle).zip(high).rev() {
        (*low, low_rest) = divisor.step(low_rest, *low);
        (*middle, middle_rest) = divisor.step(middle_rest, *middle);
        (*high, high_rest) = divisor.step(high_rest, *high);
    }
    low_rest >> divisor.shift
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
            let mut sum = [block[0], block[1], 0];
            for (&limb, &power) in block[2..].iter().chain(&folded).zip(&self.powers) {
                add_product(&mut sum, limb, power);
            }
            folded = sum;
        }
        stepwise(odd, stepwise(&folded, 0, self.divisor), self.divisor)
    }
}
