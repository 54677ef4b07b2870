//! Long division and the square root, two digits at a time and with no carry until the end.
//!
//! The multiplier can only add, so the remainder is held as its complement. Each pair of digits comes
//! from four lanes and a reciprocal. It is never too large, and short by less than `1 + 2^-19`. So once in
//! half a million steps the next pair overflows.

use core::arch::x86_64::*;

use super::digits::{
    Carrier, DIGIT_MASK, Room, VECTOR_BYTES, lanes, lanes_mut, load_digits, offset, splat,
    store_digits,
};
use crate::kernel::Reciprocal;
use crate::kernel::hints::rarely;
use crate::kernel::vectors::{DIVISOR_LIMBS, QUOTIENT_LIMBS, ROOT_LIMBS};
use crate::kernel::word::{join, split, wide_mul};

const DIVISOR_VECTORS: usize = (8 * *DIVISOR_LIMBS.end()).div_ceil(VECTOR_BYTES);
const QUOTIENT_VECTORS: usize = (8 * *QUOTIENT_LIMBS.end()).div_ceil(VECTOR_BYTES);
const ROOT_VECTORS: usize = (8 * *ROOT_LIMBS.end()).div_ceil(VECTOR_BYTES);

// A lane gathers two values below 2^52 for each digit of the divisor, and one more if a pair overflows.
const _: () = assert!(3 * 8 * ROOT_VECTORS < (1 << 12) - 2 && DIVISOR_VECTORS <= ROOT_VECTORS);

/// The even count of digits that holds so many limbs.
#[inline(always)]
fn digits_for(limbs: usize) -> usize {
    2 * (8 * limbs).div_ceil(13)
}

/// Column sums of the complement of a remainder.
struct Remainder<'a>(&'a mut [__m512i]);

impl Remainder<'_> {
    /// The next two digits, for a divisor that ends just below lane `end`, unless they overflow.
    #[inline(always)]
    fn next_digits(&self, end: usize, reciprocal: u128) -> Option<[u64; 2]> {
        let lanes = &lanes(self.0)[end - 1..end + 3];
        let upper = join((lanes[3] << 63).wrapping_add(lanes[2] << 11), lanes[0] >> 29);
        // A spare bit and 127 of the remainder, short by 2 at most.
        let head = (u128::MAX - 1).wrapping_sub(upper.wrapping_add(u128::from(lanes[1]) << 23));
        let ((head_high, head_low), (high, low)) = (split(head), split(reciprocal));
        let pair = wide_mul(head_high, high)
            + (wide_mul(head_high, low) >> 64)
            + (wide_mul(head_low, high) >> 64);
        if (pair >> 126 != 0) | (head >> 126 == 3) {
            rarely();
            // A head that has wrapped below zero belongs to a remainder of almost nothing.
            return (head >> 126 == 3).then_some([0, 0]);
        }
        Some([(pair >> 22) as u64 & DIGIT_MASK, (pair >> 74) as u64])
    }

    /// Takes off the two digits times `d`, which ends just below lane `end`. `d` has a vector of zeros above it
    /// and two below, and only its top `len` digits count. What falls below lane 0 is dropped.
    ///
    /// The top comes first, so that the next digits can be found while the rest is under way.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn subtract(&mut self, end: usize, digits: [u64; 2], d: &[__m512i], len: usize) {
        let (low, high, d) = (splat(digits[0]), splat(digits[1]), lanes(d));
        assert!(len + 24 <= d.len());
        // SAFETY: each `at` is at most `d.len() − 8`, and not below `d.len() − 24 − len`.
        let load = |at: usize| unsafe { _mm512_loadu_si512(d.as_ptr().add(at).cast()) };
        let mut at = d.len() - 8 - end % 8;
        let mut below = load(at);
        for sums in self.0[end.saturating_sub(len) / 8..=end / 8].iter_mut().rev() {
            at -= 8;
            let level = core::mem::replace(&mut below, load(at));
            let (once, twice) =
                (_mm512_alignr_epi64::<7>(level, below), _mm512_alignr_epi64::<6>(level, below));
            let by_low = _mm512_madd52hi_epu64(_mm512_madd52lo_epu64(*sums, low, level), low, once);
            let by_high =
                _mm512_madd52hi_epu64(_mm512_madd52lo_epu64(splat(0), high, once), high, twice);
            *sums = _mm512_add_epi64(by_low, by_high);
        }
    }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn complement(digits: __m512i) -> __m512i {
    _mm512_xor_si512(digits, splat(DIGIT_MASK))
}

