//! Powers and primes modulo one odd limb.

use core::hint::select_unpredictable;

use crate::kernel::word::{divide_wide, split, wide_mul};
use crate::nat::div::limb::{inverse, rem_by};
use crate::nat::slices;

/// Holds `x` as `x·B` modulo the modulus, fully reduced.
#[derive(Clone, Copy)]
struct Montgomery {
    modulus: u64,
    inverse: u64,
}

impl Montgomery {
    #[inline]
    fn new(modulus: u64) -> Self {
        Self { modulus, inverse: inverse(modulus) }
    }

    /// For `x` below the modulus.
    #[inline]
    fn enter(self, x: u64) -> u64 {
        divide_wide(x, 0, self.modulus).1
    }

    #[inline]
    fn mul(self, a: u64, b: u64) -> u64 {
        let (high, low) = split(wide_mul(a, b));
        let excess = split(wide_mul(low.wrapping_mul(self.inverse), self.modulus)).0;
        let (difference, borrows) = high.overflowing_sub(excess);
        select_unpredictable(borrows, difference.wrapping_add(self.modulus), difference)
    }

    /// `start·base^exponent` for each base, from the low bit up. Only the squares wait for one
    /// another, so the products and the other bases take little time of their own.
    #[inline]
    fn powers<const N: usize>(self, start: u64, mut bases: [u64; N], exponent: &[u64]) -> [u64; N] {
        let mut products = [start; N];
        for (i, &limb) in exponent.iter().enumerate() {
            let bits = if i + 1 < exponent.len() { 64 } else { 64 - limb.leading_zeros() };
            for bit in 0..bits {
                for (product, base) in products.iter_mut().zip(&mut bases) {
                    let is_set = limb >> bit & 1 == 1;
                    *product = select_unpredictable(is_set, self.mul(*product, *base), *product);
                    *base = self.mul(*base, *base);
                }
            }
        }
        products
    }
}

/// `base^exponent` modulo an odd number.
pub fn power(base: &[u64], exponent: &[u64], modulus: u64) -> u64 {
    let base = match *base {
        [limb] => limb % modulus,
        _ => rem_by(base, modulus),
    };
    // A plain 1 takes the factor `B` out of the result.
    let ring = Montgomery::new(modulus);
    ring.powers(u64::from(modulus != 1), [ring.enter(base)], exponent)[0]
}

/// Whether an odd `n` above 61 is prime, by strong probable-prime tests to bases that no composite
/// of its size passes together: Jaeschke's below 2^32, and Sinclair's below 2^64.
pub fn is_prime(n: u64) -> bool {
    passes(n, [2])
        && match n {
            ..0x1_0000_0000 => passes(n, [7, 61]),
            _ => passes(n, [325, 9375, 28_178]) && passes(n, [450_775, 9_780_504, 1_795_265_022]),
        }
}

/// For bases below `n`.
fn passes<const N: usize>(n: u64, bases: [u64; N]) -> bool {
    let (ring, twos) = (Montgomery::new(n), (n - 1).trailing_zeros());
    let (one, bases) = (ring.enter(1), bases.map(|base| ring.enter(base)));
    ring.powers(one, bases, slices::trimmed(&[(n - 1) >> twos])).into_iter().all(|first| {
        let squares = core::iter::successors(Some(first), |&x| Some(ring.mul(x, x)));
        first == one || squares.take(twos as usize).any(|x| x == n - one)
    })
}
