//! Between limbs and decimal text, through chunks of 15 digits and a table of powers.

use core::arch::x86_64::*;
use core::ops::Range;

use super::digits::{
    Carrier, Room, VECTOR_BYTES, bytes, inside, lanes, load_digits, offset, splat, store_digits,
};
use super::powers::{DECIMAL, ROWS, TO_BINARY, TO_DECIMAL, TO_DECIMAL_FRACTION, Table, VECTORS};
use crate::kernel::limbs::avx512::ripple;
use crate::kernel::vectors::{PARSED_DIGITS, PRINTED_DIGITS};

/// The text of a vector of chunks, which is handled in two halves.
const TEXT_BYTES: usize = 120;
const HALF_BYTES: usize = TEXT_BYTES / 2;
/// The columns left out of a fraction, and its table's own error, come to under 10^18 of the last digit.
const GUARD_DIGITS: usize = 20;

const _: () = assert!(*PARSED_DIGITS.end() <= 15 * ROWS && *PRINTED_DIGITS.end() <= 15 * ROWS);
const _: () = assert!(*PRINTED_DIGITS.end() + GUARD_DIGITS <= TEXT_BYTES * VECTORS);

/// Takes four chunks of text to 16 bytes each, of which the first is spare; or back, if not `spread`.
const fn padding(spread: bool) -> [u8; 64] {
    let (mut sources, mut byte) = ([63; 64], 0);
    while byte < HALF_BYTES {
        let padded = byte + byte / 15 + 1;
        if spread {
            sources[padded] = byte as u8
        } else {
            sources[byte] = padded as u8
        }
        byte += 1;
    }
    sources
}

/// The eight chunks that end at byte `end` of `text`, with the last in lane 0.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
fn read_chunks(text: &[u8], end: isize) -> __m512i {
    let fours = |at: isize| {
        // SAFETY: the mask selects only bytes of `text`.
        let raw = unsafe {
            _mm512_maskz_loadu_epi8(
                inside(text.len(), at, HALF_BYTES),
                text.as_ptr().wrapping_offset(at).cast(),
            )
        };
        let ones = _mm512_and_si512(
            _mm512_permutexvar_epi8(bytes(const { padding(true) }), raw),
            _mm512_set1_epi8(15),
        );
        _mm512_madd_epi16(
            _mm512_maddubs_epi16(ones, _mm512_set1_epi16(1 << 8 | 10)),
            _mm512_set1_epi32(1 << 16 | 100),
        )
    };
    let both =
        _mm512_packus_epi32(fours(end - TEXT_BYTES as isize), fours(end - HALF_BYTES as isize));
    let eights = _mm512_madd_epi16(both, _mm512_set1_epi32(1 << 16 | 10_000));
    let chunks = _mm512_add_epi64(
        _mm512_mul_epu32(eights, splat(100_000_000)),
        _mm512_srli_epi64::<32>(eights),
    );
    _mm512_permutexvar_epi64(_mm512_setr_epi64(7, 5, 3, 1, 6, 4, 2, 0), chunks)
}

/// The inverse of [`read_chunks`]. Each split is by a reciprocal that is exact in its range.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
fn write_chunks(text: &mut [u8], end: isize, chunks: __m512i) {
    let upper = _mm512_srli_epi64::<26>(_mm512_madd52hi_epu64(
        splat(0),
        chunks,
        splat((1u128 << 78).div_ceil(100_000_000) as u64),
    ));
    let lower = _mm512_sub_epi64(chunks, _mm512_mul_epu32(upper, splat(100_000_000)));
    let mut write = |at: isize, order: __m512i| {
        let eights = _mm512_permutex2var_epi64(upper, order, lower);
        let high = _mm512_srli_epi64::<40>(_mm512_mul_epu32(eights, splat(109_951_163)));
        let low = _mm512_sub_epi64(eights, _mm512_mul_epu32(high, splat(10_000)));
        let fours = _mm512_or_si512(high, _mm512_slli_epi64::<32>(low));
        let high = _mm512_srli_epi16::<3>(_mm512_mulhi_epu16(fours, _mm512_set1_epi16(5243)));
        let low = _mm512_sub_epi16(fours, _mm512_mullo_epi16(high, _mm512_set1_epi16(100)));
        let pairs = _mm512_or_si512(high, _mm512_slli_epi32::<16>(low));
        let high = _mm512_mulhi_epu16(pairs, _mm512_set1_epi16(6554));
        let low = _mm512_sub_epi16(pairs, _mm512_mullo_epi16(high, _mm512_set1_epi16(10)));
        let digits = _mm512_or_si512(
            _mm512_or_si512(high, _mm512_slli_epi16::<8>(low)),
            _mm512_set1_epi8(b'0' as i8),
        );
        let packed = _mm512_permutexvar_epi8(bytes(const { padding(false) }), digits);
        // SAFETY: the mask selects only bytes of `text`.
        unsafe {
            _mm512_mask_storeu_epi8(
                text.as_mut_ptr().wrapping_offset(at).cast(),
                inside(text.len(), at, HALF_BYTES),
                packed,
            )
        };
    };
    write(end - HALF_BYTES as isize, _mm512_setr_epi64(3, 11, 2, 10, 1, 9, 0, 8));
    write(end - TEXT_BYTES as isize, _mm512_setr_epi64(7, 15, 6, 14, 5, 13, 4, 12));
}

