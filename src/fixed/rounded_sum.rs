//! Sums that are rounded. A term far below the other only decides the rounding, and so costs no time.

use super::add::begin_sum;
use super::{Fixed, Precision, Scaled, Term, add, few_digits, first_digit};
use crate::error::Result;
use crate::host::{Scratch, progress};

impl Fixed {
    /// `a + b`, rounded. An exact sum has the larger scale.
    pub fn set_rounded_sum(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        add_rounded(self, a.into(), b.into(), precision)
    }

    /// `a − b`, rounded. An exact difference has the larger scale.
    pub fn set_rounded_difference(&mut self, a: &Self, b: &Self, precision: Precision) -> Result {
        add_rounded(self, a.into(), Term::from(b).negated(), precision)
    }

    /// `a·b + c`, rounded once. An exact result has the scale that the two exact operations would give it.
    pub fn set_mul_add(&mut self, a: &Self, b: &Self, c: &Self, precision: Precision) -> Result {
        precision.check()?;
        let _watch = progress::watch(a.extent() + b.extent() + c.extent() + precision.extent())?;
        let mut room = Scratch::new();
        let Scaled { digits, exponent } = a.value().times(b.value(), &mut room)?;
        let scale = a.scale + b.scale;
        let exponent = if digits.limbs.is_empty() { -scale } else { exponent };
        add_rounded(self, Term { digits: digits.into(), exponent, scale }, c.into(), precision)
    }
}

/// `r = a + b`, rounded.
#[inline(always)]
pub fn add_rounded(r: &mut Fixed, a: Term, b: Term, precision: Precision) -> Result {
    if let Some(outcome) = few_digits::sum(r, a, b, precision) {
        return outcome;
    }
    if precision.keeps(a.scale.max(b.scale)) {
        return add(r, a, b);
    }
    precision.check()?;
    let (larger, smaller) = Scaled::by_size(a.read(r), b.read(r));
    // The result has no digit below `last`. A far smaller term takes at most one from the front.
    let (last, scale) = match precision {
        Precision::Digits(count, _) => (first_digit(larger.log2_bound() - 1.01) - count as i64, 0),
        Precision::Places(scale, _) => (-scale, scale.max(0)),
        Precision::Exact => unreachable!("it keeps any scale"),
    };
    let mut smaller = smaller.beside(larger, last);
    if vanishes_beside_zeros(smaller, larger, precision)? {
        smaller.digits.limbs = &[];
    }
    let (_watch, mut room) = (begin_sum(larger, smaller, scale)?, Scratch::new());
    let sum = larger.plus(smaller, &mut room)?;
    r.round_from(sum.into(), precision)
}

/// Whether a term under the last place rounds away beside one that has many zeros above that place, which
/// need then not be formed. Any multiple of ten units shows how it rounds.
fn vanishes_beside_zeros(smaller: Scaled, larger: Scaled, precision: Precision) -> Result<bool> {
    let Precision::Places(scale, _) = precision else { return Ok(false) };
    if larger.is_zero() || larger.exponent + scale < 100 || !smaller.is_below(-scale) {
        return Ok(false);
    }
    let ten = Scaled::unit(larger.digits.negative, 1 - scale);
    let mut rounded = Fixed::new();
    rounded.round_from(ten.plus(smaller, &mut Scratch::new())?.into(), precision)?;
    Ok(rounded.compare(&ten.to_fixed()?)?.is_eq())
}
