use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed as _, ToPrimitive, Zero};

use super::bytes::ByteOrder;
use super::{Operand, Storage, add, bytes, div_rem};
use crate::host::Output;
use crate::testing::{MODES, Random, big, int, rounded_quotient, ten_to, trials, value_of};
use crate::{Error, Int, Rounding};

/// Runs `operation` into a destination that already holds something, which an error must keep.
pub fn result(
    random: &mut Random,
    operation: impl FnOnce(&mut Int) -> Result<(), Error>,
) -> Result<BigInt, Error> {
    let mut r = random.dirty();
    let before = value_of(&r);
    operation(&mut r).map(|()| value_of(&r)).inspect_err(|_| assert_eq!(value_of(&r), before))
}

#[test]
fn sums_products_and_order_agree_with_the_reference() {
    let mut random = Random::new(21);
    for _ in trials(30_000) {
        let a = random.integer(80);
        let b = if random.below(8) == 0 { random.integer(1) - &a } else { random.integer(80) };
        let (x, y) = (int(&a), int(&b));
        assert_eq!(result(&mut random, |r| r.set_sum(&x, &y)), Ok(&a + &b));
        assert_eq!(result(&mut random, |r| r.set_difference(&x, &y)), Ok(&a - &b));
        assert_eq!(result(&mut random, |r| r.set_product(&x, &y)), Ok(&a * &b));
        assert_eq!(x.cmp(&y), a.cmp(&b));
        assert_eq!((x.to_i64().ok(), x.to_u64().ok()), (a.to_i64(), a.to_u64()));
    }
}

/// Like lengths run in one carry chain, which has vectors from some length on.
#[test]
fn sums_of_like_lengths_in_every_place() {
    let mut random = Random::new(75);
    for (len, extra) in
        trials(4).flat_map(|_| 1..=82).flat_map(|len| (0..=9).map(move |extra| (len, extra)))
    {
        let mut signed = |len| BigInt::from(big(&random.limbs(len))) * random.pick(&[1, -1]);
        let (long, short) = (signed(len + extra), signed(len));
        for (a, b) in [(&long, &short), (&short, &long)] {
            let (x, y) = (int(a), int(b));
            let ((x_in, y_in), (x, y)) =
                ((Operand::destination(&x), Operand::destination(&y)), ((&x).into(), (&y).into()));
            for (old, first, second, b) in
                [(a, x, y, b), (a, x_in, y, b), (b, x, y_in, b), (a, x_in, x_in, a)]
            {
                let [mut sum, mut difference] = [int(old), int(old)];
                add(&mut sum, first, second).unwrap();
                add(&mut difference, first, second.negated()).unwrap();
                assert_eq!(
                    (value_of(&sum), value_of(&difference)),
                    (a + b, a - b),
                    "{len} and {extra} more"
                );
            }
        }
    }
}

#[test]
fn division_in_every_mode() {
    let mut random = Random::new(22);
    for _ in trials(20_000) {
        let (b, mode) = (random.integer(30), random.pick(&MODES));
        // Exact quotients and exact ties, as well as the usual kind.
        let a = if random.below(2) == 0 { random.integer(60) } else { random.integer(20) * &b / 2 };
        let (x, y) = (int(&a), int(&b));
        if b.is_zero() {
            assert_eq!(
                result(&mut random, |q| q.set_quotient(&x, &y, mode)),
                Err(Error::DivisionByZero)
            );
            assert_eq!(result(&mut random, |r| r.set_modulo(&x, &y)), Err(Error::DivisionByZero));
            continue;
        }
        let quotient = rounded_quotient(&a, &b, mode);
        let (mut q, mut r) = (random.dirty(), random.dirty());
        div_rem(&mut q, &mut r, x.value(), y.value(), mode).unwrap();
        assert_eq!((value_of(&q), value_of(&r)), (quotient.clone(), &a - &quotient * &b));
        assert_eq!(result(&mut random, |q| q.set_quotient(&x, &y, mode)), Ok(quotient));
        assert_eq!(result(&mut random, |r| r.set_remainder(&x, &y, Rounding::Down)), Ok(&a % &b));
        assert_eq!(result(&mut random, |r| r.set_modulo(&x, &y)), Ok(a.mod_floor(&b.abs())));
        let exact = a.is_multiple_of(&b).then(|| &a / &b).ok_or(Error::Inexact);
        assert_eq!(result(&mut random, |q| q.set_quotient(&x, &y, Rounding::Unnecessary)), exact);
    }
}

