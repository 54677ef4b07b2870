//! The calculator's functions and constants, by name.

use apnum::Rounding::{Ceiling, Down, Floor};
use apnum::{Constant, Error, Fixed, Function, Int};

use super::Stop;
use super::range::Range;
use super::value::{Arithmetic, Outcome, Value, whole};
use crate::operations::{function_named, integer_operation, made};

/// The names of those that take no argument, one, two and three.
const NAMES: [&str; 4] = [
    "pi π e phi ln2 euler_gamma catalan",
    "neg abs sign reciprocal floor ceil trunc round sqrt cbrt exp expm1 ln log1p log2 log10 sin cos tan asin acos atan \
     atan_reciprocal sinh cosh tanh asinh acosh atanh gamma lgamma erf erfc zeta factorial isqrt not fibonacci lucas \
     primorial is_prime next_prime previous_prime is_square is_perfect_power",
    "add sub mul div rem mod pow root hypot atan2 min max cmp round round_to_multiple gcd lcm binomial multifactorial \
     mod_inverse jacobi and or xor shl shr",
    "fma mod_pow",
];

/// The name for [`Arithmetic::call`], or why there is none.
pub fn find(name: &str, count: usize) -> Result<&'static str, String> {
    let among = |count: usize| NAMES.get(count)?.split(' ').find(|&known| known == name);
    among(count).ok_or_else(|| match (0..NAMES.len()).find(|&count| among(count).is_some()) {
        Some(0) => format!("'{name}' is a constant, and a product needs its *"),
        Some(1) => format!("'{name}' takes 1 argument, in parentheses"),
        Some(wanted) => format!("'{name}' takes {wanted} arguments, in parentheses"),
        None if name == "log" => "'log' could mean several things: write ln, log2 or log10".into(),
        None => format!("unknown name '{name}'"),
    })
}

impl Arithmetic {
    pub fn call(self, name: &str, arguments: &[Value]) -> Outcome {
        match (name, arguments) {
            ("pi" | "π", []) => self.constant(Constant::Pi),
            ("e", []) => self.constant(Constant::E),
            ("phi", []) => self.constant(Constant::Phi),
            ("ln2", []) => self.constant(Constant::Ln2),
            ("euler_gamma", []) => self.constant(Constant::EulerGamma),
            ("catalan", []) => self.constant(Constant::Catalan),
            ("neg", [x]) => Ok(x.neg()),
            ("abs", [x]) => Ok(x.abs()),
            ("sign", [x]) => self.sign(x),
            ("reciprocal", [x]) => self.div(&whole(1), x),
            ("floor", [x]) => self.round(x, 0, Floor),
            ("ceil", [x]) => self.round(x, 0, Ceiling),
            ("trunc", [x]) => self.round(x, 0, Down),
            ("round", [x]) => self.round(x, 0, self.nearest),
            ("sqrt", [x]) => self.root(x, 2),
            ("cbrt", [x]) => self.root(x, 3),
            ("isqrt", [x]) => of_integers("sqrt", std::slice::from_ref(x)),
            ("atan_reciprocal", [x]) => self.function(Function::Atan, &self.div(&whole(1), x)?),
            ("factorial", [x]) => self.factorial(x),
            ("add", [a, b]) => self.add(a, b),
            ("sub", [a, b]) => self.sub(a, b),
            ("mul", [a, b]) => self.mul(a, b),
            ("div", [a, b]) => self.div(a, b),
            ("rem", [Value::Exact(a), Value::Exact(b)]) if a.is_whole() && b.is_whole() => {
                of_integers(name, arguments)
            }
            ("rem", [a, b]) => self.sub(a, &self.round_to_multiple(a, b, Down)?),
            ("mod", [a, b]) => self.sub(a, &self.round_to_multiple(a, &b.abs(), Floor)?),
            ("pow", [a, b]) => self.pow(a, b),
            ("root", [x, degree]) => {
                self.root(x, degree.to_int()?.to_u64().or(Err(Error::Domain))?)
            }
            ("hypot", [a, b]) => {
                self.root(&self.add(&self.pow(a, &whole(2))?, &self.pow(b, &whole(2))?)?, 2)
            }
            ("atan2", [y, x]) => self.angle(y, x),
            ("min", [a, b]) => Ok(self.max(&a.neg(), &b.neg())?.neg()),
            ("max", [a, b]) => self.max(a, b),
            ("cmp", [a, b]) => self.sign(&self.sub(a, b)?),
            ("round", [x, places]) => self.round(x, places.to_int()?.to_i64()?, self.nearest),
            ("round_to_multiple", [x, step]) => self.round_to_multiple(x, step, self.nearest),
            ("fma", [a, b, c]) => self.add(&self.mul(a, b)?, c),
            _ => match (function_named(name), arguments) {
                (Some(function), [x]) => self.function(function, x),
                _ => of_integers(name, arguments),
            },
        }
    }

