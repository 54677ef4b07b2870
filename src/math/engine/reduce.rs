//! Making the argument small enough for a Taylor series.
//!
//! A program that keeps to one precision gets tables for the leading bytes of its argument, or at higher
//! precision a basis of [`primes`]. Without them, the argument is halved and the value doubled back. At high precision, chunks of doubling
//! length are also split off and summed by binary splitting, which is the bit-burst method.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::laws::{Chunk, Law};
use super::rectangular::zeros;
use super::{even, primes};
use crate::error::Result;
use crate::host::cache::{Cache, Weigh};
use crate::host::{Buffer, Scratch, Shared, progress, threads};
use crate::nat::{Nat, mul, slices};
use crate::thresholds::Threshold;

const ENTRIES: usize = 256;
/// The leading bytes of an argument that a table takes off.
const LEVELS: usize = 3;
pub const TABLE_BITS: u32 = 8 * LEVELS as u32;
/// A table costs about what it saves in this many calls, so it is not made sooner.
const CALLS_BEFORE_TABLE: u32 = 48;
/// The leading zeros that halving gives an argument before chunks are split off.
const ZEROS_BEFORE_BURST: usize = 24;

static TABLES: Cache<Table, 12> = Cache::new(8 << 20);
static CALLS_WITHOUT: [AtomicU32; 2] = [const { AtomicU32::new(0) }; 2];

pub fn release_tables() {
    TABLES.clear();
    primes::release();
    CALLS_WITHOUT.iter().for_each(|calls| calls.store(0, Relaxed));
}

/// The table for fractions of `len` limbs, if it has been made or has now been asked for often enough.
pub fn table<L: Law>(len: usize) -> Result<Option<Shared<Table>>> {
    if len >= Threshold::ReductionByPrimes.get() {
        return Ok(None);
    }
    // Nearby precisions share a table.
    let limbs = len.next_multiple_of(8 << (len / 32).checked_ilog2().unwrap_or(0));
    let (key, calls) = ((2 * limbs + L::PARTS) as u64, &CALLS_WITHOUT[L::PARTS - 1]);
    match TABLES.get(key) {
        None if calls.fetch_add(1, Relaxed) >= CALLS_BEFORE_TABLE => {
            calls.store(0, Relaxed);
            let work = || (LEVELS * ENTRIES * L::PARTS) as f64 * progress::product_work(limbs);
            TABLES.get_or_make(key, work, || Table::new::<L>(limbs)).map(Some)
        }
        found => Ok(found),
    }
}

/// The value of `L` at the fraction `x`, to within 200 units.
pub fn evaluate<L: Law>(out: &mut [u64], x: &[u64]) -> Result {
    evaluate_with::<L>(out, x, table::<L>(x.len())?.as_deref())
}

/// As [`evaluate`], for a caller that has asked for the [`table`].
pub fn evaluate_with<L: Law>(out: &mut [u64], x: &[u64], table: Option<&Table>) -> Result {
    if let Some(table) = table {
        table.evaluate::<L>(out, x)
    } else if x.len() >= Threshold::ReductionByPrimes.get()
        && let Some(basis) = primes::basis::<L>(x.len())?
    {
        basis.evaluate::<L>(out, x)
    } else {
        without_table::<L>(out, x)
    }
}

/// The value at each multiple of 2^-8, of 2^-16 and so on, to within 2 units.
pub struct Table {
    limbs: usize,
    values: Buffer<u64>,
}

impl Weigh for Table {
    fn bytes(&self) -> usize {
        size_of_val(&*self.values)
    }
}

impl Table {
    /// Works with one limb more, which absorbs the errors of 255 compositions.
    #[cold]
    pub fn new<L: Law>(limbs: usize) -> Result<Self> {
        let size = L::PARTS * (limbs + 1);
        let (mut values, mut room) =
            (Buffer::new(LEVELS * ENTRIES * L::PARTS * limbs)?, Buffer::new(3 * size)?);
        let (step, rest) = room.split_at_mut(size);
        let (mut value, mut next) = rest.split_at_mut(size);
        for (level, entries) in values.chunks_exact_mut(ENTRIES * L::PARTS * limbs).enumerate() {
            value.fill(0);
            value[limbs] = 1 << (56 - 8 * level);
            without_table::<L>(step, &value[..=limbs])?;
            value.fill(0);
            for entry in entries.chunks_exact_mut(L::PARTS * limbs) {
                keep_tops(entry, value, L::PARTS);
                L::compose(next, value, step)?;
                (value, next) = (next, value);
            }
        }
        Ok(Self { limbs, values })
    }

