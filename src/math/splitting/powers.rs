//! The powers of a factor that all terms share. Runs of one length have the same power, so it is made once.

use crate::error::Result;
use crate::nat::{Nat, mul};

pub struct Powers<'a> {
    base: &'a [u64],
    leaf_len: u64,
    /// The base to the power `leaf_len·2^i`, and then zeros.
    table: [Nat; 40],
}

impl<'a> Powers<'a> {
    /// With a table for runs of up to `longest_run` terms.
    pub fn new(base: &'a [u64], leaf_len: u64, longest_run: u64) -> Result<Self> {
        let mut table = [const { Nat::ZERO }; _];
        for i in (0..).take_while(|i| *base != [1] && leaf_len << i <= longest_run) {
            table[i] = if i == 0 { Nat::power(base, leaf_len)? } else { table[i - 1].squared()? };
        }
        Ok(Self { base, leaf_len, table })
    }

    /// `a·b·base^count`, where `a` is the longer.
    pub fn times(&self, a: &[u64], b: &[u64], count: u64) -> Result<Nat> {
        if *self.base == [1] || count == 0 || a.is_empty() {
            return product(a, b);
        }
        let (depth, computed) = ((count / self.leaf_len).max(1).ilog2(), &mut None);
        let mut power = &self.table[depth as usize];
        if count != self.leaf_len << depth || power.is_zero() {
            power = computed.insert(Nat::power(self.base, count)?);
        }
        if *b == [1] { product(a, power) } else { product(a, &product(b, power)?) }
    }
}

/// Numerators gather factors of two, whose limbs need no multiplying.
pub fn product(a: &[u64], b: &[u64]) -> Result<Nat> {
    if a.is_empty() || b.is_empty() {
        return Ok(Nat::ZERO);
    }
    let [a_zeros, b_zeros] = [a, b].map(|x| x.iter().take_while(|&&limb| limb == 0).count());
    Nat::build(a.len() + b.len(), |out| {
        let (zeros, out) = out.split_at_mut(a_zeros + b_zeros);
        zeros.fill(0);
        mul::mul(out, &a[a_zeros..], &b[b_zeros..])
    })
}
