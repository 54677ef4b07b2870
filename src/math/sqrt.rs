//! Square roots, which integer arithmetic settles exactly.

use super::settle::Destination;
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Precision, Unrounded};
use crate::host::{Scratch, limits};
use crate::int::Signed;
use crate::nat::div::Tail;
use crate::nat::{decimal, slices, small, square_root};

/// The short cut, if the coefficient of `x` at twice the result's scale is whole and below 2^254.
#[inline]
pub fn small_root(result: &mut Fixed, x: &Fixed, precision: Precision) -> Option<Result> {
    let size = x.coefficient.magnitude.to_u128().filter(|_| !x.is_negative())?;
    let scale = precision.places()?.scale;
    let square = decimal::small_scaled_up(size, 2 * scale - x.scale).filter(|x| x[3] >> 62 == 0)?;
    let root = square_root::of_quad(square);
    // This is at most `2·root`. The square of `root + ½` would leave `root + ¼`.
    let tail = match slices::low_pair(&square).wrapping_sub(root.wrapping_mul(root)) {
        0 => Tail::Zero,
        rest if rest <= root => Tail::BelowHalf,
        _ => Tail::AboveHalf,
    };
    Some(
        result.round_from(Unrounded::cut(false, &small::widen(root)[..2], tail, -scale), precision),
    )
}

pub fn sqrt(mut result: Destination, x: &Fixed) -> Result {
    if x.is_negative() {
        return Err(Error::Domain);
    }
    if x.is_zero() {
        return result.exactly_whole(0);
    }
    result.fit_places_to(|| (x.log2_bound() - 1.01) / 2.0)?;
    // An exact root has at most half the places of its square.
    let must_end = result.wants_every_digit() || result.is_long_and_unrounded(x.extent());
    let places = if must_end { (x.scale + 1) / 2 } else { result.places() };
    if !limits::surely_allows(x.limbs().len() + decimal::limbs_for(places.max(0) as u64)) {
        result.check_size(x.log2() / 2.0)?;
        // Logarithms cannot tell a power of ten from the nines below it.
        let whole_digits = decimal::digit_count(x.limbs())? as i64 - x.scale;
        result.check_whole_digits((whole_digits + 1).div_euclid(2))?;
    }
    // Twice the root has the bit that tells which half the rest lies in.
    let (mut square_room, mut room, zeros) =
        (Scratch::new(), Scratch::<u64>::new(), 2 * places - x.scale);
    let (square, shift, is_whole) = if zeros >= 0 {
        (decimal::scale_up(&mut square_room, x.limbs(), zeros as u64)?, 2, true)
    } else {
        let quadruple = room.take(x.limbs().len() + 1)?;
        quadruple[x.limbs().len()] =
            slices::shift_left(&mut quadruple[..x.limbs().len()], x.limbs(), 2);
        let (kept, tail) = decimal::scale_down(
            &mut square_room,
            slices::trimmed(quadruple),
            zeros.unsigned_abs(),
        )?;
        (slices::trimmed(kept), 0, tail == Tail::Zero)
    };
    let len = (slices::bit_length(square) + u64::from(shift)).div_ceil(128).max(1) as usize;
    let (twice, kept) = room.take(2 * len)?.split_at_mut(len);
    let is_exact = square_root::square_root(twice, square, shift)? && is_whole;
    slices::shift_right(kept, twice, 1);
    let tail = match (twice[0] % 2, is_exact) {
        (0, true) => {
            return result
                .exactly(Signed { limbs: slices::trimmed(kept), negative: false }, places);
        }
        (0, false) => Tail::BelowHalf,
        (_, true) => Tail::Half,
        (_, false) => Tail::AboveHalf,
    };
    result.truncated(false, kept, tail)
}
