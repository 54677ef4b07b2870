//! Making an argument small with the logarithms of 13 primes, or the angles of 13 Gaussian primes.
//!
//! Whole multiples of these can match the first hundred bits or so of any argument, and a law's value at such a sum is
//! a ratio of short products of the primes. So a few constants serve better than a long table. The method is Johansson's.

use core::array::from_fn;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::laws::Law;
use super::reduce::without_table;
use crate::error::Result;
use crate::host::cache::{Cache, Weigh};
use crate::host::{Buffer, Shared, progress};
use crate::kernel;
use crate::math::arc_series::{MOST_ARCS, arcs};
use crate::math::ball::Ball;
use crate::nat::{linear, mul, slices};

const PRIMES: usize = 13;
const RELATIONS: usize = 72;
/// The top limbs of an argument, from which its powers are chosen.
const ROUGH: usize = 4;
/// The constants cost about what they save in this many calls, so they are not made sooner.
const CALLS_BEFORE_BASIS: usize = 4;
const MOST_LIMBS: usize = 1 << 17;

/// For each prime, its exponent.
pub type Powers = [i64; PRIMES];

/// The primes of one law. Each has a *constant*: its logarithm, or twice its angle.
pub struct Family {
    /// The real and the imaginary part. The first prime costs nothing to apply.
    pub primes: [(i64, i64); PRIMES],
    /// The constants are sums of the arcs of `1 / n` for these `n`, whose series are short.
    pub inverse_tangents: [u64; PRIMES],
    /// For each constant, how many it has of each arc.
    pub counts: [[i32; PRIMES]; PRIMES],
    /// Powers whose constants sum to a little above zero, each to about a quarter of the one before.
    pub relations: [[i32; PRIMES]; RELATIONS],
}

static BASES: Cache<Basis, 2> = Cache::new(usize::MAX);
static LIMBS_WITHOUT: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];

pub fn release() {
    BASES.clear();
    LIMBS_WITHOUT.iter().for_each(|limbs| limbs.store(0, Relaxed));
}

/// A family's constants modulo 1, each to within 2 units. They serve every lower precision too.
pub struct Basis {
    limbs: usize,
    constants: Buffer<u64>,
    /// The sum of each relation, to within 2^-230.
    steps: [[u64; ROUGH]; RELATIONS],
}

impl Weigh for Basis {
    fn bytes(&self) -> usize {
        size_of_val(&*self.constants)
    }
}

/// The basis for fractions of `len` limbs, if it has been made or has now been missed often enough.
pub fn basis<L: Law>(len: usize) -> Result<Option<Shared<Basis>>> {
    let (key, missed) = (L::PARTS as u64, &LIMBS_WITHOUT[L::PARTS - 1]);
    let suits = |basis: &Basis| basis.limbs > len;
    match BASES.get(key).filter(|basis| suits(basis)) {
        None if len <= MOST_LIMBS && missed.fetch_add(len, Relaxed) >= CALLS_BEFORE_BASIS * len => {
            missed.store(0, Relaxed);
            let work = f64::from(2 * len.ilog2().pow(2)) * progress::product_work(len);
            BASES.make_once(key, work, suits, || Basis::new::<L>(len + len / 32 + 2)).map(Some)
        }
        found => Ok(found),
    }
}

/// `sum += count·x` modulo 1, where `x` is cut to the length of `sum`.
fn add_multiple(sum: &mut [u64], x: &[u64], count: i64) {
    let x = &x[x.len() - sum.len()..];
    match count {
        0 => 0,
        1.. => kernel::sum_mul_limb::<false>(sum, x, count.unsigned_abs()),
        _ => kernel::sum_mul_limb::<true>(sum, x, count.unsigned_abs()),
    };
}

fn to_f64(limbs: &[u64]) -> f64 {
    limbs.iter().rfold(0.0, |sum, &limb| sum * 2f64.powi(64) + limb as f64)
}

impl Basis {
    /// Works with one limb more, which absorbs the errors of the arcs times their counts.
    #[cold]
    pub fn new<L: Law>(limbs: usize) -> Result<Self> {
        let (family, limbs) = (L::FAMILY, limbs + 1);
        progress::expect(f64::from(3 * limbs.ilog2().pow(2)), limbs);
        let _team = mul::team_for(100 * limbs)?;
        let (mut constants, mut fraction) = (Buffer::new(PRIMES * limbs)?, Buffer::new(limbs)?);
        slices::clear(&mut constants);
        let tangents = family.inverse_tangents.map(|n| (1, n.into()));
        for (group, tangents) in tangents.chunks(MOST_ARCS).enumerate() {
            arcs(tangents, L::CIRCULAR, 64 * limbs as i64, |i, arc| {
                slices::shift(&mut fraction, &arc.mid.magnitude, 64 * (limbs as i64 - arc.point));
                for (constant, counts) in constants.chunks_exact_mut(limbs).zip(&family.counts) {
                    add_multiple(constant, &fraction, counts[group * MOST_ARCS + i].into());
                }
                Ok(())
            })?;
        }
        let mut basis = Self { limbs: limbs - 1, constants, steps: [[0; _]; _] };
        basis.steps = family.relations.map(|powers| {
            let mut step = [0; ROUGH];
            basis.add_constants(&mut step, powers.map(i64::from));
            step
        });
        Ok(basis)
    }

