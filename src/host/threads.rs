//! Helper threads that live for one call.
//!
//! A lasting pool would hang in a child after `fork`, and `std::thread` aborts when memory is
//! short, so these are plain pthreads. They make no system call that an ordinary thread would not,
//! so a sandbox that allows threads allows these.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::panic::AssertUnwindSafe;
use core::ptr::null_mut;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicI64, AtomicU32, AtomicUsize};
use std::panic::{catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

use super::cpus;
use super::fork::InChild;
use super::progress::{self, Share};
use super::uncancellable::Uncancellable;
use crate::error::Result;

const STACK_BYTES: usize = 1 << 20;
const PATIENCE: Duration = Duration::from_micros(300);

static ALLOWED: AtomicU32 = AtomicU32::new(1);
/// Helpers at work in the whole process, less the threads that are waiting for one.
static BUSY: AtomicI64 = AtomicI64::new(0);

static FORGET_HELPERS: InChild = InChild::new({
    extern "C" fn forget() {
        BUSY.store(0, Relaxed);
    }
    forget
});
/// glibc takes a thread's copy of the process's thread-local data out of its stack.
static THREAD_LOCAL_BYTES: AtomicUsize = AtomicUsize::new(usize::MAX);

/// Allows `count` threads for one operation. With 0, that is one for each core that the process may
/// use, within its container's CPU quota.
pub fn set_count(count: u32) {
    let count = if count == 0 { cpus::usable() } else { count };
    if count > 1 {
        FORGET_HELPERS.register();
        // Asking takes a lock of the loader's, which a child of `fork` may find held for ever.
        if THREAD_LOCAL_BYTES.load(Relaxed) == usize::MAX {
            THREAD_LOCAL_BYTES.store(thread_local_bytes(), Relaxed);
        }
    }
    ALLOWED.store(count, Release);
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
    let _guard = Uncancellable::new();
    let (watch, finished) = (Share::of_current_call(), AtomicBool::new(false));
    let mut task = Task { work: there, outcome: Ok(()), watch, finished: &finished };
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
        let mut work = || catch_unwind(AssertUnwindSafe(&mut *task.work));
        task.outcome = match task.watch {
            // SAFETY: this thread is joined before the call returns.
            Some(watch) => unsafe { watch.adopt(work) },
            None => work(),
        };
        task.finished.store(true, Relaxed);
        BUSY.fetch_sub(1, Relaxed);
        null_mut()
    }

    let stack_bytes = STACK_BYTES + THREAD_LOCAL_BYTES.load(Relaxed).next_multiple_of(64 << 10);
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
        libc::pthread_sigmask(libc::SIG_SETMASK, all_signals.as_ptr(), old_signals.as_mut_ptr());
        let status =
            libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), run, task.cast());
        libc::pthread_sigmask(libc::SIG_SETMASK, old_signals.as_ptr(), null_mut());
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
        (status == 0).then(|| thread.assume_init())
    }
}
