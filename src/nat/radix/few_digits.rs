//! Numbers of a limb or two in any base, a digit at a time.

use super::letters::DIGITS;
use crate::kernel::word::{split, wide_mul};

/// So many digits of any base fit a limb.
const PER_LIMB: usize = 12;

/// Below `2^PRINTED_BITS`, one product with a reciprocal gives the quotient by any base.
pub const PRINTED_BITS: usize = 58;

/// `B` over each base, rounded up.
static RECIPROCALS: [u64; 37] = {
    let (mut table, mut base) = ([0; _], 2);
    while base < 37 {
        table[base] = u64::MAX / base as u64 + 1;
        base += 1;
    }
    table
};

/// The value of each byte that is a digit, and more than any base for the others.
static VALUES: [u8; 256] = {
    let (mut table, mut value) = ([u8::MAX; _], 0);
    while value < 36 {
        table[DIGITS[value] as usize] = value as u8;
        table[DIGITS[value].to_ascii_uppercase() as usize] = value as u8;
        value += 1;
    }
    table
};

/// The value of `text`, if it is a few digits below `base`, and at least one.
#[inline]
pub fn parse(text: &[u8], base: u32) -> Option<u128> {
    let base = u64::from(base);
    let limb = |digits: &[u8]| {
        digits.iter().try_fold(0, |limb, &digit| {
            let value = u64::from(VALUES[usize::from(digit)]);
            (value < base).then(|| limb * base + value)
        })
    };
    if (1..=PER_LIMB).contains(&text.len()) {
        return limb(text).map(u128::from);
    }
    // Bit fields are gathered faster.
    let (high, low) = text.split_last_chunk::<PER_LIMB>().filter(|_| !base.is_power_of_two())?;
    if high.len() > PER_LIMB {
        return None;
    }
    Some(wide_mul(limb(high)?, base.pow(PER_LIMB as u32)) + u128::from(limb(low)?))
}

/// Writes the digits of `x` in lower case at the end of `room`, and returns where they start.
#[inline(always)]
pub fn print(room: &mut [u8], mut x: u64, base: u32) -> usize {
    debug_assert!(x >> PRINTED_BITS == 0);
    let reciprocal = RECIPROCALS[base as usize];
    for (i, digit) in room.iter_mut().enumerate().rev() {
        let quotient = split(wide_mul(x, reciprocal)).0;
        *digit = DIGITS[(x - quotient * u64::from(base)) as usize];
        x = quotient;
        if x == 0 {
            return i;
        }
    }
    unreachable!("there is room for a digit for each bit")
}
