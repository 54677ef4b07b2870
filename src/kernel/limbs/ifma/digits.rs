//! Between limbs and vectors of 52-bit digits.
//!
//! Eight digits fill a vector and exactly 52 bytes, so a byte permutation and a shift convert between
//! the radices.

use core::arch::x86_64::*;
use core::mem::MaybeUninit;

use crate::kernel::hints::{few_turns, rarely};
use crate::kernel::limbs::avx512::ripple;

pub const DIGIT_MASK: u64 = (1 << 52) - 1;
pub const VECTOR_BYTES: usize = 52;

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
pub fn bytes(table: [u8; 64]) -> __m512i {
    // SAFETY: both are 64 plain bytes.
    unsafe { core::mem::transmute(table) }
}

/// Odd digits start half a byte in.
#[inline]
#[target_feature(enable = "avx512f")]
fn nibble_shifts() -> __m512i {
    _mm512_setr_epi64(0, 4, 0, 4, 0, 4, 0, 4)
}

/// Of `width < 64` bytes that start at `at`, selects those from 0 up to `size`.
#[inline(always)]
pub fn inside(size: usize, at: isize, width: usize) -> u64 {
    if at >= 0 && at as usize + width <= size {
        return (1 << width) - 1;
    }
    few_turns();
    let first = |count: isize| (1u64 << count.clamp(0, width as isize)) - 1;
    first(size as isize - at) & !first(-at)
}

/// The eight digits that start at byte `at` of `limbs`, with zeros for all that is outside them.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")]
pub fn load_digits(limbs: &[u64], at: isize) -> __m512i {
    let wanted = inside(size_of_val(limbs), at, VECTOR_BYTES);
    // SAFETY: the mask selects only bytes of `limbs`.
    let raw =
        unsafe { _mm512_maskz_loadu_epi8(wanted, limbs.as_ptr().wrapping_byte_offset(at).cast()) };
    let spread = _mm512_srlv_epi64(_mm512_permutexvar_epi8(bytes(SPREAD), raw), nibble_shifts());
    _mm512_and_si512(spread, splat(DIGIT_MASK))
}

/// The inverse of [`load_digits`]. Bytes that fall outside `out` are dropped.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")]
pub fn store_digits(out: &mut [u64], at: isize, digits: __m512i) {
    let shifted = _mm512_sllv_epi64(digits, nibble_shifts());
    let packed = _mm512_or_si512(
        _mm512_permutexvar_epi8(bytes(const { gather(0) }), shifted),
        _mm512_permutexvar_epi8(bytes(const { gather(1) }), shifted),
    );
    let wanted = inside(size_of_val(out), at, VECTOR_BYTES);
    // SAFETY: the mask selects only bytes of `out`.
    unsafe {
        _mm512_mask_storeu_epi8(out.as_mut_ptr().wrapping_byte_offset(at).cast(), wanted, packed)
    };
}

/// The byte at which vector `index` starts, if the first starts `below` bytes early.
#[inline(always)]
pub fn offset(index: usize, below: usize) -> isize {
    (index * VECTOR_BYTES) as isize - below as isize
}

#[inline]
#[target_feature(enable = "avx512f")]
pub fn splat(word: u64) -> __m512i {
    _mm512_set1_epi64(word as i64)
}

/// As [`splat`], straight from memory. Shuffling it out of a vector would take a turn from the multiplier.
#[inline]
#[target_feature(enable = "avx512f")]
pub fn splat_from(word: &u64) -> __m512i {
    // SAFETY: it is a reference.
    splat(unsafe { core::ptr::read_volatile(word) })
}

/// Vectors on the stack, which cost nothing until they are filled.
pub struct Room<const N: usize>([MaybeUninit<__m512i>; N]);

impl<const N: usize> Room<N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([MaybeUninit::uninit(); N])
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    pub fn fill(&mut self, len: usize, vector: impl Fn(usize) -> __m512i) -> &mut [__m512i] {
        let vectors = &mut self.0[..len];
        for (i, place) in vectors.iter_mut().enumerate() {
            place.write(vector(i));
        }
        // SAFETY: every element was just written.
        unsafe { core::slice::from_raw_parts_mut(vectors.as_mut_ptr().cast(), len) }
    }

    /// `limbs` in radix 2^52.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    pub fn digits_of(&mut self, limbs: &[u64]) -> &[__m512i] {
        self.fill(size_of_val(limbs).div_ceil(VECTOR_BYTES), |i| load_digits(limbs, offset(i, 0)))
    }
}

#[inline(always)]
pub fn lanes(vectors: &[__m512i]) -> &[u64] {
    // SAFETY: a vector is eight plain words.
    unsafe { core::slice::from_raw_parts(vectors.as_ptr().cast(), 8 * vectors.len()) }
}

#[inline(always)]
pub fn lanes_mut(vectors: &mut [__m512i]) -> &mut [u64] {
    // SAFETY: a vector is eight plain words, and any words are a vector.
    unsafe { core::slice::from_raw_parts_mut(vectors.as_mut_ptr().cast(), 8 * vectors.len()) }
}

/// Turns column sums into digits, a vector at a time from the low end.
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
        let mask = _mm512_set1_epi64(DIGIT_MASK as i64);
        let excess = _mm512_srli_epi64::<52>(sums);
        let digits = _mm512_add_epi64(
            _mm512_and_si512(sums, mask),
            _mm512_alignr_epi64::<7>(excess, self.excess),
        );
        self.excess = excess;

        let makes = _mm512_cmpgt_epu64_mask(digits, mask);
        if u32::from(makes) | self.carry == 0 {
            return digits;
        }
        rarely();
        let passes = _mm512_cmpeq_epu64_mask(digits, mask);
        let carried = ripple(makes, passes, &mut self.carry) as u8;
        _mm512_and_si512(
            _mm512_mask_sub_epi64(digits, carried, digits, _mm512_set1_epi64(-1)),
            mask,
        )
    }
}