/// As [`crate::kernel::vectors::divide`]. Both operands move up until `d` ends with a vector. An estimate keeps
/// only the last such vector of the remainder, and those above.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn divide<const EXACT: bool>(q: &mut [u64], u: &mut [u64], d: &[u64]) {
    let (vectors, q_digits) = (size_of_val(d).div_ceil(VECTOR_BYTES), digits_for(q.len()));
    let (below, d_digits) = (vectors * VECTOR_BYTES - size_of_val(d), digits_for(d.len()));
    let reciprocal = Reciprocal::new(join(d[d.len() - 1], d[d.len() - 2])).halved();
    let kept = if EXACT { vectors } else { 1 };
    let mut d_room = Room::<{ DIVISOR_VECTORS + 3 }>::new();
    let mut u_room = Room::<{ DIVISOR_VECTORS + QUOTIENT_VECTORS + 1 }>::new();
    let mut q_room = Room::<{ QUOTIENT_VECTORS + 1 }>::new();
    let divisor = d_room.fill(vectors + 3, |i| load_digits(d, offset(i, below + 2 * VECTOR_BYTES)));
    let mut remainder = Remainder(u_room.fill(kept + q_digits / 8 + 1, |i| {
        complement(load_digits(u, offset(vectors - kept + i, below)))
    }));
    let quotient = q_room.fill(q_digits / 8 + 1, |_| splat(0));

    let mut place = q_digits;
    while place > 0 {
        let end = 8 * kept + place - 2;
        let digits = remainder.next_digits(end, reciprocal);
        remainder.subtract(
            if digits.is_some() { end } else { end + 2 },
            digits.unwrap_or([1, 0]),
            divisor,
            d_digits,
        );
        if let Some(digits) = digits {
            place -= 2;
            lanes_mut(quotient)[place..place + 2].copy_from_slice(&digits);
        } else {
            lanes_mut(quotient)[place] += 1;
        }
    }

    let mut carrier = Carrier::new();
    for (i, &sums) in quotient.iter().enumerate() {
        store_digits(q, offset(i, 0), carrier.digits(sums));
    }
    if EXACT {
        let (mut carrier, r) = (Carrier::new(), &mut u[..=d.len()]);
        for (i, &sums) in remainder.0[..=vectors].iter().enumerate() {
            store_digits(r, offset(i, below), complement(carrier.digits(sums)));
        }
    }
}

/// As [`crate::kernel::vectors::square_root`].
///
/// With `s` half the root so far, the next digits `q` take `q·(2s + q)` off the rest.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn square_root(root: &mut [u64], rest: &[u64], top: u128) -> bool {
    let digits = digits_for(root.len());
    let (vectors, mut rooms) =
        (digits.div_ceil(8), [Room::<{ ROOT_VECTORS + 3 }>::new(), Room::new()]);
    let ([root_room, rest_room], size) = (&mut rooms, (vectors + 1) * VECTOR_BYTES);
    let (top_limbs, reciprocal) = ([split(top).1, split(top).0], Reciprocal::new(top).halved());
    let doubled = root_room
        .fill(vectors + 3, |i| load_digits(&top_limbs, offset(i, size + VECTOR_BYTES - 16)));
    let rest_end = size_of_val(rest) as isize;
    let mut remainder = Remainder(
        rest_room.fill(vectors + 1, |i| complement(load_digits(rest, rest_end + offset(i, size)))),
    );

    for known in (4..=digits).step_by(2) {
        let (end, place) = (8 * (vectors + 1) - known, 8 * (vectors + 2) - known);
        let Some([low, high]) = remainder.next_digits(end, reciprocal) else { return false };
        // The first pair shares its upper lane with the end of `top`, and leaves room for it.
        let shared = lanes(doubled)[place + 1];
        lanes_mut(doubled)[place..place + 2].copy_from_slice(&[low, shared | high]);
        remainder.subtract(end, [low, high], doubled, known);
        let new = &mut lanes_mut(doubled)[place..place + 3];
        new[0] = low << 1 & DIGIT_MASK;
        new[1] = shared | high << 1 & DIGIT_MASK | low >> 51;
        new[2] |= high >> 51;
    }
    let below = vectors * VECTOR_BYTES - size_of_val(root);
    for (i, &digits) in doubled[2..vectors + 2].iter().enumerate() {
        store_digits(root, offset(i, below), digits);
    }
    true
}
