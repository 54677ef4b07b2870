//! The traits of num-traits and num-integer.

use num_integer::{Integer, Roots};
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, CheckedSub, Euclid, FromPrimitive, Num, One,
    Pow, Signed, ToPrimitive, Zero,
};

use super::{made, quotient};
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Precision};
use crate::host::progress;
use crate::int::Int;
use crate::rounding::Rounding;
use crate::text::ParseError;

fn checked<T: Default>(set: impl FnOnce(&mut T) -> Result) -> Option<T> {
    let mut value = T::default();
    progress::unreported(|| set(&mut value)).ok().map(|()| value)
}

/// `None` stands for any error.
macro_rules! checked {
    ($Type:ident: $($Trait:ident $method:ident $set:expr,)*) => {$(
        impl $Trait for $Type {
            fn $method(&self, other: &Self) -> Option<Self> {
                checked(|r: &mut Self| $set(r, self, other))
            }
        }
    )*};
}

checked!(Int:
    CheckedAdd checked_add Int::set_sum,
    CheckedSub checked_sub Int::set_difference,
    CheckedMul checked_mul Int::set_product,
    CheckedDiv checked_div |r, a, b| Int::set_quotient(r, a, b, Rounding::Down),
    CheckedRem checked_rem |r, a, b| Int::set_remainder(r, a, b, Rounding::Down),
);
checked!(Fixed:
    CheckedAdd checked_add Fixed::set_sum,
    CheckedSub checked_sub Fixed::set_difference,
    CheckedMul checked_mul |r, a, b| Fixed::set_product(r, a, b, Precision::Exact),
    CheckedDiv checked_div quotient,
    CheckedRem checked_rem Fixed::set_remainder,
);

/// Toward zero.
fn to_machine<T: for<'a> TryFrom<&'a Fixed>>(x: &Fixed) -> Option<T> {
    T::try_from(&x.round(0, Rounding::Down)).ok()
}

#[allow(clippy::disallowed_methods, reason = "the text is short, and this trait may panic")]
fn shortest_decimal(value: f32) -> Option<Fixed> {
    value.to_string().parse().ok()
}

macro_rules! common {
    ($($Type:ident: $to_machine:expr, $from_f64:expr, $from_f32:expr;)*) => {$(
        impl Zero for $Type {
            fn zero() -> Self { Self::new() }
            fn is_zero(&self) -> bool { Self::is_zero(self) }
        }

        impl One for $Type {
            fn one() -> Self { 1.into() }
        }

        impl Signed for $Type {
            fn abs(&self) -> Self { Self::abs(self) }
            fn abs_sub(&self, other: &Self) -> Self { (self - other).max(Self::new()) }
            fn signum(&self) -> Self { (self.cmp(&Self::new()) as i8).into() }
            fn is_positive(&self) -> bool { !Self::is_negative(self) && !Self::is_zero(self) }
            fn is_negative(&self) -> bool { Self::is_negative(self) }
        }

        impl Pow<u32> for $Type {
            type Output = Self;
            fn pow(self, exponent: u32) -> Self { Self::pow(&self, exponent) }
        }

        impl ToPrimitive for $Type {
            fn to_i64(&self) -> Option<i64> { $to_machine(self) }
            fn to_u64(&self) -> Option<u64> { $to_machine(self) }
            fn to_i128(&self) -> Option<i128> { $to_machine(self) }
            fn to_u128(&self) -> Option<u128> { $to_machine(self) }
            /// The nearest, which may be an infinity.
            fn to_f64(&self) -> Option<f64> {
                match Self::to_f64(self) {
                    Err(Error::Overflow) => Some(if Self::is_negative(self) { f64::NEG_INFINITY } else { f64::INFINITY }),
                    other => other.ok(),
                }
            }
        }

        impl FromPrimitive for $Type {
            fn from_i64(value: i64) -> Option<Self> { Some(value.into()) }
            fn from_u64(value: u64) -> Option<Self> { Some(value.into()) }
            fn from_i128(value: i128) -> Option<Self> { Some(value.into()) }
            fn from_u128(value: u128) -> Option<Self> { Some(value.into()) }
            fn from_f64(value: f64) -> Option<Self> { Self::try_from($from_f64(value)).ok() }
            fn from_f32(value: f32) -> Option<Self> { $from_f32(value) }
        }
    )*};
}

common! {
    Int: |x: &Int| x.try_into().ok(), f64::trunc, |x: f32| Int::from_f64(x.into());
    Fixed: to_machine, f64::from, shortest_decimal;
}

impl Num for Int {
    type FromStrRadixErr = ParseError;

    fn from_str_radix(text: &str, base: u32) -> core::result::Result<Self, ParseError> {
        Self::from_str_radix(text, base)
    }
}

impl Num for Fixed {
    type FromStrRadixErr = ParseError;

    /// In a base other than 10, it reads only whole numbers.
    fn from_str_radix(text: &str, base: u32) -> core::result::Result<Self, ParseError> {
        if base == 10 { text.parse() } else { Int::from_str_radix(text, base).map(Self::from) }
    }
}

impl Integer for Int {
    fn div_floor(&self, other: &Self) -> Self {
        made(|r: &mut Self| r.set_quotient(self, other, Rounding::Floor))
    }

    fn mod_floor(&self, other: &Self) -> Self {
        made(|r: &mut Self| r.set_remainder(self, other, Rounding::Floor))
    }

    fn gcd(&self, other: &Self) -> Self {
        made(|r: &mut Self| r.set_gcd(self, other))
    }

    fn lcm(&self, other: &Self) -> Self {
        made(|r: &mut Self| r.set_lcm(self, other))
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        if other.is_zero() { self.is_zero() } else { (self % other).is_zero() }
    }

    fn is_even(&self) -> bool {
        !self.bit(0)
    }

    fn is_odd(&self) -> bool {
        self.bit(0)
    }

    fn div_rem(&self, other: &Self) -> (Self, Self) {
        use crate::int::{Storage, div_rem};
        made(|(q, r): &mut (Self, Self)| div_rem(q, r, self.value(), other.value(), Rounding::Down))
    }
}

impl Roots for Int {
    fn nth_root(&self, degree: u32) -> Self {
        Self::nth_root(self, degree)
    }
}

impl Euclid for Int {
    fn div_euclid(&self, other: &Self) -> Self {
        let rounding = if other.is_negative() { Rounding::Ceiling } else { Rounding::Floor };
        made(|r: &mut Self| r.set_quotient(self, other, rounding))
    }

    fn rem_euclid(&self, other: &Self) -> Self {
        made(|r: &mut Self| r.set_modulo(self, other))
    }
}
