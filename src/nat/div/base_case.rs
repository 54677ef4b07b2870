//! The choice among the quadratic methods: a limb of the quotient at a time, or 104 bits with IFMA.

use super::long;
use crate::kernel::{self, vectors};
use crate::nat::slices;

#[inline]
pub fn divide(q: &mut [u64], u: &mut [u64], d: &[u64]) {
    if vectors::suit_division(q.len(), d.len()) {
        by_vectors(q, u, d)
    } else {
        long::divide(q, u, d)
    }
}

fn by_vectors(q: &mut [u64], u: &mut [u64], d: &[u64]) {
    let (n, piece_len) = (d.len(), *vectors::QUOTIENT_LIMBS.end());
    for (i, q) in q.chunks_mut(piece_len).enumerate().rev() {
        let u = &mut u[i * piece_len..][..q.len() + n];
        if !vectors::divide::<true>(q, u, d) {
            long::divide(q, u, d);
        } else if u[n] != 0 || slices::compare(&u[..n], d).is_ge() {
            kernel::sum_assign::<true>(&mut u[..n], d);
            slices::add_limb(q, 1);
        }
    }
}
