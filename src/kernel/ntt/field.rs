//! What a CPU path supplies to the transform: arithmetic on a vector of residues.

use core::ops::Range;

use super::prime::Prime;
use super::{Carry, Residues, Roots};

/// Bits in each piece that a coefficient is read as.
pub const PIECE_BITS: usize = 48;
/// The bytes that [`Field::pieces`] may read.
pub const PIECES_REACH: usize = 128;

/// Lazy arithmetic modulo one prime. A value of the type shows that the processor can run it.
///
/// Residues are not fully reduced. A *narrow* one may be added to another, which gives a *wide*
/// one; a wide one may be multiplied or reduced, which gives a narrow one again. Each path states
/// its ranges, and tests that they hold.
pub trait Field: Copy {
    const WIDTH: usize;
    /// Whether wide values have room to skip the reductions marked [`Self::relax`].
    const ROOMY: bool;
    /// Whether layers are best done as in [`super::staggered`], which needs a roomy field of width 4.
    const STAGGERED: bool = false;
    type Vector: Copy;
    /// Fully reduced multipliers, with whatever is precomputed for them.
    type Factor: Copy;

    /// # Safety
    /// The processor has the path's instructions.
    unsafe fn new(prime: &Prime) -> Self;
    /// The word that stands for `value` as a multiplier.
    fn encode(prime: &Prime, value: u64) -> u64;

    fn splat(self, word: u64) -> Self::Vector;
    fn load(self, words: &[u64]) -> Self::Vector;
    fn store(self, words: &mut [u64], x: Self::Vector);
    /// Narrow residues of integers below 2^50.
    fn of_integers(self, x: Self::Vector) -> Self::Vector;
    /// The products of encoded words with a factor, as encoded words.
    fn mul_encoded(self, x: Self::Vector, factor: Self::Factor) -> Self::Vector;
    fn factor(self, encoded: Self::Vector) -> Self::Factor;
    /// `WIDTH` coefficients of `BYTES` each, cut into integer pieces from the low end.
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [Self::Vector; 3];

    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn reduce(self, x: Self::Vector) -> Self::Vector;
    fn mul(self, x: Self::Vector, factor: Self::Factor) -> Self::Vector;

    /// Several products, which a field may work out side by side.
    #[inline(always)]
    fn mul_each<const N: usize>(
        self,
        mut x: [Self::Vector; N],
        factors: [Self::Factor; N],
    ) -> [Self::Vector; N] {
        for (x, factor) in x.iter_mut().zip(factors) {
            *x = self.mul(*x, factor);
        }
        x
    }

    /// The narrow residue of an integer piece times `2^PIECE_BITS`, which is `weight`.
    #[inline(always)]
    fn raise(self, piece: Self::Vector, weight: Self::Factor) -> Self::Vector {
        self.mul(self.of_integers(piece), weight)
    }

    #[inline(always)]
    fn relax(self, x: Self::Vector) -> Self::Vector {
        if Self::ROOMY { x } else { self.reduce(x) }
    }

    #[inline(always)]
    fn constant(self, encoded: u64) -> Self::Factor {
        self.factor(self.splat(encoded))
    }

    /// `x ± y·root`, from wide values to wide ones. A roomy field reduces only if `FIRM`.
    #[inline(always)]
    fn forward<const FIRM: bool>(self, (x, y): Pair<Self>, root: Self::Factor) -> Pair<Self> {
        let (x, y) = (if FIRM { self.reduce(x) } else { self.relax(x) }, self.mul(y, root));
        (self.add(x, y), self.sub(x, y))
    }

    /// `x + y` and `(x − y)·root`, from narrow values to narrow ones.
    #[inline(always)]
    fn backward<const FIRM: bool>(self, (x, y): Pair<Self>, root: Self::Factor) -> Pair<Self> {
        let sum = self.add(x, y);
        (if FIRM { self.reduce(sum) } else { self.relax(sum) }, self.mul(self.sub(x, y), root))
    }
}

pub type Pair<F> = (<F as Field>::Vector, <F as Field>::Vector);

/// What follows the layers across vectors, and so depends on how a path uses its lanes.
pub trait Ending: Field {
    /// The transform ends at polynomials of so many coefficients.
    const BLOCK: usize;

    /// The layers within vectors, of which the first is at `depth`.
    fn lane_layers<const FORWARD: bool>(self, leaf: &mut [u64], roots: Roots, depth: usize);
    /// `x = x·y`, or `x²` if there is no `y`, from wide values to narrow ones.
    fn multiply(self, x: &mut [u64], y: Option<&[u64]>, roots: Roots);
    /// `out = a·b + c·d`, likewise.
    fn sum_of_products(self, out: &mut [u64], factors: [&[u64]; 4], roots: Roots);

    /// As [`super::recombine`].
    ///
    /// # Safety
    /// The processor has the path's instructions.
    unsafe fn recombine<const COUNT: usize, const BYTES: usize>(
        out: &mut [u64],
        residues: &Residues,
        coefficients: Range<usize>,
        skip: usize,
    ) -> Carry;
}
