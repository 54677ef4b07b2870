//! Sums of series by binary splitting.
//!
//! The terms are gathered into one fraction, half by half. Most of the work is then in a few
//! balanced products, where adding term after term would be quadratic.
//!
//! An exact fraction of all the terms would be several times longer than the precision. So only a few pieces are
//! summed exactly, and these are joined by Horner's rule, each to the precision that its weight calls for.

mod common;
mod powers;
mod terms;
#[cfg(test)]
mod tests;
mod tree;
mod words;

use core::array::from_fn;
use core::mem::take;

pub use common::arc_factors;
use terms::Run;
pub use terms::{Factors, Series, Weight};
use tree::Tree;

use super::ball::Ball;
use crate::error::Result;
use crate::host::{as_len, check_addressable, progress};
use crate::int::Int;
use crate::nat::Nat;
use crate::nat::mul::team_for;
use crate::thresholds::Threshold;

/// The fewest terms that are added one by one.
const LEAF_TERMS: u64 = 12;
const MOST_PIECES: usize = 16;
/// Longer products use the threads well by themselves, and two at once would double the memory.
pub const MOST_SIDE_BY_SIDE_BITS: u64 = 50_000_000;

/// A numerator and a denominator.
pub type Fraction = (Ball, Ball);

impl Series<'_> {
    /// The sum, with the first term positive, as a fraction whose parts have `bits` significant bits each. If the
    /// terms cancel, their ratio has that many after the point.
    pub fn fraction(self, factors: impl Factors, bits: i64) -> Result<Fraction> {
        let [fraction] = fractions(&[self], factors, false, bits)?;
        Ok(fraction)
    }

    /// To `bits` significant bits.
    pub fn sum(self, factors: impl Factors, bits: i64) -> Result<Ball> {
        let (numerator, denominator) = self.fraction(factors, bits + 4)?;
        numerator.div(&denominator)
    }
}

/// [`Series::fraction`] of up to `N` series, of which the first has the most terms. The products of their `factors`
/// are made only once. If they are [`arc_factors`], saying so makes them shorter.
pub fn fractions<const N: usize>(
    series: &[Series],
    factors: impl Factors,
    are_arc_factors: bool,
    bits: i64,
) -> Result<[Fraction; N]> {
    let terms = series[0].terms;
    let bits_per_term = series[0].bits_per_term(factors(terms).1);
    let leaves =
        terms.div_ceil((Threshold::SplitSeries.get() as u64 / bits_per_term).max(LEAF_TERMS));
    let levels = leaves.next_power_of_two().ilog2() as usize;
    let leaf_len = terms.div_ceil(1 << levels);
    let exact_bits = terms * bits_per_term;
    check_addressable(exact_bits / 64)?;
    progress::expect((levels * series.len()) as f64, as_len(exact_bits / 64));
    let _team = team_for(as_len(exact_bits / 64 * (levels * series.len()) as u64))?;

    let piece_bits = (bits as u64 * 2 / 3).max(Threshold::SeriesInPieces.get() as u64);
    let pieces = exact_bits.div_ceil(piece_bits).min(MOST_PIECES as u64).next_power_of_two();
    let depth = levels.saturating_sub(pieces.ilog2() as usize);
    let count = terms.div_ceil(leaf_len << depth) as usize;
    let mut tree = Tree::<_, N>::new(series, factors, leaf_len, depth)?;
    if are_arc_factors {
        tree.prepare_commons()?;
    }
    let mut pieces: [Run<N>; MOST_PIECES] = from_fn(|_| Run::EMPTY);
    tree.sum_pieces(&mut pieces[..count], 0)?;

    let mut fractions = from_fn(|_| (Ball::UNKNOWN, Ball::UNKNOWN));
    for (index, fraction) in fractions[..series.len()].iter_mut().enumerate() {
        let (numerator, denominator) = from_piece(&tree, index, &mut pieces, 0, bits + 64)?;
        *fraction = (numerator.with_precision(bits)?, denominator.with_precision(bits)?);
    }
    Ok(fractions)
}

/// The terms of one series from its piece `at` on, to `bits` bits after the point. Later pieces weigh less, and need
/// less.
fn from_piece<const N: usize>(
    tree: &Tree<impl Factors, N>,
    index: usize,
    pieces: &mut [Run<N>],
    at: usize,
    mut bits: i64,
) -> Result<Fraction> {
    let (part, piece) = (tree.part(index), &mut pieces[at]);
    let (series, start) = (part.series, at as u64 * tree.piece_len());
    let count = series.count(start, start + tree.piece_len());
    let shift = -((series.shift * count) as i64);
    let sum = Ball::exact(take(&mut piece.sums[index])).shifted(shift)?;
    let denominator = exact(part.y_powers.times(&piece.denominator, &[1], count)?);
    if start + count == series.terms {
        return Ok((sum, denominator));
    }
    if at == 0 && !sum.mid.is_zero() {
        // The sum is about as large as its first piece, or else has lost its size by cancelling.
        bits += (denominator.log2_above() - sum.log2_above()).max(0.0) as i64;
    }
    let ratio = exact(part.x_powers.times(&piece.numerator, &[1], count)?).shifted(shift)?;
    let later_bits = bits + 8 + (ratio.log2_above() - denominator.log2_above()) as i64;
    let later = {
        let (numerator, denominator) = from_piece(tree, index, pieces, at + 1, later_bits)?;
        numerator.cut(later_bits + 8 - denominator.log2_above() as i64)?.div(&denominator)?
    };
    let flips = series.alternating && count % 2 == 1;
    Ok((sum.add(&later.mul(&ratio)?.negated_if(flips))?, denominator))
}

pub fn exact(magnitude: Nat) -> Ball {
    Ball::exact(Int::from_parts(false, magnitude))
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
