//! Sums of series by binary splitting.
//!
//! The terms are gathered into one fraction, half by half. Most of the work is then in a few
//! balanced products, where adding term after term would be quadratic.

mod common;
mod powers;
mod terms;
mod words;

use common::Common;
use powers::{Powers, product};
use terms::{Factors, Run};
pub use terms::{Series, Weight};

use super::ball::{Ball, sum_of_errors};
use crate::error::Result;
use crate::host::{as_len, check_addressable, progress, threads};
use crate::int::{Int, Signed};
use crate::nat::Nat;

/// About the size up to which terms are added one by one.
const LEAF_BITS: u64 = 2048;
/// And their count, if that is more.
const LEAF_TERMS: u64 = 12;
/// From this precision on, the longest products are cut to it.
const FEWEST_CUT_BITS: i64 = 10_000;
/// An exact sum of less than this many times the precision costs less than its cut pieces.
const LEAST_CUT_LENGTH: f64 = 1.4;
/// Bits of a partial sum that repay starting a thread.
const PARALLEL_BITS: u64 = 200_000;
/// Longer products use the threads well by themselves, and two at once would double the memory.
pub const MOST_SIDE_BY_SIDE_BITS: u64 = 50_000_000;

struct Tree<'a, F> {
    series: &'a Series<'a, F>,
    terms: u64,
    leaf_len: u64,
    x_powers: Powers<'a>,
    /// Those of the part of `y` that the denominators of runs leave out.
    y_powers: Powers<'a>,
    bits_per_term: u64,
    /// The depths at which runs lose a common factor.
    commons: [Option<(usize, Common)>; 8],
}

impl<F: Factors> Series<'_, F> {
    /// The sum of the first `terms`, with the first positive, as a numerator and a denominator of
    /// `bits` significant bits each. If the terms cancel, their ratio has that many after the point.
    pub fn fraction(&self, terms: u64, bits: i64) -> Result<(Ball, Ball)> {
        let bits_per_term =
            Nat::small((self.factors)(terms).1).times(self.y)?.bit_length() + self.shift;
        let leaves = terms.div_ceil((LEAF_BITS / bits_per_term).max(LEAF_TERMS));
        let depth = leaves.next_power_of_two().ilog2() as usize;
        let leaf_len = terms.div_ceil(1 << depth);
        check_addressable(terms * bits_per_term / 64)?;
        progress::expect(depth as f64, as_len(terms * bits_per_term / 64));
        let length = (terms * bits_per_term) as f64 / bits as f64;
        let is_cut = bits >= FEWEST_CUT_BITS && length >= LEAST_CUT_LENGTH;
        let cut_levels = if is_cut { length.log2().ceil() as usize } else { 0 };
        let (entries, depth) = (depth, depth.saturating_sub(cut_levels));
        let powers_of = |base| Powers::new(base, leaf_len, entries.min(depth + 1));
        let mut tree = Tree {
            series: self,
            terms,
            leaf_len,
            x_powers: powers_of(self.x)?,
            y_powers: powers_of(if self.keeps_y_apart() { self.y } else { &[1] })?,
            bits_per_term,
            commons: [const { None }; _],
        };
        if self.has_common_factor {
            tree.prepare_commons(depth)?;
        }
        let first = tree.piece(0, depth)?;
        // The sum is about as large as its first part, or else has lost its size by cancelling.
        let zeros = (first.denominator.bit_length() + self.shift * (leaf_len << depth).min(terms))
            .saturating_sub(first.sum.magnitude.bit_length());
        let (numerator, denominator) = tree.rest(first, 0, depth, bits + zeros as i64 + 64)?;
        Ok((numerator.with_precision(bits)?, denominator.with_precision(bits)?))
    }

    /// The sum of the first `terms`, to `bits` significant bits.
    pub fn sum(&self, terms: u64, bits: i64) -> Result<Ball> {
        let (numerator, denominator) = self.fraction(terms, bits + 4)?;
        numerator.div(&denominator)
    }
}

