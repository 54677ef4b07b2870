//! Raising the precision until all of a range rounds alike.

use apnum::{Error, Fixed, Precision, Rounding, Style};

use super::Stop;
use super::program::{Found, Program, Variables};
use super::range::Range;
use super::syntax::Fault;
use super::value::Value::{self, Exact, Within};
use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::complain;
use crate::operations::made;
use crate::precision::{FEWEST_DIGITS, PLACES};

/// Digits beyond those of the result: at first, and at most.
const GUARD: u64 = 20;
const MOST_GUARD: u64 = 10_000;
const MOST_GUARD_IF_SLOW: u64 = 3000;
/// Values far from 1 can cancel many more, so they add to that bound, but no more than this.
const MOST_FOR_REACH: u64 = 1_000_000;
/// A fraction that ends by then is written in full.
const MOST_EXACT_PLACES: i64 = 1000;

/// Works `program` out with ever more digits, until `accept` takes the value. That is told when no more will be tried.
fn raise<T>(
    variables: &mut Variables,
    program: &Program,
    needed: impl Fn(Option<&Value>) -> u64,
    mut accept: impl FnMut(Found, bool) -> Result<Option<T>, Fault>,
) -> Result<T, Fault> {
    let (mut wanted, mut guard) = (needed(None), GUARD);
    loop {
        let digits = wanted + guard;
        let outcome = variables.evaluate(program, digits);
        let strain = outcome.as_ref().map_or_else(|stopped| stopped.strain, |found| found.strain);
        let most_guard = if strain.is_slow {
            MOST_GUARD_IF_SLOW
        } else {
            MOST_GUARD + MOST_FOR_REACH.min(2 * strain.reach)
        };
        wanted = wanted.max(needed(outcome.as_ref().ok().map(|found| &found.value)));
        let is_last = digits >= wanted + most_guard;
        match outcome {
            Ok(found) => {
                if let Some(result) = accept(found, is_last)? {
                    return Ok(result);
                }
            }
            Err(stopped) => match stopped.why {
                Stop::Undecided(_) if !is_last => {}
                Stop::Undecided(question) => {
                    return Err(Fault::new(
                        stopped.at,
                        format!("{digits} digits do not tell whether {question}"),
                    ));
                }
                Stop::Refused(message) => return Err(Fault::new(stopped.at, message)),
            },
        }
        guard = most_guard.min(4 * guard);
    }
}

/// The first value that is found, for a variable.
pub fn any_value(variables: &mut Variables, program: &Program) -> Result<Found, Fault> {
    raise(variables, program, |_| PLACES as u64, |found, _| Ok(Some(found)))
}

/// The rounded value, as the options ask for it. A fault of the whole statement is shown `at` its start.
pub fn answer(
    variables: &mut Variables,
    program: &Program,
    at: usize,
    options: &Arguments,
) -> Result<Answer, Fault> {
    let needed = |value: Option<&Value>| {
        let whole_digits = value.and_then(Value::exponent).map_or(0, |exponent| exponent.max(0));
        options
            .digits
            .unwrap_or(options.scale.unwrap_or(PLACES).saturating_add(whole_digits).max(1) as u64)
    };
    raise(variables, program, needed, |found, is_last| {
        let answer = settled(&found.value, options, is_last)
            .map_err(|error| Fault::new(at, error.to_string()))?;
        match (answer, &found.value) {
            (None, Within(range)) if is_last => {
                let known =
                    what_is_known(range).map_err(|error| Fault::new(at, error.to_string()))?;
                Err(Fault::new(
                    at,
                    format!(
                        "{} digits do not settle the rounding: the value is {known}",
                        found.digits
                    ),
                ))
            }
            (answer, _) => Ok(answer),
        }
    })
}

fn settled(value: &Value, options: &Arguments, is_last: bool) -> Result<Option<Answer>, Error> {
    let mode = options.rounding().unwrap_or(Rounding::HalfEven);
    let in_full =
        |value: Option<Fixed>| Ok(value.map(|value| Answer::Fixed(value, Style::default())));
    if let Some(count) = options.digits {
        return in_full(rounded(value, Precision::Digits(count, mode), mode)?);
    }
    if let Some(places) = options.scale {
        return in_full(rounded(value, Precision::Places(places, mode), mode)?);
    }
    if let Some(exact) = every_digit(value) {
        return Ok(Some(Answer::Fixed(exact, Style::TRIM)));
    }
    let Some(at_places) = rounded(value, Precision::Places(PLACES, mode), mode)? else {
        return Ok(None);
    };
    if at_places.exponent().is_ok_and(|exponent| exponent + PLACES >= FEWEST_DIGITS.into()) {
        return in_full(Some(at_places));
    }
    match (rounded(value, Precision::Digits(FEWEST_DIGITS.into(), mode), mode)?, value) {
        (None, Within(range)) if is_last => {
            complain(&format!("note: the value is {}", what_is_known(range)?));
            in_full(Some(at_places))
        }
        (to_digits, _) => in_full(to_digits),
    }
}

fn every_digit(value: &Value) -> Option<Fixed> {
    let exact = match value {
        Exact(x) if x.bottom.bit_length() < 4 * MOST_EXACT_PLACES as u64 => {
            x.rounded(Precision::Exact).ok()
        }
        Within(x) if x.is_point() => Some(x.low.trim()),
        _ => None,
    };
    exact.filter(|exact| exact.scale() <= MOST_EXACT_PLACES)
}

/// `None` if the ends round differently. `mode` is that of `precision`.
fn rounded(value: &Value, precision: Precision, mode: Rounding) -> Result<Option<Fixed>, Error> {
    let round = |end: &Fixed, precision| made(|r: &mut Fixed| r.set_rounded(end, precision));
    match value {
        Exact(x) => x.rounded(precision).map(Some),
        // The value could still be one that needs no rounding.
        Within(x) if mode == Rounding::Unnecessary && !x.is_point() => {
            let downward = match precision {
                Precision::Digits(count, _) => Precision::Digits(count, Rounding::Floor),
                Precision::Places(places, _) => Precision::Places(places, Rounding::Floor),
                other => other,
            };
            if round(&x.high, downward)? < x.low { Err(Error::Inexact) } else { Ok(None) }
        }
        Within(x) => {
            let low = round(&x.low, precision)?;
            Ok((low == round(&x.high, precision)?).then_some(low))
        }
    }
}

/// A narrow range is told by the shortest number that is about in it.
fn what_is_known(range: &Range) -> Result<String, Error> {
    let text = |x: &Fixed, precision| {
        made(|r: &mut Fixed| r.set_rounded(x, precision))?.to_text(Style::GENERAL | Style::TRIM)
    };
    let (gap, size) = (range.width()?.exponent()? + 2, range.abs().high.exponent()?);
    let is_narrow = if range.is_clear_of_zero() { gap < size - PLACES } else { gap < -PLACES };
    if is_narrow {
        return Ok(format!(
            "within 1e{gap} of {}",
            text(&range.low, Precision::Places(-gap, Rounding::HalfEven))?
        ));
    }
    let end = |x, side| text(x, Precision::Digits(FEWEST_DIGITS.into(), side));
    Ok(format!(
        "between {} and {}",
        end(&range.low, Rounding::Floor)?,
        end(&range.high, Rounding::Ceiling)?
    ))
}
