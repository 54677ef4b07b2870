//! Greatest common divisors.
//!
//! Every step subtracts a multiple of one number from the other, and keeps both positive. So the
//! steps so far are a matrix `M` of natural numbers with determinant 1, where `(a₀, b₀) = M·(a, b)`.
//!
//! Steps can be found from the top bits alone. If those have `n` bits and stay above `2^s` for some
//! `s > n/2`, the entries of `M` are below `2^(s − 1)`. The `p` low bits that were ignored then
//! change the results by less than half, which leaves them above `2^(p + s − 1)`. Lehmer's method
//! uses that with words, and the half-gcd with halves of the numbers.
//!
//! Numbers of up to some dozens of limbs mostly go by [`binary`] steps instead.

mod binary;
pub mod half;
pub mod jacobi;
mod lehmer;
#[cfg(test)]
mod tests;
pub mod word;

use half::HalfGcd;
use lehmer::Lehmer;

use super::{div, slices, small};
use crate::error::Result;
use crate::host::Scratch;
use crate::kernel::word::split;
use crate::thresholds::Threshold;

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
    let (mut room, short) = (Scratch::new(), 2 * Threshold::HalfGcd.get());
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
    let (a, b) = slices::by_length(a, b);
    if b.len() <= 2 {
        return by_division(a, b, then);
    }
    if suits_halving(a, b, Threshold::LehmerGcd) {
        return by_halving(a, b, then);
    }
    reduce([a, b], [], b.len().min(Threshold::LehmerGcd.get() - 1), &mut (), |state| {
        match (state.number(0), state.number(1)) {
            // They came to be equal.
            (a, b) if a.len() >= Threshold::LehmerGcd.get() => then(b),
            (a, b) => by_halving(a, b, then),
        }
    })
}

fn suits_halving(a: &[u64], b: &[u64], threshold: Threshold) -> bool {
    a.len().max(b.len()) < threshold.get() && a.len().abs_diff(b.len()) <= 1
}

/// As [`with_gcd`], for positive numbers of about one length.
#[inline(never)]
fn by_halving<T>(a: &[u64], b: &[u64], then: impl FnOnce(&[u64]) -> Result<T>) -> Result<T> {
    let twos = slices::trailing_zeros(a).min(slices::trailing_zeros(b));
    let (mut a_room, mut b_room, mut room): (_, _, Scratch) =
        (Scratch::new(), Scratch::new(), Scratch::new());
    binary::reduce(slices::odd_part(&mut a_room, a)?, slices::odd_part(&mut b_room, b)?, |a, b| {
        by_division(a, b, |odd| {
            if twos == 0 {
                return then(odd);
            }
            let gcd = room.take(odd.len() + (twos / 64) as usize + 1)?;
            slices::shift(gcd, odd, twos as i64);
            then(slices::trimmed(gcd))
        })
    })
}

/// As [`with_gcd`], by Euclid's steps until both numbers are small.
fn by_division<T>(a: &[u64], b: &[u64], then: impl FnOnce(&[u64]) -> Result<T>) -> Result<T> {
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
    mut then: impl FnMut(&[u64], bool, &[u64]) -> Result<T>,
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
    if b[0] % 2 == 1
        && suits_halving(a, b, Threshold::LehmerCofactor)
        && let Some(outcome) = cofactor_by_halving(a, b, &mut then)?
    {
        return Ok(outcome);
    }
    reduce([a, b], [[&[], &[1]]], 0, &mut (), |state| {
        let (negative, positive) = (state.entry(0, 0), state.entry(0, 1));
        let is_negative = slices::compare(negative, positive).is_lt();
        then(state.number(0), is_negative, if is_negative { negative } else { positive })
    })
}

/// As [`with_cofactor`], for an odd `b`. Any cofactor is the least one modulo `b / g`.
fn cofactor_by_halving<T>(
    a: &[u64],
    b: &[u64],
    then: impl FnOnce(&[u64], bool, &[u64]) -> Result<T>,
) -> Result<Option<T>> {
    let (mut odd_room, mut period_room, mut room) =
        (Scratch::new(), Scratch::new(), Scratch::<u64>::new());
    binary::with_cofactor(
        slices::odd_part(&mut odd_room, a)?,
        slices::trailing_zeros(a),
        b,
        |gcd, s| {
            let period = div::exact_quotient(&mut period_room, b, gcd)?;
            let (positive, negative) = room.take(2 * period.len())?.split_at_mut(period.len());
            match slices::trimmed(s) {
                s if slices::compare(s, period).is_lt() => slices::copy_padded(positive, s),
                s => div::shifted_rem(positive, s, 0, period)?,
            }
            slices::sub(negative, period, positive);
            let is_negative = slices::compare(negative, positive).is_lt();
            then(gcd, is_negative, slices::trimmed(if is_negative { negative } else { positive }))
        },
    )
}
