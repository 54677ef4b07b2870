//! The base-case product with AVX-512 IFMA, in radix 2^52.
//!
//! Eight 52-bit digits fill a vector and exactly 52 bytes, so a byte permutation and a shift
//! convert between the radices. Each column of the product is summed whole in a register, and
//! carried once.

use core::arch::x86_64::*;
use core::mem::MaybeUninit;

use super::BASE_CASE_LIMBS;
use super::avx512::ripple;

pub const DIGIT_MASK: i64 = (1 << 52) - 1;
const VECTOR_BYTES: usize = 52;
const MOST_VECTORS: usize = (8 * BASE_CASE_LIMBS).div_ceil(VECTOR_BYTES);

// A column sums a low and a high half, each below 2^52, for every digit of the shorter operand.
// It must fit a lane with a carry of 12 bits added.
const _: () = assert!(2 * 8 * MOST_VECTORS < (1 << 12) - 1);

/// Thin and tiny products do not repay the change of radix.
#[inline(always)]
pub fn suits(a: &[u64], b: &[u64]) -> bool {
    // Up to 8 limbs, the scalar product is a single strip.
    let fewest_products = if b.len() <= 8 { 200 } else { 128 };
    b.len() >= 6 && a.len() * b.len() >= fewest_products && a.len().max(b.len()) <= BASE_CASE_LIMBS
}

#[inline(always)]
pub fn suits_square(a: &[u64]) -> bool {
    (14..=BASE_CASE_LIMBS).contains(&a.len())
}

/// Byte `j` of lane `i` comes from byte `6.5·i + j` of the limbs.
const SPREAD: [u8; 64] = {
    let mut table = [0; 64];
    let mut byte = 0;
    while byte < 64 {
        table[byte] = (byte / 8 * 13 / 2 + byte % 8) as u8;
        byte += 1;
    }
    table
};

/// The inverse of `SPREAD` for the even or the odd lanes. Byte 7 of a lane is always zero.
const fn gather(parity: usize) -> [u8; 64] {
    let mut table = [7; 64];
    let mut byte = 0;
    while byte < 64 {
        if byte / 8 % 2 == parity && byte % 8 < 7 {
            table[SPREAD[byte] as usize] = byte as u8;
        }
        byte += 1;
    }
    table
}

#[inline]
#[target_feature(enable = "avx512f")]
fn bytes(table: [u8; 64]) -> __m512i {
    // SAFETY: both are 64 plain bytes.
    unsafe { core::mem::transmute(table) }
}

/// Odd digits start half a byte in.
#[inline]
#[target_feature(enable = "avx512f")]
fn nibble_shifts() -> __m512i {
    _mm512_setr_epi64(0, 4, 0, 4, 0, 4, 0, 4)
}

/// Selects the first `count` bytes of a vector, up to 52.
#[inline(always)]
fn first_bytes(count: usize) -> u64 {
    (1 << count.min(VECTOR_BYTES)) - 1
}

/// An operand in radix 2^52, between two vectors of zeros.
struct Digits<'a> {
    padded: &'a [__m512i],
}

type Room = [MaybeUninit<__m512i>; MOST_VECTORS + 2];

impl<'a> Digits<'a> {
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")]
    fn new(room: &'a mut Room, limbs: &[u64]) -> Self {
        let size = size_of_val(limbs);
        let vectors = size.div_ceil(VECTOR_BYTES);
        let padded = &mut room[..vectors + 2];
        padded[0].write(_mm512_setzero_si512());
        padded[vectors + 1].write(_mm512_setzero_si512());
        for (i, vector) in padded[1..=vectors].iter_mut().enumerate() {
            let at = i * VECTOR_BYTES;
            // SAFETY: the mask selects only bytes of `limbs`.
            let raw = unsafe {
                _mm512_maskz_loadu_epi8(first_bytes(size - at), limbs.as_ptr().byte_add(at).cast())
            };
            let spread =
                _mm512_srlv_epi64(_mm512_permutexvar_epi8(bytes(SPREAD), raw), nibble_shifts());
            vector.write(_mm512_and_si512(spread, _mm512_set1_epi64(DIGIT_MASK)));
        }
        // SAFETY: every element was just written.
        Self { padded: unsafe { core::slice::from_raw_parts(padded.as_ptr().cast(), vectors + 2) } }
    }

    fn vectors(&self) -> usize {
        self.padded.len() - 2
    }

    /// The `N` digits from `8·vector − 8` on; those outside the operand are zero.
    #[inline(always)]
    fn around<const N: usize>(&self, vector: usize) -> &[i64; N] {
        let run = &self.padded[vector..vector + N / 8];
        // SAFETY: `N` is a multiple of 8, and a vector is eight digits.
        unsafe { &*run.as_ptr().cast() }
    }
}

/// Eight columns: the sums of the low and of the high halves of their digit products.
///
/// Four of each keep eight multiplications in flight.
struct Columns {
    low: [__m512i; 4],
    high: [__m512i; 4],
}

impl Columns {
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn new() -> Self {
        Self { low: [_mm512_setzero_si512(); 4], high: [_mm512_setzero_si512(); 4] }
    }

