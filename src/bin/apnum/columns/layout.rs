//! Finding the separator, the heading and the column, in the first rows of a table.

use std::io::Read;

use apnum::Fixed;

use super::cell::{Cells, is_heading};
use crate::arguments::Input;
use crate::diagnosis::{self, Place, is_blank};
use crate::extent::Extent;

/// Of those that serve equally well, the first is taken: a comma may also be within a number.
const SEPARATORS: [u8; 3] = [b'\t', b';', b','];
const SAMPLE_ROWS: usize = 200;

pub fn reader<R: Read>(separator: u8, text: R) -> csv::Reader<R> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(separator)
        .terminator(csv::Terminator::Any(b'\n'))
        .has_headers(false)
        .flexible(true);
    builder.buffer_capacity(1 << 16).from_reader(text)
}

pub struct Layout {
    pub separator: u8,
    /// The rows of titles and the heading.
    pub rows_above: usize,
    pub column: usize,
}

/// The first rows, as one separator parts them.
struct Sample {
    separator: u8,
    /// White space is trimmed, and each run of it is one space.
    rows: Vec<Vec<String>>,
}

fn tidy(text: &str) -> String {
    text.split(is_blank).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn filled(row: &[String]) -> usize {
    row.iter().filter(|cell| !cell.is_empty()).count()
}

/// Whether no cell is a number, a date or the like.
fn is_all_words(row: &[String]) -> bool {
    row.iter().all(|cell| cell.contains(char::is_alphabetic) || !cell.contains(char::is_numeric))
}

/// The first of those with the highest rank.
fn best<T, Rank: Ord>(
    choices: impl DoubleEndedIterator<Item = T>,
    rank: impl FnMut(&T) -> Rank,
) -> Option<T> {
    choices.rev().max_by_key(rank)
}

impl Sample {
    fn new(text: &[u8], separator: u8) -> Self {
        let cells = |row: csv::ByteRecord| {
            row.iter().map(|cell| tidy(&String::from_utf8_lossy(cell))).collect()
        };
        Self {
            separator,
            rows: reader(separator, text)
                .into_byte_records()
                .flatten()
                .take(SAMPLE_ROWS)
                .map(cells)
                .collect(),
        }
    }

    /// As the separator parts it that gives the most rows one width.
    fn likeliest(text: &[u8], input: &Input) -> Self {
        let lines = Self::new(text, SEPARATORS[0]);
        let is_one_cell = |row: &Vec<String>| {
            let is_number = |cell: &str| {
                let mut cells = Cells::new(input, Extent::Cell);
                cells.read(&mut Fixed::new(), cell.as_bytes(), Place::cell("", 0)).is_ok()
            };
            matches!(&row[..], [cell] if is_number(cell) || !cell.contains([',', ';']))
        };
        if lines.rows.iter().all(is_one_cell) {
            return lines;
        }
        let alike = |sample: &Self| {
            let widths = || sample.rows.iter().map(Vec::len).filter(|&width| width > 1);
            widths().map(|width| widths().filter(|&other| other == width).count()).max()
        };
        best(SEPARATORS.iter().map(|&separator| Self::new(text, separator)), alike).unwrap_or(lines)
    }

    /// A row of words that is fuller than every row above it. A lone word right under a title is taken in its place.
    fn heading(&self) -> Option<usize> {
        let (mut fullest, mut found) = (0, None);
        for (at, row) in self.rows.iter().enumerate() {
            let is_under_a_title = filled(row) == 1
                && fullest == 1
                && found.is_some_and(|title| title + 1 == at)
                && !row.concat().contains(char::is_numeric);
            if is_all_words(row) && (filled(row) > fullest || is_under_a_title) {
                found = Some(at);
            }
            fullest = fullest.max(filled(row));
        }
        found
    }

    fn names(&self) -> Option<String> {
        let named = self.rows[self.heading()?].iter().filter(|name| !name.is_empty());
        Some(named.map(|name| format!("'{}'", name.escape_debug())).collect::<Vec<_>>().join(", "))
    }

    fn by_number(&self, column: usize, input: &Input) -> Result<Layout, String> {
        let cell = |at: usize| {
            self.rows.get(at).and_then(|row| row.get(column)).map_or("", String::as_str)
        };
        let heading =
            self.heading().filter(|&at| cell(at).is_empty() || is_heading(cell(at), input));
        let may_be_data = |at: usize| {
            heading.is_some_and(|heading| self.rows[at].len() == self.rows[heading].len())
        };
        if (0..heading.unwrap_or(0))
            .any(|at| may_be_data(at) && cell(at).contains(char::is_numeric))
        {
            return Err("the column has a number above its heading; give --column the name, to pass over that".into());
        }
        if heading.is_none() && (self.starts_with_years(column) || self.starts_by_counting()) {
            return Err(format!(
                "'{}' may be the column's heading; if it is, give --column that, or put a word in its place",
                cell(0)
            ));
        }
        Ok(Layout { separator: self.separator, rows_above: heading.map_or(0, |at| at + 1), column })
    }

    /// Whether the first row, after its first cell, is `0,1,…` or `1,2,…`.
    fn starts_by_counting(&self) -> bool {
        let counts_from = |start: usize, row: &Vec<String>| {
            row[1..].iter().zip(start..).all(|(cell, count)| *cell == count.to_string())
        };
        self.rows
            .first()
            .is_some_and(|row| row.len() > 2 && (counts_from(0, row) || counts_from(1, row)))
    }

    /// Whether the first row has a year there, beside the next or the last one, or beside the heading of some numbers.
    fn starts_with_years(&self, column: usize) -> bool {
        let [first, second, ..] = &self.rows[..] else { return false };
        let year =
            |cell: &String| cell.parse::<u32>().ok().filter(|year| (1900..2200).contains(year));
        let heads_numbers = |(above, below): (&String, &String)| {
            above.starts_with(char::is_alphabetic) && below.starts_with(char::is_numeric)
        };
        first.get(column).and_then(year).is_some_and(|own| {
            first.iter().filter_map(year).any(|other| other.abs_diff(own) == 1)
                || first.iter().zip(second).any(heads_numbers)
        })
    }
}

fn by_name(text: &[u8], name: &str) -> Option<Result<Layout, String>> {
    let (samples, wanted) =
        (SEPARATORS.map(|separator| Sample::new(text, separator)), tidy(name).to_lowercase());
    let places = |row: &[String]| {
        (0..row.len()).filter(|&at| row[at].to_lowercase() == wanted).collect::<Vec<_>>()
    };
    // A title may have the name too, alone or beside its value.
    let rank = |row: &[String]| (is_all_words(row), filled(row) > 1);
    let headings = samples.iter().filter_map(|sample| {
        let naming = sample.rows.iter().enumerate().filter(|(_, row)| !places(row).is_empty());
        best(naming, |(_, row)| rank(row)).map(|(at, row)| (sample.separator, at, row))
    });
    let (separator, at, row) = best(headings, |(.., row)| (rank(row), filled(row)))?;
    Some(match places(row)[..] {
        [column] => Ok(Layout { separator, rows_above: at + 1, column }),
        _ => Err(format!("several columns are named '{name}'; give --column a number")),
    })
}

/// `choice` is a number from 1, if there are so many columns, and otherwise a name.
pub fn find(text: &[u8], choice: &str, input: &Input) -> Result<Layout, String> {
    if let Some(fault) = diagnosis::encoding_fault(text.contains(&0).then_some('\0')) {
        return Err(fault.into());
    }
    let sample = Sample::likeliest(text, input);
    let width = sample.rows.iter().map(Vec::len).max().unwrap_or(0);
    if let Some(number) = choice.trim().parse().ok().filter(|number| (1..=width).contains(number)) {
        return sample.by_number(number - 1, input);
    }
    by_name(text, choice).unwrap_or_else(|| {
        let known = sample.names().unwrap_or(format!("{width}, without a heading"));
        let encoding = diagnosis::encoding_fault(
            known.chars().find(|&character| character == char::REPLACEMENT_CHARACTER),
        );
        Err(format!(
            "there is no column '{choice}'. The columns are {known}{}",
            encoding.map_or(String::new(), |fault| format!("; {fault}"))
        ))
    })
}

/// What to tell one who has given no `--column`, if the text is a table whose heading has several names.
pub fn need_for_a_choice(text: &[u8], input: &Input) -> Option<String> {
    let samples = SEPARATORS.iter().map(|&separator| Sample::new(text, separator));
    let count = |sample: &Sample| {
        let at = sample.heading()?;
        let (heading, next) =
            (&sample.rows[at], sample.rows[at + 1..].iter().find(|row| filled(row) > 0));
        let names = heading.iter().filter(|cell| is_heading(cell, input)).count();
        (names > 0 && heading.len() > 1 && next.is_none_or(|row| row.len() > 1))
            .then_some(heading.len())
    };
    let sample = best(samples, count)?;
    Some(format!(
        "there are {} columns: {}. Pick one with --column",
        count(&sample)?,
        sample.names()?
    ))
}
