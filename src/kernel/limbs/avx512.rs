//! Addition with AVX-512, whose mask registers turn eight carries into one scalar sum.

use core::arch::x86_64::*;

/// The lanes that receive a carry, given those that make one and those that pass one on.
///
/// Adding the two masks as integers ripples each carry through its run of passing lanes.
#[inline(always)]
pub fn ripple(makes: u8, passes: u8, carry: &mut u32) -> u32 {
    let sum = (u32::from(makes) << 1) + u32::from(passes) + *carry;
    *carry = sum >> 8;
    sum ^ u32::from(passes)
}

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[target_feature(enable = "avx512f,avx512dq,bmi2")]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let (ones, mut carry) = (_mm512_set1_epi64(-1), 0);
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
