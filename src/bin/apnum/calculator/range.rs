//! Intervals. Each operation rounds outward to a count of digits, so the true value is always inside.

use apnum::Rounding::{self, Ceiling, Floor};
use apnum::{Error, Fixed, Function, Precision};

use super::Stop;
use crate::operations::made;

/// What is too near zero for its digits to be held is bounded at so many places.
const UNDERFLOW_PLACES: i64 = 100_000_000;

#[derive(Clone)]
pub struct Range {
    pub low: Fixed,
    pub high: Fixed,
}

/// A rounded operation that has its operands.
pub trait Work: Fn(&mut Fixed, Precision) -> Result<(), Error> {}

impl<T: Fn(&mut Fixed, Precision) -> Result<(), Error>> Work for T {}

fn bound(digits: u64, side: Rounding, work: impl Work) -> Result<Fixed, Error> {
    match made(|r| work(r, Precision::Digits(digits, side))) {
        Err(Error::TooLarge) => {
            // This is refused again if the result is large.
            made(|r| work(r, Precision::Places(0, Rounding::Down)))
                .and_then(|whole| if whole.is_zero() { Ok(()) } else { Err(Error::TooLarge) })
                .and_then(|()| made(|r| work(r, Precision::Places(UNDERFLOW_PLACES, side))))
        }
        other => other,
    }
}

impl Range {
    pub fn point(x: Fixed) -> Self {
        Self { low: x.clone(), high: x }
    }

    /// Around one result. It is worked out only once, as it is either exact or below the next last place.
    pub fn around(digits: u64, work: impl Work) -> Result<Self, Error> {
        if let Ok(exact) = made(|r| work(r, Precision::Digits(digits, Rounding::Unnecessary))) {
            return Ok(Self::point(exact));
        }
        let low = bound(digits, Floor, &work)?;
        if low.is_zero() || low.scale() == UNDERFLOW_PLACES {
            return Ok(Self { low, high: bound(digits, Ceiling, work)? });
        }
        let last_place =
            made(|r: &mut Fixed| r.set_shifted(&1.into(), low.exponent()? + 1 - digits as i64))?;
        Ok(Self {
            high: bound(digits, Ceiling, |r, to| r.set_rounded_sum(&low, &last_place, to))?,
            low,
        })
    }

    pub fn is_point(&self) -> bool {
        self.low == self.high
    }

    pub fn is_positive(&self) -> bool {
        !self.low.is_negative() && !self.low.is_zero()
    }

    pub fn is_clear_of_zero(&self) -> bool {
        self.is_positive() || self.high.is_negative()
    }

    pub fn has_whole_number(&self) -> bool {
        self.high.round(0, Floor) >= self.low
    }

    fn ends(&self) -> impl Iterator<Item = &Fixed> {
        [&self.low, &self.high].into_iter().take(if self.is_point() { 1 } else { 2 })
    }

    /// At least `high − low`.
    pub fn width(&self) -> Result<Fixed, Error> {
        bound(5, Ceiling, |r, to| r.set_rounded_difference(&self.high, &self.low, to))
    }

    pub fn hull(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn neg(&self) -> Self {
        Self { low: -&self.high, high: -&self.low }
    }

    pub fn abs(&self) -> Self {
        let (low, high) = (self.low.clone().max(-&self.high), self.high.clone().max(-&self.low));
        Self { low: low.max(Fixed::new()), high }
    }

    pub fn add(&self, other: &Self, digits: u64) -> Result<Self, Error> {
        Ok(Self {
            low: bound(digits, Floor, |r, to| r.set_rounded_sum(&self.low, &other.low, to))?,
            high: bound(digits, Ceiling, |r, to| r.set_rounded_sum(&self.high, &other.high, to))?,
        })
    }

    /// For an operation that is monotonic in each operand.
    pub fn at_corners(
        &self,
        other: &Self,
        digits: u64,
        work: impl Fn(&mut Fixed, &Fixed, &Fixed, Precision) -> Result<(), Error>,
    ) -> Result<Self, Stop> {
        let corners = self.ends().flat_map(|x| other.ends().map(move |y| (x, y)));
        let (mut found, mut refusal) = (None::<Self>, None);
        for (x, y) in corners {
            match Self::around(digits, |r, to| work(r, x, y, to)) {
                Ok(corner) => found = Some(found.into_iter().fold(corner, Self::hull)),
                Err(error @ (Error::Domain | Error::DivisionByZero | Error::TooLarge)) => {
                    refusal = Some(error)
                }
                Err(error) => return Err(error.into()),
            }
        }
        // Between ends of one sign that are both refused, no function here has a value.
        let is_one_sided = |x: &Self| x.is_point() || x.is_clear_of_zero();
        match (found, refusal) {
            (Some(all), None) => Ok(all),
            (None, Some(error)) if is_one_sided(self) && is_one_sided(other) => Err(error.into()),
            _ => Err(Stop::Undecided("this has a value")),
        }
    }

    /// For a function that is monotonic.
    pub fn at_ends(&self, function: Function, digits: u64) -> Result<Self, Stop> {
        self.at_corners(&Self::point(Fixed::new()), digits, |r, x, _, to| {
            r.set_function(function, x, to)
        })
    }

    /// A sine or a cosine, which moves by no more than its argument does.
    pub fn wave(&self, function: Function, digits: u64) -> Result<Self, Error> {
        let (width, one) = (self.width()?, Fixed::from(1));
        if width > one {
            return Ok(Self { low: -&one, high: one });
        }
        let start = Self::around(digits, |r, to| r.set_function(function, &self.low, to))?;
        let all = start.add(&Self { low: -&width, high: width }, digits)?;
        Ok(Self { low: all.low.max(-&one), high: all.high.min(one) })
    }

    /// Γ or ln |Γ|. Between poles, |Γ| and its logarithm are convex. So they lie below the higher end, and
    /// over the range they fall by no more than they did over as long a stretch before it.
    pub fn gamma(&self, function: Function, digits: u64) -> Result<Self, Stop> {
        let width = self.width()?;
        let before =
            bound(digits + 10, Floor, |r, to| r.set_rounded_difference(&self.low, &width, to))?;
        if !self.is_point()
            && (Self { low: before.clone(), high: self.high.clone().min(Fixed::new()) })
                .has_whole_number()
        {
            return Err(Stop::Undecided("the argument is clear of a pole"));
        }
        let ends = self.at_ends(function, digits)?;
        if self.is_point() {
            return Ok(ends);
        }
        // The range of the three values is at least as wide as that fall.
        let all = ends.hull(Self::point(before).at_ends(function, digits)?);
        let fall = all.width()?;
        Ok(all.add(&Self { low: -&fall, high: fall }, digits)?)
    }
}
