//! Quotients and remainders, toward zero (`t`), downward (`f`) and upward (`c`).

use core::ffi::c_ulong;

use super::{Mpz, Word, as_words};
use crate::error::{Error, Result};
use crate::gmp::call::{Bits, In, Out, exports, read};
use crate::host::{Scratch, as_len};
use crate::int::{self, Int, Operand, Signed, Storage};
use crate::nat::{div, linear, slices, small};
use crate::rounding::Rounding::{self, Ceiling, Down, Floor};

/// The quotient and the remainder, if both operands are words and there are such.
#[inline(always)]
fn of_words(a: In<Mpz>, b: In<Mpz>, mode: Rounding) -> Option<[Word; 2]> {
    let [a, b] = as_words([a, b])?.map(Word::from);
    divide_word(a, b, mode)
}

#[inline(always)]
fn divide_word(a: Word, b: Word, mode: Rounding) -> Option<[Word; 2]> {
    let (kept, rest, negative) =
        (a.size.checked_div(b.size)?, a.size % b.size, a.negative != b.negative);
    let up = rest != 0 && goes_away(mode, negative);
    let rest = Word { size: if up { b.size - rest } else { rest }, negative: a.negative != up };
    Some([Word { size: kept + u64::from(up), negative }, rest])
}

#[inline(always)]
fn quotient(mut q: Out<Mpz>, a: In<Mpz>, b: In<Mpz>, mode: Rounding) -> Result {
    #[inline(never)]
    fn long(mut q: Out<Mpz>, a: In<Mpz>, b: In<Mpz>, mode: Rounding) -> Result {
        q.update([a, b], |q, [a, b]| int::div(q, a, b, mode))
    }
    match of_words(a, b, mode) {
        Some([kept, _]) => q.get().set_word(kept),
        None => long(q, a, b, mode),
    }
}

#[inline(always)]
fn remainder(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>, mode: Rounding) -> Result {
    match of_words(a, b, mode) {
        Some([_, rest]) => r.get().set_word(rest),
        None => long_remainder(r, a, b, mode),
    }
}

#[inline(never)]
fn long_remainder(mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>, mode: Rounding) -> Result {
    if let Some(results) = read([a, b], |[a, b]| int::divide_small(a.value(), b.value(), mode)) {
        return results?.2.set(r.get());
    }
    let mut room = Scratch::new();
    let room = &mut room;
    let [_, rest] = read(
        [a, b],
        #[inline(always)]
        |[a, b]| int::divide(room, a.value(), b.value(), mode, false),
    )?;
    r.get().set(rest)
}

#[inline(never)]
fn both(mut q: Out<Mpz>, mut r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>, mode: Rounding) -> Result {
    if let Some(results) = read([a, b], |[a, b]| int::divide_small(a.value(), b.value(), mode)) {
        let (negative, kept, rest) = results?;
        q.get().set_quad(negative, kept)?;
        return rest.set(r.get());
    }
    let mut room = Scratch::new();
    let room = &mut room;
    let [kept, rest] = read([a, b], |[a, b]| int::divide(room, a.value(), b.value(), mode, true))?;
    q.get().set(kept)?;
    r.get().set(rest)
}

/// Whether a quotient of this sign that is not whole goes away from zero.
#[inline(always)]
fn goes_away(mode: Rounding, negative: bool) -> bool {
    mode == if negative { Floor } else { Ceiling }
}

/// The remainder, from what a division of the sizes toward zero has left.
#[inline(always)]
fn rounded_rest(rest: u64, divisor: u64, mode: Rounding, negative: bool) -> Word {
    match rest != 0 && goes_away(mode, negative) {
        true => Word { size: divisor - rest, negative: !negative },
        false => Word { size: rest, negative },
    }
}

fn nonzero(divisor: c_ulong) -> Result<u64> {
    if divisor == 0 { Err(Error::DivisionByZero) } else { Ok(divisor.into()) }
}

