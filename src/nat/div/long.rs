//! Long division: a limb of the quotient at a time.

use crate::kernel;
use crate::kernel::word::{Divisor2, join, rarely, split};

/// The top two limbs of a normalized divisor.
#[inline(always)]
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
/// half the work, and makes the quotient at most one too large.
pub fn estimate(q: &mut [u64], u: &mut [u64], d: &[u64], top: Divisor2) {
    let n = d.len();
    let mut head = join(u[q.len() + n - 1], u[q.len() + n - 2]);
    for i in (0..q.len()).rev() {
        let kept = n.min(i + 2);
        let (rest, d) = (&mut u[i + n - kept..][..kept - 1], &d[n - kept..]);
        if head == top.value && rest[1..] == d[..kept - 2] {
            // What remains equals the shortened divisor.
            return q[..=i].fill(u64::MAX);
        }
        (q[i], head) = digit(head, rest, d, top);
    }
}
