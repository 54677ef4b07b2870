//! How a result reaches an integer: within the size limit, and whole or not at all.

use super::{Int, Signed};
use crate::error::Result;
use crate::host::{limits, progress};
use crate::kernel::hints::rarely;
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
        let is_trial = !limits::surely_allows(len);
        if is_trial {
            back_up(self, len)?
        } else {
            self.reserve(len)?
        }
        Ok(Room { destination: self, len, is_trial })
    }

    #[inline(always)]
    fn set(&mut self, value: Signed) -> Result {
        check_size(value.limbs)?;
        copy_into(self, value)
    }

    #[inline(always)]
    fn set_small(&mut self, negative: bool, size: u128) -> Result {
        ShortResult::small(negative, size).set(self)
    }

    #[inline(always)]
    fn set_quad(&mut self, negative: bool, size: Quad) -> Result {
        match size {
            [low, high, 0, 0] => self.set_small(negative, join(high, low)),
            [.., top] => {
                ShortResult { negative, limbs: size, len: 3 + usize::from(top != 0) }.set(self)
            }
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
    /// Whether the result may be past the size limit, so that there is a copy of what it overwrites.
    is_trial: bool,
}

impl<S: Storage> Room<'_, S> {
    #[inline(always)]
    pub fn limbs(&mut self) -> &mut [u64] {
        &mut self.destination.storage()[..self.len]
    }

    /// Lets `fill` write the size of the result and tell whether that is negative, and finishes.
    #[inline(always)]
    pub fn write(mut self, fill: impl FnOnce(&mut [u64]) -> bool) -> Result {
        let limbs = self.limbs();
        let negative = fill(limbs);
        let len = slices::trimmed_len(limbs);
        self.commit(len, negative)
    }

    /// Takes all the limbs as the size of the result. Only a trial can fail.
    #[inline(always)]
    pub fn finish(self, negative: bool) -> Result {
        let len = self.len;
        self.finish_with(len, negative)
    }

    /// As [`Self::finish`], with only the lowest `len` limbs.
    #[inline(always)]
    pub fn finish_with(mut self, len: usize, negative: bool) -> Result {
        let len = slices::trimmed_len(&self.limbs()[..len]);
        self.commit(len, negative)
    }

    #[inline(always)]
    fn commit(self, len: usize, negative: bool) -> Result {
        if self.is_trial {
            return end_trial(self.destination, self.len, len, negative);
        }
        self.destination.commit(len, negative && len > 0);
        Ok(())
    }
}

/// How many limbs of the value a room of `len` covers, and where their copy stands: above both.
fn backup_of(r: &impl Storage, len: usize) -> (usize, usize) {
    let held = r.value().limbs.len();
    (held.min(len), held.max(len))
}

#[cold]
#[inline(never)]
fn back_up(r: &mut impl Storage, len: usize) -> Result {
    let (covered, place) = backup_of(r, len);
    r.reserve(place.saturating_add(covered))?;
    r.storage().copy_within(..covered, place);
    Ok(())
}

#[cold]
#[inline(never)]
fn end_trial(r: &mut impl Storage, room: usize, len: usize, negative: bool) -> Result {
    let (covered, place) = backup_of(r, room);
    let verdict = check_size(&r.storage()[..len]);
    match verdict {
        Ok(()) => r.commit(len, negative && len > 0),
        Err(_) => r.storage().copy_within(place..place + covered, 0),
    }
    verdict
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

/// The result of a short cut. It is stored in two steps, so that two results can change together.
#[derive(Clone, Copy)]
pub struct ShortResult<const N: usize> {
    negative: bool,
    limbs: [u64; N],
    /// The limbs from here on are zero, and the one below is not.
    len: usize,
}

impl ShortResult<2> {
    #[inline(always)]
    pub fn small(negative: bool, size: u128) -> Self {
        let (high, low) = split(size);
        Self { negative, limbs: [low, high], len: usize::from(size != 0) + usize::from(high != 0) }
    }
}

impl<const N: usize> ShortResult<N> {
    #[inline(always)]
    pub fn set(self, r: &mut impl Storage) -> Result {
        self.prepare(r)?;
        self.store(r);
        Ok(())
    }

    /// The step that can fail. It leaves the value of `r` alone.
    #[inline(always)]
    pub fn prepare(self, r: &mut impl Storage) -> Result {
        if !limits::surely_allows(N) {
            // Lending `self.limbs` itself would keep it in memory on the usual way too.
            let copy = self.limbs;
            check_digits(&copy[..self.len])?;
        }
        r.reserve(self.len)
    }

    #[inline(always)]
    pub fn store(self, r: &mut impl Storage) {
        let storage = r.storage();
        if let Some(whole) = storage.first_chunk_mut() {
            *whole = self.limbs;
        } else {
            rarely();
            (0..N.min(storage.len())).for_each(|i| storage[i] = self.limbs[i]);
        }
        r.commit(self.len, self.negative && self.len > 0);
    }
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
