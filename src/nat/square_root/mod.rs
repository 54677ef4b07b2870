//! Square roots.

mod in_arrays;

use super::div::{self, Known, Tail};
use super::{mul, slices, small};
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::kernel::hints::rarely;
use crate::kernel::word::{divide_wide, join, split, wide_mul};
use crate::kernel::{self, Reciprocal, Source, vectors};
use crate::thresholds::Threshold;

/// How far an [`estimate_square_root`] may be from the truth.
pub const ESTIMATE_ERROR: u64 = div::ESTIMATE_ERROR + 2;

/// The square root of `a·2^shift`, rounded down, and whether it is exact. `a` is trimmed, the shift is
/// even, and `out` has a limb for every 128 bits of that product. It is written only on success.
#[inline]
pub fn square_root(out: &mut [u64], a: &[u64], shift: u32) -> Result<bool> {
    if out.len() > 2 {
        let bits = (slices::bit_length(a) + u64::from(shift)).div_ceil(2);
        if bits <= in_arrays::MOST_BITS {
            return Ok(in_arrays::square_root(out, a, shift.into(), bits));
        }
        return long_square_root(out, a, shift.into());
    }
    let mut square = [0; 4];
    slices::shift_few(&mut square, a, shift.into());
    let root = of_quad(square);
    slices::shift_few(out, &small::widen(root), 0);
    Ok(small::product(root, root) == square)
}

#[inline(always)]
pub fn of_quad(a: small::Quad) -> u128 {
    let (high, low) = (join(a[3], a[2]), join(a[1], a[0]));
    if high == 0 {
        if low < 1 << 62 {
            // In any rounding mode, this is the root or one more.
            let root = ((low as i64 as f64).sqrt() + 0.01) as i64 as u64;
            return (root - u64::from(root * root > low as u64)).into();
        }
        let shift = low.leading_zeros() & !1;
        return (limb_root(low << shift).0 >> (shift / 2)).into();
    }
    let shift = high.leading_zeros() & !1;
    two_limb_root(high << shift | low.unbounded_shr(128 - shift), low << shift) >> (shift / 2)
}

/// One step of [`root_and_remainder`] on four limbs, for `high >= 2^126`.
#[inline]
fn two_limb_root(high: u128, low: u128) -> u128 {
    let (top, rest) = limb_root(high);
    let (upper, lower) = split(rest << 63 | low >> 65);
    let root = join(top, if upper < top { divide_wide(upper, lower, top).0 } else { u64::MAX });
    let (square_low, square_high) = root.carrying_mul(root, 0);
    root - u128::from((square_high, square_low) > (high, low))
}

/// The root and the remainder of `a >= 2^126`.
#[inline]
fn limb_root(a: u128) -> (u64, u128) {
    // 50 bits from floating point, in any rounding mode. One Newton step leaves it off by 1 at most.
    let float = ((split(a).0 >> 2) as i64 as f64).sqrt();
    let rough = ((float * (1u64 << 31) as f64) as i64 as u64 - 4096) << 2;
    let shortfall = ((a - wide_mul(rough, rough)) >> 34) as i64 as f64;
    let mut root = rough.saturating_add((shortfall / float + 0.5) as i64 as u64);
    root -= u64::from(wide_mul(root, root) > a);
    (root, a - wide_mul(root, root))
}

fn long_square_root(out: &mut [u64], a: &[u64], given_shift: i64) -> Result<bool> {
    let n = out.len();
    let mut scratch = Scratch::<u64>::new();
    let (s, u) = scratch.take(3 * n + 1)?.split_at_mut(n + 1);
    if n >= Threshold::RecursiveSquareRoot.get() || vectors::suit_square_root(n + 1) {
        estimate_square_root(s, a, 128 + given_shift)?;
        if Tail::of_guard(s[0], ESTIMATE_ERROR).is_some() {
            slices::copy(out, &s[1..]);
            return Ok(false);
        }
    }
    let shift = (128 * n as i64 - slices::bit_length(a) as i64 - given_shift) / 2;
    slices::shift(u, a, given_shift + 2 * shift);
    let s = &mut s[..n];
    root_and_remainder(s, u)?;
    slices::shift_right(out, s, shift as u32);
    Ok(slices::is_zero(&u[..n + 1]))
}

