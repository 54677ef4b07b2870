//! Sums, shifts, logic and copies. All may work in place.

use core::cmp::Ordering;

use super::{cells, limbs, limbs_mut};
use crate::gmp::call::{Bits, Size, exports};
use crate::host;
use crate::kernel::{self, Source, silent};
use crate::nat::slices;

/// `r = a ± limb`. Returns the carry or borrow.
///
/// # Safety
/// Both have `len` limbs.
#[inline(always)]
unsafe fn with_limb<const SUB: bool>(r: *mut u64, a: *const u64, len: Size, limb: u64) -> u64 {
    // SAFETY: the caller vouches for the memory, and the copy may overlap.
    unsafe {
        if r.cast_const() != a {
            mpn_copyi(r, a, len);
        }
        kernel::sum_limb::<SUB>(limbs_mut(r, len), limb).into()
    }
}

/// # Safety
/// `r` and `a` have `a_len` limbs, and `b` has `b_len`, which is no more.
#[inline(always)]
unsafe fn uneven<const SUB: bool>(
    r: *mut u64,
    a: *const u64,
    a_len: Size,
    b: *const u64,
    b_len: Size,
) -> u64 {
    let short = b_len as usize;
    // SAFETY: the caller vouches for the memory.
    unsafe {
        let carry = silent::sum::<SUB>(r, a, b, short);
        with_limb::<SUB>(r.add(short), a.add(short), a_len - b_len, carry.into())
    }
}

/// # Safety
/// All three have `len` limbs. `r` is equal to an operand or disjoint from it.
#[inline(always)]
unsafe fn logic(
    r: *mut u64,
    operands: [*const u64; 2],
    len: Size,
    combine: impl Fn(u64, u64) -> u64,
) {
    // SAFETY: the caller vouches for the memory, and an operand that is `r` is not borrowed.
    unsafe {
        let source = |x: *const u64| match x == r.cast_const() {
            true => Source::Out(len as usize),
            false => Source::Other(limbs(x, len)),
        };
        kernel::zip(limbs_mut(r, len), operands.map(source), 0, combine);
    }
}

/// # Safety
/// There is such a bit, from `from` up.
unsafe fn scan(x: *const u64, from: Bits, flip: u64) -> Bits {
    let (mut index, mut mask) = (from as usize / 64, u64::MAX << (from % 64));
    loop {
        // SAFETY: it stops at the limb that has the bit.
        match (unsafe { *x.add(index) } ^ flip) & mask {
            0 => (index, mask) = (index + 1, u64::MAX),
            found => return 64 * index as Bits + found.trailing_zeros() as Bits,
        }
    }
}

