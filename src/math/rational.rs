//! Many digits of a function of a short argument, which is what people type.
//!
//! Such an argument is a ratio of words, at which binary splitting sums a series far faster than the general
//! way can. Each function here gives `None` unless it expects to win, and otherwise a ball of `bits` bits
//! after the point.

use core::f64::consts::LOG2_10;

use super::ball::Ball;
use super::constants::{Constant, ln_10, multiple_of_ln_2};
use super::factored::Factored;
use super::series::{self, ArcSeries, PI_COST};
use crate::error::Result;
use crate::fixed::Fixed;
use crate::nat::{Nat, gcd, slices};

/// Below this precision, the general way is always faster.
const FEWEST_BITS: i64 = 3000;
/// The parts of a ratio are below this, which leaves room for their squares.
const LARGEST: u128 = 1 << 59;
/// Below this precision ln 2 is soon computed, and a call that avoids it only leaves it to the next.
const DEAR_CONSTANT_BITS: i64 = 30_000;

/// What the general way costs, on the scale of [`series`]. Measured from 10^3 to 10^6 digits.
fn general_cost(bits: i64) -> f64 {
    (bits as f64).log2() - 9.5
}

/// A ratio in lowest terms.
#[derive(Clone, Copy)]
struct Ratio {
    above: u64,
    below: u64,
}

impl Ratio {
    fn new(above: u128, below: u128) -> Option<Self> {
        let common = gcd::word::gcd(above, below);
        let (above, below) = (above / common, below / common);
        (above.max(below) < LARGEST).then_some(Self { above: above as u64, below: below as u64 })
    }

    fn of_factored(x: &Factored) -> Option<Self> {
        let [above, below] = x.fraction();
        Self::new(above?.into(), below?.into())
    }

    /// `|x|`, if it is short and so many bits are wanted that it matters.
    fn of(x: &Fixed, bits: i64) -> Result<Option<Self>> {
        if x.is_zero() {
            return Ok((bits >= FEWEST_BITS).then_some(Self { above: 0, below: 1 }));
        }
        Ok(factored(x, bits)?.as_ref().and_then(Self::of_factored))
    }

    fn wide(self) -> (u128, u128) {
        (self.above.into(), self.below.into())
    }
}

/// `x`, which is not zero, if it may be short but for trailing zeros.
fn factored(x: &Fixed, bits: i64) -> Result<Option<Factored>> {
    let is_short = || {
        let most_zeros = slices::trailing_zeros(x.limbs()) as f64;
        slices::bit_length(x.limbs()) as f64 <= 128.0 + most_zeros * LOG2_10
    };
    (bits >= FEWEST_BITS && is_short()).then(|| Factored::new(x)).transpose()
}

/// Arcs of tangents up to 1 if `circular`, and otherwise hyperbolic ones up to 1/2.
///
/// A long numerator makes a series slow. It can be halved at least, by taking off the arc of the nearest `1/n`.
#[derive(Clone, Copy)]
struct Arcs {
    circular: bool,
    bits: i64,
    /// Of π, or of ln 2: the arcs of 1 and of 1/3.
    constant_cost: f64,
}

impl Arcs {
    fn new(circular: bool, bits: i64) -> Self {
        let (constant, cost) = match circular {
            true => (Constant::Pi, PI_COST),
            false => (Constant::Ln2, ArcSeries::of_tangent(1, 3, false).cost(bits)),
        };
        let constant_cost = if constant.is_at_hand(bits + 64) { 0.0 } else { cost };
        Self { circular, bits: bits + 8, constant_cost }
    }

    /// For a sum that needs the constant in any case.
    fn with_constant(self) -> Self {
        Self { constant_cost: 0.0, ..self }
    }

    fn is_constant(self, z: Ratio) -> bool {
        z.above == 1 && z.below == if self.circular { 1 } else { 3 }
    }

    /// The nearest `1/n`, the tangent that is left, and whether that is negative.
    fn split(self, z: Ratio) -> Option<(Ratio, Ratio, bool)> {
        let (r, q) = Some(z.wide()).filter(|&(r, _)| r > 1)?;
        let n = (q + r / 2) / r;
        let rest =
            Ratio::new((r * n).abs_diff(q), if self.circular { q * n + r } else { q * n - r })?;
        Some((Ratio::new(1, n)?, rest, r * n < q))
    }

