//! What a CPU path supplies to the transform: arithmetic on a vector of residues.

use super::prime::Prime;

/// Bits in each piece that a coefficient is read as.
pub const PIECE_BITS: usize = 48;
/// The bytes that [`Field::pieces`] may read.
pub const PIECES_REACH: usize = 128;

/// Lazy arithmetic modulo one prime. A value of the type shows that the processor can run it.
///
/// Residues are not fully reduced. A *narrow* one may be added to another, which gives a *wide*
/// one; a wide one may be multiplied or reduced, which gives a narrow one again. Each path states
/// its ranges, and `bounds.rs` runs the transform on those ranges to show that they hold.
pub trait Field: Copy {
    const WIDTH: usize;
    /// Whether wide values have room to skip the reductions marked [`Self::relax`].
    const ROOMY: bool;
    type Vector: Copy;
    /// Fully reduced multipliers, with whatever is precomputed for them.
    type Factor: Copy;

    /// # Safety
    /// The processor has the path's instructions.
    unsafe fn new(prime: &Prime) -> Self;
    /// The word that stands for `value` as a multiplier.
    fn encode(prime: &Prime, value: u64) -> u64;
    /// What [`Self::product`] divides its result by.
    fn product_divisor(prime: &Prime) -> u64;

    fn splat(self, word: u64) -> Self::Vector;
    fn load(self, words: &[u64]) -> Self::Vector;
    fn store(self, words: &mut [u64], x: Self::Vector);
    /// Narrow residues of integers below 2^50.
    fn of_integers(self, x: Self::Vector) -> Self::Vector;
    /// Wide residues as integers below the prime.
    fn to_integers(self, x: Self::Vector) -> Self::Vector;
    /// Narrow products of encoded words, as encoded words.
    fn to_encoded(self, x: Self::Vector) -> Self::Vector;
    fn factor(self, encoded: Self::Vector) -> Self::Factor;
    /// `WIDTH` coefficients of `BYTES` each, cut into integer pieces from the low end.
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [Self::Vector; 3];

    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn reduce(self, x: Self::Vector) -> Self::Vector;
    fn mul(self, x: Self::Vector, factor: Self::Factor) -> Self::Vector;
    /// The narrow product of two wide values.
    fn product(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    /// Swaps the odd runs of `x` with the even runs of `y`, for runs of `WIDTH >> (step + 1)`
    /// lanes. This brings the two ends of each butterfly into one lane.
    fn exchange(
        self,
        x: Self::Vector,
        y: Self::Vector,
        step: usize,
    ) -> (Self::Vector, Self::Vector);
    /// The first `2 << step` words, each filling a run of lanes.
    fn spread(self, words: &[u64], step: usize) -> Self::Vector;

    #[inline(always)]
    fn relax(self, x: Self::Vector) -> Self::Vector {
        if Self::ROOMY { x } else { self.reduce(x) }
    }

    #[inline(always)]
    fn constant(self, encoded: u64) -> Self::Factor {
        self.factor(self.splat(encoded))
    }
}
