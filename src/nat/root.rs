//! Roots of any degree `k`, by Newton's method from a double.
//!
//! The root is found at a chain of precisions, each about twice the one before, and the last
//! [`GUARD_BITS`] beyond the point. Only a root that is almost whole is raised to its power again.

use super::power::{power_in, room_for};
use super::{Nat, div, mul, slices, square_root};
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::kernel;

/// How far an [`approximate`] root may be from the truth: a quotient's estimate, and under 1 for
/// the method and what it cuts off.
const ERROR: u64 = div::ESTIMATE_ERROR + 1;
const GUARD_BITS: u64 = 12;
/// A double gives so many bits to within [`ERROR`], in any rounding mode.
const FLOAT_BITS: u64 = 48;
/// A rough logarithm gives the root of a limb to within a few units if it has so few.
const SEARCHED_BITS: u64 = 11;

/// The root of a trimmed `a`, of a degree above 0, rounded down.
pub fn root(out: &mut Nat, a: &[u64], degree: u64) -> Result {
    if degree == 2 {
        return out
            .set_limbs(a.len().div_ceil(2), |out| square_root::square_root(out, a, 0).map(drop));
    }
    if degree == 1 || a.is_empty() {
        return out.set(a);
    }
    let bits = slices::bit_length(a).div_ceil(degree);
    if bits == 1 {
        return out.set(&[1]);
    }
    if let (&[a], ..=SEARCHED_BITS) = (a, bits) {
        out.set_small(search(a, degree as u32).into());
        return Ok(());
    }
    let len = (bits + GUARD_BITS) as usize / 64 + 1;
    progress::expect(3.0, a.len() / 2);
    let mut scratch = Scratch::<u64, 64>::new();
    let (guarded, root) = scratch.take(2 * len)?.split_at_mut(len);
    approximate(guarded, a, degree, bits, bits + GUARD_BITS)?;
    // Near a whole number, this is that number.
    slices::add_limb(guarded, ERROR);
    slices::shift_right(root, guarded, GUARD_BITS as u32);
    if guarded[0] % (1 << GUARD_BITS) <= 2 * ERROR {
        let (mut scratch, whole) = (Scratch::<u64>::new(), slices::trimmed(root));
        let power = power_in(scratch.take(room_for(whole, degree))?, whole, degree)?;
        slices::sub_limb(root, slices::compare(power, a).is_gt().into());
    }
    out.set(root)
}

/// The root of `a`, by steps from a guess that is a unit or so away.
fn search(a: u64, degree: u32) -> u64 {
    let fits = |root: u64| root.checked_pow(degree).is_some_and(|power| power <= a);
    let mut root = (slices::rough_log2(&[a]) as f32 / degree as f32).exp2() as u32 as u64;
    while !fits(root) {
        root -= 1;
    }
    while fits(root + 1) {
        root += 1;
    }
    root
}

/// `out` = the root of `a`, which has `bits` bits, scaled to have `precision` of them.
///
/// From an `x` that is below the root at `h` bits by at most `e = 2·ERROR`, a step adds
/// `(a − x^k) / (k·x^(k − 1))` with `s` bits more. It overshoots by about `k·e²·2^(s − h)`, which
/// the choice of `s` keeps below 1/4.
fn approximate(out: &mut [u64], a: &[u64], degree: u64, bits: u64, precision: u64) -> Result {
    if precision <= FLOAT_BITS {
        let low = slices::bit_length(a) - 1;
        let top = slices::bits_at(a, low.saturating_sub(62)) as f64 / (1u64 << low.min(62)) as f64;
        let fraction = ((low - (bits - 1) * degree) as f64 + top.log2()) / degree as f64;
        slices::copy_padded(out, &[(fraction.exp2() * (1u64 << (precision - 1)) as f64) as u64]);
        return Ok(());
    }
    // The degree is below 2^30 here, as the root has 37 bits at least.
    let gain = (precision - u64::from(degree.ilog2()) - 10) / 2;
    let known = precision - gain;
    let mut scratch = Scratch::<u64, 32>::new();
    let (x, step) = scratch.take(2 * out.len())?.split_at_mut(out.len());
    approximate(x, a, degree, bits, known)?;
    slices::sub_limb(x, ERROR);
    let step = &mut step[..(gain + 6) as usize / 64 + 1];
    newton_step(
        step,
        slices::trimmed(x),
        a,
        degree,
        (known as i64 - bits as i64) * degree as i64,
        gain,
    )?;
    slices::shift(out, x, gain as i64);
    slices::add_assign(out, step);
    Ok(())
}

