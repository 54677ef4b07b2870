//! The four functions that all others come from, on arguments that are fractions.
//!
//! Tables take the leading two or three bytes off the argument, and a Taylor series does the rest.
//! A product is up to 8 units too small, so no difference that should be positive wraps around.

use super::horner::{self, FACTORIAL_RECIPROCALS, RECIPROCALS};
use super::number::Number;
use super::tables::{ARCTANGENTS, DECAYS, HALF_PI, LOGARITHMS, SINES, Table, VERSINES};
use crate::nat::arrays::{
    self, difference, high_product, one_minus, shifted_down, small_quotient, sum,
};

/// The leading bytes of `x`, and what is left without them.
#[inline(always)]
fn leading_bytes<const N: usize, const COUNT: usize>(mut x: [u64; N]) -> ([u8; COUNT], [u64; N]) {
    let bytes = core::array::from_fn(|i| (x[N - 1] >> (56 - 8 * i)) as u8);
    x[N - 1] &= u64::MAX >> (8 * COUNT);
    (bytes, x)
}

/// `1 − e^-x`, to within 39 units: 9 for the series, and 10 for each level.
#[inline(never)]
pub fn decay<const N: usize>(x: &[u64; N]) -> [u64; N] {
    let compose = |a: &[u64; N], b: &[u64; N]| difference(sum(*a, b), &high_product(a, b));
    let ([first, second, third], rest) = leading_bytes(*x);
    let tabled = compose(&compose(DECAYS.at(0, first), DECAYS.at(1, second)), DECAYS.at(2, third));
    let series = horner::sum::<N, 24, 1, true>(&rest, &FACTORIAL_RECIPROCALS, 2);
    compose(&tabled, &difference(rest, &high_product(&series, &rest)))
}

/// An angle, as its sine and `1 − cos`.
struct Turn<const N: usize> {
    sine: [u64; N],
    versine: [u64; N],
}

/// An angle below 1, as the sum of two. Its sine and its cosine are each within 60 units: 17 and 26
/// for the lengths of the two parts' errors, and 17 of their own.
pub struct Angle<const N: usize>(Turn<N>, Turn<N>);

impl<const N: usize> Angle<N> {
    #[inline(never)]
    pub fn new(x: &[u64; N]) -> Self {
        let ([first, second], rest) = leading_bytes(*x);
        let turn = |level, i| Turn { sine: *SINES.at(level, i), versine: *VERSINES.at(level, i) };
        let tabled = Self(turn(0, first), turn(1, second));
        let square = high_product(&rest, &rest);
        let series = |first| horner::sum::<N, 32, 2, true>(&square, &FACTORIAL_RECIPROCALS, first);
        Self(
            Turn { sine: tabled.sine(), versine: tabled.versine() },
            Turn { sine: difference(rest, &high_product(&series(3), &rest)), versine: series(2) },
        )
    }

    #[inline(always)]
    pub fn sine(&self) -> [u64; N] {
        let Self(a, b) = self;
        let cross = sum(high_product(&a.sine, &b.versine), &high_product(&a.versine, &b.sine));
        difference(sum(a.sine, &b.sine), &cross)
    }

    #[inline(always)]
    fn versine(&self) -> [u64; N] {
        let Self(a, b) = self;
        let total = sum(sum(a.versine, &b.versine), &high_product(&a.sine, &b.sine));
        difference(total, &high_product(&a.versine, &b.versine))
    }

    #[inline(always)]
    pub fn cosine(&self) -> [u64; N] {
        one_minus(self.versine())
    }
}

/// Three digits `d`, each for a step of `d / 256^level`, that together fall short of `x` by less than
/// 2^-23. `along(step)` is what `x − step` is divided by to give what is left, which is nearly 1.
#[inline(always)]
fn digits(x: f64, along: impl Fn(f64, f64) -> f64) -> [u8; 3] {
    // Far above the error of a double, so no step is too long. The cast stops at 0 and 255.
    const SLACK: f64 = 1e-5;
    let first = (x * 256.0 - SLACK) as u8;
    let rest = (x * 256.0 - f64::from(first)) * 256.0 / along(x, f64::from(first) / 256.0);
    let second = (rest - SLACK) as u8;
    // The last divisor is below `1 + 2^-8`.
    let divisor = along(rest / 65536.0, f64::from(second) / 65536.0);
    [first, second, ((rest - f64::from(second)) * 256.0 * (2.0 - divisor) - SLACK) as u8]
}

#[inline(always)]
fn sum_of_levels<const N: usize>(table: &Table<3>, [first, second, third]: [u8; 3]) -> [u64; N] {
    sum(sum(*table.at(0, first), table.at::<N>(1, second)), table.at::<N>(2, third))
}

/// `−ln x`, for an `x` of at least 1/2, to within 15 units: 11 for the series and 4 for the tables.
///
/// Three factors `1 + step`, whose product fits a limb, bring `x` to just below 1.
#[inline(never)]
pub fn negated_log<const N: usize>(x: &[u64; N]) -> [u64; N] {
    let digits = digits((1u64 << 63) as f64 / arrays::top_as_f64(x) - 1.0, |_, step| 1.0 + step);
    let [first, second, third] = digits.map(u64::from);
    let factor = ((1 << 8) + first) * ((1 << 16) + second) * ((1 << 24) + third);
    // The factor is 2^48 and a fraction of that, so the shift leaves the fraction.
    let (low, high) = arrays::multiple(x, factor << 16, 0);
    let rest = one_minus(sum(*x, &shifted_down(high, &low, 64)));
    let series = horner::sum::<N, 23, 1, false>(&rest, &RECIPROCALS, 2);
    sum(sum(sum_of_levels(&LOGARITHMS, digits), &rest), &high_product(&series, &rest))
}

/// The angle of the point `(x, y)`, one of which is at least 1/2, to within 22 units.
#[inline(always)]
pub fn angle<const N: usize>(x: &[u64; N], y: &[u64; N]) -> Number<N> {
    if x[N - 1] >= y[N - 1] {
        return angle_below_diagonal(x, y).into();
    }
    Number::multiple(&HALF_PI, 1) - angle_below_diagonal(y, x).into()
}

/// To within 19 units: 6 for the tangent, 9 for the series and 4 for the tables.
///
/// Three turns by `1 − i·step`, whose product fits two limbs, bring the point to just above the axis.
#[inline(never)]
fn angle_below_diagonal<const N: usize>(x: &[u64; N], y: &[u64; N]) -> [u64; N] {
    let digits =
        digits(arrays::top_as_f64(y) / arrays::top_as_f64(x), |tangent, step| 1.0 + tangent * step);
    let [first, second, third] = digits.map(u64::from);
    let (cosine, sine) = ((1 << 24) - first * second, (first << 16) + (second << 8));
    let (cosine, sine) = ((cosine << 24) - sine * third, (sine << 24) + cosine * third);
    let times = |x: &[u64; N], factor: u64| {
        let (fraction, whole) = arrays::multiple(x, factor, 0);
        Number { whole, fraction }
    };
    let (along, across) = (times(x, cosine) + times(y, sine), times(y, cosine) - times(x, sine));
    let shift = 64 - along.whole.leading_zeros();
    let tangent = small_quotient(
        &shifted_down(across.whole, &across.fraction, shift),
        &shifted_down(along.whole, &along.fraction, shift),
    );
    let series = horner::sum::<N, 46, 2, true>(&high_product(&tangent, &tangent), &RECIPROCALS, 3);
    difference(sum(sum_of_levels(&ARCTANGENTS, digits), &tangent), &high_product(&series, &tangent))
}
