//! Stein's binary steps, many at a time.
//!
//! A step takes the smaller of two odd numbers from the larger, and drops the twos of the difference. The low words
//! tell how many those are, and the top words which number is larger. No step waits for a division, so they are
//! found faster than Lehmer's, though they take more passes over the limbs.
//!
//! The top words may misjudge two numbers that are nearly equal. That only gives a difference the wrong sign.

use crate::error::Result;
use crate::host::Scratch;
use crate::kernel::{self, BinarySteps};
use crate::nat::div::limb::inverse;
use crate::nat::slices;
use crate::thresholds::MOST_BINARY_GCD_LIMBS;

/// The limbs through which a number moves up before it is moved back.
const SLACK: usize = 5;
type Room = Scratch<u64, { 2 * (MOST_BINARY_GCD_LIMBS + SLACK) }>;
/// From here down, the gcd of small numbers is faster. It is more than one limb, so there is a whole top word.
const LAST_BITS: u64 = 72;

/// Two odd numbers, each times `2^twos`. Those twos are not shifted out, so the numbers move up through their rooms.
struct Pair<'a> {
    rooms: [&'a mut [u64]; 2],
    start: usize,
    len: usize,
    twos: u64,
}

impl<'a> Pair<'a> {
    /// For numbers of up to [`MOST_BINARY_GCD_LIMBS`].
    #[inline(always)]
    fn new(room: &'a mut Room, a: &[u64], b: &[u64]) -> Self {
        let len = a.len().max(b.len());
        let (x, y) = room.zeros_on_stack(2 * (len + SLACK)).split_at_mut(len + SLACK);
        slices::copy(&mut x[..a.len()], a);
        slices::copy(&mut y[..b.len()], b);
        Self { rooms: [x, y], start: 0, len, twos: 0 }
    }

    #[inline(always)]
    fn numbers(&self) -> [&[u64]; 2] {
        self.rooms.each_ref().map(|room| &room[self.start..][..self.len])
    }

    #[inline(always)]
    fn bits(&self) -> u64 {
        let [x, y] = self.numbers();
        64 * self.len as u64 - u64::from((x[self.len - 1] | y[self.len - 1]).leading_zeros())
    }

    /// Whether both are long, and neither so much shorter than the other that a division would do better.
    #[inline(always)]
    fn suits_steps(&self) -> bool {
        let reaches_top = |x: &[u64]| x[self.len - 1] | x[self.len - 2] != 0;
        self.bits() - self.twos > LAST_BITS && self.numbers().into_iter().all(reaches_top)
    }

    /// Takes some steps, unless the low words are equal. Also tells which of the numbers then had to be negated.
    #[inline(always)]
    fn advance<const SYMBOL: bool>(&mut self) -> Option<(BinarySteps, [bool; 2])> {
        if self.start + self.len == self.rooms[0].len() {
            self.rooms.iter_mut().for_each(|room| room.copy_within(self.start.., 0));
            self.start = 0;
        }
        let words = |at: u64| self.numbers().map(|number| slices::bits_at(number, at));
        let steps =
            kernel::binary_steps::<SYMBOL>(words(self.bits().saturating_sub(64)), words(self.twos));
        if steps.twos == 0 {
            return None;
        }
        let (mut len, [_, q, r, _]) = (self.len, steps.factors);
        let [x, y] = self.rooms.each_mut().map(|room| &mut room[self.start..][..=len]);
        let carries = kernel::mix::<true>(&mut x[..len], &mut y[..len], steps.factors);
        (x[len], y[len]) = (carries[0].wrapping_sub(q), carries[1].wrapping_sub(r));
        let negated = [slices::is_negative(x), slices::is_negative(y)];
        if negated[0] {
            slices::negate(x);
        }
        if negated[1] {
            slices::negate(y);
        }
        while x[len] | y[len] == 0 {
            len -= 1;
        }
        let twos = self.twos + u64::from(steps.twos);
        let empty = (twos / 64) as usize;
        (self.start, self.len, self.twos) = (self.start + empty, len + 1 - empty, twos % 64);
        Some((steps, negated))
    }

