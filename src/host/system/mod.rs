//! All that differs between operating systems. Each has the names that are exported here.
//!
//! | Name | What it is |
//! |---|---|
//! | `map`, `unmap` | zeroed memory for the largest blocks, apart from the application's heap |
//! | `Key` | a pointer that each thread has for itself |
//! | `Thread`, `prepare_threads` | a helper thread, which is started without allocating |
//! | `Bell` | lets a thread sleep until another wakes it |
//! | `thread_id`, `process_id` | numbers that no other live thread or process has |
//! | `processors` | how many the process can keep busy |
//! | `HeldSignals` | a guard under which no signal handler jumps away |
//! | `Uncancellable` | a guard under which the thread is not unwound from outside |
//! | `at_exit`, `at_fork` | register a function, and tell whether that worked |
//! | `stay_loaded` | keeps the module that holds this code from being unloaded |
//! | `variable_is` | whether an environment variable has a given value |

use core::ffi::c_void;

#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(any(unix, windows)), path = "threadless.rs")]
mod native;

pub use native::{
    Bell, HeldSignals, Key, Thread, Uncancellable, at_exit, at_fork, map, prepare_threads,
    process_id, processors, stay_loaded, thread_id, unmap, variable_is,
};

/// The address of the calling thread's own data.
#[inline]
pub fn thread_pointer() -> Option<usize> {
    #[cfg(all(
        target_os = "linux",
        target_pointer_width = "64",
        any(target_arch = "x86_64", target_arch = "aarch64")
    ))]
    // SAFETY: it only reads where the system's ABI keeps that address.
    unsafe {
        let pointer;
        #[cfg(target_arch = "x86_64")]
        core::arch::asm!("mov {}, fs:0", out(reg) pointer, options(readonly, nostack, preserves_flags));
        #[cfg(target_arch = "aarch64")]
        core::arch::asm!("mrs {}, tpidr_el0", out(reg) pointer, options(nomem, nostack, preserves_flags));
        return Some(pointer);
    }
    #[allow(unreachable_code)]
    None
}

/// From this size on, a block is mapped. It is that of a huge page.
pub const SMALLEST_MAPPING: usize = 2 << 20;

/// A key's number has at most so many bits.
pub const KEY_BITS: u32 = 15;

/// What a new thread does with its argument, or an ending one with its value of a key.
pub trait Routine {
    /// # Safety
    /// `argument` is what the implementation expects.
    unsafe fn run(argument: *mut c_void);
}
