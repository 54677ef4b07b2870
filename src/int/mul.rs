//! Products.

use super::{Argument, Int, Operand, Signed, Term, Written};
use crate::error::Result;
use crate::host::{Scratch, apart, limits, progress};
use crate::kernel::word::{rarely, split, wide_mul};
use crate::kernel::{self, Source};
use crate::nat::{Nat, mul, slices, small};

impl Int {
    /// `a·b`.
    #[inline]
    pub fn set_product(&mut self, a: &Self, b: &Self) -> Result {
        self.assign_product(Operand::Other(a), Operand::Other(b))
    }

    #[inline(always)]
    pub(crate) fn assign_product(&mut self, a: Operand, b: Operand) -> Result {
        let (x, y) = (a.get(self), b.get(self));
        if let Some((x_size, y_size)) = Self::short_pair(x, y) {
            // Stored first, the sign takes no register from the product.
            self.negative = x.negative != y.negative;
            let ((x_high, x_low), (y_high, y_low)) = (split(x_size), split(y_size));
            if x_high != 0 && y_high != 0 {
                self.magnitude.set_long_quad(small::full_product(x_size, y_size));
                return Ok(());
            } else if x_high | y_high == 0 {
                self.magnitude.set_small(wide_mul(x_low, y_low));
            } else {
                let (long, factor) = if y_high == 0 { (x_size, y_low) } else { (y_size, x_low) };
                self.magnitude.set_quad(small::multiple(long, factor));
            }
            self.settle_sign();
            return Ok(());
        }
        if let (Operand::Other(x), Operand::Other(y)) = (a, b)
            && core::ptr::eq(x, y)
            && x.len() == 3
        {
            return apart(self, x, (), |square, x, ()| square.write_square_of_three(x));
        }
        self.binary(
            a,
            b,
            #[inline(always)]
            |product, a, b| product.write_product(a, b),
        )
    }

    /// Its six products take less time than choosing a kernel does.
    #[inline(always)]
    fn write_square_of_three(&mut self, x: &Self) -> Result {
        let (&[a, b, c], true) = (&*x.magnitude, self.has_room(6)) else {
            return self.set_product_of(&x.magnitude, &x.magnitude, false);
        };
        self.write_in_room(6, |out| {
            out.copy_from_slice(&small::square_of_three([a, b, c]));
            Written { len: 6 - usize::from(out[5] == 0), negative: false }
        });
        Ok(())
    }

    #[inline(always)]
    fn write_product(&mut self, a: Operand, b: Operand) -> Result {
        if a.get(self).len() < b.get(self).len() {
            rarely();
            return self.write_ordered_product(b, a);
        }
        self.write_ordered_product(a, b)
    }

    /// For an `a` that is no shorter.
    #[inline(always)]
    fn write_ordered_product(&mut self, a: Operand, b: Operand) -> Result {
        let negative = a.get(self).negative != b.get(self).negative;
        if let Some(factor) = b.get(self).magnitude.to_u64() {
            return self.write_multiple(a, factor, negative);
        }
        let (Operand::Other(a), Operand::Other(b)) = (a, b) else {
            return self.set_product_aside(a, b, negative);
        };
        let (len, a, b) = (a.len() + b.len(), &*a.magnitude, &*b.magnitude);
        if a.len() > kernel::SHORT_PRODUCT_LIMBS || !self.has_room(len) {
            return self.set_product_of(a, b, negative);
        }
        self.write_in_room(
            len,
            #[inline(always)]
            move |out| {
                kernel::short_mul(out, a, b);
                Written { len: len - usize::from(out[len - 1] == 0), negative }
            },
        );
        Ok(())
    }

    /// `a·b`, for a machine integer.
    #[inline]
    pub(crate) fn assign_product_i64(&mut self, a: Operand, b: i64) -> Result {
        self.assign_multiple(a, b.unsigned_abs(), a.get(self).negative != (b < 0))
    }

    /// `self += a·b`, for a machine integer.
    #[inline(always)]
    pub(crate) fn add_product_i64(&mut self, a: Operand, b: i64) -> Result {
        match a {
            Operand::Other(a) => self.add_multiple(a, b.unsigned_abs(), a.negative != (b < 0)),
            // `x + x·b` is `x·(b + 1)`, which needs no copy of `x`.
            Operand::Destination => {
                self.assign_multiple(a, b.abs_diff(-1), self.negative != (b < -1))
            }
        }
    }

    /// `|a|·factor`, with the sign given.
    #[inline(always)]
    fn assign_multiple(&mut self, a: Operand, factor: u64, negative: bool) -> Result {
        let x = a.get(self);
        let Some((size, _)) = Self::short_pair(x, x) else {
            return self.unary(
                a,
                #[inline(always)]
                move |r, a| r.write_multiple(a, factor, negative),
            );
        };
        self.put_quad(negative, small::multiple(size, factor));
        Ok(())
    }

    /// As [`Self::assign_multiple`], for a long `a`.
    #[inline(always)]
    fn write_multiple(&mut self, a: Operand, factor: u64, negative: bool) -> Result {
        self.write(
            [a],
            a.get(self).len() + 1,
            kernel::has_call_free_multiple(),
            #[inline(always)]
            move |out, [a]| {
                out[a.len()] = kernel::multiple(out, a.limbs, factor);
                Written::trimming(out, negative)
            },
        )
    }

