//! Roots of unity and the other constants of each prime.
//!
//! The table of roots is bounded. Roots past its end are made as they are needed, because
//! `w[i + j] = w[i]·w[j]` whenever `i` and `j` share no bit.

use super::{Aligned, Plan};
use crate::error::Result;
use crate::host::Shared;
use crate::host::cache::{Cache, Weigh};
use crate::kernel::ntt::{self, PRIMES, Roots, WIDEST};

const FEWEST_ROOTS: usize = 1 << 10;
const MOST_ROOTS: usize = 1 << 15;

static CACHE: Cache<Tables, 1> = Cache::new(usize::MAX);

pub fn release() {
    CACHE.clear();
}

pub struct Tables {
    roots: Aligned,
    roots_per_prime: usize,
    piece_weights: [[u64; 2]; PRIMES.len()],
    block_len: usize,
}

impl Weigh for Tables {
    fn bytes(&self) -> usize {
        size_of_val(&*self.roots)
    }
}

impl Tables {
    pub fn get(plan: Plan) -> Result<Shared<Self>> {
        let suits = |tables: &Self| tables.cover(plan) || tables.roots_per_prime == MOST_ROOTS;
        CACHE.get(0).filter(|tables| suits(tables)).map_or_else(
            || {
                let wanted = (plan.half_len() / ntt::block_len()).clamp(FEWEST_ROOTS, MOST_ROOTS);
                CACHE.make_once(0, (4 * PRIMES.len() * wanted) as f64, suits, || Self::new(wanted))
            },
            Ok,
        )
    }

    #[cold]
    fn new(roots_per_prime: usize) -> Result<Self> {
        let mut roots = Aligned::new(PRIMES.len() * roots_per_prime)?;
        for (prime, table) in PRIMES.iter().zip(roots.chunks_exact_mut(roots_per_prime)) {
            for (index, root) in table[..WIDEST].iter_mut().enumerate() {
                *root = ntt::encode(prime, prime.root(index));
            }
            for bit in WIDEST.ilog2()..roots_per_prime.ilog2() {
                let (known, next) = table[..2 << bit].split_at_mut(1 << bit);
                ntt::scale_roots(prime, next, known, ntt::encode(prime, prime.root(1 << bit)));
            }
        }
        let piece_weights = PRIMES.each_ref().map(ntt::piece_weights);
        Ok(Self { roots, roots_per_prime, piece_weights, block_len: ntt::block_len() })
    }

    pub fn piece_weights(&self, k: usize) -> [u64; 2] {
        self.piece_weights[k]
    }

    fn table(&self, k: usize) -> &[u64] {
        &self.roots[k * self.roots_per_prime..][..self.roots_per_prime]
    }

    /// The roots of block `index` and of its two halves, for prime `k`.
    pub fn radix4_roots(&self, k: usize, index: usize) -> [u64; 3] {
        let computed = |index| ntt::encode(&PRIMES[k], PRIMES[k].root(index));
        [index, 2 * index, 2 * index + 1]
            .map(|i| self.table(k).get(i).copied().unwrap_or_else(|| computed(i)))
    }

    /// Whether [`Self::leaf_roots`] needs no room of its own for any leaf of `plan`.
    pub fn cover(&self, plan: Plan) -> bool {
        plan.half_len() <= self.roots_per_prime * self.block_len
    }

    /// The roots of leaf `index`, of `len` residues: from the table, or else made in `room`.
    pub fn leaf_roots<'a>(
        &'a self,
        k: usize,
        index: usize,
        len: usize,
        room: &'a mut [u64],
    ) -> Roots<'a> {
        let (prime, table, len) = (&PRIMES[k], self.table(k), len >> self.block_len.ilog2());
        if (index + 1) * len / 2 <= table.len() {
            return Roots { words: table, index };
        }
        let mut first = prime.root(index * len / 2);
        for depth in (0..len.ilog2()).rev() {
            let count = 1 << depth;
            if count >= WIDEST {
                ntt::scale_roots(
                    prime,
                    &mut room[count..2 * count],
                    table,
                    ntt::encode(prime, first),
                );
            } else {
                let mut vector = [0; WIDEST];
                ntt::scale_roots(prime, &mut vector, table, ntt::encode(prime, first));
                room[count..2 * count].copy_from_slice(&vector[..count]);
            }
            first = prime.mul(first, first);
        }
        Roots { words: room, index: 1 }
    }
}
