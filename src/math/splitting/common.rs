//! The factor that the numerator of a run of terms has in common with the denominator of the next.
//!
//! Cancelling it before the two are joined shortens all three numbers of the joined run. It is the same for all
//! runs of one length, so one reciprocal divides them all.
//!
//! The series is that of the arcs. The numerators of `n` terms hold `2n − 2` whole numbers in a row. The denominators
//! hold as many threes as there are terms, and of `6n − 6` numbers in a row, those that are prime to 6.

use crate::error::Result;
use crate::host::Scratch;
use crate::nat::mul::Factor;
use crate::nat::mul::transform::Spectrum;
use crate::nat::{Nat, div, sequences, slices};

/// The [`super::Factors`] of the arcs.
#[inline]
pub fn arc_factors(k: u64) -> (u128, u128) {
    let k = u128::from(k);
    (if k == 1 { 8 } else { 8 * (k - 1) * (2 * k - 3) }, 3 * (6 * k - 5) * (6 * k - 1))
}

/// The depths of the runs that are divided, in a tree of depth `top`. The factor of shorter runs is too small,
/// and near the top too little work is left. A division at every level would not repay either.
pub fn depths(leaf_len: u64, top: usize) -> impl Iterator<Item = usize> + Clone {
    let first = 256u64.div_ceil(leaf_len).next_power_of_two().ilog2() as usize;
    (first..top.saturating_sub(1)).step_by(2)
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
    /// For runs of `len` terms, and numbers of at most `most_limbs`. Shorter runs were divided at the `earlier`
    /// lengths, of which each is at most half the next.
    pub fn new(
        len: u64,
        earlier: impl Iterator<Item = u64> + Clone,
        most_limbs: usize,
    ) -> Result<Self> {
        let factor = sequences::of_odd_primes(2 * len, |prime| {
            // Of two runs that are joined, one keeps its factor and the other loses all that it still had.
            let (mut lost, mut joined_len) = (0, 1);
            for len in earlier.clone() {
                (lost, joined_len) = (lost * (len / joined_len) + count(prime, len), 2 * len);
            }
            count(prime, len) - lost * (len / joined_len)
        })?;
        let point = most_limbs + 2;
        let reciprocal = Nat::build(point - factor.len() + 2, |out| {
            div::estimate(out, &[1], 64 * point as i64, &factor)
        })?;
        let spectrum = Factor::prepare(&reciprocal, 2 * reciprocal.len() + 2)?;
        Ok(Self { bits: factor.bit_length() - 1, limbs: factor.len(), reciprocal, point, spectrum })
    }

    /// For a multiple of the factor, other than zero.
    #[inline(never)]
    pub fn remove_from(&self, x: &mut Nat) -> Result {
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

/// How often the numerator and the denominator of `len` terms both surely have `prime`. Of any six multiples in a
/// row two are prime to 6, and of any four one is.
fn count(prime: u64, len: u64) -> u64 {
    let (mut count, mut multiples) = (0, 6 * (len - 1) / prime);
    while multiples > 3 {
        count += 2 * (multiples / 6) + u64::from(multiples % 6 >= 4);
        multiples /= prime;
    }
    count
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::{Random, big};

    /// The powers of each prime, counted in the series of the arcs, in runs that start anywhere.
    #[test]
    fn every_run_has_the_factor() {
        let times = |prime: u64, x: u64| {
            (1..).take_while(|&e| x.is_multiple_of(prime.pow(e))).count() as u64
        };
        for (prime, len) in
            [3, 5, 7, 11, 31, 97].into_iter().flat_map(|p| (1..130).map(move |len| (p, len)))
        {
            let above = |k: u64| times(prime, arc_factors(k).0 as u64);
            let below = |k: u64| times(prime, arc_factors(k).1 as u64);
            for terms in (0..130).map(|start| start + 1..=start + len) {
                assert!(terms.clone().map(above).sum::<u64>() >= count(prime, len));
                assert!(terms.map(below).sum::<u64>() >= count(prime, len));
            }
            assert!(count(prime, 2 * len) >= 2 * count(prime, len));
        }
    }

    #[test]
    fn multiples_of_any_length_are_divided_exactly() {
        let mut random = Random::new(59);
        for (len, earlier, most_limbs) in
            [(40, None, 30), (600, None, 700), (2400, Some(600), 2000)]
        {
            let common = Common::new(len, earlier.into_iter(), most_limbs).unwrap();
            let is_prime = |n: &u64| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
            let factor = |len: u64| -> BigUint {
                (3..2 * len)
                    .filter(is_prime)
                    .map(|p| BigUint::from(p).pow(count(p, len) as u32))
                    .product()
            };
            let factor = factor(len) / earlier.map_or(1u32.into(), |len| factor(len).pow(2));
            let longest = most_limbs - common.limbs;
            for limbs in [1, 2, longest / 2, longest - 1, longest] {
                for quotient in
                    [big(&random.limbs(limbs)).max(1u32.into()), big(&vec![u64::MAX; limbs])]
                {
                    let mut x = Nat::copy_of(&(&quotient * &factor).to_u64_digits()).unwrap();
                    common.remove_from(&mut x).unwrap();
                    assert_eq!(big(&x), quotient, "{len} {limbs}");
                }
            }
        }
    }
}
