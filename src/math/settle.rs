//! The ways that a function's value reaches its destination, rounded once.
//!
//! A function cuts its value at the destination's *working places*. Those are as many as the result
//! keeps, or a few more, so that they follow the size of the value when significant digits or a
//! negative scale are asked for. [`Fixed::round_from`] rounds from there.

use core::cmp::Ordering;
use core::f64::consts::LOG2_10;

use super::ball::Ball;
use super::boundary::{self, Comparison};
use crate::error::{Error, Result};
use crate::fixed::{self, Fixed, Precision, Scaled, Unrounded, first_digit, scale_for_digits};
use crate::host::{Scratch, as_len, check_addressable, limits};
use crate::nat::div::Tail;
use crate::nat::{decimal, slices};

/// Bits beyond the last place at the first attempt. About one call in two thousand needs another.
const FIRST_GUARD_BITS: i64 = 14;
const SECOND_GUARD_BITS: i64 = 106;

/// On which side of some simpler value a function's size lies.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Below,
    Above,
}

pub struct Destination<'a> {
    result: &'a mut Fixed,
    precision: Precision,
    places: i64,
}

impl<'a> Destination<'a> {
    /// Until [`Self::fit_places_to`] says otherwise, the working places suit a value from 0.1 up.
    #[inline]
    pub fn new(result: &'a mut Fixed, precision: Precision) -> Result<Self> {
        precision.check()?;
        let places = match precision {
            Precision::Places(scale, _) => scale.max(0),
            Precision::Exact => 0,
            Precision::Digits(count, _) => count as i64,
        };
        Ok(Self { result, precision, places })
    }

    /// Suits the working places to a value of `2^log2` or a little more, and refuses one that could
    /// not be held. For [`Self::approximately`], a guess will do.
    #[inline]
    pub fn fit_places_to(&mut self, log2: impl FnOnce() -> f64) -> Result {
        match self.precision {
            Precision::Digits(count, _) => self.places = scale_for_digits(count, log2())?,
            // Never beyond the value's first digit, or nothing could be told about it.
            Precision::Places(scale @ ..0, _) => {
                self.places = (-first_digit(log2())).clamp(scale, 0)
            }
            _ => {}
        }
        Ok(())
    }

    #[inline]
    pub fn places(&self) -> i64 {
        self.places
    }

    #[inline]
    pub fn wants_every_digit(&self) -> bool {
        self.precision == Precision::Exact
    }

    /// Whether a value whose last digit is at `scale` could be what [`Self::approximately`] must not
    /// get. That may work at one more place than was expected, and looks for halves.
    pub fn could_be_exact(&self, scale: i64) -> bool {
        self.wants_every_digit() || scale <= self.places + 2
    }

    /// Whether a distance of at most `2^log2` is under a twentieth of the last place, and of 1.
    #[inline]
    pub fn is_negligible(&self, log2: f64) -> bool {
        log2 < -(self.places.max(0) as f64) * LOG2_10 - 4.4
    }

    /// Refuses a result of at least `2^log2` if it has too many digits.
    #[inline]
    pub fn check_size(&self, log2: f64) -> Result {
        let bits = match self.precision {
            Precision::Places(scale @ 0.., _) => log2 + scale as f64 * LOG2_10,
            Precision::Digits(count, _) => log2.max((count - 1) as f64 * LOG2_10),
            _ => log2,
        };
        limits::check_log2(bits)?;
        check_addressable((log2 + self.places_for(log2) * LOG2_10) as u64 / 64)
    }

    /// About as many as a value of that size keeps.
    fn places_for(&self, log2: f64) -> f64 {
        match self.precision {
            Precision::Places(scale, _) => scale as f64,
            Precision::Digits(count, _) => count as f64 - 1.0 - log2 / LOG2_10,
            // The value may be a power of ten.
            Precision::Exact => -log2 / LOG2_10,
        }
    }

    /// Refuses a result with so many digits before its point if its places leave no room for them.
    pub fn check_whole_digits(&self, count: i64) -> Result {
        let Precision::Places(scale @ 0.., _) = self.precision else { return Ok(()) };
        limits::check_digits((count + scale).max(0) as u64)
    }

    pub fn exactly(self, value: Scaled) -> Result {
        self.result.round_from(value.into(), self.precision)
    }

    pub fn exactly_whole(self, value: i64) -> Result {
        self.exactly(Fixed::from(value).value())
    }

    /// For a value whose digits go on past the last place.
    #[inline]
    pub fn check_may_round(&self) -> Result {
        if self.precision.may_round() { Ok(()) } else { Err(Error::Inexact) }
    }

    /// The value is `kept` units of the last working place, and a `tail` that is not zero.
    #[inline(always)]
    pub fn truncated(self, negative: bool, kept: &[u64], tail: Tail) -> Result {
        self.check_may_round()?;
        self.result.round_from(Unrounded::cut(negative, kept, tail, -self.places), self.precision)
    }

