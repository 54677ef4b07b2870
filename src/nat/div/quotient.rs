//! Quotients without their remainders.
//!
//! They depend on little more than as many top limbs as they have themselves. Those give a range for
//! what is cut off, and only if that range holds zero or one half is the remainder worked out.

use super::{ESTIMATE_ERROR, Tail, div_rem, estimate, long, recursive, without_leading_zeros};
use crate::error::Result;
use crate::host::Scratch;
use crate::kernel::word::{divide_wide, join, split};
use crate::kernel::{self, SHORT_DIVISOR_LIMBS, vectors};
use crate::nat::mul::{self, Factor};
use crate::nat::slices;

/// With a shorter divisor, an estimate saves less than its guard limb costs.
pub const ESTIMATE_LIMBS: usize = 14;
/// The longest dividend for [`by_long_division`].
pub(super) const LONG_DIVISION_LIMBS: usize = 160;

/// The quotient of trimmed `a` and `d`, with room to go up by one, and what was cut from it.
#[inline(always)]
pub fn quotient<'a>(room: &'a mut Scratch, a: &[u64], d: &[u64]) -> Result<(&'a mut [u64], Tail)> {
    let Some(extra) = a.len().checked_sub(d.len()) else {
        return Ok((room.take_on_stack(1), Tail::of_remainder(a, d)));
    };
    if let Some((word, tail)) = word_quotient(a, d) {
        let q = room.take_on_stack(1);
        q[0] = word;
        return Ok((q, tail));
    }
    // A guard limb, the quotient and the spare limb.
    let guarded = room.take(extra + 3)?;
    let tail = if extra + 3 < d.len() && extra + 3 <= SHORT_DIVISOR_LIMBS {
        from_top_limbs(&mut guarded[1..extra + 2], a, d)
    } else if d.len() <= SHORT_DIVISOR_LIMBS {
        None
    } else if a.len() <= LONG_DIVISION_LIMBS
        && d.len() < recursive::halved_estimate_limbs()
        && !vectors::suit_estimate(extra + 3, d.len())
    {
        match by_long_division(&mut guarded[1..extra + 2], a, d) {
            Some(None) => {
                guarded[extra + 2] = 0;
                Some(correct(&mut guarded[1..], a, d)?)
            }
            found => found.flatten(),
        }
    } else {
        estimate(guarded, a, 64, d)?;
        Some(match Tail::of_guard(guarded[0], ESTIMATE_ERROR) {
            Some(tail) => tail,
            None => correct(&mut guarded[1..], a, d)?,
        })
    };
    let q = &mut guarded[1..];
    if let Some(tail) = tail {
        return Ok((q, tail));
    }
    let mut scratch = Scratch::<u64, 64>::new();
    let r = scratch.take(d.len())?;
    q[extra + 1] = 0;
    div_rem(&mut q[..extra + 1], r, a, d)?;
    Ok((q, Tail::of_remainder(r, d)))
}

/// Mends a quotient that is off by one at most, modulo the size of `q`. Only the low limbs of its product
/// with `d` are needed, which is half the work of dividing again.
#[inline(never)]
fn correct(q: &mut [u64], a: &[u64], d: &[u64]) -> Result<Tail> {
    if slices::is_negative(q) {
        q.fill(0);
    }
    let (len, mut scratch) = (d.len() + 1, Scratch::<u64>::new());
    let (r, factor) = (scratch.take(len.max(a.len()))?, slices::trimmed(q));
    slices::copy_padded(r, a);
    if factor.len() <= len {
        Factor::plain(d).subtract_from(r, factor, len)?;
    } else {
        let mut room = Scratch::<u64>::new();
        let low = room.take(len)?;
        mul::window(low, factor, d, 0)?;
        slices::sub_assign(&mut r[..len], low);
    }
    let r = &mut r[..len];
    if slices::is_negative(r) {
        slices::add_assign(r, d);
        slices::sub_limb(q, 1);
    } else if slices::compare(slices::trimmed(r), d).is_ge() {
        slices::sub_assign(r, d);
        slices::add_limb(q, 1);
    }
    Ok(Tail::of_remainder(&r[..d.len()], d))
}