/// Returns the remainder.
#[inline(always)]
fn quotient_by_word(mut q: Out<Mpz>, a: In<Mpz>, divisor: c_ulong, mode: Rounding) -> Result<Word> {
    #[inline(never)]
    fn long(mut q: Out<Mpz>, a: In<Mpz>, divisor: c_ulong, mode: Rounding) -> Result<Word> {
        q.update([a], |q, [a]| {
            let by_size = if goes_away(mode, a.negative) { Rounding::Up } else { Down };
            let rest = int::div_limb(q, a, nonzero(divisor)?, by_size)?;
            Ok(rounded_rest(rest, divisor.into(), mode, a.negative))
        })
    }
    match as_words([a]).and_then(|[a]| divide_word(a.into(), divisor.into(), mode)) {
        Some([kept, rest]) => q.get().set_word(kept).map(|()| rest),
        None => long(q, a, divisor, mode),
    }
}

#[inline(always)]
fn remainder_by_word(a: Signed, divisor: c_ulong, mode: Rounding) -> Result<Word> {
    let rest = match slices::to_u128(a.limbs) {
        Some(size) => small::div_rem_limb(size, nonzero(divisor)?).1,
        None => div::limb::rem_by(a.limbs, nonzero(divisor)?),
    };
    Ok(rounded_rest(rest, divisor.into(), mode, a.negative))
}

#[inline(always)]
fn shifted(mut q: Out<Mpz>, x: In<Mpz>, count: Bits, mode: Rounding) -> Result {
    #[inline(never)]
    fn long(mut q: Out<Mpz>, x: In<Mpz>, count: Bits, mode: Rounding) -> Result {
        q.update([x], |q, [x]| {
            int::shift::div_pow2(q, x, count.into(), goes_away(mode, x.negative))
        })
    }
    let word = as_words([x]).filter(|_| count < 64);
    match word.and_then(|[x]| divide_word(x.into(), (1u64 << count).into(), mode)) {
        Some([kept, _]) => q.get().set_word(kept),
        None => long(q, x, count, mode),
    }
}

#[inline(always)]
fn low_bits(mut r: Out<Mpz>, x: In<Mpz>, count: Bits, mode: Rounding) -> Result {
    if count >= 64 {
        return many_low_bits(r, x, count, mode);
    }
    let (low, negative) = read([x], |[x]| (slices::low_pair(x.value().limbs) as u64, x.size < 0));
    r.get().set_word(rounded_rest(low % (1 << count), 1 << count, mode, negative))
}

#[inline(never)]
fn many_low_bits(mut r: Out<Mpz>, x: In<Mpz>, count: Bits, mode: Rounding) -> Result {
    let count = u64::from(count);
    if read([x], |[x]| goes_away(mode, x.size < 0)) {
        return r.assign([x], |r, [x]| int::div_rem_pow2(None, Some(r), x.value(), count, mode));
    }
    r.update([x], |r, [x]| {
        let (whole, len) = (as_len(count / 64), x.len().min(as_len(count.div_ceil(64))));
        let mut room = r.make_room(len)?;
        if let linear::Source::Other(limbs) = x.limbs {
            slices::copy(room.limbs(), &limbs[..len]);
        }
        if let Some(top) = room.limbs().get_mut(whole) {
            *top &= (1 << (count % 64)) - 1;
        }
        room.finish(x.negative)
    })
}

