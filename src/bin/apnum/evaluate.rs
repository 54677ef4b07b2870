//! From the command line to an answer.

use apnum::{Constant, Error, Fixed, Int, Precision, Rounding, Style};

use crate::answer::Answer;
use crate::arguments::{self, Arguments, Kind};
use crate::operand::{self, Number};
use crate::operations::{
    EXACT_FLOAT_OPERATIONS, Operation, ROUNDED_INTEGER_OPERATIONS, float_operation,
    integer_operation, made, or_down,
};
use crate::source::Source;
use crate::{Failure, columns, complain, precision};

fn usage<T>(message: impl Into<String>) -> Result<T, Failure> {
    Err(Failure::Usage(message.into()))
}

/// Only a warning, as the result is right, and a script may pass one set of options to every call.
fn warn_if_given(is_given: bool, option: &str, subject: &str) {
    if is_given {
        complain(&format!("warning: {option} has no effect on {subject}"));
    }
}

/// The words after the operation, of which at most `most` are expected. A hyphen may start a number,
/// so the parser of the command line has let unknown options through.
fn words(arguments: &Arguments, most: usize) -> Result<Vec<&str>, Failure> {
    let (words, base) = (arguments.operands(), arguments.input.input_base.unwrap_or(10));
    let is_option = |word: &&str| {
        let Some(name) = word.strip_prefix('-') else { return false };
        let is_number = name.chars().all(|character| character.is_digit(base));
        let has_letter = name.starts_with(|first: char| first.is_ascii_alphabetic());
        name.starts_with('-') && name.contains(char::is_alphabetic)
            || has_letter && !is_number && (name.len() == 1 || words.len() > most)
    };
    match words.iter().copied().find(is_option) {
        Some(option) => usage(format!("unknown option '{option}'")),
        None => Ok(words),
    }
}

/// Reads exactly `count` operands.
fn operands<T: Number>(arguments: &Arguments, name: &str, count: usize) -> Result<Vec<T>, Failure> {
    let words = words(arguments, count)?;
    if words.len() != count {
        return usage(format!("'{name}' takes {count} operand(s), not {}", words.len()));
    }
    if words.iter().filter(|&&word| word == "-").count() > 1 {
        return usage("only one operand can come from standard input");
    }
    words.iter().map(|word| operand::read(word, &arguments.input)).collect()
}

/// Reads the operands once, for a result that may be computed more often.
fn bind<T: Number, How>(
    arguments: &Arguments,
    name: &str,
    operation: Option<Operation<T, How>>,
) -> Result<impl Fn(How) -> Result<T, Error> + use<T, How>, Failure> {
    let Some((count, apply)) = operation else {
        return usage(format!("unknown operation '{name}'"));
    };
    let operands = operands(arguments, name, count)?;
    Ok(move |how| made(|result| apply(result, &operands, how)))
}

fn fold<T: Number + From<i32>>(
    arguments: &Arguments,
    identity: i32,
    combine: impl Fn(&mut T, &T, &T) -> Result<(), Error>,
) -> Result<T, Failure> {
    let input = &arguments.input;
    let source = match words(arguments, 1)?[..] {
        [] => Source::standard_input(input),
        [word] => Source::named_by(word, input)?.map_or_else(|| Source::file(word, input), Ok)?,
        _ => return usage("'sum' and 'product' take one file"),
    };
    let total = columns::fold(source, input, identity.into(), combine)?;
    warn_if_given(
        arguments.input.wrapped,
        "--wrapped",
        "'sum' and 'product', which never join cells",
    );
    Ok(total)
}

fn integer(arguments: &Arguments, name: &str) -> Result<Answer, Failure> {
    let value = match name {
        "sum" => fold(arguments, 0, Int::set_sum),
        "product" => fold(arguments, 1, Int::set_product),
        _ => Ok(bind(arguments, name, integer_operation(name))?(arguments.rounding())?),
    }?;
    let is_idle = arguments.round.is_some() && !ROUNDED_INTEGER_OPERATIONS.contains(&name);
    warn_if_given(is_idle, "--round", &format!("'int {name}'"));
    Ok(Answer::Int(value))
}

fn comparison(arguments: &Arguments) -> Result<Answer, Failure> {
    let x: Vec<Fixed> = operands(arguments, "cmp", 2)?;
    for (is_given, option) in [
        (arguments.scale.is_some(), "--scale"),
        (arguments.digits.is_some(), "--digits"),
        (arguments.round.is_some(), "--round"),
    ] {
        warn_if_given(is_given, option, "'float cmp', which is exact");
    }
    Ok(Answer::Int((x[0].compare(&x[1])? as i64).into()))
}

