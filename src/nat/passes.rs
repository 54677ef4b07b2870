//! The linear operations of [`slices`] on long slices, in halves that threads can share.
//!
//! Beside a product on many cores, one pass over its result on a single core would take most of the time.

use super::slices;
use crate::host::threads::both;
use crate::kernel;
use crate::thresholds::Threshold;

#[inline(always)]
pub fn is_long(len: usize) -> bool {
    len >= Threshold::ParallelPass.get()
}

/// Runs `pass` on each half of `out` and `a`, which are equally long.
fn in_halves<T: Send>(
    out: &mut [u64],
    a: &[u64],
    pass: impl Fn(&mut [u64], &[u64]) -> T + Sync,
) -> (T, T) {
    let ((low, high), (a_low, a_high)) = (out.split_at_mut(out.len() / 2), a.split_at(a.len() / 2));
    both(|| pass(low, a_low), || pass(high, a_high))
}

#[cold]
pub fn copy(out: &mut [u64], x: &[u64]) {
    in_halves(out, x, slices::copy);
}

#[cold]
pub fn clear(x: &mut [u64]) {
    in_halves(x, &[], |half, _| slices::clear(half));
}

#[cold]
pub fn complement(x: &mut [u64]) {
    in_halves(x, &[], |half, _| slices::complement(half));
}

/// Of one length. At most one of the two carries passes out of the high half.
#[cold]
pub fn sum_assign<const SUB: bool>(x: &mut [u64], b: &[u64]) -> bool {
    let (between, above) = in_halves(x, b, slices::sum_assign::<SUB>);
    kernel::sum_limb::<SUB>(&mut x[b.len() / 2..], between.into()) | above
}

#[cold]
pub fn shift_left(out: &mut [u64], a: &[u64], shift: u32) -> u64 {
    let (between, above) = in_halves(out, a, |out, a| slices::shift_left(out, a, shift));
    out[a.len() / 2] |= between;
    above
}

#[cold]
pub fn shift_right(out: &mut [u64], a: &[u64], shift: u32) {
    in_halves(out, a, |out, a| slices::shift_right(out, a, shift));
    out[a.len() / 2 - 1] |= a[a.len() / 2].unbounded_shl(64 - shift);
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::host::threads;
    use crate::testing::{Random, THREADS, big, garbage};

    #[test]
    fn carries_and_bits_cross_the_halves() {
        threads::set_count(THREADS);
        let (mut random, _team) = (Random::new(83), threads::team(3).unwrap());
        let long = Threshold::ParallelPass.get();
        for len in [long - 1, long, 4 * long + 3] {
            let (ones, unit) = (vec![u64::MAX; len], BigUint::from(1u32) << (64 * len));
            let mut one = garbage(len);
            slices::copy_padded(&mut one, &[1]);
            assert_eq!(big(&one), 1u32.into());
            for (a, b) in [(&ones, &one), (&ones, &ones), (&random.limbs(len), &random.limbs(len))]
            {
                let mut x = garbage(len);
                slices::copy(&mut x, a);
                let carry = slices::add_assign(&mut x, b);
                assert!(big(&x) + &unit * u32::from(carry) == big(a) + big(b));
                assert!(slices::sub_assign(&mut x, b) == carry && x == *a);
                slices::complement(&mut x);
                assert!(big(&x) + big(a) + 1u32 == unit);
                for shift in [0, 1, 63] {
                    let above = slices::shift_left(&mut x, a, shift);
                    assert!(big(&x) + &unit * above == big(a) << shift);
                    slices::shift_right(&mut x, a, shift);
                    assert!(big(&x) == big(a) >> shift);
                }
            }
        }
    }
}
