//! The ways that a function's value reaches its destination, rounded once.

use core::f64::consts::LOG2_10;

use super::ball::Ball;
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Precision, Target};
use crate::host::{Scratch, limits};
use crate::int::{Int, Signed};
use crate::nat::div::Tail;
use crate::nat::{Nat, decimal, slices};
use crate::rounding::Rounding;

/// Bits beyond the last place at the first attempt. About one call in a thousand needs another.
const FIRST_GUARD_BITS: i64 = 14;

pub struct Destination<'a> {
    result: &'a mut Fixed,
    /// `None` asks for every digit.
    pub target: Option<Target>,
}

impl<'a> Destination<'a> {
    #[inline]
    pub fn new(result: &'a mut Fixed, precision: Precision) -> Result<Self> {
        Ok(Self { result, target: precision.target()? })
    }

    /// The places that are computed. Rounding to tens and beyond starts from whole numbers.
    #[inline]
    pub fn places(&self) -> i64 {
        self.target.map_or(0, |target| target.scale.max(0))
    }

    /// Whether a distance of at most `2^log2` is under a twentieth of the last place.
    #[inline]
    pub fn is_negligible(&self, log2: f64) -> bool {
        log2 < -(self.places() as f64) * LOG2_10 - 4.4
    }

    /// Refuses a result of at least `2^log2` if it has too many digits.
    #[inline]
    pub fn check_size(&self, log2: f64) -> Result {
        limits::check_log2(log2 + self.places() as f64 * LOG2_10)
    }

    /// The value is exactly `coefficient · 10^-scale`.
    pub fn exactly(self, coefficient: Signed, scale: i64) -> Result {
        match self.target {
            Some(target) => self.result.set_rescaled(coefficient, scale, target),
            None => self.result.set_smallest_scale(coefficient, scale),
        }
    }

    pub fn exactly_whole(self, value: i64) -> Result {
        self.exactly(Int::from(value).signed(), 0)
    }

    /// The target for a value whose digits go on past it.
    #[inline]
    pub fn inexact_target(&self) -> Result<Target> {
        self.target.filter(|target| target.rounding != Rounding::Unnecessary).ok_or(Error::Inexact)
    }

    /// The value is negligibly far from zero, on the side given.
    pub fn beside_zero(self, negative: bool) -> Result {
        self.truncated(negative, &mut [0], Tail::BelowHalf)
    }

    /// The size of the value is negligibly above or below 1.
    pub fn beside_one(self, negative: bool, above: bool) -> Result {
        self.inexact_target()?;
        let mut kept = decimal::scaled_up(&[1], self.places() as u64)?;
        kept.sub_assign(if above { &[] } else { &[1] })?;
        let tail = if above { Tail::BelowHalf } else { Tail::AboveHalf };
        kept.update(kept.len() + 1, |kept| self.truncated(negative, kept, tail))?
    }

    /// The value is `kept` units of the last computed place, and a `tail` that is not zero.
    #[inline(always)]
    pub fn truncated(self, negative: bool, kept: &mut [u64], tail: Tail) -> Result {
        let target = self.inexact_target()?;
        if target.scale >= 0 {
            return self.result.set_truncated(negative, kept, tail, target);
        }
        // When rounding to tens, any fraction rounds as a tenth does.
        let mut tenths = Nat::product(slices::trimmed(kept), &[10])?;
        tenths.add_assign(&[1])?;
        self.exactly(Signed { limbs: &tenths, negative }, 1)
    }

    /// For an odd function that is close to `x` near zero: settles that case, or else goes on.
    #[inline]
    pub fn odd(self, x: &Fixed, otherwise: impl FnOnce(Self) -> Result) -> Result {
        if x.is_zero() {
            self.exactly_whole(0)
        } else if self.is_negligible(x.log2_bound() + 1.0) {
            self.beside_zero(x.is_negative())
        } else {
            otherwise(self)
        }
    }

    /// As [`Self::odd`], for a function that starts at 1 and `rises` or falls by less than `x²`.
    #[inline]
    pub fn even(self, x: &Fixed, rises: bool, otherwise: impl FnOnce(Self) -> Result) -> Result {
        if x.is_zero() {
            self.exactly_whole(1)
        } else if self.is_negligible(2.0 * x.log2_bound()) {
            self.beside_one(false, rises)
        } else {
            otherwise(self)
        }
    }

    /// The value is in the ball that `approximate` gives when asked for some bits after the point.
    ///
    /// It must not be a multiple of half the last place, or this never ends.
    #[inline]
    pub fn approximately(self, approximate: impl Fn(i64) -> Result<Ball>) -> Result {
        self.settle(&approximate)
    }

    fn settle(self, approximate: &dyn Fn(i64) -> Result<Ball>) -> Result {
        self.inexact_target()?;
        let unit_bits = self.places() as f64 * LOG2_10 + 1e-3;
        let mut bits = unit_bits as i64 + 1 + FIRST_GUARD_BITS;
        loop {
            let ball = approximate(bits)?;
            if ball.error + unit_bits < -4.0 {
                let (mut scaled_room, mut kept_room) = (Scratch::new(), Scratch::<u64>::new());
                let scaled =
                    decimal::scale_up(&mut scaled_room, &ball.mid.magnitude, self.places() as u64)?;
                let doubtful = (ball.error + unit_bits).max(-1e18) as i64 + 64 * ball.point;
                if let Some(tail) = certain_tail(scaled, ball.point, doubtful) {
                    let whole = scaled.get(ball.point as usize..).unwrap_or_default();
                    let kept = kept_room.take(whole.len() + 1)?;
                    slices::shift_inline(kept, whole, 0);
                    return self.truncated(ball.mid.negative, kept, tail);
                }
            }
            bits += 64 + (bits - unit_bits as i64) * 2;
        }
    }
}

/// The fraction below limb `point` of `x`, unless an error of `2^doubtful` could carry it across
/// zero or one half. It cannot if the bits between the two are not all alike.
#[inline]
fn certain_tail(x: &[u64], point: i64, doubtful: i64) -> Option<Tail> {
    if point <= 0 {
        return None;
    }
    if let Some(&guard) = x.get(point as usize - 1)
        && let Some(tail) = Tail::of_guard(guard, 1 << (doubtful - 64 * (point - 1)).clamp(0, 62))
    {
        return Some(tail);
    }
    let bit = |i: i64| slices::bits_at(x, i as u64) & 1;
    let (half, alike) = (64 * point - 1, bit(64 * point - 2).wrapping_neg());
    let mut end = half;
    // Above the top of `x` there are only zeros.
    if alike == 0 {
        end = end.min(64 * x.len() as i64);
    }
    while end > doubtful.max(0) {
        let start = (end - 64).max(doubtful.max(0));
        if (slices::bits_at(x, start as u64) ^ alike) << (64 - (end - start)) != 0 {
            return Some(if bit(half) == 0 { Tail::BelowHalf } else { Tail::AboveHalf });
        }
        end = start;
    }
    None
}
