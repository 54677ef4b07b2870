//! `gmp_randstate_t`, and random numbers of every type.

mod generator;

use core::ffi::{c_int, c_long, c_ulong, c_void};
use core::ptr::null_mut;
use core::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::call::{Bits, In, Out, Size, exports, read};
use super::mpf::Mpf;
use super::mpf::real::Real;
use super::mpn::limbs_mut;
use super::mpz::{Mpz, Word};
use crate::error::{Error, Result};
use crate::host::{Scratch, as_len, limits};
use crate::int::{Signed, Storage};
use crate::nat::slices;
use generator::{Generator, STREAM_LIMBS};

/// `__gmp_randstate_struct`.
#[repr(C)]
pub struct State {
    /// Its limbs in use are the generator's state, and no number.
    limbs: Mpz,
    is_congruential: c_int,
    unused: *mut c_void,
}

impl State {
    fn generator(&mut self) -> Generator<'_> {
        let len = self.limbs.len();
        let state = &mut self.limbs.storage()[..len];
        if self.is_congruential != 0 {
            Generator::Congruential(state)
        } else {
            Generator::Stream(state)
        }
    }
}

impl Out<State> {
    /// Gives a struct that has no value yet so many limbs of zeros, and returns them.
    fn initialize(&mut self, len: usize, is_congruential: c_int) -> Result<&mut [u64]> {
        // SAFETY: it is writable.
        unsafe { self.0.write(State { limbs: Mpz::ZERO, is_congruential, unused: null_mut() }) };
        let limbs = &mut self.get().limbs;
        limbs.resize(len)?;
        limbs.commit(len, false);
        limbs.storage().fill(0);
        Ok(limbs.storage())
    }
}

/// The obsolete functions have no state of their own. Each call takes the next seed.
fn with_shared<T>(draw: impl FnOnce(&mut Generator) -> T) -> T {
    static CALLS: AtomicU64 = AtomicU64::new(1);
    let mut state = [0; STREAM_LIMBS];
    let mut generator = Generator::Stream(&mut state);
    generator.seed(Signed::natural(&[CALLS.fetch_add(1, Relaxed)]));
    draw(&mut generator)
}

/// `r` = ± the so many bits that `fill` writes.
fn set_drawn(
    r: &mut Mpz,
    bits: u64,
    negative: bool,
    fill: impl FnOnce(&mut [u64]) -> Result,
) -> Result {
    let len = as_len(bits.div_ceil(64));
    limits::refuse_early(len, || bits as f64 - 128.0)?;
    let mut room = r.make_room(len)?;
    fill(room.limbs())?;
    room.finish(negative)
}

fn bits_in(limbs: Size) -> u64 {
    u64::from(limbs.unsigned_abs()).saturating_mul(64)
}

/// The fraction of the golden ratio, moved to the next value that is 5 modulo 8, which gives the full period.
const MULTIPLIER: [u64; 4] =
    [0xf86c_6a11_d0c1_8e95, 0x1082_276b_f3a2_7251, 0xf39c_c060_5ced_c834, 0x9e37_79b9_7f4a_7c15];

fn start_congruential(mut state: Out<State>, a: Signed, c: u64, bits: u64) -> Result {
    if bits < 2 {
        return Err(Error::InvalidArgument);
    }
    let limbs = state.initialize(generator::congruential_limbs(bits), 1)?;
    Generator::congruential(limbs, a, c, bits).seed(Signed::natural(&[1]));
    Ok(())
}

