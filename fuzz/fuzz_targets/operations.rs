//! A program of operations on four registers, run on apnum and on num-bigint side by side.

#![no_main]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use apnum::{Fixed, Function, Int, Precision, Rounding, Style};
use num_bigint::BigInt;
use num_integer::Integer;

/// Enough to reach transforms and Newton's division.
const MOST_BITS: u64 = 60_000;

fn ten_to(exponent: u32) -> BigInt {
    BigInt::from(10).pow(exponent)
}

fn decimal(coefficient: &Int, scale: u32) -> Fixed {
    format!("{coefficient}e-{scale}").parse().unwrap()
}

fn digits(x: &Fixed) -> BigInt {
    x.to_string().replace('.', "").parse().unwrap()
}

/// Products and quotients against exact fractions. Functions have no oracle here, so a result must
/// be the start of the same result to more places, and significant digits must agree with places.
fn check_decimals(
    choice: u8,
    [x, y]: [&Int; 2],
    [a, b]: [&BigInt; 2],
    [left, right, places]: [u32; 3],
) {
    use Function::*;
    let (x, y, mut r) = (decimal(x, left), decimal(y, right), Fixed::new());
    let floor = |places: u32| Precision::Places(places.into(), Rounding::Floor);
    r.set_product(&x, &y, floor(places)).unwrap();
    assert_eq!(digits(&r), (a * b * ten_to(places)).div_floor(&ten_to(left + right)));
    if r.set_quotient(&x, &y, floor(places)).is_ok() {
        assert_eq!(digits(&r), (a * ten_to(places + right)).div_floor(&(b * ten_to(left))));
    }

    let is_modest =
        |coefficient: &BigInt, scale: u32| coefficient.bits() <= u64::from(3 * scale + 6);
    let functions = [Exp, Sinh, Cosh, Sqrt, Ln, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan, Tanh];
    let at = |precision: Precision| {
        let mut r = Fixed::new();
        match usize::from(choice % 16) {
            0..3 if !is_modest(a, left) => return None,
            14 if !is_modest(b, right) || a.bits() > 600 => return None,
            14 => r.set_power(&x, &y, precision),
            15 => r.set_atan2(&x, &y, precision),
            3 if right != 0 => r.set_root(&x, right.into(), precision),
            i => r.set_function(functions[i], &x, precision),
        }
        .ok()?;
        Some(r)
    };
    let longer = at(floor(places + 45)).map(|longer| digits(&longer).div_floor(&ten_to(45)));
    assert_eq!(at(floor(places)).map(|value| digits(&value)), longer);
    // Cut to significant digits, a result is what its own scale gives.
    let count = u64::from(places) + 1;
    if let Some(value) = at(Precision::Digits(count, Rounding::Down)).filter(|x| x.scale() > 0) {
        assert_eq!(digits(&value).magnitude().to_string().len() as u64, count);
        assert_eq!(at(Precision::Places(value.scale(), Rounding::Down)), Some(value));
    }
}

libfuzzer_sys::fuzz_target!(|program: &[u8]| {
    let mut ours = [0, 1, -1, 10].map(Int::from);
    let mut theirs = [0, 1, -1, 10].map(BigInt::from);
    for &[operation, registers, low, high] in program.as_chunks().0.iter().take(40) {
        let [target, i, j, k] = [0, 2, 4, 6].map(|shift| usize::from(registers >> shift & 3));
        // The destination keeps its storage, so the operands are copies.
        let copy = |i: usize| {
            let mut copy = Int::new();
            copy.set_sum(&ours[i], &Int::new()).map(|()| copy).unwrap()
        };
        let ((x, y, z), [a, b, c]) =
            ((copy(i), copy(j), copy(k)), [&theirs[i], &theirs[j], &theirs[k]]);
        let (r, count, is_zero) =
            (&mut ours[target], u16::from_le_bytes([low, high]), b.bits() == 0);
        let degree = u32::from(low % 9) + 1;
        let (status, expected) = match operation % 16 {
            0 => (r.set_sum(&x, &y), Some(a + b)),
            1 => (r.set_difference(&x, &y), Some(a - b)),
            2 => (r.set_product(&x, &y), Some(a * b)),
            3 => (r.set_quotient(&x, &y, Rounding::Floor), (!is_zero).then(|| a.div_floor(b))),
            4 => (r.set_remainder(&x, &y, Rounding::Down), (!is_zero).then(|| a % b)),
            5 => (r.set_shifted_left(&x, count.into()), Some(a << count)),
            6 => (r.set_shifted_right(&x, count.into()), Some(a >> count)),
            7 => (r.set_and(&x, &y), Some(a & b)),
            8 => (r.set_xor(&x, &y), Some(a ^ b)),
            9 if a.bits() < 20_000 => (r.set_gcd(&x, &y), Some(a.gcd(b))),
            10 if a.bits() * u64::from(low) < MOST_BITS => {
                (r.set_power(&x, low.into()), Some(a.pow(low.into())))
            }
            11 => (
                r.set_root(&x, degree.into()),
                (degree % 2 == 1 || *a >= BigInt::ZERO).then(|| a.nth_root(degree)),
            ),
            12 if *c >= BigInt::ZERO && c.bits() < 100 && b.bits() < 6000 => {
                let modulus = BigInt::from(b.magnitude().clone());
                (r.set_mod_power(&x, &z, &y), (!is_zero).then(|| a.modpow(c, &modulus)))
            }
            13 if a.bits().max(b.bits()) < 3000 => {
                check_decimals(
                    operation >> 4,
                    [&x, &y],
                    [a, b],
                    [low, high, low.wrapping_mul(high)].map(u32::from),
                );
                continue;
            }
            _ => (r.set_sum(&x, &i64::from(count).into()), Some(a + count)),
        };
        assert_eq!(status.is_ok(), expected.is_some());
        theirs[target] = expected.unwrap_or_else(|| theirs[target].clone());
        assert_eq!(
            r.to_text(16, Style::default()).unwrap().as_str(),
            theirs[target].to_str_radix(16)
        );
        if theirs[target].bits() > MOST_BITS {
            break;
        }
    }
    assert_eq!(ours[0].to_string(), theirs[0].to_string());
});
