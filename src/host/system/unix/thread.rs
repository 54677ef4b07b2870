//! Helper threads. They make no system call that an ordinary thread would not, so a sandbox that
//! allows threads allows these.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::ptr::null_mut;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::Routine;

/// glibc takes a thread's copy of the process's thread-local data out of its stack.
static THREAD_LOCAL_BYTES: AtomicUsize = AtomicUsize::new(usize::MAX);

/// Must happen before any [`Thread::start`].
pub fn prepare_threads() {
    // Asking takes a lock of the loader's, which a child of `fork` may find held for ever.
    if THREAD_LOCAL_BYTES.load(Relaxed) == usize::MAX {
        THREAD_LOCAL_BYTES.store(thread_local_bytes(), Relaxed);
    }
}

/// Of all the objects loaded so far. Those that come later keep theirs elsewhere.
#[cfg(target_os = "linux")]
fn thread_local_bytes() -> usize {
    unsafe extern "C" fn add(object: *mut libc::dl_phdr_info, _: usize, sum: *mut c_void) -> i32 {
        // SAFETY: the loader describes its own headers, and `sum` is the one below.
        unsafe {
            for i in 0..(*object).dlpi_phnum.into() {
                let header = &*(*object).dlpi_phdr.add(i);
                if header.p_type == libc::PT_TLS {
                    // The stack's size and its top are rounded to the alignment too.
                    *sum.cast::<usize>() += (header.p_memsz + 4 * header.p_align) as usize;
                }
            }
        }
        0
    }
    let mut sum = 0usize;
    // SAFETY: `add` only reads what it is given, and adds to `sum`.
    unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut sum).cast()) };
    sum
}

#[cfg(not(target_os = "linux"))]
fn thread_local_bytes() -> usize {
    0
}

pub struct Thread(libc::pthread_t);

impl Thread {
    /// # Safety
    /// `argument` is what `R` expects, and stays so until the thread is joined.
    pub unsafe fn start<R: Routine>(argument: *mut c_void, stack_bytes: usize) -> Option<Self> {
        extern "C" fn run<R: Routine>(argument: *mut c_void) -> *mut c_void {
            // SAFETY: the caller of `start` vouched for it.
            unsafe { R::run(argument) };
            null_mut()
        }

        let stack_bytes = stack_bytes + THREAD_LOCAL_BYTES.load(Relaxed).next_multiple_of(64 << 10);
        let mut attributes = MaybeUninit::uninit();
        let mut thread = MaybeUninit::uninit();
        let (mut all_signals, mut old_signals) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        // SAFETY: each object is initialised by the first call that receives it.
        unsafe {
            if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
                return None;
            }
            libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), stack_bytes);
            // The helper inherits a full mask, so the host's signal handlers never run on it.
            libc::sigfillset(all_signals.as_mut_ptr());
            libc::pthread_sigmask(
                libc::SIG_SETMASK,
                all_signals.as_ptr(),
                old_signals.as_mut_ptr(),
            );
            let status =
                libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), run::<R>, argument);
            libc::pthread_sigmask(libc::SIG_SETMASK, old_signals.as_ptr(), null_mut());
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
            (status == 0).then(|| Self(thread.assume_init()))
        }
    }

    pub fn join(self) {
        // SAFETY: the thread is joinable, and is joined once.
        unsafe { libc::pthread_join(self.0, null_mut()) };
    }
}
