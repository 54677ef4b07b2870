//! Products and quotients by powers of two.

use super::{Int, Operand, Signed, Storage, set_several};
use crate::error::Result;
use crate::host::{Scratch, as_len, limits};
use crate::nat::div::Tail;
use crate::nat::linear::{self, Source};
use crate::nat::{slices, small};
use crate::rounding::Rounding;

impl Int {
    /// `x·2^count`.
    pub fn set_shifted_left(&mut self, x: &Self, count: u64) -> Result {
        shift_left(self, x.into(), count)
    }

    /// `x / 2^count`, rounded toward negative infinity.
    pub fn set_shifted_right(&mut self, x: &Self, count: u64) -> Result {
        shift_right(self, x.into(), count)
    }
}

/// `r = x·2^count`.
#[inline(always)]
pub fn shift_left(r: &mut impl Storage, x: Operand, count: u64) -> Result {
    if let Some(size) = x.small(r).filter(|&size| count < 64 || size == 0) {
        return r.set_quad(x.negative, small::product(size, 1 << (count % 64)));
    }
    let len = x.len() + as_len(count / 64) + 1;
    let size = x.read(r);
    limits::refuse_early(len, move || slices::log2(size) + count as f64)?;
    let mut room = r.make_room(len)?;
    linear::shift_left(room.limbs(), x.limbs, count);
    room.finish(x.negative)
}

/// `r = x / 2^count`, rounded toward negative infinity.
#[inline(always)]
pub fn shift_right(r: &mut impl Storage, x: Operand, count: u64) -> Result {
    div_pow2(r, x, count, x.negative)
}

/// `r = x / 2^count`, rounded away from zero or toward it.
#[inline(always)]
pub fn div_pow2(r: &mut impl Storage, x: Operand, count: u64, away: bool) -> Result {
    if count / 64 >= x.len() as u64 {
        return r.set_small(x.negative, (away && x.len() > 0).into());
    }
    if let Some(size) = x.small(r) {
        let one = u128::from(away);
        return r.set_small(x.negative, ((size - one) >> count) + one);
    }
    let rounds_up = away && slices::any_bit_below(x.read(r), count);
    // Rounding up can reach a further limb only if a whole one was dropped.
    let len = x.len() - ((count / 64) as usize).saturating_sub(rounds_up.into());
    let mut room = r.make_room(if let Source::Out(held) = x.limbs { held } else { len })?;
    linear::shift_right(room.limbs(), x.limbs, count);
    if rounds_up {
        room.limbs()[x.len() - (count / 64) as usize..len].fill(0);
        slices::add_limb(room.limbs(), 1);
    }
    room.finish_with(len, x.negative)
}

/// As [`super::div_rem`], by `2^count`.
pub fn div_rem_pow2<S: Storage>(
    q: Option<&mut S>,
    r: Option<&mut S>,
    Signed { limbs: size, negative }: Signed,
    count: u64,
    mode: Rounding,
) -> Result {
    let (mut quotient_room, mut room) = (Scratch::<u64>::new(), Scratch::<u64>::new());
    let needs_quotient = q.is_some() || mode.looks_at_digits();
    let len = if needs_quotient { size.len().saturating_sub(as_len(count / 64)) } else { 0 };
    let kept = quotient_room.take(len + 1)?;
    slices::shift_right(&mut kept[..len], &size[size.len() - len..], (count % 64) as u32);
    kept[len] = 0;
    let up = mode.round(negative, kept, Tail::of_bits(size, count))?;

    // A quotient that goes up leaves the low bits less `2^count`, which is long unless it cancels.
    let all = 64 * size.len() as u64;
    let bits = match r {
        None => 0,
        Some(_) if up && count > all => limits::check_log2(count as f64 - 1.0).map(|()| count)?,
        Some(_) => count.min(all),
    };
    let rest = room.take(as_len(bits.div_ceil(64)))?;
    slices::copy_padded(rest, &size[..size.len().min(rest.len())]);
    if up {
        slices::negate(rest);
    }
    if let Some(top) = rest.last_mut() {
        *top &= u64::MAX >> (bits.wrapping_neg() % 64);
    }
    set_several([
        (q, Signed { limbs: slices::trimmed(kept), negative }),
        (r, Signed { limbs: slices::trimmed(rest), negative: negative != up }),
    ])
}
