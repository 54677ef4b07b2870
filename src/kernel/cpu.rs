//! Which kernels this processor runs, decided once.

use core::ffi::CStr;

use crate::host::Setting;

/// Each path has all the instructions of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub enum Path {
    Portable = 1,
    /// AVX2, FMA and BMI2, as on Haswell.
    Avx2,
    Avx2Adx,
    /// AVX-512 F, BW, DQ, VL, IFMA and VBMI.
    Avx512,
}

impl Path {
    pub fn name(self) -> &'static CStr {
        match self {
            Self::Portable => c"portable",
            Self::Avx2 | Self::Avx2Adx => c"avx2",
            Self::Avx512 => c"avx512",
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
pub fn reaches(least: Path) -> bool {
    // Bochs, which runs the AVX-512 tests where the processor cannot, gets `adox` wrong.
    CHOSEN.get() >= least as u64 && !(cfg!(under_bochs) && least == Path::Avx2Adx)
}

/// The first choice stands, because cached tables are in the chosen path's format.
#[cold]
fn choose() -> Path {
    CHOSEN.set_once(best().min(cap()) as u64);
    path()
}

fn cap() -> Path {
    // SAFETY: `getenv` gives NULL or a C string, which is read at once.
    let setting = unsafe {
        let value = libc::getenv(c"APNUM_CPU".as_ptr());
        (!value.is_null()).then(|| CStr::from_ptr(value))
    };
    let named = |path: &Path| Some(path.name()) == setting;
    [Path::Portable, Path::Avx2Adx].into_iter().find(named).unwrap_or(Path::Avx512)
}

#[cfg(target_arch = "x86_64")]
fn best() -> Path {
    macro_rules! has {
        ($($feature:tt),+) => { $(std::is_x86_feature_detected!($feature))&&+ };
    }
    if !has!("avx2", "fma", "bmi2", "popcnt") {
        Path::Portable
    } else if !has!("adx") {
        Path::Avx2
    } else if !has!("avx512f", "avx512bw", "avx512dq", "avx512vl", "avx512ifma", "avx512vbmi") {
        Path::Avx2Adx
    } else {
        Path::Avx512
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn best() -> Path {
    Path::Portable
}
