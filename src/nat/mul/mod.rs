//! Multiplication: whole products, and the parts of one that division and printing need.

mod factor;
pub mod karatsuba;
pub mod large;
pub mod matrix;
#[cfg(test)]
mod tests;
pub mod transform;

pub use factor::Factor;

use super::slices::{by_length, trimmed_len};
use crate::error::Result;
use crate::host::{Scratch, progress, threads};
use crate::kernel;
use crate::thresholds::{SURELY_BASE_CASE, Threshold};

/// A product by so few limbs is one pass over the other operand, however long that is.
pub const THIN_LIMBS: usize = 5;
/// Any other product without a transform takes a longer operand in pieces, between which it can be cancelled.
const MOST_UNINTERRUPTED_LIMBS: usize = 1 << 15;
/// A product of fewer pairs of limbs does not count as progress.
const LEAST_REPORTED_WORK: usize = 1 << 12;

/// Allows as many threads as repay their start, in work like that of a product of so many limbs in all.
#[inline]
pub fn team_for(limbs: usize) -> Result<threads::Team> {
    threads::team(limbs / Threshold::LimbsPerThread.get())
}

/// Whether [`mul`] on operands of these lengths writes to `out` only once it cannot fail.
#[inline]
pub fn is_atomic(longer: usize, shorter: usize) -> bool {
    is_base_case(longer, shorter)
        || longer <= MOST_UNINTERRUPTED_LIMBS
            && !wants_transform(longer, shorter, Threshold::Transform.get())
}

/// A long operand spreads the cost of the short one's spectrum, which lowers the threshold.
#[inline]
fn wants_transform(longer: usize, shorter: usize, threshold: usize) -> bool {
    longer + shorter >= 2 * threshold && 5 * shorter >= 2 * threshold
}

/// `out = a·b`, where `out` is as long as both together. Passing one slice twice makes a square.
#[inline(always)]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    debug_assert_eq!(out.len(), a.len() + b.len());
    let (a, b) = by_length(a, b);
    if !is_base_case(a.len(), b.len()) {
        return mul_long(out, a, b);
    }
    base_case(out, a, b);
    Ok(())
}

/// Whether a product is so small or so thin that every path gives it straight to a kernel.
#[inline(always)]
pub fn is_base_case(longer: usize, shorter: usize) -> bool {
    shorter != 0 && (longer <= SURELY_BASE_CASE || shorter <= THIN_LIMBS)
}

/// As [`mul`], by the base case, for an `a` that is no shorter than `b`, which is not empty.
#[inline(always)]
pub fn base_case(out: &mut [u64], a: &[u64], b: &[u64]) {
    match b.len() {
        1 => out[a.len()] = kernel::mul_limb(&mut out[..a.len()], a, b[0]),
        _ if core::ptr::eq(a, b) => kernel::square(out, a),
        _ => kernel::mul(out, a, b),
    }
}

/// `a·b`, trimmed.
#[inline(always)]
pub fn product<'a, const N: usize>(
    room: &'a mut Scratch<u64, N>,
    a: &[u64],
    b: &[u64],
) -> Result<&'a [u64]> {
    let out = room.take(a.len() + b.len())?;
    mul(out, a, b)?;
    Ok(&out[..trimmed_len(out)])
}

#[inline(never)]
fn mul_long(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    if b.is_empty() {
        out.fill(0);
        return Ok(());
    }
    if wants_transform(a.len(), b.len(), Threshold::Transform.get()) {
        return large::mul(out, a, b);
    }
    if a.len() > MOST_UNINTERRUPTED_LIMBS {
        progress::expect((a.len() / b.len()) as f64, b.len());
        return large::piecewise(out, a, MOST_UNINTERRUPTED_LIMBS, |out, piece| mul(out, piece, b));
    }
    if a.len() * b.len() >= LEAST_REPORTED_WORK {
        progress::tick(a.len() * b.len())?;
    }
    let needs_no_scratch =
        b.len() < Threshold::Karatsuba.get() && a.len() <= kernel::BASE_CASE_LIMBS;
    let mut scratch = Scratch::<u64, 512>::new();
    let scratch = scratch.take(if needs_no_scratch {
        0
    } else {
        karatsuba::scratch_len(a.len(), b.len())
    })?;
    karatsuba::mul(out, a, b, scratch);
    Ok(())
}

/// The limbs of `a·b` from `from` up, as many as `out` holds.
///
/// They are exact if `from` is 0, and otherwise may be off by one (modulo the size of `out`).
#[inline(always)]
pub fn window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) -> Result {
    Factor::plain(b).window(out, a, from)
}

/// As [`window`], for one that reaches the top of the product. It is never too large.
#[inline(always)]
pub fn high(out: &mut [u64], a: &[u64], b: &[u64], from: usize) -> Result {
    debug_assert!(from + out.len() >= a.len() + b.len());
    window(out, a, b, from)
}
