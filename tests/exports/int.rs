//! What the integer functions must give.

use std::cmp::Ordering;
use std::ptr::null_mut;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::handles::{Handle, Pointer as P, Value};
use super::{DIVISION_BY_ZERO, DOMAIN, Failure, INEXACT, Random, Row, exports, turn};

exports! {
    ap_int_set(P, P); ap_int_neg(P, P); ap_int_abs(P, P); ap_int_not(P, P); ap_int_sqrt(P, P);
    ap_int_add(P, P, P); ap_int_sub(P, P, P); ap_int_mul(P, P, P);
    ap_int_add_mul(P, P, P); ap_int_sub_mul(P, P, P);
    ap_int_div(P, P, P); ap_int_rem(P, P, P); ap_int_mod(P, P, P); ap_int_div_rem(P, P, P, P, i32);
    ap_int_add_i64(P, P, i64); ap_int_mul_i64(P, P, i64); ap_int_add_mul_i64(P, P, i64);
    ap_int_div_i64(P, *mut i64, P, i64);
    ap_int_and(P, P, P); ap_int_or(P, P, P); ap_int_xor(P, P, P);
    ap_int_shl(P, P, u64); ap_int_shr(P, P, u64); ap_int_set_bit(P, P, u64, i32);
    ap_int_pow(P, P, u64); ap_int_root(P, P, u64);
    ap_int_gcd(P, P, P); ap_int_lcm(P, P, P); ap_int_mod_inverse(P, P, P);
    ap_int_factorial(P, u64); ap_int_set_f64(P, f64); ap_int_to_f64(P, &mut f64);
    ap_int_cmp(P, P, &mut i32);
    ap_int_cmp_abs(P, P, &mut i32); ap_int_test_bit(P, u64, &mut i32); ap_int_jacobi(P, P, &mut i32);
    ap_int_count_ones(P, &mut u64); ap_int_trailing_zeros(P, &mut u64); ap_int_digits(P, &mut u64);
    ap_int_random_below(P, P, &mut u64);
    ap_int_div_exact(P, P, P); ap_int_div_rem_pow2(P, P, P, u64, i32); ap_int_binomial_of(P, P, u64);
    ap_int_remove_factor(P, *mut u64, P, P); ap_int_primorial(P, u64); ap_int_lucas(P, u64);
    ap_int_multifactorial(P, u64, u64);
}

/// `a / b` in the mode of that number, from its definition.
pub fn rounded(a: &BigInt, b: &BigInt, mode: i32) -> Result<BigInt, Failure> {
    let (down, rest) = divisor(b).map(|b| a.div_rem(b))?;
    let (is_negative, to_half) = (a.sign() != b.sign(), (rest.abs() * 2u32).cmp(&b.abs()));
    let goes_up = !rest.is_zero()
        && match mode {
            0 | 1 => mode == 1,
            2 | 3 => is_negative == (mode == 2),
            4..=6 if to_half == Ordering::Equal => mode == 4 || mode == 6 && down.is_odd(),
            4..=6 => to_half == Ordering::Greater,
            7 => (&down % 5u32).is_zero(),
            _ => return Err(INEXACT),
        };
    Ok(down + i32::from(goes_up) * if is_negative { -1 } else { 1 })
}

pub fn divisor(b: &BigInt) -> Result<&BigInt, Failure> {
    if b.is_zero() { Err(DIVISION_BY_ZERO) } else { Ok(b) }
}

fn root(a: &BigInt, degree: u64) -> Result<BigInt, Failure> {
    if a.is_negative() && degree.is_even() { Err(DOMAIN) } else { Ok(a.nth_root(degree as u32)) }
}

fn two_to(exponent: u64) -> BigInt {
    BigInt::from(1) << exponent
}

pub fn is_prime(n: u64) -> bool {
    n >= 2 && (2..=n.isqrt()).all(|factor| !n.is_multiple_of(factor))
}

