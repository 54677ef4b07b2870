//! Both laws from their even part, which is `1 − cos x` or `cosh x − 1`.
//!
//! Its series has half the terms, doubling its argument takes one square, and a square root then gives
//! the odd part.

use super::fraction::{add, mul, subtract};
use super::rectangular::{Powers, zeros};
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::{slices, square_root};

/// The limbs that the even part needs, for a result of `len`.
///
/// It starts within 2^10 units. Each doubling multiplies that by little more than 4, and the root divides it by
/// about the argument.
pub fn width(len: usize, zeros: usize, halvings: usize) -> usize {
    len + (2 * halvings + zeros + 20).div_ceil(64)
}

/// The law's value to within 2 units, for an `x` that the `halvings` bring below 2^-8. Its leading zeros are
/// less than a quarter of it.
pub fn evaluate(out: &mut [u64], x: &[u64], halvings: usize, circular: bool) -> Result {
    let (width, mut scratch) = (width(x.len(), zeros(x), halvings), Scratch::<u64, 128>::new());
    let (even, square) = scratch.take(2 * width)?.split_at_mut(width);
    slices::shift(even, x, (64 * (width - x.len()) - halvings) as i64);
    mul(square, even, even)?;
    let ratio = |k: u64| (1, (2 * k - 1) * 2 * k);
    let mut powers = Powers::new(square, ratio, 1)?;
    if circular { powers.sum::<true>(even, ratio) } else { powers.sum::<false>(even, ratio) }?;
    redouble(out, even, halvings, circular)
}

/// As [`evaluate`], from the even part at the halved argument.
pub fn redouble(out: &mut [u64], even: &mut [u64], halvings: usize, circular: bool) -> Result {
    let (width, mut scratch) = (even.len(), Scratch::<u64, 128>::new());
    let (odd_square, odd) = scratch.take(2 * width)?.split_at_mut(width);
    // The square of the odd part is `2v ∓ v²`, and twice that is the even part at twice the argument.
    let square_odd_part = |out: &mut [u64], even: &[u64], spare: &mut [u64]| -> Result {
        mul(spare, even, even)?;
        slices::shift_left(out, even, 1);
        if circular {
            subtract(out, spare)
        } else {
            add(out, spare)
        }
        Ok(())
    };
    for _ in 0..halvings {
        square_odd_part(odd_square, even, odd)?;
        slices::shift_left(even, odd_square, 1);
    }
    square_odd_part(odd_square, even, odd)?;
    let len = if circular { out.len() / 2 } else { out.len() };
    // The square of the hyperbolic sine passes 1 when the even part passes 0.414, and is then below that.
    let has_wrapped = !circular && odd_square[width - 1] < even[width - 1];
    let mut room = Scratch::<u64, 64>::new();
    let (whole_square, root) = room.take(width + len + 3)?.split_at_mut(width + 1);
    whole_square[..width].copy_from_slice(odd_square);
    whole_square[width] = has_wrapped.into();
    square_root::estimate_square_root(
        root,
        slices::trimmed(whole_square),
        64 * (2 * len as i64 + 2 - width as i64),
    )?;

    let (odd, even) = (&mut root[..=len], &even[width - len - 1..]);
    if circular {
        out[len..].copy_from_slice(&even[1..]);
    } else {
        subtract(odd, even);
    }
    out[..len].copy_from_slice(&odd[1..]);
    Ok(())
}
