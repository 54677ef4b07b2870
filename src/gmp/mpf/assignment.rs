//! Making, setting and clearing floats, and their precision.

use core::ffi::{c_int, c_long, c_ulong};
use core::ptr;

use super::real::{self, Real};
use super::{DEFAULT_PRECISION, Mpf, bits_of, check_precision, precision_for};
use crate::error::Result;
use crate::gmp::call::{Bits, In, Out, exports, read};
use crate::gmp::memory;
use crate::gmp::mpq::Mpq;
use crate::gmp::mpz::{Mpz, Word};
use crate::host::as_len;
use crate::int::{Signed, Storage};

/// `r = x`, with the sign that `sign` gives for that of `x`. In place, no limb is dropped.
#[inline(always)]
fn copy(mut r: Out<Mpf>, x: In<Mpf>, sign: impl FnOnce(bool) -> bool) -> Result {
    let negative = sign(read([x], |[x]| x.size < 0));
    if read([In(r.0), x], |[r, x]| r.limbs != x.limbs) {
        return read([x], |[x]| r.get().set(x.value().with_sign(negative)));
    }
    let (len, exponent) = read([x], |[x]| (x.size.abs(), x.exponent));
    (r.get().size, r.get().exponent) = (if negative { -len } else { len }, exponent);
    Ok(())
}

impl Mpf {
    /// Moves the limbs that a precision keeps to the start of its block.
    fn shorten(&mut self, precision: usize) {
        let (len, keep) = (self.value().limbs.len(), precision + 1);
        if len > keep {
            // SAFETY: both runs lie within the value.
            unsafe { self.limbs.copy_from(self.limbs.add(len - keep), keep) };
            self.size = self.size.signum() * keep as c_int;
        }
    }
}

exports!(
    fn mpf_set_default_prec(bits: Bits) {
        DEFAULT_PRECISION.set(precision_for(bits) as u64);
    }

    fn mpf_get_default_prec() -> Bits {
        bits_of(DEFAULT_PRECISION.get() as usize)
    }

    fn mpf_init(x: Out<Mpf>) -> Result {
        x.initialized().map(drop)
    }

    fn mpf_init2(x: Out<Mpf>, bits: Bits) -> Result {
        x.with_precision(precision_for(bits)).map(drop)
    }

    fn mpf_clear(x: &mut Mpf) {
        // SAFETY: the block is its own, and is not used again.
        unsafe { memory::release_limbs(x.limbs, x.keep()) }
    }

    fn mpf_get_prec(x: &Mpf) -> Bits {
        bits_of(x.precision as usize)
    }

    fn mpf_set_prec(x: &mut Mpf, bits: Bits) -> Result {
        let precision = precision_for(bits);
        if precision != x.precision as usize {
            check_precision(precision)?;
            x.shorten(precision);
            // SAFETY: the block is its own.
            x.limbs = unsafe { memory::resize_limbs(x.limbs, x.keep(), precision + 1) }?;
            x.precision = precision as c_int;
        }
        Ok(())
    }

    fn mpf_set_prec_raw(x: &mut Mpf, bits: Bits) {
        x.precision = precision_for(bits) as c_int;
    }

    fn mpf_size(x: &Mpf) -> usize {
        x.value().limbs.len()
    }

    fn mpf_set(r: Out<Mpf>, x: In<Mpf>) -> Result {
        copy(Out(r.0), x, |negative| negative)?;
        let precision = r.get().precision as usize;
        r.get().shorten(precision);
        Ok(())
    }

    fn mpf_neg(r: Out<Mpf>, x: In<Mpf>) -> Result {
        copy(r, x, |negative| !negative)
    }

    fn mpf_abs(r: Out<Mpf>, x: In<Mpf>) -> Result {
        copy(r, x, |_| false)
    }

    fn mpf_set_ui(r: &mut Mpf, value: c_ulong) -> Result {
        r.set(Real::whole(Word::from(value).value()))
    }

    fn mpf_set_si(r: &mut Mpf, value: c_long) -> Result {
        r.set(Real::whole(Word::from(value).value()))
    }

    fn mpf_set_d(r: &mut Mpf, value: f64) -> Result {
        r.set(Real::of_f64(&mut [0; 2], value)?)
    }

    fn mpf_set_z(r: &mut Mpf, x: &Mpz) -> Result {
        r.set(Real::whole(x.value()))
    }

    fn mpf_set_q(r: Out<Mpf>, x: &Mpq) -> Result {
        let [top, bottom] = [&x.top, &x.bottom].map(|part| Real::whole(part.value()));
        r.compute([], |room, [], keep| real::quotient(room, top, bottom, keep))
    }

    fn mpf_init_set(r: Out<Mpf>, x: In<Mpf>) -> Result {
        mpf_set(r.initialized()?, x)
    }

    fn mpf_init_set_ui(r: Out<Mpf>, value: c_ulong) -> Result {
        mpf_set_ui(r.initialized()?.get(), value)
    }

    fn mpf_init_set_si(r: Out<Mpf>, value: c_long) -> Result {
        mpf_set_si(r.initialized()?.get(), value)
    }

    fn mpf_init_set_d(r: Out<Mpf>, value: f64) -> Result {
        mpf_set_d(r.initialized()?.get(), value)
    }

    fn mpz_set_f(r: &mut Mpz, x: &Mpf) -> Result {
        let len = as_len(x.value().high().max(0) as u64);
        crate::host::limits::refuse_early(len, || 64.0 * (len - 1) as f64)?;
        let mut room = r.make_room(len)?;
        x.value().place(room.limbs(), 0);
        room.finish(x.size < 0)
    }

    fn mpq_set_f(r: &mut Mpq, x: &Mpf) -> Result {
        let Real { limbs, negative, low } = x.value();
        r.set_binary(Signed { limbs, negative }, low.saturating_mul(64))
    }
);

exports!(
    unsafe fn mpf_swap(a: *mut Mpf, b: *mut Mpf) {
        // SAFETY: both are live, and they may be the same.
        unsafe { ptr::swap(a, b) }
    }
);
