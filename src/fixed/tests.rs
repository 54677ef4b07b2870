use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use crate::testing::{
    MODES, Random, coefficient_of, fixed, rounded_quotient, ten_to, to_digits, trials, value_of,
};
use crate::{Error, Fixed, Precision, Rounding};

/// A coefficient and a scale.
type Parts = (BigInt, i64);

fn result(
    random: &mut Random,
    operation: impl FnOnce(&mut Fixed) -> Result<(), Error>,
) -> Result<Parts, Error> {
    let mut r = Fixed::at_scale(random.dirty(), 7);
    let parts = |r: &Fixed| (coefficient_of(r), r.scale);
    let before = parts(&r);
    operation(&mut r).map(|()| parts(&r)).inspect_err(|_| assert_eq!(parts(&r), before))
}

/// Often with many factors of 2 and 5, so that exact results and ties are common, and with zeros that are not stored.
fn operand(random: &mut Random) -> (BigInt, i64, Fixed) {
    let most = random.pick(&[1, 1, 2, 30]);
    let mut coefficient = random.integer(most);
    if random.below(2) == 0 {
        coefficient = coefficient % 20
            * BigInt::from(random.pick(&[2, 5, 10])).pow(random.size(20 * most) as u32);
    }
    let scale = random.size(20 * most) as i64 - 1;
    let zeros = if coefficient.is_zero() { 0 } else { random.pick(&[0, 0, 0, 1, 39, 150, 700]) };
    let value = Fixed { exponent: zeros - scale, ..fixed(&coefficient, scale) };
    (coefficient * ten_to(zeros), scale, value)
}

/// The fraction `a / b` at `scale`.
fn rounded(a: &BigInt, b: &BigInt, scale: i64, mode: Rounding) -> Parts {
    let (up, down) = (ten_to(scale.max(0)), ten_to((-scale).max(0)));
    (rounded_quotient(&(a * up), &(b * &down), mode) * down, scale.max(0))
}

/// The fraction `a / b` at the smallest scale that holds it.
fn exact(a: &BigInt, b: &BigInt) -> Result<Parts, Error> {
    let mut denominator = b / a.gcd(b);
    let counts = [2, 5].map(|prime| {
        let divides = |denominator: &mut BigInt| {
            denominator.is_multiple_of(&prime.into()).then(|| *denominator /= prime)
        };
        std::iter::from_fn(|| divides(&mut denominator)).count() as i64
    });
    (denominator.bits() == 1)
        .then(|| rounded(a, b, counts[0].max(counts[1]), Rounding::Down))
        .ok_or(Error::Inexact)
}

#[test]
fn exact_operations_agree_with_fractions() {
    let mut random = Random::new(24);
    for _ in trials(10_000) {
        let ((a, a_scale, x), (b, b_scale, y)) = (operand(&mut random), operand(&mut random));
        let scale = a_scale.max(b_scale);
        let (wide_a, wide_b) = (&a * ten_to(scale - a_scale), &b * ten_to(scale - b_scale));
        assert_eq!(result(&mut random, |r| r.set_sum(&x, &y)), Ok((&wide_a + &wide_b, scale)));
        assert_eq!(
            result(&mut random, |r| r.set_difference(&x, &y)),
            Ok((&wide_a - &wide_b, scale))
        );
        assert_eq!(x.compare(&y), Ok(wide_a.cmp(&wide_b)));
        assert_eq!(
            x.compare(&fixed(&(&a * ten_to(150) + 1), a_scale + 150)),
            Ok(std::cmp::Ordering::Less)
        );
        let near = &wide_a + (&wide_a >> (random.size(20) + 3)) * random.pick(&[1, -1]);
        assert_eq!(x.compare(&fixed(&near, scale)), Ok(wide_a.cmp(&near)));
        assert_eq!(
            result(&mut random, |r| r.set_product(&x, &y, Precision::Exact)),
            Ok((&a * &b, a_scale + b_scale))
        );
        assert_eq!(result(&mut random, |r| r.set_trimmed(&x)), exact(&a, &ten_to(a_scale)));

        let places = random.below(100) as i64 - 50;
        let shifted = (&a * ten_to((places - a_scale).max(0)), (a_scale - places).max(0));
        assert_eq!(result(&mut random, |r| r.set_shifted(&x, places)), Ok(shifted));

        let (remainder, quotient) = match b.is_zero() {
            true => (Err(Error::DivisionByZero), Err(Error::DivisionByZero)),
            false => (Ok((&wide_a % &wide_b, scale)), exact(&wide_a, &wide_b)),
        };
        assert_eq!(result(&mut random, |r| r.set_remainder(&x, &y)), remainder);
        assert_eq!(result(&mut random, |r| r.set_quotient(&x, &y, Precision::Exact)), quotient);
    }
}

