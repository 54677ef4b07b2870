//! Whether a number is a power, and how often a factor divides it.

use super::div::limb::{self, rem_by};
use super::modular::word::is_prime;
use super::power::wrapping_power;
use super::sieve::Sieve;
use super::{Nat, slices, square_root};
use crate::error::Result;
use crate::host::Scratch;
use crate::host::progress::{self, Pace};
use crate::kernel::Divisor1;
use crate::kernel::word::{split, wide_mul};

/// Five primes up to this fit a limb.
const MOST_TRIAL_DIVISOR: u64 = 4000;
/// A root of so many bits is found from its logarithm in doubles, to well within a half.
const DOUBLE_ROOT_BITS: u64 = 36;
/// Up to this degree, a remainder of the whole number costs less than its root modulo a power of two.
const MOST_SIFTED_DEGREE: u64 = 2000;

/// Whether `x` is a square modulo `MODULUS`, which is at most 704.
#[inline]
fn is_square_modulo<const MODULUS: u64>(x: u64) -> bool {
    let squares = &const {
        let (mut squares, mut i) = ([0u64; 11], 0);
        while i < MODULUS {
            let square = i * i % MODULUS;
            squares[square as usize / 64] |= 1 << (square % 64);
            i += 1;
        }
        squares
    };
    squares[(x % MODULUS) as usize / 64] >> (x % MODULUS % 64) & 1 == 1
}

/// A number with the residue of `x` modulo `B − 1`, which is that of the sum of its limbs.
#[inline]
fn folded(x: &[u64]) -> u64 {
    x.chunks(1 << 30).fold(0, |earlier: u64, limbs| {
        // Neither sum waits for a carry, so vectors can take both.
        let (wrapped, high_halves) = limbs
            .iter()
            .fold((0u64, 0u64), |(all, high), &limb| (all.wrapping_add(limb), high + (limb >> 32)));
        let low_halves = wrapped.wrapping_sub(high_halves << 32);
        let add = |a: u64, b: u64| a.wrapping_add(b) + u64::from(a.checked_add(b).is_none());
        add(add(earlier, low_halves), high_halves.rotate_left(32))
    })
}

/// For a trimmed `x`. The low limb and the factors of `B − 1` leave about one in a hundred of other numbers.
#[inline]
pub fn is_square(x: &[u64]) -> Result<bool> {
    let Some(&low) = x.first() else { return Ok(true) };
    if !is_square_modulo::<256>(low) {
        return Ok(false);
    }
    let rest = folded(x);
    if is_square_modulo::<255>(rest)
        && is_square_modulo::<257>(rest)
        && is_square_modulo::<641>(rest)
    {
        return has_square_root(x);
    }
    Ok(false)
}

/// More remainders leave another one in a hundred to the root.
#[inline(never)]
fn has_square_root(x: &[u64]) -> Result<bool> {
    let (_watch, rest) = (progress::watch(x.len())?, rem_by(x, 63 * 143 * 437 * 29));
    Ok(is_square_modulo::<63>(rest)
        && is_square_modulo::<143>(rest)
        && is_square_modulo::<437>(rest)
        && is_square_modulo::<29>(rest)
        && square_root::square_root(Scratch::<u64>::new().take(x.len().div_ceil(2))?, x, 0)?)
}

/// `x` without its factors `factor`, and their count. `x` is not zero, and `factor` is above 1.
pub fn without_factor(x: Nat, factor: &[u64]) -> Result<(Nat, u64)> {
    let (once, rest) = x.div_rem(factor)?;
    if !rest.is_zero() {
        return Ok((x, 0));
    }
    let (left, pairs) = if once.len() + 1 >= 2 * factor.len() {
        without_factor(once, &Nat::product(factor, factor)?)?
    } else {
        (once, 0)
    };
    let (last, rest) = left.div_rem(factor)?;
    Ok(if rest.is_zero() { (last, 2 * pairs + 2) } else { (left, 2 * pairs + 1) })
}

/// The least odd prime factor of `x`, if it is within the `bound`. One remainder serves several primes.
fn least_factor(x: &[u64], bound: u64) -> Result<Option<u64>> {
    const FIRST: [u64; 15] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
    let rest = rem_by(x, FIRST.iter().product());
    if let Some(prime) = FIRST.into_iter().find(|&prime| rest.is_multiple_of(prime)) {
        return Ok(Some(prime));
    }
    let (sieve, mut pace) = (Sieve::up_to(bound)?, Pace::default());
    let mut primes = sieve.odd_primes(53, bound).peekable();
    while let Some(&first) = primes.peek() {
        pace.tick(x.len())?;
        let group = [(); 5].map(|()| primes.next().unwrap_or(first));
        let rest = rem_by(x, group.iter().product());
        if let Some(prime) = group.into_iter().find(|&prime| rest.is_multiple_of(prime)) {
            return Ok(Some(prime));
        }
    }
    Ok(None)
}

