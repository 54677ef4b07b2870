//! What follows an error, which GMP's interface has no way to return.

use core::ptr::null_mut;
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};
use std::io::Write;

use crate::error::Error;

/// It takes an `ap_status`.
type Handler = Option<extern "C-unwind" fn(status: i32)>;

static HANDLER: AtomicPtr<()> = AtomicPtr::new(null_mut());

fn handler_at(address: *mut ()) -> Handler {
    // SAFETY: `HANDLER` holds only handlers, or NULL.
    unsafe { core::mem::transmute::<*mut (), Handler>(address) }
}

#[unsafe(no_mangle)]
extern "C" fn ap_gmp_set_error_handler(handler: Handler) -> Handler {
    handler_at(HANDLER.swap(handler.map_or(null_mut(), |handler| handler as *mut ()), Relaxed))
}

/// Tells the handler, and if that returns, ends as GMP does.
#[cold]
#[inline(never)]
pub fn fail(error: Error) -> ! {
    super::settings::require();
    if let Some(handler) = handler_at(HANDLER.load(Relaxed)) {
        handler(error as i32);
    }
    #[cfg(any(unix, windows))]
    if matches!(error, Error::DivisionByZero | Error::Domain) {
        // SAFETY: it takes any signal.
        unsafe { libc::raise(libc::SIGFPE) };
    }
    let _ = writeln!(std::io::stderr(), "apnum: {error}");
    std::process::abort()
}