pub fn without_factor(a: &BigInt, factor: &BigInt) -> (BigInt, u64) {
    let (mut a, mut count) = (a.clone(), 0);
    while !a.is_zero() && factor.bits() > 1 && (&a % factor).is_zero() {
        (a, count) = (a / factor, count + 1);
    }
    (a, count)
}

fn with_bit(a: &BigInt, index: u64, value: bool) -> BigInt {
    let bit = BigInt::from(1) << index;
    if value { a | bit } else { a & !bit }
}

/// A double of about `count` bits before the point, or after it if `tiny` is 0.
fn double(w: super::Words) -> f64 {
    w.signed as f64 * 2f64.powi((w.count % 950) as i32 * if w.tiny == 0 { -1 } else { 1 } - 70)
}

/// One line for each function: the length to which it is frugal, the call, and its result.
#[macro_export]
macro_rules! rows {
    ($r:ident $a:ident $b:ident $w:ident; $($limbs:literal: $name:ident($($argument:expr),*) => $result:expr;)*) => {
        vec![$(Row {
            name: stringify!($name($($argument),*)),
            frugal_up_to: $limbs,
            call: |[$r, $a, $b], $w| $name($($argument),*),
            expect: |[$r, $a, $b], $w| Ok($result),
        }),*]
    };
}

#[allow(unused_variables)] // Few rows use every operand.
pub fn rows() -> Vec<Row<BigInt>> {
    rows! {
        r a b w;
        2000: ap_int_set(r, a) => a.clone();
        2000: ap_int_neg(r, a) => -a;
        2000: ap_int_abs(r, a) => a.abs();
        2000: ap_int_not(r, a) => !a;
        2000: ap_int_add(r, a, b) => a + b;
        2000: ap_int_sub(r, a, b) => a - b;
        2000: ap_int_add_i64(r, a, w.signed) => a + w.signed;
        2000: ap_int_mul_i64(r, a, w.signed) => a * w.signed;
        2000: ap_int_div_i64(r, null_mut(), a, w.signed) => a / divisor(&w.signed.into())?;
        2000: ap_int_and(r, a, b) => a & b;
        2000: ap_int_or(r, a, b) => a | b;
        2000: ap_int_xor(r, a, b) => a ^ b;
        2000: ap_int_shl(r, a, w.count) => a << w.count;
        2000: ap_int_shr(r, a, w.count) => a >> w.count;
        2000: ap_int_shr(r, a, w.count << 32) => a >> (w.count << 32).min(1 << 20);
        2000: ap_int_set_bit(r, a, w.count, w.mode % 3) => with_bit(a, w.count, w.mode % 3 != 0);
        100: ap_int_mul(r, a, b) => a * b;
        100: ap_int_add_mul(r, a, b) => r + a * b;
        100: ap_int_sub_mul(r, a, b) => r - a * b;
        2000: ap_int_add_mul_i64(r, a, w.signed) => r + a * w.signed;
        55: ap_int_div(r, a, b) => a / divisor(b)?;
        55: ap_int_rem(r, a, b) => a % divisor(b)?;
        55: ap_int_mod(r, a, b) => a.mod_floor(&divisor(b)?.abs());
        55: ap_int_div_rem(r, null_mut(), a, b, w.mode) => rounded(a, b, w.mode)?;
        55: ap_int_div_rem(null_mut(), r, a, b, w.mode) => a - rounded(a, b, w.mode)? * b;
        10: ap_int_pow(r, a, w.tiny) => a.pow(w.tiny as u32);
        55: ap_int_sqrt(r, a) => root(a, 2)?;
        55: ap_int_root(r, a, w.tiny + 1) => root(a, w.tiny + 1)?;
        55: ap_int_gcd(r, a, b) => a.gcd(b);
        55: ap_int_lcm(r, a, b) => a.lcm(b);
        30: ap_int_mod_inverse(r, a, b) => a.mod_floor(&divisor(b)?.abs()).modinv(&b.abs()).ok_or(DOMAIN)?;
        1: ap_int_factorial(r, w.count) => (1..=w.count).map(BigInt::from).product();
        100: ap_int_div_rem_pow2(r, null_mut(), a, w.count, w.mode) => rounded(a, &two_to(w.count), w.mode)?;
        100: ap_int_div_rem_pow2(null_mut(), r, a, w.count, w.mode) => a - (rounded(a, &two_to(w.count), w.mode)? << w.count);
        0: ap_int_binomial_of(r, a, w.tiny) => (0..w.tiny).fold(BigInt::from(1), |c, i| c * (a - i) / (i + 1));
        0: ap_int_remove_factor(r, null_mut(), a, b) => without_factor(a, divisor(b)?).0;
        0: ap_int_primorial(r, w.count) => (2..=w.count).filter(|&n| is_prime(n)).map(BigInt::from).product();
        0: ap_int_lucas(r, w.count) => (0..w.count).fold([2, 1].map(BigInt::from), |[x, y], _| [y.clone(), x + y])[0].clone();
        0: ap_int_multifactorial(r, w.count, w.tiny + 1) => (1..=w.count).rev().step_by(w.tiny as usize + 1).map(BigInt::from).product();
        1: ap_int_set_f64(r, double(w)) => num_traits::FromPrimitive::from_f64(double(w)).unwrap();
    }
}

