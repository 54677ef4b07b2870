//! Two layers at a time, for fields whose product is a long chain of dependent instructions.
//!
//! A processor looks too little ahead to overlap such chains by itself. So each turn does the first layer of
//! one column and the second of the column before: four products, none of which waits for another.

use super::field::Field;

/// Sets of four vectors that go through two layers together.
pub trait Columns<F: Field> {
    fn count(&self) -> usize;
    fn load(&self, f: F, column: usize) -> [F::Vector; 4];
    fn store(&mut self, f: F, column: usize, x: [F::Vector; 4]);
    /// The root that pairs vectors 0 and 2, and 1 and 3.
    fn upper(&self, f: F, column: usize) -> F::Factor;
    /// Those that pair 0 and 1, and 2 and 3.
    fn lower(&self, f: F, column: usize) -> [F::Factor; 2];
}

/// The reductions are those of the plain way, in [`super::butterflies`].
#[inline(always)]
pub fn two_layers<F: Field, const FORWARD: bool>(f: F, columns: impl Columns<F>) {
    if FORWARD { forward(f, columns) } else { backward(f, columns) }
}

#[inline(always)]
fn forward<F: Field>(f: F, mut columns: impl Columns<F>) {
    let ([a, b, c, d], upper) = (columns.load(f, 0), columns.upper(f, 0));
    let ([d, c], a) = (f.mul_each([d, c], [upper; 2]), f.reduce(a));
    let (mut kept, mut turned) = (spread(f, a, c), spread(f, b, d));
    for next in 1..columns.count() {
        let ([a, b, c, d], upper) = (columns.load(f, next), columns.upper(f, next));
        let ([left, right], a) = (columns.lower(f, next - 1), f.reduce(a));
        let [d, c, x, y] = f.mul_each([d, c, turned[0], turned[1]], [upper, upper, left, right]);
        turned = spread(f, b, d);
        columns.store(f, next - 1, spread_both(f, kept, [x, y]));
        kept = spread(f, a, c);
    }
    let last = columns.count() - 1;
    let turned = f.mul_each(turned, columns.lower(f, last));
    columns.store(f, last, spread_both(f, kept, turned));
}

#[inline(always)]
fn backward<F: Field>(f: F, mut columns: impl Columns<F>) {
    let [a, b, c, d] = columns.load(f, 0);
    let ([a, b], [c, d]) = (spread(f, a, b), spread(f, c, d));
    let [b, d] = f.mul_each([b, d], columns.lower(f, 0));
    let (mut even, mut odd) = (spread(f, a, c), spread(f, b, d));
    for next in 1..columns.count() {
        let ([a, b, c, d], upper) = (columns.load(f, next), columns.upper(f, next - 1));
        let ([a, b], [c, d]) = (spread(f, a, b), spread(f, c, d));
        let ([left, right], sums) = (columns.lower(f, next), [f.reduce(even[0]), f.reduce(odd[0])]);
        let [x, y] = f.mul_each([even[1], odd[1]], [upper; 2]);
        columns.store(f, next - 1, [sums[0], sums[1], x, y]);
        let [b, d] = f.mul_each([b, d], [left, right]);
        (even, odd) = (spread(f, a, c), spread(f, b, d));
    }
    let last = columns.count() - 1;
    let [x, y] = f.mul_each([even[1], odd[1]], [columns.upper(f, last); 2]);
    columns.store(f, last, [f.reduce(even[0]), f.reduce(odd[0]), x, y]);
}

/// The sum and the difference.
#[inline(always)]
fn spread<F: Field>(f: F, x: F::Vector, y: F::Vector) -> [F::Vector; 2] {
    [f.add(x, y), f.sub(x, y)]
}

#[inline(always)]
fn spread_both<F: Field>(f: F, x: [F::Vector; 2], y: [F::Vector; 2]) -> [F::Vector; 4] {
    let ([a, b], [c, d]) = (spread(f, x[0], y[0]), spread(f, x[1], y[1]));
    [a, b, c, d]
}

/// The columns of one block, whose quarters are given.
pub struct Rows<'a, F: Field> {
    pub rows: [&'a mut [[u64; 4]]; 4],
    pub roots: [F::Factor; 3],
}

impl<'a, F: Field> Rows<'a, F> {
    #[inline(always)]
    pub fn new([a, b, c, d]: [&'a mut [u64]; 4], roots: [F::Factor; 3]) -> Self {
        let count = a.len() / 4;
        let vectors = |row: &'a mut [u64]| &mut row.as_chunks_mut().0[..count];
        Self { rows: [vectors(a), vectors(b), vectors(c), vectors(d)], roots }
    }
}

impl<F: Field> Columns<F> for Rows<'_, F> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.rows[0].len()
    }

    #[inline(always)]
    fn load(&self, f: F, column: usize) -> [F::Vector; 4] {
        let [a, b, c, d] = &self.rows;
        [f.load(&a[column]), f.load(&b[column]), f.load(&c[column]), f.load(&d[column])]
    }

    #[inline(always)]
    fn store(&mut self, f: F, column: usize, x: [F::Vector; 4]) {
        for (row, x) in self.rows.iter_mut().zip(x) {
            f.store(&mut row[column], x);
        }
    }

    #[inline(always)]
    fn upper(&self, _: F, _: usize) -> F::Factor {
        self.roots[0]
    }

    #[inline(always)]
    fn lower(&self, _: F, _: usize) -> [F::Factor; 2] {
        [self.roots[1], self.roots[2]]
    }
}

/// The columns of a run of blocks that have only `COLUMNS` each.
pub struct Blocks<'a, const COLUMNS: usize> {
    blocks: &'a mut [[[[u64; 4]; COLUMNS]; 4]],
    upper: &'a [u64],
    lower: &'a [[u64; 2]],
}

impl<'a, const COLUMNS: usize> Blocks<'a, COLUMNS> {
    #[inline(always)]
    pub fn new(words: &'a mut [u64], upper: &'a [u64], lower: &'a [u64]) -> Self {
        let blocks = words.as_chunks_mut().0.as_chunks_mut().0.as_chunks_mut().0;
        let count = blocks.len();
        Self { blocks, upper: &upper[..count], lower: &lower.as_chunks().0[..count] }
    }
}

impl<F: Field, const COLUMNS: usize> Columns<F> for Blocks<'_, COLUMNS> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.blocks.len() * COLUMNS
    }

    #[inline(always)]
    fn load(&self, f: F, column: usize) -> [F::Vector; 4] {
        let ([a, b, c, d], at) = (&self.blocks[column / COLUMNS], column % COLUMNS);
        [f.load(&a[at]), f.load(&b[at]), f.load(&c[at]), f.load(&d[at])]
    }

    #[inline(always)]
    fn store(&mut self, f: F, column: usize, x: [F::Vector; 4]) {
        for (row, x) in self.blocks[column / COLUMNS].iter_mut().zip(x) {
            f.store(&mut row[column % COLUMNS], x);
        }
    }

    #[inline(always)]
    fn upper(&self, f: F, column: usize) -> F::Factor {
        f.constant(self.upper[column / COLUMNS])
    }

    #[inline(always)]
    fn lower(&self, f: F, column: usize) -> [F::Factor; 2] {
        let [left, right] = self.lower[column / COLUMNS];
        [f.constant(left), f.constant(right)]
    }
}
