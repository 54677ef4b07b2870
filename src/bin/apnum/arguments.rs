//! The command line.

use apnum::{Fixed, Rounding, Style, Syntax};
use clap::{Args, Parser, ValueEnum};
use encoding_rs::Encoding;

const USAGE: &str = "apnum [EXPRESSION] [OPTIONS]
       apnum int <OPERATION> <A> [B] [C] [OPTIONS]
       apnum float <OPERATION> <A> [B] [C] [OPTIONS]
       apnum <int|float> <sum|product> [FILE] [OPTIONS]
       apnum <pi|e|phi|ln2|euler-gamma|catalan> <PLACES | --digits N> [OPTIONS]";

const DETAILS: &str = "\
An expression has + - * / % ^ !, parentheses, variables (x = 2; x^x), the constants, and the
operations below as functions, with _ for -. It also has floor, ceil, trunc, sign, min, max,
cbrt and isqrt. Without one, statements are read from standard input, a line at a time.

Operations:
  int    A B    add sub mul div rem mod cmp pow root gcd lcm mod-inverse binomial
                multifactorial jacobi and or xor shl shr
         A      print neg abs not sqrt factorial fibonacci lucas primorial
                is-prime next-prime previous-prime is-square is-perfect-power
         A B C  mod-pow
         FILE   sum product
  float  A B    add sub mul div rem cmp pow root hypot atan2 round-to-multiple
         A      round neg abs reciprocal sqrt exp expm1 ln log1p log2 log10
                sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh
                gamma lgamma erf erfc zeta
         A B C  fma
         FILE   sum product

An operand is a number, @FILE, or - for standard input. Negative numbers need no `--`.
`sum` and `product` read one number a line, or a --column, from standard input if there is no FILE.

Without --scale or --digits, float add, sub, mul, fma, rem, neg, abs, sum and product are exact.
The others have 30 places, or as many more as show 20 digits. Trailing zeros are dropped.

Examples:
  apnum 'exp(pi * sqrt(163))' --scale 24
  apnum int mul 123456789012345678901234567890 -42
  apnum int pow 2 64 --output-base 16
  apnum int mod-pow 2 @exponent.txt 1000000007
  apnum float div 1 3
  apnum float sqrt 2 --scale 50 --round half-even
  apnum float exp -1000 --digits 15 --output-scientific
  apnum float sum ledger.csv --column amount --grouped --accounting --scale 2
  apnum float add 1.234,5 0,5 --grouped --decimal-comma
  apnum pi 1000000

Exit status: 0 for success, 1 for a bad number or an arithmetic error, 2 for wrong usage.";

/// Arithmetic on integers and decimals of any length, right in every digit.
#[derive(Parser)]
#[command(name = "apnum", version, override_usage = USAGE, after_help = DETAILS)]
pub struct Arguments {
    /// A `Kind`, or an expression.
    #[arg(hide = true, allow_hyphen_values = true)]
    pub first: Option<String>,
    /// The operation, or the places of a constant.
    #[arg(hide = true, allow_negative_numbers = true)]
    pub operation: Option<String>,
    #[arg(hide = true, allow_hyphen_values = true)]
    a: Option<String>,
    #[arg(hide = true, allow_hyphen_values = true)]
    b: Option<String>,
    #[arg(hide = true, allow_hyphen_values = true)]
    c: Option<String>,

    /// Decimal places of an expression or a float result, all of them printed [default: see below]
    #[arg(long, value_name = "PLACES", allow_negative_numbers = true, value_parser = whole::<i64>)]
    pub scale: Option<i64>,
    /// Significant digits of an expression, a float result or a constant, all of them printed
    #[arg(long, value_name = "N", value_parser = count_of_digits, conflicts_with = "scale")]
    pub digits: Option<u64>,
    /// How to round [default: half-even for expressions and `round`, and otherwise down]
    #[arg(long, value_name = "MODE")]
    pub round: Option<Mode>,
    /// Threads for large work; 0 is one per core
    #[arg(long, value_name = "COUNT", default_value_t = 0, value_parser = whole::<u32>)]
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

