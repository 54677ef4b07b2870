//! Binary floating point, with an exponent in limbs.
//!
//! An operation is told how many limbs to `keep`. Its result is cut toward zero, and is within a few
//! units of the last of those. It is exact if the operands and the result have no more.

#![deny(unsafe_code)]

use core::cmp::Ordering;
use core::ffi::c_long;
use core::mem::MaybeUninit;

use crate::error::{Error, Result};
use crate::host::Scratch;
use crate::int::Signed;
use crate::int::float::Binary;
use crate::kernel::word::split;
use crate::nat::{Nat, div, mul, slices, square_root};

/// Exponents are within this, so that sums of a few cannot overflow.
const MOST_EXPONENT: i64 = 1 << 61;

/// `±limbs·B^low`, with trimmed limbs.
#[derive(Clone, Copy)]
pub struct Real<'a> {
    pub limbs: &'a [u64],
    pub negative: bool,
    pub low: i64,
}

impl<'a> Real<'a> {
    pub const ZERO: Self = Self { limbs: &[], negative: false, low: 0 };

    #[inline(always)]
    pub fn whole(Signed { limbs, negative }: Signed<'a>) -> Self {
        Self { limbs, negative, low: 0 }
    }

    #[inline(always)]
    fn new(limbs: &'a [u64], negative: bool, low: i64) -> Self {
        Self { limbs: slices::trimmed(limbs), negative, low }
    }

    /// A finite double.
    pub fn of_f64(room: &'a mut [u64; 2], value: f64) -> Result<Self> {
        let Binary { negative, odd, exponent } = Binary::of(value)?;
        (room[1], room[0]) = split(u128::from(odd) << exponent.rem_euclid(64));
        Ok(Self::new(room, negative, exponent.div_euclid(64)))
    }

    /// The limbs before the point, which may be fewer than none.
    #[inline(always)]
    pub fn high(self) -> i64 {
        self.low + self.limbs.len() as i64
    }

    /// The same in bits.
    pub fn high_bits(self) -> i128 {
        64 * i128::from(self.low) + i128::from(slices::bit_length(self.limbs))
    }

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.limbs.is_empty()
    }

    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline(always)]
    pub fn negated(self) -> Self {
        self.with_sign(!self.negative)
    }

    /// Without the limbs below `B^low`.
    #[inline(always)]
    pub fn from(self, low: i64) -> Self {
        let dropped = (low - self.low).clamp(0, self.limbs.len() as i64);
        Self { limbs: &self.limbs[dropped as usize..], low: self.low.max(low), ..self }
    }

    /// Its top limbs, without any zeros that they end in.
    #[inline(always)]
    pub fn cut(self, keep: usize) -> Self {
        let mut limbs = &self.limbs[self.limbs.len().saturating_sub(keep)..];
        while let [0, rest @ ..] = limbs {
            limbs = rest;
        }
        Self { limbs, low: self.high() - limbs.len() as i64, ..self }
    }

    #[inline(always)]
    pub fn checked(self) -> Result<Self> {
        if self.high().abs() <= MOST_EXPONENT { Ok(self) } else { Err(Error::TooLarge) }
    }

    pub fn is_whole(self) -> bool {
        self.is_zero() || self.cut(self.limbs.len()).low >= 0
    }

    /// Fills `out` with its limbs from `B^low` up, which must hold them all.
    #[inline(always)]
    pub fn place(self, out: &mut [u64], low: i64) {
        let kept = self.from(low);
        let (below, rest) =
            out.split_at_mut(if kept.is_zero() { 0 } else { (kept.low - low) as usize });
        slices::clear(below);
        slices::copy_padded(rest, kept.limbs);
    }

    #[inline(always)]
    pub fn compare(self, other: Self) -> Ordering {
        let sign = |x: Self| if x.is_zero() { 0 } else { 1 - 2 * i32::from(x.negative) };
        if sign(self) != sign(other) || self.is_zero() {
            return sign(self).cmp(&sign(other));
        }
        let by_size = self.high().cmp(&other.high()).then_with(|| {
            let shared = self.limbs.len().min(other.limbs.len());
            let (a_low, a) = self.limbs.split_at(self.limbs.len() - shared);
            let (b_low, b) = other.limbs.split_at(other.limbs.len() - shared);
            slices::compare(a, b).then_with(|| slices::is_zero(b_low).cmp(&slices::is_zero(a_low)))
        });
        if self.negative { by_size.reverse() } else { by_size }
    }

    pub fn compare_f64(self, other: f64) -> Result<Ordering> {
        if other.is_infinite() {
            return Ok(if other > 0.0 { Ordering::Less } else { Ordering::Greater });
        }
        Ok(self.compare(Real::of_f64(&mut [0; 2], other)?))
    }

    /// Times `2^shift`, toward zero, or an infinity. It is put together from bits, so that no rounding
    /// mode matters.
    pub fn to_f64(self, shift: i128) -> f64 {
        let field = self.high_bits() + shift + 1022;
        if self.is_zero() || field <= -52 {
            return 0.0;
        }
        let mantissa = slices::top_bits(self.limbs).0 >> 11;
        let bits = match field {
            2047.. => f64::INFINITY.to_bits(),
            // The mantissa's leading bit adds one to the field.
            1.. => ((field as u64 - 1) << 52) + mantissa,
            _ => mantissa >> (1 - field),
        };
        f64::from_bits(bits | u64::from(self.negative) << 63)
    }

    /// As C's `frexp`, toward zero.
    pub fn to_fraction(self, exponent: &mut MaybeUninit<c_long>) -> f64 {
        exponent.write(if self.is_zero() { 0 } else { self.high_bits() as c_long });
        self.to_f64(-self.high_bits())
    }
}

