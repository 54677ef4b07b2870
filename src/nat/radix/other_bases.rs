//! Bases other than 10: bit fields for powers of two, and halving by powers for the rest.

use crate::error::Result;
use crate::host::progress::{self, Pace};
use crate::kernel;
use crate::kernel::word::Divisor1;
use crate::nat::{Nat, div, slices};

/// Limbs that are converted one at a time.
const LEAF_LIMBS: usize = 16;
const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// For an ASCII digit or letter of either case.
fn value_of(digit: u8) -> u64 {
    u64::from(if digit <= b'9' { digit - b'0' } else { (digit | 0x20) - b'a' + 10 })
}

/// The value of ASCII `digits`, which are all below `base`.
pub fn parse(digits: &[u8], base: u32) -> Result<Nat> {
    if !base.is_power_of_two() {
        return Powers::reaching(base, digits.len())?.parse(digits);
    }
    let width = base.ilog2() as usize;
    Nat::build(digits.len() * width / 64 + 2, |out| {
        out.fill(0);
        let mut pace = Pace::default();
        for (i, &digit) in digits.iter().rev().enumerate() {
            pace.tick(2)?;
            let (limb, placed) = (i * width / 64, u128::from(value_of(digit)) << (i * width % 64));
            out[limb] |= placed as u64;
            out[limb + 1] |= (placed >> 64) as u64;
        }
        Ok(())
    })
}

/// The digits of a number of `bits` bits, or a few more.
pub fn most_digits(bits: u64, base: u32) -> usize {
    (bits as f64 / f64::from(base).log2()) as usize + 2
}

/// Fills `out` with the digits of `x`, in lower case and with leading zeros.
pub fn print(out: &mut [u8], x: &Nat, base: u32) -> Result {
    if !base.is_power_of_two() {
        return Powers::reaching(base, out.len())?.print(out, x);
    }
    let mut pace = Pace::default();
    for (i, digit) in (0..).zip(out.iter_mut().rev()) {
        pace.tick(2)?;
        *digit =
            DIGITS[slices::bits_at(x, i * u64::from(base.ilog2())) as usize & (base as usize - 1)];
    }
    Ok(())
}

struct Powers {
    base: u64,
    /// Digits that always fit a limb.
    per_limb: usize,
    /// `base` to the power of a leaf's digits, squared again and again.
    squares: [Nat; 28],
}

impl Powers {
    fn reaching(base: u32, digits: usize) -> Result<Self> {
        let (base, per_limb) = (u64::from(base), u64::MAX.ilog(base.into()) as usize);
        progress::expect(8.0, digits / per_limb);
        let mut squares = [const { Nat::ZERO }; _];
        for i in (0..).take_while(|i| (LEAF_LIMBS * per_limb) << i < digits) {
            squares[i] = match i {
                0 => Nat::power(&[base], (LEAF_LIMBS * per_limb) as u64)?,
                _ => squares[i - 1].squared()?,
            };
        }
        Ok(Self { base, per_limb, squares })
    }

    /// The highest power of fewer than `digits` zeros, and the count of them.
    fn split(&self, digits: usize) -> Option<(&Nat, usize)> {
        let leaf = LEAF_LIMBS * self.per_limb;
        let i = (digits.saturating_sub(1) / leaf).checked_ilog2()?;
        Some((&self.squares[i as usize], leaf << i))
    }

    fn limb_base(&self) -> u64 {
        self.base.pow(self.per_limb as u32)
    }

    fn parse(&self, digits: &[u8]) -> Result<Nat> {
        if let Some((power, zeros)) = self.split(digits.len()) {
            let (high, low) = digits.split_at(digits.len() - zeros);
            let mut value = self.parse(high)?.times(power)?;
            value.add_assign(&self.parse(low)?)?;
            return Ok(value);
        }
        Nat::build(digits.len().div_ceil(self.per_limb), |out| {
            for (len, chunk) in digits.rchunks(self.per_limb).rev().enumerate() {
                let limb = chunk.iter().fold(0, |limb, &digit| limb * self.base + value_of(digit));
                out[len] = kernel::mul_limb_assign(&mut out[..len], self.limb_base(), limb);
            }
            Ok(())
        })
    }

    fn print(&self, out: &mut [u8], x: &Nat) -> Result {
        if let Some((power, zeros)) = self.split(out.len()) {
            let (high, low) = x.div_rem(power)?;
            let (high_digits, low_digits) = out.split_at_mut(out.len() - zeros);
            self.print(high_digits, &high)?;
            return self.print(low_digits, &low);
        }
        let (divisor, mut rest) = (Divisor1::new(self.limb_base()), [0; LEAF_LIMBS]);
        rest[..x.len()].copy_from_slice(x);
        for chunk in out.rchunks_mut(self.per_limb) {
            let dividend = rest;
            let dividend = slices::trimmed(&dividend);
            let mut limb = div::limb::div_rem(&mut rest[..dividend.len()], dividend, divisor);
            for digit in chunk.iter_mut().rev() {
                (*digit, limb) = (DIGITS[(limb % self.base) as usize], limb / self.base);
            }
        }
        Ok(())
    }
}
