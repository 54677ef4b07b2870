//! Integers as text, in bases up to 62.

use core::ffi::{CStr, c_char, c_int};
use core::ptr::{NonNull, null_mut};

use super::Mpz;
use crate::error::Result;
use crate::gmp::call::{Out, exports};
use crate::gmp::memory;
use crate::host::{Output, Scratch};
use crate::int::{Signed, Storage};
use crate::nat::radix::other_bases::{self, Alphabet};
use crate::nat::{Nat, radix, slices};

pub type Room = Scratch<u8, 1024>;

/// A base that numbers are written in.
#[derive(Clone, Copy)]
pub struct Base {
    pub value: u32,
    in_capitals: bool,
}

impl Base {
    /// A negative one asks for capitals, and one that is too small stands for 10.
    pub fn new(given: c_int) -> Option<Self> {
        let value = if given.unsigned_abs() < 2 { 10 } else { given.unsigned_abs() };
        (-36..=62).contains(&given).then_some(Self { value, in_capitals: given < 0 })
    }

    pub fn letter(self, value: u32) -> u8 {
        match value as u8 {
            value @ ..10 => b'0' + value,
            value @ 36.. => b'a' + value - 36,
            value if self.in_capitals || self.value > 36 => b'A' + value - 10,
            value => b'a' + value - 10,
        }
    }

    /// Of a trimmed `x`. Zero has one.
    pub fn digits<'a>(self, room: &'a mut Room, x: &[u64]) -> Result<&'a mut [u8]> {
        if self.value > 36 {
            let room = room.take(size_in_base(slices::bit_length(x), self.value))?;
            let start = other_bases::print(room, x, self.value, Alphabet::Values)?;
            room[start..].iter_mut().for_each(|digit| *digit = self.letter((*digit).into()));
            return Ok(&mut room[start..]);
        }
        let digits = radix::print_in(room, x, self.value)?;
        if self.in_capitals {
            digits.make_ascii_uppercase();
        }
        Ok(digits)
    }
}

/// Up to base 36, a letter is the same in either case.
pub fn value_of(letter: u8, base: u32) -> Option<u32> {
    let value = match letter {
        b'0'..=b'9' => letter - b'0',
        b'A'..=b'Z' => letter - b'A' + 10,
        b'a'..=b'z' => letter - b'a' + if base <= 36 { 10 } else { 36 },
        _ => return None,
    };
    Some(value.into()).filter(|&value| value < base)
}

pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// The digits of a number of so many bits. Unless the base is a power of two, it may be one too many.
pub fn size_in_base(bits: u64, base: u32) -> usize {
    match base {
        2 => bits.max(1) as usize,
        _ if base.is_power_of_two() => bits.div_ceil(base.ilog2().into()).max(1) as usize,
        _ => other_bases::most_digits(bits, base),
    }
}

/// Joins pieces into a C string: at `out`, or else in a block for the program to free.
///
/// # Safety
/// `out` is NULL, or has room for the string.
pub unsafe fn hand_over(out: *mut c_char, pieces: &[&[u8]]) -> Result<*mut c_char> {
    let size = pieces.iter().map(|piece| piece.len()).sum::<usize>() + 1;
    let start = NonNull::new(out.cast()).map_or_else(|| memory::allocate(size), Ok)?;
    // SAFETY: it has room.
    let mut output = unsafe { Output::from_raw(start.as_ptr(), size) };
    pieces.iter().filter(|piece| !piece.is_empty()).for_each(|piece| output.push(piece));
    output.push(&[0]);
    Ok(start.as_ptr().cast())
}

pub fn sign_of(negative: bool) -> &'static [u8] {
    if negative { b"-" } else { b"" }
}

/// Passes over white space, and splits off a minus sign.
pub fn unsigned(text: &[u8]) -> (bool, &[u8]) {
    match &text[text.iter().take_while(|&&byte| is_space(byte)).count()..] {
        [b'-', rest @ ..] => (true, rest),
        rest => (false, rest),
    }
}

/// The value of the digits in some pieces of text, and how many are in the last. White space is passed
/// over, and anything else makes it `None`.
pub fn read_digits(pieces: &[&[u8]], base: u32) -> Result<Option<(Nat, usize)>> {
    let mut size = Nat::ZERO;
    if let (&[digits], 2..=36) = (pieces, base)
        && radix::are_digits(digits, base)
    {
        return radix::parse_in(&mut size, digits, base).map(|()| Some((size, digits.len())));
    }
    let mut room = Room::new();
    let digits = room.take(pieces.iter().map(|piece| piece.len()).sum())?;
    let (mut count, mut before) = (0, 0);
    for piece in pieces {
        before = count;
        for &letter in piece.iter().filter(|&&byte| !is_space(byte)) {
            let Some(value) = value_of(letter, base) else { return Ok(None) };
            digits[count] = if base > 36 { value as u8 } else { letter };
            count += 1;
        }
    }
    match base {
        ..2 => {}
        2..=36 => radix::parse_in(&mut size, &digits[..count], base)?,
        _ => other_bases::parse(&mut size, &digits[..count], base, Alphabet::Values)?,
    }
    Ok(Some((size, count - before)))
}

/// Gives 0, or -1 for text that is no number. White space may stand anywhere but after the sign or
/// within a prefix.
pub fn parse(r: &mut Mpz, text: &[u8], base: c_int) -> Result<c_int> {
    let (negative, text) = unsigned(text);
    let (base, digits) = match (base, text) {
        (0, [b'0', b'x' | b'X', digits @ ..]) => (16, digits),
        (0, [b'0', b'b' | b'B', digits @ ..]) => (2, digits),
        (0, [b'0', ..]) => (8, text),
        (0, _) => (10, text),
        (1..=62, _) => (base as u32, text),
        _ => return Ok(-1),
    };
    if text.first().and_then(|&first| value_of(first, base)).is_none() {
        return Ok(-1);
    }
    let Some((size, _)) = read_digits(&[digits], base)? else { return Ok(-1) };
    r.set(Signed { limbs: &size, negative }).map(|()| 0)
}

exports!(
    unsafe fn mpz_set_str(r: &mut Mpz, text: *const c_char, base: c_int) -> Result<c_int> {
        // SAFETY: it is a C string.
        parse(r, unsafe { CStr::from_ptr(text) }.to_bytes(), base)
    }

    unsafe fn mpz_init_set_str(r: Out<Mpz>, text: *const c_char, base: c_int) -> Result<c_int> {
        // SAFETY: the arguments are the same.
        unsafe { mpz_set_str(r.initialized().get(), text, base) }
    }

    unsafe fn mpz_get_str(out: *mut c_char, base: c_int, x: &Mpz) -> Result<*mut c_char> {
        let (Some(base), mut room) = (Base::new(base), Room::new()) else { return Ok(null_mut()) };
        let digits = base.digits(&mut room, x.value().limbs)?;
        // SAFETY: `out` is NULL, or has room for `mpz_sizeinbase` digits and two bytes more.
        unsafe { hand_over(out, &[sign_of(x.size < 0), digits]) }
    }
);

exports!(
    fn mpz_sizeinbase(x: &Mpz, base: c_int) -> usize {
        size_in_base(slices::bit_length(x.value().limbs), base.unsigned_abs().max(2))
    }
);
