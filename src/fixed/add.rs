//! Sums and differences, which are exact at the larger scale.

use super::{Fixed, Term, check_scale};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int::{self, Int, Signed};
use crate::nat::{decimal, slices};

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
    check_scale(scale)?;
    if a.scale == b.scale {
        int::add(&mut r.coefficient, a.coefficient, b.coefficient)?;
    } else {
        add_aligned(&mut r.coefficient, a, b)?;
    }
    r.scale = scale;
    Ok(())
}

/// The sum of the coefficients, after zeros are appended to the one with fewer places.
fn add_aligned(sum: &mut Int, a: Term, b: Term) -> Result {
    let (coarse, fine) = if a.scale < b.scale { (a, b) } else { (b, a) };
    let (x, y) = (coarse.coefficient.read(sum), fine.coefficient.read(sum));
    let zeros = fine.scale - coarse.scale;
    let len = x.len() + decimal::limbs_for(zeros as u64);
    limits::refuse_early(len, move || {
        // A term over twice the other leaves at least half of itself.
        let log2 = decimal::log2_scaled(x, zeros);
        if log2 > slices::log2(y) + 2.0 { log2 - 1.0 } else { 0.0 }
    })?;
    let (_watch, mut room) = (progress::watch(len)?, Scratch::new());
    let limbs = decimal::scale_up_into(&mut room, x, zeros as u64)?;
    int::add(sum, Signed { limbs, negative: coarse.coefficient.negative }.into(), fine.coefficient)
}
