//! The layers of the transform, written once for every [`Field`].
//!
//! Block `j` of a layer holds a polynomial modulo `x^2m − w[j]²`. A forward butterfly splits it
//! into its residues modulo `x^m − w[j]` and `x^m + w[j]`, which are blocks `2j` and `2j + 1` of
//! the next layer. `w` is the table of roots in bit-reversed order, the same for every length.
//!
//! The way back runs the transposed butterflies with the same roots. That needs no second table,
//! and leaves the coefficients in the order 0, −1, −2 and so on.
//!
//! Forward layers take and give wide values. Backward layers take and give narrow ones.

use super::field::Field;

/// The roots of a block and of all the blocks under it.
#[derive(Clone, Copy)]
pub struct Roots<'a> {
    pub words: &'a [u64],
    /// The block's own root. Those `depth` layers down start at `index << depth`.
    pub index: usize,
}

impl Roots<'_> {
    #[inline(always)]
    fn layer(&self, depth: usize) -> &[u64] {
        &self.words[self.index << depth..][..1 << depth]
    }
}

type Pair<F> = (<F as Field>::Vector, <F as Field>::Vector);

/// One butterfly. A roomy field reduces only in those marked `FIRM`.
#[inline(always)]
fn butterfly<F: Field, const FORWARD: bool, const FIRM: bool>(
    f: F,
    (x, y): Pair<F>,
    root: F::Factor,
) -> Pair<F> {
    if FORWARD {
        let (x, y) = (if FIRM { f.reduce(x) } else { f.relax(x) }, f.mul(y, root));
        (f.add(x, y), f.sub(x, y))
    } else {
        let sum = f.add(x, y);
        (if FIRM { f.reduce(sum) } else { f.relax(sum) }, f.mul(f.sub(x, y), root))
    }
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
    match (leaf.len() >> depth) / F::WIDTH {
        4 => radix4_layer::<F, FORWARD>(f, leaf, roots, depth, 4 * F::WIDTH),
        16 => radix4_layer::<F, FORWARD>(f, leaf, roots, depth, 16 * F::WIDTH),
        _ => radix4_layer::<F, FORWARD>(f, leaf, roots, depth, leaf.len() >> depth),
    }
}

/// The last layers, whose butterflies lie within a vector. The results stay in shuffled order,
/// which a pointwise product does not mind.
#[inline(always)]
fn lane_layers<F: Field, const FORWARD: bool>(f: F, leaf: &mut [u64], roots: Roots, depth: usize) {
    let steps = F::WIDTH.ilog2() as usize;
    if steps == 0 {
        return;
    }
    let layers = [roots.layer(depth), roots.layer(depth + 1), roots.layer(depth + steps - 1)];
    for (i, pair) in leaf.chunks_exact_mut(2 * F::WIDTH).enumerate() {
        let (low, high) = pair.split_at_mut(F::WIDTH);
        let mut x = (f.load(low), f.load(high));
        for turn in 0..steps {
            let step = if FORWARD { turn } else { steps - 1 - turn };
            let root = f.factor(f.spread(&layers[step][i << (step + 1)..][..2 << step], step));
            if FORWARD {
                x = f.exchange(x.0, x.1, step);
            }
            x = match step {
                0 => butterfly::<F, FORWARD, true>(f, x, root),
                _ => butterfly::<F, FORWARD, false>(f, x, root),
            };
            if !FORWARD {
                x = f.exchange(x.0, x.1, step);
            }
        }
        f.store(low, x.0);
        f.store(high, x.1);
    }
}

/// Every layer of a block that fits the first-level cache.
#[inline(always)]
pub fn leaf<F: Field, const FORWARD: bool>(f: F, leaf: &mut [u64], roots: Roots) {
    let vector_layers = (leaf.len() / F::WIDTH).ilog2() as usize;
    let odd = vector_layers % 2;
    if FORWARD {
        if odd == 1 {
            radix2::<F, true>(f, leaf, roots);
        }
        for pair in 0..vector_layers / 2 {
            radix4_layer_at::<F, true>(f, leaf, roots, odd + 2 * pair);
        }
        lane_layers::<F, true>(f, leaf, roots, vector_layers);
    } else {
        lane_layers::<F, false>(f, leaf, roots, vector_layers);
        for pair in (0..vector_layers / 2).rev() {
            radix4_layer_at::<F, false>(f, leaf, roots, odd + 2 * pair);
        }
        if odd == 1 {
            radix2::<F, false>(f, leaf, roots);
        }
    }
}

/// `x = x·y`, or `x²` if there is no `y`.
#[inline(always)]
pub fn pointwise<F: Field>(f: F, x: &mut [u64], y: Option<&[u64]>) {
    if let Some(y) = y {
        for (x, y) in x.chunks_exact_mut(F::WIDTH).zip(y.chunks_exact(F::WIDTH)) {
            f.store(x, f.product(f.load(x), f.load(y)));
        }
    } else {
        for x in x.chunks_exact_mut(F::WIDTH) {
            f.store(x, f.product(f.load(x), f.load(x)));
        }
    }
}

/// `out = a·b + c·d`.
#[inline(always)]
pub fn pointwise_sum<F: Field>(f: F, out: &mut [u64], factors: [&[u64]; 4]) {
    let [a, b, c, d] = factors.map(|factor| factor.chunks_exact(F::WIDTH));
    for (out, ((a, b), (c, d))) in out.chunks_exact_mut(F::WIDTH).zip(a.zip(b).zip(c.zip(d))) {
        f.store(
            out,
            f.reduce(f.add(f.product(f.load(a), f.load(b)), f.product(f.load(c), f.load(d)))),
        );
    }
}

/// `out = source·factor`, all of them encoded multipliers.
#[inline(always)]
pub fn scale_roots<F: Field>(f: F, out: &mut [u64], source: &[u64], factor: u64) {
    let factor = f.constant(factor);
    for (out, source) in out.chunks_exact_mut(F::WIDTH).zip(source.chunks_exact(F::WIDTH)) {
        f.store(out, f.to_encoded(f.mul(f.load(source), factor)));
    }
}
