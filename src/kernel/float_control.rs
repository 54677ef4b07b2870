//! The rounding mode for the kernels that find exact integers with doubles.

use core::arch::asm;

/// Runs `work` with rounding to nearest and no traps, whatever the host has chosen.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub fn with_default_rounding<T>(work: impl FnOnce() -> T) -> T {
    const DEFAULT: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;
    let mut host = 0u32;
    // SAFETY: stores the control register into `host`.
    unsafe { asm!("stmxcsr [{}]", in(reg) &mut host, options(nostack, preserves_flags)) };
    // SAFETY: both values are valid settings. `work` is a call that is not inlined, so none of
    // its arithmetic moves across the change.
    let set = |control: &u32| unsafe { asm!("ldmxcsr [{}]", in(reg) control, options(nostack)) };
    let differs = host & !FLAGS != DEFAULT;
    if differs {
        set(&DEFAULT);
    }
    let result = work();
    if differs {
        set(&host);
    }
    result
}

/// Runs `work` with rounding to nearest and no traps, whatever the host has chosen.
#[cfg(target_arch = "aarch64")]
#[inline(always)]
pub fn with_default_rounding<T>(work: impl FnOnce() -> T) -> T {
    const ROUNDING_AND_TRAPS: u64 = 0xc0_9f00;
    let host: u64;
    // SAFETY: it only reads the control register.
    unsafe { asm!("mrs {}, fpcr", out(reg) host, options(nomem, nostack, preserves_flags)) };
    // SAFETY: both values are valid settings. `work` is a call that is not inlined, so none of
    // its arithmetic moves across the change.
    let set = |control: u64| unsafe { asm!("msr fpcr, {}", in(reg) control, options(nostack)) };
    let differs = host & ROUNDING_AND_TRAPS != 0;
    if differs {
        set(host & !ROUNDING_AND_TRAPS);
    }
    let result = work();
    if differs {
        set(host);
    }
    result
}
