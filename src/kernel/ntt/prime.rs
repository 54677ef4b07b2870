//! The transform's primes, and scalar arithmetic modulo them.

/// A prime just under 2^50 that is 1 modulo 2^32.
pub struct Prime {
    pub value: u64,
    /// `value`^-1 modulo 2^64.
    pub inverse: u64,
    /// `−value` modulo 2^64.
    #[cfg(target_arch = "x86_64")]
    pub negated: u64,
    /// `2^113 / value`, for Barrett reduction.
    barrett: u64,
    /// `roots[i]` has order `2^(i + 2)`, and is a square root of `roots[i − 1]`.
    pub roots: [u64; LONGEST_LOG - 1],
}

/// The longest transform has 2^32 points.
pub const LONGEST_LOG: usize = 32;

pub static PRIMES: [Prime; 5] = [
    Prime::new(0x3_fff3_0000_0001),
    Prime::new(0x3_ffed_0000_0001),
    Prime::new(0x3_ffeb_0000_0001),
    Prime::new(0x3_ffc1_0000_0001),
    Prime::new(0x3_ffc0_0000_0001),
];

/// The inverse, modulo prime `k`, of the product of the others among the first `count`.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub const fn inverse_of_others(k: usize, count: usize) -> u64 {
    let (mut product, mut j) = (1, 0);
    while j < count {
        if j != k {
            product = PRIMES[k].mul(product, PRIMES[j].value);
        }
        j += 1;
    }
    PRIMES[k].invert(product)
}

impl Prime {
    const fn new(value: u64) -> Self {
        let mut prime = Self {
            value,
            // `(1 + k·2^32)·(1 − k·2^32)` is 1 modulo 2^64.
            inverse: 2u64.wrapping_sub(value),
            #[cfg(target_arch = "x86_64")]
            negated: value.wrapping_neg(),
            barrett: ((1 << 113) / value as u128) as u64,
            roots: [0; _],
        };
        let mut non_residue = 2;
        while prime.pow(non_residue, value / 2) == 1 {
            non_residue += 1;
        }
        let mut i = 0;
        while i < prime.roots.len() {
            prime.roots[i] = prime.pow(non_residue, value >> (i + 2));
            i += 1;
        }
        prime
    }

    /// The product of two values below 2^50, reduced.
    pub const fn mul(&self, a: u64, b: u64) -> u64 {
        // The estimate is at most one too small.
        let product = a as u128 * b as u128;
        let quotient = (((product >> 36) as u64 as u128 * self.barrett as u128) >> 77) as u64;
        let rest = (product as u64).wrapping_sub(quotient.wrapping_mul(self.value));
        if rest >= self.value { rest - self.value } else { rest }
    }

    /// `a / 2^count`, for a count up to [`LONGEST_LOG`].
    pub const fn halved(&self, a: u64, count: usize) -> u64 {
        self.mul(a, self.value - (self.value >> count))
    }

    pub const fn pow(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    pub const fn invert(&self, a: u64) -> u64 {
        self.pow(a, self.value - 2)
    }

    /// Entry `index` of the bit-reversed table of roots: the product of `roots[i]` over its bits.
    pub fn root(&self, mut index: usize) -> u64 {
        let mut root = 1;
        while index != 0 {
            root = self.mul(root, self.roots[index.trailing_zeros() as usize]);
            index &= index - 1;
        }
        root
    }
}
