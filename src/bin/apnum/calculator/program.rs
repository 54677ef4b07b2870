//! Statements that are ready to be worked out, and the variables that they have set.

use std::collections::{BTreeSet, HashMap};

use apnum::{Error, Fixed, Int, ParseError, Rounding, Syntax};

use super::fraction::Fraction;
use super::syntax::{Fault, Statement, Step};
use super::value::{Arithmetic, Value};
use super::{Stop, functions};

enum Instruction {
    Push(Value),
    /// By its place among the definitions.
    Variable(usize),
    Call(&'static str, usize),
}

/// Each instruction has its place in the line.
pub struct Program(Vec<(usize, Instruction)>);

/// A value, and how it was found.
#[derive(Clone)]
pub struct Found {
    pub value: Value,
    pub digits: u64,
    pub strain: Strain,
}

pub struct Stopped {
    /// In the line.
    pub at: usize,
    pub why: Stop,
    pub strain: Strain,
}

/// What bears on how many digits are worth a try.
#[derive(Clone, Copy, Default)]
pub struct Strain {
    /// The furthest from the point that the first digit of any value on the way was.
    pub reach: u64,
    /// Whether there was a function whose time grows as the square of the digits.
    pub is_slow: bool,
}

/// A variable stands for its whole expression, which is worked out again when more digits are needed.
pub struct Variables {
    nearest: Rounding,
    names: HashMap<String, usize>,
    /// Each refers only to earlier ones.
    definitions: Vec<(Program, Found)>,
}

fn number(text: &str) -> Result<Fraction, ParseError> {
    let (mut whole, mut decimal) = (Int::new(), Fixed::new());
    if whole.parse(text.as_bytes(), 0, Syntax::default()).is_ok() {
        return Ok(whole.into());
    }
    decimal.parse(text.as_bytes(), Syntax::default())?;
    Ok(Fraction::of_decimal(&decimal)?)
}

impl Program {
    /// With their places in the line.
    fn variables(&self) -> impl Iterator<Item = (usize, usize)> {
        self.0.iter().filter_map(|(at, instruction)| match instruction {
            Instruction::Variable(index) => Some((*at, *index)),
            _ => None,
        })
    }
}

impl Variables {
    pub fn new(mode: Option<Rounding>) -> Self {
        let nearest = mode
            .filter(|mode| matches!(mode, Rounding::HalfUp | Rounding::HalfDown))
            .unwrap_or(Rounding::HalfEven);
        Self { nearest, names: HashMap::new(), definitions: Vec::new() }
    }

    pub fn compile(&self, statement: &Statement) -> Result<Program, Fault> {
        if let Some(name) = statement.name.filter(|name| functions::find(name, 0).is_ok()) {
            return Err(Fault::new(statement.at, format!("'{name}' is a constant")));
        }
        if let Some("scale" | "ibase" | "obase") = statement.name {
            return Err(Fault::new(
                statement.at,
                "this is a setting of bc; use --scale, --output-base or 0x",
            ));
        }
        let call =
            |name, count| functions::find(name, count).map(|name| Instruction::Call(name, count));
        let instruction = |step| match step {
            Step::Number(text) => match number(text) {
                Ok(value) => Ok(Instruction::Push(Value::Exact(value))),
                Err(ParseError::Other(Error::TooLarge)) => {
                    Err("the exponent is too large; write a power of 10".into())
                }
                Err(ParseError::InvalidDigit { .. }) => {
                    Err("this is not a number; a product needs its *".into())
                }
                Err(error) => Err(error.to_string()),
            },
            Step::Name(name) => self
                .names
                .get(name)
                .map_or_else(|| call(name, 0), |&index| Ok(Instruction::Variable(index))),
            Step::Call(name, count) => call(name, count),
        };
        let placed =
            |&(at, step)| Ok((at, instruction(step).map_err(|message| Fault::new(at, message))?));
        statement.steps.iter().map(placed).collect::<Result<_, _>>().map(Program)
    }

    pub fn define(&mut self, name: &str, program: Program, found: Found) {
        let program = if let Value::Exact(_) = found.value { Program(Vec::new()) } else { program };
        self.names.insert(name.into(), self.definitions.len());
        self.definitions.push((program, found));
    }

    pub fn evaluate(&mut self, program: &Program, digits: u64) -> Result<Found, Stopped> {
        for (at, index) in program.variables() {
            self.refine(index, digits).map_err(|stopped| Stopped { at, ..stopped })?;
        }
        self.run(program, digits)
    }

    /// A chain of definitions may be of any length, so this does not recurse.
    fn refine(&mut self, index: usize, digits: u64) -> Result<(), Stopped> {
        let (mut stale, mut unseen) = (BTreeSet::new(), vec![index]);
        while let Some(index) = unseen.pop() {
            let (program, found) = &self.definitions[index];
            if matches!(found.value, Value::Within(_))
                && found.digits < digits
                && stale.insert(index)
            {
                unseen.extend(program.variables().map(|(_, index)| index));
            }
        }
        for index in stale {
            self.definitions[index].1 = self.run(&self.definitions[index].0, digits)?;
        }
        Ok(())
    }

    fn run(&self, program: &Program, digits: u64) -> Result<Found, Stopped> {
        let (mut stack, mut strain) = (Vec::new(), Strain::default());
        for (at, instruction) in &program.0 {
            if crate::progress::is_interrupted() {
                return Err(Stopped { at: *at, why: Error::Cancelled.into(), strain });
            }
            let value = match instruction {
                Instruction::Push(value) => value.clone(),
                Instruction::Variable(index) => {
                    let found = &self.definitions[*index].1;
                    strain.reach = strain.reach.max(found.strain.reach);
                    strain.is_slow |=
                        found.strain.is_slow && matches!(found.value, Value::Within(_));
                    found.value.clone()
                }
                Instruction::Call(name, count) => {
                    let arguments = stack.split_off(stack.len() - count);
                    strain.is_slow |= ["gamma", "lgamma", "zeta"].contains(name);
                    Arithmetic { digits, nearest: self.nearest }
                        .call(name, &arguments)
                        .map_err(|why| Stopped { at: *at, why, strain })?
                }
            };
            strain.reach = strain.reach.max(value.exponent().map_or(0, i64::unsigned_abs));
            stack.push(value);
        }
        Ok(Found { value: stack.pop().expect("a statement leaves one value"), digits, strain })
    }
}
