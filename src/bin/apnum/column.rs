//! Sums and products of a source that has one number a line.

use apnum::Error;

use crate::Failure;
use crate::arguments::Input;
use crate::cells::Extent;
use crate::diagnosis::{Place, is_blank};
use crate::operand::{self, Number};
use crate::source::Source;

/// Combines numbers in a balanced tree as they arrive, so that each takes part in only log n steps.
/// One running total would make a product quadratic, and a sum too after one long number.
struct Tree<T, F> {
    /// Where bit `i` of `count` is set, level `i` holds the result for `2^i` numbers. The others are
    /// kept for their storage.
    levels: [T; u64::BITS as usize],
    count: u64,
    spare: T,
    combine: F,
}

impl<T: Number, F: Fn(&mut T, &T, &T) -> Result<(), Error>> Tree<T, F> {
    fn merge_level(&mut self, level: usize, value: &mut T) -> Result<(), Error> {
        (self.combine)(&mut self.spare, &self.levels[level], value)?;
        std::mem::swap(value, &mut self.spare);
        Ok(())
    }

    /// Takes the number in `value`, and leaves some other.
    fn push(&mut self, value: &mut T) -> Result<(), Error> {
        let free_level = self.count.trailing_ones() as usize;
        for level in 0..free_level {
            self.merge_level(level, value)?;
        }
        std::mem::swap(value, &mut self.levels[free_level]);
        self.count += 1;
        Ok(())
    }

    fn finish(mut self, mut total: T) -> Result<T, Error> {
        for level in 0..self.levels.len() {
            if self.count >> level & 1 == 1 {
                self.merge_level(level, &mut total)?;
            }
        }
        Ok(total)
    }
}

/// Passes on each line that is not empty, with its number. One that a backslash continues comes
/// together with the next.
fn for_each_line(
    source: &mut Source,
    mut take: impl FnMut(&[u8], u64) -> Result<(), Failure>,
) -> Result<(), Failure> {
    // `text` starts with the line that is not yet complete, of which `scanned` bytes were seen.
    let (mut text, mut scanned) = (Vec::new(), 0);
    let (mut first_line, mut line, mut previous) = (1, 1, 0);
    loop {
        let (may_go_on, mut start) = (source.read_piece(&mut text)?, 0);
        for (at, &byte) in text.iter().enumerate().skip(scanned) {
            if matches!(byte, b'\n' | b'\r') {
                let completes_pair = (previous, byte) == (b'\r', b'\n');
                line += u64::from(!completes_pair);
                if at == start {
                    (start, first_line) = (at + 1, line);
                } else if previous != b'\\' && !completes_pair {
                    take(&text[start..at], first_line)?;
                    (start, first_line) = (at + 1, line);
                }
            }
            previous = byte;
        }
        if !may_go_on {
            return if start < text.len() { take(&text[start..], first_line) } else { Ok(()) };
        }
        text.drain(..start);
        scanned = text.len();
    }
}

/// `identity` and all the numbers of `source`, combined exactly.
pub fn fold<T: Number>(
    mut source: Source,
    input: &Input,
    identity: T,
    combine: impl Fn(&mut T, &T, &T) -> Result<(), Error>,
) -> Result<T, Failure> {
    let levels = std::array::from_fn(|_| T::default());
    let mut tree = Tree { levels, count: 0, spare: T::default(), combine };
    let (name, mut value) = (source.name.clone(), T::default());
    // To wrap within a row would join its cells.
    let syntax = input.syntax(false);
    for_each_line(&mut source, |bytes, line| {
        if value.read(bytes, input.input_base, syntax).is_err() {
            let text = String::from_utf8_lossy(bytes);
            if text.chars().all(is_blank) {
                return Ok(());
            }
            value = operand::parse(&text, Some(Place { source: &name, line }), Extent::Row, input)?;
        }
        Ok(tree.push(&mut value)?)
    })?;
    Ok(tree.finish(identity)?)
}
