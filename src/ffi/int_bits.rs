//! `ap_int`: bits and bytes.

use super::aliasing::in_place;
use super::boundary::{Failure, guard, input, output, report, required, set_optional};
use super::constants::*;
use crate::Int;
use crate::host::Scratch;
use crate::int::digits::check_base;
use crate::int::{self, Storage};
use crate::kernel;
use crate::nat::slices;

/// `r = a & b`, in two's complement.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_and(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::logic(r, a, b, |a, b| a & b)) }
}

/// `r = a | b`, in two's complement.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_or(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::logic(r, a, b, |a, b| a | b)) }
}

/// `r = a ^ b`, in two's complement.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_xor(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [a, b], |r, [a, b]| int::logic(r, a, b, |a, b| a ^ b)) }
}

/// `r = ~x`, which is `-1 - x`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_not(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::not(r, x)) }
}

/// `r = x * 2^count`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_shl(r: *mut Int, x: *const Int, count: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::shift_left(r, x, count)) }
}

/// `r = x / 2^count`, toward negative infinity.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_shr(r: *mut Int, x: *const Int, count: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::shift_right(r, x, count)) }
}

/// `*out` = the number of bits in `|x|`; 0 for zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_bit_length(x: Option<&Int>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.magnitude.bit_length())) }
}

/// `*out` = the 64 bits of `|x|` from bit `offset` up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_bits(x: Option<&Int>, offset: u64, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(slices::bits_at(&x.magnitude, offset))) }
}

/// `*out` = bit `index` of `x` in two's complement, counting from 0 at the lowest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_test_bit(x: Option<&Int>, index: u64, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(int::bit(x.value(), index).into())) }
}

/// `r = x`, with bit `index` of its two's complement cleared if `value` is 0, and otherwise set.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set_bit(
    r: *mut Int,
    x: *const Int,
    index: u64,
    value: i32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { in_place(r, [x], |r, [x]| int::set_bit(r, x, index, value != 0)) }
}

/// `*out` = the number of ones among the bits of `|x|`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_count_ones(x: Option<&Int>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(kernel::count_ones(&x.magnitude))) }
}

/// `*out` = how many times 2 divides `x`; 0 for zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_trailing_zeros(x: Option<&Int>, out: *mut u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.trailing_zeros())) }
}

/// `r` = the value of `length` bytes, laid out as the `AP_BYTES_` flags say. No bytes are 0.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set_bytes(
    r: Option<&mut Int>,
    bytes: *const u8,
    length: usize,
    flags: u32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        guard(|| Ok(int::bytes::read(required(r)?, input(bytes, length)?, byte_order(flags)?)?))
    }
}

/// Fills all `size` bytes of `buffer` with `x`, laid out as the `AP_BYTES_` flags say.
///
/// `*needed` is the least size that holds `x`, and at least 1; a smaller one gives
/// `AP_ERR_BUFFER_TOO_SMALL`. Pass NULL and 0 to ask for it. `needed` may be NULL. A negative `x`
/// without `AP_BYTES_SIGNED` gives `AP_ERR_OVERFLOW`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_to_bytes(
    x: Option<&Int>,
    flags: u32,
    buffer: *mut u8,
    size: usize,
    needed: *mut usize,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        guard(|| {
            let (x, buffer, order) = (required(x)?, output(buffer, size)?, byte_order(flags)?);
            let least = int::bytes::len(x.value(), order)?;
            set_optional(needed, least);
            if size < least {
                return Err(Failure::BUFFER_TOO_SMALL);
            }
            int::bytes::write(x.value(), buffer, order);
            Ok(())
        })
    }
}

/// `*out` = the lowest index from `from` up at which the two's complement of `x` has a clear bit if `value`
/// is 0, and otherwise a set one. It is `UINT64_MAX` if there is none.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_find_bit(
    x: Option<&Int>,
    from: u64,
    value: i32,
    out: *mut u64,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        report([x], out, |[x]| Ok(int::find_bit(x.value(), from, value != 0).unwrap_or(u64::MAX)))
    }
}

/// `r` = a uniformly random integer with `0 <= r < 2^bits`. `*state` is as for `ap_int_random_digits`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_random_bits(
    r: Option<&mut Int>,
    bits: u64,
    state: *mut u64,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { guard(|| Ok(required(r)?.set_random_bits(bits, required(state.as_mut())?)?)) }
}

/// `r` = the value of `count` digits in a `base` from 2 to 256, the most significant first.
///
/// A digit is its value, not a character. One that is not below the base gives `AP_ERR_INVALID_DIGIT`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_set_digits(
    r: Option<&mut Int>,
    digits: *const u8,
    count: usize,
    base: u32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { guard(|| Ok(required(r)?.set_digit_values(input(digits, count)?, base)?)) }
}

/// Writes the digits of `|x|` as `ap_int_set_digits` reads them, with no zeros before them but for 0.
///
/// On success `*needed` is their count. If `size` is too small, the status is
/// `AP_ERR_BUFFER_TOO_SMALL`, nothing is written, and `*needed` is the count or one more; pass NULL and 0
/// to ask for that, which takes no time. `needed` may be NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_to_digits(
    x: Option<&Int>,
    base: u32,
    buffer: *mut u8,
    size: usize,
    needed: *mut usize,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        guard(|| {
            let (x, mut buffer, mut room) = (required(x)?, output(buffer, size)?, Scratch::new());
            check_base(base)?;
            let most = x.most_digits(base);
            let digits =
                (size > 0 && size + 1 >= most).then(|| x.digits_in(&mut room, base)).transpose()?;
            set_optional(needed, digits.map_or(most, <[u8]>::len));
            buffer.push(
                digits.filter(|digits| digits.len() <= size).ok_or(Failure::BUFFER_TOO_SMALL)?,
            );
            Ok(())
        })
    }
}