/// Terms can cancel more than a limb only if they start within a limb of each other, and then all of
/// both is used.
#[inline(always)]
pub fn sum<'r>(room: &'r mut Scratch, a: Real, b: Real, keep: usize) -> Result<Real<'r>> {
    let (a, b) = if b.is_zero() || !a.is_zero() && a.high() >= b.high() { (a, b) } else { (b, a) };
    let may_cancel = a.negative != b.negative && !b.is_zero() && a.high() - b.high() <= 1;
    let lowest = if b.is_zero() { a.low } else { a.low.min(b.low) };
    let low = if may_cancel { lowest } else { lowest.max(a.high() - keep as i64 - 1) };
    let out = room.take((a.high() - low) as usize + 1)?;
    a.place(out, low);
    let (b, mut negative) = (b.from(low), a.negative);
    if !b.is_zero() {
        let above = &mut out[(b.low - low) as usize..];
        if a.negative == b.negative {
            slices::add_assign(above, b.limbs);
        } else if slices::sub_assign(above, b.limbs) {
            slices::negate(out);
            negative = !negative;
        }
    }
    Ok(Real::new(out, negative, low))
}

#[inline(always)]
pub fn product<'r>(room: &'r mut Scratch, a: Real, b: Real, keep: usize) -> Result<Real<'r>> {
    let (a, b) = (a.cut(keep), b.cut(keep));
    let limbs = mul::product(room, a.limbs, b.limbs)?;
    Ok(Real { limbs, negative: a.negative != b.negative, low: a.low + b.low })
}

pub fn quotient<'r>(room: &'r mut Scratch, a: Real, b: Real, keep: usize) -> Result<Real<'r>> {
    if b.is_zero() {
        return Err(Error::DivisionByZero);
    }
    if a.is_zero() {
        return Ok(Real::ZERO);
    }
    let (len, mut scratch) = (b.limbs.len() + keep, Scratch::<u64>::new());
    let (dividend, low) = (scratch.take(len)?, a.high() - len as i64);
    a.place(dividend, low);
    Ok(Real::new(div::quotient(room, dividend, b.limbs)?.0, a.negative != b.negative, low - b.low))
}

pub fn square_root<'r>(room: &'r mut Scratch, x: Real, keep: usize) -> Result<Real<'r>> {
    if x.is_zero() {
        return Ok(Real::ZERO);
    }
    if x.negative {
        return Err(Error::Domain);
    }
    let len = 2 * keep - (x.high() & 1) as usize;
    let ((root, square), low) = (room.take(keep + len)?.split_at_mut(keep), x.high() - len as i64);
    x.place(square, low);
    square_root::square_root(root, square, 0)?;
    Ok(Real::new(root, false, low / 2))
}

/// `x·2^count`.
pub fn shifted<'r>(room: &'r mut Scratch, x: Real, count: i128, keep: usize) -> Result<Real<'r>> {
    let x = x.cut(keep + 1);
    let out = room.take(x.limbs.len() + 1)?;
    out[x.limbs.len()] =
        slices::shift_left(&mut out[..x.limbs.len()], x.limbs, (count & 63) as u32);
    Ok(Real::new(out, x.negative, x.low + (count >> 6) as i64))
}

/// A number that owns its limbs.
pub struct Owned {
    size: Nat,
    negative: bool,
    low: i64,
}

impl Owned {
    pub fn of(x: Real) -> Result<Self> {
        Ok(Self { size: Nat::copy_of(x.checked()?.limbs)?, negative: x.negative, low: x.low })
    }

    pub fn value(&self) -> Real<'_> {
        Real { limbs: &self.size, negative: self.negative, low: self.low }
    }
}

/// The exponent multiplies the error of the early steps, which two more limbs make up for.
pub fn power(base: Real, exponent: u64, keep: usize) -> Result<Owned> {
    let mut power = Owned::of(Real::whole(Signed::natural(&[1])))?;
    let step =
        |a: Real, b: Real| Owned::of(product(&mut Scratch::new(), a, b, keep + 2)?.cut(keep + 2));
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        power = step(power.value(), power.value())?;
        if exponent >> bit & 1 == 1 {
            power = step(power.value(), base)?;
        }
    }
    Ok(power)
}

/// `x·base^exponent`. It too is exact where the result has no more limbs than are kept: the odd part of
/// the power then divides the result or `x`, and so is worked out in full.
pub fn scaled(x: Real, base: u32, exponent: i64, keep: usize) -> Result<Owned> {
    let (twos, keep) = (base.trailing_zeros(), keep.max(x.limbs.len()) + 1);
    let odd = [u64::from(base >> twos)];
    let power = power(Real::whole(Signed::natural(&odd)), exponent.unsigned_abs(), keep)?;
    let (mut first_room, mut room) = (Scratch::new(), Scratch::new());
    let operation = if exponent >= 0 { product } else { quotient };
    let x = operation(&mut first_room, x, power.value(), keep)?.checked()?;
    Owned::of(shifted(&mut room, x, i128::from(twos) * i128::from(exponent), keep)?)
}
