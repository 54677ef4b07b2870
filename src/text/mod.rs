//! Numbers as text: one grammar and one set of formats, for both types.

mod flags;
mod format;
mod grammar;
mod layout;
mod parse;
#[cfg(test)]
mod tests;
mod traits;

pub use flags::{Style, Syntax};
pub(crate) use format::Printable;
pub use format::Text;
pub use parse::ParseError;