/// `a / d`, trimmed, for trimmed numbers of which `d` divides `a`.
pub fn exact_quotient<'a>(room: &'a mut Scratch, a: &'a [u64], d: &[u64]) -> Result<&'a [u64]> {
    if a.is_empty() || *d == [1] {
        return Ok(a);
    }
    let len = a.len() - d.len() + 1;
    if d.len() < ESTIMATE_LIMBS {
        let (q, r) = room.take(len + d.len())?.split_at_mut(len);
        div_rem(q, r, a, d)?;
        return Ok(slices::trimmed(q));
    }
    let guarded = room.take(len + 2)?;
    estimate(guarded, a, 64, d)?;
    slices::add_limb(guarded, ESTIMATE_ERROR);
    Ok(slices::trimmed(&guarded[1..]))
}

/// What is cut off, if the remainder is above `least` and below `most`, and the divisor is from
/// `divisor` up to one more.
#[inline]
fn certain_tail(least: Option<u128>, most: u128, divisor: u128) -> Option<Tail> {
    if least? > divisor / 2 {
        return Some(Tail::AboveHalf);
    }
    (most <= divisor / 2).then_some(Tail::BelowHalf)
}

/// A quotient well below `B`, from the top 64 bits of a `d` of two limbs or more.
#[inline]
pub(super) fn word_quotient(a: &[u64], d: &[u64]) -> Option<(u64, Tail)> {
    let [.., d_low, d_high] = *d else { return None };
    let (low, middle, high) = match *a.get(d.len() - 2..)? {
        [low, middle] => (low, middle, 0),
        [low, middle, high] if high <= d_high >> 4 => (low, middle, high),
        _ => return None,
    };
    let top = |high: u64, low: u64| split(join(high, low) << (d_high.leading_zeros() % 64)).0;
    let (divisor, upper) = (top(d_high, d_low), top(high, middle));
    if upper >= divisor {
        return None;
    }
    let (q, rest) = divide_wide(upper, top(middle, low), divisor);
    // The bits of `d` that were left out take less than `q` from the remainder, and those of `a` add
    // less than 1.
    let least = u128::from(rest).checked_sub(u128::from(q) + 1);
    Some((q, certain_tail(least, u128::from(rest) + 1, divisor.into())?))
}

/// Half of a long division, whose last remainder does for a guard limb. It may give up with no
/// quotient, or leave only the tail in doubt.
#[inline(never)]
fn by_long_division(q: &mut [u64], a: &[u64], d: &[u64]) -> Option<Option<Tail>> {
    let (shift, unused) = (d[d.len() - 1].leading_zeros(), d.len() - 3);
    let mut scratch = Scratch::<u64, { 2 * LONG_DIVISION_LIMBS + 1 }>::new();
    let (u, normalized) = scratch.take_on_stack(a.len() + 1 + d.len()).split_at_mut(a.len() + 1);
    slices::shift_left(normalized, d, shift);
    u[a.len()] = slices::shift_left(&mut u[unused..a.len()], &a[unused..], shift);
    let (q, u) = without_leading_zeros(q, u, normalized);
    let rest = u128::from(long::estimate(q, u, normalized)?);
    Some(certain_tail(rest.checked_sub(q.len() as u128), rest + 1, normalized[d.len() - 1].into()))
}

/// Divides by as many top limbs of `d` as `q` has, and two more.
///
/// In units of the lower of those two, the limbs of `d` that were left out take less than 1 from the
/// remainder, and those of `a` and of the remainder itself add less than 2.
fn from_top_limbs(q: &mut [u64], a: &[u64], d: &[u64]) -> Option<Tail> {
    let (len, mut r) = (q.len() + 2, [0; SHORT_DIVISOR_LIMBS]);
    let (a, d) = (&a[d.len() - len..], &d[d.len() - len..]);
    kernel::short_div_rem(q, &mut r[..len], a, d);
    let rest = slices::low_pair(&r[q.len()..]);
    certain_tail(rest.checked_sub(1), rest.saturating_add(2), slices::low_pair(&d[q.len()..]))
}
