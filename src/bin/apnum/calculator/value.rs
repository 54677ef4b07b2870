//! A real number, as an exact fraction for as long as it is one, and otherwise as a range.

use apnum::{Error, Fixed, Int, Precision, Rounding};

use super::Stop;
use super::fraction::Fraction;
use super::range::Range;

#[derive(Clone)]
pub enum Value {
    Exact(Fraction),
    Within(Range),
}

use Value::{Exact, Within};

pub type Outcome = Result<Value, Stop>;

pub fn whole(value: impl Into<Int>) -> Value {
    Exact(value.into().into())
}

impl Value {
    /// A single point is exact, unless its zeros would cost too much.
    pub fn of_range(range: Range) -> Outcome {
        let is_near = range.low.exponent().map_or(true, |exponent| exponent.abs() <= 100_000);
        Ok(if is_near && range.is_point() {
            Exact(Fraction::of_decimal(&range.low)?)
        } else {
            Within(range)
        })
    }

    pub fn neg(&self) -> Self {
        match self {
            Exact(x) => Exact(Fraction { top: -&x.top, bottom: x.bottom.clone() }),
            Within(x) => Within(x.neg()),
        }
    }

    pub fn abs(&self) -> Self {
        match self {
            Exact(x) => Exact(Fraction { top: x.top.abs(), bottom: x.bottom.clone() }),
            Within(x) => Within(x.abs()),
        }
    }

    /// About the place of its first digit, or `None` if it may be zero.
    pub fn exponent(&self) -> Option<i64> {
        match self {
            Exact(x) if x.top.is_zero() => None,
            Exact(x) => Some(
                ((x.top.bit_length() as f64 - x.bottom.bit_length() as f64)
                    * std::f64::consts::LOG10_2) as i64,
            ),
            Within(x) => x.abs().low.exponent().ok(),
        }
    }

    pub fn to_int(&self) -> Result<Int, Stop> {
        match self {
            Exact(x) if x.is_whole() => Ok(x.top.clone()),
            Within(x) if x.is_point() && x.has_whole_number() => Ok(Int::try_from(&x.low)?),
            Within(x) if x.has_whole_number() => Err(Stop::Undecided("this is a whole number")),
            _ => Err(Stop::Refused("this takes only whole numbers".into())),
        }
    }
}

/// Arithmetic whose ranges have so many digits.
#[derive(Clone, Copy)]
pub struct Arithmetic {
    pub digits: u64,
    /// For `round` and `round_to_multiple`.
    pub nearest: Rounding,
}

impl Arithmetic {
    /// Whether a result of so many bits is worth having exactly. A fraction pays for a gcd at every step.
    pub fn affords(self, bits: f64, is_whole: bool) -> bool {
        bits <= f64::max(if is_whole { 1e8 } else { 4e5 }, 40.0 * self.digits as f64)
    }

    fn affords_both(self, a: &Fraction, b: &Fraction) -> bool {
        self.affords((a.bits() + b.bits()) as f64, a.is_whole() && b.is_whole())
    }

    pub fn range(self, x: &Value) -> Result<Range, Error> {
        match x {
            Exact(x) if x.is_whole() => Ok(Range::point(x.top.clone().into())),
            Exact(x) => Range::around(self.digits, |r, to| x.rounded(to).map(|found| *r = found)),
            Within(x) => Ok(x.clone()),
        }
    }

    pub fn add(self, a: &Value, b: &Value) -> Outcome {
        match (a, b) {
            (Exact(a), Exact(b)) if self.affords_both(a, b) => Ok(Exact(a.add(b)?)),
            _ => Value::of_range(self.range(a)?.add(&self.range(b)?, self.digits)?),
        }
    }

    pub fn sub(self, a: &Value, b: &Value) -> Outcome {
        self.add(a, &b.neg())
    }

    pub fn mul(self, a: &Value, b: &Value) -> Outcome {
        match (a, b) {
            (Exact(a), Exact(b)) if self.affords_both(a, b) => Ok(Exact(a.mul(b)?)),
            _ => Value::of_range(self.range(a)?.at_corners(
                &self.range(b)?,
                self.digits,
                Fixed::set_product,
            )?),
        }
    }

