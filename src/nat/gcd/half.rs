//! The half-gcd, which halves the numbers with two recursive calls on quarters of the work.

use super::{Row, State};
use crate::error::Result;
use crate::nat::mul::matrix::Matrix;
use crate::nat::thresholds::thresholds;
use crate::nat::{Nat, slices};

impl State<'_> {
    /// Goes on for as long as both stay longer than half of the present length.
    pub fn halve(&mut self, recursively: bool) -> Result {
        let (n, floor) = (self.len(), self.len() / 2 + 1);
        if recursively && self.pair.iter().all(|x| x.len() > floor) {
            self.reduce_top(n / 2)?;
            while self.len() > 3 * n / 4 + 1 {
                if !self.step(floor, 3 * n / 4 + 1)? {
                    return Ok(());
                }
            }
            if self.len() > floor + 2 {
                self.reduce_top(2 * floor + 1 - self.len())?;
            }
        }
        while self.step(floor, 0)? {}
        Ok(())
    }

    /// Halves what lies above the `low` limbs, and applies its steps to the whole numbers. Tells
    /// whether there were any.
    pub(super) fn reduce_top(&mut self, low: usize) -> Result<bool> {
        let mut m: [Row; 2] = [[Nat::small(1), Nat::ZERO], [Nat::ZERO, Nat::small(1)]];
        let mut inner =
            State::new(self.pair.each_ref().map(|x| x.get(low..).unwrap_or_default()), &mut m)?;
        inner.halve(inner.len() >= thresholds().half_gcd)?;
        let [a_top, b_top] = inner.pair;
        if m[0][1].is_zero() && m[1][0].is_zero() {
            return Ok(false);
        }

        // The low limbs add `m₁₁·a − m₀₁·b` and `m₀₀·b − m₁₀·a`. Writing `b` as `B^low − 1 − c`
        // turns both differences into sums, which transforms can share.
        let mut c = Nat::copy_of(&self.pair[1][..low])?;
        c.update(low, slices::complement)?;
        let a = Nat::copy_of(&self.pair[0][..low])?;
        let [mut a_sum, b_sum] =
            Matrix::new([[&m[1][1], &m[1][0]], [&m[0][1], &m[0][0]]], low)?.times([&a, &c])?;
        a_sum.add_assign(&m[0][1])?;
        self.pair[0] = lifted(a_top, &m[0][1], true, low)?;
        self.pair[0].add_assign(&a_sum)?;
        self.pair[1] = lifted(b_top, &m[0][0], false, low)?;
        self.pair[1].sub_assign(&b_sum)?;
        self.pair[1].sub_assign(&m[0][0])?;

        let longest = self.rows.iter().flatten().map(Nat::len).max().unwrap_or(0);
        let matrix = Matrix::new(m.each_ref().map(Row::each_ref), longest)?;
        for row in self.rows.iter_mut() {
            *row = matrix.times(row.each_ref())?;
        }
        Ok(true)
    }
}

/// `(top ± entry)·B^low`. An entry is always below the numbers that it belongs to.
fn lifted(mut top: Nat, entry: &Nat, subtract: bool, low: usize) -> Result<Nat> {
    if subtract { top.sub_assign(entry).map(drop) } else { top.add_assign(entry) }?;
    Nat::shifted(&top, 64 * low as i64)
}
