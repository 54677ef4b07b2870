//! How many cores a computation could keep busy, found on one.
//!
//! Its *work* is the time of all its tasks, and its *span* that of the longest chain of tasks that must follow
//! each other. `P` cores need about `work / P + span`.

use core::cell::RefCell;
use std::time::Instant;

/// What each fork adds to the chain, in seconds, for handing a task to an idle core.
const BURDEN: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq)]
enum Event {
    Fork,
    Second,
    Join,
}

thread_local! {
    static EVENTS: RefCell<Option<Vec<(Event, Instant)>>> = const { RefCell::new(None) };
}

pub(super) fn is_measured() -> bool {
    EVENTS.with_borrow(Option::is_some)
}

fn note(event: Event) {
    EVENTS.with_borrow_mut(|events| events.as_mut().unwrap().push((event, Instant::now())));
}

pub(super) fn fork(here: &mut dyn FnMut() -> bool, there: &mut dyn FnMut()) {
    note(Event::Fork);
    let is_wanted = here();
    note(Event::Second);
    is_wanted.then(there);
    note(Event::Join);
}

/// Each event of one run, and the seconds since the one before.
fn steps(computation: &mut dyn FnMut()) -> Vec<(Event, f64)> {
    EVENTS.set(Some(Vec::with_capacity(1 << 22)));
    fork(&mut || true, computation);
    let events = EVENTS.take().unwrap();
    events.windows(2).map(|pair| (pair[1].0, (pair[1].1 - pair[0].1).as_secs_f64())).collect()
}

/// The work and the span in seconds, of a computation that forks alike each time. Each step counts with its best
/// time in so many `runs`, or else the longest chain would be the one with the most interrupts.
#[allow(dead_code, reason = "the benchmark calls it")]
pub fn measure(runs: usize, mut computation: impl FnMut()) -> (f64, f64) {
    let mut best = steps(&mut computation);
    for _ in 1..runs {
        let run = steps(&mut computation);
        assert!(run.iter().map(|step| step.0).eq(best.iter().map(|step| step.0)));
        best.iter_mut().zip(run).for_each(|(best, step)| best.1 = best.1.min(step.1));
    }
    work_and_span(&best)
}

fn work_and_span(steps: &[(Event, f64)]) -> (f64, f64) {
    // For each open fork, the time at which it began and that at which its first task ended.
    let (mut now, mut forks) = (0.0, vec![(0.0, 0.0)]);
    for &(event, seconds) in steps {
        now += seconds;
        match event {
            Event::Fork => forks.push((now, now)),
            Event::Second => {
                let (began, first_ended) = forks.last_mut().unwrap();
                (*first_ended, now) = (now, *began + BURDEN);
            }
            Event::Join => now = now.max(forks.pop().unwrap().1),
        }
    }
    (steps.iter().map(|step| step.1).sum(), now)
}

#[test]
fn the_span_takes_the_longer_side_of_each_fork() {
    use Event::*;
    let inner = [(Fork, 1.0), (Second, 2.0), (Join, 4.0)];
    let steps =
        [&[(Second, 0.0), (Fork, 8.0)], &inner[..], &[(Second, 16.0), (Join, 20.0), (Join, 32.0)]];
    let (work, span) = work_and_span(&steps.concat());
    assert_eq!((work, span.round()), (83.0, 8.0 + (1.0 + 4.0 + 16.0) + 32.0));
}
