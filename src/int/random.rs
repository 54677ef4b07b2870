//! Random integers of a given length, for tests and simulations.

use super::Int;
use crate::error::{Error, Result};
use crate::host::{limits, progress};
use crate::nat::{Nat, decimal};

/// SplitMix64, for which every state is a good one.
pub(super) fn next_random(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (*state ^ *state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ mixed >> 31
}

impl Int {
    /// A uniform choice among the positive integers of exactly `digits` digits.
    pub(crate) fn set_random(&mut self, digits: u64, state: &mut u64) -> Result {
        let _watch = progress::watch(decimal::limbs_for(digits))?;
        limits::check_digits(digits)?;
        let least = decimal::scaled_up(&[1], digits.checked_sub(1).ok_or(Error::InvalidArgument)?)?;
        let choices = least.times(&[9])?;
        let unused_bits = choices[choices.len() - 1].leading_zeros();
        let (mut advanced, mut offset) = (*state, Nat::ZERO);
        // More than half of all draws are in range.
        loop {
            offset.overwrite(choices.len(), |limbs| {
                limbs.fill_with(|| next_random(&mut advanced));
                limbs[choices.len() - 1] >>= unused_bits;
                Ok(())
            })?;
            if offset < choices {
                break;
            }
        }
        offset.add_assign(&least)?;
        self.take(Self::from_parts(false, offset));
        *state = advanced;
        Ok(())
    }
}
