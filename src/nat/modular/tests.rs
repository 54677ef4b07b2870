use num_bigint::BigUint;

use super::primality::*;
use super::*;
use crate::nat::Nat;
use crate::nat::sieve::Sieve;
use crate::testing::{Random, big, garbage, nat, trials};
use crate::thresholds::Threshold;

fn power_of(base: &BigUint, exponent: &BigUint, modulus: &BigUint) -> BigUint {
    let mut found = garbage(nat(modulus).len());
    power(&mut found, &nat(base), &nat(exponent), &nat(modulus)).unwrap();
    big(&found)
}

#[test]
fn powers_agree_with_the_reference_for_every_kind_of_modulus() {
    let (mut random, edge) = (Random::new(38), Threshold::Transform.get());
    for len in trials(6).flat_map(|_| {
        (1..=67).chain([206, 207, 208, edge - 1, edge]).chain((1..=7).cycle().take(140))
    }) {
        let (base_len, exponent_len) =
            (random.size(2 * len + 1) - 1, random.size(1 + 40 / len) - random.below(2));
        let (base, exponent) = (big(&random.limbs(base_len)), big(&random.limbs(exponent_len)));
        let odd = big(&random.limbs(len)) | BigUint::from(1u32);
        let even =
            (&odd >> random.below(64 * len) | BigUint::from(1u32)) << random.size(64 * len.min(9));
        for modulus in
            [odd.clone(), odd + 1u32, even, big(&vec![u64::MAX; len]) >> random.below(54)]
        {
            for base in [base.clone(), &modulus - 1u32] {
                let found = power_of(&base, &exponent, &modulus);
                assert_eq!(found, base.modpow(&exponent, &modulus), "{len} limbs");
            }
        }
    }
}

#[test]
fn a_power_that_is_a_multiple_of_the_modulus_is_zero() {
    for exponent in [30, 300, 1000] {
        let modulus = BigUint::from(3u32).pow(exponent);
        assert_eq!(power_of(&6u32.into(), &exponent.into(), &modulus), BigUint::ZERO);
    }
}

#[test]
fn an_exponent_too_long_for_registers_gives_the_same_power() {
    let mut random = Random::new(48);
    for len in [MOST_UNINTERRUPTED_LIMBS, MOST_UNINTERRUPTED_LIMBS + 1] {
        let (base, exponent, modulus) =
            (random.next().into(), big(&random.limbs(len)), (random.next() | 1).into());
        assert_eq!(power_of(&base, &exponent, &modulus), base.modpow(&exponent, &modulus));
    }
}

#[test]
fn the_test_for_one_limb_agrees_with_baillie_psw() {
    let mut random = Random::new(49);
    // The least composites that pass all the prime bases up to 7, 11, 13, 17 and 23, and 2, 7 and 61.
    let deceivers = [
        3_215_031_751,
        2_152_302_898_747,
        3_474_749_660_383,
        341_550_071_728_321,
        3_825_123_056_546_413_051,
        4_759_123_141,
    ];
    for n in trials(30_000).map(|_| random.next() >> random.below(48) | 1025).chain(deceivers) {
        let x = Nat::small(n.into());
        assert_eq!(
            word::is_prime(n),
            passes_base_two(&x).unwrap() && passes_lucas(&x).unwrap(),
            "{n}"
        );
    }
}

fn by_trial_division(n: u64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

#[test]
fn small_numbers_agree_with_trial_division() {
    let primes: Vec<u64> = (0..30_000).filter(|&n| by_trial_division(n)).collect();
    for bound in [29_999, 100_000] {
        let sieve = Sieve::up_to(bound).unwrap();
        assert!(sieve.odd_primes(0, 29_999).eq(primes[1..].iter().copied()));
        assert!(
            sieve
                .odd_primes(bound - 300, bound)
                .eq((bound - 299..=bound).filter(|&n| by_trial_division(n)))
        );
    }
    for n in 0..29_000 {
        let x = Nat::small(n.into());
        assert_eq!(is_probable_prime(&x), Ok(by_trial_division(n)), "{n}");
        assert_eq!(
            adjacent_prime(&x, true).unwrap().to_u64(),
            Some(primes[primes.partition_point(|&prime| prime <= n)])
        );
    }
}

/// Each half is fooled by exactly its published pseudoprimes, which shows that it is the standard one.
#[test]
fn each_half_has_its_own_pseudoprimes() {
    let fooling = |passes: fn(&Nat) -> Result<bool>| {
        (101..26_000)
            .step_by(2)
            .filter(|&n| passes(&Nat::small(n.into())).unwrap() != by_trial_division(n))
            .collect::<Vec<_>>()
    };
    assert_eq!(fooling(passes_base_two), [2047, 3277, 4033, 4681, 8321, 15841]);
    assert_eq!(fooling(passes_lucas), [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199]);
}

#[test]
fn carmichael_numbers_and_strong_pseudoprimes_are_composite() {
    let is_prime = |n: u128| is_probable_prime(&Nat::small(n)).unwrap();
    // Chernick's form gives a Carmichael number whenever its three factors are prime.
    let chernick = (1..3000)
        .map(|k| [6 * k + 1, 12 * k + 1, 18 * k + 1])
        .filter(|factors| factors.iter().all(|&p| by_trial_division(p)));
    assert!(
        chernick.map(|factors| u128::from(factors.iter().product::<u64>())).all(|n| !is_prime(n))
    );
    for factors in [
        [1093, 1093],
        [3511, 3511],
        [149_491 * 747_451, 34_233_211],
        [1_287_836_182_261, 2_575_672_364_521],
    ] {
        let n = factors[0] * factors[1];
        assert!(passes_base_two(&Nat::small(n)).unwrap() && !is_prime(n), "{n}");
    }
}

#[test]
fn mersenne_numbers_and_the_primes_after_powers() {
    let two_to = |exponent: u32| BigUint::from(1u32) << exponent;
    let exponents: Vec<_> = (2..1300)
        .filter(|&p| {
            by_trial_division(p.into()) && is_probable_prime(&nat(&(two_to(p) - 1u32))).unwrap()
        })
        .collect();
    assert_eq!(exponents, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279]);
    for (exponent, gap) in [(64, 13u32), (128, 51), (256, 297), (512, 75), (1024, 643)] {
        assert_eq!(
            big(&adjacent_prime(&nat(&two_to(exponent)), true).unwrap()),
            two_to(exponent) + gap
        );
    }
}
