//! The threads of one call.
//!
//! A lasting pool would hang in a child after `fork`, and `std::thread` aborts when memory is short. So helpers
//! are the system's own threads. They start when a task finds nobody to take it, and end with the outermost call.

use core::ffi::c_void;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::Ordering::{Relaxed, SeqCst};
use core::sync::atomic::{AtomicU32, AtomicUsize};

use super::worker::{Scope, Worker};
use super::{HOLDS_SIGNALS, count};
use crate::error::Result;
use crate::host::fork::InChild;
use crate::host::per_thread::{Slot, Slots};
use crate::host::system::{self, HeldSignals};
use crate::host::{allocator, heap};

const MOST_THREADS: u32 = 1024;
/// A pass over so many limbs repays the start of a thread.
const LIMBS_OF_PASSES: usize = 1 << 16;

/// In the whole process, so that calls on many threads do not multiply them.
static HELPERS: AtomicU32 = AtomicU32::new(0);
static FORGET_HELPERS: InChild = InChild::new({
    extern "C" fn forget() {
        HELPERS.store(0, Relaxed);
    }
    forget
});

/// In [`Slot::Worker`]: a [`Team`] is open on this thread, and has no crew yet.
pub const NO_CREW: *mut c_void = NonNull::dangling().as_ptr();

pub fn prepare() {
    FORGET_HELPERS.register();
    system::prepare_threads();
    Slots::create();
}

/// The outermost of these on a thread ends the helpers that were started while it lived.
#[must_use]
pub struct Team(Option<Slots>);

/// Allows a team of up to `size` threads, from now until the outermost [`Team`] ends.
#[inline]
pub fn team(size: usize) -> Result<Team> {
    #[cold]
    fn open(size: usize) -> Result<Team> {
        if let Some(worker) = Worker::current() {
            worker.crew().wanted.fetch_max(size, Relaxed);
            return Ok(Team::NONE);
        }
        let Some(slots) = Slots::create() else { return Ok(Team::NONE) };
        let signals = HOLDS_SIGNALS.load(Relaxed).then(HeldSignals::new);
        let team = Team::open(slots);
        if slots.get(Slot::Worker) == NO_CREW {
            slots.set(Slot::Worker, Crew::form(size, signals)?.as_ptr().cast());
        }
        Ok(team)
    }
    if size > 1 && count() > 1 { open(size) } else { Ok(Team::NONE) }
}

impl Team {
    pub const NONE: Self = Self(None);

    /// Keeps the helpers of each step of a call on so many limbs for the next. Not so if that would hold signals
    /// off for as long.
    pub fn for_whole_call(slots: Slots, limbs: usize) -> Result<Self> {
        match limbs / LIMBS_OF_PASSES {
            _ if count() == 1 || HOLDS_SIGNALS.load(Relaxed) => Ok(Self::NONE),
            0 | 1 => Ok(Self::open(slots)),
            size => team(size),
        }
    }

    fn open(slots: Slots) -> Self {
        let is_outermost = slots.get(Slot::Worker).is_null() && slots.set(Slot::Worker, NO_CREW);
        Self(is_outermost.then_some(slots))
    }
}

impl Drop for Team {
    #[inline]
    fn drop(&mut self) {
        #[cold]
        fn close(slots: Slots) {
            let crew = Worker::current().map(|worker| worker.crew);
            slots.set(Slot::Worker, null_mut());
            if let Some(crew) = crew {
                // SAFETY: this team's thread formed it, and every fork made since has returned.
                unsafe { Crew::dismiss(crew) }
            }
        }
        if let Some(slots) = self.0 {
            close(slots);
        }
    }
}

/// What the threads of a team share. Its first worker is the caller's.
pub struct Crew {
    /// Every task lies within it. It is done when the call is.
    pub call: Scope,
    workers: NonNull<[Worker]>,
    /// The workers that have a thread, or failed to get one.
    hired: AtomicUsize,
    wanted: AtomicUsize,
    signals: Option<HeldSignals>,
}

impl Crew {
    /// Returns the caller's worker.
    fn form(size: usize, signals: Option<HeldSignals>) -> Result<NonNull<Worker>> {
        let count = count().min(MOST_THREADS) as usize;
        let crew = heap::place(Self {
            call: Scope::outermost(),
            workers: NonNull::slice_from_raw_parts(NonNull::dangling(), 0),
            hired: 1.into(),
            wanted: size.into(),
            signals,
        })?;
        // SAFETY: no other thread knows the crew yet, and the fresh block has room for `count` workers.
        unsafe {
            let block = heap::allocate(count * size_of::<Worker>());
            let first = block.inspect_err(|_| heap::discard(crew))?.cast::<Worker>();
            (0..count).for_each(|i| first.add(i).write(Worker::new(crew)));
            (*crew.as_ptr()).workers = NonNull::slice_from_raw_parts(first, count);
            Ok(first)
        }
    }

    fn all_workers(&self) -> &[Worker] {
        // SAFETY: they live as long as the crew.
        unsafe { self.workers.as_ref() }
    }

    pub fn workers(&self) -> &[Worker] {
        &self.all_workers()[..self.hired.load(SeqCst)]
    }

    /// Starts one more helper, if the call repays it and the process may have it.
    pub fn hire(&self) {
        let (hired, most) = (self.hired.load(Relaxed), self.wanted.load(Relaxed));
        let Some(worker) = self.all_workers().get(hired).filter(|_| hired < most) else { return };
        let one_more = |helpers| (helpers + 1 < count()).then_some(helpers + 1);
        if HELPERS.fetch_update(Relaxed, Relaxed, one_more).is_ok() {
            let is_mine = self.hired.compare_exchange(hired, hired + 1, SeqCst, Relaxed).is_ok();
            // SAFETY: only this thread got that worker, and it is within a task of the call.
            if !is_mine || !unsafe { worker.start() } {
                HELPERS.fetch_sub(1, Relaxed);
            }
        }
    }

    /// # Safety
    /// It has no task left, and is not used again.
    unsafe fn dismiss(crew: NonNull<Self>) {
        // SAFETY: nothing is changed or freed until all the helpers have ended.
        unsafe {
            Scope::finish(&crew.as_ref().call, crew.as_ref().workers());
            let helpers = crew.as_ref().workers().iter().filter(|worker| worker.join()).count();
            HELPERS.fetch_sub(helpers as u32, Relaxed);
            let (workers, _signals) = (crew.as_ref().workers, (*crew.as_ptr()).signals.take());
            workers.drop_in_place();
            allocator::release(workers.cast(), workers.len() * size_of::<Worker>());
            heap::discard(crew);
        }
    }
}