    /// The error is below `2·Σ|powers|` units, and that sum below 2^24.
    fn add_constants(&self, sum: &mut [u64], powers: Powers) {
        for (constant, power) in self.constants.chunks_exact(self.limbs + 1).zip(powers) {
            add_multiple(sum, constant, power);
        }
    }

    /// Powers whose constants sum to just below `x`, which is at least 2^-64. The norm of their product, without the
    /// first prime, has about `bits` bits at most.
    fn powers_below(&self, family: &Family, x: &[u64], bits: f64) -> Powers {
        let weights = family.primes.map(|(a, b)| ((a * a + b * b) as f64).log2());
        let (mut powers, mut taken) = ([0; PRIMES], 0);
        let (mut rest, mut is_negative) = ([0; ROUGH + 1], false);
        rest[..ROUGH].copy_from_slice(&x[x.len() - ROUGH..]);
        // The rest is kept 2^-200 too low, which is more than its error.
        slices::sub_limb(&mut rest, 1 << 56);
        let plus = |powers: Powers, row: usize, count: i64| -> Powers {
            from_fn(|i| powers[i] + count * i64::from(family.relations[row][i]))
        };
        for (row, step) in self.steps.iter().enumerate() {
            let count = (to_f64(&rest) / to_f64(step) + 0.5) as i64;
            let next = plus(powers, row, if is_negative { -count } else { count });
            if row > 4 && (1..PRIMES).map(|i| weights[i] * next[i].abs() as f64).sum::<f64>() > bits
            {
                break;
            }
            is_negative ^= linear::add_mul(&mut rest, step, &[count as u64], true);
            (powers, taken) = (next, row);
        }
        plus(powers, taken, -i64::from(is_negative))
    }

    /// The value of `L` at the fraction `x`, to within 8 units: 2 for the rest of the argument, 2 for the value
    /// there, and 4 to apply the powers.
    pub fn evaluate<L: Law>(&self, out: &mut [u64], x: &[u64]) -> Result {
        let n = x.len();
        if x[n - 1] == 0 {
            return without_table::<L>(out, x);
        }
        let powers = self.powers_below(L::FAMILY, x, L::NORM_BITS_PER_LIMB * n as f64);
        let mut rest = Buffer::new(n + 1)?;
        slices::shift(&mut rest, x, 64);
        self.add_constants(&mut rest, powers.map(|power| -power));
        without_table::<L>(out, &rest[1..])?;
        L::advance(out, powers)
    }
}

/// The product of the primes but the first, each to its power or else to 0. With `conjugates`, a negative power
/// is one of the conjugate. Returns its real and its imaginary part.
pub fn product(family: &Family, powers: Powers, conjugates: bool) -> Result<[Ball; 2]> {
    let sizes = powers.map(|power| if conjugates { power.abs() } else { power.max(0) });
    let mut product = [Ball::exact(1), Ball::exact(0)];
    for bit in (0..=sizes[1..].iter().fold(1, |all, size| all | size).ilog2()).rev() {
        let (re, im) =
            (1..PRIMES).filter(|&i| sizes[i] >> bit & 1 == 1).fold((1, 0), |(re, im), i| {
                let (a, b) = (family.primes[i].0, family.primes[i].1 * powers[i].signum());
                (re * a - im * b, re * b + im * a)
            });
        product = times(&square(&product)?, &[re, im].map(Ball::exact))?;
    }
    Ok(product)
}

/// Of complex numbers.
pub fn times([a, b]: &[Ball; 2], [c, d]: &[Ball; 2]) -> Result<[Ball; 2]> {
    Ok([a.mul(c)?.sub(&b.mul(d)?)?, a.mul(d)?.add(&b.mul(c)?)?])
}

/// Of an exact complex number.
fn square([a, b]: &[Ball; 2]) -> Result<[Ball; 2]> {
    let real = if b.mid.is_zero() { a.mul(a) } else { a.add(b)?.mul(&a.sub(b)?) }?;
    Ok([real, a.mul(b)?.shifted(1)?])
}
