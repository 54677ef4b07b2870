//! The logarithm and the arctangent, by correcting a guess.
//!
//! The guess `g` is a little below the result. The [`Law`] at `g` tells how far it falls short, as
//! a tangent so small that its arc series is short. Where tables reach, `g` lies on their grid and
//! needs no series of its own. Beyond, it is the function itself at an eighth of the precision.

use super::fraction::{Width, with_width};
use super::laws::{Decay, Law, Rotation};
use super::{reduce, taylor};
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::slices;

pub trait Inverse {
    type Law: Law;

    fn float(x: f64) -> f64;
    /// `out` = the value at `x` less the guess, from the law's `value` at the guess.
    fn shortfall<const N: usize>(
        width: Width<N>,
        out: &mut [u64],
        x: &[u64],
        value: &mut [u64],
    ) -> Result;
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
    #[inline]
    fn shortfall<const N: usize>(
        width: Width<N>,
        out: &mut [u64],
        x: &[u64],
        value: &mut [u64],
    ) -> Result {
        let mut scratch = Scratch::<u64, 8>::new();
        let (across, along) = (scratch.take(width.len())?, &mut value[..width.len()]);
        across.copy_from_slice(x);
        width.sum::<true>(across, along);
        width.sum::<false>(along, x);
        slices::complement(along);
        arc::<N, false>(width, across, along)?;
        out.copy_from_slice(across);
        width.sum::<false>(out, across);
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
    #[inline]
    fn shortfall<const N: usize>(
        width: Width<N>,
        out: &mut [u64],
        x: &[u64],
        value: &mut [u64],
    ) -> Result {
        let (sine, versine) = value.split_at_mut(width.len());
        let mut scratch = Scratch::<u64, 16>::new();
        let (product, along) = scratch.take(2 * width.len())?.split_at_mut(width.len());
        // Modulo 1, the point becomes `(2x·sine − versine, 2x·(1 − versine) − sine)`.
        width.mul(product, x, versine)?;
        out.copy_from_slice(x);
        width.sum::<true>(out, product);
        product.copy_from_slice(out);
        width.sum::<false>(out, product);
        width.sum::<true>(out, sine);
        width.mul(product, x, sine)?;
        along.copy_from_slice(product);
        width.sum::<false>(along, product);
        width.sum::<true>(along, versine);
        arc::<N, true>(width, out, along)
    }
}

/// `out` = the value at the fraction `x`, to within 506 units.
pub fn evaluate<I: Inverse>(out: &mut [u64], x: &[u64]) -> Result {
    with_width!(x.len(), width => evaluate_at::<I, _>(width, out, x))
}

#[inline(never)]
fn evaluate_at<I: Inverse, const N: usize>(width: Width<N>, out: &mut [u64], x: &[u64]) -> Result {
    let n = width.len();
    let (out, x, mut scratch) = (&mut out[..n], &x[..n], Scratch::<u64, 24>::new());
    let (guess, value) = scratch.take((1 + I::Law::PARTS) * n)?.split_at_mut(n);
    guess_below::<I>(guess, x)?;
    reduce::evaluate::<I::Law>(value, guess)?;
    I::shortfall(width, out, x, value)?;
    width.sum::<false>(out, guess);
    Ok(())
}

/// Either zero, at which the laws are exact, or further below the value than any error reaches. So
/// no difference that should be positive wraps around.
#[inline]
fn guess_below<I: Inverse>(guess: &mut [u64], x: &[u64]) -> Result {
    let n = x.len();
    guess.fill(0);
    if let Some(bits) = reduce::table_bits(n) {
        let value = I::float((x[n - 1] >> 11) as i64 as f64 / (1i64 << 53) as f64);
        guess[n - 1] = u64::from((value * (1i64 << bits) as f64 - 0.01) as u32) << (64 - bits);
        return Ok(());
    }
    let top = &mut guess[n - n / 8..];
    evaluate::<I>(top, &x[n - n / 8..])?;
    top[0] = 0;
    if slices::sub_limb(&mut top[1..], 2) {
        top.fill(0);
    }
    Ok(())
}

/// Replaces `across` with the arc whose tangent is `across / (1 + along)`.
#[inline]
fn arc<const N: usize, const CIRCULAR: bool>(
    width: Width<N>,
    across: &mut [u64],
    along: &[u64],
) -> Result {
    let n = width.len();
    assert!(across[n - 1] >> 42 == 0, "the guess is close");
    let mut scratch = Scratch::<u64, 8>::new();
    let tangent = scratch.take(n)?;
    width.over_one_plus(tangent, across, along)?;
    taylor::arc::<N, CIRCULAR>(width, across, tangent)
}
