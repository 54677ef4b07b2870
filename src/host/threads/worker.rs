//! One thread's part in a team, which shares tasks by stealing.
//!
//! At a fork, a worker offers the second task and runs the first. If nobody has taken the second by then, it runs
//! that too. Otherwise it waits, and meanwhile takes only tasks that lie within the one it waits for. So no stack
//! grows much deeper than that of a single thread, and no task ends up waiting for one that lies under it.

use core::cell::{Cell, UnsafeCell};
use core::ffi::c_void;
use core::iter::successors;
use core::panic::AssertUnwindSafe;
use core::ptr::{self, NonNull, null, null_mut};
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use core::sync::atomic::{AtomicBool, AtomicPtr, fence};
use std::panic::{catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

use super::team::{Crew, NO_CREW};
use crate::host::per_thread::{Slot, Slots};
use crate::host::progress::{self, Share};
use crate::host::system::{Bell, Routine, Thread, Uncancellable};

const STACK_BYTES: usize = 1 << 20;
/// How long an idle worker stays awake. The next task is usually near, and waking takes tens of microseconds.
const PATIENCE: Duration = Duration::from_micros(300);

/// A call or a task, as something that other tasks lie within and that a worker can wait for.
pub struct Scope {
    outer: *const Scope,
    is_done: AtomicBool,
}

impl Scope {
    pub fn outermost() -> Self {
        Self { outer: null(), is_done: false.into() }
    }

    /// The scope may be gone as soon as it is done, so it is not passed by reference.
    ///
    /// # Safety
    /// It is alive.
    pub unsafe fn finish(scope: *const Self, waiting: &[Worker]) {
        // SAFETY: the caller vouches for it.
        unsafe { (*scope).is_done.store(true, Release) };
        fence(SeqCst);
        waiting.iter().for_each(|worker| _ = worker.wake_if(|awaited| ptr::eq(awaited, scope)));
    }

    fn lies_within(&self, other: *const Self) -> bool {
        // SAFETY: a scope outlives those within it.
        successors(Some(self), |scope| unsafe { scope.outer.as_ref() })
            .any(|scope| ptr::eq(scope, other))
    }
}

/// The second task of a fork. It lives in that fork's frame, and all but its scope belongs to whoever takes it.
struct Task<'a> {
    scope: Scope,
    /// The offer that its worker made before this one.
    older: *const Task<'static>,
    /// Guarded by that worker's lock.
    is_taken: Cell<bool>,
    watch: Share,
    work: UnsafeCell<&'a mut (dyn FnMut() + Send)>,
    outcome: Cell<std::thread::Result<()>>,
}

pub struct Worker {
    pub crew: NonNull<Crew>,
    /// The list of its open forks, which changes only under the lock.
    newest: AtomicPtr<Task<'static>>,
    is_locked: AtomicBool,
    /// While it is idle, the scope that it waits for. Whoever wakes it clears this.
    awaited: AtomicPtr<Scope>,
    bell: Bell,
    /// The task that it has taken last and is running, or else the call. Only its own thread uses this.
    running: Cell<*const Scope>,
    thread: Cell<Option<Thread>>,
}

impl Worker {
    pub fn new(crew: NonNull<Crew>) -> Self {
        Self {
            crew,
            newest: AtomicPtr::default(),
            is_locked: false.into(),
            awaited: AtomicPtr::default(),
            bell: Bell::new(),
            // SAFETY: this only forms an address within the crew.
            running: Cell::new(unsafe { &raw const (*crew.as_ptr()).call }),
            thread: Cell::new(None),
        }
    }

    /// The calling thread's, to be used within the function that asks.
    pub fn current<'a>() -> Option<&'a Self> {
        let worker = Some(Slots::existing()?.get(Slot::Worker)).filter(|&slot| slot != NO_CREW)?;
        // SAFETY: its crew lasts until a team further up this stack ends, or until this thread does.
        unsafe { worker.cast::<Self>().as_ref() }
    }

    pub fn crew(&self) -> &Crew {
        // SAFETY: the crew owns its workers.
        unsafe { self.crew.as_ref() }
    }

    /// Gives it a thread, and tells whether that worked.
    ///
    /// # Safety
    /// This happens once, and before [`Self::join`], which the crew does not skip.
    pub unsafe fn start(&self) -> bool {
        // SAFETY: the worker stays until its thread is joined.
        let thread =
            unsafe { Thread::start::<Self>(ptr::from_ref(self).cast_mut().cast(), STACK_BYTES) };
        let has_started = thread.is_some();
        self.thread.set(thread);
        has_started
    }

    /// Waits until its thread has ended, and tells whether it had one.
    pub fn join(&self) -> bool {
        let _guard = Uncancellable::new();
        self.thread.take().map(Thread::join).is_some()
    }

