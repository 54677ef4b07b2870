//! Exact fractions. These use the `set_…` methods for long work, as Ctrl-C can stop those.

use apnum::{Error, Fixed, Int, Precision, Rounding};

use crate::operations::made;

/// In lowest terms, with a positive `bottom`.
#[derive(Clone)]
pub struct Fraction {
    pub top: Int,
    pub bottom: Int,
}

fn product(a: &Int, b: &Int) -> Result<Int, Error> {
    made(|r: &mut Int| r.set_product(a, b))
}

impl Fraction {
    fn reduced(top: Int, bottom: Int) -> Result<Self, Error> {
        let common = made(|r: &mut Int| r.set_gcd(&top, &bottom))?;
        let part = |x: &Int| made(|r: &mut Int| r.set_quotient(x, &common, Rounding::Down));
        Ok(Self { top: part(&top)?, bottom: part(&bottom)? })
    }

    pub fn of_decimal(x: &Fixed) -> Result<Self, Error> {
        let x = x.trim();
        Self::reduced(
            x.coefficient()?,
            made(|r: &mut Int| r.set_power(&10.into(), x.scale() as u64))?,
        )
    }

    pub fn is_whole(&self) -> bool {
        self.bottom.bit_length() == 1
    }

    pub fn bits(&self) -> u64 {
        self.top.bit_length() + self.bottom.bit_length()
    }

    pub fn add(&self, other: &Self) -> Result<Self, Error> {
        let (left, right) =
            (product(&self.top, &other.bottom)?, product(&other.top, &self.bottom)?);
        Self::reduced(
            made(|r: &mut Int| r.set_sum(&left, &right))?,
            product(&self.bottom, &other.bottom)?,
        )
    }

    pub fn mul(&self, other: &Self) -> Result<Self, Error> {
        Self::reduced(product(&self.top, &other.top)?, product(&self.bottom, &other.bottom)?)
    }

    pub fn reciprocal(&self) -> Result<Self, Error> {
        if self.top.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let top = if self.top.is_negative() { -&self.bottom } else { self.bottom.clone() };
        Ok(Self { top, bottom: self.top.abs() })
    }

    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        let power = |x: &Int| made(|r: &mut Int| r.set_power(x, exponent));
        Ok(Self { top: power(&self.top)?, bottom: power(&self.bottom)? })
    }

    /// The root, if it is a fraction too.
    pub fn root(&self, degree: u64) -> Result<Option<Self>, Error> {
        let root = |x: &Int| made(|r: &mut Int| r.set_root(x, degree));
        let guess = Self { top: root(&self.top)?, bottom: root(&self.bottom)? };
        let back = guess.pow(degree)?;
        Ok((back.top == self.top && back.bottom == self.bottom).then_some(guess))
    }

    pub fn rounded(&self, precision: Precision) -> Result<Fixed, Error> {
        let (top, bottom) = (self.top.clone().into(), self.bottom.clone().into());
        made(|r: &mut Fixed| r.set_quotient(&top, &bottom, precision))
    }
}

impl<T: Into<Int>> From<T> for Fraction {
    fn from(whole: T) -> Self {
        Self { top: whole.into(), bottom: 1.into() }
    }
}
