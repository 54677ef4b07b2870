//! Shows that the transform is exact, by running it on ranges in place of values.
//!
//! A word here is an upper bound on the size of a residue, as a multiple of the prime. Each
//! operation asserts what its real counterpart needs, and gives the worst that it could return.

use num_bigint::BigUint;

use super::batches::Summer;
use super::butterflies::{self, Roots, quarters};
use super::field::{Ending, Field, PIECE_BITS, PIECES_REACH};
use super::garner::Garner;
use super::pointwise::Pointwise;
use super::{PRIMES, Prime, SHAPES, SHORTEST_LOG, pack};

/// The floating-point field if `FMA`, and otherwise the scalar one. IFMA has a test of its own.
///
/// `ROUNDINGS` are those in the estimate of a quotient: of the reciprocal and of the residues' product, and
/// with NEON also of the product of those two.
#[derive(Clone, Copy)]
struct Ranges<const WIDTH: usize, const FMA: bool, const ROUNDINGS: u8 = 2>;

/// The largest prime, as a fraction of 2^50.
fn prime_fraction() -> f64 {
    PRIMES[0].value as f64 / 2f64.powi(50)
}

/// What a fully reduced floating-point value may reach: `p/2 + 2`.
const HALF: f64 = 0.5 + 2e-15;

impl<const WIDTH: usize, const FMA: bool, const ROUNDINGS: u8> Field
    for Ranges<WIDTH, FMA, ROUNDINGS>
{
    const WIDTH: usize = WIDTH;
    const ROOMY: bool = FMA;
    const STAGGERED: bool = FMA;
    type Vector = f64;
    type Factor = f64;

    unsafe fn new(_: &Prime) -> Self {
        Self
    }

    fn encode(_: &Prime, _: u64) -> u64 {
        (if FMA { HALF } else { 1.0 }).to_bits()
    }

    fn splat(self, word: u64) -> f64 {
        f64::from_bits(word)
    }

    fn load(self, words: &[u64]) -> f64 {
        words[..WIDTH].iter().map(|&word| f64::from_bits(word)).fold(0.0, f64::max)
    }

    fn store(self, words: &mut [u64], x: f64) {
        words[..WIDTH].fill(x.to_bits());
    }

    fn of_integers(self, x: f64) -> f64 {
        x
    }

    fn mul_encoded(self, x: f64, factor: f64) -> f64 {
        assert!(self.mul(x, factor) <= 2.0);
        f64::from_bits(Self::encode(&PRIMES[0], 0))
    }

    fn factor(self, encoded: f64) -> f64 {
        encoded
    }

    fn pieces<const BYTES: usize>(self, _: &[u8; PIECES_REACH]) -> [f64; 3] {
        [2f64.powi(PIECE_BITS as i32) / PRIMES[4].value as f64; 3]
    }

    fn add(self, x: f64, y: f64) -> f64 {
        assert!(x + y <= if FMA { 8.0 } else { 4.0 }, "{x} + {y} leaves 53 or 52 bits");
        x + y
    }

    fn sub(self, x: f64, y: f64) -> f64 {
        assert!(FMA || y <= 2.0, "subtracting {y} could go below zero");
        self.add(x, if FMA { y } else { 2.0 })
    }

    fn reduce(self, x: f64) -> f64 {
        assert!(FMA || x <= 4.0);
        if FMA { HALF } else { x.min(2.0) }
    }

    fn mul(self, x: f64, factor: f64) -> f64 {
        if FMA {
            let size = x * factor * prime_fraction() * (1.0 + 1e-15);
            assert!(size < 2.0 || ROUNDINGS > 2, "{x} times {factor} has a quotient beyond 2^51");
            0.5 + size * f64::from(ROUNDINGS) / 8.0
        } else {
            assert!(x <= 4.0 && x * factor <= 4.0, "{x} times {factor} has a high half beyond p");
            2.0
        }
    }
}

