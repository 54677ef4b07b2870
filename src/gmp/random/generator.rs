//! The two generators. Each has its whole state in an array of limbs.

#![deny(unsafe_code)]

use crate::error::Result;
use crate::host::{Scratch, as_len};
use crate::int::Signed;
use crate::kernel::word::split;
use crate::nat::{mul, slices};

/// Keeps the low `bits` bits of limbs that are just enough for them.
fn cut(x: &mut [u64], bits: u64) {
    if let Some(top) = x.last_mut() {
        *top &= u64::MAX >> (bits.wrapping_neg() % 64);
    }
}

/// `out = x` modulo `2^bits`.
fn reduce(out: &mut [u64], x: Signed, bits: u64) {
    slices::copy_padded(out, &x.limbs[..x.limbs.len().min(out.len())]);
    if x.negative {
        slices::negate(out);
    }
    cut(out, bits);
}

pub enum Generator<'a> {
    /// ChaCha with 8 rounds: four limbs of key, the count of limbs that were drawn, and the current block.
    /// Programs make keys from it, so no output tells of another.
    Stream(&'a mut [u64]),
    /// `x = a·x + c` modulo `2^bits`: the limbs `bits` and `c`, then `a` and `x`.
    Congruential(&'a mut [u64]),
}

const KEY_LIMBS: usize = 4;
const BLOCK_LIMBS: usize = 8;
pub const STREAM_LIMBS: usize = KEY_LIMBS + 1 + BLOCK_LIMBS;

fn chacha(key: &[u64], counter: u64, nonce: u64) -> [u64; BLOCK_LIMBS] {
    let [first, second] = [*b"expand 3", *b"2-byte k"].map(u64::from_le_bytes);
    let limbs = [first, second, key[0], key[1], key[2], key[3], counter, nonce];
    let start: [u32; 16] = core::array::from_fn(|i| (limbs[i / 2] >> (32 * (i % 2))) as u32);
    let mut x = start;
    for round in 0..8 {
        for a in 0..4 {
            // Columns and diagonals by turns.
            let [b, c, d] = [1, 2, 3].map(|row| 4 * row + (a + row * (round % 2)) % 4);
            for (sum, term, mixed, turn) in
                [(a, b, d, 16), (c, d, b, 12), (a, b, d, 8), (c, d, b, 7)]
            {
                x[sum] = x[sum].wrapping_add(x[term]);
                x[mixed] = (x[mixed] ^ x[sum]).rotate_left(turn);
            }
        }
    }
    let word = |i: usize| u64::from(x[i].wrapping_add(start[i]));
    core::array::from_fn(|i| word(2 * i) | word(2 * i + 1) << 32)
}

pub fn congruential_limbs(bits: u64) -> usize {
    2 + 2 * as_len(bits.div_ceil(64))
}

impl<'a> Generator<'a> {
    pub fn congruential(state: &'a mut [u64], a: Signed, c: u64, bits: u64) -> Self {
        let len = state.len() / 2 - 1;
        state[..2].copy_from_slice(&[bits, c]);
        reduce(&mut state[2..][..len], a, bits);
        Self::Congruential(state)
    }

    pub fn seed(&mut self, seed: Signed) {
        match self {
            // Each piece of the seed goes into the key, which is then replaced by a block of its own.
            Self::Stream(state) => {
                state.fill(0);
                for piece in seed.limbs.chunks(KEY_LIMBS) {
                    state.iter_mut().zip(piece).for_each(|(key, limb)| *key ^= limb);
                    let block = chacha(state, 0, 1 + u64::from(seed.negative));
                    state[..KEY_LIMBS].copy_from_slice(&block[..KEY_LIMBS]);
                }
            }
            Self::Congruential(state) => {
                let (bits, start) = (state[0], state.len() / 2 + 1);
                reduce(&mut state[start..], seed, bits);
            }
        }
    }

    /// Fills `out`, which is just long enough, with so many bits.
    pub fn fill(&mut self, out: &mut [u64], bits: u64) -> Result {
        match self {
            Self::Stream(state) => {
                let ([key @ .., drawn], block) = state.split_at_mut(KEY_LIMBS + 1) else {
                    unreachable!("the state has a count")
                };
                for limb in &mut *out {
                    let place = *drawn as usize % BLOCK_LIMBS;
                    if place == 0 {
                        block.copy_from_slice(&chacha(key, *drawn / BLOCK_LIMBS as u64, 0));
                    }
                    (*limb, *drawn) = (block[place], drawn.wrapping_add(1));
                }
            }
            // The high half of each value, from the low end of `out`.
            Self::Congruential(state) => {
                let (modulus_bits, c, len) = (state[0], state[1], state.len() / 2 - 1);
                let ((a, x), mut room) = (state[2..].split_at_mut(len), Scratch::<u64>::new());
                let (product, half) = (room.take(2 * len)?, modulus_bits / 2);
                out.fill(0);
                for start in (0..bits).step_by(as_len(half)) {
                    mul::mul(product, a, x)?;
                    slices::add_limb(product, c);
                    reduce(x, Signed::natural(product), 2 * half);
                    for offset in (0..half.min(bits - start)).step_by(64) {
                        let at = start + offset;
                        let (high, low) =
                            split(u128::from(slices::bits_at(x, half + offset)) << (at % 64));
                        let limbs = out[as_len(at / 64)..].iter_mut();
                        limbs.zip([low, high]).for_each(|(limb, bits)| *limb |= bits);
                    }
                    reduce(x, Signed::natural(product), modulus_bits);
                }
            }
        }
        cut(out, bits);
        Ok(())
    }

    /// Fills `out` with a number below the trimmed `bound`, which is as long and is not zero.
    pub fn fill_below(&mut self, out: &mut [u64], bound: &[u64]) -> Result {
        let is_power_of_two = slices::trailing_zeros(bound) + 1 == slices::bit_length(bound);
        let bits = slices::bit_length(bound) - u64::from(is_power_of_two);
        out.fill(0);
        // Half of all draws at least are in range, but a poor congruential generator may never give one.
        for _ in 0..100 {
            self.fill(&mut out[..as_len(bits.div_ceil(64))], bits)?;
            if slices::compare(out, bound).is_lt() {
                return Ok(());
            }
        }
        slices::sub_assign(out, bound);
        Ok(())
    }

    pub fn below(&mut self, bound: u64) -> Result<u64> {
        let mut drawn = [0];
        self.fill_below(&mut drawn, &[bound]).map(|()| drawn[0])
    }

    /// As [`Self::fill`], with long runs of ones and zeros. The top bit is set.
    pub fn fill_runs(&mut self, out: &mut [u64], bits: u64) -> Result {
        let longest = bits / (1 + self.below(4)?) + 1;
        let (mut end, mut is_set) = (bits, true);
        out.fill(0);
        while end > 0 {
            let start = end.saturating_sub(1 + self.below(longest)?);
            for i in (start / 64..end.div_ceil(64)).filter(|_| is_set) {
                let below = |place: u64| {
                    u64::MAX.unbounded_shl(place.saturating_sub(64 * i).min(64) as u32)
                };
                out[i as usize] |= below(start) & !below(end);
            }
            (end, is_set) = (start, !is_set);
        }
        Ok(())
    }
}
