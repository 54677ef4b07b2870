//! Sums and differences, which are exact at the larger scale.

use super::{Fixed, Term, check_scale};
use crate::error::Result;
use crate::host::{Scratch, limits, progress};
use crate::int::{self, Int, Operand, Signed};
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
        let (coarse, fine) = if a.scale < b.scale { (a, b) } else { (b, a) };
        add_aligned(
            &mut r.coefficient,
            coarse.coefficient,
            scale - coarse.scale,
            fine.coefficient,
        )?;
    }
    r.scale = scale;
    Ok(())
}

/// `sum = coarse·10^zeros + fine`.
fn add_aligned(sum: &mut Int, coarse: Operand, zeros: i64, fine: Operand) -> Result {
    let (x, y) = (coarse.read(sum), fine.read(sum));
    let len = x.len() + decimal::limbs_for(zeros as u64);
    limits::refuse_early(len, move || {
        // A term over twice the other leaves at least half of itself.
        let log2 = decimal::log2_scaled(x, zeros);
        if log2 > slices::log2(y) + 2.0 { log2 - 1.0 } else { 0.0 }
    })?;
    let (_watch, mut room) = (progress::watch(len)?, Scratch::new());
    let limbs = decimal::scale_up_into(&mut room, x, zeros as u64)?;
    int::add(sum, Signed { limbs, negative: coarse.negative }.into(), fine)
}
