//! The ending in which the transform goes down to single residues, and multiplies those.

use core::ops::Range;

use super::batches::{self, Summer};
use super::field::{Ending, Field};
use super::staggered::{self, Columns};
use super::{Carry, Residues, Roots, bytes_mut};

pub trait Pointwise: Field {
    /// The narrow products of wide values, over a constant that the summer knows.
    fn products<const N: usize>(
        self,
        x: [Self::Vector; N],
        y: [Self::Vector; N],
    ) -> [Self::Vector; N];

    /// Swaps the odd runs of `x` with the even runs of `y`, for runs of `2 >> step` of their four lanes.
    fn exchange(self, x: Self::Vector, y: Self::Vector, step: usize) -> [Self::Vector; 2];

    /// # Safety
    /// The processor has the path's instructions.
    unsafe fn summer<const COUNT: usize, const BYTES: usize>(log_len: usize) -> impl Summer;
}

/// Blocks of four residues, four at a time. Transposed, they make a column with a block in each lane.
///
/// The forward layers leave them so, which a pointwise product does not mind.
struct Squares<'a, const FORWARD: bool> {
    squares: &'a mut [[u64; 16]],
    upper: &'a [[u64; 4]],
    lower: &'a [[u64; 8]],
}

#[inline(always)]
fn transposed<F: Pointwise>(f: F, [a, b, c, d]: [F::Vector; 4]) -> [F::Vector; 4] {
    let ([a, c], [b, d]) = (f.exchange(a, c, 0), f.exchange(b, d, 0));
    let ([a, b], [c, d]) = (f.exchange(a, b, 1), f.exchange(c, d, 1));
    [a, b, c, d]
}

#[inline(always)]
fn load_four<F: Field>(f: F, words: &[u64]) -> [F::Vector; 4] {
    let at = |i: usize| &words[i * F::WIDTH..];
    [f.load(at(0)), f.load(at(1)), f.load(at(2)), f.load(at(3))]
}

#[inline(always)]
fn store_four<F: Field>(f: F, words: &mut [u64], x: [F::Vector; 4]) {
    for (i, x) in x.into_iter().enumerate() {
        f.store(&mut words[i * F::WIDTH..], x);
    }
}

impl<F: Pointwise, const FORWARD: bool> Columns<F> for Squares<'_, FORWARD> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.squares.len()
    }

    #[inline(always)]
    fn load(&self, f: F, column: usize) -> [F::Vector; 4] {
        let x = load_four(f, &self.squares[column]);
        if FORWARD { transposed(f, x) } else { x }
    }

    #[inline(always)]
    fn store(&mut self, f: F, column: usize, x: [F::Vector; 4]) {
        store_four(f, &mut self.squares[column], if FORWARD { x } else { transposed(f, x) });
    }

    #[inline(always)]
    fn upper(&self, f: F, column: usize) -> F::Factor {
        f.factor(f.load(&self.upper[column]))
    }

    #[inline(always)]
    fn lower(&self, f: F, column: usize) -> [F::Factor; 2] {
        let words = &self.lower[column];
        let [x, y] = f.exchange(f.load(words), f.load(&words[4..]), 0);
        let [left, right] = f.exchange(x, y, 1);
        [f.factor(left), f.factor(right)]
    }
}

impl<F: Pointwise> Ending for F {
    const BLOCK: usize = 1;

    #[inline(always)]
    fn lane_layers<const FORWARD: bool>(self, leaf: &mut [u64], roots: Roots, depth: usize) {
        if F::WIDTH > 1 {
            let squares = leaf.as_chunks_mut().0;
            let upper = &roots.layer(depth).as_chunks().0[..squares.len()];
            let lower = &roots.layer(depth + 1).as_chunks().0[..squares.len()];
            staggered::two_layers::<F, FORWARD>(self, Squares::<FORWARD> { squares, upper, lower });
        }
    }

    #[inline(always)]
    fn multiply(self, x: &mut [u64], y: Option<&[u64]>, _: Roots) {
        let groups = x.chunks_exact_mut(4 * F::WIDTH);
        if let Some(y) = y {
            for (x, y) in groups.zip(y.chunks_exact(4 * F::WIDTH)) {
                store_four(self, x, self.products(load_four(self, x), load_four(self, y)));
            }
        } else {
            for x in groups {
                store_four(self, x, self.products(load_four(self, x), load_four(self, x)));
            }
        }
    }

    #[inline(always)]
    fn sum_of_products(self, out: &mut [u64], factors: [&[u64]; 4], _: Roots) {
        let [a, b, c, d] = factors.map(|factor| factor.chunks_exact(F::WIDTH));
        for (out, ((a, b), (c, d))) in out.chunks_exact_mut(F::WIDTH).zip(a.zip(b).zip(c.zip(d))) {
            let [first, second] =
                self.products([self.load(a), self.load(c)], [self.load(b), self.load(d)]);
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
        let summer = unsafe { F::summer::<COUNT, BYTES>(residues.log_len) };
        batches::sum::<BYTES>(summer, bytes_mut(out), residues, coefficients, 8 * skip)
    }
}
