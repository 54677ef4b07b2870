//! Roots of any degree. A low one is an integer root, and a high one is a [`Radical`].

use super::boundary;
use super::factored::Factored;
use super::radical::Radical;
use super::settle::Destination;
use super::sqrt::sqrt;
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Scaled};
use crate::host::{Scratch, as_len, progress};
use crate::nat::div::Tail;
use crate::nat::power::wrapping_power;
use crate::nat::{Nat, decimal, root, slices};
use crate::thresholds::Threshold;

pub fn root(mut result: Destination, x: &Fixed, degree: u64) -> Result {
    let negative = x.is_negative();
    match degree {
        0 => return Err(Error::InvalidArgument),
        2 => return sqrt(result, x),
        _ if negative && degree.is_multiple_of(2) => return Err(Error::Domain),
        _ if degree == 1 || x.is_zero() => return result.exactly(x.value()),
        _ => {}
    }
    // The root's size is from `2^log2` to under twice that.
    let log2 = (x.log2_bound() - 1.01) / degree as f64;
    result.check_size(log2)?;
    result.fit_places_to(|| log2)?;
    let limbs = (log2 + result.unit_bits()).max(0.0) as u64 / 64 + 1;
    if !result.wants_every_digit() {
        if result.is_negligible(log2 + 1.0) {
            return result.beside_zero(negative);
        }
        if limbs.saturating_mul(degree) < Threshold::RootByBalls.get() as u64 {
            return by_integer_root(result, x, degree);
        }
    }
    let factored = Factored::new(x)?;
    if let Some(exact) = factored.root(degree)? {
        return result.exactly(Scaled::new(negative, &exact.coefficient()?, -exact.places()));
    }
    progress::expect(4.0 + 2.0 * f64::from(degree.ilog2()), as_len(limbs));
    let radical = Radical { x, factored: &factored, numerator: 1, degree, is_inverse: false };
    result.approximately_or_compared(
        |bits| Ok(radical.approximate((bits + log2 as i64).max(0) + 8)?.negated_if(negative)),
        |size| {
            factored.compare_powers(1, &Factored::new(size)?, degree, boundary::most_limbs(x, size))
        },
    )
}

/// Finds one digit more than the working places have. Beyond it, rounding need only know whether
/// anything is left.
fn by_integer_root(result: Destination, x: &Fixed, degree: u64) -> Result {
    let (places, mut room) = (result.places() + 1, Scratch::new());
    let zeros = degree as i64 * places + x.exponent;
    let (radicand, is_whole) = if zeros >= 0 {
        (decimal::scale_up(&mut room, x.limbs(), zeros as u64)?, true)
    } else {
        let (kept, tail) = decimal::scale_down(&mut room, x.limbs(), zeros.unsigned_abs())?;
        (slices::trimmed(kept), tail == Tail::Zero)
    };
    let mut digits = Nat::ZERO;
    root::root(&mut digits, radicand, degree)?;
    let is_exact = is_whole
        && wrapping_power(digits.low_pair(), degree) == slices::low_pair(radicand)
        && *Nat::power(&digits, degree)? == *radicand;
    let value = Scaled::new(x.is_negative(), &digits, -places);
    if is_exact { result.exactly(value) } else { result.beyond(value) }
}
