//! Bytes that are only written, such as a caller's buffer, which may be uninitialised.

use core::mem::MaybeUninit;

/// Is filled from the front. Writing past its end panics.
pub struct Output<'a>(&'a mut [MaybeUninit<u8>]);

impl<'a> Output<'a> {
    #[inline]
    pub fn new(bytes: &'a mut [u8]) -> Self {
        // SAFETY: the bytes are writable, and no method here makes one uninitialised.
        unsafe { Self::from_raw(bytes.as_mut_ptr(), bytes.len()) }
    }

    /// # Safety
    /// `start` is not NULL, and is writable for `len` bytes that nothing else uses during `'a`.
    #[inline]
    pub unsafe fn from_raw(start: *mut u8, len: usize) -> Self {
        // SAFETY: the caller vouches for the range, and these elements need no value.
        Self(unsafe { core::slice::from_raw_parts_mut(start.cast(), len) })
    }

    /// The bytes that are left.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    fn next(&mut self, len: usize) -> *mut u8 {
        let next;
        (next, self.0) = core::mem::take(&mut self.0).split_at_mut(len);
        next.as_mut_ptr().cast()
    }

    #[inline]
    pub fn push(&mut self, bytes: &[u8]) {
        // SAFETY: `next` gives that many bytes, which are borrowed uniquely.
        unsafe { self.next(bytes.len()).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) }
    }

    #[inline]
    pub fn repeat(&mut self, byte: u8, count: usize) {
        if count > 0 {
            // SAFETY: `next` gives that many bytes.
            unsafe { self.next(count).write_bytes(byte, count) }
        }
    }

    #[inline]
    pub fn push_each<const N: usize>(&mut self, pieces: impl ExactSizeIterator<Item = [u8; N]>) {
        let count = pieces.len();
        let start = self.next(count * N).cast::<[u8; N]>();
        for (i, piece) in (0..count).zip(pieces) {
            // SAFETY: `next` gave `count` pieces.
            unsafe { start.add(i).write(piece) };
        }
    }
}
