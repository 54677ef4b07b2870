//! The Jacobi symbol, carried along the steps of a gcd.
//!
//! One of the two numbers is odd and is the denominator. Taking it from the other changes nothing.
//! Taking an odd number from it first turns the symbol over, by reciprocity. Taking a multiple of 4
//! from it changes nothing, and taking twice an odd number flips the sign if it is 3 modulo 4. So the
//! numbers and the quotients matter only modulo 4.

use core::hint::select_unpredictable;

use super::{Observer, binary, reduce, suits_halving};
use crate::error::Result;
use crate::host::Scratch;
use crate::nat::div;
use crate::nat::slices::{self, low_pair};
use crate::thresholds::Threshold;

/// The first number modulo 4 in bits 0 and 1, the second in bits 2 and 3, and two flags.
struct Symbol(u8);

const NEGATIVE: u8 = 16;
const FIRST_IS_DENOMINATOR: u8 = 32;

/// The next state, by the state, whether the second number is reduced, and the quotient.
static NEXT: [[[u8; 4]; 2]; 64] = {
    let (mut table, mut i) = ([[[0; 4]; 2]; 64], 0);
    while i < 64 * 2 * 4 {
        let (mut state, second, mut count) = ((i / 8) as u8, i / 4 % 2, i % 4);
        while count > 0 {
            let (own_place, other_place) = (2 * second, 2 - 2 * second);
            let (own, other) = (state >> own_place & 3, state >> other_place & 3);
            if (state & FIRST_IS_DENOMINATOR == 0) == (second == 1) {
                if own == 3 && other >= 2 {
                    state ^= NEGATIVE;
                }
                if other % 2 == 1 {
                    state ^= FIRST_IS_DENOMINATOR;
                }
            }
            state = state & !(3 << own_place) | (own.wrapping_sub(other) & 3) << own_place;
            count -= 1;
        }
        table[i / 8][second][i % 4] = state;
        i += 1;
    }
    table
};

impl Observer for Symbol {
    #[inline]
    fn step(&mut self, second: bool, quotient: u64) {
        // Four subtractions are not the same as none, as the first may turn the symbol over. But
        // either way the state stands for the same symbol.
        self.0 = NEXT[usize::from(self.0 % 64)][usize::from(second)][(quotient % 4) as usize];
    }
}

/// `(a / n)` for trimmed numbers, of which `n` is odd.
pub fn jacobi(a: &[u64], n: &[u64]) -> Result<i32> {
    match (a, n) {
        (&[a], &[n]) => return Ok(of_words(a % n, n)),
        (_, &[n]) => return Ok(of_words(div::limb::rem_by(a, n), n)),
        ([], _) => return Ok(0),
        _ if a.len().max(n.len()) <= 2 => return Ok(of_pairs(low_pair(a), low_pair(n))),
        _ => {}
    }
    if !suits_halving(a, n, Threshold::LehmerSymbol) {
        return by_quotients(a, n);
    }
    let twos_flip = slices::trailing_zeros(a) % 2 == 1 && matches!(n[0] % 8, 3 | 5);
    binary::reduce_symbol(slices::odd_part(&mut Scratch::new(), a)?, n, |a, n, flips| {
        Ok(by_quotients(a, n)? * if flips == twos_flip { 1 } else { -1 })
    })
}

/// As [`jacobi`], for an `a` that is not zero.
fn by_quotients(a: &[u64], n: &[u64]) -> Result<i32> {
    if a.len().max(n.len()) <= 2 {
        return Ok(of_pairs(low_pair(a), low_pair(n)));
    }
    let mut symbol = Symbol(((a[0] % 4) | (n[0] % 4) << 2) as u8);
    let pair = reduce([a, n], [], 2, &mut symbol, |state| {
        // Longer ones are equal, and above 1.
        let (first, second) = (state.number(0), state.number(1));
        Ok((first.len() <= 2).then(|| (low_pair(first), low_pair(second))))
    })?;
    let rest = pair.map_or(0, |(first, second)| match symbol.0 & FIRST_IS_DENOMINATOR {
        0 => of_pairs(first, second),
        _ => of_pairs(second, first),
    });
    Ok(if symbol.0 & NEGATIVE == 0 { rest } else { -rest })
}

/// As [`of_words`], until both fit one.
fn of_pairs(mut a: u128, mut n: u128) -> i32 {
    let mut flips = 0;
    while (a | n) >> 64 != 0 {
        let twos = match a as u64 {
            0 if a == 0 => return 0,
            0 => {
                // An even count of twos changes nothing.
                a >>= 64;
                continue;
            }
            low => low.trailing_zeros() % 64,
        };
        a >>= twos;
        flips ^= u64::from(twos) << 1 & (n as u64 ^ n as u64 >> 1);
        flips ^= select_unpredictable(a < n, a as u64 & n as u64, 0);
        (a, n) = (a.abs_diff(n), a.min(n));
    }
    of_words(a as u64, n as u64) * (1 - (flips & 2) as i32)
}

/// For an odd `n`, by the binary algorithm. The sign is kept in bit 1 of `flips`.
pub fn of_words(mut a: u64, mut n: u64) -> i32 {
    let (mut flips, mut twos) = (0, a.trailing_zeros());
    while a != 0 {
        a >>= twos;
        flips ^= u64::from(twos) << 1 & (n ^ n >> 1);
        flips ^= select_unpredictable(a < n, a & n, 0);
        (a, n, twos) = (a.abs_diff(n), a.min(n), a.wrapping_sub(n).trailing_zeros());
    }
    if n == 1 { 1 - (flips & 2) as i32 } else { 0 }
}
