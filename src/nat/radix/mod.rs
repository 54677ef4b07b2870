//! Between limbs and digits. Base 10 is the tuned path.

pub mod binary_bases;
pub mod few_digits;
mod ladder;
mod letters;
pub mod other_bases;
mod parse;
mod print;
#[cfg(test)]
mod tests;

pub use ladder::release as release_ladder;
pub use letters::are_digits;
pub use parse::parse;
pub use print::{print, printed_len};
