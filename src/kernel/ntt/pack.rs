//! From limbs to residues, with the transform's first layer done on the way.

use super::field::{Field, PIECE_BITS, PIECES_REACH};
use super::prime::Prime;

/// The weights of a coefficient's second and third piece, encoded.
pub fn piece_weights<F: Field>(prime: &Prime) -> [u64; 2] {
    let weight = 1 << PIECE_BITS;
    [F::encode(prime, weight), F::encode(prime, prime.mul(weight, weight))]
}

/// Wide residues of the coefficients that `source` starts with; zeros past its end.
#[inline(always)]
fn residues<F: Field, const BYTES: usize>(
    f: F,
    source: &[u8],
    weights: [F::Factor; 2],
) -> F::Vector {
    let pieces = match source.first_chunk() {
        Some(whole) => f.pieces::<BYTES>(whole),
        None => f.pieces::<BYTES>(&padded(source)),
    };
    let sum = f.add(f.of_integers(pieces[0]), f.raise(pieces[1], weights[0]));
    if 8 * BYTES <= 2 * PIECE_BITS {
        return sum;
    }
    f.add(f.relax(sum), f.mul(f.of_integers(pieces[2]), weights[1]))
}

#[cold]
fn padded(source: &[u8]) -> [u8; PIECES_REACH] {
    let mut whole = [0; PIECES_REACH];
    whole[..source.len()].copy_from_slice(source);
    whole
}

/// `sums[i] = low[i] + high[i]` and `differences[i] = low[i] − high[i]`, for coefficients of
/// `BYTES` each. `high` is no longer than `low`. An output that is not wanted is empty.
#[inline(always)]
pub fn pack<F: Field, const BYTES: usize>(
    f: F,
    [sums, differences]: [&mut [u64]; 2],
    [low, high]: [&[u8]; 2],
    weights: [u64; 2],
) {
    let weights = [f.constant(weights[0]), f.constant(weights[1])];
    let words = |source: &[u8]| source.len().div_ceil(BYTES).next_multiple_of(F::WIDTH);
    let mut at = 0;
    while at < words(low) {
        let x = residues::<F, BYTES>(f, &low[at * BYTES..], weights);
        let (mut sum, mut difference) = (x, x);
        if at < words(high) {
            let (x, y) =
                (f.reduce(x), f.relax(residues::<F, BYTES>(f, &high[at * BYTES..], weights)));
            (sum, difference) = (f.add(x, y), f.sub(x, y));
        }
        if let Some(out) = sums.get_mut(at..at + F::WIDTH) {
            f.store(out, sum);
        }
        if let Some(out) = differences.get_mut(at..at + F::WIDTH) {
            f.store(out, difference);
        }
        at += F::WIDTH;
    }
    for out in [sums, differences] {
        out.get_mut(at..).unwrap_or_default().fill(0);
    }
}
