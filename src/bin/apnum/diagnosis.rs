//! Showing what is wrong with a number, and what would mend it.

use apnum::Syntax;

use crate::arguments::Input;
use crate::extent::Extent;

/// Characters shown on each side of the fault.
const CONTEXT: usize = 30;

const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// Where some text starts.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    source: &'a str,
    line: u64,
    starts_the_line: bool,
}

impl<'a> Place<'a> {
    pub fn line(source: &'a str, line: u64) -> Self {
        Self { source, line, starts_the_line: true }
    }

    pub fn cell(source: &'a str, line: u64) -> Self {
        Self { source, line, starts_the_line: false }
    }

    /// `source:line` of what follows `text`.
    fn after(self, text: &str) -> String {
        let lines = text.matches('\n').count();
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

/// What a character shows, if it is a sign of the wrong encoding.
pub fn encoding_fault(character: Option<char>) -> Option<&'static str> {
    match character? {
        char::REPLACEMENT_CHARACTER => Some(
            "this is not UTF-8, or is damaged; name its encoding, as in --encoding windows-1252",
        ),
        '\0' => Some(
            "this has zero bytes; for UTF-16 without a mark use --encoding utf-16le or utf-16be, and convert UTF-32",
        ),
        _ => None,
    }
}

/// Why `text` stops being a number at `offset`.
pub fn point_at(place: Option<Place>, text: &str, offset: usize) -> String {
    let next = text[offset..].chars().next();
    let fault = match (next, encoding_fault(next)) {
        _ if text.trim().is_empty() => "it is empty".into(),
        (_, Some(fault)) => fault.into(),
        (None | Some('\n'), _) => "it ends too soon".into(),
        (Some(character), _) => format!("unexpected {character:?}"),
    };
    marked(place, text, offset, &format!("not a number: {fault}"))
}

/// Three lines: the `fault`, an excerpt of its line, and a mark under the character at `offset`.
pub fn marked(place: Option<Place>, text: &str, offset: usize, fault: &str) -> String {
    let (before, after) = text.split_at(offset);
    let head = before.rsplit(LINE_ENDS).next().unwrap_or_default().trim_start_matches('\u{feff}');
    let tail = after.split(LINE_ENDS).next().unwrap_or_default();
    let column = head.chars().count() + 1;

    let place = place.map_or(String::new(), |place| match place.starts_the_line {
        true => format!("{}:{column}: ", place.after(before)),
        false => place.after(before) + ": ",
    });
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
    format!("{place}{fault}\n  {opening}{left}{right}{closing}\n  {:indent$}^", "")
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
            format!(
                "\n{opening} are {count} columns: pick one with --column, if commas, semicolons or tabs part them."
            )
        }
        None if text.trim_matches(is_blank).contains(LINE_ENDS) => {
            "\nTo add up one number a line, use the operation 'sum'.".into()
        }
        None => String::new(),
    };
    flags.map_or(String::new(), |flags| format!("\nIf it is meant as one number, use {flags}."))
        + &table
}
