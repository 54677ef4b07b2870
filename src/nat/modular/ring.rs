//! Three ways to multiply modulo a fixed number.

use core::mem::swap;

use crate::error::Result;
use crate::host::Buffer;
use crate::kernel;
use crate::nat::div::limb::inverse;
use crate::nat::div::newton::Barrett;
use crate::nat::{Nat, mul, slices};

/// Residues in a form of the ring's own choosing, each [`Ring::len`] words long.
pub trait Ring {
    fn len(&self) -> usize;
    /// For `x` below the modulus.
    fn enter(&mut self, out: &mut [u64], x: &Nat) -> Result;
    fn leave(&mut self, x: &[u64]) -> Result<Nat>;
    /// Passing one slice twice makes a square.
    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result;

    /// Squares the first of two residues so many times, then multiplies it by `factor`. The
    /// second is spare, and they may change places. Without a factor, the result is fit only for
    /// this and [`Ring::leave`].
    #[inline(always)]
    fn advance(
        &mut self,
        pair: &mut [&mut [u64]; 2],
        squarings: u64,
        factor: Option<&[u64]>,
    ) -> Result {
        one_at_a_time(self, pair, squarings, factor)
    }
}

#[inline(always)]
fn one_at_a_time(
    ring: &mut (impl Ring + ?Sized),
    [x, next]: &mut [&mut [u64]; 2],
    squarings: u64,
    factor: Option<&[u64]>,
) -> Result {
    for factor in (0..squarings).map(|_| None).chain(factor.map(Some)) {
        ring.mul(next, x, factor.unwrap_or(x))?;
        swap(x, next);
    }
    Ok(())
}

/// The longest modulus whose residues stay in registers.
const SHORT_LIMBS: usize = 6;

/// Holds `x` as `x·B^n` modulo an odd modulus of `n` limbs. It is fully reduced, except after
/// [`Ring::advance`] without a factor.
pub struct Montgomery<'a> {
    modulus: &'a [u64],
    negated_inverse: u64,
    product: Buffer<u64>,
}

impl<'a> Montgomery<'a> {
    pub fn new(modulus: &'a [u64]) -> Result<Self> {
        Ok(Self {
            modulus,
            negated_inverse: inverse(modulus[0]).wrapping_neg(),
            product: Buffer::new(2 * modulus.len())?,
        })
    }

    #[inline(always)]
    fn reduce(&mut self, out: &mut [u64]) {
        let carry =
            kernel::montgomery_reduce(&mut self.product, self.modulus, self.negated_inverse);
        let high = &self.product[self.modulus.len()..];
        if carry || slices::compare(high, self.modulus).is_ge() {
            kernel::sum::<true>(out, high, self.modulus);
        } else {
            out.copy_from_slice(high);
        }
    }
}

impl Ring for Montgomery<'_> {
    fn len(&self) -> usize {
        self.modulus.len()
    }

    fn enter(&mut self, out: &mut [u64], x: &Nat) -> Result {
        slices::copy_padded(
            out,
            &Nat::shifted(x, 64 * self.len() as i64)?.div_rem(self.modulus)?.1,
        );
        Ok(())
    }

    fn leave(&mut self, x: &[u64]) -> Result<Nat> {
        slices::copy_padded(&mut self.product, x);
        Nat::build(self.len(), |out| {
            self.reduce(out);
            Ok(())
        })
    }

    #[inline(always)]
    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        if self.len() <= SHORT_LIMBS {
            out.copy_from_slice(a);
            return self.advance(&mut [out, &mut []], 0, Some(b));
        }
        mul::mul(&mut self.product, a, b)?;
        self.reduce(out);
        Ok(())
    }

    #[inline(always)]
    fn advance(
        &mut self,
        pair: &mut [&mut [u64]; 2],
        squarings: u64,
        factor: Option<&[u64]>,
    ) -> Result {
        let (x, modulus) = (&mut *pair[0], (self.modulus, self.negated_inverse));
        match self.len() {
            1 => kernel::short_montgomery::<1>(x, squarings, factor, modulus),
            2 => kernel::short_montgomery::<2>(x, squarings, factor, modulus),
            3 => kernel::short_montgomery::<3>(x, squarings, factor, modulus),
            4 => kernel::short_montgomery::<4>(x, squarings, factor, modulus),
            5 => kernel::short_montgomery::<5>(x, squarings, factor, modulus),
            SHORT_LIMBS => kernel::short_montgomery::<SHORT_LIMBS>(x, squarings, factor, modulus),
            _ => return one_at_a_time(self, pair, squarings, factor),
        }
        Ok(())
    }
}

