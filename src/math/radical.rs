//! A power whose exponent is a ratio of words, by steps of high order toward a root.
//!
//! The base is raised to the numerator first, which costs little while it is short. What remains is mostly
//! one power of the degree at full precision.

use super::ball::{Ball, ceil_log2, sum_of_errors};
use super::exp::exp_ball;
use super::factored::Factored;
use super::log::ln_of;
use crate::error::Result;
use crate::fixed::Fixed;
use crate::thresholds::Threshold;

/// A ball's error is a double, which has no room for its slack beside a much larger exponent.
const MOST_RADICAND_BITS: f64 = (1u64 << 36) as f64;
/// A step multiplies the precision by this. More terms cost about what they save in earlier steps.
const ORDER: u64 = 4;

/// `|x|^(numerator / degree)`, or its inverse. Neither word is zero.
#[derive(Clone, Copy)]
pub struct Radical<'a> {
    pub x: &'a Fixed,
    pub factored: &'a Factored,
    pub numerator: u64,
    pub degree: u64,
    pub is_inverse: bool,
}

impl Radical<'_> {
    /// Whether [`Self::approximate`] costs less than a logarithm and an exponential, or than the powers of a
    /// square root.
    pub fn repays(self, bits: i64) -> bool {
        match self.degree {
            1 => false,
            2 => bits > 15_000 && self.numerator > 1 && !self.factored.fraction().contains(&None),
            degree => bits > Threshold::RadicalByNewton.bits().max(450 * i64::from(degree.ilog2())),
        }
    }

    /// To `bits` significant bits.
    pub fn approximate(self, bits: i64) -> Result<Ball> {
        if bits <= Threshold::RadicalByNewton.bits() {
            return self.by_logarithm(bits);
        }
        let base_bits = self.x.log2().abs() + 64.0;
        if self.numerator > 1 && base_bits * self.numerator as f64 > MOST_RADICAND_BITS {
            let root = Self { numerator: 1, ..self };
            let root = root.approximate(bits + Ball::power_loss(self.numerator) + 8)?;
            return root.power(self.numerator, bits + 4);
        }
        self.by_steps(&self.radicand(bits + 16)?, bits)
    }

    fn by_logarithm(self, bits: i64) -> Result<Ball> {
        let log = ln_of(self.x, bits + 8 + ceil_log2(self.numerator / self.degree + 1))?;
        let log = log.mul(&Ball::exact(self.numerator))?.div(&Ball::exact(self.degree))?;
        exp_ball(log.negated_if(self.is_inverse), bits)
    }

    /// The result to the power of the degree, as a numerator and a denominator.
    fn radicand(self, bits: i64) -> Result<[Ball; 2]> {
        let of_word = |word: u64| {
            let twos = word.trailing_zeros();
            let odd_power = Ball::exact(word >> twos).power(self.numerator, bits)?;
            odd_power.shifted(i64::from(twos) * self.numerator as i64)
        };
        let [above, below] = match self.factored.fraction() {
            [Some(above), Some(below)] => [of_word(above)?, of_word(below)?],
            _ => {
                let base = Ball::relative(self.x, bits + Ball::power_loss(self.numerator))?.abs();
                [base.power(self.numerator, bits)?, Ball::exact(1)]
            }
        };
        Ok(if self.is_inverse { [below, above] } else { [above, below] })
    }

    /// From any `r`, with `r^degree = (1 + ε)·radicand`, the result is `r·(1 + ε)^(−1/degree)`.
    fn by_steps(self, radicand @ [above, below]: &[Ball; 2], bits: i64) -> Result<Ball> {
        if bits <= Threshold::RadicalByNewton.bits() {
            return self.by_logarithm(bits);
        }
        let rough = self.by_steps(radicand, bits / ORDER as i64 + ceil_log2(self.degree) + 16)?;
        let start = Ball { error: f64::NEG_INFINITY, ..rough };
        let power = start.mul(&Ball::exact(1))?.power(self.degree, bits + 12)?;
        let excess = power.mul(below)?.sub(above)?.div(above)?;
        start.add(&start.mul(&correction(&excess, self.degree)?)?)
    }
}

/// `(1 + ε)^(−1/degree) − 1`, from the terms of the binomial series below `ε^ORDER`, by Horner's rule.
///
/// Each term is at most `|ε|` times the last. So for `|ε| < 1/4`, those left out are below `2·|ε|` times the last.
fn correction(excess: &Ball, degree: u64) -> Result<Ball> {
    let most_excess = sum_of_errors(excess.log2_above(), excess.error);
    if most_excess >= -2.0 {
        return Ok(Ball::UNKNOWN);
    }
    let mut later = Ball::up_to(most_excess + 1.0);
    for k in (1..u128::from(ORDER)).rev() {
        let (above, below) = (1 + (k - 1) * u128::from(degree), k * u128::from(degree));
        let sum = excess.add(&excess.mul(&later)?)?;
        later = sum.mul(&Ball::exact(above))?.div(&Ball::exact(below))?.negated_if(true);
    }
    Ok(later)
}
