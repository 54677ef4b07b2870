//! From a line to statements, each a list of steps in postfix order.

/// Of parentheses, signs and powers within each other. Only they make the parser recurse.
pub const MOST_DEPTH: usize = 200;
pub const MOST_BYTES: usize = 10_000_000;

/// What is wrong, at a byte of the line.
#[derive(Debug)]
pub struct Fault {
    pub at: usize,
    pub message: String,
}

impl Fault {
    pub fn new(at: usize, message: impl Into<String>) -> Self {
        Self { at, message: message.into() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step<'a> {
    Number(&'a str),
    Name(&'a str),
    /// A function of the last so many values. An operator goes by its function's name.
    Call(&'a str, usize),
}

#[derive(Debug)]
pub struct Statement<'a> {
    pub at: usize,
    /// The variable that it sets.
    pub name: Option<&'a str>,
    /// Each with its place in the line.
    pub steps: Vec<(usize, Step<'a>)>,
}

struct Parser<'a> {
    line: &'a str,
    /// Never at white space.
    at: usize,
    depth: usize,
    steps: Vec<(usize, Step<'a>)>,
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.line[self.at..]
    }

    fn advance(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest().split_at(bytes);
        self.at = self.line.len() - rest.trim_start().len();
        taken
    }

    fn take(&mut self, choices: &str) -> bool {
        let next = self.rest().chars().next().filter(|&next| choices.contains(next));
        next.map(|next| self.advance(next.len_utf8())).is_some()
    }

    fn take_name(&mut self) -> Option<&'a str> {
        let rest = self.rest();
        let end = rest.find(|next| !is_in_name(next)).unwrap_or(rest.len());
        rest.starts_with(|first: char| first.is_alphabetic() || first == '_')
            .then(|| self.advance(end))
    }

    /// Letters that follow the digits are taken too, so that `2pi` is one bad number.
    fn take_number(&mut self) -> Option<&'a str> {
        let (rest, mut previous) = (self.rest(), ' ');
        let is_hexadecimal = rest.starts_with("0x") || rest.starts_with("0X");
        let ends_it = |next: char| {
            let signs_exponent = "+-".contains(next) && "eE".contains(previous) && !is_hexadecimal;
            previous = next;
            !(is_in_name(next) || next == '.' || signs_exponent)
        };
        let starts_it = |first: char| first.is_ascii_digit() || first == '.';
        rest.starts_with(starts_it).then(|| self.advance(rest.find(ends_it).unwrap_or(rest.len())))
    }

    fn expected(&self, what: &str) -> Fault {
        let found = self.rest().chars().next().map_or("the end".into(), |next| format!("{next:?}"));
        Fault::new(self.at, format!("expected {what}, but found {found}"))
    }

    /// Operands with operators between them, which bind to the left.
    fn chain(
        &mut self,
        operators: &[(&str, &'static str)],
        operand: fn(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        operand(self)?;
        loop {
            let at = self.at;
            let Some(&(_, name)) = operators.iter().find(|(signs, _)| self.take(signs)) else {
                return Ok(());
            };
            // As in `200 * 10% - 5`.
            let clings_to_the_left = !self.line[..at].ends_with(' ');
            if name == "rem" && clings_to_the_left && self.rest().starts_with(['+', '-', '−']) {
                return Err(Fault::new(
                    at,
                    "% gives a remainder; write /100 for a percentage, or put the divisor in parentheses",
                ));
            }
            operand(self)?;
            self.steps.push((at, Step::Call(name, 2)));
        }
    }

    fn sum(&mut self) -> Result<(), Fault> {
        self.chain(&[("+", "add"), ("-−", "sub")], Self::product)
    }

    fn product(&mut self) -> Result<(), Fault> {
        self.chain(&[("*×", "mul"), ("/÷", "div"), ("%", "rem")], Self::signed)
    }

    fn signed(&mut self) -> Result<(), Fault> {
        let at = self.at;
        self.depth += 1;
        if self.depth > MOST_DEPTH + 1 {
            return Err(Fault::new(at, format!("this is nested more than {MOST_DEPTH} deep")));
        }
        if self.take("-−") {
            self.signed()?;
            self.steps.push((at, Step::Call("neg", 1)));
        } else if self.take("+") {
            self.signed()?;
        } else {
            self.power()?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn power(&mut self) -> Result<(), Fault> {
        self.operand()?;
        let at = self.at;
        if self.take("!") {
            self.steps.push((at, Step::Call("factorial", 1)));
        }
        let at = self.at;
        if self.rest().starts_with('!') {
            return Err(Fault::new(at, "write (n!)! or multifactorial(n, 2)"));
        }
        if self.rest().starts_with("**") {
            return Err(Fault::new(at, "a power is written with ^"));
        }
        if self.take("^") {
            self.signed()?;
            self.steps.push((at, Step::Call("pow", 2)));
        }
        Ok(())
    }

    fn operand(&mut self) -> Result<(), Fault> {
        let at = self.at;
        let step = if let Some(number) = self.take_number() {
            Step::Number(number)
        } else if let Some(name) = self.take_name() {
            if self.take("(") { Step::Call(name, self.arguments()?) } else { Step::Name(name) }
        } else if self.take("(") {
            self.sum()?;
            return self.close();
        } else {
            return Err(self.expected("a number, a name or '('"));
        };
        self.steps.push((at, step));
        Ok(())
    }

    fn arguments(&mut self) -> Result<usize, Fault> {
        let mut count = 0;
        while count == 0 || self.take(",") {
            self.sum()?;
            count += 1;
        }
        self.close().map(|()| count)
    }

    fn close(&mut self) -> Result<(), Fault> {
        if self.take(")") { Ok(()) } else { Err(self.expected("an operator or ')'")) }
    }

    fn statement(&mut self) -> Result<Statement<'a>, Fault> {
        let at = self.at;
        let name = self.take_name().filter(|_| self.take("="));
        if name.is_none() {
            self.at = at;
        }
        self.sum()?;
        if !self.rest().is_empty() && !self.take(";") {
            return Err(self.expected("an operator"));
        }
        Ok(Statement { at, name, steps: std::mem::take(&mut self.steps) })
    }
}

/// Semicolons part statements, and `#` starts a comment.
pub fn parse(line: &str) -> Result<Vec<Statement<'_>>, Fault> {
    if line.len() > MOST_BYTES {
        return Err(Fault::new(0, format!("the line has more than {MOST_BYTES} bytes")));
    }
    let line = line.split('#').next().unwrap_or_default().trim_end();
    let (mut parser, mut statements) =
        (Parser { line, at: 0, depth: 0, steps: Vec::new() }, Vec::new());
    parser.advance(0);
    while !parser.rest().is_empty() {
        statements.push(parser.statement()?);
    }
    Ok(statements)
}
