//! Large blocks, kept for a while after use.
//!
//! `malloc` hands large blocks straight back to the system, and faulting them in again costs as
//! much as the arithmetic done in them. Every block here is fully initialised.

use core::ptr::NonNull;

use super::lock::{Empty, TryLock};
use super::{allocator, system};
use crate::error::{Error, Result};

/// Smaller blocks are left to the allocator.
pub const SMALLEST: usize = 8 << 10;
const LARGEST: usize = 64 << 20;
const BUDGET: usize = 128 << 20;
const SLOTS: usize = 64;

struct Block {
    start: NonNull<u8>,
    size: usize,
}

// SAFETY: a `Block` is the only owner of its memory.
unsafe impl Send for Block {}

impl Drop for Block {
    fn drop(&mut self) {
        let release = if is_mapped(self.size) { system::unmap } else { allocator::release };
        // SAFETY: `take` got a block of this size from the same place, and it is owned here.
        unsafe { release(self.start, self.size) }
    }
}

/// Oldest first.
struct Spares {
    blocks: [Option<Block>; SLOTS],
    count: usize,
    bytes: usize,
}

impl Empty for Spares {
    const EMPTY: Self = Self { blocks: [const { None }; SLOTS], count: 0, bytes: 0 };
}

impl Spares {
    fn remove(&mut self, index: usize) -> Option<Block> {
        let block = self.blocks[index].take()?;
        self.blocks[index..self.count].rotate_left(1);
        self.count -= 1;
        self.bytes -= block.size;
        Some(block)
    }

    fn take(&mut self, size: usize) -> Option<Block> {
        let fits = |slot: &Option<Block>| slot.as_ref().is_some_and(|block| block.size == size);
        self.remove(self.blocks[..self.count].iter().rposition(fits)?)
    }

    /// Stores `incoming`, or else returns an old block to make room for it.
    fn offer(&mut self, incoming: &mut Option<Block>, size: usize) -> Option<Block> {
        if self.count == SLOTS || self.bytes + size > BUDGET {
            return self.remove(0);
        }
        self.blocks[self.count] = incoming.take();
        self.count += 1;
        self.bytes += size;
        None
    }
}

static SPARES: TryLock<Spares> = TryLock::new();

fn is_mapped(size: usize) -> bool {
    size >= system::SMALLEST_MAPPING && !allocator::is_custom()
}

fn is_kept(size: usize) -> bool {
    size <= LARGEST && !allocator::is_custom()
}

/// Eight sizes to a doubling, so that similar requests share blocks.
fn size_class(size: usize) -> usize {
    if is_kept(size) { size.next_multiple_of(1 << (size.ilog2() - 3)) } else { size }
}

/// At least `size` initialised bytes, of any value.
pub fn take(size: usize) -> Result<NonNull<u8>> {
    let size = size_class(size);
    if let Some(block) = SPARES.with(|spares| spares.take(size)).flatten() {
        return Ok(core::mem::ManuallyDrop::new(block).start);
    }
    let fresh = if is_mapped(size) { system::map } else { allocator::allocate_zeroed };
    fresh(size).map_or_else(|| release_and_retry(size, fresh), Ok)
}

/// # Safety
/// `start` came from [`take`] with this `size`, and is not used again.
pub unsafe fn give_back(start: NonNull<u8>, size: usize) {
    let size = size_class(size);
    let mut incoming = Some(Block { start, size });
    if is_kept(size) {
        // Evicted blocks are freed outside the lock.
        while SPARES.with(|spares| spares.offer(&mut incoming, size)).flatten().is_some() {}
    }
}

/// Frees the spare blocks, and tells whether there were any.
#[cold]
pub fn release() -> bool {
    (0..SLOTS).map_while(|_| SPARES.with(|spares| spares.remove(0)).flatten()).count() > 0
}

/// For an allocation that failed: spare blocks must never be the reason that memory ran out.
#[cold]
pub fn release_and_retry(
    size: usize,
    allocate: fn(usize) -> Option<NonNull<u8>>,
) -> Result<NonNull<u8>> {
    release().then(|| allocate(size)).flatten().ok_or(Error::OutOfMemory)
}
