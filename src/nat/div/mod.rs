//! Division.
//!
//! Every method works on a *normalized* divisor `d`, shifted until its top bit is set, and a
//! dividend `u` shifted alike. `u` is as long as `q` and `d` together, and its top `d.len()` limbs
//! are below `d`. A method fills `q` and leaves the remainder in the low limbs of `u`.
//!
//! All of them rest on one fact: dividing the top of `u` by the top of `d` gives a quotient that
//! is only a little too large. If `d` keeps as many limbs as the quotient has, it is too large by
//! at most 2; with one limb more, by at most 1. They differ in the size of the digit that they
//! estimate that way: a limb in [`long`], half the quotient in [`recursive`], and a block found by
//! multiplication in [`newton`].

pub mod base_case;
pub mod limb;
pub mod long;
pub mod newton;
mod quotient;
pub mod recursive;
mod tail;
#[cfg(test)]
mod tests;

pub use newton::Known;
pub use quotient::{exact_quotient, quotient};
pub use tail::Tail;

use super::slices;
use crate::error::Result;
use crate::host::{Scratch, as_len, progress};
use crate::kernel::{self, ARRAY_LIMBS};
use crate::thresholds::Threshold;

/// How far an [`estimate`] may be from the true quotient.
pub const ESTIMATE_ERROR: u64 = 4;

/// A longer quotient is found in pieces, between which it can be cancelled.
const MOST_UNINTERRUPTED_LIMBS: usize = 1 << 14;

/// `q = a / d` and `r = a mod d`, for a trimmed `d` that is no longer than `a`.
///
/// `q` has `a.len() − d.len() + 1` limbs, and `r` as many as `d`.
#[inline(always)]
pub fn div_rem(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) -> Result {
    debug_assert!(q.len() + d.len() == a.len() + 1 && r.len() == d.len());
    match d.len() {
        1 => r[0] = limb::div_rem_by(q, a, d[0]),
        _ if q.len() <= 2 && by_word_quotient(q, r, a, d).is_some() => {}
        ..=ARRAY_LIMBS if q.len() <= MOST_UNINTERRUPTED_LIMBS => kernel::array_div_rem(q, r, a, d),
        _ => return by_normalizing(q, r, a, d),
    }
    Ok(())
}

/// Divides without normalizing, if the quotient is one that the top bits show.
fn by_word_quotient(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) -> Option<()> {
    let (word, _) = quotient::word_quotient(a, d)?;
    slices::copy_padded(q, &[word]);
    slices::copy(r, &a[..d.len()]);
    kernel::sum_mul_limb::<true>(r, d, word);
    Some(())
}

/// Divides copies of `a` and `d` that are normalized, and shifts the remainder back into `r`.
fn by_normalizing(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) -> Result {
    let (shift, mut room) = (d[d.len() - 1].leading_zeros(), Scratch::<u64>::new());
    let (u, normalized) = room.take(a.len() + 1 + d.len())?.split_at_mut(a.len() + 1);
    slices::shift_left(normalized, d, shift);
    u[a.len()] = slices::shift_left(&mut u[..a.len()], a, shift);
    divide::<true>(q, u, normalized)?;
    slices::shift_right(r, &u[..d.len()], shift);
    Ok(())
}

/// Normalizing adds a limb to the quotient, which is often zero. This sets such limbs, and gives the rest.
#[inline]
fn without_leading_zeros<'a>(
    q: &'a mut [u64],
    u: &'a mut [u64],
    d: &[u64],
) -> (&'a mut [u64], &'a mut [u64]) {
    let mut len = q.len();
    while len > 1 && u[len + d.len() - 1] == 0 && u[len + d.len() - 2] < d[d.len() - 1] {
        len -= 1;
        q[len] = 0;
    }
    (&mut q[..len], &mut u[..len + d.len()])
}

/// `q` = `a·2^shift / d` to within [`ESTIMATE_ERROR`], for a trimmed `d`.
///
/// The quotient must be below `B^q.len() / 2`. This skips the work that only the remainder needs.
pub fn estimate(q: &mut [u64], a: &[u64], shift: i64, d: &[u64]) -> Result {
    let len = d.len().clamp(2, q.len() + 1);
    let normalizing = 64 * len as i64 - slices::bit_length(d) as i64;
    let mut scratch = Scratch::<u64>::new();
    let (u, normalized) = scratch.take(q.len() + 2 * len)?.split_at_mut(q.len() + len);
    slices::shift(normalized, d, normalizing);
    slices::shift(u, a, shift + normalizing);
    divide::<false>(q, u, normalized)
}

/// Picks the method for a normalized `d` of two limbs or more. Unless `EXACT`, the quotient is an
/// estimate and there is no remainder.
#[inline]
pub fn divide<const EXACT: bool>(q: &mut [u64], u: &mut [u64], d: &[u64]) -> Result {
    divide_knowing::<EXACT>(q, u, d, Known::NOTHING).map(drop)
}

/// As [`divide`], in a series whose divisors grow at the low end.
#[inline]
pub fn divide_knowing<const EXACT: bool>(
    q: &mut [u64],
    u: &mut [u64],
    d: &[u64],
    known: Known,
) -> Result<Known> {
    let (q, u) = without_leading_zeros(q, u, d);
    if d.len() >= Threshold::NewtonDivision.get() && 2 * q.len() >= Threshold::NewtonDivision.get()
    {
        return newton::divide::<EXACT>(q, u, d, known);
    }
    let mut len = q.len();
    while let Some(rest @ 1..) = len.checked_sub(MOST_UNINTERRUPTED_LIMBS) {
        progress::expect((rest / d.len()) as f64, d.len());
        progress::tick((len - rest) * d.len())?;
        recursive::divide(&mut q[rest..len], &mut u[rest..len + d.len()], d)?;
        len = rest;
    }
    let (q, u) = (&mut q[..len], &mut u[..len + d.len()]);
    if EXACT { recursive::divide(q, u, d) } else { recursive::estimate(q, u, d) }?;
    Ok(Known::NOTHING)
}

/// `r = a·2^shift mod d`, for a trimmed `d` that is as long as `r`.
pub fn shifted_rem(r: &mut [u64], a: &[u64], shift: u64, d: &[u64]) -> Result {
    let len = as_len((slices::bit_length(a) + shift).div_ceil(64)).max(d.len());
    let mut scratch = Scratch::<u64>::new();
    let (dividend, q) = scratch.take(2 * len + 1 - d.len())?.split_at_mut(len);
    slices::shift(dividend, a, shift as i64);
    div_rem(q, r, dividend, d)
}
