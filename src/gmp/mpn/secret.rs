//! The functions for secrets. They work only in the scratch space that they are given.

use super::{cells, limbs, limbs_mut};
use crate::gmp::call::{Bits, Size, exports};
use crate::gmp::silent::{self, Mask};
use crate::kernel;

exports!(
    fn mpn_sec_add_1_itch(len: Size) -> Size {
        len
    }

    fn mpn_sec_sub_1_itch(len: Size) -> Size {
        len
    }

    fn mpn_sec_mul_itch(_a_len: Size, _b_len: Size) -> Size {
        0
    }

    fn mpn_sec_sqr_itch(_len: Size) -> Size {
        0
    }

    fn mpn_sec_div_qr_itch(a_len: Size, d_len: Size) -> Size {
        silent::division_scratch(a_len as usize, d_len as usize) as Size
    }

    fn mpn_sec_div_r_itch(a_len: Size, d_len: Size) -> Size {
        mpn_sec_div_qr_itch(a_len, d_len)
    }

    fn mpn_sec_powm_itch(base_len: Size, exponent_bits: Bits, len: Size) -> Size {
        silent::power_scratch(base_len as usize, exponent_bits.into(), len as usize) as Size
    }

    fn mpn_sec_invert_itch(len: Size) -> Size {
        silent::inverse_scratch(len as usize) as Size
    }
);

/// # Safety
/// Both have `len` limbs, and so has `scratch`, apart from them.
unsafe fn with_limb<const SUB: bool>(
    r: *mut u64,
    a: *const u64,
    len: Size,
    limb: u64,
    scratch: *mut u64,
) -> u64 {
    // SAFETY: the caller vouches for the memory.
    unsafe {
        limbs_mut(scratch, len).fill(0);
        scratch.write(limb);
        kernel::silent::sum::<SUB>(r, a, scratch, len as usize).into()
    }
}

exports!(
    unsafe fn mpn_cnd_add_n(
        condition: u64,
        r: *mut u64,
        a: *const u64,
        b: *const u64,
        len: Size,
    ) -> u64 {
        // SAFETY: all three have `len` limbs.
        unsafe {
            silent::sum_if::<false>(
                Mask::nonzero(condition),
                cells(r, len),
                cells(a, len),
                cells(b, len),
            )
        }
    }

    unsafe fn mpn_cnd_sub_n(
        condition: u64,
        r: *mut u64,
        a: *const u64,
        b: *const u64,
        len: Size,
    ) -> u64 {
        // SAFETY: all three have `len` limbs.
        unsafe {
            silent::sum_if::<true>(
                Mask::nonzero(condition),
                cells(r, len),
                cells(a, len),
                cells(b, len),
            )
        }
    }

    unsafe fn mpn_cnd_swap(condition: u64, a: *mut u64, b: *mut u64, len: Size) {
        // SAFETY: both have `len` limbs.
        unsafe { silent::swap_if(Mask::nonzero(condition), cells(a, len), cells(b, len)) }
    }

    unsafe fn mpn_sec_add_1(
        r: *mut u64,
        a: *const u64,
        len: Size,
        limb: u64,
        scratch: *mut u64,
    ) -> u64 {
        // SAFETY: the manual asks the same.
        unsafe { with_limb::<false>(r, a, len, limb, scratch) }
    }

    unsafe fn mpn_sec_sub_1(
        r: *mut u64,
        a: *const u64,
        len: Size,
        limb: u64,
        scratch: *mut u64,
    ) -> u64 {
        // SAFETY: the manual asks the same.
        unsafe { with_limb::<true>(r, a, len, limb, scratch) }
    }

    unsafe fn mpn_sec_mul(
        r: *mut u64,
        a: *const u64,
        a_len: Size,
        b: *const u64,
        b_len: Size,
        _scratch: *mut u64,
    ) {
        // SAFETY: `r` is as long as both, and apart from them.
        unsafe {
            kernel::silent::mul(limbs_mut(r, a_len + b_len), limbs(a, a_len), limbs(b, b_len))
        }
    }

    unsafe fn mpn_sec_sqr(r: *mut u64, a: *const u64, len: Size, scratch: *mut u64) {
        // SAFETY: the arguments are the same.
        unsafe { mpn_sec_mul(r, a, len, a, len, scratch) }
    }

    unsafe fn mpn_sec_tabselect(
        r: *mut u64,
        table: *const u64,
        len: Size,
        count: Size,
        index: Size,
    ) {
        // SAFETY: the table has `count` entries as long as `r`, and is apart from it.
        unsafe { silent::select(limbs_mut(r, len), limbs(table, len * count), index as u64) }
    }

    unsafe fn mpn_sec_div_qr(
        q: *mut u64,
        a: *mut u64,
        a_len: Size,
        d: *const u64,
        d_len: Size,
        scratch: *mut u64,
    ) -> u64 {
        // SAFETY: all have those lengths, and are apart.
        unsafe {
            let scratch = limbs_mut(scratch, mpn_sec_div_qr_itch(a_len, d_len));
            silent::divide(
                limbs_mut(q, a_len - d_len),
                limbs_mut(a, a_len),
                limbs(d, d_len),
                scratch,
            )
        }
    }

    unsafe fn mpn_sec_div_r(
        a: *mut u64,
        a_len: Size,
        d: *const u64,
        d_len: Size,
        scratch: *mut u64,
    ) {
        // SAFETY: as above.
        unsafe {
            let scratch = limbs_mut(scratch, mpn_sec_div_r_itch(a_len, d_len));
            silent::divide(&mut [], limbs_mut(a, a_len), limbs(d, d_len), scratch);
        }
    }

    /// The result is made in the scratch space, as programs let it replace the base.
    #[allow(clippy::too_many_arguments)]
    unsafe fn mpn_sec_powm(
        r: *mut u64,
        base: *const u64,
        base_len: Size,
        exponent: *const u64,
        exponent_bits: Bits,
        m: *const u64,
        len: Size,
        scratch: *mut u64,
    ) {
        // SAFETY: all have those lengths, and the operands are no longer borrowed when `r` is.
        unsafe {
            let scratch = limbs_mut(scratch, mpn_sec_powm_itch(base_len, exponent_bits, len));
            let exponent = limbs(exponent, exponent_bits.div_ceil(64) as Size);
            let power = silent::power(
                limbs(base, base_len),
                exponent,
                exponent_bits.into(),
                limbs(m, len),
                scratch,
            );
            limbs_mut(r, len).copy_from_slice(power);
        }
    }

    unsafe fn mpn_sec_invert(
        r: *mut u64,
        a: *mut u64,
        m: *const u64,
        len: Size,
        steps: Bits,
        scratch: *mut u64,
    ) -> i32 {
        // SAFETY: all have those lengths, and are apart.
        unsafe {
            let scratch = limbs_mut(scratch, mpn_sec_invert_itch(len));
            silent::invert(
                limbs_mut(r, len),
                limbs_mut(a, len),
                limbs(m, len),
                steps.into(),
                scratch,
            )
            .bit() as i32
        }
    }
);
