//! Uniformly random integers, for tests and simulations.

use super::{Int, Storage};
use crate::error::{Error, Result};
use crate::host::{Scratch, as_len, limits, progress};
use crate::nat::{decimal, mul, slices};

/// SplitMix64, for which every state is a good one.
pub(super) fn next_random(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (*state ^ *state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ mixed >> 31
}

/// Fills `out` with a number below the trimmed `bound`, which is as long.
///
/// Half of all draws at least are in range, and the top limb alone nearly always shows which.
fn draw_below(out: &mut [u64], bound: &[u64], state: &mut u64) {
    let top = bound.len() - 1;
    loop {
        out[top] = next_random(state) >> bound[top].leading_zeros();
        if out[top] <= bound[top] {
            out[..top].fill_with(|| next_random(state));
            if slices::compare(out, bound).is_lt() {
                return;
            }
        }
    }
}

impl Int {
    /// A uniform choice among the positive integers of exactly `digits` digits.
    pub(crate) fn set_random(&mut self, digits: u64, state: &mut u64) -> Result {
        limits::check_digits(digits)?;
        let zeros = digits.checked_sub(1).ok_or(Error::InvalidArgument)?;
        let _watch = progress::watch(decimal::limbs_for(digits))?;
        let (mut least_room, mut room) = (Scratch::new(), Scratch::<u64>::new());
        let least = decimal::scale_up(&mut least_room, &[1], zeros)?;
        let choices = mul::product(&mut room, least, &[9])?;
        self.magnitude.set_limbs(choices.len() + 1, |out| {
            out[choices.len()] = 0;
            draw_below(&mut out[..choices.len()], choices, state);
            Ok(slices::add_assign(out, least))
        })?;
        self.negative = false;
        Ok(())
    }

    /// A uniform choice from 0 up to `2^bits`.
    pub(crate) fn set_random_bits(&mut self, bits: u64, state: &mut u64) -> Result {
        let (len, mut advanced) = (as_len(bits.div_ceil(64)), *state);
        // All but one draw in 2^128 is that large.
        limits::refuse_early(len, || bits as f64 - 128.0)?;
        let mut room = self.make_room(len)?;
        let out = room.limbs();
        out.fill_with(|| next_random(&mut advanced));
        if let Some(top) = out.last_mut() {
            *top >>= bits.wrapping_neg() % 64;
        }
        room.finish(false)?;
        *state = advanced;
        Ok(())
    }

    /// A uniform choice from 0 up to `bound`, which must be positive.
    pub(crate) fn set_random_below(&mut self, bound: &Self, state: &mut u64) -> Result {
        if bound.sign() <= 0 {
            return Err(Error::Domain);
        }
        let mut advanced = *state;
        let mut room = self.make_room(bound.len())?;
        draw_below(room.limbs(), &bound.magnitude, &mut advanced);
        room.finish(false)?;
        *state = advanced;
        Ok(())
    }
}
