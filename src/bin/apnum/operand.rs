//! Reading an operand from the command line, a file or standard input.

use std::io::{self, Read};

use apnum::{Fixed, Int, ParseError, Syntax};

use crate::arguments::{Input, SYNTAX_FLAGS};
use crate::{Failure, diagnosis};

pub trait Number: Default {
    fn read(&mut self, text: &[u8], base: Option<u32>, syntax: Syntax) -> Result<(), ParseError>;
}

impl Number for Int {
    fn read(&mut self, text: &[u8], base: Option<u32>, syntax: Syntax) -> Result<(), ParseError> {
        // Groups are decimal, so they rule out a prefix.
        let is_grouped = syntax | Syntax::GROUPED == syntax;
        self.parse(text, base.unwrap_or(if is_grouped { 10 } else { 0 }), syntax)
    }
}

impl Number for Fixed {
    fn read(&mut self, text: &[u8], _: Option<u32>, syntax: Syntax) -> Result<(), ParseError> {
        self.parse(text, syntax)
    }
}

pub fn read<T: Number>(word: &str, input: &Input) -> Result<T, Failure> {
    let (source, bytes) = match word.strip_prefix('@') {
        Some(path) => (Some(path), std::fs::read(path)),
        None if word == "-" => (Some("standard input"), io::stdin().lock().bytes().collect()),
        None => (None, Ok(word.into())),
    };
    let name = source.unwrap_or(word);
    let text = bytes.and_then(decode).map_err(|error| Failure::Work(format!("{name}: {error}")))?;
    let joined = Joined::new(&text);

    let mut value = T::default();
    let mut attempt = |flags: [bool; 3]| {
        let chosen = SYNTAX_FLAGS.iter().zip(flags).filter(|(_, given)| *given);
        value.read(
            joined.text.as_bytes(),
            input.input_base,
            chosen.fold(Syntax::default(), |all, (flag, _)| all | flag.1),
        )
    };
    match attempt(input.flags()) {
        Ok(()) => Ok(value),
        Err(ParseError::InvalidDigit { offset }) => {
            let place = diagnosis::point_at(source, &text, joined.original_offset(offset));
            Err(Failure::Work(
                place + &diagnosis::remedies(input.flags(), |flags| attempt(flags).is_ok()),
            ))
        }
        Err(other) => Err(Failure::Work(
            source.map_or_else(|| other.to_string(), |source| format!("{source}: {other}")),
        )),
    }
}

/// UTF-16 or UTF-32 if a byte-order mark says so, and UTF-16 if a zero byte by an ASCII one does.
/// Other bytes that are not UTF-8 become U+FFFD, which no number has.
fn decode(bytes: Vec<u8>) -> io::Result<String> {
    let (width, big_endian) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] => (4, false),
        [0, 0, 0xfe, 0xff, ..] => (4, true),
        [0xff, 0xfe, ..] => (2, false),
        [0xfe, 0xff, ..] => (2, true),
        [1..0x80, 0, ..] if bytes.len().is_multiple_of(2) => (2, false),
        [0, 1..0x80, ..] if bytes.len().is_multiple_of(2) => (2, true),
        _ => {
            return Ok(String::from_utf8(bytes)
                .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into()));
        }
    };
    if !bytes.len().is_multiple_of(width) {
        return Err(io::Error::other(format!(
            "it starts as UTF-{} but ends within a character",
            8 * width
        )));
    }
    let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
    let units = bytes.chunks(width).map(|unit| {
        if big_endian { unit.iter().fold(0, push) } else { unit.iter().rfold(0, push) }
    });
    Ok(units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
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