    pub fn div(self, a: &Value, b: &Value) -> Outcome {
        match (a, b) {
            (Exact(a), Exact(b)) if self.affords_both(a, b) => Ok(Exact(a.mul(&b.reciprocal()?)?)),
            (_, Within(b)) if !b.is_clear_of_zero() => Err(Stop::Undecided("the divisor is zero")),
            _ => Value::of_range(self.range(a)?.at_corners(
                &self.range(b)?,
                self.digits,
                Fixed::set_quotient,
            )?),
        }
    }

    /// Rounding is monotonic, so the ends bound it.
    pub fn round(self, x: &Value, places: i64, mode: Rounding) -> Outcome {
        let to = Precision::Places(places, mode);
        let round = |end: &Fixed| crate::operations::made(|r: &mut Fixed| r.set_rounded(end, to));
        match x {
            Exact(x) => Ok(Exact(Fraction::of_decimal(&x.rounded(to)?)?)),
            Within(x) => Value::of_range(Range { low: round(&x.low)?, high: round(&x.high)? }),
        }
    }

    pub fn round_to_multiple(self, x: &Value, step: &Value, mode: Rounding) -> Outcome {
        self.mul(&self.round(&self.div(x, step)?, 0, mode)?, step)
    }

    pub fn sign(self, x: &Value) -> Outcome {
        let (x, sign) = (self.range(x)?, |end: &Fixed| Fixed::from(end.cmp(&Fixed::new()) as i8));
        Value::of_range(Range { low: sign(&x.low), high: sign(&x.high) })
    }

    pub fn max(self, a: &Value, b: &Value) -> Outcome {
        let excess = self.range(&self.sub(a, b)?)?;
        if !excess.low.is_negative() || !excess.neg().low.is_negative() {
            return Ok(if excess.low.is_negative() { b } else { a }.clone());
        }
        let (a, b) = (self.range(a)?, self.range(b)?);
        Value::of_range(Range { low: a.low.max(b.low), high: a.high.max(b.high) })
    }

    pub fn root(self, x: &Value, degree: u64) -> Outcome {
        if let Exact(x) = x
            && let Some(root) = x.root(degree)?
        {
            return Ok(Exact(root));
        }
        let root = |r: &mut Fixed, x: &Fixed, _: &Fixed, to| r.set_root(x, degree, to);
        Value::of_range(self.range(x)?.at_corners(
            &Range::point(Fixed::new()),
            self.digits,
            root,
        )?)
    }

    /// A negative base needs a whole exponent.
    pub fn pow(self, x: &Value, y: &Value) -> Outcome {
        if let (Exact(x), Exact(y)) = (x, y)
            && let Some(power) = self.exact_power(x, y)?
        {
            return Ok(Exact(power));
        }
        let (mut base, exponent) = (self.range(x)?, self.range(y)?);
        if exponent.is_point() && exponent.has_whole_number() {
            if exponent.low.is_negative() && !base.is_point() && !base.is_clear_of_zero() {
                return Err(Stop::Undecided("the base is zero"));
            }
            if (&exponent.low % 2u8).is_zero() {
                base = base.abs();
            }
        } else if base.high.is_negative() && !exponent.has_whole_number() {
            return Err(Error::Domain.into());
        } else if base.low.is_negative() {
            return Err(Stop::Undecided("this has a value"));
        }
        Value::of_range(base.at_corners(&exponent, self.digits, Fixed::set_power)?)
    }

    fn exact_power(self, x: &Fraction, y: &Fraction) -> Result<Option<Fraction>, Error> {
        let (Ok(count), Ok(degree)) = (y.top.abs().to_u64(), y.bottom.to_u64()) else {
            return Ok(None);
        };
        let bits = x.bits().saturating_sub(2) as f64 * count as f64 / degree as f64;
        if !self.affords(bits, x.is_whole() && !y.top.is_negative())
            || (x.top.is_negative() && degree > 1)
        {
            return Ok(None);
        }
        let Some(root) = x.root(degree)? else { return Ok(None) };
        if y.top.is_negative() { root.reciprocal()? } else { root }.pow(count).map(Some)
    }
}
