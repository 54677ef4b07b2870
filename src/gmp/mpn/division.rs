//! Quotients, remainders and common divisors.

use core::mem::MaybeUninit;

use super::{cells, limbs, limbs_mut, overlap};
use crate::error::{Error, Result};
use crate::gmp::call::{Size, exports};
use crate::host::{self, Scratch};
use crate::kernel::word::{split, wide_mul};
use crate::kernel::{Divisor1, Source};
use crate::nat::{div, gcd, slices, small};

fn nonzero<T: Default + PartialEq>(x: T) -> Result<T> {
    if x == T::default() { Err(Error::DivisionByZero) } else { Ok(x) }
}

/// # Safety
/// It has `len` limbs, which nothing writes during `'a`.
#[inline(always)]
unsafe fn divisor<'a>(d: *const u64, len: Size) -> Result<&'a [u64]> {
    // SAFETY: the caller vouches for them.
    let d = unsafe { limbs(d, len) };
    nonzero(d.last().copied().unwrap_or(0)).map(|_| d)
}

/// Stores a trimmed value, and gives its length.
///
/// # Safety
/// `out` has room, and is not borrowed.
unsafe fn store(out: *mut u64, value: &[u64]) -> Size {
    // SAFETY: the caller vouches for it.
    slices::copy(unsafe { limbs_mut(out, value.len() as Size) }, value);
    value.len() as Size
}