/// Turns column sums into chunks, a vector at a time from the low end.
struct DecimalCarrier {
    /// What each of the two divisions carried out of the vector before.
    quotients: [__m512i; 2],
    carry: u32,
}

impl DecimalCarrier {
    /// `low` is below 2^59 and `high` below 2^57. Both quotients are a little too small: the first leaves under 2^61
    /// with what is carried in, and the second leaves under 1.4 times the radix.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
    fn chunks(&mut self, [low, high]: [__m512i; 2]) -> __m512i {
        let over_radix = |x: __m512i, log: u32| {
            _mm512_madd52hi_epu64(splat(0), x, splat(((1u128 << log) / u128::from(DECIMAL)) as u64))
        };
        let mut carry_up = |turn: usize, sums: __m512i, quotient: __m512i| {
            let incoming = _mm512_alignr_epi64::<7>(
                quotient,
                core::mem::replace(&mut self.quotients[turn], quotient),
            );
            _mm512_sub_epi64(
                _mm512_add_epi64(sums, incoming),
                _mm512_mullo_epi64(quotient, splat(DECIMAL)),
            )
        };
        let first = _mm512_slli_epi64::<8>(over_radix(_mm512_srli_epi64::<5>(high), 101));
        let sums = carry_up(0, _mm512_add_epi64(low, _mm512_slli_epi64::<52>(high)), first);
        let sums = carry_up(1, sums, over_radix(_mm512_srli_epi64::<10>(sums), 62));

        let most = splat(DECIMAL - 1);
        let carried = ripple(
            _mm512_cmpgt_epu64_mask(sums, most),
            _mm512_cmpeq_epu64_mask(sums, most),
            &mut self.carry,
        );
        let sums = _mm512_mask_add_epi64(sums, carried as u8, sums, splat(1));
        _mm512_min_epu64(sums, _mm512_sub_epi64(sums, splat(DECIMAL)))
    }
}

/// Writes some `vectors` of a product as in [`Table::sums`]. The first ends at byte `end` of `text`.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
fn write_product(
    text: &mut [u8],
    end: usize,
    vectors: Range<usize>,
    table: &Table,
    digits: &[u64],
    first: usize,
) {
    let (mut carrier, mut end) =
        (DecimalCarrier { quotients: [splat(0); 2], carry: 0 }, end as isize);
    for k in vectors {
        write_chunks(text, end, carrier.chunks(table.sums(k, digits, first)));
        end -= TEXT_BYTES as isize;
    }
}

/// As [`crate::kernel::vectors::print`].
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn print(out: &mut [u8], x: &[u64]) {
    let mut room = Room::<{ ROWS / 8 }>::new();
    let digits = &lanes(room.digits_of(x))[..(64 * x.len()).div_ceil(52)];
    write_product(out, out.len(), 0..out.len().div_ceil(TEXT_BYTES), TO_DECIMAL, digits, 0);
}

/// As [`crate::kernel::vectors::print_fraction`].
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn print_fraction(out: &mut [u8], fraction: &[u64]) {
    let (mut room, len) =
        (Room::<{ ROWS / 8 }>::new(), size_of_val(fraction).div_ceil(VECTOR_BYTES));
    let below = len * VECTOR_BYTES - size_of_val(fraction);
    let digits = lanes(room.fill(len, |i| load_digits(fraction, offset(i, below))));
    let count = (out.len() + GUARD_DIGITS).div_ceil(TEXT_BYTES);
    write_product(
        out,
        count * TEXT_BYTES,
        VECTORS - count..VECTORS,
        TO_DECIMAL_FRACTION,
        digits,
        ROWS - digits.len(),
    );
}

/// As [`crate::kernel::vectors::parse`].
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512ifma,avx512vbmi,bmi2")]
pub fn parse(out: &mut [u64], text: &[u8]) {
    let (mut room, end) =
        (Room::<{ ROWS / 8 }>::new(), |i: usize| (text.len() - i * TEXT_BYTES) as isize);
    let chunks = lanes(room.fill(text.len().div_ceil(TEXT_BYTES), |i| read_chunks(text, end(i))));
    let (mut carrier, mut before) = (Carrier::new(), splat(0));
    for k in 0..size_of_val(out).div_ceil(VECTOR_BYTES) {
        let [low, high] = TO_BINARY.sums(k, &chunks[..text.len().div_ceil(15)], 0);
        let sums = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, before));
        store_digits(out, offset(k, 0), carrier.digits(sums));
        before = high;
    }
}
