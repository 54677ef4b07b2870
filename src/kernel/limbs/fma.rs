//! The base-case product for AVX2, on doubles that hold 48-bit digits.
//!
//! Two fused multiply-adds give a product of digits exactly. The first adds it to a sum so large that all below
//! 2^48 is rounded away, and the second finds what was. Four digits fill a vector, and exactly three limbs.
//!
//! Half of the operations are additions. Where those take turns from the multipliers, as on Skylake, llvm-mca
//! shows too little gain over scalar code to repay the change of radix.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::{MaybeUninit, replace, transmute};

use super::BASE_CASE_LIMBS;
use crate::kernel::float_control::with_default_rounding;
use crate::kernel::hints::{few_turns, rarely};

const VECTOR_LIMBS: usize = 3;
const MOST_VECTORS: usize = BASE_CASE_LIMBS.div_ceil(VECTOR_LIMBS);

/// From here up to twice as much, the doubles are 2^48 apart.
const HIGH_START: f64 = (1u128 << 100) as f64;
/// Within 2^51 of this, the doubles are the integers.
const LOW_START: f64 = (3u64 << 51) as f64;
/// So many products of digits, and their rounding errors of up to 2^47, stay within both ranges.
const MOST_PRODUCTS: usize = 16;

/// Thin and small products do not repay the change of radix.
#[inline(always)]
pub fn suits(a: &[u64], b: &[u64]) -> bool {
    suits_window(a, b) && a.len() * b.len() >= 23 * 23
}

/// Scalar strips waste more at the edges of a window, so it repays sooner.
#[inline(always)]
pub fn suits_window(a: &[u64], b: &[u64]) -> bool {
    b.len() >= 12 && a.len() * b.len() >= 18 * 18 && a.len() <= BASE_CASE_LIMBS
}

#[inline(always)]
pub fn suits_square(a: &[u64]) -> bool {
    (42..=BASE_CASE_LIMBS).contains(&a.len())
}

/// The digits of three limbs, of which the middle one is in both halves of the vector.
#[inline]
#[target_feature(enable = "avx2")]
fn digits(halves: __m256i) -> __m256d {
    #[rustfmt::skip]
    let spread = _mm256_setr_epi8(
        0, 1, 2, 3, 4, 5, -1, -1, 6, 7, 8, 9, 10, 11, -1, -1,
        4, 5, 6, 7, 8, 9, -1, -1, 10, 11, 12, 13, 14, 15, -1, -1,
    );
    // The mantissa of 2^52 is any integer below it that is added to it.
    let unit = _mm256_set1_pd((1u64 << 52) as f64);
    let mantissas = _mm256_castsi256_pd(_mm256_shuffle_epi8(halves, spread));
    _mm256_sub_pd(_mm256_or_pd(mantissas, unit), unit)
}

/// Vectors on the stack, which cost nothing until they are filled.
struct Room([MaybeUninit<__m256d>; MOST_VECTORS]);

impl Room {
    #[inline(always)]
    fn new() -> Self {
        Self([MaybeUninit::uninit(); MOST_VECTORS])
    }

    /// `limbs` in radix 2^48.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn digits_of(&mut self, limbs: &[u64]) -> &[__m256d] {
        let (whole, rest) = limbs.as_chunks::<VECTOR_LIMBS>();
        let vectors = &mut self.0[..whole.len() + usize::from(!rest.is_empty())];
        for (vector, limbs) in vectors.iter_mut().zip(whole) {
            few_turns();
            let [low, high] = [&limbs[..2], &limbs[1..]].map(|half| half.as_ptr().cast());
            // SAFETY: each half is two limbs.
            vector.write(digits(unsafe { _mm256_loadu2_m128i(high, low) }));
        }
        if let [low, above @ ..] = rest {
            let middle = above.first().copied().unwrap_or(0) as i64;
            vectors[whole.len()].write(digits(_mm256_setr_epi64x(*low as i64, middle, middle, 0)));
        }
        // SAFETY: every element was just written.
        unsafe { core::slice::from_raw_parts(vectors.as_ptr().cast(), vectors.len()) }
    }
}

/// The eight columns of a product of two vectors, or of a sum of such products. They are signed.
#[derive(Clone, Copy)]
struct Block {
    lower: __m256i,
    upper: __m256i,
}

impl Block {
    /// The sum of `a[k − i]·b[i]` over the `i` below `end` for which both exist.
    #[inline]
    #[target_feature(enable = "avx2,fma")]
    fn of_products(a: &[__m256d], b: &[__m256d], k: usize, end: usize) -> Self {
        let (mut i, end) = ((k + 1).saturating_sub(a.len()), end.min(k + 1).min(b.len()));
        let mut block = Self { lower: _mm256_setzero_si256(), upper: _mm256_setzero_si256() };
        while i < end {
            let count = MOST_PRODUCTS.min(end - i);
            // SAFETY: from `i` up to `end`, both vectors exist.
            let few = unsafe { Self::of_few(a.as_ptr().add(k - i), b.as_ptr().add(i), count) };
            block = block.plus(few);
            i += MOST_PRODUCTS;
        }
        block
    }

