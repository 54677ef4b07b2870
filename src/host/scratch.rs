//! Working space: on the stack when small, from the heap otherwise.

use core::mem::MaybeUninit;

use super::buffer::{Buffer, Plain};
use crate::error::Result;

/// Room for `N` elements in place, and for more on request.
pub struct Scratch<T: Plain = u64, const N: usize = 256> {
    stack: MaybeUninit<[T; N]>,
    heap: Option<Buffer<T>>,
}

impl<T: Plain, const N: usize> Scratch<T, N> {
    #[inline]
    pub fn new() -> Self {
        // A struct literal would clear the whole of `stack`.
        let mut scratch = MaybeUninit::<Self>::uninit();
        // SAFETY: `heap` is written, and `stack` needs no value.
        unsafe {
            (&raw mut (*scratch.as_mut_ptr()).heap).write(None);
            scratch.assume_init()
        }
    }

    /// `len` elements of unspecified value. Cannot fail if `len <= N`.
    #[inline(always)]
    pub fn take(&mut self, len: usize) -> Result<&mut [T]> {
        let elements = self.on_stack_or_heap(len)?;
        if cfg!(debug_assertions) {
            // Tests would otherwise find zeros on the stack, and miss an element that is never written.
            // SAFETY: any bytes are a value of a plain type.
            unsafe { elements.as_mut_ptr().write_bytes(0xa5, len) };
        }
        Ok(elements)
    }

    /// `len` zeros.
    #[inline]
    pub fn zeros(&mut self, len: usize) -> Result<&mut [T]> {
        let elements = self.on_stack_or_heap(len)?;
        if len > N {
            // SAFETY: all zeros is a value of a plain type.
            unsafe { elements.as_mut_ptr().write_bytes(0, len) };
        }
        Ok(elements)
    }

    #[inline(always)]
    fn on_stack_or_heap(&mut self, len: usize) -> Result<&mut [T]> {
        if len > N { Ok(self.heap.insert(Buffer::new(len)?)) } else { Ok(self.zeros_on_stack(len)) }
    }

    /// A copy of `source`.
    #[inline]
    pub fn copy_of(&mut self, source: &[T]) -> Result<&mut [T]> {
        if source.len() > N {
            let copy = self.take(source.len())?;
            // SAFETY: they are equally long.
            unsafe { super::copy(copy.as_mut_ptr(), source.as_ptr(), source.len()) };
            return Ok(copy);
        }
        let start = self.stack.as_mut_ptr().cast::<T>();
        // SAFETY: the stack has room, and the elements are initialised before the slice is made.
        unsafe {
            start.copy_from_nonoverlapping(source.as_ptr(), source.len());
            Ok(core::slice::from_raw_parts_mut(start, source.len()))
        }
    }

    /// `len <= N` zeros.
    #[inline]
    pub fn zeros_on_stack(&mut self, len: usize) -> &mut [T] {
        assert!(len <= N);
        // Most requests are short, and clearing a fixed 128 or 256 bytes is faster than an exact amount.
        let [few, more] = [128, 256].map(|bytes| N.min(bytes / size_of::<T>()));
        let start = self.stack.as_mut_ptr().cast::<T>();
        // SAFETY: `few`, `more` and `len` are at most `N`, and the first `len` elements are initialised
        // before the slice is made.
        unsafe {
            start.write_bytes(0, few);
            if len > few {
                start.add(few).write_bytes(0, more - few);
                if len > more {
                    start.add(more).write_bytes(0, len - more);
                }
            }
            core::slice::from_raw_parts_mut(start, len)
        }
    }
}
