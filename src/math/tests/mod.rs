//! The functions as a caller sees them, and the helpers that call them by name.

mod boundaries;
mod refusals;
mod special;
mod values;

use crate::testing::{coefficient_of, fixed, ten_to};
use crate::{Constant, Error, Fixed, Function, Precision};

fn evaluate(name: &str, arguments: &[Fixed], precision: Precision) -> Result<Fixed, Error> {
    use Function::*;
    let mut r = Fixed::from(7);
    let named = |other: &dyn std::fmt::Debug| {
        format!("{other:?}").eq_ignore_ascii_case(&name.replace('_', ""))
    };
    let functions = [Sqrt, Exp, Ln, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh];
    let special = [Expm1, Log1p, Asinh, Acosh, Atanh, Gamma, Lgamma, Erf, Erfc, Zeta];
    let mut functions = functions.into_iter().chain(special);
    let constants = [
        Constant::Pi,
        Constant::E,
        Constant::Phi,
        Constant::Ln2,
        Constant::EulerGamma,
        Constant::Catalan,
    ];
    match (name, arguments) {
        ("pow", [x, y]) => r.set_power(x, y, precision),
        ("hypot", [x, y]) => r.set_hypot(x, y, precision),
        ("atan2", [y, x]) => r.set_atan2(y, x, precision),
        ("root", [x, degree]) => r.set_root(x, degree.try_into()?, precision),
        ("atan_reciprocal", [n]) => r.set_atan_reciprocal(n.digits.to_i64()?, precision),
        (_, [x]) => r.set_function(functions.find(|f| named(f)).unwrap(), x, precision),
        _ => r.set_constant(constants.into_iter().find(|c| named(c)).unwrap(), precision),
    }
    .inspect_err(|_| assert_eq!(r.to_string(), "7"))?;
    Ok(r)
}

/// Evaluates a call such as `pow 4 0.5`.
fn text(call: &str, precision: Precision) -> String {
    let (name, arguments) = call.split_once(' ').unwrap_or((call, ""));
    let arguments: Vec<Fixed> =
        arguments.split_whitespace().map(|text| text.parse().unwrap()).collect();
    evaluate(name, &arguments, precision)
        .map_or_else(|error| format!("{error:?}"), |value| value.to_string())
}

/// `x + step·10^-places`.
fn nudged(x: &Fixed, step: i64, places: i64) -> Fixed {
    fixed(&(coefficient_of(x) * ten_to(places - x.scale) + step), places)
}
