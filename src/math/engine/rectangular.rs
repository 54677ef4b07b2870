//! Taylor series at higher precision, by rectangular splitting.
//!
//! With the powers `y` to `y^m` at hand, a block of `m` terms takes only products by one limb, and
//! one full product joins it to the next block. So `T` terms take about `2√T` full products.
//! Denominators gather in one limb until it is full, so few terms take a division.

use super::fraction::mul;
use crate::error::Result;
use crate::host::Buffer;
use crate::kernel::{self, Divisor1, Source};
use crate::nat::{div, slices};

/// Coefficient `k` over coefficient `k − 1`, as a numerator and a larger or equal denominator.
pub type Ratio = fn(u64) -> (u64, u64);

/// The leading zero bits of a fraction.
pub fn zeros(x: &[u64]) -> usize {
    64 * x.len() - slices::bit_length(slices::trimmed(x)) as usize
}

/// The powers of a `y` below 2^-8, each at most 9 units too small.
pub struct Powers {
    /// The powers in a row, and then room for a division.
    room: Buffer<u64>,
    len: usize,
    count: usize,
    zeros: usize,
    /// An even count of terms after which the rest is below 2 units.
    terms: usize,
}

impl Powers {
    /// For `sums` series, whose ratios are no larger than `ratio`.
    pub fn new(y: &[u64], ratio: Ratio, sums: usize) -> Result<Self> {
        let (len, zeros) = (y.len(), zeros(y));
        let (mut terms, mut reached) = (0, zeros);
        while reached < 64 * len {
            let [(p, q), (next_p, next_q)] = [ratio(terms as u64 + 1), ratio(terms as u64 + 2)];
            reached += 2 * zeros + if p * next_p == 1 { (q * next_q).ilog2() as usize } else { 0 };
            terms += 2;
        }
        // Later blocks are cut short, so joining them costs about half of what a power does.
        let count = (terms * sums / 2).isqrt().next_multiple_of(2).min(terms).max(2);
        let mut room = Buffer::new((count + 2) * len + 2)?;
        room[..len].copy_from_slice(y);
        for i in 1..count {
            let (known, next) = room.split_at_mut(i * len);
            mul(
                &mut next[..len],
                &known[i / 2 * len..][..len],
                &known[(i - 1) / 2 * len..][..len],
            )?;
        }
        Ok(Self { room, len, count, zeros, terms })
    }

    /// `out = c₁y ± c₂y² + c₃y³ ± …`, to within 40 units.
    ///
    /// In the first block, the powers are off by `9·Σc ≤ 19` units, the divisions by 4, and the
    /// product that joins the next block by 13. Later blocks, which are cut short, weigh under
    /// 2^-16 of their own unit. With the terms left out, that makes less than 40.
    pub fn sum<const ALTERNATING: bool>(&mut self, out: &mut [u64], ratio: Ratio) -> Result {
        let (len, m) = (self.len, self.count);
        let (powers, spare) = self.room.split_at_mut(m * len);
        out.fill(0);
        // The sum so far is `(whole + out) / denominator`. It is positive after each pair of terms.
        let (mut whole, mut denominator, mut k) = (0u64, 1u64, self.terms);
        while k > 0 {
            let before = (k - 1) / m * m;
            let cut = ((before * self.zeros).saturating_sub(16) / 64).min(len - 1);
            let (sum, power) = (&mut out[cut..], |j: usize| &powers[(j - 1) * len + cut..j * len]);
            if k < self.terms {
                mul(&mut spare[..sum.len()], sum, power(m))?;
                sum.copy_from_slice(&spare[..sum.len()]);
                whole = kernel::sum_mul_limb::<false>(sum, power(m), whole);
            }
            while k > before {
                let [even, odd] = [ratio(k as u64), ratio(k as u64 - 1)];
                if denominator.checked_mul(even.1 * odd.1).is_none() {
                    divide(sum, whole, denominator, spare);
                    (whole, denominator) = (0, 1);
                }
                whole = add_term::<ALTERNATING>(sum, whole, power(k - before), denominator, even.0);
                whole = add_term::<false>(
                    sum,
                    whole,
                    power(k - before - 1),
                    denominator * even.1,
                    odd.0,
                );
                (denominator, k) = (denominator * even.1 * odd.1, k - 2);
            }
        }
        divide(out, whole, denominator, spare);
        Ok(())
    }
}

/// `(whole + sum ± power·denominator)·numerator` in two's complement. Returns its whole part.
fn add_term<const SUB: bool>(
    sum: &mut [u64],
    whole: u64,
    power: &[u64],
    denominator: u64,
    numerator: u64,
) -> u64 {
    let carried = kernel::sum_mul_limb::<SUB>(sum, power, denominator);
    let whole = if SUB { whole.wrapping_sub(carried) } else { whole.wrapping_add(carried) };
    if numerator == 1 {
        whole
    } else {
        whole.wrapping_mul(numerator).wrapping_add(kernel::mul_limb_assign(sum, numerator, 0))
    }
}

/// `x = (whole + x) / divisor`, for `whole` below the divisor.
fn divide(x: &mut [u64], whole: u64, divisor: u64, spare: &mut [u64]) {
    let (dividend, quotient) = spare[..2 * x.len() + 2].split_at_mut(x.len() + 1);
    dividend[..x.len()].copy_from_slice(x);
    dividend[x.len()] = whole;
    div::limb::div_rem(quotient, Source::Other(dividend), Divisor1::new(divisor));
    x.copy_from_slice(&quotient[..x.len()]);
}
