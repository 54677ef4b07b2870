//! Powers, factors, primes, bits and digits, each against its definition.

use std::ptr::null_mut;

use num_bigint::BigInt;
use num_traits::Signed;

use super::handles::{Handle, Pointer as P};
use super::int::{is_prime, without_factor};
use super::{DOMAIN, Random, exports, turn};

exports! {
    ap_int_is_square(P, &mut i32); ap_int_is_perfect_power(P, &mut i32);
    ap_int_remove_factor(P, *mut u64, P, P); ap_int_previous_prime(P, P); ap_int_next_prime(P, P);
    ap_int_find_bit(P, u64, i32, &mut u64); ap_int_random_bits(P, u64, &mut u64);
    ap_int_set_digits(P, *const u8, usize, u32); ap_int_to_digits(P, u32, *mut u8, usize, &mut usize);
}

#[test]
fn powers_and_their_factors() {
    let (_turn, mut random) = (turn(), Random::new(10));
    for trial in 0..4000 {
        let base = if trial < 600 {
            BigInt::from(trial - 300)
        } else {
            random.integer(2) >> random.size(100)
        };
        let a: BigInt = base.pow(random.size(14) as u32)
            * random.pick(&[1, 1, -1, 4, 59 * 59 * 59])
            + random.pick(&[0, 0, 0, 1]);
        let is_power = |n: u32| (n % 2 == 1 || !a.is_negative()) && a.nth_root(n).pow(n) == a;
        let (x, mut answer, mut count) = (Handle::new(&a, 0), 9, 9);
        assert_eq!(
            (ap_int_is_square(x.pointer(), &mut answer), answer),
            (0, is_power(2).into()),
            "{a}"
        );
        let expected = (2..=a.bits().max(3)).any(|n| is_prime(n) && is_power(n as u32));
        assert_eq!(
            (ap_int_is_perfect_power(x.pointer(), &mut answer), answer),
            (0, expected.into()),
            "{a}"
        );
        if base.bits() > 0 {
            let factor = Handle::new(&base, 0);
            assert_eq!(
                ap_int_remove_factor(x.pointer(), &mut count, x.pointer(), factor.pointer()),
                0
            );
            assert_eq!((x.value(), count), without_factor(&a, &base));
        }
    }
}

/// The least factor of each base is among the first primes, within reach of trial division, or beyond it.
/// The root is short enough for a double, or too long.
#[test]
fn long_powers_of_prime_degrees() {
    let (_turn, mut answer) = (turn(), 9);
    let primes = [3u64, 59, 211, 3989, 4001, (1 << 31) - 1, (1 << 36) - 5, (1 << 36) + 31, !58];
    for (prime, degree) in primes.into_iter().flat_map(|p| [2, 3, 13, 101, 2729].map(|n| (p, n))) {
        let power = BigInt::from(prime).pow(degree);
        // No two powers are neighbours but 8 and 9.
        let others = [&power + 1, &power * 4003, &power * ((BigInt::from(1) << 521) - 1)];
        for (a, is_power) in others.iter().map(|a| (a, false)).chain([(&power, true)]) {
            let x = Handle::new(a, 0);
            assert_eq!(ap_int_is_perfect_power(x.pointer(), &mut answer), 0);
            assert_eq!(answer == 1, is_power, "{prime}^{degree}");
            assert_eq!(ap_int_is_square(x.pointer(), &mut answer), 0);
            assert_eq!(answer == 1, is_power && degree == 2, "{prime}^{degree}");
        }
    }
    // The sums of these limbs carry most.
    for limbs in 1..200u32 {
        let x = Handle::new(&((BigInt::from(1) << (64 * limbs)) - 3u32).pow(2), 0);
        assert_eq!((ap_int_is_square(x.pointer(), &mut answer), answer), (0, 1));
    }
}

