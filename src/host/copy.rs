//! Copies that avoid a slow case of the C library.
//!
//! From a few kilobytes on, glibc copies with `rep movsb`. On Zen 3 that is some twenty times slower if the
//! destination lies 8 to 24 bytes further into its page than the source. Shorter pieces keep glibc to vector moves.

const PIECE_BYTES: usize = 2048;
/// Beyond the second-level cache there is no such slow case, and one call is up to a quarter faster than pieces.
const MOST_PIECED_BYTES: usize = 1 << 20;

/// As [`core::ptr::copy`], to `out`.
///
/// # Safety
/// Both are valid for `len` elements. They may overlap.
#[inline(always)]
pub unsafe fn copy<T>(out: *mut T, source: *const T, len: usize) {
    // SAFETY: the caller vouches for the memory.
    unsafe {
        if len <= PIECE_BYTES / size_of::<T>() {
            out.copy_from(source, len);
        } else {
            in_pieces(out.cast(), source.cast(), len * size_of::<T>());
        }
    }
}

/// # Safety
/// As for [`copy`].
#[inline(never)]
unsafe fn in_pieces(out: *mut u8, source: *const u8, len: usize) {
    // SAFETY: the piece lies below `len`.
    let piece =
        |at: usize| unsafe { out.add(at).copy_from(source.add(at), PIECE_BYTES.min(len - at)) };
    let starts = (0..len).step_by(PIECE_BYTES);
    match out.addr().wrapping_sub(source.addr()) {
        0 => {}
        // SAFETY: the caller vouches for the memory.
        _ if len > MOST_PIECED_BYTES => unsafe { out.copy_from(source, len) },
        // Going upward would overwrite pieces that are still to be read.
        ahead if ahead < len => starts.rev().for_each(piece),
        _ => starts.for_each(piece),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overlapping_copies_agree_with_the_standard_one() {
        let original: Vec<u64> = (0..134_000).collect();
        for len in [0, 1, 255, 256, 257, 512, 513, 1000, 1 << 17, (1 << 17) + 1] {
            for to in [0, 743, 744, 745, 997, 999, 1000, 1001, 1003, 1255, 1256, 1257, 1999, 2000] {
                let (mut expected, mut found) = (original.clone(), original.clone());
                expected.copy_within(1000..1000 + len, to);
                let start = found.as_mut_ptr();
                // SAFETY: both ranges lie within the vector.
                unsafe { copy(start.add(to), start.add(1000), len) };
                assert!(found == expected, "{len} limbs to {to}");
            }
        }
    }
}
