//! Numbers with a sign and a whole part.

use core::ops::{Add, Sub};

use super::tables::Constant;
use crate::fixed::Fixed;
use crate::kernel::ARRAY_LIMBS;
use crate::kernel::word::{split, wide_mul};
use crate::nat::arrays::{
    self, borrowing_difference, carrying_sum, high_product, shifted_down, shifted_up,
};
use crate::nat::decimal;

/// `whole + fraction`, where `whole` is in two's complement.
#[derive(Clone, Copy)]
pub struct Number<const N: usize> {
    pub whole: u64,
    pub fraction: [u64; N],
}

impl<const N: usize> Number<N> {
    #[inline(always)]
    pub fn whole(value: i64) -> Self {
        Self { whole: value as u64, fraction: [0; N] }
    }

    /// `|x|` to within 11 units, if it is about from 2^-40 to `2^most`.
    #[inline(always)]
    pub fn size_of(x: &Fixed, most: f64) -> Option<Self> {
        const { assert!(decimal::ESTIMATE_ERROR <= 11) };
        if x.is_zero() || !(-40.0..most).contains(&x.log2_bound()) {
            return None;
        }
        let Some((size, divisor)) =
            x.digits.magnitude.to_u64().zip(decimal::TEN_DIVISORS.get(-x.exponent as usize))
        else {
            let mut limbs = [0; ARRAY_LIMBS + 1];
            decimal::estimate_scaled_down(&mut limbs[..=N], x.limbs(), -x.exponent as u64, N)
                .ok()?;
            return Some(Self { whole: limbs[N], fraction: *limbs.first_chunk()? });
        };
        let (high, low) = split(u128::from(size) << divisor.shift);
        let ((whole, mut rest), mut fraction) = (divisor.step(high, low), [0; N]);
        for limb in fraction.iter_mut().rev() {
            (*limb, rest) = divisor.step(rest, 0);
        }
        Some(Self { whole, fraction })
    }

    /// `constant·factor` to within 2 units, for a factor from 0 to 2^40.
    #[inline(always)]
    pub fn multiple(constant: &Constant, factor: i64) -> Self {
        let ([below @ .., whole], size) = (constant, factor as u64);
        let (guards, fraction) = below.split_last_chunk().expect("a constant is long enough");
        let carry = split(wide_mul(guards[guards.len() - 1], size)).0;
        let (fraction, carry) = arrays::multiple(fraction, size, carry);
        Self { whole: whole * size + carry, fraction }
    }

    /// `constant·x`, to within 10 units.
    #[inline(always)]
    pub fn product(constant: &Constant, x: &[u64; N]) -> Self {
        let factor = Self::multiple(constant, 1);
        let (fraction, whole) = arrays::multiple(x, factor.whole, 0);
        Self { whole, fraction } + high_product(&factor.fraction, x).into()
    }

    /// `x·2^exponent`, rounded down, for an exponent from −64 to 62.
    #[inline(always)]
    pub fn scaled(x: &[u64; N], exponent: i64) -> Self {
        if exponent < 0 {
            return shifted_down(0, x, -exponent as u32).into();
        }
        Self { whole: x[N - 1] >> 1 >> (63 - exponent), fraction: shifted_up(x, exponent as u32) }
    }

    /// For one that is not negative.
    #[inline(always)]
    pub fn halved(self) -> Self {
        Self { whole: self.whole / 2, fraction: shifted_down(self.whole, &self.fraction, 1) }
    }

    /// One unit too small if it is negated.
    #[inline(always)]
    pub fn negated_if(self, negate: bool) -> Self {
        let mask = u64::from(negate).wrapping_neg();
        Self { whole: self.whole ^ mask, fraction: self.fraction.map(|limb| limb ^ mask) }
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        (self.whole as i64) < 0
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.negated_if(self.is_negative())
    }

    #[inline(always)]
    pub fn to_f64(self) -> f64 {
        self.whole as i64 as f64 + arrays::top_as_f64(&self.fraction) / (1u64 << 63) as f64
    }
}

impl<const N: usize> From<[u64; N]> for Number<N> {
    #[inline(always)]
    fn from(fraction: [u64; N]) -> Self {
        Self { whole: 0, fraction }
    }
}

impl<const N: usize> Add for Number<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (fraction, carry) = carrying_sum(self.fraction, &other.fraction);
        Self { whole: self.whole.carrying_add(other.whole, carry).0, fraction }
    }
}

impl<const N: usize> Sub for Number<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        let (fraction, borrow) = borrowing_difference(self.fraction, &other.fraction);
        Self { whole: self.whole.borrowing_sub(other.whole, borrow).0, fraction }
    }
}
