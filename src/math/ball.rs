//! Binary approximations that carry a bound on their own error.
//!
//! Each operation bounds the error that it inherits, adds that of its own truncation, and keeps
//! only the limbs that mean something. So precision flows from the operands, and a formula built
//! from these operations needs no analysis of its own.

use crate::error::Result;
use crate::fixed::Fixed;
use crate::host::as_len;
use crate::host::cache::Weigh;
use crate::int::{Int, Signed};
use crate::kernel::Divisor1;
use crate::nat::linear::{self, Source};
use crate::nat::{Nat, decimal, div, mul, slices, square_root};

/// The true value is within `2^error` of `mid / B^point`.
pub struct Ball {
    pub mid: Int,
    pub point: i64,
    /// Minus infinity for an exact value, and infinity for one of which nothing is known.
    pub error: f64,
}

/// An upper bound on `log2(2^a + 2^b)`, with slack for its own rounding.
///
/// It takes `log2(1 + r)` as at most `1.443·r`. A double's bits, read as its logarithm, give an `r` that is not too small.
#[inline]
pub fn sum_of_errors(a: f64, b: f64) -> f64 {
    let (larger, smaller) = if a > b { (a, b) } else { (b, a) };
    if !smaller.is_finite() {
        return larger;
    }
    let biased_log = 1023.0 - (larger - smaller).min(64.0);
    let ratio = f64::from_bits((biased_log * (1u64 << 52) as f64) as i64 as u64);
    larger + (1.443 * ratio).min(1.0) + 1e-3
}

/// The limbs after the point that hold `bits` bits.
#[inline]
pub fn limbs_for(bits: i64) -> i64 {
    (bits + 63) >> 6
}

#[inline]
pub fn ceil_log2(x: u64) -> i64 {
    i64::from(64 - x.saturating_sub(1).leading_zeros())
}

/// A count of limbs, or none if it is negative.
#[inline]
fn length(limbs: i64) -> usize {
    as_len(limbs.max(0) as u64)
}

/// The point beyond which limbs are lost in an error of `2^error`.
#[inline]
fn useful_point(error: f64) -> i64 {
    limbs_for((5.0 - error).clamp(-1e18, 1e18) as i64)
}

impl Ball {
    pub const UNKNOWN: Self = Self { mid: Int::new(), point: 0, error: f64::INFINITY };

    #[inline]
    pub fn exact(mid: impl Into<Int>) -> Self {
        Self { mid: mid.into(), point: 0, error: f64::NEG_INFINITY }
    }

    #[inline]
    pub fn half() -> Self {
        Self { point: 1, ..Self::exact(1u64 << 63) }
    }

    /// Any value whose size is at most `2^log2`.
    #[inline]
    pub fn up_to(log2: f64) -> Self {
        Self { error: log2, ..Self::exact(0) }
    }

    /// A truncated result, which was `2^inherited` from the truth and then lost `2^lost` units.
    #[inline]
    pub fn truncated(
        negative: bool,
        magnitude: Nat,
        point: i64,
        inherited: f64,
        lost: f64,
    ) -> Self {
        Self {
            mid: Int::from_parts(negative, magnitude),
            point,
            error: sum_of_errors(inherited, lost - 64.0 * point as f64),
        }
    }

    /// `x` to about `bits` bits after the point.
    #[inline(always)]
    pub fn of(x: &Fixed, bits: i64) -> Result<Self> {
        let (point, scale) = (limbs_for(bits + 4).max(0), (-x.exponent).max(0) as u64);
        let mut len = point + limbs_for(x.log2_bound() as i64 + 2);
        if scale == 0 || decimal::limbs_for(scale) as i64 > 2 * len + 16 {
            return Self::of_unusual(x, bits);
        }
        len = len.max(1);
        let mut magnitude = Nat::build(length(len), |out| {
            decimal::estimate_scaled_down(out, x.limbs(), scale, length(point))
        })?;
        if magnitude.bit_length() == 64 * len as u64 {
            // An estimate just below zero has wrapped around.
            magnitude = Nat::ZERO;
        }
        const { assert!(decimal::ESTIMATE_ERROR < 12) };
        Ok(Self::truncated(x.is_negative(), magnitude, point, f64::NEG_INFINITY, 3.6))
    }

