//! How many digits a result that may never end is given, when no option says.

use apnum::{Error, Fixed, Precision, Rounding};

use crate::Failure;

pub const PLACES: i64 = 30;
pub const FEWEST_DIGITS: u32 = 20;

/// The result at [`PLACES`], or at as many more as show [`FEWEST_DIGITS`].
pub fn with_enough_digits(
    compute: impl Fn(Precision) -> Result<Fixed, Error>,
    mode: Rounding,
) -> Result<Fixed, Failure> {
    // The power of ten itself may have been rounded up from a digit fewer.
    let too_small = -10_i128.pow(FEWEST_DIGITS - 1)..=10_i128.pow(FEWEST_DIGITS - 1);
    let is_small = |x: &Fixed| {
        let mut units = Fixed::new();
        units
            .set_shifted(x, PLACES)
            .and_then(|()| i128::try_from(units))
            .is_ok_and(|x| too_small.contains(&x))
    };
    match compute(Precision::Places(PLACES, mode)) {
        Ok(value) if is_small(&value) => {}
        // A small result may end further on.
        Err(Error::Inexact) => {}
        settled => return Ok(settled?),
    }
    compute(Precision::Digits(FEWEST_DIGITS.into(), mode)).map_err(|error| match error {
        Error::TooLarge => {
            Failure::Work("the result is too near zero to write; --scale would round it".into())
        }
        other => other.into(),
    })
}
