//! Choosing the length and shape of a transform.

use crate::kernel::ntt::{SHAPES, SHORTEST_LOG, Shape};

/// A cyclic convolution, which multiplies modulo `B^limbs − 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub(super) shape: Shape,
    pub(super) log_len: usize,
}

impl Plan {
    /// The cheapest plan of at least `limbs`.
    pub fn covering(limbs: usize) -> Self {
        let shortest = |shape: Shape| {
            let len = (8 * limbs).div_ceil(shape.bytes).next_power_of_two();
            Self { shape, log_len: (len.ilog2() as usize).max(SHORTEST_LOG) }
        };
        let exact = SHAPES
            .map(shortest)
            .into_iter()
            .filter(|plan| plan.log_len <= plan.shape.longest_log());
        exact
            .min_by_key(|plan| plan.words())
            .expect("the size limit keeps products within the longest transform")
    }

    /// The largest plan of fewer limbs, if there is one.
    pub fn smaller(self) -> Option<Self> {
        let mut plan = Self::covering(self.limbs() / 2);
        let mut smaller = None;
        while plan.limbs() < self.limbs() {
            (smaller, plan) = (Some(plan), plan.larger());
        }
        smaller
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
