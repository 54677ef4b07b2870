//! Division by a reciprocal, which Newton's method finds.

use super::recursive;
use crate::error::Result;
use crate::host::{Buffer, progress, threads};
use crate::nat::mul::transform::{Plan, Spectrum};
use crate::nat::mul::{Factor, team_for};
use crate::nat::{Nat, slices};
use crate::thresholds::Threshold;

/// `out` = `B^k / D` to within 3, where `out` has `k + 1` limbs and `D` is the normalized `d` read
/// as a fraction.
///
/// From `x` with `h > k/2` limbs after the point, the step is `x + x·(1 − D·x)`. Its own error is
/// the square of that of `x`, which is far under a unit; the rest is from truncation.
///
/// `known` is the same to within 10 at some other length, or is empty. It saves the steps up to there.
pub fn reciprocal(out: &mut [u64], d: &[u64], known: &[u64]) -> Result {
    let k = out.len() - 1;
    let d = &d[d.len().saturating_sub(k + 1)..];
    if k < Threshold::NewtonDivision.get() / 2 || d.len() < Threshold::RecursiveDivision.get() {
        let mut u = Buffer::new(k + 1 + d.len())?;
        u.fill(0);
        u[k + d.len()] = 1;
        return recursive::estimate(out, &mut u, d);
    }
    let h = k / 2 + 1;
    let (low, x) = out.split_at_mut(k - h);
    slices::clear(low);
    match known.len().checked_sub(x.len()) {
        Some(surplus) => slices::copy(x, &known[surplus..]),
        None => reciprocal(x, d, known)?,
    }
    let spectrum = Factor::prepare(x, k + 4)?;
    let x = Factor { limbs: x, spectrum: spectrum.as_ref() };

    // `d·x` is a power of `B` plus a signed excess of `d.len() + 1` limbs. Only its top counts.
    let from = (d.len() + h).saturating_sub(k + 1);
    let mut room = Buffer::new(d.len() + 1 - from + k - h + 1)?;
    let (excess, correction) = room.split_at_mut(d.len() + 1 - from);
    x.window(excess, d, from)?;
    let too_small = slices::is_negative(excess);
    if too_small {
        slices::negate(excess);
    }
    x.window(correction, excess, d.len() + 2 * h - k - from)?;
    if too_small {
        slices::add_assign(out, correction);
    } else {
        slices::sub_assign(out, correction);
    }
    Ok(())
}

/// More blocks need a shorter reciprocal, but more remainders.
fn block_len(q_len: usize, d_len: usize, exact: bool) -> usize {
    let cost = |blocks: usize| {
        let (len, transform) = (q_len.div_ceil(blocks), |limbs| Plan::covering(limbs).cost());
        let remainders = blocks - usize::from(!exact);
        let for_remainders =
            if remainders > 0 { (2 * remainders + 1) as u64 * transform(d_len + 1) } else { 0 };
        10 * transform(len + 5) + (2 * blocks + 1) as u64 * transform(2 * len + 4) + for_remainders
    };
    let fewest = q_len.div_ceil(d_len);
    let choices = [fewest, fewest + 1, fewest + 2, fewest + 3, fewest * 5 / 4, fewest * 3 / 2];
    q_len.div_ceil(choices.into_iter().min_by_key(|&blocks| cost(blocks)).unwrap_or(fewest))
}

/// The reciprocal that a division leaves, for one whose divisor is the same to within a unit, or goes on from it.
pub struct Known(Buffer<u64>, usize);

impl Known {
    pub const NOTHING: Self = Self(Buffer::EMPTY, 0);

    /// A unit in the divisor's last limb moves the reciprocal by up to 4 there.
    fn limbs(&self) -> &[u64] {
        &self.0[self.0.len().saturating_sub(self.1 + 1)..]
    }
}

/// Unless `EXACT`, the last block stays as it is estimated.
pub fn divide<const EXACT: bool>(
    q: &mut [u64],
    u: &mut [u64],
    d: &[u64],
    known: Known,
) -> Result<Known> {
    progress::expect(2.5, q.len().midpoint(d.len()));
    let _team = team_for(2 * (q.len() + d.len()))?;
    let block_len = block_len(q.len(), d.len(), EXACT);
    let blocks = q.len().div_ceil(block_len);
    let repeats = [blocks > 1, blocks > 2 - usize::from(EXACT)];
    let mut barrett = Barrett::new(Nat::copy_of(d)?, block_len, repeats, known)?;
    for (i, q) in q.chunks_mut(block_len).enumerate().rev() {
        barrett.divide_block(q, &mut u[i * block_len..][..q.len() + d.len()], EXACT || i > 0)?;
    }
    Ok(Known(barrett.inverse, d.len()))
}

/// A normalized divisor with its reciprocal, for quotients of up to some length.
pub struct Barrett {
    divisor: Nat,
    inverse: Buffer<u64>,
    spectra: [Option<Spectrum>; 2],
    guarded: Buffer<u64>,
}

impl Barrett {
    /// `repeats` tells whether the reciprocal and the divisor will each be used more than once.
    pub fn new(divisor: Nat, block_len: usize, repeats: [bool; 2], known: Known) -> Result<Self> {
        let mut inverse = Buffer::new(block_len + 2)?;
        let prepare = |repeats: bool, limbs: &[u64], span: usize| {
            if repeats { Factor::prepare(limbs, span) } else { Ok(None) }
        };
        let invert = || {
            reciprocal(&mut inverse, &divisor, known.limbs())?;
            prepare(repeats[0], &inverse, 2 * block_len + 4)
        };
        let long = divisor.len() >= Threshold::ParallelTransform.get() / 4;
        let spectra =
            threads::join(long, invert, || prepare(repeats[1], &divisor, divisor.len() + 1))?
                .into();
        Ok(Self { divisor, inverse, spectra, guarded: Buffer::new(block_len + 2)? })
    }

    /// The top of `u` times the reciprocal is within 2 of the quotient, and nearly always right. If
    /// `exact`, the remainder is found and settles it.
    pub fn divide_block(&mut self, q: &mut [u64], u: &mut [u64], exact: bool) -> Result {
        let (d, guarded) = (&*self.divisor, &mut self.guarded[..q.len() + 2]);
        let inverse = Factor { limbs: &self.inverse, spectrum: self.spectra[0].as_ref() };
        inverse.window(guarded, &u[d.len() - 1..], self.inverse.len() - 1)?;
        match guarded[q.len() + 1] {
            0 => slices::copy(q, &guarded[1..=q.len()]),
            u64::MAX => q.fill(0),
            _ => q.fill(u64::MAX),
        }
        if exact {
            Factor { limbs: d, spectrum: self.spectra[1].as_ref() }.subtract_from(
                u,
                q,
                d.len() + 1,
            )?;
            correct(q, &mut u[..=d.len()], d);
        }
        Ok(())
    }
}

/// Brings a signed remainder into `0..d`.
fn correct(q: &mut [u64], remainder: &mut [u64], d: &[u64]) {
    while slices::is_negative(remainder) {
        slices::sub_limb(q, 1);
        slices::add_assign(remainder, d);
    }
    while slices::compare(slices::trimmed(remainder), d).is_ge() {
        slices::add_limb(q, 1);
        slices::sub_assign(remainder, d);
    }
}
