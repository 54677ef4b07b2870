//! Multiplication modulo `B^n − 1` by number-theoretic transforms.
//!
//! A number is cut into a power-of-two count of coefficients. These are convolved modulo three to
//! five primes, and put together again by the Chinese remainder theorem. The first layer is done
//! while packing and the last while recombining.

mod convolve;
mod plan;
mod tables;
#[cfg(test)]
mod tests;

use core::ops::{Deref, DerefMut, Range};

use convolve::{Convolution, Partner};
pub use plan::Plan;
use tables::Tables;
pub use tables::release as release_tables;

use super::team_for;
use crate::error::Result;
use crate::host::{Buffer, progress, threads};
use crate::kernel::ntt::{self, Carry, Residues};
use crate::nat::slices;
use crate::thresholds::Threshold;

/// A longer transform takes its primes one by one, as each needs room for its partner.
const MOST_SIDE_BY_SIDE_WORDS: usize = 1 << 20;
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
        Ok(Self { plan, words: convolve(plan, limbs, Partner::Absent)? })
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

/// The residues for each prime in turn.
fn convolve(plan: Plan, limbs: &[u64], partner: Partner) -> Result<Aligned> {
    assert!(limbs.len() <= plan.limbs());
    let (_team, tables) = (team_for(plan.limbs())?, Tables::get(plan)?);
    let (len, primes) = (1 << plan.log_len, plan.shape.primes);
    let is_shared = plan.words() >= Threshold::ParallelTransform.get() && threads::count() > 1;
    let (at_once, room) = match partner {
        Partner::Limbs(_) if is_shared && plan.words() <= MOST_SIDE_BY_SIDE_WORDS => {
            (primes.div_ceil(2), len)
        }
        Partner::Limbs(_) => (1, len),
        _ => (primes, 0),
    };
    let (mut words, mut room) = (Aligned::new(plan.words())?, Aligned::new(at_once * room)?);
    for (round, words) in words.chunks_mut(at_once * len).enumerate() {
        let room = room.get_mut(..words.len()).unwrap_or_default();
        threads::in_pieces(is_shared, [words, room], len, |at, block| {
            let k = round * at_once + at / len;
            Convolution { plan, tables: &tables, limbs, partner, k }.run(block)
        })?;
    }
    Ok(words)
}

/// A cyclic product whose limbs have yet to be put together.
pub struct Product {
    plan: Plan,
    words: Aligned,
}

impl Product {
    /// Neither operand is longer than the plan. Passing one slice twice makes a square.
    pub fn new(plan: Plan, a: &[u64], b: Multiplier) -> Result<Self> {
        let partner = match b {
            Multiplier::Limbs(limbs) if core::ptr::eq(limbs, a) => Partner::Itself,
            Multiplier::Limbs(limbs) if limbs.len() <= plan.limbs() => Partner::Limbs(limbs),
            Multiplier::Spectrum(spectrum) if spectrum.plan == plan => {
                Partner::Transformed(&spectrum.words)
            }
            _ => panic!("the multiplier does not fit the plan"),
        };
        Ok(Self { plan, words: convolve(plan, a, partner)? })
    }

    /// `a·b + c·d`, where neither product wraps around. So each sums at most half as many terms as
    /// the plan allows for.
    pub fn sum_of(factors: [&Spectrum; 4]) -> Result<Self> {
        let plan = factors[0].plan;
        assert!(factors.iter().all(|factor| factor.plan == plan));
        let partner = Partner::SumOf(factors.map(|factor| &*factor.words));
        Ok(Self { plan, words: convolve(plan, &[], partner)? })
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
        if words < Threshold::ParallelTransform.get().max(1 << 10)
            || words < MOST_UNINTERRUPTED_WORDS && threads::count() == 1
        {
            progress::tick(4 * words)?;
            let residues = Residues { words: &self.words, log_len };
            return Ok(ntt::recombine(shape, out, &residues, coefficients, skip));
        }
        let (_team, groups) = (team_for(out.len())?, coefficients.len() / 16);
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
