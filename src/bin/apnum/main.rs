//! The `apnum` program: a calculator for the shell.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod answer;
mod arguments;
mod calculator;
mod columns;
mod diagnosis;
mod evaluate;
mod extent;
mod operand;
mod operations;
mod precision;
mod progress;
mod source;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use answer::Answer;
use arguments::{Arguments, Kind};
use clap::{CommandFactory, Parser, ValueEnum};

pub enum Failure {
    /// The command line is wrong: exit code 2.
    Usage(String),
    /// A bad number, or an arithmetic or input error: exit code 1.
    Work(String),
    /// The result could not be written.
    Output(io::Error),
}

impl From<apnum::Error> for Failure {
    fn from(error: apnum::Error) -> Self {
        Self::Work(error.to_string())
    }
}

fn show(answer: Answer, arguments: &Arguments) -> Result<(), Failure> {
    let text = progress::watched("writing", || answer.into_text(arguments))?;
    writeln!(io::stdout(), "{text}").map_err(Failure::Output)
}

fn run(arguments: &Arguments) -> Result<(), Failure> {
    apnum::set_threads(arguments.threads);
    let (first, second) = (arguments.first.as_deref(), arguments.operation.as_deref());
    // A constant that is not told its length is an expression.
    let is_told = second.is_some() || arguments.digits.is_some();
    let kind = first.and_then(|word| Kind::from_str(word, false).ok());
    let kind = kind.filter(|&kind| {
        is_told || !matches!(kind, Kind::Pi | Kind::E | Kind::Phi | Kind::Ln2 | Kind::Catalan)
    });
    let is_option = |word: &&str| {
        word.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic))
    };
    if let Some(option) = first.into_iter().chain(second).find(is_option) {
        return Err(Failure::Usage(format!("unknown option '{option}'")));
    }
    if arguments.input.column.is_some() && !matches!(second, Some("sum" | "product")) {
        return Err(Failure::Usage("--column is for 'sum' and 'product' only".into()));
    }
    match kind {
        Some(Kind::Help) => Arguments::command().print_help().map_err(Failure::Output),
        Some(kind) => {
            show(progress::watched("computing", || evaluate::evaluate(kind, arguments))?, arguments)
        }
        None if second.is_some() => Err(Failure::Usage(
            "start with 'int', 'float' or a constant, or put the whole expression in quotes".into(),
        )),
        None => calculator::run(first, arguments),
    }
}

fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "apnum: {message}");
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has all that it wants, as in `apnum pi 1000000 | head -c 20`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => complain(&format!("cannot write the result: {error}")),
        Err(Failure::Work(message)) => complain(&message),
        Err(Failure::Usage(message)) => {
            Arguments::command().error(clap::error::ErrorKind::InvalidValue, message).exit()
        }
    }
    ExitCode::FAILURE
}
