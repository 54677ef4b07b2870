//! Each operation by its name.

use apnum::{Constant, Error, Fixed, Function, Int, Precision, Rounding, Style, Text};

use crate::Failure;
use crate::arguments::{Arguments, Kind, Output};
use crate::operand::{self, Number};

const DEFAULT_PLACES: i64 = 30;

pub enum Answer {
    Int(Int),
    Fixed(Fixed, Style),
}

impl Answer {
    pub fn to_text(&self, output: &Output) -> Result<Text, Error> {
        match self {
            Self::Int(value) => value.to_text(output.output_base.unwrap_or(10), output.style()),
            Self::Fixed(value, style) => value.to_text(*style | output.style()),
        }
    }
}

/// How many operands an operation takes, and what it does with them.
type Operation<T, How> = (usize, Box<dyn Fn(&mut T, &[T], How) -> Result<(), Error>>);

fn takes<T, How>(
    count: usize,
    apply: impl Fn(&mut T, &[T], How) -> Result<(), Error> + 'static,
) -> Option<Operation<T, How>> {
    Some((count, Box::new(apply)))
}

/// An operand that counts something. One beyond 2^64 gives the same result or error as 2^64 does,
/// given its parity.
fn count(x: &Int) -> Result<u64, Error> {
    if *x < Int::new() {
        return Err(Error::Domain);
    }
    let mut parity = Int::new();
    parity.set_and(x, &1.into())?;
    x.to_u64().or(Ok(u64::MAX - 1 + parity.to_u64()?))
}

fn integer_operation(name: &str) -> Option<Operation<Int, Rounding>> {
    fn set(r: &mut Int, value: i64) -> Result<(), Error> {
        *r = value.into();
        Ok(())
    }
    const ZERO: Int = Int::new();
    match name {
        "print" => takes(1, |r: &mut Int, x, _| r.set_sum(&ZERO, &x[0])),
        "neg" => takes(1, |r: &mut Int, x, _| r.set_difference(&ZERO, &x[0])),
        "abs" => takes(1, |r: &mut Int, x, _| r.set_gcd(&ZERO, &x[0])),
        "not" => takes(1, |r: &mut Int, x, _| r.set_xor(&(-1).into(), &x[0])),
        "sqrt" => takes(1, |r: &mut Int, x, _| r.set_root(&x[0], 2)),
        "factorial" => takes(1, |r: &mut Int, x, _| r.set_factorial(count(&x[0])?)),
        "fibonacci" => takes(1, |r: &mut Int, x, _| r.set_fibonacci(count(&x[0])?)),
        "is-prime" => takes(1, |r: &mut Int, x, _| set(r, x[0].is_probable_prime()?.into())),
        "next-prime" => takes(1, |r: &mut Int, x, _| r.set_next_prime(&x[0])),
        "add" => takes(2, |r: &mut Int, x, _| r.set_sum(&x[0], &x[1])),
        "sub" => takes(2, |r: &mut Int, x, _| r.set_difference(&x[0], &x[1])),
        "mul" => takes(2, |r: &mut Int, x, _| r.set_product(&x[0], &x[1])),
        "div" => takes(2, |r: &mut Int, x, mode| r.set_quotient(&x[0], &x[1], mode)),
        "rem" => takes(2, |r: &mut Int, x, mode| r.set_remainder(&x[0], &x[1], mode)),
        "mod" => takes(2, |r: &mut Int, x, _| r.set_modulo(&x[0], &x[1])),
        "cmp" => takes(2, |r: &mut Int, x, _| set(r, x[0].cmp(&x[1]) as i64)),
        "pow" => takes(2, |r: &mut Int, x, _| r.set_power(&x[0], count(&x[1])?)),
        "root" => takes(2, |r: &mut Int, x, _| r.set_root(&x[0], count(&x[1])?)),
        "gcd" => takes(2, |r: &mut Int, x, _| r.set_gcd(&x[0], &x[1])),
        "lcm" => takes(2, |r: &mut Int, x, _| r.set_lcm(&x[0], &x[1])),
        "mod-inverse" => takes(2, |r: &mut Int, x, _| r.set_mod_inverse(&x[0], &x[1])),
        "binomial" => takes(2, |r: &mut Int, x, _| r.set_binomial(x[0].to_u64()?, count(&x[1])?)),
        "and" => takes(2, |r: &mut Int, x, _| r.set_and(&x[0], &x[1])),
        "or" => takes(2, |r: &mut Int, x, _| r.set_or(&x[0], &x[1])),
        "xor" => takes(2, |r: &mut Int, x, _| r.set_xor(&x[0], &x[1])),
        "shl" => takes(2, |r: &mut Int, x, _| r.set_shifted_left(&x[0], count(&x[1])?)),
        "shr" => takes(2, |r: &mut Int, x, _| r.set_shifted_right(&x[0], count(&x[1])?)),
        "mod-pow" => takes(3, |r: &mut Int, x, _| r.set_mod_power(&x[0], &x[1], &x[2])),
        _ => None,
    }
}