    /// As [`Self::of_products`]. It sums the products of unlike vectors once, doubles them, and adds the square.
    #[inline]
    #[target_feature(enable = "avx2,fma")]
    fn of_square(a: &[__m256d], k: usize) -> Self {
        let half = Self::of_products(a, a, k, k.div_ceil(2));
        match a.get(k / 2).filter(|_| k.is_multiple_of(2)) {
            // SAFETY: it is one vector.
            Some(middle) => half.plus(half).plus(unsafe { Self::of_few(middle, middle, 1) }),
            None => half.plus(half),
        }
    }

    /// The sum of `count` products, going down from `a` and up from `b`.
    ///
    /// # Safety
    /// Those vectors are readable, and `count` is from 1 to [`MOST_PRODUCTS`].
    #[inline]
    #[target_feature(enable = "avx2,fma")]
    unsafe fn of_few(a: *const __m256d, b: *const __m256d, count: usize) -> Self {
        // Each digit of `b` has its own row.
        let (mut highs, mut lows) =
            ([_mm256_set1_pd(HIGH_START); 4], [_mm256_set1_pd(LOW_START); 4]);
        #[rustfmt::skip]
        macro_rules! row {
            ($high:literal, $low:literal) => {
                concat!(
                    "vbroadcastsd {digit}, [{b} + 8 * ", $high, "]\n",
                    "vmovapd {lost}, {", $high, "}\n",
                    "vfmadd231pd {", $high, "}, {digits}, {digit}\n",
                    "vsubpd {lost}, {lost}, {", $high, "}\n",
                    "vfmadd231pd {lost}, {digits}, {digit}\n",
                    "vaddpd {", $low, "}, {", $low, "}, {lost}",
                )
            };
        }
        // SAFETY: the caller vouches for the memory.
        unsafe {
            asm!(
                "2:", "vmovapd {digits}, [{a}]", row!(0, 4), row!(1, 5), row!(2, 6), row!(3, 7),
                "sub {a}, 32", "add {b}, 32", "cmp {b}, {end}", "jne 2b",
                inout(ymm_reg) highs[0], inout(ymm_reg) highs[1], inout(ymm_reg) highs[2], inout(ymm_reg) highs[3],
                inout(ymm_reg) lows[0], inout(ymm_reg) lows[1], inout(ymm_reg) lows[2], inout(ymm_reg) lows[3],
                a = inout(reg) a => _, b = inout(reg) b => _, end = in(reg) b.add(count),
                digits = out(ymm_reg) _, digit = out(ymm_reg) _, lost = out(ymm_reg) _,
                options(pure, readonly, nostack),
            );
        }
        // Doubles that are evenly spaced are counted by their bits.
        let start = |value: f64| [_mm256_set1_epi64x(value.to_bits() as i64); 4];
        let bits = |rows: [__m256d; 4]| rows.map(|row| _mm256_castpd_si256(row));
        let (sums, starts) = (
            Self::of_rows(bits(lows), bits(highs)),
            Self::of_rows(start(LOW_START), start(HIGH_START)),
        );
        Self {
            lower: _mm256_sub_epi64(sums.lower, starts.lower),
            upper: _mm256_sub_epi64(sums.upper, starts.upper),
        }
    }

    /// Lane `l` of row `r` has its low half in column `r + l`, and its high half in the next.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn of_rows(lows: [__m256i; 4], highs: [__m256i; 4]) -> Self {
        let add = |x, y| _mm256_add_epi64(x, y);
        let one = _mm256_permute4x64_epi64::<0b10_01_00_11>(add(lows[1], highs[0]));
        let two = _mm256_permute4x64_epi64::<0b01_00_11_10>(add(lows[2], highs[1]));
        let three = _mm256_permute4x64_epi64::<0b00_11_10_01>(add(lows[3], highs[2]));
        // Of those rotated up by so many lanes, the lanes that came round belong to the upper columns.
        let (later, all) = (add(two, three), add(add(two, three), one));
        let round = _mm256_blend_epi32::<0b1111_0000>(
            _mm256_blend_epi32::<0b0000_1100>(all, later),
            _mm256_blend_epi32::<0b1100_0000>(three, _mm256_setzero_si256()),
        );
        Self { lower: add(lows[0], _mm256_sub_epi64(all, round)), upper: add(highs[3], round) }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn plus(self, other: Self) -> Self {
        Self {
            lower: _mm256_add_epi64(self.lower, other.lower),
            upper: _mm256_add_epi64(self.upper, other.upper),
        }
    }
}

/// Each column borrows so much from the next, which keeps it above zero.
const LOAN: u64 = 1 << 10;

/// Turns blocks that are four columns apart into limbs, from the low end.
struct Carrier {
    upper: __m256i,
    carry: u64,
}

