//! Telling a row that sums up others from one more entry.

use csv::ByteRecord;

use super::{Combine, Tree};
use crate::operand::Number;
use crate::{Failure, complain};

const WORDS: [&str; 18] = [
    "total",
    "totals",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "gesamtsumme",
    "gesamtergebnis",
    "zwischensumme",
    "somme",
    "totale",
    "totaal",
    "balance",
    "saldo",
    "kontostand",
    "solde",
    "Итого",
    "合計",
];

/// No payee's name starts so.
const PHRASES: [&str; 8] = [
    "total for",
    "subtotal",
    "sub-total",
    "grand total",
    "closing balance",
    "ending balance",
    "daily balance",
    "amount due",
];

/// What a row looks like, apart from its number.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    /// It is not in question.
    Certain,
    Plain,
    /// It starts with a word where the others have a date, or with nothing.
    Odd,
    /// A cell starts or ends with one of the words, as the name of a firm may too.
    Labelled {
        is_dated: bool,
    },
    /// It has one of the phrases. Or it has such a word and no date, and the word is alone or the others have dates.
    Total,
}

/// Every row is asked, so three letters rule most cells out.
fn may_have_word(cell: &[u8]) -> bool {
    if cell.first().max(cell.last()) <= Some(&b'9') {
        return false;
    }
    let key = |letters: Option<&[u8; 3]>| {
        letters.map(|&[a, b, c]| u32::from_le_bytes([a, b, c, 0]) | 0x202020)
    };
    let (start, end) =
        (key(cell.first_chunk()), key(cell.strip_suffix(b":").unwrap_or(cell).last_chunk()));
    let is_start =
        WORDS.iter().chain(&PHRASES).any(|word| key(word.as_bytes().first_chunk()) == start);
    is_start || WORDS.iter().any(|word| key(word.as_bytes().last_chunk()) == end)
}

/// `None` unless it starts or ends with one of the words, and then whether it has no other.
fn label(cell: &[u8]) -> Option<bool> {
    let is_ours = |word: &[u8]| WORDS.iter().any(|ours| word.eq_ignore_ascii_case(ours.as_bytes()));
    let mut words = cell
        .split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic())
        .filter(|word| !word.is_empty());
    let (first, last) = (words.next()?, words.next_back());
    (is_ours(first) || last.is_some_and(is_ours)).then_some(last.is_none())
}

/// How a row's first cell starts, or its second if the first has the number.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Start {
    Empty,
    Word,
    Digit,
}

fn has_phrase(cell: &[u8]) -> bool {
    PHRASES.iter().any(|phrase| {
        cell.get(..phrase.len()).is_some_and(|head| head.eq_ignore_ascii_case(phrase.as_bytes()))
    })
}

/// Combines the numbers of rows, but not those that are totals of others.
pub struct Entries<'a, T, F> {
    source: &'a str,
    tree: Tree<T, F>,
    /// The last row so far waits, as a total is in its place there.
    last: Option<(u64, Look)>,
    last_value: T,
    /// That of the first row.
    usual_start: Option<Start>,
    has_warned: bool,
}

impl<'a, T: Number, F: Combine<T>> Entries<'a, T, F> {
    pub fn new(source: &'a str, tree: Tree<T, F>) -> Self {
        Self {
            source,
            tree,
            last: None,
            last_value: T::default(),
            usual_start: None,
            has_warned: false,
        }
    }

    pub fn look_of(&mut self, row: &ByteRecord, column: usize) -> Look {
        let start = match row
            .get(usize::from(column == 0))
            .and_then(|cell| cell.trim_ascii_start().first())
        {
            None => Start::Empty,
            Some(b'0'..=b'9') => Start::Digit,
            Some(_) => Start::Word,
        };
        let (usual, is_dated, mut strongest) =
            (*self.usual_start.get_or_insert(start), start == Start::Digit, None);
        for cell in row.iter().map(<[u8]>::trim_ascii) {
            if may_have_word(cell) {
                if has_phrase(cell) {
                    return Look::Total;
                }
                strongest = strongest.max(label(cell));
            }
        }
        match strongest {
            Some(is_alone) if !is_dated && (is_alone || usual == Start::Digit) => Look::Total,
            Some(_) => Look::Labelled { is_dated },
            None if start < usual => Look::Odd,
            None => Look::Plain,
        }
    }

    fn note(&self, line: u64, text: &str) {
        complain(&format!("note: {}:{line}: {text}", self.source));
    }

    fn refusal(&self, line: u64, cause: &str) -> Failure {
        Failure::Work(format!(
            "{}:{line}: {cause}; remove it, or count it with --every-row",
            self.source
        ))
    }

    /// Whether the waiting row comes to as much as those before it. One of those shows that only beside a plain label.
    fn matches_the_others(&self, look: Look) -> Result<bool, Failure> {
        Ok(self.tree.count > u64::from(look != Look::Total)
            && self.tree.result()? == self.last_value)
    }

    /// Takes the number in `value`, and leaves some other.
    pub fn push(&mut self, value: &mut T, line: u64, look: Look) -> Result<(), Failure> {
        if let Some((line, look)) = self.last.replace((line, look)) {
            if !matches!(look, Look::Certain | Look::Plain) {
                self.check_earlier_row(line, look)?;
            }
            self.tree.push(&mut self.last_value)?;
        }
        std::mem::swap(value, &mut self.last_value);
        Ok(())
    }

    fn check_earlier_row(&mut self, line: u64, look: Look) -> Result<(), Failure> {
        if look == Look::Total || self.matches_the_others(look)? {
            return Err(self
                .refusal(line, "this row seems to be a total or a balance, and more rows follow"));
        }
        if look != Look::Odd && !std::mem::replace(&mut self.has_warned, true) {
            self.note(
                line,
                "this row and its like are counted, though a label speaks of a total or a balance",
            );
        }
        Ok(())
    }

    pub fn result(mut self) -> Result<T, Failure> {
        let Some((line, look)) = self.last else { return Ok(self.tree.result()?) };
        match (look, look != Look::Certain && self.matches_the_others(look)?) {
            (Look::Total | Look::Labelled { is_dated: false }, true) => {
                self.note(line, "the last row is a total of the others, and is left out");
                return Ok(self.tree.result()?);
            }
            (Look::Total | Look::Labelled { .. }, false) => {
                let cause = "the last row is labelled as a total or a balance, but the others do not come to just that";
                return Err(self.refusal(line, cause));
            }
            (Look::Labelled { .. } | Look::Odd, true) => {
                return Err(self.refusal(line, "the last row may be a total of the others"));
            }
            (Look::Odd, false) if self.usual_start == Some(Start::Digit) => {
                self.note(line, "the last row is counted, though it starts unlike the others");
            }
            (Look::Plain, true) => {
                self.note(line, "the last row is counted, though the others come to just that")
            }
            _ => {}
        }
        self.tree.push(&mut self.last_value)?;
        Ok(self.tree.result()?)
    }
}
