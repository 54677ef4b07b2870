//! From residues in doubles back to limbs, with the transform's last layer done on the way.
//!
//! With `M` the product of the primes, a coefficient is `Σ y_k·(M / p_k)`, where the *share* `y_k` is its
//! residue over `M / p_k`, and the first share takes up the multiple of `M`. Each product of a share and a
//! digit of `M / p_k` is split exactly into two doubles, whose bits are then added as integers.

use core::ops::Range;

use super::{Doubles, Lanes};
use crate::kernel::ntt::batches::{BATCH, Batch, Summer};
use crate::kernel::ntt::field::Field;
use crate::kernel::ntt::prime::inverse_of_others;
use crate::kernel::ntt::{Carry, PRIMES};

/// Digits are signed, and within 2^50. No share reaches 2^52, so no product reaches 2^102.
const DIGIT_BITS: usize = 51;
/// The last bit of these is worth 1 and `2^DIGIT_BITS`, and stays so when the low part of a product is added
/// to the one, and a whole product to the other.
const LOW_BIAS: f64 = (3u64 << 51) as f64;
const HIGH_BIAS: f64 = LOW_BIAS * (1u64 << DIGIT_BITS) as f64;
/// Makes a sum of parts positive, so that it can be shifted without its sign.
const LIFT: u64 = 1 << 60;

/// The constants of the first `COUNT` primes.
struct Basis<const COUNT: usize> {
    /// The digits of `−M / p_k`, of which the last is zero.
    cofactors: [[f64; COUNT]; COUNT],
    /// The inverse of `M / p_k` modulo `p_k`.
    inverses: [u64; COUNT],
}

impl<const COUNT: usize> Basis<COUNT> {
    const fn new() -> Self {
        let (mut basis, mut k) = (Self { cofactors: [[0.0; _]; _], inverses: [0; _] }, 0);
        while k < COUNT {
            let mut j = 0;
            basis.cofactors[k][0] = -1.0;
            while j < COUNT {
                if j != k {
                    basis.cofactors[k] = times(basis.cofactors[k], PRIMES[j].value);
                }
                j += 1;
            }
            assert!(basis.cofactors[k][COUNT - 1] == 0.0);
            basis.inverses[k] = inverse_of_others(k, COUNT);
            k += 1;
        }
        basis
    }
}

const fn times<const COUNT: usize>(mut digits: [f64; COUNT], factor: u64) -> [f64; COUNT] {
    let (mut carry, mut i) = (0, 0);
    while i < COUNT {
        let total = carry + digits[i] as i128 * factor as i128;
        carry = (total + (1 << (DIGIT_BITS - 1))) >> DIGIT_BITS;
        digits[i] = (total - (carry << DIGIT_BITS)) as f64;
        i += 1;
    }
    digits
}

/// Sums coefficients that are `BYTES` apart. It cuts them into five signed *halves*, `4·BYTES` bits apart,
/// so that a word has room for carries.
pub struct Shares<V, const COUNT: usize, const BYTES: usize> {
    fields: [Doubles<V>; COUNT],
    /// From a residue to its share, encoded.
    scales: [u64; COUNT],
    /// The shares of each prime, and later the halves.
    rows: [[[u64; 4]; BATCH / 4]; 5],
    /// What the next halves are added to.
    pending: [i64; 3],
}

impl<V: Lanes, const COUNT: usize, const BYTES: usize> Shares<V, COUNT, BYTES> {
    const HALF: usize = 4 * BYTES;
    const BASIS: Basis<COUNT> = Basis::new();

    /// # Safety
    /// The processor has the instructions of `V`.
    #[inline(always)]
    pub unsafe fn new(log_len: usize) -> Self {
        // SAFETY: the caller vouches for the instructions.
        let field = |k: usize| unsafe { Doubles::new(&PRIMES[k]) };
        let (mut fields, mut scales) = ([field(0); COUNT], [0; COUNT]);
        for (k, prime) in PRIMES[..COUNT].iter().enumerate() {
            fields[k] = field(k);
            // Each layer has doubled the values.
            scales[k] = Doubles::<V>::encode(prime, prime.halved(Self::BASIS.inverses[k], log_len));
        }
        Self { fields, scales, rows: [[[0; _]; _]; _], pending: [0; _] }
    }

    /// Each is within 1.25 times its prime.
    #[inline(always)]
    fn find_shares(&mut self, batch: &Batch, groups: Range<usize>) {
        for (k, f) in self.fields.into_iter().enumerate() {
            let ([low, high], scale) = (batch.halves(k), f.constant(self.scales[k]));
            let sign = f.prime.splat(if batch.is_difference() { 1.0 } else { -1.0 });
            for group in groups.clone().map(|group| group % (BATCH / 16)) {
                let mut x = [sign; 4];
                for (i, x) in x.iter_mut().enumerate() {
                    let at = 16 * group + 4 * i;
                    *x = f.load(&low[at..]).sub_product(f.load(&high[at..]), sign);
                }
                for (i, share) in f.mul_each(x, [scale; 4]).into_iter().enumerate() {
                    share.store(&mut self.rows[k][4 * group + i]);
                }
            }
        }
    }

