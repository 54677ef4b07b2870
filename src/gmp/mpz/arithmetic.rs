//! Sums, products, powers and roots.

use core::ffi::{c_long, c_ulong};

use super::{Mpz, Word, as_ints, as_words};
use crate::error::{Error, Result};
use crate::gmp::call::{Bits, In, Out, exports, read};
use crate::gmp::silent;
use crate::host::Scratch;
use crate::int::{self, Int, Operand, Storage};
use crate::kernel::word::wide_mul;
use crate::nat::power::wrapping_power;

// Each takes the second operand with its sign changed if `NEGATE`.

#[inline(always)]
fn sum<const NEGATE: bool>(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
    #[inline(never)]
    fn long<const NEGATE: bool>(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        r.update([a, b], |r, [a, b]| int::add(r, a, b.with_sign(b.negative != NEGATE)))
    }
    match as_words([a, b])
        .and_then(|[a, b]| if NEGATE { a.checked_sub(b) } else { a.checked_add(b) })
    {
        Some(sum) => r.get().set_word(sum.into()),
        None => long::<NEGATE>(r, a, b),
    }
}

#[inline(always)]
fn sum_with_word<const NEGATE: bool>(mut r: Out<Mpz>, a: In<Mpz>, b: u64) -> Result {
    #[inline(never)]
    fn long<const NEGATE: bool>(mut r: Out<Mpz>, a: In<Mpz>, b: u64) -> Result {
        r.update([a], |r, [a]| int::add_limb(r, a, b, NEGATE))
    }
    match as_words([a])
        .and_then(|[a]| if NEGATE { a.checked_sub_unsigned(b) } else { a.checked_add_unsigned(b) })
    {
        Some(sum) => r.get().set_word(sum.into()),
        None => long::<NEGATE>(r, a, b),
    }
}

#[inline(always)]
fn product_with_word(mut r: Out<Mpz>, a: In<Mpz>, b: Word) -> Result {
    #[inline(never)]
    fn long(mut r: Out<Mpz>, a: In<Mpz>, b: Word) -> Result {
        r.update([a], |r, [a]| int::mul_limb(r, a.with_sign(a.negative != b.negative), b.size))
    }
    match as_words([a]) {
        Some([a]) => r.get().set_small((a < 0) != b.negative, wide_mul(a.unsigned_abs(), b.size)),
        None => long(r, a, b),
    }
}

#[inline(never)]
fn long_product(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
    r.update([a, b], |r, [a, b]| int::mul(r, a, b))
}

#[inline(never)]
fn long_shift(mut r: Out<Mpz>, x: In<Mpz>, count: Bits) -> Result {
    r.update([x], |r, [x]| int::shift_left(r, x, count.into()))
}

#[inline(always)]
fn accumulate<const NEGATE: bool>(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
    #[inline(never)]
    fn long(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>, negate: bool) -> Result {
        r.update([a, b], |r, [a, b]| int::add_mul(r, a, b.with_sign(b.negative != negate)))
    }
    match as_words([In(r.0), a, b]).map(|words| words.map(i128::from)) {
        Some([sum, a, b]) => r.get().set_signed(if NEGATE { sum - a * b } else { sum + a * b }),
        None => long(r, a, b, NEGATE),
    }
}

#[inline(never)]
fn accumulate_with_word(mut r: Out<Mpz>, a: In<Mpz>, b: u64, negate: bool) -> Result {
    r.update([a], |r, [a]| int::add_mul(r, a, Word { size: b, negative: negate }.operand()))
}

fn root(x: &Int, degree: c_ulong) -> Result<Int> {
    if degree == 0 {
        return Err(Error::DivisionByZero);
    }
    let mut root = Int::new();
    root.set_root(x, degree.into()).map(|()| root)
}

/// What is left of `x` above the power of its root.
fn remainder(x: &Int, root: &Int, degree: c_ulong) -> Result<Int> {
    let mut rest = Int::new();
    rest.set_power(root, degree.into())?;
    let power = Operand::destination(&rest);
    int::add(&mut rest, x.into(), power.negated()).map(|()| rest)
}

