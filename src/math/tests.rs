use num_bigint::BigInt;
use num_traits::Signed;

use super::rational;
use crate::testing::{MODES, Random, fixed, rounded_quotient, ten_to, to_digits, trials, value_of};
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
        ("root", [x, degree]) => r.set_root(x, degree.try_into()?, precision),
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
    let mut random = Random::new(54);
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

        // The first digit that is dropped must be one of the table's.
        let most = beyond.magnitude().to_string().len().saturating_sub(2);
        for (mode, is_most) in MODES.into_iter().flat_map(|mode| [(mode, true), (mode, false)]) {
            if most > 0 {
                let count = if is_most { most } else { random.size(most) } as u64;
                let found = evaluate(name, &arguments, Precision::Digits(count, mode)).unwrap();
                assert_eq!(
                    (value_of(&found.coefficient), found.scale),
                    to_digits(&beyond, &1.into(), scale + 3, count, mode),
                    "{row} {count} {mode:?}"
                );
                let unrounded = Precision::Digits(count, Rounding::Unnecessary);
                assert_eq!(evaluate(name, &arguments, unrounded).err(), Some(Error::Inexact));
            }
        }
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
        ("pow 1000 1.5e1", "1000000000000000000000000000000000000000000000"),
        ("pow 1562500 1.5", "1953125000"),
        ("root -3.375 3", "-1.5"),
        ("root 0.00 7", "0"),
        ("root 12.50 1", "12.5"),
        ("root 997002999000 3", "9990"),
        ("root -1 18446744073709551615", "-1"),
        ("root 1e-1000 500", "0.01"),
        ("root 1e3000 1000", "1000"),
        ("pow 0 0.5", "0"),
    ] {
        assert_eq!(text(call, Precision::Exact), value, "{call}");
        for precision in MODES.into_iter().chain([Rounding::Unnecessary]).flat_map(|mode| {
            let places = (-9..5).map(move |scale| Precision::Places(scale, mode));
            places.chain(
                (1..8).chain([60, 900, 3000]).map(move |count| Precision::Digits(count, mode)),
            )
        }) {
            let mut rounded = Fixed::new();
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

/// Each is a little to one side of a short decimal, as its series shows. Working out all the places
/// up to the digits would take minutes.
#[test]
fn significant_digits_beside_a_boundary_fall_on_the_right_side() {
    let near_one = format!("ln 1.{}1", "0".repeat(499));
    for (call, down, up) in [
        ("sin 1e-9999999", "9.99e-10000000", "1.00e-9999999"),
        ("tan -1e-9999999", "-1.00e-9999999", "-1.01e-9999999"),
        ("asin 2.5e-9999999", "2.50e-9999999", "2.51e-9999999"),
        ("atan 2.5e-9999999", "2.49e-9999999", "2.50e-9999999"),
        ("sinh 9.99e-9999999", "9.99e-9999999", "1.00e-9999998"),
        ("tanh 1.234e-9999999", "1.23e-9999999", "1.24e-9999999"),
        ("atan2 -1e-9999999 8", "-1.24e-10000000", "-1.25e-10000000"),
        ("atan2 1e-9999999 8e-5000000", "1.24e-5000000", "1.25e-5000000"),
        ("sin 1e-2", "9.99e-3", "1.00e-2"),
        ("cos 1e-9999999", "9.99e-1", "1.00e+0"),
        ("cosh 1e-9999999", "1.00e+0", "1.01e+0"),
        ("exp -1e-9999999", "9.99e-1", "1.00e+0"),
        ("tanh -1e9999", "-9.99e-1", "-1.00e+0"),
        ("pow 0.5 1e-9999999", "9.99e-1", "1.00e+0"),
        ("root 0.5 18446744073709551615", "9.99e-1", "1.00e+0"),
        ("root 999.9999999999999999999999999999 3", "9.99e+0", "1.00e+1"),
        (&near_one, "9.99e-501", "1.00e-500"),
    ] {
        let (name, arguments) = call.split_once(' ').unwrap();
        let arguments: Vec<Fixed> = arguments.split(' ').map(|x| x.parse().unwrap()).collect();
        let at =
            |mode| format!("{:e}", evaluate(name, &arguments, Precision::Digits(3, mode)).unwrap());
        assert_eq!([at(Rounding::Down), at(Rounding::Up)], [down, up], "{call}");
    }
    // On both sides of where the cubic term stops mattering: `tan x = x + x³/3 + …`.
    for (exponent, count) in
        (1..40).flat_map(|exponent| (1..=4).map(move |i| (exponent, 2 * exponent - 2 + i)))
    {
        let (x, series) = (fixed(&7.into(), exponent + 1), ten_to(2 * exponent + 2) * 21 + 343);
        let found =
            evaluate("tan", &[x], Precision::Digits(count as u64, Rounding::HalfEven)).unwrap();
        let expected =
            to_digits(&series, &3.into(), 3 * exponent + 3, count as u64, Rounding::HalfEven);
        assert_eq!((value_of(&found.coefficient), found.scale), expected, "{exponent} {count}");
    }
}

/// Each function rises or falls through an exact value, so the side follows from that of the argument.
#[test]
fn long_arguments_beside_an_exact_case_fall_on_the_right_side() {
    // The last is the function's slope: 1 or −1.
    let cases = [
        ("ln", &["1"][..], 0, "0", 1),
        ("log10", &["1000"], 0, "3", 1),
        ("log10", &["0.01"], 0, "-2", 1),
        ("log2", &["1"], 0, "0", 1),
        ("log2", &["0.125"], 0, "-3", 1),
        ("sqrt", &["2.25"], 0, "1.5", 1),
        ("root", &["-3.375", "3"], 0, "-1.5", 1),
        ("root", &["1e100", "100"], 0, "10", 1),
        ("pow", &["1024", "0.1"], 0, "2", 1),
        ("pow", &["6.25", "-0.5"], 0, "0.4", -1),
        ("pow", &["-2", "3"], 0, "-8", 1),
        ("pow", &["1", "0.123456789012345678901234567891"], 0, "1", 1),
        ("pow", &["2", "3"], 1, "8", 1),
        ("pow", &["0.25", "1.5"], 1, "0.125", -1),
    ];
    for (name, arguments, moved, value, slope) in cases {
        for (places, step) in [90, 101, 700, 30_000].into_iter().flat_map(|n| [(n, 1), (n, -1)]) {
            let mut arguments: Vec<Fixed> = arguments.iter().map(|x| x.parse().unwrap()).collect();
            arguments[moved] = nudged(&arguments[moved], step, places);
            let beside = nudged(&value.parse().unwrap(), step * slope, 20);
            for (mode, scale) in MODES.into_iter().flat_map(|mode| [0, 2, 10].map(|s| (mode, s))) {
                let found = evaluate(name, &arguments, Precision::Places(scale, mode)).unwrap();
                assert_eq!(
                    value_of(&found.coefficient),
                    rounded_quotient(&value_of(&beside.coefficient), &ten_to(20 - scale), mode),
                    "{name} {value} {step} {places} {scale} {mode:?}"
                );
            }
        }
    }
}

/// `x + step·10^-places`.
fn nudged(x: &Fixed, step: i64, places: i64) -> Fixed {
    fixed(&(value_of(&x.coefficient) * ten_to(places - x.scale) + step), places)
}

/// A digit far beyond the last place sends an argument the general way, which shares no series with the short one.
#[test]
fn short_arguments_agree_with_long_neighbours() {
    let names = ["exp", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan"];
    let names = names.into_iter().chain(["sinh", "cosh", "tanh", "atan2", "pow"]);
    let (mut random, mut by_series) = (Random::new(56), [0; 4]);
    for name in names.flat_map(|name| trials(40).map(move |_| name)) {
        let scale = random.pick(&[880, 920, 3000, 3000, 9500]);
        let mut short = || {
            let (digits, zeros) = (random.size(9) as i64, random.pick(&[0, 0, 2, 50]));
            let coefficient = 1 + random.below(10usize.pow(digits as u32)) as i64;
            let places = digits + random.below(3) as i64 - i64::from(!name.starts_with("a"));
            let sign =
                if name.starts_with('l') || name == "pow" { 1 } else { random.pick(&[1, -1]) };
            let places = if name == "atan" { places / 2 } else { places };
            fixed(&(ten_to(zeros) * coefficient * sign), places + zeros)
        };
        let mut arguments = vec![short()];
        if ["atan2", "pow"].contains(&name) {
            arguments.push(short());
        }
        let at = |arguments: &[Fixed]| {
            let precision = Precision::Places(scale, Rounding::HalfEven);
            value_of(&evaluate(name, arguments, precision).unwrap().coefficient)
        };
        let (x, bits, found) = (&arguments[0], scale * 10 / 3, at(&arguments));
        let series = [
            rational::exp(x, false, bits),
            rational::ln(x, bits),
            rational::angle(x, &1.into(), bits),
            rational::sin_or_cos(x, true, bits),
        ];
        for (count, ball) in by_series.iter_mut().zip(series) {
            *count += usize::from(ball.unwrap().is_some());
        }
        let call = format!("{name} {arguments:?} {scale}");
        for x in &mut arguments {
            *x = nudged(x, -i64::from(x.coefficient.sign()), 2 * scale + 99);
        }
        assert_eq!(found, at(&arguments), "{call}");
    }
    assert!(by_series.iter().all(|&count| count >= trials(40).count()), "{by_series:?}");
}

/// Across the integer root, the direct ball and Newton's steps.
#[test]
fn roots_agree_with_integer_roots() {
    let mut random = Random::new(55);
    for _ in trials(1500) {
        let (degree, mode) = (random.size(24) as u32, random.pick(&MODES));
        let (mut a, scale) = (random.integer(3), random.size(60) as i64 - 1);
        if random.below(3) == 0 {
            a = a.pow(degree) + random.pick(&[0, 1, -1]);
        }
        let scale = scale * random.pick(&[1, i64::from(degree)]);
        let (count, arguments) = (random.size(800), [fixed(&a, scale), degree.into()]);
        let at = |precision| {
            evaluate("root", &arguments, precision).map(|r| (value_of(&r.coefficient), r.scale))
        };
        if degree % 2 == 0 && a < 0.into() {
            assert_eq!(at(Precision::Places(3, mode)), Err(Error::Domain));
            continue;
        }
        // With a last 1 if it is not exact, a longer root rounds alike.
        let places = count as i64 + scale / i64::from(degree) + 2;
        let radicand = &a * ten_to(places * i64::from(degree) - scale);
        let root = radicand.nth_root(degree);
        let beyond = &root * 10 + (radicand - root.pow(degree)).signum();
        assert_eq!(
            at(Precision::Digits(count as u64, mode)),
            Ok(to_digits(&beyond, &1.into(), places + 1, count as u64, mode))
        );
        let kept = count as i64 - 6;
        let units = rounded_quotient(&beyond, &ten_to(places + 1 - kept), mode);
        assert_eq!(
            at(Precision::Places(kept, mode)),
            Ok((units * ten_to((-kept).max(0)), kept.max(0)))
        );
    }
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
            "root -8 4",
        ],
        places,
        "Domain",
    );
    // Working out the digits first would take minutes.
    refused(
        &["sqrt 2", "pow 3 -1"],
        Precision::Digits(999_999_999, Rounding::Unnecessary),
        "Inexact",
    );
    refused(&["root 8 0"], places, "InvalidArgument");
    refused(&["pi"], Precision::Digits(0, Rounding::Down), "InvalidArgument");
    refused(&["pi", "sqrt 4"], Precision::Digits(1_000_000_001, Rounding::Down), "TooLarge");
    refused(
        &["exp -1e30", "exp -3e9", "exp 3e9", "pow 0.5 1e30", "pow 10 -1e9", "sinh 1e9999"],
        Precision::Digits(5, Rounding::Down),
        "TooLarge",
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
            "root 2 3",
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
