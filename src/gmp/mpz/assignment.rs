//! Making, setting and clearing integers, and access to their limbs.

use core::ffi::{c_int, c_long, c_ulong, c_void};
use core::ptr::{self, NonNull};

use super::{Mpz, as_words};
use crate::error::Result;
use crate::gmp::call::{Bits, In, Out, Size, exports};
use crate::host::as_len;
use crate::int::{self, Operand, Storage};
use crate::nat::linear::Source;
use crate::nat::slices;

impl Out<Mpz> {
    /// For a struct that has no value yet.
    #[inline(always)]
    pub fn initialized(self) -> Self {
        // SAFETY: it is writable.
        unsafe { self.0.write(Mpz::ZERO) };
        self
    }

    #[inline(always)]
    pub fn set(mut self, x: In<Mpz>) -> Result {
        #[inline(never)]
        fn long(mut r: Out<Mpz>, x: In<Mpz>) -> Result {
            r.update([x], |r, [x]| copy(r, x))
        }
        match as_words([x]) {
            Some([word]) if self.0 != x.0 => self.get().set_word(word.into()),
            _ => long(self, x),
        }
    }
}

/// `r = x`. In place, only the sign is written, so `r` may be a value that is otherwise only read.
#[inline(always)]
pub fn copy(r: &mut Mpz, x: Operand) -> Result {
    if let Source::Other(_) = x.limbs {
        return int::copy(r, x);
    }
    r.set_sign(x.negative);
    Ok(())
}

fn limbs_for(bits: Bits) -> usize {
    as_len(u64::from(bits).div_ceil(64)).max(1)
}

exports!(
    fn mpz_init(x: Out<Mpz>) {
        x.initialized();
    }

    fn mpz_init2(x: Out<Mpz>, bits: Bits) -> Result {
        x.initialized().get().resize(limbs_for(bits))
    }

    fn mpz_clear(x: &mut Mpz) {
        x.release();
    }

    fn mpz_realloc2(x: &mut Mpz, bits: Bits) -> Result {
        x.resize(limbs_for(bits))
    }

    fn mpz_realloc(x: &mut Mpz, limbs: Size) -> Result<*mut c_void> {
        x.resize(limbs.max(1) as usize).map(|()| x.start().as_ptr().cast())
    }

    fn mpz_set(r: Out<Mpz>, x: In<Mpz>) -> Result {
        r.set(x)
    }

    fn mpz_neg(r: Out<Mpz>, x: In<Mpz>) -> Result {
        r.update([x], |r, [x]| copy(r, x.negated()))
    }

    fn mpz_abs(r: Out<Mpz>, x: In<Mpz>) -> Result {
        r.update([x], |r, [x]| copy(r, x.with_sign(false)))
    }

    fn mpz_set_ui(r: &mut Mpz, value: c_ulong) -> Result {
        r.set_word(value.into())
    }

    fn mpz_set_si(r: &mut Mpz, value: c_long) -> Result {
        r.set_word(value.into())
    }

    fn mpz_set_d(r: Out<Mpz>, value: f64) -> Result {
        r.assign([], |r, []| r.set_f64(value))
    }

    fn mpz_init_set(r: Out<Mpz>, x: In<Mpz>) -> Result {
        mpz_set(r.initialized(), x)
    }

    fn mpz_init_set_ui(r: Out<Mpz>, value: c_ulong) -> Result {
        mpz_set_ui(r.initialized().get(), value)
    }

    fn mpz_init_set_si(r: Out<Mpz>, value: c_long) -> Result {
        mpz_set_si(r.initialized().get(), value)
    }

    fn mpz_init_set_d(r: Out<Mpz>, value: f64) -> Result {
        mpz_set_d(r.initialized(), value)
    }

    fn mpz_size(x: &Mpz) -> usize {
        x.len()
    }

    fn mpz_getlimbn(x: &Mpz, index: Size) -> u64 {
        x.value().limbs.get(index as usize).copied().unwrap_or(0)
    }

    fn mpz_limbs_read(x: &Mpz) -> *mut u64 {
        x.start().as_ptr()
    }

    fn mpz_limbs_modify(x: &mut Mpz, len: Size) -> Result<*mut u64> {
        x.reserve((len as usize).max(x.len())).map(|()| x.start().as_ptr())
    }

    fn mpz_limbs_write(x: &mut Mpz, len: Size) -> Result<*mut u64> {
        x.reserve(len as usize).map(|()| x.start().as_ptr())
    }

    fn mpz_limbs_finish(x: &mut Mpz, size: Size) {
        x.size = size as c_int;
        x.commit(slices::trimmed(x.value().limbs).len(), size < 0);
    }
);

exports!(
    unsafe fn mpz_swap(a: *mut Mpz, b: *mut Mpz) {
        // SAFETY: both are live, and they may be the same.
        unsafe { ptr::swap(a, b) }
    }

    unsafe fn mpz_roinit_n(x: Out<Mpz>, limbs: *mut u64, size: Size) -> *mut c_void {
        let mut x = x.initialized();
        x.get().limbs = NonNull::new(limbs);
        mpz_limbs_finish(x.get(), size);
        x.0.as_ptr().cast()
    }

    /// They are ordinary variables, which can also grow.
    unsafe fn mpz_array_init(first: NonNull<Mpz>, count: Size, bits: Size) -> Result {
        // SAFETY: there are so many structs.
        let variable = |i: usize| Out(unsafe { first.add(i) });
        (0..count as usize).try_for_each(|i| mpz_init2(variable(i), bits as Bits + 64))
    }
);
