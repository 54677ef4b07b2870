//! One half of one prime's transform: the unit of work that a thread takes.
//!
//! The recursion is depth-first. A leaf goes forward, is multiplied and comes back while it is
//! still in the first-level cache.

use super::tables::Tables;
use super::{Aligned, Plan};
use crate::error::Result;
use crate::host::progress;
use crate::kernel::ntt::{self, PRIMES, Prime, quarters};

/// The longest block that is transformed breadth-first.
const LEAF: usize = 1 << 10;

/// What a block is multiplied by, once it is transformed.
pub enum Partner<'a> {
    /// Nothing: the block is left transformed.
    Absent,
    Itself,
    /// Residues still to be transformed.
    Packed(&'a mut [u64]),
    Transformed(&'a [u64]),
    /// The block is replaced by `a·b + c·d`, and takes no forward steps of its own.
    SumOf([&'a [u64]; 4]),
}

impl Partner<'_> {
    fn quarter(&mut self, i: usize, len: usize) -> Partner<'_> {
        match self {
            Self::Absent => Partner::Absent,
            Self::Itself => Partner::Itself,
            Self::Packed(words) => Partner::Packed(&mut words[i * len..][..len]),
            Self::SumOf(factors) => Partner::SumOf(factors.map(|words| &words[i * len..][..len])),
            Self::Transformed(words) => Partner::Transformed(&words[i * len..][..len]),
        }
    }
}

pub struct Worker<'a> {
    plan: Plan,
    tables: &'a Tables,
    /// For roots past the end of the table.
    room: Aligned,
    /// The current prime.
    k: usize,
}

impl<'a> Worker<'a> {
    pub fn new(plan: Plan, tables: &'a Tables) -> Result<Self> {
        Ok(Self {
            plan,
            tables,
            room: Aligned::new(if tables.cover(plan) { 0 } else { LEAF })?,
            k: 0,
        })
    }

    fn prime(&self) -> &'static Prime {
        &PRIMES[self.k]
    }

    /// The residues of `limbs` after the first layer, for unit `2·k + half` and, if `out` has room
    /// for it, the other half of the same prime.
    pub fn pack(&self, unit: usize, out: &mut [u64], limbs: &[u64]) -> Result {
        let (low, high) = limbs.split_at(limbs.len().min(self.plan.limbs() / 2));
        let (k, is_second) = (unit / 2, unit % 2 == 1);
        let (sums, differences) =
            out.split_at_mut(if is_second { 0 } else { self.plan.half_len() });
        ntt::pack(
            &PRIMES[k],
            self.plan.shape,
            [sums, differences],
            [low, high],
            self.tables.piece_weights(k),
        );
        progress::tick(0)
    }

    pub fn run(&mut self, unit: usize, words: &mut [u64], partner: Partner) -> Result {
        self.k = unit / 2;
        self.block(unit % 2, words, partner)
    }

    fn block(&mut self, index: usize, words: &mut [u64], mut partner: Partner) -> Result {
        if words.len() <= LEAF {
            let transforms = match partner {
                Partner::Absent | Partner::SumOf(_) => 1,
                Partner::Itself | Partner::Transformed(_) => 2,
                Partner::Packed(_) => 3,
            };
            self.leaf(index, words, partner);
            return progress::tick(transforms * words.len() * self.plan.log_len / 2);
        }
        progress::tick(0)?;
        let roots = self.tables.radix4_roots(self.k, index);
        if let Partner::Packed(other) = &mut partner {
            ntt::forward_radix4(self.prime(), quarters(other), roots);
        }
        if !matches!(partner, Partner::SumOf(_)) {
            ntt::forward_radix4(self.prime(), quarters(words), roots);
        }
        for (i, quarter) in quarters(words).into_iter().enumerate() {
            self.block(4 * index + i, quarter, partner.quarter(i, quarter.len()))?;
        }
        if !matches!(partner, Partner::Absent) {
            ntt::backward_radix4(self.prime(), quarters(words), roots);
        }
        Ok(())
    }

    fn leaf(&mut self, index: usize, words: &mut [u64], partner: Partner) {
        let prime = self.prime();
        let roots = self.tables.leaf_roots(self.k, index, words.len(), &mut self.room);
        if !matches!(partner, Partner::SumOf(_)) {
            ntt::forward_leaf(prime, words, roots);
        }
        match partner {
            Partner::Absent => return,
            Partner::Itself => ntt::multiply(prime, words, None, roots),
            Partner::Packed(other) => {
                ntt::forward_leaf(prime, other, roots);
                ntt::multiply(prime, words, Some(other), roots);
            }
            Partner::Transformed(other) => ntt::multiply(prime, words, Some(other), roots),
            Partner::SumOf(factors) => ntt::sum_of_products(prime, words, factors, roots),
        }
        ntt::backward_leaf(prime, words, roots);
    }
}
