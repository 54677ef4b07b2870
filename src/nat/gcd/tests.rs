use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::*;
use crate::testing::{Random, big, nat, trials};
use crate::thresholds::Threshold;

/// A common divisor that is a combination of the two is their gcd, so no reference is needed.
fn check(a: &BigUint, b: &BigUint) -> BigUint {
    let (x, y) = (nat(a), nat(b));
    let (g, negative, s) =
        with_cofactor(&x, &y, |g, negative, s| Ok((big(g), negative, big(s)))).unwrap();
    assert_eq!(with_gcd(&x, &y, |g| Ok(big(g))).unwrap(), g);
    assert!(a.is_multiple_of(&g) && b.is_multiple_of(&g) && &s * &g * 2u32 <= *b);
    let combination: BigInt =
        BigInt::from(s * a) * if negative { -1 } else { 1 } - BigInt::from(g.clone());
    assert!(combination.magnitude().is_multiple_of(b));
    g
}

#[test]
fn random_pairs_with_common_factors() {
    let mut random = Random::new(36);
    for trial in trials(10_000) {
        let most = [2500, 300, 300].get(trial % 250).copied().unwrap_or(12);
        let [a, b, factor] = [most, most, most / 2].map(|most| {
            let len = if trial % 2 == 0 { most - random.below(2) } else { random.size(most) };
            big(&random.limbs(len))
        });
        let g = check(&(&a * &factor), &(&b * &factor));
        assert!(most > 12 || g == a.gcd(&b) * factor);
        check(&a, &b);
    }
}

/// Builds pairs from their quotients: all ones gives Fibonacci numbers, the worst case for the
/// count of steps, and huge ones defeat every method but division.
#[test]
fn chosen_quotients_on_both_sides_of_the_threshold() {
    let (mut random, edge) = (Random::new(37), Threshold::HalfGcd.get());
    for len in [3, edge - 1, edge, 2 * edge - 1, 2 * edge, 3 * edge + 1, 7 * edge] {
        for one_huge_in in [usize::MAX, 2000, 40, 1] {
            let (mut a, mut b) = (BigUint::from(7u32), BigUint::from(7u32));
            while a.bits() <= 64 * (len as u64 - 1) {
                let quotient_len = random.size(len / 3);
                let quotient = if random.below(one_huge_in) == 0 {
                    big(&random.limbs(quotient_len))
                } else {
                    1u32.into()
                };
                (a, b) = (&a * quotient + b, a);
            }
            assert_eq!(
                (check(&a, &b), check(&b, &a), check(&a, &a)),
                (7u32.into(), 7u32.into(), a)
            );
        }
    }
}

/// Tops that agree make binary steps misjudge, and bottoms that agree leave them nothing to see.
#[test]
fn pairs_that_are_alike_at_either_end_or_rich_in_twos() {
    let mut random = Random::new(66);
    for trial in trials(6000) {
        let len = match trial % 60 {
            0 => Threshold::LehmerGcd.get() - 2 + random.below(5),
            1 => Threshold::LehmerCofactor.get() - 2 + random.below(5),
            2 => Threshold::LehmerSymbol.get() - 2 + random.below(5),
            _ => 2 + random.size(8),
        };
        let (base, change_len) = (big(&random.limbs(len)), random.size(len));
        let change = big(&random.limbs(change_len)) << random.below(64 * (len - change_len) + 1);
        let [a, b] = [&base + change, base].map(|x| {
            let twos = random.pick(&[0, 0, 0, 1, 63, 64, 200]);
            (x * random.size(40)) << twos
        });
        assert_eq!(check(&a, &b), a.gcd(&b));
        let n = &b >> b.trailing_zeros().unwrap();
        assert_eq!(jacobi::jacobi(&nat(&a), &nat(&n)), Ok(jacobi_by_definition(a, n)));
    }
}

/// By reciprocity, a remainder at a time.
fn jacobi_by_definition(mut a: BigUint, mut n: BigUint) -> i32 {
    let (low, mut symbol) = (|x: &BigUint| x.iter_u64_digits().next().unwrap_or(0), 1);
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && matches!(low(&n) % 8, 3 | 5)) != (low(&a) % 4 == 3 && low(&n) % 4 == 3)
        {
            symbol = -symbol;
        }
        (a, n) = (n % &a, a);
    }
    if n.bits() == 1 { symbol } else { 0 }
}

#[test]
fn jacobi_symbols_through_every_kind_of_step() {
    let (mut random, edge) = (Random::new(47), Threshold::HalfGcd.get());
    for trial in trials(10_000) {
        let lens = match trial % 1000 {
            0 => [2 * edge + random.below(edge), 2 * edge + random.below(edge)],
            _ => [random.size(12) - 1, random.size(12)],
        };
        let (a, n) =
            (big(&random.limbs(lens[0])), big(&random.limbs(lens[1])) | BigUint::from(1u32));
        assert_eq!(jacobi::jacobi(&nat(&a), &nat(&n)), Ok(jacobi_by_definition(a, n)), "{lens:?}");
    }
}
