//! Copies, sums and differences.

use super::{Int, Operand, Signed, Storage, both_small};
use crate::error::Result;
use crate::kernel::word::split;
use crate::nat::linear::{self, Source};

impl Int {
    /// `a + b`.
    pub fn set_sum(&mut self, a: &Self, b: &Self) -> Result {
        add(self, a.into(), b.into())
    }

    /// `a − b`.
    pub fn set_difference(&mut self, a: &Self, b: &Self) -> Result {
        add(self, a.into(), Operand::from(b).negated())
    }

    /// `self += b`, whatever the size limit.
    pub(crate) fn accumulate(&mut self, b: Signed) -> Result {
        let (a, room) = (Operand::destination(self), self.len().max(b.limbs.len()) + 1);
        let negative = self.magnitude.set_limbs(room, |out| Ok(signed_sum(out, a, b.into())))?;
        self.set_sign(negative);
        Ok(())
    }
}

/// `r = x`.
#[inline(always)]
pub fn copy(r: &mut impl Storage, x: Operand) -> Result {
    match x.limbs {
        Source::Other(limbs) => r.set(Signed { limbs, negative: x.negative }),
        Source::Out(len) => r.make_room(len)?.finish(x.negative),
    }
}

/// `r = a + b`.
#[inline(always)]
pub fn add(r: &mut impl Storage, a: Operand, b: Operand) -> Result {
    if let Some((x, y)) = both_small(r, a, b) {
        return set_small_sum(r, (a.negative, x), (b.negative, y));
    }
    r.make_room(a.len().max(b.len()) + 1)?.write(
        #[inline(always)]
        move |out| signed_sum(out, a, b),
    )
}

/// `r = a ± limb`. In place, it ends where the carry does.
#[inline(always)]
pub fn add_limb(r: &mut impl Storage, a: Operand, limb: u64, subtract: bool) -> Result {
    if let Some(size) = a.small(r) {
        return set_small_sum(r, (a.negative, size), (subtract, limb.into()));
    }
    let mut room = r.make_room(a.len() + 1)?;
    linear::with_limb(room.limbs(), a.limbs, limb, subtract != a.negative);
    room.finish(a.negative)
}

/// Writes the size of `a + b` to `out`, which is one limb longer than the longer of them. Returns
/// whether it is negative.
#[inline(always)]
pub fn signed_sum(out: &mut [u64], a: Operand, b: Operand) -> bool {
    if a.negative == b.negative {
        linear::add(out, a.limbs, b.limbs);
        a.negative
    } else {
        linear::sub(out, a.limbs, b.limbs) != a.negative
    }
}

/// The short cut to a sum, of terms that are each a sign and a size.
#[inline(always)]
pub fn set_small_sum(r: &mut impl Storage, a: (bool, u128), b: (bool, u128)) -> Result {
    let ((a_negative, a), (b_negative, b)) = (a, b);
    if a_negative != b_negative {
        return r.set_small(a_negative != (a < b), a.abs_diff(b));
    }
    let (sum, carry) = a.overflowing_add(b);
    r.set_quad(a_negative, [split(sum).1, split(sum).0, carry.into(), 0])
}
