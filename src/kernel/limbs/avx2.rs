//! Limb loops for x86-64 with AVX2 and BMI2.

use core::arch::asm;
use core::arch::x86_64::*;

use super::instantiate::instantiate;
use super::portable::{self, Portable};
use super::x86::{Sum, add_or_sub};

/// Limbs to a turn of a loop.
const BLOCK: usize = 8;

/// As [`add_or_sub`], for long operands. Each lane takes the carry that the one below makes by itself,
/// so no chain runs through them. At a lane that would pass a carry on, all that is left goes to the chain.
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
            // Up one lane, and the top one to the bottom. It is assembly to stay one shuffle for both its uses.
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
/// The processor has BMI2. Both are valid for `len` limbs. If they overlap, `out` starts no higher than `a`.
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

// Without ADX, assembly gains nothing over the portable rows.
instantiate!(Portable, #[target_feature(enable = "bmi2")]);
