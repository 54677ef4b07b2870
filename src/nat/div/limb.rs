//! Division by one limb.
//!
//! Each step of long division waits for the remainder of the last. But remainders alone can be found
//! much faster, and once the remainder at a limb is known, the quotient follows upward from there by
//! multiplying with the divisor's inverse modulo `B`. So a long dividend is cut into runs, which are
//! divided side by side.

use crate::kernel::word::{Divisor1, add_product, join, split, wide_mul};
use crate::nat::slices;

const RUNS: usize = 3;
/// Shorter dividends do not repay the powers that folding needs.
const FOLDING_LIMBS: usize = 32;
const SEVERAL_RUNS_LIMBS: usize = 64;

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
    let rest = if a.len() < FOLDING_LIMBS {
        stepwise(a, 0, divisor)
    } else {
        Folder::new(divisor).rem(a, 0)
    };
    reduced(rest, divisor)
}

/// From a remainder by the normalized divisor, which is a multiple of the divisor.
#[inline(always)]
fn reduced(rest: u64, divisor: Divisor1) -> u64 {
    let (high, low) = split(u128::from(rest) << divisor.shift);
    divisor.step(high, low).1 >> divisor.shift
}

/// `1/odd` modulo `B`. Each of Newton's steps doubles the 5 bits of the first guess.
pub fn inverse(odd: u64) -> u64 {
    (0..4).fold(odd.wrapping_mul(3) ^ 2, |x, _| {
        x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)))
    })
}

fn several_runs(x: &mut [u64], a: &[u64], divisor: Divisor1) -> u64 {
    let twos = divisor.normalized.trailing_zeros() - divisor.shift;
    let odd = divisor.normalized >> divisor.normalized.trailing_zeros();
    let (by_odd, inverse, len) = (Divisor1::new(odd), inverse(odd), x.len() / RUNS);
    slices::shift_right(x, a, twos);
    let (low, rest) = x.split_at_mut(len);
    let (middle, high) = rest.split_at_mut(len);

    let folder = Folder::new(by_odd);
    let mut high_rest = reduced(folder.rem(high, 0), by_odd);
    let mut middle_rest = reduced(folder.rem(middle, high_rest), by_odd);
    let mut low_rest = reduced(folder.rem(low, middle_rest), by_odd);
    let remainder = low_rest << twos | a[0] & ((1 << twos) - 1);

    // `rest_above·B + limb = quotient·odd + rest`.
    let step = |limb: &mut u64, rest: &mut u64| {
        let (difference, borrow) = limb.overflowing_sub(*rest);
        *limb = difference.wrapping_mul(inverse);
        *rest = split(wide_mul(*limb, odd)).0 + u64::from(borrow);
    };
    for ((low, middle), high) in low.iter_mut().zip(middle).zip(&mut *high) {
        step(low, &mut low_rest);
        step(middle, &mut middle_rest);
        step(high, &mut high_rest);
    }
    high[len..].iter_mut().for_each(|limb| step(limb, &mut high_rest));
    remainder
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
            let [low, high, a, b, c, d, e, f] = *block;
            let mut sum = [low, high, 0];
            for (limb, power) in
                [a, b, c, d, e, f, folded[0], folded[1], folded[2]].iter().zip(&self.powers)
            {
                add_product(&mut sum, *limb, *power);
            }
            folded = sum;
        }
        stepwise(odd, stepwise(&folded, 0, self.divisor), self.divisor)
    }
}
