//! Writing the result.

use std::fmt::Display;

use apnum::{Error, Fixed, Int, Precision, Rounding, Style};

use crate::Failure;
use crate::arguments::Arguments;

pub enum Answer {
    Int(Int),
    Fixed(Fixed, Style),
}

impl Answer {
    pub fn into_text(self, arguments: &Arguments) -> Result<Box<dyn Display>, Failure> {
        let (output, style) = (&arguments.output, arguments.output.style());
        let base = output.output_base.unwrap_or(10);
        let count = arguments.digits.filter(|_| output.output_scientific);
        Ok(match (self, count) {
            (Self::Int(value), _) if output.output_scientific => {
                Box::new(Fixed::from(value).to_text(style)?)
            }
            (Self::Int(value), _) => Box::new(value.to_text(base, style)?),
            (Self::Fixed(value, _), _) if output.output_base.is_some() => Box::new(
                Int::try_from(value)
                    .map_err(|_| Failure::Work("--output-base is for whole numbers only".into()))?
                    .to_text(base, style)?,
            ),
            (Self::Fixed(value, _), Some(count)) if value.scale() == 0 && !value.is_zero() => {
                Box::new(without_filling(&value, count, style)?)
            }
            (Self::Fixed(value, own_style), _) => Box::new(value.to_text(own_style | style)?),
        })
    }
}

/// With an exponent, a large result needs no zeros beyond its `count` of significant digits.
fn without_filling(value: &Fixed, count: u64, style: Style) -> Result<String, Error> {
    let (exponent, mut shifted, mut mantissa) = (value.exponent()?, Fixed::new(), Fixed::new());
    shifted.set_shifted(value, -exponent)?;
    mantissa.set_rounded(&shifted, Precision::Digits(count, Rounding::Unnecessary))?;
    Ok(mantissa.to_text(style)?.replace("e+0", &format!("e+{exponent}")))
}
