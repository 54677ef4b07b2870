//! From residues back to limbs, eight coefficients at a time and all in vectors.
//!
//! With `M` the product of the primes, a coefficient is `Σ y_k·(M / p_k) − q·M`, where `y_k` is its
//! residue over `M / p_k`. It is little more than `M/2` at most, so `q` is the whole part of
//! `Σ y_k / p_k + 1/4`, for which 2^50 is near enough to every prime.

use core::arch::x86_64::*;
use core::ops::Range;

use super::{Ifma, radix};
use crate::kernel::ntt::field::Field;
use crate::kernel::ntt::prime::inverse_of_others;
use crate::kernel::ntt::{Carry, PRIMES, Residues};

const DIGIT_MASK: u64 = (1 << 52) - 1;

/// The constants of the first `COUNT` primes, in digits of 52 bits.
struct Basis<const COUNT: usize> {
    /// `M / p_k`, whose top digit is zero.
    cofactors: [[u64; COUNT]; COUNT],
    /// `2^52 / (M / p_k)` modulo `p_k`. The power undoes the reduction of the blocks' products.
    scales: [u64; COUNT],
    /// By digit, and then by `q`: `−q·M` modulo `2^(52·COUNT)`.
    multiples: [[u64; 16]; COUNT],
}

const fn times<const COUNT: usize>(mut digits: [u64; COUNT], factor: i64) -> [u64; COUNT] {
    let (mut carry, mut i) = (0, 0);
    while i < COUNT {
        carry += digits[i] as i128 * factor as i128;
        (digits[i], carry, i) = (carry as u64 & DIGIT_MASK, carry >> 52, i + 1);
    }
    digits
}

impl<const COUNT: usize> Basis<COUNT> {
    const fn new() -> Self {
        let mut basis = Self { cofactors: [[0; _]; _], scales: [0; _], multiples: [[0; _]; _] };
        let mut k = 0;
        while k < COUNT {
            let (prime, mut j) = (&PRIMES[k], 0);
            basis.cofactors[k][0] = 1;
            while j < COUNT {
                if j != k {
                    basis.cofactors[k] = times(basis.cofactors[k], PRIMES[j].value as i64);
                }
                j += 1;
            }
            basis.scales[k] = prime.mul(inverse_of_others(k, COUNT), radix(prime));
            k += 1;
        }
        let mut entry = 0;
        while entry < 16 * COUNT {
            let (digit, q) = (entry / 16, entry % 16);
            let multiple = times(basis.cofactors[0], -(q as i64) * PRIMES[0].value as i64);
            basis.multiples[digit][q] = multiple[digit];
            entry += 1;
        }
        basis
    }

    /// The digits of the coefficients, from their narrow `y_k`.
    #[inline(always)]
    fn coefficients(&self, f: Ifma, shares: [__m512i; COUNT]) -> [__m512i; COUNT] {
        vector! {
            let (mask, mut total) = (f.splat(DIGIT_MASK), f.splat(1 << 48));
            for share in shares {
                total = f.add(total, _mm512_and_si512(share, mask));
            }
            let (q, mut digits) = (_mm512_srli_epi64::<50>(total), shares);
            for (digit, multiples) in digits.iter_mut().zip(&self.multiples) {
                *digit = _mm512_permutex2var_epi64(f.load(multiples), q, f.load(&multiples[8..]));
            }
            for j in 0..COUNT - 1 {
                for (&share, cofactor) in shares.iter().zip(&self.cofactors) {
                    digits[j] = f.low(digits[j], share, f.splat(cofactor[j]));
                    digits[j + 1] = f.high(digits[j + 1], share, f.splat(cofactor[j]));
                }
            }
            for j in 0..COUNT {
                if j + 1 < COUNT {
                    digits[j + 1] = f.add(digits[j + 1], _mm512_srli_epi64::<52>(digits[j]));
                }
                digits[j] = _mm512_and_si512(digits[j], mask);
            }
            digits
        }
    }
}

/// Adds coefficients that overlap, `BYTES` apart. It cuts them into *halves* of `4·BYTES` bits, so
/// that a lane has room for carries.
struct Overlapper<const BYTES: usize> {
    f: Ifma,
    /// Of the eight coefficients before.
    halves: [__m512i; 5],
    carries: __m512i,
}

impl<const BYTES: usize> Overlapper<BYTES> {
    const HALF: usize = 4 * BYTES;

    /// Where each byte of vector `index` of the limbs is, among the low and the high words.
    const fn sources(index: usize) -> [u8; 64] {
        let (mut sources, mut byte) = ([0; 64], 0);
        while byte < 64 {
            let (lane, offset) = ((64 * index + byte) / BYTES % 8, (64 * index + byte) % BYTES);
            sources[byte] = (offset / 8 * 64 + 8 * lane + offset % 8) as u8;
            byte += 1;
        }
        sources
    }

    #[inline(always)]
    fn lowered(&self, x: __m512i, bits: usize) -> __m512i {
        vector!(_mm512_srlv_epi64(x, self.f.splat(bits as u64)))
    }

    #[inline(always)]
    fn raised(&self, x: __m512i, bits: usize) -> __m512i {
        vector!(_mm512_sllv_epi64(x, self.f.splat(bits as u64)))
    }

