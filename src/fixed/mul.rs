//! Products.

use super::{Fixed, Precision, Target};
use crate::error::Result;
use crate::host::{Scratch, limits};
use crate::int::{Int, Signed};
use crate::kernel::word::wide_mul;
use crate::nat::decimal::{self, TENS};
use crate::nat::{mul, slices};

impl Fixed {
    /// `a·b`. An exact product has the sum of the two scales.
    #[inline(always)]
    pub fn set_product(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let (scale, negative) = (a.scale + b.scale, a.is_negative() != b.is_negative());
        let Some(target) = precision.target()? else {
            return self.set_at_scale(scale, |product| {
                product.set_product(&a.coefficient, &b.coefficient)
            });
        };
        let dropped = (scale - target.scale) as usize;
        if let (Some(x), Some(y)) =
            (a.coefficient.magnitude.to_u64(), b.coefficient.magnitude.to_u64())
            && dropped < TENS.len()
            && target.scale >= 0
        {
            return self.set_small_rescaled(negative, wide_mul(x, y), dropped, target);
        }
        self.set_long_product(a, b, target)
    }

    #[inline(never)]
    fn set_long_product(&mut self, a: &Self, b: &Self, target: Target) -> Result {
        let (x, y, scale) = (a.limbs(), b.limbs(), a.scale + b.scale);
        if !limits::surely_allows(x.len() + y.len()) {
            limits::check_log2(decimal::log2_scaled(x, target.scale - scale) + slices::log2(y))?;
        }
        let mut scratch = Scratch::<u64>::new();
        let product = scratch.take(x.len() + y.len())?;
        mul::mul(product, x, y)?;
        self.set_rescaled(
            Signed {
                limbs: slices::trimmed(product),
                negative: a.is_negative() != b.is_negative(),
            },
            scale,
            target,
        )
    }

    /// `a·factor`, at the scale of `a`.
    #[inline(always)]
    pub(crate) fn set_multiple(&mut self, a: &Self, factor: i64) -> Result {
        self.set_at_scale(a.scale, |product| {
            product.set_product(&a.coefficient, &Int::from(factor))
        })
    }
}
