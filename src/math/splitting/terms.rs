//! The terms of a series, and short runs of them, which are summed one by one.

use core::mem::swap;

use super::words::{self, Multiple, Term};
use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::int::Int;
use crate::nat::{Nat, slices};

/// Term `k`, from 1 up, is its weight times the product of the first `k` ratios.
/// Ratio `k` is `±numerator·x / (denominator·y·2^shift)`, with those two from `factors(k)`.
pub struct Series<'a, F> {
    pub alternating: bool,
    pub x: &'a [u64],
    pub y: &'a [u64],
    pub shift: u64,
    pub factors: F,
    /// Otherwise it is 1.
    pub weight: Option<Weight<'a>>,
    /// Whether the ratios are below 1, and those that [`super::common`] supposes.
    pub has_common_factor: bool,
}

/// `slope·k − offset`, which is positive.
#[derive(Clone, Copy)]
pub struct Weight<'a> {
    pub slope: &'a [u64],
    pub offset: &'a [u64],
}

impl Weight<'_> {
    pub(super) fn at(self, k: u64) -> Result<Nat> {
        let mut weight = Nat::product(self.slope, &[k])?;
        weight.sub_assign(self.offset)?;
        Ok(weight)
    }
}

/// A numerator and a denominator, for each `k`. Neither ever shrinks.
pub trait Factors: Fn(u64) -> (u128, u128) + Sync {}

impl<F: Fn(u64) -> (u128, u128) + Sync> Factors for F {}

/// For a run of terms: they sum to `sum / (denominator·2^(shift·len))`, counting the first as
/// positive and leaving out the ratios before the run. The numerator lacks the power of `x`, and the
/// denominator that of `y` if [`Series::keeps_y_apart`].
pub struct Run {
    pub sum: Int,
    pub numerator: Nat,
    pub denominator: Nat,
}

impl<'a, F: Factors> Series<'a, F> {
    /// With no `y`, weight or common factor.
    pub fn plain(alternating: bool, x: &'a [u64], shift: u64, factors: F) -> Self {
        Self { alternating, x, y: &[1], shift, factors, weight: None, has_common_factor: false }
    }

    /// Whether `y` is most of a denominator. One product by its power then costs less than carrying it along.
    pub(super) fn keeps_y_apart(&self) -> bool {
        slices::bit_length(self.y) > 50
    }

    /// The terms after `start` and up to `end`.
    pub(super) fn leaf(&self, start: u64, end: u64, bits_per_term: u64) -> Result<Run> {
        let (sum, mut denominator) = match self.sum_of_words(start, end) {
            Some(fraction) => fraction?,
            None => self.sum_of_long_terms(start, end, bits_per_term)?,
        };
        if self.keeps_y_apart() {
            denominator = words::product_over(start, end, |k| (self.factors)(k).1)?;
        }
        Ok(Run {
            sum,
            numerator: words::product_over(start, end, |k| (self.factors)(k).0)?,
            denominator,
        })
    }

    /// Unless a part of the last term is beyond two limbs.
    fn sum_of_words(&self, start: u64, end: u64) -> Option<Result<(Int, Nat)>> {
        let pair = |x: &[u64]| (x.len() <= 2).then(|| slices::low_pair(x));
        let power = (self.shift < 128).then(|| 1 << self.shift)?;
        let (x, y) = (pair(self.x)?, pair(self.y)?.checked_mul(power)?);
        let (slope, last_weight) = match self.weight {
            Some(Weight { slope, offset }) => {
                (pair(slope)?, pair(slope)?.checked_mul(end.into())? - pair(offset)?)
            }
            None => (0, 1),
        };
        let (above, below) = (self.factors)(end);
        let last = Term {
            weight: last_weight,
            above: above.checked_mul(x)?,
            below: below.checked_mul(y)?,
        };
        let count = end - start;
        let terms = (0..count).map(|back| {
            let (above, below) = (self.factors)(end - back);
            Term {
                weight: last_weight - slope * u128::from(back),
                above: above * x,
                below: below * y,
            }
        });
        Some(words::sum(last, terms, count, self.alternating, self.shift * count))
    }

