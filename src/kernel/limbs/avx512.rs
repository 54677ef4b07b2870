//! Addition with AVX-512, eight limbs at a time.

use core::arch::x86_64::*;
use core::mem::replace;

/// The lanes that receive a carry, given those that make one and those that pass one on.
///
/// Adding the two masks as integers ripples each carry through its run of passing lanes.
#[inline(always)]
pub fn ripple(makes: u8, passes: u8, carry: &mut u32) -> u32 {
    let sum = (u32::from(makes) << 1) + u32::from(passes) + *carry;
    *carry = sum >> 8;
    sum ^ u32::from(passes)
}

/// Each lane takes the carry that the one below makes by itself, so no chain runs through them. From the
/// first lane that would pass a carry on, which is rare, the carries go by [`ripple`].
///
/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[target_feature(enable = "avx512f,avx512dq,bmi2")]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let sum = |x, y| if SUB { _mm512_sub_epi64(x, y) } else { _mm512_add_epi64(x, y) };
    let passing = _mm512_set1_epi64(if SUB { 0 } else { -1 });
    let (mut made, mut at) = (_mm512_setzero_si512(), 0);
    while at + 8 <= len {
        // SAFETY: the eight limbs are below `len`, and are read before they are written.
        unsafe {
            let x = _mm512_loadu_epi64(a.add(at).cast());
            let y = _mm512_loadu_epi64(b.add(at).cast());
            let raw = sum(x, y);
            if _mm512_cmpeq_epu64_mask(raw, passing) != 0 {
                break;
            }
            // The top bits decide: a carry is the majority of `x`, `y` and `!raw`, and a borrow of `!x`, `y` and `raw`.
            let majority = match SUB {
                false => _mm512_ternarylogic_epi64::<0xd4>(x, y, raw),
                true => _mm512_ternarylogic_epi64::<0x8e>(x, y, raw),
            };
            let below = replace(&mut made, _mm512_srli_epi64::<63>(majority));
            _mm512_storeu_epi64(
                out.add(at).cast(),
                sum(raw, _mm512_alignr_epi64::<7>(made, below)),
            );
        }
        at += 8;
    }
    let carry = _mm512_test_epi64_mask(made, made) >> 7;
    // SAFETY: these are the limbs that are left.
    unsafe { with_ripples::<SUB>(out.add(at), a.add(at), b.add(at), len - at, carry.into()) }
}

/// # Safety
/// As for [`add_or_sub`].
#[inline]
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
