//! The command line.

use apnum::{Rounding, Style, Syntax};
use clap::{Args, Parser, ValueEnum};

const USAGE: &str = "apnum int <OPERATION> <A> [B] [C] [OPTIONS]
       apnum float <OPERATION> <A> [B] [OPTIONS]
       apnum <pi|e|phi|ln2> <PLACES> [OPTIONS]";

const DETAILS: &str = "\
Operations:
  int    A B    add sub mul div rem mod cmp pow root gcd lcm mod-inverse binomial
                and or xor shl shr
         A      print neg abs not sqrt factorial fibonacci is-prime next-prime
         A B C  mod-pow
  float  A B    add sub mul div rem cmp pow atan2
         A      round neg abs reciprocal sqrt exp ln log2 log10
                sin cos tan asin acos atan sinh cosh tanh

An operand is a number, @FILE, or - for standard input. Negative numbers need no `--`.

Examples:
  apnum int mul 123456789012345678901234567890 -42
  apnum int pow 2 64 --output-base 16
  apnum int mod-pow 2 @exponent.txt 1000000007
  apnum float div 1 3
  apnum float sqrt 2 --scale 50 --round half-even
  apnum float add 1.234,5 0,5 --grouped --decimal-comma
  apnum pi 1000000

Exit status: 0 for success, 1 for a bad number or an arithmetic error, 2 for wrong usage.";

/// Arithmetic on integers and decimals of any length, right in every digit.
#[derive(Parser)]
#[command(name = "apnum", version, override_usage = USAGE, after_help = DETAILS, arg_required_else_help = true)]
pub struct Arguments {
    #[arg(hide = true)]
    pub kind: Kind,
    /// The operation, or the places of a constant.
    #[arg(hide = true, allow_negative_numbers = true)]
    pub operation: String,
    #[arg(hide = true, allow_hyphen_values = true)]
    a: Option<String>,
    #[arg(hide = true, allow_hyphen_values = true)]
    b: Option<String>,
    #[arg(hide = true, allow_hyphen_values = true)]
    c: Option<String>,

    /// Decimal places of a float result, all of them printed [default: 30, without trailing zeros]
    #[arg(long, value_name = "PLACES", allow_negative_numbers = true)]
    pub scale: Option<i64>,
    /// How to round a float result, a constant, or an integer quotient
    #[arg(long, value_name = "MODE", default_value = "down")]
    pub round: Mode,
    /// Threads for large work; 0 is one per core
    #[arg(long, value_name = "COUNT", default_value_t = 0)]
    pub threads: u32,

    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub output: Output,
}

impl Arguments {
    pub fn operands(&self) -> Vec<&str> {
        [&self.a, &self.b, &self.c].into_iter().filter_map(Option::as_deref).collect()
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    Int,
    Float,
    Pi,
    E,
    Phi,
    Ln2,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Mode {
    Down,
    Up,
    Floor,
    Ceiling,
    HalfUp,
    HalfDown,
    HalfEven,
    #[value(name = "05up")]
    ZeroFiveUp,
    Unnecessary,
}

impl From<Mode> for Rounding {
    fn from(mode: Mode) -> Self {
        match mode {
            Mode::Down => Self::Down,
            Mode::Up => Self::Up,
            Mode::Floor => Self::Floor,
            Mode::Ceiling => Self::Ceiling,
            Mode::HalfUp => Self::HalfUp,
            Mode::HalfDown => Self::HalfDown,
            Mode::HalfEven => Self::HalfEven,
            Mode::ZeroFiveUp => Self::ZeroFiveUp,
            Mode::Unnecessary => Self::Unnecessary,
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading operands")]
pub struct Input {
    /// Accept separators between thousands: 1,234,567.5
    #[arg(long)]
    grouped: bool,
    /// Read a comma as the decimal point: 1234,5
    #[arg(long)]
    decimal_comma: bool,
    /// Join digits across spaces and lines
    #[arg(long)]
    wrapped: bool,
    /// Base of integer operands, 2 to 36 [default: 10, or as a 0x, 0o or 0b prefix says]
    #[arg(long, value_name = "BASE", value_parser = clap::value_parser!(u32).range(2..=36), conflicts_with = "grouped")]
    pub input_base: Option<u32>,
}

/// Each flag that widens the grammar.
pub const SYNTAX_FLAGS: [(&str, Syntax); 3] = [
    ("--grouped", Syntax::GROUPED),
    ("--decimal-comma", Syntax::DECIMAL_COMMA),
    ("--wrapped", Syntax::WRAPPED),
];

impl Input {
    /// Whether each of [`SYNTAX_FLAGS`] was given.
    pub fn flags(&self) -> [bool; 3] {
        [self.grouped, self.decimal_comma, self.wrapped]
    }
}

#[derive(Args)]
#[command(next_help_heading = "Writing the result")]
pub struct Output {
    /// Separate thousands
    #[arg(long)]
    output_grouped: bool,
    /// Write a comma for the decimal point
    #[arg(long)]
    output_decimal_comma: bool,
    /// Base of an integer result, 2 to 36
    #[arg(long, value_name = "BASE", value_parser = clap::value_parser!(u32).range(2..=36), conflicts_with = "output_grouped")]
    pub output_base: Option<u32>,
}

impl Output {
    pub fn style(&self) -> Style {
        let when = |given: bool, style: Style| if given { style } else { Style::default() };
        when(self.output_grouped, Style::GROUPED)
            | when(self.output_decimal_comma, Style::DECIMAL_COMMA)
    }
}
