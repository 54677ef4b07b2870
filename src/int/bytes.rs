//! Integers as bytes, in either order, unsigned or in two's complement.

use super::{Int, Operand, Written};
use crate::error::{Error, Result};
use crate::host::Output;
use crate::kernel::bytes_of;
use crate::kernel::word::not_unrolled;
use crate::nat::slices;

/// How an integer is laid out as bytes.
#[derive(Clone, Copy)]
pub struct ByteOrder {
    pub big_endian: bool,
    pub signed: bool,
}

/// Fewer are written a limb at a time, which is as fast as a call to `memcpy`.
const FEW_BYTES: usize = 32;
/// And fewer than these if they straddle two pages, where one of its wide stores takes longer.
const FEW_STRADDLING_BYTES: usize = 256;

impl Int {
    #[inline]
    pub(crate) fn set_bytes(&mut self, bytes: &[u8], order: ByteOrder) -> Result {
        if order.big_endian {
            let (odd, whole) = bytes.as_rchunks();
            let negative = order.signed && bytes.first() >= Some(&0x80);
            let limbs = whole.iter().rev().map(|&limb| u64::from_be_bytes(limb));
            self.set_twos_complement(limbs, odd.iter(), negative)
        } else {
            let (whole, odd) = bytes.as_chunks();
            let negative = order.signed && bytes.last() >= Some(&0x80);
            let limbs = whole.iter().map(|&limb| u64::from_le_bytes(limb));
            self.set_twos_complement(limbs, odd.iter().rev(), negative)
        }
    }

    /// From whole `limbs`, lowest first, and the `odd` bytes above them, highest first.
    #[inline]
    fn set_twos_complement<'a>(
        &mut self,
        limbs: impl DoubleEndedIterator<Item = u64> + ExactSizeIterator + Clone,
        odd: impl Iterator<Item = &'a u8>,
        negative: bool,
    ) -> Result {
        let padding = if negative { u64::MAX } else { 0 };
        let top = odd.fold(padding, |limb, &byte| limb << 8 | u64::from(byte));
        let mut whole = limbs.len();
        if top == padding {
            whole -= limbs.clone().rev().take_while(|&limb| limb == padding).count();
        }
        self.write([Operand::Destination; 0], whole + 1, true, move |out, []| {
            for (out, limb) in out[..whole].iter_mut().zip(limbs) {
                *out = limb ^ padding;
            }
            out[whole] = top ^ padding;
            if negative {
                slices::add_limb(out, 1);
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
            let few = if out.straddles_pages() { FEW_STRADDLING_BYTES } else { FEW_BYTES };
            if out.len() < few && out.len() / 8 <= limbs.len() {
                let (whole, top) = limbs.split_at(out.len() / 8);
                out.put_each(whole.iter().map(|limb| {
                    not_unrolled();
                    limb.to_le_bytes()
                }));
                return out
                    .put_part(top.first().map_or([0; 8], |top| top.to_le_bytes()), out.len());
            }
            out.put(&bytes_of(limbs)[..out.len().min(8 * limbs.len())]);
            return out.repeat(0, out.len());
        }
        self.write_rearranged_bytes(out, order);
    }

    #[inline(never)]
    fn write_rearranged_bytes(&self, mut out: Output, order: ByteOrder) {
        let limbs = &*self.magnitude;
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
            if odd > 0 {
                out.put(&top.to_be_bytes()[8 - odd..]);
            }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, big, int};

    #[test]
    fn bytes_are_the_same_across_the_end_of_a_page() {
        let (mut random, mut buffer) = (Random::new(64), vec![0xaa; 3 * 4096]);
        let boundary = 4096 + buffer.as_ptr().align_offset(4096);
        for (limbs, padding) in
            (1..36).flat_map(|limbs| (0..18).map(move |padding| (limbs, padding)))
        {
            let value = big(&random.limbs(limbs)) >> random.below(64);
            let mut expected = value.to_bytes_le();
            expected.resize(expected.len() + padding, 0);
            let window = &mut buffer[boundary - random.size(expected.len())..][..=expected.len()];
            window.fill(0xaa);
            let order = ByteOrder { big_endian: false, signed: false };
            int(&value.into()).write_bytes(Output::new(&mut window[..expected.len()]), order);
            assert_eq!(window.split_last(), Some((&0xaa, &expected[..])));
        }
    }
}
