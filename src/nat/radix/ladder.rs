//! The powers at which parsing and printing split a number.
//!
//! Rung `i` is `5^D` for `D = 960·2^i` digits. Both directions multiply by it within a span of
//! 5.65·D bits, which nearly fills a transform of four primes; and as `D` is a multiple of 64, the
//! factor `2^D` moves whole limbs.

use crate::error::Result;
use crate::host::cache::{Cache, Weigh};
use crate::host::{Shared, progress};
use crate::nat::Nat;
use crate::nat::decimal::limbs_for;
use crate::nat::mul::Factor;
use crate::nat::mul::transform::Spectrum;

const LOWEST_DIGITS: usize = 960;
/// Together these take 40 MB, and serve up to 15 million digits.
const CACHED_RUNGS: usize = 14;
const MOST_RUNGS: usize = 28;

static CACHE: Cache<Rung, CACHED_RUNGS> = Cache::new(usize::MAX);

pub fn release() {
    CACHE.clear();
}

pub struct Rung {
    pub digits: usize,
    power: Nat,
    spectrum: Option<Spectrum>,
}

impl Weigh for Rung {
    fn bytes(&self) -> usize {
        self.power.bytes() + self.spectrum.as_ref().map_or(0, Spectrum::bytes)
    }
}

impl Rung {
    #[cold]
    fn above(below: Option<&Self>) -> Result<Self> {
        let (digits, power) = match below {
            Some(below) => (2 * below.digits, below.power.squared()?),
            None => (LOWEST_DIGITS, Nat::power(&[5], LOWEST_DIGITS as u64)?),
        };
        let spectrum = Factor::prepare(&power, limbs_for(digits as u64) + power.len() + 3)?;
        Ok(Self { digits, power, spectrum })
    }

    pub fn factor(&self) -> Factor<'_> {
        Factor { limbs: &self.power, spectrum: self.spectrum.as_ref() }
    }

    /// The bit length of `10^digits`.
    pub fn bits_of_ten(&self) -> u64 {
        self.power.bit_length() + self.digits as u64
    }
}

pub struct Ladder([Option<Shared<Rung>>; MOST_RUNGS]);

impl Ladder {
    /// Every rung below `digits`.
    pub fn reaching(digits: usize) -> Result<Self> {
        let mut rungs = [const { None }; MOST_RUNGS];
        for i in (0..MOST_RUNGS).take_while(|i| LOWEST_DIGITS << i < digits) {
            let make = || Rung::above(rungs[..i].last().and_then(Option::as_deref));
            rungs[i] = Some(if i < CACHED_RUNGS {
                let limbs = limbs_for((LOWEST_DIGITS << i) as u64);
                CACHE.get_or_make(i as u64, || progress::product_work(limbs), make)?
            } else {
                Shared::new(make()?)?
            });
        }
        Ok(Self(rungs))
    }

    /// The highest rung below `digits`, unless they are few enough to take a limb at a time.
    pub fn split(&self, digits: usize) -> Option<&Rung> {
        if is_leaf(digits) {
            None
        } else {
            self.0[((digits - 1) / LOWEST_DIGITS).ilog2() as usize].as_deref()
        }
    }
}

#[inline]
pub fn is_leaf(digits: usize) -> bool {
    digits <= LOWEST_DIGITS * 5 / 4
}
