//! The terms of a series, and short runs of them, which are summed one by one.

use core::mem::swap;

use super::words::{self, Multiple, Term};
use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::int::{Int, Signed};
use crate::nat::{Nat, slices};

/// Term `k`, from 1 to `terms`, is its weight times the product of the first `k` ratios.
/// Ratio `k` is `±numerator·x / (denominator·y·2^shift)`, with those two from some [`Factors`].
#[derive(Clone, Copy)]
pub struct Series<'a> {
    pub terms: u64,
    pub alternating: bool,
    pub x: &'a [u64],
    pub y: &'a [u64],
    pub shift: u64,
    /// Otherwise it is 1.
    pub weight: Option<Weight<'a>>,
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

/// A run of terms, in each of some series. The numerator and the denominator are the products of its [`Factors`].
///
/// If a series has `n` terms in the run, they come to `sum / (denominator·(y·2^shift)^n)`, counting the first as
/// positive and leaving out the ratios before the run.
pub struct Run<const N: usize> {
    pub sums: [Int; N],
    pub numerator: Nat,
    pub denominator: Nat,
}

impl<const N: usize> Run<N> {
    pub const EMPTY: Self =
        Self { sums: [const { Int::new() }; N], numerator: Nat::ZERO, denominator: Nat::ZERO };

    /// The terms after `start` and up to `end`, of which the first series has all.
    #[inline(never)]
    pub fn of_terms(
        series: &[Series],
        factors: &impl Factors,
        start: u64,
        end: u64,
    ) -> Result<Self> {
        let mut run = Self::EMPTY;
        let denominators = |after: u64| words::product_over(after, end, |k| factors(k).1);
        for (sum, series) in run.sums.iter_mut().zip(series).filter(|(_, one)| one.terms > start) {
            let last = end.min(series.terms);
            let (own_sum, numerator) = match series.sum_of_words(factors, start, last) {
                Some(found) => found?,
                None => series.sum_of_long_terms(factors, start, last)?,
            };
            *sum = own_sum;
            if last < end {
                sum.magnitude.mul_assign(&denominators(last)?)?;
            } else if *series.x == [1] {
                run.numerator = numerator;
            }
        }
        if run.numerator.is_zero() {
            run.numerator = words::product_over(start, end, |k| factors(k).0)?;
        }
        run.denominator = denominators(start)?;
        Ok(run)
    }
}

impl<'a> Series<'a> {
    /// With no `y` or weight.
    pub fn plain(terms: u64, alternating: bool, x: &'a [u64], shift: u64) -> Self {
        Self { terms, alternating, x, y: &[1], shift, weight: None }
    }

    /// How many of its terms are after `start` and up to `end`.
    pub(super) fn count(&self, start: u64, end: u64) -> u64 {
        end.min(self.terms).saturating_sub(start)
    }

    /// The most that a term adds to a denominator, given its last factor.
    pub(super) fn bits_per_term(&self, factor: u128) -> u64 {
        u64::from(factor.ilog2()) + slices::bit_length(self.y) + self.shift
    }

    /// The sum of a [`Run`], and its numerator with the power of `x`, unless a part of the last term is beyond two
    /// limbs.
    fn sum_of_words(
        &self,
        factors: &impl Factors,
        start: u64,
        end: u64,
    ) -> Option<Result<(Int, Nat)>> {
        let pair = |x: &[u64]| (x.len() <= 2).then(|| slices::low_pair(x));
        let power = (self.shift < 128).then(|| 1 << self.shift)?;
        let (x, y) = (pair(self.x)?, pair(self.y)?.checked_mul(power)?);
        let (slope, last_weight) = match self.weight {
            Some(Weight { slope, offset }) => {
                (pair(slope)?, pair(slope)?.checked_mul(end.into())? - pair(offset)?)
            }
            None => (0, 1),
        };
        let (above, below) = factors(end);
        // If the last term fits, all do.
        above.checked_mul(x).and(below.checked_mul(y))?;
        let term = |k: u64| {
            let (above, below) = factors(k);
            let weight = last_weight - slope * u128::from(end - k);
            Term { weight, above: above * x, below: below * y }
        };
        Some(words::sum(start, end, term, self.alternating))
    }

    /// As [`Self::sum_of_words`], for terms of any length.
    fn sum_of_long_terms(
        &self,
        factors: &impl Factors,
        start: u64,
        end: u64,
    ) -> Result<(Int, Nat)> {
        let Series { alternating, x, y, shift, weight: weights, .. } = *self;
        let room = as_len((end - start) * self.bits_per_term(factors(end).1) / 64) + 12;
        let (mut sum, mut numerator, mut spare) = (Int::new(), Nat::ZERO, Nat::ZERO);
        for number in [&mut sum.magnitude, &mut numerator, &mut spare] {
            number.reserve(room)?;
        }
        numerator.set_small(1);
        let mut weight = weights.map_or(Ok(Nat::ZERO), |weights| weights.at(start + 1))?;
        let mut factor_room = Scratch::<u64, 16>::new();
        let factor = factor_room.take(x.len().max(y.len()) + 2)?;
        for k in start + 1..=end {
            let (above, below) = factors(k);
            spare.set_product(&sum.magnitude, multiple(factor, y, below))?;
            if shift == 0 || spare.is_zero() {
                swap(&mut sum.magnitude, &mut spare);
            } else {
                sum.magnitude.set_shifted_left(&spare, shift)?;
            }
            spare.set_product(&numerator, multiple(factor, x, above))?;
            swap(&mut numerator, &mut spare);
            if let Some(Weight { slope, .. }) = weights {
                spare.set_product(&numerator, &weight)?;
                weight.add_assign(slope)?;
            }
            let limbs = if weights.is_some() { &spare } else { &numerator };
            sum.accumulate(Signed {
                limbs,
                negative: alternating && (k - start).is_multiple_of(2),
            })?;
        }
        Ok((sum, numerator))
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
