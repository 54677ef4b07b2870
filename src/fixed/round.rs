//! Rounding to a scale or to significant digits. [`Fixed::round_from`] does it for any value, unless an
//! integer quotient at the right scale already is the coefficient.

use super::{Fixed, Places, Precision, Scaled, Term, check_coefficient};
use crate::error::{Error, Result};
use crate::host::{Scratch, progress};
use crate::int::{self, Int, Signed, Storage};
use crate::nat::div::{self, Tail};
use crate::nat::linear::Source;
use crate::nat::small::Quad;
use crate::nat::{decimal, slices};
use crate::rounding::Rounding;

/// `±(digits + tail)·10^exponent`: the first digits of a value, and what is known of the rest.
///
/// Unless the tail is zero, it has every digit that the result keeps.
#[derive(Clone, Copy)]
pub struct Unrounded<'a> {
    pub digits: Signed<'a>,
    pub tail: Tail,
    pub exponent: i64,
}

impl<'a> From<Scaled<'a>> for Unrounded<'a> {
    #[inline]
    fn from(Scaled { digits, exponent }: Scaled<'a>) -> Self {
        Self { digits, tail: Tail::Zero, exponent }
    }
}

impl<'a> Unrounded<'a> {
    /// From what a division kept and what it cut off.
    #[inline]
    pub fn cut(negative: bool, kept: &'a [u64], tail: Tail, exponent: i64) -> Self {
        Self { digits: Signed { limbs: slices::trimmed(kept), negative }, tail, exponent }
    }

    /// The exponent of the last digit that `precision` keeps, and how to round there.
    #[inline]
    fn last_place(self, precision: Precision) -> Result<(i64, Rounding)> {
        let Self { digits: Signed { limbs, .. }, tail, exponent } = self;
        Ok(match precision {
            Precision::Places(scale, mode) => (-scale, mode),
            _ if limbs.is_empty() && tail == Tail::Zero => (0, Rounding::Unnecessary),
            Precision::Digits(count, mode) => {
                (exponent + decimal::digit_count(limbs)? as i64 - count as i64, mode)
            }
            Precision::Exact => {
                let most = slices::trailing_zeros(limbs).min((-exponent).max(0) as u64);
                (exponent + decimal::count_fives(limbs, most)? as i64, Rounding::Unnecessary)
            }
        })
    }
}

impl Fixed {
    /// `x`, rounded.
    pub fn set_rounded(&mut self, x: &Self, precision: Precision) -> Result {
        if precision.keeps(x.scale) {
            return super::copy(self, Term::from(x));
        }
        if let Some(size) = slices::to_quad(x.limbs())
            && let Some(places) = precision.places()
            && let Some(divisor) = decimal::small_power(-x.exponent - places.scale)
        {
            return self.set_small_ratio(x.is_negative(), size, divisor, places);
        }
        precision.check()?;
        let _watch = progress::watch(x.limbs().len())?;
        self.round_from(x.value().into(), precision)
    }

    /// `x`, rounded to a multiple of `step` and at its scale. That must be above 0.
    pub fn set_rounded_to_multiple(&mut self, x: &Self, step: &Self, mode: Rounding) -> Result {
        if step.digits.sign() <= 0 {
            return Err(Error::Domain);
        }
        let (_watch, mut count) = (progress::watch(x.extent() + step.extent())?, Self::new());
        count.set_quotient(x, step, Precision::Places(0, mode))?;
        self.set_product(&count, step, Precision::Exact)
    }

    /// The short cut to a coefficient of `±a / b`, rounded.
    #[inline(always)]
    pub(crate) fn set_small_ratio(
        &mut self,
        negative: bool,
        a: Quad,
        b: u128,
        Places { scale, mode }: Places,
    ) -> Result {
        self.set_at_scale(scale, |q| int::set_small_ratio(q, negative, a, b, mode))
    }

    /// Rounds `value` to a precision that was checked. An exact result has the smallest scale.
    pub(crate) fn round_from(&mut self, value: Unrounded, precision: Precision) -> Result {
        let Unrounded { digits, tail, exponent } = value;
        let (mut last, mode) = value.last_place(precision)?;
        if last <= exponent && tail == Tail::Zero {
            return self.set_kept(Scaled { digits, exponent }, last, precision);
        }
        assert!(last >= exponent, "a value was cut too soon");
        let mut room = Scratch::new();
        let (kept, dropped) =
            decimal::scale_down(&mut room, digits.limbs, (last - exponent) as u64)?;
        let tail = if last == exponent { tail } else { dropped.followed_by(tail) };
        // From 9.99 to 10.00 is a digit too many. `10^count` ends in `count` zero bits.
        if mode.round(digits.negative, kept, tail)?
            && let Precision::Digits(count, _) = precision
            && slices::trailing_zeros(kept) == count
            && decimal::digit_count(slices::trimmed(kept))? > count
        {
            div::limb::div_rem(kept, Source::Out(kept.len()), decimal::TEN_DIVISORS[1]);
            last += 1;
        }
        self.set_kept(Scaled::new(digits.negative, slices::trimmed(kept), last), last, precision)
    }

    /// Values of significant digits have no scale in common, and so gain nothing by zeros.
    #[inline]
    fn set_kept(&mut self, value: Scaled, last: i64, precision: Precision) -> Result {
        match precision {
            Precision::Digits(..) => self.set_unpadded(value, (-last).max(0)),
            _ => self.set_padded(value, (-last).max(0)),
        }
    }
}

impl Int {
    /// `x`, rounded to an integer.
    pub(crate) fn set_from_fixed(&mut self, x: &Fixed, mode: Rounding) -> Result {
        let (negative, places) = (x.is_negative(), -x.exponent);
        if let Some((size, divisor)) = slices::to_quad(x.limbs()).zip(decimal::small_power(places))
        {
            return int::set_small_ratio(self, negative, size, divisor, mode);
        }
        if places < 0 {
            return self.set_with_zeros(x, x.exponent as u64);
        }
        let (_watch, mut room) = (progress::watch(x.limbs().len())?, Scratch::new());
        let (kept, tail) = decimal::scale_down(&mut room, x.limbs(), places as u64)?;
        mode.round(negative, kept, tail)?;
        self.set(Signed { limbs: slices::trimmed(kept), negative })
    }

    #[inline]
    pub(crate) fn set_coefficient(&mut self, x: &Fixed) -> Result {
        match x.zeros() {
            0 => self.set(x.digits.value()),
            zeros => self.set_with_zeros(x, zeros),
        }
    }

    fn set_with_zeros(&mut self, x: &Fixed, zeros: u64) -> Result {
        check_coefficient(x.limbs(), zeros as i64, &[1])?;
        let _watch = progress::watch(x.limbs().len() + decimal::limbs_for(zeros))?;
        let mut room = Scratch::new();
        let limbs = decimal::scale_up(&mut room, x.limbs(), zeros)?;
        self.set(Signed { limbs, negative: x.is_negative() })
    }
}
