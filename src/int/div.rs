//! Quotients and remainders.

use super::storage::ShortResult;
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
        div(self, a.into(), b.into(), rounding)
    }

    /// `a − q·b`, where `q` is `a / b` rounded to an integer.
    pub fn set_remainder(&mut self, a: &Self, b: &Self, rounding: Rounding) -> Result {
        rem(self, a.into(), b.into(), rounding)
    }

    /// `a` modulo `m`, from 0 up to `|m|`.
    pub fn set_modulo(&mut self, a: &Self, m: &Self) -> Result {
        modulo(self, a.into(), m.into())
    }
}

/// `q = a / b`, rounded.
#[inline(always)]
pub fn div(q: &mut impl Storage, a: Operand, b: Operand, mode: Rounding) -> Result {
    let (negative, dividend, divisor) = (a.negative != b.negative, a.read(q), b.read(q));
    if let Some((x, y)) = small_division(dividend, divisor) {
        return set_small_ratio(q, negative, x, y, mode);
    }
    if divisor.is_empty() {
        return Err(Error::DivisionByZero);
    }
    limits::refuse_early(a.len(), || slices::log2(dividend) - slices::log2(divisor) - 1.0)?;
    match *divisor {
        [limb] => div_limb(q, a.with_sign(negative), limb, mode).map(drop),
        _ => {
            let (_watch, mut room) = (progress::watch(a.len())?, Scratch::new());
            let (kept, tail) = div::quotient(&mut room, dividend, divisor)?;
            mode.round(negative, kept, tail)?;
            q.set(Signed { limbs: slices::trimmed(kept), negative })
        }
    }
}

/// The sizes for the short cut: a dividend of up to four limbs, and a divisor of one or two.
#[inline(always)]
fn small_division(a: &[u64], b: &[u64]) -> Option<(Quad, u128)> {
    let divisor = slices::to_u128(b).filter(|&divisor| divisor != 0)?;
    Some((slices::to_quad(a)?, divisor))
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
pub fn div_exact(q: &mut impl Storage, a: Operand, b: Operand) -> Result {
    if b.len() <= 2 || a.len() < b.len() {
        return div(q, a, b, Rounding::Down);
    }
    let (_watch, mut room) = (progress::watch(a.len())?, Scratch::new());
    let limbs = div::exact_quotient(&mut room, a.read(q), b.read(q))?;
    q.set(Signed { limbs, negative: a.negative != b.negative })
}

/// `r = a − q·b`, where `q` is `a / b`, rounded.
#[inline(always)]
pub fn rem(r: &mut impl Storage, a: Operand, b: Operand, mode: Rounding) -> Result {
    let (a, b) = (a.signed(r), b.signed(r));
    if let Some(results) = divide_small(a, b, mode) {
        let (.., rest) = results?;
        return rest.set(r);
    }
    let mut room = Scratch::new();
    let [_, rest] = divide(&mut room, a, b, mode, mode.looks_at_digits())?;
    r.set(rest)
}

/// `r = a` modulo `m`, from 0 up to `|m|`.
#[inline(always)]
pub fn modulo(r: &mut impl Storage, a: Operand, m: Operand) -> Result {
    rem(r, a, m.with_sign(false), Rounding::Floor)
}

/// `q = a / b`, rounded, and `r = a − q·b`. Both change or neither does.
#[inline(always)]
pub fn div_rem<S: Storage>(q: &mut S, r: &mut S, a: Signed, b: Signed, mode: Rounding) -> Result {
    if let Some(results) = divide_small(a, b, mode) {
        let (negative, kept, rest) = results?;
        rest.prepare(r)?;
        q.set_quad(negative, kept)?;
        rest.store(r);
        return Ok(());
    }
    let mut room = Scratch::new();
    let [kept, rest] = divide(&mut room, a, b, mode, true)?;
    set_several([(Some(q), kept), (Some(r), rest)])
}

/// The short cut to [`divide`]: the sign and the size of the quotient, and the remainder.
#[inline(always)]
pub fn divide_small(
    a: Signed,
    b: Signed,
    mode: Rounding,
) -> Option<Result<(bool, Quad, ShortResult<2>)>> {
    let ((x, y), negative) = (small_division(a.limbs, b.limbs)?, a.negative != b.negative);
    let (mut kept, rest) = small::div_rem(x, y);
    let up = mode.round(negative, &mut kept, Tail::of_small(rest, y));
    Some(up.map(|up| {
        (negative, kept, ShortResult::small(a.negative != up, if up { y - rest } else { rest }))
    }))
}

/// The rounded quotient, which has no meaning unless it is wanted, and the remainder.
///
/// Where the quotient goes up by one, the remainder becomes what it lacked to the divisor.
#[inline(always)]
pub fn divide<'a>(
    room: &'a mut Scratch,
    a: Signed,
    b: Signed,
    mode: Rounding,
    wants_quotient: bool,
) -> Result<[Signed<'a>; 2]> {
    let (negative, dividend, divisor) = (a.negative != b.negative, a.limbs, b.limbs);
    if divisor.is_empty() {
        return Err(Error::DivisionByZero);
    }
    let _watch = progress::watch(dividend.len())?;
    // By one limb, a remainder alone takes far less time.
    let skips_quotient = !wants_quotient && divisor.len() == 1;
    let len = if skips_quotient { 0 } else { (dividend.len() + 1).saturating_sub(divisor.len()) };
    let (kept, rest) = room.take(len + 1 + divisor.len())?.split_at_mut(len + 1);
    kept[len] = 0;
    match len {
        _ if skips_quotient => rest[0] = div::limb::rem_by(dividend, divisor[0]),
        0 => slices::copy_padded(rest, dividend),
        _ => div::div_rem(&mut kept[..len], rest, dividend, divisor)?,
    }
    let is_cut = mode == if negative { Rounding::Ceiling } else { Rounding::Floor }
        || mode == Rounding::Down;
    let up = !is_cut && mode.round(negative, kept, Tail::of_remainder(rest, divisor))?;
    if up {
        slices::sub_from(rest, divisor);
    }
    Ok([
        Signed { limbs: slices::trimmed(kept), negative },
        Signed { limbs: slices::trimmed(rest), negative: a.negative != up },
    ])
}
