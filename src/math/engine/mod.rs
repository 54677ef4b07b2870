//! The exponential, the sine and their inverses on `0 ≤ x < 1`, in binary fixed point.
//!
//! This is where the time goes, so it works on bare limbs and its errors are bounded by hand. A
//! *unit* is the last bit of a fraction. The shortest fractions go to [`reduced`].

mod even;
mod fraction;
mod inverse;
mod laws;
mod primes;
mod rectangular;
mod reduce;
mod relations;
mod taylor;
#[cfg(test)]
mod tests;

use inverse::{Arctangent, Logarithm};
use laws::{Decay, Law, Rotation};
pub use reduce::release_tables;

use super::ball::{Ball, limbs_for};
use super::one_pass::{reduced, with_width};
use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::kernel::ARRAY_LIMBS;
use crate::nat::{Nat, slices};

/// No result here is off by more than `2^ERROR_BITS` units, with up to 4 for a cut argument.
const ERROR_BITS: i64 = 9;

#[inline]
fn width_for(bits: i64) -> usize {
    as_len(limbs_for(bits + ERROR_BITS).max(2) as u64)
}

/// Lets `compute` fill `PARTS` fractions from that of `|x|·2^exponent`, and makes a ball of each.
/// The function must change by no more than 2.8 times the change in its argument.
#[inline]
fn apply<const PARTS: usize>(
    x: &Ball,
    exponent: i64,
    bits: i64,
    compute: impl FnOnce(&mut [u64], &mut [u64]) -> Result,
) -> Result<[Ball; PARTS]> {
    let mut balls = [const { Ball::UNKNOWN }; PARTS];
    let error = x.error + exponent as f64;
    if x.log2_above() + exponent as f64 > 0.0 || error > -4.0 {
        return Ok(balls);
    }
    let n = width_for(bits);
    let mut scratch = Scratch::<u64, 64>::new();
    let (fraction, out) = scratch.take((1 + PARTS) * n)?.split_at_mut(n);
    slices::shift_few(fraction, &x.mid.magnitude, 64 * (n as i64 - x.point) + exponent);
    compute(out, fraction)?;
    for (ball, part) in balls.iter_mut().zip(out.chunks_exact(n)) {
        *ball =
            Ball::truncated(false, Nat::copy_of(part)?, n as i64, error + 1.5, ERROR_BITS as f64);
    }
    Ok(balls)
}

/// `1 − f` in place, or one unit less.
#[inline]
fn one_minus(fraction: &mut [u64]) {
    slices::complement(fraction);
}

fn array<const N: usize>(x: &[u64]) -> &[u64; N] {
    x.first_chunk().expect("a fraction has its width")
}

/// `e^-|x|`, for `|x| < 1`.
pub fn decay(x: &Ball, bits: i64) -> Result<Ball> {
    let [value] = apply(x, 0, bits, |out, x| {
        if x.len() <= ARRAY_LIMBS {
            with_width!(x.len(), N => out.copy_from_slice(&reduced::decay::<N>(array(x))));
        } else {
            reduce::evaluate::<Decay>(out, x)?;
        }
        one_minus(out);
        Ok(())
    })?;
    Ok(value)
}

/// `sin |x|` and `cos x`, for `|x| < 1`.
pub fn sin_cos(x: &Ball, bits: i64) -> Result<[Ball; Rotation::PARTS]> {
    apply(x, 0, bits, |out, x| {
        if x.len() > ARRAY_LIMBS {
            return reduce::evaluate::<Rotation>(out, x).map(|()| one_minus(&mut out[x.len()..]));
        }
        with_width!(x.len(), N => {
            let angle = reduced::Angle::<N>::new(array(x));
            out.copy_from_slice([angle.sine(), angle.cosine()].as_flattened());
        });
        Ok(())
    })
}

/// `−ln(|x| / 2^x.log2_above())`, for a ball that is clear of zero.
pub fn negated_mantissa_log(x: &Ball, bits: i64) -> Result<Ball> {
    let [value] = apply(x, -x.log2_above() as i64, bits, |out, x| {
        if x.len() > ARRAY_LIMBS {
            one_minus(x);
            return inverse::evaluate::<Logarithm>(out, x);
        }
        with_width!(x.len(), N => out.copy_from_slice(&reduced::negated_log::<N>(array(x))));
        Ok(())
    })?;
    Ok(value)
}

/// `−ln(1 − |x|)`, for `|x|` well below 1/2.
pub fn negated_complement_log(x: &Ball, bits: i64) -> Result<Ball> {
    let [value] = apply(x, 0, bits, |out, x| inverse::evaluate::<Logarithm>(out, x))?;
    Ok(value)
}

/// `atan |x|`, for `|x|` not much above 1.
pub fn atan(x: &Ball, bits: i64) -> Result<Ball> {
    let [value] = apply(x, -1, bits, |out, x| {
        if x.len() > ARRAY_LIMBS {
            return inverse::evaluate::<Arctangent>(out, x);
        }
        with_width!(x.len(), N => {
            let mut half = [0; N];
            half[N - 1] = 1 << 63;
            out.copy_from_slice(&reduced::angle(&half, array(x)).fraction);
        });
        Ok(())
    })?;
    Ok(value)
}
