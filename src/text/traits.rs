//! The traits of `core::fmt`, which treat an `Int` as a machine integer and a `Fixed` as a double.

use core::fmt::{self, Alignment, Formatter, Write};

use super::{Style, Text};
use crate::error::Result;
use crate::fixed::{Fixed, Precision, Scaled};
use crate::host::progress;
use crate::int::Int;
use crate::nat::decimal;
use crate::rounding::Rounding;

/// Writes a number with its sign, its padding, and the `prefix` that `#` asks for. Running out of
/// memory is a `fmt::Error`.
fn pad_number(
    formatter: &mut Formatter,
    prefix: &str,
    to_text: impl FnOnce() -> Result<Text>,
) -> fmt::Result {
    // `to_string` would turn a cancellation into a panic.
    let text = progress::unreported(to_text).map_err(|_| fmt::Error)?;
    let unsigned = text.strip_prefix('-');
    formatter.pad_integral(unsigned.is_none(), prefix, unsigned.unwrap_or(&text))
}

macro_rules! in_base {
    ($($trait:ident: $prefix:literal, $base:literal, $style:expr;)*) => {$(
        impl fmt::$trait for Int {
            fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
                pad_number(formatter, $prefix, || self.to_text($base, $style))
            }
        }
    )*};
}

in_base! {
    Display: "", 10, Style::default();
    Binary: "0b", 2, Style::default();
    Octal: "0o", 8, Style::default();
    LowerHex: "0x", 16, Style::default();
    UpperHex: "0x", 16, Style::UPPER;
}

impl fmt::Debug for Int {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        const LOWER_HEX: u32 = 1 << 4;
        const UPPER_HEX: u32 = 1 << 5;
        #[allow(deprecated, reason = "stable Rust has no other way to see `{:x?}`")]
        match formatter.flags() & (LOWER_HEX | UPPER_HEX) {
            LOWER_HEX => fmt::LowerHex::fmt(self, formatter),
            UPPER_HEX => fmt::UpperHex::fmt(self, formatter),
            _ => fmt::Display::fmt(self, formatter),
        }
    }
}

impl Fixed {
    /// With another `exponent`, and then rounded half-even to `places`.
    fn rounded_from(&self, exponent: i64, places: usize) -> Result<Self> {
        let precision = Precision::Places(places as i64, Rounding::HalfEven);
        let mut rounded = Self::new();
        rounded.round_from(Scaled { exponent, ..self.value() }.into(), precision).map(|()| rounded)
    }

    fn plain_text(&self, places: Option<usize>) -> Result<Text> {
        let Some(places) = places else { return self.to_text(Style::default()) };
        self.rounded_from(self.exponent, places)?.to_text(Style::default())
    }

    /// The mantissa is rounded apart from the exponent, so that a large value needs no zeros and a
    /// small one no scale beyond the limit.
    fn scientific_text(&self, places: Option<usize>, case: Style) -> Result<Text> {
        let Some(places) = places else { return self.to_text(Style::SCIENTIFIC | case) };
        let mut shift = decimal::digit_count(self.limbs())? as i64 - 1;
        let mut mantissa = self.rounded_from(-shift, places)?;
        let was_carried_to_ten = decimal::digit_count(mantissa.limbs())? > places as u64 + 1;
        if was_carried_to_ten {
            shift += 1;
            mantissa = self.rounded_from(-shift, places)?;
        }
        let exponent = if self.is_zero() { 0 } else { shift + self.exponent };
        mantissa.printable(case)?.lay_out(|layout| Text::of(layout.with_exponent(exponent)))?
    }
}

macro_rules! to_precision {
    ($($trait:ident: $to_text:ident($($case:expr)?);)*) => {$(
        impl fmt::$trait for Fixed {
            fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
                let places = formatter.precision();
                pad_number(formatter, "", || self.$to_text(places $(, $case)?))
            }
        }
    )*};
}

to_precision! {
    Display: plain_text();
    Debug: plain_text();
    LowerExp: scientific_text(Style::default());
    UpperExp: scientific_text(Style::UPPER);
}

/// It is padded as a string is, but a precision does not cut it, since that would be another number.
impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let spare = formatter.width().unwrap_or(0).saturating_sub(self.len());
        let before = match formatter.align() {
            Some(Alignment::Right) => spare,
            Some(Alignment::Center) => spare / 2,
            Some(Alignment::Left) | None => 0,
        };
        let fill = formatter.fill();
        (0..before).try_for_each(|_| formatter.write_char(fill))?;
        formatter.write_str(self)?;
        (before..spare).try_for_each(|_| formatter.write_char(fill))
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), formatter)
    }
}
