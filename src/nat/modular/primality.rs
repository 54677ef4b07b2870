//! The Baillie-PSW test: a strong probable prime to base 2 that is also a strong Lucas one. No
//! composite is known to pass, and none below 2^64 does.

use super::ring::{Montgomery, Plain, Ring};
use super::{power, suits_montgomery, word};
use crate::error::Result;
use crate::host::Scratch;
use crate::host::progress::{self, Pace};
use crate::kernel;
use crate::nat::div::limb::rem_by;
use crate::nat::gcd::jacobi;
use crate::nat::sieve::{self, Sieve};
use crate::nat::{Nat, slices, square_root};

pub fn is_probable_prime(n: &Nat) -> Result<bool> {
    const SMALL_PRIMES: [u64; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    if let Some(is_prime) = n.to_u64().and_then(sieve::look_up) {
        return Ok(is_prime);
    }
    let rest = n.to_u64().unwrap_or_else(|| rem_by(n, SMALL_PRIMES.iter().product()));
    if SMALL_PRIMES.iter().any(|&prime| rest.is_multiple_of(prime)) {
        return Ok(false);
    }
    Ok(match n.to_u64() {
        // This gives what Baillie-PSW does, as both are exact here.
        Some(limb) => word::is_prime(limb),
        None => {
            progress::expect(9.0 * n.bit_length() as f64, n.len());
            passes_base_two(n)? && passes_lucas(n)?
        }
    })
}

/// For an odd `n`, with `n − 1 = d·2^s`: `2^d` is 1, or it or one of its next `s − 1` squares is -1.
pub(super) fn passes_base_two(n: &Nat) -> Result<bool> {
    let mut minus_one = Nat::copy_of(n)?;
    minus_one.sub_assign(&[1])?;
    let twos = slices::trailing_zeros(&minus_one);
    let exponent = Nat::shifted(&minus_one, -(twos as i64))?;
    let mut x = Nat::build(n.len(), |out| power(out, &[2], &exponent, n))?;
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

/// With Selfridge's parameters: the first `D` of 5, -7, 9, … that is not a square modulo `n`,
/// `P = 1` and `Q = (1 − D)/4`. `n` is odd and above every `D` tried.
pub(super) fn passes_lucas(n: &Nat) -> Result<bool> {
    // A square has no such `D`.
    if square_root::square_root(Scratch::<u64>::new().take(n.len().div_ceil(2))?, n, 0)? {
        return Ok(false);
    }
    // Each `D` is 1 modulo 4, so `(D / n)` is `(n / |D|)`.
    let mut size = 5;
    loop {
        match jacobi::of_words(rem_by(n, size), size) {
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
        lucas_sequence(&mut Montgomery::new(&mut Scratch::new(), n)?, n, &q)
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
    let mut room = Scratch::<u64>::new();
    let mut parts = room.take(7 * n.len())?.chunks_exact_mut(n.len());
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

/// The nearest probable prime above `n`, or else below an `n` of 3 or more.
pub fn adjacent_prime(n: &Nat, upward: bool) -> Result<Nat> {
    // A limb is tested quickly enough without a sieve.
    if let Some(limb) = n.to_u64() {
        let mut candidate = u128::from(limb);
        loop {
            let step = if candidate % 2 == 1 && candidate > 3 { 2 } else { 1 };
            candidate = if upward { candidate + step } else { candidate - step };
            if is_probable_prime(&Nat::small(candidate))? {
                return Ok(Nat::small(candidate));
            }
        }
    }
    let step = |x: &mut Nat| if upward { x.add_assign(&[1]) } else { x.sub_assign(&[1]).map(drop) };
    // A test costs more as the numbers grow, which repays sieving by more primes.
    let bound = (n.bit_length().saturating_pow(2) / 16).min(1 << 24);
    let (sieve, mut start) = (Sieve::up_to(bound)?, Nat::copy_of(n)?);
    step(&mut start)?;
    loop {
        // The bound is below `n`, so no prime is struck out as a multiple of itself.
        // Primes are about 0.7 times their bits apart.
        let mut has_factor = [false; 2048];
        let has_factor = &mut has_factor[..4 * n.bit_length().min(512) as usize];
        let mut pace = Pace::default();
        for prime in sieve.odd_primes(0, bound) {
            pace.tick(start.len() + 100)?;
            let rest = rem_by(&start, prime);
            let first = if upward { (prime - rest) % prime } else { rest };
            has_factor
                .iter_mut()
                .skip(first as usize)
                .step_by(prime as usize)
                .for_each(|struck| *struck = true);
        }
        for &mut struck in has_factor {
            if !struck && is_probable_prime(&start)? {
                return Ok(start);
            }
            step(&mut start)?;
        }
    }
}