impl<const WIDTH: usize, const FMA: bool, const ROUNDINGS: u8> Pointwise
    for Ranges<WIDTH, FMA, ROUNDINGS>
{
    fn products<const N: usize>(self, x: [f64; N], y: [f64; N]) -> [f64; N] {
        self.mul_each(x.map(|x| self.relax(x)), y.map(|y| self.reduce(y)))
    }

    fn exchange(self, x: f64, y: f64, _: usize) -> [f64; 2] {
        [x.max(y); 2]
    }

    unsafe fn summer<const COUNT: usize, const BYTES: usize>(log_len: usize) -> impl Summer {
        Garner::<COUNT, BYTES>::new(log_len)
    }
}

/// Gives every word the worst bound of any, so that one block stands for all of them.
fn worst(words: &mut [u64]) {
    words.fill(words.iter().copied().max().unwrap());
}

/// Returns the bound of a last sum or difference times a constant, which recombining starts from.
fn run_longest_transform<F: Pointwise<Vector = f64>>(f: F) -> f64 {
    let root = F::encode(&PRIMES[0], 0);
    let (table, mut share) = (vec![root; 1024], 0f64);
    let roots = Roots { words: &table, index: 0 };
    for (leaf_log, passes) in
        (SHORTEST_LOG - 1..=10).flat_map(|log| (0..=12).map(move |passes| (log, passes)))
    {
        // Both kinds of input to the first layer: sums of two halves, and one half alone.
        let mut words = vec![0; 1 << leaf_log];
        let source = vec![0; 14 << leaf_log];
        pack::pack::<F, 14>(
            f,
            [&mut vec![0; 1 << leaf_log], &mut words],
            [&source, &source[..200]],
            [root; 2],
        );
        for _ in 0..passes {
            worst(&mut words);
            butterflies::radix4::<F, true>(f, quarters(&mut words), [root; 3]);
        }
        worst(&mut words);
        butterflies::leaf::<F, true>(f, &mut words, roots);
        worst(&mut words);
        let mut sum = words.clone();
        f.sum_of_products(&mut sum, [&words; 4], roots);
        f.multiply(&mut words, None, roots);
        words[0] = words[0].max(sum[0]);
        worst(&mut words);
        butterflies::leaf::<F, false>(f, &mut words, roots);
        for _ in 0..passes {
            worst(&mut words);
            butterflies::radix4::<F, false>(f, quarters(&mut words), [root; 3]);
        }
        worst(&mut words);
        let x = f.load(&words);
        share = share.max(f.mul(f.add(x, x).max(f.sub(x, x)), f.constant(root)));
    }
    butterflies::scale_roots(f, &mut [0; 8], &table, root);
    share
}

#[test]
fn lazy_residues_stay_in_range() {
    let f = Ranges::<1, false>;
    // Garner's method takes off a multiple of each earlier digit, which is of a slightly larger prime.
    let taken = f.mul(PRIMES[0].value as f64 / PRIMES[4].value as f64, 1.0);
    assert!(f.reduce(f.sub(run_longest_transform(f), taken)) <= 2.0);
    assert!(run_longest_transform(Ranges::<4, true>) <= 1.25);
    assert!(run_longest_transform(Ranges::<4, true, 3>) <= 1.25);
}

#[test]
fn the_primes_hold_the_longest_convolution_of_each_shape() {
    for shape in SHAPES {
        let modulus: BigUint = PRIMES[..shape.primes].iter().map(|prime| prime.value).product();
        let coefficient = (BigUint::from(1u32) << (8 * shape.bytes)) - 1u32;
        assert!((coefficient.pow(2) << shape.longest_log()) < modulus, "{shape:?}");
    }
}

#[test]
fn each_modulus_is_prime_and_its_roots_have_their_orders() {
    for prime in &PRIMES {
        // By Proth's theorem, a root of order 2^32 shows a number under 2^64 of this form prime.
        let mut root = u128::from(prime.value - 1);
        for &next in &prime.roots {
            assert_eq!(u128::from(next).pow(2) % u128::from(prime.value), root);
            root = next.into();
        }
        assert!(prime.value < 1 << 50 && prime.value.wrapping_mul(prime.inverse) == 1);
    }
}
