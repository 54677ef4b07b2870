//! Four doubles in two NEON registers. There are 32 of those, and the second hides latency.

use core::arch::aarch64::*;

use super::Lanes;
use crate::kernel::ntt::field::PIECES_REACH;

#[derive(Clone, Copy)]
pub struct Neon([float64x2_t; 2]);

/// Makes a [`Neon`] by evaluating intrinsics for each `$half`.
macro_rules! lanes {
    ($half:pat => $($body:tt)*) => {
        // SAFETY: every AArch64 system has NEON, and every pointer comes from a slice that was just
        // cut to the size of the access.
        unsafe { Neon([{ let $half = 0; $($body)* }, { let $half = 1; $($body)* }]) }
    };
}

impl Lanes for Neon {
    #[inline(always)]
    unsafe fn new(value: f64) -> Self {
        lanes!(_ => vdupq_n_f64(value))
    }

    #[inline(always)]
    fn splat(self, value: f64) -> Self {
        lanes!(_ => vdupq_n_f64(value))
    }

    #[inline(always)]
    fn load(self, words: &[u64; 4]) -> Self {
        lanes!(i => vld1q_f64(words[2 * i..][..2].as_ptr().cast()))
    }

    #[inline(always)]
    fn store(self, words: &mut [u64; 4]) {
        // SAFETY: both are four plain words.
        *words = unsafe { core::mem::transmute::<[float64x2_t; 2], [u64; 4]>(self.0) };
    }

    #[inline(always)]
    fn add(self, y: Self) -> Self {
        lanes!(i => vaddq_f64(self.0[i], y.0[i]))
    }

    #[inline(always)]
    fn sub(self, y: Self) -> Self {
        lanes!(i => vsubq_f64(self.0[i], y.0[i]))
    }

    #[inline(always)]
    fn mul(self, y: Self) -> Self {
        lanes!(i => vmulq_f64(self.0[i], y.0[i]))
    }

    #[inline(always)]
    fn sub_product(self, x: Self, y: Self) -> Self {
        lanes!(i => vfmsq_f64(self.0[i], x.0[i], y.0[i]))
    }

    /// The nearest to the rounded product. A fused form would overwrite its constant, and need a copy.
    #[inline(always)]
    fn nearest_product(self, y: Self) -> Self {
        lanes!(i => vrndnq_f64(vmulq_f64(self.0[i], y.0[i])))
    }

    #[inline(always)]
    fn of_integers(self) -> Self {
        lanes!(i => vcvtq_f64_u64(vreinterpretq_u64_f64(self.0[i])))
    }

    #[inline(always)]
    fn pieces<const BYTES: usize>(self, source: &[u8; PIECES_REACH]) -> [Self; 3] {
        let coefficients = |parity: usize| lanes!(i => vreinterpretq_f64_u8(vld1q_u8(source[(2 * i + parity) * BYTES..][..16].as_ptr())));
        let [low, high] = coefficients(0).exchange(coefficients(1), 1);
        let middle = lanes!(i =>
            let top = vshrq_n_u64::<48>(vreinterpretq_u64_f64(low.0[i]));
            vreinterpretq_f64_u64(vsliq_n_u64::<16>(top, vreinterpretq_u64_f64(high.0[i])))
        );
        let top =
            lanes!(i => vreinterpretq_f64_u64(vshrq_n_u64::<32>(vreinterpretq_u64_f64(high.0[i]))));
        [low, middle, top]
    }

    #[inline(always)]
    fn and(self, mask: u64) -> Self {
        lanes!(i => vreinterpretq_f64_u64(vandq_u64(vreinterpretq_u64_f64(self.0[i]), vdupq_n_u64(mask))))
    }

    #[inline(always)]
    fn add_bits(self, y: Self) -> Self {
        lanes!(i => vreinterpretq_f64_u64(vaddq_u64(vreinterpretq_u64_f64(self.0[i]), vreinterpretq_u64_f64(y.0[i]))))
    }

    #[inline(always)]
    fn shift_left(self, count: usize) -> Self {
        lanes!(i => vreinterpretq_f64_u64(vshlq_u64(vreinterpretq_u64_f64(self.0[i]), vdupq_n_s64(count as i64))))
    }

    #[inline(always)]
    fn shift_right(self, count: usize) -> Self {
        lanes!(i => vreinterpretq_f64_u64(vshlq_u64(vreinterpretq_u64_f64(self.0[i]), vdupq_n_s64(-(count as i64)))))
    }

    #[inline(always)]
    fn exchange(self, y: Self, step: usize) -> [Self; 2] {
        let (x, y) = (self.0, y.0);
        match step {
            0 => [Self([x[0], y[0]]), Self([x[1], y[1]])],
            _ => [lanes!(i => vzip1q_f64(x[i], y[i])), lanes!(i => vzip2q_f64(x[i], y[i]))],
        }
    }
}
