//! Powers and inverses modulo an odd number.

use super::{
    Mask, cells, divide, division_scratch, is_less, is_nonzero, select, sum_assign_if, swap_if,
};
use crate::kernel;
use crate::nat::div::limb::inverse;
use crate::nat::slices;

/// Holds `x` as `x·B^n` modulo an `m` of `n` limbs. A residue is only kept below `B^n`.
struct Montgomery<'a> {
    m: &'a [u64],
    negated_inverse: u64,
    product: &'a mut [u64],
}

impl Montgomery<'_> {
    /// `x = x·factor`, or `x²` without one.
    fn multiply(&mut self, x: &mut [u64], factor: Option<&[u64]>) {
        kernel::silent::mul(self.product, x, factor.unwrap_or(x));
        self.reduce(x);
    }

    fn reduce(&mut self, out: &mut [u64]) {
        let carry = kernel::montgomery_reduce(self.product, self.m, self.negated_inverse);
        out.copy_from_slice(&self.product[self.m.len()..]);
        sum_assign_if::<true>(Mask::of(carry), out, self.m);
    }
}

/// `out = x·B^n` modulo `m`.
fn enter(out: &mut [u64], x: &[u64], m: &[u64], scratch: &mut [u64]) {
    let (dividend, scratch) = scratch.split_at_mut(m.len() + x.len());
    dividend[..m.len()].fill(0);
    dividend[m.len()..].copy_from_slice(x);
    divide(&mut [], dividend, m, scratch);
    out.copy_from_slice(&dividend[..m.len()]);
}

/// The bits of the exponent that one product serves.
fn window_width(exponent_bits: u64) -> u64 {
    1 + [8, 40, 120, 700].iter().filter(|&&most| exponent_bits > most).count() as u64
}

pub fn power_scratch(base_len: usize, exponent_bits: u64, len: usize) -> usize {
    let dividend_len = len + base_len.max(1);
    (4 + (1 << window_width(exponent_bits))) * len
        + dividend_len
        + division_scratch(dividend_len, len)
}

/// `base^exponent` modulo a trimmed `m`, in as many limbs of the scratch space. The exponent is taken
/// as so many bits, in windows of one width.
pub fn power<'a>(
    base: &[u64],
    exponent: &[u64],
    exponent_bits: u64,
    m: &[u64],
    scratch: &'a mut [u64],
) -> &'a mut [u64] {
    let (len, width) = (m.len(), window_width(exponent_bits));
    let (x, scratch) = scratch.split_at_mut(len);
    let (entry, scratch) = scratch.split_at_mut(len);
    let (product, scratch) = scratch.split_at_mut(2 * len);
    let (table, scratch) = scratch.split_at_mut(len << width);
    let mut ring = Montgomery { m, negated_inverse: inverse(m[0]).wrapping_neg(), product };
    enter(x, &[1], m, scratch);
    enter(entry, base, m, scratch);
    for power in table.chunks_exact_mut(len) {
        power.copy_from_slice(x);
        ring.multiply(x, Some(entry));
    }

    x.copy_from_slice(&table[..len]);
    for low in (0..exponent_bits.div_ceil(width)).rev().map(|window| window * width) {
        let bits = width.min(exponent_bits - low);
        (0..bits).for_each(|_| ring.multiply(x, None));
        select(entry, table, slices::bits_at(exponent, low) & ((1 << bits) - 1));
        ring.multiply(x, Some(entry));
    }
    // Reducing a residue alone gives at most `m`.
    slices::copy_padded(ring.product, x);
    ring.reduce(x);
    sum_assign_if::<true>(Mask(!is_less(x, m).0), x, m);
    x
}

/// `x = −x` modulo `m`, if `bit` is 1.
pub fn negate_if(x: &mut [u64], m: &[u64], bit: u64) {
    let mask = Mask(Mask::of(bit).0 & is_nonzero(x).0);
    let mut borrow = false;
    for (x, m) in x.iter_mut().zip(m) {
        let difference;
        (difference, borrow) = m.borrowing_sub(*x, borrow);
        *x = mask.choose(difference, *x);
    }
}

/// `x = (top·B^len + x) / 2`, for a `top` of 0 or 1.
fn halve(x: &mut [u64], top: u64) {
    x.iter_mut().rfold(top, |above, limb| core::mem::replace(limb, *limb >> 1 | above << 63));
}

pub fn inverse_scratch(len: usize) -> usize {
    2 * len
}

/// `v = 1/a` modulo `m`, all of one length, if there is such. `a` is used up.
///
/// It is the binary gcd of `a` and `b = m`, with `a = u·a₀` and `b = v·a₀` modulo `m`. Each step takes a
/// bit off one of them, so their bits together are enough steps.
pub fn invert(v: &mut [u64], a: &mut [u64], m: &[u64], steps: u64, scratch: &mut [u64]) -> Mask {
    let (b, u) = scratch.split_at_mut(m.len());
    b.copy_from_slice(m);
    slices::copy_padded(u, &[1]);
    v.fill(0);
    for _ in 0..steps {
        let is_odd = Mask::of(a[0] & 1);
        let swaps = Mask(is_odd.0 & is_less(a, b).0);
        swap_if(swaps, cells(a), cells(b));
        swap_if(swaps, cells(u), cells(v));
        sum_assign_if::<true>(is_odd, a, b);
        halve(a, 0);
        let borrow = sum_assign_if::<true>(is_odd, u, v);
        sum_assign_if::<false>(Mask::of(borrow), u, m);
        let carry = sum_assign_if::<false>(Mask::of(u[0] & 1), u, m);
        halve(u, carry);
    }
    b[0] ^= 1;
    Mask(!is_nonzero(b).0)
}
