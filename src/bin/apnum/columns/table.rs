//! One column of a table. A row that may not be what it seems stops the work.

use csv::ByteRecord;

use super::cell::Cells;
use super::layout::{self, Layout};
use super::totals::{self, Look, Start};
use super::{Combine, Tree};
use crate::arguments::Input;
use crate::diagnosis::Place;
use crate::extent::Extent;
use crate::operand::Number;
use crate::source::Source;
use crate::{Failure, complain};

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

fn nearest_currency_column(heading: &ByteRecord, column: usize) -> Option<usize> {
    let is_one = |&at: &usize| {
        CURRENCY_HEADINGS.contains(&&*String::from_utf8_lossy(&heading[at]).trim().to_lowercase())
    };
    (0..heading.len()).rev().filter(is_one).min_by_key(|at| at.abs_diff(column))
}

pub fn fold<T: Number>(
    source: Source,
    choice: &str,
    input: &Input,
    mut tree: Tree<T, impl Combine<T>>,
) -> Result<T, Failure> {
    let (sample, source) = source.sampled()?;
    let layout = layout::find(&sample, choice, input).map_err(|cause| source.failure(cause))?;
    let Source { name, text } = source;
    let (column, mut rows_above, mut reader) =
        (layout.column, layout.rows_above, layout::reader(layout.separator, text));
    let (mut shape, mut cells) =
        (Shape { layout, heading: None, width: None }, Cells::new(input, Extent::Cell));
    let refusal = |line: u64, cause: &str| Failure::Work(format!("{name}:{line}: {cause}"));

    // The last number so far waits, as it may be a total.
    let (mut row, mut value, mut last_value) = (ByteRecord::new(), T::default(), T::default());
    let (mut last, mut usual_start, mut currency_column, mut currency) =
        (None, None, None, Vec::new());
    while reader
        .read_byte_record(&mut row)
        .map_err(|error| Failure::Work(format!("{name}: {error}")))?
    {
        let line = reader.position().line() - 1;
        let may_span_lines = row.position().is_none_or(|start| start.line() < line);
        if rows_above > 0 {
            (rows_above, shape.heading) = (rows_above - 1, Some(row.clone()));
            currency_column = nearest_currency_column(&row, column);
            continue;
        }
        if !shape.admits(&row, may_span_lines).map_err(|cause| refusal(line, &cause))?
            || !cells.read(&mut value, &row[column], Place::cell(&name, line))?
        {
            continue;
        }
        match currency_column.and_then(|at| row.get(at)).map(<[u8]>::trim_ascii) {
            Some(own) if currency.is_empty() => currency = own.into(),
            Some(own) if !own.is_empty() && !own.eq_ignore_ascii_case(&currency) => {
                let [first, own] = [&currency, own].map(String::from_utf8_lossy);
                return Err(refusal(
                    line,
                    &format!("the table has two currencies, {first} and {own}"),
                ));
            }
            _ => {}
        }
        let start = Start::of(&row, column);
        let look = totals::look(&row, start, *usual_start.get_or_insert(start));
        if let Some((line, look)) = last.replace((line, look)) {
            let enough = if look == Look::Odd { 2 } else { 1 };
            if look == Look::Total
                || (look != Look::Entry && tree.count >= enough && tree.result()? == last_value)
            {
                return Err(refusal(
                    line,
                    "this row seems to be a total or a balance, and more rows follow; remove it, or change its label",
                ));
            }
            tree.push(&mut last_value)?;
        }
        std::mem::swap(&mut value, &mut last_value);
    }
    let Some((line, look)) = last else { return Ok(tree.result()?) };
    let of_the_others = tree.result()?;
    let note = |text: &str| complain(&format!("note: {name}:{line}: the last row {text}"));
    match (look, tree.count > u64::from(look != Look::Total) && of_the_others == last_value) {
        (Look::Total | Look::Labelled, true) => {
            note("is a total of the others, and is left out");
            return Ok(of_the_others);
        }
        (Look::Total | Look::Labelled, false) => {
            let cause = "the last row is labelled as a total or a balance, but the others do not come to just that; remove it, or change its label";
            return Err(refusal(line, cause));
        }
        (Look::Odd, true) => {
            return Err(refusal(
                line,
                "the last row may be a total of the others; label it as one, or remove it",
            ));
        }
        (Look::Odd, false) if usual_start == Some(Start::Digit) => {
            note("is counted, though it starts unlike the others")
        }
        (Look::Entry, true) => note(super::MAY_BE_A_TOTAL),
        (Look::Entry | Look::Odd, false) => {}
    }
    tree.push(&mut last_value)?;
    Ok(tree.result()?)
}
