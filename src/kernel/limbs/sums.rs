//! The face of the loops that pass a carry along: sums, and products by one limb.

use super::bits::copy_limbs;
#[cfg(target_arch = "aarch64")]
use super::neon;
use super::{Source, choose, portable};
#[cfg(target_arch = "x86_64")]
use super::{adx, avx2, avx512, x86, x86::Sum};
use crate::kernel::cpu;

/// Below this many limbs the carry chain is as fast as AVX2.
#[cfg(target_arch = "x86_64")]
const LEAST_AVX2_SUM_LIMBS: usize = 32;
/// Below this many limbs the carry chain is as fast as AVX-512, when each sum waits for the last.
#[cfg(target_arch = "x86_64")]
const LEAST_AVX512_SUM_LIMBS: usize = 24;
/// Likewise, for a product by one limb.
#[cfg(target_arch = "x86_64")]
const LEAST_AVX512_PRODUCT_LIMBS: usize = 16;

/// Does the part of a sum that suits AVX-512, if any, and gives what is left for the carry chain.
///
/// # Safety
/// As for [`add_or_sub`].
#[cfg(target_arch = "x86_64")]
#[inline(always)]
unsafe fn sum_leading_vectors<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> Sum {
    let sum = Sum { out, a, b, len, carry: 0 };
    if len >= LEAST_AVX512_SUM_LIMBS && cpu::reaches(cpu::Path::Avx512) {
        // SAFETY: the caller vouches for the memory, and the path for the instructions.
        return unsafe { avx512::whole_vectors::<SUB>(sum) };
    }
    sum
}

/// `out = a + b` or `a − b`, returning the carry or borrow.
///
/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(always)]
unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // SAFETY: the caller vouches for the memory, and the path for the instructions.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        if len < LEAST_AVX2_SUM_LIMBS {
            return x86::add_or_sub::<SUB>(sum_leading_vectors::<SUB>(out, a, b, len));
        }
        #[cfg(target_arch = "aarch64")]
        if cpu::reaches(cpu::Path::Neon) {
            return neon::add_or_sub::<SUB>(out, a, b, len);
        }
        sum_by_path::<SUB>(out, a, b, len)
    }
}

/// # Safety
/// As for [`add_or_sub`], with at least [`LEAST_AVX2_SUM_LIMBS`] on x86-64.
#[inline(never)]
unsafe fn sum_by_path<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // SAFETY: the caller vouches for the memory, and the path for the instructions.
    unsafe {
        choose! {
            Avx512 => avx512::add_or_sub::<SUB>(Sum { out, a, b, len, carry: 0 }),
            Avx2Plain => avx2::sum_in_vectors::<SUB>(out, a, b, len),
            _ => portable::add_or_sub::<SUB>(out, a, b, len),
        }
    }
}

/// `out = a ± b`, all of one length. Returns the carry or borrow.
#[inline(always)]
pub fn sum<const SUB: bool>(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    assert!(out.len() == a.len() && a.len() == b.len());
    // SAFETY: the lengths are equal, and `out` is borrowed uniquely.
    unsafe { add_or_sub::<SUB>(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), b.len()) }
}

/// The low `a.len()` limbs of `out` become `a ± b`, for a `b` that is no longer. Returns the carry
/// or borrow.
#[inline(always)]
pub fn uneven_sum<const SUB: bool>(out: &mut [u64], a: Source, b: Source) -> bool {
    let (short, long) = (b.len(), a.len());
    assert!(short <= long && long <= out.len());
    let start = out.as_mut_ptr();
    let (a_start, b_start) = (a.start(start), b.start(start));
    // SAFETY: the lengths were checked, and each operand is `out` itself or disjoint from it.
    let carry = unsafe {
        #[cfg(target_arch = "x86_64")]
        if long - short <= x86::TAIL_LIMBS && long < LEAST_AVX2_SUM_LIMBS {
            let rest = sum_leading_vectors::<SUB>(start, a_start, b_start, short);
            return x86::uneven_sum::<SUB>(rest, long - short);
        }
        if let Source::Other(_) = a {
            copy_limbs(start.add(short), a_start.add(short), long - short);
        }
        add_or_sub::<SUB>(start, a_start, b_start, short)
    };
    sum_limb::<SUB>(&mut out[short..long], carry.into())
}

/// `x = x ± limb`. Returns whether that leaves `x`'s range.
#[inline(always)]
pub fn sum_limb<const SUB: bool>(x: &mut [u64], mut limb: u64) -> bool {
    for x in x {
        let carry;
        (*x, carry) = if SUB { x.overflowing_sub(limb) } else { x.overflowing_add(limb) };
        if !carry {
            return false;
        }
        limb = 1;
    }
    limb != 0
}

