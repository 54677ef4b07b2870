//! Long division, seven limbs of the quotient at a time.
//!
//! A short reciprocal gives them all at once, and one strip of the base-case product takes their multiple off.
//! That spares the wait for each digit, and most loads and stores.

use super::long;
use crate::kernel::word::{Divisor2, rarely};
use crate::kernel::{self, STRIP_LIMBS};
use crate::nat::mul::short::high_product;
use crate::nat::{arrays, slices};

/// A strip of the quotient, and a limb after the point.
const GUARDED: usize = STRIP_LIMBS + 1;
/// A guess is less than this too small: 3 units for the reciprocal, 2 for the dividend's lower limbs, and 8 for
/// the product's.
const DOUBT: u64 = 13;

/// Whether the reciprocal repays.
#[inline]
pub fn suit(q_len: usize, d_len: usize) -> bool {
    q_len * d_len.saturating_sub(12) >= 450 && q_len >= STRIP_LIMBS
}

/// `1/d − 1` as a fraction, for `d` read as one. It is less than 3 units too small.
fn reciprocal(d: &[u64], top: Divisor2) -> [u64; GUARDED] {
    let (d, mut inverse) = (&d[d.len() - GUARDED - 1..], [0; GUARDED]);
    let mut u = [u64::MAX; 2 * GUARDED + 1];
    u[GUARDED..].iter_mut().zip(d).for_each(|(u, d)| *u = !d);
    // The estimate may be 1 too large, and cutting `d` adds a little.
    long::estimate(&mut inverse, &mut u, d, top);
    if slices::sub_limb(&mut inverse, 2) { [0; _] } else { inverse }
}

pub fn divide(q: &mut [u64], u: &mut [u64], d: &[u64], top: Divisor2) {
    let (n, inverse) = (d.len(), reciprocal(d, top));
    slices::complement(u);
    let (strips, odd) = q.as_chunks_mut::<STRIP_LIMBS>();
    if !odd.is_empty() {
        strip(odd, &mut u[strips.len() * STRIP_LIMBS..], d, &inverse);
    }
    for (i, q) in strips.iter_mut().enumerate().rev() {
        strip(q, &mut u[i * STRIP_LIMBS..], d, &inverse);
    }
    slices::complement(&mut u[..n]);
}

/// `u` starts with the complement of the dividend, so that adding to it subtracts from that.
#[inline(always)]
fn strip(q: &mut [u64], u: &mut [u64], d: &[u64], inverse: &[u64; GUARDED]) {
    let (n, u) = (d.len(), &mut u[..d.len() + q.len()]);
    let head: [u64; GUARDED] = core::array::from_fn(|i| u[n - 1..].get(i).map_or(0, |limb| !limb));
    let guess = arrays::sum(high_product(&head, inverse), &head);
    q.copy_from_slice(&guess[1..=q.len()]);
    kernel::add_strip(u, q, d);
    if guess[0] > u64::MAX - DOUBT {
        rarely();
        let above = u[n].wrapping_add(!head[1]);
        let carry = kernel::sum_assign::<false>(&mut u[..n], d);
        if above.wrapping_add(carry.into()) == u64::MAX {
            slices::add_limb(q, 1);
        } else {
            kernel::sum_assign::<true>(&mut u[..n], d);
        }
    }
}
