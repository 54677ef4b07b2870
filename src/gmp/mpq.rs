//! `mpq_t`. What sets its two parts apart leaves them as they are, until `mpq_canonicalize`.

use core::cmp::Ordering;
use core::ffi::{CStr, c_char, c_int, c_long, c_ulong};
use core::ptr::{self, NonNull, null_mut};

use super::call::{Bits, In, Out, exports, read};
use super::mpf::real::{self, Real};
use super::mpz::text::{self, Base, Room};
use super::mpz::{Mpz, Word, copy};
use crate::error::{Error, Result};
use crate::host::Scratch;
use crate::int::float::Binary;
use crate::int::ratio::{Ratio, Reduced, SmallRatio, WordRatio};
use crate::int::{self, Operand, Signed, Storage};
use crate::nat::{slices, small};

/// `__mpq_struct`.
#[repr(C)]
pub struct Mpq {
    pub top: Mpz,
    pub bottom: Mpz,
}

const ONE: Signed = Signed { limbs: &[1], negative: false };

impl Mpq {
    #[inline(always)]
    fn value(&self) -> Result<Ratio<'_>> {
        Ratio::new(self.top.value(), self.bottom.value())
    }

    #[inline(always)]
    fn words(&self) -> Option<WordRatio> {
        Some(WordRatio {
            top: self.top.word()?,
            bottom: self.bottom.word().filter(|&x| x > 0)? as u64,
        })
    }

    /// Both parts change or neither does.
    #[inline(always)]
    fn set_small(&mut self, SmallRatio { top, bottom }: SmallRatio) -> Result {
        #[inline(never)]
        fn growing(r: &mut Mpq, top: i128, bottom: u128) -> Result {
            Reduced::Small(SmallRatio { top, bottom }).store([&mut r.top, &mut r.bottom])
        }
        if !self.top.has_room_for_small() || !self.bottom.has_room_for_small() {
            return growing(self, top, bottom);
        }
        self.top.set_signed(top)?;
        self.bottom.set_small(false, bottom)
    }

    #[inline(always)]
    fn set_words(&mut self, top: Word, bottom: c_ulong) -> Result {
        self.top.set_word(top)?;
        self.bottom.set_word(if self.top.len() == 0 { 1 } else { bottom }.into())
    }

    /// `self = x·2^exponent`.
    pub fn set_binary(&mut self, x: Signed, exponent: i64) -> Result {
        self.top.set(x)?;
        self.bottom.set(ONE)?;
        let [rising, falling] = match exponent {
            0.. => [&mut self.top, &mut self.bottom],
            _ => [&mut self.bottom, &mut self.top],
        };
        move_twos(rising, falling, exponent.unsigned_abs())
    }
}

impl In<Mpq> {
    fn parts(self) -> [In<Mpz>; 2] {
        parts_of(self.0).map(In)
    }
}

impl Out<Mpq> {
    fn parts(&self) -> [Out<Mpz>; 2] {
        parts_of(self.0).map(Out)
    }

    /// Takes the result of the short cut, if there is one, or else of the general way.
    #[inline(always)]
    fn combine(
        mut self,
        operands: [In<Mpq>; 2],
        short_cut: impl FnOnce(WordRatio, WordRatio) -> Option<SmallRatio>,
        operation: impl for<'r> FnOnce(Ratio, Ratio, &'r mut Scratch) -> Result<Reduced<'r>>,
    ) -> Result {
        match read(
            operands,
            #[inline(always)]
            |[a, b]| short_cut(a.words()?, b.words()?),
        ) {
            Some(result) => self.get().set_small(result),
            None => self.compute(operands, |[a, b], room| operation(a.value()?, b.value()?, room)),
        }
    }

    #[inline(never)]
    fn compute<const N: usize>(
        mut self,
        operands: [In<Mpq>; N],
        operation: impl for<'r> FnOnce([&Mpq; N], &'r mut Scratch) -> Result<Reduced<'r>>,
    ) -> Result {
        let mut room = Scratch::new();
        let room = &mut room;
        let result = read(operands, |operands| operation(operands, room))?;
        let Mpq { top, bottom } = self.get();
        result.store([top, bottom])
    }

    /// Takes `x`, with the sign that `sign` gives for that of its numerator.
    #[inline(always)]
    fn copy(&self, x: In<Mpq>, sign: impl FnOnce(bool) -> bool) -> Result {
        let ([mut top, mut bottom], [x_top, x_bottom]) = (self.parts(), x.parts());
        top.update([x_top], |r, [x]| copy(r, x.with_sign(sign(x.negative))))?;
        bottom.update([x_bottom], |r, [x]| copy(r, x))
    }
}

