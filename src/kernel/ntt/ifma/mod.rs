//! Eight residues in AVX-512 IFMA, multiplied by Shoup's method in radix 2^52.
//!
//! A lane stands for its low 52 bits, which are all that the multiplier reads. Nothing clears the
//! rest. Narrow values are below 2p, and any 52 bits are wide.

use core::arch::x86_64::*;

use super::field::{Field, PIECE_BITS, PIECES_REACH, Pair};
use super::prime::Prime;

#[derive(Clone, Copy)]
pub struct Ifma {
    prime: __m512i,
    twice_prime: __m512i,
    negated: __m512i,
    twice_negated: __m512i,
    inverse: __m512i,
}

/// Evaluates AVX-512 intrinsics inside a method of [`Ifma`].
macro_rules! vector {
    ($($body:tt)*) => {
        // SAFETY: an `Ifma` exists only on processors with these instructions, and every pointer
        // comes from a slice that was just cut to the size of the access.
        unsafe { $($body)* }
    };
}

mod blocks;
mod recombine;
#[cfg(test)]
mod tests;

/// Where each byte of piece `piece` comes from, and a mask of the bytes that belong to it.
const fn piece_bytes(coefficient_bytes: usize, piece: usize) -> ([u8; 64], u64) {
    let (mut sources, mut mask) = ([0; 64], 0);
    let mut byte = 0;
    while byte < 64 {
        let offset = piece * PIECE_BITS / 8 + byte % 8;
        if byte % 8 < PIECE_BITS / 8 && offset < coefficient_bytes {
            sources[byte] = (byte / 8 * coefficient_bytes + offset) as u8;
            mask |= 1 << byte;
        }
        byte += 1;
    }
    (sources, mask)
}

impl Ifma {
    /// `sum + x·y` in the low 52 bits.
    #[inline(always)]
    fn low(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        vector!(_mm512_madd52lo_epu64(sum, x, y))
    }

    /// `sum` and what `x·y` has above 52 bits.
    #[inline(always)]
    fn high(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        vector!(_mm512_madd52hi_epu64(sum, x, y))
    }

    /// `sum` and a narrow residue of `x·factor`. The quotient is less than 2 too small.
    #[inline(always)]
    fn add_mul(self, sum: __m512i, x: __m512i, (factor, ratio): (__m512i, __m512i)) -> __m512i {
        self.low(self.low(sum, x, factor), self.high(self.splat(0), x, ratio), self.negated)
    }

    /// Adds `amount` to the lanes whose bit 51 is set.
    #[inline(always)]
    fn add_if_top_bit(self, x: __m512i, amount: __m512i) -> __m512i {
        vector!(_mm512_mask_add_epi64(x, _mm512_test_epi64_mask(x, self.splat(1 << 51)), x, amount))
    }

    #[inline(always)]
    fn piece(self, source: &[u8; PIECES_REACH], (sources, mask): ([u8; 64], u64)) -> __m512i {
        vector!(_mm512_maskz_permutex2var_epi8(
            mask,
            _mm512_loadu_si512(source[..64].as_ptr().cast()),
            _mm512_loadu_si512(sources.as_ptr().cast()),
            _mm512_loadu_si512(source[64..].as_ptr().cast()),
        ))
    }
}

impl Field for Ifma {
    const WIDTH: usize = 8;
    const ROOMY: bool = false;
    type Vector = __m512i;
    /// The multipliers `w`, and their ratios `⌊w·2^52 / p⌋`, which are also their encoding.
    type Factor = (__m512i, __m512i);

    #[inline(always)]
    unsafe fn new(prime: &Prime) -> Self {
        vector!(Self {
            prime: _mm512_set1_epi64(prime.value as i64),
            twice_prime: _mm512_set1_epi64(2 * prime.value as i64),
            negated: _mm512_set1_epi64(prime.negated as i64),
            twice_negated: _mm512_set1_epi64(2 * prime.negated as i64),
            inverse: _mm512_set1_epi64(prime.inverse as i64),
        })
    }

