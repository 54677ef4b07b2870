//! Products.

use super::{Fixed, Precision};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int::{Int, Operand, Signed};
use crate::nat::decimal;
use crate::nat::{mul, slices, small};

impl Fixed {
    /// `a·b`. An exact product has the sum of the two scales.
    #[inline(always)]
    pub fn set_product(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let scale = a.scale + b.scale;
        if precision.keeps(scale) {
            return self.set_at_scale(scale, |product| {
                product.set_product(&a.coefficient, &b.coefficient)
            });
        }
        if let Some((x, y)) = Int::short_pair(&a.coefficient, &b.coefficient)
            && let Some(target) = precision.short_target()
            && let Some(divisor) = decimal::small_power(scale - target.scale)
        {
            let negative = a.is_negative() != b.is_negative();
            return self.put_ratio(negative, small::product(x, y), divisor, target);
        }
        self.set_long_product(a, b, precision)
    }

    #[inline(never)]
    fn set_long_product(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        let _watch = progress::watch(a.extent() + b.extent() + precision.extent())?;
        let (x, y, scale) = (a.limbs(), b.limbs(), a.scale + b.scale);
        precision.check()?;
        if !limits::surely_allows(x.len() + y.len()) {
            let places = if let Precision::Places(places, _) = precision { places } else { 0 };
            limits::check_log2(decimal::log2_scaled(x, places - scale) + slices::log2(y))?;
        }
        progress::expect(2.0, x.len() + y.len());
        let mut scratch = Scratch::<u64>::new();
        let product = scratch.take(x.len() + y.len())?;
        mul::mul(product, x, y)?;
        self.set_value(
            Signed {
                limbs: slices::trimmed(product),
                negative: a.is_negative() != b.is_negative(),
            },
            scale,
            precision,
        )
    }

    /// The coefficient of `a` times `factor`, at `scale`.
    #[inline(never)]
    pub(super) fn set_multiple(&mut self, a: &Self, factor: i64, scale: i64) -> Result {
        self.set_at_scale(scale, |product| {
            product.assign_product_i64(Operand::Other(&a.coefficient), factor)
        })
    }

    /// `a·factor`, at the scale of `a`.
    #[inline]
    pub(crate) fn assign_product_i64(&mut self, a: Operand<Self>, factor: i64) -> Result {
        self.set_at_scale(a.get(self).scale, |product| {
            product.assign_product_i64(a.coefficient(), factor)
        })
    }
}
