//! The `apnum` program: a calculator for the shell.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use std::io::{self, Write};
use std::process::ExitCode;

use apnum::{Error, Fixed, Int, Precision, Rounding, Style, Text};
use clap::{Parser, ValueEnum};

/// Arithmetic on numbers of any length.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    kind: Kind,
    operation: Operation,
    #[arg(allow_hyphen_values = true)]
    a: String,
    #[arg(allow_hyphen_values = true)]
    b: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    Int,
    /// Cut toward zero at 30 places
    Float,
}

#[derive(Clone, Copy, ValueEnum)]
enum Operation {
    Add,
    Sub,
    Mul,
    Div,
}

fn calculate(Arguments { kind, operation, a, b }: Arguments) -> Result<Text, Error> {
    if let Kind::Int = kind {
        let (a, b, mut r) = (a.parse()?, b.parse()?, Int::new());
        match operation {
            Operation::Add => r.set_sum(&a, &b),
            Operation::Sub => r.set_difference(&a, &b),
            Operation::Mul => r.set_product(&a, &b),
            Operation::Div => r.set_quotient(&a, &b, Rounding::Down),
        }?;
        return r.to_text(10, Style::default());
    }
    let (a, b, mut r, mut cut) = (a.parse()?, b.parse()?, Fixed::new(), Fixed::new());
    let precision = Precision::Places(30, Rounding::Down);
    match operation {
        Operation::Add => r.set_sum(&a, &b),
        Operation::Sub => r.set_difference(&a, &b),
        Operation::Mul => r.set_product(&a, &b, precision),
        Operation::Div => r.set_quotient(&a, &b, precision),
    }?;
    cut.set_rounded(&r, precision)?;
    cut.to_text(Style::TRIM | Style::POINT)
}

fn main() -> ExitCode {
    let outcome = calculate(Arguments::parse()).map_err(io::Error::other);
    match outcome.and_then(|text| writeln!(io::stdout(), "{}", text.as_str())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("apnum: {error}");
            ExitCode::FAILURE
        }
    }
}