/// `x = x ± b`, of one length. Returns the carry or borrow.
#[inline(always)]
pub fn sum_assign<const SUB: bool>(x: &mut [u64], b: &[u64]) -> bool {
    assert!(x.len() == b.len());
    let x = x.as_mut_ptr();
    // SAFETY: the lengths are equal, and `x` is disjoint from `b`.
    unsafe { add_or_sub::<SUB>(x, x, b.as_ptr(), b.len()) }
}

/// `x = a − x`, of one length. Returns the borrow.
#[inline(always)]
pub fn sub_from(x: &mut [u64], a: &[u64]) -> bool {
    assert!(x.len() == a.len());
    let x = x.as_mut_ptr();
    // SAFETY: the lengths are equal, and `x` is disjoint from `a`.
    unsafe { add_or_sub::<true>(x, a.as_ptr(), x, a.len()) }
}

/// `out = a·factor + carry`. Returns the limb above. It serves secrets too, so no branch depends on a value.
///
/// # Safety
/// Both are valid for `len` limbs. If they overlap, `out` starts no higher than `a`.
#[inline(always)]
pub unsafe fn mul_limb_raw(
    out: *mut u64,
    a: *const u64,
    len: usize,
    factor: u64,
    carry: u64,
) -> u64 {
    // SAFETY: the caller vouches for the memory, and the path for the instructions.
    unsafe {
        choose! {
            Avx2Plain => avx2::mul_limb(out, a, len, factor, carry),
            Neon => neon::mul_limb(out, a, len, factor, carry),
            _ => portable::mul_limb(out, a, len, factor, carry),
        }
    }
}

/// `out = a·factor`, of one length. Returns the limb above.
#[inline(always)]
pub fn mul_limb(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert!(out.len() == a.len());
    // SAFETY: the lengths are equal, and `out` is borrowed uniquely.
    unsafe { mul_limb_raw(out.as_mut_ptr(), a.as_ptr(), a.len(), factor, 0) }
}

/// The low `a.len()` limbs of `out` become `a·factor`. Returns the limb above. Its time depends on the values.
#[inline(always)]
pub fn mul_limb_from(out: &mut [u64], a: Source, factor: u64) -> u64 {
    assert!(a.len() <= out.len());
    let out = out.as_mut_ptr();
    // SAFETY: the length was checked, `a` is `out` itself or disjoint from it, and the path has the instructions.
    unsafe {
        choose! {
            Avx512 if a.len() >= LEAST_AVX512_PRODUCT_LIMBS && factor >> 52 == 0 => {
                avx512::mul_short_limb(out, a.start(out), a.len(), factor)
            },
            _ => mul_limb_raw(out, a.start(out), a.len(), factor, 0),
        }
    }
}

/// `x = x·factor + addend`. Returns the limb above.
#[inline(always)]
pub fn mul_limb_assign(x: &mut [u64], factor: u64, addend: u64) -> u64 {
    let (len, x) = (x.len(), x.as_mut_ptr());
    // SAFETY: source and destination are one slice.
    unsafe { mul_limb_raw(x, x, len, factor, addend) }
}

/// `x = x ± a·factor`, of one length. Returns the limb carried or borrowed.
#[inline(always)]
pub fn sum_mul_limb<const SUB: bool>(x: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert!(x.len() == a.len());
    choose! {
        // SAFETY: the lengths are equal, and the path has the instructions.
        Avx2Adx => unsafe { adx::sum_mul_limb::<SUB>(x, a, factor) },
        Neon => neon::sum_mul_limb::<SUB>(x, a, factor),
        _ => portable::sum_mul_limb::<SUB>(x, a, factor),
    }
}

/// `(x, y) = (p·x + q·y, r·x + s·y)`, of one length, for factors below 2^63. Returns the limbs above.
///
/// With `SUB`, `q·y` and `r·x` are subtracted instead, and the limbs above are too large by `q` and `r`.
#[inline]
pub fn mix<const SUB: bool>(x: &mut [u64], y: &mut [u64], factors: [u64; 4]) -> [u64; 2] {
    assert!(x.len() == y.len());
    choose! {
        // SAFETY: the path has the instructions.
        Avx2Plain if x.len() > 4 => unsafe { avx2::mix::<SUB>(x, y, &factors) },
        _ => portable::mix::<SUB>(x, y, &factors),
    }
}
