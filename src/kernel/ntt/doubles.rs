//! Four residues in double precision, for processors with a fused multiply-add.
//!
//! Values are signed integers, held exactly. Two operations give a product exactly as a sum of two
//! doubles, so only the estimate of its quotient by `p` is inexact. For `|x·w| ≤ c·p²`, each rounding on
//! the way to the estimate moves it by at most `c·p·2^-53`, which is `c/8`. So with `r` of them, the
//! result is within `(1/2 + r·c/8)·p`.
//!
//! Multipliers are within `p/2`. No value is beyond `8p`, or 2^53.

use super::field::{Field, PIECE_BITS, PIECES_REACH};
use super::pointwise::Pointwise;
use super::prime::Prime;

/// What a processor supplies: four doubles, rounded to nearest. A value of the type shows that the
/// processor has the instructions.
pub trait Lanes: Copy {
    /// # Safety
    /// The processor has the instructions.
    unsafe fn new(value: f64) -> Self;
    fn splat(self, value: f64) -> Self;
    fn load(self, words: &[u64; 4]) -> Self;
    fn store(self, words: &mut [u64; 4]);

    fn add(self, y: Self) -> Self;
    fn sub(self, y: Self) -> Self;
    fn mul(self, y: Self) -> Self;
    /// `self − x·y`, rounded once.
    fn sub_product(self, x: Self, y: Self) -> Self;
    /// An integer near `self·y`.
    fn nearest_product(self, y: Self) -> Self;

    /// From the bits of integers below 2^52.
    fn of_integers(self) -> Self;
    /// To the bits of integers, with `modulus` added to those that are negative.
    fn to_integers(self, modulus: Self) -> Self;
    /// As [`Field::pieces`], before the bits above each piece are cleared.
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [Self; 3];
    /// On the bits.
    fn and(self, mask: u64) -> Self;

    /// As [`Field::exchange`].
    fn exchange(self, y: Self, step: usize) -> (Self, Self);
    /// The low two lanes of `self`, and the high two of `y`.
    fn with_high_half(self, y: Self) -> Self;
}

#[derive(Clone, Copy)]
pub struct Doubles<V> {
    prime: V,
    reciprocal: V,
}

impl<V: Lanes> Field for Doubles<V> {
    const WIDTH: usize = 4;
    const ROOMY: bool = true;
    type Vector = V;
    /// The multipliers, and their quotients by the prime.
    type Factor = (V, V);

    #[inline(always)]
    unsafe fn new(prime: &Prime) -> Self {
        let prime = prime.value as i64 as f64;
        // SAFETY: the caller vouches for the instructions.
        unsafe { Self { prime: V::new(prime), reciprocal: V::new(1.0 / prime) } }
    }

    fn encode(prime: &Prime, value: u64) -> u64 {
        let centred = if value > prime.value / 2 { value.wrapping_sub(prime.value) } else { value };
        (centred as i64 as f64).to_bits()
    }

    #[inline(always)]
    fn splat(self, word: u64) -> V {
        self.prime.splat(f64::from_bits(word))
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> V {
        self.prime.load(words.first_chunk().unwrap())
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: V) {
        x.store(words.first_chunk_mut().unwrap());
    }

    #[inline(always)]
    fn of_integers(self, x: V) -> V {
        x.of_integers()
    }

    #[inline(always)]
    fn mul_encoded(self, x: V, factor: Self::Factor) -> V {
        self.reduce(self.mul(x, factor))
    }

    #[inline(always)]
    fn factor(self, encoded: V) -> Self::Factor {
        (encoded, encoded.mul(self.reciprocal))
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [V; 3] {
        let [low, middle, high] = self.prime.pieces::<BYTES>(source);
        let mask = |i: usize| (1 << (8 * BYTES).saturating_sub(i * PIECE_BITS).min(PIECE_BITS)) - 1;
        [low.and(mask(0)), middle.and(mask(1)), high.and(mask(2))]
    }

    #[inline(always)]
    fn add(self, x: V, y: V) -> V {
        x.add(y)
    }

    #[inline(always)]
    fn sub(self, x: V, y: V) -> V {
        x.sub(y)
    }

    #[inline(always)]
    fn reduce(self, x: V) -> V {
        x.sub_product(x.nearest_product(self.reciprocal), self.prime)
    }

    #[inline(always)]
    fn mul(self, x: V, (factor, ratio): Self::Factor) -> V {
        let rounded = x.mul(factor);
        let excess = rounded.sub_product(x, factor);
        rounded.sub_product(x.nearest_product(ratio), self.prime).sub(excess)
    }
}

impl<V: Lanes> Pointwise for Doubles<V> {
    fn product_divisor(_: &Prime) -> u64 {
        1
    }

    #[inline(always)]
    fn product(self, x: V, y: V) -> V {
        self.mul(x, self.factor(self.reduce(y)))
    }

    #[inline(always)]
    fn to_integers(self, x: V) -> V {
        self.reduce(x).to_integers(self.prime)
    }

    #[inline(always)]
    fn exchange(self, x: V, y: V, step: usize) -> (V, V) {
        x.exchange(y, step)
    }

    #[inline(always)]
    fn spread(self, words: &[u64], step: usize) -> V {
        match step {
            0 => self.splat(words[0]).with_high_half(self.splat(words[1])),
            _ => self.load(words),
        }
    }
}
