//! Taylor series at up to 8 limbs, by Horner's rule on coefficients worked out at compile time.

use crate::kernel::ARRAY_LIMBS;
use crate::kernel::word::join;
use crate::nat::arrays::{high_columns, high_product};

/// Enough for an argument below 2^-16.
const COUNT: usize = 64 * ARRAY_LIMBS / 16 + 5;

type Coefficients = [[u64; ARRAY_LIMBS]; COUNT];

/// `1/k!`, from `k = 2` on.
pub static FACTORIAL_RECIPROCALS: Coefficients = reciprocals(true);
/// `1/k`, from `k = 2` on.
pub static RECIPROCALS: Coefficients = reciprocals(false);

/// Each is at most 2 units too small.
const fn reciprocals(factorial: bool) -> Coefficients {
    let mut table = [[u64::MAX; ARRAY_LIMBS]; COUNT];
    let mut k = 2;
    while k < COUNT {
        let (mut i, mut remainder) = (ARRAY_LIMBS, 0);
        while i > 0 {
            i -= 1;
            let partial = join(remainder, table[if factorial { k - 1 } else { 0 }][i]);
            (table[k][i], remainder) = ((partial / k as u128) as u64, (partial % k as u128) as u64);
        }
        k += 1;
    }
    table
}

/// `y·(c[first] ± y·(c[first + STEP] ± …))` to within 10 units, for a `y` below `2^-ZEROS`.
///
/// The sum inside `j` brackets is multiplied by `y^j`, so it has only as many limbs as then leave
/// its error below 1/16 of a unit.
#[inline(always)]
pub fn sum<const N: usize, const ZEROS: usize, const STEP: usize, const ALTERNATING: bool>(
    y: &[u64; N],
    coefficients: &Coefficients,
    first: usize,
) -> [u64; N] {
    let (mut total, mut j) = ([0; N], (64 * N - 1) / ZEROS);
    macro_rules! widths {
        ($($width:literal)*) => {$(
            if let (Some(total), Some(y)) = (total.last_chunk_mut::<$width>(), y.last_chunk::<$width>()) {
                while j > 0 && ($width == N || j * ZEROS >= 64 * (N - $width) + 8) {
                    let (product, coefficient) = (high_columns(total, y), &coefficients[first + (j - 1) * STEP]);
                    let mut carry = false;
                    for i in 0..$width {
                        let limb = coefficient[ARRAY_LIMBS - $width + i];
                        (total[i], carry) = if ALTERNATING { limb.borrowing_sub(product[i], carry) } else { limb.carrying_add(product[i], carry) };
                    }
                    j -= 1;
                }
            }
        )*};
    }
    widths!(1 2 3 4 5 6 7 8);
    high_product(&total, y)
}
