//! Sharing a call's work among threads.
//!
//! An algorithm names its independent parts with [`join`] and [`in_pieces`]. They run side by side if the call
//! has a [`team`], and otherwise one after the other, with the same result.

#[cfg(test)]
pub mod span;
mod team;
#[cfg(test)]
mod tests;
mod worker;

use core::sync::atomic::Ordering::{Acquire, Release};
use core::sync::atomic::{AtomicBool, AtomicU32};

pub use team::{Team, team};
use worker::Worker;

use super::system;
use crate::error::Result;

/// Its store releases the preparations to whichever thread then starts a helper.
static ALLOWED: AtomicU32 = AtomicU32::new(1);

/// For libgmp, whose callers' signal handlers may jump out of a call. That would leave helpers on dead frames.
pub static HOLDS_SIGNALS: AtomicBool = AtomicBool::new(false);

/// Allows `count` threads for one operation. With 0, that is one for each core that the process may
/// use, within its container's CPU quota.
pub fn set_count(count: u32) {
    let count = if count == 0 { system::processors() } else { count };
    if count > 1 {
        team::prepare();
    }
    ALLOWED.store(count, Release);
}

#[inline]
pub fn count() -> u32 {
    ALLOWED.load(Acquire)
}

/// Runs both tasks, side by side if they are `long` enough to hand over. After one has failed, the other may not run.
#[inline]
pub fn join<A, B: Send>(
    long: bool,
    mut here: impl FnMut() -> Result<A>,
    mut there: impl FnMut() -> Result<B> + Send,
) -> Result<(A, B)> {
    if !long || count() == 1 {
        return Ok((here()?, there()?));
    }
    let (mut first, mut second) = (None, None);
    fork(&mut || first.insert(here()).is_ok(), &mut || second = Some(there()));
    let first = first.expect("it has run")?;
    Ok((first, second.expect("it has run, as the first went well")?))
}

/// As [`join`], for long tasks that cannot fail.
pub fn both<A, B: Send>(
    mut here: impl FnMut() -> A,
    mut there: impl FnMut() -> B + Send,
) -> (A, B) {
    join(true, || Ok(here()), || Ok(there())).expect("neither fails")
}

/// `here` tells whether `there` is still wanted.
fn fork(here: &mut dyn FnMut() -> bool, there: &mut (dyn FnMut() + Send)) {
    match Worker::current() {
        #[cfg(test)]
        Some(_) if span::is_measured() => span::fork(here, there),
        Some(worker) => worker.fork(here, there),
        None if here() => there(),
        None => {}
    }
}

/// Cuts the `rows` into pieces of `len`, and gives `work` the same piece of each, with its offset. The first row
/// is the longest. Pieces run side by side if they are `long` enough to hand over.
pub fn in_pieces<T: Send, const N: usize>(
    long: bool,
    rows: [&mut [T]; N],
    len: usize,
    work: impl Fn(usize, [&mut [T]; N]) -> Result + Sync,
) -> Result {
    pieces_from(0, long, rows, len, &work)
}

type Piecework<'a, T, const N: usize> = &'a (dyn Fn(usize, [&mut [T]; N]) -> Result + Sync);

fn pieces_from<T: Send, const N: usize>(
    offset: usize,
    long: bool,
    mut rows: [&mut [T]; N],
    len: usize,
    work: Piecework<T, N>,
) -> Result {
    if rows[0].len() <= len {
        return work(offset, rows);
    }
    let middle = rows[0].len().div_ceil(len).div_ceil(2) * len;
    let mut later = rows.each_mut().map(|row| row.split_off_mut(middle..).unwrap_or_default());
    let half = |offset, rows: &mut [&mut [T]; N]| {
        pieces_from(offset, long, rows.each_mut().map(|row| &mut **row), len, work)
    };
    join(long, || half(offset, &mut rows), || half(offset + middle, &mut later)).map(drop)
}