    /// With its remainder taken off, the ratio is an exact quotient.
    fn encode(prime: &Prime, value: u64) -> u64 {
        let remainder = prime.mul(value, radix(prime));
        remainder.wrapping_neg().wrapping_mul(prime.inverse) % (1 << 52)
    }

    #[inline(always)]
    fn splat(self, word: u64) -> __m512i {
        vector!(_mm512_set1_epi64(word as i64))
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> __m512i {
        vector!(_mm512_loadu_si512(words[..8].as_ptr().cast()))
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: __m512i) {
        vector!(_mm512_storeu_si512(words[..8].as_mut_ptr().cast(), x));
    }

    #[inline(always)]
    fn of_integers(self, x: __m512i) -> __m512i {
        x
    }

    /// The remainders of the ratios multiply as the roots do.
    #[inline(always)]
    fn mul_encoded(self, x: __m512i, factor: Self::Factor) -> __m512i {
        let zero = self.splat(0);
        let less_prime = self.add_mul(self.negated, self.low(zero, x, self.negated), factor);
        let remainder = self.add_if_top_bit(less_prime, self.prime);
        self.low(zero, vector!(_mm512_sub_epi64(zero, remainder)), self.inverse)
    }

    /// No multiplier is zero, so each ratio was rounded down.
    #[inline(always)]
    fn factor(self, encoded: __m512i) -> Self::Factor {
        (self.high(self.splat(1), encoded, self.prime), encoded)
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [__m512i; 3] {
        if BYTES == 8 {
            return vector! {
                let whole = _mm512_loadu_si512(source[..64].as_ptr().cast());
                let low = _mm512_and_si512(whole, self.splat((1 << PIECE_BITS) - 1));
                [low, _mm512_srli_epi64::<{ PIECE_BITS as u32 }>(whole), self.splat(0)]
            };
        }
        [
            self.piece(source, const { piece_bytes(BYTES, 0) }),
            self.piece(source, const { piece_bytes(BYTES, 1) }),
            self.piece(source, const { piece_bytes(BYTES, 2) }),
        ]
    }

    #[inline(always)]
    fn add(self, x: __m512i, y: __m512i) -> __m512i {
        vector!(_mm512_add_epi64(x, y))
    }

    #[inline(always)]
    fn sub(self, x: __m512i, y: __m512i) -> __m512i {
        vector!(_mm512_sub_epi64(self.add(x, self.twice_prime), y))
    }

    /// Only for values below 4p.
    #[inline(always)]
    fn reduce(self, x: __m512i) -> __m512i {
        self.add_if_top_bit(self.add(x, self.twice_negated), self.twice_prime)
    }

    #[inline(always)]
    fn mul(self, x: __m512i, factor: Self::Factor) -> __m512i {
        self.add_mul(self.splat(0), x, factor)
    }

    /// Taking 2p off from 2^51 up leaves less than `2^52 − 2p`, which is room enough.
    #[inline(always)]
    fn forward<const FIRM: bool>(self, (x, y): Pair<Self>, root: Self::Factor) -> Pair<Self> {
        let x = self.add_if_top_bit(x, self.twice_negated);
        let sum = self.add_mul(x, y, root);
        // The multiplier doubles and adds in one step. Using it half the time balances the ports.
        let both = if FIRM {
            self.low(self.twice_prime, x, self.splat(2))
        } else {
            self.add(self.add(x, x), self.twice_prime)
        };
        (sum, vector!(_mm512_sub_epi64(both, sum)))
    }

    #[inline(always)]
    fn backward<const FIRM: bool>(self, (x, y): Pair<Self>, root: Self::Factor) -> Pair<Self> {
        let below_zero = self.add(y, self.twice_negated);
        let sum = self.add_if_top_bit(self.add(x, below_zero), self.twice_prime);
        (sum, self.mul(vector!(_mm512_sub_epi64(x, below_zero)), root))
    }
}

/// 2^52 modulo the prime.
const fn radix(prime: &Prime) -> u64 {
    (1 << 52) - 4 * prime.value
}
