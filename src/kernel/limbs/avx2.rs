//! Limb loops for x86-64 with AVX2 and BMI2: one carry chain, kept in the flag across iterations.
//!
//! A chain runs in whole blocks, and then down a ladder that it may leave before any step. On short
//! numbers that beats a computed jump into a block, whose target is often guessed wrong. `lea` and
//! `dec` leave the carry flag alone, and the first `test` clears it.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::UNEVEN_SUM_LIMBS;
use super::instantiate::instantiate;
use super::portable::{self, Portable};

/// Limbs in an unrolled block.
const BLOCK: usize = 8;

/// A byte that `setc` wrote. Comparing it with zero would cost two instructions.
///
/// # Safety
/// It is 0 or 1.
#[inline(always)]
#[allow(clippy::transmute_int_to_bool)]
unsafe fn flag(byte: u8) -> bool {
    // SAFETY: the caller vouches for the value.
    unsafe { transmute::<u8, bool>(byte) }
}

/// Runs the carry chain of `$op` over `$len` limbs, goes on with `$then`, and gives the carry. It needs
/// nothing that some x86-64 lacks.
macro_rules! chain {
    ($op:literal, $out:expr, $a:expr, $b:expr, $len:expr, [$($then:expr),*], $($operands:tt)*) => {{
        let carry: u8;
        asm!(
            "test {blocks}, {blocks}", "jz 3f",
            "2:", ".set .Lat, 0", ".rept 8",
            "mov rax, [{a} + .Lat]", concat!($op, " rax, [{b} + .Lat]"), "mov [{out} + .Lat], rax",
            ".set .Lat, .Lat + 8", ".endr",
            "lea {a}, [{a} + 64]", "lea {b}, [{b} + 64]", "lea {out}, [{out} + 64]", "dec {blocks}", "jnz 2b",
            "3:", ".set .Lat, 0", ".rept 7", "dec {rest:e}", "js 4f",
            "mov rax, [{a} + .Lat]", concat!($op, " rax, [{b} + .Lat]"), "mov [{out} + .Lat], rax",
            ".set .Lat, .Lat + 8", ".endr",
            "4:", $($then,)* "5:", "setc al",
            blocks = inout(reg) $len / BLOCK => _, rest = inout(reg) $len % BLOCK => _,
            a = inout(reg) $a => _, b = inout(reg) $b => _, out = inout(reg) $out => _,
            $($operands)* out("al") carry, options(nostack),
        );
        flag(carry)
    }};
}

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(always)]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe {
        if SUB { chain!("sbb", out, a, b, len, [],) } else { chain!("adc", out, a, b, len, [],) }
    }
}

/// As [`add_or_sub`], and then the carry goes through `tail` more limbs of `a`.
///
/// # Safety
/// As for [`add_or_sub`]. `out` and `a` are valid for the tail too, which is at most
/// [`UNEVEN_SUM_LIMBS`].
#[inline(always)]
pub unsafe fn uneven_sum<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
    tail: usize,
) -> bool {
    macro_rules! with_tail {
        ($op:literal) => {
            chain!($op, out, a, b, len, [
                ".set .Lat, 0", ".rept {most}", "dec {tail:e}", "js 5f",
                "mov rax, [{a} + 8 * {at} + .Lat]", concat!($op, " rax, 0"),
                "mov [{out} + 8 * {at} + .Lat], rax",
                ".set .Lat, .Lat + 8", ".endr"
            ], tail = inout(reg) tail => _, at = in(reg) len % BLOCK, most = const UNEVEN_SUM_LIMBS,)
        };
    }
    // SAFETY: as in `add_or_sub`, with the tail.
    unsafe { if SUB { with_tail!("sbb") } else { with_tail!("adc") } }
}

/// # Safety
/// The processor has BMI2. Both are valid for `len` limbs, and are equal or disjoint.
#[inline(always)]
pub unsafe fn mul_limb(
    out: *mut u64,
    a: *const u64,
    len: usize,
    factor: u64,
    mut carry: u64,
) -> u64 {
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe {
        asm!(
            "test {blocks}, {blocks}", "jz 3f",
            "2:", ".set .Lat, 0", ".rept 4",
            "mulx {high}, {low}, [{a} + .Lat]", "adc {low}, {carry}", "mov [{out} + .Lat], {low}",
            "mulx {carry}, {low}, [{a} + .Lat + 8]", "adc {low}, {high}", "mov [{out} + .Lat + 8], {low}",
            ".set .Lat, .Lat + 16", ".endr",
            "lea {a}, [{a} + 64]", "lea {out}, [{out} + 64]", "dec {blocks}", "jnz 2b",
            "3:", ".set .Lat, 0", ".rept 7", "dec {rest:e}", "js 4f",
            "mulx {high}, {low}, [{a} + .Lat]", "adc {low}, {carry}", "mov [{out} + .Lat], {low}",
            "mov {carry}, {high}", ".set .Lat, .Lat + 8", ".endr",
            "4:", "adc {carry}, 0",
            a = inout(reg) a => _, out = inout(reg) out => _, in("rdx") factor,
            blocks = inout(reg) len / BLOCK => _, rest = inout(reg) len % BLOCK => _,
            carry = inout(reg) carry, high = out(reg) _, low = out(reg) _, options(nostack),
        );
    }
    carry
}

#[target_feature(enable = "bmi2")]
pub fn mix<const SUB: bool>(x: &mut [u64], y: &mut [u64], factors: &[u64; 4]) -> [u64; 2] {
    portable::mix::<SUB>(x, y, factors)
}

/// # Safety
/// As for [`portable::funnel`], with runs of 8.
#[target_feature(enable = "avx2,bmi2")]
pub unsafe fn funnel<const DOWNWARD: bool>(out: *mut u64, a: *const u64, len: usize, shift: u32) {
    // SAFETY: the caller vouches for the memory.
    unsafe { portable::funnel::<DOWNWARD, 8>(out, a, len, shift) }
}

/// This needs only SSE2, which every x86-64 has, but which the compiler would not choose.
///
/// # Safety
/// As for [`portable::funnel`], with runs of 2.
#[inline(always)]
pub unsafe fn funnel_in_pairs<const DOWNWARD: bool>(
    out: *mut u64,
    a: *const u64,
    len: usize,
    shift: u32,
) {
    // SAFETY: each run lies within both, and a vector is two plain limbs.
    unsafe {
        let (right, left) = (_mm_cvtsi32_si128(shift as i32), _mm_cvtsi32_si128(64 - shift as i32));
        portable::in_runs::<DOWNWARD, 2>(
            out,
            len,
            #[inline(always)]
            |at| {
                let low = _mm_srl_epi64(_mm_loadu_si128(a.add(at).cast()), right);
                let high = _mm_sll_epi64(_mm_loadu_si128(a.add(at + 1).cast()), left);
                transmute::<__m128i, [u64; 2]>(_mm_or_si128(low, high))
            },
        );
    }
}

/// # Safety
/// As for [`portable::zip`], with runs of 8.
#[target_feature(enable = "avx2")]
pub unsafe fn zip(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
    combine: impl Fn(u64, u64) -> u64,
) {
    // SAFETY: the caller vouches for the memory.
    unsafe { portable::zip::<8>(out, [a, b], len, combine) }
}

#[target_feature(enable = "avx2,popcnt")]
pub fn count_ones(a: &[u64]) -> u64 {
    portable::count_ones(a)
}

// Without ADX, the compiler's own `mulx` code is as good as any.
instantiate!(Portable, #[target_feature(enable = "bmi2")]);
