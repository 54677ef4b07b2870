//! Arithmetic on fractions of a given number of limbs, modulo 1.

use crate::error::Result;
use crate::kernel;
use crate::kernel::word::{Divisor1, divide_wide, split, wide_mul};
use crate::nat::{div, mul, slices};

/// A count of limbs. If `N` is not 0 it is the count, and every loop is unrolled.
#[derive(Clone, Copy)]
pub struct Width<const N: usize>(pub usize);

/// Evaluates `$body` with `$width` as the best [`Width`] for `$len` limbs.
macro_rules! with_width {
    ($len:expr, $width:ident => $body:expr) => {
        with_width!($len, $width => $body, 2 3 4 5 6 7 8)
    };
    ($len:expr, $width:ident => $body:expr, $($case:literal)*) => {
        match $len {
            $($case => { let $width = $crate::math::engine::fraction::Width::<$case>($case); $body })*
            len => { let $width = $crate::math::engine::fraction::Width::<0>(len); $body }
        }
    };
}
pub(super) use with_width;

impl<const N: usize> Width<N> {
    #[inline(always)]
    pub fn len(self) -> usize {
        if N == 0 { self.0 } else { N }
    }

    /// The width that leaves out up to `limbs` low limbs, where that saves time.
    #[inline(always)]
    pub fn less(self, limbs: usize) -> Self {
        Self(self.0 - limbs.min(self.0 - 1))
    }

    /// Fraction `i` of those that stand in a row.
    #[inline(always)]
    pub fn nth(self, row: &[u64], i: usize) -> &[u64] {
        &row[i * self.len()..][..self.len()]
    }

    /// `out = a·b`, at most 8 units too small.
    #[inline(always)]
    pub fn mul(self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        let n = self.len();
        if N == 0 {
            return mul::high(&mut out[..n], slices::trimmed(&a[..n]), slices::trimmed(&b[..n]), n);
        }
        let (out, a, b) = (
            out.first_chunk_mut::<N>().unwrap(),
            a.first_chunk().unwrap(),
            b.first_chunk().unwrap(),
        );
        if N <= 3 {
            high_columns(out, a, b)
        } else {
            high_columns_out_of_line(out, a, b)
        }
        Ok(())
    }

    /// `x = x ± a`.
    #[inline(always)]
    pub fn sum<const SUB: bool>(self, x: &mut [u64], a: &[u64]) {
        if N == 0 {
            kernel::sum_assign::<SUB>(&mut x[..self.0], &a[..self.0]);
            return;
        }
        let mut carry = false;
        for (x, &a) in x[..N].iter_mut().zip(&a[..N]) {
            (*x, carry) = if SUB { x.borrowing_sub(a, carry) } else { x.carrying_add(a, carry) };
        }
    }

    /// `x = x ± a·factor`. Returns the whole part that is carried or borrowed.
    #[inline(always)]
    pub fn sum_multiple<const SUB: bool>(self, x: &mut [u64], a: &[u64], factor: u64) -> u64 {
        let (x, a) = (&mut x[..self.len()], &a[..self.len()]);
        if N == 0 {
            kernel::sum_mul_limb::<SUB>(x, a, factor)
        } else {
            kernel::unrolled_sum_mul_limb::<SUB>(x, a, factor)
        }
    }

    /// `x = x·factor`. Returns the whole part.
    #[inline(always)]
    pub fn scale(self, x: &mut [u64], factor: u64) -> u64 {
        if N == 0 {
            return kernel::mul_limb_assign(&mut x[..self.0], factor, 0);
        }
        x[..N].iter_mut().fold(0, |carry, x| {
            let above;
            (*x, above) = x.carrying_mul(factor, carry);
            above
        })
    }

    /// `x = (whole + x) / divisor`, for `whole` below the divisor. `spare` is over twice as long.
    #[inline(always)]
    pub fn divide(self, x: &mut [u64], mut whole: u64, divisor: u64, spare: &mut [u64]) {
        let n = self.len();
        if N == 0 {
            let dividend = &mut spare[..n + 1];
            dividend[..n].copy_from_slice(&x[..n]);
            dividend[n] = whole;
            let (dividend, quotient) = spare.split_at_mut(n + 1);
            div::limb::div_rem(&mut quotient[..n + 1], dividend, Divisor1::new(divisor));
            return x[..n].copy_from_slice(&quotient[..n]);
        }
        for limb in x[..N].iter_mut().rev() {
            (*limb, whole) = divide_wide(whole, *limb, divisor);
        }
    }
}

/// Sums the columns from the one just below the result. Those under it come to less than `N − 1`.
#[inline(always)]
fn high_columns<const N: usize>(out: &mut [u64; N], a: &[u64; N], b: &[u64; N]) {
    let mut sum = 0u128;
    macro_rules! columns {
        ($($column:literal)*) => {$(
            if $column < N {
                let mut overflows = 0u64;
                for i in $column..N {
                    let overflow;
                    (sum, overflow) = sum.overflowing_add(wide_mul(a[i], b[N - 1 + $column - i]));
                    overflows += u64::from(overflow);
                }
                if let Some(below) = out.get_mut(usize::wrapping_sub($column, 1)) {
                    *below = sum as u64;
                }
                sum = kernel::word::join(overflows, split(sum).0);
            }
        )*};
    }
    columns!(0 1 2 3 4 5 6 7);
    out[N - 1] = sum as u64;
}

#[inline(never)]
fn high_columns_out_of_line<const N: usize>(out: &mut [u64; N], a: &[u64; N], b: &[u64; N]) {
    high_columns(out, a, b);
}
