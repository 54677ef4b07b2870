//! Sums and products of a column: the lines of a source, or a column of a `table`.

mod cell;
mod layout;
mod table;
mod totals;

use std::io::BufRead;

use apnum::Error;
use cell::Cells;

use crate::arguments::Input;
use crate::diagnosis::Place;
use crate::extent::Extent;
use crate::operand::Number;
use crate::operations::made;
use crate::source::Source;
use crate::{Failure, complain};

const MAY_BE_A_TOTAL: &str = "is counted, though the others come to just that";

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
    mut tree: Tree<T, impl Combine<T>>,
) -> Result<T, Failure> {
    let (sample, mut source) = source.sampled()?;
    if let Some(advice) = layout::need_for_a_choice(&sample, input) {
        return Err(source.failure(advice));
    }
    let (mut cells, mut value) = (Cells::new(input, Extent::Row), T::default());
    let (mut text, mut line, mut has_heading) = (Vec::new(), 0, false);
    // The last number so far waits, as it may be a total.
    let (mut last_value, mut last_line) = (T::default(), None);
    loop {
        let first_line = line + 1;
        text.clear();
        while source.text.read_until(b'\n', &mut text).map_err(|error| source.failure(error))? > 0 {
            line += 1;
            if !text.ends_with(b"\\\n") {
                break;
            }
        }
        let Some(bytes) = text.strip_suffix(b"\n") else { break };
        let is_first = !has_heading && last_line.is_none();
        match cells.read(&mut value, bytes, Place::line(&source.name, first_line)) {
            Ok(false) => {}
            Ok(true) => {
                if last_line.replace(line).is_some() {
                    tree.push(&mut last_value)?;
                }
                std::mem::swap(&mut value, &mut last_value);
            }
            Err(_) if is_first && cell::is_heading(&String::from_utf8_lossy(bytes), input) => {
                has_heading = true
            }
            Err(failure) => return Err(failure),
        }
    }
    if let Some(line) = last_line {
        // Only a heading shows that this is from a spreadsheet.
        if has_heading && tree.count > 1 && tree.result()? == last_value {
            complain(&format!("note: {}:{line}: the last row {MAY_BE_A_TOTAL}", source.name));
        }
        tree.push(&mut last_value)?;
    }
    Ok(tree.result()?)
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
