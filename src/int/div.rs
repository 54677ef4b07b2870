//! Quotients and remainders.

use super::storage::commit_small;
use super::{Int, Operand, Signed, Storage, set_several};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::kernel::Divisor1;
use crate::nat::div::{self, Tail};
use crate::nat::slices;
use crate::nat::small::{self, Quad};
use crate::rounding::Rounding;

impl Int {
    /// `a / b`, rounded to an integer.
    pub fn set_quotient(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        div(self, a.value(), b.value(), rounding)
    }

    /// `a − q·b`, where `q` is `a / b` rounded to an integer.
    pub fn set_remainder(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        div_rem(None, Some(self), a.value(), b.value(), rounding)
    }

    /// `a` modulo `m`, from 0 up to `|m|`.
    pub fn set_modulo(&mut self, a: &Self, m: &Self) -> Result {
        self.set_remainder(a, m, if a.negative { Rounding::Up } else { Rounding::Down })
    }
}

/// `q = a / b`, rounded.
#[inline(always)]
pub fn div(q: &mut impl Storage, a: Signed, b: Signed, mode: Rounding) -> Result {
    let negative = a.negative != b.negative;
    if let Some((x, y)) = small_division(a, b) {
        return set_small_ratio(q, negative, x, y, mode);
    }
    if b.limbs.is_empty() {
        return Err(Error::DivisionByZero);
    }
    limits::refuse_early(a.limbs.len(), || slices::log2(a.limbs) - slices::log2(b.limbs) - 1.0)?;
    match *b.limbs {
        [limb] => div_limb(q, Signed { negative, ..a }.into(), limb, mode).map(drop),
        _ => {
            let (_watch, mut room) = (progress::watch(a.limbs.len())?, Scratch::new());
            let (kept, tail) = div::quotient(&mut room, a.limbs, b.limbs)?;
            mode.round(negative, kept, tail)?;
            q.set(Signed { limbs: slices::trimmed(kept), negative })
        }
    }
}

/// The sizes for the short cut: a divisor of two limbs, and a dividend that is a product of two such.
#[inline(always)]
fn small_division(a: Signed, b: Signed) -> Option<(Quad, u128)> {
    let divisor = slices::to_u128(b.limbs).filter(|&divisor| divisor != 0)?;
    Some((slices::to_quad(a.limbs)?, divisor))
}

/// The short cut to `q = ±a / b`, rounded.
#[inline(always)]
pub fn set_small_ratio(
    q: &mut impl Storage,
    negative: bool,
    a: Quad,
    b: u128,
    mode: Rounding,
) -> Result {
    let (mut kept, rest) = small::div_rem(a, b);
    mode.round(negative, &mut kept, Tail::of_small(rest, b))?;
    q.set_quad(negative, kept)
}

/// `q = a / divisor`, rounded, for a divisor that is not zero. Returns what a division of the sizes
/// toward zero leaves.
#[inline(always)]
pub fn div_limb(q: &mut impl Storage, a: Operand, divisor: u64, mode: Rounding) -> Result<u64> {
    let tail = |rest: u64| Tail::of_small(rest.into(), divisor.into());
    if let Some(size) = a.small(q) {
        let (kept, rest) = small::div_rem_limb(size, divisor);
        let mut kept = small::widen(kept);
        mode.round(a.negative, &mut kept, tail(rest))?;
        return q.set_quad(a.negative, kept).map(|()| rest);
    }
    // This is the one mode that can fail, which must be before `q` is written.
    if mode == Rounding::Unnecessary && div::limb::rem_by(a.read(q), divisor) != 0 {
        return Err(Error::Inexact);
    }
    let mut room = q.make_room(a.len())?;
    let rest = div::limb::div_rem(room.limbs(), a.limbs, Divisor1::new(divisor));
    mode.round(a.negative, room.limbs(), tail(rest))?;
    room.finish(a.negative).map(|()| rest)
}

