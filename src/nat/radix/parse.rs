//! From decimal digits to limbs: the high half times a power of ten, plus the low half.

use super::ladder::{Ladder, is_leaf};
use crate::error::Result;
use crate::host::{Buffer, progress, threads};
use crate::kernel::digits::{PER_LIMB, read};
use crate::kernel::{self, vectors, word::wide_mul};
use crate::nat::decimal::{TENS, limbs_for};
use crate::nat::{Nat, mul, slices};
use crate::thresholds::Threshold;

/// Sets `out` to the value of ASCII `digits`.
#[inline(always)]
pub fn parse(out: &mut Nat, digits: &[u8]) -> Result {
    if digits.len() <= PER_LIMB {
        out.set_small(read(digits).into());
    } else if digits.len() <= 2 * PER_LIMB {
        let (high, low) = digits.split_at(digits.len() - PER_LIMB);
        out.set_small(wide_mul(read(high), TENS[PER_LIMB]) + u128::from(read(low)));
    } else {
        return parse_long(out, digits);
    }
    Ok(())
}

fn parse_long(out: &mut Nat, digits: &[u8]) -> Result {
    let len = limbs_for(digits.len() as u64);
    if is_leaf(digits.len()) {
        return out.set_limbs(len, |out| {
            leaf(out, digits);
            Ok(())
        });
    }
    progress::expect(3.0, len);
    let _team = mul::team_for(3 * len)?;
    let ladder = Ladder::reaching(digits.len())?;
    *out = Nat::build(len, |out| tree(out, digits, &ladder))?;
    Ok(())
}

fn leaf(out: &mut [u64], digits: &[u8]) {
    if vectors::parse(out, digits) {
        return;
    }
    let (head, chunks) = digits.as_rchunks::<PER_LIMB>();
    out[0] = read(head);
    let mut len = 1;
    for chunk in chunks {
        let above = kernel::mul_limb_assign(&mut out[..len], TENS[PER_LIMB], read(chunk));
        if above != 0 {
            out[len] = above;
            len += 1;
        }
    }
    slices::clear(&mut out[len..]);
}

fn tree(out: &mut [u64], digits: &[u8], ladder: &Ladder) -> Result {
    let Some(rung) = ladder.split(digits.len()) else {
        leaf(out, digits);
        return Ok(());
    };
    let (high_digits, low_digits) = digits.split_at(digits.len() - rung.digits);
    let (low, above) = out.split_at_mut(limbs_for(rung.digits as u64));
    slices::clear(above);
    let high_len = limbs_for(high_digits.len() as u64);
    let mut room = Buffer::new(2 * high_len + rung.factor().limbs.len())?;
    let (high, product) = room.split_at_mut(high_len);
    threads::join(
        high_digits.len() >= Threshold::ParallelText.get(),
        || tree(low, low_digits, ladder),
        || tree(high, high_digits, ladder),
    )?;
    rung.factor().mul(product, high)?;
    slices::add_assign(&mut out[rung.digits / 64..], slices::trimmed(product));
    Ok(())
}
