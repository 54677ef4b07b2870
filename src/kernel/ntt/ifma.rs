//! Eight residues in AVX-512 IFMA, multiplied by Montgomery's method in radix 2^52.
//!
//! Narrow values are below 2p and wide ones below 4p, which is within the multiplier's 52 bits.

use core::arch::x86_64::*;

use super::field::{Field, PIECE_BITS, PIECES_REACH};
use super::prime::Prime;

#[derive(Clone, Copy)]
pub struct Ifma {
    prime: __m512i,
    twice_prime: __m512i,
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
    #[inline(always)]
    fn less_if_above(self, x: __m512i, bound: __m512i) -> __m512i {
        vector!(_mm512_min_epu64(x, _mm512_sub_epi64(x, bound)))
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
    /// The multipliers, and their products with the prime's inverse.
    type Factor = (__m512i, __m512i);

    #[inline(always)]
    unsafe fn new(prime: &Prime) -> Self {
        vector!(Self {
            prime: _mm512_set1_epi64(prime.value as i64),
            twice_prime: _mm512_set1_epi64(2 * prime.value as i64),
            inverse: _mm512_set1_epi64(prime.inverse as i64),
        })
    }

    fn encode(prime: &Prime, value: u64) -> u64 {
        prime.mul(value, Self::product_divisor(prime))
    }

    fn product_divisor(prime: &Prime) -> u64 {
        (1 << 52) - 4 * prime.value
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

    #[inline(always)]
    fn to_integers(self, x: __m512i) -> __m512i {
        self.less_if_above(self.reduce(x), self.prime)
    }

    #[inline(always)]
    fn to_encoded(self, x: __m512i) -> __m512i {
        self.less_if_above(x, self.prime)
    }

    #[inline(always)]
    fn factor(self, encoded: __m512i) -> Self::Factor {
        (encoded, vector!(_mm512_madd52lo_epu64(_mm512_setzero_si512(), encoded, self.inverse)))
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [__m512i; 3] {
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
        vector!(_mm512_sub_epi64(_mm512_add_epi64(x, self.twice_prime), y))
    }

    #[inline(always)]
    fn reduce(self, x: __m512i) -> __m512i {
        self.less_if_above(x, self.twice_prime)
    }

    #[inline(always)]
    fn mul(self, x: __m512i, (factor, scaled): Self::Factor) -> __m512i {
        // The low halves of the two products are equal, so the difference is exact.
        vector! {
            let zero = _mm512_setzero_si512();
            let multiple = _mm512_madd52hi_epu64(zero, _mm512_madd52lo_epu64(zero, x, scaled), self.prime);
            _mm512_sub_epi64(_mm512_madd52hi_epu64(self.prime, x, factor), multiple)
        }
    }

    #[inline(always)]
    fn product(self, x: __m512i, y: __m512i) -> __m512i {
        // Both are below 2p, so the high half of their product is below p.
        self.mul(self.reduce(x), self.factor(self.reduce(y)))
    }

    #[inline(always)]
    fn exchange(self, x: __m512i, y: __m512i, step: usize) -> (__m512i, __m512i) {
        vector!(match step {
            0 => (_mm512_shuffle_i64x2::<0x44>(x, y), _mm512_shuffle_i64x2::<0xee>(x, y)),
            1 => (
                _mm512_permutex2var_epi64(x, _mm512_setr_epi64(0, 1, 8, 9, 4, 5, 12, 13), y),
                _mm512_permutex2var_epi64(x, _mm512_setr_epi64(2, 3, 10, 11, 6, 7, 14, 15), y),
            ),
            _ => (_mm512_unpacklo_epi64(x, y), _mm512_unpackhi_epi64(x, y)),
        })
    }

    #[inline(always)]
    fn spread(self, words: &[u64], step: usize) -> __m512i {
        vector!(match step {
            0 => _mm512_mask_blend_epi64(0xf0, self.splat(words[0]), self.splat(words[1])),
            1 => _mm512_permutexvar_epi64(
                _mm512_setr_epi64(0, 0, 1, 1, 2, 2, 3, 3),
                _mm512_castsi256_si512(_mm256_loadu_si256(words[..4].as_ptr().cast())),
            ),
            _ => self.load(words),
        })
    }
}
