//! Long division by up to 8 limbs, with the remainder in registers.

use core::array::from_fn;

use super::rows::Rows;
use crate::kernel::hints::rarely;
use crate::kernel::word::join;
use crate::kernel::{Reciprocal, Shift};

/// `q = a / d`, for a trimmed `d` of two limbs or more. Returns the remainder.
///
/// `q` holds the quotient, and `a` is as long as `q` and `d` together, or one limb shorter.
#[inline(always)]
pub fn div_rem<R: Rows, const N: usize>(
    rows: R,
    q: &mut [u64],
    a: &[u64],
    d: &[u64; N],
) -> [u64; N] {
    let shift = Shift::normalizing(d[N - 1]);
    let normalized = |x: &[u64; N]| -> [u64; N] {
        let below = shifted_in(0, *x);
        from_fn(|i| shift.up(x[i], below[i]))
    };
    let divisor = normalized(d);
    let reciprocal = Reciprocal::new(join(divisor[N - 1], divisor[N - 2]));
    // Modulo `B^N`, adding `digit·(!d + 1)` subtracts that multiple of `d`.
    let complement = divisor.map(|limb| !limb);
    let (a_low, a_top) = a.split_at(q.len());
    assert!(a_top.len() >= N - 1);
    let mut remainder = normalized(&from_fn(|i| a_top.get(i).copied().unwrap_or(0)));

    for (q, &limb) in q.iter_mut().zip(a_low).rev() {
        // The remainder is shifted too, so its lowest bits are free.
        remainder[0] |= shift.spill(limb);
        let (mut digit, fraction) = reciprocal.guess(remainder[N - 1], remainder[N - 2]);
        let mut window = shifted_in(shift.up(limb, 0), remainder);
        let lowest = rows.row(&mut window, &complement, digit, digit);
        remainder = shifted_in(lowest, window);
        if fraction > u64::MAX - Reciprocal::DOUBT {
            // The remainder is so close to `d` that the top bit of their difference is its sign.
            rarely();
            let mut window = remainder;
            let less = shifted_in(rows.row(&mut window, &complement, 1, 1), window);
            if less[N - 1] >> 63 == 0 {
                (digit, remainder) = (digit + 1, less);
            }
        }
        *q = digit;
    }
    from_fn(|i| shift.down(remainder.get(i + 1).copied().unwrap_or(0), remainder[i]))
}

/// `x·B + limb` modulo `B^N`.
#[inline(always)]
fn shifted_in<const N: usize>(limb: u64, x: [u64; N]) -> [u64; N] {
    from_fn(|i| i.checked_sub(1).map_or(limb, |below| x[below]))
}
