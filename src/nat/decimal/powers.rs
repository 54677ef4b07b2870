//! Large powers of five and reciprocals of powers of ten, cached because programs keep to a few
//! scales.

use super::tables::{limbs_for, reciprocal_point};
use crate::error::Result;
use crate::host::Shared;
use crate::host::cache::{Cache, Weigh};
use crate::host::progress::product_work;
use crate::nat::div::newton;
use crate::nat::mul::Factor;
use crate::nat::mul::transform::Spectrum;
use crate::nat::{Nat, slices};

static FIVES: Cache<Nat, 16> = Cache::new(32 << 20);
static RECIPROCALS: Cache<Reciprocal, 32> = Cache::new(96 << 20);
/// A longer reciprocal would crowd the others out with its spectrum.
const MOST_PREPARED_LIMBS: usize = 750_000;

pub fn release() {
    FIVES.clear();
    RECIPROCALS.clear();
}

pub fn power_of_five(exponent: u64) -> Result<Shared<Nat>> {
    FIVES.get_or_make(exponent, || product_work(limbs_for(exponent)), || Nat::power(&[5], exponent))
}

/// `B^reciprocal_point(exponent) / 10^exponent`, to within 4.
pub struct Reciprocal {
    limbs: Nat,
    spectrum: Option<Spectrum>,
}

impl Weigh for Reciprocal {
    fn bytes(&self) -> usize {
        self.limbs.bytes() + self.spectrum.as_ref().map_or(0, Spectrum::bytes)
    }
}

impl Reciprocal {
    pub fn cached(exponent: u64) -> Option<Shared<Self>> {
        RECIPROCALS.get(exponent)
    }

    #[cold]
    pub fn make(exponent: u64) -> Result<Shared<Self>> {
        let work = || 4.0 * product_work(limbs_for(exponent));
        RECIPROCALS.get_or_make(exponent, work, || Self::new(exponent))
    }

    fn new(exponent: u64) -> Result<Self> {
        let five = power_of_five(exponent)?;
        let normalized = Nat::shifted(&five, five[five.len() - 1].leading_zeros().into())?;
        let k = limbs_for(exponent) + 7;
        let inverse = Nat::build(k + 1, |out| newton::reciprocal(out, &normalized, &[]))?;
        let bits = 64 * reciprocal_point(exponent) as i64
            - (64 * k as u64 + slices::bit_length(&five) + exponent) as i64;
        let limbs = Nat::shifted(&inverse, bits)?;
        let spectrum = if k <= MOST_PREPARED_LIMBS {
            Factor::prepare(&limbs, 2 * limbs.len() + 2)?
        } else {
            None
        };
        Ok(Self { limbs, spectrum })
    }

    pub fn factor(&self) -> Factor<'_> {
        Factor { limbs: &self.limbs, spectrum: self.spectrum.as_ref() }
    }
}
