//! The ranges of the lazy arithmetic, at their ends.

use super::*;
use crate::kernel::cpu::{Path, path};
use crate::kernel::ntt::field::Ending;
use crate::kernel::ntt::{PRIMES, Roots};

const RADIX: u64 = 1 << 52;

/// Runs `check` for each prime and some roots.
fn with_roots(check: impl Fn(Ifma, &Prime, u64)) {
    assert_eq!(path(), Path::Avx512);
    for prime in &PRIMES {
        let roots = (2..40).map(|index| prime.root(index));
        for root in roots.chain([1, 2, prime.value / 2, prime.value - 1]) {
            // SAFETY: the path has the instructions.
            check(unsafe { Ifma::new(prime) }, prime, root);
        }
    }
}

fn lanes(f: Ifma, x: __m512i) -> [u64; 8] {
    let mut words = [0; 8];
    f.store(&mut words, x);
    words.map(|word| word % RADIX)
}

#[test]
#[ignore = "needs the avx512 path, where tests/each-path runs it"]
fn butterflies_hold_at_the_ends_of_their_ranges() {
    with_roots(|f, prime, root| {
        let (p, factor) = (prime.value, f.constant(Ifma::encode(prime, root)));
        let wide = [0, 1, 2 * p - 1, 2 * p, RADIX / 2 - 1, RADIX / 2, 4 * p, RADIX - 1];
        let narrow = [0, 1, p - 1, p, p + 1, RADIX / 4, 2 * p - 2, 2 * p - 1];
        let littered = |words: [u64; 8]| f.load(&words.map(|word| word | 0xabc << 52));
        for i in 0..8 {
            let pair = (littered(wide), littered([wide[i]; 8]));
            for (sum, difference) in
                [f.forward::<true>(pair, factor), f.forward::<false>(pair, factor)]
            {
                let product = prime.mul(wide[i] % p, root);
                assert_eq!(lanes(f, sum).map(|x| x % p), wide.map(|x| (x + product) % p));
                assert_eq!(
                    lanes(f, difference).map(|x| x % p),
                    wide.map(|x| (x + p - product) % p)
                );
            }
            let (sum, difference) =
                f.backward::<true>((littered(narrow), littered([narrow[i]; 8])), factor);
            assert_eq!(lanes(f, sum), narrow.map(|x| (x + narrow[i]) % (2 * p)));
            for (found, x) in lanes(f, difference).into_iter().zip(narrow) {
                assert!(found < 2 * p && found % p == prime.mul((x + 2 * p - narrow[i]) % p, root));
            }
        }
    });
}

#[test]
#[ignore = "needs the avx512 path, where tests/each-path runs it"]
fn products_of_the_widest_blocks_are_narrow() {
    with_roots(|f, prime, root| {
        let (p, mut out) = (prime.value, [0; 16]);
        let roots = Roots { words: &[Ifma::encode(prime, root)], index: 0 };
        f.sum_of_products(&mut out, [&[u64::MAX; 16]; 4], roots);
        let square = prime.mul(prime.pow((RADIX - 1) % p, 2), prime.invert(radix(prime)));
        for (i, found) in (0..).zip(out.map(|word| word % RADIX)) {
            let (lane, root) = (i % 8, if i < 8 { root } else { p - root });
            let terms = 2 * (lane + 1 + (7 - lane) * root) % p;
            assert!(found < 2 * p && found % p == prime.mul(square, terms));
        }
    });
}
