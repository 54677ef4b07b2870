//! Logic and single bits, which treat a negative number as its endless two's complement.
//!
//! That complement is `!(size − 1)`. The borrow dies at the first limb that is not zero, nearly
//! always the lowest, and from there on the limbs are independent.

use super::{Int, Operand, Term, Written};
use crate::error::Result;
use crate::host::as_len;
use crate::kernel::word::{join, split};
use crate::kernel::{self, CALL_FREE_LIMBS};
use crate::nat::slices;

/// An operation that maps two zeros to zero.
pub trait Logic {
    fn apply(a: u64, b: u64) -> u64;
}

pub struct And;
pub struct Or;
pub struct Xor;

impl Logic for And {
    fn apply(a: u64, b: u64) -> u64 {
        a & b
    }
}

impl Logic for Or {
    fn apply(a: u64, b: u64) -> u64 {
        a | b
    }
}

impl Logic for Xor {
    fn apply(a: u64, b: u64) -> u64 {
        a ^ b
    }
}

/// The limbs above a number in two's complement.
#[inline]
fn extension(negative: bool) -> u64 {
    u64::from(negative).wrapping_neg()
}

/// Whether the result goes on past the shorter operand, with the limbs of the longer one.
#[inline]
fn keeps_longer<L: Logic>(shorter_is_negative: bool) -> bool {
    L::apply(0, extension(shorter_is_negative))
        != L::apply(u64::MAX, extension(shorter_is_negative))
}

impl Int {
    /// `a & b`.
    pub fn set_and(&mut self, a: &Self, b: &Self) -> Result {
        self.assign_logic::<And>(Operand::Other(a), Operand::Other(b))
    }

    /// `a | b`.
    pub fn set_or(&mut self, a: &Self, b: &Self) -> Result {
        self.assign_logic::<Or>(Operand::Other(a), Operand::Other(b))
    }

    /// `a ^ b`.
    pub fn set_xor(&mut self, a: &Self, b: &Self) -> Result {
        self.assign_logic::<Xor>(Operand::Other(a), Operand::Other(b))
    }

    #[inline(always)]
    pub(crate) fn assign_logic<L: Logic>(&mut self, a: Operand, b: Operand) -> Result {
        if a.get(self).negative | b.get(self).negative {
            return self.binary(
                a,
                b,
                #[inline(always)]
                |r, a, b| match r.put_short_logic::<L, true>(a, b) {
                    Some(()) => Ok(()),
                    None => r.write_logic::<L, true>(a, b),
                },
            );
        }
        match self.put_short_logic::<L, false>(a, b) {
            Some(()) => Ok(()),
            None => self.binary(
                a,
                b,
                #[inline(always)]
                |r, a, b| r.write_logic::<L, false>(a, b),
            ),
        }
    }

    /// Unless `SIGNED`, neither is negative, and all the complementing compiles to nothing.
    #[inline]
    fn put_short_logic<L: Logic, const SIGNED: bool>(
        &mut self,
        a: Operand,
        b: Operand,
    ) -> Option<()> {
        let (x, y) = (a.get(self), b.get(self));
        let (x_size, y_size) = Self::short_pair(x, y)?;
        let signed =
            |size: u128, negative| if SIGNED && negative { size.wrapping_neg() } else { size };
        let (p, q) = (split(signed(x_size, x.negative)), split(signed(y_size, y.negative)));
        let bits = join(L::apply(p.0, q.0), L::apply(p.1, q.1));
        let negative = SIGNED && L::apply(x.negative.into(), y.negative.into()) != 0;
        // What is left is −2^128.
        (bits != 0 || !negative).then(|| self.put_small(negative, signed(bits, negative)))
    }

