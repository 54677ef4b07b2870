//! Recursive division, which turns most of the work into products.

use super::{base_case, long};
use crate::error::Result;
use crate::host::Scratch;
use crate::kernel::{self, vectors};
use crate::nat::{mul, slices};
use crate::thresholds::Threshold;

/// Quotients this short gain nothing from a product.
const FEWEST_LIMBS: usize = 3;

/// With a shorter divisor, an estimate goes a limb at a time.
#[inline]
pub fn halved_estimate_limbs() -> usize {
    2 * Threshold::RecursiveDivision.get()
}

#[inline]
pub fn divide(q: &mut [u64], u: &mut [u64], d: &[u64]) -> Result {
    if q.len() < FEWEST_LIMBS
        || d.len() < Threshold::RecursiveDivision.get()
        || vectors::suit_division(q.len(), d.len())
    {
        base_case::divide(q, u, d);
        return Ok(());
    }
    in_halves(q, u, d)
}

pub fn in_halves(q: &mut [u64], u: &mut [u64], d: &[u64]) -> Result {
    let mut scratch = Scratch::<u64, 128>::new();
    let product = scratch.take(d.len())?;
    let block_len =
        if q.len() < d.len() * 3 / 4 { q.len() } else { q.len().div_ceil(2).min(d.len() - 2) };
    for (i, q) in q.chunks_mut(block_len).enumerate().rev() {
        let u = &mut u[i * block_len..][..q.len() + d.len()];
        if q.len() < FEWEST_LIMBS {
            base_case::divide(q, u, d);
        } else {
            block(q, u, d, product)?;
        }
    }
    Ok(())
}

/// Divides by as many top limbs of `d` as `q` has, then takes the rest of `d` into account.
fn block(q: &mut [u64], u: &mut [u64], d: &[u64], product: &mut [u64]) -> Result {
    let (d_low, d_high) = d.split_at(d.len() - q.len());
    let u_high = &mut u[d_low.len()..];
    let mut above = 0;
    if u_high[q.len()..] == *d_high {
        q.fill(u64::MAX);
        above = i8::from(kernel::sum_assign::<false>(&mut u_high[..q.len()], d_high));
    } else {
        divide(q, u_high, d_high)?;
    }
    let remainder = &mut u[..d.len()];
    mul::mul(product, q, d_low)?;
    above -= i8::from(kernel::sum_assign::<true>(remainder, product));
    while above < 0 {
        slices::sub_limb(q, 1);
        above += i8::from(kernel::sum_assign::<false>(remainder, d));
    }
    Ok(())
}

/// Finds the top half of the quotient exactly, and the rest from a divisor half as long.
pub fn estimate(q: &mut [u64], u: &mut [u64], d: &[u64]) -> Result {
    let dropped = d.len().saturating_sub(q.len() + 1);
    let (u, d) = (&mut u[dropped..], &d[dropped..]);
    let in_vectors = vectors::suit_estimate(q.len(), d.len());
    if u[q.len()..] == *d {
        q.fill(u64::MAX);
    } else if !in_vectors && d.len() < halved_estimate_limbs() {
        long::estimate(q, u, d);
    } else if !(in_vectors && vectors::divide::<false>(q, u, d)) {
        let (low, high) = q.split_at_mut(d.len() / 2);
        divide(high, &mut u[low.len()..], d)?;
        estimate(low, &mut u[..low.len() + d.len()], d)?;
    }
    Ok(())
}
