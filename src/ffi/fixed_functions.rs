//! `ap_fixed`: powers, functions and constants.

use super::aliasing::out_of_place;
use super::constants::*;
use crate::{Constant, Fixed, Function};

/// `r = x^exponent`, rounded. `0^0` is 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_pow_i64(
    r: *mut Fixed,
    x: *const Fixed,
    exponent: i64,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { ap_fixed_pow(r, x, &Fixed::from(exponent), scale, rounding) }
}

/// `r = x^y`, rounded. `0^0` is 1, and a negative `x` needs a whole `y`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_pow(
    r: *mut Fixed,
    x: *const Fixed,
    y: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x, y], |r, [x, y]| r.set_power(x, y, precision(scale, rounding)?)) }
}

/// `r` = the square root of `x`, rounded. `x` must not be negative.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_sqrt(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        out_of_place(r, [x], |r, [x]| {
            r.set_function(Function::Sqrt, x, precision(scale, rounding)?)
        })
    }
}

/// `r` = the square root of `x^2 + y^2`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_hypot(
    r: *mut Fixed,
    x: *const Fixed,
    y: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x, y], |r, [x, y]| r.set_hypot(x, y, precision(scale, rounding)?)) }
}

/// `r` = the root of `x` of degree `n`, rounded. `n` is at least 1, and odd if `x` is negative.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_root(
    r: *mut Fixed,
    x: *const Fixed,
    n: u64,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_root(x, n, precision(scale, rounding)?)) }
}

/// `r` = `e^x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_exp(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Exp, r, x, scale, rounding) }
}

/// `r = e^x - 1`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_expm1(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Expm1, r, x, scale, rounding) }
}

/// `r` = the natural logarithm of `x`, rounded. `x` must be positive.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_ln(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Ln, r, x, scale, rounding) }
}

/// `r` = the natural logarithm of `1 + x`, rounded. `x` must be above -1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_log1p(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Log1p, r, x, scale, rounding) }
}

/// `r` = the logarithm of `x` to base 2, rounded. `x` must be positive.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_log2(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Log2, r, x, scale, rounding) }
}

/// `r` = the logarithm of `x` to base 10, rounded. `x` must be positive.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_log10(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Log10, r, x, scale, rounding) }
}

/// `r` = the sine of `x` radians, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_sin(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Sin, r, x, scale, rounding) }
}

/// `r` = the cosine of `x` radians, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_cos(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Cos, r, x, scale, rounding) }
}

/// `r` = the tangent of `x` radians, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_tan(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Tan, r, x, scale, rounding) }
}

/// `r` = the angle from -pi/2 to pi/2 whose sine is `x`, rounded. `|x|` must not exceed 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_asin(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Asin, r, x, scale, rounding) }
}

/// `r` = the angle from 0 to pi whose cosine is `x`, rounded. `|x|` must not exceed 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_acos(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Acos, r, x, scale, rounding) }
}

/// `r` = the angle between -pi/2 and pi/2 whose tangent is `x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_atan(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Atan, r, x, scale, rounding) }
}

/// `r` = the hyperbolic sine of `x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_sinh(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Sinh, r, x, scale, rounding) }
}

/// `r` = the hyperbolic cosine of `x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_cosh(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Cosh, r, x, scale, rounding) }
}

/// `r` = the hyperbolic tangent of `x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_tanh(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Tanh, r, x, scale, rounding) }
}

/// `r` = the number whose hyperbolic sine is `x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_asinh(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Asinh, r, x, scale, rounding) }
}

/// `r` = the number from 0 up whose hyperbolic cosine is `x`, rounded. `x` must be at least 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_acosh(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Acosh, r, x, scale, rounding) }
}

/// `r` = the number whose hyperbolic tangent is `x`, rounded. `|x|` must be below 1.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_atanh(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Atanh, r, x, scale, rounding) }
}

/// `r` = the gamma function of `x`, rounded: `(x - 1)!` for a whole `x`. 0 and the negative whole numbers
/// are poles, and give `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_gamma(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Gamma, r, x, scale, rounding) }
}

/// `r` = the natural logarithm of `|gamma(x)|`, rounded. A pole gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_lgamma(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Lgamma, r, x, scale, rounding) }
}

/// `r` = the error function of `x`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_erf(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Erf, r, x, scale, rounding) }
}

/// `r = 1 - erf(x)`, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_erfc(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Erfc, r, x, scale, rounding) }
}

/// `r` = Riemann's zeta function of `x`, rounded. Its pole, 1, gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_zeta(
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { function(Function::Zeta, r, x, scale, rounding) }
}

/// `r` = the angle of the point `(x, y)`, from -pi to pi, rounded. `(0, 0)` gives `AP_ERR_DOMAIN`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_atan2(
    r: *mut Fixed,
    y: *const Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [y, x], |r, [y, x]| r.set_atan2(y, x, precision(scale, rounding)?)) }
}

/// `r = atan(1 / n)`, rounded, where `1 / n` need not be a decimal. An `n` of 0 is a division by zero.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_atan_reciprocal(
    r: *mut Fixed,
    n: i64,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_atan_reciprocal(n, precision(scale, rounding)?)) }
}

/// `r` = pi, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_pi(
    r: *mut Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { constant(Constant::Pi, r, scale, rounding) }
}

/// `r` = e, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_e(r: *mut Fixed, scale: i64, rounding: ap_rounding) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { constant(Constant::E, r, scale, rounding) }
}

/// `r` = the golden ratio, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_phi(
    r: *mut Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { constant(Constant::Phi, r, scale, rounding) }
}

/// `r` = the natural logarithm of 2, rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_ln2(
    r: *mut Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { constant(Constant::Ln2, r, scale, rounding) }
}

/// `r` = Euler's constant, 0.577..., rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_euler_gamma(
    r: *mut Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { constant(Constant::EulerGamma, r, scale, rounding) }
}

/// `r` = Catalan's constant, 0.915..., rounded.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_fixed_catalan(
    r: *mut Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { constant(Constant::Catalan, r, scale, rounding) }
}

/// # Safety
/// Each pointer is NULL or a live handle.
unsafe fn function(
    function: Function,
    r: *mut Fixed,
    x: *const Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the pointers are passed on as they came.
    unsafe {
        out_of_place(r, [x], |r, [x]| r.set_function(function, x, precision(scale, rounding)?))
    }
}

/// # Safety
/// `r` is NULL or a live handle.
unsafe fn constant(
    constant: Constant,
    r: *mut Fixed,
    scale: i64,
    rounding: ap_rounding,
) -> ap_status {
    // SAFETY: the pointer is passed on as it came.
    unsafe { out_of_place(r, [], |r, []| r.set_constant(constant, precision(scale, rounding)?)) }
}
