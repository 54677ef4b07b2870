//! Residues in one 64-bit integer, multiplied by Montgomery's method.
//!
//! Narrow values are below 2p and wide ones below 4p.

use super::batches::Summer;
use super::field::{Field, PIECE_BITS, PIECES_REACH};
use super::garner::Garner;
use super::pointwise::Pointwise;
use super::prime::Prime;
use crate::kernel::word::{split, wide_mul};

#[derive(Clone, Copy)]
pub struct Scalar {
    prime: u64,
    inverse: u64,
}

impl Scalar {
    pub fn of(prime: &Prime) -> Self {
        Self { prime: prime.value, inverse: prime.inverse }
    }

    /// What a product of two residues is divided by.
    pub fn product_divisor(prime: &Prime) -> u64 {
        prime.mul(1 << 32, 1 << 32)
    }

    #[inline(always)]
    pub fn below_prime(self, narrow: u64) -> u64 {
        narrow.min(narrow.wrapping_sub(self.prime))
    }
}

impl Field for Scalar {
    const WIDTH: usize = 1;
    const ROOMY: bool = false;
    type Vector = u64;
    /// The multiplier, and its product with the prime's inverse.
    type Factor = (u64, u64);

    #[inline(always)]
    unsafe fn new(prime: &Prime) -> Self {
        Self::of(prime)
    }

    fn encode(prime: &Prime, value: u64) -> u64 {
        prime.mul(value, Self::product_divisor(prime))
    }

    #[inline(always)]
    fn splat(self, word: u64) -> u64 {
        word
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> u64 {
        words[0]
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: u64) {
        words[0] = x;
    }

    #[inline(always)]
    fn of_integers(self, x: u64) -> u64 {
        x
    }

    #[inline(always)]
    fn mul_encoded(self, x: u64, factor: (u64, u64)) -> u64 {
        self.below_prime(self.mul(x, factor))
    }

    #[inline(always)]
    fn factor(self, encoded: u64) -> (u64, u64) {
        (encoded, encoded.wrapping_mul(self.inverse))
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [u64; 3] {
        let coefficient =
            u128::from_le_bytes(*source.first_chunk().unwrap()) & ((1 << (8 * BYTES)) - 1);
        [0, 1, 2].map(|i| (coefficient >> (i * PIECE_BITS)) as u64 & ((1 << PIECE_BITS) - 1))
    }

    #[inline(always)]
    fn add(self, x: u64, y: u64) -> u64 {
        x + y
    }

    #[inline(always)]
    fn sub(self, x: u64, y: u64) -> u64 {
        x + 2 * self.prime - y
    }

    #[inline(always)]
    fn reduce(self, x: u64) -> u64 {
        let (less, borrow) = x.overflowing_sub(2 * self.prime);
        core::hint::select_unpredictable(borrow, x, less)
    }

    #[inline(always)]
    fn mul(self, x: u64, (factor, scaled): (u64, u64)) -> u64 {
        // The low halves of the two products are equal, so the difference is exact.
        split(wide_mul(x, factor)).0 + self.prime
            - split(wide_mul(x.wrapping_mul(scaled), self.prime)).0
    }
}

impl Pointwise for Scalar {
    #[inline(always)]
    fn products<const N: usize>(self, x: [u64; N], y: [u64; N]) -> [u64; N] {
        self.mul_each(x, y.map(|y| self.factor(y)))
    }

    fn exchange(self, _: u64, _: u64, _: usize) -> [u64; 2] {
        unreachable!("no butterfly lies within one lane")
    }

    #[inline(always)]
    unsafe fn summer<const COUNT: usize, const BYTES: usize>(log_len: usize) -> impl Summer {
        Garner::<COUNT, BYTES>::new(log_len)
    }
}
