//! The whole number grammar, as a machine that takes one character at a time.
//!
//! It takes a character only if some valid text goes on that way. So the place where it stops is
//! the offset to report, and no input is ever read in two ways.

use super::{ParseError, Syntax};
use crate::host::progress::Pace;

/// A number with its decoration removed.
#[derive(Clone, Copy)]
pub struct Numeral<'a> {
    pub negative: bool,
    pub base: u32,
    /// ASCII, from both sides of the point.
    pub digits: &'a [u8],
    pub fraction_digits: usize,
    /// Saturates far beyond any limit.
    pub exponent: i64,
}

#[derive(Clone, Copy)]
pub struct Grammar {
    /// 0 lets a prefix choose.
    pub base: u32,
    /// Whether a point and an exponent are allowed.
    pub fixed: bool,
    pub syntax: Syntax,
}

impl Grammar {
    /// Reads `text`, keeping its digits in `room`, which is as long.
    pub fn read<'a>(self, text: &[u8], room: &'a mut [u8]) -> Result<Numeral<'a>, ParseError> {
        let strict = self.syntax.has(Syntax::STRICT);
        let valid = text.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let body = if strict {
            valid
        } else {
            valid.strip_prefix('\u{feff}').unwrap_or(valid).trim_start()
        };
        let mut machine = Machine::new(self, room);
        // White space may end the number or lie inside it, so both readings are followed.
        let (mut inside, mut ended) = (true, false);
        let mut pace = Pace::default();
        for (offset, character) in body.char_indices() {
            pace.tick(10)?;
            ended =
                !strict && character.is_whitespace() && (ended || inside && machine.is_complete());
            inside = inside && (!strict || character.is_ascii()) && machine.take(character);
            if !inside && !ended {
                return Err(ParseError::InvalidDigit { offset: valid.len() - body.len() + offset });
            }
        }
        if valid.len() == text.len() && (ended || machine.is_complete()) {
            Ok(machine.finish())
        } else {
            Err(ParseError::InvalidDigit { offset: valid.len() })
        }
    }

    pub fn point(self) -> char {
        if self.syntax.has(Syntax::DECIMAL_COMMA) { ',' } else { '.' }
    }

    /// The kind of group separator that `character` is. The spaces are one kind.
    fn separator(self, character: char) -> Option<char> {
        match character {
            _ if !self.syntax.has(Syntax::GROUPED) || character == self.point() => None,
            ',' | '.' | '\'' | '\u{2019}' => Some(character),
            ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' => Some(' '),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Whole,
    Fraction,
    Exponent,
}

/// The last character that was not part of a line break.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    /// The start of the number or of its exponent.
    Nothing,
    Digit,
    Point,
    /// A sign, or an opening parenthesis.
    Sign,
    /// A prefix, an underscore or a separator: only a digit may follow.
    Joint,
    /// A closing parenthesis or a trailing minus: nothing may follow.
    End,
}

/// What stood before the digits.
#[derive(Clone, Copy, PartialEq)]
enum Opening {
    Nothing,
    Sign,
    Parenthesis,
}

#[derive(Clone, Copy, PartialEq)]
enum Gap {
    None,
    Open,
    /// A backslash, which a line end must follow.
    Continued,
}

/// How the whole part is divided.
#[derive(Clone, Copy, PartialEq)]
enum Grouping {
    None,
    Underscores,
    Separator(char),
}

struct Machine<'a> {
    grammar: Grammar,
    digits: &'a mut [u8],
    count: usize,
    base: u32,
    prefixed: bool,
    opening: Opening,
    negative: bool,
    part: Part,
    last: Last,
    gap: Gap,
    grouping: Grouping,
    /// Digits since the last separator.
    group_len: usize,
    fraction_digits: usize,
    exponent: i64,
    exponent_is_negative: bool,
}

impl<'a> Machine<'a> {
    fn new(grammar: Grammar, digits: &'a mut [u8]) -> Self {
        Self {
            grammar,
            digits,
            count: 0,
            base: if grammar.base == 0 { 10 } else { grammar.base },
            prefixed: false,
            opening: Opening::Nothing,
            negative: false,
            part: Part::Whole,
            last: Last::Nothing,
            gap: Gap::None,
            grouping: Grouping::None,
            group_len: 0,
            fraction_digits: 0,
            exponent: 0,
            exponent_is_negative: false,
        }
    }

