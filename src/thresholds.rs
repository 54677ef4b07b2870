//! The sizes from which each method takes over. They change the time, and never a result.
//!
//! `make tune` measures every row again. The lengths that a kernel is built for stand beside it, and are not rows.

use crate::kernel::BASE_CASE_LIMBS;
use crate::kernel::cpu::{Path, path};

macro_rules! table {
    ($($(#[$doc:meta])* $name:ident = $sizes:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Threshold {
            $($(#[$doc])* $name,)*
        }

        impl Threshold {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            #[inline(always)]
            const fn sizes(self) -> &'static [usize] {
                match self {
                    $(Self::$name => &$sizes,)*
                }
            }
        }
    };
}

// A row has one size for all paths, or one for each of these:
// portable, AVX2, AVX2 with adders, AVX-512, and NEON, whose sizes come from instruction counts.
table! {
    // Products, in limbs.

    /// Karatsuba's product, by the shorter operand.
    Karatsuba = [24, 28, 80, 128, 32];
    KaratsubaSquare = [44, 50, 136, 208, 56];
    /// The transform, by the mean of the two operands.
    Transform = [1000, 184, 216, 320, 600];
    /// The transform when it saves work: with a spectrum at hand, or a product that may wrap.
    ThriftyTransform = [590, 116, 128, 192, 350];
    /// A product of many single limbs is formed in halves.
    HalvedProduct = [25];
    /// Modular products are reduced on doubles, where the path has them, by the modulus.
    MontgomeryOnDoubles = [20];

    // Quotients, roots and divisors, in limbs.

    /// By the divisor.
    RecursiveDivision = [16, 64, 64, 28, 24];
    /// By the divisor.
    NewtonDivision = [1300, 300, 290, 450, 800];
    /// By the divisor: a quotient alone is estimated, which then saves more than its guard limb costs.
    EstimatedQuotient = [14];
    /// By the dividend: division by one limb takes several runs side by side.
    DivisionInRuns = [36];
    /// By the dividend: a remainder by one limb takes 3, 7 and 15 limbs at a time.
    FoldingThree = [14];
    FoldingSeven = [80];
    FoldingFifteen = [400];
    /// By the root.
    RecursiveSquareRoot = [22];
    /// Lehmer's steps in place of binary ones: for a gcd, with a cofactor, and for the Jacobi symbol.
    LehmerGcd = [101];
    LehmerCofactor = [24];
    LehmerSymbol = [60];
    HalfGcd = [100, 170, 130, 120, 150];

    // Text and powers of ten, in limbs.

    /// Decimal digits come from a fraction, and not from one division after another.
    PrintingByFraction = [15];
    /// Other bases are converted in halves.
    HalvedRadix = [12];
    /// The reciprocal of a power of ten is made only for a long quotient.
    DearReciprocal = [49];

    // Functions.

    /// An nth root, by the limbs of the result times the degree.
    RootByBalls = [101];
    /// A whole power, by the limbs of the exact one.
    PowerByBalls = [160];
    /// An argument is reduced by primes and not by a table, in limbs.
    ReductionByPrimes = [64];
    /// A logarithm or arc without a table starts from one of lower precision, in limbs.
    InverseInTwoSteps = [64];
    /// An argument is halved before its series is summed, in terms.
    HalvedArgument = [24];
    /// The series of a function's even part repays a square root, in terms.
    EvenSeries = [80];
    /// An exponential's argument is cut into chunks, in terms. A sine's has twice as many.
    BitBurst = [700];
    /// In bits, as are the rest: a division costs less than a multiple of ln 2.
    LogarithmWithDivision = [1000];
    /// Newton's step costs less than a logarithm and an exponential.
    RadicalByNewton = [1000];
    /// Terms are summed by binary splitting, and not one by one.
    SplitSeries = [2400];
    /// A ratio of words may get a series of its own.
    ShortArgument = [3000];
    /// The square root of a word comes from its inverse.
    RootOfWordByNewton = [8000];
    /// Cutting a sum in two saves more than the division that joins the pieces.
    SeriesInPieces = [12_000];
    /// A few squarings cost less than computing ln 2.
    ExponentialBySquaring = [20_000];
    /// A short argument avoids ln 2. Below, that would only leave it to the next call.
    LogarithmWithoutLn2 = [30_000];

    // Threads.

    /// Each thread that a product starts has so many of its limbs.
    LimbsPerThread = [6000];
    /// The work that repays handing half of it to another thread, in residues.
    ParallelTransform = [1 << 13];
    /// In limbs.
    ParallelPass = [1 << 15];
    /// In digits.
    ParallelText = [10_000];
    /// In bits of a partial sum.
    ParallelSeries = [50_000];
}

/// No path leaves the base case below this, so tiny products need not look at the table.
pub const SURELY_BASE_CASE: usize = 16;
/// The room of the methods below [`Threshold::PrintingByFraction`] and [`Threshold::LehmerGcd`], which caps those rows.
pub const MOST_CHUNKED_LIMBS: usize = 16;
pub const MOST_BINARY_GCD_LIMBS: usize = 120;

impl Threshold {
    #[inline(always)]
    pub fn get(self) -> usize {
        #[cfg(test)]
        if let Some(size) = trial::size_for(self) {
            return size;
        }
        match self.sizes() {
            &[size] => size,
            sizes => sizes[column(path())],
        }
    }

    /// For a row in bits.
    #[inline(always)]
    pub fn bits(self) -> i64 {
        self.get() as i64
    }

    /// The sizes at which the methods on both sides are sound on the path in use, given the other rows.
    #[cfg(test)]
    pub fn limits(self) -> core::ops::RangeInclusive<usize> {
        let (least, most) = self.limits_in(column(path()));
        least..=most
    }

    const fn limits_in(self, column: usize) -> (usize, usize) {
        use Threshold::*;
        match self {
            Karatsuba => (SURELY_BASE_CASE + 1, KaratsubaSquare.size_in(column)),
            KaratsubaSquare => (Karatsuba.size_in(column), BASE_CASE_LIMBS),
            Transform => (Karatsuba.size_in(column), usize::MAX),
            RecursiveDivision => (4, NewtonDivision.size_in(column)),
            NewtonDivision => (RecursiveDivision.size_in(column), usize::MAX),
            PrintingByFraction => (4, MOST_CHUNKED_LIMBS + 1),
            LehmerGcd | LehmerCofactor | LehmerSymbol => (4, MOST_BINARY_GCD_LIMBS + 1),
            ReductionByPrimes => (16, usize::MAX),
            _ => (4, usize::MAX),
        }
    }

    const fn size_in(self, column: usize) -> usize {
        self.sizes()[if self.sizes().len() == 1 { 0 } else { column }]
    }
}

const COLUMNS: usize = 5;

// Every row is within its limits, on every path.
const _: () = {
    let mut cell = 0;
    while cell < Threshold::ALL.len() * COLUMNS {
        let (row, column) = (Threshold::ALL[cell / COLUMNS], cell % COLUMNS);
        let (least, most) = row.limits_in(column);
        assert!(least <= row.size_in(column) && row.size_in(column) <= most);
        cell += 1;
    }
};

#[inline(always)]
fn column(path: Path) -> usize {
    match path {
        Path::Portable => 0,
        #[cfg(target_arch = "x86_64")]
        Path::Avx2Plain | Path::Avx2Adx => 1,
        #[cfg(target_arch = "x86_64")]
        Path::Avx2Adders => 2,
        #[cfg(target_arch = "x86_64")]
        Path::Avx512 => 3,
        #[cfg(target_arch = "aarch64")]
        Path::Neon => 4,
    }
}

/// Lets `make tune` move one row, on its own thread.
#[cfg(test)]
pub mod trial {
    use super::Threshold;

    thread_local! {
        static MOVED: core::cell::Cell<Option<(Threshold, usize)>> = const { core::cell::Cell::new(None) };
    }

    pub fn with_size<T>(row: Threshold, size: usize, work: impl FnOnce() -> T) -> T {
        MOVED.set(Some((row, size)));
        let outcome = work();
        MOVED.set(None);
        outcome
    }

    #[inline]
    pub(super) fn size_for(row: Threshold) -> Option<usize> {
        MOVED.get().filter(|&(moved, _)| moved == row).map(|(_, size)| size)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_trial_moves_one_row_for_a_while() {
        for &row in Threshold::ALL {
            assert_eq!(trial::with_size(row, 7, || row.get()), 7);
            assert!(row.limits().contains(&row.get()), "{row:?}");
        }
    }
}
