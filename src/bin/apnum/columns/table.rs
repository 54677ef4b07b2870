//! One column of a table. A row that may not be what it seems stops the work.

use csv::ByteRecord;

use super::cell::Cells;
use super::layout::{self, Layout};
use super::{Combine, Tree};
use crate::arguments::Input;
use crate::diagnosis::Place;
use crate::extent::Extent;
use crate::operand::Number;
use crate::source::Source;
use crate::{Failure, complain};

const TOTALS: [&str; 14] = [
    "total",
    "totals",
    "subtotal",
    "sub-total",
    "grand total",
    "sum",
    "summe",
    "gesamt",
    "gesamtsumme",
    "zwischensumme",
    "somme",
    "totale",
    "totaal",
    "合計",
];

fn is_total(word: &[u8]) -> bool {
    TOTALS.iter().any(|total| word.eq_ignore_ascii_case(total.as_bytes()))
}

/// Whether a cell is just such a word. Every row is asked, so the first letters rule most out.
fn is_plainly_total(row: &ByteRecord) -> bool {
    let key = |word: &[u8]| {
        word.first_chunk().map(|&[a, b, c]| u32::from_le_bytes([a, b, c, 0]) | 0x202020)
    };
    row.iter().map(<[u8]>::trim_ascii_start).any(|cell| {
        TOTALS.iter().any(|total| key(total.as_bytes()) == key(cell))
            && is_total(cell.trim_ascii_end().strip_suffix(b":").unwrap_or(cell).trim_ascii_end())
    })
}

/// Whether a cell starts or ends with one. The name of a firm may too.
fn may_be_total(row: &ByteRecord) -> bool {
    row.iter().any(|cell| {
        let mut words = cell
            .split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic())
            .filter(|word| !word.is_empty());
        [words.next(), words.next_back()].into_iter().flatten().any(is_total)
    })
}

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
    let (mut row, mut value) = (ByteRecord::new(), T::default());
    let (mut last_row, mut last_value, mut last_line) = (ByteRecord::new(), T::default(), None);
    while reader
        .read_byte_record(&mut row)
        .map_err(|error| Failure::Work(format!("{name}: {error}")))?
    {
        let line = reader.position().line() - 1;
        let may_span_lines = row.position().is_none_or(|start| start.line() < line);
        if rows_above > 0 {
            (rows_above, shape.heading) = (rows_above - 1, Some(row.clone()));
        } else if shape.admits(&row, may_span_lines).map_err(|cause| refusal(line, &cause))?
            && cells.read(&mut value, &row[column], Place::cell(&name, line))?
        {
            if let Some(line) = last_line.replace(line) {
                if is_plainly_total(&last_row) {
                    return Err(refusal(
                        line,
                        "this row is labelled as a total, and more rows follow; remove it",
                    ));
                }
                tree.push(&mut last_value)?;
            }
            std::mem::swap(&mut row, &mut last_row);
            std::mem::swap(&mut value, &mut last_value);
        }
    }
    let Some(line) = last_line else { return Ok(tree.result()?) };
    let is_bare = last_row.len() > 1
        && last_row.iter().filter(|cell| !cell.trim_ascii().is_empty()).count() == 1;
    if may_be_total(&last_row) || (is_bare && tree.count > 1) {
        let of_the_others = tree.result()?;
        match (of_the_others == last_value, is_bare) {
            (true, false) => {
                complain(&format!(
                    "note: {name}:{line}: the last row is a total of the others, and is left out"
                ));
                return Ok(of_the_others);
            }
            (true, true) => {
                return Err(refusal(
                    line,
                    "the last row has no label, and may be a total of the others; label or remove it",
                ));
            }
            (false, false) => {
                return Err(refusal(
                    line,
                    "the last row is labelled as a total, but the others do not come to it; remove it, or change its label",
                ));
            }
            (false, true) => {}
        }
    }
    tree.push(&mut last_value)?;
    Ok(tree.result()?)
}
