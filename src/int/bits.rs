//! Bit operations and bytes, which treat a negative number as its endless two's complement.

use super::Int;
use crate::error::{Error, Result};
use crate::host::{Output, limits};
use crate::nat::slices;

/// How an integer is laid out as bytes.
#[derive(Clone, Copy)]
pub struct ByteOrder {
    pub big_endian: bool,
    pub signed: bool,
}

impl Int {
    /// The limbs in two's complement, which never end.
    fn twos_complement(&self) -> impl Iterator<Item = u64> {
        let (flip, mut carry) = (u64::from(self.negative).wrapping_neg(), self.negative);
        self.magnitude.iter().chain(core::iter::repeat(&0)).map(move |limb| {
            let complemented;
            (complemented, carry) = (limb ^ flip).overflowing_add(carry.into());
            complemented
        })
    }

    /// Takes `len` limbs in two's complement, whose top one only repeats the sign.
    fn set_twos_complement(&mut self, len: usize, limbs: impl Iterator<Item = u64>) -> Result {
        self.bounded(len, |result| {
            let mut negative = false;
            result.magnitude.overwrite(len, |out| {
                out.iter_mut().zip(limbs).for_each(|(out, limb)| *out = limb);
                negative = slices::is_negative(out);
                if negative {
                    slices::negate(out);
                }
                Ok(())
            })?;
            result.negative = negative;
            Ok(())
        })
    }

    fn set_bitwise(&mut self, a: &Self, b: &Self, operation: impl Fn(u64, u64) -> u64) -> Result {
        let len = a.magnitude.len().max(b.magnitude.len()) + 1;
        self.set_twos_complement(
            len,
            a.twos_complement().zip(b.twos_complement()).map(|(a, b)| operation(a, b)),
        )
    }

    /// `a & b`.
    pub fn set_and(&mut self, a: &Self, b: &Self) -> Result {
        self.set_bitwise(a, b, |a, b| a & b)
    }

    /// `a | b`.
    pub fn set_or(&mut self, a: &Self, b: &Self) -> Result {
        self.set_bitwise(a, b, |a, b| a | b)
    }

    /// `a ^ b`.
    pub fn set_xor(&mut self, a: &Self, b: &Self) -> Result {
        self.set_bitwise(a, b, |a, b| a ^ b)
    }

    /// `x·2^count`.
    pub fn set_shifted_left(&mut self, x: &Self, count: u64) -> Result {
        let count = if x.is_zero() { 0 } else { count };
        let len = x.magnitude.len() + count as usize / 64 + 1;
        if !limits::surely_allows(len) {
            limits::check_log2(slices::log2(&x.magnitude) + count as f64)?;
        }
        self.bounded(len, |result| {
            result
                .magnitude
                .set_shifted(&x.magnitude, count as i64)
                .map(|()| result.negative = x.negative)
        })
    }

    /// `x / 2^count`, rounded toward negative infinity.
    pub fn set_shifted_right(&mut self, x: &Self, count: u64) -> Result {
        let count = count.min(x.magnitude.bit_length());
        let rounds_up = x.negative && slices::trailing_zeros(&x.magnitude) < count;
        let len = x.magnitude.len() - count as usize / 64 + usize::from(rounds_up);
        self.bounded(len, |result| {
            result.magnitude.overwrite(len, |out| {
                slices::shift(out, &x.magnitude, -(count as i64));
                slices::add_limb(out, rounds_up.into());
                Ok(())
            })?;
            result.set_sign(x.negative);
            Ok(())
        })
    }

    pub(crate) fn set_bytes(&mut self, mut bytes: &[u8], order: ByteOrder) -> Result {
        let top = |bytes: &[u8]| {
            if order.big_endian { bytes.first().copied() } else { bytes.last().copied() }
        };
        let padding = if order.signed && top(bytes) >= Some(0x80) { 0xff } else { 0 };
        while top(bytes) == Some(padding) {
            bytes = if order.big_endian { &bytes[1..] } else { &bytes[..bytes.len() - 1] };
        }
        limits::check_log2(8.0 * (bytes.len() as f64 - 1.0))?;
        let limb = |i: usize| {
            let (start, end, mut limb) =
                (bytes.len().min(8 * i), bytes.len().min(8 * i + 8), [padding; 8]);
            if order.big_endian {
                limb[8 - (end - start)..]
                    .copy_from_slice(&bytes[bytes.len() - end..bytes.len() - start]);
                return u64::from_be_bytes(limb);
            }
            limb[..end - start].copy_from_slice(&bytes[start..end]);
            u64::from_le_bytes(limb)
        };
        self.set_twos_complement(bytes.len().div_ceil(8) + 1, (0..).map(limb))
    }

    /// The fewest bytes that hold the value, and at least one.
    pub(crate) fn byte_len(&self, order: ByteOrder) -> Result<usize> {
        if self.negative && !order.signed {
            return Err(Error::Overflow);
        }
        let bits = self.magnitude.bit_length();
        let is_lowest_of_its_size =
            self.negative && slices::trailing_zeros(&self.magnitude) + 1 == bits;
        Ok((bits + u64::from(order.signed && !is_lowest_of_its_size)).div_ceil(8).max(1) as usize)
    }

    /// Fills `out`, which has at least [`Self::byte_len`] bytes.
    pub(crate) fn write_bytes(&self, mut out: Output, order: ByteOrder) {
        let out = out.zeros(out.len());
        for (chunk, limb) in out.chunks_mut(8).zip(self.twos_complement()) {
            chunk.copy_from_slice(&limb.to_le_bytes()[..chunk.len()]);
        }
        if order.big_endian {
            out.reverse();
        }
    }
}
