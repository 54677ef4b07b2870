//! Between limbs and digits. Base 10 is the tuned path.

mod ladder;
pub mod other_bases;
mod parse;
mod print;
#[cfg(test)]
mod tests;

pub use ladder::release as release_ladder;
pub use parse::parse;
pub use print::{print, printed_len};

/// Digits that repay starting a thread.
const PARALLEL_DIGITS: usize = 50_000;
