//! The factor that the three numbers of every run of terms have in common.
//!
//! Suppose that any `n` numerators in a row, and any `n` denominators, are a multiple of the odd part of `n!²`.
//! Each term in the sum of a run of `n` has `a` numerators and `n − a` denominators, or one less at the start
//! of the series. So for each power `q` of an odd prime, it has that prime at least `2·(⌊n/q⌋ − 1)` times.
//! This is the same for all runs of one length, so one reciprocal divides them all.

use crate::error::Result;
use crate::host::Scratch;
use crate::nat::mul::Factor;
use crate::nat::mul::transform::Spectrum;
use crate::nat::{Nat, div, sequences, slices};

/// Of longer terms, the factor is too small a part to repay.
pub const MOST_BITS_PER_TERM: u64 = 90;

/// The levels of the tree, up to `top`, at which to divide. That costs most of a level's time, and saves about
/// a fifth of each level above.
pub fn depths(leaf_len: u64, top: usize) -> impl Iterator<Item = usize> {
    let first = 512u64.div_ceil(leaf_len).next_power_of_two().ilog2() as usize;
    (first.max(1)..top.saturating_sub(1)).step_by(5)
}

/// A factor, and what it takes to divide by it.
pub struct Common {
    pub bits: u64,
    limbs: usize,
    /// `B^point` over the factor.
    reciprocal: Nat,
    point: usize,
    spectrum: Option<Spectrum>,
}

impl Common {
    /// What runs of `len` terms still have, once those of `earlier_len` lost theirs. That length divides `len`,
    /// and is 1 if none did. No number to be divided is longer than `most_limbs`.
    pub fn new(len: u64, earlier_len: u64, most_limbs: usize) -> Result<Self> {
        let factor = sequences::of_odd_primes(len / 2, |prime| {
            count(prime, len) - len / earlier_len * count(prime, earlier_len)
        })?;
        let point = most_limbs + 2;
        let reciprocal = Nat::build(point - factor.len() + 2, |out| {
            div::estimate(out, &[1], 64 * point as i64, &factor)
        })?;
        let spectrum = Factor::prepare(&reciprocal, 2 * reciprocal.len() + 2)?;
        Ok(Self { bits: factor.bit_length() - 1, limbs: factor.len(), reciprocal, point, spectrum })
    }

    /// For a multiple of the factor.
    #[inline(never)]
    pub fn remove_from(&self, x: &mut Nat) -> Result {
        if x.is_zero() {
            return Ok(());
        }
        assert!(x.len() + 2 <= self.point);
        let mut room = Scratch::<u64>::new();
        let guarded = room.take(x.len() - self.limbs + 2)?;
        let reciprocal = Factor { limbs: &self.reciprocal, spectrum: self.spectrum.as_ref() };
        reciprocal.window(guarded, x, self.point - 1)?;
        // The limb after the point is within a few units of a whole number.
        slices::add_limb(guarded, 1 << 63);
        debug_assert!(guarded[0].abs_diff(1 << 63) < 8);
        x.set(slices::trimmed(&guarded[1..]))
    }
}

/// How often a run of `len` terms surely has `prime`.
fn count(prime: u64, len: u64) -> u64 {
    let (mut count, mut multiples) = (0, len / prime);
    while multiples > 1 {
        count += 2 * (multiples - 1);
        multiples /= prime;
    }
    count
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::{Random, big};

    /// The powers of each prime, counted in the series of the arcs: in every term of runs that start anywhere.
    #[test]
    fn every_term_has_the_factor() {
        let times = |prime: u64, x: u64| {
            (1..).take_while(|&e| x.is_multiple_of(prime.pow(e))).count() as u64
        };
        for (prime, len) in
            [3, 5, 7, 11, 31].into_iter().flat_map(|p| (1..130).map(move |len| (p, len)))
        {
            let above = |k: u64| if k == 1 { 0 } else { times(prime, (k - 1) * (2 * k - 3)) };
            let below = |k: u64| times(prime, 3 * (6 * k - 5) * (6 * k - 1));
            for start in 0..50 {
                let mut found: u64 = (start + 1..=start + len).map(below).sum();
                for k in start + 1..=start + len {
                    assert!(found >= count(prime, len));
                    found = found + above(k) - below(k);
                }
                assert!(found >= count(prime, len));
            }
        }
    }

    #[test]
    fn multiples_of_any_length_are_divided_exactly() {
        let mut random = Random::new(59);
        for (len, earlier_len, most_limbs) in [(40, 1, 30), (600, 1, 700), (19_200, 600, 9000)] {
            let common = Common::new(len, earlier_len, most_limbs).unwrap();
            let is_prime = |n: &u64| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
            let factor = |len: u64| -> BigUint {
                (3..len)
                    .filter(is_prime)
                    .map(|p| BigUint::from(p).pow(count(p, len) as u32))
                    .product()
            };
            let factor = factor(len) / factor(earlier_len).pow((len / earlier_len) as u32);
            let longest = most_limbs - common.limbs;
            for limbs in [0, 1, 2, longest / 2, longest - 1, longest] {
                for quotient in [big(&random.limbs(limbs)), big(&vec![u64::MAX; limbs])] {
                    let mut x = Nat::copy_of(&(&quotient * &factor).to_u64_digits()).unwrap();
                    common.remove_from(&mut x).unwrap();
                    assert_eq!(big(&x), quotient, "{len} {limbs}");
                }
            }
        }
    }
}
