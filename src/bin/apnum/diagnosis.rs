//! Showing what is wrong with a number, and what would mend it.

use crate::arguments::SYNTAX_FLAGS;

/// Characters shown on each side of the fault.
const CONTEXT: usize = 30;

/// Three lines: what is wrong, an excerpt of its line, and a mark under the character at `offset`.
pub fn point_at(source: Option<&str>, text: &str, offset: usize) -> String {
    let (before, after) = text.split_at(offset);
    let line_ends = ['\n', '\r'];
    let head = before.rsplit(line_ends).next().unwrap_or_default().trim_start_matches('\u{feff}');
    let tail = after.split(line_ends).next().unwrap_or_default();
    let (line, column) =
        (before.replace("\r\n", "\n").matches(line_ends).count() + 1, head.chars().count() + 1);

    let place = source.map_or(String::new(), |source| format!("{source}:{line}:{column}: "));
    let fault = match after.chars().next() {
        None if text.trim().is_empty() => "it is empty".into(),
        None => "it ends too soon".into(),
        Some(char::REPLACEMENT_CHARACTER) => "this is not UTF-8 or UTF-16".into(),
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

/// A line that names the fewest further flags under which `accepts` holds, if there are any.
pub fn remedies(given: [bool; 3], mut accepts: impl FnMut([bool; 3]) -> bool) -> String {
    let has = |set: u32, i: usize| set >> i & 1 == 1;
    for count in 1..=3 {
        let sets = (1..8u32)
            .filter(|&set| set.count_ones() == count && (0..3).all(|i| !(has(set, i) && given[i])));
        let working = sets.filter(|&set| accepts(std::array::from_fn(|i| given[i] || has(set, i))));
        let names = |set: u32| {
            (0..3).filter(|&i| has(set, i)).map(|i| SYNTAX_FLAGS[i].0).collect::<Vec<_>>().join(" ")
        };
        let choices: Vec<String> = working.map(names).collect();
        if !choices.is_empty() {
            return format!("\nIf it is meant as one number, use {}.", choices.join(" or "));
        }
    }
    String::new()
}
