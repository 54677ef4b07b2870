//! Short blocks of limbs that each thread keeps for its next numbers.
//!
//! A number has no storage of its own, so each temporary needs a block. They are all `malloc`'s, and
//! are kept only while the program has no memory functions of its own.

use core::ptr::NonNull;

use crate::host::ThreadOwned;

const LONGEST: usize = 128;
/// Of the blocks of one length together.
const MOST_LIMBS: usize = 2048;

static SPARES: ThreadOwned<Spares> = ThreadOwned::new(close, forget_other_threads);

extern "C" fn close() {
    SPARES.close();
}

extern "C" fn forget_other_threads() {
    SPARES.forget_other_threads();
}

pub fn release() {
    SPARES.release();
}

type Block = Option<NonNull<u64>>;

/// Blocks of one length. Each starts with the address of the next.
#[derive(Clone, Copy)]
struct Pile {
    top: Block,
    limbs: usize,
}

/// By length.
struct Spares([Pile; LONGEST + 1]);

impl Spares {
    #[inline(always)]
    fn pop(&mut self, len: usize) -> Block {
        let pile = self.0.get_mut(len)?;
        let block = pile.top?;
        // SAFETY: `push` wrote the address.
        *pile = Pile { top: unsafe { block.cast().read() }, limbs: pile.limbs - len };
        Some(block)
    }

    /// # Safety
    /// As for [`keep`].
    #[inline(always)]
    unsafe fn push(&mut self, block: NonNull<u64>, len: usize) -> bool {
        let Some(pile) = self.0.get_mut(len).filter(|pile| pile.limbs < MOST_LIMBS) else {
            return false;
        };
        // SAFETY: the block is ours, and a limb holds an address.
        unsafe { block.cast().write(pile.top) };
        *pile = Pile { top: Some(block), limbs: pile.limbs + len };
        true
    }
}

impl Default for Spares {
    fn default() -> Self {
        Self([Pile { top: None, limbs: 0 }; _])
    }
}

impl Drop for Spares {
    fn drop(&mut self) {
        for len in 1..=LONGEST {
            while let Some(block) = self.pop(len) {
                // SAFETY: it came from `malloc`.
                unsafe { libc::free(block.as_ptr().cast()) };
            }
        }
    }
}

/// A spare block of `len` limbs, if it can be found without a call.
#[inline(always)]
pub fn at_hand(len: usize) -> Block {
    // SAFETY: they are this thread's, and nothing is called while they are borrowed.
    unsafe { SPARES.at_hand()?.as_mut() }.pop(len)
}

/// A spare block of `len` limbs, or else a new one. Their bytes can be counted.
pub fn take(len: usize) -> Block {
    let spares = SPARES.at_hand().or_else(|| SPARES.get());
    // SAFETY: as in `at_hand`, and `malloc` accepts any size.
    unsafe {
        let spare = spares.and_then(|mut spares| spares.as_mut().pop(len));
        spare.or_else(|| NonNull::new(libc::malloc(8 * len).cast()))
    }
}

/// Keeps a block, or else frees it.
///
/// # Safety
/// It came from `malloc`, has `len > 0` limbs at least, and is not used again.
#[inline(always)]
pub unsafe fn keep(block: NonNull<u64>, len: usize) {
    #[inline(never)]
    unsafe fn by_key(block: NonNull<u64>, len: usize) {
        let spares = SPARES.at_hand().or_else(|| SPARES.get_or_make());
        // SAFETY: as below.
        unsafe {
            if !spares.is_some_and(|mut spares| spares.as_mut().push(block, len)) {
                libc::free(block.as_ptr().cast());
            }
        }
    }
    // SAFETY: as in `at_hand`; and the caller gives up the block.
    unsafe {
        if !SPARES.at_hand().is_some_and(|mut spares| spares.as_mut().push(block, len)) {
            by_key(block, len);
        }
    }
}

/// Whether blocks of this length are kept.
pub fn suits(len: usize) -> bool {
    len <= LONGEST
}
