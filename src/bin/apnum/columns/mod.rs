//! Sums and products of a column: the lines of a source, or a column of a `table`.

mod cell;
mod layout;
mod table;
mod totals;

use std::io::BufRead;

use apnum::Error;
use cell::Cells;
use totals::{Entries, Look};

use crate::Failure;
use crate::arguments::Input;
use crate::diagnosis::Place;
use crate::extent::Extent;
use crate::operand::Number;
use crate::operations::made;
use crate::source::Source;

pub trait Combine<T>: Fn(&mut T, &T, &T) -> Result<(), Error> {}

impl<T, F: Fn(&mut T, &T, &T) -> Result<(), Error>> Combine<T> for F {}

/// Combines numbers in a balanced tree as they arrive, so that each takes part in only log n steps.
/// One running total would make a product quadratic, and a sum too after one long number.
struct Tree<T, F> {
    /// Where bit `i` of `count` is set, level `i` holds the result for `2^i` numbers. The others are
    /// kept for their storage.
    levels: [T; u64::BITS as usize],
    count: u64,
    spare: T,
    identity: T,
    combine: F,
}

impl<T: Number, F: Combine<T>> Tree<T, F> {
    /// Takes the number in `value`, and leaves some other.
    fn push(&mut self, value: &mut T) -> Result<(), Error> {
        let free_level = self.count.trailing_ones() as usize;
        for level in &self.levels[..free_level] {
            (self.combine)(&mut self.spare, level, value)?;
            std::mem::swap(value, &mut self.spare);
        }
        std::mem::swap(value, &mut self.levels[free_level]);
        self.count += 1;
        Ok(())
    }

    fn result(&self) -> Result<T, Error> {
        let mut held =
            self.levels.iter().enumerate().filter(|(level, _)| self.count >> level & 1 == 1);
        held.try_fold(self.identity.clone(), |total, (_, part)| {
            made(|r| (self.combine)(r, part, &total))
        })
    }
}

/// One number a line. A line that a backslash continues comes together with the next.
fn fold_lines<T: Number>(
    source: Source,
    input: &Input,
    tree: Tree<T, impl Combine<T>>,
) -> Result<T, Failure> {
    let (sample, mut source) = source.sampled()?;
    if let Some(advice) = layout::need_for_a_choice(&sample, input) {
        return Err(source.failure(advice));
    }
    let name = source.name.clone();
    let (mut cells, mut entries, mut value) =
        (Cells::new(input, Extent::Row), Entries::new(&name, tree), T::default());
    let (mut text, mut line, mut is_first, mut look) = (Vec::new(), 0, true, Look::Certain);
    loop {
        let first_line = line + 1;
        text.clear();
        while source.text.read_until(b'\n', &mut text).map_err(|error| source.failure(error))? > 0 {
            line += 1;
            if !text.ends_with(b"\\\n") {
                break;
            }
        }
        let Some(bytes) = text.strip_suffix(b"\n") else { return entries.result() };
        match cells.read(&mut value, bytes, Place::line(&name, first_line)) {
            Ok(false) => continue,
            Ok(true) => entries.push(&mut value, line, look)?,
            // A heading shows that this is from a spreadsheet, which may end in its total.
            Err(_) if is_first && cell::is_heading(&String::from_utf8_lossy(bytes), input) => {
                look = if input.every_row { Look::Certain } else { Look::Plain };
            }
            Err(failure) => return Err(failure),
        }
        is_first = false;
    }
}

/// `identity` and all the numbers of `source`, combined exactly.
pub fn fold<T: Number>(
    source: Source,
    input: &Input,
    identity: T,
    combine: impl Combine<T>,
) -> Result<T, Failure> {
    let levels = std::array::from_fn(|_| T::default());
    let tree = Tree { levels, count: 0, spare: T::default(), identity, combine };
    match &input.column {
        Some(choice) => table::fold(source, choice, input, tree),
        None => fold_lines(source, input, tree),
    }
}
