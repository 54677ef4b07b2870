//! Numbers of a width that is known when compiling, whose limbs can stay in registers.

/// A fraction, cut or lengthened to `N` limbs.
#[inline(always)]
pub fn top<const N: usize>(x: &[u64]) -> [u64; N] {
    core::array::from_fn(|i| (x.len() + i).checked_sub(N).map_or(0, |i| x[i]))
}

/// The low `N` limbs of `x + y`.
#[inline(always)]
pub fn sum<const N: usize>(mut x: [u64; N], y: &[u64]) -> [u64; N] {
    let mut carry = false;
    for (i, x) in x.iter_mut().enumerate() {
        (*x, carry) = x.carrying_add(y.get(i).copied().unwrap_or(0), carry);
    }
    x
}

/// The low `N` limbs of `x − y`.
#[inline(always)]
pub fn difference<const N: usize>(x: &[u64], y: &[u64]) -> [u64; N] {
    let (mut out, mut borrow) = ([0; N], false);
    for (i, out) in out.iter_mut().enumerate() {
        (*out, borrow) = x[i].borrowing_sub(y.get(i).copied().unwrap_or(0), borrow);
    }
    out
}
