//! Tables of the powers of one radix, written in another. A change of radix is one product with such a table.

use core::arch::x86_64::*;

use super::digits::splat;

pub const BINARY: u64 = 1 << 52;
/// The radix of a *chunk* of decimal digits.
pub const DECIMAL: u64 = 1_000_000_000_000_000;
/// The most digits that go in, and the most vectors that come out.
pub const ROWS: usize = 80;
pub const VECTORS: usize = 11;

type Grid = [[u64; 8 * VECTORS]; ROWS];

/// Row `i` is `base^i`.
const fn rising(base: u64, radix: u64) -> Grid {
    let (mut grid, mut i) = ([[0; _]; _], 1);
    grid[0][0] = 1;
    while i < ROWS {
        let (mut carry, mut j) = (0, 0);
        while j < 8 * VECTORS {
            carry += grid[i - 1][j] as u128 * base as u128;
            (grid[i][j], carry, j) = ((carry % radix as u128) as u64, carry / radix as u128, j + 1);
        }
        i += 1;
    }
    grid
}

/// Row `i` is the fraction `base^(i − ROWS)`, rounded down.
const fn falling(base: u64, radix: u64) -> Grid {
    let (mut grid, mut i) = ([[0; _]; _], ROWS);
    while i > 0 {
        let (mut rest, mut j) = ((i == ROWS) as u128, 8 * VECTORS);
        while j > 0 {
            j -= 1;
            rest = rest * radix as u128 + if i == ROWS { 0 } else { grid[i][j] as u128 };
            (grid[i - 1][j], rest) = ((rest / base as u128) as u64, rest % base as u128);
        }
        i -= 1;
    }
    grid
}

/// The rows that are not zero in one vector of columns, and where the first of them is kept.
#[derive(Clone, Copy)]
struct Band {
    first: usize,
    end: usize,
    entry: usize,
}

/// The last band only marks the end of the entries.
const fn bands(grid: &Grid) -> [Band; VECTORS + 1] {
    let (mut bands, mut k) = ([Band { first: 0, end: 0, entry: 0 }; _], 0);
    while k < VECTORS {
        let (band, mut cell) = (&mut bands[k], 0);
        while cell < 8 * ROWS {
            let row = cell / 8;
            if grid[row][8 * k + cell % 8] != 0 {
                (band.first, band.end) = (if band.end == 0 { row } else { band.first }, row + 1);
            }
            cell += 1;
        }
        bands[k + 1].entry = band.entry + band.end - band.first;
        k += 1;
    }
    bands
}

/// A grid without its corners of zeros, which leaves about half.
pub struct Table<Entries: ?Sized = [__m512i]> {
    bands: [Band; VECTORS + 1],
    entries: Entries,
}

const fn table<const ENTRIES: usize>(grid: &Grid) -> Table<[__m512i; ENTRIES]> {
    let (bands, mut entries, mut k) = (bands(grid), [[0; 8]; ENTRIES], 0);
    let mut cell = 0;
    while cell < 8 * ENTRIES {
        while cell / 8 == bands[k + 1].entry {
            k += 1;
        }
        entries[cell / 8][cell % 8] =
            grid[bands[k].first + cell / 8 - bands[k].entry][8 * k + cell % 8];
        cell += 1;
    }
    // SAFETY: a vector is eight plain words.
    Table { bands, entries: unsafe { core::mem::transmute_copy(&entries) } }
}

macro_rules! table {
    ($grid:expr) => {{
        const GRID: &Grid = &$grid;
        &table::<{ bands(GRID)[VECTORS].entry }>(GRID)
    }};
}

pub static TO_BINARY: &Table = table!(rising(DECIMAL, BINARY));
pub static TO_DECIMAL: &Table = table!(rising(BINARY, DECIMAL));
pub static TO_DECIMAL_FRACTION: &Table = table!(falling(BINARY, DECIMAL));

impl Table {
    /// Vector `k` of the product with `digits`, which stand for the rows from `first` up: the sums of the low halves, and those of the high.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn sums(&self, k: usize, digits: &[u64], first: usize) -> [__m512i; 2] {
        let band = self.bands[k];
        let (start, end) = (band.first.max(first), band.end.min(first + digits.len()));
        // Two chains hide the multiplier's latency.
        let mut sums = [[splat(0); 2]; 2];
        if start < end {
            let entries = &self.entries[band.entry + start - band.first..][..end - start];
            let digits = &digits[start - first..end - first];
            let mut add = |chain: usize, row: usize| {
                let ([low, high], digit) = (sums[chain], splat(digits[row]));
                sums[chain] = [
                    _mm512_madd52lo_epu64(low, entries[row], digit),
                    _mm512_madd52hi_epu64(high, entries[row], digit),
                ];
            };
            for pair in 0..digits.len() / 2 {
                add(0, 2 * pair);
                add(1, 2 * pair + 1);
            }
            if digits.len() % 2 == 1 {
                add(0, digits.len() - 1);
            }
        }
        [_mm512_add_epi64(sums[0][0], sums[1][0]), _mm512_add_epi64(sums[0][1], sums[1][1])]
    }
}
