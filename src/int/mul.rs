//! Products.

use super::add::set_small_sum;
use super::{Int, Operand, Signed, Storage, add, both_small, copy};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::kernel::word::wide_mul;
use crate::nat::linear::{self, Source};
use crate::nat::{self, Nat, slices, small};

/// An operand of up to so many limbs is copied out of the way of its own product.
const COPIED_LIMBS: usize = 8;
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
    if b.len() <= 1 {
        return mul_limb(r, a.with_sign(negative), slices::low_pair(b.read(r)) as u64);
    }
    let len = a.len() + b.len();
    if !nat::mul::is_base_case(a.len(), b.len()) || !limits::surely_allows(len) {
        return mul_elsewhere(r, a.limbs, b.limbs, negative);
    }
    let mut old = [0; COPIED_LIMBS];
    if let (Source::Out(held), _) | (_, Source::Out(held)) = (a.limbs, b.limbs) {
        match old.get_mut(..held) {
            Some(old) => slices::copy(old, r.value().limbs),
            None => return mul_elsewhere(r, a.limbs, b.limbs, negative),
        }
    }
    let (a, b) = (a.limbs.limbs(&old), b.limbs.limbs(&old));
    r.make_room(len)?.write(
        #[inline(always)]
        move |out| {
            nat::mul::base_case(out, a, b);
            negative
        },
    )
}

/// `r = a·factor`.
#[inline(always)]
pub fn mul_limb(r: &mut impl Storage, a: Operand, factor: u64) -> Result {
    if let Some(size) = a.small(r).or((factor == 0).then_some(0)) {
        return r.set_quad(a.negative, small::product(size, factor.into()));
    }
    r.make_room(a.len() + 1)?.write(
        #[inline(always)]
        move |out| {
            linear::mul_limb(out, a.limbs, factor);
            a.negative
        },
    )
}

/// For a product that would overwrite a long operand, or could fail.
fn mul_elsewhere(r: &mut impl Storage, a: Source, b: Source, negative: bool) -> Result {
    let (a, b) = (a.limbs(r.value().limbs), b.limbs(r.value().limbs));
    limits::refuse_early(a.len() + b.len(), || slices::log2(a) + slices::log2(b))?;
    let _watch = progress::watch(a.len() + b.len())?;
    if a.len() + b.len() > STACK_LIMBS {
        return r.replace(negative, Nat::product(a, b)?);
    }
    let mut room = Scratch::<u64, STACK_LIMBS>::new();
    r.set(Signed { limbs: nat::mul::product(&mut room, a, b)?, negative })
}

/// `r += a·b`.
#[inline(always)]
pub fn add_mul(r: &mut impl Storage, a: Operand, b: Operand) -> Result {
    let (sum, negative) = (Operand::destination(r), a.negative != b.negative);
    if let (Some(size), &[x], &[y]) = (sum.small(r), a.read(r), b.read(r)) {
        return set_small_sum(r, (sum.negative, size), (negative, wide_mul(x, y)));
    }
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.len() == 0 {
        return copy(r, sum);
    }
    let len = a.len() + b.len();
    if len > sum.len() + 2 {
        // The sum takes less than half from so long a product.
        limits::refuse_early(len, || slices::log2(a.read(r)) + slices::log2(b.read(r)) - 1.0)?;
    }
    let subtracts = negative != sum.negative;
    match (a.limbs, b.limbs) {
        (Source::Other(a), Source::Other(b)) if b.len() <= nat::mul::THIN_LIMBS => {
            let (held, was_negative) = (sum.len(), sum.negative);
            return r.make_room(held.max(len - usize::from(b.len() == 1)) + 1)?.write(
                #[inline(always)]
                move |out| {
                    slices::clear(&mut out[held..]);
                    was_negative != linear::add_mul(out, a, b, subtracts)
                },
            );
        }
        (Source::Out(_), Source::Other(&[factor])) if factor < u64::MAX => {
            let factor = if subtracts { factor - 1 } else { factor + 1 };
            return mul_limb(r, sum.with_sign(negative), factor);
        }
        _ => {}
    }
    add_product(r, a.limbs, b.limbs, negative)
}

/// As [`add_mul`], with the product formed apart. The sum is in place.
#[inline(always)]
fn add_product(r: &mut impl Storage, a: Source, b: Source, negative: bool) -> Result {
    let (_watch, mut room) = (progress::watch(a.len() + b.len())?, Scratch::<u64>::new());
    let limbs = nat::mul::product(&mut room, a.limbs(r.value().limbs), b.limbs(r.value().limbs))?;
    add(r, Operand::destination(r), Signed { limbs, negative }.into())
}