    pub fn rounding(&self) -> Option<Rounding> {
        self.round.map(Rounding::from)
    }
}

/// A whole number in any form, such as `1e6`.
pub fn whole<T: TryFrom<Fixed, Error = apnum::Error>>(text: &str) -> Result<T, &'static str> {
    match text.parse::<Fixed>().map(T::try_from) {
        Ok(Ok(value)) => Ok(value),
        Ok(Err(apnum::Error::Overflow)) => Err("it is out of range"),
        _ => Err("it is not a whole number"),
    }
}

fn count_of_digits(text: &str) -> Result<u64, &'static str> {
    Some(whole(text)?).filter(|&count| count > 0).ok_or("it must be at least 1")
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("it is not a name such as latin1, shift_jis or utf-16le")
}

fn base(text: &str) -> Result<u32, &'static str> {
    Some(whole(text)?).filter(|base| (2..=36).contains(base)).ok_or("it must be from 2 to 36")
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    Int,
    Float,
    Pi,
    E,
    Phi,
    Ln2,
    EulerGamma,
    Catalan,
    Help,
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
    /// The column of a CSV file to sum or multiply: its heading, or its number from 1
    #[arg(long, value_name = "NAME")]
    pub column: Option<String>,
    /// Count the rows that look like totals or balances too
    #[arg(long)]
    pub every_row: bool,
    /// The encoding of a file that has no byte-order mark, such as windows-1252 [default: utf-8]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// Accept separators between thousands: 1,234,567.5
    #[arg(long)]
    grouped: bool,
    /// Read a comma as the decimal point: 1234,5
    #[arg(long)]
    decimal_comma: bool,
    /// Join the digits of an operand across spaces and lines
    #[arg(long)]
    pub wrapped: bool,
    /// Read (516.90) and 516.90- as negative
    #[arg(long)]
    accounting: bool,
    /// Base of integer operands, 2 to 36 [default: 10, or as a 0x, 0o or 0b prefix says]
    #[arg(long, value_name = "BASE", value_parser = base, conflicts_with = "grouped")]
    pub input_base: Option<u32>,
}

/// A flag that widens the grammar, and whether it was given.
type Flag = (&'static str, Syntax, bool);

impl Input {
    pub fn flags(&self) -> [Flag; 4] {
        [
            ("--grouped", Syntax::GROUPED, self.grouped),
            ("--decimal-comma", Syntax::DECIMAL_COMMA, self.decimal_comma),
            ("--wrapped", Syntax::WRAPPED, self.wrapped),
            ("--accounting", Syntax::ACCOUNTING, self.accounting),
        ]
    }

    /// The flags that may apply to some text.
    pub fn usable_flags(&self, may_wrap: bool) -> impl Iterator<Item = Flag> {
        self.flags()
            .into_iter()
            .filter(move |&(_, syntax, _)| may_wrap || syntax != Syntax::WRAPPED)
    }

    pub fn syntax(&self, may_wrap: bool) -> Syntax {
        let given = self.usable_flags(may_wrap).filter(|&(.., is_given)| is_given);
        given.fold(Syntax::default(), |all, (_, syntax, _)| all | syntax)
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
    /// Write a negative result in parentheses
    #[arg(long)]
    output_accounting: bool,
    /// Write one digit before the point, and an exponent: 1.2345e+3
    #[arg(long, conflicts_with_all = ["output_grouped", "output_base"])]
    pub output_scientific: bool,
    /// Base of an integer result, 2 to 36
    #[arg(long, value_name = "BASE", value_parser = base, conflicts_with = "output_grouped")]
    pub output_base: Option<u32>,
}

impl Output {
    pub fn style(&self) -> Style {
        let when = |given: bool, style: Style| if given { style } else { Style::default() };
        when(self.output_grouped, Style::GROUPED)
            | when(self.output_decimal_comma, Style::DECIMAL_COMMA)
            | when(self.output_accounting, Style::ACCOUNTING)
            | when(self.output_scientific, Style::SCIENTIFIC)
    }
}
