//! The convolution modulo one prime.
//!
//! The recursion is depth-first. A leaf goes forward, is multiplied and comes back while it is
//! still in the first-level cache. Threads share a block's own layers by columns, and then take a quarter each.

use super::tables::Tables;
use super::{Aligned, Plan};
use crate::error::Result;
use crate::host::{progress, threads};
use crate::kernel::ntt::{self, PRIMES, Prime, quarters};
use crate::thresholds::Threshold;

/// The longest block that is transformed breadth-first.
const LEAF: usize = 1 << 10;
/// The columns in one task, of packing or of a block's own layers.
const COLUMNS: usize = 1 << 11;

/// What the residues are multiplied by, once they are transformed.
#[derive(Clone, Copy)]
pub enum Partner<'a> {
    /// Nothing: they are left transformed.
    Absent,
    Itself,
    /// A number still to be transformed.
    Limbs(&'a [u64]),
    /// A spectrum, with all its primes.
    Transformed(&'a [u64]),
    /// They are replaced by `a·b + c·d` of such spectra, and take no forward steps of their own.
    SumOf([&'a [u64]; 4]),
}

/// Some residues, and the same of a [`Partner::Limbs`] or else none.
pub type Block<'a> = [&'a mut [u64]; 2];

#[derive(Clone, Copy)]
pub struct Convolution<'a> {
    pub plan: Plan,
    pub tables: &'a Tables,
    pub limbs: &'a [u64],
    pub partner: Partner<'a>,
    /// The prime.
    pub k: usize,
}

/// Whether threads share a block of so many residues. Its parts are then longer than leaves.
fn is_shared(len: usize) -> bool {
    len >= Threshold::ParallelTransform.get().max(8 * LEAF)
}

impl Convolution<'_> {
    fn prime(&self) -> &'static Prime {
        &PRIMES[self.k]
    }

    pub fn run(&self, [words, other]: Block) -> Result {
        match self.partner {
            Partner::SumOf(_) => {}
            Partner::Limbs(limbs) => {
                let long = is_shared(words.len());
                threads::join(long, || self.pack(words, self.limbs), || self.pack(other, limbs))?;
            }
            _ => self.pack(words, self.limbs)?,
        }
        self.parts(0, [words, other], self.plan.half_len(), &mut [])
    }

    /// The residues of `limbs` after the first layer.
    fn pack(&self, out: &mut [u64], limbs: &[u64]) -> Result {
        let (shape, weights) = (self.plan.shape, self.tables.piece_weights(self.k));
        let (low, high) = limbs.split_at(limbs.len().min(self.plan.limbs() / 2));
        let (sums, differences) = out.split_at_mut(self.plan.half_len());
        threads::in_pieces(true, [sums, differences], COLUMNS, |column, outs| {
            let [start, end] = [column, column + outs[0].len()].map(|at| at / 8 * shape.bytes);
            let sources = [low, high].map(|half| &half[start.min(half.len())..end.min(half.len())]);
            ntt::pack(self.prime(), shape, outs, sources, weights);
            progress::tick(0)
        })
    }

    /// The blocks of `len` residues from index `first` on. `room` is for roots past the end of the table, and is
    /// empty until one thread has the blocks to itself.
    fn parts(&self, first: usize, [words, other]: Block, len: usize, room: &mut [u64]) -> Result {
        if is_shared(words.len()) && room.is_empty() && threads::count() > 1 {
            let part = |at: usize, part: Block| self.block(first + at / len, part, &mut []);
            return threads::in_pieces(true, [words, other], len, part);
        }
        if room.is_empty() && !self.tables.cover(self.plan) {
            return self.parts(first, [words, other], len, &mut Aligned::new(LEAF)?);
        }
        let mut others = other.chunks_exact_mut(len);
        (first..).zip(words.chunks_exact_mut(len)).try_for_each(|(index, words)| {
            self.block(index, [words, others.next().unwrap_or_default()], room)
        })
    }

    fn block(&self, index: usize, [words, other]: Block, room: &mut [u64]) -> Result {
        if words.len() <= LEAF {
            return self.leaf(index, [words, other], room);
        }
        let (len, roots) = (words.len(), self.tables.radix4_roots(self.k, index));
        let layers = |words: &mut [u64], step: fn(&Prime, [&mut [u64]; 4], [u64; 3])| {
            threads::in_pieces(true, quarters(words), COLUMNS, |_, rows| {
                step(self.prime(), rows, roots);
                progress::tick(0)
            })
        };
        match self.partner {
            Partner::SumOf(_) => {}
            Partner::Limbs(_) => {
                let forward = |words: &mut [u64]| layers(words, ntt::forward_radix4);
                threads::join(is_shared(len), || forward(other), || forward(words))?;
            }
            _ => layers(words, ntt::forward_radix4)?,
        }
        self.parts(4 * index, [words, other], len / 4, room)?;
        match self.partner {
            Partner::Absent => Ok(()),
            _ => layers(words, ntt::backward_radix4),
        }
    }

    fn leaf(&self, index: usize, [words, other]: Block, room: &mut [u64]) -> Result {
        let (prime, len) = (self.prime(), words.len());
        let roots = self.tables.leaf_roots(self.k, index, len, room);
        let place = (self.k << self.plan.log_len) + index * len;
        let work = |transforms: usize| progress::tick(transforms * len * self.plan.log_len / 2);
        if !matches!(self.partner, Partner::SumOf(_)) {
            ntt::forward_leaf(prime, words, roots);
        }
        match self.partner {
            Partner::Absent => return work(1),
            Partner::Itself => ntt::multiply(prime, words, None, roots),
            Partner::Limbs(_) => {
                ntt::forward_leaf(prime, other, roots);
                ntt::multiply(prime, words, Some(other), roots);
            }
            Partner::Transformed(all) => {
                ntt::multiply(prime, words, Some(&all[place..][..len]), roots)
            }
            Partner::SumOf(factors) => {
                ntt::sum_of_products(prime, words, factors.map(|all| &all[place..][..len]), roots);
            }
        }
        ntt::backward_leaf(prime, words, roots);
        work(match self.partner {
            Partner::SumOf(_) => 1,
            Partner::Limbs(_) => 3,
            _ => 2,
        })
    }
}
