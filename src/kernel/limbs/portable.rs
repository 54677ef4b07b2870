//! The limb loops in plain Rust, for any processor.

use super::instantiate::instantiate;
use super::rows::Rows;
use crate::kernel::hints::few_turns;
use crate::kernel::word::{split, wide_mul};

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(never)]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // Each turn of the loop saves and restores the carry, so a turn takes several limbs.
    const BLOCK: usize = 8;
    let mut carry = false;
    let mut step = |i: usize| {
        // SAFETY: `i < len`, and each limb is read before it is written.
        unsafe {
            let (x, y, limb) = (*a.add(i), *b.add(i), &mut *out.add(i));
            (*limb, carry) = if SUB { x.borrowing_sub(y, carry) } else { x.carrying_add(y, carry) };
        }
    };
    for block in 0..len / BLOCK {
        (0..BLOCK).for_each(|i| step(block * BLOCK + i));
    }
    (len - len % BLOCK..len).for_each(step);
    carry
}

/// # Safety
/// Both are valid for `len` limbs. If they overlap, `out` starts no higher than `a`.
#[inline(never)]
pub unsafe fn mul_limb(
    out: *mut u64,
    a: *const u64,
    len: usize,
    factor: u64,
    mut carry: u64,
) -> u64 {
    for i in 0..len {
        // SAFETY: `i < len`, and each limb is read before it is written.
        unsafe { (*out.add(i), carry) = (*a.add(i)).carrying_mul(factor, carry) };
    }
    carry
}

#[inline(always)]
pub fn sum_mul_limb<const SUB: bool>(x: &mut [u64], a: &[u64], factor: u64) -> u64 {
    // `x − y` is `!(!x + y)`.
    let flip = if SUB { u64::MAX } else { 0 };
    let mut carry = 0;
    for (x, &a) in x.iter_mut().zip(a) {
        let low;
        (low, carry) = a.carrying_mul_add(factor, *x ^ flip, carry);
        *x = low ^ flip;
    }
    carry
}

#[inline(always)]
pub fn mix<const SUB: bool>(x: &mut [u64], y: &mut [u64], &[p, q, r, s]: &[u64; 4]) -> [u64; 2] {
    // `−y` is `!y + 1`, and the first carry holds that 1 times its factor.
    let (flip, mut carries) = if SUB { (u64::MAX, [q, r]) } else { (0, [0, 0]) };
    for (x, y) in x.iter_mut().zip(y) {
        let first = wide_mul(*x, p) + wide_mul(*y ^ flip, q) + u128::from(carries[0]);
        let second = wide_mul(*x ^ flip, r) + wide_mul(*y, s) + u128::from(carries[1]);
        ((carries[0], *x), (carries[1], *y)) = (split(first), split(second));
    }
    carries
}

/// Stores `run(i)` at `out + i` for runs of `N` that cover `len >= N` limbs, upward or downward.
///
/// Each run is read before it is written, so `out` may be an operand. The final one overlaps its
/// neighbour, and is therefore read first.
///
/// # Safety
/// `out` is valid for `len` limbs.
#[inline(always)]
pub unsafe fn in_runs<const DOWNWARD: bool, const N: usize>(
    out: *mut u64,
    len: usize,
    run: impl Fn(usize) -> [u64; N],
) {
    // SAFETY: no run starts above `len − N`.
    let store = |at: usize, limbs: [u64; N]| unsafe { out.add(at).cast::<[u64; N]>().write(limbs) };
    let (mut at, end) = if DOWNWARD { (len - N, 0) } else { (0, len - N) };
    let last = run(end);
    while if DOWNWARD { at as isize > 0 } else { at < end } {
        store(at, run(at));
        at = if DOWNWARD { at.wrapping_sub(N) } else { at + N };
        few_turns();
    }
    store(end, last);
}

/// `out[i]` = the low limb of `(a[i + 1]·2^64 + a[i]) >> shift`, for a shift of 1 to 63.
///
/// # Safety
/// `out` is valid for `len >= N` limbs, and `a` for one more. If they overlap, `out` starts above
/// `a` when `DOWNWARD`, and otherwise no higher than it.
#[inline(always)]
pub unsafe fn funnel<const DOWNWARD: bool, const N: usize>(
    out: *mut u64,
    a: *const u64,
    len: usize,
    shift: u32,
) {
    // SAFETY: each run lies within both, and overwrites only limbs that have been read for good.
    unsafe {
        in_runs::<DOWNWARD, N>(
            out,
            len,
            #[inline(always)]
            |at| {
                let (low, high) =
                    (a.add(at).cast::<[u64; N]>().read(), a.add(at + 1).cast::<[u64; N]>().read());
                core::array::from_fn(|i| {
                    low[i].wrapping_shr(shift) | high[i].wrapping_shl(64 - shift)
                })
            },
        );
    }
}

/// `out[i] = combine(a[i], b[i])`.
///
/// # Safety
/// All three are valid for `len >= N` limbs. `out` is equal to an operand or disjoint from it.
#[inline(always)]
pub unsafe fn zip<const N: usize>(
    out: *mut u64,
    [a, b]: [*const u64; 2],
    len: usize,
    combine: impl Fn(u64, u64) -> u64,
) {
    // SAFETY: each run lies within all three.
    unsafe {
        in_runs::<false, N>(
            out,
            len,
            #[inline(always)]
            |at| {
                let (a, b) =
                    (a.add(at).cast::<[u64; N]>().read(), b.add(at).cast::<[u64; N]>().read());
                core::array::from_fn(|i| combine(a[i], b[i]))
            },
        );
    }
}

/// As [`zip`], for a few limbs. No pair starts at an odd limb, where it could lie across two pages:
/// that one store would take as long as all the rest.
///
/// # Safety
/// As for [`zip`], but for any length.
#[inline(always)]
pub unsafe fn zip_in_pairs(
    out: *mut u64,
    [a, b]: [*const u64; 2],
    len: usize,
    combine: impl Fn(u64, u64) -> u64,
) {
    let Some(top) = len.checked_sub(1) else { return };
    // SAFETY: each pair lies within all three, and the top limbs are read before any is written.
    unsafe {
        let (last, mut at) = (combine(*a.add(top), *b.add(top)), 0);
        while at < top {
            zip::<2>(out.add(at), [a.add(at), b.add(at)], 2, &combine);
            at += 2;
            few_turns();
        }
        out.add(top).write(last);
    }
}

#[inline(always)]
pub fn count_ones(a: &[u64]) -> u64 {
    a.iter().map(|limb| u64::from(limb.count_ones())).sum()
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Rows for Portable {
    const WIDTH: usize = 4;

    #[inline(always)]
    fn row<const N: usize>(self, window: &mut [u64; N], a: &[u64; N], b: u64, addend: u64) -> u64 {
        let (lowest, mut carry) = a[0].carrying_mul_add(b, window[0], addend);
        for i in 1..N {
            (window[i - 1], carry) = a[i].carrying_mul_add(b, window[i], carry);
        }
        window[N - 1] = carry;
        lowest
    }
}

instantiate!(Portable);