/// Whether a trimmed `x` above 1 is a power of a degree from `least_degree` up, which is 2 or 3.
pub fn is_power(x: &[u64], least_degree: u64) -> Result<bool> {
    // A degree divides the count of each prime factor. That is 0 if none is known.
    let (bits, mut count) = (slices::bit_length(x), slices::trailing_zeros(x));
    let bound = (bits / 8).clamp(53, MOST_TRIAL_DIVISOR);
    if count == 0
        && let Some(prime) = least_factor(x, bound)?
    {
        if rem_by(x, prime * prime) != 0 {
            return Ok(false);
        }
        count = without_factor(Nat::copy_of(x)?, &[prime])?.1;
    }
    if least_degree == 2 && count.is_multiple_of(2) && is_square(x)? {
        return Ok(true);
    }
    // With no small factor, the root is above the bound.
    let most = if count == 0 { bits / u64::from(bound.ilog2()) } else { count };
    let (sieve, mut pace, mut room) = (Sieve::up_to(most)?, Pace::default(), Scratch::new());
    let odd = slices::odd_part(&mut room, x)?;
    for degree in sieve.odd_primes(0, most).filter(|&degree| count.is_multiple_of(degree)) {
        pace.tick(x.len() / degree as usize + 1000)?;
        if let Some(base) = likely_root(odd, degree)?
            && *Nat::power(&base, degree)? == *odd
        {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The only possible root of an odd `x`, of an odd degree, if both its ends suit `x`.
///
/// Apart from a bounded number of passes over `x`, the cost follows the length of the root.
fn likely_root(x: &[u64], degree: u64) -> Result<Option<Nat>> {
    let (bits, log2) = (slices::bit_length(x).div_ceil(degree), slices::log2(x) / degree as f64);
    if bits <= DOUBLE_ROOT_BITS {
        let root = ((log2.exp2() + 0.5) as u64).into();
        return Ok((wrapping_power(root, degree) == slices::low_pair(x)).then(|| Nat::small(root)));
    }
    if degree <= MOST_SIFTED_DEGREE && !has_residues_of_power(x, degree) {
        return Ok(None);
    }
    let root = wrapping_root(x, degree, bits.div_ceil(64) as usize)?;
    Ok(((slices::log2(&root) - log2).abs() < 1e-13 * log2).then_some(root))
}

/// The number whose power of an odd degree is the odd `x`, modulo `B^len`.
fn wrapping_root(x: &[u64], degree: u64, len: usize) -> Result<Nat> {
    // `z` is the inverse of the root, which Newton's method finds without a division: a step takes
    // `z·(x·z^degree − 1) / degree` from it. Modulo `B`, the order of an odd number divides 2^62.
    let inverse_degree = limb::inverse(degree);
    let first = wrapping_power(x[0].into(), inverse_degree.wrapping_neg()) as u64;
    let mut z = Nat::small(first.into());
    for halvings in (0..len.next_power_of_two().ilog2()).rev() {
        let len = len.div_ceil(1 << halvings);
        let mut excess = wrapping_times_power(x, &z, degree, len)?;
        excess.sub_assign(&[1])?;
        let mut step = wrapping_product(&excess, &z, len)?;
        step.update(len, |step| divide_wrapping(step, degree, inverse_degree))?;
        z.update(len, |z| slices::sub_assign(z, &step))?;
    }
    wrapping_times_power(x, &z, degree - 1, len)
}

/// `a·b` modulo `B^len`.
fn wrapping_product(a: &[u64], b: &[u64], len: usize) -> Result<Nat> {
    let [a, b] = [a, b].map(|x| slices::trimmed(&x[..len.min(x.len())]));
    let product = Nat::product(a, b)?;
    Nat::copy_of(&product[..len.min(product.len())])
}

/// `x·base^exponent` modulo `B^len`.
fn wrapping_times_power(x: &[u64], base: &[u64], exponent: u64, len: usize) -> Result<Nat> {
    let mut power = Nat::copy_of(base)?;
    for bit in (0..exponent.ilog2()).rev() {
        power = wrapping_product(&power, &power, len)?;
        if exponent >> bit & 1 == 1 {
            power = wrapping_product(&power, base, len)?;
        }
    }
    wrapping_product(x, &power, len)
}

/// Divides by an odd limb, whose `inverse` modulo `B` is given, modulo `B^x.len()`.
fn divide_wrapping(x: &mut [u64], odd: u64, inverse: u64) {
    let mut carry = 0;
    for limb in x {
        let (rest, borrow) = limb.overflowing_sub(carry);
        *limb = rest.wrapping_mul(inverse);
        carry = split(wide_mul(*limb, odd)).0 + u64::from(borrow);
    }
}

/// Modulo a prime that is 1 above a multiple of `degree`, only one remainder in `degree` is a power.
fn has_residues_of_power(x: &[u64], degree: u64) -> bool {
    let primes = (1..).map(|i| 2 * i * degree + 1).filter(|&odd| odd > 64 && is_prime(odd));
    primes.take(4).all(|prime| {
        Divisor1::new(prime).times_power(1, rem_by(x, prime), (prime - 1) / degree) <= 1
    })
}
