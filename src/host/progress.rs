//! Reporting on long calls, and cancelling them.
//!
//! An operation that may take long holds a [`Watch`] from its start to its end. Its algorithms call
//! [`tick`] between steps, and pass its error up as they do a failed allocation. Only the outermost
//! watch on a thread is live, so nothing that a call does on the way, in an allocator or a
//! callback, can end it. Short operations have no watch, and nothing to finish.

use core::cell::Cell;
use core::ffi::c_void;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU64};
use std::time::{Duration, Instant};

use super::heap;
use super::per_thread::{Slot, Slots};
use super::system::{self, Uncancellable};
use super::threads::Team;
use crate::error::{Error, Result};

const INTERVAL: Duration = Duration::from_millis(30);

/// Nothing that takes time in proportion to a few products of fewer limbs lasts an [`INTERVAL`].
pub const WATCHED_LIMBS: usize = 256;

/// Takes the fraction done, and returns other than 0 to cancel.
pub type Report = unsafe extern "C" fn(fraction: f64, user: *mut c_void) -> i32;

/// Sets or removes the calling thread's callback.
///
/// # Safety
/// `report` may be called with `user` on this thread until it is replaced, and does not unwind.
pub unsafe fn set_callback(report: Option<Report>, user: *mut c_void) -> Result {
    let slots = match report {
        Some(_) => Some(Slots::for_writing()?),
        None => Slots::existing(),
    };
    if let Some(slots) = slots {
        slots.set(Slot::Report, report.map_or(null_mut(), |report| report as *mut c_void));
        slots.set(Slot::User, user);
    }
    Ok(())
}

/// The calling thread's callback and its argument.
pub fn callback() -> (Option<Report>, *mut c_void) {
    let [report, user] = Restore::saved();
    // SAFETY: that slot holds a `Report` or null.
    (unsafe { core::mem::transmute::<*mut c_void, Option<Report>>(report) }, user)
}

/// Puts the thread's callback back as it was when this was made.
struct Restore([*mut c_void; 2]);

impl Restore {
    fn new() -> Self {
        Self(Self::saved())
    }

    fn saved() -> [*mut c_void; 2] {
        [Slot::Report, Slot::User]
            .map(|slot| Slots::existing().map_or(null_mut(), |slots| slots.get(slot)))
    }
}

impl Drop for Restore {
    fn drop(&mut self) {
        if let Some(slots) = Slots::existing() {
            slots.set(Slot::Report, self.0[0]);
            slots.set(Slot::User, self.0[1]);
        }
    }
}

/// Runs `work`, during which long operations on this thread call `report` some thirty times a
/// second. If it returns false, that one operation fails with [`Error::Cancelled`].
///
/// `report` gets an estimate of the fraction done, which never falls within an operation. It must
/// not panic. `Display` and `Debug` have no way to be cancelled, so they do not report; `to_text`
/// does.
pub fn with_progress<R: FnMut(f64) -> bool, T>(
    mut report: R,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    unsafe extern "C" fn forward<R: FnMut(f64) -> bool>(fraction: f64, report: *mut c_void) -> i32 {
        // SAFETY: this is `report` below, and reports do not nest.
        (!unsafe { (*report.cast::<R>())(fraction) }).into()
    }
    let _restore = Restore::new();
    // SAFETY: `_restore` removes the callback before `report` goes away.
    unsafe { set_callback(Some(forward::<R>), (&raw mut report).cast()) }?;
    work()
}

/// Runs `work` without the thread's callback.
pub fn unreported<T>(work: impl FnOnce() -> T) -> T {
    let _restore = Restore::new();
    if let Some(slots) = Slots::existing() {
        slots.set(Slot::Report, null_mut());
    }
    work()
}

/// While it lives, ticks on its thread report to the callback, and helper threads stay.
#[must_use]
pub struct Watch {
    _team: Team,
    call: Option<NonNull<Call>>,
}

/// Watches an operation whose operands, result or powers of ten have about so many limbs, if that
/// could be long, the thread has a callback, and no watch is live on it.
#[inline]
pub fn watch(limbs: usize) -> Result<Watch> {
    #[cold]
    fn open(slots: Slots, limbs: usize) -> Result<Watch> {
        let mut watch = Watch { _team: Team::for_whole_call(slots, limbs)?, call: None };
        if !slots.get(Slot::Report).is_null() && slots.get(Slot::Call).is_null() {
            let call = watch.call.insert(heap::place(Call::new(limbs))?);
            // Setting the callback made this write certain.
            slots.set(Slot::Call, call.as_ptr().cast());
        }
        Ok(watch)
    }
    if limbs >= WATCHED_LIMBS
        && let Some(slots) = Slots::existing()
    {
        return open(slots, limbs);
    }
    Ok(Watch { _team: Team::NONE, call: None })
}

impl Drop for Watch {
    #[inline]
    fn drop(&mut self) {
        #[cold]
        fn close(call: NonNull<Call>) {
            if let Some(slots) = Slots::existing() {
                slots.set(Slot::Call, null_mut());
            }
            // SAFETY: the watch owns the call, and the tasks that shared it have ended.
            unsafe { heap::discard(call) }
        }
        if let Some(call) = self.call {
            close(call);
        }
    }
}

