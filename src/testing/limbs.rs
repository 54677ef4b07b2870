//! Test support for the floors up to `nat`.

use num_bigint::{BigInt, BigUint};

use crate::nat::Nat;

/// `count` random trials, times `APNUM_TEST_EFFORT` if that is set.
pub fn trials(count: usize) -> std::ops::Range<usize> {
    let effort: f64 =
        std::env::var("APNUM_TEST_EFFORT").map_or(1.0, |effort| effort.parse().unwrap());
    0..(count as f64 * effort).ceil() as usize
}

pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(0xd134_2543_de82_ef95).wrapping_add(1);
        let mixed = (self.0 ^ self.0 >> 32).wrapping_mul(0xff51_afd7_ed55_8ccd);
        mixed ^ mixed >> 32
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.next() as usize % bound
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// From 1 to `most`, with every order of magnitude about as likely.
    pub fn size(&mut self, most: usize) -> usize {
        let ceiling = most.min(2 << self.below(most.ilog2() as usize + 1));
        1 + self.below(ceiling)
    }

    /// Trimmed limbs: uniform, all ones, or the long runs of ones and zeros that carries need.
    pub fn limbs(&mut self, len: usize) -> Vec<u64> {
        let (kind, mut run) = (self.below(6), 0);
        let mut limbs: Vec<u64> = (0..len)
            .map(|_| match kind {
                0 => u64::MAX,
                1 => self.pick(&[0, 1, u64::MAX, u64::MAX - 1, 1 << 63]),
                2 | 3 if self.below(len / 3 + 2) == 0 => {
                    run = !run;
                    run << self.below(64)
                }
                2 | 3 => run,
                _ => self.next(),
            })
            .collect();
        if let Some(top) = limbs.last_mut() {
            let shift = self.below(64);
            *top = (*top >> self.pick(&[0, shift])).max(1);
        }
        limbs
    }
}

/// What an output slice holds before a test writes to it.
pub fn garbage(len: usize) -> Vec<u64> {
    vec![0xdead_beef_dead_beef; len]
}

pub fn big(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

pub fn nat(value: &BigUint) -> Nat {
    Nat::copy_of(&value.to_u64_digits()).unwrap()
}

pub fn ten_to(exponent: impl TryInto<u32>) -> BigInt {
    BigInt::from(10).pow(exponent.try_into().ok().unwrap())
}

/// A prime for checking results that are too large for the reference.
pub const CHECK_PRIME: u128 = 0xffff_ffff_ffff_ffc5;

pub fn residue(limbs: &[u64]) -> u128 {
    limbs.iter().rfold(0, |rest, &limb| (rest << 64 | u128::from(limb)) % CHECK_PRIME)
}

/// Asserts that `found` is within `error` of `exact`, modulo its own size.
#[track_caller]
pub fn assert_near(found: &[u64], exact: &BigUint, error: u64) {
    let modulus = BigUint::from(1u32) << (64 * found.len());
    let offset = (big(found) + &modulus + error - exact % &modulus) % &modulus;
    assert!(
        offset <= (2 * error).into(),
        "{} limbs, off by a number of {} bits",
        found.len(),
        offset.bits()
    );
}
