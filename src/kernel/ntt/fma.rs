//! Four residues in double precision, for AVX2 with FMA.
//!
//! Values are signed integers, held exactly. Two FMAs give a product exactly as a sum of two
//! doubles, so only the estimate of its quotient by `p` is rounded. For `|x·w| ≤ c·p²`:
//!
//! - the estimate must stay below 2^51 to be rounded by adding `ROUNDER`, which needs `c ≤ 2`;
//! - it is off by at most `1/2 + c·p·2^-52`, so the result is within `(1/2 + c/4)·p`.
//!
//! Multipliers are within `p/2`. Narrow values are within `p`, and wide ones within `4p`.

use core::arch::asm;
use core::arch::x86_64::*;

use super::field::{Field, PIECE_BITS, PIECES_REACH};
use super::prime::Prime;

/// Adding this leaves no bits below the point, for any value within 2^51.
const ROUNDER: f64 = (3u64 << 51) as f64;
/// Its mantissa is any integer below 2^52 that is added to it.
const TWO_TO_52: f64 = (1u64 << 52) as f64;

/// Runs `work` with rounding to nearest and no traps, whatever the host has chosen.
#[inline(always)]
pub fn with_default_rounding<T>(work: impl FnOnce() -> T) -> T {
    const DEFAULT: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;
    let mut host = 0u32;
    // SAFETY: stores the control register into `host`.
    unsafe { asm!("stmxcsr [{}]", in(reg) &mut host, options(nostack, preserves_flags)) };
    // SAFETY: both values are valid settings. `work` is a call that is not inlined, so none of
    // its arithmetic moves across the change.
    let set = |control: &u32| unsafe { asm!("ldmxcsr [{}]", in(reg) control, options(nostack)) };
    let differs = host & !FLAGS != DEFAULT;
    if differs {
        set(&DEFAULT);
    }
    let result = work();
    if differs {
        set(&host);
    }
    result
}

#[derive(Clone, Copy)]
pub struct Fma {
    prime: __m256d,
    reciprocal: __m256d,
}

/// Evaluates AVX2 and FMA intrinsics inside a method of [`Fma`].
macro_rules! vector {
    ($($body:tt)*) => {
        // SAFETY: an `Fma` exists only on processors with these instructions, and every pointer
        // comes from a slice that was just cut to the size of the access.
        unsafe { $($body)* }
    };
}

impl Fma {
    #[inline(always)]
    fn nearest(self, x: __m256d, ratio: __m256d) -> __m256d {
        vector!(_mm256_sub_pd(
            _mm256_fmadd_pd(x, ratio, _mm256_set1_pd(ROUNDER)),
            _mm256_set1_pd(ROUNDER)
        ))
    }

    /// Sixteen bytes from each of two places.
    #[inline(always)]
    fn load_halves(self, low: &[u8], high: &[u8]) -> __m256i {
        vector!(_mm256_loadu2_m128i(high[..16].as_ptr().cast(), low[..16].as_ptr().cast()))
    }

    #[inline(always)]
    fn low_bits(self, x: __m256i, bits: usize) -> __m256d {
        vector!(_mm256_castsi256_pd(_mm256_and_si256(
            x,
            _mm256_set1_epi64x((1 << bits.min(PIECE_BITS)) - 1)
        )))
    }
}

impl Field for Fma {
    const WIDTH: usize = 4;
    const ROOMY: bool = true;
    type Vector = __m256d;
    /// The multipliers, and their quotients by the prime.
    type Factor = (__m256d, __m256d);

    #[inline(always)]
    unsafe fn new(prime: &Prime) -> Self {
        let prime = prime.value as i64 as f64;
        vector!(Self { prime: _mm256_set1_pd(prime), reciprocal: _mm256_set1_pd(1.0 / prime) })
    }

    fn encode(prime: &Prime, value: u64) -> u64 {
        let centred = if value > prime.value / 2 { value.wrapping_sub(prime.value) } else { value };
        (centred as i64 as f64).to_bits()
    }

    fn product_divisor(_: &Prime) -> u64 {
        1
    }

