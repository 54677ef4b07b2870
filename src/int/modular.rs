//! Inverses and powers modulo a number.

use super::{Int, Signed, Storage};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::nat::{gcd, modular, slices};

impl Int {
    /// The inverse of `x` modulo `m`, from 0 up to `|m|`, or [`Error::Domain`] if there is none.
    pub fn set_mod_inverse(&mut self, x: &Self, m: &Self) -> Result {
        let _watch = progress::watch(x.len() + m.len())?;
        self.set_residue(m, |out, modulus| inverse(out, x, modulus))
    }

    /// `x^exponent` modulo `m`, from 0 up to `|m|`. Its time depends on the values.
    pub fn set_mod_power(&mut self, x: &Self, exponent: &Self, m: &Self) -> Result {
        // There is a product or two for each bit of the exponent.
        let _watch = progress::watch(x.len() + m.len().saturating_mul(8 * exponent.len() + 1))?;
        self.set_residue(m, |out, modulus| {
            let mut room = Scratch::<u64, 128>::new();
            let (base, negative) = if exponent.negative {
                let base = room.take(modulus.len())?;
                let negative = inverse(base, x, modulus)?;
                (slices::trimmed(base), negative)
            } else {
                (&*x.magnitude, x.negative)
            };
            modular::power(out, base, &exponent.magnitude, modulus)?;
            Ok(negative && exponent.magnitude.low_pair() % 2 == 1)
        })
    }

    /// Takes the residue whose size `compute` finds, given the size of `m`. It tells the sign.
    #[inline]
    fn set_residue(
        &mut self,
        m: &Self,
        compute: impl FnOnce(&mut [u64], &[u64]) -> Result<bool>,
    ) -> Result {
        if m.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let mut room = Scratch::<u64, 128>::new();
        let residue = room.take(m.len())?;
        if compute(residue, &m.magnitude)? && !slices::is_zero(residue) {
            slices::sub_from(residue, &m.magnitude);
        }
        self.set(Signed { limbs: slices::trimmed(residue), negative: false })
    }
}

/// Fills `out` with the size of an inverse, and tells whether that is negative.
fn inverse(out: &mut [u64], x: &Int, modulus: &[u64]) -> Result<bool> {
    let x_size = if *modulus == [1] { modulus } else { &x.magnitude };
    if x_size.is_empty() {
        return Err(Error::Domain);
    }
    gcd::with_cofactor(x_size, modulus, |divisor, is_negative, size| {
        if *divisor != [1] {
            return Err(Error::Domain);
        }
        slices::copy_padded(out, size);
        Ok(is_negative != x.negative)
    })
}
