//! The half-gcd, which halves the numbers with two recursive calls on quarters of the work.

use super::Observer;
use super::lehmer::Lehmer;
use crate::error::Result;
use crate::host::{Scratch, progress};
use crate::nat::mul::matrix::Matrix;
use crate::nat::{Nat, slices};
use crate::thresholds::Threshold;

pub const IDENTITY: [[&[u64]; 2]; 2] = [[&[1], &[]], [&[], &[1]]];

/// Two numbers, and as many rows of `M` as are wanted.
pub struct HalfGcd<const ROWS: usize> {
    pair: [Nat; 2],
    rows: [[Nat; 2]; ROWS],
}

impl<const ROWS: usize> HalfGcd<ROWS> {
    pub fn new(pair: [&[u64]; 2], rows: [[&[u64]; 2]; ROWS]) -> Result<Self> {
        let mut state =
            Self { pair: [Nat::ZERO, Nat::ZERO], rows: [const { [Nat::ZERO, Nat::ZERO] }; _] };
        state.set(pair, rows).map(|()| state)
    }

    fn set(&mut self, pair: [&[u64]; 2], rows: [[&[u64]; 2]; ROWS]) -> Result {
        let own = self.pair.iter_mut().chain(self.rows.as_flattened_mut());
        own.zip(pair.iter().chain(rows.as_flattened())).try_for_each(|(own, limbs)| own.set(limbs))
    }

    fn len(&self) -> usize {
        self.pair[0].len().max(self.pair[1].len())
    }

    pub(super) fn hand_over<'a>(&self, room: &'a mut Scratch) -> Result<Lehmer<'a, ROWS>> {
        let rows = self.rows.each_ref().map(|[left, right]| [&**left, right]);
        Lehmer::new(room, [&self.pair[0], &self.pair[1]], rows)
    }

    /// As [`Lehmer::reduce`].
    #[inline(never)]
    fn step(&mut self, floor: usize, enough: usize, observer: &mut impl Observer) -> Result<bool> {
        let mut room = Scratch::new();
        let mut state = self.hand_over(&mut room)?;
        let arrived = state.reduce(floor, enough, observer)?;
        let rows = core::array::from_fn(|row| [state.entry(row, 0), state.entry(row, 1)]);
        self.set([state.number(0), state.number(1)], rows).map(|()| arrived)
    }

    /// Goes on until the numbers are shorter than `len` limbs, or equal.
    pub(super) fn reduce_to(&mut self, len: usize, observer: &mut impl Observer) -> Result {
        progress::expect(if ROWS == 0 { 40.0 } else { 60.0 }, self.len());
        while self.len() >= len {
            let n = self.len();
            // The top third gives a matrix a sixth as long, which balances finding and applying it.
            let low = if ROWS == 0 { 2 * n / 3 } else { n / 2 };
            if !self.reduce_top(low, observer)? && !self.step(0, n - 1, observer)? {
                break;
            }
        }
        Ok(())
    }

    /// Goes on for as long as both stay longer than half of the present length.
    pub fn halve(&mut self, recursively: bool, observer: &mut impl Observer) -> Result {
        let (n, floor) = (self.len(), self.len() / 2 + 1);
        if recursively && self.pair.iter().all(|x| x.len() > floor) {
            self.reduce_top(n / 2, observer)?;
            if self.len() > 3 * n / 4 + 1 && !self.step(floor, 3 * n / 4 + 1, observer)? {
                return Ok(());
            }
            if self.len() > floor + 2 {
                self.reduce_top(2 * floor + 1 - self.len(), observer)?;
            }
        }
        self.step(floor, 0, observer).map(drop)
    }

    /// Halves what lies above the `low` limbs, and applies its steps to the whole numbers. Tells
    /// whether there were any.
    fn reduce_top(&mut self, low: usize, observer: &mut impl Observer) -> Result<bool> {
        let tops = self.pair.each_ref().map(|x| x.get(low..).unwrap_or_default());
        let mut inner = HalfGcd::new(tops, IDENTITY)?;
        inner.halve(inner.len() >= Threshold::HalfGcd.get(), observer)?;
        let HalfGcd { pair: [a_top, b_top], rows: m } = inner;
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
        let matrix = Matrix::new(m.each_ref().map(|row| row.each_ref()), longest)?;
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
