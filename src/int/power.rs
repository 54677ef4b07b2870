//! Powers and roots.

use super::{Int, Storage};
use crate::error::{Error, Result};
use crate::host::{as_len, limits};
use crate::nat::{decimal, power, root, slices, square_root};

impl Int {
    /// `x^exponent`, where `0^0` is 1.
    pub fn set_power(&mut self, x: &Self, exponent: u64) -> Result {
        let negative = x.negative && exponent % 2 == 1;
        let most_bits = x.magnitude.bit_length().saturating_mul(exponent);
        if most_bits <= 128 {
            return self
                .set_small(negative, power::wrapping_power(x.magnitude.low_pair(), exponent));
        }
        let most_limbs = as_len(most_bits / 64 + 1);
        if !limits::surely_allows(most_limbs) {
            limits::check_log2(slices::log2(&x.magnitude) * exponent as f64)?;
            // Logarithms cannot tell a power of ten from the nines below it.
            let zeros = (decimal::digit_count(&x.magnitude)? - 1).saturating_mul(exponent);
            limits::check_digits(zeros.saturating_add(1))?;
        }
        self.set_with(most_limbs, negative, |out| power::power(out, &x.magnitude, exponent))
    }

    /// The root of `x` of the given degree, toward zero. A negative `x` needs an odd degree.
    pub fn set_root(&mut self, x: &Self, degree: u64) -> Result {
        if degree == 0 {
            return Err(Error::InvalidArgument);
        }
        if x.negative && degree.is_multiple_of(2) {
            return Err(Error::Domain);
        }
        if let (Some(size), 2) = (slices::to_quad(&x.magnitude), degree) {
            return self.set_small(false, square_root::of_quad(size));
        }
        limits::refuse_early(x.len(), || {
            (x.magnitude.bit_length().saturating_sub(1) / degree) as f64
        })?;
        self.set_with(x.len(), x.negative, |out| root::root(out, &x.magnitude, degree))
    }
}
