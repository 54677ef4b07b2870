//! Exact sums of long runs of terms, each joined from its two halves.

use core::array::from_fn;

use super::MOST_SIDE_BY_SIDE_BITS;
use super::common::{self, Common};
use super::powers::{Powers, product};
use super::terms::{Factors, Run, Series};
use crate::error::Result;
use crate::host::{as_len, threads};
use crate::int::{Int, Signed};
use crate::nat::Nat;
use crate::thresholds::Threshold;

/// A series, and the powers of its constants.
pub struct Part<'a> {
    pub series: Series<'a>,
    pub x_powers: Powers<'a>,
    pub y_powers: Powers<'a>,
}

pub struct Tree<'a, F, const N: usize> {
    series: &'a [Series<'a>],
    parts: [Option<Part<'a>>; N],
    factors: F,
    /// Those of the longest series.
    terms: u64,
    bits_per_term: u64,
    leaf_len: u64,
    /// That of a piece.
    depth: usize,
    /// The depths at which runs lose a common factor.
    commons: [Option<(usize, Common)>; 8],
}

impl<'a, F: Factors, const N: usize> Tree<'a, F, N> {
    /// For pieces of `leaf_len·2^depth` terms.
    pub fn new(series: &'a [Series<'a>], factors: F, leaf_len: u64, depth: usize) -> Result<Self> {
        let terms = series[0].terms;
        assert!(series.len() <= N && series.iter().all(|one| (1..=terms).contains(&one.terms)));
        let mut parts = from_fn(|_| None);
        for (part, &series) in parts.iter_mut().zip(series) {
            let longest_run = (leaf_len << depth).min(series.terms - 1);
            let x_powers = Powers::new(series.x, leaf_len, longest_run)?;
            let y_powers = Powers::new(series.y, leaf_len, longest_run)?;
            *part = Some(Part { series, x_powers, y_powers });
        }
        let bits_per_term = series[0].bits_per_term(factors(terms).1);
        let commons = [const { None }; _];
        Ok(Self { series, parts, factors, terms, bits_per_term, leaf_len, depth, commons })
    }

    pub fn part(&self, index: usize) -> &Part<'a> {
        self.parts[index].as_ref().expect("each series has a part")
    }

    pub fn piece_len(&self) -> u64 {
        self.leaf_len << self.depth
    }

    pub fn prepare_commons(&mut self) -> Result {
        let (leaf_len, top) = (self.leaf_len, self.depth);
        let factor_bits = u64::from((self.factors)(self.terms).1.ilog2()) + 1;
        let (mut lost_bits, mut joined_len) = (0, 1);
        for (slot, depth) in self.commons.iter_mut().zip(common::depths(leaf_len, top)) {
            let len = leaf_len << depth;
            lost_bits *= len / joined_len;
            let most_limbs = as_len((len * factor_bits - lost_bits) / 64) + 2;
            let earlier = common::depths(leaf_len, top).take_while(|&at| at < depth);
            let common = Common::new(len, earlier.map(|at| leaf_len << at), most_limbs)?;
            (lost_bits, joined_len) = (2 * lost_bits + common.bits, 2 * len);
            *slot = Some((depth, common));
        }
        Ok(())
    }

    /// The `pieces` that follow term `start`.
    pub fn sum_pieces(&self, pieces: &mut [Run<N>], start: u64) -> Result {
        if let [piece] = pieces {
            *piece = self.run(start, self.depth)?;
            return Ok(());
        }
        let bits = pieces.len() as u64 * self.piece_len() * self.bits_per_term;
        let (left, right) = pieces.split_at_mut(pieces.len() / 2);
        let middle = start + left.len() as u64 * self.piece_len();
        threads::join(
            bits >= Threshold::ParallelSeries.get() as u64,
            || self.sum_pieces(left, start),
            || self.sum_pieces(right, middle),
        )
        .map(drop)
    }

    /// Up to `leaf_len·2^depth` terms after term `start`.
    fn run(&self, start: u64, depth: usize) -> Result<Run<N>> {
        let end = (start + (self.leaf_len << depth)).min(self.terms);
        let Some(below) = depth.checked_sub(1) else {
            return Run::of_terms(self.series, &self.factors, start, end);
        };
        let middle = start + (self.leaf_len << below);
        if middle >= end {
            return self.run(start, below);
        }
        let (mut left, mut right) = threads::join(
            (end - start) * self.bits_per_term >= Threshold::ParallelSeries.get() as u64,
            || self.run(start, below),
            || self.run(middle, below),
        )?;
        if let Some((_, common)) = self.commons.iter().flatten().find(|(at, _)| *at == below)
            && end - start == self.leaf_len << depth
        {
            threads::join(
                self.repays_side_by_side(end - start),
                || common.remove_from(&mut left.numerator),
                || common.remove_from(&mut right.denominator),
            )?;
        }
        self.joined(&left, &right, [start, middle, end])
    }

    /// Out of line, to keep the frames of the recursion small.
    #[inline(never)]
    fn joined(&self, left: &Run<N>, right: &Run<N>, bounds: [u64; 3]) -> Result<Run<N>> {
        let [start, middle, end] = bounds;
        let side_by_side = self.repays_side_by_side(end - start);
        let mut run = Run::EMPTY;
        for (i, Part { series, x_powers, y_powers }) in self.parts.iter().flatten().enumerate() {
            let (left_sum, right_sum) = (&left.sums[i], &right.sums[i]);
            let (left_count, right_count) =
                (series.count(start, middle), series.count(middle, end));
            let (earlier, later) = threads::join(
                side_by_side,
                || y_powers.times(&left_sum.magnitude, &right.denominator, right_count),
                || x_powers.times(&right_sum.magnitude, &left.numerator, left_count),
            )?;
            let shift = (series.shift * right_count) as i64;
            let earlier = if shift == 0 { earlier } else { Nat::shifted(&earlier, shift)? };
            let negative = right_sum.negative != (series.alternating && left_count % 2 == 1);
            run.sums[i] = Int::from_parts(left_sum.negative, earlier);
            run.sums[i].accumulate(Signed { limbs: &later, negative })?;
        }
        // No term follows the last run, so its numerator is never used.
        let right_numerator: &[u64] = if end < self.terms { &right.numerator } else { &[] };
        (run.numerator, run.denominator) = threads::join(
            side_by_side,
            || product(&left.numerator, right_numerator),
            || left.denominator.times(&right.denominator),
        )?;
        Ok(run)
    }

    /// Whether two products for a run of so many terms should have a thread each.
    fn repays_side_by_side(&self, terms: u64) -> bool {
        (Threshold::ParallelSeries.get() as u64..MOST_SIDE_BY_SIDE_BITS)
            .contains(&(terms * self.bits_per_term))
    }
}
