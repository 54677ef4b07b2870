//! Long division: a limb of the quotient at a time.
//!
//! Only the top three limbs of the remainder take part in finding the next digit. The borrow from the limbs
//! below is taken from them one digit later, so that they need not wait for it. Those lower limbs are
//! held as their complement, because adding a multiple is faster than subtracting one.

use crate::kernel::Divisor2;
use crate::kernel::hints::rarely;
use crate::kernel::word::{join, split, wide_mul};
use crate::kernel::{self, Reciprocal};
use crate::nat::slices;

/// The borrow that is still owed can make a guess too large, by less than this.
const EXCESS: u64 = 2;

/// The top of a remainder.
#[derive(Clone, Copy)]
struct Head {
    pair: u128,
    third: u64,
    /// The last digit's borrow, which is not yet taken from `third`. It cannot lift the head above the divisor:
    /// a remainder so near to that comes from `careful_digit`, which leaves nothing owed.
    owed: u64,
}

impl Head {
    /// Takes the top of `u`, and complements all under its two top limbs.
    #[inline(always)]
    fn of(u: &mut [u64]) -> Self {
        let (pair, len) = (top_pair(u), u.len() - 2);
        let third = u[len - 1];
        slices::complement(&mut u[..len]);
        Self { pair, third, owed: 0 }
    }

    /// The top two limbs and the third, with nothing owed.
    #[inline(always)]
    fn settled(self) -> (u128, u64) {
        let (third, borrows) = self.third.overflowing_sub(self.owed);
        (self.pair - u128::from(borrows), third)
    }

    /// One limb of the quotient. `rest` is what lies under the head, and is two limbs shorter than `d`. Its top
    /// limb moves into the head.
    #[inline(always)]
    fn digit(&mut self, rest: &mut [u64], d: &[u64], reciprocal: Reciprocal) -> u64 {
        let (high, low) = split(self.pair);
        let (mut digit, fraction) = reciprocal.guess(high, low);
        if !(EXCESS..=u64::MAX - Reciprocal::DOUBT).contains(&fraction) {
            rarely();
            (digit, *self) = careful_digit(self.settled(), rest, d);
            return digit;
        }
        let (d_rest, d_pair) = (&d[..rest.len()], top_pair(d));
        let lowered = join(low, self.third).wrapping_sub(self.owed.into());
        *self = Self {
            pair: lowered.wrapping_sub(d_pair.wrapping_mul(digit.into())),
            third: 0,
            owed: 0,
        };
        if let ([tail @ .., next], [d_tail @ .., d_third]) = (rest, d_rest) {
            let (upper, lower) = split(wide_mul(digit, *d_third));
            let (third, borrows) = (!*next).overflowing_sub(lower);
            let pair = self.pair.wrapping_sub(upper.into()).wrapping_sub(borrows.into());
            *self = Self { pair, third, owed: kernel::sum_mul_limb::<false>(tail, d_tail, digit) };
        }
        digit
    }

    /// All of `q`, by all of `d`.
    #[inline(always)]
    fn digits(&mut self, q: &mut [u64], u: &mut [u64], d: &[u64], reciprocal: Reciprocal) {
        for (i, q) in q.iter_mut().enumerate().rev() {
            if d.len() == 2 {
                // Such a remainder ends above the third limb, which is thus the dividend's next.
                self.third = !u[i];
            }
            *q = self.digit(&mut u[i..][..d.len() - 2], d, reciprocal);
        }
    }
}

#[inline(always)]
fn top_pair(x: &[u64]) -> u128 {
    join(x[x.len() - 1], x[x.len() - 2])
}

/// As [`Head::digit`], where the guess is in doubt. Three limbs over two of `d` give the digit or one more.
#[inline(never)]
fn careful_digit((pair, third): (u128, u64), rest: &mut [u64], d: &[u64]) -> (u64, Head) {
    let (d_rest, top) = (&d[..rest.len()], Divisor2::new(d[d.len() - 1], d[d.len() - 2]));
    let mut subtract = |digit: u64| u128::from(kernel::sum_mul_limb::<false>(rest, d_rest, digit));
    let (digit, pair) = if pair == top.value {
        // The digit would overflow, so it is `B − 1`, and it leaves `pair·B + third − digit·pair`.
        (u64::MAX, pair.wrapping_add(third.into()).wrapping_sub(subtract(u64::MAX)))
    } else {
        let (digit, pair) = top.step(pair, third);
        match pair.overflowing_sub(subtract(digit)) {
            (pair, false) => (digit, pair),
            (pair, true) => {
                let carry = kernel::sum_assign::<true>(rest, d_rest);
                (digit - 1, pair.wrapping_add(top.value).wrapping_add(carry.into()))
            }
        }
    };
    (digit, Head { pair, third: rest.last().map_or(0, |limb| !limb), owed: 0 })
}

pub fn divide(q: &mut [u64], u: &mut [u64], d: &[u64]) {
    let (n, reciprocal) = (d.len(), Reciprocal::new(top_pair(d)));
    let mut head = Head::of(u);
    head.digits(q, u, d, reciprocal);
    let (pair, third) = head.settled();
    if let [rest @ .., last] = &mut u[..n - 2] {
        slices::complement(rest);
        *last = third;
    }
    (u[n - 1], u[n - 2]) = split(pair);
}

/// Drops a limb of `d` with each digit, keeping one more than the digits still to come. That is
/// half the work, and makes the quotient at most one too large. The low `d.len() − 2` limbs of `u`
/// are not used.
///
/// Returns the top limb of the remainder, which is too large by less than `q.len()`, or `None` if
/// the digits came to overflow.
pub fn estimate(q: &mut [u64], u: &mut [u64], d: &[u64]) -> Option<u64> {
    let (n, u) = (d.len(), &mut u[d.len() - 2..]);
    let (mut head, reciprocal) = (Head::of(u), Reciprocal::new(top_pair(d)));
    let (low, high) = q.split_at_mut(q.len().min(n - 2));
    head.digits(high, u, d, reciprocal);
    for i in (0..low.len()).rev() {
        let (rest, d) = (&mut u[..i], &d[n - 2 - i..]);
        if head.pair == top_pair(d) {
            rarely();
            let below = rest.iter().map(|limb| !limb).chain([head.third]).skip(1);
            if below.eq(d[..i].iter().copied()) {
                // What remains equals the shortened divisor.
                low[..=i].fill(u64::MAX);
                return None;
            }
        }
        low[i] = head.digit(rest, d, reciprocal);
    }
    Some(split(head.settled().0).0)
}
