//! Holding off the host's signal handlers, which may jump out of a call.

use core::ffi::c_int;
use core::mem::zeroed;
use core::ptr::{null, null_mut};

/// Those with which programs end a calculation.
const INTERRUPTIONS: [c_int; 9] = {
    use libc::*;
    [SIGHUP, SIGINT, SIGQUIT, SIGALRM, SIGTERM, SIGUSR1, SIGUSR2, SIGVTALRM, SIGPROF]
};

/// While it lasts, those of them that have a handler wait. The others still end the process at once.
pub struct HeldSignals(libc::sigset_t);

impl HeldSignals {
    pub fn new() -> Self {
        // SAFETY: all are plain structs, which the calls fill in before they are read.
        unsafe {
            let (mut earlier, mut action) = (zeroed(), zeroed::<libc::sigaction>());
            libc::pthread_sigmask(libc::SIG_BLOCK, null(), &mut earlier);
            let mut held = earlier;
            for signal in INTERRUPTIONS {
                if libc::sigismember(&earlier, signal) == 0
                    && libc::sigaction(signal, null(), &mut action) == 0
                    && action.sa_sigaction != libc::SIG_DFL
                {
                    libc::sigaddset(&mut held, signal);
                }
            }
            libc::pthread_sigmask(libc::SIG_SETMASK, &held, null_mut());
            Self(earlier)
        }
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        // SAFETY: the mask came from the same function.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, null_mut()) };
    }
}
