//! The code that is written once against `Rows`, compiled for one CPU path.

/// Compiles the products for one kind of row, under the given attributes.
macro_rules! instantiate {
    ($rows:expr $(, #[$features:meta])?) => {
        $(#[$features])?
        pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
            super::schoolbook::mul($rows, out, a, b);
        }

        $(#[$features])?
        pub fn square(out: &mut [u64], a: &[u64]) {
            super::schoolbook::square($rows, out, a);
        }

        $(#[$features])?
        pub fn mul_window(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
            super::schoolbook::mul_window($rows, out, a, b, from);
        }

        $(#[$features])?
        pub fn montgomery_reduce(t: &mut [u64], m: &[u64], negated_inverse: u64) -> bool {
            super::schoolbook::montgomery_reduce($rows, t, m, negated_inverse)
        }

        /// # Safety
        /// The processor has the instructions.
        #[inline(always)]
        pub unsafe fn array_div_rem(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) {
            $(#[$features])?
            unsafe fn fixed<const N: usize>(q: &mut [u64], r: *mut u64, a: &[u64], d: *const u64) {
                // SAFETY: the caller vouches for `N` limbs of each.
                let (r, d) = unsafe { (&mut *r.cast::<[u64; N]>(), &*d.cast()) };
                *r = super::array_division::div_rem($rows, q, a, d);
            }
            type Division = unsafe fn(&mut [u64], *mut u64, &[u64], *const u64);
            const BY_LENGTH: [Division; 7] =
                [fixed::<2>, fixed::<3>, fixed::<4>, fixed::<5>, fixed::<6>, fixed::<7>, fixed::<8>];
            assert!(r.len() == d.len());
            // SAFETY: the caller vouches for the instructions, and the entry is the one for this length.
            unsafe { BY_LENGTH[d.len() - 2](q, r.as_mut_ptr(), a, d.as_ptr()) }
        }

        $(#[$features])?
        #[inline(never)]
        pub fn array_montgomery<const N: usize>(x: &mut [u64], squarings: u64, factor: Option<&[u64]>, modulus: (&[u64], u64)) {
            super::schoolbook::array_montgomery::<_, N>($rows, x, squarings, factor, modulus);
        }
    };
}
pub(super) use instantiate;
