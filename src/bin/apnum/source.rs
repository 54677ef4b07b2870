//! A file or standard input, read a piece at a time and turned into UTF-8.

use std::fs::File;
use std::io::{self, Read};

use crate::Failure;

/// A multiple of every encoding's width.
const PIECE_BYTES: usize = 1 << 16;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Wide { width: usize, big_endian: bool },
}

impl Encoding {
    /// UTF-16 or UTF-32 if a byte-order mark says so, and UTF-16 if a zero byte by an ASCII one does.
    fn of(start: &[u8]) -> Self {
        let (width, big_endian) = match start {
            [0xff, 0xfe, 0, 0, ..] => (4, false),
            [0, 0, 0xfe, 0xff, ..] => (4, true),
            [0xff, 0xfe, ..] => (2, false),
            [0xfe, 0xff, ..] => (2, true),
            [1..0x80, 0, ..] if start.len().is_multiple_of(2) => (2, false),
            [0, 1..0x80, ..] if start.len().is_multiple_of(2) => (2, true),
            _ => return Self::Utf8,
        };
        Self::Wide { width, big_endian }
    }

    /// A surrogate becomes U+FFFD: no number has either.
    fn decode(self, bytes: &[u8], text: &mut Vec<u8>) -> io::Result<()> {
        let Self::Wide { width, big_endian } = self else {
            text.extend(bytes);
            return Ok(());
        };
        if !bytes.len().is_multiple_of(width) {
            let bits = 8 * width;
            return Err(io::Error::other(format!(
                "it starts as UTF-{bits} but ends within a character"
            )));
        }
        let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        for unit in bytes.chunks(width) {
            let unit =
                if big_endian { unit.iter().fold(0, push) } else { unit.iter().rfold(0, push) };
            let character = char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER);
            text.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        Ok(())
    }
}

pub struct Source {
    pub name: String,
    input: Box<dyn Read>,
    /// Known from the first piece on.
    encoding: Option<Encoding>,
}

impl Source {
    pub fn standard_input() -> Self {
        Self { name: "standard input".into(), input: Box::new(io::stdin()), encoding: None }
    }

    pub fn file(path: &str) -> Result<Self, Failure> {
        let file = File::open(path).map_err(|error| Failure::Work(format!("{path}: {error}")))?;
        Ok(Self { name: path.into(), input: Box::new(file), encoding: None })
    }

    /// The source that `@FILE` or `-` stands for.
    pub fn named_by(word: &str) -> Result<Option<Self>, Failure> {
        match word.strip_prefix('@') {
            Some(path) => Self::file(path).map(Some),
            None => Ok((word == "-").then(Self::standard_input)),
        }
    }

    /// Appends a piece to `text`, and tells whether more may follow.
    pub fn read_piece(&mut self, text: &mut Vec<u8>) -> Result<bool, Failure> {
        let mut bytes = Vec::with_capacity(PIECE_BYTES);
        let read = self.input.by_ref().take(PIECE_BYTES as u64).read_to_end(&mut bytes);
        let encoding = *self.encoding.get_or_insert_with(|| Encoding::of(&bytes));
        read.and_then(|_| encoding.decode(&bytes, text))
            .map_err(|error| Failure::Work(format!("{}: {error}", self.name)))?;
        Ok(bytes.len() == PIECE_BYTES)
    }
}