    #[inline(always)]
    fn cut<const COUNT: usize>(&self, digits: [__m512i; COUNT]) -> [__m512i; 5] {
        const { assert!(5 * Self::HALF >= 50 * COUNT) };
        let mut halves = [self.f.splat(0); 5];
        for (i, half) in halves.iter_mut().enumerate() {
            let (digit, bit) = (i * Self::HALF / 52, i * Self::HALF % 52);
            *half = self.lowered(digits[digit], bit);
            if digit + 1 < COUNT && bit + Self::HALF > 52 {
                *half = vector!(_mm512_or_si512(*half, self.raised(digits[digit + 1], 52 - bit)));
            }
            *half = vector!(_mm512_and_si512(*half, self.f.splat((1 << Self::HALF) - 1)));
        }
        halves
    }

    /// Takes the next eight coefficients, and gives the `BYTES` limbs that they complete.
    #[inline(always)]
    fn absorb(&mut self, halves: [__m512i; 5]) -> [__m512i; 2] {
        let (f, before) = (self.f, core::mem::replace(&mut self.halves, halves));
        let (zero, mask) = (f.splat(0), f.splat((1 << Self::HALF) - 1));
        vector! {
            let mut even = f.add(halves[0], _mm512_alignr_epi64::<7>(halves[2], before[2]));
            even = f.add(even, _mm512_alignr_epi64::<6>(halves[4], before[4]));
            let mut odd = f.add(halves[1], _mm512_alignr_epi64::<7>(halves[3], before[3]));
            let mut incoming = core::mem::replace(&mut self.carries, zero);
            // A second turn takes a run of ones.
            loop {
                odd = f.add(odd, self.lowered(even, Self::HALF));
                let carries = self.lowered(odd, Self::HALF);
                odd = _mm512_and_si512(odd, mask);
                even = f.add(_mm512_and_si512(even, mask), _mm512_alignr_epi64::<7>(carries, incoming));
                (self.carries, incoming) = (f.add(self.carries, carries), zero);
                if _mm512_cmpgt_epu64_mask(even, mask) == 0 {
                    break;
                }
            }
            let low = _mm512_or_si512(even, self.raised(odd, Self::HALF));
            if BYTES == 8 {
                return [low, zero];
            }
            let high = self.lowered(odd, 64 - Self::HALF);
            let sources = const { [Self::sources(0), Self::sources(1)] };
            let [first, second] = core::mem::transmute::<[[u8; 64]; 2], [__m512i; 2]>(sources);
            [_mm512_permutex2var_epi8(low, first, high), _mm512_permutex2var_epi8(low, second, high)]
        }
    }
}

/// As [`crate::kernel::ntt::recombine`].
///
/// # Safety
/// The processor has the instructions.
#[inline(always)]
pub unsafe fn recombine<const COUNT: usize, const BYTES: usize>(
    out: &mut [u64],
    residues: &Residues,
    coefficients: Range<usize>,
    skip: usize,
) -> Carry {
    let (basis, half) = (const { &Basis::<COUNT>::new() }, 1 << (residues.log_len - 1));
    // SAFETY: the caller vouches for the instructions.
    let field = |k: usize| unsafe { Ifma::new(&PRIMES[k]) };
    let (f, zero) = (field(0), field(0).splat(0));
    let mut scales = [(zero, zero); COUNT];
    for (k, scale) in scales.iter_mut().enumerate() {
        // Each layer has doubled the values, and the last three were left out.
        let value = PRIMES[k].halved(basis.scales[k], residues.log_len - 3);
        *scale = (f.splat(value), f.splat(Ifma::encode(&PRIMES[k], value)));
    }
    let vectors = residues.words[..2 * half * COUNT].as_chunks::<8>().0;
    let (half, mut at) = (half / 8, skip.wrapping_neg());
    let mut overlapper = Overlapper::<BYTES> { f, halves: [zero; 5], carries: zero };
    for vector in coefficients.start / 8..coefficients.end.div_ceil(8) {
        // Vector `i` stands at position `−i`. The last layer is done on the way.
        let (position, mut shares) = (vector.wrapping_neg() & (2 * half - 1), [zero; COUNT]);
        for (k, share) in shares.iter_mut().enumerate() {
            let (f, index) = (field(k), 2 * half * k + (position & (half - 1)));
            let (x, y) = (f.load(&vectors[index]), f.load(&vectors[index + half]));
            *share = f.mul(if position < half { f.add(x, y) } else { f.sub(x, y) }, scales[k]);
        }
        let limbs = overlapper.absorb(overlapper.cut(basis.coefficients(f, shares)));
        match out.get_mut(at..).and_then(<[u64]>::first_chunk_mut::<16>) {
            // The next turn writes over the surplus.
            Some(room) => store::<BYTES>(f, room, limbs),
            None => {
                let mut room = [0; 16];
                store::<BYTES>(f, &mut room, limbs);
                copy_inside(out, at, &room[..BYTES]);
            }
        }
        at = at.wrapping_add(BYTES);
    }
    let mut rest = [0; 16];
    store::<BYTES>(f, &mut rest, overlapper.absorb([zero; 5]));
    [rest[0], rest[1], rest[2]]
}

#[inline(always)]
fn store<const BYTES: usize>(f: Ifma, room: &mut [u64; 16], limbs: [__m512i; 2]) {
    f.store(room, limbs[0]);
    if BYTES > 8 {
        f.store(&mut room[8..], limbs[1]);
    }
}

/// Copies the `limbs` that fall inside `out`. Their place `at` may have wrapped below zero.
#[inline(always)]
fn copy_inside(out: &mut [u64], at: usize, limbs: &[u64]) {
    for (i, &limb) in limbs.iter().enumerate() {
        if let Some(place) = out.get_mut(at.wrapping_add(i)) {
            *place = limb;
        }
    }
}
