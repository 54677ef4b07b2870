//! Helper threads that live for one call.
//!
//! A lasting pool would hang in a child after `fork`, and `std::thread` aborts when memory is
//! short, so these are the system's own threads.

use core::ffi::c_void;
use core::panic::AssertUnwindSafe;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicI64, AtomicU32};
use std::panic::{catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

use super::fork::InChild;
use super::progress::{self, Share};
use super::system::{self, HeldSignals, Routine, Thread, Uncancellable};
use crate::error::Result;

const STACK_BYTES: usize = 1 << 20;
const PATIENCE: Duration = Duration::from_micros(300);

/// Its store releases the preparations to whichever thread then starts a helper.
static ALLOWED: AtomicU32 = AtomicU32::new(1);
/// Helpers at work in the whole process, less the threads that are waiting for one.
static BUSY: AtomicI64 = AtomicI64::new(0);
/// For libgmp, whose callers' signal handlers may jump out of a call. That would leave a helper on a dead frame.
pub static HOLDS_SIGNALS: AtomicBool = AtomicBool::new(false);

static FORGET_HELPERS: InChild = InChild::new({
    extern "C" fn forget() {
        BUSY.store(0, Relaxed);
    }
    forget
});

/// Allows `count` threads for one operation. With 0, that is one for each core that the process may
/// use, within its container's CPU quota.
pub fn set_count(count: u32) {
    let count = if count == 0 { system::processors() } else { count };
    if count > 1 {
        FORGET_HELPERS.register();
        system::prepare_threads();
    }
    ALLOWED.store(count, Release);
}

pub fn count() -> u32 {
    ALLOWED.load(Acquire)
}

/// Whether [`join`] would probably get a helper just now.
#[inline]
pub fn available() -> bool {
    BUSY.load(Relaxed) + 1 < i64::from(count())
}

/// Runs both tasks: side by side if that is `worthwhile` and a helper can be had.
#[inline]
pub fn join<A, B: Send>(
    worthwhile: bool,
    mut here: impl FnMut() -> Result<A>,
    mut there: impl FnMut() -> Result<B> + Send,
) -> Result<(A, B)> {
    if worthwhile && available() {
        let (mut first, mut second) = (None, None);
        side_by_side(&mut || first = Some(here()), &mut || second = Some(there()));
        progress::tick(0)?;
        if let Some((first, second)) = first.zip(second) {
            return Ok((first?, second?));
        }
    }
    Ok((here()?, there()?))
}

struct Task<'a> {
    work: &'a mut (dyn FnMut() + Send),
    outcome: std::thread::Result<()>,
    watch: Option<Share>,
    finished: &'a AtomicBool,
}

/// Runs both, or neither if no helper starts.
fn side_by_side(here: &mut dyn FnMut(), there: &mut (dyn FnMut() + Send)) {
    let _signals = HOLDS_SIGNALS.load(Relaxed).then(HeldSignals::new);
    let _guard = Uncancellable::new();
    let (watch, finished) = (Share::of_current_call(), AtomicBool::new(false));
    let mut task = Task { work: there, outcome: Ok(()), watch, finished: &finished };
    let claimed = BUSY.fetch_add(1, Relaxed) + 1 < i64::from(count());
    // SAFETY: `task` is left alone until `Helper` has joined the thread.
    let start = || unsafe { Thread::start::<Task>((&raw mut task).cast(), STACK_BYTES) };
    let Some(helper) = claimed.then(start).flatten() else {
        BUSY.fetch_sub(1, Relaxed);
        return;
    };
    let helper = Helper(Some(helper));
    let outcome = catch_unwind(AssertUnwindSafe(here));
    helper.wait(&finished, watch.is_some());
    if let Err(panic) = outcome.and(task.outcome) {
        resume_unwind(panic);
    }
}

/// A thread that is joined on every way out, since it borrows from its starter's stack.
struct Helper(Option<Thread>);

impl Helper {
    fn wait(self, finished: &AtomicBool, is_watched: bool) {
        // While this thread waits, the helper may use its place for a helper of its own.
        BUSY.fetch_sub(1, Relaxed);
        // The helper is usually about to finish, and waking from a sleep would take longer than that.
        let waiting_since = Instant::now();
        while !finished.load(Relaxed) && waiting_since.elapsed() < PATIENCE {
            core::hint::spin_loop();
        }
        // Only the caller's own thread may report, so it must keep doing that while it waits.
        while is_watched && !finished.load(Relaxed) && progress::tick(0).is_ok() {
            std::thread::sleep(PATIENCE);
        }
    }
}

impl Drop for Helper {
    fn drop(&mut self) {
        if let Some(thread) = self.0.take() {
            thread.join();
        }
        BUSY.fetch_add(1, Relaxed);
    }
}

impl Routine for Task<'_> {
    /// # Safety
    /// `task` is a `Task` that is this thread's alone, until the thread is joined.
    unsafe fn run(task: *mut c_void) {
        // SAFETY: the caller vouches for it.
        let task = unsafe { &mut *task.cast::<Task>() };
        let mut work = || catch_unwind(AssertUnwindSafe(&mut *task.work));
        task.outcome = match task.watch {
            // SAFETY: this thread is joined before the call returns.
            Some(watch) => unsafe { watch.adopt(work) },
            None => work(),
        };
        // This is only a hint. It is the join that orders the results before their use.
        task.finished.store(true, Relaxed);
        BUSY.fetch_sub(1, Relaxed);
    }
}
