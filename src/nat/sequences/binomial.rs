//! Binomial coefficients.

use core::hint::select_unpredictable;

use super::factorial::{self, twos_in};
use super::product::Factors;
use crate::error::Result;
use crate::host::progress::{self, Pace};
use crate::host::{Scratch, as_len};
use crate::nat::sieve::Sieve;
use crate::nat::{Nat, div, slices};

/// Every coefficient of a lower `n` fits two limbs.
const SMALL_ROWS: usize = 132;

/// The odd part of a factorial and its inverse, modulo `B²`, and its count of twos.
#[derive(Clone, Copy)]
struct Factorial {
    odd: u128,
    inverse: u128,
    twos: u32,
}

static FACTORIALS: [Factorial; SMALL_ROWS] = {
    let (mut table, mut n) = ([Factorial { odd: 1, inverse: 1, twos: 0 }; _], 1);
    while n < SMALL_ROWS {
        let odd = table[n - 1].odd.wrapping_mul((n >> n.trailing_zeros()) as u128);
        // Each of Newton's steps doubles the bits that are right.
        let mut inverse = odd;
        while odd.wrapping_mul(inverse) != 1 {
            inverse = inverse.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(inverse)));
        }
        table[n] = Factorial { odd, inverse, twos: twos_in(n as u64) as u32 };
        n += 1;
    }
    table
};

/// For `k <= n / 2`, if the coefficient plainly fits two limbs.
#[inline]
pub fn small(n: u64, k: u64) -> Option<u128> {
    let chosen = FACTORIALS.get(as_len(k))?;
    if let Some(all) = FACTORIALS.get(as_len(n)) {
        let rest = &FACTORIALS[(n - k) as usize];
        let odd = all.odd.wrapping_mul(chosen.inverse).wrapping_mul(rest.inverse);
        return Some(odd << (all.twos - chosen.twos - rest.twos));
    }
    (k * u64::from(n.ilog2() + 1) <= 128).then(|| {
        let falling: u128 = (0..k).map(|i| u128::from(n - i)).product();
        (falling >> chosen.twos).wrapping_mul(chosen.inverse)
    })
}

/// A power of an odd prime.
#[derive(Clone, Copy)]
struct PrimePower {
    value: u16,
    prime: u16,
    /// `2^32 / value`, rounded up.
    reciprocal: u32,
}

/// Below this, [`PRIME_POWERS`] has them all, in order.
const TABLED_ROWS: u64 = 1024;

static PRIME_POWERS: [PrimePower; 188] = {
    let mut table = [PrimePower { value: 0, prime: 0, reciprocal: 0 }; _];
    let (mut len, mut value) = (0, 3);
    while value < TABLED_ROWS as u16 {
        let mut prime = 3;
        while value % prime != 0 {
            prime += 2;
        }
        if prime.pow(value.ilog(prime)) == value {
            table[len] = PrimePower { value, prime, reciprocal: u32::MAX / value as u32 + 1 };
            len += 1;
        }
        value += 2;
    }
    assert!(len == table.len());
    table
};

#[inline]
fn twos_in_binomial(n: u64, k: u64) -> u64 {
    twos_in(n) - twos_in(k) - twos_in(n - k)
}

/// For `k <= n / 2`.
pub fn binomial(out: &mut Nat, n: u64, k: u64) -> Result {
    let (mut room, mut quotient_room) = (Scratch::new(), Scratch::new());
    let most_limbs = as_len((n / 64).min(k));
    progress::expect(f64::from((most_limbs | 1).ilog2()), most_limbs);
    // For few factors, going through the primes up to `n` would take longer than a quotient does.
    let odd = if n < TABLED_ROWS && k > n / 12 {
        from_table(&mut room, n as u32, k as u32)?
    } else if k < n / 64 || k.saturating_mul(k) < n.saturating_mul(8) {
        let (mut factors, mut pace) = (Factors::new(&mut room, as_len(k) + 1)?, Pace::default());
        for factor in (0..k).map(|i| n - i) {
            pace.tick(4)?;
            factors.push(factor >> factor.trailing_zeros());
        }
        let mut divisor_room = Scratch::new();
        let divisor = factorial::odd_part(&mut divisor_room, k)?;
        div::exact_quotient(&mut quotient_room, factors.product()?, divisor)?
    } else {
        from_primes(&mut room, n, k)?
    };
    out.set_shifted_left(slices::trimmed(odd), twos_in_binomial(n, k))
}

/// As [`from_primes`]. There is a borrow out of the digits below a prime's power if `n` leaves less
/// by it than `k` does, which the fractional parts of the two quotients show.
#[inline]
fn from_table(room: &mut Scratch, n: u32, k: u32) -> Result<&[u64]> {
    let mut factors = Factors::new(room, n as usize / 54 + 1)?;
    for power in PRIME_POWERS.iter().take_while(|power| u32::from(power.value) <= n) {
        let borrows = n.wrapping_mul(power.reciprocal) < k.wrapping_mul(power.reciprocal);
        factors.push(select_unpredictable(borrows, power.prime, 1).into());
    }
    factors.product()
}

/// The odd part. By Kummer's theorem it holds a prime once for each borrow in taking `k` from `n`
/// in that base, which gives a power of at most `n`.
fn from_primes(room: &mut Scratch, n: u64, k: u64) -> Result<&[u64]> {
    let (sieve, mut pace) = (Sieve::up_to(n)?, Pace::default());
    let mut factors = Factors::new(room, as_len(n / 32) + 4)?;
    for prime in sieve.odd_primes(0, n / 2) {
        pace.tick(30)?;
        let (mut n, mut k, mut borrows, mut power) = (n, k, false, 1);
        while n >= prime {
            borrows = n % prime < k % prime + u64::from(borrows);
            power *= if borrows { prime } else { 1 };
            (n, k) = (n / prime, k / prime);
        }
        factors.push(power);
    }
    for prime in sieve.odd_primes(n - k, n) {
        pace.tick(4)?;
        factors.push(prime);
    }
    factors.product()
}
