//! From limbs to decimal digits, by a scaled remainder tree.
//!
//! The number `x` becomes the fraction `(x + θ) / 10^n`. Its digits are then found by multiplying
//! alone: the high ones are those of its own top half, and the low ones those of the fractional
//! part of its product with a power of ten.
//!
//! `θ` starts between 1/8 and 7/8, and each step changes it by a few times `1/B`, so no digit is
//! ever in doubt. A high half has the low half for its `θ`, and is moved back toward the middle.

use super::ladder::{Ladder, is_leaf};
use crate::error::Result;
use crate::host::{Buffer, Scratch, progress, threads};
use crate::kernel::Divisor1;
use crate::kernel::digits::{PER_LIMB, write};
use crate::kernel::word::{split, wide_mul};
use crate::kernel::{self, vectors};
use crate::nat::decimal::{self, TENS, limbs_for};
use crate::nat::{mul, slices};
use crate::thresholds::{MOST_CHUNKED_LIMBS, Threshold};

/// 10^19 has its top bit set, so it is its own normalized form, and leaves a quotient of 0 or 1
/// in a top limb.
const CHUNK: u64 = TENS[PER_LIMB];
const CHUNK_DIVISOR: Divisor1 = Divisor1::constant(CHUNK);
const TWO_CHUNKS: u128 = wide_mul(CHUNK, CHUNK);

/// The room that [`print`] needs for a trimmed `x`.
#[inline]
pub fn printed_len(x: &[u64]) -> usize {
    if x.len() < Threshold::PrintingByFraction.get() {
        return PER_LIMB * (x.len() + 1);
    }
    // Numbers of about one size share a cached reciprocal.
    let digits = decimal::most_digits(slices::bit_length(x)) as usize;
    digits.next_multiple_of(1 << (digits.ilog2() - 5).max(4))
}

/// Writes the digits of `x` at the end of `room`, and returns them. Zero has one digit.
#[inline(always)]
pub fn print<'a>(room: &'a mut [u8], x: &[u64]) -> Result<&'a [u8]> {
    let start = if x.len() <= 2 && slices::low_pair(x) < TWO_CHUNKS {
        print_pair(room, slices::low_pair(x))
    } else {
        print_beyond_pair(room, x)?
    };
    Ok(&room[start..])
}

/// For an `x` below [`TWO_CHUNKS`], as most are. Returns where the digits start.
#[inline(always)]
fn print_pair(room: &mut [u8], x: u128) -> usize {
    let start = room.len() - 1 - decimal::small_log(x | 1) as usize;
    let (before, last) = room.split_last_chunk_mut().unwrap();
    let (high, mut low) = split(x);
    if x >= CHUNK.into() {
        let first;
        (first, low) = CHUNK_DIVISOR.step(high, low);
        write(before.last_chunk_mut().unwrap(), first);
    }
    write(last, low);
    start
}

/// Returns where the digits start.
#[inline(never)]
fn print_beyond_pair(room: &mut [u8], x: &[u64]) -> Result<usize> {
    match by_vectors(room, x) {
        Some(start) => Ok(start),
        None if x.len() < Threshold::PrintingByFraction.get() => Ok(print_by_chunks(room, x)),
        None => print_long(room, x),
    }
}

/// Returns where the digits start.
#[inline(always)]
fn by_vectors(room: &mut [u8], x: &[u64]) -> Option<usize> {
    let start = room.len() - decimal::most_digits(slices::bit_length(x)) as usize;
    vectors::print(&mut room[start..], x).then(|| start + usize::from(room[start] == b'0'))
}

