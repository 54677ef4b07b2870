//! Factorials, binomial coefficients, Fibonacci numbers and their kin.

use core::f64::consts::{LN_2, LOG2_E, TAU};

use super::{Int, Storage};
use crate::error::{Error, Result};
use crate::host::{Scratch, as_len, limits, progress};
use crate::nat::sequences::{binomial, factorial, fibonacci, others};
use crate::nat::{Nat, div, slices};

/// Of the golden ratio, rounded down.
const LOG2_PHI: f64 = 0.694_241_913_630_617;
/// A little more than the logarithm of `√5`.
const LOG2_ROOT_5: f64 = 1.161;

/// Stirling's formula for `log2 z!`. It is below the truth, by less than `1 / 8z`.
fn stirling(z: f64) -> f64 {
    z * (z.log2() - LOG2_E) + (TAU * z).log2() / 2.0
}

impl Int {
    /// `n!`.
    pub fn set_factorial(&mut self, n: u64) -> Result {
        if let Some(value) = factorial::small(n) {
            return self.set_small(false, value);
        }
        let most_limbs = factorial::most_limbs(n);
        limits::refuse_early(most_limbs, || stirling(n as f64))?;
        self.set_with(most_limbs, false, |out| factorial::factorial(out, n))
    }

    /// The number of ways to choose `k` of `n`, which is 0 if `k > n`.
    pub fn set_binomial(&mut self, n: u64, k: u64) -> Result {
        let Some(k) = n.checked_sub(k).map(|rest| k.min(rest)) else {
            return self.set_small(false, 0);
        };
        if let Some(value) = binomial::small(n, k) {
            return self.set_small(false, value);
        }
        let most_limbs = as_len(k.min(n / 64 + 1));
        limits::refuse_early(most_limbs, || {
            // The entropy bound.
            let (chosen, rest) = (k as f64, (n - k) as f64);
            (chosen * (rest / chosen).ln_1p() + rest * (chosen / rest).ln_1p()) / LN_2
                - (8.0 * chosen).log2() / 2.0
        })?;
        self.set_with(most_limbs, false, |out| binomial::binomial(out, n, k))
    }

    /// The `n`th Fibonacci number, counting from `F(0) = 0`.
    pub fn set_fibonacci(&mut self, n: u64) -> Result {
        if let Some(value) = fibonacci::small(n) {
            return self.set_small(false, value);
        }
        let most_limbs = fibonacci::most_limbs(n);
        limits::refuse_early(most_limbs, || n as f64 * LOG2_PHI - LOG2_ROOT_5)?;
        self.set_with(most_limbs, false, |out| fibonacci::fibonacci(out, n))
    }

    /// The product of the primes up to `n`.
    pub fn set_primorial(&mut self, n: u64) -> Result {
        let most_limbs = others::primorial_limbs(n);
        if !limits::surely_allows(most_limbs) && n >= 1423 {
            // Büthe's bound, which holds up to 10^19.
            limits::check_log2((n as f64 - 1.95 * (n as f64).sqrt()) * LOG2_E)?;
        }
        self.set_with(most_limbs, false, |out| others::primorial(out, n))
    }

    /// `n·(n − step)·(n − 2·step)·…`, while the factors are positive.
    pub fn set_multifactorial(&mut self, n: u64, step: u64) -> Result {
        match step {
            0 => return Err(Error::InvalidArgument),
            1 => return self.set_factorial(n),
            _ => {}
        }
        let (most_limbs, count) = (others::multifactorial_limbs(n, step), n.div_ceil(step) as f64);
        if !limits::surely_allows(most_limbs) && n > 0 {
            // It is `step^count·Γ(n/step + 1) / Γ(least/step)`, and `Γ(z) ≤ 1/z` up to 1.
            let (least, step) = (((n - 1) % step + 1) as f64, step as f64);
            limits::check_log2(
                (count - 1.0) * step.log2() + least.log2() + stirling(n as f64 / step),
            )?;
        }
        self.set_with(most_limbs, false, |out| others::multifactorial(out, n, step))
    }

    /// The `n`th Lucas number, counting from `L(0) = 2`.
    pub fn set_lucas(&mut self, n: u64) -> Result {
        if let Some(value) = fibonacci::small_lucas(n) {
            return self.set_small(false, value);
        }
        let most_limbs = fibonacci::most_limbs(n.saturating_add(2));
        limits::refuse_early(most_limbs, || n as f64 * LOG2_PHI - 1e-9)?;
        self.set_with(most_limbs, false, |out| fibonacci::lucas(out, n))
    }

    /// The binomial coefficient for any `n`. That of `−n` is `(−1)^k` times that of `n + k − 1`.
    pub(crate) fn set_binomial_of(&mut self, n: &Self, k: u64) -> Result {
        if k == 0 {
            return self.set_small(false, 1);
        }
        let (mut top, negative) = (Nat::copy_of(&n.magnitude)?, n.negative && k % 2 == 1);
        if n.negative && k > 1 {
            top.add_assign(&[k - 1])?;
        }
        if let Some(top) = top.to_u64() {
            return self.set_binomial(top, k).map(|()| self.set_sign(negative));
        }
        let k = top.to_u128().map_or(k, |top| (top - u128::from(k)).min(k.into()) as u64);
        if k == 0 {
            return self.set_small(negative, 1);
        }
        // It is `k` factors above `top − k`, over `k!`.
        let (size, count) = (slices::log2(&top), k as f64);
        let least_factor = size + (1.0 - count / size.exp2()).log2();
        limits::check_log2(count * least_factor - stirling(count) - 0.125)?;
        let _watch = progress::watch(as_len(k).saturating_mul(top.len()))?;
        let (mut divisor_room, mut room) = (Scratch::new(), Scratch::new());
        let product = others::falling_product(&top, 0..k)?;
        let even =
            div::exact_quotient(&mut room, &product, factorial::odd_part(&mut divisor_room, k)?)?;
        self.replace(negative, Nat::shifted(even, -(factorial::twos_in(k) as i64))?)
    }
}
