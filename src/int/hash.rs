//! Hashes. A decimal hashes as its value modulo a prime, so its scale makes no difference.

use core::hash::{Hash, Hasher};

use super::Int;
use super::random::next_random;
use crate::kernel::Divisor1;
use crate::kernel::word::wide_mul;
use crate::nat::div;

/// The largest prime below 2^64.
const PRIME: u64 = u64::MAX - 58;
const BY_PRIME: Divisor1 = Divisor1::constant(PRIME);
/// `PRIME` ends in 7, so this is the inverse of 10.
const TENTH: u64 = ((7 * PRIME as u128 + 1) / 10) as u64;

/// The first powers of [`TENTH`].
static TENTHS: [u64; 65] = {
    let (mut table, mut i) = ([1; _], 1);
    while i < table.len() {
        table[i] = (table[i - 1] as u128 * TENTH as u128 % PRIME as u128) as u64;
        i += 1;
    }
    table
};

impl Int {
    /// The hash of `self · 10^exponent`.
    #[inline]
    pub(crate) fn hash_times_ten_to(&self, exponent: i64) -> u64 {
        let mut residue = div::limb::rem(&self.magnitude, BY_PRIME);
        if exponent > 0 {
            residue = BY_PRIME.times_power(residue, 10, exponent as u64);
        } else if let scale @ 1.. = exponent.unsigned_abs() {
            let factor = BY_PRIME.times_power(TENTHS[scale as usize % 64], TENTHS[64], scale / 64);
            residue = BY_PRIME.reduce(wide_mul(residue, factor));
        }
        next_random(&mut if self.negative { !residue } else { residue })
    }
}

impl Hash for Int {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.negative, &*self.magnitude).hash(state);
    }
}
