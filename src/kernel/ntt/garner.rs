//! From scalar residues back to limbs, with the transform's last layer done on the way.
//!
//! Garner's method writes a coefficient as `d₀ + p₀·(d₁ + p₁·(d₂ + …))`.

use core::ops::Range;

use super::Carry;
use super::batches::{BATCH, Batch, Summer};
use super::field::Field;
use super::prime::PRIMES;
use super::scalar::Scalar;
use crate::kernel::word::{join, split};

/// Entry `[k][j]` is the inverse of `p_j·…·p_(k−1)` modulo `p_k`.
const INVERSES: [[u64; PRIMES.len()]; PRIMES.len()] = {
    let (mut inverses, mut k) = ([[1; _]; _], 0);
    while k < PRIMES.len() {
        let mut j = k;
        while j > 0 {
            j -= 1;
            inverses[k][j] = PRIMES[k].mul(inverses[k][j + 1], PRIMES[k].invert(PRIMES[j].value));
        }
        k += 1;
    }
    inverses
};

/// Sums coefficients that are `BYTES` apart. Digit `k` is `residue·scales[k] − Σ d_j·weights[k][j]` over `j < k`.
pub struct Garner<const COUNT: usize, const BYTES: usize> {
    /// They also remove the factors that the layers and the product bring.
    scales: [u64; COUNT],
    weights: [[u64; COUNT]; COUNT],
    digits: [[u64; BATCH]; COUNT],
    carry: Carry,
}

impl<const COUNT: usize, const BYTES: usize> Garner<COUNT, BYTES> {
    #[inline(always)]
    pub fn new(log_len: usize) -> Self {
        let (mut scales, mut weights) = ([0; _], [[0; _]; _]);
        for (k, prime) in PRIMES[..COUNT].iter().enumerate() {
            for j in 0..k {
                weights[k][j] = Scalar::encode(prime, INVERSES[k][j]);
            }
            let scale = prime.mul(INVERSES[k][0], Scalar::product_divisor(prime));
            scales[k] = Scalar::encode(prime, prime.halved(scale, log_len));
        }
        Self { scales, weights, digits: [[0; _]; _], carry: [0; _] }
    }

    #[inline(always)]
    fn find_digits<const K: usize>(&mut self, batch: &Batch, lanes: Range<usize>) {
        if K >= COUNT {
            return;
        }
        let (f, [low, high]) = (Scalar::of(&PRIMES[K]), batch.halves(K));
        let (scale, weights) = (f.constant(self.scales[K]), self.weights[K].map(|w| f.constant(w)));
        for lane in lanes.start..lanes.end.min(BATCH) {
            let (x, y) = (low[lane], high[lane]);
            let mut digit =
                f.mul(if batch.is_difference() { f.sub(x, y) } else { f.add(x, y) }, scale);
            for (earlier, &weight) in self.digits[..K].iter().zip(&weights) {
                digit = f.reduce(f.sub(digit, f.mul(earlier[lane], weight)));
            }
            self.digits[K][lane] = f.below_prime(digit);
        }
    }
}

impl<const COUNT: usize, const BYTES: usize> Summer for Garner<COUNT, BYTES> {
    #[inline(always)]
    fn prepare(&mut self, batch: Batch, lanes: Range<usize>) {
        self.find_digits::<0>(&batch, lanes.clone());
        self.find_digits::<1>(&batch, lanes.clone());
        self.find_digits::<2>(&batch, lanes.clone());
        self.find_digits::<3>(&batch, lanes.clone());
        self.find_digits::<4>(&batch, lanes);
    }

    #[inline(always)]
    fn absorb(&mut self, lane: usize) -> u128 {
        let (carry, lane) = (&mut self.carry, lane % BATCH);
        let mut value = [self.digits[COUNT - 1][lane], 0, 0, 0];
        for k in (0..COUNT - 1).rev() {
            let mut above = self.digits[k][lane];
            let used = (50 * (COUNT - 1 - k)).div_ceil(64);
            for limb in &mut value[..used] {
                (*limb, above) = limb.carrying_mul(PRIMES[k].value, above);
            }
            if (50 * (COUNT - k)).div_ceil(64) > used {
                value[used] = above;
            }
        }
        let (low, overflow) = join(value[1], value[0]).overflowing_add(join(carry[1], carry[0]));
        let high = join(value[3], value[2]) + u128::from(carry[2]) + u128::from(overflow);
        (carry[1], carry[0]) = split(low >> (8 * BYTES) | high << (128 - 8 * BYTES));
        carry[2] = if 50 * COUNT > 8 * BYTES + 128 { (high >> (8 * BYTES)) as u64 } else { 0 };
        low
    }

    fn carry(self) -> Carry {
        self.carry
    }
}
