//! One column of a table. A row that may not be what it seems stops the work.

use csv::ByteRecord;

use super::cell::Cells;
use super::layout::{self, Layout};
use super::totals::{Entries, Look};
use super::{Combine, Tree};
use crate::Failure;
use crate::arguments::Input;
use crate::diagnosis::Place;
use crate::extent::Extent;
use crate::operand::Number;
use crate::source::Source;

const CURRENCY_HEADINGS: [&str; 6] = ["currency", "ccy", "währung", "waehrung", "devise", "moneda"];

fn filled_width(row: &ByteRecord) -> usize {
    (0..row.len()).rposition(|at| !row[at].trim_ascii().is_empty()).map_or(0, |at| at + 1)
}

/// Tells the rows whose cells are surely under their headings.
struct Shape {
    layout: Layout,
    heading: Option<ByteRecord>,
    /// That of the first row of data.
    width: Option<usize>,
}

impl Shape {
    /// Whether it is a row of data, and not an empty one or a remark.
    fn admits(&mut self, row: &ByteRecord, may_span_lines: bool) -> Result<bool, String> {
        let Layout { separator, column, .. } = self.layout;
        let is_row_too = |line: &[u8]| {
            line.iter().filter(|&&byte| byte == separator).count() + 1
                >= self.width.unwrap_or(row.len()).max(2)
        };
        if may_span_lines
            && row.iter().any(|cell| cell.split(|&byte| byte == b'\n').skip(1).any(is_row_too))
        {
            return Err("a quote that is not closed has joined rows, up to here".into());
        }
        if self.width == Some(row.len())
            && self.heading.as_ref().is_none_or(|heading| row.len() <= heading.len())
        {
            return Ok(true);
        }
        let is_remark = row.len() == 1 && column > 0 && !row[0].iter().any(u8::is_ascii_digit);
        if filled_width(row) == 0 || is_remark {
            return Ok(false);
        }
        // Some programs end each row with a separator, or only the heading. A number that a comma has split looks the same.
        let is_digits =
            |at: usize| row.get(at).is_some_and(|cell| cell.last().is_some_and(u8::is_ascii_digit));
        let may_be_split = separator == b','
            && is_digits(column)
            && !row[column].contains(&b'.')
            && is_digits(column + 1);
        let fits = self.heading.as_ref().is_none_or(|heading| match row.len() > heading.len() {
            true => filled_width(row) <= heading.len() && !may_be_split,
            false => row.len() >= filled_width(heading),
        });
        if fits && column < row.len() && *self.width.get_or_insert(row.len()) == row.len() {
            return Ok(true);
        }
        let usual = self
            .width
            .filter(|&width| width != row.len())
            .or(self.heading.as_ref().map(ByteRecord::len))
            .unwrap_or(column + 1);
        let advice =
            if row.len() > usual { "; a cell with a separator in it needs quotes" } else { "" };
        Err(format!("the row has {} cell(s), where the table has {usual}{advice}", row.len()))
    }
}

/// The column that names the currency of each amount, if there is one.
#[derive(Default)]
struct Currencies {
    column: Option<usize>,
    first: Vec<u8>,
}

impl Currencies {
    fn nearest(heading: &ByteRecord, column: usize) -> Self {
        let is_one = |&at: &usize| {
            CURRENCY_HEADINGS
                .contains(&&*String::from_utf8_lossy(&heading[at]).trim().to_lowercase())
        };
        Self {
            column: (0..heading.len()).rev().filter(is_one).min_by_key(|at| at.abs_diff(column)),
            first: Vec::new(),
        }
    }

    fn check(&mut self, row: &ByteRecord) -> Result<(), String> {
        match self.column.and_then(|at| row.get(at)).map(<[u8]>::trim_ascii) {
            Some(own) if self.first.is_empty() => self.first = own.into(),
            Some(own) if !own.is_empty() && !own.eq_ignore_ascii_case(&self.first) => {
                let [first, own] = [&self.first, own].map(String::from_utf8_lossy);
                return Err(format!("the table has two currencies, {first} and {own}"));
            }
            _ => {}
        }
        Ok(())
    }
}

pub fn fold<T: Number>(
    source: Source,
    choice: &str,
    input: &Input,
    tree: Tree<T, impl Combine<T>>,
) -> Result<T, Failure> {
    let (sample, source) = source.sampled()?;
    let layout = layout::find(&sample, choice, input).map_err(|cause| source.failure(cause))?;
    let Source { name, text } = source;
    let (mut reader, mut row) = (layout::reader(layout.separator, text), ByteRecord::new());
    let mut read = |row: &mut ByteRecord| match reader.read_byte_record(row) {
        Ok(is_row) => Ok(is_row.then(|| reader.position().line() - 1)),
        Err(error) => Err(Failure::Work(format!("{name}: {error}"))),
    };
    for _ in 0..layout.rows_above {
        read(&mut row)?;
    }
    let (column, heading) = (layout.column, (layout.rows_above > 0).then(|| row.clone()));
    let mut currencies = heading
        .as_ref()
        .map_or_else(Currencies::default, |heading| Currencies::nearest(heading, column));
    let (mut shape, mut cells) =
        (Shape { layout, heading, width: None }, Cells::new(input, Extent::Cell));
    let (mut entries, mut value) = (Entries::new(&name, tree), T::default());

    while let Some(line) = read(&mut row)? {
        let refusal = |cause| Failure::Work(format!("{name}:{line}: {cause}"));
        let may_span_lines = row.position().is_none_or(|start| start.line() < line);
        if shape.admits(&row, may_span_lines).map_err(refusal)?
            && cells.read(&mut value, &row[column], Place::cell(&name, line))?
        {
            currencies.check(&row).map_err(refusal)?;
            let look = if input.every_row { Look::Certain } else { entries.look_of(&row, column) };
            entries.push(&mut value, line, look)?;
        }
    }
    entries.result()
}
