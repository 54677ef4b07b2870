//! Unix, through pthreads.

mod bell;
mod cpus;
mod loader;
mod pages;
#[cfg(target_os = "linux")]
mod quota;
mod signals;
mod thread;
mod uncancellable;

use core::ffi::{CStr, c_void};

pub use bell::Bell;
pub use cpus::processors;
pub use loader::stay_loaded;
pub use pages::{map, unmap};
pub use signals::HeldSignals;
pub use thread::{Thread, prepare_threads};
pub use uncancellable::Uncancellable;

use super::{KEY_BITS, Routine};

/// The number of a pthread key.
#[derive(Clone, Copy)]
pub struct Key(pub u32);

impl Key {
    /// A thread that ends with a value other than NULL passes it to `R`.
    pub fn new<R: Routine>() -> Option<Self> {
        unsafe extern "C" fn destroy<R: Routine>(value: *mut c_void) {
            // SAFETY: whoever set the value vouched for it.
            unsafe { R::run(value) }
        }
        Self::with_destructor(Some(destroy::<R>))
    }

    /// No code runs when a thread ends.
    pub fn plain() -> Option<Self> {
        Self::with_destructor(None)
    }

    fn with_destructor(destroy: Option<unsafe extern "C" fn(*mut c_void)>) -> Option<Self> {
        let mut key = 0;
        // SAFETY: the call writes one key.
        let is_made = unsafe { libc::pthread_key_create(&mut key, destroy) } == 0;
        (is_made && key >> KEY_BITS == 0).then_some(Self(key as _))
    }

    #[inline]
    pub fn get(self) -> *mut c_void {
        // SAFETY: even a deleted key is only an index, which gives NULL.
        unsafe { libc::pthread_getspecific(self.0 as _) }
    }

    /// Tells whether it worked. The first write on a thread may need memory.
    ///
    /// # Safety
    /// `value` is NULL, or what the key's routine expects.
    pub unsafe fn set(self, value: *mut c_void) -> bool {
        // SAFETY: the caller vouches for the value.
        unsafe { libc::pthread_setspecific(self.0 as _, value) == 0 }
    }

    /// # Safety
    /// The key was never set, and is not used again.
    pub unsafe fn delete(self) {
        // SAFETY: the key exists.
        unsafe { libc::pthread_key_delete(self.0 as _) };
    }
}

pub fn thread_id() -> usize {
    // SAFETY: it has no preconditions.
    unsafe { libc::pthread_self() as usize }
}

pub fn process_id() -> u32 {
    std::process::id()
}

/// `finish` runs when the program ends.
pub fn at_exit(finish: extern "C" fn()) -> bool {
    // SAFETY: `finish` is a safe function.
    unsafe { libc::atexit(finish) == 0 }
}

/// `mend` runs in each child of `fork`, while that has only one thread.
pub fn at_fork(mend: extern "C" fn()) -> bool {
    // SAFETY: `mend` is a safe function.
    unsafe { libc::pthread_atfork(None, None, Some(mend)) == 0 }
}

pub fn variable_is(name: &CStr, value: &CStr) -> bool {
    // SAFETY: `getenv` gives NULL or a C string, which is read at once.
    unsafe {
        let found = libc::getenv(name.as_ptr());
        !found.is_null() && CStr::from_ptr(found) == value
    }
}
