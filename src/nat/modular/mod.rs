//! Modular powers, and the primality test that is built on them.

pub mod primality;
mod ring;
#[cfg(test)]
mod tests;
pub mod word;

use ring::{FoldingMontgomery, Montgomery, Plain, Ring, Truncated, VectorMontgomery};

use super::{div, mul, slices};
use crate::error::Result;
use crate::host::Scratch;
use crate::host::progress::{self, Pace};
use crate::kernel;
use crate::thresholds::Threshold;

/// Montgomery's reduction is quadratic, so it gives way where transforms pay.
fn suits_montgomery(modulus: &[u64]) -> bool {
    modulus.len() < Threshold::Transform.get()
}

/// A longer exponent is taken in windows, between which it can be cancelled.
const MOST_UNINTERRUPTED_LIMBS: usize = 1 << 12;

/// `out = base^exponent` modulo a number that is not zero. All are trimmed but `out`, which is as
/// long as the modulus.
pub fn power(out: &mut [u64], base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result {
    match *modulus {
        _ if exponent.is_empty() => slices::copy_padded(out, &[u64::from(*modulus != [1])]),
        [odd] if odd % 2 == 1 && exponent.len() <= MOST_UNINTERRUPTED_LIMBS => {
            out[0] = word::power(base, exponent, odd);
        }
        _ if !suits_montgomery(modulus) => {
            power_in(&mut Plain::new(modulus)?, out, base, exponent)?
        }
        [low, ..] if low % 2 == 0 => even_power(out, base, exponent, modulus)?,
        _ => odd_power(out, base, exponent, modulus)?,
    }
    Ok(())
}

#[inline(never)]
fn odd_power(out: &mut [u64], base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result {
    let mut room = Scratch::new();
    if let Some(kernel) = VectorMontgomery::kernel_for(modulus) {
        return power_in(
            &mut VectorMontgomery::new(&mut room, modulus, kernel)?,
            out,
            base,
            exponent,
        );
    }
    if let Some(len) = FoldingMontgomery::len_for(modulus) {
        return power_in(
            &mut FoldingMontgomery::new(&mut room, modulus, len)?,
            out,
            base,
            exponent,
        );
    }
    power_in(&mut Montgomery::new(&mut room, modulus)?, out, base, exponent)
}

/// The modulus is `odd·2^twos`. With the power `x` modulo the first and `y` modulo the second, the
/// result is `x + odd·((y − x) / odd mod 2^twos)`.
#[inline(never)]
fn even_power(out: &mut [u64], base: &[u64], exponent: &[u64], modulus: &[u64]) -> Result {
    let (mut odd_room, mut room) = (Scratch::new(), Scratch::<u64>::new());
    let (twos, odd) = (slices::trailing_zeros(modulus), slices::odd_part(&mut odd_room, modulus)?);
    let len = twos.div_ceil(64) as usize;
    let (y, rest) = room.take(2 * (len + odd.len()))?.split_at_mut(len);
    let (x, product) = rest.split_at_mut(odd.len());
    power(x, base, exponent, odd)?;
    low_power(y, base, exponent, twos)?;
    slices::sub_assign(y, &x[..len.min(x.len())]);
    // Division from the low end: each limb of the quotient clears a limb, and takes its place.
    let inverse = div::limb::inverse(odd[0]);
    for i in 0..len {
        let (limb, reach) = (y[i].wrapping_mul(inverse), odd.len().min(len - i));
        let (low, high) = y[i..].split_at_mut(reach);
        slices::sub_limb(high, kernel::sum_mul_limb::<true>(low, &odd[..reach], limb));
        y[i] = limb;
    }
    y[len - 1] &= u64::MAX >> (twos.wrapping_neg() % 64);
    mul::mul(product, odd, y)?;
    slices::add_assign(product, x);
    slices::copy_padded(out, slices::trimmed(product));
    Ok(())
}

/// The low `bits` bits of `out` become those of the power, for an exponent that is not zero.
///
/// Powers of an odd base repeat after `2^bits` steps, and those of an even one reach 0 in `bits`.
fn low_power(out: &mut [u64], base: &[u64], exponent: &[u64], bits: u64) -> Result {
    let low = slices::low_pair(base);
    if low.is_multiple_of(2) && (exponent.len() > 1 || exponent[0] >= bits) {
        slices::clear(out);
    } else if let [out] = out {
        let exponent = exponent[0] & u64::MAX >> (64 - bits);
        *out = super::power::wrapping_power(low, exponent) as u64;
    } else {
        match slices::trimmed(&exponent[..exponent.len().min(out.len())]) {
            [] => slices::copy_padded(out, &[1]),
            exponent => power_in(&mut Truncated(out.len()), out, base, exponent)?,
        }
    }
    Ok(())
}

/// The bits in a window: each one more saves products in the loop, and doubles those of the table.
fn window_width(exponent: &[u64]) -> u64 {
    let bits = slices::bit_length(exponent);
    // The products follow the ones, and 65537 has only two.
    let weight =
        if let [limb] = exponent { bits.min(2 * u64::from(limb.count_ones())) } else { bits };
    1 + [12, 24, 80, 240, 672, 1792].iter().filter(|&&most| weight > most).count() as u64
}

/// By sliding windows: a table of odd powers lets one product serve several bits of the exponent.
fn power_in(ring: &mut impl Ring, out: &mut [u64], base: &[u64], exponent: &[u64]) -> Result {
    let (len, mut bit, width) = (ring.len(), slices::bit_length(exponent), window_width(exponent));
    let mut room = Scratch::<u64, 640>::new();
    let (power, rest) = room.take((2 + (1 << (width - 1))) * len)?.split_at_mut(len);
    let (next, table) = rest.split_at_mut(len);
    ring.enter(&mut table[..len], base)?;
    if width > 1 {
        ring.mul(next, &table[..len], &table[..len])?;
    }
    for i in 1..1 << (width - 1) {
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
    ring.leave(out, pair[0])
}
