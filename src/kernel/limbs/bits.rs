//! The face of the loops that have no carry: copies, shifts and logic.

use super::{Source, choose, portable};
#[cfg(target_arch = "x86_64")]
use super::{avx2, x86};
use crate::host;
use crate::kernel::cpu;

/// Beyond this many limbs, shifts and logic gain from AVX2.
#[cfg(target_arch = "x86_64")]
const NARROW_LIMBS: usize = 24;

/// # Safety
/// Both are valid for `len` limbs, and are disjoint.
#[inline(always)]
pub(super) unsafe fn copy_limbs(out: *mut u64, a: *const u64, len: usize) {
    // SAFETY: no run is longer than `len`. The second of a pair overlaps the first.
    unsafe {
        let run = |at: usize, count: usize| out.add(at).copy_from_nonoverlapping(a.add(at), count);
        match len {
            0 => {}
            1 => run(0, 1),
            2..=4 => [0, len - 2].into_iter().for_each(|at| run(at, 2)),
            5..=8 => [0, len - 4].into_iter().for_each(|at| run(at, 4)),
            _ => host::copy(out, a, len),
        }
    }
}

/// Gives `out` the limbs of `a` from `from` up, at the same places.
#[inline(always)]
pub fn copy_from(out: &mut [u64], a: Source, from: usize) {
    assert!(from <= a.len() && a.len() <= out.len());
    if let Source::Other(a) = a {
        // SAFETY: the lengths were checked, and `out` is borrowed uniquely.
        unsafe { copy_limbs(out.as_mut_ptr().add(from), a.as_ptr().add(from), a.len() - from) }
    }
}

/// # Safety
/// As for [`portable::funnel`], but for any length.
#[inline(always)]
pub unsafe fn funnel<const DOWNWARD: bool>(out: *mut u64, a: *const u64, len: usize, shift: u32) {
    // SAFETY: the caller vouches for the memory, and the path for the instructions.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        if len > NARROW_LIMBS && cpu::path() >= cpu::Path::Avx2Plain {
            return avx2::funnel::<DOWNWARD>(out, a, len, shift);
        }
        match len {
            0 => {}
            1 => portable::funnel::<DOWNWARD, 1>(out, a, len, shift),
            #[cfg(target_arch = "x86_64")]
            _ => x86::funnel_in_pairs::<DOWNWARD>(out, a, len, shift),
            #[cfg(not(target_arch = "x86_64"))]
            _ => portable::funnel::<DOWNWARD, 2>(out, a, len, shift),
        }
    }
}

/// `out[i]` = the low limb of `(a[i + 1]·2^64 + a[i]) >> shift`, for a shift of 1 to 63.
#[inline]
pub fn funnel_shift(out: &mut [u64], a: &[u64], shift: u32) {
    assert!(out.len() + 1 == a.len());
    // SAFETY: the lengths were checked, and `out` is borrowed uniquely.
    unsafe { funnel::<false>(out.as_mut_ptr(), a.as_ptr(), out.len(), shift) }
}

/// `out = a·2^count`. It has one limb more than `a` and the whole limbs of `count` together, and
/// `a` is not empty.
#[inline(always)]
pub fn shift_up(out: &mut [u64], a: Source, count: u64) {
    let (len, limbs, bits) = (a.len(), (count / 64) as usize, (count % 64) as u32);
    assert!(len > 0 && out.len() == len + limbs + 1);
    let out = out.as_mut_ptr();
    let a = a.start(out);
    // SAFETY: the lengths were checked. In place, limbs move up, and the top ones go first.
    unsafe {
        out.add(limbs + len).write(*a.add(len - 1) >> 1 >> (63 - bits));
        if bits == 0 {
            host::copy(out.add(limbs), a, len);
        } else {
            funnel::<true>(out.add(limbs + 1), a, len - 1, 64 - bits);
            out.add(limbs).write(*a << bits);
        }
        if limbs > 0 {
            out.write_bytes(0, limbs);
        }
    }
}

/// The low limbs of `out` become `a / 2^count`, rounded down. They are as many as `a` has above the
/// whole limbs of `count`, which is at least one.
#[inline(always)]
pub fn shift_down(out: &mut [u64], a: Source, count: u64) {
    let (limbs, bits) = ((count / 64) as usize, (count % 64) as u32);
    let len = a.limbs(out).len().saturating_sub(limbs);
    assert!(len > 0 && len <= out.len());
    let out = out.as_mut_ptr();
    // SAFETY: the lengths were checked. In place, limbs move down, and the low ones go first.
    unsafe {
        let a = a.start(out).add(limbs);
        if bits == 0 {
            host::copy(out, a, len);
        } else {
            funnel::<false>(out, a, len - 1, bits);
            out.add(len - 1).write(*a.add(len - 1) >> bits);
        }
    }
}

/// `out[i] = combine(a[i], b[i])`, from `from` to the end of `b`, which is no longer than `a`.
#[inline(always)]
pub fn zip(out: &mut [u64], [a, b]: [Source; 2], from: usize, combine: impl Fn(u64, u64) -> u64) {
    assert!(from <= b.len() && b.len() <= a.len() && b.len() <= out.len());
    let (out, len) = (out.as_mut_ptr(), b.len() - from);
    // SAFETY: the lengths were checked, each operand is `out` itself or disjoint from it, and the
    // path has the instructions.
    unsafe {
        let (out, a, b) = (out.add(from), a.start(out).add(from), b.start(out).add(from));
        #[cfg(target_arch = "x86_64")]
        if len > NARROW_LIMBS && cpu::path() >= cpu::Path::Avx2Plain {
            return avx2::zip(out, a, b, len, combine);
        }
        portable::zip_in_pairs(out, [a, b], len, combine)
    }
}

#[inline]
pub fn count_ones(a: &[u64]) -> u64 {
    choose! {
        // SAFETY: the path has the instructions.
        Avx2Plain => unsafe { avx2::count_ones(a) },
        _ => portable::count_ones(a),
    }
}

/// The bytes of `limbs`, from the least significant up.
#[inline]
pub fn bytes_of(limbs: &[u64]) -> &[u8] {
    const { assert!(cfg!(target_endian = "little")) };
    // SAFETY: a limb is eight plain bytes.
    unsafe { core::slice::from_raw_parts(limbs.as_ptr().cast(), size_of_val(limbs)) }
}
