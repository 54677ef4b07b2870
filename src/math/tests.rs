use num_bigint::BigInt;

use crate::testing::{MODES, Random, fixed, rounded_quotient, ten_to, value_of};
use crate::{Constant, Error, Fixed, Function, Precision, Rounding};

fn evaluate(name: &str, arguments: &[Fixed], precision: Precision) -> Result<Fixed, Error> {
    use Function::*;
    let mut r = Fixed::from(7);
    let named = |other: &dyn std::fmt::Debug| format!("{other:?}").eq_ignore_ascii_case(name);
    let functions = [Sqrt, Exp, Ln, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh];
    let constants = [Constant::Pi, Constant::E, Constant::Phi, Constant::Ln2];
    match (name, arguments) {
        ("pow", [x, y]) => r.set_power(x, y, precision),
        ("atan2", [y, x]) => r.set_atan2(y, x, precision),
        ("atan_reciprocal", [n]) => r.set_atan_reciprocal(n.coefficient.to_i64()?, precision),
        (_, [x]) => r.set_function(functions.into_iter().find(|f| named(f)).unwrap(), x, precision),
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

/// `APNUM_TEST_FUNCTIONS` may name a longer table.
#[test]
fn every_mode_agrees_with_mpmath() {
    let longer =
        std::env::var("APNUM_TEST_FUNCTIONS").map(|path| std::fs::read_to_string(path).unwrap());
    let table = longer.as_deref().unwrap_or(include_str!("../../tests/functions.tsv"));
    assert!(table.lines().count() > 1000);
    for row in table.lines().skip(2) {
        let [name, scale, cut, arguments @ ..] = &row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let (scale, arguments): (i64, Vec<_>) =
            (scale.parse().unwrap(), arguments.iter().map(|text| text.parse().unwrap()).collect());
        // A final 1 stands for the digits that were cut off.
        let beyond: BigInt = format!("{cut}1").parse().unwrap();
        for mode in MODES {
            let found = evaluate(name, &arguments, Precision::Places(scale, mode)).unwrap();
            let expected = rounded_quotient(&beyond, &1000.into(), mode) * ten_to((-scale).max(0));
            assert_eq!(
                (value_of(&found.coefficient), found.scale),
                (expected, scale.max(0)),
                "{row} {mode:?}"
            );
        }
        let refused = evaluate(name, &arguments, Precision::Places(scale, Rounding::Unnecessary));
        assert_eq!(refused.err(), Some(Error::Inexact), "{row}");
    }
}

#[test]
fn exact_results_and_ties_are_found_in_every_mode() {
    for (call, value) in [
        ("exp 0.00", "1"),
        ("cos 0", "1"),
        ("cosh 0", "1"),
        ("sin 0", "0"),
        ("tan 0", "0"),
        ("sinh 0", "0"),
        ("tanh 0", "0"),
        ("asin 0", "0"),
        ("atan 0", "0"),
        ("atan2 0 2", "0"),
        ("acos 1.0", "0"),
        ("ln 1.000", "0"),
        ("log10 1000", "3"),
        ("log10 1e-500", "-500"),
        ("log2 0.125", "-3"),
        ("log2 1024.0", "10"),
        ("sqrt 2.25", "1.5"),
        ("sqrt 0.00062500", "0.025"),
        ("sqrt 0.000", "0"),
        ("sqrt 2500", "50"),
        ("pow 4 0.5", "2"),
        ("pow 32 0.6", "8"),
        ("pow 0.25 1.5", "0.125"),
        ("pow 0.09 1.50", "0.027"),
        ("pow 6.25 -0.5", "0.4"),
        ("pow -0.5 3", "-0.125"),
        ("pow -2 -2.0", "0.25"),
        ("pow 1e-100 -0.01", "10"),
        ("pow -1 1e309", "1"),
        ("pow 1 0.123456789012345678901234567891", "1"),
        ("pow 0 0", "1"),
        ("pow 0 0.5", "0"),
    ] {
        assert_eq!(text(call, Precision::Exact), value, "{call}");
        for (scale, mode) in (-2..5).flat_map(|scale| {
            MODES.into_iter().chain([Rounding::Unnecessary]).map(move |mode| (scale, mode))
        }) {
            let (precision, mut rounded) = (Precision::Places(scale, mode), Fixed::new());
            let expected = rounded
                .set_rounded(&value.parse().unwrap(), precision)
                .map(|()| rounded.to_string());
            assert_eq!(
                text(call, precision),
                expected.unwrap_or("Inexact".into()),
                "{call} {precision:?}"
            );
        }
    }
}

#[test]
fn results_beside_a_boundary_fall_on_the_right_side() {
    for (call, down, up) in [
        ("cos 1e-5000", "0.999", "1.000"),
        ("cosh -1e-9999999", "1.000", "1.001"),
        ("exp 1e-9999999", "1.000", "1.001"),
        ("exp -1e-9999999", "0.999", "1.000"),
        ("exp -1e30", "0.000", "0.001"),
        ("exp -1e9999", "0.000", "0.001"),
        ("tanh 1e6", "0.999", "1.000"),
        ("tanh -1e9999", "-0.999", "-1.000"),
        ("sin 1e-5000", "0.000", "0.001"),
        ("tan -1e-9999999", "0.000", "-0.001"),
        ("atan2 -1e-9999999 3", "0.000", "-0.001"),
        ("atan2 1e-9999999 -3", "3.141", "3.142"),
        ("acos 1e-9999999", "1.570", "1.571"),
        ("asin -1", "-1.570", "-1.571"),
        ("acos -1", "3.141", "3.142"),
        ("atan2 0 -1", "3.141", "3.142"),
        ("atan2 -1 0", "-1.570", "-1.571"),
        ("sqrt 1e-9999999", "0.000", "0.001"),
        ("pow 0.5 1e30", "0.000", "0.001"),
        ("pow -3 -999999999999999999999999999", "0.000", "-0.001"),
        ("pow 0.5 1e-9999999", "0.999", "1.000"),
        (&format!("ln 1.{}1", "0".repeat(499)), "0.000", "0.001"),
        (&format!("log10 {}", "9".repeat(500)), "499.999", "500.000"),
        (&format!("pow 2 1.{}1", "0".repeat(499)), "2.000", "2.001"),
    ] {
        let at = |mode| text(call, Precision::Places(3, mode));
        assert_eq!([at(Rounding::Down), at(Rounding::Up)], [down, up], "{call}");
    }
    // The sine is just below its argument, and the tangent just above.
    let at = |call| {
        text(call, Precision::Places(6000, Rounding::Down))
            .trim_start_matches(['0', '.'])
            .to_owned()
    };
    assert_eq!(at("sin 1e-5000"), "9".repeat(1000));
    assert_eq!(at("tan 1e-5000"), format!("1{}", "0".repeat(1000)));
}

#[test]
fn what_has_no_value_or_too_large_a_one_is_refused() {
    let refused = |calls: &[&str], precision, error| {
        calls.iter().for_each(|call| assert_eq!(text(call, precision), error, "{call}"))
    };
    let places = Precision::Places(10, Rounding::Down);
    refused(
        &[
            "sqrt -1",
            "ln 0",
            "log2 -2",
            "log10 0",
            "asin 1.0000001",
            "acos -2",
            "atan2 0 0",
            "pow -8 0.5",
        ],
        places,
        "Domain",
    );
    refused(&["pow 0 -1", "atan_reciprocal 0"], places, "DivisionByZero");
    refused(
        &[
            "exp 1e10",
            "exp 1e9999",
            "sinh -1e30",
            "cosh 1e10",
            "pow 2 1e10",
            "pow 0.5 -1e309",
            "pow 1.0000001 1e17",
        ],
        places,
        "TooLarge",
    );
    refused(
        &[
            "pow 0.5 1e10",
            "pow 0.3 1e30",
            "pow 0.5 1e30",
            "pow 2 -1e30",
            "pow 1.0000001 1000000000",
        ],
        Precision::Exact,
        "TooLarge",
    );
    refused(
        &[
            "pi",
            "sqrt 2",
            "sqrt 0.4",
            "exp -1e30",
            "cos 1e-99",
            "pow 3 -1",
            "pow 2 0.5",
            "log2 10",
            "log10 0.2",
        ],
        Precision::Exact,
        "Inexact",
    );
    refused(&["pi", "e", "sqrt 200"], Precision::Places(1_000_000_000, Rounding::Down), "TooLarge");
}

#[test]
fn a_long_argument_with_a_short_result() {
    let third = [fixed(&(ten_to(200_000) / 3), 200_000)];
    for (name, value) in [
        ("exp", "1.3956124250"),
        ("ln", "-1.0986122886"),
        ("sin", "0.3271946967"),
        ("sqrt", "0.5773502691"),
    ] {
        assert_eq!(
            evaluate(name, &third, Precision::Places(10, Rounding::Down)).unwrap().to_string(),
            value
        );
    }
}

/// At these precisions the bit-burst method, recursive guesses and threads all take part.
#[test]
fn identities_hold_at_high_precision() {
    crate::set_threads(2);
    let mut random = Random::new(33);
    for scale in [7000, 26_000, 70_000] {
        let precision = Precision::Places(scale, Rounding::HalfEven);
        let f = |name: &str, x: Fixed| evaluate(name, &[x], precision).unwrap();
        let assert_close = |a: BigInt, b: BigInt, units: u32| {
            assert!((a - b).magnitude() <= &units.into(), "{scale}")
        };
        let x = BigInt::from(crate::testing::big(&random.limbs(scale as usize / 19)))
            % ten_to(scale - 1)
            + ten_to(scale) * 7 / 10;
        for (function, inverse) in
            [("exp", "ln"), ("tan", "atan"), ("sin", "asin"), ("acos", "cos"), ("ln", "exp")]
        {
            assert_close(
                value_of(&f(inverse, f(function, fixed(&x, scale))).coefficient),
                x.clone(),
                2,
            );
        }
        let digits = |name: &str, arguments: &[Fixed]| {
            value_of(&evaluate(name, arguments, precision).unwrap().coefficient)
        };
        let machin = digits("atan_reciprocal", &[5.into()]) * 16
            - digits("atan_reciprocal", &[239.into()]) * 4;
        assert_close(machin, digits("pi", &[]), 11);
        assert_close(digits("asin", &["0.5".parse().unwrap()]) * 6, digits("pi", &[]), 4);
        assert_eq!(digits("exp", &[1.into()]), digits("e", &[]));
        assert_close(
            digits("ln", &["0.8".parse().unwrap()]) + digits("ln", &["0.625".parse().unwrap()]),
            -digits("ln2", &[]),
            2,
        );
        assert_close(digits("phi", &[]) * 2 - ten_to(scale), (ten_to(2 * scale) * 5u32).sqrt(), 2);
    }
}
