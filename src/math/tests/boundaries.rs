//! Results on a rounding boundary, or right beside one.

use super::{evaluate, nudged, text};
use crate::testing::{MODES, coefficient_of, fixed, rounded_quotient, ten_to, to_digits};
use crate::{Fixed, Precision, Rounding};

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
        assert_eq!((coefficient_of(&found), found.scale), expected, "{exponent} {count}");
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
                    coefficient_of(&found),
                    rounded_quotient(&coefficient_of(&beside), &ten_to(20 - scale), mode),
                    "{name} {value} {step} {places} {scale} {mode:?}"
                );
            }
        }
    }
}