/// From the prime factors of `m` and Euler's criterion.
fn kronecker(a: &BigInt, m: i64) -> i32 {
    let Some(prime) = (2..=m.abs()).find(|factor| m % factor == 0) else {
        return match m {
            0 => (a.abs() == 1.into()).into(),
            -1 if a.is_negative() => -1,
            _ => 1,
        };
    };
    let symbol = match prime {
        2 => [0, 1, 0, -1, 0, -1, 0, 1][a.mod_floor(&8.into()).to_usize().unwrap()],
        _ => ((a.modpow(&(prime / 2).into(), &prime.into()) + 1u32) % prime).to_i32().unwrap() - 1,
    };
    symbol * kronecker(a, m / prime)
}

#[test]
fn queries_and_both_results_of_a_division() {
    let (_turn, mut random) = (turn(), Random::new(5));
    for _ in 0..20_000 {
        let most = random.pick(&[1, 2, 4, 9, 18, 70]);
        let ([old, a, b], w) = (BigInt::draw(&mut random, most), random.words(most));
        let [x, y, q, r] = [&a, &b, &old, &old].map(|value| Handle::new(value, random.size(9)));
        let (mut answer, mut count, mut rest) = (9, 9, 9);
        assert_eq!(
            (ap_int_cmp(x.pointer(), y.pointer(), &mut answer), answer),
            (0, a.cmp(&b) as i32)
        );
        assert_eq!(
            (ap_int_cmp_abs(x.pointer(), y.pointer(), &mut answer), answer),
            (0, a.abs().cmp(&b.abs()) as i32)
        );
        assert_eq!(
            (ap_int_test_bit(x.pointer(), w.count, &mut answer), answer),
            (0, a.bit(w.count).into())
        );
        assert_eq!(
            (ap_int_count_ones(x.pointer(), &mut count), count),
            (0, a.magnitude().count_ones())
        );
        assert_eq!(
            (ap_int_trailing_zeros(x.pointer(), &mut count), count),
            (0, a.trailing_zeros().unwrap_or(0))
        );
        assert_eq!((ap_int_digits(x.pointer(), &mut count), count), (0, a.digits()));
        let m = w.signed % 300;
        let modulus = Handle::new(&BigInt::from(m), 0);
        assert_eq!(
            (ap_int_jacobi(x.pointer(), modulus.pointer(), &mut answer), answer),
            (0, kronecker(&a, m))
        );
        if ap_int_div_i64(null_mut(), &mut rest, x.pointer(), w.signed) == 0 {
            assert_eq!(BigInt::from(rest), &a % w.signed);
        } else {
            assert_eq!((rest, w.signed), (9, 0));
        }
        // The standard library reads decimal text to the nearest double.
        let (mut found, expected) = (0.0, a.to_string().parse::<f64>().unwrap());
        let status = ap_int_to_f64(x.pointer(), &mut found);
        assert_eq!(
            (status, found),
            if expected.is_finite() { (0, expected) } else { (super::OVERFLOW, 0.0) }
        );

        let [q, r] = random.pick(&[[&q, &r], [&x, &r], [&q, &x], [&x, &y], [&y, &x], [&q, &y]]);
        let before = (q.value(), r.value());
        let status = ap_int_div_rem(q.pointer(), r.pointer(), x.pointer(), y.pointer(), w.mode);
        let expected = match rounded(&a, &b, w.mode) {
            Ok(quotient) => (0, (quotient.clone(), &a - quotient * &b)),
            Err(failure) => (failure, before),
        };
        assert_eq!((status, (q.value(), r.value())), expected, "{a} {b} {w:?}");
    }
}