macro_rules! divisions {
    ($mode:ident: $q:ident $r:ident $qr:ident, $q_ui:ident $r_ui:ident $qr_ui:ident $ui:ident, $q_2exp:ident $r_2exp:ident) => {
        exports!(
            fn $q(q: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
                quotient(q, a, b, $mode)
            }

            fn $r(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
                remainder(r, a, b, $mode)
            }

            fn $qr(q: Out<Mpz>, r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
                both(q, r, a, b, $mode)
            }

            fn $q_ui(q: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result<c_ulong> {
                Ok(quotient_by_word(q, a, b, $mode)?.size as c_ulong)
            }

            fn $r_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result<c_ulong> {
                let rest = read([a], |[a]| remainder_by_word(a.value(), b, $mode))?;
                r.get().set_word(rest).map(|()| rest.size as c_ulong)
            }

            fn $qr_ui(q: Out<Mpz>, r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result<c_ulong> {
                let rest = quotient_by_word(q, a, b, $mode)?;
                r.get().set_word(rest).map(|()| rest.size as c_ulong)
            }

            fn $ui(a: &Mpz, b: c_ulong) -> Result<c_ulong> {
                Ok(remainder_by_word(a.value(), b, $mode)?.size as c_ulong)
            }

            fn $q_2exp(q: Out<Mpz>, x: In<Mpz>, count: Bits) -> Result {
                shifted(q, x, count, $mode)
            }

            fn $r_2exp(r: Out<Mpz>, x: In<Mpz>, count: Bits) -> Result {
                low_bits(r, x, count, $mode)
            }
        );
    };
}

divisions!(Down: mpz_tdiv_q mpz_tdiv_r mpz_tdiv_qr, mpz_tdiv_q_ui mpz_tdiv_r_ui mpz_tdiv_qr_ui mpz_tdiv_ui, mpz_tdiv_q_2exp mpz_tdiv_r_2exp);
divisions!(Floor: mpz_fdiv_q mpz_fdiv_r mpz_fdiv_qr, mpz_fdiv_q_ui mpz_fdiv_r_ui mpz_fdiv_qr_ui mpz_fdiv_ui, mpz_fdiv_q_2exp mpz_fdiv_r_2exp);
divisions!(Ceiling: mpz_cdiv_q mpz_cdiv_r mpz_cdiv_qr, mpz_cdiv_q_ui mpz_cdiv_r_ui mpz_cdiv_qr_ui mpz_cdiv_ui, mpz_cdiv_q_2exp mpz_cdiv_r_2exp);

/// Only zero is a multiple of zero.
fn is_multiple(a: Signed, b: Signed) -> Result<bool> {
    if b.limbs.is_empty() {
        return Ok(a.limbs.is_empty());
    }
    let mut rest = Int::new();
    int::rem(&mut rest, a.into(), b.into(), Down).map(|()| rest.is_zero())
}

fn is_multiple_of_power(x: &[u64], count: Bits) -> bool {
    x.is_empty() || slices::trailing_zeros(x) >= count.into()
}

fn difference(a: Signed, b: Signed) -> Result<Int> {
    let mut difference = Int::new();
    int::add(&mut difference, a.into(), Operand::from(b).negated()).map(|()| difference)
}

exports!(
    fn mpz_mod(r: Out<Mpz>, a: In<Mpz>, m: In<Mpz>) -> Result {
        let mode = if read([m], |[m]| m.size < 0) { Ceiling } else { Floor };
        remainder(r, a, m, mode)
    }

    fn mpz_divexact(q: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        match of_words(a, b, Down) {
            Some([kept, _]) => q.get().set_word(kept),
            None => q.update([a, b], |q, [a, b]| int::div_exact(q, a, b)),
        }
    }

    fn mpz_divexact_ui(q: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        quotient_by_word(q, a, b, Down).map(drop)
    }

    fn mpz_divisible_p(a: &Mpz, b: &Mpz) -> Result<bool> {
        is_multiple(a.value(), b.value())
    }

    fn mpz_divisible_ui_p(a: &Mpz, b: c_ulong) -> bool {
        remainder_by_word(a.value(), b, Down).map_or(a.size == 0, |rest| rest.size == 0)
    }

    fn mpz_divisible_2exp_p(x: &Mpz, count: Bits) -> bool {
        is_multiple_of_power(x.value().limbs, count)
    }

    fn mpz_congruent_p(a: &Mpz, b: &Mpz, m: &Mpz) -> Result<bool> {
        is_multiple(difference(a.value(), b.value())?.value(), m.value())
    }

    fn mpz_congruent_ui_p(a: &Mpz, b: c_ulong, m: c_ulong) -> bool {
        match remainder_by_word(a.value(), m, Floor) {
            Ok(rest) => rest.size == u64::from(b % m),
            Err(_) => super::comparison::compare(a.value(), Word::from(b).value()).is_eq(),
        }
    }

    fn mpz_congruent_2exp_p(a: &Mpz, b: &Mpz, count: Bits) -> Result<bool> {
        Ok(is_multiple_of_power(&difference(a.value(), b.value())?.magnitude, count))
    }
);
