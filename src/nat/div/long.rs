//! Long division: a limb of the quotient at a time.

use crate::kernel;
use crate::kernel::word::{Divisor2, join, rarely, split};

/// The top two limbs of a normalized divisor.
#[inline]
pub fn top_of(d: &[u64]) -> Divisor2 {
    Divisor2::new(d[d.len() - 1], d[d.len() - 2])
}

/// One limb of the quotient. `u` is `rest` under the two limbs of `head`, one longer than `d`.
///
/// Three limbs of `u` divided by two of `d` give the digit or one more. Their remainder is the
/// next `head`, which so stays in registers.
#[inline(always)]
fn digit(head: u128, rest: &mut [u64], d: &[u64], top: Divisor2) -> (u64, u128) {
    let (low, next) = rest.split_at_mut(d.len() - 2);
    let d_low = &d[..low.len()];
    let subtract = |low: &mut [u64], digit: u64| kernel::sum_mul_limb::<true>(low, d_low, digit);
    if head == top.value {
        // The digit would overflow, so it is `B − 1`, and the head is `head·B + next − digit·head`.
        rarely();
        let borrow = subtract(low, u64::MAX);
        return (u64::MAX, head.wrapping_add(next[0].into()).wrapping_sub(borrow.into()));
    }
    let (digit, head) = top.step(head, next[0]);
    let (head, too_large) = head.overflowing_sub(subtract(low, digit).into());
    if too_large {
        rarely();
        let carry = kernel::sum_assign::<false>(low, d_low);
        return (digit - 1, head.wrapping_add(top.value).wrapping_add(carry.into()));
    }
    (digit, head)
}

pub fn divide(q: &mut [u64], u: &mut [u64], d: &[u64], top: Divisor2) {
    let n = d.len();
    let mut head = join(u[q.len() + n - 1], u[q.len() + n - 2]);
    for (i, q) in q.iter_mut().enumerate().rev() {
        (*q, head) = digit(head, &mut u[i..][..n - 1], d, top);
    }
    (u[n - 1], u[n - 2]) = split(head);
}

/// Drops a limb of `d` with each digit, keeping one more than the digits still to come. That is
/// half the work, and makes the quotient at most one too large. The low `d.len() − 2` limbs of `u`
/// are not used.
///
/// Returns the top limb of the remainder, which is too large by less than `q.len()`, or `None` if
/// the digits came to overflow.
#[inline(always)]
pub fn estimate(q: &mut [u64], u: &mut [u64], d: &[u64], top: Divisor2) -> Option<u64> {
    let (n, u) = (d.len(), &mut u[d.len() - 2..]);
    let mut head = join(u[q.len() + 1], u[q.len()]);
    let (low, high) = q.split_at_mut(q.len().min(n - 2));
    for (i, q) in high.iter_mut().enumerate().rev() {
        (*q, head) = digit(head, &mut u[i..][..n - 1], d, top);
    }
    let (mut rest, mut d) = (&mut u[..low.len()], &d[n - 1 - low.len()..]);
    for i in (0..low.len()).rev() {
        if head == top.value {
            rarely();
            if rest[1..] == d[..i] {
                // What remains equals the shortened divisor.
                low[..=i].fill(u64::MAX);
                return None;
            }
        }
        (low[i], head) = digit(head, &mut rest[..i + 1], &d[..i + 2], top);
        (rest, d) = (&mut rest[..i], &d[1..]);
    }
    Some(split(head).0)
}