    #[inline(always)]
    fn write_logic<L: Logic, const SIGNED: bool>(&mut self, a: Operand, b: Operand) -> Result {
        let (x, y) = (a.get(self), b.get(self));
        let (a, b) = if x.len() >= y.len() { (a, b) } else { (b, a) };
        let (x, y) = (a.get(self), b.get(self));
        let is_in_place = matches!(a, Operand::Destination);
        let len =
            if is_in_place || keeps_longer::<L>(SIGNED && y.negative) { x.len() } else { y.len() };
        self.write(
            [a, b],
            len + usize::from(SIGNED),
            len <= CALL_FREE_LIMBS,
            #[inline(always)]
            move |out, terms| {
                let [a, b] = terms.map(|x| Term { negative: SIGNED && x.negative, ..x });
                let (a_above, b_above) = (extension(a.negative), extension(b.negative));
                let above = L::apply(a_above, b_above);
                // A limb of the result's size, less one if it is negative.
                let combine = move |x: u64, y: u64| L::apply(x ^ a_above, y ^ b_above) ^ above;
                let len = if keeps_longer::<L>(b.negative) { a.len() } else { b.len() };
                let (mut done, mut a_borrows, mut b_borrows) = (0, a.negative, b.negative);
                while (a_borrows | b_borrows) && done < len {
                    let (x, y) = (a.limbs.limbs(out)[done], b.limbs.limbs(out).get(done));
                    let (x, y) = (
                        x.overflowing_sub(a_borrows.into()),
                        y.map_or((0, false), |y| y.overflowing_sub(b_borrows.into())),
                    );
                    (out[done], a_borrows, b_borrows) = (combine(x.0, y.0), x.1, y.1);
                    done += 1;
                }
                kernel::zip(out, [a.limbs, b.limbs], done.min(b.len()), combine);
                if len > b.len() {
                    kernel::copy_from(out, a.limbs, done.max(b.len()));
                }
                if above != 0 && slices::add_limb(&mut out[..len], 1) {
                    out[len] = 1;
                    return Written { len: len + 1, negative: true };
                }
                Written { len: slices::trimmed(&out[..len]).len(), negative: above != 0 }
            },
        )
    }

    /// `!x`, which is `−1 − x`.
    #[inline]
    pub(crate) fn assign_complement(&mut self, x: Operand) -> Result {
        self.assign_sum_i64(x, 1)?;
        self.set_sign(!self.negative);
        Ok(())
    }

    #[inline]
    pub(crate) fn bit(&self, index: u64) -> bool {
        let limb = self.magnitude.get(as_len(index / 64)).copied().unwrap_or(0);
        let is_complemented = self.negative && slices::trailing_zeros(&self.magnitude) < index;
        (limb >> (index % 64) & 1 == 1) != is_complemented
    }

    /// `x` with one bit as given. Setting a clear bit adds its weight, and clearing takes it away.
    #[inline]
    pub(crate) fn assign_with_bit(&mut self, x: Operand, index: u64, value: bool) -> Result {
        if x.get(self).bit(index) == value {
            return self.assign(x, |negative| negative);
        }
        let (used, limb) = (x.get(self).len(), as_len(index / 64));
        let len = used.max(limb + 1) + 1;
        self.write([x], len, true, move |out, [x]| {
            kernel::copy_from(out, x.limbs, 0);
            out[len - 1] = 0;
            if x.len() <= limb {
                out[x.len()..=limb].fill(0);
            }
            // The sign stays, as the endless bits above do.
            if value == x.negative {
                slices::sub_limb(&mut out[limb..], 1 << (index % 64));
            } else {
                slices::add_limb(&mut out[limb..], 1 << (index % 64));
            }
            Written::trimming(out, x.negative)
        })
    }

    /// The lowest index from `from` up at which the two's complement has a bit of that value.
    pub(crate) fn find_bit(&self, mut from: u64, mut value: bool) -> Option<u64> {
        if self.negative {
            // Up to its lowest one, it has the bits of the size, and above that their complements.
            let lowest = self.trailing_zeros();
            if from <= lowest && (value || from < lowest) {
                return Some(if value { lowest } else { from });
            }
            (from, value) = (from.max(lowest + 1), !value);
        }
        let (first, flip) = (as_len(from / 64), extension(!value));
        for (i, &limb) in self.magnitude.iter().enumerate().skip(first) {
            let found = (limb ^ flip) & if i == first { u64::MAX << (from % 64) } else { u64::MAX };
            if found != 0 {
                return Some(64 * i as u64 + u64::from(found.trailing_zeros()));
            }
        }
        (!value).then(|| from.max(64 * self.len() as u64))
    }

    /// Of the size; 0 for zero.
    #[inline]
    pub(crate) fn trailing_zeros(&self) -> u64 {
        if self.is_zero() { 0 } else { slices::trailing_zeros(&self.magnitude) }
    }
}
