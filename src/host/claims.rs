//! Which cache entries are being made, so that threads that want the same one do not all make it.
//!
//! The maker may be held up by its host: in a callback that wants a lock of the waiter's, or for good, by a signal
//! handler that jumped away. So nobody waits for more than a few times what the work would take.

use std::time::{Duration, Instant};

use super::lock::{Empty, TryLock};
use super::progress;
use super::system::{self, Uncancellable};
use crate::error::Result;

/// Less work, in the units of [`progress::tick`], is sooner done than waited for.
const LEAST_WORK: f64 = 4e5;
/// Eight times what a unit takes at best, which covers the slowest path and a busy machine.
const SECONDS_PER_UNIT: f64 = 4e-9;

/// The address of a cache, and a key in it.
pub type Name = (usize, u64);

#[derive(Clone, Copy, PartialEq)]
struct Maker {
    name: Name,
    work: f64,
    process: u32,
    thread: usize,
}

type Makers = [Option<Maker>; 32];

impl Empty for Makers {
    const EMPTY: Self = [None; _];
}

static MAKERS: TryLock<Makers> = TryLock::new();

/// While it lives, other threads wait for its entry.
pub struct Claim(Option<Maker>);

/// Claims an entry that takes so much `work`. If another thread is making it, with as much work or a little more,
/// this first waits. The entry may then be there.
pub fn claim(name: Name, work: f64) -> Result<Claim> {
    if work < LEAST_WORK {
        return Ok(Claim(None));
    }
    let me = Maker { name, work, process: system::process_id(), thread: system::thread_id() };
    let serves = |other: &&Maker| {
        let is_running = other.process == me.process && other.thread != me.thread;
        is_running && other.name == name && (work..4.0 * work).contains(&other.work)
    };
    let enter_unless_served = |makers: &mut Makers| {
        let other = makers.iter().flatten().find(serves).copied();
        if other.is_none()
            && let Some(free) = makers.iter_mut().find(|slot| slot.is_none())
        {
            *free = Some(me);
        }
        other
    };
    let Some(other) = MAKERS.with(enter_unless_served).flatten() else {
        return Ok(Claim(Some(me)));
    };
    let (_guard, since) = (Uncancellable::new(), Instant::now());
    while MAKERS.with(|makers| makers.contains(&Some(other))) != Some(false) {
        if since.elapsed().as_secs_f64() > other.work * SECONDS_PER_UNIT {
            replace(other, Some(me));
            return Ok(Claim(Some(me)));
        }
        progress::tick(0)?;
        std::thread::sleep((since.elapsed() / 16).min(Duration::from_millis(5)));
    }
    Ok(Claim(None))
}

fn replace(old: Maker, new: Option<Maker>) {
    MAKERS
        .with(|makers| makers.iter_mut().find(|slot| **slot == Some(old)).map(|slot| *slot = new));
}

impl Drop for Claim {
    fn drop(&mut self) {
        if let Some(me) = self.0 {
            replace(me, None);
        }
    }
}
