//! Showing what is wrong with a number, and what would mend it.

use apnum::Syntax;

use crate::arguments::Input;
use crate::cells::Extent;

/// Characters shown on each side of the fault.
const CONTEXT: usize = 30;

pub const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// Where some text starts.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub source: &'a str,
    pub line: u64,
}

impl Place<'_> {
    /// `source:line` of what follows `text`.
    fn after(self, text: &str) -> String {
        let lines = text.replace("\r\n", "\n").matches(LINE_ENDS).count();
        format!("{}:{}", self.source, self.line + lines as u64)
    }
}

/// White space, or a byte-order mark.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// One line, for a `fault` of the number as a whole.
pub fn about_number(place: Option<Place>, text: &str, fault: &str) -> String {
    let number = text.trim_start_matches(is_blank);
    let before = &text[..text.len() - number.len()];
    let place = place.map_or(String::new(), |place| place.after(before) + ": ");
    let line = number.split(LINE_ENDS).next().unwrap_or_default().trim_end();
    let excerpt: String = line.chars().take(2 * CONTEXT).collect();
    format!("{place}{fault}: {excerpt}{}", if excerpt == number.trim_end() { "" } else { "..." })
}

/// Three lines: what is wrong, an excerpt of its line, and a mark under the character at `offset`.
pub fn point_at(place: Option<Place>, text: &str, offset: usize) -> String {
    let (before, after) = text.split_at(offset);
    let head = before.rsplit(LINE_ENDS).next().unwrap_or_default().trim_start_matches('\u{feff}');
    let tail = after.split(LINE_ENDS).next().unwrap_or_default();
    let column = head.chars().count() + 1;

    let place = place.map_or(String::new(), |place| format!("{}:{column}: ", place.after(before)));
    let fault = match after.chars().next() {
        None if text.trim().is_empty() => "it is empty".into(),
        None => "it ends too soon".into(),
        Some(char::REPLACEMENT_CHARACTER) => "this is not UTF-8, UTF-16 or UTF-32".into(),
        Some(character) => format!("unexpected {character:?}"),
    };
    let shown = |character: char| if character.is_control() { ' ' } else { character };
    let left: String = head.chars().skip((column - 1).saturating_sub(CONTEXT)).map(shown).collect();
    let right: String = tail.chars().take(CONTEXT).map(shown).collect();
    let (opening, closing) = (
        if column > CONTEXT + 1 { "..." } else { "" },
        if tail.chars().nth(CONTEXT).is_some() { "..." } else { "" },
    );
    // Full-width digits take two columns.
    let indent = opening.len()
        + left
            .chars()
            .map(|character| 1 + usize::from(('\u{ff01}'..='\u{ff60}').contains(&character)))
            .sum::<usize>();
    format!("{place}not a number: {fault}\n  {opening}{left}{right}{closing}\n  {:indent$}^", "")
}

/// The fewest further flags under which `accepts` holds, if there are any.
pub fn remedies(
    input: &Input,
    may_wrap: bool,
    mut accepts: impl FnMut(Syntax) -> bool,
) -> Option<String> {
    let unused: Vec<_> = input.usable_flags(may_wrap).filter(|&(.., is_given)| !is_given).collect();
    for count in 1..=unused.len() as u32 {
        let mut choices = Vec::new();
        for set in (1u32..1 << unused.len()).filter(|set| set.count_ones() == count) {
            let flags = || (0..unused.len()).filter(|i| set >> i & 1 == 1).map(|i| unused[i]);
            if accepts(flags().fold(input.syntax(may_wrap), |all, (_, syntax, _)| all | syntax)) {
                choices.push(flags().map(|(name, ..)| name).collect::<Vec<_>>().join(" "));
            }
        }
        if !choices.is_empty() {
            return Some(choices.join(" or "));
        }
    }
    None
}

/// The lines that say which `flags` would make one number of `text`, and what else it may be.
pub fn advice(text: &str, extent: Extent, flags: Option<String>) -> String {
    let opening = if flags.is_some() { "Otherwise there" } else { "There" };
    let table = match extent.columns(text) {
        Some(count) => {
            format!("\n{opening} are {count} columns: pick one first, as 'cut' or 'awk' does.")
        }
        None if text.trim_matches(is_blank).contains(LINE_ENDS) => {
            "\nTo add up one number a line, use the operation 'sum'.".into()
        }
        None => String::new(),
    };
    flags.map_or(String::new(), |flags| format!("\nIf it is meant as one number, use {flags}."))
        + &table
}