    /// Adds what vector `j` of `b` gives to the columns of vector `i + j`. Row `r` counts only in
    /// the lanes `lanes(r)`.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn add_rows(
        &mut self,
        a: &Digits,
        i: usize,
        b: &Digits,
        j: usize,
        lanes: impl Fn(usize) -> u8,
    ) {
        let (a, b) = (a.around::<16>(i), b.around::<8>(j + 1));
        for (row, &digit) in b.iter().enumerate() {
            // SAFETY: digits `8 − row..16 − row` are inside `a`.
            let x = unsafe { _mm512_maskz_loadu_epi64(lanes(row), a.as_ptr().add(8 - row)) };
            let y = _mm512_set1_epi64(digit);
            self.low[row % 4] = _mm512_madd52lo_epu64(self.low[row % 4], x, y);
            self.high[row % 4] = _mm512_madd52hi_epu64(self.high[row % 4], x, y);
        }
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    fn totals(self) -> (__m512i, __m512i) {
        let total = |[a, b, c, d]: [__m512i; 4]| {
            _mm512_add_epi64(_mm512_add_epi64(a, b), _mm512_add_epi64(c, d))
        };
        (total(self.low), total(self.high))
    }
}

/// Turns column sums into limbs, a vector at a time from the low end.
pub struct Carrier {
    high: __m512i,
    excess: __m512i,
    carry: u32,
}

impl Carrier {
    #[inline]
    #[target_feature(enable = "avx512f")]
    pub fn new() -> Self {
        Self { high: _mm512_setzero_si512(), excess: _mm512_setzero_si512(), carry: 0 }
    }

    /// The next eight digits, from their column sums.
    #[inline]
    #[target_feature(enable = "avx512f,avx512dq")]
    pub fn digits(&mut self, sums: __m512i) -> __m512i {
        let mask = _mm512_set1_epi64(DIGIT_MASK);
        let excess = _mm512_srli_epi64::<52>(sums);
        let digits = _mm512_add_epi64(
            _mm512_and_si512(sums, mask),
            _mm512_alignr_epi64::<7>(excess, self.excess),
        );
        self.excess = excess;

        let (makes, passes) =
            (_mm512_cmpgt_epu64_mask(digits, mask), _mm512_cmpeq_epu64_mask(digits, mask));
        let carried = ripple(makes, passes, &mut self.carry) as u8;
        _mm512_and_si512(
            _mm512_mask_sub_epi64(digits, carried, digits, _mm512_set1_epi64(-1)),
            mask,
        )
    }

    /// Finishes the next 52 bytes, which start at byte `at` of `out`, and stores those inside it.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vbmi,bmi2")]
    fn emit(&mut self, (low, high): (__m512i, __m512i), out: &mut [u64], at: isize) {
        let digits = self.digits(_mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, self.high)));
        self.high = high;
        let shifted = _mm512_sllv_epi64(digits, nibble_shifts());
        let packed = _mm512_or_si512(
            _mm512_permutexvar_epi8(bytes(const { gather(0) }), shifted),
            _mm512_permutexvar_epi8(bytes(const { gather(1) }), shifted),
        );
        let inside = first_bytes((size_of_val(out) as isize - at).max(0) as usize)
            & !first_bytes((-at).max(0) as usize);
        // SAFETY: the mask selects only bytes of `out`.
        unsafe {
            _mm512_mask_storeu_epi8(
                out.as_mut_ptr().wrapping_byte_offset(at).cast(),
                inside,
                packed,
            )
        };
    }
}

/// As [`super::mul_window`]. The columns left out, two digits and more below the window, sum to
/// less than one unit of it.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    let mut rooms: [Room; 2] = [[MaybeUninit::uninit(); _]; 2];
    let [a_room, b_room] = &mut rooms;
    let (a, b) = (Digits::new(a_room, a), Digits::new(b_room, b));
    let mut carrier = Carrier::new();
    for k in (8 * from).saturating_sub(13) / VECTOR_BYTES
        ..(8 * (from + out.len())).div_ceil(VECTOR_BYTES)
    {
        let mut columns = Columns::new();
        for j in k.saturating_sub(a.vectors())..b.vectors().min(k + 1) {
            columns.add_rows(&a, k - j, &b, j, |_| u8::MAX);
        }
        carrier.emit(columns.totals(), out, (k * VECTOR_BYTES) as isize - 8 * from as isize);
    }
}

/// Sums the products above the diagonal, doubles them, and adds the diagonal.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn square(out: &mut [u64], a: &[u64]) {
    let mut room: Room = [MaybeUninit::uninit(); _];
    let a = Digits::new(&mut room, a);
    let mut carrier = Carrier::new();
    for k in 0..size_of_val(out).div_ceil(VECTOR_BYTES) {
        let (mut columns, middle) = (Columns::new(), k / 2);
        for j in k.saturating_sub(a.vectors())..middle {
            columns.add_rows(&a, k - j, &a, j, |_| u8::MAX);
        }
        // The diagonal crosses vector `middle`: lane `l` of row `r` is above it if
        // `8·(k mod 2) + l > 2·r`.
        let above = |row: usize| (u32::MAX << (2 * row + 1) >> (8 * (k % 2))) as u8;
        columns.add_rows(&a, k - middle, &a, middle, above);
        let (low, high) = columns.totals();

        let pairs = _mm512_add_epi64(
            _mm512_setr_epi64(0, 0, 1, 1, 2, 2, 3, 3),
            _mm512_set1_epi64(4 * (k as i64 % 2)),
        );
        let diagonal = _mm512_maskz_permutexvar_epi64(0x55, pairs, a.padded[middle + 1]);
        let low = _mm512_madd52lo_epu64(_mm512_add_epi64(low, low), diagonal, diagonal);
        let high = _mm512_madd52hi_epu64(_mm512_add_epi64(high, high), diagonal, diagonal);
        carrier.emit((low, high), out, (k * VECTOR_BYTES) as isize);
    }
}
