//! The one place that rounds, to a scale or to significant digits.

use super::{Fixed, Precision, Target};
use crate::error::Result;
use crate::host::{Scratch, as_len, progress};
use crate::int::{Int, Operand, Signed, Term, allows_short};
use crate::kernel::Source;
use crate::kernel::word::Divisor1;
use crate::nat::decimal;
use crate::nat::div::{self, Tail};
use crate::nat::slices;
use crate::nat::small::Quad;
use crate::rounding::Rounding;

impl Fixed {
    /// `x`, rounded.
    #[inline(always)]
    pub fn set_rounded(&mut self, x: &Self, precision: Precision) -> Result {
        #[inline(never)]
        fn general(result: &mut Fixed, x: &Fixed, precision: Precision) -> Result {
            let _watch = progress::watch(x.extent() + precision.extent())?;
            precision.check()?;
            match precision {
                Precision::Exact => result.assign(Operand::Other(x), |negative| negative),
                _ => result.set_value(x.coefficient.signed(), x.scale, precision),
            }
        }
        if let Some(size) = x.coefficient.magnitude.to_quad()
            && let Some(target) = precision.short_target()
            && let Some(divisor) = decimal::small_power(x.scale - target.scale)
        {
            return self.put_ratio(x.is_negative(), size, divisor, target);
        }
        if let Some(target) = precision.short_target().filter(|target| target.scale >= x.scale) {
            let zeros = (target.scale - x.scale) as u64;
            return match decimal::TENS[..19].get(as_len(zeros)) {
                Some(&factor) => self.set_multiple(x, factor as i64, target.scale),
                None => self.set_padded(x.coefficient.signed(), zeros, target.scale),
            };
        }
        general(self, x, precision)
    }

    /// The short cut to a coefficient of `±a / b`, rounded.
    #[inline(always)]
    pub(crate) fn put_ratio(&mut self, negative: bool, a: Quad, b: u128, target: Target) -> Result {
        self.coefficient.put_ratio(negative, a, b, target.rounding)?;
        self.scale = target.scale;
        Ok(())
    }

    /// Ends a short cut to significant digits. From 9.99 to 10.00 is a digit too many.
    #[inline]
    pub(crate) fn drop_carried_digit(&mut self, precision: Precision) {
        let (size, scale) = (&mut self.coefficient.magnitude, &mut self.scale);
        if let Precision::Digits(count, _) = precision
            && size.to_u128() == decimal::small_power(count as i64)
            && *scale > 0
        {
            size.set_small(size.low_pair() / 10);
            *scale -= 1;
        }
    }

    /// `value · 10^-scale`, at a precision that was checked. An exact one has the smallest scale.
    #[inline(always)]
    pub(crate) fn set_value(&mut self, value: Signed, scale: i64, precision: Precision) -> Result {
        match precision {
            Precision::Places(places, rounding) => {
                self.set_rescaled(value, scale, Target { scale: places, rounding })
            }
            Precision::Exact => self.set_smallest_scale(value, scale),
            Precision::Digits(..) => self.set_shortened(value, Tail::Zero, scale, precision),
        }
    }

    /// Rounds a value that was cut at `scale`, where it has every digit that `precision` keeps. `kept`
    /// has a spare limb.
    #[inline(always)]
    pub(crate) fn set_cut(
        &mut self,
        negative: bool,
        (kept, tail): (&mut [u64], Tail),
        scale: i64,
        precision: Precision,
    ) -> Result {
        match precision {
            Precision::Places(places, rounding) if places == scale => {
                self.set_truncated(negative, kept, tail, Target { scale, rounding })
            }
            _ => {
                let value = Signed { limbs: slices::trimmed(kept), negative };
                self.set_shortened(value, tail, scale, precision)
            }
        }
    }

