//! What the unit tests share: seeded operands, and bridges to num-bigint as the reference.

mod limbs;

pub use limbs::*;
use num_bigint::{BigInt, BigUint, Sign};

use crate::nat::slices;
use crate::{Fixed, Int, Rounding};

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
    Fixed { coefficient: int(coefficient), scale }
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
