//! The logarithm and the arctangent, by correcting a guess.
//!
//! The guess `g` is a little below the result. The [`Law`] at `g` tells how far it falls short, as
//! a tangent so small that its arc series is short. Where there is a table, `g` lies on its grid and
//! needs no series of its own. Otherwise it is the function itself at an eighth of the precision.

use super::fraction::{add, mul, over_one_plus, subtract};
use super::laws::{Decay, Law, Rotation};
use super::reduce::{self, Table};
use super::taylor;
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::slices;
use crate::thresholds::Threshold;

pub trait Inverse {
    type Law: Law;

    fn float(x: f64) -> f64;
    /// `out` = the value at `x` less the guess, from the law's `value` at the guess.
    fn shortfall(out: &mut [u64], x: &[u64], value: &mut [u64]) -> Result;
}

/// `−ln(1 − x)`, for `x ≤ 1/2`.
pub struct Logarithm;

impl Inverse for Logarithm {
    type Law = Decay;

    fn float(x: f64) -> f64 {
        -(1.0 - x).ln()
    }

    /// With `d = 1 − e^-g`, it is `2·atanh((x − d) / (2 − x − d))`. The error is twice the sum of
    /// 200 units for `d`, 5 for the division and 48 for the series.
    fn shortfall(out: &mut [u64], x: &[u64], value: &mut [u64]) -> Result {
        let mut scratch = Scratch::<u64, 64>::new();
        let (across, along) = (scratch.take(x.len())?, value);
        across.copy_from_slice(x);
        subtract(across, along);
        add(along, x);
        slices::complement(along);
        arc::<false>(across, along)?;
        out.copy_from_slice(across);
        add(out, across);
        Ok(())
    }
}

/// `atan 2x`, for `x` not much above 1/2.
pub struct Arctangent;

impl Inverse for Arctangent {
    type Law = Rotation;

    fn float(x: f64) -> f64 {
        (2.0 * x).atan()
    }

    /// It is the angle of the point `(1, 2x)`, turned back by `g`. The error is 200 units times the
    /// point's distance, which is below 1.5, then 16 for the product, 5 and 48.
    fn shortfall(out: &mut [u64], x: &[u64], value: &mut [u64]) -> Result {
        let (sine, versine) = value.split_at_mut(x.len());
        let mut scratch = Scratch::<u64, 128>::new();
        let (product, along) = scratch.take(2 * x.len())?.split_at_mut(x.len());
        // Modulo 1, the point becomes `(2x·sine − versine, 2x·(1 − versine) − sine)`.
        mul(product, x, versine)?;
        out.copy_from_slice(x);
        subtract(out, product);
        product.copy_from_slice(out);
        add(out, product);
        subtract(out, sine);
        mul(product, x, sine)?;
        along.copy_from_slice(product);
        add(along, product);
        subtract(along, versine);
        arc::<true>(out, along)
    }
}

/// `out` = the value at the fraction `x`, to within 506 units.
pub fn evaluate<I: Inverse>(out: &mut [u64], x: &[u64]) -> Result {
    with_table::<I>(out, x, reduce::table::<I::Law>(x.len())?.as_deref())
}

fn with_table<I: Inverse>(out: &mut [u64], x: &[u64], table: Option<&Table>) -> Result {
    let (n, mut scratch) = (x.len(), Scratch::<u64, 192>::new());
    let (guess, value) = scratch.take((1 + I::Law::PARTS) * n)?.split_at_mut(n);
    guess.fill(0);
    // A guess is either zero, at which the laws are exact, or further below the value than any error
    // reaches. So no difference that should be positive wraps around.
    if table.is_some() || n < Threshold::InverseInTwoSteps.get() {
        let bits = reduce::TABLE_BITS;
        let value = I::float((x[n - 1] >> 11) as i64 as f64 / (1i64 << 53) as f64);
        guess[n - 1] = u64::from((value * (1i64 << bits) as f64 - 0.01) as u32) << (64 - bits);
    } else {
        let top = &mut guess[n - n / 8..];
        // Asking for a table counts toward making one, so a call asks for only one.
        let table = if n < Threshold::ReductionByPrimes.get() {
            None
        } else {
            reduce::table::<I::Law>(n / 8)?
        };
        with_table::<I>(top, &x[n - n / 8..], table.as_deref())?;
        top[0] = 0;
        if slices::sub_limb(&mut top[1..], 2) {
            top.fill(0);
        }
    }
    reduce::evaluate_with::<I::Law>(value, guess, table)?;
    I::shortfall(out, x, value)?;
    add(out, guess);
    Ok(())
}

/// Replaces `across` with the arc whose tangent is `across / (1 + along)`.
fn arc<const CIRCULAR: bool>(across: &mut [u64], along: &[u64]) -> Result {
    let n = across.len();
    assert!(across[n - 1] >> 42 == 0, "the guess is close");
    let mut scratch = Scratch::<u64, 64>::new();
    let tangent = scratch.take(n)?;
    over_one_plus(tangent, across, along)?;
    taylor::arc::<CIRCULAR>(across, tangent)
}
