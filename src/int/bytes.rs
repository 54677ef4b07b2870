//! Integers as bytes, in either order, unsigned or in two's complement.

use super::{Int, Operand, Written};
use crate::error::{Error, Result};
use crate::host::Output;
use crate::kernel::{bytes_of, bytes_of_mut};
use crate::nat::slices;

/// How an integer is laid out as bytes.
#[derive(Clone, Copy)]
pub struct ByteOrder {
    pub big_endian: bool,
    pub signed: bool,
}

impl Int {
    pub(crate) fn set_bytes(&mut self, mut bytes: &[u8], order: ByteOrder) -> Result {
        let top = |bytes: &[u8]| {
            if order.big_endian { bytes.first().copied() } else { bytes.last().copied() }
        };
        let negative = order.signed && top(bytes) >= Some(0x80);
        let padding = if negative { u64::MAX } else { 0 };
        while top(bytes) == Some(padding as u8) {
            bytes = if order.big_endian { &bytes[1..] } else { &bytes[..bytes.len() - 1] };
        }
        let len = bytes.len() / 8 + 1;
        self.write([Operand::Destination; 0], len, true, |out, []| {
            let append = |limb: u64, byte: &u8| limb << 8 | u64::from(*byte);
            if order.big_endian {
                let (odd, limbs) = bytes.as_rchunks();
                for (out, limb) in out.iter_mut().zip(limbs.iter().rev()) {
                    *out = u64::from_be_bytes(*limb);
                }
                out[len - 1] = odd.iter().fold(padding, append);
            } else {
                let (whole, odd) = bytes.split_at(8 * (len - 1));
                bytes_of_mut(&mut out[..len - 1]).copy_from_slice(whole);
                out[len - 1] = odd.iter().rfold(padding, append);
            }
            if negative {
                slices::negate(out);
            }
            Written::trimming(out, negative)
        })
    }

    /// The fewest bytes that hold the value, and at least one.
    #[inline]
    pub(crate) fn byte_len(&self, order: ByteOrder) -> Result<usize> {
        if self.negative && !order.signed {
            return Err(Error::Overflow);
        }
        let bits = self.magnitude.bit_length();
        let is_lowest_of_its_size = self.negative && self.trailing_zeros() + 1 == bits;
        Ok((bits + u64::from(order.signed && !is_lowest_of_its_size)).div_ceil(8).max(1) as usize)
    }

    /// Fills `out`, which has at least [`Self::byte_len`] bytes.
    #[inline]
    pub(crate) fn write_bytes(&self, mut out: Output, order: ByteOrder) {
        let limbs = &*self.magnitude;
        if !self.negative && !order.big_endian {
            out.put(&bytes_of(limbs)[..out.len().min(8 * limbs.len())]);
            return out.repeat(0, out.len());
        }
        // In two's complement, the limbs up to the lowest that is not zero are negated, and all
        // above it are complemented.
        let (padding, lowest) =
            if self.negative { (u64::MAX, self.trailing_zeros() / 64) } else { (0, 0) };
        let stored = |i: usize, limb: u64| {
            (limb ^ padding).wrapping_sub(if i as u64 <= lowest { padding } else { 0 })
        };
        let whole = limbs.len().min(out.len() / 8);
        let top = limbs.get(whole).map_or(padding, |&limb| stored(whole, limb));
        let odd = (out.len() - 8 * whole).min(8);
        let (low, high) = limbs[..whole].split_at(whole.min(lowest as usize + 1));
        let low = low.iter().map(|&limb| stored(0, limb));
        let high = high.iter().map(|&limb| limb ^ padding);
        if order.big_endian {
            out.repeat(padding as u8, out.len() - 8 * whole - odd);
            out.put(&top.to_be_bytes()[8 - odd..]);
            out.put_each(high.rev().map(u64::to_be_bytes));
            out.put_each(low.rev().map(u64::to_be_bytes));
        } else {
            out.put_each(low.map(u64::to_le_bytes));
            out.put_each(high.map(u64::to_le_bytes));
            out.put(&top.to_le_bytes()[..odd]);
            out.repeat(padding as u8, out.len());
        }
    }
}