    /// `here` tells whether `there` is still wanted.
    pub fn fork(&self, here: &mut dyn FnMut() -> bool, there: &mut (dyn FnMut() + Send)) {
        let task = Task {
            scope: Scope { outer: self.running.get(), is_done: false.into() },
            older: self.newest.load(Relaxed),
            is_taken: Cell::new(false),
            watch: Share::of_current_call(),
            work: UnsafeCell::new(there),
            outcome: Cell::new(Ok(())),
        };
        self.offer(&task);
        // The task must not leave the stack while another thread may have it.
        let is_wanted = catch_unwind(AssertUnwindSafe(here));
        let is_taken = self.locked(|| {
            self.newest.store(task.older.cast_mut(), Relaxed);
            task.is_taken.get()
        });
        if is_taken {
            self.work_within(&task.scope);
        }
        match task.outcome.into_inner().and(is_wanted) {
            Ok(true) if !is_taken => task.work.into_inner()(),
            Ok(_) => {}
            Err(panic) => resume_unwind(panic),
        }
    }

    fn locked<T>(&self, section: impl FnOnce() -> T) -> T {
        while self.is_locked.swap(true, Acquire) {
            std::thread::yield_now();
        }
        let outcome = section();
        self.is_locked.store(false, Release);
        outcome
    }

    fn offer(&self, task: &Task) {
        self.locked(|| self.newest.store(ptr::from_ref(task).cast_mut().cast(), Relaxed));
        // With the fence in `work_within`: a worker that goes idle sees the offer, or is seen here.
        fence(SeqCst);
        let wakes = |worker: &Self| worker.wake_if(|awaited| task.scope.lies_within(awaited));
        if !self.crew().workers().iter().any(wakes) {
            self.crew().hire();
        }
    }

    /// Takes its oldest offer within `scope`, which is likely the largest.
    fn steal(&self, scope: &Scope) -> Option<*const Task<'static>> {
        NonNull::new(self.newest.load(Relaxed))?;
        self.locked(|| {
            // SAFETY: a fork takes its task off the list, under the lock, before it returns.
            let at = |task: *const Task<'static>| unsafe { task.as_ref() };
            let offers = successors(at(self.newest.load(Relaxed)), |task| at(task.older));
            let task = offers
                .filter(|task| !task.is_taken.get() && task.scope.lies_within(scope))
                .last()?;
            task.is_taken.set(true);
            Some(ptr::from_ref(task))
        })
    }

    /// Runs the tasks that others offer within `scope`, until that is done.
    fn work_within(&self, scope: &Scope) {
        loop {
            self.awaited.store(ptr::from_ref(scope).cast_mut(), Relaxed);
            fence(SeqCst);
            if scope.is_done.load(Acquire) {
                return self.awaited.store(null_mut(), Relaxed);
            }
            let mut others = self.crew().workers().iter();
            match others.find_map(|owner| Some((owner, owner.steal(scope)?))) {
                // SAFETY: it has just been taken.
                Some((owner, task)) => unsafe { self.run(task, owner) },
                None => self.idle(),
            }
        }
    }

    /// # Safety
    /// This thread has taken `task` from `owner`, which therefore keeps it until it is done.
    unsafe fn run(&self, task: *const Task, owner: &Self) {
        self.awaited.store(null_mut(), Relaxed);
        // SAFETY: the task is this thread's, and its call lasts as long.
        unsafe {
            let outer = self.running.replace(&raw const (*task).scope);
            let work = AssertUnwindSafe(&mut *(*task).work.get());
            (*task).outcome.set((*task).watch.adopt(|| catch_unwind(work)));
            Scope::finish(self.running.replace(outer), core::slice::from_ref(owner));
        }
    }

    /// Returns when it is woken, or sooner.
    fn idle(&self) {
        let (is_idle, since) = (|| !self.awaited.load(Acquire).is_null(), Instant::now());
        while is_idle() {
            if since.elapsed() > PATIENCE {
                let _guard = Uncancellable::new();
                // Only the caller's own thread may report, so it must keep doing that while it waits.
                return match progress::keep_reporting() {
                    true => std::thread::sleep(PATIENCE),
                    false => self.bell.wait_while(is_idle),
                };
            }
            std::thread::yield_now();
        }
    }

    fn wake_if(&self, suits: impl FnOnce(*const Scope) -> bool) -> bool {
        let awaited = self.awaited.load(Relaxed);
        let wakes = !awaited.is_null()
            && suits(awaited)
            && self.awaited.compare_exchange(awaited, null_mut(), Release, Relaxed).is_ok();
        if wakes {
            self.bell.ring();
        }
        wakes
    }
}

impl Routine for Worker {
    /// # Safety
    /// `worker` is a `Worker` that outlasts this thread, and has no other.
    unsafe fn run(worker: *mut c_void) {
        // A helper that has no memory for its slots leaves the work to the others.
        if let Ok(slots) = Slots::for_writing() {
            slots.set(Slot::Worker, worker);
            // SAFETY: the caller vouches for it.
            let worker = unsafe { &*worker.cast::<Self>() };
            worker.work_within(&worker.crew().call);
            slots.set(Slot::Worker, null_mut());
        }
    }
}