#[test]
fn random_integers_have_their_length_and_are_uniform() {
    let (mut random, mut state) = (Random::new(23), 0);
    for digits in (1..200u64).chain([5000]) {
        let value = result(&mut random, |r| r.set_random(digits, &mut state)).unwrap();
        assert!(ten_to(digits - 1) <= value && value < ten_to(digits));
    }
    let mut leading = [0; 10];
    for _ in 0..9000 {
        let value = result(&mut random, |r| r.set_random(20, &mut state)).unwrap();
        leading[(value / ten_to(19)).to_usize().unwrap()] += 1;
    }
    assert!(leading[1..].iter().all(|count| (880..1120).contains(count)), "{leading:?}");
    assert_eq!(result(&mut random, |r| r.set_random(0, &mut state)), Err(Error::InvalidArgument));
}

#[test]
fn bits_and_bytes_agree_with_the_reference() {
    let mut random = Random::new(39);
    for _ in trials(20_000) {
        let a = if random.below(4) == 0 {
            (random.integer(1) % 2) << random.below(300)
        } else {
            random.integer(8)
        };
        let (b, count) = (random.integer(8), random.size(600) as u64 - 1);
        let (x, y) = (int(&a), int(&b));
        assert_eq!(result(&mut random, |r| r.set_and(&x, &y)), Ok(&a & &b));
        assert_eq!(result(&mut random, |r| r.set_or(&x, &y)), Ok(&a | &b));
        assert_eq!(result(&mut random, |r| r.set_xor(&x, &y)), Ok(&a ^ &b));
        assert_eq!(result(&mut random, |r| r.set_shifted_left(&x, count)), Ok(&a << count));
        assert_eq!(result(&mut random, |r| r.set_shifted_right(&x, count)), Ok(&a >> count));
        assert_eq!(result(&mut random, |r| r.set_shifted_right(&x, u64::MAX)), Ok(&a >> 1000));

        let order = ByteOrder { big_endian: random.below(2) == 0, signed: random.below(2) == 0 };
        let mut expected = if order.signed { a.to_signed_bytes_le() } else { a.to_bytes_le().1 };
        assert_eq!(
            bytes::len(x.value(), order),
            if a.is_negative() && !order.signed {
                Err(Error::Overflow)
            } else {
                Ok(expected.len())
            }
        );
        if bytes::len(x.value(), order).is_ok() {
            expected.extend(vec![if a.is_negative() { 0xff } else { 0 }; random.size(20) - 1]);
            if order.big_endian {
                expected.reverse();
            }
            let mut written = vec![7; expected.len()];
            bytes::write(x.value(), Output::new(&mut written), order);
            assert_eq!(
                (result(&mut random, |r| bytes::read(r, &expected, order)), written),
                (Ok(a), expected)
            );
        }
    }
}

#[test]
fn number_theory_with_every_sign() {
    let mut random = Random::new(40);
    for _ in trials(10_000) {
        let (a, b, e) = (random.integer(4), random.integer(4), random.integer(1));
        let (x, y, gcd) = (int(&a), int(&b), a.gcd(&b));
        assert_eq!(result(&mut random, |r| r.set_gcd(&x, &y)), Ok(gcd.clone()));
        assert_eq!(result(&mut random, |r| r.set_lcm(&x, &y)), Ok(a.lcm(&b)));

        let mut found = [random.dirty(), random.dirty(), random.dirty()];
        Int::gcd_ext(found.each_mut().map(Some), &x, &y).unwrap();
        let [g, s, t] = found.each_ref().map(value_of);
        assert_eq!((&g, &s * &a + &t * &b), (&gcd, gcd.clone()));
        // GMP's rules, which leave one choice.
        let is_least = |own: &BigInt, factor: &BigInt, other: &BigInt| {
            if other.is_zero() || other.abs() == &g * 2 {
                *factor == own.signum()
            } else {
                factor.abs() * &g * 2 < other.abs()
            }
        };
        assert!(
            if a.abs() == b.abs() {
                s.is_zero()
            } else {
                is_least(&a, &s, &b) && is_least(&b, &t, &a)
            },
            "{a} {b}"
        );

        let inverse = if b.is_zero() {
            Err(Error::DivisionByZero)
        } else {
            a.mod_floor(&b.abs()).modinv(&b.abs()).ok_or(Error::Domain)
        };
        assert_eq!(result(&mut random, |r| r.set_mod_inverse(&x, &y)), inverse);
        let base = if e.is_negative() || b.is_zero() { inverse } else { Ok(a.clone()) };
        assert_eq!(
            result(&mut random, |r| r.set_mod_power(&x, &int(&e), &y)),
            base.map(|base| base.modpow(&e.abs(), &b.abs()))
        );

        let degree = random.size(9) as u32;
        assert_eq!(
            result(&mut random, |r| r.set_power(&x, u64::from(degree) - 1)),
            Ok(a.pow(degree - 1))
        );
        let root = if a.is_negative() && degree.is_even() {
            Err(Error::Domain)
        } else {
            Ok(a.nth_root(degree))
        };
        assert_eq!(result(&mut random, |r| r.set_root(&x, degree.into())), root);
    }
}