/// `out` = the square root of `a·2^shift`, which it holds, to within [`ESTIMATE_ERROR`].
///
/// The last step of [`root_and_remainder`] is a quotient less `q²/2s`. With the high part two limbs
/// longer than the low, that term is below `1/B`.
pub fn estimate_square_root(out: &mut [u64], a: &[u64], shift: i64) -> Result {
    let n = out.len();
    progress::expect(2.5, n);
    let _team = mul::team_for(3 * n)?;
    let (low, high) = (n.saturating_sub(2) / 2, n - n.saturating_sub(2) / 2);
    let extra = (128 * n as i64 - slices::bit_length(a) as i64 - shift) / 2;
    let mut scratch = Scratch::<u64>::new();
    let (s, rest) = scratch.take(3 * n + 2)?.split_at_mut(n);
    if vectors::suit_square_root(n) {
        let top = &mut rest[..n + 2];
        slices::shift(top, a, shift + 2 * extra - 64 * (n as i64 - 2));
        if by_vectors(s, top) {
            slices::shift(out, s, -extra);
            return Ok(());
        }
    }
    let (u, q) = rest.split_at_mut(2 * high + low);
    slices::shift(u, a, shift + 2 * extra - 64 * low as i64);
    let (s_low, s_high) = s.split_at_mut(low);
    let known = root_and_remainder(s_high, &mut u[low..])?;
    if low > 0 {
        let twice_q = &mut q[..low + 1];
        div::divide_knowing::<false>(twice_q, &mut u[..n + 1], s_high, known)?;
        if twice_q[low] < 2 { halve(s_low, twice_q) } else { s_low.fill(u64::MAX) }
    }
    slices::shift(out, s, -extra);
    Ok(())
}

/// `twice` has one limb more than `out`, which is 0 or 1.
fn halve(out: &mut [u64], twice: &[u64]) {
    let len = out.len();
    slices::shift_right(out, &twice[..len], 1);
    out[len - 1] |= twice[len] << 63;
}

/// As [`vectors::square_root`], of the fraction `u`, which has one of its top two bits set and is used up.
fn by_vectors(s: &mut [u64], u: &mut [u64]) -> bool {
    let head = u.last_chunk_mut::<4>().expect("a root in vectors is long");
    let top = two_limb_root(join(head[3], head[2]), join(head[1], head[0]));
    kernel::sum_assign::<true>(head, &small::product(top, top));
    kernel::shift_down(u, Source::Out(u.len()), 2);
    vectors::square_root(s, u, top)
}

/// As [`root_and_remainder`], by squaring an estimate. It changes nothing unless it succeeds.
fn from_estimate(s: &mut [u64], u: &mut [u64]) -> Result<bool> {
    let (n, mut scratch) = (s.len(), Scratch::<u64>::new());
    let (guarded, spare) = scratch.take(3 * n + 1)?.split_at_mut(n + 1);
    spare[..n + 3].copy_from_slice(&u[n - 3..]);
    if !by_vectors(guarded, &mut spare[..n + 3])
        || Tail::of_guard(guarded[0], ESTIMATE_ERROR).is_none()
    {
        return Ok(false);
    }
    s.copy_from_slice(&guarded[1..]);
    mul::mul(spare, s, s)?;
    kernel::sum_assign::<true>(&mut u[..n + 1], &spare[..n + 1]);
    Ok(true)
}

/// Fills `s` with the root of `u`, which is twice as long and has one of its top two bits set.
/// Leaves the remainder in the low `s.len() + 1` limbs of `u`.
///
/// The root of the top half gives the high limbs `s'`. Its remainder over `2s'` gives the low limbs
/// `q`, or one more; subtracting `q²` shows which. Each division starts from the reciprocal of the one before.
fn root_and_remainder(s: &mut [u64], u: &mut [u64]) -> Result<Known> {
    let (n, low) = (s.len(), s.len() / 2);
    if n == 1 {
        let (root, rest) = limb_root(join(u[1], u[0]));
        (s[0], (u[1], u[0])) = (root, split(rest));
        return Ok(Known::NOTHING);
    }
    if vectors::suit_square_root(n + 1) && from_estimate(s, u)? {
        return Ok(Known::NOTHING);
    }
    if n < Threshold::RecursiveSquareRoot.get() {
        long_hand(s, u);
        return Ok(Known::NOTHING);
    }
    let (q, s_high) = s.split_at_mut(low);
    let known = root_and_remainder(s_high, &mut u[2 * low..])?;

    let mut scratch = Scratch::<u64, 64>::new();
    let (twice_q, square) = scratch.take(3 * low + 1)?.split_at_mut(low + 1);
    let known = div::divide_knowing::<true>(twice_q, &mut u[low..n + low + 1], s_high, known)?;
    let middle = &mut u[low..n + 1];
    middle[n - low] = 0;
    // The multiples of `s'` that `q` does not account for go back into the remainder.
    let mut unused = twice_q[0] & 1;
    if twice_q[low] >= 2 {
        q.fill(u64::MAX);
        unused += 2;
    } else {
        halve(q, twice_q);
    }
    for _ in 0..unused {
        slices::add_assign(middle, s_high);
    }

    let remainder = &mut u[..n + 1];
    mul::mul(square, q, q)?;
    if slices::sub_assign(remainder, square) {
        slices::add_assign(remainder, s);
        slices::sub_limb(s, 1);
        slices::add_assign(remainder, s);
    }
    Ok(known)
}

