//! The ending in which each vector is a polynomial, modulo `x⁸ − w`.
//!
//! Sixteen instructions multiply two of those, with one reduction. That is less work than three
//! more layers each way, and no lane changes place.

use core::arch::x86_64::*;
use core::ops::Range;

use super::{Ifma, recombine};
use crate::kernel::ntt::field::{Ending, Field};
use crate::kernel::ntt::{Carry, Residues, Roots};

type Block = [u64; 8];

impl Ifma {
    /// The sum of the products over 2^52, modulo `x⁸ − root`, or `x⁸ + root` if `negated`.
    #[inline(always)]
    fn products<const TERMS: usize>(
        self,
        terms: [(&Block, &Block); TERMS],
        root: <Self as Field>::Factor,
        negated: bool,
    ) -> __m512i {
        let zero = self.splat(0);
        let (mut low, mut high) = (zero, self.prime);
        for (x, y) in terms {
            let y = self.load(y);
            let wrapped = self.mul(y, root);
            let wrapped = if negated {
                vector!(_mm512_sub_epi64(self.twice_prime, wrapped))
            } else {
                wrapped
            };
            macro_rules! times {
                ($($i:literal)*) => { vector!([y, $(_mm512_alignr_epi64::<{ 8 - $i }>(y, wrapped)),*]) };
            }
            for (&x, raised) in x.iter().zip(times!(1 2 3 4 5 6 7)) {
                low = self.low(low, raised, self.splat(x));
                high = self.high(high, raised, self.splat(x));
            }
        }
        // Montgomery's step leaves under 2^57. Each 2^50 of that exceeds p by 2^38 at most.
        let multiple = self.high(zero, self.low(zero, low, self.inverse), self.prime);
        vector! {
            let sum = _mm512_sub_epi64(self.add(high, _mm512_srli_epi64::<52>(low)), multiple);
            self.low(sum, _mm512_srli_epi64::<50>(sum), self.negated)
        }
    }
}

/// The blocks of a leaf in pairs. Each pair has the two signs of one root.
#[inline(always)]
fn pairs(words: &[u64]) -> &[[Block; 2]] {
    words.as_chunks().0.as_chunks().0
}

#[inline(always)]
fn pairs_with_roots<'a>(
    words: &'a mut [u64],
    roots: &'a Roots,
) -> impl Iterator<Item = (&'a mut [Block; 2], &'a u64)> {
    let roots = roots.layer((words.len() / 16).ilog2() as usize);
    words.as_chunks_mut().0.as_chunks_mut().0.iter_mut().zip(roots)
}

impl Ending for Ifma {
    const BLOCK: usize = 8;

    #[inline(always)]
    fn lane_layers<const FORWARD: bool>(self, _: &mut [u64], _: Roots, _: usize) {}

    #[inline(always)]
    fn multiply(self, x: &mut [u64], y: Option<&[u64]>, roots: Roots) {
        for (i, (x, &root)) in pairs_with_roots(x, &roots).enumerate() {
            let (y, root) = (y.map_or(&*x, |y| &pairs(y)[i]), self.constant(root));
            let first = self.products([(&x[0], &y[0])], root, false);
            let second = self.products([(&x[1], &y[1])], root, true);
            self.store(&mut x[0], first);
            self.store(&mut x[1], second);
        }
    }

    #[inline(always)]
    fn sum_of_products(self, out: &mut [u64], factors: [&[u64]; 4], roots: Roots) {
        let [a, b, c, d] = factors.map(pairs);
        for (i, (out, &root)) in pairs_with_roots(out, &roots).enumerate() {
            let root = self.constant(root);
            for (j, out) in out.iter_mut().enumerate() {
                let terms = [(&a[i][j], &b[i][j]), (&c[i][j], &d[i][j])];
                self.store(out, self.products(terms, root, j == 1));
            }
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
        unsafe { recombine::recombine::<COUNT, BYTES>(out, residues, coefficients, skip) }
    }
}
