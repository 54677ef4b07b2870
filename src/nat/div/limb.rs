//! Division by one limb.
//!
//! Each step of long division waits for the remainder of the last. But remainders alone can be found
//! much faster, and once the remainder at a limb is known, the quotient follows upward from there by
//! multiplying with the divisor's inverse modulo `B`. So a long dividend is cut into runs, which are
//! divided side by side.

use crate::kernel::Divisor1;
use crate::kernel::word::{add_product, join, plus_product, split, weighted_sum, wide_mul};
use crate::kernel::{self, Source};
use crate::thresholds::Threshold;

const RUNS: usize = 3;

/// `q = a / divisor`, of one length. Returns the remainder.
#[inline(always)]
pub fn div_rem(q: &mut [u64], a: Source, divisor: Divisor1) -> u64 {
    assert!(q.len() == a.len());
    if a.len() >= Threshold::DivisionInRuns.get() {
        return several_runs(q, a, divisor);
    }
    let shifted = |high: u64, low: u64| split(join(high, low) << (divisor.shift % 64)).0;
    let Some(&top) = a.limbs(q).last() else { return 0 };
    let (mut remainder, mut limb) = (shifted(0, top), top);
    for i in (1..q.len()).rev() {
        let below = a.limbs(q)[i - 1];
        (q[i], remainder) = divisor.step(remainder, shifted(limb, below));
        limb = below;
    }
    (q[0], remainder) = divisor.step(remainder, shifted(limb, 0));
    remainder >> divisor.shift
}

/// As [`div_rem`], for a divisor that is not zero.
#[inline(never)]
pub fn div_rem_by(q: &mut [u64], a: &[u64], divisor: u64) -> u64 {
    div_rem(q, Source::Other(a), Divisor1::new(divisor))
}

/// `a mod divisor`, for one that is not zero.
#[inline(never)]
pub fn rem_by(a: &[u64], divisor: u64) -> u64 {
    rem(a, Divisor1::new(divisor))
}

/// `a mod divisor`.
#[inline]
pub fn rem(a: &[u64], divisor: Divisor1) -> u64 {
    #[inline(never)]
    fn long(a: &[u64], divisor: Divisor1) -> u64 {
        match divisor.shift {
            4.. if a.len() >= Threshold::FoldingFifteen.get() => {
                Folder::<16>::new(divisor).rem(a, 0)
            }
            3.. if a.len() >= Threshold::FoldingSeven.get() => Folder::<8>::new(divisor).rem(a, 0),
            2.. => Folder::<4>::new(divisor).rem(a, 0),
            _ if a.len() >= Threshold::FoldingSeven.get() / 3 => WideFolder::new(divisor).rem(a, 0),
            _ => Folder::<2>::new(divisor).rem(a, 0),
        }
    }
    match *a {
        [] => 0,
        [limb] => divisor.reduce(limb.into()),
        _ if a.len() >= Threshold::FoldingThree.get() => long(a, divisor),
        [ref rest @ .., low, high] => Folder::<2>::new(divisor).finish(rest, join(high, low)),
    }
}

/// `1/odd` modulo `B`. Each of Newton's steps doubles the 5 bits of the first guess.
pub fn inverse(odd: u64) -> u64 {
    (0..4).fold(odd.wrapping_mul(3) ^ 2, |x, _| {
        x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)))
    })
}