exports!(
    unsafe fn mpn_add_n(r: *mut u64, a: *const u64, b: *const u64, len: Size) -> u64 {
        // SAFETY: all three have `len` limbs.
        unsafe { silent::sum::<false>(r, a, b, len as usize) }.into()
    }

    unsafe fn mpn_sub_n(r: *mut u64, a: *const u64, b: *const u64, len: Size) -> u64 {
        // SAFETY: all three have `len` limbs.
        unsafe { silent::sum::<true>(r, a, b, len as usize) }.into()
    }

    unsafe fn mpn_add_1(r: *mut u64, a: *const u64, len: Size, limb: u64) -> u64 {
        // SAFETY: both have `len` limbs.
        unsafe { with_limb::<false>(r, a, len, limb) }
    }

    unsafe fn mpn_sub_1(r: *mut u64, a: *const u64, len: Size, limb: u64) -> u64 {
        // SAFETY: both have `len` limbs.
        unsafe { with_limb::<true>(r, a, len, limb) }
    }

    unsafe fn mpn_add(r: *mut u64, a: *const u64, a_len: Size, b: *const u64, b_len: Size) -> u64 {
        // SAFETY: the manual asks the same.
        unsafe { uneven::<false>(r, a, a_len, b, b_len) }
    }

    unsafe fn mpn_sub(r: *mut u64, a: *const u64, a_len: Size, b: *const u64, b_len: Size) -> u64 {
        // SAFETY: the manual asks the same.
        unsafe { uneven::<true>(r, a, a_len, b, b_len) }
    }

    unsafe fn mpn_neg(r: *mut u64, a: *const u64, len: Size) -> u64 {
        // SAFETY: both have `len` limbs.
        unsafe {
            mpn_com(r, a, len);
            (!slices::add_limb(limbs_mut(r, len), 1)).into()
        }
    }

    unsafe fn mpn_lshift(r: *mut u64, a: *const u64, len: Size, count: u32) -> u64 {
        let top = len as usize - 1;
        // SAFETY: both have `len > 0` limbs, and `r` starts no lower than an `a` that it overlaps.
        unsafe {
            let (lowest, spilled) = (*a << count, *a.add(top) >> (64 - count));
            kernel::funnel::<true>(r.add(1), a, top, 64 - count);
            r.write(lowest);
            spilled
        }
    }

    unsafe fn mpn_rshift(r: *mut u64, a: *const u64, len: Size, count: u32) -> u64 {
        let top = len as usize - 1;
        // SAFETY: both have `len > 0` limbs, and `r` starts no higher than an `a` that it overlaps.
        unsafe {
            let (highest, spilled) = (*a.add(top) >> count, *a << (64 - count));
            kernel::funnel::<false>(r, a, top, count);
            r.add(top).write(highest);
            spilled
        }
    }

    unsafe fn mpn_com(r: *mut u64, a: *const u64, len: Size) {
        // SAFETY: both have `len` limbs.
        let (r, a) = unsafe { (cells(r, len), cells(a, len)) };
        r.iter().zip(a).for_each(|(r, a)| r.set(!a.get()));
    }

    unsafe fn mpn_copyi(r: *mut u64, a: *const u64, len: Size) {
        // SAFETY: both have `len` limbs, and the copy may overlap.
        unsafe { host::copy(r, a, len as usize) }
    }

    unsafe fn mpn_copyd(r: *mut u64, a: *const u64, len: Size) {
        // SAFETY: as above.
        unsafe { host::copy(r, a, len as usize) }
    }

    unsafe fn mpn_zero(r: *mut u64, len: Size) {
        // SAFETY: it has `len` limbs.
        unsafe { limbs_mut(r, len) }.fill(0);
    }

    unsafe fn mpn_zero_p(a: *const u64, len: Size) -> bool {
        // SAFETY: it has `len` limbs.
        slices::trimmed(unsafe { limbs(a, len) }).is_empty()
    }

    unsafe fn mpn_cmp(a: *const u64, b: *const u64, len: Size) -> Ordering {
        // SAFETY: both have `len` limbs.
        unsafe { slices::compare(limbs(a, len), limbs(b, len)) }
    }

    unsafe fn mpn_popcount(a: *const u64, len: Size) -> Bits {
        // SAFETY: it has `len` limbs.
        kernel::count_ones(unsafe { limbs(a, len) }) as Bits
    }

    unsafe fn mpn_hamdist(a: *const u64, b: *const u64, len: Size) -> Bits {
        // SAFETY: both have `len` limbs.
        let pairs = unsafe { limbs(a, len).iter().zip(limbs(b, len)) };
        pairs.map(|(a, b)| Bits::from((a ^ b).count_ones())).sum()
    }

    unsafe fn mpn_scan0(x: *const u64, from: Bits) -> Bits {
        // SAFETY: the manual asks the same.
        unsafe { scan(x, from, u64::MAX) }
    }

    unsafe fn mpn_scan1(x: *const u64, from: Bits) -> Bits {
        // SAFETY: the manual asks the same.
        unsafe { scan(x, from, 0) }
    }
);

macro_rules! logic {
    ($($name:ident: $combine:expr,)*) => {
        exports!($(
            unsafe fn $name(r: *mut u64, a: *const u64, b: *const u64, len: Size) {
                // SAFETY: the manual asks the same.
                unsafe { logic(r, [a, b], len, $combine) }
            }
        )*);
    };
}

logic! {
    mpn_and_n: |a, b| a & b,
    mpn_ior_n: |a, b| a | b,
    mpn_xor_n: |a, b| a ^ b,
    mpn_andn_n: |a, b| a & !b,
    mpn_iorn_n: |a, b| a | !b,
    mpn_nand_n: |a, b| !(a & b),
    mpn_nior_n: |a, b| !(a | b),
    mpn_xnor_n: |a, b| !(a ^ b),
}
