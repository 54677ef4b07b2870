//! Hints for inner loops. They change no result.

/// Marks the branch that calls it as rare, or as one that must not slow the others.
#[cold]
#[inline]
pub fn rarely() {}

/// Marks the loop that calls it as one of few turns, which unrolling would slow down.
#[inline]
pub fn few_turns() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
}
