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
    let sum = f.add(f.of_integers(pieces[0]), f.mul(f.of_integers(pieces[1]), weights[0]));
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

/// `out[i] = low[i] ± high[i]`, for coefficients of `BYTES` each. `high` is no longer than `low`.
#[inline(always)]
pub fn pack<F: Field, const BYTES: usize>(
    f: F,
    out: &mut [u64],
    [low, high]: [&[u8]; 2],
    subtract: bool,
    weights: [u64; 2],
) {
    let weights = [f.constant(weights[0]), f.constant(weights[1])];
    let stride = BYTES * F::WIDTH;
    let (out, zeros) = out.split_at_mut(out.len().min(low.len().div_ceil(stride) * F::WIDTH));
    let (both, single) = out.split_at_mut(out.len().min(high.len().div_ceil(stride) * F::WIDTH));
    let mut at = 0;
    for out in both.chunks_exact_mut(F::WIDTH) {
        let x = f.reduce(residues::<F, BYTES>(f, &low[at..], weights));
        let y = f.relax(residues::<F, BYTES>(f, &high[at..], weights));
        f.store(out, if subtract { f.sub(x, y) } else { f.add(x, y) });
        at += stride;
    }
    for out in single.chunks_exact_mut(F::WIDTH) {
        f.store(out, residues::<F, BYTES>(f, &low[at..], weights));
        at += stride;
    }
    zeros.fill(0);
}