    #[inline(always)]
    fn finish<T>(self, then: impl FnOnce(&[u64], &[u64]) -> T) -> T {
        let [x, y] = self.rooms.map(|room| {
            let x = &mut room[self.start..][..self.len];
            kernel::shift_down(x, kernel::Source::Out(self.len), self.twos);
            slices::trimmed(x)
        });
        then(x, y)
    }
}

/// For odd `a` and `b`. Passes on two odd numbers with the same gcd. They have two limbs at most, unless one has
/// become so much shorter than the other, or so like it, that a division will do better.
pub fn reduce<T>(a: &[u64], b: &[u64], then: impl FnOnce(&[u64], &[u64]) -> T) -> T {
    let mut room = Room::new();
    let mut pair = Pair::new(&mut room, a, b);
    while pair.suits_steps() && pair.advance::<false>().is_some() {}
    pair.finish(then)
}

/// As [`reduce`]. It also passes on whether the Jacobi symbol of the first over the second has changed its sign.
pub fn reduce_symbol<T>(a: &[u64], n: &[u64], then: impl FnOnce(&[u64], &[u64], bool) -> T) -> T {
    let (mut room, mut flips) = (Room::new(), false);
    let mut pair = Pair::new(&mut room, a, n);
    while pair.suits_steps()
        && let Some((steps, negated)) = pair.advance::<true>()
    {
        let are_3_mod_4 = pair.numbers().map(|x| slices::bits_at(x, pair.twos) & 2 != 0);
        let upper = usize::from(steps.is_swapped);
        flips ^= steps.flips ^ (negated[upper] & are_3_mod_4[1 - upper]);
        flips ^= steps.is_swapped & are_3_mod_4[0] & are_3_mod_4[1];
    }
    pair.finish(|a, n| then(a, n, flips))
}

/// For an odd `a` and an odd `m`, passes on their gcd `g`, and an `s` of at most `m` with `s·a·2^twos = g` modulo
/// `m`. Where steps are misjudged or stall, which is rare, it gives up.
///
/// The numbers times `2^twos` stay `u` and `−v` times the first one modulo `m`, as `twos` grows.
pub fn with_cofactor<T>(
    a: &[u64],
    mut twos: u64,
    m: &[u64],
    then: impl FnOnce(&[u64], &mut [u64]) -> Result<T>,
) -> Result<Option<T>> {
    // The product of the numbers loses a bit with each two.
    let most = a.len() + m.len() + (twos / 64) as usize + 2;
    let (mut room, mut scratch) = (Room::new(), Scratch::<u64>::new());
    let (u, v) = scratch.zeros(2 * most + m.len())?.split_at_mut(most + m.len());
    let (mut pair, mut len) = (Pair::new(&mut room, a, m), 1);
    u[0] = 1;
    while let Some((steps, negated)) = pair.advance::<false>() {
        if negated != [false; 2] {
            return Ok(None);
        }
        [u[len], v[len]] = kernel::mix::<false>(&mut u[..len], &mut v[..len], steps.factors);
        (len, twos) = (len + usize::from(u[len] | v[len] != 0), twos + u64::from(steps.twos));
    }
    // `u` is at most `2^twos`. Montgomery's method divides it by that, in whole limbs.
    let limbs = twos.div_ceil(64) as usize;
    u[len] = kernel::mul_limb_assign(&mut u[..len], 1 << (twos.wrapping_neg() % 64), 0);
    let negated_inverse = inverse(m[0]).wrapping_neg();
    for i in 0..limbs {
        let (low, high) = u[i..].split_at_mut(m.len());
        slices::add_limb(
            high,
            kernel::sum_mul_limb::<false>(low, m, low[0].wrapping_mul(negated_inverse)),
        );
    }
    pair.finish(|x, y| (x == y).then(|| then(x, &mut u[limbs..][..m.len()])).transpose())
}
