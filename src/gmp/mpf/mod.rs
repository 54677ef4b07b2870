//! `mpf_t`.

mod arithmetic;
mod assignment;
mod comparison;
pub mod real;
mod text;

use core::ffi::{c_int, c_long};
use core::ptr::NonNull;
use core::slice;

use super::call::{Bits, In, Out, read};
use super::memory;
use crate::error::{Error, Result};
use crate::host::{Scratch, Setting, as_len, limits};
use crate::nat::slices;
use real::Real;

/// `__mpf_struct`.
#[repr(C)]
pub struct Mpf {
    /// In limbs, of which the top one may hold a single bit. Its block has one more.
    precision: c_int,
    /// The limbs in use, with the sign of the value.
    size: c_int,
    /// The limbs before the point.
    exponent: c_long,
    limbs: NonNull<u64>,
}

static DEFAULT_PRECISION: Setting = Setting::new(2);

/// The limbs that give so many bits, and at least those of a double.
fn precision_for(bits: Bits) -> usize {
    as_len(u64::from(bits).max(53).div_ceil(64) + 1)
}

fn bits_of(precision: usize) -> Bits {
    (64 * (precision as u64 - 1)) as Bits
}

fn check_precision(precision: usize) -> Result {
    limits::refuse_early(precision, || 64.0 * precision as f64)
}

impl Mpf {
    #[inline(always)]
    fn value(&self) -> Real<'_> {
        let len = self.size.unsigned_abs() as usize;
        // SAFETY: it has so many limbs.
        let limbs = unsafe { slice::from_raw_parts(self.limbs.as_ptr(), len) };
        Real { limbs, negative: self.size < 0, low: i64::from(self.exponent) - len as i64 }
    }

    /// The limbs of a result.
    #[inline(always)]
    pub fn keep(&self) -> usize {
        self.precision as usize + 1
    }

    /// Takes as much of `x` as it has room for.
    #[inline(always)]
    pub fn set(&mut self, x: Real) -> Result {
        let x = if x.is_zero() { Real::ZERO } else { x.cut(self.keep()).checked()? };
        self.exponent = x.high().try_into().map_err(|_| Error::TooLarge)?;
        self.size = if x.negative { -(x.limbs.len() as c_int) } else { x.limbs.len() as c_int };
        // SAFETY: its block has room, and `self` is borrowed uniquely.
        slices::copy(
            unsafe { slice::from_raw_parts_mut(self.limbs.as_ptr(), x.limbs.len()) },
            x.limbs,
        );
        Ok(())
    }
}

impl Out<Mpf> {
    /// For a struct that has no value yet.
    fn with_precision(self, precision: usize) -> Result<Self> {
        check_precision(precision)?;
        let limbs = memory::allocate_limbs(precision + 1)?;
        // SAFETY: it is writable.
        unsafe { self.0.write(Mpf { precision: precision as c_int, size: 0, exponent: 0, limbs }) };
        Ok(self)
    }

    fn initialized(self) -> Result<Self> {
        self.with_precision(DEFAULT_PRECISION.get() as usize)
    }

    /// Takes the result of an operation, which is given room and the count of limbs to keep.
    #[inline(always)]
    fn compute<const N: usize>(
        mut self,
        operands: [In<Mpf>; N],
        operation: impl for<'r> FnOnce(&'r mut Scratch, [Real; N], usize) -> Result<Real<'r>>,
    ) -> Result {
        let (keep, mut room) = (self.get().keep(), Scratch::new());
        let room = &mut room;
        let result = read(
            operands,
            #[inline(always)]
            |operands| operation(room, core::array::from_fn(|i| operands[i].value()), keep),
        )?;
        self.get().set(result)
    }
}
