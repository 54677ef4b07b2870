//! The Taylor series, each to within 48 units, of an `x` below 2^-8; at an unrolled width, below
//! 2^-20. Short fractions use Horner's rule, and long ones rectangular splitting.

use super::fraction::Width;
use super::horner::{self, FACTORIAL_RECIPROCALS, RECIPROCALS};
use super::rectangular::Powers;
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::mul::short::high_product;

/// `1 − e^-x`.
#[inline]
pub fn decay<const N: usize>(width: Width<N>, out: &mut [u64], x: &[u64]) -> Result {
    if N == 0 {
        return Powers::new(x, |k| (1, k), 1)?.sum::<true>(out, |k| (1, k));
    }
    out[..N].copy_from_slice(&horner::sum::<N, 1, true>(width.array(x), &FACTORIAL_RECIPROCALS, 2));
    one_plus_times::<N, true>(width, out, x)
}

/// `sin x`, then `1 − cos x`.
#[inline]
pub fn rotation<const N: usize>(width: Width<N>, out: &mut [u64], x: &[u64]) -> Result {
    let (sine, versine) = out.split_at_mut(width.len());
    if N == 0 {
        width.mul(sine, x, x)?;
        let versine_ratio = |k: u64| (1, (2 * k - 1) * 2 * k);
        let mut powers = Powers::new(sine, versine_ratio, 2)?;
        powers.sum::<true>(versine, versine_ratio)?;
        powers.sum::<true>(sine, |k| (1, 2 * k * (2 * k + 1)))?;
    } else {
        let square = high_product(width.array(x), width.array(x));
        for (part, first) in [(&mut *sine, 3), (versine, 2)] {
            part[..N].copy_from_slice(&horner::sum::<N, 2, true>(
                &square,
                &FACTORIAL_RECIPROCALS,
                first,
            ));
        }
    }
    one_plus_times::<N, true>(width, sine, x)
}

/// `atan x` if `CIRCULAR`, and otherwise `atanh x`.
#[inline(never)]
pub fn arc<const N: usize, const CIRCULAR: bool>(
    width: Width<N>,
    out: &mut [u64],
    x: &[u64],
) -> Result {
    width.mul(out, x, x)?;
    if N == 0 {
        let ratio = |k: u64| (2 * k - 1, 2 * k + 1);
        Powers::new(out, ratio, 1)?.sum::<CIRCULAR>(out, ratio)?;
    } else {
        let sum = horner::sum::<N, 2, CIRCULAR>(width.array(out), &RECIPROCALS, 3);
        out[..N].copy_from_slice(&sum);
    }
    one_plus_times::<N, CIRCULAR>(width, out, x)
}

/// `sum = (1 ± sum)·x`.
#[inline(always)]
fn one_plus_times<const N: usize, const SUB: bool>(
    width: Width<N>,
    sum: &mut [u64],
    x: &[u64],
) -> Result {
    let mut scratch = Scratch::<u64, 8>::new();
    let product = scratch.take(width.len())?;
    width.mul(product, sum, x)?;
    sum[..width.len()].copy_from_slice(&x[..width.len()]);
    width.sum::<SUB>(sum, product);
    Ok(())
}
