//! Hashes. A decimal hashes as its value modulo a prime, so its scale makes no difference.

use super::Int;
use super::random::next_random;
use crate::kernel::word::{Divisor1, split, wide_mul};
use crate::nat::div;

/// The largest prime below 2^64.
const PRIME: u64 = u64::MAX - 58;
const BY_PRIME: Divisor1 = Divisor1::constant(PRIME);
/// `PRIME` ends in 7, so this is the inverse of 10.
const TENTH: u64 = ((7 * PRIME as u128 + 1) / 10) as u64;

fn times(a: u64, b: u64) -> u64 {
    let (high, low) = split(wide_mul(a, b));
    BY_PRIME.step(high, low).1
}

impl Int {
    /// The hash of `self · 10^-scale`.
    pub(crate) fn hash_at_scale(&self, mut scale: u64) -> u64 {
        let (mut residue, mut power) = (div::limb::rem(&self.magnitude, BY_PRIME), TENTH);
        while scale > 0 {
            if scale & 1 == 1 {
                residue = times(residue, power);
            }
            (power, scale) = (times(power, power), scale >> 1);
        }
        next_random(&mut if self.negative { !residue } else { residue })
    }
}
