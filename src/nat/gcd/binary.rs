//! Stein's binary steps, many at a time, for when no cofactor is wanted.
//!
//! A step takes the smaller of two odd numbers from the larger, and drops the twos of the difference. The low words
//! tell how many those are, and the top words which number is larger. No step waits for a division, so they are
//! found faster than Lehmer's, though they take more passes over the limbs.
//!
//! The top words may misjudge two numbers that are nearly equal. That only gives a difference the wrong sign.

use crate::error::Result;
use crate::host::Scratch;
use crate::kernel;
use crate::nat::slices;
use crate::thresholds::MOST_BINARY_GCD_LIMBS;

const ROOM: usize = MOST_BINARY_GCD_LIMBS + 8;
/// From here down, the gcd of small numbers is faster. It is more than one limb, so there is a whole top word.
const LAST_BITS: u64 = 72;

/// For odd `a` and `b` of up to [`MOST_BINARY_GCD_LIMBS`]. Passes on two numbers with the same gcd. They have two limbs at most,
/// unless one has become so much shorter than the other, or so like it, that a division will do better.
pub fn reduce<T>(
    a: &[u64],
    b: &[u64],
    then: impl FnOnce(&[u64], &[u64]) -> Result<T>,
) -> Result<T> {
    let (mut len, mut scratch) = (a.len().max(b.len()), Scratch::<u64, { 2 * ROOM }>::new());
    let (x_room, y_room) = scratch.take(2 * ROOM)?.split_at_mut(ROOM);
    slices::copy_padded(&mut x_room[..len], a);
    slices::copy_padded(&mut y_room[..len], b);
    // Twos are not shifted out. The numbers move up through their room, and back when they reach its end.
    let (mut start, mut twos) = (0, 0);
    loop {
        if start + len == ROOM {
            x_room.copy_within(start.., 0);
            y_room.copy_within(start.., 0);
            start = 0;
        }
        let (x, y) = (&mut x_room[start..], &mut y_room[start..]);
        let bits = 64 * len as u64 - u64::from((x[len - 1] | y[len - 1]).leading_zeros());
        if bits - twos <= LAST_BITS || x[len - 1] | x[len - 2] == 0 || y[len - 1] | y[len - 2] == 0
        {
            break;
        }
        let words = |at: u64| [&x[..len], &y[..len]].map(|number| slices::bits_at(number, at));
        let ([p, q, r, s], dropped) = kernel::binary_steps(words(bits - 64), words(twos));
        if dropped == 0 {
            break;
        }
        let carries = kernel::mix::<true>(&mut x[..len], &mut y[..len], [p, q, r, s]);
        (x[len], y[len]) = (carries[0].wrapping_sub(q), carries[1].wrapping_sub(r));
        len += 1;
        for number in [&mut x[..len], &mut y[..len]] {
            if slices::is_negative(number) {
                slices::negate(number);
            }
        }
        while x[len - 1] | y[len - 1] == 0 {
            len -= 1;
        }
        twos += u64::from(dropped);
        let empty = (twos / 64) as usize;
        (start, len, twos) = (start + empty, len - empty, twos % 64);
    }
    let [x, y] = [x_room, y_room].map(|room| slices::trimmed(&room[start..start + len]));
    let (mut x_room, mut y_room) = (Scratch::new(), Scratch::new());
    then(slices::odd_part(&mut x_room, x)?, slices::odd_part(&mut y_room, y)?)
}
