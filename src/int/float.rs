//! Doubles, taken apart and put together as integers, so that no rounding mode of the host's matters.

use core::ops::Range;

use super::{Int, Signed, Storage, shift_left};
use crate::error::{Error, Result};
use crate::kernel::hints::rarely;
use crate::kernel::word::{join, split};
use crate::nat::slices;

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
#[inline]
pub fn nearest(negative: bool, x: &[u64], exponent: i64, inexact: bool) -> Result<f64> {
    if x.is_empty() {
        return Ok(0.0);
    }
    let (top, top_unit) = slices::top_bits(x);
    let top_unit = top_unit + exponent;
    let unit = (top_unit + 11).max(LOWEST_EXPONENT);
    let (kept, lost) = split(join(top, 0) >> (unit - top_unit).min(66));
    let mut mantissa = kept + (lost >> 63);
    if lost == 1 << 63 && !inexact {
        rarely();
        let is_tie = slices::trailing_zeros(x) as i64 + exponent == unit - 1;
        mantissa &= !u64::from(is_tie);
    }
    // A mantissa that was rounded up to 2^53 carries into the exponent, as it should.
    let bits = (((unit - LOWEST_EXPONENT).min(0x7ff) as u64) << 52) + mantissa;
    if bits >= f64::INFINITY.to_bits() {
        return Err(Error::Overflow);
    }
    Ok(f64::from_bits(bits | u64::from(negative && bits != 0) << 63))
}

/// The units for which [`nearest_normal`] gives a double that is neither subnormal nor infinite.
pub const NORMAL_UNITS: Range<i64> = LOWEST_EXPONENT - 11..960;

/// The double nearest to `±top·2^unit`, with ties away from zero, for a `top` of 64 bits.
#[inline]
pub fn nearest_normal(negative: bool, top: u64, unit: i64) -> f64 {
    debug_assert!(top >> 63 == 1 && NORMAL_UNITS.contains(&unit));
    // The mantissa's leading bit adds one to the exponent.
    let head = u64::from(negative) << 11 | (unit - NORMAL_UNITS.start) as u64;
    f64::from_bits((head << 52) + (top >> 10).div_ceil(2))
}

impl Int {
    /// `value`, toward zero.
    pub(crate) fn set_f64(&mut self, value: f64) -> Result {
        let Binary { negative, odd, exponent } = Binary::of(value)?;
        let Ok(count @ 64..) = u64::try_from(exponent) else {
            let whole = u128::from(odd) << 64 >> (64 - exponent).min(127);
            return self.set_small(negative, whole);
        };
        shift_left(self, Signed { limbs: &[odd], negative }.into(), count)
    }

    /// The nearest double, with ties to even, or [`Error::Overflow`].
    #[inline]
    pub fn to_f64(&self) -> Result<f64> {
        nearest(self.negative, &self.magnitude, 0, false)
    }
}
