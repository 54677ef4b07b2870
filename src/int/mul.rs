//! Products.

use super::add::set_small_sum;
use super::{Int, Operand, Signed, Storage, add, both_small, copy};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::kernel::word::wide_mul;
use crate::nat::linear::{self, Source};
use crate::nat::{self, Nat, slices, small};

/// A product of up to so many limbs is formed on the stack, if not in its destination.
const STACK_LIMBS: usize = 512;

impl Int {
    /// `a·b`.
    pub fn set_product(&mut self, a: &Self, b: &Self) -> Result {
        mul(self, a.into(), b.into())
    }
}

/// `r = a·b`.
#[inline(always)]
pub fn mul(r: &mut impl Storage, a: Operand, b: Operand) -> Result {
    let negative = a.negative != b.negative;
    if let Some((x, y)) = both_small(r, a, b) {
        return r.set_quad(negative, small::product(x, y));
    }
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.len() == 0 {
        return r.set_small(false, 0);
    }
    limits::refuse_early(a.len() + b.len(), || slices::log2(a.read(r)) + slices::log2(b.read(r)))?;
    match (a.limbs, b.limbs) {
        _ if b.len() == 1 => {
            let factor = b.read(r)[0];
            let mut room = r.make_room(a.len() + 1)?;
            linear::mul_limb(room.limbs(), a.limbs, factor);
            room.finish(negative)
        }
        (Source::Other(a), Source::Other(b)) if nat::mul::is_base_case(a.len(), b.len()) => {
            let mut room = r.make_room(a.len() + b.len())?;
            nat::mul::base_case(room.limbs(), a, b);
            room.finish(negative)
        }
        (a, b) => mul_elsewhere(r, a, b, negative),
    }
}

/// For a product that would overwrite its own operand, or could fail halfway.
fn mul_elsewhere(r: &mut impl Storage, a: Source, b: Source, negative: bool) -> Result {
    let (a, b) = (a.limbs(r.value().limbs), b.limbs(r.value().limbs));
    let _watch = progress::watch(a.len() + b.len())?;
    if a.len() + b.len() > STACK_LIMBS {
        return r.replace(negative, Nat::product(a, b)?);
    }
    let mut room = Scratch::<u64, STACK_LIMBS>::new();
    r.set(Signed { limbs: nat::mul::product(&mut room, a, b)?, negative })
}

/// `r += a·b`.
pub fn add_mul(r: &mut impl Storage, a: Signed, b: Signed) -> Result {
    let (sum, negative) = (Operand::destination(r), a.negative != b.negative);
    let (a, b) = slices::by_length(a.limbs, b.limbs);
    if let (Some(size), &[x], &[y]) = (sum.small(r), a, b) {
        return set_small_sum(r, (sum.negative, size), (negative, wide_mul(x, y)));
    }
    if b.is_empty() {
        return copy(r, sum);
    }
    let len = a.len() + b.len();
    if len > sum.len() + 2 {
        // The sum takes less than half from so long a product.
        limits::refuse_early(len, || slices::log2(a) + slices::log2(b) - 1.0)?;
    }
    if let [factor] = *b {
        let mut room = r.make_room(sum.len().max(a.len()) + 1)?;
        slices::clear(&mut room.limbs()[sum.len()..]);
        let flips = linear::add_mul_limb(room.limbs(), a, factor, negative != sum.negative);
        return room.finish(sum.negative != flips);
    }
    let (_watch, mut room) = (progress::watch(len)?, Scratch::<u64, STACK_LIMBS>::new());
    add(r, sum, Signed { limbs: nat::mul::product(&mut room, a, b)?, negative }.into())
}

/// `r += a·b`, for a machine integer.
pub fn add_mul_i64(r: &mut impl Storage, a: Operand, b: i64) -> Result {
    match a.limbs {
        Source::Other(limbs) => {
            add_mul(r, Signed { limbs, negative: a.negative }, Int::from(b).value())
        }
        Source::Out(_) => mul(r, a, (&Int::from(i128::from(b) + 1)).into()),
    }
}