/// As [`root_and_remainder`], a limb at a time in the manner of long division.
///
/// With `r` the root so far, the next limb `q` is the remainder over `2r·B`, or up to 2 less, and
/// takes `q·(2r·B + q)` from the remainder. Until the end, `s` holds `2r` without its top bit.
fn long_hand(s: &mut [u64], u: &mut [u64]) {
    let n = s.len();
    let head = &mut u[2 * n - 4..];
    let root = two_limb_root(join(head[3], head[2]), join(head[1], head[0]));
    kernel::sum_assign::<true>(head, &small::product(root, root));
    (s[n - 1], s[n - 2]) = split(root << 1);
    let reciprocal = Reciprocal::new(root);

    for i in (0..n - 2).rev() {
        let (twice, known) = (&mut s[i..], n - 1 - i);
        let (rest, [above, highest]) =
            u[2 * i..][..known + 3].split_last_chunk_mut().expect("it has over two limbs");
        let halved = |high: u64, low: u64| high << 63 | low >> 1;
        let (high, low) = (halved(*highest, *above), halved(*above, rest[known]));
        let (mut q, fraction) = reciprocal.guess(high, low);
        if join(high, low) >= root {
            rarely();
            q = u64::MAX;
        } else if fraction > u64::MAX - Reciprocal::DOUBT {
            rarely();
            q = q.saturating_add(1);
        }
        twice[0] = q;
        let borrow = kernel::sum_mul_limb::<true>(rest, twice, q);
        let mut upper = join(*highest, *above) as i128 - i128::from(borrow) - i128::from(q);
        (twice[0], twice[1]) = (q << 1, twice[1] | q >> 63);
        while upper < 0 {
            slices::sub_limb(twice, 1);
            upper += 1 + i128::from(kernel::sum_assign::<false>(rest, twice));
            twice[0] -= 1;
        }
        *above = upper as u64;
    }
    s.iter_mut().rfold(1, |above, limb| core::mem::replace(limb, above << 63 | *limb >> 1));
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::testing::{Random, assert_near, big, garbage, nat, trials};

    /// Runs of ones and zeros make estimates overflow, and vectors give up.
    #[test]
    fn both_sides_of_every_change_of_method() {
        let mut random = Random::new(59);
        let lens = [
            Threshold::RecursiveSquareRoot.get(),
            *vectors::ROOT_LIMBS.start(),
            *vectors::ROOT_LIMBS.end(),
        ];
        let long = lens
            .into_iter()
            .flat_map(|len| len - 2..=len + 1)
            .flat_map(|len| [64 * len - 1, 64 * len]);
        for bits in (120..in_arrays::MOST_BITS as usize + 9).chain(long) {
            let top = BigUint::from(1u32) << (bits - 1);
            let low = big(&random.limbs(bits / 64 + 1)) % &top;
            for s in [
                top.clone(),
                &top + 1u32,
                &top * 2u32 - 1u32,
                &top + &low,
                &top + (low >> (bits / 2)),
            ] {
                for rest in [0u32.into(), 1u32.into(), s.clone(), &s * 2u32] {
                    let mut found = garbage(bits.div_ceil(64));
                    let is_exact = square_root(&mut found, &nat(&(&s * &s + &rest)), 0).unwrap();
                    assert!(big(&found) == s && is_exact == (rest.bits() == 0), "{bits} bits");
                }
            }
        }
    }

    #[test]
    fn square_roots_on_and_beside_squares() {
        let mut random = Random::new(31);
        for trial in trials(60_000) {
            let len = random.size([1500, 100, 100, 100].get(trial % 100).copied().unwrap_or(14));
            let s = big(&random.limbs(len));
            let rests =
                [0u32.into(), 1u32.into(), s.clone(), &s * 2u32, big(&random.limbs(len)) % &s];
            let rest = &rests[random.below(5)];
            let a = &s * &s + rest;
            let mut found = garbage(a.bits().div_ceil(128) as usize);
            assert_eq!(square_root(&mut found, &nat(&a), 0), Ok(rest.bits() == 0));
            assert_eq!(big(&found), s);
            let mut found = garbage((a.bits() + 2).div_ceil(128) as usize);
            assert_eq!(square_root(&mut found, &nat(&a), 2), Ok(rest.bits() == 0));
            assert_eq!(big(&found), (&a * 4u32).sqrt());

            let shift = random.below(200) as i64 - 1;
            let mut rough = garbage(len + 2);
            estimate_square_root(&mut rough, &nat(&a), shift).unwrap();
            assert_near(&rough, &((a << (shift + 1)) / 2u32).sqrt(), ESTIMATE_ERROR);
        }
    }
}
