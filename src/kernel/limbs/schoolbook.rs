//! The scalar base-case product, shared by every path.
//!
//! One operand is cut into strips of a few limbs. A strip is multiplied by the other operand a
//! row at a time, while the running sum stays in registers and drops one finished limb per row.

use core::array::from_fn;
use core::hint::select_unpredictable;

use super::BASE_CASE_LIMBS;
use super::rows::Rows;
use crate::host::Scratch;
use crate::kernel::word::{join, split};

const WIDEST: usize = 8;

/// Evaluates `$body` with the constant `$n` equal to `$width`, which is 1 to 8.
macro_rules! with_width {
    ($width:expr, $n:ident => $body:expr) => {
        with_width!($width, $n => $body, 1 2 3 4 5 6 7 8)
    };
    ($width:expr, $n:ident => $body:expr, $($case:literal)*) => {
        match $width {
            $($case if $case <= R::WIDTH => { const $n: usize = $case; $body })*
            _ => unreachable!(),
        }
    };
}

/// `out = strip·long`, plus the low `long.len()` limbs of `out` if `ADD`.
#[inline(always)]
pub fn fixed_strip<R: Rows, const N: usize, const ADD: bool>(
    rows: R,
    out: &mut [u64],
    strip: &[u64],
    long: &[u64],
) {
    let strip: &[u64; N] = strip.try_into().unwrap();
    let (low, high) = out.split_at_mut(long.len());
    let mut window = [0; N];
    let mut columns = low.iter_mut().zip(long);
    if !ADD && let Some((out, &limb)) = columns.next() {
        *out = rows.first_row(&mut window, strip, limb);
    }
    for (out, &limb) in columns {
        *out = rows.row(&mut window, strip, limb, if ADD { *out } else { 0 });
    }
    high[..N].copy_from_slice(&window);
}

#[inline(always)]
fn strip<R: Rows, const ADD: bool>(rows: R, out: &mut [u64], strip: &[u64], long: &[u64]) {
    with_width!(strip.len(), N => fixed_strip::<R, N, ADD>(rows, out, strip, long));
}

#[inline(always)]
pub fn mul<R: Rows>(rows: R, out: &mut [u64], a: &[u64], b: &[u64]) {
    let first = (b.len() - 1) % R::WIDTH + 1;
    strip::<R, false>(rows, out, &b[..first], a);
    let mut done = first;
    while done < b.len() {
        strip::<R, true>(rows, &mut out[done..], &b[done..][..R::WIDTH], a);
        done += R::WIDTH;
    }
}

/// A product of two operands of `N` limbs, with no loop at all.
#[inline(always)]
pub fn mul_unrolled<R: Rows, const N: usize>(rows: R, out: &mut [u64], a: &[u64; N], b: &[u64; N]) {
    let (out, mut window) = (&mut out[..2 * N], [0; N]);
    macro_rules! rows {
        ($($i:literal)*) => {$(
            if let Some(&limb) = b.get($i) {
                out[$i] = rows.row(&mut window, a, limb, 0);
            }
        )*};
    }
    out[0] = rows.first_row(&mut window, a, b[0]);
    rows!(1 2 3 4 5 6 7);
    out[N..].copy_from_slice(&window);
}

/// Each strip meets only the limbs of `a` that reach the window or the two limbs below it. The
/// partial products left out sum to less than one unit of the window.
#[inline(always)]
pub fn mul_window<R: Rows>(rows: R, out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    let (lowest, end) = (from.saturating_sub(2), from + out.len());
    let base = lowest.saturating_sub(R::WIDTH);
    let mut scratch = Scratch::<u64, { 2 * BASE_CASE_LIMBS + WIDEST }>::new();
    let sum = scratch.zeros_on_stack(end + R::WIDTH - base);
    let mut done = lowest.saturating_sub(a.len() - 1);
    let b = &b[..b.len().min(end)];
    while done < b.len() {
        let width = R::WIDTH.min(b.len() - done);
        let reach = lowest.saturating_sub(done + width - 1)..a.len().min(end - done);
        // The strip's top limbs are stored, not added: they land on zeros or above the window.
        strip::<R, true>(
            rows,
            &mut sum[done + reach.start - base..],
            &b[done..][..width],
            &a[reach],
        );
        done += width;
    }
    out.copy_from_slice(&sum[from - base..end - base]);
}

