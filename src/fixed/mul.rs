//! Products.

use super::{Fixed, Precision};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int::{Int, Signed};
use crate::nat::decimal;
use crate::nat::{mul, slices};

impl Fixed {
    /// `a·b`. An exact product has the sum of the two scales.
    pub fn set_product(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let _watch = progress::watch(a.extent() + b.extent() + precision.extent())?;
        let (x, y, scale) = (a.limbs(), b.limbs(), a.scale + b.scale);
        let Some(target) = precision.target()? else {
            return self.set_at_scale(scale, |product| {
                product.set_product(&a.coefficient, &b.coefficient)
            });
        };
        if !limits::surely_allows(x.len() + y.len()) {
            limits::check_log2(decimal::log2_scaled(x, target.scale - scale) + slices::log2(y))?;
        }
        progress::expect(2.0, x.len() + y.len());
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