fn float_operation(name: &str) -> Option<Operation<Fixed, Precision>> {
    let function = |function: Function| {
        takes(1, move |r: &mut Fixed, x, to| r.set_function(function, &x[0], to))
    };
    const ZERO: Fixed = Fixed::new();
    match name {
        "round" => takes(1, |r: &mut Fixed, x, to| r.set_rounded(&x[0], to)),
        "neg" => takes(1, |r: &mut Fixed, x, _| r.set_difference(&ZERO, &x[0])),
        "abs" => takes(1, |r: &mut Fixed, x, to| {
            r.set_product(&x[0], &(x[0].compare(&ZERO)? as i64).into(), to)
        }),
        "reciprocal" => takes(1, |r: &mut Fixed, x, to| r.set_quotient(&1.into(), &x[0], to)),
        "sqrt" => function(Function::Sqrt),
        "exp" => function(Function::Exp),
        "ln" => function(Function::Ln),
        "log2" => function(Function::Log2),
        "log10" => function(Function::Log10),
        "sin" => function(Function::Sin),
        "cos" => function(Function::Cos),
        "tan" => function(Function::Tan),
        "asin" => function(Function::Asin),
        "acos" => function(Function::Acos),
        "atan" => function(Function::Atan),
        "sinh" => function(Function::Sinh),
        "cosh" => function(Function::Cosh),
        "tanh" => function(Function::Tanh),
        "add" => takes(2, |r: &mut Fixed, x, _| r.set_sum(&x[0], &x[1])),
        "sub" => takes(2, |r: &mut Fixed, x, _| r.set_difference(&x[0], &x[1])),
        "mul" => takes(2, |r: &mut Fixed, x, to| r.set_product(&x[0], &x[1], to)),
        "div" => takes(2, |r: &mut Fixed, x, to| r.set_quotient(&x[0], &x[1], to)),
        "rem" => takes(2, |r: &mut Fixed, x, _| r.set_remainder(&x[0], &x[1])),
        "pow" => takes(2, |r: &mut Fixed, x, to| r.set_power(&x[0], &x[1], to)),
        "atan2" => takes(2, |r: &mut Fixed, x, to| r.set_atan2(&x[0], &x[1], to)),
        _ => None,
    }
}

fn usage<T>(message: String) -> Result<T, Failure> {
    Err(Failure::Usage(message))
}

/// Reads exactly `count` operands.
fn operands<T: Number>(arguments: &Arguments, count: usize) -> Result<Vec<T>, Failure> {
    let words = arguments.operands();
    if let Some(option) =
        words.iter().find(|word| word.starts_with("--") && word.contains(char::is_alphabetic))
    {
        return usage(format!("unknown option '{option}'"));
    }
    if words.len() != count {
        return usage(format!(
            "'{}' takes {count} operand(s), not {}",
            arguments.operation,
            words.len()
        ));
    }
    if words.iter().filter(|&&word| word == "-").count() > 1 {
        return usage("only one operand can come from standard input".into());
    }
    words.iter().map(|word| operand::read(word, &arguments.input)).collect()
}

fn apply<T: Number, How>(
    arguments: &Arguments,
    operation: Option<Operation<T, How>>,
    how: How,
) -> Result<T, Failure> {
    let Some((count, apply)) = operation else {
        return usage(format!("unknown operation '{}'", arguments.operation));
    };
    let mut result = T::default();
    apply(&mut result, &operands(arguments, count)?, how)?;
    Ok(result)
}

fn float(arguments: &Arguments) -> Result<Answer, Failure> {
    if arguments.operation == "cmp" {
        let x: Vec<Fixed> = operands(arguments, 2)?;
        return Ok(Answer::Int((x[0].compare(&x[1])? as i64).into()));
    }
    let precision =
        Precision::Places(arguments.scale.unwrap_or(DEFAULT_PLACES), arguments.round.into());
    // Sums are exact, and the rest are already at the scale, so this is the only rounding.
    let mut rounded = Fixed::new();
    rounded.set_rounded(
        &apply(arguments, float_operation(&arguments.operation), precision)?,
        precision,
    )?;
    Ok(Answer::Fixed(
        rounded,
        if arguments.scale.is_some() { Style::default() } else { Style::TRIM | Style::POINT },
    ))
}

fn constant(arguments: &Arguments, constant: Constant) -> Result<Answer, Failure> {
    let (Ok(places), []) = (arguments.operation.parse::<u64>(), &arguments.operands()[..]) else {
        return usage("a constant takes one argument: its number of places".into());
    };
    let mut value = Fixed::new();
    value.set_constant(
        constant,
        Precision::Places(places.try_into().unwrap_or(i64::MAX), arguments.round.into()),
    )?;
    Ok(Answer::Fixed(value, Style::default()))
}

pub fn evaluate(arguments: &Arguments) -> Result<Answer, Failure> {
    if arguments.scale.is_some() && arguments.kind != Kind::Float {
        return usage("--scale is for 'float' only".into());
    }
    if arguments.input.input_base.or(arguments.output.output_base).is_some()
        && arguments.kind != Kind::Int
    {
        return usage("--input-base and --output-base are for 'int' only".into());
    }
    match arguments.kind {
        Kind::Int => {
            apply(arguments, integer_operation(&arguments.operation), arguments.round.into())
                .map(Answer::Int)
        }
        Kind::Float => float(arguments),
        Kind::Pi => constant(arguments, Constant::Pi),
        Kind::E => constant(arguments, Constant::E),
        Kind::Phi => constant(arguments, Constant::Phi),
        Kind::Ln2 => constant(arguments, Constant::Ln2),
    }
}
