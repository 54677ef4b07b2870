//! How a number is cut into coefficients, and how many primes hold their products.

use super::prime::LONGEST_LOG;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub primes: usize,
    /// Bytes in a coefficient.
    pub bytes: usize,
}

/// Together they fill the gaps between powers of two. The narrower coefficients for four and five
/// primes take over at lengths where the wider ones would not be exact.
pub const SHAPES: [Shape; 5] = [
    Shape { primes: 3, bytes: 8 },
    Shape { primes: 4, bytes: 11 },
    Shape { primes: 4, bytes: 10 },
    Shape { primes: 5, bytes: 14 },
    Shape { primes: 5, bytes: 13 },
];

impl Shape {
    /// The log of the longest exact convolution.
    ///
    /// A result sums `len` products, each below `2^(16·bytes)`, and must stay below the product of
    /// the primes, which is above `2^(50·primes − 1)`.
    pub const fn longest_log(self) -> usize {
        let room = 50 * self.primes - 1 - 16 * self.bytes;
        if room < LONGEST_LOG { room } else { LONGEST_LOG }
    }
}

/// Evaluates `$body` with the constants `$primes` and `$bytes` taken from `$shape`.
macro_rules! with_shape {
    ($shape:expr, $primes:ident, $bytes:ident => $body:expr) => {
        with_shape!($shape, $primes, $bytes => $body, 0 1 2 3 4)
    };
    ($shape:expr, $primes:ident, $bytes:ident => $body:expr, $($index:literal)*) => {
        match $shape {
            $(shape if shape == SHAPES[$index] => {
                #[allow(dead_code)]
                const $primes: usize = SHAPES[$index].primes;
                const $bytes: usize = SHAPES[$index].bytes;
                $body
            })*
            _ => unreachable!(),
        }
    };
}
pub(super) use with_shape;
