//! The error function and its complement.

use core::f64::consts::LOG2_E;

use super::ball::Ball;
use super::constants::root_of_pi;
use super::exp::exp_ball;
use super::settle::{Destination, Side};
use super::short_argument::Ratio;
use super::splitting::{Series, factorial_terms};
use crate::error::Result;
use crate::fixed::Fixed;
use crate::host::progress::{self, Pace};
use crate::host::{List, as_len};
use crate::nat::Nat;

/// More powers would save few products, and take much memory.
const MOST_POWERS: u64 = 128;

/// An argument that is not zero.
#[derive(Clone, Copy)]
struct Argument<'a> {
    x: &'a Fixed,
    log2: f64,
    /// `log2 e^(x²)`, or a little less. `erfc |x|` is below 1 over that power.
    decline: f64,
}

pub fn erf(mut result: Destination, x: &Fixed) -> Result {
    if x.is_zero() {
        return result.exactly_whole(0);
    }
    let (negative, x) = (x.is_negative(), Argument::new(x));
    result.fit_places_to(|| x.log2.min(0.0) - 0.3)?;
    if result.is_negligible(x.log2 + 1.0) {
        return result.beside_zero(negative);
    }
    if result.is_negligible(-x.decline) {
        return result.beside_one(negative, Side::Below);
    }
    result.approximately(|bits| {
        let size = match x.asymptotic_complement(bits)? {
            Some(complement) => Ball::exact(1).sub(&complement)?,
            None => x.by_series(bits)?,
        };
        Ok(size.negated_if(negative))
    })
}

pub fn erfc(mut result: Destination, x: &Fixed) -> Result {
    if x.is_zero() {
        return result.exactly_whole(1);
    }
    let (negative, x) = (x.is_negative(), Argument::new(x));
    if result.is_negligible(x.log2 + 1.0) {
        return result.beside_one(false, if negative { Side::Above } else { Side::Below });
    }
    if !negative {
        result.fit_places_to(|| -x.decline - x.log2.max(0.0) - 1.5)?;
    }
    if result.is_negligible(-x.decline) {
        return if negative {
            result.beside(&2.into(), Side::Below)
        } else {
            result.beside_zero(false)
        };
    }
    result.approximately(|bits| {
        let complement = match x.asymptotic_complement(bits)? {
            Some(complement) => complement,
            None => Ball::exact(1).sub(&x.by_series(bits)?)?,
        };
        if negative { Ball::exact(2).sub(&complement) } else { Ok(complement) }
    })
}

impl<'a> Argument<'a> {
    fn new(x: &'a Fixed) -> Self {
        let (log2, doubt) = (x.log2().min(400.0), 1e-12 * x.limbs().len() as f64);
        Self { x, log2, decline: (2.0 * log2).exp2() * LOG2_E * (1.0 - doubt) }
    }

    /// `|x|`, `x²` and `e^(−x²) / √π`, each to `bits` significant bits.
    fn common_parts(self, bits: i64) -> Result<[Ball; 3]> {
        let size = Ball::relative(self.x, bits + 2 * self.log2.max(0.0) as i64 + 8)?.abs();
        let square = size.mul(&size)?;
        let bell =
            exp_ball(square.cut(bits + 4)?.negated_if(true), bits)?.div(&root_of_pi(bits + 4)?)?;
        Ok([size, square, bell])
    }

    /// `erf |x| = 2·|x|·e^(−x²) / √π · Σ (2x²)^k / (1·3…(2k + 1))`, to `bits` bits after the point.
    ///
    /// Term `k` is at most `x^2k / k!`. Once that is below 1, each is less than half of the last.
    fn by_series(self, bits: i64) -> Result<Ball> {
        let bits =
            with_losses((bits + self.log2.min(0.0) as i64).max(16)) + self.decline as i64 / 4;
        let [size, square, bell] = self.common_parts(bits)?;
        // The sum is about as large as the factor before it is small.
        let places = (bits - (self.decline - self.log2.max(0.0)).max(0.0) as i64).max(0);
        let terms = factorial_terms(places, -2.0 * self.log2.max(-1e15) - 1e-6);
        let is_short = |x: &Ratio| 200 * i64::from(x.above.ilog2() + x.below.ilog2()) < bits;
        let sum = match Ratio::of(self.x, bits)?.filter(is_short) {
            Some(Ratio { above, below }) => {
                let [x, y] =
                    [2 * u128::from(above).pow(2), u128::from(below).pow(2)].map(Nat::small);
                let series = Series { y: &y, ..Series::plain(terms, false, &x, 0) };
                series
                    .sum(|k| (1, (2 * k + 1).into()), bits)?
                    .cut(places - 1)?
                    .add(&Ball::exact(1))?
            }
            None => series(&square.shifted(1)?, terms, |k| (1, 2 * k + 1), bits)?,
        };
        sum.mul(&bell)?.mul(&size)?.shifted(1)
    }

    /// `erfc |x| = e^(−x²) / (|x|·√π) · Σ (−1)^k·1·3…(2k − 1) / (2x²)^k`, if that reaches `bits` bits after the point.
    ///
    /// Its error is below the first term left out. Term `k` is about `(k / (e·x²))^k`, and the least is `e^(−x²)`.
    fn asymptotic_complement(self, bits: i64) -> Result<Option<Ball>> {
        let bits = with_losses((bits - self.decline as i64).max(16));
        if self.decline < (bits + 4) as f64 {
            return Ok(None);
        }
        let reaches =
            |k: &u64| *k as f64 * (LOG2_E + 2.0 * self.log2 - (*k as f64).log2()) > bits as f64;
        let terms = (1..).find(reaches).expect("the least term is small enough");
        let [size, square, bell] = self.common_parts(bits)?;
        let step = Ball::exact(-1).div(&square.shifted(1)?)?;
        series(&step, terms, |k| (2 * k - 1, 1), bits)?.mul(&bell)?.div(&size).map(Some)
    }
}

/// With those that [`series`] may lose.
fn with_losses(bits: i64) -> i64 {
    bits + bits / 32 + 10
}

/// `1 + y·r(1)·(1 + y·r(2)·(…))` to at most `bits` significant bits, where each `r` is a ratio of words. The bracket
/// after so many `terms` must be at most 2.
///
/// With the first powers of `y` at hand, most steps take no long product.
fn series(y: &Ball, terms: u64, ratio: impl Fn(u64) -> (u64, u64), bits: i64) -> Result<Ball> {
    let block = (terms / 3).isqrt().clamp(1, MOST_POWERS) as usize;
    progress::expect((block as u64 + terms / block as u64) as f64, as_len(bits as u64 / 64));
    let mut powers = List::new(block + 1, || Ball::UNKNOWN)?;
    (powers[0], powers[1]) = (Ball::exact(1).cut(bits)?, y.mul(&Ball::exact(1))?);
    for i in 2..=block {
        powers[i] = powers[i / 2].mul(&powers[i - i / 2])?;
    }
    let place = |k: u64| (k % block as u64) as usize;
    let (mut sum, mut pace) =
        (Ball::up_to(powers[place(terms)].log2_reach() + 1.0), Pace::default());
    for k in (1..=terms).rev() {
        let (above, below) = ratio(k);
        sum = sum.times_ratio(above, below)?;
        if place(k) == 0 {
            sum = sum.mul(&powers[block])?;
        }
        sum = sum.add(&powers[place(k - 1)])?;
        pace.tick(100 + 8 * sum.mid.len())?;
    }
    Ok(sum)
}
