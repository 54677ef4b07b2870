//! Square roots, which integer arithmetic settles exactly.

use super::settle::Destination;
use crate::error::{Error, Result};
use crate::fixed::{Fixed, Precision, Scaled, Unrounded, dwarfs};
use crate::host::{Scratch, limits};
use crate::nat::div::Tail;
use crate::nat::{decimal, slices, small, square_root};

/// The short cut, if `x` at twice the result's scale is whole and below 2^254.
#[inline]
pub fn small_root(result: &mut Fixed, x: &Fixed, precision: Precision) -> Option<Result> {
    let size = x.digits.magnitude.to_u128().filter(|_| !x.is_negative())?;
    let scale = precision.places()?.scale;
    let square =
        decimal::small_scaled_up(size, 2 * scale + x.exponent).filter(|x| x[3] >> 62 == 0)?;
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
    let (places, mut room) = (result.places(), Scratch::new());
    // An exact root has at most half the places of its square.
    let own_places = (1 - x.exponent).div_euclid(2);
    if !limits::surely_allows(x.extent() + decimal::limbs_for(places.max(0) as u64)) {
        result.check_size(x.log2() / 2.0)?;
        // Logarithms cannot tell a power of ten from the nines below it.
        result.check_whole_digits(x.exponent()?.div_euclid(2) + 1)?;
    }
    if result.wants_every_digit() || dwarfs(places - own_places, x.limbs().len()) {
        if let (root, Tail::Zero) = cut_root(&mut room, x, own_places)? {
            return result.exactly(Scaled::new(false, root, -own_places));
        }
        result.check_may_round()?;
    }
    match cut_root(&mut room, x, places)? {
        (root, Tail::Zero) => result.exactly(Scaled::new(false, root, -places)),
        (root, tail) => result.truncated(false, root, tail),
    }
}

/// The root in units of the last of `places`, trimmed, and what is cut from it.
#[inline(always)]
fn cut_root<'a>(room: &'a mut Scratch, x: &Fixed, places: i64) -> Result<(&'a [u64], Tail)> {
    // Twice the root has the bit that tells which half the rest lies in.
    let (mut square_room, zeros) = (Scratch::new(), 2 * places + x.exponent);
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
        (0, true) => Tail::Zero,
        (0, false) => Tail::BelowHalf,
        (_, true) => Tail::Half,
        (_, false) => Tail::AboveHalf,
    };
    Ok((slices::trimmed(kept), tail))
}

/// `√(x² + y²)`. A far smaller square only decides the rounding.
pub fn hypot(mut result: Destination, x: &Fixed, y: &Fixed) -> Result {
    let (x, y) = Scaled::by_size(x.value(), y.value());
    if x.is_zero() {
        return result.exactly_whole(0);
    }
    result.check_size(x.log2_bound() - 1.01)?;
    result.fit_places_to(|| x.log2_bound() - 3.0)?;
    // If the result is exact, it exceeds `|x|` by at least the last place of `x` or of `y`. If not, its square is
    // compared with those of multiples of half the last working place.
    let last =
        if result.wants_every_digit() { x.exponent + y.exponent } else { -2 * result.places() - 2 };
    let [mut x_room, mut y_room, mut room] = [(); 3].map(|()| Scratch::new());
    let (x, y) = (x.times(x, &mut x_room)?, y.times(y, &mut y_room)?);
    sqrt(result, &x.plus(y.beside(x, last), &mut room)?.to_fixed()?)
}