#[test]
fn rounded_operations_agree_with_fractions_in_every_mode() {
    let mut random = Random::new(25);
    for _ in trials(30_000) {
        let ((a, a_scale, x), (b, b_scale, y)) = (operand(&mut random), operand(&mut random));
        let (scale, mode) =
            (random.size(400) as i64 * random.pick(&[1, 1, 1, 0, -1]), random.pick(&MODES));
        let mut check =
            |numerator: BigInt,
             denominator: BigInt,
             operation: &dyn Fn(&mut Fixed, Precision) -> Result<(), Error>| {
                let at = |mode| rounded(&numerator, &denominator, scale, mode);
                assert_eq!(
                    result(&mut random, |r| operation(r, Precision::Places(scale, mode))),
                    Ok(at(mode))
                );
                let unrounded = Some(at(Rounding::Up))
                    .filter(|up| *up == at(Rounding::Down))
                    .ok_or(Error::Inexact);
                assert_eq!(
                    result(&mut random, |r| operation(
                        r,
                        Precision::Places(scale, Rounding::Unnecessary)
                    )),
                    unrounded
                );
            };
        check(a.clone(), ten_to(a_scale), &|r, precision| r.set_rounded(&x, precision));
        check(&a * &b, ten_to(a_scale + b_scale), &|r, precision| r.set_product(&x, &y, precision));
        let (wide_a, wide_b, unit) =
            (&a * ten_to(b_scale), &b * ten_to(a_scale), ten_to(a_scale + b_scale));
        check(&wide_a + &wide_b, unit.clone(), &|r, to| r.set_rounded_sum(&x, &y, to));
        check(&a * &b - &wide_b, unit, &|r, to| r.set_mul_add(&x, &y, &-y.try_clone()?, to));
        if !b.is_zero() {
            check(&a * ten_to(b_scale), &b * ten_to(a_scale), &|r, precision| {
                r.set_quotient(&x, &y, precision)
            });
        }
        let multiple =
            (b > 0.into()).then(|| (rounded_quotient(&wide_a, &wide_b, mode) * &b, b_scale));
        assert_eq!(
            result(&mut random, |r| r.set_rounded_to_multiple(&x, &y, mode)),
            multiple.ok_or(Error::Domain)
        );
        let mut whole = random.dirty();
        whole.set_from_fixed(&x, mode).unwrap();
        assert_eq!(value_of(&whole), rounded_quotient(&a, &ten_to(a_scale), mode));
    }
}

#[test]
fn significant_digits_agree_with_fractions_in_every_mode() {
    let mut random = Random::new(52);
    for trial in trials(20_000) {
        let ((mut a, a_scale, _), (b, b_scale, y)) = (operand(&mut random), operand(&mut random));
        if trial % 4 == 0 {
            // On and beside a power of ten, where the count of digits changes.
            a = ten_to(random.size(80) as i64) * random.pick(&[&b, &1.into()])
                + random.pick(&[0, 1, -1, -5]);
        }
        let x = fixed(&a, a_scale);
        let (count, mode) = (random.size(120) as u64, random.pick(&MODES));
        let mut check =
            |a: &BigInt,
             b: &BigInt,
             scale: i64,
             operation: &dyn Fn(&mut Fixed, Precision) -> Result<(), Error>| {
                let at = |mode| to_digits(a, b, scale, count, mode);
                let mut found =
                    |mode| result(&mut random, |r| operation(r, Precision::Digits(count, mode)));
                assert_eq!(found(mode), Ok(at(mode)), "{a} / {b} at {scale}, {count} {mode:?}");
                let unrounded = Some(at(Rounding::Up)).filter(|up| *up == at(Rounding::Down));
                assert_eq!(found(Rounding::Unnecessary), unrounded.ok_or(Error::Inexact));
            };
        check(&a, &1.into(), a_scale, &|r, to| r.set_rounded(&x, to));
        check(&(&a * &b), &1.into(), a_scale + b_scale, &|r, to| r.set_product(&x, &y, to));
        let (wide_a, wide_b) = (&a * ten_to(b_scale), &b * ten_to(a_scale));
        check(&(wide_a - &wide_b), &1.into(), a_scale + b_scale, &|r, to| {
            r.set_rounded_difference(&x, &y, to)
        });
        check(&(&a * &b + wide_b), &1.into(), a_scale + b_scale, &|r, to| {
            r.set_mul_add(&x, &y, &y, to)
        });
        if !b.is_zero() {
            check(&a, &b, a_scale - b_scale, &|r, to| r.set_quotient(&x, &y, to));
        }
    }
}

