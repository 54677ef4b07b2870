//! Bases 2, 4, 8, 16 and 32, whose digits are fields of `width` bits.
//!
//! Eight digits are `width` bytes of the number. Three steps, each halving the fields, spread them
//! over the bytes of a word or gather them again.

use super::letters::{digits_of, value_of, values_of};
use crate::error::Result;
use crate::host::as_len;
use crate::host::progress::Pace;
use crate::nat::{Nat, slices};

/// The low field of one digit in every 16 bits, of two in every 32, and of four.
#[inline]
const fn masks(width: usize) -> [u64; 3] {
    [
        ((1 << width) - 1) * 0x0001_0001_0001_0001,
        ((1 << (2 * width)) - 1) * 0x0000_0001_0000_0001,
        (1 << (4 * width)) - 1,
    ]
}

#[inline]
fn spread<const WIDTH: usize>(bits: u64) -> [u8; 8] {
    let [one, two, four] = masks(WIDTH);
    let bits = bits & four | (bits >> (4 * WIDTH) & four) << 32;
    let bits = bits & two | (bits >> (2 * WIDTH) & two) << 16;
    digits_of(bits & one | (bits >> WIDTH & one) << 8).to_be_bytes()
}

#[inline]
fn gather<const WIDTH: usize>(digits: [u8; 8]) -> u64 {
    let ([one, two, four], bits) = (masks(WIDTH), values_of(u64::from_be_bytes(digits)));
    let bits = bits & one | (bits >> 8 & one) << WIDTH;
    let bits = bits & two | (bits >> 16 & two) << (2 * WIDTH);
    bits & four | bits >> 32 << (4 * WIDTH)
}

/// Digits between two chances to cancel.
const BLOCK: usize = 1 << 16;

/// `out` = the value of ASCII `digits`, which are all below `base`.
pub fn parse(out: &mut Nat, digits: &[u8], base: u32) -> Result {
    let fill = match base {
        2 => read::<1>,
        4 => read::<2>,
        8 => read::<3>,
        16 => read::<4>,
        _ => read::<5>,
    };
    let limbs_for = |digits: usize| as_len(digits as u64 * u64::from(base.trailing_zeros()) / 64);
    if digits.len() <= BLOCK {
        return out.set_limbs(limbs_for(digits.len()) + 1, |out| {
            fill(out, digits);
            Ok(())
        });
    }
    let mut pace = Pace::default();
    *out = Nat::build(limbs_for(digits.len()) + 1, |out| {
        for (i, block) in digits.rchunks(BLOCK).enumerate() {
            pace.tick(BLOCK)?;
            fill(&mut out[i * limbs_for(BLOCK)..], block);
        }
        Ok(())
    })?;
    Ok(())
}

/// Writes the whole limbs that `digits` fill, and one more.
fn read<const WIDTH: usize>(out: &mut [u64], digits: &[u8]) {
    let (odd, groups) = digits.as_rchunks::<8>();
    let (mut len, mut limb, mut filled) = (0, 0, 0);
    let mut append = |bits: u64, count: usize| {
        limb |= bits << filled;
        filled += count;
        if filled >= 64 {
            filled -= 64;
            (out[len], len, limb) = (limb, len + 1, bits >> (count - filled));
        }
    };
    for &group in groups.iter().rev() {
        append(gather::<WIDTH>(group), 8 * WIDTH);
    }
    let top = match digits.first_chunk() {
        Some(&first) => gather::<WIDTH>(first) >> ((8 - odd.len()) * WIDTH),
        None => odd.iter().fold(0, |bits, &digit| bits << WIDTH | value_of(digit)),
    };
    append(top, odd.len() * WIDTH);
    out[len] = limb;
}

/// As [`super::other_bases::print`].
pub fn print(room: &mut [u8], x: &[u64], base: u32) -> Result<usize> {
    match base {
        2 => write::<1>(room, x),
        4 => write::<2>(room, x),
        8 => write::<3>(room, x),
        16 => write::<4>(room, x),
        _ => write::<5>(room, x),
    }
}

fn write<const WIDTH: usize>(room: &mut [u8], x: &[u64]) -> Result<usize> {
    let count = (slices::bit_length(x) as usize).div_ceil(WIDTH).max(1);
    let (len, mut pace) = (room.len(), Pace::default());
    let groups = room[len - count.next_multiple_of(8)..].as_chunks_mut().0;
    for (i, group) in groups.iter_mut().rev().enumerate() {
        pace.tick(8)?;
        let offset = 8 * WIDTH * i;
        let bits = match x.get(offset / 64) {
            Some(limb) if WIDTH.is_power_of_two() => limb >> (offset % 64),
            _ => slices::bits_at(x, offset as u64),
        };
        *group = spread::<WIDTH>(bits);
    }
    Ok(len - count)
}
