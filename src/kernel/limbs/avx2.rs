//! Limb loops for x86-64 with AVX2 and BMI2: one carry chain, kept in the flag across iterations.
//!
//! A chain runs in whole blocks, then half a block if that fits, and then down a ladder that it may
//! leave before any step. On short numbers that beats a computed jump into a block, whose target is
//! often guessed wrong. `lea` and `dec` leave the carry flag alone.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::instantiate::instantiate;
use super::portable::{self, Portable};

/// Limbs in an unrolled block.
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

/// Runs the carry chain of `$op` over a [`Sum`], goes on with `$then`, and gives the carry. It needs
/// nothing that some x86-64 lacks.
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

/// As [`add_or_sub`], for long operands. Each lane takes the carry that the one below makes by itself,
/// so no chain runs through them. At a lane that would pass a carry on, the block goes to the chain.
///
/// # Safety
/// The arguments are a valid [`Sum`].
#[target_feature(enable = "avx2")]
pub unsafe fn sum_in_vectors<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    // AVX2 compares only as signed, which with the top bits flipped is the order wanted.
    let top_bits = _mm256_set1_epi64x(i64::MIN);
    let sum = |x, y| if SUB { _mm256_sub_epi64(x, y) } else { _mm256_add_epi64(x, y) };
    let wraps =
        |old, new| if SUB { _mm256_cmpgt_epi64(new, old) } else { _mm256_cmpgt_epi64(old, new) };
    // All ones in the lowest lane, if a carry comes in.
    let mut incoming = _mm256_setzero_si256();
    let mut at = 0;
    // SAFETY: each block lies below `len`, and is read before it is written.
    unsafe {
        let vector = |at: usize, incoming: __m256i| {
            let x = _mm256_xor_si256(_mm256_loadu_si256(a.add(at).cast()), top_bits);
            let raw = sum(x, _mm256_loadu_si256(b.add(at).cast()));
            let mut outgoing = wraps(x, raw);
            // Up one lane, and the top one to the bottom. The compiler would make four steps of it.
            asm!("vpermq {0}, {0}, 0x93", inout(ymm_reg) outgoing, options(pure, nomem, nostack));
            let carries = _mm256_blend_epi32::<0b11>(outgoing, incoming);
            let result =
                if SUB { _mm256_add_epi64(raw, carries) } else { _mm256_sub_epi64(raw, carries) };
            (_mm256_xor_si256(result, top_bits), wraps(raw, result), outgoing)
        };
        while at + BLOCK <= len {
            let (low, low_passes, middle) = vector(at, incoming);
            let (high, high_passes, outgoing) = vector(at + 4, middle);
            if _mm256_movemask_epi8(_mm256_or_si256(low_passes, high_passes)) != 0 {
                break;
            }
            _mm256_storeu_si256(out.add(at).cast(), low);
            _mm256_storeu_si256(out.add(at + 4).cast(), high);
            (incoming, at) = (outgoing, at + BLOCK);
        }
        let carry = _mm256_cvtsi256_si32(incoming) as u32 & 1;
        add_or_sub::<SUB>(Sum {
            out: out.add(at),
            a: a.add(at),
            b: b.add(at),
            len: len - at,
            carry,
        })
    }
}

/// The first `$count` pairs of limbs of a product by one limb.
#[rustfmt::skip]
macro_rules! product_pairs {
    ($count:literal) => {
        concat!(
            ".set .Lat, 0\n.rept ", $count, "\n",
            "mulx {high}, {low}, [{a} + .Lat]\nadc {low}, {carry}\nmov [{out} + .Lat], {low}\n",
            "mulx {carry}, {low}, [{a} + .Lat + 8]\nadc {low}, {high}\nmov [{out} + .Lat + 8], {low}\n",
            ".set .Lat, .Lat + 16\n.endr"
        )
    };
}

/// Up to three more limbs, from byte `$from` on.
#[rustfmt::skip]
macro_rules! product_ladder {
    ($from:literal) => {
        concat!(
            ".set .Lat, ", $from, "\n.rept 3\ndec {count:e}\njs 4f\n",
            "mulx {high}, {low}, [{a} + .Lat]\nadc {low}, {carry}\nmov [{out} + .Lat], {low}\n",
            "mov {carry}, {high}\n.set .Lat, .Lat + 8\n.endr"
        )
    };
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
            "test {count}, {count}", "jz 3f",
            "2:", product_pairs!(4),
            "lea {a}, [{a} + 64]", "lea {out}, [{out} + 64]", "dec {count}", "jnz 2b",
            "3:", "lea {count:e}, [{rest} - 3]", "dec {count:e}", "jns 6f",
            "mov {count:e}, {rest:e}", product_ladder!(0), "jmp 4f",
            "6:", product_pairs!(2), product_ladder!(32),
            "4:", "adc {carry}, 0",
            a = inout(reg) a => _, out = inout(reg) out => _, in("rdx") factor,
            count = inout(reg) len / BLOCK => _, rest = in(reg) len % BLOCK,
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
