//! Factorials, binomial coefficients, and Fibonacci and Lucas numbers. Those that fit two limbs come
//! from tables that are made at compile time.

pub mod binomial;
pub mod factorial;
pub mod fibonacci;
pub mod others;
mod product;

pub use product::of_odd_primes;

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::error::Result;
    use crate::nat::Nat;
    use crate::testing::big;

    /// From the table if it is there, and otherwise by `general`.
    fn value(small: Option<u128>, general: impl FnOnce(&mut Nat) -> Result) -> BigUint {
        let mut found = Nat::copy_of(&[7; 9]).unwrap();
        small.map_or_else(|| general(&mut found).map(|()| big(&found)).unwrap(), BigUint::from)
    }

    #[test]
    fn factorials_and_fibonacci_numbers_follow_their_recurrences() {
        let (mut product, mut pair) = (BigUint::from(1u32), [0u32, 1].map(BigUint::from));
        for n in 0..=70_000u64 {
            if n < 1600 || n % 4999 == 0 {
                assert_eq!(value(factorial::small(n), |out| factorial::factorial(out, n)), product);
                assert_eq!(value(fibonacci::small(n), |out| fibonacci::fibonacci(out, n)), pair[0]);
                let lucas = value(fibonacci::small_lucas(n), |out| fibonacci::lucas(out, n));
                assert_eq!(lucas, &pair[1] * 2u32 - &pair[0], "{n}");
                assert!(lucas.bits() <= 64 * fibonacci::most_limbs(n + 2) as u64);
                assert!(product.bits() <= 64 * factorial::most_limbs(n) as u64);
                assert!(pair[0].bits() <= 64 * fibonacci::most_limbs(n) as u64);
            }
            product *= n + 1;
            pair = [pair[1].clone(), &pair[0] + &pair[1]];
        }
    }

    #[test]
    fn multifactorials_are_their_products() {
        let long =
            [(u64::MAX, u64::MAX), (u64::MAX, 1 << 60), (u64::MAX, 1 << 59), (1 << 32, 1 << 27)];
        for (n, step) in (0..700).flat_map(|n| [2, 3, 64].map(|step| (n, step))).chain(long) {
            let expected: BigUint =
                (0..n.div_ceil(step)).map(|i| BigUint::from(n - i * step)).product();
            assert_eq!(
                value(None, |out| others::multifactorial(out, n, step)),
                expected,
                "{n} {step}"
            );
        }
    }

    #[test]
    fn binomials_follow_their_recurrence() {
        for n in (0..300).chain(1020..1026).chain([729, 6400, 20_000, 70_001, 1 << 32, u64::MAX]) {
            let mut expected = BigUint::from(1u32);
            for k in 0..=(n / 2).min(1200) {
                let found = value(binomial::small(n, k), |out| binomial::binomial(out, n, k));
                assert_eq!(found, expected, "{n} {k}");
                expected = expected * (n - k) / (k + 1);
            }
        }
    }
}
