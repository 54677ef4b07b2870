//! How many processors the process can keep busy.

/// Those that the calling thread may run on, or as many as its container's quota pays for.
pub fn processors() -> u32 {
    // SAFETY: `sysconf` only reads a setting.
    let online = || unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.max(1) as u32;
    // Both may read files.
    let _guard = super::Uncancellable::new();
    in_affinity_mask().unwrap_or_else(online).min(quota().unwrap_or(u32::MAX))
}

#[cfg(target_os = "linux")]
use super::quota::processors as quota;

#[cfg(not(target_os = "linux"))]
fn quota() -> Option<u32> {
    None
}

#[cfg(target_os = "linux")]
fn in_affinity_mask() -> Option<u32> {
    // SAFETY: all zeros is an empty set, and the call is told its size.
    unsafe {
        let mut set: libc::cpu_set_t = core::mem::zeroed();
        (libc::sched_getaffinity(0, size_of_val(&set), &mut set) == 0)
            .then(|| libc::CPU_COUNT(&set) as u32)
    }
}

#[cfg(not(target_os = "linux"))]
fn in_affinity_mask() -> Option<u32> {
    None
}
