//! Limbs as the values of their digits, in bases up to 256.

use core::ffi::c_int;
use core::slice;

use super::{limbs, limbs_mut};
use crate::error::Result;
use crate::gmp::call::{Size, exports};
use crate::gmp::mpz::text::{Room, size_in_base};
use crate::host::Output;
use crate::nat::radix::other_bases::{self, Alphabet};
use crate::nat::{Nat, radix, slices};

/// These have faster ways, which go through letters.
fn is_tuned(base: u32) -> bool {
    matches!(base, 2 | 4 | 8 | 10 | 16 | 32)
}

fn digit_values<'a>(room: &'a mut Room, x: &[u64], base: u32) -> Result<&'a [u8]> {
    if is_tuned(base) {
        let digits = radix::print_in(room, x, base)?;
        digits.iter_mut().for_each(|digit| *digit -= if *digit <= b'9' { b'0' } else { b'a' - 10 });
        return Ok(digits);
    }
    let room = room.take(other_bases::most_digits(slices::bit_length(x), base))?;
    let start = other_bases::print(room, x, base, Alphabet::Values)?;
    Ok(&room[start..])
}

fn value_of(values: &[u8], base: u32) -> Result<Nat> {
    let (mut value, mut room) = (Nat::ZERO, Room::new());
    if is_tuned(base) {
        let digits = room.copy_of(values)?;
        digits.iter_mut().for_each(|digit| *digit += if *digit <= 9 { b'0' } else { b'a' - 10 });
        radix::parse_in(&mut value, digits, base)?;
    } else {
        other_bases::parse(&mut value, values, base, Alphabet::Values)?;
    }
    Ok(value)
}

exports!(
    unsafe fn mpn_sizeinbase(x: *const u64, len: Size, base: c_int) -> usize {
        // SAFETY: it has `len` limbs.
        size_in_base(slices::bit_length(unsafe { limbs(x, len) }), base as u32)
    }

    unsafe fn mpn_get_str(out: *mut u8, base: c_int, x: *const u64, len: Size) -> Result<usize> {
        let mut room = Room::new();
        // SAFETY: it has `len` limbs.
        let digits =
            digit_values(&mut room, slices::trimmed(unsafe { limbs(x, len) }), base as u32)?;
        // SAFETY: it has room for any number of that length.
        unsafe { Output::from_raw(out, digits.len()) }.push(digits);
        Ok(digits.len())
    }

    unsafe fn mpn_set_str(
        r: *mut u64,
        values: *const u8,
        count: usize,
        base: c_int,
    ) -> Result<Size> {
        // SAFETY: there are so many digits.
        let value = value_of(unsafe { slice::from_raw_parts(values, count) }, base as u32)?;
        // SAFETY: it has room for any number of so many digits, and a limb more.
        slices::copy_padded(unsafe { limbs_mut(r, value.len().max(1) as Size) }, &value);
        Ok(value.len() as Size)
    }
);
