//! A file or standard input, as UTF-8 whose every line ends in `\n`.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::Failure;
use crate::arguments::Input;

/// So much of its start tells how a table is laid out.
const SAMPLE_BYTES: u64 = 1 << 16;

/// Turns `\r\n` and `\r` into `\n`, so that lines can be counted, and ends the last line.
struct Lines<R> {
    inner: R,
    previous: u8,
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer)?;
        if count == 0 {
            let is_open = !matches!(std::mem::replace(&mut self.previous, b'\n'), b'\n' | b'\r');
            return if is_open { (&b"\n"[..]).read(buffer) } else { Ok(0) };
        }
        let completes_a_pair =
            (std::mem::replace(&mut self.previous, buffer[count - 1]), buffer[0]) == (b'\r', b'\n');
        let (mut kept, mut start) = (0, usize::from(completes_a_pair));
        while let Some(length) = memchr::memchr(b'\r', &buffer[start..count]) {
            buffer.copy_within(start..start + length, kept);
            buffer[kept + length] = b'\n';
            (kept, start) = (kept + length + 1, start + length + 1);
            start += usize::from(buffer[start..count].starts_with(b"\n"));
        }
        buffer.copy_within(start..count, kept);
        kept += count - start;
        if kept == 0 { self.read(buffer) } else { Ok(kept) }
    }
}

pub struct Source {
    pub name: String,
    pub text: BufReader<Box<dyn Read>>,
}

impl Source {
    fn new(name: &str, bytes: impl Read + 'static, input: &Input) -> Self {
        let inner = DecodeReaderBytesBuilder::new()
            .encoding(input.encoding)
            .bom_override(true)
            .build(bytes);
        Self { name: name.into(), text: BufReader::new(Box::new(Lines { inner, previous: b'\n' })) }
    }

    pub fn standard_input(input: &Input) -> Self {
        Self::new("standard input", io::stdin(), input)
    }

    pub fn file(path: &str, input: &Input) -> Result<Self, Failure> {
        let file = File::open(path).map_err(|error| Failure::Work(format!("{path}: {error}")))?;
        Ok(Self::new(path, file, input))
    }

    /// The source that `@FILE` or `-` stands for.
    pub fn named_by(word: &str, input: &Input) -> Result<Option<Self>, Failure> {
        match word.strip_prefix('@') {
            Some(path) => Self::file(path, input).map(Some),
            None => Ok((word == "-").then(|| Self::standard_input(input))),
        }
    }

    pub fn failure(&self, cause: impl Display) -> Failure {
        Failure::Work(format!("{}: {cause}", self.name))
    }

    /// Its first lines, and itself with those still to be read.
    pub fn sampled(mut self) -> Result<(Vec<u8>, Self), Failure> {
        let mut start = Vec::new();
        self.text
            .by_ref()
            .take(SAMPLE_BYTES)
            .read_to_end(&mut start)
            .map_err(|error| self.failure(error))?;
        let whole_lines =
            start.iter().rposition(|&byte| byte == b'\n').map_or(start.len(), |at| at + 1);
        let sample = start[..whole_lines].to_vec();
        Ok((
            sample,
            Self { text: BufReader::new(Box::new(Cursor::new(start).chain(self.text))), ..self },
        ))
    }
}
