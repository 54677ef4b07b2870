//! Five ways to multiply modulo a fixed number.

use core::mem::swap;
use core::ops::RangeInclusive;

use crate::error::Result;
use crate::host::{Buffer, Scratch};
use crate::kernel::vectors::FOLDED_LIMBS;
use crate::kernel::{self, vectors};
use crate::nat::div::limb::inverse;
use crate::nat::div::newton::Barrett;
use crate::nat::{Nat, div, mul, slices};
use crate::thresholds::Threshold;

/// Residues in a form of the ring's own choosing, each [`Ring::len`] words long.
pub trait Ring {
    fn len(&self) -> usize;
    /// For any trimmed `x`.
    fn enter(&mut self, out: &mut [u64], x: &[u64]) -> Result;
    /// `out` is as long as the modulus.
    fn leave(&mut self, out: &mut [u64], x: &[u64]) -> Result;
    /// Passing one slice twice makes a square.
    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result;

    /// Squares the first of two residues so many times, then multiplies it by `factor`. The
    /// second is spare, and they may change places. Without a factor, the result is fit only for
    /// this and [`Ring::leave`].
    #[inline]
    fn advance(
        &mut self,
        pair: &mut [&mut [u64]; 2],
        squarings: u64,
        factor: Option<&[u64]>,
    ) -> Result {
        one_at_a_time(self, pair, squarings, factor)
    }
}

#[inline]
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

/// The moduli that have a kernel for their own length.
const ARRAY_MODULI: RangeInclusive<usize> = 2..=6;

/// Holds `x` as `x·B^n` modulo an odd modulus of `n` limbs. It is fully reduced, except after
/// [`Ring::advance`] without a factor.
pub struct Montgomery<'a> {
    modulus: &'a [u64],
    negated_inverse: u64,
    product: &'a mut [u64],
}

impl<'a> Montgomery<'a> {
    pub fn new(room: &'a mut Scratch, modulus: &'a [u64]) -> Result<Self> {
        Ok(Self {
            modulus,
            negated_inverse: inverse(modulus[0]).wrapping_neg(),
            product: room.take(2 * modulus.len())?,
        })
    }

    #[inline]
    fn reduce(&mut self, out: &mut [u64]) {
        let carry = kernel::montgomery_reduce(self.product, self.modulus, self.negated_inverse);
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

    fn enter(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        div::shifted_rem(out, x, 64 * self.len() as u64, self.modulus)
    }

    fn leave(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        slices::copy_padded(self.product, x);
        self.reduce(out);
        Ok(())
    }

    #[inline]
    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        if ARRAY_MODULI.contains(&self.len()) {
            out.copy_from_slice(a);
            return self.advance(&mut [out, &mut []], 0, Some(b));
        }
        mul::mul(self.product, a, b)?;
        self.reduce(out);
        Ok(())
    }

    #[inline]
    fn advance(
        &mut self,
        pair: &mut [&mut [u64]; 2],
        squarings: u64,
        factor: Option<&[u64]>,
    ) -> Result {
        let (x, modulus) = (&mut *pair[0], (self.modulus, self.negated_inverse));
        match self.len() {
            2 => kernel::array_montgomery::<2>(x, squarings, factor, modulus),
            3 => kernel::array_montgomery::<3>(x, squarings, factor, modulus),
            4 => kernel::array_montgomery::<4>(x, squarings, factor, modulus),
            5 => kernel::array_montgomery::<5>(x, squarings, factor, modulus),
            6 => kernel::array_montgomery::<6>(x, squarings, factor, modulus),
            _ => return one_at_a_time(self, pair, squarings, factor),
        }
        Ok(())
    }
}

/// Holds `x` in 52-bit digits as `x·R`, below twice an odd modulus.
pub struct VectorMontgomery<'a> {
    modulus: &'a [u64],
    kernel: vectors::Montgomery,
    modulus_digits: &'a [u64],
    /// Twice as long as a residue.
    spare: &'a mut [u64],
}

impl<'a> VectorMontgomery<'a> {
    /// `None` unless the processor and the length suit it.
    pub fn kernel_for(modulus: &[u64]) -> Option<vectors::Montgomery> {
        let digits = (slices::bit_length(modulus) as usize + 2).div_ceil(52);
        vectors::Montgomery::new(digits, inverse(modulus[0]).wrapping_neg())
    }

    pub fn new(
        room: &'a mut Scratch,
        modulus: &'a [u64],
        kernel: vectors::Montgomery,
    ) -> Result<Self> {
        let len = kernel.digits.next_multiple_of(8);
        let (modulus_digits, spare) = room.take(3 * len)?.split_at_mut(len);
        to_digits(modulus_digits, modulus);
        Ok(Self { modulus, kernel, modulus_digits, spare })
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

    fn enter(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        let limbs = &mut self.spare[..self.modulus.len()];
        div::shifted_rem(limbs, x, 52 * self.kernel.digits as u64, self.modulus)?;
        to_digits(out, limbs);
        Ok(())
    }

    fn leave(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        let (one, digits) = self.spare.split_at_mut(x.len());
        slices::copy_padded(one, &[1]);
        self.kernel.mul(digits, x, one, self.modulus_digits);
        for (i, limb) in out.iter_mut().enumerate() {
            let digit = |j: usize| u128::from(digits.get(64 * i / 52 + j).copied().unwrap_or(0));
            *limb = ((digit(0) | digit(1) << 52 | digit(2) << 104) >> (64 * i % 52)) as u64;
        }
        // A product with 1 is at most the modulus.
        if out == self.modulus {
            out.fill(0);
        }
        Ok(())
    }

    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        self.kernel.mul(out, a, b, self.modulus_digits);
        Ok(())
    }
}

