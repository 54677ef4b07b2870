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
const MOST_STEPS: u64 = 6;
/// And up to twice so many, it is the square of one that is.
const MOST_HALF_STEPS: u64 = 8;

/// `out = base^exponent`, for a result that fits in memory's address range.
#[inline]
pub fn power(out: &mut Nat, base: &[u64], exponent: u64) -> Result {
    let &[limb @ 3..=u64::MAX] = base else { return by_squaring(out, base, exponent) };
    let per_limb = 64 / (limb.ilog2() + 1);
    if exponent < MOST_STEPS * u64::from(per_limb) {
        out.set_limbs((exponent as u32 / per_limb) as usize + 1, |out| {
            in_steps(out, limb, exponent as u32, per_limb);
            Ok(())
        })
    } else if exponent < 2 * MOST_HALF_STEPS * u64::from(per_limb) {
        from_half(out, limb, exponent as u32, per_limb)
    } else {
        by_squaring(out, base, exponent)
    }
}

#[inline]
fn from_half(out: &mut Nat, base: u64, exponent: u32, per_limb: u32) -> Result {
    let mut half = [0; MOST_HALF_STEPS as usize];
    let half = &mut half[..=(exponent / 2 / per_limb) as usize];
    in_steps(half, base, exponent / 2, per_limb);
    let half = slices::trimmed(half);
    out.set_limbs(2 * half.len() + 1, |out| {
        let (square, top) = out.split_at_mut(2 * half.len());
        kernel::square(square, half);
        top[0] = if exponent % 2 == 1 { kernel::mul_limb_assign(square, base, 0) } else { 0 };
        Ok(())
    })
}

/// `per_limb` factors fit a limb, and `out` has one more than the factors fill.
#[inline(always)]
fn in_steps(out: &mut [u64], base: u64, exponent: u32, per_limb: u32) {
    let factor = base.wrapping_pow(per_limb);
    out[0] = base.wrapping_pow(exponent % per_limb);
    for len in 1..out.len() {
        out[len] = kernel::mul_limb_assign(&mut out[..len], factor, 0);
    }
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
        // The first steps are on small numbers.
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

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::big;

    /// The least and the greatest base of each length, through all three ways.
    #[test]
    fn powers_of_a_limb_follow_their_recurrence() {
        for base in (0..64).flat_map(|unused| [u64::MAX >> unused, 1 << (63 - unused)]) {
            let (mut expected, mut found) = (BigUint::from(1u32), Nat::copy_of(&[7; 20]).unwrap());
            for exponent in 0..(2 * MOST_HALF_STEPS + 2) * u64::from(64 / (base.ilog2() + 1)) {
                power(&mut found, &[base], exponent).unwrap();
                assert_eq!(big(&found), expected, "{base} {exponent}");
                expected *= base;
            }
        }
    }
}
