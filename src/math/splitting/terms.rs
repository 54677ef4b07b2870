//! The terms of a series, and short runs of them, which are summed one by one.

use crate::error::Result;
use crate::host::as_len;
use crate::int::{Int, Signed};
use crate::nat::Nat;

/// Term `k`, from 1 up, is its weight times the product of the first `k` ratios.
/// Ratio `k` is `±numerator·x / (denominator·y·2^shift)`, with those two from `factors(k)`.
pub struct Series<'a, F> {
    pub alternating: bool,
    pub x: &'a [u64],
    pub y: &'a [u64],
    pub shift: u64,
    pub factors: F,
    /// Otherwise it is 1.
    pub weight: Option<Weight<'a>>,
    /// Whether the ratios are below 1, and such as [`super::common`] supposes.
    pub has_common_factor: bool,
}

/// `slope·k − offset`, which is positive.
#[derive(Clone, Copy)]
pub struct Weight<'a> {
    pub slope: &'a [u64],
    pub offset: &'a [u64],
}

impl Weight<'_> {
    pub(super) fn at(self, k: u64) -> Result<Nat> {
        let mut weight = Nat::product(self.slope, &[k])?;
        weight.sub_assign(self.offset)?;
        Ok(weight)
    }
}

/// A numerator and a denominator, for each `k`. The denominators never shrink.
pub trait Factors: Fn(u64) -> (u128, u128) + Sync {}

impl<F: Fn(u64) -> (u128, u128) + Sync> Factors for F {}

/// For a run of terms: they sum to `sum / (denominator·2^(shift·len))`, counting the first as
/// positive and leaving out the ratios before the run.
pub struct Run {
    pub sum: Int,
    pub numerator: Nat,
    pub denominator: Nat,
}

impl<'a, F: Factors> Series<'a, F> {
    /// With no `y`, weight or common factor.
    pub fn plain(alternating: bool, x: &'a [u64], shift: u64, factors: F) -> Self {
        Self { alternating, x, y: &[1], shift, factors, weight: None, has_common_factor: false }
    }

    /// The terms after `start` and up to `end`. From the last back, by Horner's rule.
    pub(super) fn leaf(&self, start: u64, end: u64, bits_per_term: u64) -> Result<Run> {
        let Series { alternating, x, y, shift, weight: weights, .. } = *self;
        let room = as_len((end - start) * bits_per_term / 64) + 8;
        let mut run = Run { sum: Int::new(), numerator: Nat::small(1), denominator: Nat::small(1) };
        run.sum.magnitude.reserve(room)?;
        run.denominator.reserve(room)?;
        let mut weight = weights.map_or(Ok(Nat::ZERO), |weights| weights.at(end))?;
        let (mut term, mut shifted) = (Nat::ZERO, Nat::ZERO);
        for k in (start + 1..=end).rev() {
            let (numerator, denominator) = (self.factors)(k);
            let mut first = &run.denominator;
            if let Some(Weight { slope, .. }) = weights {
                term.set_product(first, &weight)?;
                weight.sub_assign(slope)?;
                first = &term;
            }
            if shift != 0 {
                shifted.set_shifted_left(first, shift * (end - k))?;
                first = &shifted;
            }
            run.sum.set_sign(run.sum.negative != alternating);
            run.sum.accumulate(Signed { limbs: first, negative: false })?;
            multiply(&mut run.sum.magnitude, numerator, x)?;
            multiply(&mut run.numerator, numerator, &[1])?;
            multiply(&mut run.denominator, denominator, y)?;
        }
        Ok(run)
    }
}

/// `product·a·b`, in one pass if `a·b` fits a limb.
#[inline(always)]
fn multiply(product: &mut Nat, a: u128, b: &[u64]) -> Result {
    let joint = match (u64::try_from(a), b) {
        (Ok(a), &[b]) => a.checked_mul(b),
        _ => None,
    };
    match joint {
        Some(1) => Ok(()),
        Some(factor) => product.mul_assign(&[factor]),
        None if a == 1 => product.mul_assign(b),
        None => product.mul_assign(&Nat::small(a).times(b)?),
    }
}
