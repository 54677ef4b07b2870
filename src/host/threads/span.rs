//! How many cores a computation could keep busy, found on one.
//!
//! Its *work* is the time of all its tasks, and its *span* that of the longest chain of tasks that must follow
//! each other. `P` cores need about `work / P + span`.

use core::cell::RefCell;
use std::time::Instant;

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

fn steps(computation: &mut dyn FnMut()) -> Vec<(Event, f64)> {
    EVENTS.set(Some(Vec::with_capacity(1 << 22)));
    fork(&mut || true, computation);
    let events = EVENTS.take().unwrap();
    events.windows(2).map(|pair| (pair[1].0, (pair[1].1 - pair[0].1).as_secs_f64())).collect()
}

/// A computation's events, each with the seconds since the one before.
pub struct Profile(Vec<(Event, f64)>);

/// For a computation that forks alike each time. Each step counts with its best time in so many `runs`, or else
/// the longest chain would be the one with the most interrupts.
#[allow(dead_code, reason = "the benchmark calls it")]
pub fn measure(runs: usize, mut computation: impl FnMut()) -> Profile {
    let mut best = steps(&mut computation);
    for _ in 1..runs {
        let run = steps(&mut computation);
        assert!(run.iter().map(|step| step.0).eq(best.iter().map(|step| step.0)));
        best.iter_mut().zip(run).for_each(|(best, step)| best.1 = best.1.min(step.1));
    }
    Profile(best)
}

impl Profile {
    pub fn work(&self) -> f64 {
        self.0.iter().map(|step| step.1).sum()
    }

    /// If it takes `delay` to hand a task to another core.
    pub fn span(&self, delay: f64) -> f64 {
        // For each open fork, the time at which it began and that at which its first task ended.
        let (mut now, mut forks) = (0.0, vec![(0.0, 0.0)]);
        for &(event, seconds) in &self.0 {
            now += seconds;
            match event {
                Event::Fork => forks.push((now, now)),
                Event::Second => {
                    let (began, first_ended) = forks.last_mut().unwrap();
                    (*first_ended, now) = (now, *began + delay);
                }
                Event::Join => now = now.max(forks.pop().unwrap().1),
            }
        }
        now
    }
}

#[test]
fn the_span_takes_the_longer_side_of_each_fork() {
    use Event::*;
    let inner = [(Fork, 1.0), (Second, 2.0), (Join, 4.0)];
    let steps =
        [&[(Second, 0.0), (Fork, 8.0)], &inner[..], &[(Second, 16.0), (Join, 20.0), (Join, 32.0)]];
    let profile = Profile(steps.concat());
    assert_eq!((profile.work(), profile.span(0.0)), (83.0, 8.0 + (1.0 + 4.0 + 16.0) + 32.0));
    assert_eq!(profile.span(10.0), 10.0 + 8.0 + (1.0 + 10.0 + 4.0 + 16.0) + 32.0);
}
