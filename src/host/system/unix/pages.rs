//! The largest blocks, each a mapping of its own.
//!
//! Without huge pages, faults and TLB misses take a third of a large product's time. Asking for
//! them marks a range for as long as it is mapped, so it must not be part of the application's heap.

use core::ptr::{NonNull, null_mut};

use crate::host::system::SMALLEST_MAPPING as HUGE_PAGE;

/// A multiple of every system's ordinary page.
const GRAIN: usize = 64 << 10;

/// `size` zeros, which start at a huge page.
pub fn map(size: usize) -> Option<NonNull<u8>> {
    let size = size.next_multiple_of(GRAIN);
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: only the fresh mapping is trimmed and advised, and the advice changes no contents.
    unsafe {
        let padded = libc::mmap(null_mut(), size + HUGE_PAGE, access, kind, -1, 0);
        if padded == libc::MAP_FAILED {
            return None;
        }
        let lead = padded.addr().wrapping_neg() % HUGE_PAGE;
        let start = padded.byte_add(lead);
        if lead > 0 {
            libc::munmap(padded, lead);
        }
        libc::munmap(start.byte_add(size), HUGE_PAGE - lead);
        #[cfg(target_os = "linux")]
        libc::madvise(start, size, libc::MADV_HUGEPAGE);
        NonNull::new(start.cast())
    }
}

/// # Safety
/// `start` came from [`map`] with this `size`, and is not used again.
pub unsafe fn unmap(start: NonNull<u8>, size: usize) {
    // SAFETY: this is the range that `map` kept.
    unsafe { libc::munmap(start.as_ptr().cast(), size.next_multiple_of(GRAIN)) };
}
