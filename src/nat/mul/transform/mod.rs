//! Multiplication modulo `B^n − 1` by number-theoretic transforms.
//!
//! A number is cut into a power-of-two count of coefficients. These are convolved modulo three to
//! five primes, and put together again by the Chinese remainder theorem. The first layer is done
//! while packing and the last while recombining, which leaves two independent units of work for
//! each prime.

mod convolve;
mod plan;
mod tables;
#[cfg(test)]
mod tests;

use core::ops::{Deref, DerefMut, Range};

use convolve::{Partner, Worker};
pub use plan::Plan;
use tables::Tables;
pub use tables::release as release_tables;

use crate::error::Result;
use crate::host::{Buffer, progress, threads};
use crate::kernel::ntt::{self, Carry, Residues};
use crate::nat::slices;
use crate::thresholds::Threshold;

const MOST_UNINTERRUPTED_WORDS: usize = 1 << 22;

/// Words that start on a cache line, so that no vector straddles two.
struct Aligned(Buffer<u64>, Range<usize>);

impl Aligned {
    fn new(len: usize) -> Result<Self> {
        if len == 0 {
            return Ok(Self(Buffer::EMPTY, 0..0));
        }
        let buffer = Buffer::<u64>::new(len + 7)?;
        let start = buffer.as_ptr().align_offset(64);
        Ok(Self(buffer, start..start + len))
    }
}

impl Deref for Aligned {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.0[self.1.clone()]
    }
}

impl DerefMut for Aligned {
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.0[self.1.clone()]
    }
}

/// A number in transformed form, which saves a third of each product that it enters.
pub struct Spectrum {
    plan: Plan,
    words: Aligned,
}

impl Spectrum {
    pub fn new(plan: Plan, limbs: &[u64]) -> Result<Self> {
        let tables = Tables::get(plan)?;
        Ok(Self { plan, words: Job { plan, tables: &tables, first: limbs, second: None }.run()? })
    }

    pub fn plan(&self) -> Plan {
        self.plan
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.words)
    }
}

#[derive(Clone, Copy)]
pub enum Multiplier<'a> {
    Limbs(&'a [u64]),
    Spectrum(&'a Spectrum),
}

struct Job<'a> {
    plan: Plan,
    tables: &'a Tables,
    first: &'a [u64],
    second: Option<Multiplier<'a>>,
}

impl Job<'_> {
    fn run(&self) -> Result<Aligned> {
        assert!(self.first.len() <= self.plan.limbs());
        let mut words = Aligned::new(self.plan.words())?;
        self.units(0, &mut words)?;
        Ok(words)
    }

    fn units(&self, start: usize, words: &mut [u64]) -> Result {
        let half = self.plan.half_len();
        let count = words.len() / half;
        if count > 1 && words.len() >= Threshold::ParallelTransform.get() && threads::available() {
            let (left, right) = words.split_at_mut(count / 2 * half);
            return threads::join(
                true,
                || self.units(start, left),
                || self.units(start + count / 2, right),
            )
            .map(drop);
        }
        let mut worker = Worker::new(self.plan, self.tables)?;
        let other = match self.second {
            Some(Multiplier::Limbs(limbs)) if !core::ptr::eq(limbs, self.first) => Some(limbs),
            _ => None,
        };
        // Both halves of a prime are packed at once, unless each thread would need much room for that.
        let is_shared = half > Threshold::ParallelTransform.get() && threads::count() > 1;
        let batch = if other.is_some() && is_shared { half } else { 2 * half };
        let mut packed = Aligned::new(if other.is_some() { batch } else { 0 })?;
        let (odd, rest) = words.split_at_mut(start % 2 * half);
        let mut unit = start;
        for words in odd.chunks_mut(half).chain(rest.chunks_mut(batch)) {
            worker.pack(unit, words, self.first)?;
            if let Some(limbs) = other {
                worker.pack(unit, &mut packed[..words.len()], limbs)?;
            }
            for (i, words) in words.chunks_exact_mut(half).enumerate() {
                let partner = match self.second {
                    None => Partner::Absent,
                    Some(Multiplier::Limbs(_)) if other.is_none() => Partner::Itself,
                    Some(Multiplier::Limbs(_)) => Partner::Packed(&mut packed[i * half..][..half]),
                    Some(Multiplier::Spectrum(spectrum)) => {
                        Partner::Transformed(&spectrum.words[unit * half..][..half])
                    }
                };
                worker.run(unit, words, partner)?;
                unit += 1;
            }
        }
        Ok(())
    }
}

