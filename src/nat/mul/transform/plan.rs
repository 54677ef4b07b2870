//! Choosing the length and shape of a transform.

use crate::kernel::ntt::{SHAPES, SHORTEST_LOG, Shape};

/// A cyclic convolution, which multiplies modulo `B^limbs − 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub(super) shape: Shape,
    pub(super) log_len: usize,
}

impl Plan {
    /// The cheapest plan of at least `limbs`. Any shape costs less than all that are twice as long.
    pub fn covering(limbs: usize) -> Self {
        let widest = SHAPES.iter().fold(0, |widest, shape| shape.bytes.max(widest));
        let len = (8 * limbs).div_ceil(widest).next_power_of_two();
        let shortest = (len.ilog2() as usize).max(SHORTEST_LOG);
        // The widest shape is not exact at every length.
        for log_len in [shortest, shortest + 1] {
            if let Some(plan) = Self::all_of(log_len).find(|plan| plan.limbs() >= limbs) {
                return plan;
            }
        }
        panic!("the size limit keeps products within the longest transform")
    }

    /// The exact plans of that length, the cheapest first, and the wider of two that cost the same.
    fn all_of(log_len: usize) -> impl Iterator<Item = Self> {
        let exact = SHAPES.iter().filter(move |shape| log_len <= shape.longest_log());
        exact.map(move |&shape| Self { shape, log_len })
    }

    /// The largest plan of fewer limbs, if there is one.
    pub fn smaller(self) -> Option<Self> {
        let cheaper =
            Self::all_of(self.log_len).filter(|plan| plan.shape.primes < self.shape.primes);
        cheaper.max_by_key(|plan| plan.shape.bytes).or_else(|| {
            let shorter = Self::all_of(self.log_len - 1).max_by_key(|plan| plan.shape.bytes);
            shorter.filter(|plan| plan.log_len >= SHORTEST_LOG)
        })
    }

    pub fn larger(self) -> Self {
        Self::covering(self.limbs() + 1)
    }

    pub fn limbs(self) -> usize {
        self.shape.bytes << (self.log_len - 3)
    }

    /// The time of one transform, in arbitrary units. Packing and recombining weigh about as much
    /// as three layers, and one more for each prime.
    pub fn cost(self) -> u64 {
        self.words() as u64 * (self.log_len + 3 + self.shape.primes) as u64
    }

    /// Residues in a spectrum.
    pub(super) fn words(self) -> usize {
        self.shape.primes << self.log_len
    }

    pub(super) fn half_len(self) -> usize {
        1 << (self.log_len - 1)
    }
}
