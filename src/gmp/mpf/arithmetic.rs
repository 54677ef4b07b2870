//! Arithmetic on floats.

use core::ffi::c_ulong;

use super::Mpf;
use super::real::{self, Real, product, quotient, shifted, square_root, sum};
use crate::error::Result;
use crate::gmp::call::{Bits, In, Out, exports, read};
use crate::gmp::mpz::Word;
use crate::host::Scratch;
use crate::int::Signed;

/// A word as an operand, for the length of a statement.
macro_rules! word {
    ($value:expr) => {
        Real::whole(Word::from($value).value())
    };
}

/// To an integer: away from zero if `goes_away` says so of its sign, and otherwise toward it.
fn rounded(r: Out<Mpf>, x: In<Mpf>, goes_away: impl FnOnce(bool) -> bool) -> Result {
    r.compute([x], |room, [x], keep| {
        // An integer that is too long for the destination is rounded at its last limb.
        let low = (x.high() - keep as i64).max(0);
        let is_cut = !x.is_zero() && x.cut(x.limbs.len()).low < low;
        let step = Signed::natural(if is_cut && goes_away(x.negative) { &[1] } else { &[] });
        sum(room, x.from(low), Real { low, ..Real::whole(step) }.with_sign(x.negative), keep)
    })
}

exports!(
    fn mpf_add(r: Out<Mpf>, a: In<Mpf>, b: In<Mpf>) -> Result {
        r.compute([a, b], |room, [a, b], keep| sum(room, a, b, keep))
    }

    fn mpf_add_ui(r: Out<Mpf>, a: In<Mpf>, b: c_ulong) -> Result {
        r.compute([a], |room, [a], keep| sum(room, a, word!(b), keep))
    }

    fn mpf_sub(r: Out<Mpf>, a: In<Mpf>, b: In<Mpf>) -> Result {
        r.compute([a, b], |room, [a, b], keep| sum(room, a, b.negated(), keep))
    }

    fn mpf_sub_ui(r: Out<Mpf>, a: In<Mpf>, b: c_ulong) -> Result {
        r.compute([a], |room, [a], keep| sum(room, a, word!(b).negated(), keep))
    }

    fn mpf_ui_sub(r: Out<Mpf>, a: c_ulong, b: In<Mpf>) -> Result {
        r.compute([b], |room, [b], keep| sum(room, word!(a), b.negated(), keep))
    }

    fn mpf_mul(r: Out<Mpf>, a: In<Mpf>, b: In<Mpf>) -> Result {
        r.compute([a, b], |room, [a, b], keep| product(room, a, b, keep))
    }

    fn mpf_mul_ui(r: Out<Mpf>, a: In<Mpf>, b: c_ulong) -> Result {
        r.compute([a], |room, [a], keep| product(room, a, word!(b), keep))
    }

    fn mpf_div(r: Out<Mpf>, a: In<Mpf>, b: In<Mpf>) -> Result {
        r.compute([a, b], |room, [a, b], keep| quotient(room, a, b, keep))
    }

    fn mpf_div_ui(r: Out<Mpf>, a: In<Mpf>, b: c_ulong) -> Result {
        r.compute([a], |room, [a], keep| quotient(room, a, word!(b), keep))
    }

    fn mpf_ui_div(r: Out<Mpf>, a: c_ulong, b: In<Mpf>) -> Result {
        r.compute([b], |room, [b], keep| quotient(room, word!(a), b, keep))
    }

    fn mpf_sqrt(r: Out<Mpf>, x: In<Mpf>) -> Result {
        r.compute([x], |room, [x], keep| square_root(room, x, keep))
    }

    fn mpf_sqrt_ui(r: Out<Mpf>, x: c_ulong) -> Result {
        r.compute([], |room, [], keep| square_root(room, word!(x), keep))
    }

    fn mpf_pow_ui(r: Out<Mpf>, x: In<Mpf>, exponent: c_ulong) -> Result {
        let keep = r.get().keep();
        let power = read([x], |[x]| real::power(x.value(), exponent.into(), keep))?;
        r.get().set(power.value())
    }

    fn mpf_mul_2exp(r: Out<Mpf>, x: In<Mpf>, count: Bits) -> Result {
        r.compute([x], |room, [x], keep| shifted(room, x, count.into(), keep))
    }

    fn mpf_div_2exp(r: Out<Mpf>, x: In<Mpf>, count: Bits) -> Result {
        r.compute([x], |room, [x], keep| shifted(room, x, -i128::from(count), keep))
    }

    /// `|a − b| / a`. If `a` is zero, it is 1 where they differ.
    fn mpf_reldiff(r: Out<Mpf>, a: In<Mpf>, b: In<Mpf>) -> Result {
        r.compute([a, b], |room, [a, b], keep| {
            let mut scratch = Scratch::new();
            let distance = sum(&mut scratch, a, b.negated(), keep + 1)?.with_sign(false);
            match (a.is_zero(), distance.is_zero()) {
                (_, true) => Ok(Real::ZERO),
                (true, _) => Ok(Real::whole(Signed::natural(&[1]))),
                _ => quotient(room, distance, a, keep),
            }
        })
    }

    fn mpf_trunc(r: Out<Mpf>, x: In<Mpf>) -> Result {
        rounded(r, x, |_| false)
    }

    fn mpf_floor(r: Out<Mpf>, x: In<Mpf>) -> Result {
        rounded(r, x, |negative| negative)
    }

    fn mpf_ceil(r: Out<Mpf>, x: In<Mpf>) -> Result {
        rounded(r, x, |negative| !negative)
    }
);
