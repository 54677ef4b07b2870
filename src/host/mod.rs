//! What the library takes from its process: memory, threads, limits and progress.
//!
//! Nothing here aborts. A refused allocation is an [`Error`](crate::Error), and a thread that
//! cannot start leaves its work to the caller.

pub mod allocator;
mod buffer;
pub mod cache;
mod claims;
mod copy;
mod fork;
pub mod heap;
mod length;
pub mod limits;
mod list;
mod lock;
mod output;
mod per_thread;
mod pool;
pub mod progress;
pub mod residence;
mod scratch;
mod seats;
mod setting;
mod shared;
mod spares;
mod stripe;
mod system;
mod thread_owned;
pub mod threads;

pub use buffer::Buffer;
pub use copy::copy;
pub use length::{as_len, check_addressable};
pub use list::List;
pub use output::Output;
pub use pool::release as release_spare_blocks;
pub use scratch::Scratch;
pub use setting::Setting;
pub use shared::Shared;
pub use spares::Spares;
pub use system::variable_is;
pub use thread_owned::ThreadOwned;
