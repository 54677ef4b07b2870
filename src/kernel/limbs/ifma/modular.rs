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
    let mut columns = Columns::<V, false>::new(m, negated_inverse);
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
    let (mut columns, a) = (Columns::<V, true>::new(m, negated_inverse), load::<V>(a));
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

/// Every lane, moved down by one.
#[inline]
#[target_feature(enable = "avx512f")]
fn lowered<const V: usize>(mut x: [__m512i; V]) -> [__m512i; V] {
    for i in 0..V {
        x[i] = _mm512_alignr_epi64::<1>(x.get(i + 1).copied().unwrap_or(splat(0)), x[i]);
    }
    x
}

/// The columns that are still to be cleared or kept, with the next one in lane 0.
///
/// Each multiple of `m` waits for the one before, and the way through the vectors and back takes three times as long
/// as that through scalars. So what a multiple adds to the next two columns is found in scalars, and the vectors get
/// the rest three rows late.
///
/// No method reads `SQUARE`. It gives squares and products a copy each, which keeps the fields out of memory.
struct Columns<const V: usize, const SQUARE: bool> {
    sums: [__m512i; V],
    /// The high halves of the last row.
    pending: [__m512i; V],
    /// The last three multiples, the oldest first, which `sums` still lack.
    multiples: [__m512i; 3],
    /// What clearing the last column carried out of it.
    carry: u64,
    /// What the last two multiples bring to the next column, and to the one after.
    ahead: [u64; 2],
    /// `m`, lowered by none to three lanes.
    m: [[__m512i; V]; 4],
    m_low: [u64; 3],
    /// `−1/m`, raised by 12 bits so that a product with it needs no mask.
    inverse: u64,
}

impl<const V: usize, const SQUARE: bool> Columns<V, SQUARE> {
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn new(m: &[u64], negated_inverse: u64) -> Self {
        let (zero, m_low, mut m) = (splat(0), [m[0], m[1], m[2]], [load(m); 4]);
        // A vector in memory has the frame aligned. Registers that spill would otherwise lie across cache lines.
        core::hint::black_box(&zero);
        for lanes in 1..4 {
            m[lanes] = lowered(m[lanes - 1]);
        }
        Self {
            sums: [zero; V],
            pending: [zero; V],
            multiples: [zero; 3],
            carry: 0,
            ahead: [0; 2],
            m,
            m_low,
            inverse: negated_inverse << 12,
        }
    }

    /// `x`, plus vector `i` of the multiple that cleared the column `age` below the next.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn with_multiple(&self, x: __m512i, i: usize, age: usize) -> __m512i {
        let multiple = self.multiples[3 - age];
        let x = _mm512_madd52hi_epu64(x, self.m[age - 1][i], multiple);
        _mm512_madd52lo_epu64(x, self.m[age][i], multiple)
    }

    /// Adds `a`, from vector `FROM` up, times each digit, and clears a column after each.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn add_rows<const FROM: usize>(&mut self, a: &[__m512i; V], digits: &[u64]) {
        for &digit in digits {
            #[allow(clippy::needless_range_loop, reason = "`i` indexes several arrays")]
            for i in 0..V {
                // With so many vectors, an instruction saved counts for more than a shorter wait.
                if i < FROM && V > 6 {
                    self.sums[i] = self.with_multiple(self.sums[i], i, 3);
                    continue;
                }
                let mut row = splat(0);
                if i >= FROM {
                    row = _mm512_madd52lo_epu64(self.pending[i], a[i], splat(digit));
                    self.pending[i] = _mm512_madd52hi_epu64(splat(0), a[i], splat(digit));
                }
                self.sums[i] = _mm512_add_epi64(self.sums[i], self.with_multiple(row, i, 3));
            }
            self.clear_column();
        }
        // No later row reaches this vector.
        let pending = core::mem::replace(&mut self.pending[FROM % V], splat(0));
        self.sums[FROM % V] = _mm512_add_epi64(self.sums[FROM % V], pending);
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn clear_column(&mut self) {
        let lane = _mm_cvtsi128_si64(_mm512_castsi512_si128(self.sums[0])) as u64;
        let column = lane + self.carry + self.ahead[0];
        let raised = column.wrapping_mul(self.inverse);
        let (first_high, _) = split(wide_mul(raised, self.m_low[0]));
        let (second_high, second_low) = split(wide_mul(raised, self.m_low[1]));
        let third_low = raised.wrapping_mul(self.m_low[2]);
        self.carry = (column + DIGIT_MASK) >> 52;
        self.ahead =
            [self.ahead[1] + (second_low >> 12) + first_high, second_high + (third_low >> 12)];
        self.multiples = [self.multiples[1], self.multiples[2], splat(raised >> 12)];
        self.sums = lowered(self.sums);
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn finish(self, out: &mut [u64]) {
        let (mut carrier, mut carry) =
            (Carrier::new(), _mm512_maskz_set1_epi64(1, self.carry as i64));
        for (i, out) in out[..8 * V].chunks_exact_mut(8).enumerate() {
            let early = self.with_multiple(self.with_multiple(self.pending[i], i, 3), i, 2);
            let early = _mm512_add_epi64(early, core::mem::replace(&mut carry, splat(0)));
            let sums = self.with_multiple(_mm512_add_epi64(self.sums[i], early), i, 1);
            // SAFETY: the chunk is eight words long.
            unsafe { _mm512_storeu_si512(out.as_mut_ptr().cast(), carrier.digits(sums)) };
        }
    }
}