    /// `±a·b`, for trimmed limbs.
    #[inline(never)]
    pub(crate) fn set_product_of(&mut self, a: &[u64], b: &[u64], negative: bool) -> Result {
        let (len, (a, b)) = (a.len() + b.len(), slices::by_length(a, b));
        if !mul::is_direct(a.len(), b.len()) || !self.has_room(len) {
            return self.set_long_product(a, b, negative);
        }
        self.write_in_room(len, |out| {
            mul::direct(out, a, b);
            Written { len: len - usize::from(out[len - 1] == 0), negative }
        });
        Ok(())
    }

    #[inline(never)]
    fn set_long_product(&mut self, a: &[u64], b: &[u64], negative: bool) -> Result {
        let _watch = progress::watch(a.len() + b.len())?;
        if !limits::surely_allows(a.len() + b.len()) {
            check_product(a, b)?;
            return self.accept(Self::from_parts(negative, Nat::product(a, b)?));
        }
        self.magnitude.set_product(a, b)?;
        self.set_sign(negative);
        Ok(())
    }

    /// A product cannot be written over its own operand.
    #[inline(never)]
    fn set_product_aside(&mut self, a: Operand, b: Operand, negative: bool) -> Result {
        const MOST_ON_STACK: usize = 512;
        let (a, b) = (&a.get(self).magnitude, &b.get(self).magnitude);
        if a.len() + b.len() > MOST_ON_STACK {
            let mut product = Self::new();
            product.set_long_product(a, b, negative)?;
            *self = product;
            return Ok(());
        }
        let mut scratch = Scratch::<u64, MOST_ON_STACK>::new();
        let product = scratch.take_on_stack(a.len() + b.len());
        mul::mul(product, a, b)?;
        self.set_signed(Signed { limbs: slices::trimmed(product), negative })
    }

    /// `self += a·b`, or `self −= a·b` if `subtract`.
    #[inline(always)]
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self, subtract: bool) -> Result {
        let negative = (a.negative != b.negative) != subtract;
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        match b.magnitude.to_u64() {
            Some(factor) => self.add_multiple(a, factor, negative),
            None => self.add_long_product(&a.magnitude, &b.magnitude, negative),
        }
    }

    /// Adds `|a|·factor`, with the sign given.
    #[inline(always)]
    fn add_multiple(&mut self, a: &Self, factor: u64, negative: bool) -> Result {
        if let Some((sum, size)) = Self::short_pair(self, a)
            && let Ok(size) = u64::try_from(size)
        {
            self.put_short_sum((sum, wide_mul(size, factor)), self.negative, negative);
            return Ok(());
        }
        self.add_long_multiple(&a.magnitude, factor, negative)
    }

    #[inline(never)]
    fn add_long_multiple(&mut self, a: &[u64], factor: u64, negative: bool) -> Result {
        if a.len() > self.len() && !limits::surely_allows(a.len() + 1) {
            return self.add_long_product(a, &[factor], negative);
        }
        let product = Signed { limbs: a, negative };
        self.write_sum_with_product(Operand::Destination.term(self), product, &[factor])
    }

    /// `addend + a·thin`, a row for each limb of `thin`, of which there are one or two.
    ///
    /// The size limit allows the product, or else the addend is as long as `a`.
    #[inline(always)]
    pub(crate) fn write_sum_with_product(
        &mut self,
        addend: Term,
        a: Signed,
        thin: &[u64],
    ) -> Result {
        let (negative, a) = (a.negative, a.limbs);
        let filled = addend.len().max(a.len() + thin.len() - 1);
        self.write(
            [addend],
            filled + thin.len(),
            true,
            #[inline(always)]
            move |out, [addend]| {
                kernel::copy_from(out, addend.limbs, 0);
                slices::clear(&mut out[addend.len()..filled]);
                out[filled..][..thin.len()].fill(0);
                let mut flips = false;
                for (i, &factor) in thin.iter().enumerate() {
                    let (low, high) = out[i..].split_at_mut(a.len());
                    if negative == addend.negative {
                        slices::add_limb(high, kernel::sum_mul_limb::<false>(low, a, factor));
                    } else {
                        flips |=
                            slices::sub_limb(high, kernel::sum_mul_limb::<true>(low, a, factor));
                    }
                }
                if flips {
                    slices::negate(out);
                }
                Written::trimming(out, addend.negative != flips)
            },
        )
    }

    #[inline(never)]
    fn add_long_product(&mut self, a: &[u64], b: &[u64], negative: bool) -> Result {
        let len = a.len() + b.len();
        if !limits::surely_allows(len) && len > self.len() + 2 {
            // The sum cannot cancel much of so long a product.
            check_product(a, &b[1..])?;
        }
        let _watch = progress::watch(len)?;
        let mut scratch = Scratch::<u64, 512>::new();
        let product = scratch.take(len)?;
        mul::mul(product, a, b)?;
        let product = Term { limbs: Source::Other(slices::trimmed(product)), negative };
        self.write_sum(Operand::Destination.term(self), product, false)
    }
}

/// Refuses, before the work, a product that is plainly past the size limit.
#[cold]
fn check_product(a: &[u64], b: &[u64]) -> Result {
    limits::check_log2(slices::log2(a) + slices::log2(b))
}
