//! Sums of money, and anything else whose coefficients and powers of ten fit two limbs.
//!
//! Each function gives `None` for whatever it cannot do, errors included, and leaves that to the
//! general form.

use super::{Fixed, Precision, Target, check_scale};
use crate::int::Int;
use crate::nat::decimal::small_power;
use crate::nat::small::{self, Quad};

impl Fixed {
    /// `a + b`, with the sign of `b` as given.
    #[inline(always)]
    pub(crate) fn small_sum(a: &Self, b: &Self, b_negative: bool) -> Option<Self> {
        if a.scale != b.scale || check_scale(a.scale).is_err() {
            return None;
        }
        Some(Self {
            coefficient: Int::small_sum::<2>(&a.coefficient, &b.coefficient, b_negative)?,
            scale: a.scale,
        })
    }

    #[inline(always)]
    pub(crate) fn small_product(a: &Self, b: &Self, precision: Precision) -> Option<Self> {
        let (x, y, target) = (a.small()?, b.small()?, small_target(precision)?);
        let divisor = small_power(a.scale + b.scale - target.scale)?;
        Self::small_ratio(a.is_negative() != b.is_negative(), small::product(x, y), divisor, target)
    }

    #[inline(always)]
    pub(crate) fn small_quotient(a: &Self, b: &Self, precision: Precision) -> Option<Self> {
        let (x, y, target) = (a.small()?, b.small().filter(|&y| y != 0)?, small_target(precision)?);
        let factor = small_power(target.scale + b.scale - a.scale)?;
        Self::small_ratio(a.is_negative() != b.is_negative(), small::product(x, factor), y, target)
    }

    #[inline(always)]
    fn small(&self) -> Option<u128> {
        self.coefficient.magnitude.to_u128()
    }

    #[inline(always)]
    fn small_ratio(negative: bool, dividend: Quad, divisor: u128, target: Target) -> Option<Self> {
        let (kept, tail) = small::quotient(dividend, divisor);
        let up = target.rounding.goes_up(negative, &kept, tail).ok()?;
        Some(Self {
            coefficient: Int::from_quad(negative, small::increment(kept, up))?,
            scale: target.scale,
        })
    }
}

#[inline(always)]
fn small_target(precision: Precision) -> Option<Target> {
    precision.target().ok()?.filter(|target| target.scale >= 0)
}
