//! Integers as arrays of words, of any size and order.
//!
//! Most layouts are just the number's bytes, from one end or the other. The rest go through a copy in
//! which the least significant byte comes first.

use core::ffi::{c_int, c_void};
use core::mem::MaybeUninit;
use core::slice;

use super::Mpz;
use crate::error::Result;
use crate::gmp::call::exports;
use crate::gmp::memory;
use crate::host::{Output, Scratch, as_len};
use crate::int::bytes::{self, ByteOrder};
use crate::int::{Signed, Storage};
use crate::kernel::word::split;
use crate::nat::slices;

#[derive(Clone, Copy)]
struct Layout {
    /// The bytes of a word.
    size: usize,
    /// Its low bits that are in use.
    bits: u64,
    highest_word_first: bool,
    big_endian: bool,
}

impl Layout {
    /// An `endian` of 0 is the machine's, which is little. A word of one byte has no order of its own.
    fn new(order: c_int, size: usize, endian: c_int, nails: usize) -> Self {
        let big_endian = if size > 1 { endian > 0 } else { order > 0 };
        Self {
            size,
            bits: 8 * size as u64 - nails as u64,
            highest_word_first: order > 0,
            big_endian,
        }
    }

    fn has_nails(self) -> bool {
        self.bits < 8 * self.size as u64
    }

    /// `None` unless the words are the number's bytes.
    fn plain(self) -> Option<ByteOrder> {
        let order = ByteOrder { big_endian: self.big_endian, signed: false };
        (!self.has_nails() && self.highest_word_first == self.big_endian).then_some(order)
    }

    /// Goes between this order and the least significant byte first, in either direction.
    fn reorder(self, bytes: &mut [u8]) {
        if self.highest_word_first {
            bytes.reverse();
        }
        if self.highest_word_first != self.big_endian {
            bytes.chunks_exact_mut(self.size).for_each(<[u8]>::reverse);
        }
    }

    /// Each piece of up to 8 bytes of the words, with its place in the number and a mask of its bits in use.
    fn pieces(self, bytes: &mut [u8]) -> impl Iterator<Item = (&mut [u8], u64, u64)> {
        (0..).zip(bytes.chunks_exact_mut(self.size)).flat_map(move |(i, word)| {
            (0..).zip(word.chunks_mut(8)).map(move |(j, piece)| {
                let used = self.bits.saturating_sub(64 * j).min(64);
                (piece, i * self.bits + (64 * j).min(self.bits), ((1u128 << used) - 1) as u64)
            })
        })
    }
}

const LOWEST_FIRST: ByteOrder = ByteOrder { big_endian: false, signed: false };

fn import(r: &mut Mpz, layout: Layout, words: &[u8]) -> Result {
    if let Some(order) = layout.plain() {
        return bytes::read(r, words, order);
    }
    let (mut copy, mut room) = (Scratch::<u8>::new(), Scratch::<u64>::new());
    let words = copy.copy_of(words)?;
    layout.reorder(words);
    if !layout.has_nails() {
        return bytes::read(r, words, LOWEST_FIRST);
    }
    let limbs = room.zeros(words.len() / 8 + 2)?;
    for (piece, offset, mask) in layout.pieces(words) {
        let bits = piece.iter().rfold(0, |bits, &byte| bits << 8 | u64::from(byte)) & mask;
        let ((high, low), at) = (split(u128::from(bits) << (offset % 64)), (offset / 64) as usize);
        (limbs[at], limbs[at + 1]) = (limbs[at] | low, limbs[at + 1] | high);
    }
    r.set(Signed::natural(slices::trimmed(limbs)))
}

fn export(mut out: Output, layout: Layout, x: &[u64]) -> Result {
    if let Some(order) = layout.plain() {
        bytes::write(Signed::natural(x), out, order);
        return Ok(());
    }
    let mut room = Scratch::<u8>::new();
    let words = room.take(out.len())?;
    for (piece, offset, mask) in layout.pieces(words) {
        piece.copy_from_slice(&(slices::bits_at(x, offset) & mask).to_le_bytes()[..piece.len()]);
    }
    layout.reorder(words);
    out.push(words);
    Ok(())
}

exports!(
    unsafe fn mpz_import(
        r: &mut Mpz,
        count: usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        words: *const u8,
    ) -> Result {
        if count == 0 || size == 0 {
            return r.set_small(false, 0);
        }
        // SAFETY: there are so many words.
        let words = unsafe { slice::from_raw_parts(words, count * size) };
        import(r, Layout::new(order, size, endian, nails), words)
    }

    unsafe fn mpz_export(
        out: *mut c_void,
        count: Option<&mut MaybeUninit<usize>>,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        x: &Mpz,
    ) -> Result<*mut c_void> {
        let (layout, x) = (Layout::new(order, size, endian, nails), x.value().limbs);
        let words = as_len(slices::bit_length(x).div_ceil(layout.bits));
        count.map(|count| count.write(words));
        if words == 0 {
            return Ok(out);
        }
        let out = if out.is_null() { memory::allocate(words * size)?.as_ptr() } else { out.cast() };
        // SAFETY: it has room for the words.
        export(unsafe { Output::from_raw(out, words * size) }, layout, x).map(|()| out.cast())
    }
);
