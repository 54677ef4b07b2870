//! Arithmetic on `[u64; N]`, modulo its size. It is compiled for each `N`, and so has no loop to run.
//!
//! Where an array is called a *fraction*, the point is above its top limb, and a *unit* is its last bit.

use super::{mul, small};
use crate::kernel::word::{add_product, join, split};
use crate::kernel::{self, ARRAY_LIMBS, Reciprocal};

/// A fraction, cut or lengthened to `N` limbs.
#[inline(always)]
pub fn top<const N: usize>(x: &[u64]) -> [u64; N] {
    core::array::from_fn(|i| (x.len() + i).checked_sub(N).map_or(0, |i| x[i]))
}

/// A whole number, cut or lengthened to `N` limbs.
#[inline(always)]
pub fn padded<const N: usize>(x: &[u64]) -> [u64; N] {
    core::array::from_fn(|i| x.get(i).copied().unwrap_or(0))
}

/// The top of a fraction, in units of 2^-63.
#[inline(always)]
pub fn top_as_f64<const N: usize>(x: &[u64; N]) -> f64 {
    (x[N - 1] >> 1) as i64 as f64
}

/// `x + y` and its carry, where `y` is cut or padded at the top.
#[inline(always)]
pub fn carrying_sum<const N: usize>(mut x: [u64; N], y: &[u64]) -> ([u64; N], bool) {
    let mut carry = false;
    for (i, x) in x.iter_mut().enumerate() {
        (*x, carry) = x.carrying_add(y.get(i).copied().unwrap_or(0), carry);
    }
    (x, carry)
}

/// `x − y` and its borrow, where `y` is cut or padded at the top.
#[inline(always)]
pub fn borrowing_difference<const N: usize>(mut x: [u64; N], y: &[u64]) -> ([u64; N], bool) {
    let mut borrow = false;
    for (i, x) in x.iter_mut().enumerate() {
        (*x, borrow) = x.borrowing_sub(y.get(i).copied().unwrap_or(0), borrow);
    }
    (x, borrow)
}

#[inline(always)]
pub fn sum<const N: usize>(x: [u64; N], y: &[u64]) -> [u64; N] {
    carrying_sum(x, y).0
}

#[inline(always)]
pub fn difference<const N: usize>(x: [u64; N], y: &[u64]) -> [u64; N] {
    borrowing_difference(x, y).0
}

/// `x + y`, or `|x − y|` and whether `y` is the larger. It has no branch on `subtract`, which is often as good
/// as random.
#[inline(always)]
pub fn sum_or_distance<const N: usize>(
    mut x: [u64; N],
    y: &[u64],
    subtract: bool,
) -> ([u64; N], bool) {
    let (mask, mut carry) = (u64::from(subtract).wrapping_neg(), subtract);
    for (i, x) in x.iter_mut().enumerate() {
        (*x, carry) = x.carrying_add(y.get(i).copied().unwrap_or(0) ^ mask, carry);
    }
    if subtract & !carry { (difference([0; N], &x), true) } else { (x, false) }
}

/// `a·b`, which fits.
#[inline(always)]
pub fn product<const A: usize, const B: usize, const N: usize>(
    a: &[u64; A],
    b: &[u64; B],
) -> [u64; N] {
    let mut out = [0; N];
    for (row, &factor) in b.iter().enumerate() {
        let mut carry = 0;
        for i in 0..A {
            (out[row + i], carry) = a[i].carrying_mul_add(factor, out[row + i], carry);
        }
        out[row + A] = carry;
    }
    out
}

/// `x / 2^shift`, for a shift that leaves more than `N` limbs.
#[inline(always)]
pub fn bits_from<const N: usize>(x: &[u64], shift: u32) -> [u64; N] {
    let limbs = &x[shift as usize / 64..][..N + 1];
    let mut out = [0; N];
    for i in 0..N {
        out[i] = (join(limbs[i + 1], limbs[i]) >> (shift % 64)) as u64;
    }
    out
}

