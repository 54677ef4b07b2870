//! Helper threads that live for one call.
//!
//! A lasting pool would hang in a child after `fork`, and `std::thread` aborts when memory is
//! short, so these are plain pthreads.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::panic::AssertUnwindSafe;
use core::ptr::null_mut;
use core::sync::atomic::{AtomicBool, AtomicI64, AtomicU32, Ordering::Relaxed};
use std::panic::{catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

use super::cpus::Cpus;
use super::progress::{self, Watch};
use crate::error::Result;

const STACK_BYTES: usize = 1 << 20;
const PATIENCE: Duration = Duration::from_micros(300);

static ALLOWED: AtomicU32 = AtomicU32::new(1);
/// Helpers at work in the whole process, less the threads that are waiting for one.
static BUSY: AtomicI64 = AtomicI64::new(0);

/// Allows `count` threads for one operation, or one per core if it is 0.
pub fn set_count(count: u32) {
    ALLOWED.store(if count == 0 { Cpus::allowed().count() } else { count }, Relaxed);
}

pub fn count() -> u32 {
    ALLOWED.load(Relaxed)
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
        side_by_side(Watch::current()?, &mut || first = Some(here()), &mut || {
            second = Some(there())
        });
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
    cpus: Cpus,
    watch: Option<Watch>,
    finished: &'a AtomicBool,
}

/// Runs both, or neither if no helper starts.
fn side_by_side(watch: Option<Watch>, here: &mut dyn FnMut(), there: &mut (dyn FnMut() + Send)) {
    let finished = AtomicBool::new(false);
    let mut task =
        Task { work: there, outcome: Ok(()), cpus: Cpus::allowed(), watch, finished: &finished };
    let claimed = BUSY.fetch_add(1, Relaxed) + 1 < i64::from(count());
    // SAFETY: `task` is left alone until the join below, which no panic can skip.
    let Some(helper) = claimed.then(|| unsafe { start(&raw mut task) }).flatten() else {
        BUSY.fetch_sub(1, Relaxed);
        return;
    };
    let outcome = catch_unwind(AssertUnwindSafe(here));
    // While this thread waits, the helper may use its place for a helper of its own.
    BUSY.fetch_sub(1, Relaxed);
    // The helper is usually about to finish, and waking from a sleep would take longer than that.
    let waiting_since = Instant::now();
    while !finished.load(Relaxed) && waiting_since.elapsed() < PATIENCE {
        core::hint::spin_loop();
    }
    // Only the caller's own thread may report, so it must keep doing that while it waits.
    while watch.is_some() && !finished.load(Relaxed) && progress::tick(0).is_ok() {
        std::thread::sleep(PATIENCE);
    }
    // SAFETY: the thread is joinable, and is joined once.
    unsafe { libc::pthread_join(helper, null_mut()) };
    BUSY.fetch_add(1, Relaxed);
    if let Err(panic) = outcome.and(task.outcome) {
        resume_unwind(panic);
    }
}

/// # Safety
/// `task` belongs to the new thread until that is joined.
unsafe fn start(task: *mut Task) -> Option<libc::pthread_t> {
    extern "C" fn run(task: *mut c_void) -> *mut c_void {
        // SAFETY: `start` passes a task that is this thread's alone.
        let task = unsafe { &mut *task.cast::<Task>() };
        task.cpus.allow();
        if let Some(watch) = task.watch {
            // SAFETY: this thread is joined before the call returns.
            unsafe { watch.adopt() };
        }
        task.outcome = catch_unwind(AssertUnwindSafe(&mut *task.work));
        task.finished.store(true, Relaxed);
        BUSY.fetch_sub(1, Relaxed);
        null_mut()
    }

    let mut attributes = MaybeUninit::uninit();
    let mut thread = MaybeUninit::uninit();
    let (mut all_signals, mut old_signals) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: each object is initialised by the first call that receives it.
    unsafe {
        if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
            return None;
        }
        libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), STACK_BYTES);
        (*task).cpus.start_elsewhere(attributes.assume_init_mut());
        // The helper inherits a full mask, so the host's signal handlers never run on it.
        libc::sigfillset(all_signals.as_mut_ptr());
        libc::pthread_sigmask(libc::SIG_SETMASK, all_signals.as_ptr(), old_signals.as_mut_ptr());
        let status =
            libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), run, task.cast());
        libc::pthread_sigmask(libc::SIG_SETMASK, old_signals.as_ptr(), null_mut());
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
        (status == 0).then(|| thread.assume_init())
    }
}
