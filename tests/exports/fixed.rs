//! What the decimal functions must give, from exact fractions.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use super::handles::{Decimal, Handle, Pointer as P, Value};
use super::int::{divisor, rounded};
use super::{DOMAIN, Failure, OVERFLOW, Random, Row, Words, exports, rows, turn};

exports! {
    ap_fixed_set(P, P); ap_fixed_neg(P, P); ap_fixed_abs(P, P); ap_fixed_trim(P, P);
    ap_fixed_add(P, P, P); ap_fixed_sub(P, P, P); ap_fixed_rem(P, P, P);
    ap_fixed_add_i64(P, P, i64); ap_fixed_mul_i64(P, P, i64); ap_fixed_shift10(P, P, i64);
    ap_fixed_round(P, P, i64, i32); ap_fixed_sqrt(P, P, i64, i32); ap_fixed_root(P, P, u64, i64, i32);
    ap_fixed_mul(P, P, P, i64, i32); ap_fixed_div(P, P, P, i64, i32);
    ap_fixed_div_i64(P, P, i64, i64, i32); ap_fixed_pow_i64(P, P, i64, i64, i32);
    ap_fixed_add_rounded(P, P, P, i64, i32); ap_fixed_sub_rounded(P, P, P, i64, i32);
    ap_fixed_fma(P, P, P, P, i64, i32); ap_fixed_round_to_multiple(P, P, P, i32); ap_fixed_hypot(P, P, P, i64, i32);
    ap_fixed_exponent(P, &mut i64);
    ap_fixed_cmp(P, P, &mut i32); ap_fixed_cmp_i64(P, i64, &mut i32); ap_fixed_to_i64(P, &mut i64, i64, i32);
}

const DIGITS: i64 = i64::MIN;

fn ten_to(exponent: i64) -> BigInt {
    BigInt::from(10).pow(exponent.max(0) as u32)
}

/// The fraction `a / b`, rounded as the words ask.
fn at_scale(a: &BigInt, b: &BigInt, w: Words) -> Result<Decimal, Failure> {
    let units = rounded(&(a * ten_to(w.scale)), &(b * ten_to(-w.scale)), w.mode)?;
    Ok((units * ten_to(-w.scale), w.scale.max(0)))
}

/// Applies `operation` to the coefficients at the larger scale.
fn aligned<T>(a: &Decimal, b: &Decimal, operation: fn(BigInt, BigInt) -> T) -> (T, i64) {
    (operation(&a.0 * ten_to(b.1 - a.1), &b.0 * ten_to(a.1 - b.1)), a.1.max(b.1))
}

/// As a numerator and a denominator.
fn sum(a: &Decimal, b: &Decimal) -> [BigInt; 2] {
    let (sum, scale) = aligned(a, b, |a, b| a + b);
    [sum, ten_to(scale)]
}

fn product(a: &Decimal, b: &Decimal) -> Decimal {
    (&a.0 * &b.0, a.1 + b.1)
}

fn multiple(a: &Decimal, step: &Decimal, w: Words) -> Result<Decimal, Failure> {
    if !step.0.is_positive() {
        return Err(DOMAIN);
    }
    let [a, b] = aligned(a, step, |a, b| [a, b]).0;
    Ok((rounded(&a, &b, w.mode)? * &step.0, step.1))
}

fn trimmed((mut coefficient, mut scale): Decimal) -> Decimal {
    while scale > 0 && (&coefficient % 10u32).is_zero() {
        (coefficient, scale) = (coefficient / 10u32, scale - 1);
    }
    (coefficient, scale)
}

/// A root with more places than the target has, and a last 1 if it is not exact, rounds alike.
fn root(a: &Decimal, degree: u32, w: Words) -> Result<Decimal, Failure> {
    if a.0.is_negative() && degree.is_multiple_of(2) {
        return Err(DOMAIN);
    }
    let places = a.1.max(w.scale) + 1;
    let radicand = &a.0 * ten_to(i64::from(degree) * places - a.1);
    let root = radicand.nth_root(degree);
    at_scale(&(&root * 10u32 + (radicand - root.pow(degree)).signum()), &ten_to(places + 1), w)
}

fn count_of_digits(w: Words) -> i64 {
    w.scale.abs().max(1)
}

/// The fraction `a / b`, to as many significant digits as the words ask.
fn to_digits(a: &BigInt, b: &BigInt, w: Words) -> Result<Decimal, Failure> {
    if divisor(b).map(|_| a.is_zero())? {
        return Ok((0.into(), 0));
    }
    let length = |x: &BigInt| x.magnitude().to_string().len() as i64;
    let mut scale = count_of_digits(w) + length(b) - length(a);
    scale -= length(&(a * ten_to(scale) / (b * ten_to(-scale)))) - count_of_digits(w);
    let (units, scale) = at_scale(a, b, Words { scale, ..w })?;
    let has_grown = scale > 0 && length(&units) > count_of_digits(w);
    Ok(if has_grown { (units / 10, scale - 1) } else { (units, scale) })
}

fn exponent(w: Words) -> i64 {
    w.tiny as i64 - 3
}

fn power(a: &Decimal, w: Words) -> Result<Decimal, Failure> {
    let [top, bottom] =
        [&a.0, &ten_to(a.1)].map(|part| part.pow(exponent(w).unsigned_abs() as u32));
    if exponent(w) < 0 { at_scale(&bottom, &top, w) } else { at_scale(&top, &bottom, w) }
}