/// As floating point has them: operands of about the digits that are kept, on both sides of each width.
#[test]
fn few_digits_agree_with_fractions_at_any_exponent() {
    let mut random = Random::new(60);
    for _ in trials(60_000) {
        let count = [random.size(80), random.pick(&[19, 38, 39, 57, 58, 76, 77])][random.below(2)];
        let mut draw = || {
            let unit = ten_to(count as i64 + random.pick(&[0, 0, 0, 1, -1]));
            let near: BigInt = &unit * random.pick(&[1, 1, 5, 25]) / random.pick(&[1, 10])
                + random.pick(&[0, 0, 1, -1, -5]);
            let all_ones = (BigInt::from(1) << (64 * random.size(4))) - 1;
            let any = crate::testing::big(&random.limbs(5)) % unit.magnitude();
            [near, all_ones, any.clone().into(), any.into()][random.below(4)].clone()
                * random.pick(&[1, -1])
        };
        let (a, b): (BigInt, BigInt) = (draw(), draw());
        let (gap, far) =
            (random.size(count + 4) as i64 - 1, random.pick(&[0, 7, 1_000_000, -1_000_000]));
        let (x, y) = (at_exponent(&a, far + gap), at_exponent(&b, far));
        let (mode, mut r) = (random.pick(&MODES), Fixed::at_scale(random.dirty(), 7));
        let check = |r: &Fixed, exact: BigInt, exponent: i64| {
            let (digits, scale) = to_digits(&exact, &1.into(), 1000, count as u64, mode);
            let (expected, scale) =
                (at_exponent(&digits, exponent + 1000 - scale), scale - 1000 - exponent);
            assert!(*r == expected, "{a} {b} {gap} {count} {mode:?}");
            assert_eq!(r.scale, if exact.is_zero() { 0 } else { scale.max(0) });
        };
        r.set_rounded_sum(&x, &y, Precision::Digits(count as u64, mode)).unwrap();
        check(&r, &a * ten_to(gap) + &b, far);
        r.set_product(&y, &x, Precision::Digits(count as u64, mode)).unwrap();
        check(&r, &a * &b, 2 * far + gap);
    }
}

fn at_exponent(digits: &BigInt, exponent: i64) -> Fixed {
    let mut x = Fixed::new();
    x.set_scaled(crate::int::Storage::value(&crate::testing::int(digits)), -exponent)
        .map(|()| x)
        .unwrap()
}