/// Roots of every length up to a few of Newton's steps, on both sides of the degree up to which remainders sift.
#[test]
fn powers_of_long_roots() {
    let (_turn, mut random, mut answer) = (turn(), Random::new(12), 9);
    for (limbs, degree) in (1..40).map(|limbs| (limbs, 7)).chain([(3, 1999), (5, 2003)]) {
        let ones: BigInt = (BigInt::from(1) << (64 * limbs)) - 1;
        for root in [&ones - (random.integer(1).abs() << 1), &ones << 3, ones] {
            let power: BigInt = root.pow(degree);
            // The first agrees with the power at both ends.
            for (a, is_power) in [(&power + (BigInt::from(1) << (power.bits() / 2)), 0), (power, 1)]
            {
                let x = Handle::new(&a, 0);
                assert_eq!(
                    (ap_int_is_perfect_power(x.pointer(), &mut answer), answer),
                    (0, is_power)
                );
            }
        }
    }
}

#[test]
fn the_previous_prime_undoes_the_next() {
    let (_turn, mut random) = (turn(), Random::new(11));
    for n in 0..300 {
        let x = Handle::new(&BigInt::from(n), 0);
        let expected =
            (0..n).rfind(|&below| is_prime(below)).map_or((DOMAIN, n), |prime| (0, prime));
        assert_eq!(
            (ap_int_previous_prime(x.pointer(), x.pointer()), x.value()),
            (expected.0, expected.1.into())
        );
    }
    for start in (0..60).map(|_| random.integer(4).abs() + 3).chain([BigInt::from(1) << 64]) {
        let [x, y] = [&start, &(&start - 1)].map(|value| Handle::new(value, 0));
        assert_eq!(ap_int_previous_prime(x.pointer(), x.pointer()), 0);
        assert!(x.value() < start);
        assert_eq!([&x, &y].map(|x| ap_int_next_prime(x.pointer(), x.pointer())), [0, 0]);
        assert_eq!(x.value(), y.value());
    }
}

#[test]
fn bits_are_found_and_drawn() {
    let (_turn, mut random, mut state) = (turn(), Random::new(12), 0);
    for _ in 0..20_000 {
        let (a, from, value) = (
            random.integer(4) << random.size(130),
            random.size(450) as u64 - 1,
            random.pick(&[0, 1]),
        );
        let (x, mut index) = (Handle::new(&a, 0), 9);
        let expected = (from..500).find(|&i| a.bit(i) == (value == 1)).unwrap_or(u64::MAX);
        assert_eq!(
            (ap_int_find_bit(x.pointer(), from, value, &mut index), index),
            (0, expected),
            "{a} {from}"
        );
    }
    for bits in [0, 1, 63, 64, 65, 700] {
        let (x, mut seen) = (Handle::new(&BigInt::from(-5), 0), BigInt::ZERO);
        for _ in 0..50 {
            assert_eq!(ap_int_random_bits(x.pointer(), bits, &mut state), 0);
            seen |= x.value();
        }
        assert_eq!(seen + 1, BigInt::from(1) << bits);
    }
}

#[test]
fn digits_in_every_base() {
    let (_turn, mut random) = (turn(), Random::new(13));
    for base in (2..=256).cycle().take(2000) {
        let most = random.pick(&[1, 3, 30, 120]);
        let a = random.integer(most);
        let (x, expected, mut needed) = (Handle::new(&a, 0), a.magnitude().to_radix_be(base), 0);
        assert_eq!(ap_int_to_digits(x.pointer(), base, null_mut(), 0, &mut needed), 10);
        assert!([expected.len(), expected.len() + 1].contains(&needed));
        let mut digits = vec![7; expected.len()];
        assert_eq!(
            ap_int_to_digits(x.pointer(), base, digits.as_mut_ptr(), digits.len() - 1, &mut needed),
            10
        );
        assert_eq!(
            ap_int_to_digits(x.pointer(), base, digits.as_mut_ptr(), digits.len(), &mut needed),
            0
        );
        assert_eq!((&digits, needed), (&expected, expected.len()));
        digits.insert(0, 0);
        assert_eq!(
            (ap_int_set_digits(x.pointer(), digits.as_ptr(), digits.len(), base), x.value()),
            (0, a.abs())
        );
    }
    let x = Handle::new(&BigInt::ZERO, 0);
    assert_eq!(
        [1, 9, 257].map(|base| ap_int_set_digits(x.pointer(), [9].as_ptr(), 1, base)),
        [9, 2, 9]
    );
}
