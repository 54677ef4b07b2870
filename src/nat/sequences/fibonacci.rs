//! Fibonacci numbers, by doubling the index.

use core::mem::swap;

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

/// `x += 2·(−1)^k`.
#[inline]
fn add_twice_sign(x: &mut [u64], k: u64) {
    if k.is_multiple_of(2) {
        slices::add_limb(x, 2)
    } else {
        slices::sub_limb(x, 2)
    };
}

/// For an `n` that is not [`small`].
///
/// A step takes two squares: `F(2k − 1) = F(k)² + F(k − 1)²` and
/// `F(2k + 1) = 4·F(k)² − F(k − 1)² + 2·(−1)^k`. `F(2k)` is their difference.
pub fn fibonacci(out: &mut Nat, n: u64) -> Result {
    progress::expect(1.0, most_limbs(n));
    let half_len = most_limbs(n / 2) + 3;
    let mut scratch = Scratch::<u64>::new();
    let mut parts = scratch.take(4 * half_len)?.chunks_exact_mut(half_len);
    let [mut previous, mut current, below, square] =
        core::array::from_fn(|_| parts.next().unwrap_or_default());

    // `previous` and `current` are `F(k − 1)` and `F(k)`, in `len` limbs, for `k = n >> level`.
    let first_level = (n / SMALL.len() as u64).ilog2() + 1;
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
        add_twice_sign(upper, n >> level);
        if n >> (level - 1) & 1 == 1 {
            kernel::sub_from(lower, upper);
        } else {
            kernel::sum_assign::<true>(upper, lower);
        }
        len = slices::trimmed(upper).len();
    }

    // The last step needs one product: `F(2k) = (2·F(k − 1) + F(k))·F(k)`, or
    // `F(2k + 1) = (2·F(k) + F(k − 1))·(2·F(k) − F(k − 1)) + 2·(−1)^k`.
    (previous[len], current[len], len) = (0, 0, len + 1);
    if n.is_multiple_of(2) {
        swap(&mut previous, &mut current);
    }
    let (sum, twice, other) = (&mut below[..len], &mut square[..len], &previous[..len]);
    kernel::sum::<false>(twice, &current[..len], &current[..len]);
    kernel::sum::<false>(sum, twice, other);
    if n.is_multiple_of(2) {
        return out.set_product(slices::trimmed(sum), slices::trimmed(other));
    }
    kernel::sum_assign::<true>(twice, other);
    out.set_product(slices::trimmed(sum), slices::trimmed(twice))?;
    // No Fibonacci number is within 2 of a power of `B`, so this keeps its length and cannot fail.
    out.update(out.len(), |product| add_twice_sign(product, n / 2))
}
