//! The order in which coefficients are put together, for the paths that end in single residues.

use core::ops::Range;

use super::{Carry, Residues};

/// Coefficients handled at a time. Each half of a transform is at least this long.
pub const BATCH: usize = 64;

/// For each prime, a batch of residues in both halves of the transform.
pub struct Batch<'a> {
    residues: &'a Residues<'a>,
    base: usize,
}

impl Batch<'_> {
    #[inline(always)]
    pub fn halves(&self, prime: usize) -> [&[u64]; 2] {
        let half = 1 << (self.residues.log_len - 1);
        let words = &self.residues.words[2 * half * prime + (self.base & (half - 1))..];
        [&words[..BATCH], &words[half..][..BATCH]]
    }

    /// Whether the last layer takes the difference of the halves, and not their sum.
    #[inline(always)]
    pub fn is_difference(&self) -> bool {
        self.base >> (self.residues.log_len - 1) != 0
    }
}

/// Adds up coefficients that overlap.
pub trait Summer {
    /// Works out the coefficients in `lanes`.
    fn prepare(&mut self, batch: Batch, lanes: Range<usize>);
    /// Adds the coefficient in `lane`, and takes as many low bytes off the sum as the coefficients are apart.
    /// Any bytes of the result above those mean nothing.
    fn absorb(&mut self, lane: usize) -> u128;
    fn carry(self) -> Carry;
}

/// Sums `coefficients`, drops the first `skip` bytes of the sum, and writes what fits into `out`.
#[inline(always)]
pub fn sum<const BYTES: usize>(
    mut summer: impl Summer,
    mut out: &mut [u8],
    residues: &Residues,
    coefficients: Range<usize>,
    mut skip: usize,
) -> Carry {
    let (mut bytes, mut next) = ([0; 16 * BATCH], coefficients.start);
    while next < coefficients.end {
        // Coefficient `i` stands at position `−i`.
        let position = next.wrapping_neg() & ((1 << residues.log_len) - 1);
        let (base, top) = (position - position % BATCH, position % BATCH + 1);
        let count = top.min(coefficients.end - next);
        summer.prepare(Batch { residues, base }, top - count..top);
        let is_inside = skip == 0 && out.len() >= bytes.len();
        let room = if is_inside { &mut out[..16 * BATCH] } else { &mut bytes };
        for i in 0..count {
            let finished = summer.absorb(top - 1 - i).to_le_bytes();
            let len = BYTES.next_multiple_of(8);
            room[i * BYTES..][..len].copy_from_slice(&finished[..len]);
        }
        let skipped = skip.min(count * BYTES);
        let (now, later) = out.split_at_mut(out.len().min(count * BYTES - skipped));
        if !is_inside {
            now.copy_from_slice(&bytes[skipped..][..now.len()]);
        }
        (out, skip, next) = (later, skip - skipped, next + count);
    }
    summer.carry()
}
