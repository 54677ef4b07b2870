//! Greatest common divisors.
//!
//! Every step subtracts a multiple of one number from the other, and keeps both positive. So the
//! steps so far are a matrix `M` of natural numbers with determinant 1, where `(a₀, b₀) = M·(a, b)`.
//!
//! Steps can be found from the top bits alone. If those have `n` bits and stay above `2^s` for some
//! `s > n/2`, the entries of `M` are below `2^(s − 1)`. The `p` low bits that were ignored then
//! change the results by less than half, which leaves them above `2^(p + s − 1)`. Lehmer's method
//! uses that with words, and the half-gcd with halves of the numbers.

pub mod half;
pub mod jacobi;
mod lehmer;
#[cfg(test)]
mod tests;
pub mod word;

use half::HalfGcd;
use lehmer::Lehmer;

use super::thresholds::thresholds;
use super::{div, slices, small};
use crate::error::Result;
use crate::host::Scratch;
use crate::kernel::word::split;

/// Is told of every step, in order.
pub trait Observer {
    /// The `second` number, or else the first, has lost so many of the other. Of a long quotient,
    /// this is the low limb.
    fn step(&mut self, second: bool, quotient: u64);
}

impl Observer for () {
    fn step(&mut self, _: bool, _: u64) {}
}

/// Takes steps until two positive numbers are equal or have at most `enough` limbs, and passes on
/// what has become of them and of the rows.
#[inline]
fn reduce<const ROWS: usize, T>(
    pair: [&[u64]; 2],
    rows: [[&[u64]; 2]; ROWS],
    enough: usize,
    observer: &mut impl Observer,
    then: impl FnOnce(&Lehmer<ROWS>) -> Result<T>,
) -> Result<T> {
    let (mut room, short) = (Scratch::new(), 2 * thresholds().half_gcd);
    let mut state = if pair[0].len().min(pair[1].len()) < short {
        Lehmer::new(&mut room, pair, rows)?
    } else {
        let mut long = HalfGcd::new(pair, rows)?;
        long.reduce_to(short, observer)?;
        long.hand_over(&mut room)?
    };
    state.reduce(0, enough, observer)?;
    then(&state)
}

/// Passes on the gcd of two trimmed numbers.
pub fn with_gcd<T>(a: &[u64], b: &[u64], then: impl FnOnce(&[u64]) -> Result<T>) -> Result<T> {
    let of_small = |a: &[u64], b: &[u64]| {
        let (high, low) = split(word::gcd(slices::low_pair(a), slices::low_pair(b)));
        [low, high]
    };
    match slices::by_length(a, b) {
        (a, []) => then(a),
        (a, b) if a.len() <= 2 => then(slices::trimmed(&of_small(a, b))),
        (a, &[limb]) => then(&of_small(&[div::limb::rem_by(a, limb)], &[limb])[..1]),
        _ => reduce([a, b], [], 2, &mut (), |state| match (state.number(0), state.number(1)) {
            (a, b) if a.len() <= 2 => then(slices::trimmed(&of_small(a, b))),
            (gcd, _) => then(gcd),
        }),
    }
}

/// Passes on the gcd `g` of positive `a` and `b`, and the `s` of least size with `s·a = g` modulo
/// `b`, as whether it is negative and its size. Of 1 and -1, it is 1.
///
/// Both numbers end as `g`, which is both `m₁₁·a − m₀₁·b` and `m₀₀·b − m₁₀·a`.
#[inline]
pub fn with_cofactor<T>(
    a: &[u64],
    b: &[u64],
    then: impl FnOnce(&[u64], bool, &[u64]) -> Result<T>,
) -> Result<T> {
    if let (&[a], &[b]) = (a, b) {
        let ([_, [negative, positive]], gcd) = word::all_steps(a, b, &mut ());
        return then(&[gcd], negative < positive, slices::trimmed(&[negative.min(positive)]));
    }
    if a.len().max(b.len()) <= 2 {
        let (gcd, [negative, positive]) =
            word::gcd_and_row(slices::low_pair(a), slices::low_pair(b));
        let [gcd, size] = [gcd, negative.min(positive)].map(small::widen);
        return then(slices::trimmed(&gcd[..2]), negative < positive, slices::trimmed(&size[..2]));
    }
    reduce([a, b], [[&[], &[1]]], 0, &mut (), |state| {
        let (negative, positive) = (state.entry(0, 0), state.entry(0, 1));
        let is_negative = slices::compare(negative, positive).is_lt();
        then(state.number(0), is_negative, if is_negative { negative } else { positive })
    })
}
