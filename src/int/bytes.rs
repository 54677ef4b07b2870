//! Integers as bytes, in either order, unsigned or in two's complement.

use super::{Signed, Storage};
use crate::error::{Error, Result};
use crate::host::Output;
use crate::kernel::bytes_of;
use crate::nat::slices;

/// How an integer is laid out as bytes.
#[derive(Clone, Copy)]
pub struct ByteOrder {
    pub big_endian: bool,
    pub signed: bool,
}

#[inline]
pub fn read(r: &mut impl Storage, bytes: &[u8], order: ByteOrder) -> Result {
    if order.big_endian {
        let (odd, whole) = bytes.as_rchunks();
        let negative = order.signed && bytes.first() >= Some(&0x80);
        let limbs = whole.iter().rev().map(|&limb| u64::from_be_bytes(limb));
        set_twos_complement(r, limbs, odd.iter(), negative)
    } else {
        let (whole, odd) = bytes.as_chunks();
        let negative = order.signed && bytes.last() >= Some(&0x80);
        let limbs = whole.iter().map(|&limb| u64::from_le_bytes(limb));
        set_twos_complement(r, limbs, odd.iter().rev(), negative)
    }
}

/// From whole `limbs`, lowest first, and the `odd` bytes above them, highest first.
#[inline]
fn set_twos_complement<'a>(
    r: &mut impl Storage,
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
    let mut room = r.make_room(whole + 1)?;
    let out = room.limbs();
    for (out, limb) in out[..whole].iter_mut().zip(limbs) {
        *out = limb ^ padding;
    }
    out[whole] = top ^ padding;
    if negative {
        slices::add_limb(out, 1);
    }
    room.finish(negative)
}

/// The fewest bytes that hold the value, and at least one.
#[inline]
pub fn len(x: Signed, order: ByteOrder) -> Result<usize> {
    if x.negative && !order.signed {
        return Err(Error::Overflow);
    }
    let bits = slices::bit_length(x.limbs);
    let is_lowest_of_its_size = x.negative && slices::trailing_zeros(x.limbs) + 1 == bits;
    Ok((bits + u64::from(order.signed && !is_lowest_of_its_size)).div_ceil(8).max(1) as usize)
}

/// Fills `out`, which has at least [`len`] bytes.
pub fn write(x: Signed, mut out: Output, order: ByteOrder) {
    let limbs = x.limbs;
    if !x.negative && !order.big_endian {
        out.push(&bytes_of(limbs)[..out.len().min(8 * limbs.len())]);
        return out.repeat(0, out.len());
    }
    // In two's complement, the limbs up to the lowest that is not zero are negated, and all
    // above it are complemented.
    let (padding, lowest) =
        if x.negative { (u64::MAX, slices::trailing_zeros(x.limbs) / 64) } else { (0, 0) };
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
            out.push(&top.to_be_bytes()[8 - odd..]);
        }
        out.push_each(high.rev().map(u64::to_be_bytes));
        out.push_each(low.rev().map(u64::to_be_bytes));
    } else {
        out.push_each(low.map(u64::to_le_bytes));
        out.push_each(high.map(u64::to_le_bytes));
        out.push(&top.to_le_bytes()[..odd]);
        out.repeat(padding as u8, out.len());
    }
}
