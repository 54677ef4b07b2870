//! The sieve of Eratosthenes, on one bit for each odd number.

use crate::error::Result;
use crate::host::Buffer;
use crate::host::progress::Pace;

pub struct Sieve {
    /// Bit `i` is set if `2i + 1` is prime.
    bits: Buffer<u64>,
    bound: u64,
}

impl Sieve {
    pub fn up_to(bound: u64) -> Result<Self> {
        let count = bound.div_ceil(2) as usize;
        let mut bits = Buffer::new(count / 64 + 1)?;
        bits.fill(u64::MAX);
        bits[0] &= !1;
        let mut pace = Pace::default();
        for prime in (3..=bound.isqrt() as usize).step_by(2) {
            if bits[prime / 128] >> (prime / 2 % 64) & 1 == 1 {
                for i in (prime * prime / 2..count).step_by(prime) {
                    pace.tick(2)?;
                    bits[i / 64] &= !(1 << (i % 64));
                }
            }
        }
        Ok(Self { bits, bound })
    }

    pub fn odd_primes(&self) -> impl Iterator<Item = u64> {
        let in_word = |(i, &word): (u64, &u64)| {
            let nonzero = |word: u64| (word != 0).then_some(word);
            core::iter::successors(nonzero(word), move |&word| nonzero(word & (word - 1)))
                .map(move |word| 128 * i + 2 * u64::from(word.trailing_zeros()) + 1)
        };
        (0..).zip(self.bits.iter()).flat_map(in_word).take_while(|&prime| prime <= self.bound)
    }
}
