//! Products and quotients by powers of two.

use super::{Int, Operand, Signed, Written};
use crate::error::Result;
use crate::host::{Scratch, as_len, limits};
use crate::kernel::{self, CALL_FREE_LIMBS};
use crate::nat::div::Tail;
use crate::nat::{slices, small};
use crate::rounding::Rounding;

impl Int {
    /// `x·2^count`.
    #[inline]
    pub fn set_shifted_left(&mut self, x: &Self, count: u64) -> Result {
        self.assign_shifted_left(Operand::Other(x), count)
    }

    /// `x / 2^count`, rounded toward negative infinity.
    #[inline]
    pub fn set_shifted_right(&mut self, x: &Self, count: u64) -> Result {
        self.assign_shifted_right(Operand::Other(x), count)
    }

    #[inline]
    pub(crate) fn assign_shifted_left(&mut self, x: Operand, count: u64) -> Result {
        let value = x.get(self);
        match Self::short_pair(value, value) {
            Some((size, _)) if count < 64 => {
                self.put_quad(value.negative, small::multiple(size, 1 << (count % 64)));
                Ok(())
            }
            // Knowing that no whole limbs move, the compiler leaves much out.
            _ if count < 64 => self.unary(
                x,
                #[inline(always)]
                move |r, x| r.write_shifted_left(x, count % 64),
            ),
            _ => self.unary(
                x,
                #[inline(always)]
                move |r, x| r.write_shifted_left(x, count),
            ),
        }
    }

    #[inline(always)]
    fn write_shifted_left(&mut self, x: Operand, count: u64) -> Result {
        if x.get(self).is_zero() {
            self.put_small(false, 0);
            return Ok(());
        }
        let zeros = as_len(count / 64);
        let len = x.get(self).len() + zeros + 1;
        self.write(
            [x],
            len,
            !count.is_multiple_of(64)
                && zeros <= kernel::CALL_FREE_ZEROS
                && x.get(self).len() <= CALL_FREE_LIMBS,
            #[inline(always)]
            move |out, [x]| {
                kernel::shift_up(out, x.limbs, count);
                let len = out.len();
                Written { len: len - usize::from(out[len - 1] == 0), negative: x.negative }
            },
        )
    }

    #[inline]
    pub(crate) fn assign_shifted_right(&mut self, x: Operand, count: u64) -> Result {
        let value = x.get(self);
        match Self::short_pair(value, value) {
            Some((size, _)) if count < 128 => {
                // A negative value is the complement of its size less one.
                let one = u128::from(value.negative);
                self.put_small(value.negative, ((size - one) >> count) + one);
                Ok(())
            }
            // Knowing that no whole limbs move, the compiler leaves much out.
            _ if count < 64 => self.unary(
                x,
                #[inline(always)]
                move |r, x| r.write_shifted_right(x, count % 64),
            ),
            _ => self.unary(
                x,
                #[inline(always)]
                move |r, x| r.write_shifted_right(x, count),
            ),
        }
    }

    #[inline(always)]
    fn write_shifted_right(&mut self, x: Operand, count: u64) -> Result {
        let value = x.get(self);
        if count / 64 >= value.len() as u64 {
            // Every size limit allows one digit.
            self.put_small(value.negative, value.negative.into());
            return Ok(());
        }
        let len = value.len() - (count / 64) as usize;
        // Rounding up can reach a further limb only if a whole one was dropped.
        let room =
            if let Operand::Destination = x { value.len() } else { value.len().min(len + 1) };
        self.write(
            [x],
            room,
            !count.is_multiple_of(64) && value.len() <= CALL_FREE_LIMBS,
            #[inline(always)]
            move |out, [x]| {
                let len = x.len() - (count / 64) as usize;
                let rounds_up = x.negative && slices::any_bit_below(x.limbs.limbs(out), count);
                kernel::shift_down(out, x.limbs, count);
                if rounds_up && slices::add_limb(&mut out[..len], 1) {
                    out[len] = 1;
                    return Written { len: len + 1, negative: true };
                }
                Written { len: len - usize::from(out[len - 1] == 0), negative: x.negative }
            },
        )
    }

    /// As [`Self::div_rem`], by `2^count`.
    #[inline]
    pub(crate) fn div_rem_pow2(
        q: Option<&mut Self>,
        r: Option<&mut Self>,
        x: &Self,
        count: u64,
        mode: Rounding,
    ) -> Result {
        let (size, negative, tail) =
            (&*x.magnitude, x.negative, Tail::of_bits(&x.magnitude, count));
        match (q, r) {
            (None, Some(r)) if !mode.looks_at_digits() => {
                let up = mode.goes_up(negative, &[], tail)?;
                let bits = bits_of_remainder(size, count, up)?;
                let len = as_len(bits.div_ceil(64));
                r.write([Operand::Other(x)], len, true, move |out, _| {
                    write_low_bits(out, size, bits, up);
                    Written::trimming(out, negative != up)
                })
            }
            (q, r) => Self::set_division_pow2(q, r, x.signed(), count, (mode, tail)),
        }
    }

    #[inline(never)]
    fn set_division_pow2(
        q: Option<&mut Self>,
        r: Option<&mut Self>,
        Signed { limbs: size, negative }: Signed,
        count: u64,
        (mode, tail): (Rounding, Tail),
    ) -> Result {
        let (mut quotient_room, mut room) = (Scratch::<u64>::new(), Scratch::<u64>::new());
        let kept = size.len().saturating_sub(as_len(count / 64));
        let quotient = quotient_room.take(kept + 1)?;
        slices::shift_right(&mut quotient[..kept], &size[size.len() - kept..], (count % 64) as u32);
        quotient[kept] = 0;
        let up = mode.goes_up(negative, quotient, tail)?;
        slices::add_limb(quotient, up.into());
        let bits = if r.is_some() { bits_of_remainder(size, count, up)? } else { 0 };
        let rest = room.take(as_len(bits.div_ceil(64)))?;
        write_low_bits(rest, size, bits, up);
        Self::set_several([
            (q, Signed { limbs: slices::trimmed(quotient), negative }),
            (r, Signed { limbs: slices::trimmed(rest), negative: negative != up }),
        ])
    }
}

/// A quotient that goes `up` leaves the low bits less `2^count`, which is long unless it cancels.
#[inline]
fn bits_of_remainder(size: &[u64], count: u64, up: bool) -> Result<u64> {
    let most = 64 * size.len() as u64;
    if count <= most || !up {
        return Ok(count.min(most));
    }
    limits::check_log2(count as f64 - 1.0).map(|()| count)
}

/// `out` = `size`, or else its negative, modulo `2^bits`. It has just the limbs for that.
#[inline]
fn write_low_bits(out: &mut [u64], size: &[u64], bits: u64, negate: bool) {
    let (low, high) = out.split_at_mut(size.len().min(out.len()));
    let flip = u64::from(negate).wrapping_neg();
    for (out, limb) in low.iter_mut().zip(size) {
        *out = limb ^ flip;
    }
    if !high.is_empty() {
        high.fill(flip);
    }
    slices::add_limb(out, negate.into());
    if let Some(top) = out.last_mut() {
        *top &= u64::MAX >> (bits.wrapping_neg() % 64);
    }
}
