//! Factorials, as their odd part and a shift.
//!
//! `n!` is `⌊n/2⌋!²` times the *swing* of `n`, which holds a prime `p` once for each odd one among
//! `⌊n/p⌋`, `⌊n/p²⌋` and so on. The halving ends in a table.

use super::product::Factors;
use crate::error::Result;
use crate::host::progress::{self, Pace};
use crate::host::{Scratch, as_len};
use crate::kernel::{self, word::split};
use crate::nat::sieve::Sieve;
use crate::nat::{Nat, mul, slices};

static SMALL: [u128; 35] = {
    let (mut table, mut n) = ([1; _], 1);
    while n < 35 {
        table[n] = table[n - 1] * n as u128;
        n += 1;
    }
    table
};

const STRIDE: u64 = 16;
const STOPS: usize = 32;
const STOP_LIMBS: usize = 51;

/// The odd part of the factorial of each multiple of [`STRIDE`], with its length.
static ODD_PARTS: [([u64; STOP_LIMBS], usize); STOPS] = {
    let mut table = [([0; _], 1); _];
    let (mut product, mut len, mut n) = ([0; STOP_LIMBS], 1, 0u64);
    product[0] = 1;
    while n <= STRIDE * (STOPS as u64 - 1) {
        let odd = if n == 0 { 1 } else { n >> n.trailing_zeros() };
        let (mut i, mut carry) = (0, 0);
        while i < len {
            (carry, product[i]) = split(product[i] as u128 * odd as u128 + carry as u128);
            i += 1;
        }
        if carry != 0 {
            product[len] = carry;
            len += 1;
        }
        if n % STRIDE == 0 {
            table[(n / STRIDE) as usize] = (product, len);
        }
        n += 1;
    }
    table
};

#[inline]
pub fn small(n: u64) -> Option<u128> {
    SMALL.get(as_len(n)).copied()
}

/// From 6 on, `n!` is below `(n/2)^n`.
#[inline]
pub fn most_limbs(n: u64) -> usize {
    as_len(n.saturating_mul(u64::from((n | 1).ilog2())) / 64 + 2)
}

/// How many times 2 divides `n!`.
#[inline]
pub const fn twos_in(n: u64) -> u64 {
    n - n.count_ones() as u64
}

pub fn factorial(out: &mut Nat, n: u64) -> Result {
    out.set_shifted_left(odd_part(&mut Scratch::new(), n)?, twos_in(n))
}

/// Of `n!`, trimmed.
pub fn odd_part(scratch: &mut Scratch<u64, 512>, n: u64) -> Result<&[u64]> {
    let halvings = (n / (STRIDE * STOPS as u64)).checked_ilog2().map_or(0, |log| log + 1);
    let room_len = most_limbs(n) + 2;
    let (product, square) =
        scratch.take(if halvings == 0 { room_len } else { 2 * room_len })?.split_at_mut(room_len);
    let mut len = from_table(product, n >> halvings);
    if halvings > 0 {
        progress::expect(1.5, room_len);
        let sieve = Sieve::up_to(n)?;
        for level in (0..halvings).rev() {
            let mut room = Scratch::new();
            let swing = odd_swing(&mut room, &sieve, n >> level)?;
            mul::mul(&mut square[..2 * len], &product[..len], &product[..len])?;
            let square = slices::trimmed(&square[..2 * len]);
            let product = &mut product[..square.len() + swing.len()];
            mul::mul(product, square, swing)?;
            len = slices::trimmed(product).len();
        }
    }
    Ok(&product[..len])
}

/// Writes the odd part of `n!` from the stop at or below it, and returns its length.
fn from_table(out: &mut [u64], n: u64) -> usize {
    // So many factors below 2^9 fit a limb.
    const PER_LIMB: u64 = 7;
    const { assert!(STRIDE * STOPS as u64 <= 1 << 9) };
    let (stop, mut len) = (&ODD_PARTS[(n / STRIDE) as usize].0, ODD_PARTS[(n / STRIDE) as usize].1);
    slices::copy(&mut out[..len], &stop[..len]);
    let mut next = n - n % STRIDE + 1;
    while next <= n {
        let product: u64 = (next..(n + 1).min(next + PER_LIMB)).product();
        out[len] = kernel::mul_limb_assign(&mut out[..len], product >> product.trailing_zeros(), 0);
        len += usize::from(out[len] != 0);
        next += PER_LIMB;
    }
    len
}

/// The swing is below `n·2^n`.
fn odd_swing<'a>(room: &'a mut Scratch, sieve: &Sieve, n: u64) -> Result<&'a [u64]> {
    let (mut factors, mut pace) = (Factors::new(room, as_len(n / 32) + 4)?, Pace::default());
    for prime in sieve.odd_primes(0, n / 3) {
        pace.tick(20)?;
        let (mut quotient, mut power) = (n, 1);
        while quotient >= prime {
            quotient /= prime;
            power *= if quotient % 2 == 1 { prime } else { 1 };
        }
        factors.push(power);
    }
    for prime in sieve.odd_primes(n / 2, n) {
        pace.tick(4)?;
        factors.push(prime);
    }
    factors.product()
}
