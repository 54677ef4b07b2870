//! How far an argument is from 1, or from a whole number, without the digits that a ball would lose there.

use super::ball::Ball;
use super::constants::Constant;
use super::engine::sin_cos;
use crate::error::Result;
use crate::fixed::{Fixed, Precision, Scaled};
use crate::host::Scratch;
use crate::rounding::Rounding;

/// `|x| − 1`, for an `|x|` other than 1.
pub struct Distance<'a> {
    x: &'a Fixed,
    /// If `x` is so near 1 that forming it from a ball would lose digits.
    pub exact: Option<Fixed>,
}

impl<'a> Distance<'a> {
    pub fn of(x: &'a Fixed) -> Result<Self> {
        let is_near = (-1.0..2.0).contains(&x.log2_bound());
        Ok(Self { x, exact: is_near.then(|| x.size_less_one()).transpose()? })
    }

    /// Its size is below `2^bound`, and above about a quarter of that.
    pub fn log2_bound(&self) -> f64 {
        self.exact.as_ref().map_or_else(|| self.x.log2_bound().max(0.0), Fixed::log2_bound)
    }

    /// To about `bits` significant bits.
    pub fn ball(&self, bits: i64) -> Result<Ball> {
        match &self.exact {
            Some(exact) => Ball::relative(exact, bits),
            None => {
                Ball::of(self.x, bits + 2 - self.log2_bound() as i64)?.abs().sub(&Ball::exact(1))
            }
        }
    }
}

/// `|x|` as the nearest whole number, and what it has more.
pub struct Split {
    pub whole: Fixed,
    pub offset: Fixed,
}

impl Split {
    pub fn of(x: &Fixed) -> Result<Self> {
        let mut whole = Fixed::new();
        whole.set_rounded(x, Precision::Places(0, Rounding::HalfEven))?;
        whole.digits.set_sign(false);
        let less = Scaled::new(true, whole.limbs(), whole.exponent);
        let offset = x.value().abs().plus(less, &mut Scratch::new())?.to_fixed()?;
        Ok(Self { whole, offset })
    }

    /// Whether `sin(π·|x|)` is negative.
    pub fn has_negative_sine(&self) -> bool {
        let is_odd = self.whole.exponent == 0 && self.whole.digits.magnitude.low_pair() % 2 == 1;
        is_odd != self.offset.is_negative()
    }

    /// `log2 |sin(π·x)|`, to within 0.33.
    pub fn log2_of_sine(&self) -> f64 {
        self.offset.log2() + 1.326
    }

    /// `|sin(π·x)|` to `bits` significant bits, for an `x` that is not whole. A small angle is within its cube of that.
    pub fn sine(&self, bits: i64) -> Result<Ball> {
        let angle =
            Ball::relative(&self.offset, bits + 8)?.abs().mul(&Constant::Pi.ball(bits + 8)?)?;
        let zeros = -angle.log2_above() as i64;
        if 2 * zeros > bits + 2 {
            return angle.with_precision(bits + 1);
        }
        let [sine, cosine] = sin_cos(&angle.shifted(-1)?, bits + zeros + 8)?;
        sine.mul(&cosine)?.shifted(1)
    }
}
