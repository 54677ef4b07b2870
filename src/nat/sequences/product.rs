//! The product of many small factors.

use crate::error::Result;
use crate::host::progress::Pace;
use crate::host::{Scratch, as_len};
use crate::kernel;
use crate::nat::sieve::Sieve;
use crate::nat::{Nat, mul};
use crate::thresholds::Threshold;

/// Factors, packed into as few limbs as they fit in turn.
pub struct Factors<'a> {
    /// The first third holds the limbs, and the rest is room for their product.
    room: &'a mut [u64],
    full: usize,
    last: u64,
}

impl<'a> Factors<'a> {
    /// For factors that fill at most `most_limbs`. Any two limbs in a row hold over 64 bits.
    #[inline]
    pub fn new(room: &'a mut Scratch, most_limbs: usize) -> Result<Self> {
        Ok(Self { room: room.take(3 * most_limbs)?, full: 0, last: 1 })
    }

    /// For a factor that is not zero.
    #[inline]
    pub fn push(&mut self, factor: u64) {
        self.last = self.last.checked_mul(factor).unwrap_or_else(|| {
            self.room[self.full] = self.last;
            self.full += 1;
            factor
        });
    }

    /// Trimmed.
    #[inline]
    pub fn product(self) -> Result<&'a [u64]> {
        let count = self.full + 1;
        let (limbs, room) = self.room.split_at_mut(count);
        limbs[self.full] = self.last;
        let (out, spare) = room[..2 * count].split_at_mut(count);
        let len = multiply(out, limbs, spare)?;
        Ok(&out[..len])
    }
}

/// The product of the odd primes up to `last`, each to the power `exponent(prime)`.
pub fn of_odd_primes(last: u64, exponent: impl Fn(u64) -> u64) -> Result<Nat> {
    let (sieve, mut room) = (Sieve::up_to(last)?, Scratch::new());
    let powers = || sieve.odd_primes(0, last).map(|prime| (prime, exponent(prime)));
    let bits: u64 = powers().map(|(prime, count)| u64::from(prime.ilog2() + 1) * count).sum();
    let mut factors = Factors::new(&mut room, as_len(bits / 32) + 2)?;
    let mut pace = Pace::default();
    for (prime, count) in powers() {
        for _ in 0..count {
            pace.tick(4)?;
            factors.push(prime);
        }
    }
    Nat::copy_of(factors.product()?)
}

/// Writes the product of `limbs` to `out`, and returns its length. All three are equally long.
fn multiply(out: &mut [u64], limbs: &[u64], spare: &mut [u64]) -> Result<usize> {
    if limbs.len() < Threshold::HalvedProduct.get() {
        let mut len = 1;
        out[0] = limbs[0];
        for &limb in &limbs[1..] {
            out[len] = kernel::mul_limb_assign(&mut out[..len], limb, 0);
            len += usize::from(out[len] != 0);
        }
        return Ok(len);
    }
    let (first, second) = limbs.split_at(limbs.len() / 2);
    let (low, high) = spare.split_at_mut(first.len());
    let low_len = multiply(low, first, &mut out[..first.len()])?;
    let high_len = multiply(high, second, &mut out[..second.len()])?;
    let len = low_len + high_len;
    mul::mul(&mut out[..len], &low[..low_len], &high[..high_len])?;
    Ok(len - usize::from(out[len - 1] == 0))
}
