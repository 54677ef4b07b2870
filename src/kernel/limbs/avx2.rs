//! Limb loops for x86-64 with AVX2 and BMI2: one carry chain, kept in the flag across iterations.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::instantiate::instantiate;
use super::portable::{self, Portable};

/// Limbs in an unrolled block.
///
/// A loop starts by jumping into its first block, past the steps that it does not need. For that,
/// all steps are equally long: the registers are fixed, and each pointer is at the end of the block
/// so that every offset takes one byte.
pub const BLOCK: usize = 16;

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

/// Runs the carry chain of `$op` over `$len` limbs, leaves the pointers behind them in `rdi` and `rsi`
/// and the carry in its flag, and goes on with `$then`, which may jump to `$aside`. It needs nothing that some x86-64 lacks.
macro_rules! chain {
    ($op:literal, $out:expr, $a:expr, $b:expr, $len:expr, [$($aside:expr),*], [$($then:expr),*], $($operands:tt)*) => {
        // `lea` and `dec` leave the carry flag alone, and this `sub` clears it.
        asm!(
            "lea rsi, [rsi + 8 * rax]", "lea rdx, [rdx + 8 * rax]", "lea rdi, [rdi + 8 * rax]",
            "imul eax, eax, 12", "lea {entry}, [rip + 4f]", "sub {entry}, rax", "notrack jmp {entry}",
            $($aside,)* "2:", "lea rsi, [rsi + 128]", "lea rdx, [rdx + 128]", "lea rdi, [rdi + 128]",
            ".set .Lat, -128", ".rept 16",
            "mov rax, [rsi + .Lat]", concat!($op, " rax, [rdx + .Lat]"), "mov [rdi + .Lat], rax",
            ".set .Lat, .Lat + 8", ".endr",
            "4:", "dec {blocks}", "jns 2b", $($then,)* "6:", "setc al",
            blocks = inout(reg) $len / BLOCK => _, entry = out(reg) _,
            inout("rsi") $a => _, inout("rdx") $b => _, inout("rdi") $out => _, in("rax") $len % BLOCK,
            $($operands)* options(nostack),
        )
    };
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
    let carry: u8;
    // SAFETY: exactly `len` limbs of each are touched, each is read before it is written, and `setc`
    // gives 0 or 1.
    unsafe {
        if SUB {
            chain!("sbb", out, a, b, len, [], [], lateout("al") carry,);
        } else {
            chain!("adc", out, a, b, len, [], [], lateout("al") carry,);
        }
        flag(carry)
    }
}

/// As [`add_or_sub`], and then the carry goes through `tail` more limbs of `a`.
///
/// # Safety
/// As for [`add_or_sub`], and `out` and `a` are valid for the tail too.
#[inline(always)]
pub unsafe fn uneven_sum<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
    tail: usize,
) -> bool {
    let carry: u8;
    macro_rules! with_tail {
        ($op:literal) => {
            chain!($op, out, a, b, len, [
                "5:", "inc {blocks}", "mov rax, [rsi + 8 * {blocks}]", concat!($op, " rax, 0"),
                "mov [rdi + 8 * {blocks}], rax", "dec rcx", "jns 5b", "jmp 6f"
            ], ["dec rcx", "jns 5b"], inout("rcx") tail => _, lateout("al") carry,)
        };
    }
    // SAFETY: as in `add_or_sub`. The count of blocks ends at -1, and then serves as the index.
    unsafe {
        if SUB {
            with_tail!("sbb")
        } else {
            with_tail!("adc")
        }
        flag(carry)
    }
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
        // High halves go to `r8` and `r9` by turns, and the first step may read either.
        asm!(
            "lea rsi, [rsi + 8 * rax]", "lea rdi, [rdi + 8 * rax]", "imul eax, eax, 13",
            "lea {entry}, [rip + 4f]", "sub {entry}, rax", "notrack jmp {entry}",
            "2:", "lea rsi, [rsi + 128]", "lea rdi, [rdi + 128]",
            ".set .Lat, -128", ".rept 8",
            "mulx r9, rax, [rsi + .Lat]", "adc rax, r8", "mov [rdi + .Lat], rax",
            "mulx r8, rax, [rsi + .Lat + 8]", "adc rax, r9", "mov [rdi + .Lat + 8], rax",
            ".set .Lat, .Lat + 16", ".endr",
            "4:",  "dec {blocks}", "jns 2b", "adc r8, 0",
            inout("rsi") a => _, inout("rdi") out => _, in("rdx") factor,
            inout("r9") carry => _, inout("r8") carry, inout("rax") len % BLOCK => _,
            blocks = inout(reg) len / BLOCK => _, entry = out(reg) _, options(nostack),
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
