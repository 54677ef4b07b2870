//! Arithmetic on fractions of a given number of limbs, modulo 1.

use crate::error::Result;
use crate::host::Scratch;
use crate::kernel;
use crate::nat::mul::short::high_product;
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
    #[inline]
    pub fn len(self) -> usize {
        if N == 0 { self.0 } else { N }
    }

    #[inline]
    pub fn array(self, x: &[u64]) -> &[u64; N] {
        x.first_chunk().expect("a fraction has its width")
    }

    /// `out = a·b`, at most 8 units too small.
    #[inline(always)]
    pub fn mul(self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        let n = self.len();
        if N == 0 {
            return mul::high(&mut out[..n], slices::trimmed(&a[..n]), slices::trimmed(&b[..n]), n);
        }
        out[..N].copy_from_slice(&high_product(self.array(a), self.array(b)));
        Ok(())
    }

    /// `out = a / (1 + b)` to within 5 units, for `a` below 1/4.
    #[inline(always)]
    pub fn over_one_plus(self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
        // Halving both makes the divisor a fraction.
        let (n, mut scratch) = (self.len(), Scratch::<u64, 32>::new());
        let (divisor, rest) = scratch.take(if N == 0 { n } else { 4 * N })?.split_at_mut(n);
        slices::shift_right(divisor, &b[..n], 1);
        divisor[n - 1] |= 1 << 63;
        if N == 0 {
            let (quotient, above) = out.split_at_mut(n.min(slices::trimmed(a).len() + 1));
            above.fill(0);
            div::estimate(quotient, a, 64 * n as i64 - 1, divisor)?;
            if slices::is_negative(quotient) {
                quotient.fill(0);
            }
            return Ok(());
        }
        let (remainder, dividend) = rest.split_at_mut(N);
        dividend[..N].fill(0);
        slices::shift_right(&mut dividend[N..], &a[..N], 1);
        kernel::short_div_rem(&mut out[..N], remainder, dividend, divisor);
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
}
