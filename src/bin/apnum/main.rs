//! The `apnum` program: a calculator for the shell.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod answer;
mod arguments;
mod cells;
mod column;
mod diagnosis;
mod evaluate;
mod operand;
mod operations;
mod precision;
mod source;

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use arguments::{Arguments, Kind};
use clap::{CommandFactory, Parser};
use indicatif::{ProgressBar, ProgressStyle};

pub enum Failure {
    /// The command line is wrong: exit code 2.
    Usage(String),
    /// A bad number, or an arithmetic or input error: exit code 1.
    Work(String),
}

impl From<apnum::Error> for Failure {
    fn from(error: apnum::Error) -> Self {
        Self::Work(error.to_string())
    }
}

/// Runs one step, with a bar once the program has taken a second. The bar draws only on a terminal.
fn with_bar<T>(
    started: Instant,
    label: &'static str,
    step: impl FnOnce() -> Result<T, Failure>,
) -> Result<T, Failure> {
    let mut bar = None;
    let report = |fraction: f64| {
        if started.elapsed() >= Duration::from_secs(1) {
            let style = || {
                ProgressStyle::with_template("{msg} [{bar:40}] {pos}%")
                    .expect("the template is valid")
                    .progress_chars("=> ")
            };
            bar.get_or_insert_with(|| {
                ProgressBar::new(100).with_style(style()).with_message(label)
            })
            .set_position((100.0 * fraction) as u64);
        }
        true
    };
    let outcome = apnum::with_progress(report, || Ok(step()));
    bar.inspect(ProgressBar::finish_and_clear);
    outcome?
}

fn run(arguments: &Arguments) -> Result<Box<dyn Display>, Failure> {
    let started = Instant::now();
    apnum::set_threads(arguments.threads);
    let answer = with_bar(started, "computing", || evaluate::evaluate(arguments))?;
    with_bar(started, "writing", || Ok(answer.into_text(arguments)?))
}

fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "apnum: {message}");
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match arguments.kind {
        Kind::Help => Ok(Arguments::command().print_help()),
        _ => run(&arguments).map(|text| writeln!(io::stdout(), "{text}")),
    };
    match outcome {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        // The reader has all that it wants, as in `apnum pi 1000000 | head -c 20`.
        Ok(Err(error)) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Ok(Err(error)) => complain(&format!("cannot write the result: {error}")),
        Err(Failure::Work(message)) => complain(&message),
        Err(Failure::Usage(message)) => {
            Arguments::command().error(clap::error::ErrorKind::InvalidValue, message).exit()
        }
    }
    ExitCode::FAILURE
}
