//! The two functions that turn a sum of arguments into a product of values.
//!
//! Both are held as their distance from the value at zero, so that every part is a fraction.

use super::fraction::{add, mul, subtract};
use super::taylor;
use crate::error::Result;
use crate::host::Scratch;
use crate::math::ball::Ball;
use crate::math::splitting::{Series, factorial_terms};
use crate::nat::{Nat, slices};

/// The argument `numerator / 2^shift`, which is below `2^-zeros`.
#[derive(Clone, Copy)]
pub struct Chunk<'a> {
    pub numerator: &'a Nat,
    pub shift: u64,
    pub zeros: f64,
}

/// A value is `PARTS` fractions in a row. Its error is the length of the vector of their errors.
pub trait Law {
    const PARTS: usize;
    const CIRCULAR: bool;

    /// The value at `x + y`, from those at `x` and `y`. Their errors add, with 23 units more.
    fn compose(out: &mut [u64], a: &[u64], b: &[u64]) -> Result;
    /// The value at a small `x`, as in [`taylor`].
    fn taylor(out: &mut [u64], x: &[u64]) -> Result;
    /// The value at a short argument by binary splitting, to within 4 units.
    fn burst(out: &mut [u64], x: Chunk) -> Result;
}

/// `1 − e^-x`.
pub struct Decay;

impl Law for Decay {
    const PARTS: usize = 1;
    const CIRCULAR: bool = false;

    fn compose(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        let mut scratch = Scratch::<u64, 64>::new();
        let product = scratch.take(a.len())?;
        mul(product, a, b)?;
        out.copy_from_slice(a);
        add(out, b);
        subtract(out, product);
        Ok(())
    }

    fn taylor(out: &mut [u64], x: &[u64]) -> Result {
        taylor::decay(out, x)
    }

    fn burst(out: &mut [u64], x: Chunk) -> Result {
        let bits = 64 * out.len() as i64 + 8;
        let series = Series::plain(factorial_terms(bits, x.zeros), true, x.numerator, x.shift);
        store(out, &series.sum(|k| (1, k.into()), bits)?);
        Ok(())
    }
}

/// `sin x`, then `1 − cos x`.
pub struct Rotation;

impl Law for Rotation {
    const PARTS: usize = 2;
    const CIRCULAR: bool = true;

    fn compose(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        let n = a.len() / 2;
        let ((sine, versine), (a_sine, a_versine), (b_sine, b_versine)) =
            (out.split_at_mut(n), a.split_at(n), b.split_at(n));
        let mut scratch = Scratch::<u64, 128>::new();
        let (first, second) = scratch.take(2 * n)?.split_at_mut(n);

        // Both cross terms come from one product, of each sine less its versine.
        first.copy_from_slice(a_sine);
        subtract(first, a_versine);
        second.copy_from_slice(b_sine);
        subtract(second, b_versine);
        mul(sine, first, if core::ptr::eq(a, b) { first } else { second })?;
        mul(versine, a_sine, b_sine)?;
        mul(first, a_versine, b_versine)?;

        subtract(sine, versine);
        subtract(sine, first);
        add(sine, a_sine);
        add(sine, b_sine);
        subtract(versine, first);
        add(versine, a_versine);
        add(versine, b_versine);
        Ok(())
    }

    fn taylor(out: &mut [u64], x: &[u64]) -> Result {
        taylor::rotation(out, x)
    }

    /// The versine by its series, and the sine as `√(v·(2 − v))`.
    fn burst(out: &mut [u64], x: Chunk) -> Result {
        let (sine, versine) = out.split_at_mut(out.len() / 2);
        let bits = 64 * sine.len() as i64 + 16;
        let factors = |k: u64| (1, u128::from(2 * k - 1) * u128::from(2 * k));
        let square = x.numerator.squared()?;
        // The root divides the error by the sine, which is no less than about `2^-shift`.
        let terms = factorial_terms(bits + x.shift as i64, x.zeros) / 2 + 1;
        let value = Series::plain(terms, true, &square, 2 * x.shift).sum(factors, bits)?;
        store(versine, &value);
        store(sine, &value.mul(&Ball::exact(2).sub(&value)?)?.sqrt()?);
        Ok(())
    }
}

fn store(out: &mut [u64], value: &Ball) {
    debug_assert!(value.error < -64.0 * out.len() as f64);
    slices::shift(out, &value.mid.magnitude, 64 * (out.len() as i64 - value.point));
}
