//! The limb loops in plain Rust, for any processor.

use super::schoolbook::{self, Rows};

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(never)]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // The compiler keeps the carry in a flag within a block, but not around a loop.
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
/// Both are valid for `len` limbs, and are equal or disjoint.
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
pub fn funnel_shift(out: &mut [u64], a: &[u64], shift: u32) {
    for ((out, low), high) in out.iter_mut().zip(a).zip(&a[1..]) {
        *out = low >> shift | high << (64 - shift);
    }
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

schoolbook::instantiate!(Portable);
