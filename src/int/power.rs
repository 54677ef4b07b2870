//! Powers and roots.

use super::Int;
use crate::error::{Error, Result};
use crate::host::{limits, progress};
use crate::nat::{Nat, root, slices};

impl Int {
    /// `x^exponent`, where `0^0` is 1.
    pub fn set_power(&mut self, x: &Self, exponent: u64) -> Result {
        let _watch =
            progress::watch((x.magnitude.bit_length().saturating_mul(exponent) / 64) as usize)?;
        if !x.is_zero() {
            limits::check_log2(slices::log2(&x.magnitude) * exponent as f64)?;
        }
        self.accept(Self::from_parts(
            x.negative && exponent % 2 == 1,
            Nat::power(&x.magnitude, exponent)?,
        ))
    }

    /// The root of `x` of the given degree, toward zero. A negative `x` needs an odd degree.
    #[inline(always)]
    pub fn set_root(&mut self, x: &Self, degree: u64) -> Result {
        let _watch = progress::watch(x.magnitude.len())?;
        match degree {
            0 => Err(Error::InvalidArgument),
            _ if x.negative && degree.is_multiple_of(2) => Err(Error::Domain),
            2 if limits::surely_allows(x.magnitude.len()) => {
                root::square_root(&mut self.magnitude, &x.magnitude)?;
                self.negative = false;
                Ok(())
            }
            _ => {
                limits::check_log2((x.magnitude.bit_length().saturating_sub(1) / degree) as f64)?;
                self.accept(Self::from_parts(x.negative, root::root(&x.magnitude, degree)?))
            }
        }
    }
}
