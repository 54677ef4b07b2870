//! Products between the base case and the transform. They work in given scratch and cannot fail.

use crate::kernel::{self, BASE_CASE_LIMBS};
use crate::nat::slices::{self, by_length};
use crate::thresholds::Threshold;

/// Enough scratch for operands of these lengths.
///
/// A level that splits at `h` limbs keeps `2h` and passes on the rest, and `h` halves, rounded up,
/// at each level. Cutting a long operand into pieces keeps the shorter length once more.
pub fn scratch_len(longer: usize, shorter: usize) -> usize {
    2 * longer.min(2 * shorter) + 32
}

/// `out = a·b`, for `a` no shorter than `b`. Passing one slice twice makes a square.
#[inline]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    if core::ptr::eq(a, b) {
        if a.len() < Threshold::KaratsubaSquare.get() {
            kernel::square(out, a)
        } else {
            split(out, a, a, scratch)
        }
    } else if b.len() < Threshold::Karatsuba.get() {
        if a.len() <= BASE_CASE_LIMBS {
            kernel::mul(out, a, b)
        } else {
            in_pieces(out, a, b, BASE_CASE_LIMBS, scratch)
        }
    } else if b.len() <= a.len().div_ceil(2) {
        in_pieces(out, a, b, b.len(), scratch);
    } else {
        split(out, a, b, scratch);
    }
}

fn in_pieces(out: &mut [u64], a: &[u64], b: &[u64], piece_len: usize, scratch: &mut [u64]) {
    let (overlap, scratch) = scratch.split_at_mut(b.len());
    overlap.fill(0);
    for (i, piece) in a.chunks(piece_len).enumerate() {
        let out = &mut out[i * piece_len..][..piece.len() + b.len()];
        let (longer, shorter) = by_length(piece, b);
        mul(out, longer, shorter, scratch);
        slices::add_assign(out, overlap);
        overlap.copy_from_slice(&out[piece.len()..]);
    }
}

/// One level: `a·b = L + (L + H − (a₀ − a₁)(b₀ − b₁))·B^h + H·B^2h`, with `L = a₀b₀`, `H = a₁b₁`.
pub fn split(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let h = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(h), b.split_at(h));
    let (cross, scratch) = scratch.split_at_mut(2 * h);
    let (low, high) = out.split_at_mut(2 * h);

    let (a_step, b_step) = low.split_at_mut(h);
    let a_falls = slices::distance(a_step, a0, a1);
    let mut cross_is_negative = false;
    if core::ptr::eq(a, b) {
        mul(cross, a_step, a_step, scratch);
    } else {
        cross_is_negative = a_falls != slices::distance(b_step, b0, b1);
        mul(cross, a_step, b_step, scratch);
    }
    mul(low, a0, b0, scratch);
    mul(high, a1, b1, scratch);

    // In halves, the middle gets `L₁ + H₀` twice: once with `L₀`, and once with `H₁`.
    let ((l0, l1), (h0, h1)) = (low.split_at_mut(h), high.split_at_mut(h));
    let shared = u64::from(kernel::sum_assign::<false>(h0, l1));
    let into_h0 = shared + u64::from(kernel::sum::<false>(l1, h0, l0));
    let into_h1 = shared + u64::from(slices::add_assign(h0, h1));
    // The sum may leave the range of `out` on the way; modulo its size, that cancels.
    slices::add_limb(h1, into_h1);
    slices::add_limb(high, into_h0);
    if cross_is_negative {
        slices::add_assign(&mut out[h..], cross);
    } else {
        slices::sub_assign(&mut out[h..], cross);
    }
}