    /// Takes the multiple of `M` out of the first share. A coefficient is from 0 to little more than `M/2`,
    /// so that multiple is the nearest to `Σ y_k / p_k − 1/4`, for which one prime is near enough to all.
    ///
    /// The first share ends within `p/2` of the others' sum. With some of those reduced, that is below 3.3p.
    #[inline(always)]
    fn settle_first_share(&mut self, vector: usize) {
        let f = self.fields[0];
        let mut total = f.prime.splat(-((1u64 << 48) as f64));
        for (k, row) in self.rows[..COUNT].iter_mut().enumerate() {
            let mut share = f.load(&row[vector]);
            if COUNT > 3 && k > 1 {
                share = self.fields[k].reduce(share);
                share.store(&mut row[vector]);
            }
            total = total.add(share);
        }
        let first = &mut self.rows[0][vector];
        f.load(first).sub_product(total.nearest_product(f.reciprocal), f.prime).store(first);
    }

    /// The digits of the coefficients as integers within 2^55, each plus [`LIFT`].
    #[inline(always)]
    fn digits(&self, vector: usize) -> [V; COUNT] {
        let f = self.fields[0];
        let (high_bias, both) = (f.prime.splat(HIGH_BIAS), f.prime.splat(HIGH_BIAS + LOW_BIAS));
        let mut digits = [f.prime; COUNT];
        for (j, digit) in digits.iter_mut().enumerate() {
            let low = if j + 1 < COUNT { LOW_BIAS.to_bits() } else { 0 };
            let high = if j > 0 { HIGH_BIAS.to_bits() } else { 0 };
            *digit = f.splat(LIFT.wrapping_sub(low.wrapping_add(high).wrapping_mul(COUNT as u64)));
        }
        for j in 0..COUNT - 1 {
            let (mut highs, mut rests) = ([f.prime; COUNT], [f.prime; COUNT]);
            let term = |k: usize| (&self.rows[k][vector], Self::BASIS.cofactors[k][j]);
            for (k, high) in highs.iter_mut().enumerate() {
                *high = high_bias.sub_product(f.load(term(k).0), f.prime.splat(term(k).1));
            }
            for (rest, high) in rests.iter_mut().zip(highs) {
                *rest = both.sub(high);
                digits[j + 1] = digits[j + 1].add_bits(high);
            }
            for (k, rest) in rests.iter_mut().enumerate() {
                *rest = rest.sub_product(f.load(term(k).0), f.prime.splat(term(k).1));
            }
            for low in rests {
                digits[j] = digits[j].add_bits(low);
            }
        }
        digits
    }

    #[inline(always)]
    fn store_halves(&mut self, vector: usize, digits: [V; COUNT]) {
        let f = self.fields[0];
        let mut halves = [f.splat(0); 5];
        halves[0] = digits[0].add_bits(f.splat(LIFT.wrapping_neg()));
        for (j, &digit) in digits[1..].iter().enumerate() {
            let place = (j + 1) * DIGIT_BITS;
            let (i, bit) = (place / Self::HALF, place % Self::HALF);
            let unlift = f.splat((LIFT >> (Self::HALF - bit)).wrapping_neg());
            halves[i] = halves[i].add_bits(digit.shift_left(bit).and((1 << Self::HALF) - 1));
            halves[i + 1] =
                digit.shift_right(Self::HALF - bit).add_bits(unlift).add_bits(halves[i + 1]);
        }
        for (half, row) in halves.into_iter().zip(&mut self.rows) {
            half.store(&mut row[vector]);
        }
    }

    #[inline(always)]
    fn add_halves(&mut self, halves: [i64; 5]) -> u128 {
        let even = self.pending[0] + halves[0];
        let odd = self.pending[1] + halves[1] + (even >> Self::HALF);
        self.pending = [self.pending[2] + halves[2] + (odd >> Self::HALF), halves[3], halves[4]];
        let low = even as u64 & ((1 << Self::HALF) - 1) | (odd as u64) << Self::HALF;
        u128::from(low) | u128::from(odd as u64 >> (64 - Self::HALF)) << 64
    }
}

impl<V: Lanes, const COUNT: usize, const BYTES: usize> Summer for Shares<V, COUNT, BYTES> {
    /// Each step has a loop of its own, so that its turns overlap.
    #[inline(always)]
    fn prepare(&mut self, batch: Batch, lanes: Range<usize>) {
        let end = lanes.end.min(BATCH);
        self.find_shares(&batch, lanes.start / 16..end.div_ceil(16));
        for vector in lanes.start / 4..end.div_ceil(4) {
            self.settle_first_share(vector);
        }
        for vector in lanes.start / 4..end.div_ceil(4) {
            self.store_halves(vector, self.digits(vector));
        }
    }

    #[inline(always)]
    fn absorb(&mut self, lane: usize) -> u128 {
        self.add_halves(core::array::from_fn(|i| self.rows[i].as_flattened()[lane] as i64))
    }

    #[inline(always)]
    fn carry(mut self) -> Carry {
        let mut bytes = [0; 48];
        for i in 0..3 {
            bytes[i * BYTES..][..16].copy_from_slice(&self.add_halves([0; 5]).to_le_bytes());
        }
        core::array::from_fn(|i| u64::from_le_bytes(bytes.as_chunks().0[i]))
    }
}
