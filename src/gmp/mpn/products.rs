//! Products and square roots.

use super::{cells, limbs, limbs_mut};
use crate::error::Result;
use crate::gmp::call::{Size, exports};
use crate::host::Scratch;
use crate::kernel::{self, silent};
use crate::nat::{mul, perfect_powers, slices, square_root};

/// Elliptic curves pass secrets to the ordinary products, in operands of up to so many limbs.
const SILENT_LIMBS: usize = 16;

#[inline(always)]
fn product(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    let (a, b) = slices::by_length(a, b);
    if a.len() > SILENT_LIMBS || b.is_empty() {
        return long_product(out, a, b);
    }
    silent::mul(out, a, b);
    Ok(())
}

#[inline(never)]
fn long_product(out: &mut [u64], a: &[u64], b: &[u64]) -> Result {
    mul::mul(out, a, b)
}

/// `r = r ± a·factor`. Returns the limb carried or borrowed.
///
/// # Safety
/// Both have `len` limbs. If they overlap, `r` starts no higher.
#[inline(always)]
unsafe fn accumulate<const SUB: bool>(r: *mut u64, a: *const u64, len: Size, factor: u64) -> u64 {
    // SAFETY: the caller vouches for the memory, which is borrowed uniquely only if it is apart.
    unsafe {
        if a.addr().wrapping_sub(r.addr()) >= 8 * len as usize {
            return kernel::sum_mul_limb::<SUB>(limbs_mut(r, len), limbs(a, len), factor);
        }
        kernel::hints::rarely();
        // `x − y` is `!(!x + y)`.
        let flip = if SUB { u64::MAX } else { 0 };
        cells(r, len).iter().zip(cells(a, len)).fold(0, |carry, (r, a)| {
            let (low, carry) = a.get().carrying_mul_add(factor, r.get() ^ flip, carry);
            r.set(low ^ flip);
            carry
        })
    }
}

exports!(
    unsafe fn mpn_mul_1(r: *mut u64, a: *const u64, len: Size, factor: u64) -> u64 {
        // SAFETY: the manual asks the same.
        unsafe { kernel::mul_limb_raw(r, a, len as usize, factor, 0) }
    }

    unsafe fn mpn_addmul_1(r: *mut u64, a: *const u64, len: Size, factor: u64) -> u64 {
        // SAFETY: the manual asks no less.
        unsafe { accumulate::<false>(r, a, len, factor) }
    }

    unsafe fn mpn_submul_1(r: *mut u64, a: *const u64, len: Size, factor: u64) -> u64 {
        // SAFETY: the manual asks no less.
        unsafe { accumulate::<true>(r, a, len, factor) }
    }

    unsafe fn mpn_mul(
        r: *mut u64,
        a: *const u64,
        a_len: Size,
        b: *const u64,
        b_len: Size,
    ) -> Result<u64> {
        // SAFETY: `r` is as long as both, and apart from them.
        let (r, a, b) = unsafe { (limbs_mut(r, a_len + b_len), limbs(a, a_len), limbs(b, b_len)) };
        product(r, a, b).map(|()| r.last().copied().unwrap_or(0))
    }

    unsafe fn mpn_mul_n(r: *mut u64, a: *const u64, b: *const u64, len: Size) -> Result {
        // SAFETY: as above.
        unsafe { product(limbs_mut(r, 2 * len), limbs(a, len), limbs(b, len)) }
    }

    unsafe fn mpn_sqr(r: *mut u64, a: *const u64, len: Size) -> Result {
        // SAFETY: as above.
        unsafe { mpn_mul_n(r, a, a, len) }
    }

    /// The remainder is at most twice the root, so only the low half of the square is needed.
    unsafe fn mpn_sqrtrem(
        root: *mut u64,
        rest: *mut u64,
        a: *const u64,
        len: Size,
    ) -> Result<Size> {
        // SAFETY: `root` is half as long as `a`, and apart from it.
        let (root, square) = unsafe { (limbs_mut(root, (len + 1) / 2), limbs(a, len)) };
        let is_exact = square_root::square_root(root, square, 0)?;
        if is_exact || rest.is_null() {
            return Ok((!is_exact).into());
        }
        let mut room = Scratch::<u64>::new();
        let low = room.take(square.len().min(root.len() + 1))?;
        mul::window(low, root, root, 0)?;
        slices::sub_from(low, &square[..low.len()]);
        // SAFETY: `rest` is as long as `a`, which is no longer borrowed.
        unsafe { limbs_mut(rest, low.len() as Size) }.copy_from_slice(low);
        Ok(slices::trimmed(low).len() as Size)
    }

    unsafe fn mpn_perfect_square_p(a: *const u64, len: Size) -> Result<bool> {
        // SAFETY: it has `len` limbs.
        perfect_powers::is_square(slices::trimmed(unsafe { limbs(a, len) }))
    }
);
