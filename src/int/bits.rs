//! Logic and single bits, which treat a negative number as its endless two's complement.
//!
//! That complement is `!(size − 1)`. The borrow dies at the first limb that is not zero, nearly
//! always the lowest, and from there on the limbs are independent.

use super::{Int, Operand, Signed, Storage, add_limb, both_small, copy};
use crate::error::Result;
use crate::host::{as_len, limits};
use crate::kernel::word::{join, split};
use crate::nat::linear::{self, Source};
use crate::nat::slices;

impl Int {
    /// `a & b`.
    pub fn set_and(&mut self, a: &Self, b: &Self) -> Result {
        logic(self, a.into(), b.into(), |a, b| a & b)
    }

    /// `a | b`.
    pub fn set_or(&mut self, a: &Self, b: &Self) -> Result {
        logic(self, a.into(), b.into(), |a, b| a | b)
    }

    /// `a ^ b`.
    pub fn set_xor(&mut self, a: &Self, b: &Self) -> Result {
        logic(self, a.into(), b.into(), |a, b| a ^ b)
    }
}

/// The limbs above a number in two's complement.
#[inline]
fn extension(negative: bool) -> u64 {
    u64::from(negative).wrapping_neg()
}

/// `r = operation(a, b)`, bit by bit, for an operation that is symmetric and maps two zeros to zero.
#[inline(always)]
pub fn logic(
    r: &mut impl Storage,
    a: Operand,
    b: Operand,
    operation: impl Fn(u64, u64) -> u64 + Copy,
) -> Result {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let (a_above, b_above) = (extension(a.negative), extension(b.negative));
    let above = operation(a_above, b_above);
    let negative = above != 0;
    // Takes limbs of the sizes, each less one if it is negative, and gives one of that kind.
    let combine = move |x: u64, y: u64| operation(x ^ a_above, y ^ b_above) ^ above;
    if let Some((x, y)) = both_small(r, a, b) {
        let (x, y) = (split(x - u128::from(a.negative)), split(y - u128::from(b.negative)));
        let (size, carry) =
            join(combine(x.0, y.0), combine(x.1, y.1)).overflowing_add(negative.into());
        return r.set_quad(negative, [split(size).1, split(size).0, carry.into(), 0]);
    }
    // Past the shorter operand, the result has the limbs of the longer one, or none.
    let len = if combine(u64::MAX, 0) != 0 { a.len() } else { b.len() };
    let is_in_place = matches!(a.limbs, Source::Out(_));
    let mut room = r.make_room(if is_in_place { a.len() } else { len } + usize::from(negative))?;
    let out = room.limbs();
    let (mut done, mut a_borrows, mut b_borrows) = (0, a.negative, b.negative);
    while (a_borrows | b_borrows) && done < len {
        let (x, y) = (a.limbs.limbs(out)[done], b.limbs.limbs(out).get(done));
        let x = x.overflowing_sub(a_borrows.into());
        let y = y.map_or((0, false), |y| y.overflowing_sub(b_borrows.into()));
        (out[done], a_borrows, b_borrows) = (combine(x.0, y.0), x.1, y.1);
        done += 1;
    }
    linear::zip(out, [a.limbs, b.limbs], done.min(b.len()), combine);
    if len > b.len() {
        linear::copy_from(out, a.limbs, done.max(b.len()));
    }
    slices::clear(&mut out[len..]);
    if negative {
        slices::add_limb(out, 1);
    }
    room.finish(negative)
}

/// `r = !x`, which is `−1 − x`.
pub fn not(r: &mut impl Storage, x: Operand) -> Result {
    add_limb(r, x.negated(), 1, true)
}

#[inline]
pub fn bit(x: Signed, index: u64) -> bool {
    let limb = x.limbs.get(as_len(index / 64)).copied().unwrap_or(0);
    let is_complemented = x.negative && slices::trailing_zeros(x.limbs) < index;
    (limb >> (index % 64) & 1 == 1) != is_complemented
}

/// `r = x` with one bit as given. Setting a clear bit adds its weight, and clearing takes it away.
pub fn set_bit(r: &mut impl Storage, x: Operand, index: u64, value: bool) -> Result {
    if bit(x.signed(r), index) == value {
        return copy(r, x);
    }
    let (limb, weight) = (as_len(index / 64), 1 << (index % 64));
    if limb >= x.len() {
        limits::refuse_early(limb + 1, || index as f64)?;
    }
    let mut room = r.make_room(x.len().max(limb + 1) + 1)?;
    let out = room.limbs();
    linear::copy_from(out, x.limbs, 0);
    slices::clear(&mut out[x.len()..]);
    // The sign stays, as the endless bits above do.
    if value == x.negative {
        slices::sub_limb(&mut out[limb..], weight);
    } else {
        slices::add_limb(&mut out[limb..], weight);
    }
    room.finish(x.negative)
}

/// The lowest index from `from` up at which the two's complement has a bit of that value.
pub fn find_bit(x: Signed, mut from: u64, mut value: bool) -> Option<u64> {
    if x.negative {
        // Up to its lowest one, it has the bits of the size, and above that their complements.
        let lowest = slices::trailing_zeros(x.limbs);
        if from <= lowest && (value || from < lowest) {
            return Some(if value { lowest } else { from });
        }
        (from, value) = (from.max(lowest + 1), !value);
    }
    let (first, flip) = (as_len(from / 64), extension(!value));
    for (i, &limb) in x.limbs.iter().enumerate().skip(first) {
        let found = (limb ^ flip) & if i == first { u64::MAX << (from % 64) } else { u64::MAX };
        if found != 0 {
            return Some(64 * i as u64 + u64::from(found.trailing_zeros()));
        }
    }
    (!value).then(|| from.max(64 * x.limbs.len() as u64))
}
