//! Keeps whatever holds this code loaded: the shared library, or a plug-in with the static one in it.
//!
//! Threads run our key destructors when they end, at a time that no unloading can wait for, and the
//! caches would leak.

use super::system;

/// Runs as the module is loaded. Later, the loader's lock might be held by a thread that waits for us.
#[used]
#[cfg_attr(windows, unsafe(link_section = ".CRT$XCU"))]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(all(unix, not(target_vendor = "apple")), unsafe(link_section = ".init_array"))]
static ON_LOAD: extern "C" fn() = system::stay_loaded;

/// Called by code that needs this, so that a linker takes it from an archive too.
pub fn require() {
    core::hint::black_box(&ON_LOAD);
}
