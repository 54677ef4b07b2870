//! Small powers of ten and their reciprocals, worked out at compile time.

use crate::host::as_len;
use crate::kernel::Divisor1;
use crate::kernel::word::{join, split};

/// The powers of ten that fit a limb.
pub const TENS: [u64; 20] = {
    let mut tens = [1; 20];
    let mut i = 1;
    while i < tens.len() {
        tens[i] = 10 * tens[i - 1];
        i += 1;
    }
    tens
};

pub static TEN_DIVISORS: [Divisor1; TENS.len()] = {
    let mut divisors = [Divisor1::constant(1); _];
    let mut i = 1;
    while i < TENS.len() {
        divisors[i] = Divisor1::constant(TENS[i]);
        i += 1;
    }
    divisors
};

/// The limbs of `10^digits`, which hold every number of that many digits. Rarely, one more.
#[inline]
pub const fn limbs_for(digits: u64) -> usize {
    // log2(10) / 64 · 2^64, rounded up.
    as_len(((digits as u128 * 0x0d49_a784_bcd1_b8b0) >> 64) as u64) + 1
}

/// The limbs after the point in the reciprocal of `10^exponent`. It serves a quotient as long as
/// the power, with some to spare.
#[inline]
pub const fn reciprocal_point(exponent: u64) -> usize {
    2 * limbs_for(exponent) + 5
}

/// The tables end with the last power that fits [`POWER_LIMBS`].
const COUNT: usize = 309;
const POWER_LIMBS: usize = 16;
const POINT: usize = reciprocal_point(COUNT as u64 - 1);
const RECIPROCAL_LIMBS: usize = POWER_LIMBS + 7;

static POWERS: [[u64; POWER_LIMBS]; COUNT] = {
    let mut powers = [[0; _]; _];
    powers[0][0] = 1;
    let mut exponent = 1;
    while exponent < COUNT {
        let (mut i, mut carry) = (0, 0);
        while i < POWER_LIMBS {
            (carry, powers[exponent][i]) =
                split(powers[exponent - 1][i] as u128 * 10 + carry as u128);
            i += 1;
        }
        exponent += 1;
    }
    powers
};

static RECIPROCALS: [[u64; RECIPROCAL_LIMBS]; COUNT] = {
    let mut reciprocals = [[0; _]; _];
    let mut quotient = [u64::MAX; POINT];
    let mut exponent = 0;
    while exponent < COUNT {
        let dropped = POINT - reciprocal_point(exponent as u64);
        let (mut i, mut remainder) = (POINT, 0);
        while i > 0 {
            i -= 1;
            if dropped <= i && i - dropped < RECIPROCAL_LIMBS {
                reciprocals[exponent][i - dropped] = quotient[i];
            }
            let partial = join(remainder, quotient[i]);
            (quotient[i], remainder) = ((partial / 10) as u64, (partial % 10) as u64);
        }
        exponent += 1;
    }
    reciprocals
};

/// `10^exponent`, trimmed.
#[inline]
pub fn power(exponent: u64) -> Option<&'static [u64]> {
    POWERS.get(as_len(exponent)).map(|power| &power[..limbs_for(exponent)])
}

/// `10^exponent`, which fits `N` limbs.
#[inline]
pub fn padded_power<const N: usize>(exponent: u32) -> &'static [u64; N] {
    POWERS[exponent as usize].first_chunk().expect("the table is that wide")
}

/// The highest power of ten that fits two limbs.
pub const SMALL_DIGITS: i64 = 38;

/// `10^exponent`, if it fits two limbs.
#[inline]
pub fn small_power(exponent: i64) -> Option<u128> {
    POWERS[..=SMALL_DIGITS as usize]
        .get(as_len(exponent as u64))
        .map(|power| join(power[1], power[0]))
}

/// `B^reciprocal_point(exponent) / 10^exponent`, to within 1.
#[inline]
pub fn reciprocal(exponent: u64) -> Option<&'static [u64]> {
    RECIPROCALS.get(as_len(exponent)).map(|reciprocal| &reciprocal[..limbs_for(exponent) + 6])
}

/// For exponents up to 76, the reciprocal of the power as a fraction from 1/2 to 1, to within a unit.
static FRACTIONS: [[u64; 5]; 77] = {
    let (mut fractions, mut exponent) = ([[0; _]; _], 0);
    while exponent < fractions.len() {
        let (limbs, mut top) = (&RECIPROCALS[exponent], RECIPROCAL_LIMBS - 1);
        while limbs[top] == 0 {
            top -= 1;
        }
        let (unused, mut i) = (limbs[top].leading_zeros(), 0);
        while i < 5 {
            fractions[exponent][4 - i] =
                split(join(limbs[top - i], limbs[top - i - 1]) << unused).0;
            i += 1;
        }
        exponent += 1;
    }
    fractions
};

/// `10^-exponent` as a fraction of `N` limbs, and the count of twos by which to divide that.
#[inline(always)]
pub fn normalized_reciprocal<const N: usize>(exponent: u32) -> (&'static [u64; N], u32) {
    let fraction = FRACTIONS[exponent as usize].last_chunk().expect("the table is that wide");
    // The factor is log2(10) · 2^16.
    (fraction, (exponent * 217_706) >> 16)
}
