//! Factorials, binomial coefficients and Fibonacci numbers.

use core::f64::consts::{LN_2, LOG2_E, TAU};

use super::{Int, allows_short};
use crate::error::Result;
use crate::host::{apart, as_len, limits};
use crate::nat::sequences::{binomial, factorial, fibonacci};

impl Int {
    /// `n!`.
    #[inline]
    pub fn set_factorial(&mut self, n: u64) -> Result {
        #[inline(never)]
        fn general(result: &mut Int, n: u64) -> Result {
            let most_limbs = factorial::most_limbs(n);
            if !limits::surely_allows(most_limbs) {
                // Stirling's formula is just below the truth.
                let size = n as f64;
                limits::check_log2(size * (size.log2() - LOG2_E) + (TAU * size).log2() / 2.0)?;
            }
            result.set_with(most_limbs, false, |out| factorial::factorial(out, n))
        }
        match factorial::small(n) {
            Some(value) => self.set_small(false, value),
            None => general(self, n),
        }
    }

    /// The number of ways to choose `k` of `n`, which is 0 if `k > n`.
    #[inline]
    pub fn set_binomial(&mut self, n: u64, k: u64) -> Result {
        fn general(result: &mut Int, n: u64, k: u64) -> Result {
            if let Some(value) = binomial::small(n, k) {
                return result.set_small(false, value);
            }
            let most_limbs = as_len(k.min(n / 64 + 1));
            if !limits::surely_allows(most_limbs) && k > 0 {
                // The entropy bound.
                let (chosen, rest) = (k as f64, (n - k) as f64);
                limits::check_log2(
                    (chosen * (rest / chosen).ln_1p() + rest * (chosen / rest).ln_1p()) / LN_2
                        - (8.0 * chosen).log2() / 2.0,
                )?;
            }
            result.set_with(most_limbs.max(1), false, |out| binomial::binomial(out, n, k))
        }
        let Some(rest) = n.checked_sub(k) else { return self.set_small(false, 0) };
        match binomial::one_limb(n, k).filter(|_| allows_short()) {
            Some(value) => self.put_small(false, value.into()),
            None => return apart(self, n, k.min(rest), general),
        }
        Ok(())
    }

    /// The `n`th Fibonacci number, counting from `F(0) = 0`.
    #[inline]
    pub fn set_fibonacci(&mut self, n: u64) -> Result {
        #[inline(never)]
        fn general(result: &mut Int, n: u64) -> Result {
            let most_limbs = fibonacci::most_limbs(n);
            if !limits::surely_allows(most_limbs) {
                // log2 of the golden ratio, rounded down.
                limits::check_log2(n as f64 * 0.694_241_913_6 - 2.0)?;
            }
            result.set_with(most_limbs, false, |out| fibonacci::fibonacci(out, n))
        }
        match fibonacci::small(n) {
            Some(value) => self.set_small(false, value),
            None => general(self, n),
        }
    }
}
