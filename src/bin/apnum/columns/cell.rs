//! What a spreadsheet writes around a number, and what it writes in the place of one.

use crate::Failure;
use crate::arguments::Input;
use crate::diagnosis::{self, Place, is_blank};
use crate::extent::Extent;
use crate::operand::{self, Number};

const DASHES: [&str; 4] = ["-", "–", "—", "−"];
const CURRENCY_WORDS: [&str; 31] = [
    "USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD", "NZD", "CNY", "HKD", "SGD", "INR", "SEK",
    "NOK", "DKK", "PLN", "CZK", "HUF", "BRL", "MXN", "ZAR", "KRW", "TRY", "RUB", "kr", "zł", "Kč",
    "Ft", "Rs", "円", "元",
];

fn is_currency_sign(character: char) -> bool {
    "$£¤¥฿＄￡￥".contains(character) || ('\u{20a0}'..='\u{20cf}').contains(&character)
}

/// A sign such as `€` or `US$`, or a word such as `EUR`.
fn is_currency(word: &str) -> bool {
    let signless = word.strip_suffix(is_currency_sign);
    signless.is_some_and(|country| {
        country.len() <= 3 && country.bytes().all(|byte| byte.is_ascii_uppercase())
    }) || CURRENCY_WORDS.contains(&word)
}

/// What stands before a currency that is at either end of the digits, that currency, and what follows it.
fn split_at_currency(text: &str) -> Option<[&str; 3]> {
    let is_in_word = |character: char| character.is_alphabetic() || is_currency_sign(character);
    let (start, end) =
        (text.find(is_in_word)?, text.trim_end_matches(|last| !is_in_word(last)).len());
    let is_abbreviated = ["kr.", "Rs."].iter().any(|word| text[start..].starts_with(word));
    let (before, after) = (
        text[..start].trim_end(),
        text[end + usize::from(is_abbreviated && end == start + 2)..].trim_start(),
    );
    let is_outside = !before.contains(char::is_numeric) || !after.contains(char::is_numeric);
    (is_outside && is_currency(&text[start..end])).then_some([before, &text[start..end], after])
}

/// Whether text can only be a label. What may be a mistyped number, or a formula that failed, is none.
pub fn is_heading(text: &str, input: &Input) -> bool {
    let text = text.trim_matches(|end| is_blank(end) || "\"+-".contains(end));
    let base = input.input_base.unwrap_or(10);
    let is_failure = ["nan", "inf", "infinity", "#n/a"].contains(&&*text.to_lowercase())
        || (text.starts_with('#') && text.ends_with(['!', '?', '#']));
    let has_digit =
        text.contains(|character: char| character.is_numeric() || character.is_digit(base));
    let has_word =
        text.contains(|character: char| character.is_alphabetic() && !"lIoO".contains(character));
    !is_failure && !has_digit && (has_word || is_currency(text)) && !text.contains('\0')
}

/// Reads the cells of one column.
pub struct Cells<'a> {
    input: &'a Input,
    extent: Extent,
    /// The first that was met.
    currency: String,
    room: String,
}

impl<'a> Cells<'a> {
    pub fn new(input: &'a Input, extent: Extent) -> Self {
        Self { input, extent, currency: String::new(), room: String::new() }
    }

    /// Tells whether there was a number, as a cell may be empty.
    pub fn read<T: Number>(
        &mut self,
        value: &mut T,
        bytes: &[u8],
        place: Place,
    ) -> Result<bool, Failure> {
        let (base, syntax) = (self.input.input_base, self.input.syntax(false));
        let currency = self.currency.as_bytes();
        let bare = match currency {
            [] => bytes,
            _ => bytes
                .strip_prefix(currency)
                .or_else(|| bytes.strip_suffix(currency))
                .unwrap_or(bytes),
        };
        if value.read(bare, base, syntax).is_ok() {
            return Ok(true);
        }
        let written = String::from_utf8_lossy(bytes);
        let refusal =
            |fault: &str| Err(Failure::Work(diagnosis::about_number(Some(place), &written, fault)));
        let cell = written.trim_matches(is_blank);
        let unquoted = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let mut number = unquoted.filter(|inner| !inner.contains('"')).map_or(cell, str::trim);
        if number.is_empty() {
            return Ok(false);
        }
        if let Some([before, currency, after]) = split_at_currency(number) {
            if self.currency.is_empty() {
                self.currency = currency.into();
            } else if self.currency != currency {
                return refusal(&format!(
                    "the column has two currencies, {} and {currency}",
                    self.currency
                ));
            }
            self.room.clear();
            self.room.extend([before, after]);
            number = &self.room;
        }
        if value
            .read(if DASHES.contains(&number) { "0" } else { number }.as_bytes(), base, syntax)
            .is_ok()
        {
            return Ok(true);
        }
        let has_word = |word: &str| {
            cell.split(|part: char| !part.is_alphabetic())
                .any(|other| other.eq_ignore_ascii_case(word))
        };
        let is_one_cell = self.extent.columns(cell).is_none() && cell.contains(char::is_numeric);
        if is_one_cell && cell.contains(['%', '％']) {
            return refusal("a percent sign is refused, as 5% could be meant as 5 or as 0.05");
        }
        if is_one_cell && (has_word("DR") || has_word("CR")) {
            return refusal(
                "DR and CR are refused, as their signs depend on whose books these are",
            );
        }
        *value = operand::parse(
            if number == cell { &written } else { number },
            Some(place),
            self.extent,
            self.input,
        )?;
        Ok(true)
    }
}
