//! Modular powers, and the primality test that is built on them.

pub mod primality;
mod ring;
#[cfg(test)]
mod tests;

use core::mem::swap;

use ring::{Montgomery, Plain, Ring, VectorMontgomery};

use super::thresholds::thresholds;
use super::{Nat, slices};
use crate::error::Result;
use crate::host::Buffer;
use crate::host::progress::{self, Pace};

/// Montgomery's reduction is quadratic, so it gives way where transforms pay.
fn suits_montgomery(modulus: &[u64]) -> bool {
    modulus[0] % 2 == 1 && modulus.len() < thresholds().transform
}

/// `base^exponent` modulo a trimmed `modulus` that is not zero.
pub fn power(base: &Nat, exponent: &[u64], modulus: &[u64]) -> Result<Nat> {
    let one = Nat::small(1);
    let (_, base) = if exponent.is_empty() { &one } else { base }.div_rem(modulus)?;
    if exponent.is_empty() || base.is_zero() {
        Ok(base)
    } else if !suits_montgomery(modulus) {
        power_in(&mut Plain::new(modulus)?, &base, exponent)
    } else if let Some(mut ring) = VectorMontgomery::new(modulus)? {
        power_in(&mut ring, &base, exponent)
    } else {
        power_in(&mut Montgomery::new(modulus)?, &base, exponent)
    }
}

/// By sliding windows: a table of odd powers lets one product serve several bits of the exponent.
fn power_in(ring: &mut impl Ring, base: &Nat, exponent: &[u64]) -> Result<Nat> {
    let (len, mut bit) = (ring.len(), slices::bit_length(exponent));
    let width = (1..8).min_by_key(|&width| (1 << (width - 1)) + bit / (width + 1)).unwrap_or(1);
    let mut room = Buffer::new((2 + (1 << (width - 1))) * len)?;
    let (mut power, rest) = room.split_at_mut(len);
    let (mut next, table) = rest.split_at_mut(len);
    ring.enter(power, base)?;
    ring.mul(next, power, power)?;
    table[..len].copy_from_slice(power);
    for i in 1..table.len() / len {
        let (known, entry) = table[..(i + 1) * len].split_at_mut(i * len);
        ring.mul(entry, &known[(i - 1) * len..], next)?;
    }

    progress::expect(2.5 * bit as f64, len)?;
    let (mut started, mut pace) = (false, Pace::default());
    while bit > 0 {
        // The next window is a zero bit, or up to `width` bits that start and end with a one.
        let most = if slices::bits_at(exponent, bit - 1) & 1 == 0 { 1 } else { width.min(bit) };
        let window = slices::bits_at(exponent, bit - most) & ((1 << most) - 1);
        let zeros = u64::from(window.trailing_zeros() % 64);
        for _ in 0..if started { most - zeros } else { 0 } {
            pace.tick(2 * len * len.min(64) + 20)?;
            ring.mul(next, power, power)?;
            swap(&mut power, &mut next);
        }
        if window != 0 {
            let entry = &table[(window >> (zeros + 1)) as usize * len..][..len];
            if started {
                ring.mul(next, power, entry)?
            } else {
                next.copy_from_slice(entry)
            }
            swap(&mut power, &mut next);
        }
        (bit, started) = (bit - (most - zeros), true);
    }
    ring.leave(power)
}