exports!(
    fn mpz_add(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        sum::<false>(r, a, b)
    }

    fn mpz_sub(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        sum::<true>(r, a, b)
    }

    fn mpz_add_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        sum_with_word::<false>(r, a, b.into())
    }

    fn mpz_sub_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        sum_with_word::<true>(r, a, b.into())
    }

    fn mpz_ui_sub(r: Out<Mpz>, a: c_ulong, b: In<Mpz>) -> Result {
        r.update([b], |r, [b]| int::add_limb(r, b.negated(), a.into(), false))
    }

    fn mpz_mul(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        match as_words([a, b]) {
            Some([a, b]) => r.get().set_signed(i128::from(a) * i128::from(b)),
            None => long_product(r, a, b),
        }
    }

    fn mpz_mul_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        product_with_word(r, a, b.into())
    }

    fn mpz_mul_si(r: Out<Mpz>, a: In<Mpz>, b: c_long) -> Result {
        product_with_word(r, a, b.into())
    }

    fn mpz_addmul(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        accumulate::<false>(r, a, b)
    }

    fn mpz_submul(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        accumulate::<true>(r, a, b)
    }

    fn mpz_addmul_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        accumulate_with_word(r, a, b.into(), false)
    }

    fn mpz_submul_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        accumulate_with_word(r, a, b.into(), true)
    }

    fn mpz_mul_2exp(r: Out<Mpz>, x: In<Mpz>, count: Bits) -> Result {
        match as_words([x]) {
            Some([x]) if count < 64 => r.get().set_signed(i128::from(x) << count),
            _ => long_shift(r, x, count),
        }
    }

    fn mpz_pow_ui(r: Out<Mpz>, x: In<Mpz>, exponent: c_ulong) -> Result {
        r.assign([x], |r, [x]| r.set_power(x, exponent.into()))
    }

    fn mpz_ui_pow_ui(r: Out<Mpz>, x: c_ulong, exponent: c_ulong) -> Result {
        r.assign([], |r, []| r.set_power(&x.into(), exponent.into()))
    }

    fn mpz_powm(r: Out<Mpz>, x: In<Mpz>, exponent: In<Mpz>, m: In<Mpz>) -> Result {
        let outcome = r.assign([x, exponent, m], |r, [x, e, m]| r.set_mod_power(x, e, m));
        outcome.map_err(|error| if error == Error::Domain { Error::DivisionByZero } else { error })
    }

    fn mpz_powm_ui(r: Out<Mpz>, x: In<Mpz>, exponent: c_ulong, m: In<Mpz>) -> Result {
        r.assign([x, m], |r, [x, m]| r.set_mod_power(x, &exponent.into(), m))
    }

    /// Only the lengths and signs steer it, and that the modulus is odd.
    fn mpz_powm_sec(r: Out<Mpz>, x: In<Mpz>, exponent: In<Mpz>, m: In<Mpz>) -> Result {
        let [x_len, exponent_len, len] =
            read([x, exponent, m], |variables| variables.map(Mpz::len));
        let (bits, mut room) = (64 * exponent_len as u64, Scratch::<u64>::new());
        if read([exponent, m], |[e, m]| {
            e.size < 0 || m.value().limbs.first().is_none_or(|low| low & 1 == 0)
        }) {
            return Err(Error::DivisionByZero);
        }
        r.get().reserve(len)?;
        let scratch = room.take(silent::power_scratch(x_len, bits, len))?;
        let lent = &mut *scratch;
        let power = read([x, exponent, m], |variables| {
            let [x, exponent, m] = variables.map(Mpz::value);
            let power = silent::power(x.limbs, exponent.limbs, bits, m.limbs, lent);
            if let (true, Some(low)) = (x.negative, exponent.limbs.first()) {
                silent::negate_if(power, m.limbs, low & 1);
            }
            power
        });
        r.get().storage()[..len].copy_from_slice(power);
        r.get().size = silent::trimmed_len(power) as i32;
        silent::wipe(scratch);
        Ok(())
    }

    fn mpz_sqrt(r: Out<Mpz>, x: In<Mpz>) -> Result {
        r.assign([x], |r, [x]| r.set_root(x, 2))
    }

    fn mpz_sqrtrem(r: Option<Out<Mpz>>, rest: Out<Mpz>, x: In<Mpz>) -> Result {
        mpz_rootrem(r, rest, x, 2)
    }

    fn mpz_rootrem(r: Option<Out<Mpz>>, rest: Out<Mpz>, x: In<Mpz>, degree: c_ulong) -> Result {
        let root = as_ints([x], |[x]| root(x, degree))?;
        let remainder = as_ints([x], |[x]| remainder(x, &root, degree))?;
        r.map_or(Ok(()), |mut r| r.take(&root))?;
        rest.take(&remainder)
    }

    fn mpz_root(r: Option<Out<Mpz>>, x: In<Mpz>, degree: c_ulong) -> Result<bool> {
        let root = as_ints([x], |[x]| root(x, degree))?;
        let is_exact = as_ints([x], |[x]| {
            let low = wrapping_power(root.magnitude.low_pair(), degree.into());
            Ok(low == x.magnitude.low_pair() && remainder(x, &root, degree)?.is_zero())
        })?;
        r.map_or(Ok(()), |mut r| r.take(&root)).map(|()| is_exact)
    }

    fn mpz_perfect_square_p(x: In<Mpz>) -> Result<bool> {
        as_ints([x], |[x]| x.is_square())
    }

    fn mpz_perfect_power_p(x: In<Mpz>) -> Result<bool> {
        as_ints([x], |[x]| x.is_perfect_power())
    }
);