    /// As [`Self::set_cut`], dropping whatever digits `value` has too many.
    #[inline(never)]
    pub(crate) fn set_shortened(
        &mut self,
        value: Signed,
        tail: Tail,
        scale: i64,
        precision: Precision,
    ) -> Result {
        let (mut places, rounding) = match precision {
            Precision::Places(places, rounding) => (places, rounding),
            Precision::Digits(..) if value.limbs.is_empty() && tail == Tail::Zero => {
                return self.set_scaled(value, 0);
            }
            Precision::Digits(count, rounding) => {
                (scale + count as i64 - decimal::digit_count(value.limbs)? as i64, rounding)
            }
            Precision::Exact => unreachable!("an exact value is never cut"),
        };
        if places >= scale && tail == Tail::Zero {
            return self.set_rescaled(value, scale, Target { scale: places, rounding });
        }
        assert!(places <= scale, "a value was cut too soon");
        let mut room = Scratch::new();
        let (kept, dropped) = decimal::scale_down(&mut room, value.limbs, (scale - places) as u64)?;
        let tail = if places == scale { tail } else { dropped.followed_by(tail) };
        if rounding.goes_up(value.negative, kept, tail)? {
            slices::add_limb(kept, 1);
            // From 9.99 to 10.00 is a digit too many. `10^count` ends in `count` zero bits.
            if let Precision::Digits(count, _) = precision
                && places > 0
                && slices::trailing_zeros(kept) == count
                && decimal::digit_count(slices::trimmed(kept))? > count
            {
                div::limb::div_rem(kept, Source::Out(kept.len()), decimal::TEN_DIVISORS[1]);
                places -= 1;
            }
        }
        self.set_scaled(Signed { limbs: slices::trimmed(kept), ..value }, places)
    }

    /// `value · 10^-scale`, rounded.
    #[inline(always)]
    pub(super) fn set_rescaled(&mut self, value: Signed, scale: i64, target: Target) -> Result {
        if target.scale >= scale {
            let new_scale = target.scale.max(0);
            return self.set_padded(value, (new_scale - scale) as u64, new_scale);
        }
        let dropped = (scale - target.scale) as u64;
        if let (Some(&divisor), 0..) = (decimal::TEN_DIVISORS.get(as_len(dropped)), target.scale) {
            return self.write_quotient(value.into(), divisor, target);
        }
        let mut room = Scratch::new();
        let (kept, tail) = decimal::scale_down(&mut room, value.limbs, dropped)?;
        self.set_truncated(value.negative, kept, tail, target)
    }

    /// A coefficient of `a / divisor`, rounded, at a scale that is not negative.
    #[inline(never)]
    pub(super) fn write_quotient(&mut self, a: Term, divisor: Divisor1, target: Target) -> Result {
        self.set_at_scale(target.scale, |quotient| {
            quotient.write_quotient(a, divisor, target.rounding).map(drop)
        })
    }

    /// Rounds a magnitude that was cut at the target's scale, and has a spare limb.
    #[inline(always)]
    fn set_truncated(
        &mut self,
        negative: bool,
        kept: &mut [u64],
        tail: Tail,
        target: Target,
    ) -> Result {
        if target.rounding != Rounding::Down {
            let up = target.rounding.goes_up(negative, kept, tail)?;
            slices::add_limb(kept, up.into());
        }
        self.set_scaled(Signed { limbs: slices::trimmed(kept), negative }, target.scale)
    }
}

impl Int {
    /// `x`, rounded to an integer.
    pub(crate) fn set_from_fixed(&mut self, x: &Fixed, rounding: Rounding) -> Result {
        if let Some(size) = x.coefficient.magnitude.to_quad().filter(|_| allows_short())
            && let Some(divisor) = decimal::small_power(x.scale)
        {
            return self.put_ratio(x.is_negative(), size, divisor, rounding);
        }
        let _watch = progress::watch(x.extent())?;
        let mut room = Scratch::new();
        let (kept, tail) = decimal::scale_down(&mut room, x.limbs(), x.scale as u64)?;
        self.set_rounded(x.is_negative(), kept, tail, rounding)
    }
}
