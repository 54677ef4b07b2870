//! The face of the sums and products that may see secrets.
//!
//! No branch or address in them depends on a limb. They keep out of vectors, where a sum stops at a long
//! carry, and which memcheck cannot all run. Shifts, logic, products by one limb and Montgomery's
//! reduction are always of this kind.

// Only some paths' kernels are unsafe to call.
#![cfg_attr(not(target_arch = "x86_64"), allow(unused_unsafe))]

#[cfg(target_arch = "aarch64")]
use super::neon;
#[cfg(target_arch = "x86_64")]
use super::{ARRAY_LIMBS, adx, avx2, x86};
use super::{choose, portable};
use crate::kernel::cpu;

/// `out = a ± b`. Returns the carry or borrow.
///
/// # Safety
/// All three are valid for `len` limbs. If `out` overlaps an operand, it starts no higher.
#[inline(always)]
pub unsafe fn sum<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // SAFETY: the caller vouches for the memory, and each of these goes upward, reading before it writes.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        return x86::add_or_sub::<SUB>(x86::Sum { out, a, b, len, carry: 0 });
        #[cfg(not(target_arch = "x86_64"))]
        {
            choose! {
                Neon => neon::add_or_sub::<SUB>(out, a, b, len),
                _ => portable::add_or_sub::<SUB>(out, a, b, len),
            }
        }
    }
}

/// `out = a·b`, for `a` no shorter than `b`, which is not empty. Passing one slice twice makes a square.
#[inline(always)]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    let is_square = core::ptr::eq(a, b);
    // SAFETY: the path has the instructions.
    unsafe {
        choose! {
            Avx2Adx if b.len() <= ARRAY_LIMBS => adx::array_mul(out, a, b),
            Avx2Adx => if is_square { adx::square(out, a) } else { adx::mul(out, a, b) },
            Avx2Plain => if is_square { avx2::square(out, a) } else { avx2::mul(out, a, b) },
            Neon => if is_square { neon::square(out, a) } else { neon::mul(out, a, b) },
            _ => if is_square { portable::square(out, a) } else { portable::mul(out, a, b) },
        }
    }
}
