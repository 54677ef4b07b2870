//! The calculator. `against_mpmath.py` tries its functions on random arguments.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::apnum;
use crate::support::{outcome, scratch_path, succeed};

fn script(name: &str, flags: &str, text: &str) -> (Option<i32>, String, String) {
    std::fs::write(scratch_path(name), text).unwrap();
    outcome(apnum(flags).stdin(std::fs::File::open(scratch_path(name)).unwrap()))
}

/// The long values are mpmath's.
#[test]
fn values() {
    for (text, flags, printed) in [
        ("2^100", "", "1267650600228229401496703205376"),
        (
            "1/3 * 3; 0.1 + 0.2; (8/27)^(2/3) * 9; sqrt(1/9) * 3; 0 * pi; 1 + 1e-40 - 1",
            "--output-scientific",
            "1e+0 3e-1 4e+0 1e+0 0e+0 1e-40",
        ),
        (
            "-2^2; 2^3^2; 2^-1; 3!^2; 2^3!; -3!; 8/4/2; 1-2-3; 2 × −3",
            "",
            "-4 512 0.5 36 64 -6 1 -4 -6",
        ),
        (
            "-7 % 3; 7.5 % -2; mod(-7, 3); round(2.5); round(2/3, 2); floor(-pi); 0xff + 1_000",
            "",
            "-1 1.5 2 2 0.67 -4 1255",
        ),
        ("2/3; sqrt(2)^2", "", "0.666666666666666666666666666667 2.000000000000000000000000000000"),
        ("exp(pi * sqrt(163))", "--scale 24", "262537412640768743.999999999999250072597198"),
        (
            "exp(100000) + 1 - exp(100000); exp(-1e12); sin(pi); 1/8",
            "--scale 2",
            "1.00 0.00 0.00 0.12",
        ),
        (
            "x = pi; y = x * 10^80; x = 0; y % 1 # far digits",
            "--digits 8 --round down",
            "0.86280348",
        ),
        (
            "cos(1e-5000) - 1; 9^9^9; (10^8)!",
            "--digits 5 --output-scientific",
            "-5.0000e-10001 4.2812e+369693099 1.6172e+756570556",
        ),
        ("exp(-100)", "--output-scientific", "3.7200759760208359630e-44"),
        (
            "zeta(-pi); gamma(1.46163214496836 + sin(pi)); atan2(-pi, -e)",
            "--digits 10",
            "0.007443040478 0.8856031944 -2.284080867",
        ),
        (
            "-1234567.5",
            "--output-grouped --output-accounting --output-decimal-comma",
            "(1.234.567,5)",
        ),
        ("2^16 - 1", "--output-base 16", "ffff"),
        ("round(2.665, 2); round(-2.5)", "--round half-up", "2.67 -3"),
        ("pi", "--scale 4", "3.1416"),
    ] {
        assert_eq!(
            succeed(apnum(flags).arg(text)).replace('\n', " ").trim_end(),
            printed,
            "{text}"
        );
    }
}

#[test]
fn every_operation_of_the_commands_is_a_function() {
    for (kind, names, operands) in [
        (
            "int",
            "not factorial fibonacci lucas primorial is-prime next-prime previous-prime is-square is-perfect-power",
            "9",
        ),
        (
            "int",
            "mod gcd lcm mod-inverse binomial multifactorial jacobi and or xor shl shr",
            "11 4",
        ),
        ("int", "mod-pow", "3 5 7"),
        (
            "float",
            "neg abs reciprocal sqrt exp expm1 ln log1p log2 log10 sin cos tan asin acos atan",
            "0.3",
        ),
        ("float", "sinh cosh tanh asinh atanh gamma lgamma erf erfc zeta", "0.3"),
        ("float", "acosh", "2"),
        ("float", "add sub mul div rem pow root hypot atan2", "7.1 3"),
        ("float", "fma", "1.5 2 3"),
    ] {
        for name in names.split(' ') {
            let flags = if kind == "int" { "" } else { "--scale 25 --round half-even" };
            let call = format!("{}({})", name.replace('-', "_"), operands.replace(' ', ","));
            assert_eq!(
                succeed(apnum(flags).arg(&call)),
                succeed(&mut apnum(&format!("{kind} {name} {operands} {flags}"))),
                "{call}"
            );
        }
    }
}

