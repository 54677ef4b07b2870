//! Rust's comparison traits, which have no way to report an error. They go by value: 1.5 is 1.50.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::Fixed;
use crate::host::progress;
use crate::kernel::Divisor1;
use crate::nat::div;

impl Fixed {
    /// `None` if they differ, and there is no memory to tell how.
    fn order(&self, other: &Self) -> Option<Ordering> {
        let is_quick = self.extent() + other.extent() < progress::WATCHED_LIMBS;
        let order = if is_quick {
            self.compare(other)
        } else {
            progress::unreported(|| self.compare(other))
        };
        order.ok().or_else(|| self.equals_by_residues(other).then_some(Ordering::Equal))
    }

    /// Decides equality without memory, in quadratic time.
    ///
    /// The digits of the two, brought to one exponent, agree modulo `count` consecutive numbers above
    /// 2^63. The least common multiple of those is above `(2^63 / count)^count`, or `2^(32·count)`,
    /// and so above the difference.
    pub(super) fn equals_by_residues(&self, other: &Self) -> bool {
        let exponent = self.exponent.min(other.exponent);
        let count = 2 * (self.extent() + other.extent()) as u64;
        let agree = |modulus: u64| {
            let modulus = Divisor1::new(modulus);
            let [ours, theirs] = [self, other].map(|x| {
                let residue = div::limb::rem(x.limbs(), modulus);
                modulus.times_power(residue, 10, (x.exponent - exponent) as u64)
            });
            ours == theirs
        };
        self.is_negative() == other.is_negative() && (0..count).all(|i| agree(u64::MAX - i))
    }
}

impl PartialEq for Fixed {
    fn eq(&self, other: &Self) -> bool {
        self.order(other) == Some(Ordering::Equal)
    }
}

impl Eq for Fixed {}

/// # Panics
/// Long values that are close, but unequal and at unlike scales, need memory to be ordered. If there
/// is none, this panics, where [`Fixed::compare`] gives an error.
impl Ord for Fixed {
    fn cmp(&self, other: &Self) -> Ordering {
        self.order(other).expect("there is no memory to order two long decimals")
    }
}

impl PartialOrd for Fixed {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Fixed {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.digits.hash_times_ten_to(self.exponent));
    }
}
