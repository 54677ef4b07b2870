//! Lehmer's steps: about a limb's worth at a time from the top two limbs, or else one quotient.

use core::hint::select_unpredictable;
use core::mem::swap;

use super::{Row, State};
use crate::error::Result;
use crate::host::Scratch;
use crate::kernel;
use crate::kernel::word::{join, split};
use crate::nat::{Nat, slices};

type Words = [[u64; 2]; 2];
const IDENTITY: Words = [[1, 0], [0, 1]];

/// Euclid's algorithm for as long as both stay at least `floor`.
///
/// The time goes into waiting for divisions. Two quotients in five are 1, and those are taken by a
/// subtraction without a branch.
#[inline(always)]
fn word_steps(a: u64, b: u64, floor: u64) -> Words {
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
        other = [other[0] + quotient * own[0], other[1] + quotient * own[1]];
        let difference = smaller - remainder;
        if difference < floor {
            break;
        }
        let next_is_one = difference < remainder;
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

/// Steps from the top word, which leave both at least 2^65. Their entries are below 2^31.
#[inline(always)]
fn top_word_steps(a: &mut u128, b: &mut u128) -> Words {
    let shift = 64u32.saturating_sub((*a | *b).leading_zeros()).max(33);
    let m = word_steps((*a >> shift) as u64, (*b >> shift) as u64, 1 << 33);
    let difference = |x: u128, p: u64, y: u128, q: u64| {
        x.wrapping_mul(p.into()).wrapping_sub(y.wrapping_mul(q.into()))
    };
    (*a, *b) = (difference(*a, m[1][1], *b, m[0][1]), difference(*b, m[0][0], *a, m[1][0]));
    m
}

/// Two rounds of [`top_word_steps`], as one matrix.
#[inline(always)]
fn two_word_steps(mut a: u128, mut b: u128) -> Words {
    let first = top_word_steps(&mut a, &mut b);
    let m = top_word_steps(&mut a, &mut b);
    first.map(|[x, y]| [x * m[0][0] + y * m[1][0], x * m[0][1] + y * m[1][1]])
}

/// Stein's binary algorithm, which has the shorter dependency chain when no matrix is wanted.
pub fn small_gcd(mut a: u128, mut b: u128) -> u128 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while (a | b) >> 64 != 0 {
        let difference = a.abs_diff(b);
        b = a.min(b);
        a = match difference as u64 {
            0 if difference == 0 => return b << twos,
            0 => difference >> difference.trailing_zeros(),
            low => difference >> (low.trailing_zeros() % 64),
        };
    }
    let (mut a, mut b) = (a as u64, b as u64);
    while a != b {
        (a, b) = (a.abs_diff(b) >> a.wrapping_sub(b).trailing_zeros(), a.min(b));
    }
    u128::from(a) << twos
}

/// The steps that the top limbs show, for numbers of one length that keep above `B^floor`.
#[inline(always)]
fn top_steps(a: &[u64], b: &[u64], floor: usize) -> Words {
    if let (&[a], &[b], 0) = (a, b, floor) {
        return word_steps(a, b, 1);
    }
    let bits = 64 * a.len() as u64 - u64::from((a[a.len() - 1] | b[a.len() - 1]).leading_zeros());
    let low = bits.saturating_sub(128).max(64 * floor.saturating_sub(1) as u64);
    let top = |x: &[u64]| join(slices::bits_at(x, low + 64), slices::bits_at(x, low));
    two_word_steps(top(a), top(b))
}

impl State<'_> {
    /// Makes some progress while both stay at least `B^floor`, or tells that there is none to make.
    /// It may go on for as long as they are longer than `enough` limbs.
    pub(super) fn step(&mut self, floor: usize, enough: usize) -> Result<bool> {
        let (mut len, mut progressed) = (self.len(), false);
        let mut scratch = Scratch::<u64, 96>::new();
        let (mut a, rest) = scratch.take(3 * len)?.split_at_mut(len);
        let (b, mut next) = rest.split_at_mut(len);
        slices::copy_padded(a, &self.pair[0]);
        slices::copy_padded(b, &self.pair[1]);
        while len > enough {
            let m = top_steps(&a[..len], &b[..len], floor);
            if m[0][1] | m[1][0] == 0 {
                break;
            }
            // Neither difference is negative or longer than its terms, so the carries cancel.
            kernel::mul_limb(&mut next[..len], &a[..len], m[1][1]);
            kernel::sum_mul_limb::<true>(&mut next[..len], &b[..len], m[0][1]);
            kernel::mul_limb_assign(&mut b[..len], m[0][0], 0);
            kernel::sum_mul_limb::<true>(&mut b[..len], &a[..len], m[1][0]);
            swap(&mut a, &mut next);
            while a[len - 1] | b[len - 1] == 0 {
                len -= 1;
            }
            for row in self.rows.iter_mut() {
                combine(row, m, &mut self.spare)?;
            }
            progressed = true;
        }
        if !progressed {
            return self.divide(floor);
        }
        self.pair[0].set(&a[..len])?;
        self.pair[1].set(&b[..len]).map(|()| true)
    }

    fn divide(&mut self, floor: usize) -> Result<bool> {
        let larger = usize::from(self.pair[0] < self.pair[1]);
        let divisor = &self.pair[1 - larger];
        if divisor.len() <= floor {
            return Ok(false);
        }
        let (mut quotient, mut remainder) = self.pair[larger].div_rem(divisor)?;
        if remainder.len() <= floor {
            quotient.sub_assign(&[1])?;
            remainder.add_assign(divisor)?;
        }
        self.pair[larger] = remainder;
        for row in self.rows.iter_mut() {
            let multiple = row[larger].times(&quotient)?;
            row[1 - larger].add_assign(&multiple)?;
        }
        Ok(!quotient.is_zero())
    }
}

/// `(x, y) = (x·m₀₀ + y·m₁₀, y·m₁₁ + x·m₀₁)`.
#[inline(always)]
fn combine([x, y]: &mut Row, m: Words, spare: &mut Nat) -> Result {
    /// Adds `a·factor` to the low limbs of `out`. Its two limbs above take that carry and `carried`.
    #[inline(always)]
    fn add_multiple(out: &mut [u64], carried: u64, a: &[u64], factor: u64) {
        let carry = kernel::sum_mul_limb::<false>(&mut out[..a.len()], a, factor);
        (out[a.len() + 1], out[a.len()]) = split(u128::from(carried) + u128::from(carry));
    }
    let len = x.len().max(y.len());
    x.update(
        len,
        #[inline(always)]
        |x| {
            y.update(
                len + 2,
                #[inline(always)]
                |y| {
                    spare.overwrite(
                        len + 2,
                        #[inline(always)]
                        |out| {
                            let carried = kernel::mul_limb(&mut out[..len], x, m[0][0]);
                            add_multiple(out, carried, &y[..len], m[1][0]);
                            let carried = kernel::mul_limb_assign(&mut y[..len], m[1][1], 0);
                            add_multiple(y, carried, x, m[0][1]);
                            Ok(())
                        },
                    )
                },
            )
        },
    )???;
    swap(x, spare);
    Ok(())
}
