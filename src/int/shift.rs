//! Products and quotients by powers of two.

use super::{Int, Operand, Written};
use crate::error::Result;
use crate::host::as_len;
use crate::kernel::{self, CALL_FREE_LIMBS};
use crate::nat::{slices, small};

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
            _ => self.unary(x, move |r, x| r.write_shifted_left(x, count)),
        }
    }

    #[inline(always)]
    fn write_shifted_left(&mut self, x: Operand, count: u64) -> Result {
        if x.get(self).is_zero() {
            self.put_small(false, 0);
            return Ok(());
        }
        let len = x.get(self).len() + as_len(count / 64) + 1;
        self.write(
            [x],
            len,
            (1..64).contains(&count) && x.get(self).len() <= CALL_FREE_LIMBS,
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
            _ => self.unary(x, move |r, x| r.write_shifted_right(x, count)),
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
            (1..64).contains(&count) && value.len() <= CALL_FREE_LIMBS,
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
}
