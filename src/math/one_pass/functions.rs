//! Each function on a decimal whose exponent is not positive, or `None` for one that its error bound does not cover.

use core::f64::consts::{FRAC_2_PI, LOG2_E};

use super::number::Number;
use super::reduced::{self, Angle};
use super::tables::{self, HALF_PI, LN_2};
use crate::fixed::Fixed;
use crate::host::Scratch;
use crate::kernel::ARRAY_LIMBS;
use crate::math::Function::{self, *};
use crate::nat::arrays::{high_product, one_minus, quotient, shifted_down, shifted_up};
use crate::nat::{decimal, slices, square_root};

/// The value is within `2^error_bits` units. It also has up to so many bits before its point, unless
/// it is a logarithm.
#[inline(always)]
pub fn error_bits(function: Function, x: &Fixed) -> u32 {
    match function {
        Exp if x.is_negative() => 7,
        // The error grows with the value, and `|x|` is below `2^ceil(log2_bound)`.
        Exp | Sinh | Cosh => 8 + (3 << (x.log2_bound() + 1.0).clamp(0.0, 6.0) as u32) / 2,
        Tan => 15,
        Asin | Acos => 9,
        Tanh => 8,
        _ => 7,
    }
}

#[inline(always)]
pub fn value<const N: usize>(function: Function, x: &Fixed) -> Option<Number<N>> {
    let odd = |value: Number<N>| value.negated_if(x.is_negative());
    Some(match function {
        Exp => exp(Number::size_of(x, 5.0)?, x.is_negative()),
        Sinh | Cosh => {
            let size = Number::size_of(x, 5.0)?;
            let sum = (exp(size, false) + exp(size, true).negated_if(function == Sinh)).halved();
            if function == Sinh { odd(sum) } else { sum }
        }
        Tanh => odd(tanh(Number::size_of(x, 4.0)?)),
        Ln | Log2 | Log10 => log(function, x)?,
        Sin => odd(sine(Number::size_of(x, 30.0)?, 0)),
        Cos => sine(Number::size_of(x, 30.0)?, 1),
        Tan => odd(tangent(Number::size_of(x, 30.0)?)?),
        Asin => odd(arcsine(Number::size_of(x, 0.0)?)?),
        Acos => Number::multiple(&HALF_PI, 1) - odd(arcsine(Number::size_of(x, 0.0)?)?),
        Atan => odd(angle(decimal::tabled_power(-x.exponent as u64)?, x.limbs())),
        _ => return None,
    })
}

/// `e^±size`, as `2^k·e^-rest`. It is within 65 units before that shift, for a size within 22.
#[inline(always)]
fn exp<const N: usize>(size: Number<N>, negative: bool) -> Number<N> {
    // The slack keeps the rest above 0.
    let twos = size.to_f64() * LOG2_E;
    let k = if negative { twos - 1e-9 } else { twos + 1.0 + 1e-9 } as i64;
    let rest = (Number::multiple(&LN_2, k) - size).negated_if(negative);
    Number::scaled(&one_minus(reduced::decay(&rest.fraction)), if negative { -k } else { k })
}

/// `(1 − q) / (1 + q)` for `q = e^(−2·size)`, which doubles the error of `q`.
#[inline(always)]
fn tanh<const N: usize>(size: Number<N>) -> Number<N> {
    let falling = exp(size + size, true).fraction;
    quotient(&shifted_down(0, &one_minus(falling), 1), &shifted_down(1, &falling, 1)).into()
}

/// From `x = mantissa·2^twos / 10^scale`. The error is 17 units times `log e`, and 17 more.
#[inline(always)]
fn log<const N: usize>(function: Function, x: &Fixed) -> Option<Number<N>> {
    if x.digits.sign() <= 0 {
        return None;
    }
    let twos = slices::bit_length(x.limbs()) as i64;
    let rest = reduced::negated_log(&below(x.limbs(), twos));
    let (of_twos, of_tens, rest) = match function {
        Ln => (
            Number::multiple(&LN_2, twos),
            Number::multiple(&tables::LN_10, -x.exponent),
            rest.into(),
        ),
        Log2 => (
            Number::whole(twos),
            Number::multiple(&tables::LOG2_10, -x.exponent),
            Number::product(&tables::LOG2_E, &rest),
        ),
        _ => (
            Number::multiple(&tables::LOG10_2, twos),
            Number::whole(-x.exponent),
            Number::product(&tables::LOG10_E, &rest),
        ),
    };
    Some(of_twos - of_tens - rest)
}

