//! Linear loops and base-case products over little-endian limb slices.

#[cfg(target_arch = "x86_64")]
mod adx;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[cfg(target_arch = "x86_64")]
mod ifma;
#[cfg(target_arch = "x86_64")]
mod ifma_modular;
mod portable;
mod schoolbook;
mod short_division;
#[cfg(test)]
mod tests;

use super::cpu;

/// The longest operand for which [`mul`], [`square`] and [`mul_window`] are at their best.
pub const BASE_CASE_LIMBS: usize = 208;

/// The lengths at which squares, and products of equally long operands, have no loop.
pub const UNROLLED_LIMBS: core::ops::RangeInclusive<usize> = 3..=8;

/// Calls the first kernel whose path is in use and whose condition holds. Otherwise it sees that
/// the path has been chosen for next time, and calls the portable one.
macro_rules! choose {
    ($($least:ident $(if $condition:expr)? => $kernel:expr,)* _ => $portable:expr $(,)?) => {{
        $(
            #[cfg(target_arch = "x86_64")]
            if $($condition &&)? cpu::reaches(cpu::Path::$least) {
                return $kernel;
            }
        )*
        cpu::path();
        $portable
    }};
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
        choose! {
            Avx512 if len >= avx512::SHORTEST_SUM => avx512::add_or_sub::<SUB>(out, a, b, len),
            Avx2 => avx2::add_or_sub::<SUB>(out, a, b, len),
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

/// As [`sum`], unless that would call a kernel. A caller without calls needs no stack frame.
#[inline(always)]
pub fn try_inline_sum(out: &mut [u64], a: &[u64], b: &[u64]) -> Option<bool> {
    assert!(out.len() == a.len() && a.len() == b.len());
    #[cfg(target_arch = "x86_64")]
    if a.len() < avx512::SHORTEST_SUM
        || cpu::reaches(cpu::Path::Avx2) && !cpu::reaches(cpu::Path::Avx512)
    {
        // SAFETY: the lengths are equal, and this loop needs nothing that some x86-64 lacks.
        return Some(unsafe {
            avx2::add_or_sub::<false>(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), a.len())
        });
    }
    None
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

/// # Safety
/// Both are valid for `len` limbs, and are equal or disjoint.
#[inline(always)]
unsafe fn scale(out: *mut u64, a: *const u64, len: usize, factor: u64, carry: u64) -> u64 {
    // SAFETY: the caller vouches for the memory, and the path for the instructions.
    unsafe {
        choose! {
            Avx2 => avx2::mul_limb(out, a, len, factor, carry),
            _ => portable::mul_limb(out, a, len, factor, carry),
        }
    }
}

/// `out = a·factor`, of one length. Returns the limb above.
#[inline(always)]
pub fn mul_limb(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert!(out.len() == a.len());
    // SAFETY: the lengths are equal, and `out` is borrowed uniquely.
    unsafe { scale(out.as_mut_ptr(), a.as_ptr(), a.len(), factor, 0) }
}

/// As [`mul_limb`], unless that would call a kernel.
#[inline(always)]
pub fn try_inline_mul_limb(out: &mut [u64], a: &[u64], factor: u64) -> Option<u64> {
    assert!(out.len() == a.len());
    #[cfg(target_arch = "x86_64")]
    if cpu::reaches(cpu::Path::Avx2) {
        // SAFETY: the lengths are equal, and the path has the instructions.
        return Some(unsafe { avx2::mul_limb(out.as_mut_ptr(), a.as_ptr(), a.len(), factor, 0) });
    }
    None
}

/// `x = x·factor + addend`. Returns the limb above.
#[inline(always)]
pub fn mul_limb_assign(x: &mut [u64], factor: u64, addend: u64) -> u64 {
    let (len, x) = (x.len(), x.as_mut_ptr());
    // SAFETY: source and destination are one slice.
    unsafe { scale(x, x, len, factor, addend) }
}

/// `x = x ± a·factor`, of one length. Returns the limb carried or borrowed.
#[inline(always)]
pub fn sum_mul_limb<const SUB: bool>(x: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert!(x.len() == a.len());
    choose! {
        // SAFETY: the lengths are equal, and the path has the instructions.
        Avx2Adx => unsafe { adx::sum_mul_limb::<SUB>(x, a, factor) },
        _ => portable::sum_mul_limb::<SUB>(x, a, factor),
    }
}

/// `out[i]` = the low limb of `(a[i + 1]·2^64 + a[i]) >> shift`, for a shift of 1 to 63.
#[inline(always)]
pub fn funnel_shift(out: &mut [u64], a: &[u64], shift: u32) {
    assert!(out.len() + 1 == a.len());
    choose! {
        // SAFETY: the path has the instructions.
        Avx2 if out.len() >= 8 => unsafe { avx2::funnel_shift(out, a, shift) },
        _ => portable::funnel_shift(out, a, shift),
    }
}

/// `out = a·b`, for `a` no shorter than `b`, which is not empty.
#[inline(always)]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx if a.len() == b.len() && UNROLLED_LIMBS.contains(&a.len()) => adx::mul_unrolled(out, a, b),
            Avx512 if ifma::suits(a, b) => ifma::mul_window(out, a, b, 0),
            Avx2Adx => adx::mul(out, a, b),
            Avx2 => avx2::mul(out, a, b),
            _ => portable::mul(out, a, b),
        }
    }
}