/// Adds `a[i]·a[i + 1..]`, a row of `K` limbs, to the products above the diagonal.
#[inline(always)]
fn triangle_row<R: Rows, const K: usize>(rows: R, sum: &mut [u64], a: &[u64]) {
    if let Some(i) = a.len().checked_sub(K + 1) {
        let (mut window, above) = (from_fn(|j| sum[2 * i + 1 + j]), a.last_chunk::<K>().unwrap());
        sum[2 * i + 1] = match i {
            0 => rows.first_row(&mut window, above, a[i]),
            _ => rows.row(&mut window, above, a[i], 0),
        };
        sum[2 * i + 2..][..K].copy_from_slice(&window);
    }
}

/// `out` = the sum of `a[i]·a[j]` over `i < j`, for a strip of `N` limbs.
#[inline(always)]
fn triangle<R: Rows, const N: usize>(rows: R, out: &mut [u64], a: &[u64]) {
    let (a, mut sum) = (&a[..N], [0; 2 * WIDEST]);
    triangle_row::<R, 7>(rows, &mut sum, a);
    triangle_row::<R, 6>(rows, &mut sum, a);
    triangle_row::<R, 5>(rows, &mut sum, a);
    triangle_row::<R, 4>(rows, &mut sum, a);
    triangle_row::<R, 3>(rows, &mut sum, a);
    triangle_row::<R, 2>(rows, &mut sum, a);
    triangle_row::<R, 1>(rows, &mut sum, a);
    out[..2 * N].copy_from_slice(&sum[..2 * N]);
}

/// A square of `N` limbs, with no loop at all.
#[inline(always)]
pub fn square_unrolled<R: Rows, const N: usize>(rows: R, out: &mut [u64], a: &[u64; N]) {
    let (out, mut sum) = (&mut out[..2 * N], [0; 2 * WIDEST]);
    triangle::<R, N>(rows, &mut sum, a);
    rows.double_and_add_few_squares(out, &sum[..2 * N], a);
}

/// Sums the products above the diagonal, doubles them, and adds the diagonal.
#[inline(always)]
pub fn square<R: Rows>(rows: R, out: &mut [u64], a: &[u64]) {
    // Columns go left to right. Each is a triangle, under a rectangle that holds its products
    // with all the limbs before it.
    let first = (a.len() - 1) % R::WIDTH + 1;
    with_width!(first, N => triangle::<R, N>(rows, out, a));
    let mut done = first;
    while done < a.len() {
        let column = &a[done..][..R::WIDTH];
        let mut corner = [0; 2 * WIDEST];
        with_width!(R::WIDTH, N => triangle::<R, N>(rows, &mut corner, column));
        strip::<R, true>(rows, &mut out[done..], column, &a[..done]);
        let (low, high) = out[2 * done..][..2 * R::WIDTH].split_at_mut(R::WIDTH);
        let mut carry = false;
        for (out, &limb) in low.iter_mut().zip(&corner) {
            (*out, carry) = out.carrying_add(limb, carry);
        }
        for (out, &limb) in high.iter_mut().zip(&corner[R::WIDTH..]) {
            (*out, carry) = limb.carrying_add(0, carry);
        }
        done += R::WIDTH;
    }
    rows.double_and_add_squares(&mut out[..2 * a.len()], a);
}

/// Clears the low `N` limbs of `t` by adding a multiple of `m`. `carry` goes in above `m`'s length,
/// and the one returned belongs `N` limbs further up.
#[inline(always)]
fn reduce_strip<R: Rows, const N: usize>(
    rows: R,
    t: &mut [u64],
    m: &[u64],
    negated_inverse: u64,
    mut carry: bool,
) -> bool {
    let ((m_low, m_high), (t_low, t)) =
        (m.split_first_chunk::<N>().unwrap(), t.split_first_chunk_mut::<N>().unwrap());
    // The first `N` columns find the multiplier, a limb at a time. It is the strip for the rest.
    let (mut window, mut multiplier) = (*t_low, [0; N]);
    for limb in &mut multiplier {
        *limb = window[0].wrapping_mul(negated_inverse);
        rows.row(&mut window, m_low, *limb, 0);
    }
    let (middle, top) = t.split_at_mut(m_high.len());
    for (t, &limb) in middle.iter_mut().zip(m_high) {
        *t = rows.row(&mut window, &multiplier, limb, *t);
    }
    for (t, limb) in top[..N].iter_mut().zip(window) {
        (*t, carry) = t.carrying_add(limb, carry);
    }
    carry
}

