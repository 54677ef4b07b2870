//! The sieve of Eratosthenes, on one bit for each odd number.

use crate::error::Result;
use crate::host::progress::Pace;
use crate::host::{Buffer, as_len};

/// The sieve up to here is made at compile time.
const KNOWN: u64 = 1 << 16;

static KNOWN_BITS: [u64; KNOWN as usize / 128] = {
    let (mut bits, mut odd) = ([u64::MAX; _], 3);
    bits[0] &= !1;
    while odd * odd < KNOWN as usize {
        let mut i = odd * odd / 2;
        while i < KNOWN as usize / 2 {
            bits[i / 64] &= !(1 << (i % 64));
            i += odd;
        }
        odd += 2;
    }
    bits
};

/// Whether `n` is prime, if the sieve that is made at compile time reaches it.
#[inline]
pub fn look_up(n: u64) -> Option<bool> {
    let bits = KNOWN_BITS.get(as_len(n / 128))?;
    Some(if n % 2 == 1 { bits >> (n / 2 % 64) & 1 == 1 } else { n == 2 })
}

/// Bit `i` is set if `2i + 1` is prime. `None` stands for [`KNOWN_BITS`].
pub struct Sieve(Option<Buffer<u64>>);

impl Sieve {
    pub fn up_to(bound: u64) -> Result<Self> {
        if bound < KNOWN {
            return Ok(Self(None));
        }
        let mut bits = Buffer::new(as_len(bound.div_ceil(2) / 64) + 1)?;
        // So many bits are in memory.
        let count = bound.div_ceil(2) as usize;
        let mut pace = Pace::default();
        for block in bits.chunks_mut(1 << 12) {
            pace.tick(4 * block.len())?;
            block.fill(u64::MAX);
        }
        bits[0] &= !1;
        for prime in (3..=bound.isqrt() as usize).step_by(2) {
            if bits[prime / 128] >> (prime / 2 % 64) & 1 == 1 {
                for i in (prime * prime / 2..count).step_by(prime) {
                    pace.tick(2)?;
                    bits[i / 64] &= !(1 << (i % 64));
                }
            }
        }
        Ok(Self(Some(bits)))
    }

    /// Those above `above` and up to `last`, which is within the bound.
    #[inline]
    pub fn odd_primes(&self, above: u64, last: u64) -> impl Iterator<Item = u64> {
        let (bits, first) = (self.0.as_deref().unwrap_or(&KNOWN_BITS), above.div_ceil(2) as usize);
        let mut index = first / 64;
        let mut word = bits.get(index).map_or(0, |word| word & u64::MAX << (first % 64));
        core::iter::from_fn(move || {
            while word == 0 {
                index += 1;
                word = *bits.get(index)?;
            }
            let prime = 128 * index as u64 + 2 * u64::from(word.trailing_zeros()) + 1;
            word &= word - 1;
            (prime <= last).then_some(prime)
        })
    }
}
