//! From residues back to limbs, with the transform's last layer done on the way.
//!
//! Garner's method writes a coefficient as `d₀ + p₀·(d₁ + p₁·(d₂ + …))`. The digits come from
//! vector arithmetic; the sum, and the carries between coefficients, are scalar.

use core::ops::Range;

use super::pointwise::Pointwise;
use super::prime::PRIMES;
use super::{Carry, Residues};
use crate::kernel::word::{join, split};

/// Coefficients handled at a time. Each half of a transform is at least this long.
pub const BATCH: usize = 64;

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

/// What digit `k` is made with, encoded: `d_k = residue·scale − Σ d_j·weights[j]` over `j < k`.
pub struct Garner {
    /// It also removes the factors that the layers and the product bring.
    scale: u64,
    weights: [u64; PRIMES.len()],
}

impl Garner {
    pub fn new<F: Pointwise>(k: usize, log_len: usize) -> Self {
        let (prime, mut weights) = (&PRIMES[k], [0; _]);
        for j in 0..k {
            weights[j] = F::encode(prime, INVERSES[k][j]);
        }
        let scale = prime.mul(INVERSES[k][0], F::product_divisor(prime));
        Self { scale: F::encode(prime, prime.halved(scale, log_len)), weights }
    }
}

/// Digit `K` of the coefficients at `lanes` of the batch that starts at position `base`.
#[inline(always)]
pub fn digit<F: Pointwise, const K: usize>(
    f: F,
    digits: &mut [[u64; BATCH]],
    residues: &Residues,
    garner: &Garner,
    base: usize,
    lanes: Range<usize>,
) {
    let half = 1 << (residues.log_len - 1);
    let words = &residues.words[2 * half * K + (base & (half - 1))..];
    let (low, high) = (&words[..BATCH], &words[half..][..BATCH]);
    let scale = f.constant(garner.scale);
    let mut weights = [scale; K];
    for (weight, &encoded) in weights.iter_mut().zip(&garner.weights) {
        *weight = f.constant(encoded);
    }
    for vector in lanes.start / F::WIDTH..lanes.end.div_ceil(F::WIDTH).min(BATCH / F::WIDTH) {
        let at = vector * F::WIDTH;
        let (x, y) = (f.load(&low[at..]), f.load(&high[at..]));
        let mut digit = f.mul(if base < half { f.add(x, y) } else { f.sub(x, y) }, scale);
        for j in 0..K {
            let earlier = f.of_integers(f.load(&digits[j][at..]));
            digit = f.sub(if j == 0 { digit } else { f.relax(digit) }, f.mul(earlier, weights[j]));
        }
        f.store(&mut digits[K][at..], f.to_integers(digit));
    }
}

/// Adds the coefficient in `lane` to `carry`, and takes the low `BYTES` off the sum.
#[inline(always)]
fn absorb<const COUNT: usize, const BYTES: usize>(
    carry: &mut Carry,
    digits: &[[u64; BATCH]; COUNT],
    lane: usize,
) -> u128 {
    let mut value = [digits[COUNT - 1][lane], 0, 0, 0];
    for k in (0..COUNT - 1).rev() {
        let mut above = digits[k][lane];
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

/// Sums `coefficients`, drops the first `skip` bytes of the sum, and writes what fits into `out`.
///
/// # Safety
/// The processor has the instructions of `F`.
#[inline(always)]
pub unsafe fn recombine<F: Pointwise, const COUNT: usize, const BYTES: usize>(
    mut out: &mut [u8],
    residues: &Residues,
    coefficients: Range<usize>,
    mut skip: usize,
) -> Carry {
    let (mut digits, mut bytes) = ([[0; BATCH]; COUNT], [0; 16 * BATCH]);
    let garners: [Garner; COUNT] = core::array::from_fn(|k| Garner::new::<F>(k, residues.log_len));
    let (mut carry, mut next) = ([0; 3], coefficients.start);
    while next < coefficients.end {
        // Coefficient `i` stands at position `−i`.
        let position = next.wrapping_neg() & ((1 << residues.log_len) - 1);
        let (base, top) = (position - position % BATCH, position % BATCH + 1);
        let lanes = top.saturating_sub(coefficients.end - next)..top;
        macro_rules! digits {
            ($($k:literal)*) => {$(
                if $k < COUNT {
                    // SAFETY: the caller vouches for the instructions.
                    digit::<F, $k>(unsafe { F::new(&PRIMES[$k]) }, &mut digits, residues, &garners[$k], base, lanes.clone());
                }
            )*};
        }
        digits!(0 1 2 3 4);

        let count = lanes.len().min(BATCH);
        for i in 0..count {
            let finished = absorb::<COUNT, BYTES>(&mut carry, &digits, (top - 1 - i) % BATCH);
            bytes[i * BYTES..][..16].copy_from_slice(&finished.to_le_bytes());
        }
        let skipped = skip.min(count * BYTES);
        let (now, later) = out.split_at_mut(out.len().min(count * BYTES - skipped));
        now.copy_from_slice(&bytes[skipped..][..now.len()]);
        (out, skip, next) = (later, skip - skipped, next + count);
    }
    carry
}