    /// For whole numbers, and for powers of ten too long to be worth forming. The result is no more
    /// precise than was asked, even for zero, because what is built on it would inherit that cost.
    fn of_unusual(x: &Fixed, bits: i64) -> Result<Self> {
        let significant = (bits + x.log2_bound() as i64).max(0) + 8;
        let mut value = Self::exact(x.digits.try_clone()?).with_precision(significant)?;
        if x.exponent != 0 {
            let power = Self::exact(10).power(x.exponent.unsigned_abs(), significant)?;
            value = if x.exponent < 0 { value.div(&power) } else { value.mul(&power) }?;
        }
        value.cut(bits + 2)
    }

    /// `x` to about `bits` significant bits.
    #[inline(always)]
    pub fn relative(x: &Fixed, bits: i64) -> Result<Self> {
        if x.is_zero() { Ok(Self::exact(0)) } else { Self::of(x, bits + 1 - x.log2_bound() as i64) }
    }

    /// A ball around `x` that holds all within `|x|^order` of it, if that costs none of `bits` bits after the point.
    pub fn of_negligible_power(x: &Fixed, order: u8, bits: i64) -> Result<Option<Self>> {
        let is_negligible = f64::from(order) * x.log2_bound() < -(bits.max(8) + 2) as f64;
        is_negligible.then(|| Self::of(x, bits + 2)?.cut(bits + 1)).transpose()
    }

    /// The midpoint is below 2 to this power, and not below half of that unless it is zero.
    #[inline]
    pub fn log2_above(&self) -> f64 {
        if self.mid.is_zero() {
            f64::NEG_INFINITY
        } else {
            (self.mid.magnitude.bit_length() as i64 - 64 * self.point) as f64
        }
    }

    /// As [`Self::log2_above`], but within a fiftieth of the midpoint's logarithm.
    #[inline]
    pub fn most_log2(&self) -> f64 {
        slices::rough_log2(&self.mid.magnitude) + slices::ROUGH_LOG2_ERROR
            - (64 * self.point) as f64
    }

    /// No value in the ball has a size above 2 to this power.
    #[inline]
    pub fn log2_reach(&self) -> f64 {
        sum_of_errors(self.most_log2(), self.error)
    }

    /// Whether every value in the ball is within a quarter of the midpoint's size from it.
    #[inline]
    pub fn is_clear_of_zero(&self) -> bool {
        self.error < self.log2_above() - 3.0
    }

    /// Every value in the ball has a size of at least `2^least_log2`.
    pub fn least_log2(&self) -> f64 {
        if self.error >= self.log2_above() - 30.0 {
            return f64::NEG_INFINITY;
        }
        slices::log2(&self.mid.magnitude) - (64 * self.point) as f64 - 1e-5
    }

    pub fn is_unknown(&self) -> bool {
        self.error == f64::INFINITY
    }

    /// The midpoint over `2^exponent`, which must be below 2^1000.
    #[inline]
    pub fn to_f64_over(&self, exponent: i64) -> f64 {
        let low = self.mid.magnitude.bit_length().saturating_sub(63);
        let power = (low as i64 - 64 * self.point - exponent).clamp(-1022, 1023);
        let size = slices::bits_at(&self.mid.magnitude, low) as i64 as f64
            * f64::from_bits(((power + 1023) as u64) << 52);
        if self.mid.negative { -size } else { size }
    }

    /// A copy, given up to an error of `2^-bits` so that it has no more limbs than that needs.
    pub fn cut(&self, bits: i64) -> Result<Self> {
        self.cut_times(bits, 1)
    }

    /// [`Self::cut`], and then an exact product.
    #[inline]
    pub fn cut_times(&self, bits: i64, factor: i64) -> Result<Self> {
        let (point, size) = (self.point.min(limbs_for(bits + 1)), factor.unsigned_abs());
        let kept = self.mid.magnitude.get(length(self.point - point)..).unwrap_or_default();
        let magnitude = if size == 1 { Nat::copy_of(kept) } else { Nat::product(kept, &[size]) }?;
        let error = sum_of_errors(self.error, (-bits - 1) as f64) + ceil_log2(size) as f64;
        Ok(Self {
            mid: Int::from_parts(self.mid.negative != (factor < 0), magnitude),
            point,
            error,
        })
    }