#[inline(always)]
pub fn montgomery_reduce<R: Rows>(rows: R, t: &mut [u64], m: &[u64], negated_inverse: u64) -> bool {
    let (mut done, mut carry) = (0, false);
    while done < m.len() {
        let width = R::WIDTH.min(m.len() - done);
        carry = with_width!(width, N => reduce_strip::<R, N>(rows, &mut t[done..], m, negated_inverse, carry));
        done += width;
    }
    carry
}

/// The high half of `t`, less `m` under the `mask`, and the borrow.
#[inline(always)]
fn high_less<const N: usize>(t: &[u64], m: &[u64; N], mask: u64) -> ([u64; N], bool) {
    let (mut less, mut borrow) = ([0; N], false);
    for i in 0..N {
        (less[i], borrow) = t[N + i].borrowing_sub(m[i] & mask, borrow);
    }
    (less, borrow)
}

/// As [`array_montgomery`]. Clearing both limbs at once takes more products, but fewer in a row.
#[inline(always)]
fn two_limb_montgomery(
    mut x: u128,
    squarings: u64,
    factor: Option<u128>,
    m: u128,
    negated_inverse: u64,
) -> u128 {
    let half = u128::from(negated_inverse.wrapping_neg());
    let inverse = half.wrapping_mul(2u128.wrapping_sub(m.wrapping_mul(half)));
    let product = |a: u128, b: u128| {
        let (low, high) = a.carrying_mul(b, 0);
        let (difference, borrows) =
            high.overflowing_sub(low.wrapping_mul(inverse).carrying_mul(m, 0).1);
        select_unpredictable(borrows, difference.wrapping_add(m), difference)
    };
    for _ in 0..squarings {
        x = product(x, x);
    }
    factor.map_or(x, |factor| product(x, factor))
}

/// A run of Montgomery products of `N <= 8` limbs, between which the value stays in registers.
///
/// A square is only kept below `B^N`. A factor below `m` then brings the product below `2m`.
#[inline(always)]
pub fn array_montgomery<R: Rows, const N: usize>(
    rows: R,
    x: &mut [u64],
    squarings: u64,
    factor: Option<&[u64]>,
    (m, negated_inverse): (&[u64], u64),
) {
    let (x, m) = (x.first_chunk_mut::<N>().unwrap(), m.first_chunk::<N>().unwrap());
    if let ([x_low, x_high], &[m_low, m_high]) = (&mut x[..], &m[..]) {
        let (x, m) = (join(*x_high, *x_low), join(m_high, m_low));
        let factor = factor.map(|factor| join(factor[1], factor[0]));
        (*x_high, *x_low) = split(two_limb_montgomery(x, squarings, factor, m, negated_inverse));
        return;
    }
    let mut value = *x;
    for _ in 0..squarings {
        let mut t = [0; 2 * WIDEST];
        if N <= 3 {
            mul_unrolled(rows, &mut t, &value, &value);
        } else {
            square_unrolled(rows, &mut t, &value);
        }
        let carry = reduce_strip::<R, N>(rows, &mut t, m, negated_inverse, false);
        value = high_less(&t, m, u64::from(carry).wrapping_neg()).0;
    }
    if let Some(factor) = factor {
        let mut t = [0; 2 * WIDEST];
        mul_unrolled(rows, &mut t, factor.first_chunk().unwrap(), &value);
        let carry = reduce_strip::<R, N>(rows, &mut t, m, negated_inverse, false);
        let (less, borrow) = high_less(&t, m, u64::MAX);
        value = from_fn(|i| select_unpredictable(borrow & !carry, t[N + i], less[i]));
    }
    *x = value;
}
