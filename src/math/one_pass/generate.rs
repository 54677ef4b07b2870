//! Works out the values that `tables.rs` includes. This file belongs to the build script, as the
//! compiler would take many seconds to evaluate it.

use std::fmt::Write;

/// Limbs after the point. The lowest is a guard, which no table keeps.
const POINT: usize = 10;
const ONE: Real = Real::whole(1);

/// A fraction and one whole limb, modulo 2^64. Each quotient loses under a unit.
#[derive(Clone, Copy, PartialEq)]
struct Real([u64; POINT + 1]);

impl Real {
    const fn whole(value: u64) -> Self {
        let mut limbs = [0; POINT + 1];
        limbs[POINT] = value;
        Self(limbs)
    }

    fn plus(mut self, other: Self) -> Self {
        let mut carry = false;
        for (limb, other) in self.0.iter_mut().zip(other.0) {
            (*limb, carry) = limb.carrying_add(other, carry);
        }
        self
    }

    fn minus(self, other: Self) -> Self {
        Self(Self(self.0.map(|limb| !limb)).plus(other).0.map(|limb| !limb))
    }

    fn times(mut self, numerator: u64, denominator: u64) -> Self {
        let mut carry = 0;
        for limb in &mut self.0 {
            (*limb, carry) = limb.carrying_mul(numerator, carry);
        }
        let mut remainder = u128::from(carry);
        for limb in self.0.iter_mut().rev() {
            let partial = remainder << 64 | u128::from(*limb);
            *limb = (partial / u128::from(denominator)) as u64;
            remainder = partial % u128::from(denominator);
        }
        self
    }

    /// By long division in binary, for a divisor above 1/2.
    fn over(mut self, divisor: Self) -> Self {
        let (mut quotient, divisor) = (Self::whole(0), divisor.times(4, 1));
        for bit in (0..=64 * POINT + 2).rev() {
            if self.0.iter().rev().ge(divisor.0.iter().rev()) {
                self = self.minus(divisor);
                quotient.0[bit / 64] |= 1 << (bit % 64);
            }
            self = self.plus(self);
        }
        quotient
    }
}

/// `first ± first·ratio(1) + first·ratio(1)·ratio(2) ± …`, until the terms vanish.
fn series(first: Real, alternating: bool, ratio: impl Fn(u64) -> (u64, u64)) -> Real {
    let (mut sum, mut term, mut k) = (first, first, 1);
    while term != Real::whole(0) {
        term = term.times(ratio(k).0, ratio(k).1);
        sum = if alternating && k % 2 == 1 { sum.minus(term) } else { sum.plus(term) };
        k += 1;
    }
    sum
}

/// `1 − e^(−p/q)`.
fn decay(p: u64, q: u64) -> Real {
    series(ONE.times(p, q), true, |k| (p, q * (k + 1)))
}

fn sine(p: u64, q: u64) -> Real {
    series(ONE.times(p, q), true, |k| (p * p, q * q * 2 * k * (2 * k + 1)))
}

fn versine(p: u64, q: u64) -> Real {
    series(ONE.times(p * p, 2 * q * q), true, |k| (p * p, q * q * (2 * k + 1) * (2 * k + 2)))
}

/// `ln(1 + p/q)`, which is `2·atanh(p / (2q + p))`.
fn logarithm(p: u64, q: u64) -> Real {
    let q = 2 * q + p;
    series(ONE.times(2 * p, q), false, |k| (p * p * (2 * k - 1), q * q * (2 * k + 1)))
}

/// `atan(p/q)`, by Euler's series, which converges for every tangent.
fn arctangent(p: u64, q: u64) -> Real {
    let norm = p * p + q * q;
    series(ONE.times(p * q, norm), false, |k| (2 * k * p * p, (2 * k + 1) * norm))
}

fn table(out: &mut String, name: &str, levels: u32, function: fn(u64, u64) -> Real) {
    write!(out, "pub static {name}: Table<{levels}> = Table([").unwrap();
    for level in 1..=levels {
        let entries: Vec<_> =
            (0..256).map(|i| function(i, 1 << (8 * level)).0[2..POINT].to_vec()).collect();
        writeln!(out, "{entries:?},").unwrap();
    }
    out.push_str("]);\n");
}

pub fn tables() -> String {
    let mut out = String::new();
    table(&mut out, "DECAYS", 3, decay);
    table(&mut out, "SINES", 2, sine);
    table(&mut out, "VERSINES", 2, versine);
    table(&mut out, "LOGARITHMS", 3, logarithm);
    table(&mut out, "ARCTANGENTS", 3, arctangent);
    let (ln_2, ln_10) = (logarithm(1, 1), logarithm(9, 1));
    for (name, value) in [
        ("HALF_PI", arctangent(1, 1).times(2, 1)),
        ("LN_2", ln_2),
        ("LN_10", ln_10),
        ("LOG2_E", ONE.over(ln_2)),
        ("LOG2_10", ln_10.over(ln_2)),
        ("LOG10_E", ONE.over(ln_10)),
        ("LOG10_2", ln_2.over(ln_10)),
    ] {
        writeln!(out, "pub static {name}: Constant = {:?};", &value.0[1..]).unwrap();
    }
    out
}
