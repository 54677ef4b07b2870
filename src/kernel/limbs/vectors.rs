//! The face of the kernels that only IFMA has, or only the base case on doubles. Most tell whether they did the
//! work, which is never so on another path, or for a length that does not suit it.

#![cfg_attr(not(target_arch = "x86_64"), allow(dead_code, unused_variables))]

use core::ops::RangeInclusive;

#[cfg(target_arch = "x86_64")]
use super::ifma;

/// Below these sizes scalar code is as fast, and above them the kernels have no room.
pub const DIVISOR_LIMBS: RangeInclusive<usize> = 17..=320;
pub const QUOTIENT_LIMBS: RangeInclusive<usize> = 6..=320;
pub const ROOT_LIMBS: RangeInclusive<usize> = 18..=640;
pub const PARSED_DIGITS: RangeInclusive<usize> = 191..=1200;
pub const PRINTED_DIGITS: RangeInclusive<usize> = 78..=1200;

#[inline(always)]
fn exist() -> bool {
    #[cfg(target_arch = "x86_64")]
    return crate::kernel::cpu::reaches(crate::kernel::cpu::Path::Avx512);
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Evaluates to whether the kernel was called, which it is if it exists and the operands suit it.
macro_rules! attempt {
    ($suits:expr => $kernel:expr) => {{
        let suits = $suits && exist();
        #[cfg(target_arch = "x86_64")]
        if suits {
            // SAFETY: the path has the instructions.
            unsafe { $kernel };
        }
        suits
    }};
}

/// A digit gains more on a longer divisor, and the digits together must repay the change of radix. A quotient
/// that is too long can be found in pieces.
#[inline(always)]
pub fn suit_division(q_len: usize, d_len: usize) -> bool {
    DIVISOR_LIMBS.contains(&d_len)
        && q_len >= *QUOTIENT_LIMBS.start()
        && q_len.min(*QUOTIENT_LIMBS.end()) * (d_len - 15) >= 115
        && exist()
}

/// `q = u / d` or one less, for a normalized `d`. `u` is as long as both together, and the
/// quotient fits. If `EXACT`, the low `d.len() + 1` limbs of `u` become `u − q·d`.
#[inline(always)]
pub fn divide<const EXACT: bool>(q: &mut [u64], u: &mut [u64], d: &[u64]) -> bool {
    attempt!(DIVISOR_LIMBS.contains(&d.len()) && QUOTIENT_LIMBS.contains(&q.len()) => ifma::division::divide::<EXACT>(q, u, d))
}

/// An estimate halves the work of scalar code, but not the wait for each pair of digits here.
#[inline(always)]
pub fn suit_estimate(q_len: usize, d_len: usize) -> bool {
    d_len >= *DIVISOR_LIMBS.start() && q_len.min(d_len) * q_len >= 34 * 34 && exist()
}

#[inline(always)]
pub fn suit_square_root(len: usize) -> bool {
    ROOT_LIMBS.contains(&len) && exist()
}

/// The fraction `root` = `√(top² + 4·rest)`, from under 4 units too small to 1 too large. `top` is its first two
/// limbs, and the fraction `rest` is two limbs longer. It may give up on a root with a long run of zeros.
#[inline(always)]
pub fn square_root(root: &mut [u64], rest: &[u64], top: u128) -> bool {
    #[cfg(target_arch = "x86_64")]
    if suit_square_root(root.len()) {
        // SAFETY: the path has the instructions.
        return unsafe { ifma::division::square_root(root, rest, top) };
    }
    false
}

/// `out` = the value of ASCII `digits`, for which it is just long enough.
#[inline(always)]
pub fn parse(out: &mut [u64], digits: &[u8]) -> bool {
    attempt!(PARSED_DIGITS.contains(&digits.len()) => ifma::decimal::parse(out, digits))
}

/// Fills `out` with the digits of a trimmed `x`, after any leading zeros.
#[inline(always)]
pub fn print(out: &mut [u8], x: &[u64]) -> bool {
    attempt!(PRINTED_DIGITS.contains(&out.len()) => ifma::decimal::print(out, x))
}

/// Fills `out` with the first digits of a fraction, which has at most one limb to spare. What follows them is
/// 1/16 or more.
#[inline(always)]
pub fn print_fraction(out: &mut [u8], fraction: &[u64]) -> bool {
    attempt!(PRINTED_DIGITS.contains(&out.len()) => ifma::decimal::print_fraction(out, fraction))
}

/// Montgomery products on 52-bit digits.
pub struct Montgomery {
    pub digits: usize,
    negated_inverse: u64,
}

impl Montgomery {
    /// For `R = 2^(52·digits)`. With fewer digits, scalar code is as fast.
    pub fn new(digits: usize, negated_inverse: u64) -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        if exist() && (12..=8 * ifma::modular::MOST_VECTORS).contains(&digits) {
            return Some(Self { digits, negated_inverse });
        }
        None
    }

    /// `out = a·b / R` modulo `m`, all padded to whole vectors and below `2m`. Passing one slice
    /// twice makes a square.
    pub fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], m: &[u64]) {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: `self` exists, so the path has the instructions.
        unsafe {
            ifma::modular::mul(out, a, &b[..self.digits], m, self.negated_inverse);
        }
    }
}

/// The limbs that [`folded_product`] clears at a time.
pub const FOLDED_LIMBS: usize = 3;

/// Whether [`folded_product`] takes operands of this length.
pub fn suit_folded_product(len: usize) -> bool {
    #[cfg(target_arch = "x86_64")]
    if crate::kernel::cpu::path() >= crate::kernel::cpu::Path::Avx2Adders {
        return len <= super::BASE_CASE_LIMBS;
    }
    false
}

/// Most of Montgomery's product, on doubles. `fold` is `1 / B³` modulo the modulus, and as long as `a` and `b`, which
/// is a multiple of three limbs. Passing one slice twice makes a square.
///
/// Each group of three low limbs is dropped, and its product with `fold` added at the next. So no step waits for a
/// multiplier to be found. That leaves `out`, which is three limbs longer than the operands and must hold it.
pub fn folded_product(out: &mut [u64], a: &[u64], b: &[u64], fold: &[u64]) {
    assert!(suit_folded_product(a.len()) && a.len().is_multiple_of(FOLDED_LIMBS));
    assert!([b.len(), fold.len(), out.len() - FOLDED_LIMBS] == [a.len(); 3]);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the path has the instructions.
    unsafe {
        super::fma::folded_product(out, a, b, fold)
    }
}
