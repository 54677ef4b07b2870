//! Status codes, rounding modes and flags. Their values are permanent.

use crate::int::bytes::ByteOrder;
use crate::{Error, Precision, Rounding, Style, Syntax};

/// `AP_OK`, or one of the `AP_ERR_` codes.
pub type ap_status = i32;
/// One of the `AP_ROUND_` modes.
pub type ap_rounding = i32;

/// Success.
pub const AP_OK: ap_status = 0;
/// Division by zero, a zero modulus, or zero to a negative power.
pub const AP_ERR_DIVISION_BY_ZERO: ap_status = 1;
/// The text is not a number.
pub const AP_ERR_INVALID_DIGIT: ap_status = 2;
/// The function has no value there, as for the square root of -1 or a NaN.
pub const AP_ERR_DOMAIN: ap_status = 3;
/// An exact result was asked for, and digits would be lost.
pub const AP_ERR_INEXACT: ap_status = 4;
/// The value does not fit the machine type.
pub const AP_ERR_OVERFLOW: ap_status = 5;
/// A result, a scale or an exponent is past the limit; see `ap_set_max_digits`.
pub const AP_ERR_TOO_LARGE: ap_status = 6;
/// An allocation failed.
pub const AP_ERR_OUT_OF_MEMORY: ap_status = 7;
/// A pointer that is not optional was NULL.
pub const AP_ERR_NULL_POINTER: ap_status = 8;
/// An unknown mode, flag or base, or some other argument that makes no sense.
pub const AP_ERR_INVALID_ARGUMENT: ap_status = 9;
/// The caller's buffer is too short; `needed` says what would do.
pub const AP_ERR_BUFFER_TOO_SMALL: ap_status = 10;
/// The progress callback asked to stop.
pub const AP_ERR_CANCELLED: ap_status = 11;
/// A bug in apnum. Please report it.
pub const AP_ERR_INTERNAL: ap_status = 12;

/// Toward zero.
pub const AP_ROUND_DOWN: ap_rounding = 0;
/// Away from zero.
pub const AP_ROUND_UP: ap_rounding = 1;
/// Toward negative infinity.
pub const AP_ROUND_FLOOR: ap_rounding = 2;
/// Toward positive infinity.
pub const AP_ROUND_CEILING: ap_rounding = 3;
/// To the nearest; ties go away from zero.
pub const AP_ROUND_HALF_UP: ap_rounding = 4;
/// To the nearest; ties go toward zero.
pub const AP_ROUND_HALF_DOWN: ap_rounding = 5;
/// To the nearest; ties go to an even last digit.
pub const AP_ROUND_HALF_EVEN: ap_rounding = 6;
/// Toward zero, unless that would leave a last digit of 0 or 5.
pub const AP_ROUND_05UP: ap_rounding = 7;
/// Do not round: give `AP_ERR_INEXACT` if a digit would be lost.
pub const AP_ROUND_UNNECESSARY: ap_rounding = 8;

/// As a scale, asks for every digit, or `AP_ERR_INEXACT` if they never end.
pub const AP_SCALE_EXACT: i64 = i64::MAX;
/// As the scale beside a rounding mode, `AP_SCALE_DIGITS + n` asks for `n` significant digits, from
/// 1 to the size limit. All are shown: to 3 digits, 2 is `2.00`, 123456 is `123000` and zero is `0`.
pub const AP_SCALE_DIGITS: i64 = i64::MIN;

/// Accept one kind of separator in the whole part: `1,234.5`, `1 234`, `1'234`, `1,00,000`.
pub const AP_PARSE_GROUPED: u32 = 1;
/// The point is a comma: `1234,5`, or `1.234,5` together with `AP_PARSE_GROUPED`.
pub const AP_PARSE_DECIMAL_COMMA: u32 = 2;
/// Skip white space, and a backslash at the end of a line, between digits and next to the point.
pub const AP_PARSE_WRAPPED: u32 = 4;
/// Accept nothing but ASCII sign, digits, point and exponent. Must be the only flag.
pub const AP_PARSE_STRICT: u32 = 8;
/// Read `(516.90)` and `516.90-` as negative. A second sign is refused.
pub const AP_PARSE_ACCOUNTING: u32 = 256;

/// Write a sign on every number: `+5`, `+0`.
pub const AP_FORMAT_PLUS: u32 = 1;
/// Drop trailing zeros after the point, and then a bare point.
pub const AP_FORMAT_TRIM: u32 = 2;
/// Write at least one decimal place, even after trimming: `3.0`.
pub const AP_FORMAT_POINT: u32 = 4;
/// Separate thousands: `1,234,567.5`.
pub const AP_FORMAT_GROUPED: u32 = 8;
/// Write a comma for the point, and points between groups: `1.234,5`.
pub const AP_FORMAT_DECIMAL_COMMA: u32 = 16;
/// Write all the coefficient's digits with an exponent: `1.23450e+3` for 1234.50.
pub const AP_FORMAT_SCIENTIFIC: u32 = 32;
/// Write letters as capitals.
pub const AP_FORMAT_UPPER: u32 = 64;
/// Write a negative number in parentheses, with no sign: `(516.90)`.
pub const AP_FORMAT_ACCOUNTING: u32 = 256;
/// Write zero, and sizes from 10^-6 to below 10^21, plainly. Write others with an exponent, and without
/// trailing zeros. Not together with `AP_FORMAT_SCIENTIFIC`.
pub const AP_FORMAT_GENERAL: u32 = 512;