/// `out = (a·2^shift − x^k)·2^gain / (k·x^(k − 1))`, which is not negative.
#[inline(never)]
fn newton_step(out: &mut [u64], x: &[u64], a: &[u64], k: u64, shift: i64, gain: u64) -> Result {
    let (mut power_room, mut room) = (Scratch::<u64>::new(), Scratch::<u64>::new());
    let power = power_in(power_room.take(room_for(x, k - 1))?, x, k - 1)?;
    let len = power.len() + x.len();
    // The difference is below `2^5·k·x^(k − 1)`, so the limbs above that cancel.
    let (product, rest) = room.take(len + power.len() + 1)?.split_at_mut(len);
    mul::mul(product, power, x)?;
    slices::shift(rest, a, shift);
    kernel::sum_assign::<true>(rest, &product[..rest.len()]);
    let slope = &mut product[..power.len() + 1];
    slope[power.len()] = kernel::mul_limb(&mut slope[..power.len()], power, k);
    div::estimate(out, rest, gain as i64, slices::trimmed(slope))
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::{Random, assert_near, big, garbage, nat, trials};

    fn root_of(a: &BigUint, degree: u64) -> BigUint {
        let mut found = Nat::ZERO;
        root(&mut found, &nat(a), degree).unwrap();
        big(&found)
    }

    #[test]
    fn roots_on_beside_and_between_powers() {
        let mut random = Random::new(32);
        for trial in trials(6000) {
            let (most_len, most_degree) =
                [(700, 5), (1, 3000)].get(trial % 200).unwrap_or(&(8, 100));
            let (len, degree) = (random.size(*most_len), random.size(*most_degree) as u32);
            let base = big(&random.limbs(len));
            let (power, next) = (base.pow(degree), (&base + 1u32).pow(degree));
            assert_eq!(root_of(&power, degree.into()), base);
            assert_eq!(root_of(&(&power - 1u32), degree.into()), &base - 1u32);
            assert_eq!(root_of(&((&power * 2u32 + next) / 3u32), degree.into()), base);
            assert_eq!(root_of(&base, u64::MAX), 1u32.into());
        }
    }

    #[test]
    fn roots_of_one_limb() {
        for (base, degree) in
            (2..1100u64).flat_map(|base| (3..64).map(move |degree| (base, degree)))
        {
            if let Some(power) = base.checked_pow(degree) {
                assert_eq!(root_of(&power.into(), degree.into()), base.into());
                assert_eq!(root_of(&(power - 1).into(), degree.into()), (base - 1).into());
            }
        }
    }

    #[test]
    fn approximations_keep_their_bound() {
        let mut random = Random::new(46);
        for _ in trials(3000) {
            let (len, degree) = (random.size(12), 2 + random.size(20) as u64);
            let a = random.limbs(len);
            let bits = slices::bit_length(&a).div_ceil(degree);
            let precision = bits + random.below(60) as u64;
            let mut found = garbage(precision as usize / 64 + 1);
            approximate(&mut found, &a, degree, bits, precision).unwrap();
            let exact = (big(&a) << (degree * (precision - bits))).nth_root(degree as u32);
            assert_near(&found, &exact, ERROR - 1);
        }
    }
}