/// For an `x` that is not zero. Returns where the digits start.
#[inline(always)]
fn print_by_chunks(room: &mut [u8], x: &[u64]) -> usize {
    let chunks = room.as_chunks_mut::<PER_LIMB>().0;
    let (mut next, mut limbs) = (chunks.len(), [0; MOST_CHUNKED_LIMBS]);
    let (mut top, mut len) = (x[x.len() - 1], x.len() - 1);
    let mut first_pass = true;
    while len > 0 || top >= CHUNK {
        let overflows = top >= CHUNK;
        let mut remainder = if overflows { top - CHUNK } else { top };
        for i in (0..len).rev() {
            (limbs[i], remainder) =
                CHUNK_DIVISOR.step(remainder, if first_pass { x[i] } else { limbs[i] });
        }
        (top, len) = if overflows { (1, len) } else { (limbs[len - 1], len - 1) };
        (next, first_pass) = (next - 1, false);
        write(&mut chunks[next], remainder);
    }
    write(&mut chunks[next - 1], top);
    PER_LIMB * next - 1 - decimal::small_log(top.into()) as usize
}

fn fraction_len(digits: usize) -> usize {
    limbs_for(digits as u64) + 1
}

fn print_long(room: &mut [u8], x: &[u64]) -> Result<usize> {
    let (digits, len) = (room.len(), fraction_len(room.len()));
    progress::expect(6.5, len);
    let _team = mul::team_for(6 * len)?;
    let mut scratch = Scratch::<u64, 128>::new();
    let fraction = scratch.take(len)?;
    decimal::estimate_scaled_down(fraction, x, digits as u64, len)?;
    // log2(10) · 2^62, rounded up.
    let bits_of_ten = split(4 * digits as u128 * 0xd49a_784b_cd1b_8aff).0 + 1;
    nudge(fraction, bits_of_ten, true);
    if is_leaf(digits) {
        leaf(room, fraction);
    } else {
        tree(room, fraction, &Ladder::reaching(digits)?)?;
    }
    Ok(room.iter().take_while(|&&digit| digit == b'0').count())
}

/// Moves `θ` by between 1/8 and 1/4, given the bit length of the fraction's power of ten.
#[inline]
fn nudge(fraction: &mut [u64], bits_of_ten: u64, up: bool) {
    let bit = 64 * fraction.len() as u64 - bits_of_ten - 2;
    let (limbs, amount) = (&mut fraction[bit as usize / 64..], 1 << (bit % 64));
    if up {
        slices::add_limb(limbs, amount)
    } else {
        slices::sub_limb(limbs, amount)
    };
}

#[inline(always)]
fn leaf(out: &mut [u8], mut fraction: &mut [u64]) {
    if vectors::print_fraction(out, fraction) {
        return;
    }
    // The odd digits are written at full width, and moved up before the rest overwrite the surplus.
    let odd = out.len() % PER_LIMB;
    let mut head = [0; 2 * PER_LIMB];
    write(head.first_chunk_mut().unwrap(), kernel::mul_limb_assign(fraction, TENS[odd], 0));
    out[..PER_LIMB].copy_from_slice(&head[PER_LIMB - odd..][..PER_LIMB]);
    let chunks = out[odd..].as_chunks_mut::<PER_LIMB>().0;
    let count = chunks.len();
    for (i, chunk) in chunks.iter_mut().enumerate() {
        let spent = fraction.len().saturating_sub(count - i + 1);
        fraction = &mut fraction[spent..];
        write(chunk, kernel::mul_limb_assign(fraction, TENS[PER_LIMB], 0));
    }
}

fn tree(out: &mut [u8], fraction: &mut [u64], ladder: &Ladder) -> Result {
    // A leaf has a limb's worth of digits at least.
    let Some(rung) = ladder.split(out.len().saturating_sub(PER_LIMB)) else {
        leaf(out, fraction);
        return Ok(());
    };
    let (high_digits, low_digits) = out.split_at_mut(rung.digits);
    let mut low = Buffer::new(fraction_len(low_digits.len()))?;
    let point = fraction.len() - rung.digits / 64;
    let from = point - low.len();
    rung.factor().window(&mut low, &fraction[..point], from)?;

    let spent = fraction.len() - fraction_len(rung.digits);
    let high = &mut fraction[spent..];
    nudge(high, rung.bits_of_ten(), !slices::is_negative(&low));
    threads::join(
        low_digits.len() >= Threshold::ParallelText.get(),
        || tree(high_digits, high, ladder),
        || tree(low_digits, &mut low, ladder),
    )
    .map(drop)
}
