//! Limb loops that every x86-64 runs.
//!
//! A sum is one *chain* of additions, with its carry in the flag throughout: the loop counts with `lea`
//! and `dec`, which leave that flag alone. It takes blocks of 8 limbs, then 4, then up to 3 singly.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::portable;

const BLOCK: usize = 8;
/// The most limbs of the longer operand alone that a chain runs through. More are faster copied.
pub const TAIL_LIMBS: usize = 7;

/// A sum or difference, or what is left of one.
///
/// It is valid if all three pointers are for `len` limbs, and `out` is equal to an operand or disjoint from it.
#[derive(Clone, Copy)]
pub struct Sum {
    pub out: *mut u64,
    pub a: *const u64,
    pub b: *const u64,
    pub len: usize,
    /// 0 or 1.
    pub carry: u32,
}

/// `$count` limbs of the chain of `$op`, from byte `$from` on, each after `$before`.
#[rustfmt::skip]
macro_rules! steps {
    ($op:literal, $from:literal, $count:literal, $before:literal) => {
        concat!(
            ".set .Lat, ", $from, "\n.rept ", $count, "\n", $before, "\n",
            "mov rax, [{a} + .Lat]\n", $op, " rax, [{b} + .Lat]\nmov [{out} + .Lat], rax\n",
            ".set .Lat, .Lat + 8\n.endr"
        )
    };
}

/// Runs the carry chain of `$op` over a [`Sum`], goes on with `$then`, and gives the carry.
macro_rules! chain {
    ($op:literal, $sum:expr, [$($then:expr),*], $($operands:tt)*) => {{
        let Sum { out, a, b, len, carry } = $sum;
        let carry_out: u8;
        asm!(
            "neg eax", "dec {count}", "js 3f",
            "2:", steps!($op, 0, 8, ""),
            "lea {a}, [{a} + 64]", "lea {b}, [{b} + 64]", "lea {out}, [{out} + 64]", "dec {count}", "jns 2b",
            "3:", "lea {count:e}, [{rest} - 3]", "dec {count:e}", "jns 6f",
            "mov {count:e}, {rest:e}", steps!($op, 0, 3, "dec {count:e}\njs 4f"), "jmp 4f",
            "6:", steps!($op, 0, 4, ""), steps!($op, 32, 3, "dec {count:e}\njs 4f"),
            "4:", $($then,)* "5:", "setc al",
            count = inout(reg) len / BLOCK => _, rest = in(reg) len % BLOCK,
            a = inout(reg) a => _, b = inout(reg) b => _, out = inout(reg) out => _,
            $($operands)* in("eax") carry, lateout("al") carry_out, options(nostack),
        );
        carry_out & 1 != 0
    }};
}

/// # Safety
/// The sum is valid.
#[inline(always)]
pub unsafe fn add_or_sub<const SUB: bool>(sum: Sum) -> bool {
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe { if SUB { chain!("sbb", sum, [],) } else { chain!("adc", sum, [],) } }
}

/// As [`add_or_sub`], and then the carry goes through `tail` more limbs of `a`.
///
/// # Safety
/// As for [`add_or_sub`]. `out` and `a` are valid for the tail too, which is at most
/// [`TAIL_LIMBS`].
#[inline(always)]
pub unsafe fn uneven_sum<const SUB: bool>(sum: Sum, tail: usize) -> bool {
    macro_rules! with_tail {
        ($op:literal) => {
            chain!($op, sum, [
                ".set .Lat, 0", ".rept {most}", "dec {tail:e}", "js 5f",
                "mov rax, [{a} + 8 * {rest} + .Lat]", concat!($op, " rax, 0"),
                "mov [{out} + 8 * {rest} + .Lat], rax",
                ".set .Lat, .Lat + 8", ".endr"
            ], tail = inout(reg) tail => _, most = const TAIL_LIMBS,)
        };
    }
    // SAFETY: as in `add_or_sub`, with the tail.
    unsafe { if SUB { with_tail!("sbb") } else { with_tail!("adc") } }
}

/// As [`portable::funnel`], two limbs at a time.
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
