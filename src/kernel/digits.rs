//! Between ASCII decimal digits and machine words, sixteen digits at a time.
//!
//! The vector forms need only SSE2, which every x86-64 has, so they are chosen at compile time.

#[cfg(not(target_arch = "x86_64"))]
pub use portable::{count_leading_16, read_16, write_16};
#[cfg(target_arch = "x86_64")]
pub use sse2::{count_leading_16, read_16, write_16};

/// Decimal digits that always fit a limb.
pub const PER_LIMB: usize = 19;
const TEN_TO_8: u64 = 100_000_000;
const TEN_TO_16: u64 = TEN_TO_8 * TEN_TO_8;

/// How many ASCII digits `text` starts with.
#[inline(always)]
pub fn count_leading(text: &[u8]) -> usize {
    let Some(last) = text.last_chunk() else {
        return text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    };
    for (i, block) in text.as_chunks().0.iter().enumerate() {
        let count = count_leading_16(block);
        if count < 16 {
            return 16 * i + count;
        }
    }
    text.len() - 16 + count_leading_16(last)
}

/// The value of up to 19 digits.
#[inline(always)]
pub fn read(digits: &[u8]) -> u64 {
    let few =
        |digits: &[u8]| digits.iter().fold(0, |value, digit| 10 * value + u64::from(digit & 15));
    if let Some((head, tail)) = digits.split_last_chunk() {
        few(head) * TEN_TO_16 + read_16(tail)
    } else if let Some((head, tail)) = digits.split_last_chunk() {
        few(head) * TEN_TO_8 + read_8(tail)
    } else {
        few(digits)
    }
}

/// Writes a value below 10^19, with leading zeros.
#[inline(always)]
pub fn write(out: &mut [u8; PER_LIMB], value: u64) {
    static HEADS: [[u8; 4]; 1000] = {
        let (mut heads, mut i) = ([[b'0'; 4]; 1000], 0);
        while i < heads.len() {
            heads[i] = (u32::from_le_bytes(heads[i])
                + (i / 100 + (i / 10 % 10) * 0x100 + (i % 10) * 0x1_0000) as u32)
                .to_le_bytes();
            i += 1;
        }
        heads
    };
    out[..4].copy_from_slice(&HEADS[(value / TEN_TO_16) as usize]);
    out[3..].copy_from_slice(&write_16(value % TEN_TO_16));
}

