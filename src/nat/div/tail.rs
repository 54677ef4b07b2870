//! What a truncated quotient leaves out.

use core::cmp::Ordering;

use crate::nat::slices;

/// The fraction that was cut off, as far as rounding needs to know it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tail {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Tail {
    /// From how the remainder compares with the rest of the divisor.
    #[inline]
    pub fn new(is_zero: bool, to_half: Ordering) -> Self {
        match to_half {
            Ordering::Less if is_zero => Self::Zero,
            Ordering::Less => Self::BelowHalf,
            Ordering::Equal => Self::Half,
            Ordering::Greater => Self::AboveHalf,
        }
    }

    /// For `r < d`.
    #[inline]
    pub fn of_small(r: u128, d: u128) -> Self {
        Self::new(r == 0, r.cmp(&(d - r)))
    }

    /// For `r < d`.
    #[inline(always)]
    pub fn of_remainder(r: &[u64], d: &[u64]) -> Self {
        let (top, half) = (r.get(d.len() - 1).copied().unwrap_or(0), d[d.len() - 1] / 2);
        match top.cmp(&half) {
            Ordering::Less if top != 0 => Self::BelowHalf,
            Ordering::Greater => Self::AboveHalf,
            _ => Self::of_close_remainder(r, d),
        }
    }

    fn of_close_remainder(r: &[u64], d: &[u64]) -> Self {
        let mut order = (0..d.len())
            .rev()
            .map(|i| slices::bits_at(r, 64 * i as u64).cmp(&slices::bits_at(d, 64 * i as u64 + 1)));
        let at_floor_of_half = if d[0] & 1 == 1 { Ordering::Less } else { Ordering::Equal };
        Self::new(slices::is_zero(r), order.find(|order| order.is_ne()).unwrap_or(at_floor_of_half))
    }

    /// Of the `count` lowest bits of a trimmed `x`.
    #[inline]
    pub fn of_bits(x: &[u64], count: u64) -> Self {
        match if x.is_empty() { count } else { slices::trailing_zeros(x) } {
            zeros if zeros >= count => Self::Zero,
            zeros if zeros == count - 1 => Self::Half,
            _ if slices::bits_at(x, count - 1) % 2 == 1 => Self::AboveHalf,
            _ => Self::BelowHalf,
        }
    }

    /// This tail of some whole digits, with a `later` one behind them.
    pub fn followed_by(self, later: Self) -> Self {
        match self {
            Self::Zero if later != Self::Zero => Self::BelowHalf,
            Self::Half if later != Self::Zero => Self::AboveHalf,
            _ => self,
        }
    }

    /// From the first limb after the point, if its `error` leaves no doubt.
    #[inline]
    pub fn of_guard(guard: u64, error: u64) -> Option<Self> {
        const HALF: u64 = 1 << 63;
        let certain = (error + 1..HALF - error - 1).contains(&(guard % HALF));
        certain.then_some(if guard < HALF { Self::BelowHalf } else { Self::AboveHalf })
    }
}