    fn finish(self) -> Numeral<'a> {
        Numeral {
            negative: self.negative,
            base: self.base,
            digits: &self.digits[..self.count],
            fraction_digits: self.fraction_digits,
            exponent: if self.exponent_is_negative { -self.exponent } else { self.exponent },
        }
    }

    fn is_in_group(&self) -> bool {
        self.part == Part::Whole && matches!(self.grouping, Grouping::Separator(_))
    }

    /// Whether the digits so far could be all of their part.
    fn part_is_complete(&self) -> bool {
        match self.last {
            Last::Digit => !self.is_in_group() || self.group_len == 3,
            Last::Point => self.count > 0,
            _ => false,
        }
    }

    fn is_complete(&self) -> bool {
        self.last == Last::End || self.could_close() && self.opening != Opening::Parenthesis
    }

    /// Whether at most a closing mark is missing.
    fn could_close(&self) -> bool {
        self.part_is_complete() && self.gap == Gap::None
    }

    /// Advances, or returns false. After false, only [`Self::finish`] may be called.
    fn take(&mut self, character: char) -> bool {
        if self.last == Last::End {
            return false;
        }
        if self.gap == Gap::Continued {
            self.gap = Gap::Open;
            return matches!(character, '\n' | '\r');
        }
        if self.grammar.syntax.has(Syntax::WRAPPED)
            && (character == '\\' || character.is_whitespace())
        {
            return self.take_gap(character);
        }
        let taken = match character {
            '\u{ff10}'..='\u{ff19}' => self.take_digit(character as u32 - 0xff10),
            _ => match character.to_digit(self.base) {
                Some(value) => self.take_digit(value),
                None => self.take_mark(character),
            },
        };
        self.gap = Gap::None;
        taken.inspect(|&last| self.last = last).is_some()
    }

    fn take_gap(&mut self, character: char) -> bool {
        self.gap = if character == '\\' { Gap::Continued } else { Gap::Open };
        // After a full group, only a point could follow the gap.
        let can_go_on = self.grammar.fixed || !self.is_in_group() || self.group_len < 3;
        matches!(self.last, Last::Digit | Last::Point) && can_go_on
    }

    fn take_digit(&mut self, value: u32) -> Option<Last> {
        match self.part {
            Part::Exponent => {
                self.exponent = (10 * self.exponent + i64::from(value)).min(1 << 56);
                return Some(Last::Digit);
            }
            Part::Whole if self.is_in_group() && self.group_len == 3 => return None,
            Part::Whole => self.group_len += 1,
            Part::Fraction => self.fraction_digits += 1,
        }
        self.digits[self.count] = char::from_digit(value, self.base)? as u8;
        self.count += 1;
        Some(Last::Digit)
    }

    fn take_mark(&mut self, mark: char) -> Option<Last> {
        let follows_digit = self.last == Last::Digit && self.gap == Gap::None;
        match mark {
            '+' | '-' | '\u{2212}' if self.last == Last::Nothing => {
                if self.part == Part::Whole {
                    (self.opening, self.negative) = (Opening::Sign, mark != '+');
                } else {
                    self.exponent_is_negative = mark != '+';
                }
                Some(Last::Sign)
            }
            '(' | ')' | '-' | '\u{2212}' if self.grammar.syntax.has(Syntax::ACCOUNTING) => {
                self.take_accounting_mark(mark)
            }
            '_' if follows_digit
                && !self.is_in_group()
                && !self.grammar.syntax.has(Syntax::STRICT) =>
            {
                self.grouping = Grouping::Underscores;
                Some(Last::Joint)
            }
            'e' | 'E' if self.grammar.fixed && self.part != Part::Exponent => {
                let allowed =
                    self.part_is_complete() && (follows_digit || self.last == Last::Point);
                self.part = Part::Exponent;
                allowed.then_some(Last::Nothing)
            }
            _ if self.part != Part::Whole => None,
            _ if self.grammar.fixed && mark == self.grammar.point() => {
                let allowed =
                    matches!(self.last, Last::Nothing | Last::Sign) || self.part_is_complete();
                self.part = Part::Fraction;
                allowed.then_some(Last::Point)
            }
            _ if !follows_digit => None,
            _ => match self.grammar.separator(mark) {
                Some(kind) => self.take_separator(kind),
                None => self.take_prefix(mark),
            },
        }
    }

    fn take_accounting_mark(&mut self, mark: char) -> Option<Last> {
        if mark == '(' {
            let is_first = self.last == Last::Nothing && self.part == Part::Whole;
            (self.opening, self.negative) = (Opening::Parenthesis, true);
            return is_first.then_some(Last::Sign);
        }
        let partner = if mark == ')' { Opening::Parenthesis } else { Opening::Nothing };
        self.negative = true;
        (self.opening == partner && self.could_close()).then_some(Last::End)
    }

    fn take_separator(&mut self, kind: char) -> Option<Last> {
        let allowed = match self.grouping {
            Grouping::None => self.group_len <= 3 && self.digits[0] != b'0',
            grouping => grouping == Grouping::Separator(kind) && self.group_len >= 2,
        };
        (self.grouping, self.group_len) = (Grouping::Separator(kind), 0);
        allowed.then_some(Last::Joint)
    }

    fn take_prefix(&mut self, letter: char) -> Option<Last> {
        let base = match letter.to_ascii_lowercase() {
            'x' => 16,
            'o' => 8,
            'b' => 2,
            _ => return None,
        };
        if self.prefixed
            || self.digits[..self.count] != *b"0"
            || ![0, base].contains(&self.grammar.base)
        {
            return None;
        }
        (self.base, self.prefixed) = (base, true);
        Some(Last::Joint)
    }
}
