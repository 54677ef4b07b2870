//! Telling a row that sums up others from one more entry.

use csv::ByteRecord;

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

/// What a row looks like, apart from its number.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Entry,
    /// It starts with a word where the others have a date, or with nothing.
    Odd,
    /// A cell starts or ends with one of the words. The name of a firm may too.
    Labelled,
    /// It has such a word, and no date; and the word is alone, or the others have dates.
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
    let is_start = WORDS.iter().any(|word| key(word.as_bytes().first_chunk()) == start);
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
pub enum Start {
    Empty,
    Word,
    Digit,
}

impl Start {
    pub fn of(row: &ByteRecord, column: usize) -> Self {
        match row.get(usize::from(column == 0)).and_then(|cell| cell.trim_ascii_start().first()) {
            None => Self::Empty,
            Some(b'0'..=b'9') => Self::Digit,
            Some(_) => Self::Word,
        }
    }
}

/// `usual` is how the first entry starts.
pub fn look(row: &ByteRecord, start: Start, usual: Start) -> Look {
    let mut strongest = None;
    for cell in row.iter().map(<[u8]>::trim_ascii) {
        if may_have_word(cell) {
            strongest = strongest.max(label(cell));
        }
    }
    match strongest {
        Some(is_alone) if start != Start::Digit && (is_alone || usual == Start::Digit) => {
            Look::Total
        }
        Some(_) => Look::Labelled,
        None if start < usual => Look::Odd,
        None => Look::Entry,
    }
}
