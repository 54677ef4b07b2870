//! What a CPU path supplies for the scalar products and divisions.

/// One row of a strip. A value of the type shows that the processor can run it.
pub trait Rows: Copy {
    /// The widest strip that fits the registers, at most 8.
    const WIDTH: usize;

    /// Forms `window + a·b + addend`, returns its lowest limb and leaves the rest in `window`.
    fn row<const N: usize>(self, window: &mut [u64; N], a: &[u64; N], b: u64, addend: u64) -> u64;

    /// As [`Self::row`], with nothing to add. The old `window` is ignored.
    #[inline(always)]
    fn first_row<const N: usize>(self, window: &mut [u64; N], a: &[u64; N], b: u64) -> u64 {
        *window = [0; N];
        self.row(window, a, b, 0)
    }

    /// `sum = 2·sum + Σ a[i]²·2^(128·i)`, which fits. `sum` is twice as long as `a`.
    #[inline(always)]
    fn double_and_add_squares(self, sum: &mut [u64], a: &[u64]) {
        let (mut shifted_out, mut carry) = (0, false);
        for (pair, &limb) in sum.as_chunks_mut::<2>().0.iter_mut().zip(a) {
            let (low, high) = limb.carrying_mul(limb, shifted_out);
            let doubled = [pair[0] << 1, pair[1] << 1 | pair[0] >> 63];
            shifted_out = pair[1] >> 63;
            (pair[0], carry) = doubled[0].carrying_add(low, carry);
            (pair[1], carry) = doubled[1].carrying_add(high, carry);
        }
    }

    /// As [`Self::double_and_add_squares`], unrolled, and with the result in `out`.
    #[inline(always)]
    fn double_and_add_few_squares<const N: usize>(
        self,
        out: &mut [u64],
        sum: &[u64],
        a: &[u64; N],
    ) {
        out.copy_from_slice(sum);
        self.double_and_add_squares(out, a);
    }
}
