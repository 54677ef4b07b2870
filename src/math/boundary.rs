//! Rounding a value that lies right beside a multiple of half the last place.
//!
//! More precision would tell on which side, but may take as many digits as the argument has. Often the side
//! makes no difference, or the function can tell it from exact arithmetic.

use core::cmp::Ordering;

use super::ball::Ball;
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Precision, Scaled, Unrounded};
use crate::nat::Nat;
use crate::nat::div::Tail;

/// How the size of a function's value compares with a positive number, if that is known.
pub type Comparison<'a> = &'a dyn Fn(&Fixed) -> Result<Option<Ordering>>;

/// The longest numbers that a [`Comparison`] should form, for an argument `x`.
pub fn most_limbs(x: &Fixed, size: &Fixed) -> usize {
    (x.limbs().len() + size.limbs().len()).saturating_mul(16).saturating_add(1000)
}

/// The value, rounded, if its side of the boundary is known or makes no difference. The ball is within a
/// sixteenth of the last of so many `places`.
#[cold]
pub fn round_beside(
    ball: &Ball,
    places: i64,
    precision: Precision,
    compare: Comparison,
) -> Result<Option<Fixed>> {
    let units = if places == 0 { ball.cut(16)? } else { ball.times_ten_to(places)? };
    let halves = units.abs().shifted(1)?.nearest_whole()?;
    let tenths = halves.magnitude.times(&[5])?;
    let starting_with = |tenths: &[u64], negative: bool| {
        let mut value = Fixed::new();
        let cut = Unrounded::cut(negative, tenths, Tail::BelowHalf, -places - 1);
        value.round_from(cut, precision).map(|()| value)
    };
    if tenths.is_zero() {
        return alike(starting_with(&[], true), starting_with(&[], false));
    }
    let (mut one_less, negative) = (Nat::copy_of(&tenths)?, ball.mid.negative);
    one_less.sub_assign(&[1])?;
    let (below, above) =
        (|| starting_with(&one_less, negative), || starting_with(&tenths, negative));
    if let Some(value) = alike(below(), above())? {
        return Ok(Some(value));
    }
    match compare(&Scaled::new(false, &tenths, -places - 1).to_fixed()?)? {
        Some(Ordering::Less) => below().map(Some),
        Some(Ordering::Greater) => above().map(Some),
        _ => Ok(None),
    }
}

/// Only the side that the value is on may fail for being too large.
fn alike(a: Result<Fixed>, b: Result<Fixed>) -> Result<Option<Fixed>> {
    match (a, b) {
        (Ok(a), Ok(b)) => Ok((a.scale == b.scale && a.compare(&b)?.is_eq()).then_some(a)),
        (Err(error), _) | (_, Err(error)) if error != Error::TooLarge => Err(error),
        _ => Ok(None),
    }
}