    #[inline(always)]
    fn splat(self, word: u64) -> __m256d {
        vector!(_mm256_set1_pd(f64::from_bits(word)))
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> __m256d {
        vector!(_mm256_loadu_pd(words[..4].as_ptr().cast()))
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: __m256d) {
        vector!(_mm256_storeu_pd(words[..4].as_mut_ptr().cast(), x));
    }

    #[inline(always)]
    fn of_integers(self, x: __m256d) -> __m256d {
        vector!(_mm256_sub_pd(
            _mm256_or_pd(x, _mm256_set1_pd(TWO_TO_52)),
            _mm256_set1_pd(TWO_TO_52)
        ))
    }

    #[inline(always)]
    fn to_integers(self, x: __m256d) -> __m256d {
        let x = self.reduce(x);
        vector! {
            let bias = _mm256_set1_pd(TWO_TO_52);
            // Not the sign bit: valgrind's FMA gives -0 where a processor gives +0.
            let is_negative = _mm256_cmp_pd::<_CMP_LT_OQ>(x, _mm256_setzero_pd());
            let offset = _mm256_blendv_pd(bias, _mm256_add_pd(bias, self.prime), is_negative);
            _mm256_xor_pd(_mm256_add_pd(x, offset), bias)
        }
    }

    #[inline(always)]
    fn to_encoded(self, x: __m256d) -> __m256d {
        self.reduce(x)
    }

    #[inline(always)]
    fn factor(self, encoded: __m256d) -> Self::Factor {
        (encoded, vector!(_mm256_mul_pd(encoded, self.reciprocal)))
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [__m256d; 3] {
        let even = self.load_halves(source, &source[2 * BYTES..]);
        let odd = self.load_halves(&source[BYTES..], &source[3 * BYTES..]);
        vector! {
            let (low, high) = (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd));
            let middle = _mm256_or_si256(_mm256_srli_epi64::<48>(low), _mm256_slli_epi64::<16>(high));
            [
                self.low_bits(low, 8 * BYTES),
                self.low_bits(middle, 8 * BYTES - PIECE_BITS),
                self.low_bits(_mm256_srli_epi64::<32>(high), (8 * BYTES).saturating_sub(2 * PIECE_BITS)),
            ]
        }
    }

    #[inline(always)]
    fn add(self, x: __m256d, y: __m256d) -> __m256d {
        vector!(_mm256_add_pd(x, y))
    }

    #[inline(always)]
    fn sub(self, x: __m256d, y: __m256d) -> __m256d {
        vector!(_mm256_sub_pd(x, y))
    }

    #[inline(always)]
    fn reduce(self, x: __m256d) -> __m256d {
        let quotient = self.nearest(x, self.reciprocal);
        vector!(_mm256_fnmadd_pd(quotient, self.prime, x))
    }

    #[inline(always)]
    fn mul(self, x: __m256d, (factor, ratio): Self::Factor) -> __m256d {
        vector! {
            let high = _mm256_mul_pd(x, factor);
            let low = _mm256_fmsub_pd(x, factor, high);
            _mm256_add_pd(_mm256_fnmadd_pd(self.nearest(x, ratio), self.prime, high), low)
        }
    }

    #[inline(always)]
    fn product(self, x: __m256d, y: __m256d) -> __m256d {
        self.mul(x, self.factor(self.reduce(y)))
    }

    #[inline(always)]
    fn exchange(self, x: __m256d, y: __m256d, step: usize) -> (__m256d, __m256d) {
        vector!(match step {
            0 => (_mm256_permute2f128_pd::<0x20>(x, y), _mm256_permute2f128_pd::<0x31>(x, y)),
            _ => (_mm256_unpacklo_pd(x, y), _mm256_unpackhi_pd(x, y)),
        })
    }

    #[inline(always)]
    fn spread(self, words: &[u64], step: usize) -> __m256d {
        match step {
            0 => vector!(_mm256_blend_pd::<0b1100>(self.splat(words[0]), self.splat(words[1]))),
            _ => self.load(words),
        }
    }
}
