//! What the unit tests share: seeded operands, and bridges to num-bigint as the reference.

mod limbs;

pub use limbs::*;
use num_bigint::{BigInt, BigUint, Sign};

use crate::nat::slices;
use crate::{Fixed, Int, Rounding};

/// The count of threads is the process's, so all tests set the same. It leaves helpers for each that runs at a time.
pub const THREADS: u32 = 256;

pub const MODES: [Rounding; 8] = [
    Rounding::Down,
    Rounding::Up,
    Rounding::Floor,
    Rounding::Ceiling,
    Rounding::HalfUp,
    Rounding::HalfDown,
    Rounding::HalfEven,
    Rounding::ZeroFiveUp,
];

impl Random {
    /// Of either sign and up to `most` limbs; often zero or tiny.
    pub fn integer(&mut self, most: usize) -> BigInt {
        let len = self.size(most);
        let magnitude =
            if self.below(8) == 0 { self.below(12).into() } else { big(&self.limbs(len)) };
        BigInt::from_biguint(self.pick(&[Sign::Plus, Sign::Minus]), magnitude)
    }

    /// A destination that already holds something, in or out of its inline storage.
    pub fn dirty(&mut self) -> Int {
        int(&self.integer(40))
    }
}

pub fn int(value: &BigInt) -> Int {
    Int::from_parts(value.sign() == Sign::Minus, nat(value.magnitude()))
}

pub fn fixed(coefficient: &BigInt, scale: i64) -> Fixed {
    Fixed::at_scale(int(coefficient), scale)
}

/// With all its zeros. Also checks that the value is in its canonical form.
pub fn coefficient_of(x: &Fixed) -> BigInt {
    assert!(x.scale >= 0 && x.exponent >= -x.scale && (!x.is_zero() || x.exponent == -x.scale));
    value_of(&x.digits) * ten_to(x.zeros())
}

/// Also checks that the value is in its canonical form.
pub fn value_of(x: &Int) -> BigInt {
    assert_eq!(slices::trimmed(&x.magnitude).len(), x.magnitude.len());
    assert!(!(x.negative && x.is_zero()), "negative zero");
    if let Some(small) = x.magnitude.to_u128() {
        assert_eq!(BigUint::from(small), big(&x.magnitude));
    }
    BigInt::from_biguint(if x.negative { Sign::Minus } else { Sign::Plus }, big(&x.magnitude))
}

/// `a / b · 10^-scale` to `count` significant digits, as a coefficient and a scale.
pub fn to_digits(a: &BigInt, b: &BigInt, scale: i64, count: u64, mode: Rounding) -> (BigInt, i64) {
    if a.sign() == Sign::NoSign {
        return (0.into(), 0);
    }
    let length = |x: &BigInt| x.magnitude().to_string().len() as i64;
    let at = |zeros: i64, mode| {
        rounded_quotient(&(a * ten_to(zeros.max(0))), &(b * ten_to((-zeros).max(0))), mode)
    };
    let mut zeros = count as i64 + length(b) - length(a);
    zeros -= length(&at(zeros, Rounding::Down)) - count as i64;
    let mut units = at(zeros, mode);
    if length(&units) > count as i64 {
        (units, zeros) = (units / 10, zeros - 1);
    }
    (units * ten_to((-scale - zeros).max(0)), (scale + zeros).max(0))
}

/// `a / b` rounded, from the definitions of the modes.
pub fn rounded_quotient(a: &BigInt, b: &BigInt, mode: Rounding) -> BigInt {
    let (down, rest) = (a / b, a % b);
    if rest.sign() == Sign::NoSign {
        return down;
    }
    let up = &down + if a.sign() == b.sign() { 1 } else { -1 };
    let ends_in_multiple_of = |n: u32| (&down % n).sign() == Sign::NoSign;
    match (mode, (rest.magnitude() * 2u32).cmp(b.magnitude())) {
        (Rounding::Down, _) => down,
        (Rounding::Up, _) => up,
        (Rounding::Floor, _) => down.min(up),
        (Rounding::Ceiling, _) => down.max(up),
        (Rounding::ZeroFiveUp, _) if ends_in_multiple_of(5) => up,
        (Rounding::ZeroFiveUp, _) | (_, std::cmp::Ordering::Less) => down,
        (_, std::cmp::Ordering::Greater) | (Rounding::HalfUp, _) => up,
        (Rounding::HalfEven, _) if !ends_in_multiple_of(2) => up,
        _ => down,
    }
}
