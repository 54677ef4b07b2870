//! Divisors, modular arithmetic, primes and counting.

use core::f64::consts::{LN_2, LOG2_E, TAU};

use super::{Int, check_size};
use crate::error::{Error, Result};
use crate::host::{limits, progress};
use crate::nat::modular::{self, primality};
use crate::nat::{Nat, gcd, sequences, slices};

impl Int {
    fn accept_natural(&mut self, magnitude: Nat) -> Result {
        self.accept(Self::from_parts(false, magnitude))
    }

    /// The greatest common divisor, which is never negative.
    pub fn set_gcd(&mut self, a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.magnitude.len() + b.magnitude.len())?;
        self.accept_natural(gcd::gcd(&a.magnitude, &b.magnitude)?)
    }

    /// The least common multiple, which is never negative.
    pub fn set_lcm(&mut self, a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.magnitude.len() + b.magnitude.len())?;
        if a.is_zero() || b.is_zero() {
            return self.accept_natural(Nat::ZERO);
        }
        let (cofactor, _) = a.magnitude.div_rem(&gcd::gcd(&a.magnitude, &b.magnitude)?)?;
        limits::check_log2(slices::log2(&cofactor) + slices::log2(&b.magnitude))?;
        self.accept_natural(cofactor.times(&b.magnitude)?)
    }

    /// `g = s·a + t·b`, with the smallest cofactors. All change or none does.
    pub(crate) fn gcd_ext([g, s, t]: [Option<&mut Self>; 3], a: &Self, b: &Self) -> Result {
        let _watch = progress::watch(a.magnitude.len() + b.magnitude.len())?;
        let (mut divisor, mut b_factor) = (Self::new(), Self::new());
        let a_factor: Self;
        if a.is_zero() || b.is_zero() {
            divisor.magnitude = gcd::gcd(&a.magnitude, &b.magnitude)?;
            (a_factor, b_factor) = (i64::from(a.sign()).into(), i64::from(b.sign()).into());
        } else {
            let (common, negative, size) = gcd::gcd_with_cofactor(&a.magnitude, &b.magnitude)?;
            (divisor.magnitude, a_factor) =
                (common, Self::from_parts(negative != a.negative, size));
            if t.is_some() {
                let mut rest = a_factor.times(a)?;
                rest.set_sign(!rest.negative);
                rest.accumulate(divisor.signed())?;
                b_factor = Self::from_parts(
                    rest.negative != b.negative,
                    rest.magnitude.div_rem(&b.magnitude)?.0,
                );
            }
        }
        let results = [(g, divisor), (s, a_factor), (t, b_factor)];
        results
            .iter()
            .filter(|(target, _)| target.is_some())
            .try_for_each(|(_, value)| check_size(&value.magnitude))?;
        for (target, value) in results {
            if let Some(target) = target {
                target.take(value);
            }
        }
        Ok(())
    }

    /// The residue of a signed value, from 0 up to `modulus`.
    fn least_residue(negative: bool, mut reduced: Nat, modulus: &Nat) -> Result<Nat> {
        if negative && !reduced.is_zero() {
            reduced.sub_assign(modulus)?;
        }
        Ok(reduced)
    }

    fn inverse(&self, modulus: &Nat) -> Result<Nat> {
        if **modulus == [1] {
            return Ok(Nat::ZERO);
        }
        if self.is_zero() {
            return Err(Error::Domain);
        }
        let (divisor, negative, size) = gcd::gcd_with_cofactor(&self.magnitude, modulus)?;
        if *divisor == [1] {
            Self::least_residue(negative != self.negative, size, modulus)
        } else {
            Err(Error::Domain)
        }
    }

    fn as_modulus(&self) -> Result<&Nat> {
        if self.is_zero() { Err(Error::DivisionByZero) } else { Ok(&self.magnitude) }
    }

    /// The inverse of `x` modulo `m`, from 0 up to `|m|`, or [`Error::Domain`] if there is none.
    pub fn set_mod_inverse(&mut self, x: &Self, m: &Self) -> Result {
        let _watch = progress::watch(x.magnitude.len() + m.magnitude.len())?;
        self.accept_natural(x.inverse(m.as_modulus()?)?)
    }

    /// `x^exponent` modulo `m`, from 0 up to `|m|`. Its time depends on the values.
    pub fn set_mod_power(&mut self, x: &Self, exponent: &Self, m: &Self) -> Result {
        let _watch =
            progress::watch(x.magnitude.len().saturating_add(
                m.magnitude.len().saturating_mul(8 * exponent.magnitude.len() + 1),
            ))?;
        let modulus = m.as_modulus()?;
        if exponent.negative {
            return self.accept_natural(modular::power(
                &x.inverse(modulus)?,
                &exponent.magnitude,
                modulus,
            )?);
        }
        let negative = x.negative && exponent.magnitude.first().is_some_and(|low| low % 2 == 1);
        self.accept_natural(Self::least_residue(
            negative,
            modular::power(&x.magnitude, &exponent.magnitude, modulus)?,
            modulus,
        )?)
    }

    /// `n!`.
    pub fn set_factorial(&mut self, n: u64) -> Result {
        let _watch = progress::watch(n as usize / 8)?;
        // Stirling's formula is just below the truth.
        let size = n.max(1) as f64;
        limits::check_log2(size * (size.log2() - LOG2_E) + (TAU * size).log2() / 2.0)?;
        self.accept_natural(sequences::factorial(n)?)
    }

    /// The number of ways to choose `k` of `n`, which is 0 if `k > n`.
    pub fn set_binomial(&mut self, n: u64, k: u64) -> Result {
        let _watch = progress::watch(k as usize)?;
        let Some(k) = n.checked_sub(k).map(|rest| rest.min(k)) else {
            return self.accept_natural(Nat::ZERO);
        };
        if k > 0 {
            // The entropy bound.
            let (chosen, rest) = (k as f64, (n - k) as f64);
            limits::check_log2(
                (chosen * (rest / chosen).ln_1p() + rest * (chosen / rest).ln_1p()) / LN_2
                    - (8.0 * chosen).log2() / 2.0,
            )?;
        }
        self.accept_natural(sequences::binomial(n, k)?)
    }

    /// The `n`th Fibonacci number, counting from `F(0) = 0`.
    pub fn set_fibonacci(&mut self, n: u64) -> Result {
        let _watch = progress::watch(n as usize / 64)?;
        // log2 of the golden ratio, rounded down.
        limits::check_log2(n as f64 * 0.694_241_913_6 - 2.0)?;
        self.accept_natural(sequences::fibonacci(n)?)
    }

    /// Whether the value passes the Baillie-PSW test, which no composite is known to do.
    pub fn is_probable_prime(&self) -> Result<bool> {
        let _watch = progress::watch(16 * self.magnitude.len())?;
        Ok(!self.negative && primality::is_probable_prime(&self.magnitude)?)
    }

    /// The least probable prime above `x`.
    pub fn set_next_prime(&mut self, x: &Self) -> Result {
        let _watch = progress::watch(64 * x.magnitude.len())?;
        if x.negative {
            return self.set_small(false, 2);
        }
        check_size(&x.magnitude)?;
        self.accept_natural(primality::next_prime(&x.magnitude)?)
    }
}
