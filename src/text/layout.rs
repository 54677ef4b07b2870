//! Where the sign, the point, the separators and the exponent go around a number's digits.

use super::Style;
use crate::host::Output;
use crate::kernel::digits;

/// The pieces of a number's text, in order.
pub struct Layout<'a> {
    style: Style,
    sign: Option<u8>,
    whole: &'a [u8],
    /// Zeros straight after the point.
    zeros: usize,
    fraction: &'a [u8],
    exponent: Option<i64>,
}

impl<'a> Layout<'a> {
    /// For the `digits` of a coefficient, which has no leading zero unless it is `0`. If the places
    /// are written out, they fit in memory's address range. A zero that is to be trimmed has none.
    #[inline]
    pub fn new(negative: bool, digits: &'a [u8], scale: i64, style: Style) -> Self {
        let minus = if style.has(Style::ACCOUNTING) { b'(' } else { b'-' };
        let sign = if negative { Some(minus) } else { style.has(Style::PLUS).then_some(b'+') };
        let mut layout =
            Self { style, sign, whole: digits, zeros: 0, fraction: &[], exponent: None };
        if scale > 0 || style.has(Style::SCIENTIFIC | Style::POINT) {
            layout.place_point(scale);
        }
        layout
    }

    /// For digits that are a mantissa already.
    pub fn with_exponent(self, exponent: i64) -> Self {
        Self { exponent: Some(exponent), ..self }
    }

    fn place_point(&mut self, scale: i64) {
        let digits = self.whole;
        if self.style.has(Style::SCIENTIFIC) {
            (self.whole, self.fraction) = digits.split_at(1);
            self.exponent = Some(self.fraction.len() as i64 - scale);
        } else if let Some(whole @ 1..) = digits.len().checked_sub(scale as usize) {
            (self.whole, self.fraction) = digits.split_at(whole);
        } else {
            (self.whole, self.zeros, self.fraction) = (b"0", scale as usize - digits.len(), digits);
        }
        while let ([rest @ .., b'0'], true) = (self.fraction, self.style.has(Style::TRIM)) {
            self.fraction = rest;
        }
        if self.style.has(Style::POINT) && self.fraction.is_empty() {
            self.fraction = b"0";
        }
    }

    #[inline(always)]
    fn is_in_parentheses(&self) -> bool {
        self.sign == Some(b'(')
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        let separators =
            if self.style.has(Style::GROUPED) { (self.whole.len() - 1) / 3 } else { 0 };
        let fraction =
            if self.fraction.is_empty() { 0 } else { 1 + self.zeros + self.fraction.len() };
        let exponent = self.exponent.map_or(0, |exponent| 2 + width(exponent));
        let marks = usize::from(self.sign.is_some()) + usize::from(self.is_in_parentheses());
        marks + self.whole.len() + separators + fraction + exponent
    }

    /// Writes [`Self::len`] bytes and a NUL.
    #[inline(always)]
    pub fn write(&self, mut out: Output) {
        let (point, separator) =
            if self.style.has(Style::DECIMAL_COMMA) { (b",", b".") } else { (b".", b",") };
        if let Some(sign) = self.sign {
            out.push(&[sign]);
        }
        if self.style.has(Style::GROUPED) {
            for (i, group) in self.whole.rchunks(3).rev().enumerate() {
                out.push(if i > 0 { separator } else { &[] });
                out.push(group);
            }
        } else {
            out.push(self.whole);
        }
        if !self.fraction.is_empty() {
            out.push(point);
            out.repeat(b'0', self.zeros);
            out.push(self.fraction);
        }
        if let Some(exponent) = self.exponent {
            out.push(if self.style.has(Style::UPPER) { b"E" } else { b"e" });
            out.push(if exponent < 0 { b"-" } else { b"+" });
            let mut padded = [0; digits::PER_LIMB];
            digits::write(&mut padded, exponent.unsigned_abs());
            out.push(&padded[padded.len() - width(exponent)..]);
        }
        if self.is_in_parentheses() {
            out.push(b")");
        }
        out.push(&[0]);
    }
}

fn width(exponent: i64) -> usize {
    exponent.unsigned_abs().checked_ilog10().unwrap_or(0) as usize + 1
}