#[inline(always)]
fn reciprocal(WordRatio { top, bottom }: WordRatio) -> Option<WordRatio> {
    (top != 0)
        .then_some(WordRatio { top: bottom as i64 * top.signum(), bottom: top.unsigned_abs() })
}

fn parts_of(x: NonNull<Mpq>) -> [NonNull<Mpz>; 2] {
    // SAFETY: the struct is those two, side by side.
    [x.cast(), unsafe { x.cast().add(1) }]
}

/// Takes as many of `count` twos as it can out of `falling`, and puts the rest into `rising`.
#[inline(never)]
fn move_twos(rising: &mut Mpz, falling: &mut Mpz, count: u64) -> Result {
    let cancelled = int::find_bit(falling.value(), 0, true).map_or(count, |held| held.min(count));
    int::shift_left(rising, Operand::destination(rising), count - cancelled)?;
    int::shift_right(falling, Operand::destination(falling), cancelled)
}

#[inline(never)]
fn compare(a: &Mpq, top: Signed, bottom: Signed) -> Result<Ordering> {
    a.value()?.compare(Ratio::new(top, bottom)?)
}

exports!(
    fn mpq_init(x: Out<Mpq>) -> Result {
        let [_, mut bottom] = x.parts().map(Out::initialized);
        bottom.get().set_small(false, 1)
    }

    fn mpq_clear(x: &mut Mpq) {
        x.top.release();
        x.bottom.release();
    }

    fn mpq_canonicalize(x: Out<Mpq>) -> Result {
        let operand = In(x.0);
        x.compute([operand], |[x], room| x.value()?.reduce(room))
    }

    fn mpq_set(r: Out<Mpq>, x: In<Mpq>) -> Result {
        let ([top, bottom], [x_top, x_bottom]) = (r.parts(), x.parts());
        top.set(x_top)?;
        bottom.set(x_bottom)
    }

    fn mpq_neg(r: Out<Mpq>, x: In<Mpq>) -> Result {
        r.copy(x, |negative| !negative)
    }

    fn mpq_abs(r: Out<Mpq>, x: In<Mpq>) -> Result {
        r.copy(x, |_| false)
    }

    fn mpq_inv(r: Out<Mpq>, x: In<Mpq>) -> Result {
        let (len, negative) = read([x], |[x]| (x.top.len(), x.top.value().negative));
        if len == 0 {
            return Err(Error::DivisionByZero);
        }
        r.copy(x, |_| false)?;
        let Mpq { top, bottom } = r.get();
        core::mem::swap(top, bottom);
        top.set_sign(negative);
        Ok(())
    }

    fn mpq_set_z(r: Out<Mpq>, x: In<Mpz>) -> Result {
        let [top, mut bottom] = r.parts();
        top.set(x)?;
        bottom.get().set_small(false, 1)
    }

    fn mpq_set_ui(r: &mut Mpq, top: c_ulong, bottom: c_ulong) -> Result {
        r.set_words(top.into(), bottom)
    }

    fn mpq_set_si(r: &mut Mpq, top: c_long, bottom: c_ulong) -> Result {
        r.set_words(top.into(), bottom)
    }

    fn mpq_set_d(r: &mut Mpq, value: f64) -> Result {
        let Binary { negative, odd, exponent } = Binary::of(value)?;
        r.set_binary(Signed { limbs: slices::trimmed(&[odd]), negative }, exponent)
    }

    fn mpq_set_num(r: Out<Mpq>, x: In<Mpz>) -> Result {
        let [top, _] = r.parts();
        top.set(x)
    }

    fn mpq_set_den(r: Out<Mpq>, x: In<Mpz>) -> Result {
        let [_, bottom] = r.parts();
        bottom.set(x)
    }

    fn mpq_get_num(r: Out<Mpz>, x: In<Mpq>) -> Result {
        r.set(x.parts()[0])
    }

    fn mpq_get_den(r: Out<Mpz>, x: In<Mpq>) -> Result {
        r.set(x.parts()[1])
    }

    fn mpz_set_q(r: Out<Mpz>, x: In<Mpq>) -> Result {
        r.assign(x.parts(), |r, [a, b]| r.set_quotient(a, b, crate::rounding::Rounding::Down))
    }

    fn mpq_get_d(x: &Mpq) -> Result<f64> {
        if let Some(WordRatio { top, bottom }) = x.words() {
            // With the numerator shifted to the top of two limbs, the quotient has 64 bits at least.
            let shift = 64 + (top.unsigned_abs() | 1).leading_zeros();
            let size = small::widen(
                small::div_rem_limb(u128::from(top.unsigned_abs()) << shift, bottom).0,
            );
            let quotient = Signed { limbs: slices::trimmed(&size[..2]), negative: top < 0 };
            return Ok(Real::whole(quotient).to_f64(-i128::from(shift)));
        }
        let [top, bottom] = [&x.top, &x.bottom].map(|part| Real::whole(part.value()));
        Ok(real::quotient(&mut Scratch::new(), top, bottom, 2)?.to_f64(0))
    }

    fn mpq_add(r: Out<Mpq>, a: In<Mpq>, b: In<Mpq>) -> Result {
        r.combine([a, b], |a, b| Some(a.add(b)), |a, b, room| a.add(b, room))
    }

    fn mpq_sub(r: Out<Mpq>, a: In<Mpq>, b: In<Mpq>) -> Result {
        r.combine(
            [a, b],
            |a, b| Some(a.add(WordRatio { top: -b.top, ..b })),
            |a, b, room| a.add(b.negated(), room),
        )
    }

    fn mpq_mul(r: Out<Mpq>, a: In<Mpq>, b: In<Mpq>) -> Result {
        r.combine([a, b], |a, b| Some(a.multiply(b)), |a, b, room| a.multiply(b, room))
    }

    fn mpq_div(r: Out<Mpq>, a: In<Mpq>, b: In<Mpq>) -> Result {
        r.combine(
            [a, b],
            |a, b| Some(a.multiply(reciprocal(b)?)),
            |a, b, room| a.multiply(b.reciprocal()?, room),
        )
    }

    fn mpq_mul_2exp(r: Out<Mpq>, x: In<Mpq>, count: Bits) -> Result {
        r.copy(x, |negative| negative)?;
        let Mpq { top, bottom } = r.get();
        move_twos(top, bottom, count.into())
    }

    fn mpq_div_2exp(r: Out<Mpq>, x: In<Mpq>, count: Bits) -> Result {
        r.copy(x, |negative| negative)?;
        let Mpq { top, bottom } = r.get();
        move_twos(bottom, top, count.into())
    }

    fn mpq_cmp(a: &Mpq, b: &Mpq) -> Result<Ordering> {
        match a.words().zip(b.words()) {
            Some((a, b)) => Ok(a.compare(b)),
            None => compare(a, b.top.value(), b.bottom.value()),
        }
    }

    fn mpq_cmp_z(a: &Mpq, b: &Mpz) -> Result<Ordering> {
        compare(a, b.value(), ONE)
    }

    fn mpq_cmp_ui(a: &Mpq, top: c_ulong, bottom: c_ulong) -> Result<Ordering> {
        compare(a, Word::from(top).value(), Word::from(bottom).value())
    }

    fn mpq_cmp_si(a: &Mpq, top: c_long, bottom: c_ulong) -> Result<Ordering> {
        compare(a, Word::from(top).value(), Word::from(bottom).value())
    }

    fn mpq_equal(a: &Mpq, b: &Mpq) -> bool {
        a.top.compare(&b.top).is_eq() && a.bottom.compare(&b.bottom).is_eq()
    }
);