/// Holds `x` as `x·B^n`, below three times an odd modulus, where `B^n` is over 16 times that.
///
/// A product is below `9m²`. Folding adds less than `m·B^n` to it, and so does clearing its last three limbs.
pub struct FoldingMontgomery<'a> {
    modulus: &'a [u64],
    negated_inverse: u64,
    fold: &'a [u64],
    product: &'a mut [u64],
}

impl<'a> FoldingMontgomery<'a> {
    /// `None` unless the processor and the length suit it.
    pub fn len_for(modulus: &[u64]) -> Option<usize> {
        let len = ((slices::bit_length(modulus) + 4).div_ceil(64) as usize)
            .next_multiple_of(FOLDED_LIMBS);
        (modulus.len() >= Threshold::MontgomeryOnDoubles.get() && vectors::suit_folded_product(len))
            .then_some(len)
    }

    pub fn new(room: &'a mut Scratch, modulus: &'a [u64], len: usize) -> Result<Self> {
        let (fold, product) = room.zeros(2 * len + FOLDED_LIMBS)?.split_at_mut(len);
        let mut ring = Self {
            modulus,
            negated_inverse: inverse(modulus[0]).wrapping_neg(),
            fold: &[],
            product,
        };
        ring.product[0] = 1;
        ring.finish(fold);
        Ok(Self { fold, ..ring })
    }

    /// `out` = the product over `B³`, after adding the multiple of the modulus that makes that whole.
    fn finish(&mut self, out: &mut [u64]) {
        for i in 0..FOLDED_LIMBS {
            let (low, high) = self.product[i..].split_at_mut(self.modulus.len());
            let multiplier = low[0].wrapping_mul(self.negated_inverse);
            slices::add_limb(high, kernel::sum_mul_limb::<false>(low, self.modulus, multiplier));
        }
        out.copy_from_slice(&self.product[FOLDED_LIMBS..]);
    }
}

impl Ring for FoldingMontgomery<'_> {
    fn len(&self) -> usize {
        self.fold.len()
    }

    fn enter(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        out.fill(0);
        div::shifted_rem(&mut out[..self.modulus.len()], x, 64 * self.len() as u64, self.modulus)
    }

    fn leave(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        let mut room = Scratch::<u64>::new();
        let (one, value) = room.zeros(2 * x.len())?.split_at_mut(x.len());
        one[0] = 1;
        self.mul(value, x, one)?;
        div::shifted_rem(out, slices::trimmed(value), 0, self.modulus)
    }

    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        vectors::folded_product(self.product, a, b, self.fold);
        self.finish(out);
        Ok(())
    }
}

/// Holds `x` as it is, and divides by a reciprocal. It takes any modulus, and is not quadratic.
pub struct Plain<'a> {
    modulus: &'a [u64],
    shift: u32,
    barrett: Barrett,
    room: Buffer<u64>,
}

impl<'a> Plain<'a> {
    pub fn new(modulus: &'a [u64]) -> Result<Self> {
        // A reciprocal needs two limbs, so the divisor gets a zero limb below it.
        let (len, shift) = (modulus.len(), modulus[modulus.len() - 1].leading_zeros());
        let barrett = Barrett::new(
            Nat::shifted(modulus, 64 + i64::from(shift))?,
            len,
            [true; 2],
            div::Known::NOTHING,
        )?;
        Ok(Self { modulus, shift, barrett, room: Buffer::new(4 * len + 1)? })
    }
}

impl Ring for Plain<'_> {
    fn len(&self) -> usize {
        self.modulus.len()
    }

    fn enter(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        div::shifted_rem(out, x, 0, self.modulus)
    }

    fn leave(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        slices::copy(out, x);
        Ok(())
    }

    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        let len = self.len();
        let (product, u) = self.room.split_at_mut(2 * len);
        mul::mul(product, a, b)?;
        slices::shift(u, product, 64 + i64::from(self.shift));
        self.barrett.divide_block(&mut product[..len], u, true)?;
        slices::shift_right(out, &u[1..=len], self.shift);
        Ok(())
    }
}

/// Modulo `B` to the power of its length.
pub struct Truncated(pub usize);

impl Ring for Truncated {
    fn len(&self) -> usize {
        self.0
    }

    fn enter(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        slices::copy_padded(out, &x[..x.len().min(self.0)]);
        Ok(())
    }

    fn leave(&mut self, out: &mut [u64], x: &[u64]) -> Result {
        self.enter(out, x)
    }

    fn mul(&mut self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        mul::window(out, a, b, 0)
    }
}
