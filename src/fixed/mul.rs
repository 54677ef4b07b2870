//! Products.

use super::{Fixed, Precision, Term, Unrounded};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int::{self, Signed};
use crate::nat::{self, decimal, slices, small};

impl Fixed {
    /// `a·b`. An exact product has the sum of the two scales.
    pub fn set_product(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        mul(self, a.into(), b.into(), precision)
    }
}

/// `r = a·b`, rounded.
#[inline(always)]
pub fn mul(r: &mut Fixed, a: Term, b: Term, precision: Precision) -> Result {
    let (scale, a, b) = (a.scale + b.scale, a.coefficient, b.coefficient);
    if precision.keeps(scale) {
        return r.set_at_scale(scale, move |product| int::mul(product, a, b));
    }
    let negative = a.negative != b.negative;
    if let Some((x, y)) = int::both_small(&r.coefficient, a, b)
        && let Some(places) = precision.places()
        && let Some(divisor) = decimal::small_power(scale - places.scale)
    {
        return r.set_small_ratio(negative, small::product(x, y), divisor, places);
    }
    precision.check()?;
    let (x, y) = (a.read(&r.coefficient), b.read(&r.coefficient));
    let len = x.len() + y.len();
    limits::refuse_early(len + precision.extent(), move || {
        let places = if let Precision::Places(places, _) = precision { places } else { 0 };
        decimal::log2_scaled(x, places - scale) + slices::log2(y)
    })?;
    let _watch = progress::watch(len + decimal::limbs_for(scale as u64) + precision.extent())?;
    progress::expect(2.0, len);
    let mut room = Scratch::<u64>::new();
    let product = Signed { limbs: nat::mul::product(&mut room, x, y)?, negative };
    r.round_from(Unrounded::exact(product, -scale), precision)
}
