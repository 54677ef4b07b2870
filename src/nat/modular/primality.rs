//! The Baillie-PSW test: a strong probable prime to base 2 that is also a strong Lucas one. No
//! composite is known to pass, and none below 2^64 does.

use super::ring::{Montgomery, Plain, Ring};
use super::{power, suits_montgomery};
use crate::error::Result;
use crate::host::Buffer;
use crate::host::progress::Pace;
use crate::kernel;
use crate::kernel::word::Divisor1;
use crate::nat::sieve::Sieve;
use crate::nat::{Nat, div, root, slices};

fn residue(n: &[u64], modulus: u64) -> u64 {
    div::limb::rem(n, Divisor1::new(modulus))
}

pub fn is_probable_prime(n: &Nat) -> Result<bool> {
    const SMALL_PRIMES: [u64; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    let rest = residue(n, SMALL_PRIMES.iter().product());
    if let Some(&factor) = SMALL_PRIMES.iter().find(|&&prime| rest.is_multiple_of(prime)) {
        return Ok(n.to_u64() == Some(factor));
    }
    if let Some(small @ ..2809) = n.to_u64() {
        return Ok(small > 1);
    }
    Ok(passes_base_two(n)? && passes_lucas(n)?)
}

/// For an odd `n`, with `n − 1 = d·2^s`: `2^d` is 1, or it or one of its next `s − 1` squares is -1.
pub(super) fn passes_base_two(n: &Nat) -> Result<bool> {
    let mut minus_one = Nat::copy_of(n)?;
    minus_one.sub_assign(&[1])?;
    let twos = slices::trailing_zeros(&minus_one);
    let mut x = power(&Nat::small(2), &Nat::shifted(&minus_one, -(twos as i64))?, n)?;
    if *x == [1] {
        return Ok(true);
    }
    let mut pace = Pace::default();
    for _ in 1..twos {
        pace.tick(2 * n.len() * n.len())?;
        if x == minus_one {
            break;
        }
        x = x.squared()?.div_rem(n)?.1;
    }
    Ok(x == minus_one)
}

/// The Jacobi symbol `(a / n)`, for an odd `n`.
fn jacobi(mut a: u64, mut n: u64) -> i32 {
    let mut symbol = 1;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a % 4 == 3 && n % 4 == 3) {
            symbol = -symbol;
        }
        (a, n) = (n % a, a);
    }
    if n == 1 { symbol } else { 0 }
}

/// With Selfridge's parameters: the first `D` of 5, -7, 9, … that is not a square modulo `n`,
/// `P = 1` and `Q = (1 − D)/4`. `n` is odd and above every `D` tried.
pub(super) fn passes_lucas(n: &Nat) -> Result<bool> {
    // A square has no such `D`.
    if root::square_root(&mut Nat::small(0), n)? {
        return Ok(false);
    }
    // Each `D` is 1 modulo 4, so `(D / n)` is `(n / |D|)`.
    let mut size = 5;
    loop {
        match jacobi(residue(n, size), size) {
            0 => return Ok(false),
            1 => size += 2,
            _ => break,
        }
    }
    let mut q = Nat::small(((size + 1) / 4).into());
    if size % 4 == 1 {
        q.sub_assign(n)?;
    }
    if suits_montgomery(n) {
        lucas_sequence(&mut Montgomery::new(n)?, n, &q)
    } else {
        lucas_sequence(&mut Plain::new(n)?, n, &q)
    }
}

/// With `n + 1 = d·2^s`: whether `U(d)` is 0, or one of `V(d)` to `V(d·2^(s − 1))` is.
///
/// Only `V` is computed, by `V(2k) = V(k)² − 2Q^k` and `V(2k + 1) = V(k)·V(k + 1) − Q^k`. `U(d)` is
/// zero just if `2·V(d + 1) = V(d)`.
fn lucas_sequence(ring: &mut impl Ring, n: &Nat, q: &Nat) -> Result<bool> {
    let mut next = Nat::copy_of(n)?;
    next.add_assign(&[1])?;
    let twos = slices::trailing_zeros(&next);
    let mut room = Buffer::new(7 * n.len())?;
    let mut parts = room.chunks_exact_mut(n.len());
    let [mut v, mut w, mut power, mut odd, mut even, other_power, factor] =
        core::array::from_fn(|_| parts.next().unwrap_or_default());
    for (part, value) in
        [(&mut *v, &Nat::small(2)), (w, &Nat::small(1)), (power, &Nat::small(1)), (factor, q)]
    {
        ring.enter(part, value)?;
    }
    let subtract = |x: &mut [u64], y: &[u64]| {
        kernel::sum_assign::<true>(x, y) && kernel::sum_assign::<false>(x, n)
    };

    // `v`, `w` and `power` are `V(k)`, `V(k + 1)` and `Q^k`, as `k` takes the bits of `n + 1`.
    let mut pace = Pace::default();
    for bit in (1..next.bit_length()).rev() {
        pace.tick(6 * n.len() * n.len())?;
        ring.mul(odd, v, w)?;
        subtract(odd, power);
        let is_set = slices::bits_at(&next, bit) & 1 == 1;
        if is_set {
            ring.mul(other_power, power, factor)?
        } else {
            other_power.copy_from_slice(power)
        }
        let half = if is_set { &*w } else { &*v };
        ring.mul(even, half, half)?;
        subtract(even, other_power);
        subtract(even, other_power);
        ring.mul(v, power, other_power)?;
        (power, v, w, odd, even) =
            if is_set { (v, odd, even, power, w) } else { (v, even, odd, power, w) };

        if bit <= twos && slices::is_zero(v) {
            return Ok(true);
        }
        if bit == twos {
            odd.copy_from_slice(v);
            subtract(odd, w);
            if odd == w {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The least probable prime above `n`.
pub fn next_prime(n: &Nat) -> Result<Nat> {
    const WINDOW: usize = 2048;
    // A test costs more as the numbers grow, which repays sieving by more primes.
    let bound = (n.bit_length().saturating_pow(2) / 16).min(1 << 24);
    let (sieve, mut start) = (Sieve::up_to(bound)?, Nat::copy_of(n)?);
    start.add_assign(&[1])?;
    loop {
        // The bound is below `n`, so no prime is struck out as a multiple of itself.
        let mut has_factor = [false; WINDOW];
        let mut pace = Pace::default();
        for prime in sieve.odd_primes() {
            pace.tick(start.len() + 100)?;
            let first = (prime - residue(&start, prime)) % prime;
            has_factor
                .iter_mut()
                .skip(first as usize)
                .step_by(prime as usize)
                .for_each(|struck| *struck = true);
        }
        for struck in has_factor {
            if !struck && is_probable_prime(&start)? {
                return Ok(start);
            }
            start.add_assign(&[1])?;
        }
    }
}