/// Each of these would take minutes and gigabytes if it formed its zeros.
#[test]
fn zeros_are_not_stored() {
    use crate::{Function, Style};
    let (huge, tiny) =
        (at_exponent(&12.into(), 400_000_000), at_exponent(&(-3).into(), -500_000_000));
    let (down, up) = (Precision::Digits(3, Rounding::Down), Precision::Digits(3, Rounding::Up));
    let cents = Precision::Places(2, Rounding::HalfEven);
    let check =
        |expected: &str, scale: i64, operation: &dyn Fn(&mut Fixed) -> Result<(), Error>| {
            let mut r = Fixed::new();
            operation(&mut r).unwrap();
            assert_eq!(
                (r.to_text(Style::GENERAL | Style::TRIM).unwrap().as_str(), r.scale),
                (expected, scale)
            );
            assert!(r.limbs().len() < 4, "{expected}");
        };
    check("1.19e+400000001", 0, &|r| r.set_rounded_sum(&huge, &tiny, down));
    check("1.2e+400000001", 0, &|r| r.set_rounded_sum(&tiny, &huge, up));
    check("1.21e+400000001", 0, &|r| r.set_rounded_difference(&huge, &tiny, up));
    check("1.2e+400000001", 2, &|r| r.set_rounded_sum(&huge, &"0.004".parse()?, cents));
    check("1.2e+400000001", 500_000_000, &|r| r.set_sum(&huge, &fixed(&0.into(), 500_000_000)));
    check("0", 0, &|r| r.set_difference(&huge, &huge));
    check("1.8e+400000001", 1, &|r| r.set_product(&huge, &"1.5".parse()?, Precision::Exact));
    check("-3.6e-99999999", 500_000_000, &|r| r.set_product(&huge, &tiny, Precision::Exact));
    check("1.43e+800000002", 0, &|r| r.set_mul_add(&huge, &huge, &tiny, down));
    check("1.71e+400000000", 0, &|r| r.set_quotient(&huge, &7.into(), down));
    check("1.5e+400000000", 2, &|r| r.set_quotient(&huge, &8.into(), cents));
    check("6", 0, &|r| r.set_remainder(&huge, &7.into()));
    check("1.2e+400000001", 2, &|r| {
        r.set_rounded_to_multiple(&huge, &"0.05".parse()?, Rounding::Up)
    });
    check("1.2", 400_000_001, &|r| r.set_shifted(&huge, -400_000_001));
    check("3.46e+200000000", 0, &|r| r.set_function(Function::Sqrt, &huge, down));
    check("1.21e+400000001", 0, &|r| r.set_hypot(&tiny, &huge, up));
    check("1e+900000000", 0, &|r| r.set_power(&10.into(), &900_000_000.into(), Precision::Exact));
    check("1", 0, &|r| r.set_rounded(&1.into(), Precision::Exact));
    check("1", 899_999_999, &|r| {
        r.set_rounded(&1.into(), Precision::Digits(900_000_000, Rounding::Up))
    });
    check("1e+5000", 0, &|r| Ok(r.parse(format!("1{:05000}", 0).as_bytes(), Default::default())?));

    let same = at_exponent(&1200.into(), 399_999_998);
    let hash = |x: &Fixed| x.digits.hash_times_ten_to(x.exponent);
    assert!(
        huge == same
            && hash(&huge) == hash(&same)
            && huge > tiny
            && huge < at_exponent(&121.into(), 399_999_999)
    );
    assert_eq!((huge.to_f64(), tiny.to_f64()), (Err(Error::Overflow), Ok(0.0)));
    assert_eq!((huge.exponent(), tiny.exponent()), (Ok(400_000_001), Ok(-500_000_000)));
    assert_eq!(Fixed::new().set_shifted(&huge, 599_999_999), Err(Error::TooLarge));
}

#[test]
fn equality_without_memory_agrees_with_comparison() {
    let mut random = Random::new(53);
    for _ in trials(2000) {
        let ((a, scale, x), zeros) = (operand(&mut random), random.size(200) as i64 - 1);
        // A difference that the first moduli cannot see.
        let blind: BigInt =
            (0..random.size(6)).map(|i| BigInt::from(u64::MAX - i as u64)).product();
        for difference in [0.into(), 1.into(), blind, -2 * &a * ten_to(zeros)] {
            let y = fixed(&(&a * ten_to(zeros) + &difference), scale + zeros);
            assert_eq!(x.equals_by_residues(&y), difference.is_zero());
            assert_eq!(y.equals_by_residues(&x), x == y);
        }
    }
}

/// Each of these would take gigabytes if it formed its power of ten.
#[test]
fn small_answers_to_huge_scales_need_no_power() {
    let mut random = Random::new(26);
    let (tiny, five, zero) = (fixed(&1.into(), 999_999_999), Fixed::from(5), Fixed::new());
    let up = Precision::Places(2, Rounding::Up);
    assert_eq!(tiny.compare(&five), Ok(std::cmp::Ordering::Less));
    assert_eq!(result(&mut random, |r| r.set_rounded(&tiny, up)), Ok((1.into(), 2)));
    assert_eq!(result(&mut random, |r| r.set_product(&tiny, &tiny, up)), Ok((1.into(), 2)));
    assert_eq!(result(&mut random, |r| r.set_quotient(&tiny, &five, up)), Ok((1.into(), 2)));
    assert_eq!(result(&mut random, |r| r.set_quotient(&zero, &tiny, up)), Ok((0.into(), 2)));
    assert_eq!(result(&mut random, |r| r.set_remainder(&tiny, &five)), Ok((1.into(), 999_999_999)));
    let digits = Precision::Digits(3, Rounding::Up);
    let small = fixed(&1.into(), 400_000_000);
    assert_eq!(
        result(&mut random, |r| r.set_rounded(&small, digits)),
        Ok((100.into(), 400_000_002))
    );
    assert_eq!(
        result(&mut random, |r| r.set_product(&small, &small, digits)),
        Ok((100.into(), 800_000_002))
    );
    assert_eq!(
        result(&mut random, |r| r.set_quotient(&small, &3.into(), digits)),
        Ok((334.into(), 400_000_003))
    );
    assert_eq!(result(&mut random, |r| r.set_rounded(&tiny, digits)), Err(Error::TooLarge));
    let sevenths = fixed(&7.into(), 999_999_996);
    assert_eq!(
        result(&mut random, |r| r.set_remainder(&five, &sevenths)),
        Ok((5.into(), 999_999_996))
    );
    assert_eq!(result(&mut random, |r| r.set_sum(&tiny, &zero)), Ok((1.into(), 999_999_999)));
    assert_eq!(result(&mut random, |r| r.set_shifted(&zero, i64::MAX)), Ok((0.into(), 0)));
    assert_eq!(result(&mut random, |r| r.set_quotient(&five, &tiny, up)), Err(Error::TooLarge));
    assert_eq!(
        result(&mut random, |r| r.set_product(&tiny, &tiny, Precision::Exact)),
        Err(Error::TooLarge)
    );
    assert_eq!(result(&mut random, |r| r.set_sum(&tiny, &Fixed::from(1000))), Err(Error::TooLarge));
    for places in [i64::MIN, i64::MAX, 1_000_000_000] {
        assert_eq!(result(&mut random, |r| r.set_shifted(&five, places)), Err(Error::TooLarge));
    }
}