exports!(
    unsafe fn mpn_tdiv_qr(
        q: *mut u64,
        r: *mut u64,
        _fraction_len: Size,
        a: *const u64,
        a_len: Size,
        d: *const u64,
        d_len: Size,
    ) -> Result {
        let (q_len, mut room) = (a_len - d_len + 1, Scratch::<u64>::new());
        // SAFETY: all have those lengths, and only `a` may overlap a result, in which case a copy is read.
        unsafe {
            let is_shared = overlap(r, d_len, a, a_len) || overlap(q, q_len, a, a_len);
            let a = if is_shared { room.copy_of(limbs(a, a_len))? } else { limbs(a, a_len) };
            div::div_rem(limbs_mut(q, q_len), limbs_mut(r, d_len), a, divisor(d, d_len)?)
        }
    }

    unsafe fn mpn_divrem(
        q: *mut u64,
        fraction_len: Size,
        a: *mut u64,
        a_len: Size,
        d: *const u64,
        d_len: Size,
    ) -> Result<u64> {
        let (len, mut room) = ((a_len + fraction_len) as usize, Scratch::<u64>::new());
        // SAFETY: all have those lengths. `a` is copied first, as both results may lie in it.
        unsafe {
            let d = divisor(d, d_len)?;
            let (dividend, quotient) = room.take(2 * len + 1 - d.len())?.split_at_mut(len);
            slices::clear(&mut dividend[..fraction_len as usize]);
            slices::copy(&mut dividend[fraction_len as usize..], limbs(a, a_len));
            div::div_rem(quotient, limbs_mut(a, d_len), dividend, d)?;
            store(q, &quotient[..len - d.len()]);
            Ok(quotient[len - d.len()])
        }
    }

    unsafe fn mpn_divrem_2(
        q: *mut u64,
        fraction_len: Size,
        a: *mut u64,
        a_len: Size,
        d: *const u64,
    ) -> Result<u64> {
        // SAFETY: the arguments are the same.
        unsafe { mpn_divrem(q, fraction_len, a, a_len, d, 2) }
    }

    unsafe fn mpn_divrem_1(
        q: *mut u64,
        fraction_len: Size,
        a: *const u64,
        len: Size,
        d: u64,
    ) -> Result<u64> {
        let divisor = Divisor1::new(nonzero(d)?);
        // SAFETY: `q` has both lengths together. An `a` that overlaps it is moved to where its quotient goes.
        let (fraction, rest) = unsafe {
            let whole = q.add(fraction_len as usize);
            let source = if overlap(q, fraction_len + len, a, len) {
                if whole.cast_const() != a {
                    host::copy(whole, a, len as usize);
                }
                Source::Out(len as usize)
            } else {
                Source::Other(limbs(a, len))
            };
            (limbs_mut(q, fraction_len), div::limb::div_rem(limbs_mut(whole, len), source, divisor))
        };
        let mut rest = rest << divisor.shift;
        fraction.iter_mut().rev().for_each(|limb| (*limb, rest) = divisor.step(rest, 0));
        Ok(rest >> divisor.shift)
    }

    unsafe fn mpn_mod_1(a: *const u64, len: Size, d: u64) -> Result<u64> {
        // SAFETY: it has `len` limbs.
        let a = unsafe { limbs(a, len) };
        Ok(match slices::to_u128(a) {
            Some(a) => small::div_rem_limb(a, nonzero(d)?).1,
            None => div::limb::rem_by(a, nonzero(d)?),
        })
    }

    unsafe fn mpn_divexact_1(q: *mut u64, a: *const u64, len: Size, d: u64) -> Result {
        // SAFETY: the arguments are the same.
        unsafe { mpn_divrem_1(q, 0, a, len, d) }.map(drop)
    }

    /// From the low end, by the inverse of 3 modulo `B`.
    unsafe fn mpn_divexact_by3c(q: *mut u64, a: *const u64, len: Size, borrow: u64) -> u64 {
        // SAFETY: both have `len` limbs.
        let pairs = unsafe { cells(q, len).iter().zip(cells(a, len)) };
        pairs.fold(borrow, |borrow, (q, a)| {
            let (difference, borrows) = a.get().overflowing_sub(borrow);
            q.set(difference.wrapping_mul(div::limb::inverse(3)));
            split(wide_mul(q.get(), 3)).0 + u64::from(borrows)
        })
    }

    unsafe fn mpn_div_q(
        q: *mut u64,
        a: *const u64,
        a_len: Size,
        d: *const u64,
        d_len: Size,
        _scratch: *mut u64,
    ) -> Result {
        let mut room = Scratch::new();
        // SAFETY: all have those lengths, and the operands are no longer borrowed when `q` is.
        unsafe {
            let (kept, _) =
                div::quotient(&mut room, slices::trimmed(limbs(a, a_len)), divisor(d, d_len)?)?;
            slices::copy_padded(limbs_mut(q, a_len - d_len + 1), slices::trimmed(kept));
        }
        Ok(())
    }

    unsafe fn mpn_divexact(
        q: *mut u64,
        a: *const u64,
        a_len: Size,
        d: *const u64,
        d_len: Size,
    ) -> Result {
        let mut room = Scratch::new();
        // SAFETY: as above.
        unsafe {
            let kept = div::exact_quotient(
                &mut room,
                slices::trimmed(limbs(a, a_len)),
                divisor(d, d_len)?,
            )?;
            slices::copy_padded(limbs_mut(q, a_len - d_len + 1), kept);
        }
        Ok(())
    }

    unsafe fn mpn_gcd(
        g: *mut u64,
        a: *const u64,
        a_len: Size,
        b: *const u64,
        b_len: Size,
    ) -> Result<Size> {
        let mut room = Scratch::<u64>::new();
        let room = &mut room;
        // SAFETY: all have those lengths, and the operands are no longer borrowed when `g` is.
        unsafe {
            let [a, b] = [limbs(a, a_len), limbs(b, b_len)].map(slices::trimmed);
            Ok(store(g, gcd::with_gcd(a, b, |divisor| room.copy_of(divisor))?))
        }
    }

    unsafe fn mpn_gcd_1(a: *const u64, len: Size, b: u64) -> Result<u64> {
        // SAFETY: the arguments are the same.
        Ok(gcd::word::of_limbs(unsafe { mpn_mod_1(a, len, b) }?, b))
    }

    unsafe fn mpn_gcdext(
        g: *mut u64,
        s: *mut u64,
        s_size: &mut MaybeUninit<Size>,
        a: *const u64,
        a_len: Size,
        b: *const u64,
        b_len: Size,
    ) -> Result<Size> {
        let (mut g_room, mut s_room) = (Scratch::<u64>::new(), Scratch::<u64>::new());
        let mut rooms = Some((&mut g_room, &mut s_room));
        // SAFETY: all have those lengths, and the operands are no longer borrowed when the results are.
        unsafe {
            let [a, b] = [limbs(a, a_len), limbs(b, b_len)].map(slices::trimmed);
            let (divisor, negative, size) = gcd::with_cofactor(
                if a.is_empty() { b } else { a },
                b,
                |divisor, negative, size| {
                    let (g_room, s_room) = rooms.take().expect("it is called once");
                    Ok((g_room.copy_of(divisor)?, negative, s_room.copy_of(size)?))
                },
            )?;
            s_size.write(store(s, size) * if negative { -1 } else { 1 });
            Ok(store(g, divisor))
        }
    }
);

exports!(
    fn mpn_gcd_11(a: u64, b: u64) -> u64 {
        gcd::word::of_limbs(a, b)
    }

    /// The gcd is both `m₀₀·b − m₁₀·a` and `m₁₁·a − m₀₁·b`.
    fn mpn_gcdext_1(s: &mut MaybeUninit<i64>, t: &mut MaybeUninit<i64>, a: u64, b: u64) -> u64 {
        let (m, divisor) = gcd::word::all_steps(a, b, &mut ());
        let (column, sign) = if m[1][0] < m[1][1] { (0, -1) } else { (1, 1) };
        s.write(sign * m[1][column] as i64);
        t.write(-sign * m[0][column] as i64);
        divisor
    }
);