    /// The value starts with these digits, which end past the working places, and goes on.
    pub fn beyond(self, Scaled { digits, exponent }: Scaled) -> Result {
        self.check_may_round()?;
        self.result
            .round_from(Unrounded { digits, tail: Tail::BelowHalf, exponent }, self.precision)
    }

    /// The value is negligibly far from zero, on the side given.
    pub fn beside_zero(self, negative: bool) -> Result {
        self.truncated(negative, &[], Tail::BelowHalf)
    }

    /// The size of the value is negligibly far from 1.
    pub fn beside_one(self, negative: bool, side: Side) -> Result {
        self.beside(&Fixed::from(if negative { -1 } else { 1 }), side)
    }

    /// The value is negligibly far from `y`, which has one digit.
    pub fn beside(self, y: &Fixed, side: Side) -> Result {
        self.beside_ratio((y, &1.into()), side)
    }

    /// For the digits `Y` and `X`, the ratio is `Y·10^zeros / X` units of the last place. Any
    /// other multiple of half a unit is at least a part in `2·Y·10^zeros` away, where a negative
    /// count of zeros is taken as none.
    #[inline]
    fn zeros_of_ratio(&self, y: &Fixed, x: &Fixed) -> i64 {
        (self.places + y.exponent - x.exponent).max(0)
    }

    /// Whether a value that differs from `y / x` by a part in `2^-log2` is one for [`Self::beside_ratio`].
    #[inline]
    pub fn is_beside_ratio(&self, (y, x): (&Fixed, &Fixed), log2: f64) -> bool {
        log2 < -4.0 - y.digits.bit_length() as f64 - self.zeros_of_ratio(y, x) as f64 * LOG2_10
    }

    /// The value is closer to `y / x` than any other multiple of half a unit is. So is the ratio with
    /// a `y` that is nudged in a later digit, which is rounded in its stead.
    pub fn beside_ratio(self, (y, x): (&Fixed, &Fixed), side: Side) -> Result {
        self.check_may_round()?;
        let zeros = self.zeros_of_ratio(y, x) + 1;
        let mut nudged = decimal::scaled_up(y.limbs(), zeros as u64)?;
        match side {
            Side::Below => nudged.sub_assign(&[1]).map(drop)?,
            Side::Above => nudged.add_assign(&[1])?,
        }
        let (negative, exponent) =
            (y.is_negative() != x.is_negative(), y.exponent - zeros - x.exponent);
        self.result.set_ratio(Scaled::new(negative, &nudged, exponent), x.limbs(), self.precision)
    }

    /// For an odd function of `q = y / x`, where `x` is positive, that lies on one `side` of a small
    /// `q` by less than `q³`. Settles the cases where that is enough to know, or else goes on.
    #[inline(always)]
    pub fn odd_in_ratio(
        self,
        ratio: (&Fixed, &Fixed),
        side: Side,
        otherwise: impl FnOnce(Self) -> Result,
    ) -> Result {
        self.tangent_to(ratio, 3, side, otherwise)
    }

    /// As [`Self::odd_in_ratio`], for any function that is within `|q|^order` of a small `q`.
    #[inline(always)]
    pub fn tangent_to(
        mut self,
        (y, x): (&Fixed, &Fixed),
        order: u8,
        side: Side,
        otherwise: impl FnOnce(Self) -> Result,
    ) -> Result {
        if y.is_zero() {
            return self.exactly_whole(0);
        }
        // `|q|` is below `2^log2`, and above a fifth of that.
        let log2 = y.log2_bound() - x.log2_bound() + 1.01;
        self.fit_places_to(|| log2.min(0.0) - 3.0)?;
        if self.is_negligible(log2 + 1.0) {
            self.beside_zero(y.is_negative())
        } else if self.is_beside_ratio((y, x), f64::from(order - 1) * log2) {
            self.beside_ratio((y, x), side)
        } else {
            otherwise(self)
        }
    }

    /// As [`Self::odd_in_ratio`], for a function of `x`.
    #[inline(always)]
    pub fn odd(self, x: &Fixed, side: Side, otherwise: impl FnOnce(Self) -> Result) -> Result {
        self.odd_in_ratio((x, &1.into()), side, otherwise)
    }

    /// As [`Self::odd`], for a function that lies on one `side` of 1 by less than `x²`.
    #[inline]
    pub fn even(self, x: &Fixed, side: Side, otherwise: impl FnOnce(Self) -> Result) -> Result {
        if x.is_zero() {
            self.exactly_whole(1)
        } else if self.is_negligible(2.0 * x.log2_bound()) {
            self.beside_one(false, side)
        } else {
            otherwise(self)
        }
    }

