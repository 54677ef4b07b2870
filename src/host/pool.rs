//! Large blocks, kept for a while after use.
//!
//! `malloc` hands large blocks straight back to the system, and faulting them in again costs as
//! much as the arithmetic done in them. Every block here is fully initialised.
//!
//! A thread keeps to a shelf of its own, and passes on to the next if that is in use, so it never waits. It makes
//! a new block only if no shelf has one to spare.

use core::ptr::NonNull;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::lock::{Empty, TryLock};
use super::{allocator, stripe, system};
use crate::error::{Error, Result};

/// Smaller blocks are left to the allocator.
pub const SMALLEST: usize = 8 << 10;
const LARGEST: usize = 64 << 20;
const BUDGET: usize = 128 << 20;
const SHELVES: usize = 64;
const SLOTS: usize = 64;
/// A shelf takes its share of the budget in such steps, so that the shares seldom change.
const STEP: usize = 256 << 10;

/// A block may be lent for less than it holds, so its true size is written just past the loan.
const LABEL: usize = size_of::<usize>();

struct Block {
    start: NonNull<u8>,
    size: usize,
}

// SAFETY: a `Block` is the only owner of its memory.
unsafe impl Send for Block {}

impl Block {
    fn new(size: usize) -> Result<Self> {
        let fresh = if is_mapped(size) { system::map } else { allocator::allocate_zeroed };
        let start = fresh(size).map_or_else(|| release_and_retry(size, fresh), Ok)?;
        Ok(Self { start, size })
    }

