//! Quotients without their remainders.
//!
//! They depend on little more than as many top limbs as they have themselves. Those give a range for
//! what is cut off, and only if that range holds zero or one half is the remainder worked out.

use super::{ESTIMATE_ERROR, Tail, div_rem, estimate};
use crate::error::Result;
use crate::host::Scratch;
use crate::kernel::word::{divide_wide, join, split};
use crate::nat::mul::{self, Factor};
use crate::nat::slices;
use crate::thresholds::Threshold;

/// The quotient of trimmed `a` and `d`, with room to go up by one, and what was cut from it.
#[inline(always)]
pub fn quotient<'a>(room: &'a mut Scratch, a: &[u64], d: &[u64]) -> Result<(&'a mut [u64], Tail)> {
    let Some(extra) = a.len().checked_sub(d.len()) else {
        return Ok((room.zeros_on_stack(1), Tail::of_remainder(a, d)));
    };
    if let Some((word, tail)) = word_quotient(a, d) {
        let q = room.zeros_on_stack(1);
        q[0] = word;
        return Ok((q, tail));
    }
    if d.len() < Threshold::EstimatedQuotient.get() {
        let (q, r) = room.take(a.len() + 2)?.split_at_mut(extra + 2);
        q[extra + 1] = 0;
        div_rem(&mut q[..=extra], r, a, d)?;
        return Ok((q, Tail::of_remainder(r, d)));
    }
    // A guard limb, the quotient and the spare limb.
    let guarded = room.take(extra + 3)?;
    estimate(guarded, a, 64, d)?;
    let tail = match Tail::of_guard(guarded[0], ESTIMATE_ERROR) {
        Some(tail) => tail,
        None => correct(&mut guarded[1..], a, d)?,
    };
    Ok((&mut guarded[1..], tail))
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
pub fn exact_quotient<'a>(room: &'a mut Scratch, a: &[u64], d: &[u64]) -> Result<&'a [u64]> {
    if a.is_empty() || *d == [1] {
        return Ok(room.copy_of(a)?);
    }
    let len = a.len() - d.len() + 1;
    if d.len() < Threshold::EstimatedQuotient.get() {
        let (q, r) = room.take(len + d.len())?.split_at_mut(len);
        div_rem(q, r, a, d)?;
        return Ok(slices::trimmed(q));
    }
    let guarded = room.take(len + 2)?;
    estimate(guarded, a, 64, d)?;
    slices::add_limb(guarded, ESTIMATE_ERROR);
    Ok(slices::trimmed(&guarded[1..]))
}

/// The quotient and its tail, if the top 64 bits of a `d` of two limbs or more settle both. Such a
/// quotient is below `B − 1`, so it can round up.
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
    let tail = match rest.checked_sub(q)?.checked_sub(1)? {
        least if least > divisor / 2 => Tail::AboveHalf,
        _ if rest < divisor / 2 => Tail::BelowHalf,
        _ => return None,
    };
    Some((q, tail))
}
