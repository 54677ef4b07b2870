//! Roots of a few limbs, by Newton's method on fractions. It has no division and no loop.
//!
//! For `1/4 ≤ a < 1`, it refines `r = 1 / 2√a` from below, so that every difference is positive. A step from
//! `H` limbs to `N` turns a relative error `δ` into `1.5·δ²`, and loses a few units. What it corrects is below
//! `B^(1−H)`, and so has `M = N − H + 1` limbs.

use crate::nat::arrays::{difference, high_columns, square, sum, top};
use crate::nat::{mul, slices};

/// The bits that are right in an estimate of 3, 6 and 12 limbs.
const GOOD_BITS: [u64; 3] = [186, 368, 740];
/// With so many to spare, one root in 256 at most needs a square to settle it.
const GUARD_BITS: u64 = 8;
pub const MOST_BITS: u64 = GOOD_BITS[2] - GUARD_BITS;

/// As [`super::square_root`], for a root of so many `bits`.
pub fn square_root(out: &mut [u64], a: &[u64], shift: i64, bits: u64) -> bool {
    if bits + GUARD_BITS <= GOOD_BITS[0] {
        settle(out, a, shift, bits, GOOD_BITS[0], of_three)
    } else if bits + GUARD_BITS <= GOOD_BITS[1] {
        settle(out, a, shift, bits, GOOD_BITS[1], of_six)
    } else {
        settle(out, a, shift, bits, GOOD_BITS[2], of_twelve)
    }
}

#[inline(always)]
fn settle<const N: usize>(
    out: &mut [u64],
    a: &[u64],
    shift: i64,
    bits: u64,
    good_bits: u64,
    estimate: fn(&[u64; N]) -> [u64; N],
) -> bool {
    let (mut fraction, after_point) = ([0; N], 64 * N as u64 - bits);
    slices::shift_few(&mut fraction, a, shift + after_point as i64 - bits as i64);
    let root = estimate(&fraction);
    let (mut guard, doubt) = ([0], u64::MAX >> (good_bits - bits).min(62));
    slices::shift_few(&mut guard, &root, 64 - after_point as i64);
    slices::shift_few(out, &root, -(after_point as i64));
    guard[0] >= !doubt - 1 && step_up(out, a, shift)
}

/// Adds 1 to the root if that is not too much, and tells whether it is then exact.
#[inline(never)]
fn step_up(root: &mut [u64], a: &[u64], shift: i64) -> bool {
    const MOST_LIMBS: usize = MOST_BITS.div_ceil(64) as usize;
    let (mut square, mut given) = ([0; 2 * MOST_LIMBS], [0; 2 * MOST_LIMBS]);
    let (square, given) = (&mut square[..2 * root.len()], &mut given[..2 * root.len()]);
    let overflows = slices::add_limb(root, 1);
    mul::base_case(square, root, root);
    slices::shift_few(given, a, shift);
    let order = square.iter().rev().cmp(given.iter().rev());
    slices::sub_limb(root, (overflows || order.is_gt()).into());
    order.is_eq()
}

fn of_three(a: &[u64; 3]) -> [u64; 3] {
    root::<2, 3, 2>(a, refine::<1, 2, 2>(a, seed(a)))
}

fn of_six(a: &[u64; 6]) -> [u64; 6] {
    root::<3, 6, 4>(a, three_limb_inverse(a))
}

fn of_twelve(a: &[u64; 12]) -> [u64; 12] {
    root::<6, 12, 7>(a, refine::<3, 6, 4>(a, three_limb_inverse(a)))
}

#[inline(always)]
fn three_limb_inverse(a: &[u64]) -> [u64; 3] {
    refine::<2, 3, 2>(a, refine::<1, 2, 2>(a, seed(a)))
}

/// `r` to 48 bits. In any rounding mode, the double is within `3·2^-52` of it.
#[inline(always)]
fn seed(a: &[u64]) -> [u64; 1] {
    let root = ((a[a.len() - 1] >> 10) as i64 as f64).sqrt();
    [(((1u128 << 88) as f64 / root) as i64 as u64 - 4096) << 2]
}

/// `r + 2r·(1/4 − a·r²)`. The bracket comes out less than `N + 2` units too large.
#[inline(always)]
fn refine<const H: usize, const N: usize, const M: usize>(a: &[u64], r: [u64; H]) -> [u64; N] {
    let mut quarter = [0; N];
    quarter[N - 1] = 1 << 62;
    let lack = low(&difference(quarter, &high_columns::<N>(&top(a), &square(r))));
    let half_step = high_columns::<M>(&top(&r), &lack);
    difference(sum(top::<N>(&r), &sum(half_step, &half_step)), &[2 * N as u64 + 5])
}

/// `s + r·(a − s²)`, where `s` is `2a·r`. It is below the root of any fraction that starts with `a`.
#[inline(always)]
fn root<const H: usize, const N: usize, const M: usize>(a: &[u64; N], r: [u64; H]) -> [u64; N] {
    let half = high_columns::<H>(&top(a), &r);
    let s = sum(half, &half);
    let step = high_columns::<M>(&top(&r), &low(&difference(*a, &square::<H, N>(s))));
    difference(sum(top::<N>(&s), &step), &[2])
}

#[inline(always)]
fn low<const M: usize>(x: &[u64]) -> [u64; M] {
    core::array::from_fn(|i| x[i])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, big, trials};

    fn check<const N: usize>(estimate: fn(&[u64; N]) -> [u64; N], good_bits: u64) {
        let mut random = Random::new(57);
        for _ in trials(20_000) {
            let mut a: [u64; N] = random.limbs(N).try_into().unwrap();
            a[N - 1] = (a[N - 1] >> random.below(3)).max(1 << 62);
            let (found, square) = (big(&estimate(&a)), big(&a) << (64 * N));
            assert!(found.pow(2) < square, "{a:x?}");
            assert!((square.sqrt() + 2u32 - found).bits() <= 64 * N as u64 - good_bits, "{a:x?}");
        }
    }

    #[test]
    fn estimates_are_just_below_the_root() {
        check(of_three, GOOD_BITS[0]);
        check(of_six, GOOD_BITS[1]);
        check(of_twelve, GOOD_BITS[2]);
    }
}
