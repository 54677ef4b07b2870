//! Whole products from cyclic ones.
//!
//! Plans come in steps of up to a third, and operands may be very unequal. So a product takes the
//! cheapest of three ways: one plan that holds it; a smaller plan, with a short product to undo
//! the wrap; or the longer operand in pieces, against one spectrum of the shorter.

use super::transform::{Multiplier, Plan, Product, Spectrum};
use crate::error::Result;
use crate::host::{Buffer, progress};
use crate::nat::slices;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Whole,
    Wrapped,
    InPieces,
}

/// The cheapest way for operands of these lengths, and its cost.
pub fn cheapest(longer: usize, shorter: usize) -> (u64, Way, Plan) {
    let total = longer + shorter;
    let whole = Plan::covering(total);
    let mut best = (3 * whole.cost(), Way::Whole, whole);
    let mut consider = |cost, way, plan| {
        if cost < best.0 {
            best = (cost, way, plan);
        }
    };
    if let Some(plan) = whole.smaller().filter(|plan| plan.limbs() >= longer) {
        // A low product of `n` limbs takes about `n²` units in the base case.
        let excess = total - plan.limbs();
        let repair = (3 * Plan::covering(2 * excess).cost()).min((excess as u64).pow(2) * 3 / 2);
        consider(3 * plan.cost() + repair + 4 * total as u64, Way::Wrapped, plan);
    }
    let mut plan = Plan::covering(2 * shorter);
    while plan.limbs() < total.min(32 * shorter) {
        consider(
            (2 * longer.div_ceil(plan.limbs() - shorter) + 1) as u64 * plan.cost(),
            Way::InPieces,
            plan,
        );
        plan = plan.larger();
    }
    best
}

/// `out = a·b`, for `a` no shorter than `b`.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    progress::expect(1.0, out.len() / 2);
    let _team = super::team_for(out.len())?;
    let (_, way, plan) = cheapest(a.len(), b.len());
    mul_by(way, plan, out, a, b)
}

pub fn mul_by(way: Way, plan: Plan, out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    match way {
        Way::Whole => Product::new(plan, a, Multiplier::Limbs(b))?.window(out, 0),
        Way::Wrapped => wrapped(out, a, b, plan),
        Way::InPieces => in_pieces(out, a, b.len(), &Spectrum::new(plan, b)?),
    }
}

/// With `W` the product modulo `B^n − 1`, the product is `W + T·(B^n − 1)` for a `T` of `e` limbs,
/// and its low `e` limbs show that `T = W − a·b` modulo `B^e`.
fn wrapped(out: &mut [u64], a: &[u64], b: &[u64], plan: Plan) -> Result {
    let (residue, turns) = out.split_at_mut(plan.limbs());
    super::window(turns, a, b, 0)?;
    Product::new(plan, a, Multiplier::Limbs(b))?.wrapped(residue)?;
    // Only a product of zero has a residue of zero, so `T` is never negative.
    slices::negate(turns);
    slices::add_assign(turns, &residue[..turns.len()]);
    let borrow = slices::sub_assign(residue, turns);
    slices::sub_limb(turns, borrow.into());
    Ok(())
}

/// `out = a·b`, given the length and a spectrum of `b`.
pub fn in_pieces(out: &mut [u64], a: &[u64], b_len: usize, b: &Spectrum) -> Result {
    piecewise(out, a, b.plan().limbs() - b_len, |out, piece| {
        Product::new(b.plan(), piece, Multiplier::Spectrum(b))?.window(out, 0)
    })
}

/// `out = a·b`, where `times_b` multiplies one piece of `a`.
pub fn piecewise(
    out: &mut [u64],
    a: &[u64],
    piece_len: usize,
    mut times_b: impl FnMut(&mut [u64], &[u64]) -> Result,
) -> Result {
    let b_len = out.len() - a.len();
    let mut overlap = Buffer::new(if a.len() > piece_len { b_len } else { 0 })?;
    for (i, piece) in a.chunks(piece_len).enumerate() {
        let (out, overlap) =
            (&mut out[i * piece_len..][..piece.len() + b_len], &mut overlap[..b_len * i.min(1)]);
        slices::copy(overlap, &out[..overlap.len()]);
        times_b(out, piece)?;
        slices::add_assign(out, overlap);
    }
    Ok(())
}
