//! Sums and differences, which are exact at the larger scale.

use super::{Fixed, Scaled, Term, check_scale};
use crate::error::Result;
use crate::host::progress::{self, Watch};
use crate::host::{Scratch, limits};
use crate::int::{self, Signed};
use crate::nat::decimal;

impl Fixed {
    /// `a + b`.
    pub fn set_sum(&mut self, a: &Self, b: &Self) -> Result {
        add(self, a.into(), b.into())
    }

    /// `a − b`.
    pub fn set_difference(&mut self, a: &Self, b: &Self) -> Result {
        add(self, a.into(), Term::from(b).negated())
    }
}

/// `r = a + b`.
#[inline(always)]
pub fn add(r: &mut Fixed, a: Term, b: Term) -> Result {
    let scale = a.scale.max(b.scale);
    if a.exponent == -scale && b.exponent == -scale {
        return r.set_at_scale(scale, |sum| int::add(sum, a.digits, b.digits));
    }
    add_unlike(r, a, b, scale)
}

fn add_unlike(r: &mut Fixed, a: Term, b: Term, scale: i64) -> Result {
    check_scale(scale)?;
    let (coarse, fine) = if a.exponent > b.exponent { (a, b) } else { (b, a) };
    let (x, y, mut room) = (coarse.read(r), fine.read(r), Scratch::new());
    let _watch = begin_sum(x, y, scale)?;
    if y.exponent > -scale || y.is_zero() {
        let sum = x.plus(y, &mut room)?;
        return r.set_padded(sum, scale);
    }
    let limbs = decimal::scale_up_into(&mut room, x.digits.limbs, (x.exponent + scale) as u64)?;
    let aligned = Signed { limbs, negative: x.digits.negative };
    r.set_at_scale(scale, |sum| int::add(sum, aligned.into(), fine.digits))
}

/// Refuses a sum that would plainly be past the size limit at `scale`, and otherwise watches it.
#[inline(always)]
pub(super) fn begin_sum(a: Scaled, b: Scaled, scale: i64) -> Result<Watch> {
    let gap = if a.is_zero() || b.is_zero() { 0 } else { a.exponent.abs_diff(b.exponent) };
    let len = a.digits.limbs.len() + b.digits.limbs.len() + decimal::limbs_for(gap);
    limits::refuse_early(len, move || {
        // A term over twice the other leaves at least half of itself.
        let [a, b] = [a, b].map(|x| decimal::log2_scaled(x.digits.limbs, x.exponent + scale));
        if (a - b).abs() > 2.0 { a.max(b) - 1.0 } else { 0.0 }
    })?;
    progress::watch(len)
}
