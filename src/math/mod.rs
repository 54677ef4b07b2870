//! Roots, transcendental functions and constants, correctly rounded.
//!
//! A function first settles the arguments whose result is exact, or is too close to 0 or 1 for any
//! precision to tell. For the rest it gives a [`ball::Ball`]: an approximation that carries a
//! proved bound on its error. One loop, in `settle.rs`, raises the precision until the whole ball
//! rounds one way. Before all that, `one_pass` tries a single pass if few digits are wanted.

mod angle;
mod arc_series;
mod ball;
mod bernoulli;
mod boundary;
mod constants;
mod distance;
mod engine;
mod erf;
mod exp;
mod factored;
mod gamma;
mod inverse_hyperbolic;
mod log;
mod one_pass;
mod pow;
mod radical;
mod root;
mod series;
mod settle;
mod short_argument;
mod splitting;
mod sqrt;
#[cfg(test)]
mod tests;
mod trig;
mod zeta;

pub use constants::Constant;

use crate::error::Result;
use crate::fixed::{Fixed, Precision};
use crate::host::progress;

/// A function of one argument. Angles are in radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Function {
    Sqrt,
    Exp,
    Ln,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    /// `e^x − 1`.
    Expm1,
    /// `ln(1 + x)`.
    Log1p,
    Asinh,
    Acosh,
    Atanh,
    Gamma,
    /// `ln |Γ(x)|`.
    Lgamma,
    Erf,
    Erfc,
    /// Riemann's.
    Zeta,
}

impl Fixed {
    /// `function(x)`, correctly rounded.
    #[inline(always)]
    pub fn set_function(&mut self, function: Function, x: &Self, precision: Precision) -> Result {
        let short_cut = match function {
            Function::Sqrt => sqrt::small_root(self, x, precision),
            _ => one_pass::function(self, function, x, precision),
        };
        if let Some(outcome) = short_cut {
            return outcome;
        }
        // These take many products, so a short argument can make a long call.
        let is_slow = matches!(
            function,
            Function::Gamma | Function::Lgamma | Function::Erf | Function::Erfc | Function::Zeta
        );
        let least = if is_slow { progress::WATCHED_LIMBS } else { 0 };
        let _watch = progress::watch(least + x.extent() + precision.extent())?;
        let result = settle::Destination::new(self, precision)?;
        match function {
            Function::Sqrt => sqrt::sqrt(result, x),
            Function::Exp => exp::exp(result, x),
            Function::Ln => log::ln(result, x),
            Function::Log2 => log::log2(result, x),
            Function::Log10 => log::log10(result, x),
            Function::Sin => trig::sin(result, x),
            Function::Cos => trig::cos(result, x),
            Function::Tan => trig::tan(result, x),
            Function::Asin => angle::asin(result, x),
            Function::Acos => angle::acos(result, x),
            Function::Atan => angle::atan(result, x),
            Function::Sinh => exp::sinh(result, x),
            Function::Cosh => exp::cosh(result, x),
            Function::Tanh => exp::tanh(result, x),
            Function::Expm1 => exp::expm1(result, x),
            Function::Log1p => log::log1p(result, x),
            Function::Asinh => inverse_hyperbolic::asinh(result, x),
            Function::Acosh => inverse_hyperbolic::acosh(result, x),
            Function::Atanh => inverse_hyperbolic::atanh(result, x),
            Function::Gamma => gamma::gamma(result, x),
            Function::Lgamma => gamma::lgamma(result, x),
            Function::Erf => erf::erf(result, x),
            Function::Erfc => erf::erfc(result, x),
            Function::Zeta => zeta::zeta(result, x),
        }
    }

    /// `x^y`, correctly rounded. `0^0` is 1, and a negative `x` needs a whole `y`.
    pub fn set_power(&mut self, x: &Self, y: &Self, precision: Precision) -> Result {
        if let Some(exponent) = pow::exact_exponent(x, y) {
            return pow::exact_power(self, x, exponent, precision);
        }
        // Short arguments can ask for a long power.
        let _watch = progress::watch(
            progress::WATCHED_LIMBS + x.extent() + y.extent() + precision.extent(),
        )?;
        pow::pow(settle::Destination::new(self, precision)?, x, y)
    }

    /// The root of `x` of the given degree, correctly rounded. A negative `x` needs an odd degree.
    pub fn set_root(&mut self, x: &Self, degree: u64, precision: Precision) -> Result {
        let _watch = progress::watch(x.extent() + precision.extent())?;
        root::root(settle::Destination::new(self, precision)?, x, degree)
    }

    /// `√(x² + y²)`, correctly rounded.
    pub fn set_hypot(&mut self, x: &Self, y: &Self, precision: Precision) -> Result {
        let _watch = progress::watch(x.extent() + y.extent() + precision.extent())?;
        sqrt::hypot(settle::Destination::new(self, precision)?, x, y)
    }

    /// The angle of the point `(x, y)`, from -π to π, correctly rounded.
    pub fn set_atan2(&mut self, y: &Self, x: &Self, precision: Precision) -> Result {
        if let Some(outcome) = one_pass::atan2(self, y, x, precision) {
            return outcome;
        }
        let _watch = progress::watch(x.extent() + y.extent() + precision.extent())?;
        angle::atan2(settle::Destination::new(self, precision)?, y, x)
    }

    /// `atan(1 / n)`, correctly rounded.
    pub(crate) fn set_atan_reciprocal(&mut self, n: i64, precision: Precision) -> Result {
        let _watch = progress::watch(precision.extent())?;
        angle::atan_reciprocal(settle::Destination::new(self, precision)?, n)
    }

    /// A constant, correctly rounded.
    pub fn set_constant(&mut self, constant: Constant, precision: Precision) -> Result {
        let _watch = progress::watch(precision.extent())?;
        constants::constant(settle::Destination::new(self, precision)?, constant)
    }
}

/// Frees the constants and the tables of function values.
pub fn release_caches() {
    bernoulli::release();
    constants::release();
    engine::release_tables();
}