/// `out = a²`, for `a` not empty.
#[inline(always)]
pub fn square(out: &mut [u64], a: &[u64]) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx if UNROLLED_LIMBS.contains(&a.len()) => adx::square_unrolled(out, a),
            Avx512 if ifma::suits_square(a) => ifma::square(out, a),
            Avx2Adx => adx::square(out, a),
            Avx2 => avx2::square(out, a),
            _ => portable::square(out, a),
        }
    }
}

/// The limbs of `a·b` from `from` up, as many as `out` holds: exact if `from` is 0, and otherwise
/// perhaps one too small (modulo the size of `out`).
///
/// `a` is no shorter than `b`, which is not empty, and at most [`BASE_CASE_LIMBS`] long. The
/// window lies within the product's `a.len() + b.len()` limbs.
#[inline(always)]
pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx512 if ifma::suits(a, b) => ifma::mul_window(out, a, b, from),
            Avx2Adx => adx::mul_window(out, a, b, from),
            Avx2 => avx2::mul_window(out, a, b, from),
            _ => portable::mul_window(out, a, b, from),
        }
    }
}

/// The longest divisor for [`short_div_rem`].
pub const SHORT_DIVISOR_LIMBS: usize = 8;

/// `q = a / d` and `r = a mod d`, for a trimmed `d` of two limbs or more.
///
/// `q` holds the quotient, and `a` is as long as `q` and `d` together, or one limb shorter.
#[inline(always)]
pub fn short_div_rem(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx => adx::short_div_rem(q, r, a, d),
            Avx2 => avx2::short_div_rem(q, r, a, d),
            _ => portable::short_div_rem(q, r, a, d),
        }
    }
}

/// Adds to `t` the multiple of the odd `m` that clears its low half, given `−1/m` modulo 2^64. The
/// low half is left with no meaning. Returns the carry.
#[inline(always)]
pub fn montgomery_reduce(t: &mut [u64], m: &[u64], negated_inverse: u64) -> bool {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx => adx::montgomery_reduce(t, m, negated_inverse),
            Avx2 => avx2::montgomery_reduce(t, m, negated_inverse),
            _ => portable::montgomery_reduce(t, m, negated_inverse),
        }
    }
}

/// Squares `x` so many times, then multiplies it by `factor`. Each product is divided by `2^(64·N)`
/// modulo `m`. If there is a factor, it is below `m`, and so is the result.
///
/// `modulus` is an odd `m` of `N <= 8` limbs, and `−1/m` modulo 2^64.
#[inline(always)]
pub fn short_montgomery<const N: usize>(
    x: &mut [u64],
    squarings: u64,
    factor: Option<&[u64]>,
    modulus: (&[u64], u64),
) {
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx => adx::short_montgomery::<N>(x, squarings, factor, modulus),
            Avx2 => avx2::short_montgomery::<N>(x, squarings, factor, modulus),
            _ => portable::short_montgomery::<N>(x, squarings, factor, modulus),
        }
    }
}

/// Montgomery products on 52-bit digits. It exists only on the AVX-512 path.
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub struct VectorMontgomery {
    pub digits: usize,
    negated_inverse: u64,
}

#[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
impl VectorMontgomery {
    /// For `R = 2^(52·digits)`. With fewer digits, scalar code is as fast.
    pub fn new(digits: usize, negated_inverse: u64) -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        if cpu::path() == cpu::Path::Avx512
            && (12..=8 * ifma_modular::MOST_VECTORS).contains(&digits)
        {
            return Some(Self { digits, negated_inverse });
        }
        None
    }

    /// `out = a·b / R` modulo `m`, all padded to whole vectors and below `2m`.
    pub fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], m: &[u64]) {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: `self` exists, so the path has the instructions.
        unsafe {
            ifma_modular::mul(out, a, &b[..self.digits], m, self.negated_inverse);
        }
    }
}
