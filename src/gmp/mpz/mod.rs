//! `mpz_t`, as a storage for the signed operations of `int/`.

mod arithmetic;
mod assignment;
mod bits;
pub mod comparison;
mod division;
mod import_export;
mod number_theory;
pub mod text;

pub use assignment::copy;

use core::array::from_fn;
use core::ffi::c_int;
use core::hint::select_unpredictable;
use core::mem::ManuallyDrop;
use core::ptr::NonNull;
use core::slice;

use super::call::{In, Out, read};
use super::memory;
use crate::error::Result;
use crate::host::{Buffer, limits};
use crate::int::storage::ShortResult;
use crate::int::{Int, Operand, Signed, Storage};
use crate::kernel::hints::rarely;
use crate::nat::linear::Source;
use crate::nat::{Nat, slices};

/// What `malloc`'s smallest block holds.
const LEAST_LIMBS: usize = 3;

/// `__mpz_struct`. Programs read its fields, move it, and make it up from limbs of their own.
#[repr(C)]
pub struct Mpz {
    /// The limbs in its block. With 0, they are not its own, and are only read.
    capacity: c_int,
    /// The limbs in use, with the sign of the value.
    size: c_int,
    /// NULL only in a zero that the program has made by clearing the struct.
    limbs: Option<NonNull<u64>>,
}

impl Mpz {
    /// Programs read the first limb even of a zero.
    pub const ZERO: Self = Self { capacity: 0, size: 0, limbs: Some(NonNull::from_ref(&0)) };

    #[inline(always)]
    fn start(&self) -> NonNull<u64> {
        self.limbs.unwrap_or_else(|| {
            rarely();
            NonNull::dangling()
        })
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.size.unsigned_abs() as usize
    }

    /// Moves to a block of just so many limbs, and keeps the value if it fits.
    #[inline(never)]
    pub fn resize(&mut self, capacity: usize) -> Result {
        let (old, kept) = (self.start(), if self.len() <= capacity { self.len() } else { 0 });
        // SAFETY: the old block is its own if it has a capacity, and otherwise has `len` limbs to read.
        let block = unsafe {
            if self.capacity > 0 {
                memory::resize_limbs(old, self.capacity as usize, capacity)?
            } else {
                let block = memory::allocate_limbs(capacity)?;
                if kept > 0 {
                    block.copy_from_nonoverlapping(old, kept);
                }
                block
            }
        };
        (self.capacity, self.limbs) = (capacity as c_int, Some(block));
        self.commit(kept, self.size < 0);
        Ok(())
    }

    /// As a `Nat` grows, but a first block is no longer than it must be, so that spares fit.
    #[inline(never)]
    fn grow(&mut self, len: usize) -> Result {
        let (held, capacity) = (self.capacity as usize, len.max(LEAST_LIMBS) | 1);
        if self.take_spare(capacity) {
            Ok(())
        } else {
            self.resize(capacity.max((held + held / 8) | 1))
        }
    }

    /// Gives a new variable its first block, if one is at hand. Every temporary comes this way.
    #[inline(always)]
    fn take_spare(&mut self, capacity: usize) -> bool {
        if self.capacity != 0 || self.size != 0 {
            return false;
        }
        let Some(block) = memory::spare_limbs(capacity) else { return false };
        (self.capacity, self.limbs) = (capacity as c_int, Some(block));
        true
    }

    /// Gives its block back. The struct is left as it is, as GMP leaves it.
    #[inline(always)]
    pub fn release(&mut self) {
        if self.capacity > 0 {
            // SAFETY: the block is its own, and the caller does not use it again.
            unsafe { memory::release_limbs(self.start(), self.capacity as usize) };
        }
    }

    /// Its value, if that is within ±2^63. Most numbers in most programs are, so the commonest functions
    /// deal with those first, before they look at which variables are the same.
    #[inline(always)]
    pub fn word(&self) -> Option<i64> {
        if !matches!(self.size, -1..=1) {
            return None;
        }
        // SAFETY: unless it is zero, it has a limb.
        let limb = unsafe {
            *select_unpredictable(self.size == 0, Self::ZERO.limbs, self.limbs)
                .unwrap_unchecked()
                .as_ptr()
        };
        Some(i64::try_from(limb).ok()? * i64::from(self.size))
    }

    #[inline(always)]
    pub fn set_word(&mut self, word: Word) -> Result {
        self.set_small(word.negative, word.size.into())
    }

    #[inline(always)]
    pub fn set_signed(&mut self, value: impl Into<i128>) -> Result {
        let value = value.into();
        self.set_small(value < 0, value.unsigned_abs())
    }

    /// Whether [`Storage::set_small`] cannot fail.
    #[inline(always)]
    pub fn has_room_for_small(&self) -> bool {
        self.capacity >= 2 && limits::surely_allows(2)
    }

    /// The rest of [`Storage::set_small`], mostly for a new variable.
    #[inline(never)]
    fn set_small_without_room(&mut self, negative: bool, size: u128) -> Result {
        #[cold]
        #[inline(never)]
        fn allocating(r: &mut Mpz, negative: bool, size: u128) -> Result {
            ShortResult::small(negative, size).set(r)
        }
        if size == 0 {
            self.size = 0;
        } else if limits::surely_allows(2) && self.take_spare(LEAST_LIMBS) {
            ShortResult::small(negative, size).store(self);
        } else {
            return allocating(self, negative, size);
        }
        Ok(())
    }

