//! The two forms in which an operation gets an integer.

use super::{Int, Storage};
use crate::nat::linear::Source;
use crate::nat::slices;

/// A borrowed integer, whose sign can be changed for free.
#[derive(Clone, Copy)]
pub struct Signed<'a> {
    /// Trimmed.
    pub limbs: &'a [u64],
    /// Arithmetic ignores it for zero. Only the operations on bits need it to be false there.
    pub negative: bool,
}

impl<'a> Signed<'a> {
    #[inline(always)]
    pub fn natural(limbs: &'a [u64]) -> Self {
        Self { limbs, negative: false }
    }
}

/// As [`Signed`], but it may be the value that the result is about to replace.
#[derive(Clone, Copy)]
pub struct Operand<'a> {
    pub limbs: Source<'a>,
    pub negative: bool,
}

impl<'a> Operand<'a> {
    /// The value in `r`, for an operation that writes to `r`.
    #[inline(always)]
    pub fn destination(r: &impl Storage) -> Self {
        let Signed { limbs, negative } = r.value();
        Self { limbs: Source::Out(limbs.len()), negative }
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.limbs.len()
    }

    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline(always)]
    pub fn negated(self) -> Self {
        self.with_sign(!self.negative)
    }

    /// Its limbs, given the destination.
    #[inline(always)]
    pub fn read<'b>(self, r: &'b impl Storage) -> &'b [u64]
    where
        'a: 'b,
    {
        match self.limbs {
            Source::Out(_) => r.value().limbs,
            Source::Other(limbs) => limbs,
        }
    }

    /// As [`Self::read`], with the sign.
    #[inline(always)]
    pub fn signed<'b>(self, r: &'b impl Storage) -> Signed<'b>
    where
        'a: 'b,
    {
        Signed { limbs: self.read(r), negative: self.negative }
    }

    /// Its size, if that fits two limbs.
    #[inline(always)]
    pub fn small(self, r: &impl Storage) -> Option<u128> {
        if self.len() <= 2 { Some(slices::low_pair(self.read(r))) } else { None }
    }
}

/// Both sizes, if each fits two limbs.
#[inline(always)]
pub fn both_small(r: &impl Storage, a: Operand, b: Operand) -> Option<(u128, u128)> {
    if a.len().max(b.len()) <= 2 { a.small(r).zip(b.small(r)) } else { None }
}

impl<'a> From<Signed<'a>> for Operand<'a> {
    #[inline(always)]
    fn from(Signed { limbs, negative }: Signed<'a>) -> Self {
        Self { limbs: Source::Other(limbs), negative }
    }
}

impl<'a> From<&'a Int> for Operand<'a> {
    #[inline(always)]
    fn from(value: &'a Int) -> Self {
        value.value().into()
    }
}
