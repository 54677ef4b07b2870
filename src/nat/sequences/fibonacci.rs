//! Fibonacci and Lucas numbers, by doubling the index.

use crate::error::Result;
use crate::host::{Scratch, as_len, progress};
use crate::kernel::{self, word::split};
use crate::nat::{Nat, mul, slices};

static SMALL: [u128; 187] = {
    let (mut table, mut n) = ([1; _], 3);
    table[0] = 0;
    while n < 187 {
        table[n] = table[n - 1] + table[n - 2];
        n += 1;
    }
    table
};

#[inline]
pub fn small(n: u64) -> Option<u128> {
    SMALL.get(as_len(n)).copied()
}

/// A limb holds over 92 steps.
#[inline]
pub fn most_limbs(n: u64) -> usize {
    as_len(n / 92 + 1)
}

/// `x += limb·(−1)^k`.
#[inline]
fn add_signed(x: &mut [u64], limb: u64, k: u64) {
    if k.is_multiple_of(2) {
        slices::add_limb(x, limb)
    } else {
        slices::sub_limb(x, limb)
    };
}

/// `F(k − 1)` and `F(k)` for `k = n / 2`, and two spare slices. All four are equally long, with a limb
/// to spare. `n` is above 1.
///
/// A step takes two squares: `F(2k − 1) = F(k)² + F(k − 1)²` and
/// `F(2k + 1) = 4·F(k)² − F(k − 1)² + 2·(−1)^k`. `F(2k)` is their difference.
#[inline]
fn halfway(scratch: &mut Scratch, n: u64) -> Result<[&mut [u64]; 4]> {
    progress::expect(1.0, most_limbs(n));
    let half_len = most_limbs(n / 2) + 3;
    let mut parts = scratch.take(4 * half_len)?.chunks_exact_mut(half_len);
    let [previous, current, below, square] =
        core::array::from_fn(|_| parts.next().unwrap_or_default());

    // `previous` and `current` are `F(k − 1)` and `F(k)`, in `len` limbs, for `k = n >> level`.
    let first_level = (n / SMALL.len() as u64).max(1).ilog2() + 1;
    let k = (n >> first_level) as usize;
    ((previous[1], previous[0]), (current[1], current[0])) = (split(SMALL[k - 1]), split(SMALL[k]));
    let mut len = 2;
    for level in (2..=first_level).rev() {
        let (below, square) = (&mut below[..2 * len + 1], &mut square[..2 * len + 1]);
        mul::mul(&mut below[..2 * len], &previous[..len], &previous[..len])?;
        mul::mul(&mut square[..2 * len], &current[..len], &current[..len])?;
        (below[2 * len], square[2 * len], len) = (0, 0, 2 * len + 1);
        let (lower, upper) = (&mut previous[..len], &mut current[..len]);
        kernel::sum::<false>(lower, square, below);
        slices::shift_left(upper, square, 2);
        kernel::sum_assign::<true>(upper, below);
        add_signed(upper, 2, n >> level);
        if n >> (level - 1) & 1 == 1 {
            kernel::sub_from(lower, upper);
        } else {
            kernel::sum_assign::<true>(upper, lower);
        }
        len = slices::trimmed(upper).len();
    }

    (previous[len], current[len]) = (0, 0);
    Ok([previous, current, below, square].map(|limbs| &mut limbs[..=len]))
}

/// For an `n` that is not [`small`].
///
/// The last step needs one product: `F(2k) = (2·F(k − 1) + F(k))·F(k)`, or
/// `F(2k + 1) = (2·F(k) + F(k − 1))·(2·F(k) − F(k − 1)) + 2·(−1)^k`.
pub fn fibonacci(out: &mut Nat, n: u64) -> Result {
    let mut scratch = Scratch::new();
    let [previous, current, sum, twice] = halfway(&mut scratch, n)?;
    let (doubled, other) =
        if n.is_multiple_of(2) { (previous, current) } else { (current, previous) };
    kernel::sum::<false>(twice, doubled, doubled);
    kernel::sum::<false>(sum, twice, other);
    if n.is_multiple_of(2) {
        return out.set_product(slices::trimmed(sum), slices::trimmed(other));
    }
    kernel::sum_assign::<true>(twice, other);
    out.set_product(slices::trimmed(sum), slices::trimmed(twice))?;
    // No Fibonacci number is within 2 of a power of `B`, so this keeps its length and cannot fail.
    out.update(out.len(), |product| add_signed(product, 2, n / 2))
}

/// `L(n) = 2·F(n + 1) − F(n)`, if that fits.
#[inline]
pub fn small_lucas(n: u64) -> Option<u128> {
    let (current, next) = (small(n)?, small(n + 1)?);
    next.checked_add(next - current)
}

/// For an `n` above 1. `L(2k) = L(k)² − 2·(−1)^k`, and `L(2k + 1) = 5·F(k)·F(k + 1) + (−1)^k`.
pub fn lucas(out: &mut Nat, n: u64) -> Result {
    let (mut scratch, k) = (Scratch::new(), n / 2);
    let [previous, current, next, factor] = halfway(&mut scratch, n)?;
    kernel::sum::<false>(next, previous, current);
    let (limb, sign) = if n.is_multiple_of(2) {
        kernel::sum::<false>(factor, previous, next);
        let half = slices::trimmed(factor);
        out.set_product(half, half)?;
        (2, k + 1)
    } else {
        kernel::mul_limb(factor, current, 5);
        out.set_product(slices::trimmed(factor), slices::trimmed(next))?;
        (1, k)
    };
    // No Lucas number is within 2 of a power of `B` either.
    out.update(out.len(), |product| add_signed(product, limb, sign))
}
