//! Arithmetic on [`Nat`]. Operands are trimmed slices, and a failure changes nothing.

use super::slices::{self, by_length};
use super::{Nat, div, mul};
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::kernel;

impl Nat {
    /// As [`Self::try_set_sum`], to add operands of one length.
    #[inline(always)]
    pub fn try_set_aligned_sum(&mut self, a: &Self, b: &Self) -> Option<()> {
        let len = Some(a.len()).filter(|&len| len == b.len())?;
        let (a, b, out) = (a.on_heap()?, b.on_heap()?, self.room(len + 1)?);
        let carry = kernel::try_inline_sum(&mut out[..len], a, b)?;
        out[len] = carry.into();
        self.finish_trimmed(len + usize::from(carry));
        Some(())
    }

    /// `a ± b` if the storage is there already. `a` is no shorter than `b` and, to
    /// subtract, no smaller.
    #[inline(always)]
    pub fn try_set_sum<const SUB: bool>(&mut self, a: &Self, b: &Self) -> Option<()> {
        let (a, b) = (&**a, &**b);
        let ((a_low, a_high), (low, high)) =
            (a.split_at_checked(b.len())?, self.room(a.len() + 1)?.split_at_mut_checked(b.len())?);
        if a_high.len() > 8 {
            return None;
        }
        let mut carry = kernel::sum::<SUB>(low, a_low, b);
        for (out, &limb) in high.iter_mut().zip(a_high) {
            (*out, carry) =
                if SUB { limb.borrowing_sub(0, carry) } else { limb.carrying_add(0, carry) };
        }
        high[a_high.len()] = carry.into();
        self.finish(a.len() + usize::from(carry));
        Some(())
    }

    /// As [`Self::try_set_product`], for a `b` of one limb.
    #[inline(always)]
    pub fn try_set_multiple(&mut self, a: &Self, b: &Self) -> Option<()> {
        let (factor, a) = (b.to_u64().filter(|&factor| factor != 0)?, a.on_heap()?);
        let out = self.room(a.len() + 1)?;
        let top = kernel::try_inline_mul_limb(&mut out[..a.len()], a, factor)?;
        out[a.len()] = top;
        self.finish_trimmed(a.len() + usize::from(top != 0));
        Some(())
    }

    /// `a·b` if the storage is there already, neither is zero, and no scratch is needed.
    #[inline(always)]
    pub fn try_set_product(&mut self, a: &Self, b: &Self) -> Option<()> {
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let (a, b) = (&**a, &**b);
        let out = self.room(a.len() + b.len()).filter(|_| mul::is_direct(a.len(), b.len()))?;
        mul::direct(out, a, b);
        let len = out.len() - usize::from(out[out.len() - 1] == 0);
        self.finish_trimmed(len);
        Some(())
    }

    pub fn set_sum(&mut self, a: &[u64], b: &[u64]) -> Result {
        let (a, b) = by_length(a, b);
        self.overwrite(a.len() + 1, |out| {
            out[a.len()] = slices::add(&mut out[..a.len()], a, b).into();
            Ok(())
        })
    }

    /// For `a >= b`.
    pub fn set_difference(&mut self, a: &[u64], b: &[u64]) -> Result {
        self.overwrite(a.len(), |out| {
            slices::sub(out, a, b);
            Ok(())
        })
    }

    pub fn set_product(&mut self, a: &[u64], b: &[u64]) -> Result {
        let (a, b) = by_length(a, b);
        if mul::is_atomic(a.len(), b.len()) {
            self.overwrite(a.len() + b.len(), |out| mul::mul(out, a, b))
        } else {
            self.replace(a.len() + b.len(), |out| mul::mul(out, a, b))
        }
    }

    /// `a·2^shift`, rounded down.
    pub fn set_shifted(&mut self, a: &[u64], shift: i64) -> Result {
        let bits =
            if a.is_empty() { 0 } else { slices::bit_length(a).saturating_add_signed(shift) };
        self.overwrite(bits.div_ceil(64) as usize, |out| {
            slices::shift(out, a, shift);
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
        let product = scratch.take_on_stack(len);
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
        let mut shifted = Self::ZERO;
        shifted.set_shifted(a, shift)?;
        Ok(shifted)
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
            remainder.overwrite(divisor.len(), |r| div::div_rem(q, r, self, divisor))
        })?;
        Ok((quotient, remainder))
    }

    /// For an exponent whose result fits in memory's address range.
    pub fn power(base: &[u64], exponent: u64) -> Result<Self> {
        if exponent == 0 || base.is_empty() {
            return Ok(Self::small((exponent == 0).into()));
        }
        let twos = slices::trailing_zeros(base);
        let odd = Self::shifted(base, -(twos as i64))?;
        progress::expect(0.7, ((odd.bit_length() - 1) * (exponent / 64)) as usize);
        let mut power = Self::copy_of(&odd)?;
        for bit in (0..exponent.ilog2()).rev() {
            power = power.squared()?;
            if exponent >> bit & 1 == 1 {
                power.mul_assign(&odd)?;
            }
        }
        if twos == 0 { Ok(power) } else { Self::shifted(&power, (twos * exponent) as i64) }
    }
}
