//! What the library takes from its process: memory, threads, limits and progress.
//!
//! Nothing here aborts. A refused allocation is an [`Error`](crate::Error), and a thread that
//! cannot start leaves its work to the caller.

mod buffer;
pub mod cache;
mod cpus;
pub mod heap;
pub mod limits;
mod lock;
mod pool;
pub mod progress;
mod scratch;
mod shared;
pub mod threads;

pub use buffer::Buffer;
pub use pool::release as release_spare_blocks;
pub use scratch::Scratch;
pub use shared::Shared;
