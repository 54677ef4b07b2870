//! Factorials, binomial coefficients and Fibonacci numbers.

use super::Nat;
use super::sieve::Sieve;
use crate::error::Result;
use crate::host::progress::{self, Pace};

/// The product of `factors`, taken so that the two sides of each multiplication are about as long.
fn balanced_product(factors: impl Iterator<Item = u64>) -> Result<Nat> {
    const RUN_LIMBS: usize = 16;
    // A binary counter: entry `i` is empty, or the product of `2^i` runs.
    let mut pending = [const { Nat::ZERO }; 40];
    let (mut run, mut word) = (Nat::small(1), 1u64);
    let mut pace = Pace::default();
    for factor in factors {
        pace.tick(20)?;
        if let Some(longer) = word.checked_mul(factor) {
            word = longer;
            continue;
        }
        run.mul_assign(&[core::mem::replace(&mut word, factor)])?;
        if run.len() >= RUN_LIMBS {
            let mut level = 0;
            while !pending[level].is_zero() {
                run = run.times(&core::mem::replace(&mut pending[level], Nat::ZERO))?;
                level += 1;
            }
            pending[level] = core::mem::replace(&mut run, Nat::small(1));
        }
    }
    run.mul_assign(&[word])?;
    pending
        .iter()
        .filter(|entry| !entry.is_zero())
        .try_fold(run, |product, entry| product.times(entry))
}

/// How many times `prime` divides `n!`.
#[inline]
fn multiplicity(n: u64, prime: u64) -> u64 {
    core::iter::successors(Some(n / prime), |&rest| (rest >= prime).then(|| rest / prime)).sum()
}

/// From its prime factors, taking the bits of their exponents from the top with a squaring between.
pub fn factorial(n: u64) -> Result<Nat> {
    if n <= 400 {
        return balanced_product(1..=n);
    }
    progress::expect(1.5, (n * u64::from(n.ilog2()) / 64) as usize);
    let (sieve, mut odd_part) = (Sieve::up_to(n)?, Nat::small(1));
    for bit in (0..n.ilog2()).rev() {
        let candidates = sieve.odd_primes().take_while(|prime| (prime - 1) << bit <= n);
        let primes =
            balanced_product(candidates.filter(|&prime| multiplicity(n, prime) >> bit & 1 == 1))?;
        odd_part = odd_part.squared()?.times(&primes)?;
    }
    Nat::shifted(&odd_part, multiplicity(n, 2) as i64)
}

/// For `k <= n / 2`.
pub fn binomial(n: u64, k: u64) -> Result<Nat> {
    if k < 100 || k < n / 64 {
        // Sieving up to `n` would take longer than this quotient does.
        return Ok(balanced_product((0..k).map(|i| n - i))?.div_rem(&factorial(k)?)?.0);
    }
    // By Kummer's theorem, each prime's power in the result is at most `n`.
    let power = |prime: u64| {
        prime.pow(
            (multiplicity(n, prime) - multiplicity(k, prime) - multiplicity(n - k, prime)) as u32,
        )
    };
    balanced_product(Sieve::up_to(n)?.odd_primes().chain([2]).map(power))
}

/// By doubling the index with two squares: `F(2k − 1) = F(k)² + F(k − 1)²` and
/// `F(2k + 1) = 4·F(k)² − F(k − 1)² + 2·(−1)^k`.
pub fn fibonacci(n: u64) -> Result<Nat> {
    let add_twice_sign = |x: &mut Nat, k: u64| {
        if k.is_multiple_of(2) { x.add_assign(&[2]) } else { x.sub_assign(&[2]).map(drop) }
    };
    progress::expect(1.0, (n / 92) as usize);
    let (mut previous, mut current) = (Nat::small(1), Nat::ZERO);
    for bit in (1..64 - n.leading_zeros()).rev() {
        let (mut below, square) = (previous.squared()?, current.squared()?);
        let mut above = Nat::shifted(&square, 2)?;
        add_twice_sign(&mut above, n >> bit >> 1)?;
        above.sub_assign(&below)?;
        below.add_assign(&square)?;
        // `F(2k)` is their difference, and takes the place of the one that is not needed.
        if n >> bit & 1 == 1 { below.sub_assign(&above) } else { above.sub_assign(&below) }?;
        (previous, current) = (below, above);
    }
    // The last step needs one product: `F(2k) = F(k)·(F(k) + 2·F(k − 1))`, or
    // `F(2k + 1) = (2·F(k) + F(k − 1))·(2·F(k) − F(k − 1)) + 2·(−1)^k`.
    if n.is_multiple_of(2) {
        previous.mul_assign(&[2])?;
        previous.add_assign(&current)?;
        return previous.times(&current);
    }
    if n == 1 {
        return Ok(previous);
    }
    let mut sum = Nat::shifted(&current, 1)?;
    current.set_difference(&sum, &previous)?;
    sum.add_assign(&previous)?;
    let mut product = sum.times(&current)?;
    add_twice_sign(&mut product, n / 2).map(|()| product)
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::big;

    #[test]
    fn each_follows_its_recurrence() {
        let (mut product, mut pair) = (BigUint::from(1u32), [0u32, 1].map(BigUint::from));
        for n in 0..=20_000u64 {
            if n < 700 || n % 997 == 0 {
                assert_eq!(
                    (big(&factorial(n).unwrap()), big(&fibonacci(n).unwrap())),
                    (product.clone(), pair[0].clone()),
                    "{n}"
                );
            }
            (product, pair) = (product * (n + 1), [pair[1].clone(), &pair[0] + &pair[1]]);
        }
        for n in [0, 1, 5, 199, 200, 1001, 6400, 20_000, u64::MAX] {
            let mut expected = BigUint::from(1u32);
            for k in 0..=(n / 2).min(400) {
                assert_eq!(big(&binomial(n, k).unwrap()), expected, "{n} {k}");
                expected = expected * (n - k) / (k + 1);
            }
        }
    }
}