/// `q = a / b` toward zero, for a machine integer. Returns the remainder.
#[inline(always)]
pub fn div_i64(q: &mut impl Storage, a: Operand, b: i64) -> Result<i64> {
    let (dividend, divisor) = (a.with_sign(a.negative != (b < 0)), size_of_divisor(b)?);
    div_limb(q, dividend, divisor, Rounding::Down).map(|rest| with_sign(rest, a.negative))
}

/// As [`div_i64`], without the quotient.
#[inline]
pub fn rem_i64(a: Signed, b: i64) -> Result<i64> {
    let rest = match slices::to_u128(a.limbs) {
        Some(size) => small::div_rem_limb(size, size_of_divisor(b)?).1,
        None => div::limb::rem_by(a.limbs, size_of_divisor(b)?),
    };
    Ok(with_sign(rest, a.negative))
}

fn size_of_divisor(divisor: i64) -> Result<u64> {
    if divisor == 0 { Err(Error::DivisionByZero) } else { Ok(divisor.unsigned_abs()) }
}

/// The remainder by a machine integer is below 2^63.
fn with_sign(rest: u64, negative: bool) -> i64 {
    if negative { -(rest as i64) } else { rest as i64 }
}

/// `q = a / b` if that is whole, and otherwise an integer within 1 of it.
pub fn div_exact(q: &mut impl Storage, a: Signed, b: Signed) -> Result {
    if b.limbs.len() <= 2 || a.limbs.len() < b.limbs.len() {
        return div(q, a, b, Rounding::Down);
    }
    let (_watch, mut room) = (progress::watch(a.limbs.len())?, Scratch::new());
    let limbs = div::exact_quotient(&mut room, a.limbs, b.limbs)?;
    q.set(Signed { limbs, negative: a.negative != b.negative })
}

/// `q = a / b`, rounded, and `r = a − q·b`. Both change or neither does.
///
/// Where the quotient goes up by one, the remainder becomes what it lacked to the divisor.
#[inline(always)]
pub fn div_rem<S: Storage>(
    q: Option<&mut S>,
    mut r: Option<&mut S>,
    a: Signed,
    b: Signed,
    mode: Rounding,
) -> Result {
    let negative = a.negative != b.negative;
    // The second result must not fail once the first is stored.
    if let Some((x, y)) = small_division(a, b).filter(|_| limits::surely_allows(4)) {
        let (mut kept, rest) = small::div_rem(x, y);
        let up = mode.round(negative, &mut kept, Tail::of_small(rest, y))?;
        r.as_mut().map_or(Ok(()), |r| r.reserve(2))?;
        q.map_or(Ok(()), |q| q.set_quad(negative, kept))?;
        if let Some(r) = r {
            commit_small(r, a.negative != up, if up { y - rest } else { rest });
        }
        return Ok(());
    }
    let (q, r) = match (q, r) {
        _ if b.limbs.is_empty() => return Err(Error::DivisionByZero),
        (Some(q), None) => return div(q, a, b, mode),
        both => both,
    };
    let (dividend, divisor) = (a.limbs, b.limbs);
    let _watch = progress::watch(dividend.len())?;
    // By one limb, a remainder alone takes far less time.
    let skips_quotient = q.is_none() && divisor.len() == 1 && !mode.looks_at_digits();
    let len = if skips_quotient { 0 } else { (dividend.len() + 1).saturating_sub(divisor.len()) };
    let mut room = Scratch::<u64>::new();
    let (kept, rest) = room.take(len + 1 + divisor.len())?.split_at_mut(len + 1);
    kept[len] = 0;
    match len {
        _ if skips_quotient => rest[0] = div::limb::rem_by(dividend, divisor[0]),
        0 => slices::copy_padded(rest, dividend),
        _ => div::div_rem(&mut kept[..len], rest, dividend, divisor)?,
    }
    let up = mode.round(negative, kept, Tail::of_remainder(rest, divisor))?;
    if up {
        slices::sub_from(rest, divisor);
    }
    set_several([
        (q, Signed { limbs: slices::trimmed(kept), negative }),
        (r, Signed { limbs: slices::trimmed(rest), negative: a.negative != up }),
    ])
}
