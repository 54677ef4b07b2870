//! The steps on numbers of one or two limbs.

use core::hint::select_unpredictable;

use super::Observer;
use crate::kernel::word::split;

/// A matrix `M` of steps.
pub type Words = [[u64; 2]; 2];
const IDENTITY: Words = [[1, 0], [0, 1]];

/// Stein's binary algorithm, which has the shorter dependency chain when no matrix is wanted.
pub fn gcd(a: u128, b: u128) -> u128 {
    let (mut a, mut b) = (a.max(b), a.min(b));
    match u64::try_from(b) {
        Ok(0) => return a,
        Ok(b) if split(a).0 == 0 => return of_limbs(a as u64, b).into(),
        Ok(b) => return of_limbs(crate::nat::small::div_rem_limb(a, b).1, b).into(),
        Err(_) => {}
    }
    let twos = (a | b).trailing_zeros();
    (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while split(a | b).0 != 0 {
        let difference = a.abs_diff(b);
        b = a.min(b);
        a = match difference as u64 {
            0 if difference == 0 => return b << twos,
            0 => difference >> difference.trailing_zeros(),
            low => difference >> (low.trailing_zeros() % 64),
        };
    }
    u128::from(odd_gcd(a as u64, b as u64)) << twos
}

/// As [`gcd`].
#[inline]
pub fn of_limbs(a: u64, b: u64) -> u64 {
    let (mut a, b) = (a.max(b), a.min(b));
    // A division takes off many bits at once, where a subtraction takes one or two.
    if b != 0 && a >> 8 > b {
        a %= b;
    }
    if a == 0 || b == 0 {
        return a | b;
    }
    odd_gcd(a >> a.trailing_zeros(), b >> b.trailing_zeros()) << (a | b).trailing_zeros()
}

#[inline]
fn odd_gcd(mut a: u64, mut b: u64) -> u64 {
    while a != b {
        (a, b) = (a.abs_diff(b) >> a.wrapping_sub(b).trailing_zeros(), a.min(b));
    }
    a
}

/// Euclid's algorithm for as long as both stay at least `floor`.
///
/// The time goes into waiting for divisions. Two quotients in five are 1, and those are taken by a
/// subtraction without a branch.
#[inline]
pub fn steps(a: u64, b: u64, floor: u64, observer: &mut impl Observer) -> Words {
    if a.min(b) < floor {
        return IDENTITY;
    }
    // `own` is the column of `M` that belongs to `larger`.
    let (mut swapped, mut larger, mut smaller) = (a < b, a.max(b), a.min(b));
    let (mut own, mut other) = if swapped { ([0, 1], [1, 0]) } else { ([1, 0], [0, 1]) };
    loop {
        let (quotient, remainder) = (larger / smaller, larger % smaller);
        if remainder < floor {
            break;
        }
        observer.step(swapped, quotient);
        other = [other[0] + quotient * own[0], other[1] + quotient * own[1]];
        let difference = smaller - remainder;
        if difference < floor {
            break;
        }
        let next_is_one = difference < remainder;
        observer.step(!swapped, next_is_one.into());
        let choose = |if_one: u64, if_not: u64| select_unpredictable(next_is_one, if_one, if_not);
        (larger, smaller) = (choose(remainder, smaller), choose(difference, remainder));
        (own, other) = (
            [other[0] + choose(own[0], 0), other[1] + choose(own[1], 0)],
            [choose(other[0], own[0]), choose(other[1], own[1])],
        );
        swapped ^= !next_is_one;
    }
    let (left, right) = if swapped { (other, own) } else { (own, other) };
    [[left[0], right[0]], [left[1], right[1]]]
}

/// All the steps that take two positive numbers to their gcd, and that gcd.
#[inline(always)]
pub fn all_steps(a: u64, b: u64, observer: &mut impl Observer) -> (Words, u64) {
    let mut m = steps(a, b, 1, observer);
    let x = a.wrapping_mul(m[1][1]).wrapping_sub(b.wrapping_mul(m[0][1]));
    let y = b.wrapping_mul(m[0][0]).wrapping_sub(a.wrapping_mul(m[1][0]));
    // One now divides the other, and the last step leaves them equal.
    let quotient = x.max(y) / x.min(y) - 1;
    observer.step(x < y, quotient);
    let (to_left, to_right) = if x < y { (quotient, 0) } else { (0, quotient) };
    for row in &mut m {
        *row = [row[0] + to_left * row[1], row[1] + to_right * row[0]];
    }
    (m, x.min(y))
}

/// The gcd of two positive numbers, and the second row of the steps that lead to it.
pub fn gcd_and_row(mut a: u128, mut b: u128) -> (u128, [u128; 2]) {
    let times = |[x, y]: [u128; 2], m: Words| {
        [0, 1].map(|column| x * u128::from(m[0][column]) + y * u128::from(m[1][column]))
    };
    let mut row = [0, 1];
    while a != b {
        if let (Ok(a), Ok(b)) = (u64::try_from(a), u64::try_from(b)) {
            let (m, gcd) = all_steps(a, b, &mut ());
            return (gcd.into(), times(row, m));
        }
        let m = top_steps(&mut a, &mut b, true, &mut ());
        if m != IDENTITY {
            row = times(row, m);
        } else if a > b {
            let quotient = (a - 1) / b;
            (a, row[1]) = (a - quotient * b, row[1] + quotient * row[0]);
        } else {
            let quotient = (b - 1) / a;
            (b, row[0]) = (b - quotient * a, row[0] + quotient * row[1]);
        }
    }
    (a, row)
}

/// Two rounds of steps from the top word, as one matrix. The entries of each are below 2^31.
///
/// Unless the numbers are `whole`, they are the tops of longer ones, and stay at least 2^65.
#[inline(always)]
pub fn double_steps(mut a: u128, mut b: u128, whole: bool, observer: &mut impl Observer) -> Words {
    let first = top_steps(&mut a, &mut b, whole, observer);
    let m = top_steps(&mut a, &mut b, whole, observer);
    first.map(|[x, y]| [x * m[0][0] + y * m[1][0], x * m[0][1] + y * m[1][1]])
}

#[inline]
fn top_steps(a: &mut u128, b: &mut u128, whole: bool, observer: &mut impl Observer) -> Words {
    let shift = 64u32.saturating_sub((*a | *b).leading_zeros()).max(if whole { 0 } else { 33 });
    let m = steps((*a >> shift) as u64, (*b >> shift) as u64, 1 << 33, observer);
    let difference = |x: u128, p: u64, y: u128, q: u64| {
        x.wrapping_mul(p.into()).wrapping_sub(y.wrapping_mul(q.into()))
    };
    (*a, *b) = (difference(*a, m[1][1], *b, m[0][1]), difference(*b, m[0][0], *a, m[1][0]));
    m
}
