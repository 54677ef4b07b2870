//! Reporting on long calls, and cancelling them.
//!
//! Long algorithms call [`tick`] between steps, and pass its error up as they do a failed
//! allocation. A call is *watched* from its first tick on, so short calls never come here.
//!
//! Per-thread values are pthread keys, because the first use of a `thread_local!` can abort.

use core::cell::Cell;
use core::ffi::c_void;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use core::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::time::{Duration, Instant};

use super::heap;
use crate::error::{Error, Result};

const INTERVAL: Duration = Duration::from_millis(30);

/// Takes the fraction done, and returns other than 0 to cancel.
pub type Report = unsafe extern "C" fn(fraction: f64, user: *mut c_void) -> i32;

#[derive(Clone, Copy)]
enum Slot {
    Report,
    User,
    Call,
}

/// The three keys, 20 bits each, under a set bit; 0 until some thread has set a callback.
static KEYS: AtomicU64 = AtomicU64::new(0);
/// Calls being watched in the whole process.
static WATCHED: AtomicUsize = AtomicUsize::new(0);

impl Slot {
    fn key(self) -> libc::pthread_key_t {
        (KEYS.load(Acquire) >> (20 * self as u32) & 0xf_ffff) as _
    }

    /// The keys must exist.
    fn get(self) -> *mut c_void {
        // SAFETY: keys are never deleted once they are published.
        unsafe { libc::pthread_getspecific(self.key()) }
    }

    /// Can fail only the first time on each thread.
    fn set(self, value: *mut c_void) -> Result {
        // SAFETY: keys are never deleted once they are published.
        if unsafe { libc::pthread_setspecific(self.key(), value) } == 0 {
            Ok(())
        } else {
            Err(Error::OutOfMemory)
        }
    }
}

fn create_keys() -> Result {
    let mut keys = [0; 3];
    // SAFETY: each call writes one key.
    let made = keys
        .iter_mut()
        .map(|key| unsafe { libc::pthread_key_create(key, None) })
        .take_while(|&status| status == 0)
        .count();
    let packed = keys.iter().rfold(1, |packed, &key| packed << 20 | key as u64);
    if made < keys.len() || KEYS.compare_exchange(0, packed, AcqRel, Acquire).is_err() {
        for &key in &keys[..made] {
            // SAFETY: the key was never published.
            unsafe { libc::pthread_key_delete(key) };
        }
    }
    if is_in_use() { Ok(()) } else { Err(Error::OutOfMemory) }
}

#[inline(always)]
fn is_in_use() -> bool {
    KEYS.load(Relaxed) != 0
}

/// Sets or removes the calling thread's callback.
///
/// # Safety
/// `report` may be called with `user` on this thread until it is replaced, and does not unwind.
pub unsafe fn set_callback(report: Option<Report>, user: *mut c_void) -> Result {
    match report {
        None if !is_in_use() => return Ok(()),
        Some(_) if !is_in_use() => create_keys()?,
        _ => {}
    }
    // Once each slot has been written, no later write can fail halfway.
    for slot in [Slot::Report, Slot::User, Slot::Call] {
        let value = slot.get();
        slot.set(NonNull::dangling().as_ptr()).and_then(|()| slot.set(value))?;
    }
    Slot::User
        .set(user)
        .and(Slot::Report.set(report.map_or(null_mut(), |report| report as *mut c_void)))
}

/// Runs `work`, during which long operations on this thread call `report` some thirty times a
/// second. If it returns false, the operation fails with [`Error::Cancelled`].
///
/// `report` gets an estimate of the fraction done, which never falls. It must not panic.
pub fn with_progress<R: FnMut(f64) -> bool, T>(
    mut report: R,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    unsafe extern "C" fn forward<R: FnMut(f64) -> bool>(fraction: f64, report: *mut c_void) -> i32 {
        // SAFETY: this is `report` below, and reports do not nest.
        (!unsafe { (*report.cast::<R>())(fraction) }).into()
    }
    struct Restore([*mut c_void; 2]);
    impl Drop for Restore {
        fn drop(&mut self) {
            finish();
            let _ = (Slot::Report.set(self.0[0]), Slot::User.set(self.0[1]));
        }
    }
    let earlier =
        if is_in_use() { [Slot::Report.get(), Slot::User.get()] } else { [null_mut(); 2] };
    // SAFETY: `Restore` removes the callback before `report` goes away.
    unsafe { set_callback(Some(forward::<R>), (&raw mut report).cast()) }?;
    let _restore = Restore(earlier);
    work()
}

/// A watched call. Helper threads touch only its atomic fields and `owner`.
struct Call {
    owner: libc::pthread_t,
    /// Work since the estimate was last replaced.
    done: AtomicU64,
    cancelled: AtomicBool,
    expected: Cell<f64>,
    /// The fraction at which the estimate was last replaced.
    base: Cell<f64>,
    fraction: Cell<f64>,
    reported_at: Cell<Instant>,
    /// While set, calls that the callback makes are not watched.
    reporting: Cell<bool>,
}

