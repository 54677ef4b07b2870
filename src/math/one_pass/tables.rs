//! Function values and constants, from `generate.rs`. Each is within a little over one unit.
//!
//! The tables hold `1 − e^-x`, `sin x`, `1 − cos x`, `ln(1 + x)` and `atan x`.

use crate::kernel::ARRAY_LIMBS;

/// Level 0 has the values at multiples of 2^-8, level 1 at those of 2^-16, and so on. An entry is
/// one cache line.
#[repr(align(64))]
pub struct Table<const LEVELS: usize>([[[u64; ARRAY_LIMBS]; 256]; LEVELS]);

impl<const LEVELS: usize> Table<LEVELS> {
    #[inline(always)]
    pub fn at<const N: usize>(&self, level: usize, index: u8) -> &[u64; N] {
        self.0[level][usize::from(index)].last_chunk().expect("no fraction is longer")
    }
}

/// One limb more than the longest fraction, and then the whole part.
pub type Constant = [u64; ARRAY_LIMBS + 2];

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
