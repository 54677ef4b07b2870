//! Handing the rest of a call to another function by a plain jump.

use core::mem::transmute;

use crate::error::{Result, contain};

// SAFETY: the sizes are equal, so every error is its own number, and this checks the one value left.
const _: () = assert!(unsafe { transmute::<Result, u64>(Ok(())) } == 0);

/// Runs `work` as a function of its own, so that the caller saves no registers for it.
///
/// An exported function can end in a jump only to one that never unwinds, as the C convention
/// promises, and that returns its status as it is.
#[inline(always)]
pub fn apart<R, A, B>(result: R, a: A, b: B, work: impl FnOnce(R, A, B) -> Result) -> Result {
    #[inline(never)]
    extern "C" fn status_of<R, A, B>(
        result: R,
        a: A,
        b: B,
        work: impl FnOnce(R, A, B) -> Result,
    ) -> u32 {
        contain(
            #[inline(always)]
            move || work(result, a, b),
        )
        .err()
        .map_or(0, |error| error as u32)
    }
    // SAFETY: the status is 0 or the number of an error, which is how a `Result` is held.
    unsafe { transmute::<u64, Result>(status_of(result, a, b, work).into()) }
}