    fn constant(self, constant: Constant) -> Outcome {
        Value::of_range(Range::around(self.digits, |r, to| r.set_constant(constant, to))?)
    }

    fn function(self, function: Function, x: &Value) -> Outcome {
        let (range, digits) = (self.range(x)?, self.digits);
        Value::of_range(match function {
            _ if range.is_point() => range.at_ends(function, digits)?,
            Function::Sin | Function::Cos => range.wave(function, digits)?,
            Function::Tan => {
                let (sine, cosine) =
                    (self.function(Function::Sin, x)?, self.function(Function::Cos, x)?);
                return self.div(&sine, &cosine).map_err(Stop::near_a_pole);
            }
            Function::Cosh => range.abs().at_ends(function, digits)?,
            Function::Gamma | Function::Lgamma => range.gamma(function, digits)?,
            // It falls from -2.7 to its pole at 1, and from there on.
            Function::Zeta if range.low <= 1.into() && range.high >= 1.into() => {
                return Err(Stop::Undecided("the argument is clear of a pole"));
            }
            Function::Zeta if range.low < (-2).into() => return self.reflected_zeta(x),
            _ => range.at_ends(function, digits)?,
        })
    }

    /// `ζ(s) = (2π)^s / π · sin(πs / 2) · Γ(1 − s) · ζ(1 − s)`, for `s` below 1.
    fn reflected_zeta(self, s: &Value) -> Outcome {
        let (pi, mirrored) = (self.constant(Constant::Pi)?, self.sub(&whole(1), s)?);
        let factors = [
            self.function(Function::Sin, &self.div(&self.mul(&pi, s)?, &whole(2))?)?,
            self.function(Function::Gamma, &mirrored)?,
            self.function(Function::Zeta, &mirrored)?,
        ];
        let power = self.div(&self.pow(&self.mul(&whole(2), &pi)?, s)?, &pi)?;
        factors.iter().try_fold(power, |product, factor| self.mul(&product, factor))
    }

    /// Of the point `(x, y)`.
    fn angle(self, y: &Value, x: &Value) -> Outcome {
        let (rise, run) = (self.range(y)?, self.range(x)?);
        let is_off_the_cut = rise.is_point() || rise.is_clear_of_zero() || run.is_positive();
        if !is_off_the_cut || !(rise.is_clear_of_zero() || run.is_clear_of_zero() || run.is_point())
        {
            return Err(Stop::Undecided("the point is on the axis where the angle jumps"));
        }
        // The angle of a rectangle that is clear of that is widest at its corners.
        Value::of_range(rise.at_corners(&run, self.digits, Fixed::set_atan2)?)
    }

    fn factorial(self, x: &Value) -> Outcome {
        let count = x.to_int()?;
        if count.is_negative()
            || self.affords(count.to_f64().unwrap_or(f64::MAX) * count.bit_length() as f64, true)
        {
            return of_integers("factorial", std::slice::from_ref(x));
        }
        self.function(Function::Gamma, &whole(count + 1))
    }
}

fn of_integers(name: &str, arguments: &[Value]) -> Outcome {
    let operands = arguments.iter().map(Value::to_int).collect::<Result<Vec<Int>, _>>()?;
    let (_, apply) = integer_operation(&name.replace('_', "-")).ok_or(Error::Internal)?;
    Ok(whole(made(|r| apply(r, &operands, None))?))
}
