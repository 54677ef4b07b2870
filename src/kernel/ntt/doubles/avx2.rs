//! Four doubles in one register, for AVX2 with FMA.

use core::arch::x86_64::*;

use super::Lanes;
use crate::kernel::ntt::field::PIECES_REACH;

/// Adding this leaves no bits below the point, for any value within 2^51.
const ROUNDER: f64 = (3u64 << 51) as f64;
/// Its mantissa is any integer below 2^52 that is added to it.
const TWO_TO_52: f64 = (1u64 << 52) as f64;

#[derive(Clone, Copy)]
pub struct Avx2Plain(__m256d);

/// Makes an [`Avx2Plain`] from intrinsics, inside one of its methods.
macro_rules! lanes {
    ($($body:tt)*) => {
        // SAFETY: an `Avx2Plain` exists only on processors with these instructions, and every pointer
        // comes from an array or a slice of the size of the access.
        Avx2Plain(unsafe { $($body)* })
    };
}

impl Lanes for Avx2Plain {
    #[inline(always)]
    unsafe fn new(value: f64) -> Self {
        lanes!(_mm256_set1_pd(value))
    }

    #[inline(always)]
    fn splat(self, value: f64) -> Self {
        lanes!(_mm256_set1_pd(value))
    }

    #[inline(always)]
    fn load(self, words: &[u64; 4]) -> Self {
        lanes!(_mm256_loadu_pd(words.as_ptr().cast()))
    }

    #[inline(always)]
    fn store(self, words: &mut [u64; 4]) {
        // SAFETY: `self` shows that the instruction exists, and the array is as long as a vector.
        unsafe { _mm256_storeu_pd(words.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn add(self, y: Self) -> Self {
        lanes!(_mm256_add_pd(self.0, y.0))
    }

    #[inline(always)]
    fn sub(self, y: Self) -> Self {
        lanes!(_mm256_sub_pd(self.0, y.0))
    }

    #[inline(always)]
    fn mul(self, y: Self) -> Self {
        lanes!(_mm256_mul_pd(self.0, y.0))
    }

    #[inline(always)]
    fn sub_product(self, x: Self, y: Self) -> Self {
        lanes!(_mm256_fnmadd_pd(x.0, y.0, self.0))
    }

    /// The nearest to the exact product, which must be within 2^51.
    #[inline(always)]
    fn nearest_product(self, y: Self) -> Self {
        let rounder = self.splat(ROUNDER);
        lanes!(_mm256_fmadd_pd(self.0, y.0, rounder.0)).sub(rounder)
    }

    #[inline(always)]
    fn of_integers(self) -> Self {
        let bias = self.splat(TWO_TO_52);
        lanes!(_mm256_or_pd(self.0, bias.0)).sub(bias)
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [Self; 3] {
        // SAFETY: `self` shows that the instructions exist, and each half is cut to its sixteen bytes.
        unsafe {
            let at = |i: usize| source[i * BYTES..][..16].as_ptr().cast();
            let (even, odd) =
                (_mm256_loadu2_m128i(at(2), at(0)), _mm256_loadu2_m128i(at(3), at(1)));
            let (low, high) = (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd));
            let middle =
                _mm256_or_si256(_mm256_srli_epi64::<48>(low), _mm256_slli_epi64::<16>(high));
            [
                Self(_mm256_castsi256_pd(low)),
                Self(_mm256_castsi256_pd(middle)),
                Self(_mm256_castsi256_pd(_mm256_srli_epi64::<32>(high))),
            ]
        }
    }

    #[inline(always)]
    fn and(self, mask: u64) -> Self {
        lanes!(_mm256_and_pd(self.0, self.splat(f64::from_bits(mask)).0))
    }

    #[inline(always)]
    fn add_bits(self, y: Self) -> Self {
        lanes!(_mm256_castsi256_pd(_mm256_add_epi64(
            _mm256_castpd_si256(self.0),
            _mm256_castpd_si256(y.0)
        )))
    }

    #[inline(always)]
    fn shift_left(self, count: usize) -> Self {
        lanes!(_mm256_castsi256_pd(_mm256_sllv_epi64(
            _mm256_castpd_si256(self.0),
            _mm256_set1_epi64x(count as i64)
        )))
    }

    #[inline(always)]
    fn shift_right(self, count: usize) -> Self {
        lanes!(_mm256_castsi256_pd(_mm256_srlv_epi64(
            _mm256_castpd_si256(self.0),
            _mm256_set1_epi64x(count as i64)
        )))
    }

    #[inline(always)]
    fn exchange(self, y: Self, step: usize) -> [Self; 2] {
        let (x, y) = (self.0, y.0);
        match step {
            0 => [
                lanes!(_mm256_permute2f128_pd::<0x20>(x, y)),
                lanes!(_mm256_permute2f128_pd::<0x31>(x, y)),
            ],
            _ => [lanes!(_mm256_unpacklo_pd(x, y)), lanes!(_mm256_unpackhi_pd(x, y))],
        }
    }
}