/// A cyclic product whose limbs have yet to be put together.
pub struct Product {
    plan: Plan,
    words: Aligned,
}

impl Product {
    /// Neither operand is longer than the plan. Passing one slice twice makes a square.
    pub fn new(plan: Plan, a: &[u64], b: Multiplier) -> Result<Self> {
        assert!(match b {
            Multiplier::Limbs(limbs) => limbs.len() <= plan.limbs(),
            Multiplier::Spectrum(spectrum) => spectrum.plan == plan,
        });
        let tables = Tables::get(plan)?;
        let words = Job { plan, tables: &tables, first: a, second: Some(b) }.run()?;
        Ok(Self { plan, words })
    }

    /// `a·b + c·d`, where neither product wraps around. So each sums at most half as many terms as
    /// the plan allows for.
    pub fn sum_of(factors: [&Spectrum; 4]) -> Result<Self> {
        let (plan, half) = (factors[0].plan, factors[0].plan.half_len());
        assert!(factors.iter().all(|factor| factor.plan == plan));
        let (tables, mut words) = (Tables::get(plan)?, Aligned::new(plan.words())?);
        let mut worker = Worker::new(plan, &tables)?;
        for (unit, words) in words.chunks_exact_mut(half).enumerate() {
            worker.run(
                unit,
                words,
                Partner::SumOf(factors.map(|factor| &factor.words[unit * half..][..half])),
            )?;
        }
        Ok(Self { plan, words })
    }

    /// The product modulo `B^n − 1`, where `n` is the length of both `out` and the plan. Zero may
    /// come as all ones.
    pub fn wrapped(&self, out: &mut [u64]) -> Result {
        assert!(out.len() == self.plan.limbs());
        let carry = self.sum(out, 0..1 << self.plan.log_len, 0)?;
        slices::add_wrapping_around(out, &carry);
        Ok(())
    }

    /// The limbs from `from` up. They are exact if `from` is 0 and nothing wrapped around.
    /// Otherwise they may be off by one, provided that whatever wrapped is below `B^from`.
    pub fn window(&self, out: &mut [u64], from: usize) -> Result {
        // Eight coefficients make `bytes` whole limbs. Those left out reach under 3 limbs further.
        let bytes = self.plan.shape.bytes;
        let group = from.saturating_sub(3) / bytes;
        let end = (8 * (from + out.len())).div_ceil(bytes);
        assert!(end <= 1 << self.plan.log_len);
        self.sum(out, 8 * group..end, from - group * bytes).map(drop)
    }

    fn sum(&self, out: &mut [u64], coefficients: Range<usize>, skip: usize) -> Result<Carry> {
        let Plan { shape, log_len } = self.plan;
        let words = coefficients.len() * shape.primes;
        if words < 2 * Threshold::ParallelTransform.get()
            || words < MOST_UNINTERRUPTED_WORDS && !threads::available()
        {
            progress::tick(4 * words)?;
            let residues = Residues { words: &self.words, log_len };
            return Ok(ntt::recombine(shape, out, &residues, coefficients, skip));
        }
        let groups = coefficients.len() / 16;
        let middle = coefficients.start + 8 * groups;
        let (low, high) = out.split_at_mut(groups * shape.bytes - skip);
        let (between, mut carry) = threads::join(
            true,
            || self.sum(low, coefficients.start..middle, skip),
            || self.sum(high, middle..coefficients.end, 0),
        )?;
        let overflow = slices::add_assign(high, &between);
        slices::add_limb(&mut carry, overflow.into());
        Ok(carry)
    }
}
