//! Greatest common divisors.
//!
//! Every step subtracts a multiple of one number from the other, and keeps both positive. So the
//! steps so far are a matrix `M` of natural numbers with determinant 1, where `(a₀, b₀) = M·(a, b)`.
//!
//! Steps can be found from the top bits alone. If those have `n` bits and stay above `2^s` for some
//! `s > n/2`, the entries of `M` are below `2^(s − 1)`. The `p` low bits that were ignored then
//! change the results by less than half, which leaves them above `2^(p + s − 1)`. Lehmer's method
//! uses that with words, and the half-gcd with halves of the numbers.

mod half;
mod lehmer;
#[cfg(test)]
mod tests;

use super::Nat;
use super::thresholds::thresholds;
use crate::error::Result;
use crate::host::progress;

/// A row of `M`.
type Row = [Nat; 2];

/// The two numbers, and as many rows of `M` as are wanted.
pub struct State<'a> {
    pair: [Nat; 2],
    rows: &'a mut [Row],
    spare: Nat,
}

impl<'a> State<'a> {
    pub fn new([a, b]: [&[u64]; 2], rows: &'a mut [Row]) -> Result<Self> {
        Ok(Self { pair: [Nat::copy_of(a)?, Nat::copy_of(b)?], rows, spare: Nat::ZERO })
    }

    fn len(&self) -> usize {
        self.pair[0].len().max(self.pair[1].len())
    }

    /// Goes on until the numbers are at most `len` limbs, or equal.
    fn reduce_to(&mut self, len: usize) -> Result {
        progress::expect(if self.rows.is_empty() { 40.0 } else { 60.0 }, self.len());
        while self.len() > len {
            let n = self.len();
            // The top third gives a matrix a sixth as long, which balances finding and applying it.
            let is_long = n >= 2 * thresholds().half_gcd;
            let halved =
                is_long && self.reduce_top(if self.rows.is_empty() { 2 * n / 3 } else { n / 2 })?;
            if !halved && !self.step(0, if is_long { n - 1 } else { len })? {
                break;
            }
        }
        Ok(())
    }
}

pub fn gcd(a: &Nat, b: &Nat) -> Result<Nat> {
    if let Some((a, b)) = a.to_u128().zip(b.to_u128()) {
        return Ok(Nat::small(lehmer::small_gcd(a, b)));
    }
    if a.is_zero() || b.is_zero() {
        return Nat::copy_of(a.max(b));
    }
    let mut state = State::new([a, b], &mut [])?;
    state.reduce_to(2)?;
    let [a, b] = state.pair;
    Ok(a.to_u128().zip(b.to_u128()).map_or(a, |(a, b)| Nat::small(lehmer::small_gcd(a, b))))
}

/// The gcd `g` of positive `a` and `b`, and the `s` of least size with `s·a = g` modulo `b`, as
/// whether it is negative and its size. Of 1 and -1, it is 1.
pub fn gcd_with_cofactor(a: &Nat, b: &Nat) -> Result<(Nat, bool, Nat)> {
    let mut rows = [[Nat::ZERO, Nat::small(1)]];
    let mut state = State::new([a, b], &mut rows)?;
    state.reduce_to(0)?;
    // Both numbers end as `g`, which is both `m₁₁·a − m₀₁·b` and `m₀₀·b − m₁₀·a`.
    let [gcd, _] = state.pair;
    let [[negative, positive]] = rows;
    Ok(if negative < positive { (gcd, true, negative) } else { (gcd, false, positive) })
}