impl Carrier {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn new() -> Self {
        Self { upper: _mm256_setzero_si256(), carry: LOAN }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn limbs(&mut self, block: Block) -> [u64; VECTOR_LIMBS] {
        let sums = _mm256_add_epi64(block.lower, replace(&mut self.upper, block.upper));
        let columns = _mm256_add_epi64(sums, _mm256_set1_epi64x(((LOAN << 48) - LOAN) as i64));
        // SAFETY: both are four plain words.
        let [first, second, third, fourth] = unsafe { transmute::<__m256i, [u64; 4]>(columns) };
        let (low, carry) = (self.carry + first).overflowing_add(second << 48);
        let (middle, carry) = (second >> 16).carrying_add(third << 32, carry);
        let (high, carry) = (third >> 32).carrying_add(fourth << 16, carry);
        self.carry = (fourth >> 48) + u64::from(carry);
        [low, middle, high]
    }
}

/// Writes those of the limbs that fall inside `out`, if the first belongs at `at`, which may have wrapped.
#[inline(always)]
fn store(out: &mut [u64], at: usize, limbs: [u64; VECTOR_LIMBS]) {
    if let Some(out) = out.get_mut(at..).and_then(|out| out.first_chunk_mut()) {
        *out = limbs;
        return;
    }
    rarely();
    for (i, limb) in limbs.into_iter().enumerate() {
        if let Some(out) = out.get_mut(at.wrapping_add(i)) {
            *out = limb;
        }
    }
}

/// As [`crate::kernel::mul_window`].
///
/// # Safety
/// The processor has AVX2 and FMA.
#[inline(never)]
pub unsafe fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    #[inline(never)]
    #[target_feature(enable = "avx2,fma")]
    fn rounding_to_nearest(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
        let (mut a_room, mut b_room, mut carrier) = (Room::new(), Room::new(), Carrier::new());
        let (a, b) = (a_room.digits_of(a), b_room.digits_of(b));
        // A block spans six limbs and part of a seventh. So those that are left out come to less than one
        // unit of the window.
        let first = from.saturating_sub(VECTOR_LIMBS + 1) / VECTOR_LIMBS;
        for k in first..(from + out.len()).div_ceil(VECTOR_LIMBS) {
            let block = Block::of_products(a, b, k, b.len());
            store(out, (VECTOR_LIMBS * k).wrapping_sub(from), carrier.limbs(block));
        }
    }
    // SAFETY: the caller vouches for the instructions.
    with_default_rounding(|| unsafe { rounding_to_nearest(out, a, b, from) });
}

/// # Safety
/// The processor has AVX2 and FMA.
#[inline(never)]
pub unsafe fn square(out: &mut [u64], a: &[u64]) {
    #[inline(never)]
    #[target_feature(enable = "avx2,fma")]
    fn rounding_to_nearest(out: &mut [u64], a: &[u64]) {
        let (mut room, mut carrier) = (Room::new(), Carrier::new());
        let a = room.digits_of(a);
        for k in 0..out.len().div_ceil(VECTOR_LIMBS) {
            store(out, VECTOR_LIMBS * k, carrier.limbs(Block::of_square(a, k)));
        }
    }
    // SAFETY: the caller vouches for the instructions.
    with_default_rounding(|| unsafe { rounding_to_nearest(out, a) });
}

/// As [`super::vectors::folded_product`].
///
/// # Safety
/// The processor has AVX2 and FMA.
#[inline(never)]
pub unsafe fn folded_product(out: &mut [u64], a: &[u64], b: &[u64], fold: &[u64]) {
    #[inline(never)]
    #[target_feature(enable = "avx2,fma")]
    fn rounding_to_nearest(out: &mut [u64], a: &[u64], b: &[u64], fold: &[u64]) {
        let (mut a_room, mut b_room, mut fold_room, mut lows) =
            (Room::new(), Room::new(), Room::new(), Room::new());
        let (is_square, mut carrier) = (core::ptr::eq(a, b), Carrier::new());
        let (a, fold) = (a_room.digits_of(a), fold_room.digits_of(fold));
        let b = if is_square { a } else { b_room.digits_of(b) };
        let folded = a.len() - 1;
        for k in 0..2 * a.len() {
            let mut block = if is_square {
                Block::of_square(a, k)
            } else {
                Block::of_products(a, b, k, b.len())
            };
            if k > 0 {
                // SAFETY: one was written for each earlier column, up to `folded`.
                let known =
                    unsafe { core::slice::from_raw_parts(lows.0.as_ptr().cast(), k.min(folded)) };
                block = block.plus(Block::of_products(fold, known, k - 1, known.len()));
            }
            let limbs = carrier.limbs(block);
            match k.checked_sub(folded) {
                Some(place) => store(out, VECTOR_LIMBS * place, limbs),
                None => {
                    let [low, middle, high] = limbs.map(|limb| limb as i64);
                    lows.0[k].write(digits(_mm256_setr_epi64x(low, middle, middle, high)));
                }
            }
        }
    }
    // SAFETY: the caller vouches for the instructions.
    with_default_rounding(|| unsafe { rounding_to_nearest(out, a, b, fold) });
}