/// `x / 2^twos`, for an `x` below that power.
#[inline(always)]
fn below<const N: usize>(x: &[u64], twos: i64) -> [u64; N] {
    let mut fraction = [0; N];
    slices::shift_few(&mut fraction, x, 64 * N as i64 - twos);
    fraction
}

/// The distance from a nearest multiple of π/2, whether that is above `size`, and which it is.
#[inline(always)]
fn from_axis<const N: usize>(size: Number<N>) -> (Angle<N>, bool, i64) {
    if size.whole == 0 {
        return (Angle::new(&size.fraction), false, 0);
    }
    let turns = (size.to_f64() * FRAC_2_PI + 0.5) as i64;
    let rest = size - Number::multiple(&HALF_PI, turns);
    (Angle::new(&rest.abs().fraction), rest.is_negative(), turns)
}

/// `sin(size + phase·π/2)`, to within 76 units.
#[inline(always)]
fn sine<const N: usize>(size: Number<N>, phase: i64) -> Number<N> {
    let (angle, is_below, turns) = from_axis(size);
    let (is_on_axis, negative) = ((turns + phase) % 2 == 0, (turns + phase) & 2 != 0);
    let value = if is_on_axis { angle.sine() } else { angle.cosine() };
    Number::from(value).negated_if(negative != (is_on_axis && is_below))
}

/// For a divisor of at least 1/16, the error is below `76·(16 + 16²)` units and 16 more.
#[inline(always)]
fn tangent<const N: usize>(size: Number<N>) -> Option<Number<N>> {
    let (angle, is_below, turns) = from_axis(size);
    let (sine, cosine) = (angle.sine(), angle.cosine());
    let (above, below) = if turns % 2 == 0 { (sine, cosine) } else { (cosine, sine) };
    let zeros = Some(below[N - 1].leading_zeros()).filter(|&zeros| zeros <= 3)?;
    let ratio = quotient(&shifted_down(0, &above, 1), &shifted_up(&below, zeros));
    Some(Number::scaled(&ratio, i64::from(zeros) + 1).negated_if(is_below != (turns % 2 == 1)))
}

/// The square of the cosine is within 31 units. While that is at least 2^-8, its root is within 256.
#[inline(always)]
fn arcsine<const N: usize>(size: Number<N>) -> Option<Number<N>> {
    let (square, mut cosine) = (one_minus(high_product(&size.fraction, &size.fraction)), [0; N]);
    if size.whole != 0 || square[N - 1] >> 56 == 0 {
        return None;
    }
    square_root::estimate_square_root(&mut cosine, &square, 64 * N as i64).ok()?;
    Some(reduced::angle(&cosine, &size.fraction))
}

/// The angle of a point whose coordinates are trimmed integers, not both zero, to within 25 units.
#[inline(always)]
fn angle<const N: usize>(x: &[u64], y: &[u64]) -> Number<N> {
    let twos = slices::bit_length(x).max(slices::bit_length(y)) as i64;
    reduced::angle(&below(x, twos), &below(y, twos))
}

/// Its error bound is that of [`Atan`].
#[inline(always)]
pub fn atan2<const N: usize>(y: &Fixed, x: &Fixed) -> Option<Number<N>> {
    let exponent = x.exponent.min(y.exponent);
    if y.is_zero() || x.extent().max(y.extent()) > 4 * ARRAY_LIMBS {
        return None;
    }
    let (mut x_room, mut y_room) = (Scratch::new(), Scratch::new());
    let mut size = angle(
        decimal::scale_up(&mut x_room, x.limbs(), (x.exponent - exponent) as u64).ok()?,
        decimal::scale_up(&mut y_room, y.limbs(), (y.exponent - exponent) as u64).ok()?,
    );
    if x.is_negative() {
        size = Number::multiple(&HALF_PI, 2) - size;
    }
    Some(size.negated_if(y.is_negative()))
}
