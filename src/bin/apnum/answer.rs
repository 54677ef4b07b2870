//! Writing the result.

use std::borrow::Cow;

use apnum::{Error, Fixed, Int, Style, Text};

use crate::arguments::Arguments;

pub enum Answer {
    Int(Int),
    Fixed(Fixed, Style),
}

impl Answer {
    pub fn into_text(self, arguments: &Arguments) -> Result<Text, Error> {
        let (output, style) = (&arguments.output, arguments.output.style());
        match self {
            Self::Int(value) if output.output_scientific => Fixed::from(value).to_text(style),
            Self::Int(value) => value.to_text(output.output_base.unwrap_or(10), style),
            Self::Fixed(value, own_style) => value.to_text(own_style | style),
        }
    }
}

/// With an exponent, a large result needs no zeros beyond its significant digits.
pub fn without_filling<'a>(text: &'a str, arguments: &Arguments) -> Cow<'a, str> {
    let (Some(count), Some(exponent)) = (arguments.digits, text.rfind('e')) else {
        return text.into();
    };
    let mut digits = text[..exponent].match_indices(|character: char| character.is_ascii_digit());
    match digits.nth(count as usize - 1) {
        Some((last, _)) => [&text[..=last], &text[exponent..]].concat().into(),
        None => text.into(),
    }
}
