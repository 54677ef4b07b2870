//! The ending in which the transform goes down to single residues, and multiplies those.

use core::ops::Range;

use super::butterflies::butterfly;
use super::field::{Ending, Field};
use super::prime::Prime;
use super::{Carry, Residues, Roots, bytes_mut, garner};

pub trait Pointwise: Field {
    /// What [`Self::product`] divides its result by.
    fn product_divisor(prime: &Prime) -> u64;
    /// The narrow product of two wide values.
    fn product(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// Wide residues as integers below the prime.
    fn to_integers(self, x: Self::Vector) -> Self::Vector;

    /// Swaps the odd runs of `x` with the even runs of `y`, for runs of `WIDTH >> (step + 1)`
    /// lanes. This brings the two ends of each butterfly into one lane.
    fn exchange(
        self,
        x: Self::Vector,
        y: Self::Vector,
        step: usize,
    ) -> (Self::Vector, Self::Vector);
    /// The first `2 << step` words, each filling a run of lanes.
    fn spread(self, words: &[u64], step: usize) -> Self::Vector;
}

impl<F: Pointwise> Ending for F {
    const BLOCK: usize = 1;

    /// The results stay in shuffled order, which a pointwise product does not mind.
    #[inline(always)]
    fn lane_layers<const FORWARD: bool>(self, leaf: &mut [u64], roots: Roots, depth: usize) {
        let steps = F::WIDTH.ilog2() as usize;
        if steps == 0 {
            return;
        }
        let layers = [roots.layer(depth), roots.layer(depth + 1), roots.layer(depth + steps - 1)];
        for (i, pair) in leaf.chunks_exact_mut(2 * F::WIDTH).enumerate() {
            let (low, high) = pair.split_at_mut(F::WIDTH);
            let mut x = (self.load(low), self.load(high));
            for turn in 0..steps {
                let step = if FORWARD { turn } else { steps - 1 - turn };
                let root =
                    self.factor(self.spread(&layers[step][i << (step + 1)..][..2 << step], step));
                if FORWARD {
                    x = self.exchange(x.0, x.1, step);
                }
                x = match step {
                    0 => butterfly::<F, FORWARD, true>(self, x, root),
                    _ => butterfly::<F, FORWARD, false>(self, x, root),
                };
                if !FORWARD {
                    x = self.exchange(x.0, x.1, step);
                }
            }
            self.store(low, x.0);
            self.store(high, x.1);
        }
    }

    #[inline(always)]
    fn multiply(self, x: &mut [u64], y: Option<&[u64]>, _: Roots) {
        if let Some(y) = y {
            for (x, y) in x.chunks_exact_mut(F::WIDTH).zip(y.chunks_exact(F::WIDTH)) {
                self.store(x, self.product(self.load(x), self.load(y)));
            }
        } else {
            for x in x.chunks_exact_mut(F::WIDTH) {
                self.store(x, self.product(self.load(x), self.load(x)));
            }
        }
    }

    #[inline(always)]
    fn sum_of_products(self, out: &mut [u64], factors: [&[u64]; 4], _: Roots) {
        let [a, b, c, d] = factors.map(|factor| factor.chunks_exact(F::WIDTH));
        for (out, ((a, b), (c, d))) in out.chunks_exact_mut(F::WIDTH).zip(a.zip(b).zip(c.zip(d))) {
            let first = self.product(self.load(a), self.load(b));
            let second = self.product(self.load(c), self.load(d));
            self.store(out, self.reduce(self.add(first, second)));
        }
    }

    #[inline(always)]
    unsafe fn recombine<const COUNT: usize, const BYTES: usize>(
        out: &mut [u64],
        residues: &Residues,
        coefficients: Range<usize>,
        skip: usize,
    ) -> Carry {
        // SAFETY: the caller vouches for the instructions.
        unsafe {
            garner::recombine::<F, COUNT, BYTES>(bytes_mut(out), residues, coefficients, 8 * skip)
        }
    }
}