exports!(
    unsafe fn mpq_swap(a: *mut Mpq, b: *mut Mpq) {
        // SAFETY: both are live, and they may be the same.
        unsafe { ptr::swap(a, b) }
    }

    unsafe fn mpq_set_str(r: &mut Mpq, text: *const c_char, base: c_int) -> Result<c_int> {
        // SAFETY: it is a C string.
        let text = unsafe { CStr::from_ptr(text) }.to_bytes();
        let Some(slash) = text.iter().position(|&byte| byte == b'/') else {
            r.bottom.set_small(false, 1)?;
            return text::parse(&mut r.top, text, base);
        };
        match text::parse(&mut r.top, &text[..slash], base)? {
            0 => text::parse(&mut r.bottom, &text[slash + 1..], base),
            refusal => Ok(refusal),
        }
    }

    unsafe fn mpq_get_str(out: *mut c_char, base: c_int, x: &Mpq) -> Result<*mut c_char> {
        let Some(base) = Base::new(base) else { return Ok(null_mut()) };
        let (mut top_room, mut room) = (Room::new(), Room::new());
        let (top, bottom) = (x.top.value(), x.bottom.value());
        let pieces: [&[u8]; 5] = [
            text::sign_of(top.negative),
            base.digits(&mut top_room, top.limbs)?,
            b"/",
            text::sign_of(bottom.negative),
            base.digits(&mut room, bottom.limbs)?,
        ];
        let is_whole = *bottom.limbs == [1] && !bottom.negative;
        // SAFETY: `out` is NULL, or has room for the digits of both and three bytes more.
        unsafe { text::hand_over(out, &pieces[..if is_whole { 2 } else { 5 }]) }
    }
);
