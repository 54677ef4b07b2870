//! The layers of the transform, written once for every [`Field`].
//!
//! Block `j` of a layer holds a polynomial modulo `x^2m − w[j]²`. A forward butterfly splits it
//! into its residues modulo `x^m − w[j]` and `x^m + w[j]`, which are blocks `2j` and `2j + 1` of
//! the next layer. `w` is the table of roots in bit-reversed order, the same for every length.
//!
//! The way back runs the transposed butterflies with the same roots. That needs no second table,
//! and leaves the last layer's blocks in the order 0, −1, −2 and so on.
//!
//! Forward layers take and give wide values. Backward layers take and give narrow ones.

use super::field::{Ending, Field, Pair};
use super::staggered::{self, Blocks, Rows};

/// The roots of a block and of all the blocks under it.
#[derive(Clone, Copy)]
pub struct Roots<'a> {
    pub words: &'a [u64],
    /// The block's own root. Those `depth` layers down start at `index << depth`.
    pub index: usize,
}

impl Roots<'_> {
    #[inline(always)]
    pub fn layer(&self, depth: usize) -> &[u64] {
        &self.words[self.index << depth..][..1 << depth]
    }
}

#[inline(always)]
fn butterfly<F: Field, const FORWARD: bool, const FIRM: bool>(
    f: F,
    pair: Pair<F>,
    root: F::Factor,
) -> Pair<F> {
    if FORWARD { f.forward::<FIRM>(pair, root) } else { f.backward::<FIRM>(pair, root) }
}

/// Two layers on four vectors.
#[inline(always)]
fn two_layers<F: Field, const FORWARD: bool>(
    f: F,
    [a, b, c, d]: [F::Vector; 4],
    [upper, left, right]: [F::Factor; 3],
) -> [F::Vector; 4] {
    if FORWARD {
        let (a, c) = butterfly::<F, true, true>(f, (a, c), upper);
        let (b, d) = butterfly::<F, true, false>(f, (b, d), upper);
        let (a, b) = butterfly::<F, true, false>(f, (a, b), left);
        let (c, d) = butterfly::<F, true, false>(f, (c, d), right);
        [a, b, c, d]
    } else {
        let (a, b) = butterfly::<F, false, false>(f, (a, b), left);
        let (c, d) = butterfly::<F, false, false>(f, (c, d), right);
        let (a, c) = butterfly::<F, false, true>(f, (a, c), upper);
        let (b, d) = butterfly::<F, false, true>(f, (b, d), upper);
        [a, b, c, d]
    }
}

/// Two layers across four rows, which are the same columns of a block's quarters.
#[inline(always)]
pub fn radix4<F: Field, const FORWARD: bool>(
    f: F,
    [a, b, c, d]: [&mut [u64]; 4],
    [upper, left, right]: [u64; 3],
) {
    let roots = [f.constant(upper), f.constant(left), f.constant(right)];
    if F::STAGGERED {
        return staggered::two_layers::<F, FORWARD>(f, Rows::new([a, b, c, d], roots));
    }
    let rows = a.chunks_exact_mut(F::WIDTH).zip(b.chunks_exact_mut(F::WIDTH));
    for ((a, b), (c, d)) in rows.zip(c.chunks_exact_mut(F::WIDTH).zip(d.chunks_exact_mut(F::WIDTH)))
    {
        let x = two_layers::<F, FORWARD>(f, [f.load(a), f.load(b), f.load(c), f.load(d)], roots);
        f.store(a, x[0]);
        f.store(b, x[1]);
        f.store(c, x[2]);
        f.store(d, x[3]);
    }
}

#[inline(always)]
pub fn quarters(block: &mut [u64]) -> [&mut [u64]; 4] {
    let quarter = block.len() / 4;
    let (a, rest) = block.split_at_mut(quarter);
    let (b, rest) = rest.split_at_mut(quarter);
    let (c, rest) = rest.split_at_mut(quarter);
    [a, b, c, &mut rest[..quarter]]
}

/// The top layer of a block.
#[inline(always)]
fn radix2<F: Field, const FORWARD: bool>(f: F, block: &mut [u64], roots: Roots) {
    let root = f.constant(roots.layer(0)[0]);
    let (low, high) = block.split_at_mut(block.len() / 2);
    for (low, high) in low.chunks_exact_mut(F::WIDTH).zip(high.chunks_exact_mut(F::WIDTH)) {
        let (x, y) = butterfly::<F, FORWARD, true>(f, (f.load(low), f.load(high)), root);
        f.store(low, x);
        f.store(high, y);
    }
}

/// Layers `depth` and `depth + 1`, whose blocks have `size` words.
#[inline(always)]
fn radix4_layer<F: Field, const FORWARD: bool>(
    f: F,
    leaf: &mut [u64],
    roots: Roots,
    depth: usize,
    size: usize,
) {
    let block_roots = roots.layer(depth).iter().zip(roots.layer(depth + 1).as_chunks().0);
    for (block, (&upper, &[left, right])) in leaf.chunks_exact_mut(size).zip(block_roots) {
        radix4::<F, FORWARD>(f, quarters(block), [upper, left, right]);
    }
}

/// As [`radix4_layer`], with the short inner loops unrolled.
#[inline(always)]
fn radix4_layer_at<F: Field, const FORWARD: bool>(
    f: F,
    leaf: &mut [u64],
    roots: Roots,
    depth: usize,
) {
    let (upper, lower) = (roots.layer(depth), roots.layer(depth + 1));
    match (leaf.len() >> depth) / F::WIDTH {
        4 if F::STAGGERED => {
            staggered::two_layers::<F, FORWARD>(f, Blocks::<1>::new(leaf, upper, lower));
        }
        16 if F::STAGGERED => {
            staggered::two_layers::<F, FORWARD>(f, Blocks::<4>::new(leaf, upper, lower));
        }
        4 => radix4_layer::<F, FORWARD>(f, leaf, roots, depth, 4 * F::WIDTH),
        16 => radix4_layer::<F, FORWARD>(f, leaf, roots, depth, 16 * F::WIDTH),
        _ => radix4_layer::<F, FORWARD>(f, leaf, roots, depth, leaf.len() >> depth),
    }
}

/// Every layer of a block that fits the first-level cache.
#[inline(always)]
pub fn leaf<F: Ending, const FORWARD: bool>(f: F, leaf: &mut [u64], roots: Roots) {
    let vector_layers = (leaf.len() / F::WIDTH).ilog2() as usize;
    let odd = vector_layers % 2;
    if FORWARD {
        if odd == 1 {
            radix2::<F, true>(f, leaf, roots);
        }
        for pair in 0..vector_layers / 2 {
            radix4_layer_at::<F, true>(f, leaf, roots, odd + 2 * pair);
        }
        f.lane_layers::<true>(leaf, roots, vector_layers);
    } else {
        f.lane_layers::<false>(leaf, roots, vector_layers);
        for pair in (0..vector_layers / 2).rev() {
            radix4_layer_at::<F, false>(f, leaf, roots, odd + 2 * pair);
        }
        if odd == 1 {
            radix2::<F, false>(f, leaf, roots);
        }
    }
}

/// `out = source·factor`, all of them encoded multipliers.
#[inline(always)]
pub fn scale_roots<F: Field>(f: F, out: &mut [u64], source: &[u64], factor: u64) {
    let factor = f.constant(factor);
    for (out, source) in out.chunks_exact_mut(F::WIDTH).zip(source.chunks_exact(F::WIDTH)) {
        f.store(out, f.mul_encoded(f.load(source), factor));
    }
}
