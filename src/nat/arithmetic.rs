//! Arithmetic on [`Nat`]. Operands are trimmed slices, and a failure changes nothing.

use super::slices::{self, by_length};
use super::{Nat, div, mul, power};
use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::kernel::{self, Source};

impl Nat {
    /// Lets `change` work on the value in place, padded with zeros to `len` limbs.
    #[inline]
    pub fn update<T>(&mut self, len: usize, change: impl FnOnce(&mut [u64]) -> T) -> Result<T> {
        let used = self.len();
        self.set_limbs(len, |limbs| {
            slices::clear(&mut limbs[used..]);
            Ok(change(limbs))
        })
    }

    pub fn set_product(&mut self, a: &[u64], b: &[u64]) -> Result {
        let (a, b) = by_length(a, b);
        if mul::is_atomic(a.len(), b.len()) {
            self.set_limbs(a.len() + b.len(), |out| mul::mul(out, a, b))
        } else {
            *self = Self::build(a.len() + b.len(), |out| mul::mul(out, a, b))?;
            Ok(())
        }
    }

    /// `a·2^count`, for an `a` that is not zero.
    #[inline]
    pub fn set_shifted_left(&mut self, a: &[u64], count: u64) -> Result {
        self.set_limbs(a.len() + as_len(count / 64) + 1, |out| {
            kernel::shift_up(out, Source::Other(a), count);
            Ok(())
        })
    }

    #[inline]
    pub fn add_assign(&mut self, b: &[u64]) -> Result {
        self.update(self.len().max(b.len()) + 1, |x| slices::add_assign(x, b)).map(drop)
    }

    /// Becomes `|self − b|`, and tells whether `self` was less than `b`.
    #[inline]
    pub fn sub_assign(&mut self, b: &[u64]) -> Result<bool> {
        let less = slices::compare(self, b).is_lt();
        self.update(self.len().max(b.len()), |x| {
            if less { kernel::sub_from(x, b) } else { slices::sub_assign(x, b) }
        })?;
        Ok(less)
    }

    #[inline]
    pub fn mul_assign(&mut self, b: &[u64]) -> Result {
        if let &[factor] = b {
            let len = self.len();
            return self
                .update(len + 1, |x| x[len] = kernel::mul_limb_assign(&mut x[..len], factor, 0));
        }
        let len = self.len() + b.len();
        if len > 64 {
            *self = self.times(b)?;
            return Ok(());
        }
        let mut scratch = Scratch::<u64, 64>::new();
        let product = scratch.zeros_on_stack(len);
        mul::mul(product, self, b)?;
        self.set(product)
    }

    pub fn product(a: &[u64], b: &[u64]) -> Result<Self> {
        let mut product = Self::ZERO;
        product.set_product(a, b)?;
        Ok(product)
    }

    /// `a·2^shift`, rounded down.
    pub fn shifted(a: &[u64], shift: i64) -> Result<Self> {
        let bits =
            if a.is_empty() { 0 } else { slices::bit_length(a).saturating_add_signed(shift) };
        Self::build(as_len(bits.div_ceil(64)), |out| {
            slices::shift(out, a, shift);
            Ok(())
        })
    }

    pub fn times(&self, b: &[u64]) -> Result<Self> {
        Self::product(self, b)
    }

    pub fn squared(&self) -> Result<Self> {
        self.times(self)
    }

    /// For a divisor that is not zero.
    pub fn div_rem(&self, divisor: &[u64]) -> Result<(Self, Self)> {
        let Some(extra) = self.len().checked_sub(divisor.len()) else {
            return Ok((Self::ZERO, Self::copy_of(self)?));
        };
        let mut remainder = Self::ZERO;
        let quotient = Self::build(extra + 1, |q| {
            remainder.set_limbs(divisor.len(), |r| div::div_rem(q, r, self, divisor))
        })?;
        Ok((quotient, remainder))
    }

    /// For an exponent whose result fits in memory's address range.
    pub fn power(base: &[u64], exponent: u64) -> Result<Self> {
        let mut result = Self::ZERO;
        power::power(&mut result, base, exponent).map(|()| result)
    }
}
