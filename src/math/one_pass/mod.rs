//! Functions to about 140 digits, in one pass on a few limbs.
//!
//! The error of each is bounded in advance, in *units* of a fraction's last bit. Where that leaves
//! the rounding in doubt, as it does for every exact result, the call is left to the balls.

mod functions;
mod horner;
mod number;
pub mod reduced;
mod tables;
#[cfg(test)]
mod tests;

use number::Number;

use super::Function;
use crate::error::Result;
use crate::fixed::{Fixed, Precision, Unrounded};
use crate::kernel::ARRAY_LIMBS;
use crate::nat::arrays::{self, guarded_columns};
use crate::nat::decimal;
use crate::nat::div::Tail;

/// Evaluates `$body` with `$n` as the constant `$len`, which is from 2 to [`ARRAY_LIMBS`].
macro_rules! with_width {
    ($len:expr, $n:ident => $body:expr) => {
        with_width!($len, $n => $body, 2 3 4 5 6 7 8)
    };
    ($len:expr, $n:ident => $body:expr, $($case:literal)*) => {
        match $len {
            $($case => { const $n: usize = $case; $body })*
            _ => unreachable!("no array has that width"),
        }
    };
}
pub(super) use with_width;

/// Bits between the error and the last place. At worst, one call in 128 is then in doubt.
const GUARD_BITS: u32 = 9;

/// How a value is worked out and rounded.
#[derive(Clone, Copy)]
struct Plan {
    precision: Precision,
    places: u32,
    error_bits: u32,
}

impl Plan {
    /// With the limbs that it takes.
    #[inline(always)]
    fn new(precision: Precision, error_bits: u32) -> Option<(Self, usize)> {
        let places = match precision {
            Precision::Places(places @ 0..150, _) => places as u32,
            // That is enough for a value from 0.01 up.
            Precision::Digits(count @ 1..150, _) => count as u32 + 1,
            _ => return None,
        };
        // 1701/512 is just above log2(10).
        let limbs =
            (places * 1701 / 512 + 1 + error_bits + GUARD_BITS).div_ceil(64).max(2) as usize;
        (limbs <= ARRAY_LIMBS && precision.may_round() && precision.check().is_ok())
            .then_some((Self { precision, places, error_bits }, limbs))
    }

    #[inline(always)]
    fn round<const N: usize>(self, result: &mut Fixed, value: Number<N>) -> Option<Result> {
        let size = value.abs();
        if matches!(self.precision, Precision::Digits(..)) && size.to_f64() < 0.011 {
            return None;
        }
        let ten = decimal::padded_power::<N>(self.places);
        let (guard, low) = guarded_columns(&size.fraction, ten);
        let error = ((ten[N - 1] + 1) << self.error_bits) + 2 * N as u64;
        let tail = Tail::of_guard(guard, error)?;
        let mut units = Number::from(low);
        if size.whole != 0 {
            let (fraction, whole) = arrays::multiple(ten, size.whole, 0);
            units = units + Number { whole, fraction };
        }
        let mut kept = [0; ARRAY_LIMBS + 1];
        kept[..N].copy_from_slice(&units.fraction);
        kept[N] = units.whole;
        let cut = Unrounded::cut(value.is_negative(), &kept[..=N], tail, -i64::from(self.places));
        Some(result.round_from(cut, self.precision))
    }
}

/// Sets `result`, or gives `None` and changes nothing.
#[inline(always)]
pub fn function(
    result: &mut Fixed,
    function: Function,
    x: &Fixed,
    precision: Precision,
) -> Option<Result> {
    #[inline(never)]
    fn at<const N: usize>(
        result: &mut Fixed,
        function: Function,
        x: &Fixed,
        plan: &Plan,
    ) -> Option<Result> {
        plan.round(result, functions::value::<N>(function, x)?)
    }
    let error_bits = functions::error_bits(function, x);
    // A long argument may take long to read, which only the general way watches over.
    if x.extent() > 8 * ARRAY_LIMBS || x.exponent > 0 || error_bits > 60 {
        return None;
    }
    let (plan, limbs) = Plan::new(precision, error_bits)?;
    with_width!(limbs, N => at::<N>(result, function, x, &plan))
}

/// As [`function`].
pub fn atan2(result: &mut Fixed, y: &Fixed, x: &Fixed, precision: Precision) -> Option<Result> {
    let (plan, limbs) = Plan::new(precision, functions::error_bits(Function::Atan, y))?;
    with_width!(limbs, N => plan.round(result, functions::atan2::<N>(y, x)?))
}