    #[inline(always)]
    pub fn set_sign(&mut self, negative: bool) {
        self.commit(self.len(), negative);
    }
}

/// No operation asks for more room than GMP's does, as some programs lend it arrays of just that size.
impl Storage for Mpz {
    #[inline(always)]
    fn value(&self) -> Signed<'_> {
        // SAFETY: it has so many limbs.
        let limbs = unsafe { slice::from_raw_parts(self.start().as_ptr(), self.len()) };
        Signed { limbs, negative: self.size < 0 }
    }

    #[inline(always)]
    fn reserve(&mut self, len: usize) -> Result {
        if len > self.capacity as u32 as usize { self.grow(len) } else { Ok(()) }
    }

    #[inline(always)]
    fn storage(&mut self) -> &mut [u64] {
        // SAFETY: the block is so long, and `self` is borrowed uniquely. Limbs past the value may never
        // have been written, and no operation reads one before it writes it.
        unsafe { slice::from_raw_parts_mut(self.start().as_ptr(), self.capacity as u32 as usize) }
    }

    #[inline(always)]
    fn commit(&mut self, len: usize, negative: bool) {
        self.size = if negative { -(len as c_int) } else { len as c_int };
    }

    #[inline(always)]
    fn set_small(&mut self, negative: bool, size: u128) -> Result {
        if !self.has_room_for_small() {
            return self.set_small_without_room(negative, size);
        }
        ShortResult::small(negative, size).store(self);
        Ok(())
    }
}

impl Out<Mpz> {
    /// Runs an operation of `int/`, and tells it which operands are the destination. That goes by
    /// their limbs, as programs also pass copies of its struct.
    #[inline(always)]
    pub fn update<T, const N: usize>(
        &mut self,
        operands: [In<Mpz>; N],
        operation: impl FnOnce(&mut Mpz, [Operand; N]) -> T,
    ) -> T {
        // SAFETY: all are live, and an operand borrows neither a struct nor the destination's limbs.
        unsafe {
            let r = self.0.as_ref();
            let operands = from_fn(|i| match operands[i].0.as_ref() {
                x if x.limbs == r.limbs && x.len() == r.len() => {
                    Operand { limbs: Source::Out(x.len()), negative: x.size < 0 }
                }
                x => x.value().into(),
            });
            operation(self.0.as_mut(), operands)
        }
    }

    /// Takes the result of an operation that only [`Int`] has. Those all cost far more than the copy.
    #[inline(always)]
    pub fn assign<T, const N: usize>(
        &mut self,
        operands: [In<Mpz>; N],
        operation: impl FnOnce(&mut Int, [&Int; N]) -> Result<T>,
    ) -> Result<T> {
        let mut result = Int::new();
        let outcome = as_ints(operands, |operands| operation(&mut result, operands))?;
        self.take(&result).map(|()| outcome)
    }

    #[inline(never)]
    pub fn take(&mut self, value: &Int) -> Result {
        self.get().set(value.value())
    }
}

/// Their values, if [all are words](Mpz::word).
#[inline(always)]
fn as_words<const N: usize>(variables: [In<Mpz>; N]) -> Option<[i64; N]> {
    let mut words = [0; N];
    for (word, variable) in words.iter_mut().zip(variables) {
        *word = read([variable], |[x]| x.word())?;
    }
    Some(words)
}

/// Lends variables to `work` as [`Int`]s over the same limbs.
#[inline(always)]
fn as_ints<T, const N: usize>(variables: [In<Mpz>; N], work: impl FnOnce([&Int; N]) -> T) -> T {
    #[inline(never)]
    fn view(x: &Mpz) -> ManuallyDrop<Int> {
        let magnitude = match slices::to_quad(x.value().limbs) {
            Some(limbs) => Nat::from_quad(limbs),
            // SAFETY: the limbs last as long as the view, which is only read and never dropped.
            None => Nat::in_buffer(unsafe { Buffer::from_raw(x.start(), x.len()) }, x.len()),
        };
        ManuallyDrop::new(Int { magnitude, negative: x.size < 0 })
    }
    read(variables, |variables| work(variables.map(view).each_ref().map(|view| &**view)))
}

/// A `long` or an `unsigned long`, as an operand.
#[derive(Clone, Copy)]
pub struct Word {
    size: u64,
    negative: bool,
}

impl Word {
    #[inline(always)]
    pub fn value(&self) -> Signed<'_> {
        let limbs = &slice::from_ref(&self.size)[..usize::from(self.size != 0)];
        Signed { limbs, negative: self.negative }
    }

    #[inline(always)]
    fn operand(&self) -> Operand<'_> {
        self.value().into()
    }
}

macro_rules! words {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        impl From<$unsigned> for Word {
            #[inline(always)]
            fn from(value: $unsigned) -> Self {
                Self { size: value.into(), negative: false }
            }
        }

        impl From<$signed> for Word {
            #[inline(always)]
            fn from(value: $signed) -> Self {
                Self { size: value.unsigned_abs().into(), negative: value < 0 }
            }
        }
    )*};
}

words!(u32, i32; u64, i64;);
