//! Primorials, multifactorials and falling products.

use super::product::Factors;
use crate::error::Result;
use crate::host::progress::{self, Pace};
use crate::host::{Scratch, as_len};
use crate::kernel;
use crate::nat::sieve::Sieve;
use crate::nat::{Nat, slices};
use crate::thresholds::Threshold;

/// The product of the primes up to `n` is below `2^1.47n`.
pub fn primorial_limbs(n: u64) -> usize {
    as_len(n / 43 + 1)
}

pub fn primorial(out: &mut Nat, n: u64) -> Result {
    let (limbs, mut room, mut pace) = (primorial_limbs(n), Scratch::new(), Pace::default());
    progress::expect(f64::from(limbs.ilog2()), limbs);
    let (sieve, mut factors) = (Sieve::up_to(n)?, Factors::new(&mut room, 2 * limbs + 2)?);
    for prime in sieve.odd_primes(0, n) {
        pace.tick(4)?;
        factors.push(prime);
    }
    out.set_shifted_left(factors.product()?, (n >= 2).into())
}

/// For a step that is not zero.
pub fn multifactorial_limbs(n: u64, step: u64) -> usize {
    as_len(n.div_ceil(step).saturating_mul(u64::from((n | 1).ilog2()) + 1) / 64 + 1)
}

/// `n·(n − step)·(n − 2·step)·…`, while the factors are positive.
pub fn multifactorial(out: &mut Nat, n: u64, step: u64) -> Result {
    let (limbs, mut room, mut pace) =
        (multifactorial_limbs(n, step), Scratch::new(), Pace::default());
    if limbs < Threshold::HalvedProduct.get() {
        return out.set_limbs(limbs + 1, |out| {
            limb_by_limb(out, n, step);
            Ok(())
        });
    }
    progress::expect(f64::from(limbs.ilog2()), limbs);
    let (mut factors, mut twos) = (Factors::new(&mut room, 2 * limbs + 2)?, 0);
    for factor in (0..n.div_ceil(step)).map(|i| n - i * step) {
        pace.tick(4)?;
        factors.push(factor >> factor.trailing_zeros());
        twos += u64::from(factor.trailing_zeros());
    }
    out.set_shifted_left(factors.product()?, twos)
}

/// A limb of factors at a time. `out` has a limb to spare.
fn limb_by_limb(out: &mut [u64], mut n: u64, step: u64) {
    let mut len = 1;
    out[0] = 1;
    while n > 1 {
        let mut packed: u64 = 1;
        while n > 1
            && let Some(more) = packed.checked_mul(n)
        {
            (packed, n) = (more, n.saturating_sub(step));
        }
        out[len] = kernel::mul_limb_assign(&mut out[..len], packed, 0);
        len += usize::from(out[len] != 0);
    }
    slices::clear(&mut out[len..]);
}

/// The product of `n − i` over the range, which is not empty and ends below `n`.
pub fn falling_product(n: &Nat, range: core::ops::Range<u64>) -> Result<Nat> {
    if range.end - range.start == 1 {
        let mut factor = Nat::copy_of(n)?;
        if range.start > 0 {
            factor.sub_assign(&[range.start])?;
        }
        return Ok(factor);
    }
    let middle = range.start.midpoint(range.end);
    falling_product(n, range.start..middle)?.times(&falling_product(n, middle..range.end)?)
}
