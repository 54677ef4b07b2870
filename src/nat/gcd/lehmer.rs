//! Single steps: about a limb's worth from the top two limbs, or else one quotient.

use core::hint::select_unpredictable;
use core::mem::swap;

use super::State;
use crate::error::Result;
use crate::kernel;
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

impl State<'_> {
    /// Makes some progress while both stay at least `B^floor`, or tells that there is none to make.
    pub(super) fn step(&mut self, floor: usize) -> Result<bool> {
        let [a, b] = &self.pair;
        let m = if let (Some(a), Some(b), 0) = (a.to_u64(), b.to_u64(), floor) {
            word_steps(a, b, 1)
        } else {
            let low = a
                .bit_length()
                .max(b.bit_length())
                .saturating_sub(128)
                .max(64 * floor.saturating_sub(1) as u64);
            let top = |x: &[u64]| {
                kernel::word::join(slices::bits_at(x, low + 64), slices::bits_at(x, low))
            };
            two_word_steps(top(a), top(b))
        };
        if m == IDENTITY {
            return self.divide(floor);
        }
        combine::<true>(&mut self.pair, [[m[1][1], m[1][0]], [m[0][1], m[0][0]]], &mut self.spare)?;
        for row in self.rows.iter_mut() {
            combine::<false>(row, m, &mut self.spare)?;
        }
        Ok(true)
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

/// `(x, y) = (x·m₀₀ ± y·m₁₀, y·m₁₁ ± x·m₀₁)`, neither of which is negative.
#[inline(always)]
fn combine<const SUB: bool>([x, y]: &mut [Nat; 2], m: Words, spare: &mut Nat) -> Result {
    let len = x.len().max(y.len());
    // Two more limbs hold a sum. A difference is no longer than its terms.
    let above = if SUB { 0 } else { 2 };
    let finish = |out: &mut [u64], first: u64, second: u64| {
        if let [.., low, high] = &mut out[len..] {
            (*high, *low) = kernel::word::split(u128::from(first) + u128::from(second));
        }
    };
    x.update(
        len,
        #[inline(always)]
        |x| {
            y.update(
                len + above,
                #[inline(always)]
                |y| {
                    spare.overwrite(
                        len + above,
                        #[inline(always)]
                        |out| {
                            let first = kernel::mul_limb(&mut out[..len], x, m[0][0]);
                            let second =
                                kernel::sum_mul_limb::<SUB>(&mut out[..len], &y[..len], m[1][0]);
                            finish(out, first, second);
                            let first = kernel::mul_limb_assign(&mut y[..len], m[1][1], 0);
                            let second = kernel::sum_mul_limb::<SUB>(&mut y[..len], x, m[0][1]);
                            finish(y, first, second);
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