impl<F: Factors> Tree<'_, F> {
    /// For runs of up to that depth.
    fn prepare_commons(&mut self, top: usize) -> Result {
        let (leaf_len, mut bits_per_term) = (self.leaf_len, self.bits_per_term);
        if self.series.keeps_y_apart() {
            bits_per_term = u64::from((self.series.factors)(self.terms).1.ilog2()) + 1;
        }
        let (mut lost_bits, mut joined_len) = (0, 1);
        for (slot, depth) in self.commons.iter_mut().zip(common::depths(leaf_len, top)) {
            let len = leaf_len << depth;
            lost_bits *= len / joined_len;
            let most_limbs = as_len((len * bits_per_term - lost_bits) / 64) + 2;
            let earlier = common::depths(leaf_len, top).take_while(|&at| at < depth);
            let common = Common::new(len, earlier.map(|at| leaf_len << at), most_limbs)?;
            (lost_bits, joined_len) = (2 * lost_bits + common.bits, 2 * len);
            *slot = Some((depth, common));
        }
        Ok(())
    }

    /// All the terms after `start`, given their `first` run, as a fraction with `bits` bits after the point.
    ///
    /// Exact sums would grow several times longer than the precision. Later runs also weigh less, and need less.
    fn rest(&self, first: Run, start: u64, depth: usize, bits: i64) -> Result<(Ball, Ball)> {
        let end = (start + (self.leaf_len << depth)).min(self.terms);
        let shift = (self.series.shift * (end - start)) as i64;
        let (sum, denominator) =
            (Ball::exact(first.sum).shifted(-shift)?, exact(first.denominator));
        if end == self.terms {
            return Ok((sum, denominator));
        }
        let ratio =
            exact(self.x_powers.times(&first.numerator, &[1], end - start)?).shifted(-shift)?;
        drop(first.numerator);
        let later_bits = bits + 8 + (ratio.size() - denominator.size()) as i64;
        let later = self.rest(self.piece(end, depth)?, end, depth, later_bits)?;
        let (later_sum, later_denominator) = shortened(later, later_bits)?;
        let flips = self.series.alternating && (end - start) % 2 == 1;
        let later_sum = later_sum.mul(&ratio)?.negated_if(flips);

        let size = sum.size().max(later_sum.size() - later_denominator.size()) - denominator.size();
        let kept = (bits + size.max(0.0) as i64).max(0) + 12;
        let (sum, denominator) = (sum.with_precision(kept)?, denominator.with_precision(kept)?);
        let (sum, denominator) = threads::join(
            repays_side_by_side(kept as u64),
            || sum.mul(&later_denominator),
            || denominator.mul(&later_denominator),
        )?;
        Ok((sum.add(&later_sum)?, denominator))
    }

    /// As [`Self::run`], with the whole denominator.
    fn piece(&self, start: u64, depth: usize) -> Result<Run> {
        let (run, count) =
            (self.run(start, depth)?, (self.leaf_len << depth).min(self.terms - start));
        Ok(Run { denominator: self.y_powers.times(&run.denominator, &[1], count)?, ..run })
    }

    /// Up to `leaf_len·2^depth` terms after term `start`.
    fn run(&self, start: u64, depth: usize) -> Result<Run> {
        let end = (start + (self.leaf_len << depth)).min(self.terms);
        let Some(below) = depth.checked_sub(1) else {
            return self.series.leaf(start, end, self.bits_per_term);
        };
        let middle = start + (self.leaf_len << below);
        if middle >= end {
            return self.run(start, below);
        }
        let bits = (end - start) * self.bits_per_term;
        let (mut left, mut right) = threads::join(
            bits >= PARALLEL_BITS,
            || self.run(start, below),
            || self.run(middle, below),
        )?;
        if let Some((_, common)) = self.commons.iter().flatten().find(|(at, _)| *at == below)
            && end - start == self.leaf_len << depth
        {
            threads::join(
                repays_side_by_side(bits),
                || common.remove_from(&mut left.numerator),
                || common.remove_from(&mut right.denominator),
            )?;
        }
        let ((mut sum, numerator), (later, denominator)) = threads::join(
            repays_side_by_side(bits),
            || {
                let earlier =
                    self.y_powers.times(&left.sum.magnitude, &right.denominator, end - middle)?;
                let shift = (self.series.shift * (end - middle)) as i64;
                let earlier = if shift == 0 { earlier } else { Nat::shifted(&earlier, shift)? };
                // No term follows the last run, so its numerator is never used.
                let numerator = if end < self.terms {
                    product(&left.numerator, &right.numerator)?
                } else {
                    Nat::ZERO
                };
                Ok((Int::from_parts(left.sum.negative, earlier), numerator))
            },
            || {
                let later =
                    self.x_powers.times(&right.sum.magnitude, &left.numerator, middle - start)?;
                Ok((later, left.denominator.times(&right.denominator)?))
            },
        )?;
        let flips = self.series.alternating && (middle - start) % 2 == 1;
        sum.accumulate(Signed { limbs: &later, negative: right.sum.negative != flips })?;
        Ok(Run { sum, numerator, denominator })
    }
}

/// Whether two products of that size should have a thread each.
fn repays_side_by_side(bits: u64) -> bool {
    (PARALLEL_BITS..MOST_SIDE_BY_SIDE_BITS).contains(&bits)
}

pub fn exact(magnitude: Nat) -> Ball {
    Ball::exact(Int::from_parts(false, magnitude))
}

/// A fraction, cut to `bits` bits after the point. The numerator takes over the denominator's error, which
/// would otherwise spoil all that the denominator multiplies.
fn shortened((numerator, denominator): (Ball, Ball), bits: i64) -> Result<(Ball, Ball)> {
    let kept = (bits as f64 + numerator.size() - denominator.size()).max(0.0) as i64 + 8;
    let (numerator, denominator) =
        (numerator.with_precision(kept)?, denominator.with_precision(kept)?);
    debug_assert!(denominator.is_clear_of_zero());
    let size = sum_of_errors(numerator.size(), numerator.error);
    let error = sum_of_errors(numerator.error, size + denominator.error - denominator.size() + 2.0);
    Ok((Ball { error, ..numerator }, Ball { error: f64::NEG_INFINITY, ..denominator }))
}

/// The least `k` for which `k!·2^(k·zeros)` is surely above `2^bits`.
pub fn factorial_terms(bits: i64, zeros: f64) -> u64 {
    // `k!` is above `(k/e)^k`.
    let reaches = |k: u64| {
        k as f64 * ((k as f64).log2() - core::f64::consts::LOG2_E + zeros) > bits as f64 + 1.0
    };
    let (mut low, mut high) = (0, bits.max(0) as u64 + 8 * (1 + (-zeros).exp2() as u64));
    while high - low > 1 {
        let middle = low.midpoint(high);
        if reaches(middle) { high = middle } else { low = middle }
    }
    high
}
