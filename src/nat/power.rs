//! Powers, by squaring from the top bit of the exponent down.

use core::mem::swap;

use super::{Nat, mul, slices, small};
use crate::error::Result;
use crate::host::{Scratch, as_len, progress};
use crate::kernel::{self, word::join};

/// Modulo `B²`.
#[inline]
pub fn wrapping_power(mut base: u128, mut exponent: u64) -> u128 {
    let mut power: u128 = 1;
    loop {
        if exponent % 2 == 1 {
            power = power.wrapping_mul(base);
        }
        exponent /= 2;
        if exponent == 0 {
            return power;
        }
        base = base.wrapping_mul(base);
    }
}

/// Up to so many limbs, a power of one limb is built up a limb at a time.
const MOST_STEPS: u64 = 12;

/// `out = base^exponent`, for a result that fits in memory's address range.
#[inline]
pub fn power(out: &mut Nat, base: &[u64], exponent: u64) -> Result {
    if let &[limb] = base
        && limb > 2
    {
        let per_limb = u64::from(64 / (limb.ilog2() + 1));
        if exponent <= MOST_STEPS * per_limb {
            return in_steps(out, limb, exponent as u32, per_limb as u32);
        }
    }
    by_squaring(out, base, exponent)
}

/// `per_limb` factors fit a limb.
#[inline]
fn in_steps(out: &mut Nat, base: u64, exponent: u32, per_limb: u32) -> Result {
    let (steps, factor) = ((exponent / per_limb) as usize, base.wrapping_pow(per_limb));
    out.write(steps + 1, |out| {
        out[0] = base.wrapping_pow(exponent % per_limb);
        for len in 1..=steps {
            out[len] = kernel::mul_limb_assign(&mut out[..len], factor, 0);
        }
        Ok(())
    })
}

fn by_squaring(out: &mut Nat, base: &[u64], exponent: u64) -> Result {
    if exponent == 0 || base.is_empty() {
        out.set_small((exponent == 0).into());
        return Ok(());
    }
    let (mut odd_room, mut room) = (Scratch::new(), Scratch::<u64, 384>::new());
    let odd = slices::odd_part(&mut odd_room, base)?;
    let power = power_in(room.take(room_for(odd, exponent))?, odd, exponent)?;
    out.set_shifted_left(power, slices::trailing_zeros(base) * exponent)
}

/// The limbs that [`power_in`] needs: twice those of the power, with two to spare for its products.
pub fn room_for(base: &[u64], exponent: u64) -> usize {
    let bits = if *base == [1] { 0 } else { slices::bit_length(base) * exponent };
    2 * (as_len(bits / 64) + 2)
}

/// `base^exponent`, trimmed, where neither is zero.
pub fn power_in<'a>(room: &'a mut [u64], base: &[u64], exponent: u64) -> Result<&'a [u64]> {
    progress::expect(0.7, room.len() / 2);
    let (mut power, mut next) = room.split_at_mut(room.len() / 2);
    let (mut len, mut bits_left) = (base.len(), exponent.ilog2());
    if let &[limb] = base {
        // The first steps stay in registers.
        let mut start = small::widen(limb.into());
        while let (Some(bit), [low, high, 0, 0]) = (bits_left.checked_sub(1), start)
            && let Some(factor) =
                join(high, low).checked_mul(if exponent >> bit & 1 == 1 { limb.into() } else { 1 })
        {
            (start, bits_left) = (small::product(join(high, low), factor), bit);
        }
        len = slices::trimmed(&start).len();
        slices::copy(&mut power[..len], &start[..len]);
    } else {
        slices::copy(&mut power[..len], base);
    }
    for bit in (0..bits_left).rev() {
        mul::mul(&mut next[..2 * len], &power[..len], &power[..len])?;
        len = 2 * len - usize::from(next[2 * len - 1] == 0);
        swap(&mut power, &mut next);
        if exponent >> bit & 1 == 1 {
            if let &[limb] = base {
                power[len] = kernel::mul_limb_assign(&mut power[..len], limb, 0);
            } else {
                mul::mul(&mut next[..len + base.len()], &power[..len], base)?;
                swap(&mut power, &mut next);
            }
            len += base.len() - usize::from(power[len + base.len() - 1] == 0);
        }
    }
    Ok(&power[..len])
}
