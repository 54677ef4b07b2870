//! Doubles, taken apart and put together as integers, so that no rounding mode of the host's matters.

use super::Int;
use crate::error::{Error, Result};
use crate::nat::{Nat, slices};

/// The exponent of the smallest subnormal.
const LOWEST_EXPONENT: i64 = -1074;

/// A finite double as `±odd·2^exponent`, or as zero with exponent 0.
pub struct Binary {
    pub negative: bool,
    pub odd: u64,
    pub exponent: i64,
}

impl Binary {
    pub fn of(value: f64) -> Result<Self> {
        let (bits, negative) = (value.to_bits(), value.is_sign_negative());
        let (field, fraction) = ((bits >> 52 & 0x7ff) as i64, bits & ((1 << 52) - 1));
        let (mantissa, exponent) = match field {
            0x7ff => return Err(Error::Domain),
            0 if fraction == 0 => return Ok(Self { negative, odd: 0, exponent: 0 }),
            0 => (fraction, LOWEST_EXPONENT),
            _ => (fraction | 1 << 52, LOWEST_EXPONENT + field - 1),
        };
        Ok(Self {
            negative,
            odd: mantissa >> mantissa.trailing_zeros(),
            exponent: exponent + i64::from(mantissa.trailing_zeros()),
        })
    }
}

/// The double nearest to `±x·2^exponent`, with ties to even. If `x` is `inexact`, the value is a
/// little above it, and it has 55 bits at least.
pub fn nearest(negative: bool, x: &[u64], exponent: i64, inexact: bool) -> Result<f64> {
    if x.is_empty() {
        return Ok(0.0);
    }
    let unit = (slices::bit_length(x) as i64 + exponent - 53).max(LOWEST_EXPONENT);
    let mantissa = match u64::try_from(unit - exponent - 1) {
        Ok(half) => {
            let with_half = slices::bits_at(x, half);
            let is_tie = !inexact && slices::trailing_zeros(x) == half;
            (with_half >> 1) + (with_half & 1 & if is_tie { with_half >> 1 } else { 1 })
        }
        Err(_) => x[0] << (exponent - unit),
    };
    // A mantissa that was rounded up to 2^53 carries into the exponent, as it should.
    let bits = (((unit - LOWEST_EXPONENT).min(0x7ff) as u64) << 52) + mantissa;
    if bits >= f64::INFINITY.to_bits() {
        return Err(Error::Overflow);
    }
    Ok(f64::from_bits(bits | u64::from(negative && bits != 0) << 63))
}

impl Int {
    /// `value`, toward zero.
    pub(crate) fn set_f64(&mut self, value: f64) -> Result {
        let Binary { negative, odd, exponent } = Binary::of(value)?;
        self.accept(Self::from_parts(negative, Nat::shifted(slices::trimmed(&[odd]), exponent)?))
    }

    pub(crate) fn to_f64(&self) -> Result<f64> {
        nearest(self.negative, &self.magnitude, 0, false)
    }
}