#[allow(unused_variables)] // Few rows use every operand.
pub fn rows() -> Vec<Row<Decimal>> {
    rows! {
        r a b w;
        1000: ap_fixed_set(r, a) => a.clone();
        1000: ap_fixed_neg(r, a) => (-&a.0, a.1);
        1000: ap_fixed_abs(r, a) => (a.0.abs(), a.1);
        1000: ap_fixed_mul_i64(r, a, w.signed) => (&a.0 * w.signed, a.1);
        50: ap_fixed_add(r, a, b) => aligned(a, b, |a, b| a + b);
        50: ap_fixed_sub(r, a, b) => aligned(a, b, |a, b| a - b);
        50: ap_fixed_add_i64(r, a, w.signed) => (&a.0 + ten_to(a.1) * w.signed, a.1);
        0: ap_fixed_shift10(r, a, w.scale) => (&a.0 * ten_to(w.scale - a.1), (a.1 - w.scale).max(0));
        0: ap_fixed_trim(r, a) => trimmed(a.clone());
        0: ap_fixed_rem(r, a, b) => divisor(&b.0).map(|_| aligned(a, b, |a, b| a % b))?;
        30: ap_fixed_round(r, a, w.scale, w.mode) => at_scale(&a.0, &ten_to(a.1), w)?;
        20: ap_fixed_mul(r, a, b, w.scale, w.mode) => at_scale(&(&a.0 * &b.0), &ten_to(a.1 + b.1), w)?;
        20: ap_fixed_div(r, a, b, w.scale, w.mode) => at_scale(&(&a.0 * ten_to(b.1)), &(&b.0 * ten_to(a.1)), w)?;
        30: ap_fixed_div_i64(r, a, w.signed, w.scale, w.mode) => at_scale(&a.0, &(ten_to(a.1) * w.signed), w)?;
        0: ap_fixed_sqrt(r, a, w.scale, w.mode) => root(a, 2, w)?;
        0: ap_fixed_root(r, a, w.tiny + 1, w.scale, w.mode) => root(a, w.tiny as u32 + 1, w)?;
        0: ap_fixed_round(r, a, DIGITS + count_of_digits(w), w.mode) => to_digits(&a.0, &ten_to(a.1), w)?;
        0: ap_fixed_mul(r, a, b, DIGITS + count_of_digits(w), w.mode) => to_digits(&(&a.0 * &b.0), &ten_to(a.1 + b.1), w)?;
        0: ap_fixed_div(r, a, b, DIGITS + count_of_digits(w), w.mode) => to_digits(&(&a.0 * ten_to(b.1)), &(&b.0 * ten_to(a.1)), w)?;
        0: ap_fixed_div_i64(r, a, w.signed, DIGITS + count_of_digits(w), w.mode) => to_digits(&a.0, &(ten_to(a.1) * w.signed), w)?;
        0: ap_fixed_add_rounded(r, a, b, w.scale, w.mode) => { let [top, bottom] = sum(a, b); at_scale(&top, &bottom, w)? };
        0: ap_fixed_add_rounded(r, a, b, i64::MAX, w.mode) => aligned(a, b, |a, b| a + b);
        0: ap_fixed_sub_rounded(r, a, b, DIGITS + count_of_digits(w), w.mode) => { let [top, bottom] = sum(a, &(-&b.0, b.1)); to_digits(&top, &bottom, w)? };
        0: ap_fixed_fma(r, a, b, a, w.scale, w.mode) => { let [top, bottom] = sum(&product(a, b), a); at_scale(&top, &bottom, w)? };
        0: ap_fixed_hypot(r, a, b, w.scale, w.mode) => root(&aligned(&product(a, a), &product(b, b), |a, b| a + b), 2, w)?;
        0: ap_fixed_round_to_multiple(r, a, b, w.mode) => multiple(a, b, w)?;
        0: ap_fixed_pow_i64(r, a, exponent(w), w.scale, w.mode) => power(a, w)?;
    }
}

#[test]
fn comparisons_and_machine_integers() {
    let (_turn, mut random) = (turn(), Random::new(6));
    for _ in 0..20_000 {
        let most = random.pick(&[1, 1, 2, 4, 20]);
        let ([_, mut a, b], w) = (Decimal::draw(&mut random, most), random.words(1));
        if w.tiny < 3 {
            a.0 = ten_to(a.1) * w.signed + w.tiny - 1u32;
        }
        let (x, y, mut order, mut units) = (Handle::new(&a, 0), Handle::new(&b, 0), 9, 9);
        let expected = |b: &Decimal| (0, aligned(&a, b, |a, b| a.cmp(&b) as i32).0);
        assert_eq!((ap_fixed_cmp(x.pointer(), y.pointer(), &mut order), order), expected(&b));
        assert_eq!(
            (ap_fixed_cmp_i64(x.pointer(), w.signed, &mut order), order),
            expected(&(w.signed.into(), 0))
        );
        let (mut exponent, length) = (9, a.0.magnitude().to_string().len() as i64);
        let first = if a.0.is_zero() { (DOMAIN, 9) } else { (0, length - 1 - a.1) };
        assert_eq!((ap_fixed_exponent(x.pointer(), &mut exponent), exponent), first);

        for (scale, rounded) in
            [(w.scale, at_scale(&a.0, &ten_to(a.1), w)), (i64::MAX, Ok(trimmed(a.clone())))]
        {
            let (before, status) = (units, ap_fixed_to_i64(x.pointer(), &mut units, scale, w.mode));
            match rounded.and_then(|(coefficient, _)| coefficient.to_i64().ok_or(OVERFLOW)) {
                Ok(expected) => assert_eq!((status, units), (0, expected)),
                // What is both too long and inexact may be refused as either.
                Err(failure) => assert!([failure, OVERFLOW].contains(&status) && units == before),
            }
        }
    }
}