    /// The value is in the ball that `approximate` gives when asked for some bits after the point.
    /// For a large value, that count may be negative.
    ///
    /// It must not be a multiple of half the last place, or this never ends.
    #[inline]
    pub fn approximately(self, approximate: impl Fn(i64) -> Result<Ball>) -> Result {
        self.settle(&approximate, &|_| Ok(None))
    }

    /// As [`Self::approximately`], for a function that may know how its size compares with a positive number.
    /// That settles a value beside an exact one, however close they are.
    #[inline]
    pub fn approximately_or_compared(
        self,
        approximate: impl Fn(i64) -> Result<Ball>,
        compare: impl Fn(&Fixed) -> Result<Option<Ordering>>,
    ) -> Result {
        self.settle(&approximate, &compare)
    }

    /// The last working place is a little above `2^-unit_bits`.
    #[inline]
    pub fn unit_bits(&self) -> f64 {
        self.places as f64 * LOG2_10 + 1e-3
    }

    fn settle(mut self, approximate: &dyn Fn(i64) -> Result<Ball>, compare: Comparison) -> Result {
        self.check_may_round()?;
        if let Precision::Places(1.., _) = self.precision
            && !limits::surely_allows(self.precision.extent() + 2)
        {
            // The places leave room for few whole digits, and a rough value shows if it has more.
            self.check_size(approximate(64)?.least_log2())?;
        }
        let mut guard_bits = FIRST_GUARD_BITS;
        loop {
            let guessed_places = self.places;
            let ball = approximate(self.unit_bits() as i64 + 1 + guard_bits)?;
            if self.learn_places(&ball)? && ball.error + self.unit_bits() < -4.0 {
                if let Some((kept, tail)) = self.cut(&ball, &mut Scratch::new())? {
                    return self.truncated(ball.mid.negative, kept, tail);
                }
                if let Some(value) =
                    boundary::round_beside(&ball, self.places, self.precision, compare)?
                {
                    return fixed::copy(self.result, (&value).into());
                }
            }
            guard_bits = match guard_bits {
                // A value that proved smaller than was guessed needs its own digits, not more guards.
                _ if self.places > guessed_places + 1 => FIRST_GUARD_BITS,
                FIRST_GUARD_BITS => SECOND_GUARD_BITS,
                // Two failures are no accident, so the next attempt is a good deal longer.
                _ => (3 * guard_bits).max(32 * ball.mid.len() as i64),
            };
        }
    }

    /// Whether the working places are known to be enough. For significant digits, that takes a ball
    /// that shows where the value's first digit is.
    #[inline]
    fn learn_places(&mut self, ball: &Ball) -> Result<bool> {
        match self.precision {
            Precision::Digits(..) if !ball.is_clear_of_zero() => Ok(false),
            Precision::Digits(..) => self.fit_places_to(|| ball.log2_above() - 1.5).map(|()| true),
            _ => Ok(true),
        }
    }

    /// The units of the last working place, with a spare limb, if all of the ball has the same.
    #[inline]
    fn cut<'b>(&self, ball: &Ball, room: &'b mut Scratch) -> Result<Option<(&'b mut [u64], Tail)>> {
        // A power of ten that is much longer than the ball is not worth forming.
        if self.places < 0 || decimal::limbs_for(self.places as u64) > 2 * ball.mid.len() + 16 {
            return cut_at_point(&ball.times_ten_to(self.places)?, room);
        }
        let mut scaled_room = Scratch::new();
        let scaled = decimal::scale_up(&mut scaled_room, &ball.mid.magnitude, self.places as u64)?;
        certain_cut(scaled, ball.point, ball.error + self.unit_bits(), room)
    }
}

#[cold]
fn cut_at_point<'a>(ball: &Ball, room: &'a mut Scratch) -> Result<Option<(&'a mut [u64], Tail)>> {
    if ball.error >= -2.0 {
        return Ok(None);
    }
    certain_cut(&ball.mid.magnitude, ball.point, ball.error, room)
}

/// The limbs of `x` from `point` up and its fraction, unless an error of `2^error` leaves doubt.
#[inline(always)]
fn certain_cut<'a>(
    x: &[u64],
    point: i64,
    error: f64,
    room: &'a mut Scratch,
) -> Result<Option<(&'a mut [u64], Tail)>> {
    let Some(tail) = certain_tail(x, point, error.max(-1e18) as i64 + 64 * point) else {
        return Ok(None);
    };
    let whole = x.get(as_len(point as u64)..).unwrap_or_default();
    let kept = room.take(whole.len() + 1)?;
    slices::shift_few(kept, whole, 0);
    Ok(Some((kept, tail)))
}

/// The fraction below limb `point` of `x`, unless an error of `2^doubtful` could carry it across
/// zero or one half. It cannot if the bits between the two are not all alike.
#[inline]
fn certain_tail(x: &[u64], point: i64, doubtful: i64) -> Option<Tail> {
    if point <= 0 {
        return None;
    }
    if let Some(&guard) = x.get(as_len(point as u64 - 1))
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
