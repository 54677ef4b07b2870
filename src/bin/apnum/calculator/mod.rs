//! Expressions, whose every printed digit is that of the whole.
//!
//! `syntax` reads a line, and `program` runs it on a `value`: an exact `fraction`, or else a `range` that
//! holds the true one. `settle` runs it again with more digits until all of that range rounds alike.

mod fraction;
mod functions;
mod program;
mod range;
mod settle;
mod syntax;
mod value;

use std::io::{self, BufRead, IsTerminal, Read};

use apnum::Error;
use program::Variables;
use rustyline::error::ReadlineError;
use syntax::Fault;

use crate::arguments::Arguments;
use crate::diagnosis::{self, Place};
use crate::source::Source;
use crate::{Failure, complain, progress, show};

/// Why an operation has no result.
enum Stop {
    Refused(String),
    /// More digits may tell whether this is so.
    Undecided(&'static str),
}

impl Stop {
    fn near_a_pole(self) -> Self {
        if let Self::Undecided(_) = self {
            Self::Undecided("the argument is clear of a pole")
        } else {
            self
        }
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error.to_string())
    }
}

struct Calculator<'a> {
    options: &'a Arguments,
    variables: Variables,
}

impl Calculator<'_> {
    fn run(&mut self, line: &str, place: Option<Place>) -> Result<(), Failure> {
        let marked = |Fault { at, message }| {
            let message =
                diagnosis::encoding_fault(line[at..].chars().next()).map_or(message, String::from);
            Failure::Work(diagnosis::marked(place, line, at, &message))
        };
        for statement in syntax::parse(line).map_err(marked)? {
            let program = self.variables.compile(&statement).map_err(marked)?;
            let (variables, options) = (&mut self.variables, self.options);
            if let Some(name) = statement.name {
                let found = progress::watched("computing", || {
                    settle::any_value(variables, &program).map_err(marked)
                })?;
                variables.define(name, program, found);
            } else {
                let answer =
                    || settle::answer(variables, &program, statement.at, options).map_err(marked);
                show(progress::watched("computing", answer)?, options)?;
            }
        }
        Ok(())
    }

    /// It stops at the first error, as later lines may rest on the one that failed.
    fn run_script(&mut self, mut source: Source) -> Result<(), Failure> {
        for line in 1.. {
            let mut bytes = Vec::new();
            let read = source
                .text
                .by_ref()
                .take(syntax::MOST_BYTES as u64 + 1)
                .read_until(b'\n', &mut bytes);
            let text = String::from_utf8_lossy(bytes.strip_suffix(b"\n").unwrap_or(&bytes));
            if read.map_err(|error| source.failure(error))? == 0 || is_farewell(&text) {
                break;
            }
            self.run(&text, Some(Place::line(&source.name, line)))?;
        }
        Ok(())
    }

    fn converse(&mut self) -> Result<(), Failure> {
        let failure = |error: ReadlineError| Failure::Work(format!("the terminal: {error}"));
        let config = rustyline::Config::builder()
            .auto_add_history(true)
            .behavior(rustyline::Behavior::PreferTerm);
        let mut editor = rustyline::DefaultEditor::with_config(config.build()).map_err(failure)?;
        progress::catch_interrupts()?;
        loop {
            let text = match editor.readline("> ") {
                Err(ReadlineError::Interrupted) => continue,
                Err(ReadlineError::Eof) => return Ok(()),
                other => other.map_err(failure)?,
            };
            if is_farewell(&text) {
                return Ok(());
            }
            progress::forget_interrupt();
            // What is pasted comes as one text.
            match text.lines().try_for_each(|line| self.run(line, None)) {
                Err(Failure::Work(message)) => complain(&message),
                other => other?,
            }
        }
    }
}

fn is_farewell(line: &str) -> bool {
    ["quit", "exit"].contains(&line.trim())
}

/// Runs `text`, or without one what comes on standard input.
pub fn run(text: Option<&str>, options: &Arguments) -> Result<(), Failure> {
    let input = &options.input;
    if input.input_base.is_some() || input.flags().iter().any(|&(.., is_given)| is_given) {
        return Err(Failure::Usage(
            "the numbers of an expression are plain, and take no flags for reading".into(),
        ));
    }
    let mut calculator = Calculator { options, variables: Variables::new(options.rounding()) };
    match text {
        Some(text) if text.trim().is_empty() => {
            Err(Failure::Usage("the expression is empty".into()))
        }
        Some(text) => text.lines().try_for_each(|line| calculator.run(line, None)),
        None if io::stdin().is_terminal() => calculator.converse(),
        None => calculator.run_script(Source::standard_input(input)),
    }
}
