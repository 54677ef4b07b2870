//! Divisors, the Jacobi symbol, primes and powers.

use super::{Int, Signed, Storage, check_size, set_several};
use crate::error::{Error, Result};
use crate::host::{Scratch, limits, progress};
use crate::nat::modular::primality;
use crate::nat::{Nat, div, gcd, mul, perfect_powers, slices};

impl Int {
    /// The greatest common divisor, which is never negative.
    #[inline]
    pub fn set_gcd(&mut self, a: &Self, b: &Self) -> Result {
        if let Some((a, b)) = a.magnitude.to_u128().zip(b.magnitude.to_u128()) {
            return self.set_small(false, gcd::word::gcd(a, b));
        }
        self.set_with(a.len().max(b.len()), false, |out| {
            gcd::with_gcd(&a.magnitude, &b.magnitude, |divisor| out.set(divisor))
        })
    }

    /// The least common multiple, which is never negative.
    pub fn set_lcm(&mut self, a: &Self, b: &Self) -> Result {
        let (longer, shorter) = slices::by_length(&a.magnitude, &b.magnitude);
        if shorter.is_empty() {
            return self.set_small(false, 0);
        }
        let most_limbs = longer.len() + shorter.len();
        self.set_with(most_limbs, false, |out| {
            gcd::with_gcd(longer, shorter, |divisor| {
                let mut room = Scratch::new();
                let cofactor = div::exact_quotient(&mut room, shorter, divisor)?;
                limits::refuse_early(most_limbs, || slices::log2(cofactor) + slices::log2(longer))?;
                out.set_product(longer, cofactor)
            })
        })
    }

    /// `g = s·a + t·b`, with the smallest cofactors. All change or none does.
    pub(crate) fn gcd_ext(
        [mut g, mut s, mut t]: [Option<&mut Self>; 3],
        a: &Self,
        b: &Self,
    ) -> Result {
        let (x, y) = (&*a.magnitude, &*b.magnitude);
        let natural = |limbs| Signed { limbs, negative: false };
        if a.is_zero() || b.is_zero() {
            let sign = |x: &Self| Signed { limbs: &[1][..x.len().min(1)], negative: x.negative };
            let divisor = natural(slices::by_length(x, y).0);
            return set_several([(g, divisor), (s, sign(a)), (t, sign(b))]);
        }
        if let (&[x], &[y]) = (x, y) {
            // The gcd is both `m₀₀·y − m₁₀·x` and `m₁₁·x − m₀₁·y`.
            let (m, divisor) = gcd::word::all_steps(x, y, &mut ());
            let s_is_negative = m[1][0] < m[1][1];
            let column = usize::from(!s_is_negative);
            let (s_size, t_size) = ([m[1][column]], [m[0][column]]);
            return set_several([
                (g, Signed { limbs: &[divisor], negative: false }),
                (
                    s,
                    Signed {
                        limbs: slices::trimmed(&s_size),
                        negative: s_is_negative != a.negative,
                    },
                ),
                (
                    t,
                    Signed {
                        limbs: slices::trimmed(&t_size),
                        negative: s_is_negative == b.negative,
                    },
                ),
            ]);
        }
        let _watch = progress::watch(x.len() + y.len())?;
        gcd::with_cofactor(x, y, |divisor, is_negative, size| {
            let (mut product_room, mut room) = (Scratch::<u64>::new(), Scratch::new());
            // `|t·b|` is `|s·a| ± g`, and `t·b` has the other sign, unless `s` is 0.
            let (other_size, other_is_negative) = match t {
                Some(_) if !size.is_empty() => {
                    let product = product_room.take(size.len() + x.len() + 1)?;
                    mul::mul(&mut product[..size.len() + x.len()], x, size)?;
                    product[size.len() + x.len()] = 0;
                    let adjust = if is_negative { slices::add_assign } else { slices::sub_assign };
                    adjust(product, divisor);
                    (div::exact_quotient(&mut room, slices::trimmed(product), y)?, !is_negative)
                }
                _ => (&[1][..], false),
            };
            set_several([
                (g.take(), Signed { limbs: divisor, negative: false }),
                (s.take(), Signed { limbs: size, negative: is_negative != a.negative }),
                (t.take(), Signed { limbs: other_size, negative: other_is_negative != b.negative }),
            ])
        })
    }

    /// The Jacobi symbol `(self / m)`, with Kronecker's extension to every `m`: -1, 0 or 1.
    pub fn jacobi(&self, m: &Self) -> Result<i32> {
        let (a, low) = (&*self.magnitude, self.magnitude.low_pair());
        if m.is_zero() {
            return Ok((*a == [1]).into());
        }
        let twos = m.trailing_zeros();
        if twos > 0 && low.is_multiple_of(2) {
            return Ok(0);
        }
        let _watch = progress::watch(a.len() + m.len())?;
        let mut room = Scratch::new();
        let odd = slices::odd_part(&mut room, &m.magnitude)?;
        let flips = (twos % 2 == 1 && matches!(low % 8, 3 | 5))
            ^ (self.negative && m.negative)
            ^ (self.negative && odd[0] % 4 == 3);
        Ok(gcd::jacobi::jacobi(a, odd)? * if flips { -1 } else { 1 })
    }

    /// Whether the value passes the Baillie-PSW test, which no composite is known to do.
    pub fn is_probable_prime(&self) -> Result<bool> {
        // The test is many products for each bit.
        let _watch = progress::watch(16 * self.len())?;
        Ok(!self.negative && primality::is_probable_prime(&self.magnitude)?)
    }

    /// The least probable prime above `x`.
    pub fn set_next_prime(&mut self, x: &Self) -> Result {
        if x.negative {
            return self.set_small(false, 2);
        }
        check_size(&x.magnitude)?;
        // There are about as many tests as bits, and more in a long gap.
        let _watch = progress::watch(64 * x.len())?;
        self.replace(false, primality::adjacent_prime(&x.magnitude, true)?)
    }

    /// The greatest probable prime below `x`.
    pub fn set_previous_prime(&mut self, x: &Self) -> Result {
        if *x <= 2.into() {
            return Err(Error::Domain);
        }
        limits::refuse_early(x.len(), || slices::log2(&x.magnitude) - 1.0)?;
        let _watch = progress::watch(64 * x.len())?;
        self.replace(false, primality::adjacent_prime(&x.magnitude, false)?)
    }

    #[inline]
    /// Whether it is the square of an integer.
    pub fn is_square(&self) -> Result<bool> {
        Ok(!self.negative && perfect_powers::is_square(&self.magnitude)?)
    }

    /// Whether it is a square, a cube or some higher power.
    pub fn is_perfect_power(&self) -> Result<bool> {
        let _watch = progress::watch(4 * self.len())?;
        Ok(self.bit_length() <= 1
            || perfect_powers::is_power(&self.magnitude, 2 + u64::from(self.negative))?)
    }

    /// `x` divided by `factor` as often as that is exact. Returns how often.
    pub(crate) fn set_without_factor(&mut self, x: &Self, factor: &Self) -> Result<u64> {
        if factor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let _watch = progress::watch(x.len())?;
        let (mut size, mut count) = (Nat::copy_of(&x.magnitude)?, 0);
        if !x.is_zero() && factor.bit_length() > 1 {
            (size, count) = perfect_powers::without_factor(size, &factor.magnitude)?;
        }
        self.replace(x.negative != (factor.negative && count % 2 == 1), size)?;
        Ok(count)
    }
}
