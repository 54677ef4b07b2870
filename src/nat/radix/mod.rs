//! Between limbs and digits. Base 10 is the tuned path.

mod binary_bases;
pub mod few_digits;
mod ladder;
mod letters;
pub mod other_bases;
mod parse;
mod print;
#[cfg(test)]
mod tests;

pub use ladder::release as release_ladder;
pub use letters::are_digits;
pub use parse::parse;
pub use print::{print, printed_len};

use super::{Nat, slices};
use crate::error::Result;
use crate::host::Scratch;
use other_bases::Alphabet;

/// `out` = the value of ASCII `digits`, which are all below a `base` of up to 36.
pub fn parse_in(out: &mut Nat, digits: &[u8], base: u32) -> Result {
    match base {
        10 => parse(out, digits),
        _ if base.is_power_of_two() => binary_bases::parse(out, digits, base),
        _ => other_bases::parse(out, digits, base, Alphabet::Ascii),
    }
}

/// The digits of a trimmed `x` in a `base` of up to 36, in lower case. Zero has one.
pub fn print_in<'a, const N: usize>(
    scratch: &'a mut Scratch<u8, N>,
    x: &[u64],
    base: u32,
) -> Result<&'a mut [u8]> {
    let most = other_bases::most_digits(slices::bit_length(x), base) + other_bases::SPARE_DIGITS;
    let room = scratch.take(if base == 10 { printed_len(x) } else { most })?;
    let start = match base {
        10 => room.len() - print(room, x)?.len(),
        _ if base.is_power_of_two() => binary_bases::print(room, x, base)?,
        _ => other_bases::print(room, x, base, Alphabet::Ascii)?,
    };
    Ok(&mut room[start..])
}