/// A watched call. Helper threads touch only its atomic fields and `owner`.
struct Call {
    owner: usize,
    /// Work since the estimate was last replaced.
    done: AtomicU64,
    cancelled: AtomicBool,
    expected: Cell<f64>,
    /// The fraction that had been reported when the estimate was last replaced.
    base: Cell<f64>,
    fraction: Cell<f64>,
    reported_at: Cell<Instant>,
    /// While set, calls that the callback makes are not watched.
    reporting: Cell<bool>,
}

impl Call {
    /// Until more is announced, the work is taken for a product of that length.
    fn new(limbs: usize) -> Self {
        Self {
            owner: system::thread_id(),
            done: AtomicU64::new(0),
            cancelled: AtomicBool::new(false),
            expected: Cell::new(product_work(limbs / 2)),
            base: Cell::new(0.0),
            fraction: Cell::new(0.0),
            reported_at: Cell::new(Instant::now()),
            reporting: Cell::new(false),
        }
    }

    /// The call that this thread is working on, to be used within the function that asks.
    fn current<'a>(slots: Slots) -> Option<&'a Self> {
        // SAFETY: a call in the slot belongs to a watch further up this thread's stack, or up that
        // of a thread that will wait for this one.
        let call = unsafe { slots.get(Slot::Call).cast::<Self>().as_ref() };
        call.filter(|call| !call.is_mine() || !call.reporting.get())
    }

    fn is_mine(&self) -> bool {
        self.owner == system::thread_id()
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

    fn report_if_due(&self, slots: Slots) {
        let (now, report) = (Instant::now(), slots.get(Slot::Report));
        if now - self.reported_at.get() >= INTERVAL
            && !report.is_null()
            && !self.cancelled.load(Relaxed)
        {
            let _guard = Uncancellable::new();
            self.reported_at.set(now);
            self.reporting.set(true);
            // SAFETY: `set_callback` put a `Report` there, and its caller vouched for it.
            let verdict = unsafe {
                let report = core::mem::transmute::<*mut c_void, Report>(report);
                report(self.advance(), slots.get(Slot::User))
            };
            self.reporting.set(false);
            self.cancelled.store(verdict != 0, Relaxed);
        }
    }
}

/// Counts `work`, in units of about half a nanosecond, and fails if the call has been cancelled.
#[inline]
pub fn tick(work: usize) -> Result {
    #[cold]
    fn watched_tick(slots: Slots, work: usize) -> Result {
        let Some(call) = Call::current(slots) else { return Ok(()) };
        call.done.fetch_add(work as u64, Relaxed);
        if call.is_mine() {
            call.report_if_due(slots);
        }
        if call.cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
    Slots::existing().map_or(Ok(()), |slots| watched_tick(slots, work))
}

/// For a thread that waits: reports if that is due, and tells whether it must go on doing so.
pub(super) fn keep_reporting() -> bool {
    Slots::existing().and_then(Call::current).is_some_and(Call::is_mine) && tick(0).is_ok()
}

/// For loops of short steps: gathers their work, and ticks now and then.
#[derive(Default)]
pub struct Pace(usize);

impl Pace {
    #[inline]
    pub fn tick(&mut self, work: usize) -> Result {
        self.0 += work;
        if self.0 < 1 << 16 { Ok(()) } else { tick(core::mem::take(&mut self.0)) }
    }
}

/// The work of a product of two numbers of so many limbs.
pub fn product_work(limbs: usize) -> f64 {
    let limbs = limbs as f64;
    limbs * limbs.min(10.0 * limbs.log2())
}

/// Announces about as much work as `count` products of `limbs` by `limbs` take. Parts of a larger
/// job that was announced before it are ignored.
#[inline]
pub fn expect(count: f64, limbs: usize) {
    #[cold]
    fn watched_expect(slots: Slots, count: f64, limbs: usize) {
        if count * (limbs as f64).powi(2) > 1e6
            && let Some(call) = Call::current(slots).filter(|call| call.is_mine())
            && let work = count * product_work(limbs)
            && work > call.expected.get() - call.done.load(Relaxed) as f64
        {
            call.base.set(call.fraction.get());
            call.done.store(0, Relaxed);
            call.expected.set(work);
        }
    }
    if let Some(slots) = Slots::existing() {
        watched_expect(slots, count, limbs);
    }
}

/// A watched call or none, as it is handed to another thread of its team.
#[derive(Clone, Copy)]
pub(super) struct Share(*mut c_void);

impl Share {
    pub fn of_current_call() -> Self {
        Self(Slots::existing().map_or(null_mut(), |slots| slots.get(Slot::Call)))
    }

    /// Makes the calling thread's ticks during `work` count for this call.
    ///
    /// # Safety
    /// The call outlasts `work`, which does not unwind.
    pub unsafe fn adopt<T>(self, work: impl FnOnce() -> T) -> T {
        let (own, take_up) = (Self::of_current_call(), |share: Self| {
            Slots::existing().map(|slots| slots.set(Slot::Call, share.0))
        });
        take_up(self);
        let outcome = work();
        take_up(own);
        outcome
    }
}
