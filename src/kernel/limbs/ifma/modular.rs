//! Montgomery products on numbers that stay in radix 2^52.
//!
//! With `R = 2^(52·digits)` above four times the modulus, operands below twice the modulus give a
//! result below that too, so nothing is ever subtracted.

use core::arch::x86_64::*;

use super::digits::{Carrier, DIGIT_MASK, splat};
use crate::kernel::word::{split, wide_mul};

/// The sums and the halves that wait for them must fit the 32 registers.
pub const MOST_VECTORS: usize = 10;

// A lane gathers four values below 2^52 for each digit.
const _: () = assert!(4 * 8 * MOST_VECTORS < (1 << 12) - 1);

/// `out = a·b / R` modulo `m`. `b` has exactly as many digits as `R`; the others fill whole vectors.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], m: &[u64], negated_inverse: u64) {
    macro_rules! by_vectors {
        ($($count:literal)*) => {
            match m.len() / 8 {
                $($count if a.as_ptr() == b.as_ptr() => square::<$count>(out, a, b, m, negated_inverse),)*
                $($count => product::<$count>(out, a, b, m, negated_inverse),)*
                _ => unreachable!(),
            }
        };
    }
    by_vectors!(2 3 4 5 6 7 8 9 10);
}

#[inline(never)]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
fn product<const V: usize>(out: &mut [u64], a: &[u64], b: &[u64], m: &[u64], negated_inverse: u64) {
    let mut columns = Columns::<V>::new(m, negated_inverse);
    columns.add_rows::<0>(&load(a), b);
    columns.finish(out);
}

/// The digits of each vector multiply that vector, and twice the ones above it.
#[inline(never)]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
fn square<const V: usize>(
    out: &mut [u64],
    a: &[u64],
    digits: &[u64],
    m: &[u64],
    negated_inverse: u64,
) {
    let (mut columns, a) = (Columns::<V>::new(m, negated_inverse), load::<V>(a));
    let doubled = |i: usize, below: __m512i| {
        let carries = _mm512_srli_epi64::<51>(_mm512_alignr_epi64::<7>(a[i], below));
        _mm512_or_si512(_mm512_add_epi64(a[i], a[i]), carries)
    };
    let mut factor = a;
    for i in 2..V {
        factor[i] = doubled(i, a[i - 1]);
    }
    macro_rules! by_vector {
        ($($k:literal)*) => {$(
            if $k < V {
                factor[$k % V] = a[$k % V];
                if $k + 1 < V {
                    factor[($k + 1) % V] = doubled(($k + 1) % V, splat(0));
                }
                columns.add_rows::<$k>(&factor, &digits[8 * $k..digits.len().min(8 * $k + 8)]);
            }
        )*};
    }
    by_vector!(0 1 2 3 4 5 6 7 8 9);
    columns.finish(out);
}

#[inline]
#[target_feature(enable = "avx512f")]
fn load<const V: usize>(x: &[u64]) -> [__m512i; V] {
    // SAFETY: the slice was just cut to so many vectors of plain words.
    unsafe { x[..8 * V].as_ptr().cast::<[__m512i; V]>().read_unaligned() }
}

/// Moves every lane down by one.
#[inline]
#[target_feature(enable = "avx512f")]
fn lower<const V: usize>(x: &mut [__m512i; V]) {
    for i in 0..V {
        x[i] = _mm512_alignr_epi64::<1>(x.get(i + 1).copied().unwrap_or(splat(0)), x[i]);
    }
}

/// The columns that are still to be cleared or kept, with the next one in lane 0.
///
/// Each multiple of `m` waits for the one before. So what that adds to the next column is found in scalars, and
/// the slower vectors have a whole row's time to catch up.
struct Columns<const V: usize> {
    sums: [__m512i; V],
    /// The high halves of the last row.
    pending: [__m512i; V],
    /// The last multiple of `m`, which `sums` still lack, and what it brings to the next column.
    multiple: __m512i,
    carry: u64,
    m: [__m512i; V],
    m_lowered: [__m512i; V],
    m_low: [u64; 2],
    /// `−1/m`, raised by 12 bits so that a product with it needs no mask.
    inverse: u64,
}

impl<const V: usize> Columns<V> {
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn new(m: &[u64], negated_inverse: u64) -> Self {
        let (zero, m_low, m) = (splat(0), [m[0], m[1]], load(m));
        let mut m_lowered = m;
        lower(&mut m_lowered);
        Self {
            sums: [zero; V],
            pending: [zero; V],
            multiple: zero,
            carry: 0,
            m,
            m_lowered,
            m_low,
            inverse: negated_inverse << 12,
        }
    }

    /// The whole of the next column. The vectors then get the last multiple.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn catch_up(&mut self) -> u64 {
        let column = self.carry + _mm_cvtsi128_si64(_mm512_castsi512_si128(self.sums[0])) as u64;
        for i in 0..V {
            let sum = _mm512_madd52hi_epu64(self.sums[i], self.m[i], self.multiple);
            self.sums[i] = _mm512_madd52lo_epu64(sum, self.m_lowered[i], self.multiple);
        }
        column
    }

    /// Adds `a`, from vector `FROM` up, times each digit, and clears a column after each.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn add_rows<const FROM: usize>(&mut self, a: &[__m512i; V], digits: &[u64]) {
        for &digit in digits {
            #[allow(clippy::needless_range_loop, reason = "`i` indexes several arrays")]
            for i in FROM..V {
                let row = _mm512_madd52lo_epu64(self.pending[i], a[i], splat(digit));
                self.sums[i] = _mm512_add_epi64(self.sums[i], row);
                self.pending[i] = _mm512_madd52hi_epu64(splat(0), a[i], splat(digit));
            }
            let column = self.catch_up();
            let raised = column.wrapping_mul(self.inverse);
            let from_multiple = split(wide_mul(raised, self.m_low[0])).0
                + (raised.wrapping_mul(self.m_low[1]) >> 12);
            self.carry = ((column + DIGIT_MASK) >> 52) + from_multiple;
            self.multiple = splat(raised >> 12);
            lower(&mut self.sums);
        }
        // No later row reaches this vector.
        let pending = core::mem::replace(&mut self.pending[FROM % V], splat(0));
        self.sums[FROM % V] = _mm512_add_epi64(self.sums[FROM % V], pending);
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn finish(mut self, out: &mut [u64]) {
        for i in 0..V {
            self.sums[i] = _mm512_add_epi64(self.sums[i], self.pending[i]);
        }
        let column = self.catch_up();
        self.sums[0] = _mm512_mask_set1_epi64(self.sums[0], 1, column as i64);
        let mut carrier = Carrier::new();
        for (out, sums) in out[..8 * V].chunks_exact_mut(8).zip(self.sums) {
            // SAFETY: the chunk is eight words long.
            unsafe { _mm512_storeu_si512(out.as_mut_ptr().cast(), carrier.digits(sums)) };
        }
    }
}