/// Joins neighbouring digits, then pairs, then fours.
#[inline(always)]
fn read_8(digits: &[u8; 8]) -> u64 {
    let ones = u64::from_le_bytes(*digits) & 0x0f0f_0f0f_0f0f_0f0f;
    let pairs = ones.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

#[cfg(any(test, not(target_arch = "x86_64")))]
mod portable {
    use super::{TEN_TO_8, read_8};

    pub fn count_leading_16(text: &[u8; 16]) -> usize {
        const ONES: u128 = u128::MAX / 255;
        // A digit becomes 0 to 9, and stays below 128 when 118 is added. Only a byte that is no digit
        // can carry into the next.
        let values = u128::from_le_bytes(*text) ^ (ONES * u128::from(b'0'));
        ((values | values.wrapping_add(ONES * 118)) & (ONES * 128)).trailing_zeros() as usize / 8
    }

    pub fn read_16(digits: &[u8; 16]) -> u64 {
        let halves = digits.as_chunks().0;
        read_8(&halves[0]) * TEN_TO_8 + read_8(&halves[1])
    }

    pub fn write_16(value: u64) -> [u8; 16] {
        let eight = |value: u64| {
            let fours = (value / 10_000) | (value % 10_000) << 32;
            let hundreds = (fours * 5243) >> 19 & 0x7f_0000_007f;
            let pairs = hundreds | (fours - 100 * hundreds) << 16;
            let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
            u128::from(tens | (pairs - 10 * tens) << 8 | 0x3030_3030_3030_3030)
        };
        (eight(value / TEN_TO_8) | eight(value % TEN_TO_8) << 64).to_le_bytes()
    }
}

#[cfg(target_arch = "x86_64")]
mod sse2 {
    use core::arch::x86_64::*;
    use core::mem::transmute;

    use super::TEN_TO_8;

    #[inline(always)]
    pub fn count_leading_16(text: &[u8; 16]) -> usize {
        // SAFETY: every x86-64 has SSE2, and a vector is 16 plain bytes.
        unsafe {
            // Moves the digits to the bottom of the signed range.
            let moved = _mm_add_epi8(
                transmute::<[u8; 16], __m128i>(*text),
                _mm_set1_epi8((128 - b'0') as i8),
            );
            _mm_movemask_epi8(_mm_cmplt_epi8(moved, _mm_set1_epi8(-128 + 10))).trailing_ones()
                as usize
        }
    }

    #[inline(always)]
    pub fn read_16(digits: &[u8; 16]) -> u64 {
        // SAFETY: every x86-64 has SSE2, and a vector is 16 plain bytes.
        let halves = unsafe {
            let ones = _mm_and_si128(transmute::<[u8; 16], __m128i>(*digits), _mm_set1_epi8(15));
            let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(ones, _mm_set1_epi16(10 << 8 | 1)));
            let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
            let eights =
                _mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000));
            _mm_cvtsi128_si64(eights) as u64
        };
        (halves & 0xffff_ffff) * TEN_TO_8 + (halves >> 32)
    }

    /// Splits into eights, fours, pairs and digits, each time by a reciprocal that is exact in range.
    #[inline(always)]
    pub fn write_16(value: u64) -> [u8; 16] {
        // SAFETY: every x86-64 has SSE2, and a vector is 16 plain bytes.
        unsafe {
            let eights = _mm_set_epi64x((value % TEN_TO_8) as i64, (value / TEN_TO_8) as i64);
            let high = _mm_srli_epi64::<40>(_mm_mul_epu32(eights, _mm_set1_epi64x(109_951_163)));
            let low = _mm_sub_epi64(eights, _mm_mul_epu32(high, _mm_set1_epi64x(10_000)));
            let fours = _mm_or_si128(high, _mm_slli_epi64::<32>(low));
            let high = _mm_srli_epi16::<3>(_mm_mulhi_epu16(fours, _mm_set1_epi32(5243)));
            let low = _mm_sub_epi16(fours, _mm_mullo_epi16(high, _mm_set1_epi32(100)));
            let pairs = _mm_or_si128(high, _mm_slli_epi32::<16>(low));
            let high = _mm_mulhi_epu16(pairs, _mm_set1_epi16(6554));
            let low = _mm_sub_epi16(pairs, _mm_mullo_epi16(high, _mm_set1_epi16(10)));
            let digits = _mm_or_si128(high, _mm_slli_epi16::<8>(low));
            transmute::<__m128i, [u8; 16]>(_mm_or_si128(digits, _mm_set1_epi8(b'0' as i8)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    #[test]
    fn words_agree_with_the_standard_library() {
        let mut random = Random::new(1);
        let edges = (0..=19).flat_map(|k| [10u64.pow(k) - 1, 10u64.pow(k.min(18))]);
        for value in
            edges.chain((0..20_000).map(|_| (random.next() % 10u64.pow(19)) >> random.below(64)))
        {
            let mut written = [0; 19];
            write(&mut written, value);
            assert_eq!(written, format!("{value:019}").as_bytes());
            assert_eq!(read(value.to_string().as_bytes()), value);
            assert_eq!(portable::write_16(value % TEN_TO_16), written[3..]);
            assert_eq!(portable::read_16(written.last_chunk().unwrap()), value % TEN_TO_16);
        }
    }

    #[test]
    fn counting_stops_at_every_other_byte() {
        for stop in (0..=255u8).filter(|byte| !byte.is_ascii_digit()) {
            for at in 0..40 {
                let mut text = *b"0123456789012345678901234567890123456789";
                text[at] = stop;
                assert_eq!(count_leading(&text), at);
                assert_eq!(count_leading(&text[..at]), at);
                assert_eq!(portable::count_leading_16(text.first_chunk().unwrap()), at.min(16));
            }
        }
    }
}
