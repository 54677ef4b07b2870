//! How a result reaches an integer: within the size limit, and whole or not at all.

use super::{Int, Signed};
use crate::error::Result;
use crate::host::{Buffer, limits, progress};
use crate::kernel::word::{join, split};
use crate::nat::small::Quad;
use crate::nat::{Nat, decimal, slices};

/// A sign and limbs that can make room for more. The signed operations work on any such.
///
/// The first four methods are a storage's own. The others store a result, and change nothing if
/// they fail.
pub trait Storage: Sized {
    fn value(&self) -> Signed<'_>;

    /// Makes sure that it has `len` limbs of storage, and keeps the value.
    fn reserve(&mut self, len: usize) -> Result;

    /// All of its storage, which starts with the value.
    fn storage(&mut self) -> &mut [u64];

    /// Takes so many limbs of storage, which are trimmed, as the size. Zero is not negative.
    fn commit(&mut self, len: usize, negative: bool);

    /// Room for a result of up to `len` limbs, to be written in place.
    #[inline(always)]
    fn make_room(&mut self, len: usize) -> Result<Room<'_, Self>> {
        let trial = match limits::surely_allows(len) {
            true => self.reserve(len).map(|()| None)?,
            false => Some(trial_copy(self.value().limbs, len)?),
        };
        Ok(Room { destination: self, len, trial })
    }

    #[inline(always)]
    fn set(&mut self, value: Signed) -> Result {
        check_size(value.limbs)?;
        copy_into(self, value)
    }

    #[inline(always)]
    fn set_small(&mut self, negative: bool, size: u128) -> Result {
        let (high, low) = split(size);
        set_array(self, negative, [low, high], usize::from(size != 0) + usize::from(high != 0))
    }

    #[inline(always)]
    fn set_quad(&mut self, negative: bool, size: Quad) -> Result {
        match size {
            [low, high, 0, 0] => self.set_small(negative, join(high, low)),
            [.., top] => set_array(self, negative, size, 3 + usize::from(top != 0)),
        }
    }

    /// As [`Self::set`], but it may take over the value's storage.
    fn replace(&mut self, negative: bool, size: Nat) -> Result {
        self.set(Signed { limbs: &size, negative })
    }
}

/// Limbs that start with a destination's old value. Once they are written, nothing may fail before
/// [`Self::finish`].
pub struct Room<'a, S> {
    destination: &'a mut S,
    len: usize,
    /// Stands in for the destination's own limbs if the result may be past the size limit.
    trial: Option<Buffer<u64>>,
}

impl<S: Storage> Room<'_, S> {
    #[inline(always)]
    pub fn limbs(&mut self) -> &mut [u64] {
        match &mut self.trial {
            None => &mut self.destination.storage()[..self.len],
            Some(trial) => trial,
        }
    }

    /// Takes all the limbs as the size of the result. Only a trial can fail: past the limit, or for memory.
    #[inline(always)]
    pub fn finish(self, negative: bool) -> Result {
        if let Some(trial) = self.trial {
            return set_from_trial(self.destination, trial, negative);
        }
        let len = slices::trimmed_len(&self.destination.storage()[..self.len]);
        self.destination.commit(len, negative && len > 0);
        Ok(())
    }
}

impl Storage for Int {
    #[inline(always)]
    fn value(&self) -> Signed<'_> {
        Signed { limbs: &self.magnitude, negative: self.negative }
    }

    #[inline(always)]
    fn reserve(&mut self, len: usize) -> Result {
        self.magnitude.reserve(len)
    }

    #[inline(always)]
    fn storage(&mut self) -> &mut [u64] {
        self.magnitude.storage_mut()
    }

    #[inline(always)]
    fn commit(&mut self, len: usize, negative: bool) {
        self.magnitude.set_len(len);
        self.negative = negative;
    }

    fn replace(&mut self, negative: bool, size: Nat) -> Result {
        if size.heap_limbs() == 0 {
            return self.set(Signed { limbs: &size, negative });
        }
        check_size(&size)?;
        *self = Self::from_parts(negative, size);
        Ok(())
    }
}

impl Int {
    /// Lets an algorithm set the magnitude, under a watch. It must change nothing if it fails, and
    /// its operands and result have at most `most_limbs`.
    #[inline]
    pub(crate) fn set_with(
        &mut self,
        most_limbs: usize,
        negative: bool,
        algorithm: impl FnOnce(&mut Nat) -> Result,
    ) -> Result {
        let _watch = progress::watch(most_limbs)?;
        let mut trial = (!limits::surely_allows(most_limbs)).then_some(Nat::ZERO);
        algorithm(trial.as_mut().unwrap_or(&mut self.magnitude))?;
        match trial {
            None => self.set_sign(negative),
            Some(size) => return self.replace(negative, size),
        }
        Ok(())
    }
}

/// Sets each destination that is there. All change or none does.
#[inline(always)]
pub fn set_several<S: Storage, const N: usize>(
    mut results: [(Option<&mut S>, Signed); N],
) -> Result {
    for (r, value) in &mut results {
        if let Some(r) = r {
            check_size(value.limbs)?;
            r.reserve(value.limbs.len())?;
        }
    }
    for (r, value) in results {
        if let Some(r) = r {
            copy_into(r, value)?;
        }
    }
    Ok(())
}

#[inline(always)]
fn copy_into(r: &mut impl Storage, Signed { limbs, negative }: Signed) -> Result {
    r.reserve(limbs.len())?;
    slices::copy(&mut r.storage()[..limbs.len()], limbs);
    r.commit(limbs.len(), negative && !limbs.is_empty());
    Ok(())
}

/// Of the limbs, the first `len` are trimmed and the rest are zero.
#[inline(always)]
fn set_array<const N: usize>(
    r: &mut impl Storage,
    negative: bool,
    limbs: [u64; N],
    len: usize,
) -> Result {
    if !limits::surely_allows(N) {
        check_digits(&{ limbs }[..len])?;
    }
    r.reserve(N)?;
    r.storage()[..N].copy_from_slice(&limbs);
    r.commit(len, negative && len > 0);
    Ok(())
}

/// As [`Storage::set_small`], where two limbs are reserved and the size is known to be allowed.
#[inline(always)]
pub(super) fn commit_small(r: &mut impl Storage, negative: bool, size: u128) {
    let (high, low) = split(size);
    r.storage()[..2].copy_from_slice(&[low, high]);
    r.commit(usize::from(size != 0) + usize::from(high != 0), negative && size != 0);
}

#[cold]
#[inline(never)]
fn trial_copy(limbs: &[u64], room: usize) -> Result<Buffer<u64>> {
    Buffer::starting_with(&limbs[..room.min(limbs.len())], room)
}

#[cold]
#[inline(never)]
fn set_from_trial(r: &mut impl Storage, trial: Buffer<u64>, negative: bool) -> Result {
    r.set(Signed { limbs: slices::trimmed(&trial), negative })
}

/// Refuses a trimmed magnitude of more digits than the limit.
#[inline]
pub fn check_size(limbs: &[u64]) -> Result {
    if limits::surely_allows(limbs.len()) { Ok(()) } else { check_digits(limbs) }
}

#[cold]
#[inline(never)]
fn check_digits(limbs: &[u64]) -> Result {
    let most = decimal::most_digits(slices::bit_length(limbs));
    // Only at the very edge is the exact count worth its cost.
    let is_at_edge = most == limits::max_digits() + 1;
    limits::check_digits(if is_at_edge { decimal::digit_count(limbs)? } else { most })
}