    /// The series is off by 48 units, and each level adds 3 and 23.
    pub fn evaluate<L: Law>(&self, out: &mut [u64], x: &[u64]) -> Result {
        let (n, size) = (x.len(), out.len());
        let mut scratch = Scratch::<u64, 256>::new();
        let (entry, so_far) = scratch.take(2 * size)?.split_at_mut(size);
        let rest = &mut entry[..n];
        rest.copy_from_slice(x);
        rest[n - 1] &= u64::MAX >> TABLE_BITS;
        let mut started = !slices::is_zero(rest);
        if started {
            of_small::<L>(out, rest)?;
        }
        for level in (0..LEVELS).rev() {
            let index = level * ENTRIES + (x[n - 1] >> (56 - 8 * level)) as usize % ENTRIES;
            let value = &self.values[index * L::PARTS * self.limbs..][..L::PARTS * self.limbs];
            if started {
                keep_tops(entry, value, L::PARTS);
                so_far.copy_from_slice(out);
                L::compose(out, so_far, entry)?;
            } else {
                keep_tops(out, value, L::PARTS);
                started = true;
            }
        }
        Ok(())
    }
}

/// Cuts each of the `parts` of `value` down to the length of those of `out`.
#[inline]
fn keep_tops(out: &mut [u64], value: &[u64], parts: usize) {
    let (short, long) = (out.len() / parts, value.len() / parts);
    for part in 0..parts {
        out[part * short..][..short].copy_from_slice(&value[(part + 1) * long - short..][..short]);
    }
}

/// To within 2 units.
pub fn without_table<L: Law>(out: &mut [u64], x: &[u64]) -> Result {
    let products = x.len().ilog2().pow(2) as usize * L::PARTS;
    progress::expect(products as f64, x.len());
    let _team = mul::team_for(products.saturating_mul(x.len()))?;
    let (n, zeros) = (x.len(), zeros(x));
    let wanted = (n.isqrt() * 7 / 4).max(12);
    let plain_terms =
        if zeros < wanted { Threshold::HalvedArgument } else { Threshold::EvenSeries };
    if 64 * n < plain_terms.get() * zeros {
        return with_guard_limb::<L>(out, x, 0);
    }
    if is_one_series::<L>(n, wanted.max(zeros)) {
        return even::evaluate(out, x, wanted.saturating_sub(zeros), L::CIRCULAR);
    }
    let halvings = ZEROS_BEFORE_BURST.saturating_sub(zeros);
    if !L::CIRCULAR {
        return with_guard_limb::<L>(out, x, halvings);
    }
    let width = even::width(n, zeros, halvings);
    let mut room = Buffer::new(3 * width)?;
    let (halved, value) = room.split_at_mut(width);
    slices::shift(halved, x, (64 * (width - n) - halvings) as i64);
    of_small::<L>(value, halved)?;
    even::redouble(out, &mut value[width..], halvings, true)
}

/// Each doubling doubles the error, which one limb more absorbs.
fn with_guard_limb<L: Law>(out: &mut [u64], x: &[u64], halvings: usize) -> Result {
    let n = x.len() + 1;
    let mut scratch = Scratch::<u64, 64>::new();
    let (mut value, mut other) = scratch.take(2 * L::PARTS * n)?.split_at_mut(L::PARTS * n);
    slices::shift(&mut other[..n], x, 64 - halvings as i64);
    of_small::<L>(value, &other[..n])?;
    for _ in 0..halvings {
        L::compose(other, value, value)?;
        (value, other) = (other, value);
    }
    keep_tops(out, value, L::PARTS);
    Ok(())
}

/// Whether an argument with so many leading zeros is best left whole.
fn is_one_series<L: Law>(n: usize, zeros: usize) -> bool {
    // The longest numbers get the shortest series, whose powers take the least memory.
    let most_terms = L::PARTS * if n < 100_000 { Threshold::BitBurst.get() } else { 200 };
    n <= Threshold::ReductionByPrimes.get() || 64 * n < most_terms * zeros
}

/// The value at an `x` below 2^-8. Each chunk adds 27 units to the error of the series; within the
/// reach of tables there is none.
fn of_small<L: Law>(out: &mut [u64], x: &[u64]) -> Result {
    let (n, zeros) = (x.len(), zeros(x));
    if 64 * n < Threshold::EvenSeries.get() * zeros {
        return L::taylor(out, x);
    }
    if is_one_series::<L>(n, zeros) {
        return even::evaluate(out, x, 0, L::CIRCULAR);
    }
    let (shift, rest_bits) = (2 * zeros as u64, 64 * n - 2 * zeros);
    let numerator = Nat::shifted(x, -(rest_bits as i64))?;
    let mut room = Buffer::new(n + 2 * out.len())?;
    let (rest, values) = room.split_at_mut(n);
    slices::copy_padded(rest, &x[..=rest_bits / 64]);
    rest[rest_bits / 64] &= (1 << (rest_bits % 64)) - 1;
    let (of_chunk, of_rest) = values.split_at_mut(out.len());
    let chunk = Chunk { numerator: &numerator, shift, zeros: zeros as f64 };
    threads::join(true, || L::burst(of_chunk, chunk), || of_small::<L>(of_rest, rest))?;
    L::compose(out, of_chunk, of_rest)
}