fn several_runs(x: &mut [u64], a: Source, divisor: Divisor1) -> u64 {
    let twos = divisor.value().trailing_zeros();
    let (odd, lowest) = (divisor.value() >> twos, a.limbs(x)[0]);
    let by_odd = if twos == 0 { divisor } else { Divisor1::new(odd) };
    let (inverse, len) = (inverse(odd), x.len() / RUNS);
    kernel::shift_down(x, a, twos.into());
    let (low, rest) = x.split_at_mut(len);
    let (middle, high) = rest.split_at_mut(len);

    let rests = |rem: &dyn Fn(&[u64], u64) -> u64| {
        let high_rest = rem(high, 0);
        let middle_rest = rem(middle, high_rest);
        [rem(low, middle_rest), middle_rest, high_rest]
    };
    let [mut low_rest, mut middle_rest, mut high_rest] = if by_odd.shift >= 3 {
        let folder = Folder::<8>::new(by_odd);
        rests(&|x, above| folder.rem(x, above))
    } else {
        let folder = WideFolder::new(by_odd);
        rests(&|x, above| folder.rem(x, above))
    };
    let remainder = low_rest << twos | lowest & ((1 << twos) - 1);

    // `rest_above·B + limb = quotient·odd + rest`.
    let step = |limb: &mut u64, rest: &mut u64| {
        let (difference, borrow) = limb.overflowing_sub(*rest);
        *limb = difference.wrapping_mul(inverse);
        *rest = split(wide_mul(*limb, odd)).0 + u64::from(borrow);
    };
    for ((low, middle), high) in low.iter_mut().zip(middle).zip(&mut *high) {
        step(low, &mut low_rest);
        step(middle, &mut middle_rest);
        step(high, &mut high_rest);
    }
    high[len..].iter_mut().for_each(|limb| step(limb, &mut high_rest));
    remainder
}

/// `B` to `B^N` modulo the divisor. Each comes from two of half its size, so few wait for another.
#[inline(always)]
fn powers_of_base<const N: usize>(divisor: Divisor1) -> [u64; N] {
    let (mut powers, shift) = ([divisor.rest_of_base(); N], divisor.shift % 64);
    let mut normalized = [powers[0] << shift; N];
    for i in 1..N {
        let (high, low) = split(wide_mul(powers[(i - 1) / 2], normalized[i / 2]));
        normalized[i] = divisor.step(high, low).1;
        powers[i] = normalized[i] >> shift;
    }
    powers
}

/// Finds remainders by replacing each power of `B` with its residue, for `N − 1` limbs at a time.
///
/// A limb and `N` products fit two limbs if the divisor is below `B / N`. With two they always do,
/// as `B mod d` is at most `B − d`.
struct Folder<const N: usize> {
    divisor: Divisor1,
    powers: [u64; N],
}

impl<const N: usize> Folder<N> {
    #[inline(always)]
    fn new(divisor: Divisor1) -> Self {
        Self { divisor, powers: powers_of_base(divisor) }
    }

    /// A number with the residue of `above·B^len + below`.
    #[inline]
    fn fold(&self, below: u128, len: usize, above: u128) -> u128 {
        let (high, low) = split(above);
        plus_product(plus_product(below, low, self.powers[len - 1]), high, self.powers[len])
    }

    /// `above·B^x.len() + x`, modulo the divisor.
    #[inline(always)]
    fn rem(&self, x: &[u64], above: u64) -> u64 {
        let (mut rest, mut sum) = (x, u128::from(above));
        while let Some(start) = rest.len().checked_sub(N - 1) {
            sum = self.fold(weighted_sum(&rest[start..][..N - 1], &self.powers), N - 1, sum);
            rest = &rest[..start];
        }
        self.finish(rest, sum)
    }

    /// As [`Self::rem`], a limb at a time.
    #[inline]
    fn finish(&self, x: &[u64], above: u128) -> u64 {
        let (high, low) = split(x.iter().rfold(above, |sum, &limb| self.fold(limb.into(), 1, sum)));
        self.divisor.reduce(wide_mul(high, self.powers[0]) + u128::from(low))
    }
}

/// As [`Folder`], with sums of three limbs, for any divisor.
struct WideFolder(Folder<10>);

impl WideFolder {
    fn new(divisor: Divisor1) -> Self {
        Self(Folder::new(divisor))
    }

    fn rem(&self, x: &[u64], above: u64) -> u64 {
        let (odd, blocks) = x.as_rchunks::<8>();
        // Nine products and two limbs sum to less than `10·B²`.
        let mut folded = [above, 0, 0];
        for block in blocks.iter().rev() {
            let [low, high, a, b, c, d, e, f] = *block;
            let mut sum = [low, high, 0];
            let limbs = [a, b, c, d, e, f, folded[0], folded[1], folded[2]];
            for (limb, power) in limbs.iter().zip(&self.0.powers[1..]) {
                add_product(&mut sum, *limb, *power);
            }
            folded = sum;
        }
        self.0.finish(odd, self.0.fold(folded[0].into(), 1, join(folded[2], folded[1])))
    }
}
