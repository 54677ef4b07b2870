//! The special functions where mpmath's table cannot go: exact values, poles, far arguments and many digits.

use super::{evaluate, nudged, text};
use crate::Rounding::{Ceiling, Down, Floor, HalfEven, Unnecessary, Up};
use crate::testing::{Random, fixed, trials};
use crate::{Fixed, Precision, Style};

#[test]
fn exact_values_need_no_rounding() {
    for (call, expected) in [
        ("gamma 1", "1"),
        ("gamma 2.000", "1"),
        ("gamma 26", "15511210043330985984000000"),
        ("lgamma 1", "0"),
        ("lgamma 2.0", "0"),
        ("zeta 0", "-0.5"),
        ("zeta -2", "0"),
        ("zeta -1e9999", "0"),
        ("hypot -3 4", "5"),
        ("hypot 0 -0.25", "0.25"),
        ("hypot 1 0.02371875", "1.00028125"),
        ("hypot 0 0", "0"),
        ("erf 0", "0"),
        ("erfc 0.0", "1"),
        ("expm1 0", "0"),
        ("log1p 0", "0"),
        ("asinh 0", "0"),
        ("acosh 1.0", "0"),
        ("atanh 0", "0"),
    ] {
        assert_eq!(text(call, Precision::Exact), expected, "{call}");
    }
    // 1000! has 2568 digits, of which the last 249 are zeros.
    let factorial = |digits| text("gamma 1001", Precision::Digits(digits, Unnecessary));
    assert_eq!((factorial(2319).len(), factorial(2318).as_str()), (2568, "Inexact"));
    for call in ["zeta -1", "zeta -99", "gamma 0.5", "hypot 1 1e-9999999", "lgamma 3", "erf 1e99"] {
        assert_eq!(text(call, Precision::Exact), "Inexact", "{call}");
    }
}

#[test]
fn poles_and_what_is_too_large_are_refused() {
    let digits = Precision::Digits(5, Down);
    for call in [
        "gamma 0",
        "gamma -3.00",
        "gamma -1e9999",
        "lgamma 0",
        "lgamma -1",
        "zeta 1.0",
        "log1p -1",
        "log1p -7",
        "acosh 0.999",
        "acosh -2",
        "atanh 1",
        "atanh -1.5",
    ] {
        assert_eq!(text(call, digits), "Domain", "{call}");
    }
    for call in [
        "gamma 2e8",
        "gamma 1e9999",
        "gamma -200000000.5",
        "zeta -200000001",
        "expm1 3e9",
        "erfc 50000",
        "erfc 1e9999",
    ] {
        assert_eq!(text(call, digits), "TooLarge", "{call}");
    }
}

/// No precision could tell most of these from a simpler value, and the others have no time for their zeros.
#[test]
fn far_arguments_are_answered_at_once() {
    let beside = |whole: i64, step: i64| nudged(&whole.into(), step, 100_000).to_string();
    for (call, below, above) in [
        ("expm1 1e-9999999".into(), "1e-9999999", "1.01e-9999999"),
        ("expm1 -1e-9999999".into(), "-1e-9999999", "-9.99e-10000000"),
        ("expm1 -1e9999999".into(), "-1", "-0.999"),
        ("log1p 1e-9999999".into(), "9.99e-10000000", "1e-9999999"),
        ("log1p -1e-9999999".into(), "-1.01e-9999999", "-1e-9999999"),
        ("log1p 1e9999999".into(), "23000000", "23100000"),
        ("asinh -1e-9999999".into(), "-1e-9999999", "-9.99e-10000000"),
        ("asinh 1e9999999".into(), "23000000", "23100000"),
        ("acosh 1e9999999".into(), "23000000", "23100000"),
        (format!("acosh {}", beside(1, 1)), "1.41e-50000", "1.42e-50000"),
        ("atanh 1e-9999999".into(), "1e-9999999", "1.01e-9999999"),
        (format!("atanh {}", beside(1, -1)), "115000", "116000"),
        ("hypot 1e-9999999 -5e9999999".into(), "5e+9999999", "5.01e+9999999"),
        ("erf 1e-9999999".into(), "1.12e-9999999", "1.13e-9999999"),
        ("erf -1e9999999".into(), "-1", "-0.999"),
        ("erfc 1e-9999999".into(), "0.999", "1"),
        ("erfc -1e9999999".into(), "1.99", "2"),
        ("gamma 1e-9999999".into(), "9.99e+9999998", "1e+9999999"),
        ("gamma -1e-9999999".into(), "-1.01e+9999999", "-1e+9999999"),
        (format!("gamma {}", beside(1, 1)), "0.999", "1"),
        (format!("gamma {}", beside(1, -1)), "1", "1.01"),
        (format!("gamma {}", beside(5, -1)), "23.9", "24"),
        (format!("gamma {}", beside(-3, 1)), "-1.67e+99999", "-1.66e+99999"),
        ("lgamma 1e9999999".into(), "2.3e+10000006", "2.31e+10000006"),
        ("lgamma -1e-9999999".into(), "23000000", "23100000"),
        (format!("lgamma {}", beside(1, 1)), "-5.78e-100001", "-5.77e-100001"),
        (format!("lgamma {}", beside(2, 1)), "4.22e-100001", "4.23e-100001"),
        ("zeta 1e9999999".into(), "1", "1.01"),
        ("zeta 1e-9999999".into(), "-0.501", "-0.5"),
        ("zeta -1e-9999999".into(), "-0.5", "-0.499"),
        (format!("zeta {}", beside(1, 1)), "1e+100000", "1.01e+100000"),
        (format!("zeta {}", beside(1, -1)), "-1e+100000", "-9.99e+99999"),
        (format!("zeta {}", beside(-2, 1)), "-3.05e-100002", "-3.04e-100002"),
    ] {
        let (name, arguments): (&str, &str) = str::split_once(&call, ' ').unwrap();
        let arguments: Vec<Fixed> =
            arguments.split(' ').map(|text| text.parse().unwrap()).collect();
        let found = [Floor, Ceiling].map(|mode| {
            let value = evaluate(name, &arguments, Precision::Digits(3, mode)).unwrap();
            value.to_text(Style::GENERAL | Style::TRIM).unwrap().to_string()
        });
        assert_eq!(found, [below, above], "{call:.30}");
    }
    for (call, expected) in
        [("gamma -1000000000000.5", "-0.01"), ("erfc 1e99", "0.01"), ("erf -1e-99", "-0.01")]
    {
        assert_eq!(text(call, Precision::Places(2, Up)), expected, "{call}");
    }
}

/// A short argument takes binary splitting or whole powers, and its long neighbour Bernoulli numbers or exponentials.
/// The last gamma needs more of those numbers than are kept.
#[test]
fn short_arguments_agree_with_long_neighbours() {
    let mut random = Random::new(61);
    let usual = ["gamma", "lgamma", "erf", "erfc", "zeta"]
        .into_iter()
        .flat_map(|name| trials(6).map(move |_| (name, 1000)));
    for (name, digits) in usual.chain([("erfc", 6000), ("gamma", 12_000)]) {
        let places = if name == "zeta" { 0 } else { 2 };
        let x = fixed(
            &((3 + 2 * random.below(if places == 0 { 20 } else { 2000 }) as i64)
                * random.pick(&[1, -1]))
            .into(),
            places,
        );
        let at = |x: Fixed| {
            evaluate(name, &[x], Precision::Digits(digits, HalfEven)).unwrap().to_string()
        };
        assert_eq!(at(nudged(&x, 1, digits as i64 + 50)), at(x.try_clone().unwrap()), "{name} {x}");
    }
}
