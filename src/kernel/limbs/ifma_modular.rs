//! Montgomery products with AVX-512 IFMA, on numbers that stay in radix 2^52.
//!
//! With `R = 2^(52·digits)` above four times the modulus, operands below twice the modulus give a
//! result below that too, so nothing is ever subtracted.

use core::arch::x86_64::*;

use super::ifma::{Carrier, DIGIT_MASK};
use crate::kernel::word::wide_mul;

/// The accumulator, an operand and the modulus must fit the 32 registers.
pub const MOST_VECTORS: usize = 10;

// A lane gathers four values below 2^52 for each digit.
const _: () = assert!(4 * 8 * MOST_VECTORS < (1 << 12) - 1);

/// `out = a·b / R` modulo `m`. `b` has exactly as many digits as `R`; the others fill whole vectors.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], m: &[u64], negated_inverse: u64) {
    macro_rules! by_vectors {
        ($($count:literal)*) => {
            match m.len() / 8 {
                $($count => fixed::<$count>(out, a, b, m, negated_inverse),)*
                _ => unreachable!(),
            }
        };
    }
    by_vectors!(2 3 4 5 6 7 8 9 10);
}

/// The lowest digit decides each multiple of `m`, so it is kept in a scalar, off the vectors'
/// longer dependency chain. What its lane holds is ignored.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
fn fixed<const V: usize>(out: &mut [u64], a: &[u64], b: &[u64], m: &[u64], negated_inverse: u64) {
    let (out, a, m) = (&mut out[..8 * V], &a[..8 * V], &m[..8 * V]);
    let zero = _mm512_setzero_si512();
    // SAFETY: the slice is eight words long.
    let vector =
        |x: &[u64], i: usize| unsafe { _mm512_loadu_si512(x[8 * i..][..8].as_ptr().cast()) };
    let (mut sum, mut lowest) = ([zero; V], 0u64);
    for &digit in b {
        let partial = wide_mul(a[0], digit) + u128::from(lowest);
        let multiple = (partial as u64).wrapping_mul(negated_inverse) & DIGIT_MASK as u64;
        let carry = ((partial + wide_mul(m[0], multiple)) >> 52) as u64;
        let (x, y) = (_mm512_set1_epi64(digit as i64), _mm512_set1_epi64(multiple as i64));
        for (i, sum) in sum.iter_mut().enumerate() {
            *sum = _mm512_madd52lo_epu64(
                _mm512_madd52lo_epu64(*sum, vector(a, i), x),
                vector(m, i),
                y,
            );
        }
        lowest = carry + _mm_extract_epi64::<1>(_mm512_castsi512_si128(sum[0])) as u64;
        for i in 0..V {
            let lowered = _mm512_alignr_epi64::<1>(sum.get(i + 1).copied().unwrap_or(zero), sum[i]);
            sum[i] = _mm512_madd52hi_epu64(
                _mm512_madd52hi_epu64(lowered, vector(a, i), x),
                vector(m, i),
                y,
            );
        }
    }
    sum[0] = _mm512_mask_set1_epi64(sum[0], 1, lowest as i64);
    let mut carrier = Carrier::new();
    for (out, sum) in out.chunks_exact_mut(8).zip(sum) {
        // SAFETY: the chunk is eight words long.
        unsafe { _mm512_storeu_si512(out.as_mut_ptr().cast(), carrier.digits(sum)) };
    }
}
