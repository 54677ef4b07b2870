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
    let fewest_products = if b.len() <= 8 { 160 } else { 100 };
    b.len() >= 6 && a.len() * b.len() >= fewest_products && a.len().max(b.len()) <= BASE_CASE_LIMBS
}

#[inline(always)]
pub fn suits_square(a: &[u64]) -> bool {
    (11..=BASE_CASE_LIMBS).contains(&a.len())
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

type Room = [MaybeUninit<__m512i>; MOST_VECTORS];

/// `limbs` in radix 2^52.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")]
fn digits_of<'a>(room: &'a mut Room, limbs: &[u64]) -> &'a [__m512i] {
    let size = size_of_val(limbs);
    let vectors = &mut room[..size.div_ceil(VECTOR_BYTES)];
    for (i, vector) in vectors.iter_mut().enumerate() {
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
    unsafe { core::slice::from_raw_parts(vectors.as_ptr().cast(), vectors.len()) }
}

/// The products of the pairs of vectors whose numbers add up to some `k`.
///
/// Lane `l` of sum `r` belongs to column `8·k + r + l`. The sums are moved to their columns only
/// once, at the end, so every load is aligned.
#[derive(Clone, Copy)]
struct Block([__m512i; 9]);

impl Block {
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn new() -> Self {
        Self([_mm512_setzero_si512(); 9])
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn add_product(&mut self, a: __m512i, b: &__m512i) {
        // SAFETY: a vector is eight digits.
        let digits: &[i64; 8] = unsafe { &*core::ptr::from_ref(b).cast() };
        for (row, &digit) in digits.iter().enumerate() {
            let digit = _mm512_set1_epi64(digit);
            self.0[row] = _mm512_madd52lo_epu64(self.0[row], a, digit);
            self.0[row + 1] = _mm512_madd52hi_epu64(self.0[row + 1], a, digit);
        }
    }

    /// Adds the products of the first vector of `rising` and the last of `falling`, and so on inwards.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn add_products(&mut self, rising: &[__m512i], falling: &[__m512i]) {
        for (b, &a) in rising.iter().zip(falling.iter().rev()) {
            self.add_product(a, b);
        }
    }

    /// Columns `8·k` to `8·k + 7`, which the block `before` reaches into.
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn columns(&self, before: &Self) -> __m512i {
        macro_rules! raised {
            ($row:literal) => {
                _mm512_alignr_epi64::<{ 8 - $row }>(self.0[$row], before.0[$row])
            };
        }
        let total = |a, b, c| _mm512_add_epi64(_mm512_add_epi64(a, b), c);
        total(
            total(before.0[8], self.0[0], raised!(1)),
            total(raised!(2), raised!(3), raised!(4)),
            total(raised!(5), raised!(6), raised!(7)),
        )
    }
}

/// Turns column sums into limbs, a vector at a time from the low end.
pub struct Carrier {
    excess: __m512i,
    carry: u32,
}

impl Carrier {
    #[inline]
    #[target_feature(enable = "avx512f")]
    pub fn new() -> Self {
        Self { excess: _mm512_setzero_si512(), carry: 0 }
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
    fn emit(&mut self, sums: __m512i, out: &mut [u64], at: isize) {
        let digits = self.digits(sums);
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

/// As [`super::mul_window`]. The products left out, two digits and more below the window, sum to
/// less than one unit of it.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    /// Two digits, and the seven by which a block reaches into the next.
    const MARGIN_BYTES: usize = 59;
    let mut rooms: [Room; 2] = [[MaybeUninit::uninit(); _]; 2];
    let [a_room, b_room] = &mut rooms;
    let (a, b) = (digits_of(a_room, a), digits_of(b_room, b));
    let (mut carrier, mut before) = (Carrier::new(), Block::new());
    for k in (8 * from).saturating_sub(MARGIN_BYTES) / VECTOR_BYTES
        ..(8 * (from + out.len())).div_ceil(VECTOR_BYTES)
    {
        let (mut block, a_end) = (Block::new(), a.len().min(k + 1));
        block.add_products(&b[k + 1 - a_end..], &a[..a_end]);
        carrier.emit(block.columns(&before), out, (k * VECTOR_BYTES) as isize - 8 * from as isize);
        before = block;
    }
}

/// Sums the products of unlike vectors once, doubles them, and adds the squares.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn square(out: &mut [u64], a: &[u64]) {
    let mut room: Room = [MaybeUninit::uninit(); _];
    let a = digits_of(&mut room, a);
    let (mut carrier, mut before) = (Carrier::new(), Block::new());
    for k in 0..size_of_val(out).div_ceil(VECTOR_BYTES) {
        let (mut block, end) = (Block::new(), a.len().min(k + 1));
        block.add_products(&a[k + 1 - end..k.div_ceil(2)], &a[..end]);
        block.0 = block.0.map(|sum| _mm512_add_epi64(sum, sum));
        if k % 2 == 0 {
            block.add_product(a[k / 2], &a[k / 2]);
        }
        carrier.emit(block.columns(&before), out, (k * VECTOR_BYTES) as isize);
        before = block;
    }
}
