//! Arithmetic on secrets: no branch, address or count of steps depends on a limb, but only on lengths.
//!
//! A choice is a [`Mask`], under which both sides are worked out. Nothing here divides in hardware,
//! whose time depends on the operands. `c_tests/gmp/secrets.c` checks the compiled code.

mod division;
mod modular;

pub use division::{divide, division_scratch};
pub use modular::{inverse_scratch, invert, negate_if, power, power_scratch};

use core::cell::Cell;
use core::hint::black_box;

/// All ones or all zeros. The compiler is not told which two values it has, or it would branch on it.
#[derive(Clone, Copy)]
pub struct Mask(u64);

impl Mask {
    /// For 0 or 1.
    #[inline(always)]
    fn of(bit: impl Into<u64>) -> Self {
        Self(black_box(bit.into().wrapping_neg()))
    }

    #[inline(always)]
    pub fn nonzero(x: u64) -> Self {
        Self::of((x | x.wrapping_neg()) >> 63)
    }

    #[inline(always)]
    fn equal(a: u64, b: u64) -> Self {
        Self(!Self::nonzero(a ^ b).0)
    }

    #[inline(always)]
    pub fn bit(self) -> u64 {
        self.0 & 1
    }

    #[inline(always)]
    fn choose(self, if_set: u64, if_clear: u64) -> u64 {
        if_clear ^ (if_set ^ if_clear) & self.0
    }
}

fn cells(x: &mut [u64]) -> &[Cell<u64>] {
    Cell::from_mut(x).as_slice_of_cells()
}

#[inline(always)]
fn step<const SUB: bool>(a: u64, b: u64, carry: bool) -> (u64, bool) {
    if SUB { a.borrowing_sub(b, carry) } else { a.carrying_add(b, carry) }
}

/// `out = a ± b` under the mask, and otherwise `a`. Returns the carry or borrow.
pub fn sum_if<const SUB: bool>(
    mask: Mask,
    out: &[Cell<u64>],
    a: &[Cell<u64>],
    b: &[Cell<u64>],
) -> u64 {
    let mut carry = false;
    for ((out, a), b) in out.iter().zip(a).zip(b) {
        let limb;
        (limb, carry) = step::<SUB>(a.get(), b.get() & mask.0, carry);
        out.set(limb);
    }
    carry.into()
}

/// As [`sum_if`], in place.
fn sum_assign_if<const SUB: bool>(mask: Mask, x: &mut [u64], b: &[u64]) -> u64 {
    let mut carry = false;
    for (x, b) in x.iter_mut().zip(b) {
        (*x, carry) = step::<SUB>(*x, b & mask.0, carry);
    }
    carry.into()
}

/// For two of one length.
fn is_less(a: &[u64], b: &[u64]) -> Mask {
    Mask::of(a.iter().zip(b).fold(false, |borrow, (&a, &b)| step::<true>(a, b, borrow).1))
}

fn is_nonzero(x: &[u64]) -> Mask {
    Mask::nonzero(x.iter().fold(0, |any, limb| any | limb))
}

pub fn swap_if(mask: Mask, a: &[Cell<u64>], b: &[Cell<u64>]) {
    for (a, b) in a.iter().zip(b) {
        let differing = (a.get() ^ b.get()) & mask.0;
        a.set(a.get() ^ differing);
        b.set(b.get() ^ differing);
    }
}

/// `out` = one of the entries of `table`, all of which are read.
pub fn select(out: &mut [u64], table: &[u64], index: u64) {
    out.fill(0);
    for (i, entry) in (0..).zip(table.chunks_exact(out.len())) {
        let mask = Mask::equal(i, index);
        out.iter_mut().zip(entry).for_each(|(out, limb)| *out |= limb & mask.0);
    }
}

pub fn trimmed_len(x: &[u64]) -> u64 {
    (1..).zip(x).fold(0, |len, (i, &limb)| Mask::nonzero(limb).choose(i, len))
}

/// Clears limbs that are not read again.
pub fn wipe(x: &mut [u64]) {
    x.fill(0);
    black_box(x);
}
