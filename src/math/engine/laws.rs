//! The two functions that turn a sum of arguments into a product of values.
//!
//! Both are held as their distance from the value at zero, so that every part is a fraction.

use super::fraction::{add, mul, subtract};
use super::primes::{self, Family, Powers};
use super::relations::{ANGLES, LOGARITHMS};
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
    const FAMILY: &Family;
    /// How long a product of primes may be before it costs more than it saves.
    const NORM_BITS_PER_LIMB: f64;

    /// The value at `x + y`, from those at `x` and `y`. Their errors add, with 23 units more.
    fn compose(out: &mut [u64], a: &[u64], b: &[u64]) -> Result;
    /// The value at a small `x`, as in [`taylor`].
    fn taylor(out: &mut [u64], x: &[u64]) -> Result;
    /// The value at a short argument by binary splitting, to within 4 units.
    fn burst(out: &mut [u64], x: Chunk) -> Result;
    /// Moves a `value` on by the constants of these `powers`, with 4 units more.
    fn advance(value: &mut [u64], powers: Powers) -> Result;
}

/// `1 − e^-x`.
pub struct Decay;

impl Law for Decay {
    const PARTS: usize = 1;
    const CIRCULAR: bool = false;
    const FAMILY: &Family = &LOGARITHMS;
    const NORM_BITS_PER_LIMB: f64 = 64.0;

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

    fn advance(value: &mut [u64], powers: Powers) -> Result {
        let [below, _] = primes::product(Self::FAMILY, powers, false)?;
        let [above, _] = primes::product(Self::FAMILY, powers.map(|power| -power), false)?;
        let one = Ball::exact(1);
        let decayed = one.sub(&load(value)?)?.mul(&above.shifted(-powers[0])?)?.div(&below)?;
        store(value, &one.sub(&decayed)?);
        Ok(())
    }
}

/// `sin x`, then `1 − cos x`.
pub struct Rotation;

impl Law for Rotation {
    const PARTS: usize = 2;
    const CIRCULAR: bool = true;
    const FAMILY: &Family = &ANGLES;
    const NORM_BITS_PER_LIMB: f64 = 12.0;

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

    /// Twice the angle of `z` is that of `z² / |z|²`.
    fn advance(value: &mut [u64], powers: Powers) -> Result {
        let (sine, versine) = value.split_at_mut(value.len() / 2);
        let ([a, b], one) = (primes::product(Self::FAMILY, powers, true)?, Ball::exact(1));
        let (a_square, b_square) = (a.mul(&a)?, b.mul(&b)?);
        let (norm, mut turn) =
            (a_square.add(&b_square)?, [a_square.sub(&b_square)?, a.mul(&b)?.shifted(1)?]);
        for _ in 0..powers[0].rem_euclid(4) {
            let [re, im] = turn;
            turn = [im.negated_if(true), re];
        }
        let [re, im] = primes::times(&[one.sub(&load(versine)?)?, load(sine)?], &turn)?;
        store(sine, &im.div(&norm)?);
        store(versine, &one.sub(&re.div(&norm)?)?);
        Ok(())
    }
}

/// A ball so narrow that a few operations on it lose less than a unit.
fn load(fraction: &[u64]) -> Result<Ball> {
    let point = fraction.len() as i64;
    Ok(Ball::truncated(false, Nat::copy_of(fraction)?, point, f64::NEG_INFINITY, -20.0))
}

fn store(out: &mut [u64], value: &Ball) {
    debug_assert!(value.error < -64.0 * out.len() as f64);
    slices::shift(out, &value.mid.magnitude, 64 * (out.len() as i64 - value.point));
}
