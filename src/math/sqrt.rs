//! Square roots, which integer arithmetic settles exactly.

use super::settle::Destination;
use crate::error::{Error, Result};
use crate::fixed::Fixed;
use crate::host::Scratch;
use crate::int::Int;
use crate::nat::div::Tail;
use crate::nat::{Nat, decimal, root};

pub fn sqrt(result: Destination, x: &Fixed) -> Result {
    if x.is_negative() {
        return Err(Error::Domain);
    }
    // One place more than is kept, and whether anything follows it, decide every mode. An exact
    // root has at most half the places of its square.
    let places = if result.target.is_some() { result.places() + 1 } else { (x.scale + 1) / 2 };
    result.check_size(x.log2() / 2.0)?;
    let (mut room, zeros) = (Scratch::new(), 2 * places - x.scale);
    let (square, tail) = if zeros >= 0 {
        (Nat::copy_of(decimal::scale_up(&mut room, x.limbs(), zeros as u64)?)?, Tail::Zero)
    } else {
        let (kept, tail) = decimal::scale_down(&mut room, x.limbs(), zeros.unsigned_abs())?;
        (Nat::copy_of(kept)?, tail)
    };
    drop(room);
    let mut value = Nat::ZERO;
    if root::square_root(&mut value, &square)? && tail == Tail::Zero {
        return result.exactly(&Int::from_parts(false, value), places);
    }
    let (kept, digit) = value.div_rem(&[10])?;
    result.truncated_number(
        false,
        kept,
        if digit.to_u64() < Some(5) { Tail::BelowHalf } else { Tail::AboveHalf },
    )
}
