//! Telling the rows of a table from one number that is written in pieces.

use crate::diagnosis::is_blank;

/// What some text is taken from.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// A whole operand, which may be in blocks and on several lines.
    Operand,
    /// One line of a column, where a gap can only be between cells.
    Row,
    /// One cell of a table.
    Cell,
}

impl Extent {
    /// Whether `--wrapped` may join the pieces of `text`.
    pub fn may_wrap(self, text: &str) -> bool {
        self == Self::Operand && self.columns(text).is_none()
    }

    /// How many columns `text` seems to have, if several.
    pub fn columns(self, text: &str) -> Option<usize> {
        text.lines().map(|line| line.trim_matches(is_blank)).find_map(|line| match self {
            Self::Operand => several(line.split('\t').count()),
            Self::Row => cells_in(line),
            Self::Cell => None,
        })
    }
}

fn several(count: usize) -> Option<usize> {
    (count > 1).then_some(count)
}

fn cells_in(row: &str) -> Option<usize> {
    // A comma or a space also stands before a unit or a remark, so it counts only between numbers.
    let numbers = |cells: Vec<&str>| {
        let has_digit = |cell: &&str| cell.contains(char::is_numeric);
        several(cells.len()).filter(|_| cells.iter().all(has_digit))
    };
    ['\t', ';', '|']
        .into_iter()
        .find_map(|separator| several(row.split(separator).count()))
        .or_else(|| numbers(row.split_whitespace().collect()))
        .or_else(|| numbers(row.split(',').collect()))
        .or_else(|| Some(row.split(',').count()).filter(|&count| count > 2))
}