    fn into_start(self) -> NonNull<u8> {
        core::mem::ManuallyDrop::new(self).start
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        let release = if is_mapped(self.size) { system::unmap } else { allocator::release };
        // SAFETY: `new` got a block of this size from the same place, and it is owned here.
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

    /// The newest of the smallest blocks that hold `size` bytes and waste no more than that. Lending
    /// only exact fits would fill the budget with like sizes, which then push each other out.
    fn best_for(&self, size: usize) -> Option<usize> {
        let sizes = self.blocks[..self.count]
            .iter()
            .map(|slot| slot.as_ref().map_or(0, |block| block.size));
        let fitting = sizes.enumerate().rev().filter(|(_, held)| (size..=2 * size).contains(held));
        Some(fitting.min_by_key(|&(_, held)| held)?.0)
    }

    /// Returns the oldest block if there was no slot for both.
    fn put(&mut self, block: Block) -> Option<Block> {
        let evicted = if self.count == SLOTS { self.remove(0) } else { None };
        self.bytes += block.size;
        self.blocks[self.count] = Some(block);
        self.count += 1;
        evicted
    }
}

static SPARES: [TryLock<Spares>; SHELVES] = [const { TryLock::new() }; _];
/// For each shelf, the bytes that it holds or a little more.
static SHARES: [AtomicUsize; SHELVES] = [const { AtomicUsize::new(0) }; _];

/// Follows a change on a shelf, and tells whether its share went up.
fn update_share(shelf: usize, spares: &Spares) -> bool {
    let share = SHARES[shelf].load(Relaxed);
    if !(spares.bytes..=spares.bytes + 2 * STEP).contains(&share) {
        SHARES[shelf].store((spares.bytes + 1).next_multiple_of(STEP), Relaxed);
    }
    spares.bytes > share
}

fn remove_from(shelf: usize, spares: &mut Spares, size: Option<usize>) -> Option<Block> {
    let block =
        size.map_or(Some(0), |size| spares.best_for(size)).and_then(|index| spares.remove(index));
    update_share(shelf, spares);
    block
}

fn spare(size: usize) -> Option<Block> {
    stripe::from_own(SHELVES)
        .filter(|&shelf| SHARES[shelf].load(Relaxed) > 0)
        .find_map(|shelf| SPARES[shelf].if_free(|spares| remove_from(shelf, spares, Some(size)))?)
}

fn oldest_on(shelf: usize) -> Option<Block> {
    SPARES[shelf].with(|spares| remove_from(shelf, spares, None))?
}

/// Blocks are freed outside the locks.
fn keep(block: Block) {
    let mut block = Some(block);
    let put = |shelf: usize| {
        SPARES[shelf].if_free(|spares| {
            block = block.take().and_then(|block| spares.put(block));
            update_share(shelf, spares)
        })
    };
    if stripe::from_own(SHELVES).find_map(put) == Some(true) {
        let shares = || SHARES.iter().map(|share| share.load(Relaxed));
        let fullest = || shares().zip(0..).max().map(|(_, shelf)| shelf);
        while shares().sum::<usize>() > BUDGET && fullest().and_then(oldest_on).is_some() {}
    }
}

fn is_mapped(size: usize) -> bool {
    size >= system::SMALLEST_MAPPING && !allocator::is_custom()
}

fn is_kept(size: usize) -> bool {
    size <= LARGEST && !allocator::is_custom()
}

/// Eight sizes to a doubling, so that similar requests share blocks.
fn size_class(size: usize) -> usize {
    size.next_multiple_of(1 << (size.ilog2() - 3))
}

/// At least `size` initialised bytes, of any value.
pub fn take(size: usize) -> Result<NonNull<u8>> {
    if !is_kept(size) {
        return Ok(Block::new(size)?.into_start());
    }
    let class = size_class(size) + LABEL;
    let block = spare(class).map_or_else(|| Block::new(class), Ok)?;
    // SAFETY: the block has room for a label after `size` bytes.
    unsafe { block.start.add(size).cast::<usize>().write_unaligned(block.size) };
    Ok(block.into_start())
}

/// # Safety
/// `start` came from [`take`] with this `size`, and is not used again.
pub unsafe fn give_back(start: NonNull<u8>, size: usize) {
    if !is_kept(size) {
        return drop(Block { start, size });
    }
    // SAFETY: `take` wrote the label, out of the borrower's reach.
    let size = unsafe { start.add(size).cast::<usize>().read_unaligned() };
    keep(Block { start, size });
}

/// Frees the spare blocks, and tells whether there were any.
#[cold]
pub fn release() -> bool {
    let used = (0..SHELVES).filter(|&shelf| SHARES[shelf].load(Relaxed) > 0);
    used.flat_map(|shelf| (0..SLOTS).map_while(move |_| oldest_on(shelf))).count() > 0
}

/// For an allocation that failed: spare blocks must never be the reason that memory ran out.
#[cold]
pub fn release_and_retry(
    size: usize,
    allocate: fn(usize) -> Option<NonNull<u8>>,
) -> Result<NonNull<u8>> {
    release().then(|| allocate(size)).flatten().ok_or(Error::OutOfMemory)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_smallest_block_that_fits_is_lent_unless_it_wastes_over_half() {
        let mut spares = Spares::EMPTY;
        for size in [40_000, 20_000, 30_000, 90_000] {
            assert!(spares.put(Block::new(size).unwrap()).is_none());
        }
        let mut lent = |size| Some(spares.remove(spares.best_for(size)?)?.size);
        assert_eq!(lent(90_001), None);
        assert_eq!(lent(9_999), None);
        assert_eq!(lent(20_001), Some(30_000));
        assert_eq!(lent(20_000), Some(20_000));
        assert_eq!(lent(20_000), Some(40_000));
        assert_eq!(lent(44_999), None);
        assert_eq!(lent(45_000), Some(90_000));
        assert_eq!((spares.count, spares.bytes), (0, 0));
    }

    /// Fresh mappings take no memory until they are touched.
    #[test]
    fn blocks_from_many_threads_stay_within_the_budget() {
        let held =
            || SPARES.iter().flat_map(|shelf| shelf.with(|spares| spares.bytes)).sum::<usize>();
        std::thread::scope(|scope| {
            for _ in 0..8 {
                scope.spawn(|| (0..4).for_each(|_| keep(Block::new(LARGEST / 2).unwrap())));
            }
        });
        // Other tests may be in the middle of giving a block back.
        assert!(held() <= BUDGET + LARGEST);
    }

    /// Each loan is filled to its last byte, and so would spoil a label that lay within it.
    #[test]
    fn a_block_keeps_its_true_size_through_loans_of_any_length() {
        for largest in [2 * SMALLEST, system::SMALLEST_MAPPING, 3 * system::SMALLEST_MAPPING] {
            for size in [largest, largest - 1, largest * 2 / 3, largest / 2 + 9, largest] {
                let start = take(size).unwrap();
                // SAFETY: the loan is `size` bytes long with a label after it, and is given back once.
                unsafe {
                    start.write_bytes(0xff, size);
                    let label = start.add(size).cast::<usize>().read_unaligned();
                    assert!((size + LABEL..=2 * (size_class(size) + LABEL)).contains(&label));
                    give_back(start, size);
                }
            }
        }
    }
}