    /// The least cost, and whether it takes a split.
    fn plan(self, z: Ratio) -> (f64, bool) {
        let whole = match z.above {
            0 => 0.0,
            _ if self.is_constant(z) => self.constant_cost,
            r => ArcSeries::of_tangent(r, z.below, self.circular).cost(self.bits),
        };
        match self.split(z).map(|(first, rest, _)| self.plan(first).0 + self.plan(rest).0) {
            Some(split) if split < whole => (split, true),
            _ => (whole, false),
        }
    }

    fn arc(self, z: Ratio) -> Result<Ball> {
        if let Some((first, rest, negative)) = self.split(z).filter(|_| self.plan(z).1) {
            return self.arc(first)?.add(&self.arc(rest)?.negated_if(negative));
        }
        match z.above {
            0 => Ball::exact(0).cut(self.bits),
            _ if !self.is_constant(z) => series::arc(z.above, z.below, self.circular, self.bits),
            _ if self.circular => quarter_pis(1, self.bits),
            _ => Constant::Ln2.ball(self.bits)?.shifted(-1),
        }
    }
}

fn quarter_pis(count: i64, bits: i64) -> Result<Ball> {
    if count == 0 {
        return Ok(Ball::exact(0));
    }
    Constant::Pi.ball(bits + 4)?.mul(&Ball::exact(count))?.shifted(-2)
}

/// `ln |x| = twos·ln 2 + tens·ln 10 ± 2·atanh(tangent)`.
struct Logarithm {
    twos: i64,
    tens: i64,
    tangent: Ratio,
    negative: bool,
}

impl Logarithm {
    /// Takes out `10^tens`, and then the nearest power of two if `by_twos`.
    fn new(x: &Factored, tens: i64, by_twos: bool) -> Option<Self> {
        let mut twos = if by_twos { x.twos - tens } else { 0 };
        let rest = Factored {
            rest: Nat::small(x.rest.to_u128()?),
            twos: x.twos - tens - twos,
            fives: x.fives - tens,
        };
        let (mut above, mut below) = Ratio::of_factored(&rest)?.wide();
        if by_twos {
            let nearest = (above as f64 / below as f64).log2().round() as i64;
            (above, below, twos) =
                (above << (-nearest).max(0), below << nearest.max(0), twos + nearest);
        }
        let tangent = Ratio::new(above.abs_diff(below), above + below)?;
        (2 * tangent.above <= tangent.below).then_some(Self {
            twos,
            tens,
            tangent,
            negative: above < below,
        })
    }

    /// The arcs to sum it with, and its cost.
    fn plan(&self, arcs: Arcs) -> (Arcs, f64) {
        let needs_ln_2 = self.twos != 0 || self.tens != 0;
        let own = if needs_ln_2 { arcs.with_constant() } else { arcs };
        let for_ln_10 = if self.tens == 0 { 0.0 } else { own.plan(Ratio { above: 1, below: 9 }).0 };
        let for_ln_2 = if needs_ln_2 { arcs.constant_cost } else { 0.0 };
        (own, own.plan(self.tangent).0 + for_ln_10 + for_ln_2)
    }
}

pub fn ln(x: &Fixed, bits: i64) -> Result<Option<Ball>> {
    let Some(factored) = factored(x, bits)? else { return Ok(None) };
    let arcs = Arcs::new(false, bits);
    let saves_ln_2 = bits >= DEAR_CONSTANT_BITS && !(-1.0..0.58).contains(&x.log2());
    let budget = general_cost(bits) + if saves_ln_2 { arcs.constant_cost } else { 0.0 };
    let ways = [(0, false), (0, true), (factored.fives, true)]
        .map(|(tens, by_twos)| Logarithm::new(&factored, tens, by_twos));
    let cheapest = ways
        .iter()
        .flatten()
        .map(|way| (way, way.plan(arcs)))
        .min_by(|a, b| a.1.1.total_cmp(&b.1.1));
    let Some((way, (arcs, _))) = cheapest.filter(|(_, (_, cost))| *cost < budget) else {
        return Ok(None);
    };
    let mut sum = arcs.arc(way.tangent)?.shifted(1)?.negated_if(way.negative);
    if way.tens != 0 {
        sum = sum.add(&ln_10(bits + 48)?.mul(&Ball::exact(way.tens))?)?;
    }
    if way.twos != 0 {
        sum = sum.add(&multiple_of_ln_2(way.twos, bits + 4)?)?;
    }
    Ok(Some(sum))
}

