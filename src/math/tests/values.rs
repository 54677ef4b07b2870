//! Digits, against mpmath, integer roots and identities.

use num_bigint::BigInt;
use num_traits::Signed;

use super::{evaluate, nudged};
use crate::math::short_argument;
use crate::testing::{
    MODES, Random, coefficient_of, fixed, rounded_quotient, ten_to, to_digits, trials,
};
use crate::{Error, Fixed, Precision, Rounding};

/// `APNUM_TEST_FUNCTIONS` may name a longer table.
#[test]
fn every_mode_agrees_with_mpmath() {
    let longer =
        std::env::var("APNUM_TEST_FUNCTIONS").map(|path| std::fs::read_to_string(path).unwrap());
    let table = longer.as_deref().unwrap_or(include_str!("../../../tests/functions.tsv"));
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
                (coefficient_of(&found), found.scale),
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
                    (coefficient_of(&found), found.scale),
                    to_digits(&beyond, &1.into(), scale + 3, count, mode),
                    "{row} {count} {mode:?}"
                );
                let unrounded = Precision::Digits(count, Rounding::Unnecessary);
                assert_eq!(evaluate(name, &arguments, unrounded).err(), Some(Error::Inexact));
            }
        }
    }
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
            coefficient_of(&evaluate(name, arguments, precision).unwrap())
        };
        let (x, bits, found) = (&arguments[0], scale * 10 / 3, at(&arguments));
        let series = [
            short_argument::exp(x, false, bits),
            short_argument::ln(x, bits),
            short_argument::angle(x, &1.into(), bits),
            short_argument::sin_or_cos(x, true, bits),
        ];
        for (count, ball) in by_series.iter_mut().zip(series) {
            *count += usize::from(ball.unwrap().is_some());
        }
        let call = format!("{name} {arguments:?} {scale}");
        for x in &mut arguments {
            *x = nudged(x, -i64::from(x.digits.sign()), 2 * scale + 99);
        }
        assert_eq!(found, at(&arguments), "{call}");
    }
    assert!(by_series.iter().all(|&count| count >= trials(40).count()), "{by_series:?}");
}

/// The more digits, the more ways of splitting a short argument are tried. Which wins depends on the constants
/// at hand.
#[test]
fn short_arguments_at_high_precision_with_and_without_constants() {
    let mut random = Random::new(57);
    for (scale, count) in [(12_000, 24), (45_000, 12), (170_000, 4)] {
        for name in ["ln", "log10", "atan", "atan2"].into_iter().cycle().take(count) {
            let mut short = |sign: i64| {
                let digits = random.size(6) as u32;
                let coefficient = 1 + random.below(10usize.pow(digits)) as i64;
                fixed(&(coefficient * sign).into(), random.below(digits as usize + 2) as i64)
            };
            let mut arguments = vec![short(1)];
            arguments.extend((name == "atan2").then(|| short(-1)));
            let at = |arguments: &[Fixed]| {
                let precision = Precision::Places(scale, Rounding::HalfEven);
                coefficient_of(&evaluate(name, arguments, precision).unwrap())
            };
            let warm = at(&arguments);
            crate::math::constants::release();
            let (cold, call) = (at(&arguments), format!("{name} {arguments:?} {scale}"));
            arguments[0] = nudged(&arguments[0], 1, scale + 99);
            assert!(warm == cold && cold == at(&arguments), "{call}");
        }
    }
}

/// Each has its own best multiple, which lies on either side of some right angles.
#[test]
fn arcsines_of_all_hundredths_agree_with_long_neighbours() {
    for (name, hundredths) in (-100..=100).flat_map(|n: i64| [("asin", n), ("acos", n)]) {
        let at = |x: Fixed| {
            let precision = Precision::Places(3000, Rounding::HalfEven);
            coefficient_of(&evaluate(name, &[x], precision).unwrap())
        };
        let x = fixed(&hundredths.into(), 2);
        let long = nudged(&x, if hundredths > 0 { -1 } else { 1 }, 6100);
        assert!(at(x) == at(long), "{name} {hundredths}");
    }
}

/// Short and long bases, raised first or last, beside the same power by a logarithm.
#[test]
fn fractional_powers_agree_with_long_exponents() {
    let mut random = Random::new(62);
    for trial in trials(300) {
        let count = random.pick(&[290, 320, 1300, 1300, 5000]);
        let (digits, places) = (random.size(18) as i64, random.size(14) as i64);
        let base = match trial % 3 {
            0 => fixed(&(random.integer(1).abs() % ten_to(digits) + 2), digits / 2),
            1 => fixed(&(random.integer(30).abs() + 2), random.below(500) as i64),
            _ => nudged(&1.into(), random.pick(&[1, -1, 77]), digits + 2),
        };
        // Only a base near 1 keeps the power of a large exponent within bounds.
        let whole = if trial % 3 == 2 { digits } else { 1 };
        let numerator = random.integer(1) % ten_to(places + whole) * random.pick(&[1, 5, 125]);
        let exponent = fixed(&numerator, places + 1);
        let at = |exponent: Fixed| {
            let arguments = [base.try_clone().unwrap(), exponent];
            let power = evaluate("pow", &arguments, Precision::Digits(count, Rounding::HalfEven));
            format!("{:e}", power.unwrap())
        };
        let long = nudged(&exponent, 1, count as i64 + 60);
        assert!(at(long) == at(exponent.try_clone().unwrap()), "{base}^{exponent} to {count}");
    }
}

/// On and beside a power of ten, rounding may carry into one more digit.
#[test]
fn short_square_roots_to_significant_digits() {
    let mut random = Random::new(61);
    for trial in trials(20_000) {
        let mut a = random.integer(2).abs();
        if trial % 2 == 0 {
            a = ten_to(random.size(40) as i64) + random.pick(&[0, 1, -1, -9]);
        }
        let (scale, count, mode) =
            (random.below(50) as i64, random.size(42) as u64, random.pick(&MODES));
        let radicand = &a * ten_to(160 - scale);
        let root = radicand.sqrt();
        let beyond = &root * 10 + (radicand - &root * &root).signum();
        let found = evaluate("sqrt", &[fixed(&a, scale)], Precision::Digits(count, mode)).unwrap();
        assert_eq!(
            (coefficient_of(&found), found.scale),
            to_digits(&beyond, &1.into(), 81, count, mode),
            "{a} at {scale}, {count} {mode:?}"
        );
    }
}

/// Across the integer root, the direct ball and the steps.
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
            evaluate("root", &arguments, precision).map(|r| (coefficient_of(&r), r.scale))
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
    crate::set_threads(crate::testing::THREADS);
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
            assert_close(coefficient_of(&f(inverse, f(function, fixed(&x, scale)))), x.clone(), 2);
        }
        let digits = |name: &str, arguments: &[Fixed]| {
            coefficient_of(&evaluate(name, arguments, precision).unwrap())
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
