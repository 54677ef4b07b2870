//! Digits beyond 9 as ASCII letters, eight at a time in the bytes of a word.

const EACH: u64 = u64::from_ne_bytes([1; 8]);

/// Whether all of `text` is digits below `base`, in either case.
#[inline]
pub fn are_digits(text: &[u8], base: u32) -> bool {
    let (figures, letters) = (base.min(10) as u8, base.saturating_sub(10) as u8);
    let is_digit = |byte: u8| {
        (byte.wrapping_sub(b'0') < figures) | ((byte | 0x20).wrapping_sub(b'a') < letters)
    };
    // Without an early exit, a block is one vector.
    let all = |block: &[u8]| block.iter().fold(true, |all, &byte| all & is_digit(byte));
    match (text.last_chunk::<16>(), text.first_chunk::<8>().zip(text.last_chunk::<8>())) {
        (Some(last), _) => all(last) && text.as_chunks::<16>().0.iter().all(|block| all(block)),
        (None, Some((first, last))) => all(first) & all(last),
        (None, None) => text.iter().all(|&byte| is_digit(byte)),
    }
}

/// The value of each byte, which is a figure or a letter.
#[inline]
pub fn values_of(digits: u64) -> u64 {
    // Letters have bit 6 set and count from 1, where figures count from 16.
    (digits & (0x1f * EACH)) + (digits >> 6 & EACH) * 25 - 16 * EACH
}

#[inline]
pub fn value_of(digit: u8) -> u64 {
    u64::from(if digit <= b'9' { digit - b'0' } else { (digit | 0x20) - b'a' + 10 })
}

/// The lower-case digit for each byte, which is below 36.
#[inline]
pub fn digits_of(values: u64) -> u64 {
    let is_letter = (values + (128 - 10) * EACH) >> 7 & EACH;
    values + u64::from(b'0') * EACH + is_letter * u64::from(b'a' - b'0' - 10)
}

pub const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";
