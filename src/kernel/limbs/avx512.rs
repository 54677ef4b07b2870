//! Addition with AVX-512, eight limbs at a time.

use core::arch::asm;
use core::arch::x86_64::*;

use super::avx2;
use super::x86::{self, Sum};

/// The lanes that receive a carry, given those that make one and those that pass one on.
///
/// Adding the two masks as integers ripples each carry through its run of passing lanes.
#[inline(always)]
pub fn ripple(makes: u8, passes: u8, carry: &mut u32) -> u32 {
    let sum = (u32::from(makes) << 1) + u32::from(passes) + *carry;
    *carry = sum >> 8;
    sum ^ u32::from(passes)
}

/// Does whole vectors of a sum that has no carry yet, and returns what is left of it.
///
/// Each lane takes the carry that the one below makes by itself, so no chain runs through them. It stops at
/// a vector with a lane that would pass a carry on, which is rare.
///
/// It uses only the registers from `zmm16` up, which SSE cannot reach, so no `vzeroupper` need follow.
///
/// # Safety
/// The processor has AVX-512 F and DQ, and the sum is valid and has eight limbs or more.
#[inline(always)]
pub unsafe fn whole_vectors<const SUB: bool>(mut sum: Sum) -> Sum {
    macro_rules! run {
        ($op:literal, $passing:literal, $majority:literal) => {
            asm!(
                "vpxorq xmm16, xmm16, xmm16", concat!("vpternlogq zmm17, zmm16, zmm16, ", $passing),
                "2:", "vmovdqu64 zmm18, [{a}]", "vmovdqu64 zmm19, [{b}]", concat!($op, " zmm20, zmm18, zmm19"),
                "vpcmpeqq k1, zmm20, zmm17", "kortestb k1, k1", "jnz 3f",
                concat!("vpternlogq zmm18, zmm19, zmm20, ", $majority), "vmovdqa64 zmm19, zmm16",
                "vpsrlq zmm16, zmm18, 63", "valignq zmm19, zmm16, zmm19, 7",
                concat!($op, " zmm20, zmm20, zmm19"), "vmovdqu64 [{out}], zmm20",
                "add {a}, 64", "add {b}, 64", "add {out}, 64", "sub {len}, 8", "cmp {len}, 8", "jae 2b",
                "3:", "valignq zmm16, zmm16, zmm16, 7", "vmovd {carry:e}, xmm16",
                a = inout(reg) sum.a, b = inout(reg) sum.b, out = inout(reg) sum.out, len = inout(reg) sum.len,
                carry = out(reg) sum.carry, out("zmm16") _, out("zmm17") _, out("zmm18") _, out("zmm19") _,
                out("zmm20") _, out("k1") _, options(nostack),
            )
        };
    }
    // SAFETY: each vector lies within the sum, and is read before it is written.
    unsafe {
        // The top bits decide: a carry is the majority of `a`, `b` and `!raw`, and a borrow of `!a`, `b` and `raw`.
        if SUB { run!("vpsubq", 0, 0x8e) } else { run!("vpaddq", 0xff, 0xd4) }
    }
    sum
}

/// Returns the carry or borrow.
///
/// # Safety
/// As for [`whole_vectors`], and the processor has BMI2.
#[inline(always)]
pub unsafe fn add_or_sub<const SUB: bool>(sum: Sum) -> bool {
    // SAFETY: the caller vouches for both, and what is left of a valid sum is valid.
    unsafe {
        match whole_vectors::<SUB>(sum) {
            rest if rest.len < 8 => x86::add_or_sub::<SUB>(rest),
            Sum { out, a, b, len, carry } => with_ripples::<SUB>(out, a, b, len, carry),
        }
    }
}

/// The carries go by [`ripple`], so runs of lanes that pass them on cost nothing more.
///
/// # Safety
/// The arguments are a valid [`Sum`].
#[target_feature(enable = "avx512f,avx512dq,bmi2")]
unsafe fn with_ripples<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
    mut carry: u32,
) -> bool {
    let ones = _mm512_set1_epi64(-1);
    let mut step = |i: usize, lanes: u8| {
        // SAFETY: `lanes` selects only limbs below `len`, which are read before they are written.
        unsafe {
            let x = _mm512_maskz_loadu_epi64(lanes, a.add(i).cast());
            let y = _mm512_maskz_loadu_epi64(lanes, b.add(i).cast());
            let (result, carried) = if SUB {
                let raw = _mm512_sub_epi64(x, y);
                let carried = ripple(
                    _mm512_cmplt_epu64_mask(x, y),
                    _mm512_cmpeq_epu64_mask(x, y),
                    &mut carry,
                );
                (_mm512_mask_add_epi64(raw, carried as u8, raw, ones), carried)
            } else {
                let raw = _mm512_add_epi64(x, y);
                let carried = ripple(
                    _mm512_cmplt_epu64_mask(raw, y),
                    _mm512_cmpeq_epu64_mask(raw, ones),
                    &mut carry,
                );
                (_mm512_mask_sub_epi64(raw, carried as u8, raw, ones), carried)
            };
            _mm512_mask_storeu_epi64(out.add(i).cast(), lanes, result);
            carried
        }
    };
    let rest = len % 8;
    for vector in 0..len / 8 {
        step(8 * vector, u8::MAX);
    }
    // The carry out is the one that the first unused lane receives.
    step(len - rest, (1 << rest) - 1) >> rest & 1 != 0
}

/// `out = a·factor`. Returns the limb above.
///
/// Each lane adds the high limb of the product below to its own low one. That seldom overflows, as the factor is
/// short. Where one would, all that is left goes to the carry chain.
///
/// # Safety
/// The processor has the instructions, and the factor is below 2^52. Both are valid for `len` limbs. If they
/// overlap, `out` starts no higher than `a`.
#[target_feature(enable = "avx512f,avx512dq,avx512ifma")]
pub unsafe fn mul_short_limb(out: *mut u64, a: *const u64, len: usize, factor: u64) -> u64 {
    let factors = _mm512_set1_epi64(factor as i64);
    let (mut done, mut below) = (0, _mm512_setzero_si512());
    while done + 8 <= len {
        // SAFETY: the vector lies below `len`.
        let x = unsafe { _mm512_loadu_si512(a.add(done).cast()) };
        let from_bit_52 = _mm512_madd52hi_epu64(
            _mm512_mullo_epi64(_mm512_srli_epi64::<52>(x), factors),
            x,
            factors,
        );
        let (low, high) = (_mm512_mullo_epi64(x, factors), _mm512_srli_epi64::<12>(from_bit_52));
        let sum = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, below));
        if _mm512_cmplt_epu64_mask(sum, low) != 0 {
            break;
        }
        // SAFETY: likewise, and what it overwrites has been read.
        unsafe { _mm512_storeu_si512(out.add(done).cast(), sum) };
        (done, below) = (done + 8, high);
    }
    let carry = _mm_cvtsi128_si64(_mm512_castsi512_si128(_mm512_alignr_epi64::<7>(below, below)));
    // SAFETY: this is what is left of both.
    unsafe { avx2::mul_limb(out.add(done), a.add(done), len - done, factor, carry as u64) }
}
