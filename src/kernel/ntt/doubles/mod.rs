//! Four residues in double precision, for processors with a fused multiply-add.
//!
//! Values are signed integers, held exactly. Two operations give a product exactly as a sum of two
//! doubles, so only the estimate of its quotient by `p` is inexact. For `|x·w| ≤ c·p²`, each rounding on
//! the way to the estimate moves it by at most `c·p·2^-53`, which is `c/8`. So with `r` of them, the
//! result is within `(1/2 + r·c/8)·p`.
//!
//! Multipliers are within `p/2`. No value is beyond `8p`, or 2^53.

#[cfg(target_arch = "x86_64")]
pub mod avx2;
#[cfg(target_arch = "aarch64")]
pub mod neon;
mod recombine;

use super::batches::Summer;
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
    /// As [`Field::pieces`], before the bits above each piece are cleared.
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [Self; 3];

    /// These four treat the bits as unsigned integers.
    fn and(self, mask: u64) -> Self;
    fn add_bits(self, y: Self) -> Self;
    fn shift_left(self, count: usize) -> Self;
    fn shift_right(self, count: usize) -> Self;

    /// As [`Pointwise::exchange`].
    fn exchange(self, y: Self, step: usize) -> [Self; 2];
}

#[derive(Clone, Copy)]
pub struct Doubles<V> {
    prime: V,
    reciprocal: V,
}

impl<V: Lanes> Field for Doubles<V> {
    const WIDTH: usize = 4;
    const ROOMY: bool = true;
    const STAGGERED: bool = true;
    type Vector = V;
    type Factor = V;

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
        encoded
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
    fn mul(self, x: V, factor: V) -> V {
        self.mul_each([x], [factor])[0]
    }

    /// Step by step, which keeps instructions apart from those that they wait for.
    #[inline(always)]
    fn mul_each<const N: usize>(self, mut x: [V; N], factors: [V; N]) -> [V; N] {
        let (mut rounded, mut quotients) = (x, x);
        for i in 0..N {
            rounded[i] = x[i].mul(factors[i]);
        }
        for i in 0..N {
            quotients[i] = rounded[i].nearest_product(self.reciprocal);
            x[i] = rounded[i].sub_product(x[i], factors[i]);
        }
        for i in 0..N {
            rounded[i] = rounded[i].sub_product(quotients[i], self.prime);
        }
        for i in 0..N {
            x[i] = rounded[i].sub(x[i]);
        }
        x
    }

    /// A product by a power of two is exact as it is. Its quotient is below 2^47, so the result is within
    /// `0.53·p`, which is less than [`Self::mul`] would leave.
    #[inline(always)]
    fn raise(self, piece: V, _: V) -> V {
        self.reduce(piece.of_integers().mul(piece.splat((1u64 << PIECE_BITS) as f64)))
    }
}

impl<V: Lanes> Pointwise for Doubles<V> {
    #[inline(always)]
    fn products<const N: usize>(self, x: [V; N], mut y: [V; N]) -> [V; N] {
        for y in &mut y {
            *y = self.reduce(*y);
        }
        self.mul_each(x, y)
    }

    #[inline(always)]
    fn exchange(self, x: V, y: V, step: usize) -> [V; 2] {
        x.exchange(y, step)
    }

    #[inline(always)]
    unsafe fn summer<const COUNT: usize, const BYTES: usize>(log_len: usize) -> impl Summer {
        // SAFETY: the caller vouches for the instructions.
        unsafe { recombine::Shares::<V, COUNT, BYTES>::new(log_len) }
    }
}
