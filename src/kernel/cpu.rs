//! Which kernels this processor runs, decided once.

use core::ffi::CStr;

use crate::host::{Setting, variable_is};

/// Each path has all the instructions of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub enum Path {
    Portable = 1,
    /// AVX2, FMA, BMI1 and BMI2, as on Haswell.
    #[cfg(target_arch = "x86_64")]
    Avx2Plain,
    #[cfg(target_arch = "x86_64")]
    Avx2Adx,
    /// No new instruction, but a port that adds doubles beside those that multiply them, as on Zen and Alder Lake.
    #[cfg(target_arch = "x86_64")]
    Avx2Adders,
    /// AVX-512 F, BW, DQ, VL, IFMA and VBMI.
    #[cfg(target_arch = "x86_64")]
    Avx512,
    /// What every AArch64 system has.
    #[cfg(target_arch = "aarch64")]
    Neon,
}

impl Path {
    /// From the least to the best.
    pub const ALL: &[Self] = &[
        Self::Portable,
        #[cfg(target_arch = "x86_64")]
        Self::Avx2Plain,
        #[cfg(target_arch = "x86_64")]
        Self::Avx2Adx,
        #[cfg(target_arch = "x86_64")]
        Self::Avx2Adders,
        #[cfg(target_arch = "x86_64")]
        Self::Avx512,
        #[cfg(target_arch = "aarch64")]
        Self::Neon,
    ];

    /// What `APNUM_CPU` calls it.
    pub fn name(self) -> &'static CStr {
        match self {
            Self::Portable => c"portable",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2Plain => c"avx2-plain",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2Adx => c"avx2-adx",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2Adders => c"avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => c"avx512",
            #[cfg(target_arch = "aarch64")]
            Self::Neon => c"neon",
        }
    }

    /// What `ap_cpu_path` calls it, which is one name for all tiers of AVX2.
    pub fn family(self) -> &'static CStr {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx2Plain | Self::Avx2Adx => Self::Avx2Adders.name(),
            _ => self.name(),
        }
    }
}

/// A `Path`, or 0 before the first use.
static CHOSEN: Setting = Setting::new(0);

/// The path in use. Kernels rely on the processor having its instructions.
#[inline]
pub fn path() -> Path {
    match CHOSEN.get() as u8 {
        0 => choose(),
        // SAFETY: only `choose` writes here, and it writes a `Path`.
        chosen => unsafe { core::mem::transmute::<u8, Path>(chosen) },
    }
}

/// Whether the path is known to be `least` or better. Cheaper than [`path`], for kernels that all
/// give the same limbs: before the first choice it says no, and the portable kernel runs.
#[inline]
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub fn reaches(least: Path) -> bool {
    // Bochs, which runs the AVX-512 tests where the processor cannot, gets `adox` wrong.
    #[cfg(under_bochs)]
    if least == Path::Avx2Adx {
        return false;
    }
    CHOSEN.get() >= least as u64
}

/// The first choice stands, because cached tables are in the chosen path's format.
#[cold]
fn choose() -> Path {
    let cap = Path::ALL.iter().find(|cap| variable_is(c"APNUM_CPU", cap.name()));
    CHOSEN.set_once(cap.map_or(best(), |&cap| best().min(cap)) as u64);
    path()
}

#[cfg(target_arch = "x86_64")]
fn best() -> Path {
    macro_rules! has {
        ($($feature:tt),+) => { $(std::is_x86_feature_detected!($feature))&&+ };
    }
    if !has!("avx2", "fma", "bmi1", "bmi2", "popcnt") {
        Path::Portable
    } else if !has!("adx") {
        Path::Avx2Plain
    } else if !has!("avx512f", "avx512bw", "avx512dq", "avx512vl", "avx512ifma", "avx512vbmi") {
        // No flag shows the adders, but AMD's processors have the first of these, and Intel's later ones the second.
        if has!("sse4a") || has!("gfni") { Path::Avx2Adders } else { Path::Avx2Adx }
    } else {
        Path::Avx512
    }
}

#[cfg(target_arch = "aarch64")]
fn best() -> Path {
    Path::Neon
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
fn best() -> Path {
    Path::Portable
}

#[cfg(test)]
mod tests {
    #[test]
    #[ignore = "tests/each-path asks this of each path, and skips those that the processor lacks"]
    fn the_path_asked_for_is_in_use() {
        assert_eq!(super::path().name().to_str().unwrap(), std::env::var("APNUM_CPU").unwrap());
    }
}