    /// From the last back, by Horner's rule.
    fn sum_of_long_terms(&self, start: u64, end: u64, bits_per_term: u64) -> Result<(Int, Nat)> {
        let Series { alternating, x, y, shift, weight: weights, .. } = *self;
        let room = as_len((end - start) * bits_per_term / 64) + 8;
        let [mut sum, mut denominator, mut spare] = [const { Nat::ZERO }; _];
        for number in [&mut sum, &mut denominator, &mut spare] {
            number.reserve(room)?;
        }
        denominator.set_small(1);
        let mut weight = weights.map_or(Ok(Nat::small(1)), |weights| weights.at(end))?;
        let (mut negative, mut factor_room) = (false, Scratch::<u64, 16>::new());
        let factor = factor_room.take(x.len().max(y.len()) + 2)?;
        for k in (start + 1..=end).rev() {
            let (above, below) = (self.factors)(k);
            spare.set_product(&denominator, &weight)?;
            if shift != 0 {
                spare = Nat::shifted(&spare, (shift * (end - k)) as i64)?;
            }
            if negative == alternating {
                spare.add_assign(&sum)?;
                negative = false;
            } else {
                negative = spare.sub_assign(&sum)?;
            }
            sum.set_product(&spare, multiple(factor, x, above))?;
            spare.set_product(&denominator, multiple(factor, y, below))?;
            swap(&mut denominator, &mut spare);
            if let Some(Weight { slope, .. }) = weights {
                weight.sub_assign(slope)?;
            }
        }
        Ok((Int::from_parts(negative, sum), denominator))
    }
}

/// `x·factor`, trimmed, where `room` is two limbs longer than `x`.
#[inline]
fn multiple<'a>(room: &'a mut [u64], x: &[u64], factor: u128) -> &'a [u64] {
    let mut product = Multiple::<true>::new(factor);
    for (i, limb) in room[..x.len() + 2].iter_mut().enumerate() {
        *limb = product.next(x.get(i).copied().unwrap_or(0), 0);
    }
    slices::trimmed(&room[..x.len() + 2])
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;

    use super::*;
    use crate::testing::{Random, big, trials, value_of};

    /// Parts of one, two and three limbs, and ratios on both sides of 1, beside the definition.
    #[test]
    fn a_leaf_is_the_sum_of_its_terms() {
        let (mut random, mut in_words) = (Random::new(63), 0);
        for _ in trials(4000) {
            let mut part = || match random.below(5) {
                1 => Nat::small(1),
                0 => Nat::copy_of(&[u64::MAX; 2][..random.size(2)]).unwrap(),
                _ => Nat::small(u128::from(random.next()).pow(2) >> (128 - random.size(128)) | 1),
            };
            let (x, y, slope) = (part(), part(), part());
            let (alternating, shift) = (random.below(2) == 0, random.pick(&[0, 0, 1, 15, 64, 130]));
            let (degree, has_weight) = (random.below(4) as u32, random.below(2) == 0);
            let factors = |k: u64| (u128::from(k).pow(degree), u128::from(k));
            let series = Series {
                y: &y,
                weight: has_weight.then_some(Weight { slope: &slope, offset: &[] }),
                ..Series::plain(alternating, &x, shift, factors)
            };
            let start = random.size(1000) as u64 * random.pick(&[1, 1, 1, 1 << 30]) - 1;
            let end = start + random.size(40) as u64;

            let (mut sum, mut numerator, mut denominator) =
                (BigInt::ZERO, BigInt::from(1), BigInt::from(1));
            for k in start + 1..=end {
                let (below, done) = (BigInt::from(big(&y) * k), (k - start) as u32);
                let weight = if has_weight { big(&slope) * k } else { 1u32.into() };
                let sign = if alternating && done % 2 == 0 { -1 } else { 1 };
                numerator *= factors(k).0;
                sum = ((sum * &below) << shift)
                    + &numerator * BigInt::from(weight * big(&x).pow(done)) * sign;
                denominator *= if series.keeps_y_apart() { k.into() } else { below };
            }
            let run = series.leaf(start, end, 140 + shift).unwrap();
            let found =
                (value_of(&run.sum), big(&run.numerator).into(), big(&run.denominator).into());
            assert_eq!(found, (sum, numerator, denominator));
            in_words += usize::from(series.sum_of_words(start, end).is_some());
        }
        assert!(in_words > trials(4000).count() / 4);
    }
}