/// `1 − x`, less one unit.
#[inline(always)]
pub fn one_minus<const N: usize>(x: [u64; N]) -> [u64; N] {
    x.map(|limb| !limb)
}

/// The fraction and the whole part of `x·factor`, plus `carry` units.
#[inline(always)]
pub fn multiple<const N: usize>(x: &[u64; N], factor: u64, mut carry: u64) -> ([u64; N], u64) {
    let mut out = [0; N];
    for i in 0..N {
        (out[i], carry) = x[i].carrying_mul(factor, carry);
    }
    (out, carry)
}

/// `(whole + x) / 2^shift`, for a shift from 1 to 64.
#[inline(always)]
pub fn shifted_down<const N: usize>(whole: u64, x: &[u64; N], shift: u32) -> [u64; N] {
    let above = |i: usize| x.get(i + 1).copied().unwrap_or(whole);
    core::array::from_fn(|i| split(join(above(i), x[i]) << ((64 - shift) % 64)).0)
}

/// `x·2^shift`, for a shift below 64.
#[inline(always)]
pub fn shifted_up<const N: usize>(x: &[u64; N], shift: u32) -> [u64; N] {
    let below = |i: usize| i.checked_sub(1).map_or(0, |i| x[i]);
    core::array::from_fn(|i| split(join(x[i], below(i)) << (shift % 64)).0)
}

/// `a / b`, rounded down, for a `b` that is above `a` and at least 1/2.
#[inline(always)]
pub fn quotient<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    if N == 2 {
        let (limbs, _) = small::div_rem([0, 0, a[0], a[1]], join(b[1], b[0]));
        return core::array::from_fn(|i| limbs[i]);
    }
    let (mut out, mut remainder, mut dividend) = ([0; N], [0; N], [0; 2 * ARRAY_LIMBS]);
    dividend[N..2 * N].copy_from_slice(a);
    kernel::array_div_rem(&mut out, &mut remainder, &dividend[..2 * N], b);
    out
}

/// As [`quotient`] for an `a` below 2^-16, but up to 3.01 units too small. So little of the
/// reciprocal's own error reaches the product that no remainder is needed.
#[inline(always)]
pub fn small_quotient<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    if N == 2 {
        let (high, low) = Reciprocal::new(join(b[1], b[0])).guess(a[1], a[0]);
        return core::array::from_fn(|i| [low, high][i]);
    }
    quotient(a, b)
}

/// The square of a fraction, rounded down.
#[inline(always)]
pub fn square<const H: usize, const N: usize>(x: [u64; H]) -> [u64; N] {
    let mut square = [[0; H]; 2];
    let square = square.as_flattened_mut();
    if H > 3 {
        mul::base_case(square, &x, &x);
        return top(square);
    }
    let mut sum = [0; 3];
    for (column, limb) in square.iter_mut().enumerate() {
        for i in 0..H {
            if let Some(&other) = x.get(column.wrapping_sub(i)) {
                add_product(&mut sum, x[i], other);
            }
        }
        (*limb, sum) = (sum[0], [sum[1], sum[2], 0]);
    }
    top(square)
}

/// The product of two fractions, from the columns of its high half and the one just below. Those
/// under that come to less than `N − 1` units.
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
/// [`ARRAY_LIMBS`] of them.
#[inline(always)]
pub fn high_product_of_slices(out: &mut [u64], a: &[u64], b: &[u64]) {
    fn fixed<const N: usize>(out: &mut [u64], a: &[u64], b: &[u64]) {
        let array = |x: &[u64]| x.last_chunk().copied().unwrap_or_else(|| top(x));
        out.copy_from_slice(&high_product::<N>(&array(a), &array(b)));
    }
    type Product = fn(&mut [u64], &[u64], &[u64]);
    const BY_LENGTH: [Product; ARRAY_LIMBS] = [
        fixed::<1>, fixed::<2>, fixed::<3>, fixed::<4>, fixed::<5>, fixed::<6>, fixed::<7>,
        fixed::<8>,
    ];
    BY_LENGTH[out.len() - 1](out, a, b);
}