/// Holds `x` in 52-bit digits as `x·R`, below twice an odd modulus.
pub struct VectorMontgomery<'a> {
    modulus: &'a [u64],
    kernel: kernel::VectorMontgomery,
    modulus_digits: Buffer<u64>,
}

impl<'a> VectorMontgomery<'a> {
    /// `None` unless the processor and the length suit it.
    pub fn new(modulus: &'a [u64]) -> Result<Option<Self>> {
        let digits = (slices::bit_length(modulus) as usize + 2).div_ceil(52);
        let Some(kernel) =
            kernel::VectorMontgomery::new(digits, inverse(modulus[0]).wrapping_neg())
        else {
            return Ok(None);
        };
        let mut modulus_digits = Buffer::new(digits.next_multiple_of(8))?;
        to_digits(&mut modulus_digits, modulus);
        Ok(Some(Self { modulus, kernel, modulus_digits }))
    }
}

fn to_digits(out: &mut [u64], x: &[u64]) {
    for (i, digit) in (0..).zip(out) {
        *digit = slices::bits_at(x, 52 * i) & ((1 << 52) - 1);
    }
}

impl Ring for VectorMontgomery<'_> {
    fn len(&self) -> usize {
        self.modulus_digits.len()
    }

    fn enter(&mut self, out: &mut [u64], x: &Nat) -> Result {
        to_digits(out, &Nat::shifted(x, 52 * self.kernel.digits as i64)?.div_rem(self.modulus)?.1);
        Ok(())
    }

    fn leave(&mut self, x: &[u64]) -> Result<Nat> {
        let mut room = Buffer::new(2 * self.len())?;
        let (one, digits) = room.split_at_mut(self.len());
        to_digits(one, &[1]);
        self.mul(digits, x, one)?;
        let mut value = Nat::ZERO;
        for &digit in digits.iter().rev() {
            value.mul_assign(&[1 << 52])?;
            value.add_assign(&[digit])?;
        }
        Ok(value.div_rem(self.modulus)?.1)
    }

    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        self.kernel.mul(out, a, b, &self.modulus_digits);
        Ok(())
    }
}

/// Holds `x` as it is, and divides by a reciprocal. It takes any modulus, and is not quadratic.
pub struct Plain {
    len: usize,
    shift: u32,
    barrett: Barrett,
    room: Buffer<u64>,
}

impl Plain {
    pub fn new(modulus: &[u64]) -> Result<Self> {
        // A reciprocal needs two limbs, so the divisor gets a zero limb below it.
        let (len, shift) = (modulus.len(), modulus[modulus.len() - 1].leading_zeros());
        let barrett = Barrett::new(Nat::shifted(modulus, 64 + i64::from(shift))?, len, [true; 2])?;
        Ok(Self { len, shift, barrett, room: Buffer::new(4 * len + 1)? })
    }
}

impl Ring for Plain {
    fn len(&self) -> usize {
        self.len
    }

    fn enter(&mut self, out: &mut [u64], x: &Nat) -> Result {
        slices::copy_padded(out, x);
        Ok(())
    }

    fn leave(&mut self, x: &[u64]) -> Result<Nat> {
        Nat::copy_of(x)
    }

    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        let (product, u) = self.room.split_at_mut(2 * self.len);
        mul::mul(product, a, b)?;
        slices::shift(u, product, 64 + i64::from(self.shift));
        self.barrett.divide_block(&mut product[..self.len], u, true)?;
        slices::shift_right(out, &u[1..=self.len], self.shift);
        Ok(())
    }
}