/// The angle of the point `(x, y)`, which is not the origin.
pub fn angle(y: &Fixed, x: &Fixed, bits: i64) -> Result<Option<Ball>> {
    let Some((rise, run)) = Ratio::of(y, bits)?.zip(Ratio::of(x, bits)?) else { return Ok(None) };
    let (across, along) = (rise.wide().0 * run.wide().1, run.wide().0 * rise.wide().1);
    let Some(tangent) = Ratio::new(across.min(along), across.max(along)) else { return Ok(None) };
    let is_steep = across > along;
    let quarters = if is_steep { 2 } else { 4 * i64::from(x.is_negative()) };
    let arcs =
        if quarters == 0 { Arcs::new(true, bits) } else { Arcs::new(true, bits).with_constant() };
    if arcs.plan(tangent).0 >= general_cost(bits) {
        return Ok(None);
    }
    let arc = arcs.arc(tangent)?.negated_if(is_steep != x.is_negative());
    Ok(Some(quarter_pis(quarters, bits)?.add(&arc)?.negated_if(y.is_negative())))
}

/// For `|x| ≤ 1`.
pub fn asin_or_acos(x: &Fixed, is_sine: bool, bits: i64) -> Result<Option<Ball>> {
    let Some((r, q)) = Ratio::of(x, bits)?.map(Ratio::wide) else { return Ok(None) };
    let (rise, run) = (r * r, q * q - r * r);
    let is_steep = rise > run;
    let series = ArcSeries { rise: rise.min(run), run: rise.max(run), circular: true };
    let arc = match series.rise {
        0 => Ball::exact(0).cut(bits + 4)?,
        _ if 2 * r == q => quarter_pis(2, bits + 4)?.div(&Ball::exact(3))?,
        _ if series.cost(bits) >= general_cost(bits) => return Ok(None),
        _ => {
            let square = Ball::exact(rise).mul(&Ball::exact(run))?;
            series.sum(bits + 8)?.mul(&square.with_precision(bits + 8)?.sqrt()?)?
        }
    };
    let sign = i64::from(x.coefficient.sign());
    let (quarters, arc) =
        (2 * sign * i64::from(is_steep), arc.negated_if(is_steep != x.is_negative()));
    let (quarters, arc) =
        if is_sine { (quarters, arc) } else { (2 - quarters, arc.negated_if(true)) };
    quarter_pis(quarters, bits)?.add(&arc).map(Some)
}

/// `e^±|x|`, to `bits` significant bits.
pub fn exp(x: &Fixed, negative: bool, bits: i64) -> Result<Option<Ball>> {
    for_exponential(x, bits)?.map(|x| series::exp(x.above, x.below, negative, bits)).transpose()
}

pub fn sin_or_cos(x: &Fixed, is_sine: bool, bits: i64) -> Result<Option<Ball>> {
    let Some(size) = for_exponential(x, bits)? else { return Ok(None) };
    Ok(Some(
        series::sin_or_cos(size.above, size.below, is_sine, bits)?
            .negated_if(is_sine && x.is_negative()),
    ))
}

/// `|x|`, which is not zero, if the series of the exponential repays.
fn for_exponential(x: &Fixed, bits: i64) -> Result<Option<Ratio>> {
    let repays = |x: &Ratio| {
        x.above / x.below < bits as u64
            && series::exp_cost(x.above, x.below, bits) < general_cost(bits)
    };
    Ok(Ratio::of(x, bits)?.filter(repays))
}
