//! Products.

use super::{Fixed, Precision, Term, few_digits};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int;
use crate::nat::{decimal, slices, small};

impl Fixed {
    /// `a·b`. An exact product has the sum of the two scales.
    pub fn set_product(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        mul(self, a.into(), b.into(), precision)
    }
}

/// `r = a·b`, rounded.
#[inline(always)]
pub fn mul(r: &mut Fixed, a: Term, b: Term, precision: Precision) -> Result {
    let (scale, exponent) = (a.scale + b.scale, a.exponent + b.exponent);
    if precision.keeps(scale) && exponent == -scale {
        return r.set_at_scale(scale, move |product| int::mul(product, a.digits, b.digits));
    }
    if let Some(places) = precision.places()
        && let Some((x, y)) = int::both_small(&r.digits, a.digits, b.digits)
        && let Some(divisor) = decimal::small_power(-exponent - places.scale)
    {
        let negative = a.digits.negative != b.digits.negative;
        return r.set_small_ratio(negative, small::product(x, y), divisor, places);
    }
    if let Some(outcome) = few_digits::product(r, a, b, precision) {
        return outcome;
    }
    let precision = if precision.keeps(scale) { Precision::unrounded(scale) } else { precision };
    precision.check()?;
    let (x, y) = (a.read(r), b.read(r));
    let len = x.digits.limbs.len() + y.digits.limbs.len();
    limits::refuse_early(len + precision.extent(), move || {
        let places = if let Precision::Places(places, _) = precision { places } else { 0 };
        decimal::log2_scaled(x.digits.limbs, places + exponent) + slices::log2(y.digits.limbs)
    })?;
    let _watch = progress::watch(len)?;
    progress::expect(2.0, len);
    let mut room = Scratch::new();
    let product = x.times(y, &mut room)?;
    r.round_from(product.into(), precision)
}