/// Bytes go from the most significant to the least. The default is the other way.
pub const AP_BYTES_BIG_ENDIAN: u32 = 1;
/// Bytes are in two's complement. The default is unsigned.
pub const AP_BYTES_SIGNED: u32 = 2;

// Errors and flags cross the boundary by a plain cast.
const _: () = {
    assert!(Error::DivisionByZero as ap_status == AP_ERR_DIVISION_BY_ZERO);
    assert!(Error::InvalidDigit as ap_status == AP_ERR_INVALID_DIGIT);
    assert!(Error::Domain as ap_status == AP_ERR_DOMAIN);
    assert!(Error::Inexact as ap_status == AP_ERR_INEXACT);
    assert!(Error::Overflow as ap_status == AP_ERR_OVERFLOW);
    assert!(Error::TooLarge as ap_status == AP_ERR_TOO_LARGE);
    assert!(Error::OutOfMemory as ap_status == AP_ERR_OUT_OF_MEMORY);
    assert!(Error::InvalidArgument as ap_status == AP_ERR_INVALID_ARGUMENT);
    assert!(Error::Cancelled as ap_status == AP_ERR_CANCELLED);
    assert!(Error::Internal as ap_status == AP_ERR_INTERNAL);
    assert!(Syntax::GROUPED.0 == AP_PARSE_GROUPED);
    assert!(Syntax::DECIMAL_COMMA.0 == AP_PARSE_DECIMAL_COMMA);
    assert!(Syntax::WRAPPED.0 == AP_PARSE_WRAPPED);
    assert!(Syntax::STRICT.0 == AP_PARSE_STRICT);
    assert!(Syntax::ACCOUNTING.0 == AP_PARSE_ACCOUNTING);
    assert!(Style::PLUS.0 == AP_FORMAT_PLUS);
    assert!(Style::TRIM.0 == AP_FORMAT_TRIM);
    assert!(Style::POINT.0 == AP_FORMAT_POINT);
    assert!(Style::GROUPED.0 == AP_FORMAT_GROUPED);
    assert!(Style::DECIMAL_COMMA.0 == AP_FORMAT_DECIMAL_COMMA);
    assert!(Style::SCIENTIFIC.0 == AP_FORMAT_SCIENTIFIC);
    assert!(Style::UPPER.0 == AP_FORMAT_UPPER);
    assert!(Style::ACCOUNTING.0 == AP_FORMAT_ACCOUNTING);
    assert!(Style::GENERAL.0 == AP_FORMAT_GENERAL);
};

#[inline]
pub(super) fn mode(rounding: ap_rounding) -> Result<Rounding, Error> {
    static MODES: [Rounding; 9] = {
        let mut modes = [Rounding::Down; _];
        modes[AP_ROUND_DOWN as usize] = Rounding::Down;
        modes[AP_ROUND_UP as usize] = Rounding::Up;
        modes[AP_ROUND_FLOOR as usize] = Rounding::Floor;
        modes[AP_ROUND_CEILING as usize] = Rounding::Ceiling;
        modes[AP_ROUND_HALF_UP as usize] = Rounding::HalfUp;
        modes[AP_ROUND_HALF_DOWN as usize] = Rounding::HalfDown;
        modes[AP_ROUND_HALF_EVEN as usize] = Rounding::HalfEven;
        modes[AP_ROUND_05UP as usize] = Rounding::ZeroFiveUp;
        modes[AP_ROUND_UNNECESSARY as usize] = Rounding::Unnecessary;
        modes
    };
    MODES.get(rounding as usize).copied().ok_or(Error::InvalidArgument)
}

#[inline]
pub(super) fn precision(scale: i64, rounding: ap_rounding) -> Result<Precision, Error> {
    let mode = mode(rounding)?;
    if (0..AP_SCALE_EXACT).contains(&scale) {
        return Ok(Precision::Places(scale, mode));
    }
    // Just above `AP_SCALE_DIGITS`, a scale is a count of digits. Halfway to 0, both readings exceed any limit.
    let is_count = scale > AP_SCALE_DIGITS && scale < AP_SCALE_DIGITS / 2;
    Ok(match scale {
        AP_SCALE_EXACT => Precision::Exact,
        _ if is_count => Precision::Digits(scale.abs_diff(AP_SCALE_DIGITS), mode),
        _ => Precision::Places(scale, mode),
    })
}

#[inline]
pub(super) fn syntax(flags: u32) -> Result<Syntax, Error> {
    Syntax::from_bits(flags).ok_or(Error::InvalidArgument)
}

#[inline]
pub(super) fn style(flags: u32) -> Result<Style, Error> {
    Style::from_bits(flags).ok_or(Error::InvalidArgument)
}

pub(super) fn byte_order(flags: u32) -> Result<ByteOrder, Error> {
    let order = ByteOrder {
        big_endian: flags & AP_BYTES_BIG_ENDIAN != 0,
        signed: flags & AP_BYTES_SIGNED != 0,
    };
    if flags <= AP_BYTES_BIG_ENDIAN | AP_BYTES_SIGNED {
        Ok(order)
    } else {
        Err(Error::InvalidArgument)
    }
}
