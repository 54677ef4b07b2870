//! The rounding mode for the kernels that find exact integers with doubles.

use core::arch::asm;

/// Runs `work` with rounding to nearest and no traps, whatever the host has chosen.
#[inline(always)]
pub fn with_default_rounding<T>(work: impl FnOnce() -> T) -> T {
    /// The compiler moves arithmetic freely past a change of mode, but not out of a call.
    #[inline(never)]
    fn call<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    let host = Control::current();
    let _restore = host.is_unusual().then(|| {
        host.made_usual().apply();
        Restore(host)
    });
    // An opaque call is ordered with the `asm!` on either side, even if `work` is pure.
    core::hint::black_box(call as fn(_) -> T)(work)
}

/// Gives the host its mode back, also after a panic.
struct Restore(Control);

impl Drop for Restore {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.apply();
    }
}

/// A value of the control register that was read from it, or differs from one only in the modes.
#[derive(Clone, Copy, PartialEq)]
struct Control(u32);

impl Control {
    #[inline(always)]
    fn is_unusual(self) -> bool {
        self != self.made_usual()
    }
}

#[cfg(target_arch = "x86_64")]
impl Control {
    #[inline(always)]
    fn current() -> Self {
        let mut bits = 0;
        // SAFETY: it stores the register into `bits`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut bits, options(nostack, preserves_flags)) };
        Self(bits)
    }

    #[inline(always)]
    fn made_usual(self) -> Self {
        const FLAGS: u32 = 0x3f;
        const NO_TRAPS: u32 = 0x1f80;
        Self(self.0 & FLAGS | NO_TRAPS)
    }

    #[inline(always)]
    fn apply(self) {
        // SAFETY: no reserved bit is set.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &self.0, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
impl Control {
    #[inline(always)]
    fn current() -> Self {
        let bits: u64;
        // SAFETY: it only reads the register, whose high half is reserved.
        unsafe { asm!("mrs {}, fpcr", out(reg) bits, options(nomem, nostack, preserves_flags)) };
        Self(bits as u32)
    }

    #[inline(always)]
    fn made_usual(self) -> Self {
        const ROUNDING_AND_TRAPS: u32 = 0xc0_9f00;
        Self(self.0 & !ROUNDING_AND_TRAPS)
    }

    #[inline(always)]
    fn apply(self) {
        // SAFETY: no reserved bit is set.
        unsafe { asm!("msr fpcr, {}", in(reg) u64::from(self.0), options(nostack)) };
    }
}

#[cfg(test)]
mod tests {
    use core::hint::black_box;

    use super::*;

    const TOWARD_ZERO: u32 = if cfg!(target_arch = "x86_64") { 0x6000 } else { 0xc0_0000 };

    #[test]
    fn the_hosts_mode_is_back_after_a_panic() {
        let _restore = Restore(Control::current());
        Control(Control::current().0 | TOWARD_ZERO).apply();
        assert_eq!(with_default_rounding(|| black_box(1.0) / black_box(10.0)), 0.1);
        assert!(std::panic::catch_unwind(|| with_default_rounding(|| panic!())).is_err());
        assert_eq!(Control::current().0 & TOWARD_ZERO, TOWARD_ZERO);
    }
}
