//! Lehmer's method: about a limb's worth of steps at a time from the top two limbs, or else one
//! quotient. It works on copies in one piece of scratch.

use super::Observer;
use super::word::{self, Words};
use crate::error::Result;
use crate::host::Scratch;
use crate::host::progress::Pace;
use crate::kernel::{self, word::join};
use crate::nat::{div, mul, slices};

/// Two numbers, and as many rows of `M` as are wanted. Each kind is padded to one length.
pub struct Lehmer<'a, const ROWS: usize> {
    pair: [&'a mut [u64]; 2],
    len: usize,
    rows: [[&'a mut [u64]; 2]; ROWS],
    row_len: usize,
}

impl<'a, const ROWS: usize> Lehmer<'a, ROWS> {
    #[inline]
    pub fn new(
        room: &'a mut Scratch,
        pair: [&[u64]; 2],
        rows: [[&[u64]; 2]; ROWS],
    ) -> Result<Self> {
        let len = pair[0].len().max(pair[1].len());
        let row_len = rows.as_flattened().iter().map(|entry| entry.len()).max().unwrap_or(0);
        // The steps multiply a row by less than twice the larger number.
        let row_room = row_len + len + 3;
        let mut room = room.zeros(2 * len + 2 * ROWS * row_room)?;
        let mut copy = |limbs: &[u64], len: usize| {
            let copy = room.split_off_mut(..len).unwrap_or_default();
            slices::copy(&mut copy[..limbs.len()], limbs);
            copy
        };
        let pair = [copy(pair[0], len), copy(pair[1], len)];
        let rows = rows.map(|[left, right]| [copy(left, row_room), copy(right, row_room)]);
        Ok(Self { pair, len, rows, row_len })
    }

    #[inline]
    pub fn number(&self, index: usize) -> &[u64] {
        slices::trimmed(&self.pair[index][..self.len])
    }

    #[inline]
    pub fn entry(&self, row: usize, column: usize) -> &[u64] {
        slices::trimmed(&self.rows[row][column][..self.row_len])
    }

    /// Takes steps that keep both at least `B^floor`, until they have at most `enough` limbs. Tells
    /// whether they got there.
    pub fn reduce(
        &mut self,
        floor: usize,
        enough: usize,
        observer: &mut impl Observer,
    ) -> Result<bool> {
        let mut pace = Pace::default();
        while self.len > enough {
            pace.tick(4 * (self.len + ROWS * self.row_len))?;
            let m = self.top_steps(floor, observer);
            if m[0][1] | m[1][0] != 0 {
                self.apply(m);
            } else if !self.divide(floor, observer)? {
                return Ok(false);
            }
            while self.pair[0][self.len - 1] | self.pair[1][self.len - 1] == 0 {
                self.len -= 1;
            }
        }
        Ok(true)
    }

    /// The steps that the top limbs show. Their entries are below 2^63.
    #[inline]
    fn top_steps(&self, floor: usize, observer: &mut impl Observer) -> Words {
        let (a, b) = (&self.pair[0][..self.len], &self.pair[1][..self.len]);
        if let (&[a], &[b], 0) = (a, b, floor) {
            return match (a | b) >> 63 {
                0 => word::all_steps(a, b, observer).0,
                _ => word::steps(a, b, 2, observer),
            };
        }
        let unused = (a[self.len - 1] | b[self.len - 1]).leading_zeros();
        let bits = 64 * self.len as u64 - u64::from(unused);
        let low = bits.saturating_sub(128).max(64 * floor.saturating_sub(1) as u64);
        let top = |x: &[u64]| join(slices::bits_at(x, low + 64), slices::bits_at(x, low));
        word::double_steps(top(a), top(b), floor == 0 && low == 0, observer)
    }

    #[inline(always)]
    fn apply(&mut self, m: Words) {
        let ([a, b], len) = (&mut self.pair, self.len);
        // Neither difference is negative or longer than its terms.
        kernel::mix::<true>(&mut a[..len], &mut b[..len], [m[1][1], m[0][1], m[1][0], m[0][0]]);
        let (len, mut above) = (self.row_len, 0);
        for [x, y] in &mut self.rows {
            let factors = [m[0][0], m[1][0], m[0][1], m[1][1]];
            [x[len], y[len]] = kernel::mix::<false>(&mut x[..len], &mut y[..len], factors);
            above |= x[len] | y[len];
        }
        self.row_len += usize::from(above != 0);
    }

    /// Takes as many of the smaller from the larger as it can, and tells whether that is any.
    #[inline(never)]
    fn divide(&mut self, floor: usize, observer: &mut impl Observer) -> Result<bool> {
        let order = slices::compare(self.number(0), self.number(1));
        let larger = usize::from(order.is_lt());
        let (dividend, divisor) = (self.number(larger), self.number(1 - larger));
        if divisor.len() <= floor || order.is_eq() {
            return Ok(false);
        }
        let mut scratch = Scratch::<u64, 128>::new();
        let (remainder, quotient) =
            scratch.take(dividend.len() + 2)?.split_at_mut(divisor.len() + 1);
        remainder[divisor.len()] = 0;
        div::div_rem(quotient, &mut remainder[..divisor.len()], dividend, divisor)?;
        if slices::trimmed(remainder).len() <= floor {
            slices::sub_limb(quotient, 1);
            slices::add_assign(remainder, divisor);
        }
        slices::copy_padded(&mut self.pair[larger][..self.len], slices::trimmed(remainder));
        observer.step(order.is_lt(), quotient[0]);

        let (quotient, len) = (slices::trimmed(quotient), self.row_len);
        for row in 0..ROWS {
            let (mut scratch, entry) = (Scratch::<u64, 128>::new(), self.entry(row, larger));
            let multiple = scratch.take(entry.len() + quotient.len())?;
            mul::mul(multiple, entry, quotient)?;
            let sum = &mut self.rows[row][1 - larger][..len.max(multiple.len()) + 1];
            slices::add_assign(sum, multiple);
            self.row_len = self.row_len.max(slices::trimmed(sum).len());
        }
        Ok(!quotient.is_empty())
    }
}