/// Where the top limbs leave the rounding in doubt.
#[test]
fn quotients_at_and_beside_a_whole_or_a_half() {
    let (_turn, mut random) = (turn(), Random::new(8));
    for trial in 0..4000 {
        let most = if trial % 40 == 0 { 1500 } else { random.pick(&[3, 20, 90]) };
        let (q, b, mode) =
            (random.integer(most), random.integer(most) | BigInt::from(2), trial % 9);
        let [whole, y] = [&(&q * &b), &b].map(|value| Handle::new(value, 0));
        assert_eq!(ap_int_div_exact(whole.pointer(), whole.pointer(), y.pointer()), 0);
        assert_eq!(whole.value(), q);

        let a = &q * &b + &b / 2 * random.pick(&[0, 1]) + random.pick(&[-1, 0, 1]);
        let [x, r] = [&a, &q].map(|value| Handle::new(value, 0));
        let status = ap_int_div_rem(r.pointer(), null_mut(), x.pointer(), y.pointer(), mode);
        assert_eq!(if status == 0 { Ok(r.value()) } else { Err(status) }, rounded(&a, &b, mode));
        assert_eq!(ap_int_div_exact(r.pointer(), x.pointer(), y.pointer()), 0);
        assert!((r.value() * &b - &a).abs() <= b.abs());
    }
}

#[test]
fn powers_of_one_limb() {
    let (_turn, mut random) = (turn(), Random::new(7));
    for _ in 0..5000 {
        let (base, exponent) = (random.integer(1) >> random.size(64), random.size(450) as u32 - 1);
        let x = Handle::new(&base, random.size(9));
        assert_eq!(ap_int_pow(x.pointer(), x.pointer(), exponent.into()), 0);
        assert_eq!(x.value(), base.pow(exponent));
    }
}

#[test]
fn random_numbers_below_a_bound_are_uniform() {
    let (_turn, mut state) = (turn(), 0);
    let result = Handle::new(&BigInt::ZERO, 0);
    for tenth in [BigInt::from(1), BigInt::from(u64::MAX / 9), BigInt::from(7).pow(200)] {
        let (bound, mut counts) = (Handle::new(&(&tenth * 10u32), 0), [0; 10]);
        for _ in 0..10_000 {
            assert_eq!(ap_int_random_below(result.pointer(), bound.pointer(), &mut state), 0);
            counts[(result.value() / &tenth).to_usize().unwrap()] += 1;
        }
        assert!(counts.iter().all(|count| (880..1120).contains(count)), "{counts:?}");
    }
    for bound in [0, -5] {
        let (bound, before) = (Handle::new(&BigInt::from(bound), 0), state);
        assert_eq!(
            (ap_int_random_below(result.pointer(), bound.pointer(), &mut state), state),
            (DOMAIN, before)
        );
    }
}
