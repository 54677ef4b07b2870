//! Operands of the loops that can work in place.

/// Limbs to read: the low ones of the slice that is being written, or some others.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// So many limbs of `out`.
    Out(usize),
    Other(&'a [u64]),
}

impl<'a> Source<'a> {
    #[inline]
    pub fn len(self) -> usize {
        match self {
            Self::Out(len) => len,
            Self::Other(limbs) => limbs.len(),
        }
    }

    #[inline]
    pub fn limbs<'b>(self, out: &'b [u64]) -> &'b [u64]
    where
        'a: 'b,
    {
        match self {
            Self::Out(len) => &out[..len],
            Self::Other(limbs) => limbs,
        }
    }

    /// The first limb, given that of `out`.
    #[inline]
    pub(super) fn start(self, out: *const u64) -> *const u64 {
        match self {
            Self::Out(_) => out,
            Self::Other(limbs) => limbs.as_ptr(),
        }
    }
}