impl Call {
    /// The call that this thread is working on, which starts if it has a callback.
    fn current<'a>() -> Result<Option<&'a Self>> {
        if Slot::Call.get().is_null() && !Slot::Report.get().is_null() {
            let call = heap::place(Self {
                // SAFETY: it has no preconditions.
                owner: unsafe { libc::pthread_self() },
                done: AtomicU64::new(0),
                cancelled: AtomicBool::new(false),
                expected: Cell::new(1.0),
                base: Cell::new(0.0),
                fraction: Cell::new(0.0),
                reported_at: Cell::new(Instant::now()),
                reporting: Cell::new(false),
            })?;
            WATCHED.fetch_add(1, Relaxed);
            Slot::Call.set(call.as_ptr().cast())?;
        }
        // SAFETY: the owner frees the call only after its helpers have ended, and the borrow ends
        // before `finish` can run.
        let call = unsafe { Slot::Call.get().cast::<Self>().as_ref() };
        Ok(call.filter(|call| !call.is_mine() || !call.reporting.get()))
    }

    fn is_mine(&self) -> bool {
        // SAFETY: it has no preconditions.
        self.owner == unsafe { libc::pthread_self() }
    }

    /// Follows the work done while that is well under the estimate, and then slows toward 1.
    fn advance(&self) -> f64 {
        let share = (self.done.load(Relaxed) as f64 / self.expected.get()).min(1e3);
        let eased = share / (1.0 + share.powi(8)).powf(0.125);
        self.fraction.set(
            self.fraction.get().max(self.base.get() + (1.0 - self.base.get()) * eased).min(1.0),
        );
        self.fraction.get()
    }

    fn report_if_due(&self) {
        let (now, report) = (Instant::now(), Slot::Report.get());
        if now - self.reported_at.get() >= INTERVAL
            && !report.is_null()
            && !self.cancelled.load(Relaxed)
        {
            self.reported_at.set(now);
            self.reporting.set(true);
            // SAFETY: `set_callback` put a `Report` there, and its caller vouched for it.
            let verdict = unsafe {
                core::mem::transmute::<*mut c_void, Report>(report)(
                    self.advance(),
                    Slot::User.get(),
                )
            };
            self.reporting.set(false);
            self.cancelled.store(verdict != 0, Relaxed);
        }
    }
}

/// Counts `work`, in units of about half a nanosecond, and fails if the call has been cancelled.
#[inline(always)]
pub fn tick(work: usize) -> Result {
    #[cold]
    fn watched_tick(work: usize) -> Result {
        let Some(call) = Call::current()? else { return Ok(()) };
        call.done.fetch_add(work as u64, Relaxed);
        if call.is_mine() {
            call.report_if_due();
        }
        if call.cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
    if is_in_use() { watched_tick(work) } else { Ok(()) }
}

/// For loops of short steps: gathers their work, and ticks now and then.
#[derive(Default)]
pub struct Pace(usize);

impl Pace {
    #[inline(always)]
    pub fn tick(&mut self, work: usize) -> Result {
        self.0 += work;
        if self.0 < 1 << 16 { Ok(()) } else { tick(core::mem::take(&mut self.0)) }
    }
}

/// Announces about as much work as `count` products of `limbs` by `limbs` take. Parts of a larger
/// job that was announced before it are ignored.
#[inline(always)]
pub fn expect(count: f64, limbs: usize) -> Result {
    #[cold]
    fn watched_expect(count: f64, limbs: f64) -> Result {
        let work = count * limbs * limbs.min(10.0 * limbs.log2());
        if work > 1e6
            && let Some(call) = Call::current()?.filter(|call| call.is_mine())
            && work > call.expected.get() - call.done.load(Relaxed) as f64
        {
            call.base.set(call.advance());
            call.done.store(0, Relaxed);
            call.expected.set(work);
        }
        Ok(())
    }
    if is_in_use() { watched_expect(count, limbs as f64) } else { Ok(()) }
}

/// Ends the watch on the calling thread's call, if there is one.
#[inline(always)]
pub fn finish() {
    #[cold]
    fn finish_watched() {
        if let Some(call) = NonNull::new(Slot::Call.get().cast::<Call>()) {
            // SAFETY: outside a report, the owner is the only user left.
            unsafe {
                if call.as_ref().is_mine()
                    && !call.as_ref().reporting.get()
                    && Slot::Call.set(null_mut()).is_ok()
                {
                    heap::discard(call);
                    WATCHED.fetch_sub(1, Relaxed);
                }
            }
        }
    }
    if WATCHED.load(Relaxed) != 0 {
        finish_watched();
    }
}

/// A watched call, as it is handed to a helper thread.
#[derive(Clone, Copy)]
pub struct Watch(NonNull<Call>);

impl Watch {
    pub fn current() -> Result<Option<Self>> {
        Ok(if is_in_use() { Call::current()?.map(|call| Self(call.into())) } else { None })
    }

    /// Makes the calling thread's ticks count for this call. Failing that, they count for none.
    ///
    /// # Safety
    /// The thread ends before the call does.
    pub unsafe fn adopt(self) {
        let _ = Slot::Call.set(self.0.as_ptr().cast());
    }
}