/// The standard library's parser is correctly rounded, at any length.
fn check_to_f64(x: &Fixed) {
    let expected = Some(x.to_string().parse::<f64>().unwrap() + 0.0)
        .filter(|value| value.is_finite())
        .map(f64::to_bits)
        .ok_or(Error::Overflow);
    assert_eq!(x.to_f64().map(f64::to_bits), expected, "{x}");
    assert!(x.scale != 0 || x.coefficient().unwrap().to_f64().map(f64::to_bits) == expected);
}

#[test]
fn doubles_round_trip_and_ties_go_to_even() {
    let mut random = Random::new(41);
    for _ in trials(10_000) {
        let field =
            [0, 1, 2046, 1023 + random.below(80), random.below(2047)][random.below(5)] as u64;
        let fraction = [0, 1, u64::MAX, random.next(), random.next() << random.below(64)]
            [random.below(5)]
            % (1 << 52);
        let value = f64::from_bits(random.next() << 63 | field << 52 | fraction);
        let (mut exact, mut shortest, mut whole) = (Fixed::new(), Fixed::new(), random.dirty());
        exact.set_f64_exact(value).unwrap();
        shortest.set_f64_shortest(value).unwrap();
        whole.set_f64(value).unwrap();
        assert_eq!(
            exact.to_string(),
            format!("{:.1074}", value + 0.0).trim_end_matches('0').trim_end_matches('.')
        );
        assert_eq!(value_of(&whole), coefficient_of(&exact) / ten_to(exact.scale));
        assert_eq!(
            (shortest.to_string().parse(), shortest.to_string().len()),
            (Ok(value), (value + 0.0).to_string().len())
        );

        // On, below and above the midpoint between this double and the next one out.
        let (mantissa, exponent) =
            (fraction | u64::from(field > 0) << 52, field.max(1) as i64 - 1076);
        let scale = (-exponent).max(0) + random.pick(&[0, 30]);
        let midpoint =
            ((BigInt::from(2 * mantissa + 1) * ten_to(scale)) << (exponent + 1100)) >> 1100;
        for offset in [-1, 0, 1] {
            check_to_f64(&fixed(&((&midpoint + offset) * random.pick(&[1, -1])), scale));
        }
        check_to_f64(&operand(&mut random).2);
    }
    for (value, text) in [
        (2f64.powi(-25), "0.000000029802322387695312"),
        (1e23, "100000000000000000000000"),
        (-0.0, "0"),
    ] {
        let mut x = Fixed::new();
        assert_eq!(x.set_f64_shortest(value).map(|()| x.to_string()).as_deref(), Ok(text));
    }
    assert_eq!(result(&mut random, |r| r.set_f64_shortest(f64::NAN)), Err(Error::Domain));
    assert_eq!(result(&mut random, |r| r.set_f64_exact(f64::INFINITY)), Err(Error::Domain));
}

#[test]
fn hashes_follow_the_value_and_not_the_scale() {
    let (mut random, mut seen) = (Random::new(42), std::collections::HashSet::new());
    for _ in trials(3000) {
        let ((a, scale, x), zeros) = (operand(&mut random), random.size(100) as u64);
        let hash = x.digits.hash_times_ten_to(x.exponent);
        assert_eq!(
            fixed(&(a * ten_to(zeros)), 0).digits.hash_times_ten_to(-scale - zeros as i64),
            hash
        );
    }
    assert!((-500..500).all(|value| {
        [0, 3]
            .iter()
            .all(|&scale| seen.insert(crate::Int::from(2 * value + 1).hash_times_ten_to(-scale)))
    }));
}
