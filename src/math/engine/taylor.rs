//! Taylor series of a small argument, by rectangular splitting.
//!
//! With the powers `y` to `y^m` at hand, a block of `m` terms takes only products by one limb, and
//! one full product joins it to the next block. So `T` terms take about `2√T` full products.
//! Denominators gather in one limb until it is full, so few terms take a division.

use super::fraction::Width;
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::slices;

/// Coefficient `k` over coefficient `k − 1`, as a numerator and a larger or equal denominator.
pub trait Ratio: Fn(u64) -> (u64, u64) + Copy {}
impl<F: Fn(u64) -> (u64, u64) + Copy> Ratio for F {}

/// The leading zero bits of a fraction.
#[inline(always)]
pub fn zeros(x: &[u64]) -> usize {
    64 * x.len() - slices::bit_length(slices::trimmed(x)) as usize
}

/// The powers of a `y` below 2^-8, each at most 9 units too small.
pub struct Powers<'a, const N: usize> {
    width: Width<N>,
    row: &'a [u64],
    spare: &'a mut [u64],
    count: usize,
    zeros: usize,
    /// An even count of terms after which the rest is below 2 units.
    terms: usize,
}

impl<'a, const N: usize> Powers<'a, N> {
    /// For `sums` series, whose ratios are no larger than `ratio`.
    #[inline(always)]
    pub fn new(
        room: &'a mut Scratch<u64, 80>,
        width: Width<N>,
        y: &[u64],
        ratio: impl Ratio,
        sums: usize,
    ) -> Result<Self> {
        let (n, zeros) = (width.len(), zeros(&y[..width.len()]));
        let (mut terms, mut reached) = (0, zeros);
        while reached < 64 * n {
            let [(p, q), (next_p, next_q)] = [ratio(terms as u64 + 1), ratio(terms as u64 + 2)];
            reached += 2 * zeros + if p * next_p == 1 { (q * next_q).ilog2() as usize } else { 0 };
            terms += 2;
        }
        // Where later blocks are cut short, their products are cheaper than those of the powers.
        let joins = if N == 0 { terms * sums / 2 } else { terms * sums };
        let mut count = 2;
        while count < terms && count * (count + 2) < joins {
            count += 2;
        }
        let (row, spare) = room.take((count + 2) * n + 2)?.split_at_mut(count * n);
        row[..n].copy_from_slice(&y[..n]);
        for i in 1..count.min(terms) {
            let (known, next) = row.split_at_mut(i * n);
            width.mul(next, width.nth(known, i / 2), width.nth(known, (i - 1) / 2))?;
        }
        Ok(Self { width, row, spare, count, zeros, terms })
    }

    /// `out = c₁y ± c₂y² + c₃y³ ± …`, to within 40 units.
    ///
    /// In the first block, the powers are off by `9·Σc ≤ 19` units, the divisions by 4, and the
    /// product that joins the next block by 13. Later blocks, which are cut short, weigh under
    /// 2^-16 of their own unit. With the terms left out, that makes less than 40.
    #[inline(always)]
    pub fn sum<const ALTERNATING: bool>(&mut self, out: &mut [u64], ratio: impl Ratio) -> Result {
        let (full, m) = (self.width, self.count);
        let out = &mut out[..full.len()];
        out.fill(0);
        // The sum so far is `(whole + out) / denominator`. It is positive after each pair of terms.
        let (mut whole, mut denominator, mut k) = (0u64, 1u64, self.terms);
        while k > 0 {
            let before = (k - 1) / m * m;
            let width = full.less((before * self.zeros).saturating_sub(16) / 64);
            let cut = full.len() - width.len();
            let (sum, power) = (&mut out[cut..], |j: usize| &full.nth(self.row, j - 1)[cut..]);
            if k < self.terms {
                width.mul(self.spare, sum, power(m))?;
                sum.copy_from_slice(&self.spare[..width.len()]);
                whole = width.sum_multiple::<false>(sum, power(m), whole);
            }
            while k > before {
                let [(even_p, even_q), (odd_p, odd_q)] = [ratio(k as u64), ratio(k as u64 - 1)];
                if denominator.checked_mul(even_q * odd_q).is_none() {
                    width.divide(sum, whole, denominator, self.spare);
                    (whole, denominator) = (0, 1);
                }
                let scale = |sum: &mut [u64], whole: u64, p: u64| {
                    if p == 1 {
                        whole
                    } else {
                        whole.wrapping_mul(p).wrapping_add(width.scale(sum, p))
                    }
                };
                let carried =
                    width.sum_multiple::<ALTERNATING>(sum, power(k - before), denominator);
                whole = scale(
                    sum,
                    if ALTERNATING { whole.wrapping_sub(carried) } else { whole + carried },
                    even_p,
                );
                denominator *= even_q;
                let carried = width.sum_multiple::<false>(sum, power(k - before - 1), denominator);
                whole = scale(sum, whole.wrapping_add(carried), odd_p);
                denominator *= odd_q;
                k -= 2;
            }
        }
        full.divide(out, whole, denominator, self.spare);
        Ok(())
    }

    /// `out = x·(1 ∓ sum)` for `y = x²`, with minus if alternating, to within 10 units.
    #[inline(always)]
    pub fn odd_sum<const ALTERNATING: bool>(
        &mut self,
        out: &mut [u64],
        x: &[u64],
        ratio: impl Ratio,
    ) -> Result {
        let n = self.width.len();
        self.sum::<ALTERNATING>(out, ratio)?;
        self.width.mul(self.spare, out, x)?;
        out[..n].copy_from_slice(&x[..n]);
        self.width.sum::<ALTERNATING>(out, self.spare);
        Ok(())
    }
}

/// `atan x` or `atanh x`, for `x` below 2^-8.
#[inline(never)]
pub fn arc<const N: usize>(width: Width<N>, out: &mut [u64], x: &[u64], circular: bool) -> Result {
    let ratio = |k: u64| (2 * k - 1, 2 * k + 1);
    let mut room = Scratch::new();
    width.mul(out, x, x)?;
    let mut powers = Powers::new(&mut room, width, out, ratio, 1)?;
    if circular {
        powers.odd_sum::<true>(out, x, ratio)
    } else {
        powers.odd_sum::<false>(out, x, ratio)
    }
}