fn multiple(arguments: &Arguments) -> Result<Answer, Failure> {
    let (x, mut result) = (operands::<Fixed>(arguments, "round-to-multiple", 2)?, Fixed::new());
    if arguments.scale.is_some() || arguments.digits.is_some() {
        return usage(
            "'round-to-multiple' has the places of its step, and takes no --scale or --digits",
        );
    }
    result.set_rounded_to_multiple(
        &x[0],
        &x[1],
        arguments.rounding().unwrap_or(Rounding::HalfEven),
    )?;
    Ok(Answer::Fixed(result, Style::default()))
}

/// A float operation that has its operands.
type Computation = Box<dyn Fn(Precision) -> Result<Fixed, Error>>;

fn computation(set: impl Fn(&mut Fixed, Precision) -> Result<(), Error> + 'static) -> Computation {
    Box::new(move |precision| made(|result| set(result, precision)))
}

fn root(arguments: &Arguments) -> Result<Computation, Failure> {
    let x: Vec<Fixed> = operands(arguments, "root", 2)?;
    let Ok(degree @ 1..) = u64::try_from(&x[1]) else {
        return Err(Failure::Work("the degree must be a whole number from 1 to 2^64 - 1".into()));
    };
    Ok(computation(move |r, to| r.set_root(&x[0], degree, to)))
}

fn float(arguments: &Arguments, name: &str) -> Result<Answer, Failure> {
    let rounded = |total: Fixed| computation(move |r, to| r.set_rounded(&total, to));
    let compute = match name {
        "cmp" => return comparison(arguments),
        "round-to-multiple" => return multiple(arguments),
        "root" => root(arguments)?,
        "sum" => rounded(fold(arguments, 0, Fixed::set_sum)?),
        "product" => rounded(fold(arguments, 1, |r: &mut Fixed, a, b| {
            r.set_product(a, b, Precision::Exact)
        })?),
        _ => Box::new(bind(arguments, name, float_operation(name))?),
    };
    let usual_mode = if name == "round" { Rounding::HalfEven } else { Rounding::Down };
    let mode = arguments.rounding().unwrap_or(usual_mode);
    let (in_full, trimmed) = (Style::default(), Style::TRIM | Style::POINT);
    Ok(match (arguments.digits, arguments.scale) {
        (Some(count), _) => Answer::Fixed(compute(Precision::Digits(count, mode))?, in_full),
        (_, Some(places)) => Answer::Fixed(compute(Precision::Places(places, mode))?, in_full),
        _ if name == "round" => Answer::Fixed(compute(Precision::Places(0, mode))?, trimmed),
        _ if EXACT_FLOAT_OPERATIONS.contains(&name) => {
            let subject = format!("'float {name}' without --scale or --digits");
            warn_if_given(arguments.round.is_some(), "--round", &subject);
            Answer::Fixed(compute(Precision::Exact)?, trimmed)
        }
        _ => Answer::Fixed(precision::with_enough_digits(compute, mode)?, trimmed),
    })
}

fn constant(arguments: &Arguments, constant: Constant) -> Result<Answer, Failure> {
    let mode = or_down(arguments.rounding());
    let places = arguments.operation.as_deref().map(arguments::whole::<u64>);
    let precision = match (places, arguments.digits, &words(arguments, 0)?[..]) {
        (Some(Ok(places)), None, []) => {
            Precision::Places(places.try_into().unwrap_or(i64::MAX), mode)
        }
        (None, Some(count), []) => Precision::Digits(count, mode),
        _ => {
            return usage(
                "a constant takes either its number of places, as in 'apnum pi 50', or --digits",
            );
        }
    };
    for (option, _, is_given) in arguments.input.flags() {
        warn_if_given(is_given, option, "a constant, which has no operands");
    }
    let mut value = Fixed::new();
    value.set_constant(constant, precision)?;
    Ok(Answer::Fixed(value, Style::default()))
}

pub fn evaluate(kind: Kind, arguments: &Arguments) -> Result<Answer, Failure> {
    if arguments.scale.is_some() && kind != Kind::Float {
        return usage("--scale is for 'float' and expressions only");
    }
    if arguments.digits.is_some() && kind == Kind::Int {
        return usage("--digits is not for 'int'");
    }
    if arguments.input.input_base.or(arguments.output.output_base).is_some() && kind != Kind::Int {
        return usage("--input-base and --output-base are for integers only");
    }
    match (kind, &arguments.operation) {
        (Kind::Int, Some(name)) => integer(arguments, name),
        (Kind::Float, Some(name)) => float(arguments, name),
        (Kind::Pi, _) => constant(arguments, Constant::Pi),
        (Kind::E, _) => constant(arguments, Constant::E),
        (Kind::Phi, _) => constant(arguments, Constant::Phi),
        (Kind::Ln2, _) => constant(arguments, Constant::Ln2),
        (Kind::EulerGamma, _) => constant(arguments, Constant::EulerGamma),
        (Kind::Catalan, _) => constant(arguments, Constant::Catalan),
        (Kind::Int | Kind::Float | Kind::Help, _) => usage("an operation is missing"),
    }
}
