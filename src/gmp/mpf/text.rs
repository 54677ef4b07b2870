//! Floats as text.

use core::ffi::{CStr, c_char, c_int, c_long};
use core::mem::MaybeUninit;
use core::ptr::null_mut;

use super::real::{self, Real};
use super::{Mpf, bits_of};
use crate::error::{Error, Result};
use crate::gmp::call::{Out, exports};
use crate::gmp::mpz::text::{self, Base, Room, size_in_base, value_of};
use crate::host::{Scratch, as_len};
use crate::int::Signed;

unsafe extern "C" {
    /// In `c/process.c`. That of the current locale.
    safe fn ap_gmp_decimal_point() -> *const c_char;
}

/// A signed count, up to the first byte that is no digit. One that is too large for any float stays so.
fn read_exponent(text: &[u8], base: u32) -> Option<i64> {
    let unsigned = text.strip_prefix(b"-").or(text.strip_prefix(b"+")).unwrap_or(text);
    let digits = unsigned.iter().map_while(|&letter| value_of(letter, base)).map(i64::from);
    let size =
        digits.reduce(|size, digit| size.saturating_mul(base.into()).saturating_add(digit))?;
    Some(if text[0] == b'-' { -size } else { size })
}

/// Gives 0, or -1 for text that is no number. With a negative base, the exponent is in decimal.
fn parse(r: &mut Mpf, text: &[u8], given_base: c_int, point: &[u8]) -> Result<c_int> {
    let base = if given_base == 0 { 10 } else { given_base.unsigned_abs() };
    let (negative, text) = text::unsigned(text);
    let first = text.strip_prefix(point).unwrap_or(text).first();
    if !(2..=62).contains(&base) || first.and_then(|&first| value_of(first, base)).is_none() {
        return Ok(-1);
    }
    let mark = text.iter().rposition(|&byte| byte == b'@' || base <= 10 && byte | 0x20 == b'e');
    let mantissa = &text[..mark.unwrap_or(text.len())];
    let pieces = match mantissa.windows(point.len()).position(|bytes| bytes == point) {
        Some(at) => [&mantissa[..at], &mantissa[at + point.len()..]],
        None => [mantissa, &[]],
    };
    let Some((size, places)) = text::read_digits(&pieces, base)? else { return Ok(-1) };
    if size.is_zero() {
        return r.set(Real::ZERO).map(|()| 0);
    }
    let exponent_base = if given_base < 0 { 10 } else { base };
    let exponent = mark.map_or(Some(0), |mark| read_exponent(&text[mark + 1..], exponent_base));
    let Some(exponent) = exponent else { return Ok(-1) };
    let exponent =
        exponent.checked_sub(places as i64).filter(|x| x.unsigned_abs() < i64::MAX as u64 / 2);
    let whole = Real::whole(Signed { limbs: &size, negative });
    r.set(real::scaled(whole, base, exponent.ok_or(Error::TooLarge)?, r.keep())?.value())
        .map(|()| 0)
}

/// The first `count` digits of an `x` that is not zero, to the nearest and with no zeros at their end,
/// and how many digits stand before its point.
fn digits<'a>(room: &'a mut Room, x: Real, base: Base, count: usize) -> Result<(&'a [u8], i64)> {
    // Too low, if anything, whatever the rounding of these doubles.
    let digit_bits = f64::from(base.value).log2();
    let estimate = (x.high_bits() - 1) as f64 / digit_bits;
    let spare = 3 + (estimate.abs() / 1e14) as usize;
    let scale = ((count + spare) as i64).checked_sub(estimate as i64).ok_or(Error::TooLarge)?;
    let keep = ((count + 2 * spare) as f64 * digit_bits / 64.0) as usize + 2;
    let (scaled, mut scratch) = (real::scaled(x, base.value, scale, keep)?, Scratch::<u64>::new());
    let whole = scratch.take(as_len(scaled.value().high() as u64))?;
    scaled.value().place(whole, 0);

    let all = base.digits(room, whole)?;
    let exponent = (all.len() as i64).checked_sub(scale).ok_or(Error::TooLarge)?;
    let value = |letter: u8| value_of(letter, base.value).expect("it is a digit");
    let goes_up = 2 * value(all[count]) >= base.value;
    // Going up turns a run of the highest digit into zeros.
    let dropped = base.letter(if goes_up { base.value - 1 } else { 0 });
    let Some(last) = all[..count].iter().rposition(|&letter| letter != dropped) else {
        return Ok((b"1", exponent + 1));
    };
    all[last] = base.letter(value(all[last]) + u32::from(goes_up));
    Ok((&all[..=last], exponent))
}

exports!(
    unsafe fn mpf_set_str(r: &mut Mpf, text: *const c_char, base: c_int) -> Result<c_int> {
        // SAFETY: both are C strings.
        let [text, point] = [text, ap_gmp_decimal_point()].map(|x| unsafe { CStr::from_ptr(x) });
        parse(r, text.to_bytes(), base, point.to_bytes())
    }

    unsafe fn mpf_init_set_str(r: Out<Mpf>, text: *const c_char, base: c_int) -> Result<c_int> {
        // SAFETY: the arguments are the same.
        unsafe { mpf_set_str(r.initialized()?.get(), text, base) }
    }

    unsafe fn mpf_get_str(
        out: *mut c_char,
        exponent: &mut MaybeUninit<c_long>,
        base: c_int,
        count: usize,
        x: &Mpf,
    ) -> Result<*mut c_char> {
        let (Some(base), mut room) = (Base::new(base), Room::new()) else { return Ok(null_mut()) };
        let accurate = size_in_base(bits_of(x.precision as usize).into(), base.value) + 1;
        let count = if count == 0 { accurate } else { count.min(accurate) };
        let (digits, before_point) =
            if x.size == 0 { (&[][..], 0) } else { digits(&mut room, x.value(), base, count)? };
        exponent.write(before_point.try_into().map_err(|_| Error::TooLarge)?);
        // SAFETY: `out` is NULL, or has room for `count` digits and two bytes more.
        unsafe { text::hand_over(out, &[text::sign_of(x.size < 0), digits]) }
    }
);
