//! The forms in which an operation gets an integer.

use super::Int;
use crate::error::Result;
use crate::host::apart;
use crate::kernel::Source;

/// An argument of an operation that can work in place.
pub enum Operand<'a, T = Int> {
    /// The value that the result is about to replace.
    Destination,
    Other(&'a T),
}

impl<T> Clone for Operand<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Operand<'_, T> {}

impl<'a, T> Operand<'a, T> {
    #[inline]
    pub fn get<'b>(self, destination: &'b T) -> &'b T
    where
        'a: 'b,
    {
        match self {
            Self::Destination => destination,
            Self::Other(value) => value,
        }
    }
}

impl Int {
    /// Runs the general way of an operation as a function of its own, so that the short cut before
    /// it saves no registers. It is compiled apart for each usual place of the destination, and so
    /// need not ask again.
    #[inline(always)]
    pub(super) fn unary(
        &mut self,
        a: Operand,
        general: impl FnOnce(&mut Self, Operand) -> Result,
    ) -> Result {
        match a {
            Operand::Other(a) => apart(
                self,
                a,
                (),
                #[inline(always)]
                move |r, a, ()| general(r, Operand::Other(a)),
            ),
            Operand::Destination => apart(
                self,
                (),
                (),
                #[inline(always)]
                move |r, (), ()| general(r, Operand::Destination),
            ),
        }
    }

    /// As [`Self::unary`].
    #[inline(always)]
    pub(super) fn binary(
        &mut self,
        a: Operand,
        b: Operand,
        general: impl FnOnce(&mut Self, Operand, Operand) -> Result,
    ) -> Result {
        use Operand::{Destination, Other};
        match (a, b) {
            (Other(a), Other(b)) => apart(
                self,
                a,
                b,
                #[inline(always)]
                move |r, a, b| general(r, Other(a), Other(b)),
            ),
            (Destination, Other(b)) => apart(
                self,
                (),
                b,
                #[inline(always)]
                move |r, (), b| general(r, Destination, Other(b)),
            ),
            _ => apart(
                self,
                a,
                (),
                #[inline(always)]
                move |r, a, ()| general(r, a, Destination),
            ),
        }
    }
}

/// Whatever an operation in one pass can read.
pub trait Argument<'a>: Copy {
    fn term(self, destination: &Int) -> Term<'a>;
}

impl<'a> Argument<'a> for Operand<'a> {
    #[inline(always)]
    fn term(self, destination: &Int) -> Term<'a> {
        match self {
            Self::Destination => {
                Term { limbs: Source::Out(destination.len()), negative: destination.negative }
            }
            Self::Other(value) => value.signed().into(),
        }
    }
}

impl<'a> Argument<'a> for Term<'a> {
    #[inline(always)]
    fn term(self, _: &Int) -> Self {
        self
    }
}

/// A borrowed integer, whose sign can be flipped for free.
#[derive(Clone, Copy)]
pub struct Signed<'a> {
    /// Trimmed.
    pub limbs: &'a [u64],
    /// Means nothing for zero.
    pub negative: bool,
}

/// As [`Signed`], but its limbs may be those that are being written.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub limbs: Source<'a>,
    pub negative: bool,
}

impl Term<'_> {
    #[inline]
    pub fn len(self) -> usize {
        self.limbs.len()
    }

    #[inline]
    pub fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }
}

impl<'a> From<Signed<'a>> for Term<'a> {
    #[inline]
    fn from(value: Signed<'a>) -> Self {
        Self { limbs: Source::Other(value.limbs), negative: value.negative }
    }
}
