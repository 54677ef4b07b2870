//! Horner's rule for terms whose factors fit two limbs each. One pass over the limbs takes in a whole term.

use core::ops::Range;

use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::int::Int;
use crate::kernel::hints::few_turns;
use crate::kernel::word::{split, wide_mul};
use crate::nat::{Nat, slices};

/// The weight of a term, and the size of its ratio to the one before.
#[derive(Clone, Copy)]
pub struct Term {
    pub weight: u128,
    pub above: u128,
    pub below: u128,
}

fn bits(x: u128) -> u64 {
    u64::from(128 - x.leading_zeros())
}

/// The terms of a `range` as a single one, given that their ratios are reciprocals whose product fits a limb.
///
/// `weight / below ± 1 / (below·b)` is `(weight·b ± 1) / (below·b)`.
#[inline]
fn joined(range: Range<u64>, term: impl Fn(u64) -> Term, alternating: bool) -> Term {
    let (mut weight, mut below, mut sign) = (0u64, 1, 1);
    for k in range {
        few_turns();
        let b = term(k).below as u64;
        (weight, below) = ((weight * b).wrapping_add_signed(sign), below * b);
        sign = if alternating { -sign } else { sign };
    }
    Term { weight: weight.into(), above: 1, below: below.into() }
}

/// The sum of the terms after `start` and up to `end`, with the first positive, times the product of all that is below
/// them; and the product of all that is above.
///
/// No term has a part larger than the last has.
pub fn sum(
    start: u64,
    end: u64,
    term: impl Fn(u64) -> Term,
    alternating: bool,
) -> Result<(Int, Nat)> {
    let (last, count) = (term(end), end - start);
    let group_len = if (last.above, last.weight) == (1, 1) { 64 / bits(last.below) } else { 1 };
    // Each of `n` terms is a weight times `n` factors, and their sum has a sign.
    let weight_bits = bits(last.weight) + bits(count.into());
    let len_for = |n: u64, factor: u128| as_len((weight_bits + n * bits(factor - 1)) / 64 + 1);
    let larger = last.above.max(last.below);
    let take_in = match ((last.weight | last.above) >> 64, last.below >> 64) {
        (0, 0) => take_in::<false, false>,
        (0, _) => take_in::<false, true>,
        _ => take_in::<true, true>,
    };
    let (mut scratch, room) = (Scratch::<u64>::new(), len_for(count, larger));
    let (sum, numerator) = scratch.zeros(room + len_for(count, last.above))?.split_at_mut(room);
    numerator[0] = 1;
    // The sum is kept with the sign that makes the latest group positive.
    let (mut len, mut taken, mut is_negated) = (1, 0, false);
    while taken < count {
        let (first, is_negative) = (start + taken + 1, alternating && taken % 2 == 1);
        taken = count.min(taken + group_len.max(1));
        let group = match group_len {
            0 | 1 => term(first),
            _ => joined(first..start + taken + 1, &term, alternating),
        };
        while len < len_for(taken, larger) {
            sum[len] = if slices::is_negative(&sum[..len]) { u64::MAX } else { 0 };
            len += 1;
        }
        let numerator = &mut numerator[..len_for(taken, last.above)];
        take_in(&mut sum[..len], numerator, group, is_negative != is_negated);
        is_negated = is_negative;
    }
    let negative = slices::is_negative(sum);
    if negative {
        slices::negate(sum);
    }
    let sum = Int::from_parts(negative != is_negated, Nat::copy_of(slices::trimmed(sum))?);
    Ok((sum, Nat::copy_of(slices::trimmed(numerator))?))
}

/// `numerator = numerator·above`, and then `sum = numerator·weight ± sum·below`, in two's complement.
///
/// The numerator is no longer than the sum, and has room for its product by the weight.
fn take_in<const WIDE_ABOVE: bool, const WIDE_BELOW: bool>(
    sum: &mut [u64],
    numerator: &mut [u64],
    term: Term,
    subtract: bool,
) {
    // The negative of the sum is its complement and 1.
    let (flip, carry) = if subtract { (u64::MAX, term.below) } else { (0, 0) };
    let mut below = Multiple::<WIDE_BELOW> { factor: term.below, carry };
    let mut above = Multiple::<WIDE_ABOVE>::new(term.above);
    let mut weighted = Multiple::<WIDE_ABOVE>::new(term.weight);
    let (low, high) = sum.split_at_mut(numerator.len());
    for (sum, numerator) in low.iter_mut().zip(numerator) {
        few_turns();
        *numerator = above.next(*numerator, 0);
        *sum = below.next(*sum ^ flip, weighted.next(*numerator, 0));
    }
    for sum in high {
        few_turns();
        *sum = below.next(*sum ^ flip, 0);
    }
}

/// The product of a `factor` that never shrinks, after `start` and up to `end`.
pub fn product_over(start: u64, end: u64, factor: impl Fn(u64) -> u128) -> Result<Nat> {
    let largest = factor(end);
    if largest == 1 {
        return Ok(Nat::small(1));
    }
    let group_len = (64 / bits(largest)).max(1);
    Nat::build(as_len((end - start) * bits(largest) / 64) + 3, |product| {
        let (mut len, mut first) = (1, start + 1);
        product[0] = 1;
        while first <= end {
            let mut group = factor(first);
            for k in first + 1..(first + group_len).min(end + 1) {
                few_turns();
                group = (group as u64 * factor(k) as u64).into();
            }
            len = match largest >> 64 {
                0 => extend::<false>(product, len, group),
                _ => extend::<true>(product, len, group),
            };
            first += group_len;
        }
        product[len..].fill(0);
        Ok(())
    })
}

/// Multiplies the first `len` limbs of `x`, which has two more, and returns their new count.
#[inline]
fn extend<const WIDE: bool>(x: &mut [u64], len: usize, factor: u128) -> usize {
    let mut product = Multiple::<WIDE>::new(factor);
    for limb in &mut x[..len] {
        few_turns();
        *limb = product.next(*limb, 0);
    }
    (x[len + 1], x[len]) = split(product.carry);
    len + usize::from(product.carry != 0) + usize::from(x[len + 1] != 0)
}

/// A product that is made from the lowest limb up. The factor has two limbs if `WIDE`, and otherwise one.
pub struct Multiple<const WIDE: bool> {
    factor: u128,
    carry: u128,
}

impl<const WIDE: bool> Multiple<WIDE> {
    pub fn new(factor: u128) -> Self {
        Self { factor, carry: 0 }
    }

    /// The next limb of `x·factor + addend`, given those of `x` and the `addend`.
    #[inline]
    pub fn next(&mut self, x: u64, addend: u64) -> u64 {
        let ((factor_high, factor_low), (carry_high, carry_low)) =
            (split(self.factor), split(self.carry));
        let (high, low) =
            split(wide_mul(x, factor_low) + u128::from(addend) + u128::from(carry_low));
        self.carry = high.into();
        if WIDE {
            self.carry += wide_mul(x, factor_high) + u128::from(carry_high);
        }
        low
    }
}
