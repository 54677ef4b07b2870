//! Hashes. A decimal hashes as its value modulo a prime, so its scale makes no difference.

use core::hash::{Hash, Hasher};

use super::Int;
use super::random::next_random;
use crate::kernel::word::Divisor1;
use crate::nat::div;

/// The largest prime below 2^64.
const PRIME: u64 = u64::MAX - 58;
const BY_PRIME: Divisor1 = Divisor1::constant(PRIME);
/// `PRIME` ends in 7, so this is the inverse of 10.
const TENTH: u64 = ((7 * PRIME as u128 + 1) / 10) as u64;

impl Int {
    /// The hash of `self · 10^-scale`.
    pub(crate) fn hash_at_scale(&self, scale: u64) -> u64 {
        let residue = BY_PRIME.times_power(div::limb::rem(&self.magnitude, BY_PRIME), TENTH, scale);
        next_random(&mut if self.negative { !residue } else { residue })
    }
}

impl Hash for Int {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.negative, &*self.magnitude).hash(state);
    }
}
