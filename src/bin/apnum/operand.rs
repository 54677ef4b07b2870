//! Reading an operand from the command line, a file or standard input.

use std::io::Read;

use apnum::{Error, Fixed, Int, ParseError, Syntax};

use crate::Failure;
use crate::arguments::Input;
use crate::diagnosis::{self, Place};
use crate::extent::Extent;
use crate::source::Source;

pub trait Number: Clone + Default + PartialEq {
    fn read(&mut self, text: &[u8], base: Option<u32>, syntax: Syntax) -> Result<(), ParseError>;
}

impl Number for Int {
    /// In decimal, any whole number will do, such as `2.0` or `1e3`. A fraction is `Inexact`.
    fn read(&mut self, text: &[u8], base: Option<u32>, syntax: Syntax) -> Result<(), ParseError> {
        // Groups are decimal, so they rule out a prefix.
        let is_grouped = syntax | Syntax::GROUPED == syntax;
        let base = base.unwrap_or(if is_grouped { 10 } else { 0 });
        let outcome = self.parse(text, base, syntax);
        let (Err(ParseError::InvalidDigit { offset: as_integer }), 0 | 10) = (outcome, base) else {
            return outcome;
        };
        let mut decimal = Fixed::new();
        match decimal.parse(text, syntax) {
            Err(ParseError::InvalidDigit { offset }) if offset < as_integer => return outcome,
            other => other?,
        }
        *self = decimal.try_into()?;
        Ok(())
    }
}

impl Number for Fixed {
    fn read(&mut self, text: &[u8], _: Option<u32>, syntax: Syntax) -> Result<(), ParseError> {
        self.parse(text, syntax)
    }
}

pub fn read<T: Number>(word: &str, input: &Input) -> Result<T, Failure> {
    let Some(mut source) = Source::named_by(word, input)? else {
        return parse(word, None, Extent::Operand, input);
    };
    let mut bytes = Vec::new();
    source.text.read_to_end(&mut bytes).map_err(|error| source.failure(error))?;
    let place = Place::line(&source.name, 1);
    parse(&String::from_utf8_lossy(&bytes), Some(place), Extent::Operand, input)
}

/// Reads the one number in `text`, which starts at `place`, or says what is wrong with it.
pub fn parse<T: Number>(
    text: &str,
    place: Option<Place>,
    extent: Extent,
    input: &Input,
) -> Result<T, Failure> {
    let (joined, mut value) = (Joined::new(text), T::default());
    let may_wrap = extent.may_wrap(&joined.text);
    let mut attempt = |syntax: Syntax| value.read(joined.text.as_bytes(), input.input_base, syntax);
    let message = match attempt(input.syntax(may_wrap)) {
        Ok(()) => return Ok(value),
        Err(ParseError::InvalidDigit { offset }) => {
            let flags = diagnosis::remedies(input, may_wrap, |syntax| attempt(syntax).is_ok());
            diagnosis::point_at(place, text, joined.original_offset(offset))
                + &diagnosis::advice(&joined.text, extent, flags)
        }
        Err(ParseError::Other(Error::Inexact)) => {
            diagnosis::about_number(place, text, "not a whole number")
        }
        Err(other) => diagnosis::about_number(place, text, &other.to_string()),
    };
    Err(Failure::Work(message))
}

/// Text whose lines are joined where a backslash continues them, as `bc` writes long numbers.
struct Joined {
    text: String,
    /// Where in `text` something was taken out, and how many bytes.
    cuts: Vec<(usize, usize)>,
}

impl Joined {
    fn new(original: &str) -> Self {
        let mut parts = original.split('\\');
        let mut joined = Self { text: parts.next().unwrap_or_default().into(), cuts: Vec::new() };
        for part in parts {
            // A backslash with nothing after it means that the rest of the number is missing.
            match ["\r\n", "\n", "\r"].iter().find_map(|end| part.strip_prefix(end)) {
                Some(next) if next.starts_with(|first: char| !first.is_whitespace()) => {
                    joined.cuts.push((joined.text.len(), 1 + part.len() - next.len()));
                    joined.text += next;
                }
                _ => joined.text.extend(["\\", part]),
            }
        }
        joined
    }

    fn original_offset(&self, offset: usize) -> usize {
        offset
            + self
                .cuts
                .iter()
                .take_while(|(at, _)| *at <= offset)
                .map(|(_, len)| len)
                .sum::<usize>()
    }
}
