//! Modular powers, and the primality test that is built on them.

pub mod primality;
mod ring;
#[cfg(test)]
mod tests;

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
    let (power, rest) = room.split_at_mut(len);
    let (next, table) = rest.split_at_mut(len);
    ring.enter(power, base)?;
    ring.mul(next, power, power)?;
    table[..len].copy_from_slice(power);
    for i in 1..table.len() / len {
        let (known, entry) = table[..(i + 1) * len].split_at_mut(i * len);
        ring.mul(entry, &known[(i - 1) * len..], next)?;
    }

    progress::expect(2.5 * bit as f64, len);
    let (mut pair, mut started, mut pace) = ([power, next], false, Pace::default());
    while bit > 0 {
        // Some zeros, and then up to `width` bits that start and end with a one.
        let known = bit.min(32);
        let ahead = slices::bits_at(exponent, bit - known) & ((1 << known) - 1);
        let below_window = u64::from(64 - ahead.leading_zeros()).saturating_sub(width);
        let unread = below_window + u64::from((ahead >> below_window).trailing_zeros() % 64);
        let entry = (ahead != 0).then(|| &table[(ahead >> (unread + 1)) as usize * len..][..len]);
        pace.tick((known - unread) as usize * (2 * len * len.min(64) + 20))?;
        match entry {
            Some(entry) if !started => pair[0].copy_from_slice(entry),
            _ => ring.advance(&mut pair, known - unread, entry)?,
        }
        (bit, started) = (bit - (known - unread), true);
    }
    ring.leave(pair[0])
}
