//! The high half of a product of up to 8 limbs, a column at a time and with no loop.

use crate::kernel::word::add_product;
use crate::nat::arrays;

pub const MOST_LIMBS: usize = 8;

/// Sums the columns from the one just below the result. Those under it come to less than `N − 1`.
#[inline(always)]
pub fn high_columns<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    columns_after([0; 3], a, b).1
}

/// As [`high_columns`], with the limb below. Together they are less than `N` of its units too small.
#[inline(always)]
pub fn guarded_columns<const N: usize>(a: &[u64; N], b: &[u64; N]) -> (u64, [u64; N]) {
    let mut sum = [0; 3];
    for i in 0..N - 1 {
        add_product(&mut sum, a[i], b[N - 2 - i]);
    }
    columns_after([sum[1], sum[2], 0], a, b)
}

#[inline(always)]
fn columns_after<const N: usize>(mut sum: [u64; 3], a: &[u64; N], b: &[u64; N]) -> (u64, [u64; N]) {
    let (mut guard, mut out) = (0, [0; N]);
    macro_rules! columns {
        ($($column:literal)*) => {$(
            if $column < N {
                for i in $column..N {
                    add_product(&mut sum, a[i], b[N - 1 + $column - i]);
                }
                *out.get_mut(usize::wrapping_sub($column, 1)).unwrap_or(&mut guard) = sum[0];
                sum = [sum[1], sum[2], 0];
            }
        )*};
    }
    columns!(0 1 2 3 4 5 6 7);
    if let Some(top) = out.last_mut() {
        *top = sum[0];
    }
    (guard, out)
}

/// [`high_columns`], with one copy of the code for each of the longer widths.
#[inline]
pub fn high_product<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    #[inline(never)]
    fn out_of_line<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        high_columns(a, b)
    }
    if N <= 3 { high_columns(a, b) } else { out_of_line(a, b) }
}

/// `out` = the top limbs of `a·b`, too small by less than `out.len() + 2`. It has 1 to
/// [`MOST_LIMBS`] of them.
#[inline(always)]
pub fn top(out: &mut [u64], a: &[u64], b: &[u64]) {
    fn fixed<const N: usize>(out: &mut [u64], a: &[u64], b: &[u64]) {
        let top = |x: &[u64]| x.last_chunk().copied().unwrap_or_else(|| arrays::top(x));
        out.copy_from_slice(&high_product::<N>(&top(a), &top(b)));
    }
    type Product = fn(&mut [u64], &[u64], &[u64]);
    const BY_LENGTH: [Product; MOST_LIMBS] = [
        fixed::<1>, fixed::<2>, fixed::<3>, fixed::<4>, fixed::<5>, fixed::<6>, fixed::<7>,
        fixed::<8>,
    ];
    BY_LENGTH[out.len() - 1](out, a, b);
}