#[test]
fn an_error_shows_its_place_and_what_is_known() {
    let (deep, long) = ("(".repeat(201) + "1", "1+".repeat(5_000_001));
    for (text, flags, column, cause) in [
        ("1 + 2/(3 - 3)", "", 6, "division by zero"),
        ("é = 1; sqrt(-é)", "", 8, "domain"),
        ("2 * (3", "", 7, "expected an operator or ')', but found the end"),
        ("1,000 + 1", "", 2, "expected an operator"),
        ("2pi", "", 1, "not a number"),
        ("1 + y", "", 5, "unknown name 'y'"),
        ("log(100)", "", 1, "ln, log2 or log10"),
        ("gcd(4)", "", 1, "takes 2 arguments"),
        ("e = 3", "", 1, "is a constant"),
        ("5!!", "", 3, "multifactorial"),
        ("200 * 10% - 5", "", 9, "percentage"),
        ("100+10%-5", "", 7, "percentage"),
        ("scale = 2", "", 1, "use --scale"),
        ("gamma(1e4 + pi) - gamma(1e4 + pi)", "", 1, "3030 digits do not settle"),
        ("2.5!", "", 4, "whole numbers"),
        ("(-8)^(1/3)", "", 5, "domain"),
        ("(-1)^(exp(200) * 2)", "", 5, "domain"),
        ("sin(pi)", "--digits 1", 1, "within 1e-9998 of 0"),
        ("sqrt(2)^2", "--round down", 1, "within 1e-10027 of 2"),
        ("sqrt(2)^2", "--round unnecessary", 1, "do not settle"),
        ("sqrt(2)", "--round unnecessary", 1, "not exact"),
        ("floor(sqrt(2)^2)", "", 1, "between 1 and 2"),
        ("1/sin(pi)", "", 2, "do not tell whether the divisor is zero"),
        ("gamma(sqrt(2)^2 - 3)", "", 1, "pole"),
        ("atan2(sin(pi), -1)", "", 1, "the angle jumps"),
        (&deep, "", 202, "more than 200 deep"),
        (&long, "", 1, "more than 10000000 bytes"),
    ] {
        let (code, printed, message) = script("faulty", flags, &format!("7\r\n\n{text}\n8\n"));
        let place = format!("apnum: standard input:3:{column}: ");
        assert!(
            code == Some(1)
                && printed.lines().count() == 1
                && message.starts_with(&place)
                && message.contains(cause),
            "{cause}: {message}"
        );
    }
    let (code, printed, note) = script("faulty", "", "sin(pi)");
    assert!(
        code == Some(0)
            && printed == format!("0.{:030}\n", 0)
            && note.contains("within 1e-10027 of 0"),
        "{note}"
    );
}

/// The map loses a bit at each step, and its exact fractions double in length.
#[test]
fn long_chains_of_definitions() {
    let chaos = format!("\u{feff}x = 0.3\n{}x\nquit\n1/0", "x = 4 * x * (1 - x)\n".repeat(200));
    assert_eq!(
        script("chain", "--digits 12", &chaos),
        (Some(0), "0.876275708903\n".into(), "".into())
    );
    let steps = format!(
        "x = pi\n{}(x - pi) * 10^50\n{}1",
        "x = x + 1\n".repeat(20_000),
        "1 + ".repeat(100_000)
    );
    assert_eq!(
        script("chain", "--digits 6 --output-scientific", &steps).1,
        "2.00000e+54\n1.00001e+5\n"
    );
}

/// Some text, and its value as a fraction that is not reduced.
fn random_expression(
    next: &mut impl FnMut(u64) -> u64,
    depth: u64,
) -> Option<(String, BigInt, BigInt)> {
    if depth == 0 {
        let (length, places) = (next(19) as u32 + 1, next(4) as u32);
        let digits = next(10u64.pow(length));
        return Some((format!("{digits}e-{places}"), digits.into(), 10u32.pow(places).into()));
    }
    let ((left, a, b), other_depth) = (random_expression(next, depth - 1)?, next(depth));
    let (right, c, d) = random_expression(next, other_depth)?;
    let (text, top, bottom) = match next(7) {
        0 => (format!("({left} + {right})"), a * &d + c * &b, b * d),
        1 => (format!("({left} - {right})"), a * &d - c * &b, b * d),
        2 => (format!("({left} * -{right})"), -a * c, b * d),
        3 => (format!("({left} / {right})"), a * d, b * c),
        4 if !c.is_zero() => (format!("({left} % {right})"), (a * &d) % (c * &b), b * d),
        5 => (format!("({left}^-2)"), b.pow(2), a.pow(2)),
        // By way of a range.
        _ => (format!("(sqrt(2) * ({left} + 1/7) / sqrt(2))"), a * 7 + &b, b * 7),
    };
    (!bottom.is_zero()).then(|| (text, top * bottom.signum(), bottom.abs()))
}

#[test]
fn random_expressions_agree_with_exact_fractions() {
    let mut state = 1u64;
    let mut next = |bound: u64| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        ((u128::from(state) * u128::from(bound)) >> 64) as u64
    };
    let cases: Vec<_> =
        (0..1500).filter_map(|trial| random_expression(&mut next, trial % 5 + 1)).collect();
    // A range cannot tell on which side of a boundary it ends.
    let cases = cases.iter().filter(|(text, ..)| !text.contains("sqrt") || !text.contains('%'));
    let (mut text, mut expected) = (String::new(), Vec::new());
    for (expression, top, bottom) in cases {
        let (units, rest) = (top * BigInt::from(10).pow(40)).div_mod_floor(bottom);
        if !rest.is_zero() || !expression.contains("sqrt") {
            text += &format!("{expression}\n");
            expected.push(units);
        }
    }
    let (_, printed, message) = script("random", "--scale 40 --round floor", &text);
    let found: Vec<BigInt> =
        printed.lines().map(|line| line.replace('.', "").parse().unwrap()).collect();
    assert!(found == expected && found.len() > 1000, "{message}");
}
