//! Decimals without their factors of 2 and 5, which shows when a power or a logarithm is exact.

use core::cmp::Ordering;

use crate::error::Result;
use crate::fixed::Fixed;
use crate::nat::{Nat, decimal, root, slices};

/// The size of a decimal as `rest·2^twos·5^fives`, where `rest` has neither factor.
pub struct Factored {
    pub rest: Nat,
    pub twos: i64,
    pub fives: i64,
}

impl Factored {
    /// For an `x` that is not zero.
    pub fn new(x: &Fixed) -> Result<Self> {
        let (rest, twos, fives) = decimal::without_twos_and_fives(x.limbs())?;
        Ok(Self { rest, twos: twos as i64 + x.exponent, fives: fives as i64 + x.exponent })
    }

    /// The place of its last digit other than zero: 2 for 0.25, and -2 for 300.
    pub fn places(&self) -> i64 {
        -self.twos.min(self.fives)
    }

    /// Its digits down to that one.
    pub fn coefficient(&self) -> Result<Nat> {
        let fives = Nat::power(&[5], (self.fives + self.places()) as u64)?;
        Nat::shifted(&self.rest.times(&fives)?, self.twos + self.places())
    }

    /// The numerator and the denominator in lowest terms, each if it fits a limb.
    pub fn fraction(&self) -> [Option<u64>; 2] {
        let part = |sign: i64| {
            let power = |prime: u64, count: i64| {
                prime.checked_pow(u32::try_from((sign * count).max(0)).ok()?)
            };
            power(2, self.twos)?.checked_mul(power(5, self.fives)?)
        };
        [part(1).and_then(|part| part.checked_mul(self.rest.to_u64()?)), part(-1)]
    }

    /// How `self^exponent` compares with `other^other_exponent`, unless either would be over `most_limbs`.
    pub fn compare_powers(
        &self,
        exponent: i128,
        other: &Self,
        other_exponent: u64,
        most_limbs: usize,
    ) -> Result<Option<Ordering>> {
        let count = |own: i64, others: i64| {
            i128::from(own) * exponent - i128::from(others) * i128::from(other_exponent)
        };
        let (twos, fives) = (count(self.twos, other.twos), count(self.fives, other.fives));
        // A factor with a negative exponent goes to the other side.
        let factors = [
            (&*self.rest, exponent),
            (&*other.rest, -i128::from(other_exponent)),
            (&[5], fives),
            (&[2], twos),
        ];
        let bits: f64 = factors
            .iter()
            .map(|&(base, count)| slices::log2(base) * count.unsigned_abs() as f64)
            .sum();
        if bits > 128.0 * most_limbs as f64 {
            return Ok(None);
        }
        let mut sides = [Nat::small(1), Nat::small(1)];
        for (base, count) in factors {
            let (side, count) = (&mut sides[usize::from(count < 0)], count.unsigned_abs() as u64);
            *side = match base {
                [1] => continue,
                [2] => Nat::shifted(side, count as i64)?,
                _ => side.times(&Nat::power(base, count)?)?,
            };
        }
        Ok(Some(slices::compare(&sides[0], &sides[1])))
    }

    /// The root of that degree, if it is rational.
    pub fn root(&self, degree: u64) -> Result<Option<Self>> {
        let share = |count: i64| {
            count
                .unsigned_abs()
                .is_multiple_of(degree)
                .then(|| (i128::from(count) / i128::from(degree)) as i64)
        };
        let Some((twos, fives)) = share(self.twos).zip(share(self.fives)) else { return Ok(None) };
        let mut rest = Nat::ZERO;
        root::root(&mut rest, &self.rest, degree)?;
        Ok((Nat::power(&rest, degree)? == self.rest).then_some(Self { rest, twos, fives }))
    }
}