exports!(
    fn mp_randinit_default(state: Out<State>) -> Result {
        state.initialize(STREAM_LIMBS, 0).map(drop)
    }

    fn mp_randinit_mt(state: Out<State>) -> Result {
        mp_randinit_default(state)
    }

    fn mp_randinit_lc_2exp(state: Out<State>, a: &Mpz, c: c_ulong, bits: Bits) -> Result {
        start_congruential(state, a.value(), c.into(), bits.into())
    }

    fn mp_randinit_lc_2exp_size(state: Out<State>, bits: Bits) -> Result<bool> {
        if bits > 128 {
            return Ok(false);
        }
        start_congruential(state, Signed::natural(&MULTIPLIER), 1, 256).map(|()| true)
    }

    fn mp_randinit_set(state: Out<State>, other: &State) -> Result {
        let limbs = other.limbs.value().limbs;
        state.initialize(limbs.len(), other.is_congruential)?.copy_from_slice(limbs);
        Ok(())
    }

    fn mp_randclear(state: &mut State) {
        state.limbs.release();
    }

    fn mp_randseed(state: &mut State, seed: &Mpz) {
        state.generator().seed(seed.value());
    }

    fn mp_randseed_ui(state: &mut State, seed: c_ulong) {
        state.generator().seed(Word::from(seed).value());
    }

    fn mp_urandomb_ui(state: &mut State, bits: c_ulong) -> Result<c_ulong> {
        let (bits, mut drawn) = (u64::from(bits).min(c_ulong::BITS.into()), [0]);
        state.generator().fill(&mut drawn[..usize::from(bits > 0)], bits)?;
        Ok(drawn[0] as c_ulong)
    }

    fn mp_urandomm_ui(state: &mut State, bound: c_ulong) -> Result<c_ulong> {
        if bound == 0 {
            return Err(Error::DivisionByZero);
        }
        Ok(state.generator().below(bound.into())? as c_ulong)
    }

    fn mpz_urandomb(r: &mut Mpz, state: &mut State, bits: Bits) -> Result {
        set_drawn(r, bits.into(), false, |out| state.generator().fill(out, bits.into()))
    }

    fn mpz_rrandomb(r: &mut Mpz, state: &mut State, bits: Bits) -> Result {
        set_drawn(r, bits.into(), false, |out| state.generator().fill_runs(out, bits.into()))
    }

    /// The sign of the bound is ignored.
    fn mpz_urandomm(r: Out<Mpz>, state: &mut State, bound: In<Mpz>) -> Result {
        let mut room = Scratch::<u64>::new();
        let drawn = room.take(read([bound], |[bound]| bound.len()))?;
        if drawn.is_empty() {
            return Err(Error::DivisionByZero);
        }
        read([bound], |[bound]| state.generator().fill_below(drawn, bound.value().limbs))?;
        r.get().set(Signed::natural(slices::trimmed(drawn)))
    }

    fn mpz_random(r: &mut Mpz, size: Size) -> Result {
        set_drawn(r, bits_in(size), size < 0, |out| {
            with_shared(|from| from.fill(out, bits_in(size)))
        })
    }

    fn mpz_random2(r: &mut Mpz, size: Size) -> Result {
        set_drawn(r, bits_in(size), size < 0, |out| {
            with_shared(|from| from.fill_runs(out, bits_in(size)))
        })
    }

    fn mpf_urandomb(r: &mut Mpf, state: &mut State, bits: Bits) -> Result {
        let (most, mut room) = (64 * r.keep() as u64, Scratch::<u64>::new());
        let bits = if bits == 0 { most } else { most.min(bits.into()) };
        let len = bits.div_ceil(64) as usize;
        let (drawn, fraction) = room.take(2 * len)?.split_at_mut(len);
        state.generator().fill(drawn, bits)?;
        slices::shift_left(fraction, drawn, (bits.wrapping_neg() % 64) as u32);
        r.set(Real { limbs: slices::trimmed(fraction), negative: false, low: -(len as i64) })
    }

    fn mpf_random2(r: &mut Mpf, size: Size, most_exponent: c_long) -> Result {
        let (len, mut room) = (r.keep().min(size.unsigned_abs() as usize), Scratch::<u64>::new());
        let (limbs, most) = (room.take(len)?, u64::from(most_exponent.unsigned_abs()).min(1 << 60));
        let high = with_shared(|from| {
            from.fill_runs(limbs, 64 * len as u64)?;
            Ok(from.below(2 * most + 1)? as i64 - most as i64)
        })?;
        r.set(Real { limbs, negative: size < 0, low: high - len as i64 })
    }
);

exports!(
    unsafe fn mpn_random(r: *mut u64, len: Size) -> Result {
        // SAFETY: it has `len` limbs.
        let r = unsafe { limbs_mut(r, len) };
        while with_shared(|from| from.fill(r, bits_in(len))).map(|()| r.last() == Some(&0))? {}
        Ok(())
    }

    unsafe fn mpn_random2(r: *mut u64, len: Size) -> Result {
        // SAFETY: it has `len` limbs.
        let r = unsafe { limbs_mut(r, len) };
        with_shared(|from| {
            let unused = from.below(64)?;
            from.fill_runs(r, bits_in(len).saturating_sub(unused))
        })
    }
);