    /// As [`Self::cut`], to `bits` significant bits.
    pub fn with_precision(self, bits: i64) -> Result<Self> {
        if self.mid.is_zero() { Ok(self) } else { self.cut(bits - self.log2_above() as i64) }
    }

    #[inline]
    pub fn negated_if(mut self, negate: bool) -> Self {
        self.mid.set_sign(self.mid.negative != negate);
        self
    }

    #[inline]
    pub fn abs(mut self) -> Self {
        self.mid.negative = false;
        self
    }

    /// `self·2^exponent`, exactly.
    pub fn shifted(mut self, exponent: i64) -> Result<Self> {
        if exponent & 63 != 0 {
            self.mid.magnitude.mul_assign(&[1 << (exponent & 63)])?;
        }
        Ok(Self {
            mid: self.mid,
            point: self.point - (exponent >> 6),
            error: self.error + exponent as f64,
        })
    }

    pub fn add(&self, other: &Self) -> Result<Self> {
        self.sum(other, other.mid.negative)
    }

    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.sum(other, !other.mid.negative)
    }

    fn sum(&self, other: &Self, other_negative: bool) -> Result<Self> {
        let (mut error, finest) =
            (sum_of_errors(self.error, other.error), self.point.max(other.point));
        if error == f64::INFINITY {
            return Ok(Self::UNKNOWN);
        }
        let point = finest.min(useful_point(error));
        if point < finest {
            error = sum_of_errors(error, 1.0 - 64.0 * point as f64);
        }
        // Each term is some limbs, `offset` limbs above the point.
        let [(a, a_offset), (b, b_offset)] = [self, other].map(|term| {
            let limbs = term.mid.magnitude.get(length(term.point - point)..).unwrap_or_default();
            (limbs, if limbs.is_empty() { 0 } else { length(point - term.point) })
        });
        let mut negative = self.mid.negative;
        let magnitude = Nat::build((a.len() + a_offset).max(b.len() + b_offset) + 1, |out| {
            slices::shift_few(out, a, 64 * a_offset as i64);
            if negative == other_negative {
                slices::add_assign(&mut out[b_offset..], b);
            } else if slices::sub_assign(&mut out[b_offset..], b) {
                slices::negate(out);
                negative = other_negative;
            }
            Ok(())
        })?;
        Ok(Self { mid: Int::from_parts(negative, magnitude), point, error })
    }

    /// The error is at most `|a|·δb + (|b| + δb)·δa`.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        if self.is_unknown() || other.is_unknown() {
            return Ok(Self::UNKNOWN);
        }
        let error = sum_of_errors(self.most_log2() + other.error, other.log2_reach() + self.error);
        let (a, b, whole_point) =
            (&*self.mid.magnitude, &*other.mid.magnitude, self.point + other.point);
        let from = length(whole_point - useful_point(error));
        let magnitude = Nat::build((a.len() + b.len()).saturating_sub(from), |out| {
            if from == 0 { mul::mul(out, a, b) } else { mul::high(out, a, b, from) }
        })?;
        let lost = if from == 0 { f64::NEG_INFINITY } else { 1.0 };
        Ok(Self::truncated(
            self.mid.negative != other.mid.negative,
            magnitude,
            whole_point - from as i64,
            error,
            lost,
        ))
    }

    /// `self·above / below`, for an inexact ball and words that are not zero. Unlike a product and a quotient of
    /// balls, this can be repeated many times and lose next to nothing.
    pub fn times_ratio(&self, above: u64, below: u64) -> Result<Self> {
        if self.is_unknown() {
            return Ok(Self::UNKNOWN);
        }
        let kept_point = useful_point(self.error - 8.0).min(self.point);
        let x = self.mid.magnitude.get(length(self.point - kept_point)..).unwrap_or_default();
        let growth = slices::rough_log2(&[above]) - slices::rough_log2(&[below]);
        // Twice the rough logarithms' error, and the limbs left out.
        let error = self.error + growth + 2.0 * slices::ROUGH_LOG2_ERROR + 1e-3;
        let point = useful_point(error - 8.0).max(kept_point);
        let offset = length(point - kept_point);
        let magnitude = Nat::build(offset + x.len() + 1, |out| {
            slices::clear(&mut out[..offset]);
            linear::mul_limb(&mut out[offset..], Source::Other(x), above);
            if below > 1 {
                div::limb::div_rem(out, Source::Out(out.len()), Divisor1::new(below));
            }
            Ok(())
        })?;
        Ok(Self::truncated(self.mid.negative, magnitude, point, error, 0.0))
    }

    /// `a / b` to `bits` bits after the point, for a `b` that is not zero.
    pub fn ratio(a: Signed, b: &[u64], bits: i64) -> Result<Self> {
        let size = (slices::bit_length(a.limbs) + 1) as f64 - slices::bit_length(b) as f64;
        Self::quotient(a, b, 0, size, -bits as f64)
    }

    /// The error is at most `(δa + |a/b|·δb) / (|b| − δb)`. One of the two must be inexact.
    pub fn div(&self, other: &Self) -> Result<Self> {
        if self.is_unknown() || !other.is_clear_of_zero() {
            return Ok(Self::UNKNOWN);
        }
        let size = self.log2_above() - other.log2_above() + 1.0;
        let error = sum_of_errors(self.error, size + other.error) - other.log2_above() + 1.42;
        let a = Signed {
            limbs: &self.mid.magnitude,
            negative: self.mid.negative != other.mid.negative,
        };
        Self::quotient(a, &other.mid.magnitude, other.point - self.point, size, error)
    }

    /// `a·B^limbs / b`, which is below `2^size`, and is `2^error` from the truth.
    #[inline]
    fn quotient(a: Signed, b: &[u64], limbs: i64, size: f64, error: f64) -> Result<Self> {
        let point = useful_point(error);
        if size < -64.0 * point as f64 + 4.0 {
            return Ok(Self::up_to(sum_of_errors(error, size)));
        }
        let magnitude = Nat::build(length(point + limbs_for(size as i64 + 1)), |out| {
            div::estimate(out, a.limbs, 64 * (point + limbs), b)
        })?;
        Ok(Self::truncated(a.negative, magnitude, point, error, 2.4))
    }

    /// The error is at most `δa / √a`. The ball must be inexact.
    pub fn sqrt(&self) -> Result<Self> {
        if !self.is_clear_of_zero() || self.mid.negative {
            return Ok(Self::UNKNOWN);
        }
        let error = self.error - (self.log2_above() - 1.0) / 2.0;
        let point = useful_point(error);
        let magnitude =
            Nat::build(length(point + limbs_for((self.log2_above() as i64 >> 1) + 1)), |out| {
                square_root::estimate_square_root(
                    out,
                    &self.mid.magnitude,
                    64 * (2 * point - self.point),
                )
            })?;
        Ok(Self::truncated(false, magnitude, point, error, 3.0))
    }

    /// `self^exponent`, for an exponent above 0, to about `bits` significant bits if `self` allows.
    pub fn power(self, exponent: u64, bits: i64) -> Result<Self> {
        let base = self.with_precision(bits + Self::power_loss(exponent))?;
        let mut power = base.mul(&Self::exact(1))?;
        for bit in (0..exponent.ilog2()).rev() {
            power = power.mul(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul(&base)?;
            }
        }
        Ok(power)
    }

    /// `self·10^exponent`, for an inexact ball and an exponent other than 0. The power is worked out
    /// only as far as it matters.
    pub fn times_ten_to(&self, exponent: i64) -> Result<Self> {
        let bits = (self.log2_above() - self.error).max(0.0) as i64 + 8;
        let power = Self::exact(10).power(exponent.unsigned_abs(), bits)?;
        if exponent < 0 { self.div(&power) } else { self.mul(&power) }
    }

    /// The bits that [`Self::power`] may lose, as its error bound counts them.
    pub fn power_loss(exponent: u64) -> i64 {
        5 * i64::from(exponent.ilog2()) + 2
    }

    /// The whole number that is nearest to the midpoint.
    pub fn nearest_whole(&self) -> Result<Int> {
        self.add(&Self::half().negated_if(self.mid.negative))?.whole_part()
    }

    /// The midpoint, toward zero.
    pub fn whole_part(&self) -> Result<Int> {
        Ok(Int::from_parts(self.mid.negative, Nat::shifted(&self.mid.magnitude, -64 * self.point)?))
    }
}

impl Weigh for Ball {
    fn bytes(&self) -> usize {
        self.mid.magnitude.bytes()
    }
}
