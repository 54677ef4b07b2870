//! Horner's rule for terms whose factors fit two limbs each. One pass over the limbs takes in a whole term.

use core::iter::Peekable;

use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::int::Int;
use crate::kernel::word::{not_unrolled, split, wide_mul};
use crate::nat::{Nat, slices};

/// The weight of a term, and the size of its ratio to the one before.
#[derive(Clone, Copy)]
pub struct Term {
    pub weight: u128,
    pub above: u128,
    pub below: u128,
}

impl Term {
    /// This term and the `earlier` one as a single term, if their ratios are reciprocals and it fits a limb.
    ///
    /// With `v` for all that follows, `(1 ± (weight ± v) / below) / b` is `(below ± weight + v) / (below·b)`.
    #[inline]
    fn joined_to(self, earlier: Self, alternating: bool) -> Option<Self> {
        if (self.above, earlier.above, earlier.weight) != (1, 1, 1) {
            return None;
        }
        let limb = |x: u128| u64::try_from(x).ok();
        let (weight, below) = (limb(self.weight)?, limb(self.below)?);
        let weight =
            if alternating { below.checked_sub(weight)? } else { below.checked_add(weight)? };
        let below = below.checked_mul(limb(earlier.below)?)?;
        Some(Self { weight: weight.into(), above: 1, below: below.into() })
    }
}

/// As many of the next terms as make a single one, and their count.
#[inline]
fn next_group(
    terms: &mut Peekable<impl Iterator<Item = Term>>,
    alternating: bool,
) -> Option<(Term, u64)> {
    let (mut group, mut size) = (terms.next()?, 1);
    while let Some(both) = terms.peek().and_then(|&earlier| group.joined_to(earlier, alternating)) {
        (group, size) = (both, size + 1);
        terms.next();
    }
    Some((group, size))
}

/// The sum of `count` terms, with the first positive, as a fraction whose denominator has lost `twos` factors of 2.
///
/// The terms come from the last back, and none has a part larger than the `last` has.
pub fn sum(
    last: Term,
    terms: impl Iterator<Item = Term>,
    count: u64,
    alternating: bool,
    twos: u64,
) -> Result<(Int, Nat)> {
    let bits = |x: u128| u64::from(128 - x.leading_zeros());
    // Each of `n` terms is a weight times `n` factors, and their sum has a sign.
    let (growth, start) = (bits(last.above | last.below), bits(last.weight) + bits(count.into()));
    let len_for = |n: u64| as_len((start + n * growth) / 64 + 1);
    let take_in = match ((last.weight | last.above) >> 64, last.below >> 64) {
        (0, 0) => take_in::<false, false>,
        (0, _) => take_in::<false, true>,
        _ => take_in::<true, true>,
    };
    let mut scratch = Scratch::<u64>::new();
    let (sum, denominator) = scratch.zeros(2 * len_for(count))?.split_at_mut(len_for(count));
    denominator[0] = 1;
    let terms = terms.inspect(|term| {
        debug_assert!(
            term.weight <= last.weight && term.above <= last.above && term.below <= last.below
        );
    });
    let (mut len, mut taken, mut terms) = (1, 0, terms.peekable());
    while let Some((group, size)) = next_group(&mut terms, alternating) {
        taken += size;
        while len < len_for(taken) {
            sum[len] = if slices::is_negative(&sum[..len]) { u64::MAX } else { 0 };
            len += 1;
        }
        take_in(&mut sum[..len], &mut denominator[..len], group, alternating && size % 2 == 1);
    }
    let negative = slices::is_negative(sum);
    if negative {
        slices::negate(sum);
    }
    let sum = Int::from_parts(negative, Nat::copy_of(slices::trimmed(sum))?);
    Ok((sum, Nat::shifted(slices::trimmed(denominator), -(twos as i64))?))
}

/// `sum = (denominator·weight ± sum)·above`, in two's complement, and `denominator = denominator·below`.
fn take_in<const WIDE_ABOVE: bool, const WIDE_BELOW: bool>(
    sum: &mut [u64],
    denominator: &mut [u64],
    term: Term,
    subtract: bool,
) {
    let flip = if subtract { u64::MAX } else { 0 };
    let mut weighted = Multiple::<WIDE_ABOVE> { factor: term.weight, carry: subtract.into() };
    let mut above = Multiple::<WIDE_ABOVE>::new(term.above);
    let mut below = Multiple::<WIDE_BELOW>::new(term.below);
    for (sum, denominator) in sum.iter_mut().zip(denominator) {
        *sum = above.next(weighted.next(*denominator, *sum ^ flip), 0);
        *denominator = below.next(*denominator, 0);
    }
}

/// The product of a `factor` that never shrinks, after `start` and up to `end`.
pub fn product_over(start: u64, end: u64, factor: impl Fn(u64) -> u128) -> Result<Nat> {
    let largest = factor(end);
    if largest == 1 {
        return Ok(Nat::small(1));
    }
    Nat::build(as_len((end - start) * u64::from(largest.ilog2() + 1) / 64) + 3, |product| {
        let mut len = 1;
        product[0] = 1;
        for k in start + 1..=end {
            len = match largest >> 64 {
                0 => extend::<false>(product, len, factor(k)),
                _ => extend::<true>(product, len, factor(k)),
            };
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
        not_unrolled();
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
