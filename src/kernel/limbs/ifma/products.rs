//! The base-case product. Each column is summed whole in a register, and carried once.

use core::arch::x86_64::*;

use super::digits::{Carrier, Room, VECTOR_BYTES, lanes, offset, splat_from, store_digits};
use crate::kernel::BASE_CASE_LIMBS;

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
        for (row, digit) in lanes(core::slice::from_ref(b)).iter().enumerate() {
            let digit = splat_from(digit);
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

/// As [`crate::kernel::mul_window`]. The products left out, two digits and more below the window, sum to
/// less than one unit of it.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    /// Two digits, and the seven by which a block reaches into the next.
    const MARGIN_BYTES: usize = 59;
    let (mut a_room, mut b_room) = (Room::<MOST_VECTORS>::new(), Room::<MOST_VECTORS>::new());
    let (a, b) = (a_room.digits_of(a), b_room.digits_of(b));
    let (mut carrier, mut before) = (Carrier::new(), Block::new());
    for k in (8 * from).saturating_sub(MARGIN_BYTES) / VECTOR_BYTES
        ..(8 * (from + out.len())).div_ceil(VECTOR_BYTES)
    {
        let (mut block, a_end) = (Block::new(), a.len().min(k + 1));
        block.add_products(&b[k + 1 - a_end..], &a[..a_end]);
        store_digits(out, offset(k, 8 * from), carrier.digits(block.columns(&before)));
        before = block;
    }
}

/// Sums the products of unlike vectors once, doubles them, and adds the squares.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn square(out: &mut [u64], a: &[u64]) {
    let mut room = Room::<MOST_VECTORS>::new();
    let a = room.digits_of(a);
    let (mut carrier, mut before) = (Carrier::new(), Block::new());
    for k in 0..size_of_val(out).div_ceil(VECTOR_BYTES) {
        let (mut block, end) = (Block::new(), a.len().min(k + 1));
        block.add_products(&a[k + 1 - end..k.div_ceil(2)], &a[..end]);
        block.0 = block.0.map(|sum| _mm512_add_epi64(sum, sum));
        if k % 2 == 0 {
            block.add_product(a[k / 2], &a[k / 2]);
        }
        store_digits(out, offset(k, 0), carrier.digits(block.columns(&before)));
        before = block;
    }
}
